#pragma once

#include "core/grammar/sets.h"
#include "core/lr/closure.h"

#include <map>

namespace parselens {

struct Transition {
    SymbolId symbol{};
    StateId target{};
};

/// An item with its dot at the end.
struct Completion {
    RuleId rule{};
    Slot slot{};
};

/// An LR(0) state: all that a state of any method has, but for its lookaheads.
struct Core {
    ItemSet items;
    /// In the order in which their symbols first follow a dot.
    std::vector<Transition> transitions{};
    /// By rule.
    std::vector<Completion> completions{};
    /// Unset for the start state.
    std::optional<SymbolId> enteredOn{};

    /// Where each symbol is in `transitions`. Filled only if they are too many to search.
    std::map<SymbolId, std::size_t> transitionIndex{};

    /// A position in `transitions`.
    std::optional<std::size_t> transitionOn(SymbolId symbol) const;
    bool accepts() const { return !completions.empty() && completions.front().rule == Grammar::startRule; }
};

struct StateItem {
    Item item;
    Slot slot{};
    bool kernel = false;
};

/// The one shape of every LR construction: each state is an LR(0) core with a lookahead set a slot.
class Automaton {
public:
    static constexpr StateId startState{0};

    Automaton(const Automaton&) = delete;
    Automaton& operator=(const Automaton&) = delete;
    virtual ~Automaton() = default;

    const Sets& sets() const { return *sets_; }
    const std::shared_ptr<const Sets>& sharedSets() const { return sets_; }
    const Grammar& grammar() const { return sets_->grammar(); }

    virtual std::size_t size() const = 0;
    IdRange<StateId> states() const { return {0, size()}; }

    virtual const Core& core(StateId state) const = 0;
    /// The number of the LR(0) state with the same core.
    virtual StateId coreId(StateId state) const { return state; }
    virtual std::optional<StateId> successor(StateId state, SymbolId symbol) const = 0;
    virtual std::vector<Transition> transitions(StateId state) const { return core(state).transitions; }
    /// The state that first reached this one, breadth first. The start state is its own parent.
    virtual StateId parent(StateId state) const = 0;

    virtual bool hasLookaheads() const = 0;
    /// Whether a state has the lookaheads of all the ways into it together.
    virtual bool mergesLookaheads() const { return false; }
    virtual const TerminalSet& lookahead(StateId state, Slot slot) const = 0;

    std::vector<StateItem> items(StateId state) const;
    /// A shortest way from the start state, which is not itself listed.
    std::vector<Transition> pathTo(StateId state) const;

protected:
    explicit Automaton(std::shared_ptr<const Sets> sets) : sets_(std::move(sets)) {}

private:
    std::shared_ptr<const Sets> sets_;
};

} // namespace parselens
