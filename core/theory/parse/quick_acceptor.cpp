#include "core/theory/parse/quick_acceptor.h"

namespace parselens {

QuickAcceptor::QuickAcceptor(const Grammar& grammar, const Limits& limits) : grammar_(grammar) {
    // Building more would take longer than it saves.
    constexpr std::size_t mostStates = 1'000;
    try {
        cores_ = lr0Collection(grammar, {.maxStates = mostStates, .progress = limits.progress});
    } catch (const LimitReached&) {
        return;
    }
    sets_.emplace(std::make_shared<const Grammar>(grammar));
}

std::optional<StateId> QuickAcceptor::successor(StateId state, SymbolId symbol) const {
    const std::optional<std::size_t> position = cores_[state].transitionOn(symbol);
    return position ? std::optional(cores_[state].transitions[*position].target) : std::nullopt;
}

const Rule* QuickAcceptor::reduction(StateId state, SymbolId lookahead) const {
    for (const Completion completion : cores_[state].completions) {
        const Rule& rule = grammar_.rule(completion.rule);
        if (sets_->follow(rule.head).contains(lookahead))
            return &rule;
    }
    return nullptr;
}

QuickAcceptor::Run QuickAcceptor::run(Symbols input) const {
    // A grammar with a cycle could reduce for ever.
    constexpr std::size_t mostMovesPerToken = 30;
    const std::size_t mostMoves = sets_ ? mostMovesPerToken * (input.size() + 1) : 0;
    std::vector<StateId> stack{StateId{0}};
    std::size_t moves = 0;
    while (moves < mostMoves) {
        ++moves;
        if (const auto target = input.empty() ? std::nullopt : successor(stack.back(), input.front())) {
            stack.push_back(*target);
            input = input.subspan(1);
            continue;
        }
        const Rule* rule = reduction(stack.back(), input.empty() ? grammar_.endMarker() : input.front());
        if (!rule)
            break;
        stack.resize(stack.size() - rule->body.size());
        if (rule->head == grammar_.start() && stack.size() == 1 && input.empty())
            return {.accepted = true, .moves = moves};
        const std::optional<StateId> target = successor(stack.back(), rule->head);
        if (!target)
            break;
        stack.push_back(*target);
    }
    return {.accepted = false, .moves = moves};
}

} // namespace parselens
