#pragma once

#include "ui/export/slides/page_slides.h"

namespace parselens {

/// The last few rows of the trace, the table with the cell that is read, and the tree so far. The code, or the
/// values of actions, take the room of the table.
PageSlides::Steps stepsOf(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                          TraceAids aids);
/// The graph so far, or the table so far beside its algorithm.
PageSlides::Steps stepsOf(const ConstructionPtr& construction, const Limits& limits);
/// A sheet that gains a row at each step, with a picture beside it if there is one.
PageSlides::Steps stepsThrough(const SheetPtr& sheet, const std::function<StyledText(std::size_t)>& narration,
                               const std::optional<Drawing>& beside = {});

/// A slide a step and nothing else. These throw ExportError if there would be too many.
Deck slidesOf(const AnalysisPtr& analysis, const TracePtr& trace, TraceAids aids = {});
Deck slidesOf(const ConstructionPtr& construction, const Limits& limits);

} // namespace parselens
