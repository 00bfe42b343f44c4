#pragma once

#include "core/read/actions/action_lexer.h"
#include "core/read/common/diagnostic.h"

namespace parselens::actions {

/// Reports a mistake, and notes it in its action.
using MistakeReporter = std::function<void(SemanticAction&, const Mistake&)>;

/// Finds attributes that are set twice, and those that are used but never set. Warns of a rule that leaves out one
/// that the others set.
void checkAttributes(WrittenGrammar& written, const MistakeReporter& report, Findings& findings);

} // namespace parselens::actions
