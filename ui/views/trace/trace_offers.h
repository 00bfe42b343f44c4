#pragma once

#include "ui/export/exporter.h"

namespace parselens {

/// What can be exported of a parse, as it is shown.
std::vector<Exportable> traceOffers(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                                    TraceAids aids);

} // namespace parselens
