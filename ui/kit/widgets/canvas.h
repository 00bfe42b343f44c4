#pragma once

#include "core/theory/analysis/subject.h"

#include <QGraphicsView>
#include <QVariantAnimation>

namespace parselens {

/// A surface that can be panned, zoomed and fitted. Subclasses paint on it in the units of the base font.
class Canvas : public QGraphicsView {
    Q_OBJECT

public:
    Canvas();

    qreal zoom() const { return transform().m11(); }
    QRectF visibleArea() const { return mapToScene(viewport()->rect()).boundingRect(); }
    /// Shows everything, and goes on doing so when resized, until the user pans or zooms.
    void fit();
    void zoomBy(qreal factor);
    void panTo(QPointF centre);
    /// Below this, text is too small to read.
    qreal legibleZoom() const { return legibleZoom_; }
    void setLegibleZoom(qreal zoom) { legibleZoom_ = zoom; }
    /// What does not fit whole is shown at this zoom, or at less if the part that matters needs it.
    void setReadingZoom(qreal zoom) { readingZoom_ = zoom; }
    /// All is shown at once only if it fits at this zoom, as well as at the legible one.
    void setLeastWholeZoom(qreal zoom) { leastWholeZoom_ = zoom; }
    /// Brings an area into view, moving as little as it can.
    void reveal(const QRectF& area);
    /// New buttons to zoom and fit, for the owner to place.
    QWidget* makeTools(Qt::Orientation orientation = Qt::Horizontal);
    /// Everything, as a picture.
    QImage toImage();

Q_SIGNALS:
    /// With nothing if the background was clicked.
    void picked(const parselens::Subject& subject);

protected:
    virtual void paintContent(QPainter& painter, const QRectF& exposed) = 0;
    virtual Subject subjectAt(QPointF point) const = 0;

    /// What dragging from a point does to the content, given each new point. With nothing, dragging pans.
    virtual std::function<void(QPointF)> grab(QPointF /*point*/) { return {}; }
    /// Such a drag has ended.
    virtual void drop() {}
    qreal fittingZoom() const;
    /// At which `setContent` shows this focus, if not all the content fits.
    qreal readingZoom(const QRectF& area) const;
    /// The content has changed its extent, and the view stays as it is.
    void setBounds(const QRectF& bounds);

    /// Fits the new content if it would be legible; otherwise shows `focus` at a legible size.
    void setContent(const QRectF& bounds, const QRectF& focus);

    void drawForeground(QPainter* painter, const QRectF& exposed) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    bool viewportEvent(QEvent* event) override;

private:
    enum class Camera { Automatic, Fitted, Manual };

    void lookAt(QPointF centre, qreal zoom);
    void zoomAround(QPointF position, qreal factor);
    void aimCamera();
    QPointF centreShowing(const QRectF& area, QPointF from, qreal zoom) const;

    QRectF bounds_;
    QRectF focus_;
    qreal legibleZoom_ = 0.6;
    qreal leastWholeZoom_ = 0;
    qreal readingZoom_ = 0.95;
    Camera camera_ = Camera::Automatic;
    QPoint pressedAt_;
    std::function<void(QPointF)> drag_;
    bool moved_ = false;

    QVariantAnimation glide_;
};

} // namespace parselens
