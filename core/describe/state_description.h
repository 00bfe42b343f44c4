#pragma once

#include "core/describe/sheet.h"

namespace parselens {

struct ItemLine {
    ItemRef ref;
    /// With its lookaheads.
    StyledText text;
    bool kernel = false;
    /// The worst conflict that the item has a part in.
    CellMark mark = CellMark::None;
};

/// A state as cards, pictures and listings show it.
struct StateDescription {
    StateId state{};
    bool accepts = false;
    CellMark mark = CellMark::None;
    std::vector<ItemLine> items{};
    /// Items left out for brevity.
    std::size_t hiddenItems = 0;
};

struct StateDetail {

    std::size_t mostClosureItems = SIZE_MAX;
    std::size_t mostKernelItems = SIZE_MAX;
    std::size_t mostLookaheadLetters = SIZE_MAX;
    /// Items in a conflict are shown beyond the other limits, up to this many.
    std::size_t mostConflictItems = 6;
};

StateDescription describeState(const LrTable& table, StateId state, const StateDetail& detail = {});

/// The items that ask for one action of a cell.
std::vector<Item> itemsBehind(const LrTable& table, LrCellRef cell, Action action);

} // namespace parselens
