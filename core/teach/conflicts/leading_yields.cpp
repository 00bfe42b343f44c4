#include "core/teach/conflicts/leading_yields.h"

namespace parselens {

Beginnings::Beginnings(const Grammar& grammar, const ShortestYields& yields)
    : graph(grammar.symbolCount()), items(grammar.symbolCount()) {
    for (const RuleId id : grammar.rules()) {
        const Rule& rule = grammar.rule(id);
        const std::size_t length = yields.length(rule.body);
        if (length >= ShortestYields::huge)
            continue;
        for (Item item{id, 0}; !grammar.rest(item).empty(); item = item.advanced()) {
            const SymbolId symbol = grammar.rest(item).front();
            graph[indexOf(symbol)].push_back({indexOf(rule.head), length - yields.length(symbol)});
            items[indexOf(symbol)].push_back(item);
            if (yields.length(symbol) > 0)
                break;
        }
    }
}

LeadingYields::LeadingYields(const Beginnings& beginnings, const ShortestYields& yields, SymbolId terminal)
    : yields_(yields), terminal_(terminal) {
    ShortestPaths paths = shortestPaths(beginnings.graph, indexOf(terminal), ShortestYields::none);
    lengths_ = std::move(paths.distances);
    for (std::size_t symbol = 0; symbol < lengths_.size(); ++symbol) {
        const bool expands = lengths_[symbol] < ShortestYields::none && symbol != indexOf(terminal);
        via_.add(expands ? beginnings.items[paths.arrivals[symbol].from][paths.arrivals[symbol].edge] : Item());
    }
}

LeadingYields::Lead LeadingYields::lead(Symbols symbols) const {
    Lead best;
    const std::size_t total = yields_.length(symbols);
    if (total >= ShortestYields::huge)
        return best;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        const std::size_t length = 1 + lengths_[indexOf(symbols[i])] + total - yields_.length(symbols[i]);
        if (length < best.length)
            best = {i, length};
        if (yields_.length(symbols[i]) > 0)
            break;
    }
    return best;
}

} // namespace parselens
