#pragma once

#include "core/teach/conflicts/abridgement.h"
#include "core/text/reports/diagram.h"
#include "core/text/sheets/trace_sheet.h"
#include "ui/kit/text/text_layout.h"

namespace parselens {

/// A forest with every node in its final place, so that nothing moves while it grows.
///
/// Each subtree gets a column of its own, so no edge can cross a node. For a a b under S → A b, A → a a, where each
/// box with its gap is 35 wide:
///
///     widths, from the leaves up    a, a and b need 35 each, A needs 70 and S 105
///     columns, from the root down   S has 0–105, A 0–70, the a's 0–35 and 35–70, and b 70–105
///     centres, from the leaves up   a leaf is in the middle of its column, and a parent over its middle child or
///                                   between its middle two: A at 35, b at 87.5, and so S at 61.25
///
/// In an LR tree a node is one row above its highest child, so b stands beside the a's. In an LL(1) tree it is one
/// row below its parent, so b stands beside A.
class TreePicture {
public:
    /// A finished tree for a file has room for long values, and leaves out the end marker of an accepted input.
    enum class Purpose { Stepping, Finished };

    static constexpr qreal anyHeight = 1e9;
    /// For `diagram`: every node that is ever drawn.
    static constexpr std::size_t afterAllSteps = SIZE_MAX;

    /// The forest of a whole run. LR trees stand on the input; an LL(1) tree hangs from its root.
    /// Rows are spread out only as far as `room` is high.
    TreePicture(AnalysisPtr analysis, TracePtr trace, Purpose purpose = Purpose::Stepping, qreal room = anyHeight);

    /// A part of a finished tree, with its point of conflict marked.
    TreePicture(AnalysisPtr analysis, const Example& example, Abridgement part);

    QRectF bounds() const { return bounds_; }
    /// Where the step acts.
    QRectF focusAt(std::size_t step) const;
    void paint(QPainter& painter, const QRectF& exposed, std::size_t step, const Spotlight& spotlight, qreal zoom,
               StepPart part = StepPart::Action, Arrows arrows = Arrows::Hidden) const;
    Diagram diagram(std::size_t step, Arrows arrows = Arrows::Hidden) const;
    /// A line for each node in sight at a step, parents first: "E, with the children E + T".
    std::vector<std::pair<std::string, QRectF>> outlineAt(std::size_t step, std::size_t most) const;
    Subject subjectAt(QPointF point, std::size_t step) const;

    /// How a node of the `diagram` looks, and from which steps on, for a page that grows the forest by itself.
    struct Life {
        /// An ε leaf is bare.
        enum class Shape { Inner, Leaf, Bare, Assumed };

        std::size_t pendingFrom = 0;
        std::size_t presentFrom = 0;
        Shape shape = Shape::Inner;
        bool belowGap = false;
    };

    Life lifeOf(std::size_t node) const;
    /// As nodes of the `diagram`.
    std::vector<std::size_t> handleNodesAt(std::size_t step) const;
    /// What a node of the `diagram` says, each time from the step at which that changes.
    std::vector<std::pair<std::size_t, StyledText>> labelsOf(std::size_t node) const;

    /// From a value to one that is computed from it. Its ends are nodes of the whole `diagram`.
    struct Dependency {
        Diagram::Edge edge;
        std::size_t shownFrom = 0;
    };

    /// Those that lead to a node's values, as its label stands at a step. A cycle's are always among them. If a
    /// value is selected, only its own are too.
    std::vector<Dependency> dependenciesOf(std::size_t node, std::size_t step, Arrows arrows,
                                           const Subject& selected = {}) const;
    /// Of an example: just before its lookahead.
    std::optional<QPointF> conflictPoint() const;

private:
    static constexpr std::uint32_t noParent = UINT32_MAX;
    static constexpr qreal nodeHeight = 21;
    static constexpr float nodeGap = 9;

    /// A node as it is drawn. They are kept in preorder, so a parent comes before its children.
    struct Box {
        /// Unset for an ε leaf, and for a token that was never shifted.
        std::optional<NodeId> node;
        std::uint32_t parent = noParent;
        /// The index after the last of its subtree.
        std::uint32_t end = 0;
        std::uint32_t token = Forest::never;
        float width = 0;
        /// The column holds its whole subtree.
        float columnLeft = 0;
        float columnWidth = 0;
        /// Of its centre.
        float x = 0;
        std::uint32_t row = 0;
        /// Nodes between it and its parent are left out.
        bool belowGap = false;
    };

    /// At a step. A pending node is predicted but not yet expanded, or a token that is still to be read.
    enum class Phase { Absent, Pending, Present };
    /// What the step's action does to a node.
    enum class Mark { None, InHandle, Refused };

    void addUnread(std::size_t firstToken, std::size_t lastToken);
    /// Whether it is drawn with its children.
    bool isOpen(NodeId id) const { return !part_ || part_->open.contains(id); }
    bool isLeftOut(NodeId id, std::uint32_t parent) const;
    void addTree(NodeId root);

    void place(qreal room);
    void measureBoxes();
    /// Returns, for each box, the width of its children's columns together.
    std::vector<float> sizeColumns();
    /// Returns the width of the whole forest.
    double placeColumns(const std::vector<float>& childrenWidths);
    void centreOverChildren();
    /// Returns how many rows there are.
    std::uint32_t assignRows();

    /// Error recovery took it as found. Its children are what recovery threw away.
    bool isAssumed(const Box& box) const;
    StyledText symbolLabelOf(const Box& box) const;
    std::size_t lettersPerValueOf(NodeId node) const;
    /// With the values that are known at the step.
    StyledText labelOf(const Box& box, std::size_t step) const;
    /// The middle of the value's place in its node's label.
    qreal anchorOf(SlotId slot, std::size_t step) const;
    /// The dependencies that are in sight at the step.
    std::vector<Diagram::Edge> arrowsInto(const Box& box, std::size_t step, Arrows arrows,
                                          const Subject& selected) const;
    QRectF rectOf(const Box& box) const;
    Phase phaseOf(const Box& box, std::size_t step) const;
    /// From its parent, as cubic segments.
    QList<QPointF> edgeOf(const Box& box) const;

    /// Sorted. For an example, the node of its conflict.
    std::vector<NodeId> handleAt(std::size_t step) const;
    /// Whether it is the token at which this step rejects the input. Only an LR forest shows unread tokens.
    bool isRefused(const Box& box, std::size_t step) const;
    void paintConflictPoint(QPainter& painter) const;
    void paintEdge(QPainter& painter, const Box& box) const;
    void paintNode(QPainter& painter, const Box& box, Phase phase, Mark mark, const Spotlight& spotlight) const;

    /// Calls `visit` for the boxes whose subtree reaches into the horizontal range of `area`.
    template <class Visit>
    void forEachIn(const QRectF& area, Visit visit) const;

    AnalysisPtr analysis_;
    TracePtr trace_;
    bool topDown_;
    Purpose purpose_ = Purpose::Stepping;
    /// For an example.
    std::optional<Abridgement> part_;
    std::size_t lookahead_ = 0;
    std::vector<Box> boxes_;
    IdVector<NodeId, std::uint32_t> boxOfNode_;
    std::vector<std::uint32_t> boxOfToken_;
    qreal rowPitch_ = 30;
    QRectF bounds_;
};

} // namespace parselens
