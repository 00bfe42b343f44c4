#include "ui/drawing/trees/tree_picture.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/theory/attributes/evaluation.h"

namespace parselens {

TreePicture::TreePicture(AnalysisPtr analysis, TracePtr trace, Purpose purpose, qreal room)
    : analysis_(std::move(analysis)), trace_(std::move(trace)), topDown_(isTopDown(trace_->method)),
      purpose_(purpose), boxOfNode_(trace_->forest.size(), 0), boxOfToken_(trace_->tokens.size(), 0) {
    const std::size_t last = trace_->steps.size() - 1;
    for (const FrameId frame : trace_->stackAt(topDown_ ? 0 : last))
        if (frame != Trace::bottom)
            addTree(trace_->frames[frame].node);
    if (!topDown_ && (purpose == Purpose::Stepping || !trace_->accepted()))
        addUnread(trace_->steps[last].position, trace_->tokens.size());
    place(room);
}

TreePicture::TreePicture(AnalysisPtr analysis, const Example& example, Abridgement part)
    : analysis_(std::move(analysis)), trace_(example.trace), topDown_(false), part_(std::move(part)),
      lookahead_(example.position()), boxOfNode_(trace_->forest.size(), 0), boxOfToken_(trace_->tokens.size(), 0) {
    addTree(part_->root);
    if (lookahead_ + 1 == trace_->tokens.size())
        addUnread(lookahead_, lookahead_ + 1);
    place(anyHeight);
}

void TreePicture::addUnread(std::size_t firstToken, std::size_t lastToken) {
    for (std::size_t token = firstToken; token < lastToken; ++token) {
        boxOfToken_[token] = static_cast<std::uint32_t>(boxes_.size());
        boxes_.push_back(
            {.node = std::nullopt, .end = boxOfToken_[token] + 1, .token = static_cast<std::uint32_t>(token)});
    }
}

/// An abridged tree leaves out the middle of a chain of unit rules, such as the T of E → T → F → id.
bool TreePicture::isLeftOut(NodeId id, std::uint32_t parent) const {
    if (!part_ || !part_->abridged || parent == noParent)
        return false;
    const Forest& forest = trace_->forest;
    if (forest[*boxes_[parent].node].childCount != 1 || forest[id].childCount != 1)
        return false;
    const NodeId child = forest.children(id).front();
    return forest[child].rule && id != part_->pivot && child != part_->pivot && isOpen(child);
}

void TreePicture::addTree(NodeId root) {
    const Forest& forest = trace_->forest;
    std::uint32_t parent = noParent;
    bool belowGap = false;
    const auto enter = [&](NodeId id) {
        if (isLeftOut(id, parent)) {
            belowGap = true;
            return true;
        }
        const Forest::Node& node = forest[id];
        const auto index = static_cast<std::uint32_t>(boxes_.size());
        boxes_.push_back({.node = id, .parent = parent, .token = node.position, .belowGap = belowGap});
        parent = index;
        belowGap = false;
        boxOfNode_[id] = index;
        if (node.position != Forest::never)
            boxOfToken_[node.position] = index;
        const bool hasEpsilonLeaf = node.rule && node.childCount == 0 && isOpen(id);
        if (hasEpsilonLeaf)
            boxes_.push_back({.node = std::nullopt, .parent = index, .end = index + 2});
        return isOpen(id);
    };
    const auto leave = [&](NodeId id) {
        const bool wasLeftOut = boxes_[parent].node != id;
        if (wasLeftOut)
            return;
        boxes_[parent].end = static_cast<std::uint32_t>(boxes_.size());
        parent = boxes_[parent].parent;
    };
    forest.walk(root, enter, leave);
}

bool TreePicture::isAssumed(const Box& box) const {
    const Forest::Node* node = box.node ? &trace_->forest[*box.node] : nullptr;
    return node && !node->rule && node->position == Forest::never && node->settledAt != Forest::never;
}

StyledText TreePicture::symbolLabelOf(const Box& box) const {
    const Grammar& grammar = analysis_->grammar();
    if (isAssumed(box))
        return PrettyPrinter(grammar)
            .symbol(trace_->forest[*box.node].symbol)
            .append({message("assumed"), Role::Error});
    if (box.token == Forest::never)
        return box.node ? PrettyPrinter(grammar).symbol(trace_->forest[*box.node].symbol)
                        : PrettyPrinter(grammar).epsilon();
    return tokenAsRead(grammar, trace_->tokens[box.token]);
}

void TreePicture::measureBoxes() {
    const auto measure = [&](const Box& box) {
        constexpr qreal narrowest = nodeHeight + 5;
        constexpr qreal padding = 12;
        return static_cast<float>(std::max(narrowest, TextLayout(labelOf(box, afterAllSteps)).width() + padding));
    };
    // Most labels are just a symbol, which is measured once.
    IdVector<SymbolId, float> symbolWidths(analysis_->grammar().symbolCount(), 0);
    for (std::size_t i = boxes_.size(); i-- > 0;) {
        Box& box = boxes_[i];
        const bool justSymbol = box.node && !isAssumed(box) &&
                                (!trace_->values || trace_->values->slotsOf(*box.node).size() == 0) &&
                                (box.token == Forest::never || trace_->tokens[box.token].spelling.empty());
        if (!justSymbol) {
            box.width = measure(box);
            continue;
        }
        float& known = symbolWidths[trace_->forest[*box.node].symbol];
        if (known == 0)
            known = measure(box);
        box.width = known;
    }
}

std::vector<float> TreePicture::sizeColumns() {
    std::vector<float> childrenWidths(boxes_.size(), 0);
    for (std::size_t i = boxes_.size(); i-- > 0;) {
        Box& box = boxes_[i];
        box.columnWidth = std::max(childrenWidths[i], box.width + nodeGap);
        if (box.parent != noParent)
            childrenWidths[box.parent] += box.columnWidth;
    }
    return childrenWidths;
}

double TreePicture::placeColumns(const std::vector<float>& childrenWidths) {
    double nextRootLeft = 0;
    std::vector<double> nextChildLeft(boxes_.size());
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        Box& box = boxes_[i];
        double& left = box.parent == noParent ? nextRootLeft : nextChildLeft[box.parent];
        box.columnLeft = static_cast<float>(left);
        nextChildLeft[i] = left + (box.columnWidth - childrenWidths[i]) / 2;
        left += box.columnWidth;
    }
    return nextRootLeft;
}

