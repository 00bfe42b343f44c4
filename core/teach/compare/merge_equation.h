#pragma once

#include "core/text/styled_text.h"
#include "core/theory/analysis/merges.h"

namespace parselens {

/// The members that are named or drawn, in the order of their labels. There may be more.
std::vector<StateId> shownMembersOf(const Analysis& analysis, const Merge& merge);

/// The indices of at most `most` merges, beginning with those that make a conflict.
std::vector<std::size_t> conflictsFirst(const std::vector<Merge>& merges, std::size_t most);

/// "I3 + I6 merge into I36, which is LALR(1) state 3", and the conflicts that come of it.
StyledText equationOf(const Analysis& analysis, const Merge& merge);

} // namespace parselens
