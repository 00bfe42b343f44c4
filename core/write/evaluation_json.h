#pragma once

#include "core/theory/analysis/analysis.h"
#include "core/theory/parse/trace.h"

namespace parselens {

/// Of a run that has values.
std::string evaluationJson(const Analysis& analysis, const Trace& trace);

} // namespace parselens
