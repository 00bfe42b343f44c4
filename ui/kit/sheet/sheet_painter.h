#pragma once

#include "ui/kit/sheet/sheet_metrics.h"
#include "ui/kit/text/text_layout.h"

#include <QColor>

namespace parselens {

/// Paints the cells and titles of a sheet, the same for the screen and for paper. Rectangles are in pixels.
struct SheetPainter {
    static constexpr qreal usualPendingOpacity = 0.55;

    SheetPtr sheet{};
    SheetStyle style{};
    SheetMetrics metrics{};
    qreal zoom = 1;
    Spotlight spotlight{};
    /// Whether `cursor` shows the selection, rather than a step.
    bool followsSelection = true;
    std::optional<SheetPosition> cursor{};
    std::size_t firstPendingRow = SIZE_MAX;
    qreal pendingOpacity = usualPendingOpacity;
    /// If not, what is behind the sheet shows through the cells that have no ground of their own.
    bool opaque = true;

    TextLayout layoutOf(const SheetCell& cell, std::size_t column) const;
    QPointF textOrigin(const TextLayout& layout, const SheetCell& cell, std::size_t column, QSizeF size) const;
    void paintCell(QPainter& painter, const QRect& rect, SheetPosition position, const SheetCell& cell) const;
    void paintTitle(QPainter& painter, const QRect& rect, std::size_t column) const;
    /// The heading of the group that `column` is in.
    void paintGroup(QPainter& painter, int left, int right, std::size_t column) const;

private:
    bool isInCursorRow(SheetPosition position) const { return cursor && cursor->row == position.row; }
    QColor groundOf(SheetPosition position, const SheetCell& cell) const;
    qreal opacityAt(SheetPosition position) const;
    void paintDivider(QPainter& painter, const QRect& rect, std::size_t column) const;
    void paintBorders(QPainter& painter, const QRect& rect, SheetPosition position, const SheetCell& cell) const;
    void paintContents(QPainter& painter, const QRect& rect, SheetPosition position, const SheetCell& cell) const;
};

} // namespace parselens
