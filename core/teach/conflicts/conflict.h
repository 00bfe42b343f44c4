#pragma once

#include "core/theory/analysis/subject.h"
#include "core/theory/parse/trace.h"

namespace parselens {

enum class Cause {
    NoLookahead,
    FollowTooWide,
    MergedStates,
    Ambiguous,
    NotLr1,
    /// Merging may be to blame, but the LR(1) automaton is too large to tell.
    Undecided,
    LeftRecursion,
    FirstFirst,
    FirstFollow,
    /// No conflict any more: precedence decided the cell.
    Settled,
};

constexpr const char* keyOf(Cause cause) {
    constexpr std::array keys{"no-lookahead", "follow-too-wide", "merged-states", "ambiguous",    "not-lr1",
                              "undecided",    "left-recursion",  "first-first",   "first-follow", "settled"};
    return keys[static_cast<std::size_t>(cause)];
}

/// A sentence that needs one action of a cell, as the accepted run that takes it.
struct Example {
    Action action;
    std::shared_ptr<const Trace> trace;
    /// Where the run takes the action.
    std::size_t step = 0;

    std::size_t position() const { return trace->steps[step].position; }
    std::vector<SymbolId> sentence() const {
        std::vector<SymbolId> symbols;
        for (const Token& token : std::span(trace->tokens).first(trace->tokens.size() - 1))
            symbols.push_back(*token.terminal);
        return symbols;
    }
    /// The states on the stack at that step, from the bottom up.
    std::vector<StateId> stack() const {
        std::vector<StateId> states;
        for (const FrameId frame : trace->stackAt(step))
            states.push_back(trace->frames[frame].state);
        return states;
    }
};

struct Conflict {
    /// An LrCellRef or an LlCellRef.
    Subject cell;
    SymbolId terminal{};
    /// For a settled cell, the overruled ones too.
    std::vector<Action> actions;
    Cause cause = Cause::NotLr1;
    /// Either empty, or two runs over one sentence that part at this cell.
    std::vector<Example> ambiguity{};
};

/// Those of the conflict's actions that another method's cell has too. Shifts are alike wherever they lead.
inline std::vector<Action> actionsAlsoIn(const Conflict& conflict, const std::vector<Action>& others) {
    std::vector<Action> common;
    std::set_intersection(conflict.actions.begin(), conflict.actions.end(), others.begin(), others.end(),
                          std::back_inserter(common), comesFirstInCell);
    return common;
}

} // namespace parselens
