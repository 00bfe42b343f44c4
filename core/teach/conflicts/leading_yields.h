#pragma once

#include "core/base/shortest_paths.h"
#include "core/theory/grammar/sentences.h"

namespace parselens {

/// From each symbol to the heads that it can begin, weighing what must come after it.
struct Beginnings {
    Beginnings(const Grammar& grammar, const ShortestYields& yields);

    WeightedGraph graph;
    /// For each edge, its rule with the dot before the symbol.
    std::vector<std::vector<Item>> items;
};

/// Like ShortestYields, for the strings that start with one given terminal. Under E → E + T | T, T → ( E ) | id,
/// the shortest E is `id`, but the shortest that starts with `(` is `( id )`, by E → • T and T → • ( E ).
class LeadingYields {
public:
    struct Lead {
        /// Which of the symbols gives the terminal; those before it vanish.
        std::size_t position = 0;
        std::size_t length = ShortestYields::none;
    };

    LeadingYields(const Beginnings& beginnings, const ShortestYields& yields, SymbolId terminal);

    SymbolId terminal() const { return terminal_; }
    Lead lead(Symbols symbols) const;
    /// The rule to expand a nonterminal by, with the dot before the symbol that leads on.
    Item via(SymbolId nonterminal) const { return via_[nonterminal]; }

private:
    const ShortestYields& yields_;
    SymbolId terminal_;
    /// For each symbol, not counting the terminal itself.
    std::vector<std::size_t> lengths_;
    IdVector<SymbolId, Item> via_;
};

} // namespace parselens
