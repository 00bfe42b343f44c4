#include "core/lr/lr0_automaton.h"

#include "core/base/id_index.h"

namespace parselens {
namespace {

std::uint64_t hashOfKernel(const std::vector<Item>& kernel) {
    std::uint64_t hash = 1;
    for (const Item item : kernel)
        hash = mixHash(hash, indexOf(item.rule) << 24U ^ item.dot);
    return hash;
}

void indexTransitions(Core& core) {
    constexpr std::size_t mostSearched = 2'000;
    for (std::size_t i = 0; core.transitions.size() > mostSearched && i < core.transitions.size(); ++i)
        core.transitionIndex[core.transitions[i].symbol] = i;
}

} // namespace

Lr0Automaton::Lr0Automaton(std::shared_ptr<const Sets> sets, const Limits& limits)
    : Automaton(std::move(sets)), noLookahead_(this->sets().noTerminals()) {
    const Grammar& grammar = this->grammar();
    IdIndex<StateId> byKernel;
    const auto stateWith = [&](const std::vector<Item>& kernel, StateId parent, std::optional<SymbolId> symbol) {
        const std::uint64_t hash = hashOfKernel(kernel);
        if (const auto known = byKernel.find(hash, [&](StateId id) { return cores_[id].items.kernel == kernel; }))
            return *known;
        limits.checkStates(cores_.size() + 1);
        const StateId added = cores_.add({.items = {kernel, {}}, .enteredOn = symbol});
        parents_.add(parent);
        byKernel.insert(hash, added);
        return added;
    };

    stateWith({{Grammar::startRule, 0}}, startState, std::nullopt);
    IdVector<SymbolId, std::vector<Item>> movedOver(grammar.symbolCount());
    // Most transitions of a real language move over a keyword, into a state of one item that has just begun.
    IdVector<RuleId, std::optional<StateId>> begunAlone(grammar.rules().size());
    std::vector<Transition> transitions;
    std::size_t itemCount = 0;
    for (std::size_t next = 0; next < cores_.size(); ++next) {
        const auto state = idAt<StateId>(next);
        Core core{.items = closure(grammar, cores_[state].items.kernel), .enteredOn = cores_[state].enteredOn};

        // GOTO, for all symbols at once: move the dot over the symbol that follows it.
        core.items.forEachItem(grammar, [&](Item item, Slot slot) {
            ++itemCount;
            const Symbols rest = grammar.rest(item);
            if (rest.empty()) {
                core.completions.push_back({item.rule, slot});
                return;
            }
            if (movedOver[rest.front()].empty())
                transitions.push_back({.symbol = rest.front()});
            movedOver[rest.front()].push_back(item.advanced());
        });
        for (Transition& transition : transitions) {
            std::vector<Item>& kernel = movedOver[transition.symbol];
            if (kernel.size() == 1 && kernel.front().dot == 1) {
                std::optional<StateId>& known = begunAlone[kernel.front().rule];
                known = transition.target = known ? *known : stateWith(kernel, state, transition.symbol);
            } else {
                std::sort(kernel.begin(), kernel.end());
                transition.target = stateWith(kernel, state, transition.symbol);
            }
            kernel.clear();
        }
        core.transitions = transitions;
        transitions.clear();
        indexTransitions(core);

        std::sort(core.completions.begin(), core.completions.end(),
                  [](const Completion& a, const Completion& b) { return a.rule < b.rule; });
        cores_[state] = std::move(core);
        limits.checkCancelled();
        limits.checkSize(itemCount * 2);
    }
}

std::optional<StateId> Lr0Automaton::successor(StateId state, SymbolId symbol) const {
    const auto position = cores_[state].transitionOn(symbol);
    return position ? std::optional(cores_[state].transitions[*position].target) : std::nullopt;
}

} // namespace parselens
