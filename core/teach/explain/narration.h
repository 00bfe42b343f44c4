#pragma once

#include "core/text/styled_text.h"
#include "core/theory/analysis/analysis.h"
#include "core/theory/parse/trace.h"
#include "core/theory/parse/tree_derivation.h"

namespace parselens {

class Sheet;

/// What the parser does at a step, and why.
StyledText narrate(const Analysis& analysis, const Trace& trace, std::size_t step);

/// Where the parser stands at a step, with no word of what it does.
StyledText questionAt(const Analysis& analysis, const Trace& trace, std::size_t step);

/// The actions in the row of `table` that a step looks along. Empty if it looks along none, or they are too many.
StyledText rowConsultedAt(const Sheet& table, const Grammar& grammar, const Trace& trace, std::size_t step);

/// What a derivation of an accepted run's tree is, and how it stands to the run.
StyledText derivationNote(const Trace& trace, Side side);

/// How the parse ended: accepted, or where it stopped and what was expected there.
StyledText outcomeOf(const Analysis& analysis, const Trace& trace);

/// The actions that the table allows at a step.
std::vector<Action> optionsAt(const Analysis& analysis, const Trace& trace, std::size_t step);

/// The table cell that a step reads, if it reads one; in a descent, the rule that it tries or gives up.
Subject cellOf(const Grammar& grammar, const Trace& trace, std::size_t step);

} // namespace parselens
