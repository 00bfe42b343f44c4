#include "ui/automaton/picture.h"

#include "core/describe/speller.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace parselens {
namespace {

void paintArrow(QPainter& painter, const QPainterPath& curve, QPointF tip, QPen pen) {
    constexpr qreal headWidth = 3.6;
    pen.setWidthF(std::max(pen.widthF(), 0.6 / painter.transform().m11()));
    painter.strokePath(curve, pen);
    const QLineF shaft(curve.currentPosition(), tip);
    if (shaft.length() == 0)
        return;
    const QLineF normal = shaft.normalVector().unitVector();
    const QPointF across = QPointF(normal.dx(), normal.dy()) * (headWidth + pen.widthF() / 2);
    painter.setPen(Qt::NoPen);
    painter.setBrush(pen.color());
    painter.drawPolygon(QPolygonF({tip, shaft.p1() + across, shaft.p1() - across}));
}

/// The middle of the side of `box` that faces `point`, with the direction out of the box there.
std::pair<QPointF, QPointF> doorOf(const QRectF& box, QPointF point) {
    const QPointF offset = point - box.center();
    if (std::abs(offset.x()) - box.width() / 2 > std::abs(offset.y()) - box.height() / 2) {
        const qreal side = offset.x() < 0 ? -1 : 1;
        return {box.center() +
                    QPointF(side * box.width() / 2, std::clamp(offset.y(), -box.height() / 4, box.height() / 4)),
                {side, 0}};
    }
    const qreal side = offset.y() < 0 ? -1 : 1;
    return {box.center() +
                QPointF(std::clamp(offset.x(), -box.width() / 4, box.width() / 4), side * box.height() / 2),
            {0, side}};
}

/// An edge that the layout made no room for, drawn as a free curve under the boxes.
void paintJump(QPainter& painter, const QRectF& from, const QRectF& to, const QPen& pen) {
    const auto [start, out] = doorOf(from, to.center());
    const auto [tip, back] = doorOf(to, from.center());
    const qreal reach = std::clamp(QLineF(start, tip).length() / 3, 14.0, 140.0);
    QPainterPath curve(start);
    curve.cubicTo(start + out * reach, tip + back * (reach + 9), tip + back * 9);
    paintArrow(painter, curve, tip, pen);
}

} // namespace

const Picture::Box* Picture::boxOf(StateId state) const {
    const auto found = boxIndex.find(state);
    return found == boxIndex.end() ? nullptr : &boxes[found->second];
}

Subject Picture::subjectAt(QPointF point) const {
    for (const Box& box : boxes)
        if (box.rect.contains(point))
            return box.card.subjectAt(point - box.rect.topLeft());
    for (const Arrow& arrow : arrows)
        if (const QPointF offset = point - arrow.labelCentre;
            std::abs(offset.x()) < arrow.label.width() / 2 + 4 && std::abs(offset.y()) < 11)
            return LrCellRef{arrow.move.from, arrow.move.transition.symbol};
    return {};
}

void Picture::paint(QPainter& painter, const QRectF& exposed, const Spotlight& spotlight,
                    const Route& route) const {
    const Palette& palette = colours();
    const bool legible = painter.transform().m11() >= itemZoom;
    const auto* cell = std::get_if<LrCellRef>(&spotlight.subject);
    const auto isTaken = [&](StateId from, Transition transition) {
        return (cell && *cell == LrCellRef{from, transition.symbol}) ||
               std::any_of(route.moves.begin(), route.moves.end(), [&](const Move& move) {
                   return move.from == from && move.transition.symbol == transition.symbol;
               });
    };
    const auto leavesSelection = [&](StateId from) { return !cell && spotlight.marks.state == from; };
    const QPen taken(palette.accent, 2.6);
    const QPen outgoing(palette.accent, 1.6);

    for (const Arrow& arrow : arrows) {
        if (!arrow.bounds.intersects(exposed))
            continue;
        const Move& move = arrow.move;
        paintArrow(painter, arrow.curve, arrow.tip,
                   isTaken(move.from, move.transition) ? taken
                   : leavesSelection(move.from)        ? outgoing
                                                       : QPen(palette.edge, 1.2));
    }
    std::vector<StateId> sources;
    for (const Move& move : route.moves)
        sources.push_back(move.from);
    if (spotlight.marks.state)
        sources.push_back(*spotlight.marks.state);
    for (const StateId from : sources) {
        // A state with dozens of jumps would only be buried under them.
        constexpr std::size_t mostJumpsDrawn = 12;
        const Box* box = boxOf(from);
        for (const Transition& jump : box ? std::span(box->jumps) : std::span<const Transition>())
            if (const Box* target = boxOf(jump.target);
                target && (isTaken(from, jump) || (leavesSelection(from) && box->jumps.size() <= mostJumpsDrawn)))
                paintJump(painter, box->rect, target->rect,
                          isTaken(from, jump) ? taken : QPen(palette.accent, 1.4, Qt::DashLine));
    }
    for (const Arrow& arrow : arrows) {
        if (!legible || !arrow.bounds.intersects(exposed))
            continue;
        QRectF ground(0, 0, arrow.label.width() + 5, 16);
        ground.moveCenter(arrow.labelCentre);
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette.surface);
        painter.drawRoundedRect(ground, 6, 6);
        arrow.label.paintCentred(painter, arrow.labelCentre, spotlight);
    }
    if (entrance) {
        QPainterPath stub(*entrance - QPointF(entranceLength, 0));
        stub.lineTo(*entrance - QPointF(9, 0));
        paintArrow(painter, stub, *entrance, QPen(palette.shift, 2));
    }
    for (const Box& box : boxes) {
        if (!box.rect.adjusted(-6, -6, 6, 6).intersects(exposed))
            continue;
        const StateId state = box.card.state();
        if (legible)
            box.card.paint(painter, box.rect.topLeft(), spotlight, route.current == state);
        else
            box.card.paintNumberOnly(painter, box.rect.topLeft(),
                                     route.current == state || spotlight.marks.state == state);
    }
}

} // namespace parselens
