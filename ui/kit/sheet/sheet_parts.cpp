#include "ui/kit/sheet/sheet_parts.h"

#include "ui/kit/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace parselens {

SheetView::Header::Header(Qt::Orientation orientation, SheetView& view)
    : QHeaderView(orientation, &view), view_(view) {
    setSectionResizeMode(Fixed);
    setMinimumSectionSize(1);
}

void SheetView::Header::paintSection(QPainter* painter, const QRect& rect, int section) const {
    const auto at = static_cast<std::size_t>(section);
    if (orientation() == Qt::Vertical)
        view_.paintCell(*painter, rect, {at, 0});
    else
        view_.sheetPainter_.paintTitle(*painter, rect, at + 1);
}

void SheetView::Header::paintEvent(QPaintEvent* event) {
    QPainter(viewport()).fillRect(event->rect(), colours().surface);
    QHeaderView::paintEvent(event);
    if (orientation() == Qt::Horizontal && count() > 0)
        paintGroups();
}

void SheetView::Header::paintGroups() const {
    QPainter painter(viewport());
    forEachGroup(view_.sheet()->columns(), 1, [&](std::size_t first, std::size_t last) {
        const int lastSection = static_cast<int>(last) - 2;
        const int left = sectionViewportPosition(static_cast<int>(first) - 1);
        const int right = sectionViewportPosition(lastSection) + sectionSize(lastSection);
        view_.sheetPainter_.paintGroup(painter, std::max(0, left), std::min(width(), right), first);
    });
}

void SheetView::Header::mousePressEvent(QMouseEvent* event) {
    const int section = logicalIndexAt(event->pos());
    if (section < 0)
        return;
    const auto at = static_cast<std::size_t>(section);
    view_.setFocus();
    if (orientation() == Qt::Vertical)
        view_.activate({at, 0}, view_.sheet()->cell({at, 0}).subject);
    else if (const Subject subject = view_.sheet()->columns()[at + 1].title.subject; !isNothing(subject))
        Q_EMIT view_.picked(subject);
}

void SheetView::Corner::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    if (view_.sheet())
        view_.sheetPainter_.paintTitle(painter, rect(), 0);
    else
        painter.fillRect(rect(), colours().surface);
}

} // namespace parselens
