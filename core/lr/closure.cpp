#include "core/lr/closure.h"

#include "core/base/id_set.h"

namespace parselens {

std::optional<Slot> ItemSet::slotOf(const Grammar& grammar, Item item) const {
    if (std::binary_search(kernel.begin(), kernel.end(), item))
        return kernelSlot(item);
    const auto found = item.dot > 0 ? predicted.end()
                                    : std::find(predicted.begin(), predicted.end(), grammar.rule(item.rule).head);
    if (found == predicted.end())
        return std::nullopt;
    return predictedSlot(static_cast<std::size_t>(found - predicted.begin()));
}

ItemSet closure(const Grammar& grammar, std::vector<Item> kernel) {
    std::vector<SymbolId> predicted;
    IdSet<SymbolId> seen;
    const auto predictAfterDot = [&](Item item) {
        const Symbols rest = grammar.rest(item);
        if (rest.empty() || grammar.isTerminal(rest.front()) || seen.contains(rest.front()))
            return;
        if (predicted.empty()) // Most states never need the set.
            seen = IdSet<SymbolId>(grammar.symbolCount());
        seen.insert(rest.front());
        predicted.push_back(rest.front());
    };

    for (const Item item : kernel)
        predictAfterDot(item);
    for (std::size_t done = 0; done < predicted.size();)
        for (const RuleId rule : grammar.rulesOf(predicted[done++]))
            predictAfterDot({rule, 0});
    return {std::move(kernel), std::move(predicted)};
}

} // namespace parselens
