#pragma once

#include "core/base/ids.h"
#include "core/base/limits.h"
#include "core/theory/grammar/action.h"

#include <span>

namespace parselens {

class LrTable;

/// What the parser would use but for precedence, and now cannot, whatever the input and whichever action it takes
/// at a conflict. Both lists are in ascending order.
struct CutOff {
    std::vector<StateId> states;
    /// Never reduced.
    std::vector<RuleId> rules;
};

/// An action that precedence took out of a cell.
struct OverruledAction {
    StateId state{};
    SymbolId terminal{};
    Action action;
};

/// Beyond this nothing is sought: the two million LR(1) states of PostgreSQL would take longer to walk than to
/// make.
inline constexpr std::size_t mostStatesForCutOff = Limits::defaultMaxStates;

/// All that it lists is certainly cut off. It does not tell apart the places in which a nonterminal is reduced, so
/// it can miss what is cut off only in one of them. `overruled` is in the order of the states.
CutOff findCutOff(const LrTable& table, std::span<const OverruledAction> overruled, const Limits& limits);

} // namespace parselens
