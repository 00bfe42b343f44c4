#pragma once

#include "core/conflicts/classification.h"
#include "core/describe/comparison.h"
#include "core/describe/lockstep.h"
#include "core/describe/merges.h"
#include "core/describe/report.h"

namespace parselens {

/// `lockstep` may be null.
Report compareReport(const std::shared_ptr<const Comparison>& comparison, const Classification& classification,
                     const std::shared_ptr<const LockstepSheet>& lockstep);

} // namespace parselens
