#pragma once

#include "core/base/id_index.h"
#include "core/lr/lr0_automaton.h"

namespace parselens {

class LookaheadFlow;

/// Knuth's canonical LR(1) collection. A state is stored as its core and one interned lookahead set a kernel
/// item. Closures and transitions are derived on demand, since they would take a hundred times the memory.
class Lr1Automaton final : public Automaton {
public:
    Lr1Automaton(std::shared_ptr<const Lr0Automaton> lr0, const Limits& limits);

    std::size_t size() const override { return states_.size(); }
    const Core& core(StateId state) const override { return lr0_->core(states_[state].core); }
    StateId coreId(StateId state) const override { return states_[state].core; }
    std::optional<StateId> successor(StateId state, SymbolId symbol) const override;
    std::vector<Transition> transitions(StateId state) const override;
    StateId parent(StateId state) const override { return states_[state].parent; }
    bool hasLookaheads() const override { return true; }
    const TerminalSet& lookahead(StateId state, Slot slot) const override { return pool_[setAt(state, slot)]; }

private:
    enum class SetId : std::uint32_t {};
    using Kernel = std::vector<SetId>;

    struct State {
        StateId core;
        StateId parent;
        std::size_t firstSet;
    };

    /// The lookaheads of a predicted nonterminal: a fixed part, and those of some kernel items.
    struct Recipe {
        SetId spontaneous;
        std::vector<Slot> inherited;
    };

    /// What all the states of one core have in common.
    struct Plan {
        std::vector<Recipe> recipes;
        /// For each transition, the slot that each kernel item of its target comes from.
        std::vector<std::vector<Slot>> sources;
    };

    Plan planFor(StateId core, LookaheadFlow& flow);
    void expand(StateId state, const Limits& limits);
    void addState(StateId core, const Kernel& kernel, StateId parent);
    std::optional<StateId> findState(StateId core, const Kernel& kernel) const;
    StateId target(StateId state, std::size_t transition) const;

    SetId intern(const TerminalSet& set);
    std::optional<SetId> findSet(const TerminalSet& set) const;
    SetId kernelSet(StateId state, Slot slot) const { return kernelSets_[states_[state].firstSet + indexOf(slot)]; }
    void mix(StateId state, const Recipe& recipe, TerminalSet& into) const;
    SetId setAt(StateId state, Slot slot) const;

    std::shared_ptr<const Lr0Automaton> lr0_;
    IdVector<StateId, Plan> plans_;
    IdVector<StateId, State> states_;
    std::vector<SetId> kernelSets_;
    IdIndex<StateId> stateIndex_;
    IdVector<SetId, TerminalSet> pool_;
    IdIndex<SetId> poolIndex_;
};

} // namespace parselens
