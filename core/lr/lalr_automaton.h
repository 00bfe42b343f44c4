#pragma once

#include "core/lr/lr0_automaton.h"

namespace parselens {

/// The LR(0) automaton with LALR(1) lookaheads on every item, computed without building LR(1) states.
class LalrAutomaton final : public Automaton {
public:
    LalrAutomaton(std::shared_ptr<const Lr0Automaton> lr0, const Limits& limits);

    std::size_t size() const override { return lr0_->size(); }
    const Core& core(StateId state) const override { return lr0_->core(state); }
    std::optional<StateId> successor(StateId state, SymbolId symbol) const override {
        return lr0_->successor(state, symbol);
    }
    StateId parent(StateId state) const override { return lr0_->parent(state); }
    bool hasLookaheads() const override { return true; }
    bool mergesLookaheads() const override { return true; }
    const TerminalSet& lookahead(StateId state, Slot slot) const override {
        return lookaheads_[place(state, slot)];
    }

private:
    /// A slot of a state, numbered through the whole automaton.
    enum class Place : std::uint32_t {};

    Place place(StateId state, Slot slot) const { return idAt<Place>(firstPlace_[state] + indexOf(slot)); }

    std::shared_ptr<const Lr0Automaton> lr0_;
    IdVector<StateId, std::size_t> firstPlace_;
    IdVector<Place, TerminalSet> lookaheads_;
};

} // namespace parselens
