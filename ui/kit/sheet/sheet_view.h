#pragma once

#include "ui/kit/sheet/sheet_model.h"
#include "ui/kit/sheet/sheet_painter.h"

#include <QTableView>
#include <QTimer>

#include <array>

namespace parselens {

/// Shows any sheet, under frozen and grouped headers.
class SheetView : public QTableView {
    Q_OBJECT

public:
    explicit SheetView(const QString& accessibleName, const SheetStyle& style = {});

    /// Keeps the scroll position, so that the view holds still while the grammar is typed.
    void setSheet(SheetPtr sheet);
    const SheetPtr& sheet() const { return model_->sheet(); }

    /// Marks the selection wherever it appears, and scrolls to its cell or row.
    void setSpotlight(const Spotlight& spotlight);
    /// For a view whose cursor shows a step of the trace instead.
    void ignoreSelection() { sheetPainter_.followsSelection = false; }
    /// Rings a cell or lights a row, and scrolls to it.
    void setCursorAt(std::optional<SheetPosition> position);
    /// For a sheet whose rows below the cursor are blank: scrolls no further than to the cursor's row.
    void setEndsAtCursor(bool ends) { endsAtCursor_ = ends; }
    /// Rows from this one on are yet to come, and are drawn faint.
    void setFirstPendingRow(std::size_t row, qreal opacity = SheetPainter::usualPendingOpacity);

    /// Changes cells as they are painted, but not as they are measured, so that the sheet holds still.
    void setCellMask(std::function<SheetCell(SheetPosition, SheetCell)> mask);

    /// In base units, of the headings and this many plain rows.
    qreal heightOfRows(std::size_t rows) const;
    QSizeF naturalSize() const { return sheet() ? sheetPainter_.metrics.naturalSize() : QSizeF(); }
    struct Scale {
        qreal zoom = 1;
        qreal rowStretch = 1;
    };
    /// For sheets whose rows must line up with those of others.
    void setFixedScale(Scale scale);
    /// Scrolls so that the left edge is this far into the columns, without emitting `scrolledSideways`.
    void scrollToColumn(qreal column);

    /// In the view's own pixels. The position must be in the sheet.
    QRect rectOf(SheetPosition position) const;

    /// To the clipboard, as text that pastes into a spreadsheet.
    void copy() const;

Q_SIGNALS:
    void picked(const parselens::Subject& subject);
    /// By a click or by moving there; `rowActivated` follows for a click, Enter or Space.
    void rowPicked(std::size_t row);
    void cellPicked(parselens::SheetPosition position);
    void rowActivated(std::size_t row);
    void scrolledSideways(qreal column);
    /// Cells have changed their size or place, other than by scrolling.
    void arranged();

protected:
    void paintEvent(QPaintEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void updateGeometries() override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    class Header;
    class Corner;

    qreal fittingZoom() const;
    /// Returns the height in pixels.
    int scaleRows(Scale scale);
    /// In base units.
    qreal roomForColumns() const;
    qreal fittingRowStretch() const;
    void resizeColumns();
    void resizeRows(qreal stretch);
    void arrange();
    void revealCursor();
    std::array<QWidget*, 4> paintedParts() const;
    void repaintAll();
    void repaintRow(int row);
    void pick(SheetPosition position, const Subject& subject);
    void activate(SheetPosition position, const Subject& subject);
    Subject subjectAt(const QModelIndex& index, QPointF point) const;

    void paintCell(QPainter& painter, const QRect& rect, SheetPosition position);

    SheetPainter sheetPainter_;
    SheetModel* model_;
    Corner* corner_;
    std::optional<Scale> fixedScale_;
    bool endsAtCursor_ = false;
    std::function<SheetCell(SheetPosition, SheetCell)> mask_;
    bool following_ = false;
    std::vector<int> resizedRows_;
    QSize arrangedFor_;
    QTimer rearrange_;
};

} // namespace parselens
