#include "ui/drawing/trees/tree_picture.h"

#include "ui/kit/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace parselens {
namespace {

void paintDependency(QPainter& painter, const Diagram::Edge& arrow) {
    constexpr qreal headLength = 7;
    constexpr qreal headAngle = 25;
    const QColor ink = colours().inkOf(Diagram::inkOfArrow(arrow.look).value());
    const QList<QPointF>& points = arrow.curve;
    QPainterPath curve(points[0]);
    curve.cubicTo(points[1], points[2], points[3]);
    painter.strokePath(curve, QPen(ink, 1.4));
    QLineF side(points[3], curve.pointAtPercent(curve.percentAtLength(std::max(0.0, curve.length() - headLength))));
    side.setLength(headLength);
    QPolygonF head{points[3]};
    for (const qreal turn : {headAngle, -2 * headAngle}) {
        side.setAngle(side.angle() + turn);
        head << side.p2();
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(ink);
    painter.drawPolygon(head);
}

} // namespace

TreePicture::Phase TreePicture::phaseOf(const Box& box, std::size_t step) const {
    const auto settled = [&](const Box& which) {
        return which.node && trace_->forest[*which.node].settledAt < step;
    };
    const bool hasParent = box.parent != noParent && settled(boxes_[box.parent]);
    if (settled(box) || (!box.node && hasParent))
        return Phase::Present;
    const bool awaited = topDown_ ? hasParent || box.parent == noParent : box.token != Forest::never;
    return awaited ? Phase::Pending : Phase::Absent;
}

QRectF TreePicture::focusAt(std::size_t step) const {
    if (part_)
        return rectOf(boxes_[boxOfNode_[part_->pivot]]) | rectOf(boxes_[boxOfToken_[lookahead_]]);
    const Step& at = trace_->steps[step];
    const bool readsOn = !topDown_ && (at.top == Trace::bottom || at.action.is(Action::Kind::Shift) ||
                                       at.action.is(Action::Kind::Error));
    const std::uint32_t acting = readsOn ? boxOfToken_[at.position] : boxOfNode_[trace_->frames[at.top].node];
    QRectF focus = rectOf(boxes_[acting]).adjusted(-20, -rowPitch_, 20, rowPitch_);
    if (topDown_ || !at.action.is(Action::Kind::Reduce))
        return focus;
    // The rest of the handle too, but not what is so far off that the camera would leave the parser's place.
    constexpr QSizeF largestFocus(640, 260);
    for (const FrameId frame : trace_->stackAt(step, handleLength(analysis_->grammar(), at))) {
        const QRectF wider = focus | rectOf(boxes_[boxOfNode_[trace_->frames[frame].node]]);
        if (wider.width() <= largestFocus.width() && wider.height() <= largestFocus.height())
            focus = wider;
    }
    return focus;
}

template <class Visit>
void TreePicture::forEachIn(const QRectF& area, Visit visit) const {
    for (std::size_t i = 0; i < boxes_.size();) {
        const Box& box = boxes_[i];
        visit(box);
        const bool outside = box.columnLeft > area.right() || box.columnLeft + box.columnWidth < area.left();
        i = outside ? box.end : i + 1;
    }
}

void TreePicture::paintEdge(QPainter& painter, const Box& box) const {
    const QList<QPointF> points = edgeOf(box);
    QPainterPath edge(points.front());
    for (qsizetype i = 1; i < points.size(); i += 3)
        edge.cubicTo(points[i], points[i + 1], points[i + 2]);
    if (isAssumed(boxes_[box.parent]))
        painter.strokePath(edge, QPen(colours().error, 1.2, Qt::DashLine));
    else if (box.belowGap)
        painter.strokePath(edge, QPen(colours().edge, 2, Qt::DotLine));
    else
        painter.strokePath(edge, QPen(colours().edge, 1.2));
}

void TreePicture::paintConflictPoint(QPainter& painter) const {
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().error);
    painter.drawEllipse(*conflictPoint(), 4, 4);
}

void TreePicture::paintNode(QPainter& painter, const Box& box, Phase phase, Mark mark,
                            const Spotlight& spotlight) const {
    const bool isEpsilon = !box.node && box.token == Forest::never;
    if (isEpsilon)
        return;
    const Palette& palette = colours();
    const bool ofSelectedRule = box.node && phase == Phase::Present && spotlight.marks.rule &&
                                trace_->forest[*box.node].rule == spotlight.marks.rule;
    if (mark == Mark::InHandle) {
        painter.setPen(QPen(palette.lookahead, 1.6));
        painter.setBrush(palette.handle);
    } else if (mark == Mark::Refused) {
        painter.setPen(QPen(palette.error, 1.6));
        painter.setBrush(palette.shiftReduce);
    } else if (isAssumed(box)) {
        painter.setPen(QPen(palette.error, 1.2, Qt::DashLine));
        painter.setBrush(palette.shiftReduce);
    } else if (ofSelectedRule) {
        painter.setPen(QPen(palette.accent, 1.6));
        painter.setBrush(palette.accentSoft);
    } else if (phase == Phase::Pending) {
        painter.setPen(QPen(palette.faint, 1, Qt::DashLine));
        painter.setBrush(palette.surface);
    } else {
        painter.setPen(QPen(palette.faint, 1));
        painter.setBrush(palette.closure);
    }
    const bool leaf = !box.node || analysis_->grammar().isTerminal(trace_->forest[*box.node].symbol);
    const qreal radius = leaf ? 4 : nodeHeight / 2;
    painter.drawRoundedRect(rectOf(box), radius, radius);
}

