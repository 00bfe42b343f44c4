#include "core/teach/conflicts/state_item_graph.h"

#include "core/base/shortest_paths.h"
#include "core/theory/lr/lookahead_flow.h"

namespace parselens {
namespace {

class BottomUpItemGraph final : public StateItemGraph {
public:
    BottomUpItemGraph(const Automaton& automaton, const Automaton& lr0, const ShortestYields& yields)
        : automaton_(automaton), lr0_(lr0), before_(automaton.size()) {
        findPredecessors();
        measureOutsides(yields);
    }

    std::span<const StateId> before(StateId state) const override { return before_[state]; }

    // They are the kernel of the state after the nonterminal, with the dots moved back.
    const std::vector<Item>& predictors(StateId state, SymbolId nonterminal) override {
        const StateId core = automaton_.coreId(state);
        const auto [known, added] =
            predictors_.try_emplace(indexOf(core) * lr0_.grammar().symbolCount() + indexOf(nonterminal));
        if (!added)
            return known->second;
        if (const auto target = lr0_.successor(core, nonterminal))
            for (const Item item : lr0_.core(*target).items.kernel)
                known->second.push_back({item.rule, item.dot - 1});
        return known->second;
    }

    std::size_t outside(StateId state, Item item) const override {
        return outsides_[placeOf(automaton_.coreId(state), slotIn(state, item))];
    }

    bool mayFollow(StateId state, Item item, SymbolId terminal) const override {
        return automaton_.lookahead(state, slotIn(state, item)).contains(terminal);
    }

private:
    Slot slotIn(StateId state, Item item) const {
        return automaton_.core(state).items.slotOf(lr0_.grammar(), item).value();
    }
    std::size_t placeOf(StateId core, Slot slot) const { return firstPlace_[core] + indexOf(slot); }

    void findPredecessors() {
        // All ways into an LR(1) state bring the same lookaheads, so in a huge automaton one will do.
        constexpr std::size_t mostStates = 20'000;
        const bool parentsOnly = !automaton_.mergesLookaheads() && automaton_.size() > mostStates;
        for (const StateId state : automaton_.states()) {
            if (!parentsOnly) {
                for (const Transition& transition : automaton_.transitions(state))
                    before_[transition.target].push_back(state);
            } else if (state != Automaton::startState) {
                before_[state] = {automaton_.parent(state)};
            }
        }
    }

    /// Shortest paths from the start item, where an edge weighs the tokens that it puts outside the item.
    void measureOutsides(const ShortestYields& yields) {
        std::size_t places = 0;
        for (const StateId core : lr0_.states()) {
            firstPlace_.add(places);
            places += lr0_.core(core).items.slotCount();
        }
        WeightedGraph graph(places);
        LookaheadFlow flow(lr0_);
        for (const StateId core : lr0_.states()) {
            const std::vector<Transition>& transitions = lr0_.core(core).transitions;
            // Each rule gives an edge, and a list of keywords has hundreds of rules in hundreds of states.
            const ItemSet& items = lr0_.core(core).items;
            for (std::size_t i = 0; i < items.predicted.size(); ++i)
                graph[placeOf(core, items.predictedSlot(i))].reserve(
                    lr0_.grammar().rulesOf(items.predicted[i]).size());
            flow.visit(
                core,
                [&](Slot from, Slot predicted, Symbols rest) {
                    graph[placeOf(core, from)].push_back({placeOf(core, predicted), yields.length(rest)});
                },
                [&](Slot from, std::size_t transition, Slot to) {
                    graph[placeOf(core, from)].push_back({placeOf(transitions[transition].target, to),
                                                          yields.length(transitions[transition].symbol)});
                });
        }
        outsides_ = shortestPaths(graph, 0, ShortestYields::none).distances;
    }

