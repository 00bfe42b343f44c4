#include "core/lr/automaton.h"

namespace parselens {

std::optional<std::size_t> Core::transitionOn(SymbolId symbol) const {
    if (!transitionIndex.empty()) {
        const auto found = transitionIndex.find(symbol);
        return found == transitionIndex.end() ? std::nullopt : std::optional(found->second);
    }
    for (std::size_t i = 0; i < transitions.size(); ++i)
        if (transitions[i].symbol == symbol)
            return i;
    return std::nullopt;
}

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
