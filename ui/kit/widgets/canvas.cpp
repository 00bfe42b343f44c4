#include "ui/kit/widgets/canvas.h"

#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"

#include <QApplication>
#include <QMouseEvent>

namespace parselens {
namespace {

constexpr qreal canvasMargin = 9;
constexpr qreal zoomStep = 1.25;

/// An extent along one axis.
struct AxisRange {
    qreal low;
    qreal high;
};

/// Where to centre a view that sees `reach` to either side, so that it shows `wanted` and moves little.
qreal centreAlongAxis(qreal centre, qreal reach, AxisRange wanted, AxisRange content, qreal margin) {
    if (content.high - content.low + 2 * margin <= 2 * reach)
        return (content.low + content.high) / 2;
    const qreal slack = std::min(reach / 2, std::max(0.0, reach - (wanted.high - wanted.low) / 2));
    centre = std::min(std::max(centre, wanted.high + slack - reach), wanted.low - slack + reach);
    // Show no emptiness beyond the content where there is content to show.
    return std::clamp(centre, content.low - margin + reach, content.high + margin - reach);
}

} // namespace

Canvas::Canvas() {
    setScene(new QGraphicsScene(this));
    setDragMode(ScrollHandDrag);
    setTransformationAnchor(NoAnchor);
    setResizeAnchor(AnchorViewCenter);
    setViewportUpdateMode(FullViewportUpdate);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setRenderHints(QPainter::Antialiasing | QPainter::TextAntialiasing);
    viewport()->setMouseTracking(true);

    constexpr int glideMilliseconds = 180;
    glide_.setDuration(glideMilliseconds);
    glide_.setEasingCurve(QEasingCurve::OutCubic);
    connect(&glide_, &QVariantAnimation::valueChanged, this, [this](const QVariant& centre) {
        if (glide_.state() == QAbstractAnimation::Running)
            centerOn(centre.toPointF());
    });
}

QWidget* Canvas::makeTools(Qt::Orientation orientation) {
    auto* tools = new QWidget;
    QBoxLayout* buttons = makeRow({}, 0);
    if (orientation == Qt::Vertical)
        buttons->setDirection(QBoxLayout::BottomToTop);
    tools->setLayout(buttons);
    tools->layout()->addWidget(
        makeButton(tr("Zoom out (−)"), icon("minus"), ButtonLook::Flat, [this] { zoomBy(1 / zoomStep); }));
    tools->layout()->addWidget(
        makeButton(tr("Zoom in (+)"), icon("plus"), ButtonLook::Flat, [this] { zoomBy(zoomStep); }));
    tools->layout()->addWidget(makeButton(tr("Fit (0)"), icon("fit"), ButtonLook::Flat, [this] { fit(); }));
    return asChrome(tools);
}

qreal Canvas::fittingZoom() const {
    constexpr qreal least = 1e-4;
    constexpr qreal most = 1.6;
    const QSizeF room = QSizeF(viewport()->size()) - QSizeF(2 * canvasMargin, 2 * canvasMargin);
    return std::clamp(std::min(room.width() / bounds_.width(), room.height() / bounds_.height()), least,
                      most * zoomOf(*this));
}

qreal Canvas::readingZoom(const QRectF& area) const {
    constexpr qreal margins = 40;
    const qreal showingArea =
        std::min(viewport()->width() / (area.width() + margins), viewport()->height() / (area.height() + margins));
    return std::clamp(showingArea, legibleZoom_ * zoomOf(*this),
                      std::max(legibleZoom_, readingZoom_) * zoomOf(*this));
}

void Canvas::lookAt(QPointF centre, qreal zoom) {
    glide_.stop();
    setTransform(QTransform::fromScale(zoom, zoom));
    // Enough slack to drag any part of the content to any part of the view.
    const QSizeF slack = QSizeF(viewport()->size()) / zoom * 0.9;
    setSceneRect(bounds_.adjusted(-slack.width(), -slack.height(), slack.width(), slack.height()));
    centerOn(centre);
}

void Canvas::setContent(const QRectF& bounds, const QRectF& focus) {
    bounds_ = bounds;
    focus_ = focus;
    camera_ = Camera::Automatic;
    aimCamera();
    viewport()->update();
}

QPointF Canvas::centreShowing(const QRectF& area, QPointF from, qreal zoom) const {
    const QSizeF half = QSizeF(viewport()->size()) / zoom / 2;
    const qreal margin = canvasMargin / zoom;
    return {centreAlongAxis(from.x(), half.width(), {area.left(), area.right()}, {bounds_.left(), bounds_.right()},
                            margin),
            centreAlongAxis(from.y(), half.height(), {area.top(), area.bottom()}, {bounds_.top(), bounds_.bottom()},
                            margin)};
}

void Canvas::aimCamera() {
    if (bounds_.isEmpty() || camera_ == Camera::Manual)
        return;
    if (camera_ == Camera::Fitted || fittingZoom() >= std::max(legibleZoom_, leastWholeZoom_) * zoomOf(*this))
        lookAt(bounds_.center(), fittingZoom());
    else
        lookAt(centreShowing(focus_, focus_.center(), readingZoom(focus_)), readingZoom(focus_));
}

void Canvas::fit() {
    camera_ = Camera::Fitted;
    aimCamera();
}

void Canvas::reveal(const QRectF& area) {
    focus_ = area;
    if (visibleArea().contains(area))
        return;
    const QPointF from = visibleArea().center();
    if (!isVisible() || !QApplication::isEffectEnabled(Qt::UI_General)) {
        lookAt(centreShowing(area, from, zoom()), zoom());
        return;
    }
    glide_.stop();
    glide_.setStartValue(from);
    glide_.setEndValue(centreShowing(area, from, zoom()));
    glide_.start();
}

void Canvas::zoomAround(QPointF position, qreal factor) {
    constexpr qreal least = 0.3;
    constexpr qreal most = 5;
    if (bounds_.isEmpty())
        return;
    camera_ = Camera::Manual;
    const QPointF anchor = mapToScene(position.toPoint());
    const qreal wanted = std::clamp(zoom() * factor, std::min(least, fittingZoom()), most);
    lookAt(anchor - (position - QRectF(viewport()->rect()).center()) / wanted, wanted);
}

void Canvas::panTo(QPointF centre) {
    camera_ = Camera::Manual;
    lookAt(centre, zoom());
}

void Canvas::setBounds(const QRectF& bounds) {
    bounds_ = bounds;
    camera_ = Camera::Manual;
    viewport()->update();
}

void Canvas::changeEvent(QEvent* event) {
    QGraphicsView::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        aimCamera();
}

void Canvas::zoomBy(qreal factor) {
    zoomAround(QRectF(viewport()->rect()).center(), factor);
}

QImage Canvas::toImage() {
    constexpr qreal longestSide = 6000;
    const QRectF area = bounds_.adjusted(-canvasMargin, -canvasMargin, canvasMargin, canvasMargin);
    const qreal scale = std::min(2.0, longestSide / std::max(area.width(), area.height()));
    QImage image((area.size() * scale).toSize().expandedTo({1, 1}), QImage::Format_RGB32);
    image.fill(colours().surface);
    QPainter painter(&image);
    painter.setRenderHints(renderHints());
    painter.scale(scale, scale);
    painter.translate(-area.topLeft());
    paintContent(painter, area);
    return image;
}

void Canvas::drawForeground(QPainter* painter, const QRectF& exposed) {
    paintContent(*painter, exposed);
}

void Canvas::resizeEvent(QResizeEvent* event) {
    QGraphicsView::resizeEvent(event);
    aimCamera();
}

bool Canvas::viewportEvent(QEvent* event) {
    if (const auto* gesture = dynamic_cast<QNativeGestureEvent*>(event);
        gesture && gesture->gestureType() == Qt::ZoomNativeGesture)
        zoomAround(gesture->position(), 1 + gesture->value());
    return QGraphicsView::viewportEvent(event);
}

void Canvas::wheelEvent(QWheelEvent* event) {
    // A touchpad scrolls; a wheel zooms.
    if (event->phase() != Qt::NoScrollPhase && !event->modifiers().testFlag(Qt::ControlModifier)) {
        camera_ = Camera::Manual;
        QGraphicsView::wheelEvent(event);
        return;
    }
    constexpr qreal anglePerNotch = 120;
    zoomAround(event->position(), std::pow(zoomStep, event->angleDelta().y() / anglePerNotch));
}

void Canvas::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->pos();
    moved_ = false;
    drag_ = event->button() == Qt::LeftButton ? grab(mapToScene(pressedAt_)) : nullptr;
    if (!drag_)
        QGraphicsView::mousePressEvent(event);
}

