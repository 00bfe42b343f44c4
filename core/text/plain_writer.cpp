#include "core/text/plain_writer.h"

#include "core/read/common/notation_directives.h"
#include "core/read/common/spellings.h"
#include "core/read/common/state_place.h"
#include "core/read/reading.h"
#include "core/text/terminal_width.h"

#include <unordered_map>
#include <unordered_set>

namespace parselens {
namespace {

/// Ways to leave the reader less to guess, at some cost in looks.
struct Caution {
    bool spaced = false;
    bool quoteMarks = false;
    bool quoteWords = false;
    /// A line such as `%%` inside a block comment would pass for a sign of another notation.
    bool lineComments = false;
    /// An action with a mistake may not look like one, and would come back as terminals.
    bool actionsAsComments = false;
    /// Braces among the terminals may look like an action.
    bool noActions = false;
};

class PlainWriter {
public:
    PlainWriter(const WrittenGrammar& written, Caution caution)
        : written_(written), caution_(caution), comments_(written.comments) {
        constexpr std::size_t widestAligned = 12;
        for (const WrittenRule& rule : written.rules)
            heads_.insert(rule.head.name);
        for (const WrittenRule& rule : written.rules)
            headWidth_ = std::max(headWidth_, terminalWidth(spell(rule.head)));
        if (headWidth_ > widestAligned)
            headWidth_ = 0;
    }

    std::string write() {
        if (!written_.title.empty())
            out_ += "%title " + written_.title + '\n';
        for (auto first = written_.rules.begin(); first != written_.rules.end();) {
            const auto last = std::find_if(first, written_.rules.end(),
                                           [&](const WrittenRule& r) { return r.head.name != first->head.name; });
            writeComments(std::prev(last)->span.end);
            if (first == written_.rules.begin()) {
                endParagraph();
                writeDirectives();
                endParagraph();
            }
            writeGroup({first, last});
            first = last;
        }
        writeComments(INT_MAX);
        if (!written_.inputs.empty())
            endParagraph();
        for (const std::string& input : written_.inputs)
            out_ += (input.empty() ? "%input" : "%input " + input) + '\n';
        for (const StateNumber& number : written_.notation.numbers)
            out_ += lineOf(number) + '\n';
        for (const StatePlace& place : written_.places)
            out_ += lineOf(place) + '\n';
        return std::move(out_);
    }

private:
    const std::string& spell(const WrittenSymbol& symbol) const {
        auto& known = symbol.quoted ? spellingsOfQuoted_ : spellings_;
        const auto [entry, isNew] = known.try_emplace(symbol.name);
        if (isNew)
            entry->second = chooseSpelling(symbol);
        return entry->second;
    }

    std::string chooseSpelling(const WrittenSymbol& symbol) const {
        const QString name = QString::fromStdString(symbol.name);
        if (heads_.contains(symbol.name))
            return isBareName(name) ? symbol.name : quoted(symbol.name);
        if (symbol.name == written_.notation.endMarker)
            return quoted(symbol.name);
        if (written_.hasPlainActions() && (name.contains(u'{') || name.contains(u'}')))
            return quoted(symbol.name);
        const bool word = name.front().isLetterOrNumber();
        const bool quote = word ? symbol.quoted || caution_.quoteWords : caution_.quoteMarks;
        return quote ? quoted(symbol.name) : quotedIfNeeded(symbol.name);
    }

    void writeSymbols(const char* directive, std::span<const WrittenSymbol> symbols) {
        constexpr std::size_t longestLine = 90;
        const bool splittable = std::string_view(directive) == "%token";
        std::string line = directive;
        for (const WrittenSymbol& symbol : symbols) {
            if (splittable && line.size() > longestLine) {
                out_ += line + '\n';
                line = directive;
            }
            line += ' ' + spell(symbol);
        }
        if (!symbols.empty())
            out_ += line + '\n';
    }

    /// Under `%actions` a mistake in one would be an error.
    bool declaresActions() const {
        for (const WrittenRule& rule : written_.rules)
            for (const SemanticAction& action : rule.actions)
                if (!action.mistake.empty())
                    return false;
        return written_.hasPlainActions() && !caution_.actionsAsComments;
    }

    void endParagraph() {
        if (!out_.empty() && !out_.ends_with("\n\n"))
            out_ += '\n';
    }

    void writeDirectives() {
        if (caution_.spaced)
            out_ += "%spaced\n";
        if (declaresActions())
            out_ += "%actions\n";
        if (caution_.noActions)
            out_ += "%no-actions\n";

        for (const std::string& line : generalLinesOf(written_.notation))
            out_ += line + '\n';
        if (written_.augmented)
            out_ += "%augmented\n";
        if (!written_.defaultPrecedence)
            out_ += "%no-default-prec\n";
        if (written_.startName() != written_.rules.front().head.name)
            writeSymbols("%start", {&*written_.start, 1});
        writeSymbols("%token", written_.tokens);
        for (const PrecedenceLevel& level : written_.precedence)
            writeSymbols(directiveOf(level.associativity), level.symbols);
    }

