#include "core/teach/code/descent_code.h"

#include "core/base/message.h"
#include "core/teach/rewrite/way_to_ll1.h"
#include "core/text/pretty_printer.h"

#include <QRegularExpression>

namespace parselens {
namespace {

class DescentWriter {
public:
    DescentWriter(const Analysis& analysis, Language language)
        : grammar_(analysis.grammar()), table_(*analysis.llTable()), print_(grammar_), language_(language),
          syntax_(syntaxOf(language)), words_(grammar_.symbolCount()) {
        code_.lineOfRule = IdVector<RuleId, std::size_t>(grammar_.rules().size());
        code_.lineOfError = IdVector<SymbolId, std::size_t>(grammar_.symbolCount());
        spellTokens();
        nameProcedures();
    }

    DescentCode write() {
        if (!isPseudo())
            writeOpening();
        for (const SymbolId head : table_.rows())
            add(syntax_.depth, syntax_.declaration, nameOf(head));
        for (const SymbolId head : table_.rows()) {
            if (!code_.lines.empty())
                code_.lines.emplace_back();
            writeProcedure(head);
        }
        code_.lines.emplace_back();
        addVerbatim(syntax_.beforeStart);
        code_.lineOfStart = code_.lines.size();
        add(syntax_.depth + 1, syntax_.call, nameOf(grammar_.start()));
        add(syntax_.depth + 1, syntax_.checkEnd, nameOf(grammar_.endMarker()));
        addVerbatim(syntax_.closing);
        return std::move(code_);
    }

private:
    bool isPseudo() const { return language_ == Language::Pseudo; }

    /// A token cannot hold white space, and is typed without the quotes that tell '$' from the end marker.
    void spellTokens() {
        static const QRegularExpression quoted(uR"(\A(['"])(.+)\1\z)"_qs);
        std::unordered_set<std::string> taken;
        for (const SymbolId terminal : grammar_.terminals()) {
            if (terminal == grammar_.endMarker())
                continue;
            QString word = QString::fromStdString(grammar_.name(terminal)).replace(quoted, u"\\2"_qs);
            std::replace_if(
                word.begin(), word.end(),
                [](QChar c) { return c.isSpace() || c.category() == QChar::Other_Control; }, u'_');
            std::string& spelling = words_[terminal] = word.toStdString();
            const auto isAnothersName = [&] {
                const std::optional<SymbolId> owner = grammar_.find(spelling);
                return owner && owner != terminal && grammar_.isTerminal(*owner) && owner != grammar_.endMarker();
            };
            while (isAnothersName() || !taken.insert(spelling).second)
                spelling += '_';
        }
    }

    void nameProcedures() {
        static const QRegularExpression others(u"[^A-Za-z0-9]+"_qs);
        constexpr qsizetype longestName = 60;
        std::unordered_map<std::string, std::size_t> lastNumber;
        std::unordered_set<std::string> taken;
        for (const SymbolId head : table_.rows()) {
            QString name = u"parse "_qs + QString::fromStdString(grammar_.name(head)).left(longestName);
            const std::string base = name.replace(u'\'', u" prime "_qs)
                                         .replace(others, u" "_qs)
                                         .trimmed()
                                         .replace(u' ', u'_')
                                         .toStdString();
            words_[head] = base;
            while (!taken.insert(words_[head]).second)
                words_[head] = base + '_' + std::to_string(++lastNumber[base] + 1);
        }
    }

    /// The code has brackets and commas of its own.
    StyledText pseudoNameOf(SymbolId symbol) const {
        const std::string& name = grammar_.name(symbol);
        const bool needsQuotes = grammar_.isTerminal(symbol) && name.find_first_of("(){},") != std::string::npos;
        const StyledText quote("'", Role::Muted);
        return needsQuotes ? quote + print_.symbol(symbol) + quote : print_.symbol(symbol);
    }

    StyledText nameOf(SymbolId symbol) const {
        if (isPseudo())
            return pseudoNameOf(symbol);
        if (symbol == grammar_.endMarker())
            return "END";
        return grammar_.isTerminal(symbol) ? literalIn(language_, words_[symbol]) : words_[symbol];
    }

    StyledText comment(const std::string& text) const {
        return phrase(syntax_.comment, {commentTextIn(language_, text)});
    }

    StyledText commentOn(RuleId rule) const {
        if (isPseudo())
            return phrase(syntax_.comment, {print_.rule(rule)}).withRole(Role::Muted);
        std::string text = grammar_.name(grammar_.rule(rule).head) + " ->";
        for (const SymbolId symbol : grammar_.rule(rule).body)
            text += ' ' + grammar_.name(symbol);
        return comment(grammar_.rule(rule).body.empty() ? text + message(" (empty)") : text);
    }

    void add(int depth, const char* pattern, const StyledText& argument = {}) {
        if (*pattern != '\0')
            code_.lines.push_back({depth, phrase(pattern, {argument})});
    }

    void addVerbatim(const std::string& text) {
        for (const QString& line : QString::fromStdString(text).split(u'\n')) {
            const auto spaces = static_cast<int>(line.size() - line.trimmed().size());
            code_.lines.push_back({spaces / DescentCode::spacesPerLevel, line.trimmed().toStdString()});
        }
    }

