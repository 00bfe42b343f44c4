#pragma once

#include "ui/layout/graph.h"
#include "ui/states/state_card.h"

#include <QPainterPath>

#include <unordered_map>

namespace parselens {

enum class Edges {
    All,
    /// Only the edge that first reached a state; the other transitions are chips.
    Tree,
    /// One state, a way to it from the start, and its successors.
    Focus,
};

enum class Detail { Items, Kernels, Numbers };

/// A transition that is drawn as taken.
struct Move {
    StateId from{};
    Transition transition{};
};

/// An automaton, or a part of it, with every box and curve in place.
struct Picture {
    /// Below this zoom a state shows only its number.
    static constexpr qreal itemZoom = 0.38;
    static constexpr qreal entranceLength = 24;
    struct Box {
        StateCard card;
        QRectF rect{};
        /// The transitions that have no arrow.
        std::vector<Transition> jumps{};
    };

    struct Arrow {
        Move move;
        TextLayout label;
        QPainterPath curve{};
        QPointF tip{};
        QPointF labelCentre{};
        QRectF bounds{};
    };

    /// What is lit besides the selection.
    struct Route {
        std::vector<Move> moves{};
        std::optional<StateId> current{};
    };

    AnalysisPtr analysis;
    Edges edges = Edges::All;
    std::vector<Box> boxes{};
    std::vector<Arrow> arrows{};
    std::unordered_map<StateId, std::size_t> boxIndex{};
    QRectF bounds{};
    /// Where the arrow into the start state ends, if there is room for one.
    std::optional<QPointF> entrance{};

    const Box* boxOf(StateId state) const;
    Subject subjectAt(QPointF point) const;
    void paint(QPainter& painter, const QRectF& exposed, const Spotlight& spotlight, const Route& route) const;
};

} // namespace parselens
