#pragma once

#include "core/read/plain/layout.h"

namespace parselens::plain {

/// Removes what stands beside an alternative but is no part of it, each with a doubt:
///
///     E -> E + T   (addition)           a name
///        | T       -- the base case     a comment
///     T -> id [0.4] | (empty)           a probability, and a word for nothing
///
/// `known` holds the heads and the declared tokens.
void removeSideRemarks(std::vector<RuleText>& rules, const QString& text, const QSet<QString>& known,
                       Findings& findings);

} // namespace parselens::plain
