#pragma once

#include "core/base/ids.h"

#include <algorithm>
#include <limits>

namespace parselens {

/// For each node, the nodes that it is related to.
template <class Id>
using Relation = IdVector<Id, std::vector<Id>>;

/// Calls `visit` with the members of each strongly connected component, after those that it points to
/// (Tarjan 1972). The stack is explicit because a grammar decides how deep the search goes.
template <class Id, class Visit>
void forEachComponent(const Relation<Id>& relation, Visit visit) {
    constexpr std::size_t finished = std::numeric_limits<std::size_t>::max();
    struct Call {
        Id node;
        std::size_t depth;
        std::size_t nextEdge;
    };
    IdVector<Id, std::size_t> lowest(relation.size(), 0);
    std::vector<Id> open;
    std::vector<Id> component;
    std::vector<Call> calls;
    const auto enter = [&](Id node) {
        open.push_back(node);
        lowest[node] = open.size();
        calls.push_back({node, open.size(), 0});
    };

    for (const Id root : relation.ids()) {
        if (lowest[root] == 0)
            enter(root);
        while (!calls.empty()) {
            Call& call = calls.back();
            if (call.nextEdge < relation[call.node].size()) {
                const Id next = relation[call.node][call.nextEdge];
                if (lowest[next] == 0) {
                    enter(next);
                } else {
                    lowest[call.node] = std::min(lowest[call.node], lowest[next]);
                    ++call.nextEdge;
                }
                continue;
            }
            if (lowest[call.node] == call.depth) {
                component.assign(open.begin() + static_cast<std::ptrdiff_t>(call.depth - 1), open.end());
                open.resize(call.depth - 1);
                for (const Id member : component)
                    lowest[member] = finished;
                visit(component);
            }
            calls.pop_back();
        }
    }
}

/// Grows `sets` to the least solution of "x includes y, so sets[x] ⊇ sets[y]", with one union an edge.
/// This is the algorithm Digraph of DeRemer and Pennello (1982).
template <class Id, class Set>
void closeUnder(const Relation<Id>& includes, IdVector<Id, Set>& sets) {
    forEachComponent(includes, [&](const std::vector<Id>& component) {
        Set& shared = sets[component.front()];
        for (const Id member : component)
            for (const Id included : includes[member])
                shared |= sets[included];
        for (std::size_t i = 1; i < component.size(); ++i)
            sets[component[i]] = shared;
    });
}

} // namespace parselens
