#pragma once

#include "core/text/sheets/sheet.h"

#include <QSizeF>

#include <map>

namespace parselens {

class TextLayout;

/// How a sheet is set on screen.
struct SheetStyle {
    /// Left-aligned columns wrap instead of scrolling sideways.
    bool wraps = false;
    /// So do the right-aligned ones.
    bool wrapsRight = false;
    /// A right-aligned cell may reach into the room that a left-aligned one before it leaves. A parser's input
    /// shrinks as its stack grows, so the two need little more than the width of one.
    bool interlocks = false;
    /// Lines between the columns, not only between the rows.
    bool grid = true;
    bool rowLines = true;
    /// A small sheet grows to use its room, and a wide one shrinks, within these factors.
    qreal leastZoom = 1;
    qreal mostZoom = 1.5;
    QSizeF padding{9, 3};
    /// A sheet that is still shorter than its room spaces its rows out, up to this factor.
    qreal mostRowStretch = 1;
    static constexpr std::size_t everyCell = SIZE_MAX;
    /// How many cells are measured before the first paint.
    std::size_t sampledCells = 2500;
};

/// The sizes of a sheet's rows and columns, in base units. It measures a sample at first and the other cells
/// as they are painted, so that it costs the same for any size of sheet and still clips nothing.
class SheetMetrics {
public:
    SheetMetrics() = default;
    SheetMetrics(SheetPtr sheet, const SheetStyle& style);

    /// Returns whether the cell made its row or column grow.
    bool measure(SheetPosition position, const SheetCell& cell);

    /// What the sheet needs at zoom 1, with wrapping columns at a moderate width.
    QSizeF naturalSize() const;
    /// Shares out a width among the columns.
    void spreadOver(qreal width);

    /// Whether the cells of this column may reach into the one before.
    bool reachesBack(std::size_t column) const;
    bool isWiderThan(qreal width) const;
    qreal columnWidth(std::size_t column) const { return widths_[column]; }
    qreal textWidth(std::size_t column) const;
    qreal hangingIndent(std::size_t column) const { return wraps(column) ? wrapIndent : 0; }
    qreal plainRowHeight() const;
    /// The rows that need more than one line.
    const std::map<std::size_t, qreal>& tallRows() const { return tallRows_; }
    qreal groupHeight() const;
    qreal headerHeight() const;

private:
    static constexpr qreal wrapIndent = 9;

    bool wraps(std::size_t column) const {
        const Align align = sheet_->columns()[column].align;
        return style_.wraps && column > 0 && (align == Align::Left || (align == Align::Right && style_.wrapsRight));
    }
    qreal widthOf(const TextLayout& layout, CellMark mark) const;
    bool measureReach(SheetPosition position, qreal width);
    void measureSample();
    qreal neededBy(std::size_t column) const;
    void narrowTo(qreal width);
    void stretchTo(qreal width);

    SheetPtr sheet_;
    SheetStyle style_;
    /// For a column that reaches back, this is its title alone.
    std::vector<qreal> needed_;
    /// For such a column, what it needs together with the one before.
    std::vector<qreal> neededByPair_;
    std::vector<qreal> widths_;
    std::map<std::size_t, qreal> tallRows_;
    /// The first rows, which the sample has measured for good.
    std::size_t settledRows_ = 0;
};

/// A marked cell keeps its corner free for the mark.
inline constexpr qreal markRoom = 10;

} // namespace parselens
