#pragma once

#include "core/describe/sheet.h"

namespace parselens {

/// Whether two or three tokens of lookahead do what one does not.
struct DeeperVerdict {
    /// The least k that leaves no conflict, or 0.
    std::size_t k = 0;
    /// The largest k that was seen to leave a conflict. Less than 3 if the grammar was too large to go on.
    std::size_t failsUpTo = 1;
    /// The proof, if k is not 0. LL(k) has no item sets.
    SheetPtr itemSets{};
    SheetPtr table{};
};

DeeperVerdict tryDeeperLr(const AnalysisPtr& analysis, const Limits& limits);
DeeperVerdict tryDeeperLl(const AnalysisPtr& analysis, const Limits& limits);

} // namespace parselens
