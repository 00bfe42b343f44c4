#pragma once

// The parts of a table view that Qt lets one replace. Each paints its share of a sheet.

#include "ui/kit/sheet/sheet_view.h"

#include <QHeaderView>

namespace parselens {

/// The columns' titles, or the sheet's first column, which stays in sight as the rows' headings.
class SheetView::Header final : public QHeaderView {
public:
    Header(Qt::Orientation orientation, SheetView& view);

    // The view fixes the extent; Qt's own hint would measure a thousand sections.
    QSize sizeHint() const override { return minimumSize(); }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;

private:
    void paintGroups() const;

    SheetView& view_;
};

/// The title of the first column.
class SheetView::Corner final : public QWidget {
public:
    explicit Corner(SheetView& view) : QWidget(&view), view_(view) {}

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    SheetView& view_;
};

} // namespace parselens
