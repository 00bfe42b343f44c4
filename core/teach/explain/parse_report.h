#pragma once

#include "core/text/reports/report.h"

namespace parselens {

Report parseReport(const AnalysisPtr& analysis, const TracePtr& trace, Steps steps,
                   TraceNotation notation = TraceNotation::Symbols);

/// Of a run with values: the annotated tree, unless it is large, the class of the actions, and what they give.
Report evaluationReport(const AnalysisPtr& analysis, const TracePtr& trace, Arrows arrows);

} // namespace parselens
