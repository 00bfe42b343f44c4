#pragma once

#include <cstddef>
#include <vector>

namespace parselens {

struct WeightedEdge {
    std::size_t to;
    std::size_t weight;
};

/// For each node, the edges that leave it.
using WeightedGraph = std::vector<std::vector<WeightedEdge>>;

struct ShortestPaths {
    struct Arrival {
        std::size_t from = 0;
        /// Among the edges that leave `from`.
        std::size_t edge = 0;
    };

    std::vector<std::size_t> distances;
    std::vector<Arrival> arrivals;
};

/// Dijkstra's algorithm. A node that is not nearer than `beyond` keeps that as its distance.
ShortestPaths shortestPaths(const WeightedGraph& graph, std::size_t source, std::size_t beyond);

} // namespace parselens
