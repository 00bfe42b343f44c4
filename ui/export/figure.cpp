#include "ui/export/figure.h"

#include "core/text/sheets/sheet_slice.h"
#include "ui/kit/sheet/sheet_painter.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>
#include <QtMath>

namespace parselens {
namespace {

/// With every cell measured. Text wraps only if the sheet would be wider than `width`.
SheetPainter measured(const SheetPtr& sheet, qreal width) {
    SheetPainter sheetPainter{.sheet = sheet, .style = {.sampledCells = SheetStyle::everyCell}, .opaque = false};
    sheetPainter.metrics = SheetMetrics(sheet, sheetPainter.style);
    const qreal natural = sheetPainter.metrics.naturalSize().width();
    if (natural > width) {
        sheetPainter.style.wraps = true;
        sheetPainter.style.wrapsRight = true;
        sheetPainter.metrics = SheetMetrics(sheet, sheetPainter.style);
    }
    sheetPainter.metrics.spreadOver(std::min(natural, width));
    return sheetPainter;
}

int heightOfRow(const SheetPainter& sheetPainter, std::size_t row) {
    const auto tall = sheetPainter.metrics.tallRows().find(row);
    return qCeil(tall == sheetPainter.metrics.tallRows().end() ? sheetPainter.metrics.plainRowHeight()
                                                               : tall->second);
}

/// The row after the last that fits in `height` under the headings. One row is always taken.
std::size_t endOfFittingRows(const SheetPainter& sheetPainter, std::size_t first, qreal height) {
    qreal used = sheetPainter.metrics.headerHeight() + heightOfRow(sheetPainter, first);
    for (std::size_t row = first + 1; row < sheetPainter.sheet->rowCount(); ++row) {
        used += heightOfRow(sheetPainter, row);
        if (used > height)
            return row;
    }
    return sheetPainter.sheet->rowCount();
}

Figure figureOfRows(const std::shared_ptr<const SheetPainter>& sheetPainter, IdRange<std::size_t> rows) {
    std::vector<int> edges{0};
    for (std::size_t column = 0; column < sheetPainter->sheet->columns().size(); ++column)
        edges.push_back(edges.back() + qCeil(sheetPainter->metrics.columnWidth(column)));
    const int header = qCeil(sheetPainter->metrics.headerHeight());
    int height = header;
    for (const std::size_t row : rows)
        height += heightOfRow(*sheetPainter, row);

    const auto paint = [sheetPainter, rows, edges, header, height](QPainter& painter) {
        const auto rectAt = [&](std::size_t column, int top, int extent) {
            return QRect(edges[column], top, edges[column + 1] - edges[column], extent);
        };
        const IdRange<std::size_t> columns(0, edges.size() - 1);
        if (header > 0)
            for (const std::size_t column : columns)
                sheetPainter->paintTitle(painter, rectAt(column, 0, header), column);
        forEachGroup(sheetPainter->sheet->columns(), 1, [&](std::size_t first, std::size_t last) {
            sheetPainter->paintGroup(painter, edges[first], edges[last], first);
        });
        int top = header;
        for (const std::size_t row : rows) {
            for (const std::size_t column : columns)
                sheetPainter->paintCell(painter, rectAt(column, top, heightOfRow(*sheetPainter, row)),
                                        {row, column}, sheetPainter->sheet->cell({row, column}));
            top += heightOfRow(*sheetPainter, row);
        }
        painter.setPen(colours().faint);
        painter.setBrush(Qt::NoBrush);
        painter.drawRect(0, 0, edges.back(), height);
    };
    return {QSizeF(edges.back(), height), paint};
}

/// Calls `visit` with the painter of some columns and a range of rows, for each piece that fits `room`.
template <class Visit>
void forEachPiece(const SheetPtr& sheet, QSizeF room, Visit visit) {
    const SheetPainter whole = measured(sheet, room.width());
    std::vector<double> widths;
    for (std::size_t column = 0; column < sheet->columns().size(); ++column)
        widths.push_back(whole.metrics.columnWidth(column));

    for (const SheetPtr& slice : splitColumns(sheet, widths, room.width() + 1)) {
        const auto sheetPainter = std::make_shared<const SheetPainter>(measured(slice, room.width()));
        for (std::size_t first = 0; first < slice->rowCount();) {
            const std::size_t end = endOfFittingRows(*sheetPainter, first, room.height());
            visit(sheetPainter, IdRange<std::size_t>(first, end));
            first = end;
        }
    }
}

} // namespace

void Figure::paintInto(QPainter& painter, const QRectF& area, qreal mostZoom) const {
    const qreal zoom = std::min({mostZoom, area.width() / size.width(), area.height() / size.height()});
    painter.save();
    painter.translate(area.center() - QPointF(size.width(), size.height()) * zoom / 2);
    painter.scale(zoom, zoom);
    paint(painter);
    painter.restore();
}

Figure textFigure(const StyledText& text, qreal width) {
    const TextLayout layout(text, width);
    return {layout.size().expandedTo({1, 1}), [layout](QPainter& painter) { layout.paint(painter, {}); }};
}

Figure sheetFigure(const SheetPtr& sheet, qreal wrapWidth, std::optional<SheetPosition> cursor) {
    SheetPainter sheetPainter = measured(sheet, wrapWidth);
    sheetPainter.cursor = cursor;
    return figureOfRows(std::make_shared<const SheetPainter>(std::move(sheetPainter)), {0, sheet->rowCount()});
}

std::vector<Figure> sheetFigures(const SheetPtr& sheet, QSizeF room) {
    std::vector<Figure> figures;
    forEachPiece(sheet, room, [&](const auto& sheetPainter, IdRange<std::size_t> rows) {
        figures.push_back(figureOfRows(sheetPainter, rows));
    });
    return figures;
}

std::vector<SheetPiece> piecesOf(const SheetPtr& sheet, QSizeF room) {
    std::vector<SheetPiece> pieces;
    forEachPiece(sheet, room, [&](const auto& sheetPainter, IdRange<std::size_t> rows) {
        pieces.push_back({sliceOf(sheetPainter->sheet, rows, {1, sheetPainter->sheet->columns().size()}), rows[0]});
    });
    return pieces;
}

} // namespace parselens