    const Automaton& automaton_;
    const Automaton& lr0_;
    IdVector<StateId, std::vector<StateId>> before_;
    IdVector<StateId, std::size_t> firstPlace_;
    std::vector<std::size_t> outsides_;
    std::unordered_map<std::size_t, std::vector<Item>> predictors_;
};

class StackItemGraph final : public StateItemGraph {
public:
    StackItemGraph(StateItemGraph& whole, std::vector<StateId> stack) : whole_(whole), stack_(std::move(stack)) {
        for (std::size_t place = 0; place < stack_.size(); ++place)
            places_.push_back(idAt<StateId>(place));
    }

    std::span<const StateId> before(StateId place) const override {
        if (indexOf(place) == 0)
            return {};
        return std::span(places_).subspan(indexOf(place) - 1, 1);
    }
    const std::vector<Item>& predictors(StateId place, SymbolId nonterminal) override {
        return whole_.predictors(stateAt(place), nonterminal);
    }
    std::size_t outside(StateId place, Item item) const override { return whole_.outside(stateAt(place), item); }
    bool mayFollow(StateId place, Item item, SymbolId terminal) const override {
        return whole_.mayFollow(stateAt(place), item, terminal);
    }

private:
    StateId stateAt(StateId place) const { return stack_[indexOf(place)]; }

    StateItemGraph& whole_;
    std::vector<StateId> stack_;
    std::vector<StateId> places_;
};

class TopDownItemGraph final : public StateItemGraph {
public:
    TopDownItemGraph(const Sets& sets, const ShortestYields& yields)
        : sets_(sets), yields_(yields), uses_(sets.grammar().symbolCount()) {
        const Grammar& grammar = sets.grammar();
        WeightedGraph graph(grammar.symbolCount());
        for (const RuleId id : grammar.rules()) {
            const Rule& rule = grammar.rule(id);
            const std::size_t length = yields.length(rule.body);
            if (!sets.reachable(rule.head) || length >= ShortestYields::huge)
                continue;
            for (Item item{id, 0}; !grammar.rest(item).empty(); item = item.advanced()) {
                const SymbolId symbol = grammar.rest(item).front();
                uses_[symbol].push_back(item);
                graph[indexOf(rule.head)].push_back({indexOf(symbol), length - yields.length(symbol)});
            }
        }
        outsides_ =
            shortestPaths(graph, indexOf(grammar.rule(Grammar::startRule).head), ShortestYields::none).distances;
    }

    std::span<const StateId> before(StateId /*state*/) const override { return {&Automaton::startState, 1}; }
    const std::vector<Item>& predictors(StateId /*state*/, SymbolId nonterminal) override {
        return uses_[nonterminal];
    }

    std::size_t outside(StateId /*state*/, Item item) const override {
        const Rule& rule = sets_.grammar().rule(item.rule);
        return outsides_[indexOf(rule.head)] + yields_.length(Symbols(rule.body).first(item.dot));
    }

    bool mayFollow(StateId /*state*/, Item item, SymbolId terminal) const override {
        return sets_.follow(sets_.grammar().rule(item.rule).head).contains(terminal);
    }

private:
    const Sets& sets_;
    const ShortestYields& yields_;
    IdVector<SymbolId, std::vector<Item>> uses_;
    std::vector<std::size_t> outsides_;
};

} // namespace

std::unique_ptr<StateItemGraph> bottomUpItemGraph(const Automaton& automaton, const Automaton& lr0,
                                                  const ShortestYields& yields) {
    return std::make_unique<BottomUpItemGraph>(automaton, lr0, yields);
}

std::unique_ptr<StateItemGraph> stackItemGraph(StateItemGraph& whole, std::vector<StateId> stack) {
    return std::make_unique<StackItemGraph>(whole, std::move(stack));
}

std::unique_ptr<StateItemGraph> topDownItemGraph(const Sets& sets, const ShortestYields& yields) {
    return std::make_unique<TopDownItemGraph>(sets, yields);
}

} // namespace parselens
