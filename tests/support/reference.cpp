#include "tests/support/reference.h"

#include <algorithm>

namespace parselens::test {
namespace {

template <class Set>
bool absorb(Set& into, const Set& more) {
    const std::size_t before = into.size();
    into.insert(more.begin(), more.end());
    return into.size() != before;
}

} // namespace

Reference::Reference(const Grammar& grammar) : grammar_(grammar) {
    computeSets();
    lalr_ = lr0_ = collect(false);
    lr1_ = collect(true);
    for (State& merged : lalr_)
        for (const State& state : lr1_)
            for (const Item item : state.order == merged.order ? state.order : std::vector<Item>())
                absorb(merged.lookaheads[item], state.lookaheads.at(item));
}

Reference::Terminals Reference::firstOf(Symbols symbols, const Terminals& then) const {
    Terminals found;
    for (const SymbolId symbol : symbols) {
        absorb(found, first.at(symbol));
        if (!nullable.contains(symbol))
            return found;
    }
    absorb(found, then);
    return found;
}

void Reference::computeSets() {
    for (const SymbolId symbol : IdRange<SymbolId>(0, grammar_.symbolCount())) {
        first[symbol] = grammar_.isTerminal(symbol) ? Terminals{symbol} : Terminals();
        follow[symbol] = {};
    }
    std::set<SymbolId> reached{grammar_.rule(Grammar::startRule).head};
    follow[*reached.begin()] = {grammar_.endMarker()};
    for (bool changed = true; std::exchange(changed, false);) {
        for (const RuleId id : grammar_.rules()) {
            const Rule& rule = grammar_.rule(id);
            if (std::all_of(rule.body.begin(), rule.body.end(), [&](SymbolId s) { return nullable.contains(s); }))
                changed |= nullable.insert(rule.head).second;
            changed |= absorb(first[rule.head], firstOf(rule.body, {}));
            for (std::size_t i = 0; i < rule.body.size() && reached.contains(rule.head); ++i) {
                changed |= reached.insert(rule.body[i]).second;
                changed |=
                    absorb(follow[rule.body[i]], firstOf(Symbols(rule.body).subspan(i + 1), follow[rule.head]));
            }
        }
    }
}

Reference::State Reference::close(const std::map<Item, Terminals>& kernel, bool withLookaheads) const {
    State state{{}, kernel, {}};
    for (const auto& entry : kernel)
        state.order.push_back(entry.first);
    for (bool changed = true; std::exchange(changed, false);) {
        for (std::size_t i = 0; i < state.order.size(); ++i) {
            const Item item = state.order[i];
            const Symbols rest = grammar_.rest(item);
            for (const RuleId rule : rest.empty() ? std::vector<RuleId>() : grammar_.rulesOf(rest.front())) {
                if (state.lookaheads.try_emplace({rule, 0}).second)
                    state.order.push_back({rule, 0});
                if (withLookaheads)
                    changed |=
                        absorb(state.lookaheads[{rule, 0}], firstOf(rest.subspan(1), state.lookaheads[item]));
            }
        }
    }
    return state;
}

std::vector<Reference::State> Reference::collect(bool withLookaheads) const {
    std::vector<std::map<Item, Terminals>> kernels(1);
    kernels[0][{Grammar::startRule, 0}] = withLookaheads ? Terminals{grammar_.endMarker()} : Terminals();
    std::vector<State> states;
    while (states.size() < kernels.size()) {
        State state = close(kernels[states.size()], withLookaheads);
        for (const Item leader : state.order) {
            if (grammar_.rest(leader).empty())
                continue;
            const SymbolId symbol = grammar_.rest(leader).front();
            std::map<Item, Terminals> moved;
            for (const Item item : state.order)
                if (!grammar_.rest(item).empty() && grammar_.rest(item).front() == symbol)
                    moved[item.advanced()] = state.lookaheads[item];
            state.moves[symbol] =
                static_cast<std::size_t>(std::find(kernels.begin(), kernels.end(), moved) - kernels.begin());
            if (state.moves[symbol] == kernels.size())
                kernels.push_back(moved);
        }
        states.push_back(state);
    }
    return states;
}

std::vector<Action> Reference::actions(Method method, std::size_t state, SymbolId terminal) const {
    const State& at = states(method)[state];
    std::vector<Action> found;
    if (at.moves.contains(terminal))
        found.push_back(Action::shift(idAt<StateId>(at.moves.at(terminal))));
    for (const auto& [item, lookaheads] : at.lookaheads) {
        if (!grammar_.rest(item).empty())
            continue;
        if (item.rule == Grammar::startRule && terminal == grammar_.endMarker())
            found.push_back(Action::accept());
        else if (item.rule != Grammar::startRule &&
                 (method == Method::Lr0 ||
                  (method == Method::Slr ? follow.at(grammar_.rule(item.rule).head) : lookaheads)
                      .contains(terminal)))
            found.push_back(Action::reduce(item.rule));
    }
    return found;
}

std::vector<RuleId> Reference::predictions(SymbolId nonterminal, SymbolId terminal) const {
    std::vector<RuleId> rules;
    for (const RuleId rule : grammar_.rulesOf(nonterminal))
        if (firstOf(grammar_.rule(rule).body, follow.at(nonterminal)).contains(terminal))
            rules.push_back(rule);
    return rules;
}

std::set<std::vector<SymbolId>> sentencesUpTo(const Grammar& grammar, std::size_t length) {
    using Strings = std::set<std::vector<SymbolId>>;
    std::map<SymbolId, Strings> derived;
    for (const SymbolId terminal : grammar.terminals())
        derived[terminal] = {{terminal}};
    for (bool changed = true; std::exchange(changed, false);) {
        for (const RuleId rule : grammar.rules()) {
            Strings prefixes{{}};
            for (const SymbolId symbol : grammar.rule(rule).body) {
                for (const std::vector<SymbolId>& prefix : std::exchange(prefixes, {})) {
                    for (std::vector<SymbolId> joined : derived[symbol]) {
                        joined.insert(joined.begin(), prefix.begin(), prefix.end());
                        if (joined.size() <= length)
                            prefixes.insert(joined);
                    }
                }
            }
            changed |= absorb(derived[grammar.rule(rule).head], prefixes);
        }
    }
    return derived[grammar.start()];
}

} // namespace parselens::test