    /// Those that start before `offset`, each on a line of its own.
    void writeComments(int offset) {
        while (!comments_.empty() && comments_.front().lineStart < offset) {
            const std::string& text = comments_.front().text;
            if (text.starts_with("#") || text.starts_with("//") ||
                (text.starts_with("/*") && !caution_.lineComments))
                out_ += text + '\n';
            else
                out_ += "# " + QString::fromStdString(text).replace(u'\n', u"\n# "_qs).toStdString() + '\n';
            comments_ = comments_.subspan(1);
        }
    }

    /// `$` is read as the end marker under any notation, so it is the cautious choice.
    std::string endMarker() const {
        return caution_.spaced ? CourseNotation::usualEndMarker : written_.notation.endMarker;
    }

    std::string alternative(const WrittenRule& rule) const {
        std::string text;
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            const WrittenSymbol& symbol = rule.body[i];
            const bool hasIndex =
                written_.hasPlainActions() && !caution_.actionsAsComments && !symbol.label.empty();
            text += actionsAt(rule, i) + ' ' + (hasIndex ? symbol.label : spell(symbol));
        }
        if (rule.endMarked)
            text += ' ' + endMarker();
        else if (rule.body.empty())
            text += written_.notation.has(StyleWord::Lambda) && !heads_.contains("λ") ? " λ" : " ε";
        if (rule.precedence)
            text += " %prec " + spell(*rule.precedence);
        return text + actionsAt(rule, rule.body.size());
    }

    std::string actionsAt(const WrittenRule& rule, std::size_t position) const {
        std::string text;
        for (const SemanticAction& action : rule.actions) {
            // The closing brace must not become part of a comment.
            const bool endsInComment = action.code.find("//", action.code.rfind('\n') + 1) != std::string::npos;
            if (!written_.hasPlainActions() || action.position != position)
                continue;
            if (caution_.actionsAsComments)
                text +=
                    " /* { " +
                    QString::fromStdString(action.code).simplified().replace(u"*/"_qs, u"* /"_qs).toStdString() +
                    " } */";
            else
                text += " { " + action.code + (endsInComment ? "\n}" : " }");
        }
        return text;
    }

    void writeGroup(std::span<const WrittenRule> rules) {
        constexpr std::size_t longestLine = 48;
        constexpr std::size_t barWidth = 2;
        constexpr std::size_t unalignedIndent = 3;
        std::string head = spell(rules.front().head);
        head.append(headWidth_ - std::min(headWidth_, terminalWidth(head)), ' ');
        std::size_t width = terminalWidth(head);
        for (const WrittenRule& rule : rules)
            width += terminalWidth(alternative(rule)) + barWidth;
        const std::string indent(headWidth_ == 0 ? unalignedIndent : headWidth_ + 1, ' ');
        const std::string bar = width <= longestLine ? " |" : '\n' + indent + " |";
        out_ += head + " ->";
        for (const WrittenRule& rule : rules)
            out_ += (&rule == &rules.front() ? "" : bar) + alternative(rule);
        out_ += '\n';
    }

    const WrittenGrammar& written_;
    Caution caution_;
    std::span<const Comment> comments_;
    std::unordered_set<std::string_view> heads_;
    /// By name, since a real grammar uses each symbol many times.
    mutable std::unordered_map<std::string, std::string> spellings_;
    mutable std::unordered_map<std::string, std::string> spellingsOfQuoted_;
    std::size_t headWidth_ = 0;
    std::string out_;
};

} // namespace

// The reader guesses from the whole text, so the only sure test of a spelling is to read it back.
std::string writePlain(const WrittenGrammar& written) {
    const auto isGuess = [&](const Diagnostic& found) {
        return found.severity == Severity::Note && !found.fixes.empty() &&
               (found.doubt || !written.hasPlainActions());
    };
    const auto readsBack = [&](const std::string& text, bool mayGuess) {
        const Reading reading = readGrammar(QString::fromStdString(text));
        return reading.grammar && sameGrammar(written, reading.grammar->written()) &&
               (mayGuess || std::none_of(reading.diagnostics.begin(), reading.diagnostics.end(), isGuess));
    };
    for (const Caution caution : {Caution(), Caution{.quoteMarks = true}, Caution{.spaced = true},
                                  Caution{.spaced = true, .quoteMarks = true}})
        if (std::string text = PlainWriter(written, caution).write(); readsBack(text, false))
            return text;
    Caution utmost{.spaced = true, .quoteMarks = true, .quoteWords = true, .lineComments = true};
    utmost.actionsAsComments = written.hasPlainActions() && !readsBack(PlainWriter(written, utmost).write(), true);
    if (utmost.actionsAsComments || !written.hasPlainActions()) {
        const Reading reading = readGrammar(QString::fromStdString(PlainWriter(written, utmost).write()));
        utmost.noActions = !reading.grammar || reading.grammar->written().hasPlainActions();
    }
    return PlainWriter(written, utmost).write();
}

} // namespace parselens
