#include "core/lr/lr1_automaton.h"

#include "core/base/digraph.h"
#include "core/lr/lookahead_flow.h"

namespace parselens {
namespace {

template <class Kernel>
std::uint64_t hashOfState(StateId core, const Kernel& kernel) {
    std::uint64_t hash = mixHash(1, indexOf(core));
    for (const auto set : kernel)
        hash = mixHash(hash, indexOf(set));
    return hash;
}

} // namespace

Lr1Automaton::Lr1Automaton(std::shared_ptr<const Lr0Automaton> lr0, const Limits& limits)
    : Automaton(lr0->sharedSets()), lr0_(std::move(lr0)) {
    const std::size_t setWords = TerminalSet::wordsFor(grammar().terminals().size()) + 4;
    LookaheadFlow flow(*lr0_);
    std::size_t planWords = 0;
    for (const StateId core : lr0_->states()) {
        limits.checkCancelled();
        const ItemSet& items = lr0_->core(core).items;
        planWords +=
            items.slotCount() * (setWords + items.kernel.size() / 2) + lr0_->core(core).transitions.size() * 6;
        limits.checkSize(planWords);
        plans_.add(planFor(core, flow));
    }

    TerminalSet end = sets().noTerminals();
    end.insert(grammar().endMarker());
    addState(startState, {intern(end)}, startState);
    for (std::size_t next = 0; next < states_.size(); ++next) {
        expand(idAt<StateId>(next), limits);
        limits.checkSize(kernelSets_.size() + pool_.size() * setWords);
    }
}

Lr1Automaton::Plan Lr1Automaton::planFor(StateId core, LookaheadFlow& flow) {
    const ItemSet& items = lr0_->core(core).items;
    IdVector<Slot, TerminalSet> spontaneous(items.slotCount(), sets().noTerminals());
    IdVector<Slot, IdSet<Slot>> inherited(items.slotCount(), IdSet<Slot>(items.kernel.size()));
    for (const Slot slot : IdRange<Slot>(0, items.kernel.size()))
        inherited[slot].insert(slot);

    Plan plan;
    for (const Transition& transition : lr0_->core(core).transitions)
        plan.sources.emplace_back(lr0_->core(transition.target).items.kernel.size());
    Relation<Slot> includes(items.slotCount());
    flow.visit(
        core,
        [&](Slot from, Slot predicted, Symbols rest) {
            if (sets().addFirst(rest, spontaneous[predicted]))
                includes[predicted].push_back(from);
        },
        [&](Slot from, std::size_t transition, Slot to) { plan.sources[transition][indexOf(to)] = from; });
    closeUnder(includes, spontaneous);
    closeUnder(includes, inherited);

    for (const Slot slot : IdRange<Slot>(items.kernel.size(), items.slotCount()))
        plan.recipes.push_back({intern(spontaneous[slot]), inherited[slot].members()});
    return plan;
}

void Lr1Automaton::expand(StateId state, const Limits& limits) {
    const Core& from = lr0_->core(states_[state].core);
    const Plan& plan = plans_[states_[state].core];

    IdVector<Slot, SetId> lookaheads;
    for (const Slot slot : IdRange<Slot>(0, from.items.kernel.size()))
        lookaheads.add(kernelSet(state, slot));
    TerminalSet mixed;
    for (const Recipe& recipe : plan.recipes) {
        if (!recipe.inherited.empty())
            mix(state, recipe, mixed);
        lookaheads.add(recipe.inherited.empty() ? recipe.spontaneous : intern(mixed));
    }

    Kernel kernel;
    for (std::size_t i = 0; i < from.transitions.size(); ++i) {
        kernel.clear();
        for (const Slot source : plan.sources[i])
            kernel.push_back(lookaheads[source]);
        if (!findState(from.transitions[i].target, kernel))
            addState(from.transitions[i].target, kernel, state);
    }
    limits.checkStates(states_.size());
}

void Lr1Automaton::addState(StateId core, const Kernel& kernel, StateId parent) {
    stateIndex_.insert(hashOfState(core, kernel), states_.add({core, parent, kernelSets_.size()}));
    kernelSets_.insert(kernelSets_.end(), kernel.begin(), kernel.end());
}

std::optional<StateId> Lr1Automaton::findState(StateId core, const Kernel& kernel) const {
    return stateIndex_.find(hashOfState(core, kernel), [&](StateId id) {
        return states_[id].core == core &&
               std::equal(kernel.begin(), kernel.end(), &kernelSets_[states_[id].firstSet]);
    });
}

StateId Lr1Automaton::target(StateId state, std::size_t transition) const {
    Kernel kernel;
    for (const Slot source : plans_[coreId(state)].sources[transition])
        kernel.push_back(setAt(state, source));
    return findState(core(state).transitions[transition].target, kernel).value();
}

std::optional<StateId> Lr1Automaton::successor(StateId state, SymbolId symbol) const {
    const auto position = core(state).transitionOn(symbol);
    return position ? std::optional(target(state, *position)) : std::nullopt;
}

std::vector<Transition> Lr1Automaton::transitions(StateId state) const {
    std::vector<Transition> transitions = core(state).transitions;
    for (std::size_t i = 0; i < transitions.size(); ++i)
        transitions[i].target = target(state, i);
    return transitions;
}

Lr1Automaton::SetId Lr1Automaton::intern(const TerminalSet& set) {
    if (const auto known = findSet(set))
        return *known;
    const SetId added = pool_.add(set);
    poolIndex_.insert(set.hash(), added);
    return added;
}

std::optional<Lr1Automaton::SetId> Lr1Automaton::findSet(const TerminalSet& set) const {
    return poolIndex_.find(set.hash(), [&](SetId id) { return pool_[id] == set; });
}

void Lr1Automaton::mix(StateId state, const Recipe& recipe, TerminalSet& into) const {
    into = pool_[recipe.spontaneous];
    for (const Slot slot : recipe.inherited)
        into |= pool_[kernelSet(state, slot)];
}

// Every set that a state needs was interned when the state was expanded.
Lr1Automaton::SetId Lr1Automaton::setAt(StateId state, Slot slot) const {
    const ItemSet& items = core(state).items;
    if (items.isKernel(slot))
        return kernelSet(state, slot);
    TerminalSet mixed;
    mix(state, plans_[coreId(state)].recipes[indexOf(slot) - items.kernel.size()], mixed);
    return findSet(mixed).value();
}

} // namespace parselens
