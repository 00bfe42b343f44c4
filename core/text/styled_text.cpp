#include "core/text/styled_text.h"

#include "core/base/message.h"
#include "core/text/punctuation.h"

namespace parselens {

StyledText::StyledText(std::string text, Role role, Subject link) {
    spans_.reserve(1);
    spans_.push_back({std::move(text), role, link});
}

StyledText::StyledText(const char* text) : StyledText(std::string(text)) {}
StyledText::StyledText(const StyledText& other) = default;
StyledText& StyledText::operator=(const StyledText& other) = default;
StyledText& StyledText::operator=(StyledText&& other) noexcept = default;
StyledText::~StyledText() = default;

StyledText operator+(StyledText left, const StyledText& right) {
    left += right;
    return left;
}

std::string StyledText::plain() const {
    std::string text;
    for (const Span& span : spans_) {
        if (span.role == Role::Struck)
            text.append("[").append(span.text).append("]");
        else
            text += span.text;
    }
    return text;
}

std::vector<StyledText> StyledText::lines() const {
    std::vector<StyledText> lines(1);
    for (const Span& span : spans_) {
        if (span.text == "\n")
            lines.emplace_back();
        else
            lines.back().spans_.push_back(span);
    }
    return lines;
}

void StyledText::add(Span span) {
    spans_.push_back(std::move(span));
}

StyledText& StyledText::operator+=(const StyledText& more) {
    spans_.insert(spans_.end(), more.spans_.begin(), more.spans_.end());
    return *this;
}

StyledText& StyledText::append(const StyledText& more, const StyledText& separator) {
    if (!empty() && !more.empty())
        *this += separator;
    return *this += more;
}

StyledText& StyledText::append(const StyledText& more) {
    if (!empty() && !more.empty())
        spans_.push_back({" "});
    return *this += more;
}

StyledText StyledText::linkedTo(const Subject& subject) const {
    StyledText copy = *this;
    for (Span& span : copy.spans_)
        span.link = subject;
    return copy;
}

StyledText StyledText::emphasised() const {
    StyledText copy = *this;
    for (Span& span : copy.spans_)
        span.emphasised = true;
    return copy;
}

StyledText StyledText::withRole(Role role) const {
    StyledText copy = *this;
    for (Span& span : copy.spans_)
        span.role = role;
    return copy;
}

StyledText phrase(const char* pattern, std::initializer_list<StyledText> arguments) {
    StyledText text;
    std::vector<PatternPiece> pieces = translatePattern(pattern);
    for (std::size_t i = 0; i < pieces.size(); ++i) {
        if (!pieces[i].text.empty())
            text.add({std::move(pieces[i].text)});
        const int argument = pieces[i].argument;
        if (argument < 0 || argument >= std::ssize(arguments))
            continue;
        const Followed followed = pieces[i + 1].text.empty() ? Followed::No : Followed::ByProse;
        text += withPunctuationQuoted(std::data(arguments)[argument], followed);
    }
    return text;
}

StyledText listing(const std::vector<StyledText>& parts, std::size_t most, const char* lastJoint) {
    if (parts.size() < 2)
        return parts.empty() ? StyledText() : parts.front();
    const bool cut = parts.size() > most;
    const std::size_t leading = (cut ? most : parts.size()) - 1;
    StyledText text;
    for (std::size_t i = 0; i < leading; ++i)
        text.append(withPunctuationQuoted(parts[i], Followed::ByProse), ", ");
    return phrase(lastJoint,
                  {text, cut ? phrase("%1 more", {groupedNumber(parts.size() - leading)}) : parts.back()});
}

StyledText StyledText::unemphasised() const {
    StyledText text = *this;
    for (Span& span : text.spans_)
        span.emphasised = false;
    return text;
}

} // namespace parselens
