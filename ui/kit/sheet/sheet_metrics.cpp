#include "ui/kit/sheet/sheet_metrics.h"

#include "ui/kit/text/text_layout.h"

#include <numeric>

namespace parselens {
namespace {

constexpr qreal narrowestText = 16;
constexpr qreal moderateWidth = 260;

qreal sum(const std::vector<qreal>& values) {
    return std::accumulate(values.begin(), values.end(), 0.0);
}

} // namespace

SheetMetrics::SheetMetrics(SheetPtr sheet, const SheetStyle& style) : sheet_(std::move(sheet)), style_(style) {
    const std::vector<SheetColumn>& columns = sheet_->columns();
    for (const SheetColumn& column : columns)
        needed_.push_back(std::max(narrowestText, TextLayout(column.title.text).width()) +
                          2 * style_.padding.width());
    forEachGroup(columns, 0, [&](std::size_t first, std::size_t last) {
        const qreal width = std::accumulate(&needed_[first], &needed_[last - 1] + 1, 0.0);
        needed_[last - 1] +=
            std::max(0.0, TextLayout(StyledText(columns[first].group, Role::Strong)).width() + 4 - width);
    });
    neededByPair_.assign(columns.size(), 0);
    widths_.assign(columns.size(), TextLayout::unbounded);
    measureSample();
}

void SheetMetrics::measureSample() {
    // A sheet that wraps is sampled again at each new width, so its sample is small.
    constexpr std::size_t wrappingSample = 160;
    std::size_t cells = style_.sampledCells;
    if (style_.wraps && cells != SheetStyle::everyCell)
        cells = wrappingSample;
    const std::size_t rows = std::min(sheet_->rowCount(), std::max<std::size_t>(cells / needed_.size(), 2));
    for (std::size_t row = 0; row < rows; ++row)
        for (std::size_t column = 0; column < needed_.size(); ++column)
            measure({row, column}, sheet_->cell({row, column}));
    if (rows > 0)
        measure({sheet_->rowCount() - 1, 0}, sheet_->cell({sheet_->rowCount() - 1, 0}));
    settledRows_ = style_.wraps ? 0 : rows;
}

bool SheetMetrics::reachesBack(std::size_t column) const {
    const std::vector<SheetColumn>& columns = sheet_->columns();
    return style_.interlocks && column > 1 && columns[column].align == Align::Right &&
           columns[column - 1].align == Align::Left;
}

qreal SheetMetrics::neededBy(std::size_t column) const {
    if (!reachesBack(column))
        return needed_[column];
    return std::max(needed_[column], neededByPair_[column] - needed_[column - 1]);
}

bool SheetMetrics::isWiderThan(qreal width) const {
    return sum(widths_) > width + 1;
}

qreal SheetMetrics::textWidth(std::size_t column) const {
    return wraps(column) ? widths_[column] - 2 * style_.padding.width() : TextLayout::unbounded;
}

qreal SheetMetrics::widthOf(const TextLayout& layout, CellMark mark) const {
    return layout.width() + 2 * style_.padding.width() + (mark == CellMark::None ? 0 : markRoom);
}

bool SheetMetrics::measureReach(SheetPosition position, qreal width) {
    // No line parts the two, so a gap must.
    constexpr qreal gap = 20;
    const std::size_t column = position.column;
    const SheetCell before = sheet_->cell({position.row, column - 1});
    const qreal together = widthOf(TextLayout(before.text), before.mark) + gap + width;
    neededByPair_[column] = std::max(neededByPair_[column], together);
    return together > widths_[column - 1] + widths_[column] + 0.5;
}

bool SheetMetrics::measure(SheetPosition position, const SheetCell& cell) {
    const StyledText& text = cell.reserve.empty() ? cell.text : cell.reserve;
    if (text.empty() || position.row < settledRows_)
        return false;
    const TextLayout layout(text, textWidth(position.column), hangingIndent(position.column));
    const qreal width = widthOf(layout, cell.mark);
    if (reachesBack(position.column))
        return measureReach(position, width);
    const qreal height = layout.height() + 2 * style_.padding.height();
    needed_[position.column] = std::max(needed_[position.column], width);
    bool grew = width > widths_[position.column] + 0.5;
    if (height > plainRowHeight() && height > tallRows_[position.row]) {
        tallRows_[position.row] = height;
        grew = true;
    }
    return grew;
}

qreal SheetMetrics::plainRowHeight() const {
    return TextLayout::lineHeight + 2 * style_.padding.height();
}

qreal SheetMetrics::groupHeight() const {
    return sheet_->hasGroups() ? TextLayout::lineHeight : 0;
}

qreal SheetMetrics::headerHeight() const {
    return sheet_->hasTitles() ? groupHeight() + plainRowHeight() : 0;
}

QSizeF SheetMetrics::naturalSize() const {
    QSizeF size(0, headerHeight() + plainRowHeight() * static_cast<qreal>(sheet_->rowCount()));
    for (std::size_t column = 0; column < needed_.size(); ++column)
        size.rwidth() += wraps(column) ? std::min(needed_[column], moderateWidth) : neededBy(column);
    for (const auto& [row, height] : tallRows_)
        size.rheight() += height - plainRowHeight();
    return size;
}

/// The widest of the wrapping columns give way together.
void SheetMetrics::narrowTo(qreal width) {
    constexpr qreal narrowestWrap = 120;
    constexpr qreal step = 4;
    qreal cap = width;
    while (sum(widths_) > width && cap > narrowestWrap) {
        for (std::size_t column = 0; column < widths_.size(); ++column)
            if (wraps(column))
                widths_[column] = std::min(needed_[column], cap);
        cap -= step;
    }
}

void SheetMetrics::stretchTo(qreal width) {
    const auto stretches = [&](std::size_t column) { return style_.wraps ? wraps(column) : column > 0; };
    qreal stretching = 0;
    for (std::size_t column = 0; column < widths_.size(); ++column)
        if (stretches(column))
            ++stretching;
    const qreal spare = std::max(0.0, width - sum(widths_));
    for (std::size_t column = 0; column < widths_.size(); ++column)
        if (stretches(column))
            widths_[column] += spare / stretching;
}

void SheetMetrics::spreadOver(qreal width) {
    const std::vector<qreal> before = widths_;
    for (std::size_t column = 0; column < widths_.size(); ++column)
        widths_[column] = neededBy(column);
    if (style_.wraps)
        narrowTo(width);
    stretchTo(width);
    if (style_.wraps && before != widths_) {
        tallRows_.clear();
        measureSample();
    }
}

} // namespace parselens
