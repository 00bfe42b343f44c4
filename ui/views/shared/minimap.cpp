#include "ui/views/shared/minimap.h"

#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/automaton_canvas.h"

#include <QMouseEvent>
#include <QPainter>

namespace parselens {

Minimap::Minimap(AutomatonCanvas& canvas) : QWidget(&canvas), canvas_(canvas) {
    setAccessibleName(tr("Minimap"));
    setCursor(Qt::PointingHandCursor);
    hide();
}

void Minimap::refresh() {
    constexpr int narrowCanvas = 500;
    const Picture* picture = canvas_.picture();
    // A clicker cannot use it, and it would cover a state.
    const bool wanted = picture && !isPresented(canvas_) && canvas_.width() > narrowCanvas &&
                        !canvas_.visibleArea().adjusted(-4, -4, 4, 4).contains(picture->bounds);
    if (wanted) {
        const QSize most(canvas_.width() / 7, canvas_.height() / 4);
        resize(picture->bounds.size().scaled(most, Qt::KeepAspectRatio).toSize().expandedTo(most / 2));
        move(canvas_.width() - width() - 6, canvas_.height() - height() - 6);
    }
    setVisible(wanted);
}

QTransform Minimap::mapping() const {
    constexpr int margin = 5;
    const QRectF bounds = canvas_.picture()->bounds;
    return QTransform()
        .translate(margin, margin)
        .scale((width() - 2 * margin) / bounds.width(), (height() - 2 * margin) / bounds.height())
        .translate(-bounds.left(), -bounds.top());
}

void Minimap::paintEvent(QPaintEvent* /*event*/) {
    if (!canvas_.picture())
        return;
    const Palette& palette = colours();
    const QTransform toMap = mapping();
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(palette.faint);
    painter.setBrush(palette.sunken);
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    for (const Picture::Box& box : canvas_.picture()->boxes) {
        const bool marked = box.description.mark != CellMark::None;
        const qreal swell = marked ? 1.5 : 0.2;
        painter.fillRect(toMap.mapRect(box.rect).adjusted(-swell, -swell, swell, swell),
                         marked ? palette.error : palette.edge);
    }
    QColor glass = palette.accent;
    glass.setAlphaF(0.15F);
    painter.setPen(QPen(palette.accent, 1.5));
    painter.setBrush(glass);
    painter.drawRect(toMap.mapRect(canvas_.visibleArea()).adjusted(-1, -1, 1, 1) &
                     QRectF(rect()).adjusted(2, 2, -2, -2));
}

void Minimap::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Minimap::mouseMoveEvent(QMouseEvent* event) {
    if (canvas_.picture())
        canvas_.panTo(mapping().inverted().map(event->position()));
}

} // namespace parselens
