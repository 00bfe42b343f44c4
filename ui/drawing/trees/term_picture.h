#pragma once

#include "core/text/reports/diagram.h"
#include "core/theory/parse/trace.h"

class QPainter;

namespace parselens {

/// The syntax trees that a run's actions build, with every node in its final place. As in a parse tree, each
/// subtree has a column of its own.
class TermPicture {
public:
    static constexpr std::size_t mostNodes = 3'000;

    /// Null if the run builds no tree, or more than `mostNodes` nodes.
    static std::shared_ptr<const TermPicture> of(const Trace& trace);

    QRectF bounds() const { return bounds_; }
    /// The node that was made last.
    QRectF focusAt(std::size_t step) const;
    void paint(QPainter& painter, std::size_t step) const;
    Diagram diagram(std::size_t step) const;
    /// The value whose root is there.
    Subject subjectAt(QPointF point, std::size_t step) const;

    struct Node {
        StyledText label;
        std::optional<std::size_t> parent{};
        /// The first step that shows it.
        std::size_t presentFrom = 0;
        std::optional<SlotId> slot{};
        bool isLeaf = false;
        QRectF rect{};
    };

    /// Parents come before their children.
    const std::vector<Node>& nodes() const { return nodes_; }

private:
    void place();
    QList<QPointF> edgeOf(const Node& node) const;

    std::vector<Node> nodes_;
    QRectF bounds_;
};

} // namespace parselens
