#pragma once

#include "core/read/plain/alternative.h"
#include "core/read/plain/layout.h"

namespace parselens::plain {

/// Reads `* + ? ( ) [ ] { }` as operators. The helper rules come after all the written ones, and
/// recurse on the right, which suits LL(1) as well as LR.
std::vector<WrittenRule> expandEbnf(const std::vector<RuleText>& rules, const Vocabulary& vocabulary,
                                    AlternativeReader& alternatives, Findings& findings);

/// Offers `%ebnf` if text that is read without it seems to need it.
void suggestEbnf(const std::vector<RuleText>& rules, Findings& findings);

} // namespace parselens::plain
