#pragma once

#include "core/theory/grammar/sets.h"
#include "core/theory/lr/lr0_collection.h"

namespace parselens {

/// An SLR(1) parser that records nothing and takes the first action of every conflict. What it accepts is a
/// sentence, since its reductions are a derivation. What it does not accept may still be one: only a `Chart` can
/// tell, which is much slower.
class QuickAcceptor {
public:
    /// For a grammar with too many states, it accepts nothing.
    QuickAcceptor(const Grammar& grammar, const Limits& limits);

    struct Run {
        bool accepted = false;
        std::size_t moves = 0;
    };

    /// `input` must not hold the end marker.
    Run run(Symbols input) const;

private:
    std::optional<StateId> successor(StateId state, SymbolId symbol) const;
    const Rule* reduction(StateId state, SymbolId lookahead) const;

    const Grammar& grammar_;
    Cores cores_;
    /// Unset if there are too many states.
    std::optional<Sets> sets_;
};

} // namespace parselens
