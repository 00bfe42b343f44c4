#pragma once

#include "ui/drawing/layout/columns.h"

namespace parselens {

/// Judges columns without routing an edge, quickly enough to be asked a hundred thousand times. The unit of cost is
/// about one edge with a bend.
class ColumnCost {
public:
    ColumnCost(const Graph& graph, double sizeWeight);

    double of(const Columns& columns);
    /// For each edge, whether it found room in the columns last judged.
    std::vector<bool> planned() const;

private:
    struct Box {
        double width = 0;
        double height = 0;
        int column = 0;
        int row = 0;
        double top = 0;
    };

    /// An edge that runs in the gap between two columns. Its ends are numbered round the gap: down the left side
    /// and up the right. Two chords cross exactly if one has one end, and only one, between the other's ends.
    struct Chord {
        int low;
        int high;
    };

    double stack(const Columns& columns);
    double verticalDetour(const Box& from, const Box& to) const;
    /// Returns what it costs to show the edge as a jump.
    double leaveOut(std::size_t index);
    double costOfEdge(std::size_t index);
    int crossingsIn(int gap, Chord chord) const;

    double sizeWeight_;
    /// Of the columns, if the boxes filled the frame evenly.
    double evenHeight_ = 0;
    std::vector<GraphEdge> edges_;
    /// The required edges first.
    std::vector<std::size_t> order_;
    std::vector<Box> boxes_;
    /// For the gap on the right of each column.
    std::vector<std::vector<Chord>> chords_;
    std::vector<double> gapWidths_;
    std::vector<double> columnHeights_;
    /// The optional edges that found no room.
    std::vector<std::size_t> leftOut_;
};

} // namespace parselens
