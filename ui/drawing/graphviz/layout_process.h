#pragma once

#include "core/base/limits.h"
#include "ui/drawing/layout/graph.h"

#include <QProcess>

#include <chrono>
#include <optional>

namespace parselens {

/// Graphviz in a child process, good for one graph. It starts at once, and loads while the graph is being measured.
class LayoutProcess {
public:
    LayoutProcess();
    ~LayoutProcess();
    Q_DISABLE_COPY_MOVE(LayoutProcess)

    /// Waits for the child, so this belongs on a worker thread. Nothing if the child fails, dies or misses the
    /// deadline. Throws Cancelled.
    std::optional<GraphLayout> layOut(const Graph& graph, std::chrono::milliseconds deadline, const Limits& limits);

private:
    QProcess child_;
};

} // namespace parselens
