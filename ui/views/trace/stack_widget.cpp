#include "ui/views/trace/stack_widget.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/value_text.h"
#include "ui/kit/text/text_layout.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace parselens {
namespace {

constexpr qreal framePitch = 31;
constexpr qreal stackMargin = 9;

void paintStackWalls(QPainter& painter, QSizeF size) {
    QPainterPath walls({4, 2});
    walls.lineTo(4, size.height() - 10);
    walls.quadTo(4, size.height() - 4, 10, size.height() - 4);
    walls.lineTo(size.width() - 10, size.height() - 4);
    walls.quadTo(size.width() - 4, size.height() - 4, size.width() - 4, size.height() - 10);
    walls.lineTo(size.width() - 4, 2);
    QLinearGradient fading(0, 0, 0, size.height());
    fading.setStops({{0, colours().surface}, {1, colours().edge}});
    painter.strokePath(walls, QPen(fading, 1.6));
}

} // namespace

StackWidget::StackWidget() {
    setAccessibleName(tr("Stack"));
}

qreal StackWidget::valuesWidth() const {
    constexpr std::size_t sampled = 200;
    constexpr qreal padding = 12;
    constexpr qreal widestValues = 150;
    if (!trace() || !trace()->values || !trace()->values->setsAttributes())
        return 0;
    qreal widest = 0;
    for (const FrameId frame : IdRange<FrameId>(0, std::min(sampled, trace()->frames.size())))
        widest = std::max(widest, TextLayout(valuesOf(frame, SIZE_MAX)).width());
    return widest == 0 ? 0 : std::min(widest + padding, widestValues);
}

StyledText StackWidget::valuesOf(FrameId frame, std::size_t atStep) const {
    if (!trace()->values)
        return {};
    const ValuePrinter print(grammar(), *trace());
    const NodeId node = trace()->frames[frame].node;
    // Top-down, the stack holds what is still to come, which has only what it inherits.
    if (isTopDown(trace()->method))
        return print.annotation(node, std::min<std::size_t>(atStep, trace()->forest[node].settledAt));
    return print.onStack(node, atStep);
}

QSize StackWidget::sizeHint() const {
    constexpr std::size_t sampled = 400;
    constexpr qreal mostSymbolWidth = 90;
    constexpr qreal stateAndMargins = 68;
    constexpr std::uint32_t mostFramesWanted = 12;
    qreal widest = 20;
    std::uint32_t deepest = 0;
    for (const FrameId frame : IdRange<FrameId>(0, trace() ? std::min(sampled, trace()->frames.size()) : 0)) {
        widest = std::max(widest, TextLayout(PrettyPrinter(grammar()).symbol(trace()->symbolOf(frame))).width());
        deepest = std::max(deepest, trace()->frames[frame].depth);
    }
    const qreal height =
        std::min(deepest + 1, mostFramesWanted) * framePitch + stackMargin + TextLayout::lineHeight;
    return (QSizeF(std::min(widest, mostSymbolWidth) + stateAndMargins + valuesWidth(), height) * zoomOf(*this))
        .toSize();
}

void StackWidget::paintValues(QPainter& painter, const QRectF& area, FrameId frame) {
    painter.setPen(QPen(colours().faint, 1));
    painter.drawLine(area.topLeft() + QPointF(0, 5), area.bottomLeft() - QPointF(0, 5));
    const StyledText values = valuesOf(frame, step());
    const TextLayout layout(values);
    const qreal scale = std::min(1.0, (area.width() - 6) / std::max(1.0, layout.width()));
    painter.save();
    painter.translate(area.center());
    painter.scale(scale, scale);
    layout.paintCentred(painter, {}, spotlight());
    painter.restore();

    // Each value answers from its own start to the right edge, so the rightmost must be asked first.
    std::vector<std::pair<QRectF, Subject>> parts;
    StyledText passed;
    for (const Span& span : values.spans()) {
        const qreal left = area.center().x() + (TextLayout(passed).width() - layout.width() / 2) * scale;
        if (!isNothing(span.link))
            parts.emplace_back(QRectF(QPointF(passed.empty() ? area.left() : left, area.top()), area.bottomRight()),
                               span.link);
        passed += StyledText(span.text, span.role);
    }
    for (auto part = parts.rbegin(); part != parts.rend(); ++part)
        addTarget(part->first, part->second);
}

