#include "core/lr/automaton.h"

namespace parselens {

std::vector<StateItem> Automaton::items(StateId state) const {
    const ItemSet& set = core(state).items;
    std::vector<StateItem> list;
    set.forEachItem(grammar(), [&](Item item, Slot slot) { list.push_back({item, slot, set.isKernel(slot)}); });
    return list;
}

std::vector<Transition> Automaton::pathTo(StateId state) const {
    std::vector<Transition> path;
    for (; state != startState; state = parent(state))
        path.push_back({*core(state).enteredOn, state});
    std::reverse(path.begin(), path.end());
    return path;
}

} // namespace parselens
