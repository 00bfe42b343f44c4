#include "core/base/shortest_paths.h"

#include <queue>

namespace parselens {

ShortestPaths shortestPaths(const WeightedGraph& graph, std::size_t source, std::size_t beyond) {
    ShortestPaths paths{std::vector<std::size_t>(graph.size(), beyond),
                        std::vector<ShortestPaths::Arrival>(graph.size())};
    using Reached = std::pair<std::size_t, std::size_t>;
    std::priority_queue<Reached, std::vector<Reached>, std::greater<>> queue;
    queue.emplace(paths.distances[source] = 0, source);
    while (!queue.empty()) {
        const auto [distance, node] = queue.top();
        queue.pop();
        for (std::size_t i = 0; distance == paths.distances[node] && i < graph[node].size(); ++i) {
            const WeightedEdge edge = graph[node][i];
            if (distance + edge.weight < paths.distances[edge.to]) {
                paths.arrivals[edge.to] = {node, i};
                queue.emplace(paths.distances[edge.to] = distance + edge.weight, edge.to);
            }
        }
    }
    return paths;
}

} // namespace parselens
