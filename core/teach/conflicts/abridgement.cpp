#include "core/teach/conflicts/abridgement.h"

#include <set>

namespace parselens {
namespace {

/// A node's rule, and the tokens that it spans.
using Signature = std::tuple<std::optional<RuleId>, std::size_t, std::size_t>;

IdVector<NodeId, Signature> signaturesOf(const Trace& trace) {
    IdVector<NodeId, Signature> signatures(trace.forest.size());
    std::size_t tokens = 0;
    trace.forest.walk(
        *trace.root,
        [&](NodeId id) {
            signatures[id] = {trace.forest[id].rule, tokens, 0};
            if (!trace.forest[id].rule)
                ++tokens;
            return true;
        },
        [&](NodeId id) { std::get<2>(signatures[id]) = tokens; });
    return signatures;
}

/// An LR action leaves its node on top of the stack; a prediction finds it there.
NodeId pivotOf(const Example& example) {
    const Trace& trace = *example.trace;
    const bool pushes = !isTopDown(trace.method) && example.step + 1 < trace.steps.size();
    const std::size_t step = pushes ? example.step + 1 : example.step;
    return trace.frames[trace.steps[step].top].node;
}

IdSet<NodeId> nodesThatARivalLacks(const ConflictDetails& details, const Example& example) {
    const IdVector<NodeId, Signature> own = signaturesOf(*example.trace);
    IdSet<NodeId> lacking(own.size());
    for (const Example& rival : details.examples) {
        if (&rival == &example || rival.sentence() != example.sentence())
            continue;
        const IdVector<NodeId, Signature> others = signaturesOf(*rival.trace);
        const std::set<Signature> known(others.begin(), others.end());
        for (const NodeId id : own.ids())
            if (!known.contains(own[id]))
                lacking.insert(id);
    }
    return lacking;
}

} // namespace

bool isWorthAbridging(const ConflictDetails& details) {
    constexpr std::size_t mostNodes = 24;
    return std::any_of(details.examples.begin(), details.examples.end(),
                       [](const Example& example) { return example.trace->forest.size() > mostNodes; });
}

Abridgement abridge(const ConflictDetails& details, const Example& example, TreeExtent extent) {
    const bool whole = extent == TreeExtent::Whole || !isWorthAbridging(details);
    const Trace& trace = *example.trace;
    const Forest& forest = trace.forest;
    Abridgement result{
        .pivot = pivotOf(example), .root = *trace.root, .open = IdSet<NodeId>(forest.size()), .abridged = !whole};

    const IdSet<NodeId> differing = nodesThatARivalLacks(details, example);
    const auto standsOut = [&](NodeId id) {
        return id == result.pivot || forest[id].position == example.position() || differing.contains(id);
    };
    const auto openChildren = [&](NodeId id) {
        std::vector<NodeId> open;
        std::copy_if(forest.children(id).begin(), forest.children(id).end(), std::back_inserter(open),
                     [&](NodeId child) { return result.open.contains(child); });
        return open;
    };
    forest.walk(
        result.root, [](NodeId /*id*/) { return true; },
        [&](NodeId id) {
            if (whole || standsOut(id) || !openChildren(id).empty())
                result.open.insert(id);
        });

    if (whole)
        return result;

    // Down from the root for as long as all that matters lies in one child.
    while (!standsOut(result.root)) {
        const std::vector<NodeId> open = openChildren(result.root);
        if (open.size() != 1 || standsOut(open.front()))
            break;
        result.root = open.front();
    }
    return result;
}

} // namespace parselens
