#pragma once

#include "core/describe/sheet.h"
#include "core/parse/trace.h"

namespace parselens {

using TracePtr = std::shared_ptr<const Trace>;

/// A row a step: stack, symbols, input and action for LR; matched, stack, input and action for LL(1).
/// A list of more than `mostShown` entries loses its far end to an ellipsis.
SheetPtr traceSheet(AnalysisPtr analysis, TracePtr trace, std::size_t mostShown);

/// The kind of conflict at which a step chose, if it did.
CellMark markOf(const Trace& trace, std::size_t step);

/// As it was typed.
StyledText tokenText(const Grammar& grammar, const Token& token);

/// The terminal, and after it the spelling if that stands for it: `id count`.
StyledText tokenAsRead(const Grammar& grammar, const Token& token);

/// How many frames at the top of the stack the step's action takes off.
std::size_t handleLength(const Grammar& grammar, const Step& step);

} // namespace parselens
