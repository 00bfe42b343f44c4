#pragma once

#include "core/base/limits.h"
#include "core/lr/automaton.h"

namespace parselens {

/// The canonical collection of LR(0) item sets, numbered breadth first. SLR(1) uses it unchanged.
class Lr0Automaton final : public Automaton {
public:
    Lr0Automaton(std::shared_ptr<const Sets> sets, const Limits& limits);

    std::size_t size() const override { return cores_.size(); }
    const Core& core(StateId state) const override { return cores_[state]; }
    std::optional<StateId> successor(StateId state, SymbolId symbol) const override;
    StateId parent(StateId state) const override { return parents_[state]; }
    bool hasLookaheads() const override { return false; }
    const TerminalSet& lookahead(StateId /*state*/, Slot /*slot*/) const override { return noLookahead_; }

private:
    IdVector<StateId, Core> cores_;
    IdVector<StateId, StateId> parents_;
    TerminalSet noLookahead_;
};

} // namespace parselens
