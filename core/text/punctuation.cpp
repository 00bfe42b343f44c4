#include "core/text/punctuation.h"

#include <algorithm>

namespace parselens {
namespace {

bool isTerminalAmong(const Span& span, std::string_view marks) {
    return (span.role == Role::Terminal || span.role == Role::Lookahead) && span.text.size() == 1 &&
           marks.find(span.text.front()) != std::string_view::npos;
}

bool isStop(const Span& span) {
    return isTerminalAmong(span, ",.;:!?");
}

bool isOpener(const Span& span) {
    return isTerminalAmong(span, "([{");
}

bool isMark(const Span& span) {
    return isStop(span) || isOpener(span) || isTerminalAmong(span, ")]}");
}

bool isSpace(const Span& span) {
    return span.role == Role::Plain && span.text == " ";
}

/// Part of a string of symbols, a rule or an item.
bool isOfFormula(const Span& span) {
    switch (span.role) {
    case Role::Terminal:
    case Role::Nonterminal:
    case Role::Lookahead:
    case Role::Empty:
    case Role::Dot: return true;
    case Role::Muted: return span.text == "→" || span.text == "…" || span.text == "/" || span.text == ",  ";
    default: return isSpace(span);
    }
}

bool needsQuotes(std::span<const Span> formula, Followed followed) {
    if (formula.size() < 2)
        return !formula.empty() && isMark(formula.front());
    if (followed == Followed::No)
        return isStop(formula.front());
    return std::ranges::any_of(formula, isStop) || isOpener(formula.back());
}

void addFormula(StyledText& text, std::span<const Span> formula, bool quoted) {
    if (quoted)
        text.add({"“", Role::Muted});
    for (const Span& span : formula)
        text.add(span);
    if (quoted)
        text.add({"”", Role::Muted});
}

/// How many spans from `first` on make a formula. A space at its far end belongs to the prose there.
template <class Iterator>
std::size_t formulaLength(Iterator first, Iterator last) {
    Iterator end = std::find_if_not(first, last, isOfFormula);
    while (end != first && isSpace(*std::prev(end)))
        --end;
    return static_cast<std::size_t>(end - first);
}

} // namespace

StyledText withPunctuationQuoted(StyledText text, Followed followed) {
    const std::span<const Span> spans = text.spans();
    if (std::ranges::none_of(spans, isMark))
        return text;
    const auto last = spans.last(formulaLength(spans.rbegin(), spans.rend()));
    const auto before = spans.first(spans.size() - last.size());
    const auto first = before.first(formulaLength(before.begin(), before.end()));

    StyledText quoted;
    addFormula(quoted, first, needsQuotes(first, Followed::ByProse));
    for (const Span& span : before.subspan(first.size()))
        quoted.add(span);
    addFormula(quoted, last, needsQuotes(last, followed));
    return quoted;
}

SetText::SetText(std::size_t expectedMembers) {
    // A span for each member and each comma, and a few for the braces.
    constexpr std::size_t otherSpans = 8;
    text_.reserve(2 * expectedMembers + otherSpans);
    text_.add({"{", Role::Muted});
    text_.add({" "});
}

void SetText::add(const StyledText& member) {
    constexpr std::size_t openingSpans = 2;
    if (text_.spans().size() > openingSpans)
        text_.add({",  ", Role::Muted});
    addFormula(text_, member.spans(), !member.empty() && isTerminalAmong(member.spans().front(), ","));
}

StyledText SetText::closed() && {
    if (!isSpace(text_.spans().back()))
        text_.add({" "});
    text_.add({"}", Role::Muted});
    return std::move(text_);
}

} // namespace parselens
