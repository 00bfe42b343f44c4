#include "core/read/plain/directives.h"

#include "core/base/message.h"
#include "core/read/common/edit_distance.h"
#include "core/read/common/notation_directives.h"
#include "core/read/common/spellings.h"
#include "core/read/common/state_place.h"

#include <array>
#include <span>

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

class DirectiveReader {
public:
    DirectiveReader(const Vocabulary& vocabulary, WrittenGrammar& written, Findings& findings)
        : vocabulary_(vocabulary), written_(written), findings_(findings) {}

    Spacing spacing() const { return spacing_; }

    void read(const Lexemes& line) {
        const Lexeme& directive = line.front();
        const auto arguments = std::span(line).subspan(1);
        const std::string name = directive.name();
        findings_.highlight(directive.span, Ink::Directive);
        if (name == "%title") {
            findings_.highlight(arguments.front().span, Ink::Text);
            written_.title = arguments.front().name();
        } else if (name == "%input") {
            findings_.highlight(arguments.front().span, Ink::Text);
            written_.inputs.push_back(arguments.front().name());
        } else if (name == "%place") {
            findings_.highlight(arguments.front().span, Ink::Text);
            readStatePlace(arguments.front().text, {directive.span.begin, line.back().span.end}, written_,
                           findings_);
        } else if (name == "%token") {
            for (WrittenSymbol& token : symbolsOf(directive, arguments))
                written_.tokens.push_back(std::move(token));
        } else if (const auto associativity = associativityOf(name)) {
            written_.precedence.push_back(
                {*associativity, symbolsOf(directive, arguments), {directive.span.begin, line.back().span.end}});
        } else if (name == "%start") {
            readStart(directive, symbolsOf(directive, arguments));
        } else if (name == "%ebnf" && arguments.size() == 1 && arguments.front().text == u"mixed") {
            findings_.highlight(arguments.front().span, Ink::Directive);
        } else if (isNotationDirective(directive.text)) {
            findings_.highlight(arguments.front().span, Ink::Text);
            readNotationDirective(directive.text, arguments.front().text,
                                  {directive.span.begin, arguments.front().span.end}, written_.notation, findings_,
                                  Severity::Error);
            if (arguments.size() > 1)
                findings_.error(arguments[1].span, message("%1 stands alone on its line", {name}));
        } else if (name == "%type" || name == "%expect" || name == "%nterm") {
            findings_.harmless(directive.span,
                               message("%1 makes no difference to the grammar, so it is left out", {name}));
        } else if (!readFlag(directive)) {
            refuse(directive);
        } else if (!arguments.empty()) {
            findings_.error(arguments.front().span, message("%1 stands alone on its line", {name}));
        }
    }

private:
    std::vector<WrittenSymbol> symbolsOf(const Lexeme& directive, std::span<const Lexeme> arguments) {
        if (!arguments.empty() && arguments.front().is(Kind::Word) && arguments.front().text.startsWith(u'<') &&
            arguments.size() > 1 && !vocabulary_.angled)
            arguments = arguments.subspan(1); // A yacc type tag.
        if (arguments.empty())
            findings_.error(directive.span, message("%1 needs a symbol after it", {directive.name()}));
        std::vector<WrittenSymbol> symbols;
        for (const Lexeme& argument : arguments) {
            if (argument.is(Kind::Unclosed))
                reportUnclosed(argument, findings_);
            else if (argument.is(Kind::Empty) || argument.is(Kind::Prec))
                findings_.error(argument.span, message("%1 needs symbols, and this is none", {directive.name()}));
            else if (!argument.isMark(u",") || argument.spaceBefore)
                symbols.push_back(symbolOf(argument, vocabulary_));
        }
        return symbols;
    }

    void readStart(const Lexeme& directive, const std::vector<WrittenSymbol>& symbols) {
        if (written_.start || symbols.size() > 1)
            findings_.error(directive.span, message("a grammar has only one start symbol"));
        else if (!symbols.empty())
            written_.start = symbols.front();
    }

    bool readFlag(const Lexeme& directive) {
        if (directive.text == u"%augmented")
            written_.augmented = directive.span;
        else if (directive.text == u"%no-default-prec")
            written_.defaultPrecedence = false;
        else if (directive.text == u"%compact")
            spacing_ = Spacing::Compact;
        else if (directive.text == u"%spaced")
            spacing_ = Spacing::Spaced;
        else // These were looked for before lexing.
            return directive.text == u"%ebnf" || directive.text == u"%bnf" || directive.text == u"%actions" ||
                   directive.text == u"%no-actions";
        return true;
    }

    void refuse(const Lexeme& directive) {
        constexpr int mostTypos = 2;
        const auto distance = [&](const char* name) {
            return editDistance(directive.text, QString::fromLatin1(name));
        };
        const char* nearest =
            *std::min_element(knownDirectives.begin(), knownDirectives.end(),
                              [&](const char* a, const char* b) { return distance(a) < distance(b); });
        if (distance(nearest) <= mostTypos)
            findings_.error(directive.span,
                            message("there is no directive %1; did you mean %2?", {directive.name(), nearest}),
                            {{message("Change to %1", {nearest}), {{directive.span, nearest}}}});
        else
            findings_.error(
                directive.span,
                message("there is no directive %1; a yacc file needs %% before its rules", {directive.name()}));
    }

    const Vocabulary& vocabulary_;
    WrittenGrammar& written_;
    Findings& findings_;
    Spacing spacing_ = Spacing::Guess;
};

} // namespace

Spacing readDirectives(std::vector<Line>& lines, const Vocabulary& vocabulary, WrittenGrammar& written,
                       Findings& findings) {
    DirectiveReader reader(vocabulary, written, findings);
    const auto isDirective = [](const Line& line) { return line.lexemes.front().is(Kind::Directive); };
    for (const Line& line : lines)
        if (isDirective(line))
            reader.read(line.lexemes);
    std::erase_if(lines, isDirective);
    return reader.spacing();
}

WrittenSymbol symbolOf(const Lexeme& lexeme, const Vocabulary& vocabulary) {
    if (lexeme.is(Kind::Word) && lexeme.text != u"ε")
        return {lexeme.name(), lexeme.span};
    const bool isQuoted = lexeme.is(Kind::Quoted);
    if (isQuoted && vocabulary.heads.contains(lexeme.text))
        return {.name = "'" + lexeme.name() + "'", .span = lexeme.span, .quoted = true};
    return {literalName(lexeme.text), lexeme.span, isQuoted};
}

void reportUnclosed(const Lexeme& lexeme, Findings& findings) {
    const QString mark = lexeme.text.first(1);
    const int begin = lexeme.span.begin;
    const qsizetype space = lexeme.text.indexOf(u' ');
    std::vector<Fix> fixes{keepAsTerminal({Kind::Mark, mark, {begin, begin + 1}})};
    if (const QString word = lexeme.text.left(space).sliced(1); !word.isEmpty())
        fixes.insert(fixes.begin(),
                     {message("Close it after %1", {word.toStdString()}),
                      {{{begin, begin + 1 + static_cast<int>(word.size())}, quoted(word.toStdString())}}});
    findings.error(lexeme.span, message("the quotation mark %1 is not closed on this line", {mark.toStdString()}),
                   std::move(fixes));
}

} // namespace parselens::plain
