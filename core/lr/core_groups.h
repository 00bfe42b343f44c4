#pragma once

#include "core/lr/automaton.h"

namespace parselens {

/// For each LR(0) state, the LR(1) states that have it as their core: those that LALR(1) merges.
class CoreGroups {
public:
    explicit CoreGroups(const Automaton& lr1);

    IdRange<StateId> cores() const { return members_.ids(); }
    /// In ascending order, and never empty.
    const std::vector<StateId>& of(StateId core) const { return members_[core]; }

private:
    IdVector<StateId, std::vector<StateId>> members_;
};

} // namespace parselens
