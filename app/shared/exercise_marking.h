#pragma once

#include "app/shared/arguments.h"
#include "core/teach/assignments/marked_file.h"

namespace parselens {

/// Marks the answer files for the exercises on a grammar: each under the methods that it calls for.
std::vector<MarkedFile> markExercises(const AnalysisPtr& analysis, const Arguments& arguments);

} // namespace parselens
