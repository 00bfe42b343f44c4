#pragma once

#include "core/theory/grammar/action.h"
#include "core/theory/grammar/grammar.h"

namespace parselens {

/// How precedence decided between a cell's shift and one of its reductions.
struct Settlement {
    enum class Winner { Shift, Reduce, Neither };

    RuleId rule{};
    Winner winner = Winner::Neither;
    LevelId ruleLevel{};
    LevelId terminalLevel{};
};

/// The shift or accept comes first, then the reductions by rule.
inline bool comesFirstInCell(Action a, Action b) {
    const auto rank = [](Action action) { return action.is(Action::Kind::Reduce) ? indexOf(action.rule()) : 0; };
    return rank(a) < rank(b);
}

/// An entry of ACTION. Its lists are ordered by `comesFirstInCell`.
struct Cell {
    /// What stands after precedence.
    std::vector<Action> actions{};
    std::vector<Action> overruled{};
    std::vector<Settlement> settlements{};

    /// All that the cell held before precedence.
    std::vector<Action> candidates() const;
    bool isConflict() const { return actions.size() > 1; }
    /// Accept counts as a shift.
    bool isShiftReduce() const { return isConflict() && !actions.front().is(Action::Kind::Reduce); }
    /// Whether %nonassoc took away the shift and a reduction. Nothing is settled after that.
    bool isNonassociative() const {
        return !settlements.empty() && settlements.back().winner == Settlement::Winner::Neither;
    }
    /// As Bison counts them: each reduction after the first is one.
    std::size_t reduceReduceCount() const {
        const std::size_t reductions = isShiftReduce() ? actions.size() - 1 : actions.size();
        return reductions > 1 ? reductions - 1 : 0;
    }
};

/// Applies yacc's precedence rules: the shift meets each reduction in turn, for as long as it stands.
/// %nonassoc empties the cell, unless two other reductions remain in conflict.
Cell settle(const Grammar& grammar, SymbolId terminal, std::vector<Action> candidates);

} // namespace parselens