void TreePicture::centreOverChildren() {
    for (std::size_t i = boxes_.size(); i-- > 0;) {
        Box& box = boxes_[i];
        std::vector<float> children;
        for (std::size_t child = i + 1; child < box.end; child = boxes_[child].end)
            children.push_back(boxes_[child].x);
        float middle = box.columnLeft + box.columnWidth / 2;
        if (!children.empty())
            middle = (children[(children.size() - 1) / 2] + children[children.size() / 2]) / 2;
        // A wide label must still stay inside its column.
        const float half = (box.width + nodeGap) / 2;
        box.x = std::max(box.columnLeft + half, std::min(middle, box.columnLeft + box.columnWidth - half));
    }
}

std::uint32_t TreePicture::assignRows() {
    std::uint32_t rows = 0;
    if (topDown_) {
        for (Box& box : boxes_) {
            box.row = box.parent == noParent ? 0 : boxes_[box.parent].row + 1;
            rows = std::max(rows, box.row + 1);
        }
        return rows;
    }
    // Heights above the input first, which are then turned over.
    for (std::size_t i = boxes_.size(); i-- > 0;) {
        const Box& box = boxes_[i];
        if (box.parent != noParent)
            boxes_[box.parent].row = std::max(boxes_[box.parent].row, box.row + 1);
        rows = std::max(rows, box.row + 1);
    }
    for (Box& box : boxes_)
        box.row = rows - 1 - box.row;
    return rows;
}

