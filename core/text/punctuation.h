#pragma once

#include "core/text/styled_text.h"

namespace parselens {

enum class Followed : bool { No, ByProse };

/// For putting `text` into a sentence. Symbols at its start or end get quotation marks if a terminal among them
/// would be read as the sentence's own punctuation: on “)” or “,”, and by “id ( A ,”.
StyledText withPunctuationQuoted(StyledText text, Followed followed);

/// Writes `{ a,  b }` a member at a time. A member that is itself a comma is quoted.
class SetText {
public:
    explicit SetText(std::size_t expectedMembers = 0);

    void add(const StyledText& member);
    StyledText closed() &&;

private:
    StyledText text_;
};

} // namespace parselens
