#pragma once

#include "core/theory/parse/chart.h"
#include "core/theory/parse/trace.h"

#include <array>

namespace parselens {

/// The parse trees of an input, counted and numbered without being written out.
///
/// A node of the chart has the sum, over its ways, of the product of the counts of a way's two parts. Under
/// S → S S | a, on a a a, the last item S → S S • has two ways:
///
///     (a a) (a)    1 × 1 trees    number 0
///     (a) (a a)    1 × 1 trees    number 1
///
/// A tree is found from its number by going back down: the number picks a way, and what is left of it is divided
/// between the way's parts. A cycle, as under S → S | a, makes the count infinite. It is then taken level by level,
/// where level n allows n turns round a cycle: a has one tree at level 0, two at level 1, and so on.
class AllTrees {
public:
    /// Counts stop growing here.
    static constexpr std::uint64_t countless = 1'000'000'000'000'000'000;

    /// Throws LimitReached if the chart grows too large.
    AllTrees(const Grammar& grammar, std::span<const Token> tokens, const Limits& limits = {});

    /// A nonterminal derives itself within some tree.
    bool isInfinite() const { return infinite_; }
    /// Of infinitely many, how many are numbered.
    std::uint64_t count() const { return chart_.root() ? levels_.back()[*chart_.root()] : 0; }

    /// The moves with which the method builds a tree. Unset if that tree is too large to write out.
    std::optional<Script> script(std::uint64_t index, Method method) const;

private:
    using Counts = IdVector<Chart::Id, std::uint64_t>;

    /// Tree number `index` among those of `node` that go round a cycle at most `level` times on any path.
    struct Part {
        Chart::Id node;
        std::size_t level;
        std::uint64_t index;
    };

    /// Finds the cycles, and returns the nodes with each after its parts, as far as cycles allow.
    std::vector<Chart::Id> orderNodes(Chart::Id root);
    void addLevel(const std::vector<Chart::Id>& order);
    /// The level at which `child` is counted; unset if there is none left.
    std::optional<std::size_t> levelOf(Chart::Id child, Chart::Id parent, std::size_t level) const;
    std::uint64_t countOf(std::optional<Chart::Id> child, Chart::Id parent, std::size_t level) const;
    /// The two halves of the tree that `part` numbers.
    std::array<std::optional<Part>, 2> split(Part part) const;

    Chart chart_;
    /// Nodes on a cycle share a number.
    IdVector<Chart::Id, std::uint32_t> components_;
    std::vector<Counts> levels_;
    bool infinite_ = false;
};

} // namespace parselens