void StackWidget::paintFrame(QPainter& painter, const QRectF& rect, FrameId frame, bool inHandle, qreal forValues) {
    const Palette& palette = colours();
    const PrettyPrinter print(analysis(), trace()->method);
    painter.setPen(inHandle ? QPen(palette.lookahead, 1.4) : QPen(palette.faint, 1));
    painter.setBrush(inHandle ? palette.handle : palette.closure);
    painter.drawRoundedRect(rect, 5, 5);

    QRectF symbolArea = rect.adjusted(0, 0, -forValues, 0);
    if (forValues > 0)
        paintValues(painter, {symbolArea.topRight(), rect.bottomRight()}, frame);
    if (!isTopDown(trace()->method)) {
        const StateId state = trace()->frames[frame].state;
        const TextLayout number(print.state(state));
        QRectF stateArea = symbolArea;
        stateArea.setLeft(stateArea.right() - std::max(32.0, number.width() + 10));
        symbolArea.setRight(stateArea.left());
        painter.setPen(QPen(palette.faint, 1));
        painter.drawLine(stateArea.topLeft() + QPointF(0, 5), stateArea.bottomLeft() - QPointF(0, 5));
        number.paintCentred(painter, stateArea.center(), spotlight());
        addTarget(stateArea, state);
    }
    const TextLayout symbol(print.symbol(trace()->symbolOf(frame)), std::max(10.0, symbolArea.width() - 8));
    symbol.paintCentred(painter, symbolArea.center(), spotlight());
    addTarget(symbolArea, trace()->symbolOf(frame));
}

void StackWidget::paintStep(QPainter& painter, QSizeF size) {
    const Step& at = trace()->steps[step()];
    const std::size_t depth = trace()->frames[at.top].depth + 1;
    // The height that was asked for comes back rounded, and less the card's frame.
    constexpr qreal slack = 6;
    const auto room = static_cast<std::size_t>(
        std::max(2.0, (size.height() + slack - stackMargin - TextLayout::lineHeight) / framePitch));
    // If not all frames fit, the lowest place tells how many are left out.
    const std::vector<FrameId> stack = trace()->stackAt(step(), depth > room ? room - 1 : room);
    const std::size_t handle = part() == StepPart::Action ? handleLength(grammar(), at) : 0;

    paintStackWalls(painter, size);
    QRectF rect(stackMargin, size.height() - stackMargin - framePitch + 4, size.width() - 2 * stackMargin,
                framePitch - 4);
    if (stack.size() < depth) {
        TextLayout({message("%1 more", {groupedNumber(depth - stack.size())}), Role::Muted})
            .paintCentred(painter, rect.center());
        rect.translate(0, -framePitch);
    }
    const qreal forValues = valuesWidth();
    for (std::size_t i = 0; i < stack.size(); ++i) {
        const bool inHandle = i + handle >= stack.size();
        paintFrame(painter, rect, stack[i], inHandle, forValues);
        rect.translate(0, -framePitch);
    }
    const bool isHandle = handle > 0 && at.action.is(Action::Kind::Reduce);
    TextLayout({isHandle ? message("handle") : message("top"), Role::Muted})
        .paintCentred(painter, rect.center() + QPointF(0, 6));
}

int StackWidget::spokenCount() const {
    return trace() ? static_cast<int>(trace()->frames[trace()->steps[step()].top].depth) + 1 : 0;
}

// From the top down.
Spoken::Part StackWidget::spokenPart(int index) const {
    const PrettyPrinter print(analysis(), trace()->method);
    const auto depth = static_cast<std::size_t>(index);
    const FrameId frame = trace()->stackAt(step(), depth + 1).front();
    StyledText text = print.symbol(trace()->symbolOf(frame));
    if (!isTopDown(trace()->method))
        text = phrase("%1, state %2", {text, print.state(trace()->frames[frame].state)});
    text.append(valuesOf(frame, step()), ", ");
    const Step& at = trace()->steps[step()];
    if (part() == StepPart::Action && at.action.is(Action::Kind::Reduce) && depth < handleLength(grammar(), at))
        text = phrase("%1, in the handle", {text});
    return {QString::fromStdString(text.plain())};
}

} // namespace parselens