std::vector<NodeId> TreePicture::handleAt(std::size_t step) const {
    if (part_)
        return {part_->pivot};
    std::vector<NodeId> handle;
    for (const FrameId frame : trace_->stackAt(step, handleLength(analysis_->grammar(), trace_->steps[step])))
        handle.push_back(trace_->frames[frame].node);
    std::sort(handle.begin(), handle.end());
    return handle;
}

bool TreePicture::isRefused(const Box& box, std::size_t step) const {
    const bool rejects = trace_->outcome == Outcome::Rejected && step + 1 == trace_->steps.size();
    return rejects && !topDown_ && box.token == trace_->steps.back().position;
}

void TreePicture::paint(QPainter& painter, const QRectF& exposed, std::size_t step, const Spotlight& spotlight,
                        qreal zoom, StepPart part, Arrows arrows) const {
    // Seen from very far, a huge forest would take seconds to paint and show nothing.
    constexpr int mostPainted = 20'000;
    constexpr qreal legibleZoom = 0.25;
    const std::vector<NodeId> handle = part == StepPart::Action ? handleAt(step) : std::vector<NodeId>();
    if (part_)
        paintConflictPoint(painter);

    int painted = 0;
    forEachIn(exposed, [&](const Box& box) {
        const Phase phase = phaseOf(box, step);
        if (phase == Phase::Absent || painted > mostPainted)
            return;
        if (box.parent != noParent && phaseOf(boxes_[box.parent], step) == Phase::Present &&
            (rectOf(box) | rectOf(boxes_[box.parent])).intersects(exposed)) {
            paintEdge(painter, box);
            ++painted;
        }
        if (rectOf(box).intersects(exposed)) {
            Mark mark = Mark::None;
            if (box.node && std::binary_search(handle.begin(), handle.end(), *box.node))
                mark = Mark::InHandle;
            else if (part == StepPart::Action && isRefused(box, step))
                mark = Mark::Refused;
            paintNode(painter, box, phase, mark, spotlight);
            if (zoom > legibleZoom)
                TextLayout(labelOf(box, step)).paintCentred(painter, rectOf(box).center(), spotlight);
            ++painted;
        }
    });
    if (!trace_->values || zoom <= legibleZoom)
        return;
    forEachIn(exposed, [&](const Box& box) {
        if (rectOf(box).intersects(exposed.adjusted(0, -exposed.height(), 0, exposed.height())))
            for (const Diagram::Edge& arrow : arrowsInto(box, step, arrows, spotlight.subject))
                paintDependency(painter, arrow);
    });
}

Subject TreePicture::subjectAt(QPointF point, std::size_t step) const {
    Subject subject;
    forEachIn({point, point}, [&](const Box& box) {
        if (!box.node || !rectOf(box).contains(point) || phaseOf(box, step) == Phase::Absent)
            return;
        const Forest::Node& node = trace_->forest[*box.node];
        subject = node.rule && phaseOf(box, step) == Phase::Present ? Subject(*node.rule) : Subject(node.symbol);
        const TextLayout label(labelOf(box, step));
        const QPointF origin = rectOf(box).center() - QPointF(label.width(), label.height()) / 2;
        if (const Subject link = label.linkAt(point - origin); std::holds_alternative<SlotId>(link))
            subject = link;
    });
    return subject;
}

std::vector<std::pair<std::string, QRectF>> TreePicture::outlineAt(std::size_t step, std::size_t most) const {
    std::vector<std::pair<std::string, QRectF>> lines;
    for (std::size_t i = 0; i < std::min(most, boxes_.size()); ++i) {
        const Box& box = boxes_[i];
        const Phase phase = phaseOf(box, step);
        if (phase == Phase::Absent)
            continue;
        StyledText children;
        if (phase == Phase::Present)
            for (std::size_t child = i + 1; child < box.end; child = boxes_[child].end)
                children.append(symbolLabelOf(boxes_[child]));
        const StyledText line = children.empty()
                                    ? labelOf(box, step)
                                    : phrase("%1, with the children %2", {labelOf(box, step), children});
        lines.emplace_back(line.plain(), rectOf(box));
    }
    return lines;
}

} // namespace parselens
