#include "ui/kit/sheet/sheet_painter.h"

#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>

namespace parselens {

TextLayout SheetPainter::layoutOf(const SheetCell& cell, std::size_t column) const {
    return TextLayout(cell.text, metrics.textWidth(column), metrics.hangingIndent(column));
}

QPointF SheetPainter::textOrigin(const TextLayout& layout, const SheetCell& cell, std::size_t column,
                                 QSizeF size) const {
    const Align align = sheet->columns()[column].align;
    const qreal spare =
        size.width() - 2 * style.padding.width() - layout.width() - (cell.mark == CellMark::None ? 0 : markRoom);
    qreal indent = 0;
    if (align == Align::Right)
        indent = spare;
    else if (align == Align::Centre)
        indent = spare / 2;
    const bool atTop = !style.rowLines;
    return {style.padding.width() + indent, atTop ? style.padding.height() : (size.height() - layout.height()) / 2};
}

void SheetPainter::paintDivider(QPainter& painter, const QRect& rect, std::size_t column) const {
    const std::vector<SheetColumn>& columns = sheet->columns();
    if (style.grid && column + 1 < columns.size())
        painter.fillRect(rect.right(), rect.top(), 1, rect.height(),
                         columns[column].group != columns[column + 1].group ? colours().faint : colours().border);
}

QColor SheetPainter::groundOf(SheetPosition position, const SheetCell& cell) const {
    const Palette& palette = colours();
    const bool hidden = position.row >= firstPendingRow && pendingOpacity == 0;
    if (palette.groundOf(cell).isValid() && !hidden)
        return palette.groundOf(cell);
    if (isInCursorRow(position) && (cursor->column == 0 || position.column == 0 || cursor == position))
        return palette.accentSoft;
    return position.column == 0 && style.grid ? palette.sunken : palette.surface;
}

qreal SheetPainter::opacityAt(SheetPosition position) const {
    if (position.row < firstPendingRow)
        return 1;
    // A row that is hidden altogether still shows its heading.
    return position.column > 0 || pendingOpacity > 0 ? pendingOpacity : 1;
}

void SheetPainter::paintBorders(QPainter& painter, const QRect& rect, SheetPosition position,
                                const SheetCell& cell) const {
    const Palette& palette = colours();
    if (style.rowLines && (position.row + 1 == sheet->rowCount() || sheet->startsGroup(position.row + 1)))
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, palette.border);
    paintDivider(painter, rect, position.column);
    if (cell.difference == Difference::Surplus)
        painter.fillRect(rect.left() + 3, rect.bottom() - 2, rect.width() - 7, 2, palette.lookahead);
    const bool selected = !isNothing(cell.subject) && cell.subject == spotlight.subject && style.grid;
    if ((cursor == position || selected) && position.column > 0) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette.accent, 2, cursor == position ? Qt::SolidLine : Qt::DotLine));
        painter.drawRoundedRect(QRectF(rect).adjusted(1, 1, -2, -2), 3, 3);
    }
}

void SheetPainter::paintContents(QPainter& painter, const QRect& rect, SheetPosition position,
                                 const SheetCell& cell) const {
    const QSizeF size = QSizeF(rect.size()) / zoom;
    painter.translate(rect.topLeft());
    painter.scale(zoom, zoom);
    painter.setOpacity(opacityAt(position));
    if (cell.text.empty()) {
        paintMark(painter, cell.mark, {size.width() / 2, size.height() / 2}, 5);
        return;
    }
    paintMark(painter, cell.mark, {size.width() - 8, 7.5}, 3.6);
    const TextLayout layout = layoutOf(cell, position.column);
    // The row's own ground already shows that it is the one selected.
    const bool marksItself = isInCursorRow(position) && position.column == 0 && followsSelection;
    layout.paint(painter, textOrigin(layout, cell, position.column, size), marksItself ? Spotlight() : spotlight);
}

void SheetPainter::paintCell(QPainter& painter, const QRect& rect, SheetPosition position,
                             const SheetCell& cell) const {
    painter.save();
    if (const QColor ground = groundOf(position, cell); opaque || ground != colours().surface)
        painter.fillRect(rect, ground);
    paintBorders(painter, rect, position, cell);
    if (!cell.text.empty() || cell.mark != CellMark::None)
        paintContents(painter, rect, position, cell);
    painter.restore();
}

void SheetPainter::paintTitle(QPainter& painter, const QRect& rect, std::size_t column) const {
    const SheetCell& title = sheet->columns()[column].title;
    const QRect lower = rect.adjusted(0, qRound(metrics.groupHeight() * zoom), 0, 0);
    painter.save();
    painter.fillRect(rect, colours().sunken);
    if (cursor && cursor->column == column && column > 0)
        painter.fillRect(lower, colours().accentSoft);
    const bool endsGroup = column + 1 < sheet->columns().size() &&
                           sheet->columns()[column].group != sheet->columns()[column + 1].group;
    paintDivider(painter, endsGroup ? rect : lower, column);
    painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, colours().faint);
    painter.translate(lower.topLeft());
    painter.scale(zoom, zoom);
    const TextLayout layout(isNothing(title.subject) ? title.text.withRole(Role::Muted) : title.text);
    layout.paint(painter, textOrigin(layout, title, column, QSizeF(lower.size()) / zoom), spotlight);
    painter.restore();
}

void SheetPainter::paintGroup(QPainter& painter, int left, int right, std::size_t column) const {
    // The usual font is scaled, since loading one in a new size takes a millisecond or two.
    const qreal scale = zoom * 11 / baseFontSize;
    QFont font = interfaceFont(baseFontSize, QFont::DemiBold);
    font.setLetterSpacing(QFont::PercentageSpacing, 110);
    const QString title = QString::fromStdString(sheet->columns()[column].group);
    const QSizeF room = QSizeF(right - left, metrics.groupHeight() * zoom) / scale;
    if (room.width() < QFontMetricsF(font).horizontalAdvance(title))
        return;
    painter.save();
    painter.translate(left, 2);
    painter.scale(scale, scale);
    painter.setFont(font);
    painter.setPen(colours().muted);
    painter.drawText(QRectF({}, room), Qt::AlignCenter, title);
    painter.restore();
}

} // namespace parselens
