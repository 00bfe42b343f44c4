#include "core/lr/lalr_automaton.h"

#include "core/base/digraph.h"
#include "core/lr/lookahead_flow.h"

namespace parselens {

// DeRemer and Pennello (1982). Their Follow(p, A) is the slot of A's closure items in p, and their Read(p, A)
// is FIRST of what follows A in p's items. `includes` and `lookback` lead along a rule's whole body; here they
// are walked one item at a time, so one Digraph pass gives the lookaheads of every item, not only the complete.
LalrAutomaton::LalrAutomaton(std::shared_ptr<const Lr0Automaton> lr0, const Limits& limits)
    : Automaton(lr0->sharedSets()), lr0_(std::move(lr0)) {
    std::size_t places = 0;
    for (const StateId state : lr0_->states()) {
        firstPlace_.add(places);
        places += lr0_->core(state).items.slotCount();
    }
    constexpr std::size_t bookkeepingWords = 8;
    limits.checkSize(places * (TerminalSet::wordsFor(grammar().terminals().size()) + bookkeepingWords));

    lookaheads_ = IdVector<Place, TerminalSet>(places, sets().noTerminals());
    lookaheads_[place(startState, Slot{0})].insert(grammar().endMarker());
    Relation<Place> includes(places);
    LookaheadFlow flow(*lr0_);
    for (const StateId state : lr0_->states()) {
        limits.checkCancelled();
        const std::vector<Transition>& transitions = lr0_->core(state).transitions;
        flow.visit(
            state,
            [&](Slot from, Slot predicted, Symbols rest) {
                if (sets().addFirst(rest, lookaheads_[place(state, predicted)]))
                    includes[place(state, predicted)].push_back(place(state, from));
            },
            [&](Slot from, std::size_t transition, Slot to) {
                includes[place(transitions[transition].target, to)].push_back(place(state, from));
            });
    }
    closeUnder(includes, lookaheads_);
}

} // namespace parselens
