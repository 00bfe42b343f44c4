#pragma once

#include "core/lr/lr0_automaton.h"

namespace parselens {

/// The two ways in which lookaheads move between slots. They depend on the cores alone, so LALR(1) and
/// LR(1) share them: the first pours all paths together, the second keeps them apart.
class LookaheadFlow {
public:
    explicit LookaheadFlow(const Lr0Automaton& lr0)
        : lr0_(lr0), predictedAt_(lr0.grammar().symbolCount()), transitionOn_(lr0.grammar().symbolCount()) {}

    /// For each item A → α • X β of the state, with `from` its slot, calls
    /// - `predict(from, slot of X's items, β)` if X is a nonterminal: they get FIRST(β), and the
    ///   lookaheads of `from` if β is nullable;
    /// - `move(from, position of the transition on X, slot of A → α X • β in its target)`.
    template <class Predict, class Move>
    void visit(StateId state, Predict predict, Move move) {
        const Grammar& grammar = lr0_.grammar();
        const Core& core = lr0_.core(state);
        for (std::size_t i = 0; i < core.items.predicted.size(); ++i)
            predictedAt_[core.items.predicted[i]] = core.items.predictedSlot(i);
        for (std::size_t i = 0; i < core.transitions.size(); ++i)
            transitionOn_[core.transitions[i].symbol] = i;

        core.items.forEachItem(grammar, [&](Item item, Slot from) {
            const Symbols rest = grammar.rest(item);
            if (rest.empty())
                return;
            if (!grammar.isTerminal(rest.front()))
                predict(from, predictedAt_[rest.front()], rest.subspan(1));
            const std::size_t position = transitionOn_[rest.front()];
            move(from, position, lr0_.core(core.transitions[position].target).items.kernelSlot(item.advanced()));
        });
    }

private:
    const Lr0Automaton& lr0_;
    IdVector<SymbolId, Slot> predictedAt_;
    IdVector<SymbolId, std::size_t> transitionOn_;
};

} // namespace parselens
