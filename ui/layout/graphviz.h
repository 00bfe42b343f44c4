#pragma once

#include "ui/layout/graph.h"

#include <optional>

namespace parselens {

/// Lays a graph out with dot. Only for the layout process: Graphviz is not thread-safe, cannot be
/// cancelled, aborts on failed assertions and changes the locale.
std::optional<GraphLayout> layOutWithGraphviz(const Graph& graph);

} // namespace parselens
