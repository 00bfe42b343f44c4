#pragma once

#include "core/theory/lr/automaton.h"
#include "core/theory/lr/lr1_states.h"

namespace parselens {

class LookaheadFlow;

/// Knuth's (1965) canonical LR(1) collection.
///
/// CLOSURE and GOTO treat the items of every state with one core alike, whatever their lookaheads. So they are
/// worked out once for each core, with the kernel's lookaheads left open. Under S → C C, C → c C | d:
///
///     core 0   S' → • S, x    S → • C C gets x (propagated); C → • … get { c, d } (spontaneous)
///     core 3   C → c • C, x   C → • … get x; GOTO on d takes it along to C → d •, x
///
/// A state is then a core and a value for each x. Core 3 is reached with x = { c, d } and with x = { $ }, which
/// makes the two states 3 and 6. Closure items and transitions are derived when asked for, since storing them
/// would take a hundred times the memory.
class Lr1Automaton final : public Automaton {
public:
    Lr1Automaton(const Automaton& lr0, const Limits& limits);

    std::size_t size() const override { return states_->size(); }
    StateId coreId(StateId state) const override { return states_->core(state); }
    std::optional<StateId> successor(StateId state, SymbolId symbol) const override;
    std::vector<Transition> transitions(StateId state) const override;
    StateId parent(StateId state) const override { return states_->parent(state); }
    bool hasLookaheads() const override { return true; }
    const TerminalSet& lookahead(StateId state, Slot slot) const override {
        return states_->set(lookaheadId(state, slot));
    }

private:
    /// Where the closure items of one nonterminal get their lookaheads, in the dragon book's words (section 4.7.5).
    struct ClosureLookaheads {
        LookaheadId spontaneous;
        /// Kernel items.
        std::vector<Slot> propagatedFrom;
    };

    /// CLOSURE and GOTO for all the states of one core.
    struct CorePattern {
        /// For each predicted nonterminal.
        std::vector<ClosureLookaheads> closure;
        /// The slots that the kernel items of the targets come from, one transition after another.
        std::vector<Slot> sources;
        /// Where those of each transition begin, and where the last ones end.
        std::vector<std::uint32_t> firstSources{0};

        std::span<const Slot> goTo(std::size_t transition) const {
            return std::span(sources).first(firstSources[transition + 1]).subspan(firstSources[transition]);
        }
    };

    CorePattern patternOf(const Core& core, StateId id, LookaheadFlow& flow);
    IdVector<Slot, LookaheadId> closureOf(StateId state);
    void addSuccessors(StateId state);
    void unite(StateId state, const ClosureLookaheads& sources, TerminalSet& into) const;
    LookaheadId lookaheadId(StateId state, Slot slot) const;
    StateId target(StateId state, std::size_t transition) const;
    const CorePattern& pattern(StateId state) const { return (*patterns_)[coreId(state)]; }
    std::shared_ptr<Automaton> copy() const override { return std::make_shared<Lr1Automaton>(*this); }

    // Only the constructor changes these, so copies can share them.
    std::shared_ptr<IdVector<StateId, CorePattern>> patterns_ = std::make_shared<IdVector<StateId, CorePattern>>();
    std::shared_ptr<Lr1States> states_ = std::make_shared<Lr1States>();
};

} // namespace parselens
