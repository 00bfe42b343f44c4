#pragma once

#include "core/teach/compare/classification.h"
#include "core/text/sheets/sheet.h"

#include <functional>

namespace parselens {

/// A table which shows that a grammar is LR(k) or LL(k), for a k above 1.
struct Proof {
    std::string title;
    SheetPtr sheet;
    /// How to read it.
    StyledText reading;
    /// Why a cell holds what it does. Its states are those of no method, so it has no links.
    std::function<StyledText(SheetPosition)> reasonAt;
};

inline constexpr std::size_t mostProofs = 3;

/// The LR(k) item sets, the LR(k) table and the LL(k) table, as far as the grammar has them.
std::vector<Proof> proofsOf(const Classification& found);

} // namespace parselens
