#include "core/theory/parse/all_trees.h"

#include "core/base/digraph.h"

#include <variant>

namespace parselens {
namespace {

std::uint64_t cappedProduct(std::uint64_t a, std::uint64_t b) {
    return a != 0 && b > AllTrees::countless / a ? AllTrees::countless : a * b;
}

/// Only the nodes in some tree of the whole input point to their parts.
Relation<Chart::Id> partsUnder(const Chart& chart, Chart::Id root) {
    Relation<Chart::Id> parts(chart.nodes().size());
    std::vector pending{root};
    while (!pending.empty()) {
        const Chart::Id node = pending.back();
        pending.pop_back();
        if (!parts[node].empty())
            continue;
        for (const Chart::Way& way : chart.nodes()[node].ways)
            for (const std::optional<Chart::Id>& part : {way.before, way.symbol})
                if (part)
                    parts[node].push_back(*part);
        pending.insert(pending.end(), parts[node].begin(), parts[node].end());
    }
    return parts;
}

} // namespace

AllTrees::AllTrees(const Grammar& grammar, std::span<const Token> tokens, const Limits& limits)
    : chart_(grammar, tokens, limits), components_(chart_.nodes().size()) {
    // Of infinitely many trees, about this many are numbered.
    constexpr std::uint64_t enoughOfInfinity = 20;
    if (!chart_.root())
        return;
    const std::vector<Chart::Id> order = orderNodes(*chart_.root());
    do {
        limits.checkCancelled();
        addLevel(order);
    } while (infinite_ && count() < enoughOfInfinity && levels_.size() < enoughOfInfinity);
}

std::vector<Chart::Id> AllTrees::orderNodes(Chart::Id root) {
    const Relation<Chart::Id> parts = partsUnder(chart_, root);
    std::vector<Chart::Id> order;
    forEachComponent(parts, [&](std::vector<Chart::Id> members) {
        infinite_ = infinite_ || members.size() > 1;
        std::sort(members.begin(), members.end());
        for (const Chart::Id member : members)
            components_[member] = static_cast<std::uint32_t>(order.size());
        order.insert(order.end(), members.begin(), members.end());
    });
    return order;
}

std::optional<std::size_t> AllTrees::levelOf(Chart::Id child, Chart::Id parent, std::size_t level) const {
    // Every cycle has an edge to a later node, so that edge counts as the turn.
    const bool goesRound = child > parent && components_[child] == components_[parent];
    if (!goesRound)
        return level;
    if (level == 0)
        return std::nullopt;
    return level - 1;
}

std::uint64_t AllTrees::countOf(std::optional<Chart::Id> child, Chart::Id parent, std::size_t level) const {
    if (!child)
        return 1;
    const auto own = levelOf(*child, parent, level);
    return own ? levels_[*own][*child] : 0;
}

void AllTrees::addLevel(const std::vector<Chart::Id>& order) {
    const std::size_t level = levels_.size();
    Counts& counts = levels_.emplace_back(chart_.nodes().size(), 0);
    for (const Chart::Id node : order) {
        const std::vector<Chart::Way>& ways = chart_.nodes()[node].ways;
        std::uint64_t sum = ways.empty() ? 1 : 0;
        for (const Chart::Way& way : ways) {
            const std::uint64_t trees =
                cappedProduct(countOf(way.before, node, level), countOf(way.symbol, node, level));
            sum = std::min(countless, sum + trees);
        }
        counts[node] = sum;
    }
}

std::array<std::optional<AllTrees::Part>, 2> AllTrees::split(Part part) const {
    const auto partFor = [&](std::optional<Chart::Id> child, std::uint64_t index) {
        return child ? std::optional(Part{*child, levelOf(*child, part.node, part.level).value(), index})
                     : std::nullopt;
    };
    for (const Chart::Way& way : chart_.nodes()[part.node].ways) {
        const std::uint64_t symbols = countOf(way.symbol, part.node, part.level);
        const std::uint64_t trees = cappedProduct(countOf(way.before, part.node, part.level), symbols);
        if (part.index < trees && symbols > 0)
            return {partFor(way.before, part.index / symbols), partFor(way.symbol, part.index % symbols)};
        part.index -= trees;
    }
    return {};
}

std::optional<Script> AllTrees::script(std::uint64_t index, Method method) const {
    constexpr std::size_t mostMoves = 1'000'000;
    Script script;
    using Move = Script::value_type;
    constexpr Move readToken = std::nullopt;
    // A task is a part to write out, or else a move. The last one is done first.
    using Task = std::variant<Part, Move>;
    std::vector<Task> tasks{Part{chart_.root().value(), levels_.size() - 1, index}};
    while (!tasks.empty()) {
        if (script.size() + tasks.size() > mostMoves)
            return std::nullopt;
        const Task task = tasks.back();
        tasks.pop_back();
        const Part* part = std::get_if<Part>(&task);
        if (!part) {
            script.push_back(std::get<Move>(task));
            continue;
        }
        const auto [before, symbol] = split(*part);
        if (!before)
            continue;
        const RuleId rule = chart_.nodes()[before->node].item->rule;
        // A nonterminal is predicted before the moves of its body, or reduced after them.
        if (chart_.nodes()[part->node].item)
            tasks.push_back(symbol ? Task(*symbol) : Task(readToken));
        else if (isTopDown(method))
            script.emplace_back(rule);
        else if (rule != Grammar::startRule)
            tasks.emplace_back(Move(rule));
        tasks.emplace_back(*before);
    }
    script.push_back(readToken); // The end marker.
    return script;
}

} // namespace parselens
