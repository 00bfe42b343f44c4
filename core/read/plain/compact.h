#pragma once

#include "core/read/plain/directives.h"
#include "core/read/plain/layout.h"

namespace parselens::plain {

/// If the text is compact (`S -> aABe`), splits its words into nonterminals and single letters, and says so.
/// `declared` are the tokens that directives name, which stay whole.
void splitCompactWords(std::vector<RuleText>& rules, Spacing spacing, const Vocabulary& vocabulary,
                       const QSet<QString>& declared, Findings& findings);

} // namespace parselens::plain
