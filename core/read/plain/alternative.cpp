#include "core/read/plain/alternative.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"
#include "core/read/plain/directives.h"

namespace parselens::plain {

using Kind = Lexeme::Kind;

WrittenRule AlternativeReader::read(const Lexeme& head, const Lexeme& opener, Lexemes lexemes) {
    WrittenRule rule{.head = {head.name(), head.span}, .span = opener.span, .opensAt = opener.span.begin};
    if (!lexemes.empty())
        rule.span = {lexemes.front().span.begin, lexemes.back().span.end};
    takePrecedence(lexemes, rule);
    if (head.text == endsSentence_)
        takeEndMarker(lexemes, rule);

    for (const Lexeme& lexeme : lexemes) {
        const bool alone = lexemes.size() == 1;
        if (lexeme.is(Kind::Unclosed)) {
            reportUnclosed(lexeme, findings_);
        } else if (standsForEmpty(lexeme, alone)) {
            findings_.highlight(lexeme.span, Ink::Empty);
        } else {
            remarkOnSymbol(lexeme, head, alone);
            rule.body.push_back(symbolOf(lexeme, vocabulary_));
        }
    }
    return rule;
}

// A marker such as $$ is several lexemes that touch.
void AlternativeReader::takeEndMarker(Lexemes& lexemes, WrittenRule& rule) {
    std::size_t length = !lexemes.empty() && lexemes.back().isMark(u"$") ? 1 : 0;
    QString ending;
    for (auto lexeme = lexemes.rbegin(); lexeme != lexemes.rend(); ++lexeme) {
        if (!(lexeme->is(Kind::Mark) || lexeme->is(Kind::Word)) || vocabulary_.heads.contains(lexeme->text))
            break;
        ending.prepend(lexeme->text);
        if (ending == vocabulary_.endMarker)
            length = static_cast<std::size_t>(lexeme - lexemes.rbegin()) + 1;
        if (lexeme->spaceBefore || ending.size() >= vocabulary_.endMarker.size())
            break;
    }
    if (length == 0)
        return;
    rule.endMarked = true;
    rule.endMarkerSpan = {lexemes[lexemes.size() - length].span.begin, lexemes.back().span.end};
    findings_.highlight(rule.endMarkerSpan, Ink::Terminal);
    lexemes.resize(lexemes.size() - length);
}

void AlternativeReader::remarkOnSymbol(const Lexeme& lexeme, const Lexeme& head, bool alone) {
    if (lexeme.isMark(u"$"))
        findings_.note(
            lexeme.span,
            message("$ is the end marker only where it closes the start rule; here it is the terminal '$'"),
            {{message("Quote it"), {{lexeme.span, " '$'"}}}, {message("Remove it"), {{lexeme.span, ""}}}});
    if (alone && lexeme.is(Kind::Word) && lexeme.text == u"e" && mayMeanEmpty(head) &&
        !declared_.contains(lexeme.text) && !vocabulary_.heads.contains(lexeme.text))
        findings_.note(lexeme.span, message("%1 is read as a terminal, not as the empty string", {"e"}),
                       {makeEmpty(lexeme), keepAsTerminal(lexeme)});
    if (alone && (lexeme.isMark(u"...") || lexeme.isMark(u"…")))
        findings_.warn(
            lexeme.span,
            message("%1 is read as a terminal: write out the alternatives that it stands for", {lexeme.name()}),
            {keepAsTerminal(lexeme)});
}

Fix AlternativeReader::makeEmpty(const Lexeme& lexeme) const {
    return {message("Make it %1", {vocabulary_.empty}), {{lexeme.span, vocabulary_.empty}}};
}

bool AlternativeReader::mayMeanEmpty(const Lexeme& head) const {
    return head.text.endsWith(u'\'') || vocabulary_.lonesomeE;
}

void AlternativeReader::takePrecedence(Lexemes& lexemes, WrittenRule& rule) {
    const auto isPrec = [](const Lexeme& lexeme) { return lexeme.is(Kind::Prec); };
    const auto prec = std::find_if(lexemes.begin(), lexemes.end(), isPrec);
    if (prec == lexemes.end())
        return;
    findings_.highlight(prec->span, Ink::Directive);
    const auto symbol = std::next(prec);
    if (symbol == lexemes.end() || symbol->is(Kind::Empty) || symbol->is(Kind::Unclosed))
        findings_.error(prec->span, message("%prec needs a terminal after it"));
    else if (std::any_of(symbol, lexemes.end(), isPrec))
        findings_.error(prec->span, message("an alternative can have only one %prec"));
    else
        rule.precedence = symbolOf(*symbol, vocabulary_);
    lexemes.erase(prec, rule.precedence ? std::next(symbol) : lexemes.end());
}

bool AlternativeReader::standsForEmpty(const Lexeme& lexeme, bool alone) {
    if (lexeme.is(Kind::Empty))
        return true;
    if (lexeme.is(Kind::Quoted) || vocabulary_.heads.contains(lexeme.text) ||
        (declared_.contains(lexeme.text) && lexeme.text != u"ε"))
        return false;

    const bool keyword = vocabulary_.emptyIsKeyword && lexeme.text.compare(u"empty", Qt::CaseInsensitive) == 0;
    switch (keyword ? Emptiness::TerminalWithRemark : emptinessOf(lexeme.text)) {
    case Emptiness::Never: return false;
    case Emptiness::Always:
        if (!alone)
            findings_.note(lexeme.span, message("%1 is the empty string, so it adds nothing here", {lexeme.name()}),
                           {keepAsTerminal(lexeme), {message("Remove it"), {{lexeme.span, ""}}}});
        return true;
    case Emptiness::UnlessAmongOthers:
        if (!alone)
            findings_.note(lexeme.span,
                           message("%1 is read as a terminal here, since it does not stand alone", {lexeme.name()}),
                           {keepAsTerminal(lexeme), {message("Remove it"), {{lexeme.span, ""}}}});
        return alone;
    case Emptiness::AloneWithRemark:
        if (alone)
            findings_.note(lexeme.span,
                           message("%1 is read as %2, the empty string", {lexeme.name(), vocabulary_.empty}),
                           {keepAsTerminal(lexeme), makeEmpty(lexeme)});
        return alone;
    case Emptiness::TerminalWithRemark:
        if (alone)
            findings_.note(lexeme.span,
                           message("%1 is read as a terminal, not as the empty string", {lexeme.name()}),
                           {makeEmpty(lexeme), keepAsTerminal(lexeme)});
        return false;
    }
    return false;
}

} // namespace parselens::plain
