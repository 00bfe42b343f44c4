#include "core/base/message.h"
#include "core/read/common/line_index.h"
#include "core/read/reading.h"
#include "core/teach/conflicts/lost_sentences.h"
#include "core/teach/conflicts/remedies.h"
#include "core/text/pretty_printer.h"

#include <QRegularExpression>

#include <cstring>

namespace parselens {
namespace {

/// Writes declarations that settle a shift/reduce conflict. A later line binds tighter, so for the dangling else
/// `%precedence then` above `%precedence else` makes the shift win, and the other order the reduction.
class PrecedenceAdvisor {
public:
    PrecedenceAdvisor(const Grammar& grammar, const Conflict& conflict, const QString& text, Notation notation)
        : grammar_(grammar), text_(text), lines_(text), notation_(notation), ruleId_(conflict.actions[1].rule()),
          rule_(*grammar.source(ruleId_)), ahead_(writtenAs(conflict.terminal)) {
        for (const WrittenSymbol& symbol : rule_.body)
            if (grammar.isTerminal(*grammar.find(symbol.name)) && grammar.written().defaultPrecedence)
                deciding_ = symbol;
        // A rank for the minus of - E would also be the rank of E - E, which the user has not been asked about.
        if (isPrefixUseOfABinaryOperator())
            deciding_.reset();
        if (rule_.precedence)
            deciding_ = rule_.precedence;
    }