void TreePicture::place(qreal room) {
    measureBoxes();
    const double width = placeColumns(sizeColumns());
    centreOverChildren();
    const std::uint32_t rows = assignRows();
    // A wide, low tree has height to spare, and steeper edges are easier to follow.
    constexpr double heightPerWidth = 0.28;
    constexpr double mostRowPitch = 58;
    rowPitch_ = std::clamp(std::min(width * heightPerWidth, room) / rows, rowPitch_, mostRowPitch);
    // Arrows need room between the rows, and may arch under the last.
    constexpr double rowPitchForArrows = 40;
    constexpr double archHeight = 12;
    const bool hasValues = trace_->values && (trace_->values->setsAttributes() || trace_->values->fault());
    if (hasValues)
        rowPitch_ = std::max(rowPitch_, rowPitchForArrows + (topDown_ ? archHeight : 0));
    bounds_ = {0, 0, width, (rows - 1) * rowPitch_ + nodeHeight + (hasValues ? archHeight : 0)};
}

QRectF TreePicture::rectOf(const Box& box) const {
    return {box.x - box.width / 2, box.row * rowPitch_, box.width, nodeHeight};
}

QList<QPointF> TreePicture::edgeOf(const Box& box) const {
    const QRectF parent = rectOf(boxes_[box.parent]);
    const QPointF from(parent.center().x() +
                           std::clamp((box.x - parent.center().x()) / 4, -parent.width() / 3, parent.width() / 3),
                       parent.bottom());
    const QPointF knee(box.x, parent.top() + rowPitch_);
    if (box.row == boxes_[box.parent].row + 1)
        return {from, from, knee, knee};
    // Into the child's own column within one row, then straight down.
    const QPointF bend = knee + QPointF(0, 14);
    const QPointF to(box.x, rectOf(box).top());
    return {from, (from + knee * 2) / 3, knee, bend, bend, to, to};
}

Diagram TreePicture::diagram(std::size_t step, Arrows arrows) const {
    const std::vector<NodeId> handle = step == afterAllSteps ? std::vector<NodeId>() : handleAt(step);
    Diagram diagram{.tree = true};
    std::vector<std::size_t> nodeOfBox(boxes_.size());
    for (std::size_t i = 0; i < boxes_.size(); ++i) {
        const Box& box = boxes_[i];
        const Phase phase = phaseOf(box, step);
        if (phase == Phase::Absent)
            continue;
        nodeOfBox[i] = diagram.nodes.size();
        if (box.parent != noParent && phaseOf(boxes_[box.parent], step) == Phase::Present) {
            const bool dashed = box.belowGap || isAssumed(boxes_[box.parent]);
            diagram.edges.push_back({.from = nodeOfBox[box.parent],
                                     .to = nodeOfBox[i],
                                     .curve = edgeOf(box),
                                     .look = dashed ? Diagram::Look::Dashed : Diagram::Look::Plain});
        }
        Diagram::Node node{'n' + std::to_string(i), rectOf(box), {{labelOf(box, step)}}};
        if (!box.node && box.token == Forest::never)
            node.look = Diagram::Look::Bare;
        else if (box.node && std::binary_search(handle.begin(), handle.end(), *box.node))
            node.look = Diagram::Look::Handle;
        else if (phase == Phase::Pending || isAssumed(box))
            node.look = Diagram::Look::Pending;
        diagram.nodes.push_back(std::move(node));
    }
    for (const Box& box : boxes_) {
        for (Diagram::Edge arrow : arrowsInto(box, step, arrows, {})) {
            arrow.from = nodeOfBox[arrow.from];
            arrow.to = nodeOfBox[arrow.to];
            diagram.edges.push_back(std::move(arrow));
        }
    }
    if (part_) {
        const QRectF next = rectOf(boxes_[boxOfToken_[lookahead_]]);
        diagram.nodes.push_back({.name = "conflict",
                                 .rect = {next.left() - nodeGap, next.top(), nodeGap, nodeHeight},
                                 .rows = {{{"•", Role::Dot}}},
                                 .look = Diagram::Look::Bare});
    }
    return diagram;
}

} // namespace parselens
