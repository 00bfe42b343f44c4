#include "ui/sheet/sheet_view.h"

#include "ui/theme/icons.h"
#include "ui/theme/theme.h"

#include <QHeaderView>
#include <QPainter>

namespace parselens {

TextLayout SheetView::layoutOf(const SheetCell& cell, std::size_t column) const {
    return TextLayout(cell.text, metrics_.textWidth(column), metrics_.hangingIndent(column));
}

QPointF SheetView::textOrigin(const TextLayout& layout, const SheetCell& cell, std::size_t column,
                              QSizeF size) const {
    const Align align = sheet()->columns()[column].align;
    const qreal spare =
        size.width() - 2 * style_.padding.width() - layout.width() - (cell.mark == CellMark::None ? 0 : markRoom);
    const qreal indent = align == Align::Left ? 0 : align == Align::Right ? spare : spare / 2;
    const bool atTop = !style_.rowLines;
    return {style_.padding.width() + indent,
            atTop ? style_.padding.height() : (size.height() - layout.height()) / 2};
}

void SheetView::paintDivider(QPainter& painter, const QRect& rect, std::size_t column) const {
    const std::vector<SheetColumn>& columns = sheet()->columns();
    if (style_.grid && column + 1 < columns.size())
        painter.fillRect(rect.right(), rect.top(), 1, rect.height(),
                         columns[column].group != columns[column + 1].group ? colours().faint : colours().border);
}

void SheetView::paintCell(QPainter& painter, const QRect& rect, SheetPosition position) {
    const Palette& palette = colours();
    const SheetCell cell = sheet()->cell(position);
    if (metrics_.measure(position, cell))
        rearrange_.start();

    const bool inCursorRow = cursor_ && cursor_->row == position.row;
    QColor ground = position.column == 0 && style_.grid ? palette.sunken : palette.surface;
    if (cell.mark != CellMark::None)
        ground = palette.groundOf(cell.mark);
    else if (cell.difference == Difference::Surplus)
        ground = palette.surplus;
    else if (cell.difference == Difference::Dropped)
        ground = palette.settled;
    else if (inCursorRow && (cursor_->column == 0 || position.column == 0 || cursor_ == position))
        ground = palette.accentSoft;
    painter.save();
    painter.setClipRect(rect, Qt::IntersectClip);
    painter.fillRect(rect, ground);
    if (style_.rowLines && (position.row + 1 == sheet()->rowCount() || sheet()->startsGroup(position.row + 1)))
        painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, palette.border);
    paintDivider(painter, rect, position.column);
    if (cell.difference == Difference::Surplus)
        painter.fillRect(rect.left() + 3, rect.bottom() - 2, rect.width() - 7, 2, palette.lookahead);
    const bool selected = !isNothing(cell.subject) && cell.subject == spotlight_.subject && style_.grid;
    if ((cursor_ == position || selected) && position.column > 0) {
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(QPen(palette.accent, 2, cursor_ == position ? Qt::SolidLine : Qt::DotLine));
        painter.drawRoundedRect(QRectF(rect).adjusted(1, 1, -2, -2), 3, 3);
    }

    const QSizeF size = QSizeF(rect.size()) / zoom_;
    painter.translate(rect.topLeft());
    painter.scale(zoom_, zoom_);
    painter.setOpacity(position.row >= firstPendingRow_ ? 0.55 : 1);
    paintMark(painter, cell.mark,
              cell.text.empty() ? QPointF(size.width() / 2, size.height() / 2) : QPointF(size.width() - 8, 7.5),
              cell.text.empty() ? 5 : 3.6);
    if (!cell.text.empty()) {
        const TextLayout layout = layoutOf(cell, position.column);
        // The row's own ground already shows that it is the one selected.
        const bool marksItself = inCursorRow && position.column == 0 && followsSelection_;
        layout.paint(painter, textOrigin(layout, cell, position.column, size),
                     marksItself ? Spotlight() : spotlight_);
    }
    painter.restore();
}

void SheetView::paintTitle(QPainter& painter, const QRect& rect, std::size_t column) const {
    const SheetCell& title = sheet()->columns()[column].title;
    const QRect lower = rect.adjusted(0, qRound(metrics_.groupHeight() * zoom_), 0, 0);
    painter.save();
    painter.fillRect(rect, colours().sunken);
    if (cursor_ && cursor_->column == column && column > 0)
        painter.fillRect(lower, colours().accentSoft);
    const bool endsGroup = column + 1 < sheet()->columns().size() &&
                           sheet()->columns()[column].group != sheet()->columns()[column + 1].group;
    paintDivider(painter, endsGroup ? rect : lower, column);
    painter.fillRect(rect.left(), rect.bottom(), rect.width(), 1, colours().faint);
    painter.translate(lower.topLeft());
    painter.scale(zoom_, zoom_);
    const TextLayout layout(isNothing(title.subject) ? title.text.withRole(Role::Muted) : title.text);
    layout.paint(painter, textOrigin(layout, title, column, QSizeF(lower.size()) / zoom_), spotlight_);
    painter.restore();
}

void SheetView::paintGroups(QPainter& painter) const {
    const QHeaderView& header = *horizontalHeader();
    const std::vector<SheetColumn>& columns = sheet()->columns();
    QFont font = interfaceFont(qRound(11 * zoom_), QFont::DemiBold);
    font.setLetterSpacing(QFont::AbsoluteSpacing, 0.8);
    painter.setFont(font);
    painter.setPen(colours().muted);
    for (std::size_t first = 1, last = 1; first < columns.size(); first = last) {
        while (last < columns.size() && columns[last].group == columns[first].group)
            ++last;
        const int lastSection = static_cast<int>(last) - 2;
        const int left = std::max(0, header.sectionViewportPosition(static_cast<int>(first) - 1));
        const int right =
            std::min(header.width(), header.sectionViewportPosition(lastSection) + header.sectionSize(lastSection));
        const QString title = QString::fromStdString(columns[first].group);
        if (right - left >= painter.fontMetrics().horizontalAdvance(title))
            painter.drawText(QRectF(left, 2, right - left, metrics_.groupHeight() * zoom_), Qt::AlignCenter, title);
    }
}

} // namespace parselens