    /// `winner` is Shift or Reduce.
    PrecedenceFix prefer(Action::Kind winner) const {
        const std::string ruleToken = deciding_ ? spelling(*deciding_) : freshName();
        Declaration declaration = declarationFor(winner, ruleToken);
        Fix fix{.label =
                    message(winner == Action::Kind::Shift ? "Declare that shift wins" : "Declare that reduce wins"),
                .edits = {declaration.edit}};
        if (!deciding_) {
            fix.edits.push_back({{rule_.span.end, rule_.span.end}, " %prec " + ruleToken});
            declaration.words = message("%1; and %2 after %3", {declaration.words, "%prec " + ruleToken,
                                                                PrettyPrinter(grammar_).rule(ruleId_).plain()});
        }
        std::sort(fix.edits.begin(), fix.edits.end(),
                  [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
        return {std::move(fix), std::move(declaration.words)};
    }

private:
    struct Declaration {
        Edit edit;
        /// With its place, since the same line can make either action win.
        std::string words;
    };

    enum class Rank { Looser, Tighter };

    Declaration declarationFor(Action::Kind winner, const std::string& ruleToken) const {
        const bool shift = winner == Action::Kind::Shift;
        const PrecedenceLevel* ruleLevel = deciding_ ? levelOf(*deciding_) : nullptr;
        const PrecedenceLevel* aheadLevel = levelOf(ahead_);

        // On one level, associativity decides.
        const std::string side = shift ? "%right" : "%left";
        if (ruleLevel && ruleLevel == aheadLevel) {
            const int begin = ruleLevel->span.begin;
            const auto length = static_cast<int>(std::strlen(directiveOf(ruleLevel->associativity)));
            return {{{begin, begin + length}, side},
                    message("%1 in place of %2 on line %3",
                            {side, directiveOf(ruleLevel->associativity), std::to_string(ruleLevel->line)})};
        }
        if (deciding_ && deciding_->name == ahead_.name) {
            const std::string line = side + ' ' + ruleToken;
            return {insertion(afterDeclarations(), line + '\n'), line};
        }

        const std::string ruleLine = directiveFor(deciding_) + ' ' + ruleToken;
        const std::string aheadLine = directiveFor(ahead_) + ' ' + spelling(ahead_);
        if (ruleLevel)
            return beside(*ruleLevel, shift ? Rank::Tighter : Rank::Looser, aheadLine);
        if (aheadLevel)
            return beside(*aheadLevel, shift ? Rank::Looser : Rank::Tighter, ruleLine);
        const std::string& first = shift ? ruleLine : aheadLine;
        const std::string& second = shift ? aheadLine : ruleLine;
        return {insertion(afterDeclarations(), first + '\n' + second + '\n'),
                message("%1; then %2", {first, second})};
    }

    Declaration beside(const PrecedenceLevel& level, Rank rank, const std::string& line) const {
        const auto id = idAt<LevelId>(static_cast<std::size_t>(&level - grammar_.written().precedence.data()));
        const std::string other = PrettyPrinter(grammar_).level(id).plain();
        if (rank == Rank::Tighter)
            return {insertion(below(level), line + '\n'), message("%1 below %2, to bind tighter", {line, other})};
        return {insertion(above(level), line + '\n'), message("%1 above %2, to bind less tightly", {line, other})};
    }

    WrittenSymbol writtenAs(SymbolId terminal) const {
        for (const WrittenRule& rule : grammar_.written().rules)
            for (const WrittenSymbol& symbol : rule.body)
                if (symbol.name == grammar_.name(terminal))
                    return symbol;
        return {};
    }

    std::string spelling(const WrittenSymbol& symbol) const {
        return text_.sliced(symbol.span.begin, symbol.span.length()).toStdString();
    }

    std::string freshName() const {
        static const QRegularExpression others(u"\\W"_qs);
        QString name = QString::fromStdString(rule_.head.name).remove(others).toUpper() + u"_RULE"_qs;
        if (rule_.body.size() == 2 && rule_.body.front().name == "-")
            name = u"UMINUS"_qs;
        while (text_.contains(name))
            name += u'_';
        return name.toStdString();
    }

    const PrecedenceLevel* levelOf(const WrittenSymbol& symbol) const {
        for (const PrecedenceLevel& level : grammar_.written().precedence)
            if (std::any_of(level.symbols.begin(), level.symbols.end(),
                            [&](const WrittenSymbol& s) { return s.name == symbol.name; }))
                return &level;
        return nullptr;
    }

    bool isBinary(const WrittenSymbol& token) const {
        return std::ranges::any_of(grammar_.written().rules, [&](const WrittenRule& rule) {
            return rule.body.size() == 3 && rule.body[1].name == token.name &&
                   rule.body[0].name == rule.body[2].name;
        });
    }

    bool isPrefixUseOfABinaryOperator() const {
        return deciding_ && rule_.body.size() == 2 && rule_.body.front().name == deciding_->name &&
               isBinary(*deciding_);
    }

    /// A binary operator needs a side as well as a rank, and most group to the left.
    std::string directiveFor(const std::optional<WrittenSymbol>& token) const {
        return token && isBinary(*token) ? "%left" : "%precedence";
    }

    int above(const PrecedenceLevel& level) const { return lines_.spanOfLine(level.line).begin; }
    int below(const PrecedenceLevel& level) const {
        return lines_.spanOfLine(lines_.lineOf(level.span.end)).end + 1;
    }

    int afterDeclarations() const {
        static const QRegularExpression sectionMark(uR"(^[ \t]*%%)"_qs, QRegularExpression::MultilineOption);
        if (!grammar_.written().precedence.empty())
            return below(grammar_.written().precedence.back());
        const auto firstRule = notation_ == Notation::Yacc ? std::max<qsizetype>(0, text_.indexOf(sectionMark))
                                                           : grammar_.written().rules.front().head.span.begin;
        return lines_.spanOfLine(lines_.lineOf(static_cast<int>(firstRule))).begin;
    }

    /// The last line of the text may lack its line end.
    Edit insertion(int offset, const std::string& lines) const {
        const int at = std::min(offset, static_cast<int>(text_.size()));
        return {{at, at}, (at < offset ? "\n" : "") + lines};
    }

    const Grammar& grammar_;
    const QString& text_;
    LineIndex lines_;
    Notation notation_;
    RuleId ruleId_;
    const WrittenRule& rule_;
    WrittenSymbol ahead_;
    /// The token that gives the rule its precedence.
    std::optional<WrittenSymbol> deciding_;
};

/// Whether the two have the same automata.
bool differOnlyInPrecedence(const Grammar& a, const Grammar& b) {
    if (a.symbolCount() != b.symbolCount() || a.rules().size() != b.rules().size())
        return false;
    for (const RuleId rule : a.rules())
        if (a.rule(rule).head != b.rule(rule).head || a.rule(rule).body != b.rule(rule).body)
            return false;
    return true;
}

void tellLoss(PrecedenceFix& offer, const Grammar& grammar, const Loss& loss) {
    constexpr std::size_t mostTokens = 40;
    switch (loss.kind) {
    case Loss::Kind::None: break;
    case Loss::Kind::NoneFound:
        offer.description = message("%1 (%2 tried, none lost)",
                                    {offer.description, counted(loss.tried, "1 sentence", "%1 sentences")});
        break;
    case Loss::Kind::Found: {
        const Symbols shown = Symbols(loss.sentence).first(std::min(mostTokens, loss.sentence.size()));
        offer.fix.label = message("%1 (loses sentences)", {offer.fix.label});
        offer.description = message("%1. The parser then rejects %2%3",
                                    {offer.description, PrettyPrinter(grammar).symbols(shown).plain(),
                                     shown.size() < loss.sentence.size() ? " …" : ""});
        break;
    }
    case Loss::Kind::Unknown:
        offer.fix.label = message("%1 (may lose sentences)", {offer.fix.label});
        offer.description = message("%1. The check for lost sentences reached a limit", {offer.description});
        break;
    }
}

} // namespace

std::vector<PrecedenceFix> precedenceFixes(ConflictExplainer& explainer, const Conflict& conflict,
                                           const QString& text, const QString& fileName) {
    const Grammar& grammar = explainer.analysis().grammar();
    const auto* where = std::get_if<LrCellRef>(&conflict.cell);
    // Anywhere else, dropping an action would drop sentences from the language.
    const Notation notation = notationOf(text, fileName);
    if (!where || conflict.cause != Cause::Ambiguous || !conflict.actions.front().is(Action::Kind::Shift) ||
        !takesDirectives(notation))
        return {};
    const Cell cell = explainer.analysis().lrTable(explainer.method())->cell(where->state, where->symbol);
    const PrecedenceAdvisor advisor(grammar, conflict, text, notation);
    std::vector<PrecedenceFix> fixes;
    for (const Action::Kind winner : {Action::Kind::Shift, Action::Kind::Reduce}) {
        PrecedenceFix offer = advisor.prefer(winner);
        const auto changed = readGrammar(applyFix(text, offer.fix), fileName).grammar;
        if (!changed || !differOnlyInPrecedence(grammar, *changed))
            continue;
        const Action wanted = conflict.actions[winner == Action::Kind::Shift ? 0 : 1];
        if (settle(*changed, conflict.terminal, cell.candidates()).actions != std::vector{wanted})
            continue;
        tellLoss(offer, grammar, lossUnder(changed, explainer, conflict));
        fixes.push_back(std::move(offer));
    }
    return fixes;
}

} // namespace parselens