void Canvas::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons() != Qt::NoButton &&
        (event->pos() - pressedAt_).manhattanLength() >= QApplication::startDragDistance())
        moved_ = true;
    if (drag_ && moved_)
        drag_(mapToScene(event->pos()));
    QGraphicsView::mouseMoveEvent(event);
    if (event->buttons() == Qt::NoButton)
        viewport()->setCursor(isNothing(subjectAt(mapToScene(event->pos()))) ? Qt::OpenHandCursor
                                                                             : Qt::PointingHandCursor);
}

void Canvas::mouseReleaseEvent(QMouseEvent* event) {
    QGraphicsView::mouseReleaseEvent(event);
    if (drag_ && moved_)
        drop();
    drag_ = nullptr;
    if (moved_)
        camera_ = Camera::Manual;
    else if (event->button() == Qt::LeftButton)
        Q_EMIT picked(subjectAt(mapToScene(event->pos())));
}

void Canvas::keyPressEvent(QKeyEvent* event) {
    switch (event->key()) {
    case Qt::Key_Plus:
    case Qt::Key_Equal: zoomBy(zoomStep); break;
    case Qt::Key_Minus: zoomBy(1 / zoomStep); break;
    case Qt::Key_0: fit(); break;
    default: QGraphicsView::keyPressEvent(event);
    }
}

} // namespace parselens
