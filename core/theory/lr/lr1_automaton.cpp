#include "core/theory/lr/lr1_automaton.h"

#include "core/base/digraph.h"
#include "core/theory/lr/lookahead_flow.h"

namespace parselens {

Lr1Automaton::Lr1Automaton(const Automaton& lr0, const Limits& limits) : Automaton(lr0) {
    // What the limit on memory is charged, with the vectors' own bookkeeping.
    constexpr std::size_t wordsPerTransition = 6;
    constexpr std::size_t wordsBesideSet = 4;
    const std::size_t wordsPerSet = TerminalSet::wordsFor(grammar().terminals().size()) + wordsBesideSet;

    LookaheadFlow flow(lr0);
    std::size_t patternWords = 0;
    for (const StateId id : cores().ids()) {
        limits.checkCancelled();
        const Core& core = cores()[id];
        patternWords += core.items.slotCount() * (wordsPerSet + core.items.kernel.size() / 2);
        patternWords += core.transitions.size() * wordsPerTransition;
        limits.checkSize(patternWords);
        patterns_->add(patternOf(core, id, flow));
    }

    // The start state is S' → • S, $. The list of states grows while it is read.
    TerminalSet end = sets().noTerminals();
    end.insert(grammar().endMarker());
    states_->add(startState, {states_->intern(end)}, startState);
    for (std::size_t done = 0; done < states_->size(); ++done) {
        addSuccessors(idAt<StateId>(done));
        limits.checkStates(states_->size());
        limits.checkSize(states_->words(wordsPerSet));
    }
    labelStates();
}

Lr1Automaton::CorePattern Lr1Automaton::patternOf(const Core& core, StateId id, LookaheadFlow& flow) {
    const ItemSet& items = core.items;
    IdVector<Slot, TerminalSet> spontaneous(items.slotCount(), sets().noTerminals());
    IdVector<Slot, IdSet<Slot>> propagatedFrom(items.slotCount(), IdSet<Slot>(items.kernel.size()));
    for (const Slot slot : IdRange<Slot>(0, items.kernel.size()))
        propagatedFrom[slot].insert(slot);

    CorePattern found;
    found.firstSources.reserve(core.transitions.size() + 1);
    for (const Transition& transition : core.transitions) {
        const std::size_t kernelSize = cores()[transition.target].items.kernel.size();
        found.firstSources.push_back(found.firstSources.back() + static_cast<std::uint32_t>(kernelSize));
    }
    found.sources.resize(found.firstSources.back());
    Relation<Slot> includes(items.slotCount());
    const auto predict = [&](Slot from, Slot predicted, Symbols rest) {
        const bool restIsNullable = sets().addFirst(rest, spontaneous[predicted]);
        if (restIsNullable)
            includes[predicted].push_back(from);
    };
    const auto move = [&](Slot from, std::size_t transition, Slot to) {
        found.sources[found.firstSources[transition] + indexOf(to)] = from;
    };
    flow.visit(id, predict, move);
    closeUnder(includes, spontaneous);
    closeUnder(includes, propagatedFrom);

    for (const Slot slot : IdRange<Slot>(items.kernel.size(), items.slotCount()))
        found.closure.push_back({states_->intern(spontaneous[slot]), propagatedFrom[slot].members()});
    return found;
}

// CLOSURE: the lookaheads of every slot, from those of the kernel.
IdVector<Slot, LookaheadId> Lr1Automaton::closureOf(StateId state) {
    IdVector<Slot, LookaheadId> lookaheads;
    const std::size_t kernelSize = core(state).items.kernel.size();
    for (std::size_t item = 0; item < kernelSize; ++item)
        lookaheads.add(states_->ofKernelItem(state, item));
    TerminalSet united;
    for (const ClosureLookaheads& sources : pattern(state).closure) {
        if (sources.propagatedFrom.empty()) {
            lookaheads.add(sources.spontaneous);
        } else {
            unite(state, sources, united);
            lookaheads.add(states_->intern(united));
        }
    }
    return lookaheads;
}

// GOTO: the items that move keep their lookaheads. A kernel that no state has yet is a new state.
void Lr1Automaton::addSuccessors(StateId state) {
    const IdVector<Slot, LookaheadId> lookaheads = closureOf(state);
    const std::vector<Transition>& ofCore = core(state).transitions;
    const CorePattern& moves = pattern(state);
    Lr1States::Kernel kernel;
    for (std::size_t i = 0; i < ofCore.size(); ++i) {
        kernel.clear();
        for (const Slot source : moves.goTo(i))
            kernel.push_back(lookaheads[source]);
        if (!states_->find(ofCore[i].target, kernel))
            states_->add(ofCore[i].target, kernel, state);
    }
}

void Lr1Automaton::unite(StateId state, const ClosureLookaheads& sources, TerminalSet& into) const {
    into = states_->set(sources.spontaneous);
    for (const Slot slot : sources.propagatedFrom)
        into |= states_->set(states_->ofKernelItem(state, indexOf(slot)));
}

// Every set that a state needs was interned when its successors were added.
LookaheadId Lr1Automaton::lookaheadId(StateId state, Slot slot) const {
    const ItemSet& items = core(state).items;
    if (items.isKernel(slot))
        return states_->ofKernelItem(state, indexOf(slot));
    const ClosureLookaheads& sources = pattern(state).closure[indexOf(slot) - items.kernel.size()];
    if (sources.propagatedFrom.empty())
        return sources.spontaneous;
    TerminalSet united;
    unite(state, sources, united);
    return states_->findSet(united).value();
}

StateId Lr1Automaton::target(StateId state, std::size_t transition) const {
    const std::span<const Slot> sources = pattern(state).goTo(transition);
    Lr1States::Kernel kernel;
    kernel.reserve(sources.size());
    for (const Slot source : sources)
        kernel.push_back(lookaheadId(state, source));
    return states_->find(core(state).transitions[transition].target, kernel).value();
}

std::optional<StateId> Lr1Automaton::successor(StateId state, SymbolId symbol) const {
    const auto position = core(state).transitionOn(symbol);
    if (!position)
        return std::nullopt;
    return target(state, *position);
}

std::vector<Transition> Lr1Automaton::transitions(StateId state) const {
    std::vector<Transition> transitions = core(state).transitions;
    IdVector<Slot, LookaheadId> lookaheads;
    for (const Slot slot : IdRange<Slot>(0, core(state).items.slotCount()))
        lookaheads.add(lookaheadId(state, slot));
    const CorePattern& moves = pattern(state);
    Lr1States::Kernel kernel;
    for (std::size_t i = 0; i < transitions.size(); ++i) {
        kernel.clear();
        for (const Slot source : moves.goTo(i))
            kernel.push_back(lookaheads[source]);
        transitions[i].target = states_->find(transitions[i].target, kernel).value();
    }
    return transitions;
}

} // namespace parselens
