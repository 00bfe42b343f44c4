#include "ui/drawing/layout/column_cost.h"

#include <algorithm>
#include <numeric>

namespace parselens {
namespace {

/// Width over height of the space that a slide or a laptop has for the picture. It is the same for every view
/// and export, so that they all show one arrangement.
constexpr double frameShape = 2;
/// A picture no taller than this can be shown as large as anyone wants, so it gains nothing by shrinking.
constexpr double comfortableHeight = 400;
/// What it costs, for each box, to make the picture e times as large.
constexpr double sizeCostPerBox = 4;

constexpr double rowGap = 22;
constexpr double leastColumnGap = 40;
constexpr double laneWidth = 5;
/// Two boxes that face each other over this much can be joined by a straight edge.
constexpr double straightOverlap = 28;

constexpr double pixelsPerUnit = 170;
constexpr double bendCost = 0.5;
// Textbooks read left to right and downward.
constexpr double downwardCost = 0.25;
constexpr double upwardCost = 0.5;
constexpr double leftwardCost = 0.9;
constexpr double outOfOrderCost = 0.08;
/// Out of a column and back into it.
constexpr double hookCost = 1.3;
constexpr double skippedColumnCost = 6;
constexpr double crossingCost = 7;
constexpr double jumpCost = 1.7;
/// The share of its cost that an optional edge pays, since drawing it is a gain.
constexpr double optionalShare = 0.45;

} // namespace

ColumnCost::ColumnCost(const Graph& graph, double sizeWeight)
    : sizeWeight_(sizeWeight), edges_(graph.edges.begin(), graph.edges.end()), order_(edges_.size()) {
    std::iota(order_.begin(), order_.end(), 0);
    std::stable_partition(order_.begin(), order_.end(), [&](std::size_t edge) { return edges_[edge].required; });
    constexpr double usualPacking = 0.8;
    double area = 0;
    for (const QSizeF& size : graph.boxes) {
        boxes_.push_back({.width = size.width(), .height = size.height()});
        area += (size.width() + leastColumnGap) * (size.height() + rowGap);
    }
    evenHeight_ = std::max(comfortableHeight, std::sqrt(area / usualPacking / frameShape));
}

double ColumnCost::of(const Columns& columns) {
    const double height = stack(columns);
    chords_.resize(std::max(chords_.size(), columns.size()));
    for (std::vector<Chord>& chords : chords_)
        chords.clear();
    gapWidths_.assign(columns.size(), leastColumnGap);
    leftOut_.clear();

    double cost = 0;
    for (const std::size_t edge : order_)
        cost += costOfEdge(edge);

    double width = -leastColumnGap;
    for (std::size_t column = 0; column < columns.size(); ++column) {
        double widest = 0;
        int above = 0;
        for (const int box : columns[column]) {
            widest = std::max(widest, boxes_[box].width);
            if (box < above)
                cost += outOfOrderCost;
            above = box;
        }
        width += widest + gapWidths_[column] + laneWidth * static_cast<double>(chords_[column].size());
    }

    // The longer side decides the zoom. The other counts a little, so that a move that only makes room is noticed.
    constexpr double shorterSideShare = 0.2;
    const double longer = std::max({width / frameShape, height, comfortableHeight});
    const double shorter = std::min(width / frameShape, height);
    // Likewise every column that is too tall counts, and not only the tallest, or shortening one would gain
    // nothing.
    constexpr double overflowShare = 0.1;
    double overflow = 0;
    for (const double column : columnHeights_)
        overflow += std::max(0.0, column / evenHeight_ - 1);
    const double size = std::log(longer + shorterSideShare * shorter) + overflowShare * overflow;
    return cost + sizeWeight_ * sizeCostPerBox * static_cast<double>(boxes_.size()) * size;
}

std::vector<bool> ColumnCost::planned() const {
    std::vector<bool> planned(edges_.size(), true);
    for (const std::size_t edge : leftOut_)
        planned[edge] = false;
    return planned;
}

// Spreads each column over the height of the tallest, which it returns.
double ColumnCost::stack(const Columns& columns) {
    columnHeights_.clear();
    for (const std::vector<int>& column : columns) {
        double height = -rowGap;
        for (const int box : column)
            height += boxes_[box].height + rowGap;
        columnHeights_.push_back(height);
    }
    const double tallest = *std::max_element(columnHeights_.begin(), columnHeights_.end());
    for (std::size_t column = 0; column < columns.size(); ++column) {
        const double spare = (tallest - columnHeights_[column]) / static_cast<double>(columns[column].size() + 1);
        double top = spare;
        int row = 0;
        for (const int index : columns[column]) {
            Box& box = boxes_[index];
            box.column = static_cast<int>(column);
            box.row = row++;
            box.top = top;
            top += box.height + rowGap + spare;
        }
    }
    return tallest;
}

double ColumnCost::verticalDetour(const Box& from, const Box& to) const {
    const double overlap = std::min(from.top + from.height, to.top + to.height) - std::max(from.top, to.top);
    if (overlap >= straightOverlap)
        return 0;
    return bendCost + (straightOverlap - overlap) / pixelsPerUnit;
}

int ColumnCost::crossingsIn(int gap, Chord chord) const {
    // Negative between the chord's ends, and zero at them. Comparisons instead would slow the whole search,
    // since the processor cannot foresee how they come out.
    const auto sideOf = [&](std::int64_t end) { return (end - chord.low) * (end - chord.high); };
    const auto crosses = [&](Chord other) { return sideOf(other.low) * sideOf(other.high) < 0; };
    return static_cast<int>(std::ranges::count_if(chords_[gap], crosses));
}

double ColumnCost::leaveOut(std::size_t index) {
    leftOut_.push_back(index);
    return jumpCost;
}

double ColumnCost::costOfEdge(std::size_t index) {
    const GraphEdge& edge = edges_[index];
    const Box& from = boxes_[edge.from];
    const Box& to = boxes_[edge.to];
    const int across = to.column - from.column;
    const int down = to.row - from.row;
    if (edge.isLoop())
        return 0;
    if (across == 0 && std::abs(down) == 1)
        return (down > 0 ? downwardCost : upwardCost) * (edge.required ? 1 : optionalShare);

    if (std::abs(across) > 1)
        return edge.required ? verticalDetour(from, to) + skippedColumnCost * (std::abs(across) - 1)
                             : leaveOut(index);

    double cost = verticalDetour(from, to);
    if (across == 0)
        cost += hookCost;
    else if (across < 0 && edge.required)
        cost += leftwardCost;

    const int gap = std::min(from.column, to.column);
    const auto roundGap = [&](const Box& box) {
        return box.column == gap ? box.row : 2 * static_cast<int>(boxes_.size()) - box.row;
    };
    const Chord chord{std::min(roundGap(from), roundGap(to)), std::max(roundGap(from), roundGap(to))};
    const int crossings = crossingsIn(gap, chord);
    if (!edge.required) {
        cost *= optionalShare;
        if (crossings > 0 || cost >= jumpCost)
            return leaveOut(index);
    }
    chords_[gap].push_back(chord);
    gapWidths_[gap] = std::max(gapWidths_[gap], edge.label.width() + 2 * gridPitch);
    return cost + crossingCost * crossings;
}

} // namespace parselens
