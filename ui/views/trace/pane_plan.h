#pragma once

#include <QList>
#include <QRect>

#include <optional>
#include <vector>

namespace parselens {

/// What a pane asks for, in pixels.
struct PaneNeed {
    /// Below this it is not worth showing.
    QSize least;
    /// All of it is in sight at full size.
    QSize ideal;
    double importance = 1;
    /// It has no use for more width, and so shares no column with another.
    bool narrow = false;
    /// Only a part of it could ever be in sight, so it waits to be asked for.
    bool onRequest = false;
};

/// Panes in columns side by side, or in rows one above the other.
struct PanePlan {
    Qt::Orientation groupsRun = Qt::Horizontal;
    /// The panes of each column or row.
    std::vector<std::vector<int>> groups{};
    /// For each pane.
    QList<QRect> places{};
};

/// Tries every way to deal the panes into columns or rows with the first at the top left, and gives the one that
/// comes nearest to what they ask for. It keeps to `before` unless another is clearly better. Nothing if they
/// cannot all have their least.
std::optional<PanePlan> planPanes(const std::vector<PaneNeed>& needs, QSize room, int gap, const PanePlan& before);

/// Whether each pane has its least in `plan`, and they would gain little from `best`. Both are for the same panes.
bool isNearlyAsGood(const PanePlan& plan, const PanePlan& best, const std::vector<PaneNeed>& needs);

} // namespace parselens