    void writeOpening() {
        std::vector<std::string> remarks{
            message(
                "A recursive-descent parser: a function for each nonterminal, which chooses by the next token."),
            message("It reads tokens, separated by white space, from standard input."),
            message("A token is the name of a terminal: where the grammar says num, type num and not 42.")};
        if (grammar_.written().hasActions())
            remarks.push_back(message("It only checks the input: the grammar's actions are left out."));
        // A word that is cut off must still be longer than any token.
        std::size_t room = 100;
        for (const SymbolId terminal : grammar_.terminals()) {
            room = std::max(room, words_[terminal].size() + 1);
            if (terminal != grammar_.endMarker() && words_[terminal] != grammar_.name(terminal))
                remarks.push_back(
                    message("Type the terminal %1 as %2", {grammar_.name(terminal), words_[terminal]}));
        }
        for (const std::string& remark : remarks)
            code_.lines.push_back({0, comment(remark)});
        code_.lines.emplace_back();
        addVerbatim(message(syntax_.opening, {'%' + std::to_string(room) + 's', std::to_string(room + 1)}));
    }

    /// In the order of the table's columns.
    std::vector<SymbolId> tokensThatPredict(RuleId rule) const {
        std::vector<SymbolId> tokens = table_.sets().predicts(rule).members();
        std::sort(tokens.begin(), tokens.end(),
                  [&](SymbolId a, SymbolId b) { return grammar_.columnOf(a) < grammar_.columnOf(b); });
        return tokens;
    }

    void writeChoice(RuleId rule, const std::vector<SymbolId>& tokens, bool isFirst) {
        const int depth = syntax_.depth + 1;
        StyledText test;
        for (const SymbolId terminal : tokens)
            test.append(phrase(syntax_.token, {nameOf(terminal)}), syntax_.betweenTokens);
        code_.lineOfRule[rule] = code_.lines.size();
        add(depth, isFirst ? syntax_.firstChoice : syntax_.furtherChoice, test);
        code_.lines.back().comment = commentOn(rule);
        for (const SymbolId symbol : grammar_.rule(rule).body)
            add(depth + 1, grammar_.isTerminal(symbol) ? syntax_.match : syntax_.call, nameOf(symbol));
        if (grammar_.rule(rule).body.empty())
            add(depth + 1, syntax_.nothing);
    }

    std::string inAList(SymbolId terminal) const {
        if (terminal == grammar_.endMarker())
            return message("the end of the input");
        return words_[terminal] == "," ? message("a comma") : words_[terminal];
    }

    void writeProcedure(SymbolId head) {
        const int depth = syntax_.depth + 1;
        add(syntax_.depth, syntax_.procedure, nameOf(head));
        std::vector<StyledText> expected;
        for (const RuleId rule : grammar_.rulesOf(head)) {
            const std::vector<SymbolId> tokens = tokensThatPredict(rule);
            if (!tokens.empty())
                writeChoice(rule, tokens, expected.empty());
            for (const SymbolId terminal : tokens)
                expected.emplace_back(inAList(terminal));
        }
        code_.lineOfError[head] = code_.lines.size();
        if (expected.empty()) {
            add(depth, isPseudo() ? "error" : syntax_.fail,
                literalIn(language_, message("a %1, which derives nothing", {grammar_.name(head)})));
        } else {
            add(depth, syntax_.otherwise);
            add(depth + 1, syntax_.fail, literalIn(language_, listing(expected, longestList, "%1 or %2").plain()));
            add(depth, syntax_.endOfChoices);
        }
        add(syntax_.depth, syntax_.endOfProcedure);
    }

    const Grammar& grammar_;
    const LlTable& table_;
    PrettyPrinter print_;
    Language language_;
    const Syntax& syntax_;
    /// What is typed for a terminal, and the name of a nonterminal's function.
    IdVector<SymbolId, std::string> words_;
    DescentCode code_;
};

} // namespace

std::string DescentCode::text() const {
    std::string all;
    for (const Line& line : lines) {
        const std::string code = StyledText(line.text).append(line.comment, "  ").plain();
        if (code.find_first_not_of(' ') != std::string::npos)
            all.append(static_cast<std::size_t>(line.depth) * spacesPerLevel, ' ').append(code);
        all += '\n';
    }
    return all;
}

DescentCode descentCodeOf(const Analysis& analysis, Language language) {
    return DescentWriter(analysis, language).write();
}

std::string whyNoDescentCode(const Analysis& analysis, const Limits& limits) {
    if (analysis.inClass(Method::Ll1))
        return {};
    const PrettyPrinter print(analysis.grammar());
    const LlCellRef cell = analysis.llTable()->conflict(0);
    const std::vector<RuleId> rules = analysis.llTable()->cell(cell.nonterminal, cell.terminal);
    return phrase("The grammar is not LL(1): with %1 next, the function for %2 could not choose between %3 and %4.",
                  {print.symbol(cell.terminal), print.symbol(cell.nonterminal), print.rule(rules[0]),
                   print.rule(rules[1])})
        .append(descriptionOf(findWayToLl1(analysis.grammar(), limits)))
        .plain();
}

} // namespace parselens
