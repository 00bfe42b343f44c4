#pragma once

#include "core/text/styled_text.h"
#include "core/theory/parse/trace.h"

// All of these need a run that has values.

namespace parselens {

/// Where a value comes from, or what it still waits for at a step.
StyledText explainValue(const Grammar& grammar, const Trace& trace, SlotId slot, std::size_t step);

/// What the actions do at a step, and what must wait. Empty if nothing.
StyledText narrateActions(const Grammar& grammar, const Trace& trace, std::size_t step);

/// Why the evaluation stopped, as a clause.
StyledText faultText(const Grammar& grammar, const Trace& trace);

/// The slots of the root that have a value to show.
std::vector<SlotId> resultsOf(const Trace& trace);

} // namespace parselens
