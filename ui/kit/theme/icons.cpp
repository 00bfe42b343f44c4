#include "ui/kit/theme/icons.h"

#include "ui/kit/theme/theme.h"

#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QPixmapCache>
#include <QSvgRenderer>

namespace parselens {
namespace {

class ThemedIconEngine final : public QIconEngine {
public:
    ThemedIconEngine(QString path, QColor Palette::*ink) : path_(std::move(path)), ink_(ink) {}

    QIconEngine* clone() const override { return new ThemedIconEngine(path_, ink_); }

    void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
        painter->drawPixmap(rect, pixmap(painter->deviceTransform().mapRect(rect).size(), mode, state));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override {
        const QString colour = colourFor(mode, state).name();
        const QString key = u"%1 %2 %3x%4"_qs.arg(path_, colour).arg(size.width()).arg(size.height());
        QPixmap pixmap;
        if (!QPixmapCache::find(key, &pixmap)) {
            pixmap = rendered(size, colour);
            QPixmapCache::insert(key, pixmap);
        }
        return pixmap;
    }

private:
    QPixmap rendered(const QSize& size, const QString& colour) const {
        QPixmap pixmap(size);
        pixmap.fill(Qt::transparent);
        if (QFile file(path_); !size.isEmpty() && file.open(QIODevice::ReadOnly)) {
            QPainter painter(&pixmap);
            QSvgRenderer(file.readAll().replace("currentColor", colour.toLatin1())).render(&painter, pixmap.rect());
        }
        return pixmap;
    }

    QColor colourFor(QIcon::Mode mode, QIcon::State state) const {
        if (mode == QIcon::Disabled)
            return colours().faint;
        const bool chosen = state == QIcon::On && ink_ == &Palette::muted;
        return chosen ? colours().accent : colours().*ink_;
    }

    QString path_;
    QColor Palette::*ink_;
};

} // namespace

QIcon icon(const char* name, QColor Palette::*ink) {
    const QString path = u":/resources/icons/%1.svg"_qs.arg(QLatin1String(name));
    return QFile::exists(path) ? QIcon(new ThemedIconEngine(path, ink)) : QIcon();
}

void paintMark(QPainter& painter, CellMark mark, QPointF centre, qreal radius) {
    if (mark == CellMark::None)
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(centre);
    painter.scale(radius, radius);
    painter.setPen(Qt::NoPen);
    painter.setBrush(colours().inkOf(mark));
    if (mark == CellMark::ShiftReduce) {
        painter.drawPolygon(QPolygonF({{0, -1}, {1.1, 0.9}, {-1.1, 0.9}}));
    } else if (mark == CellMark::ReduceReduce) {
        painter.drawPolygon(QPolygonF({{0, -1.15}, {1.15, 0}, {0, 1.15}, {-1.15, 0}}));
    } else if (mark == CellMark::SeveralRules) {
        painter.drawRect(QRectF(-0.85, -0.85, 1.7, 1.7));
    } else {
        painter.setPen(QPen(colours().inkOf(mark), 0.4));
        painter.setBrush(Qt::NoBrush);
        painter.drawEllipse(QPointF(), 0.8, 0.8);
    }
    painter.restore();
}

} // namespace parselens
