#pragma once

#include "core/text/sheets/sheet.h"

#include <QLineF>
#include <QList>
#include <QRectF>

namespace parselens {

/// An automaton or a tree as it was laid out, for the formats that keep its structure. In pixels, y downward.
struct Diagram {
    enum class Look { Plain, Lit, Handle, Dashed, Pending, Conflict, Bare, Synthesis, Inheritance, Cycle };

    /// Of a dependency arrow, which has a head even in a tree. Unset for any other look.
    static constexpr std::optional<Role> inkOfArrow(Look look) {
        switch (look) {
        case Look::Synthesis: return Role::Value;
        case Look::Inheritance: return Role::Shift;
        case Look::Cycle: return Role::Error;
        default: return std::nullopt;
        }
    }

    struct Row {
        StyledText text;
        bool shaded = false;
        CellMark mark = CellMark::None;
        /// Of a heading whose state shares its core.
        std::optional<std::size_t> family{};
    };

    struct Node {
        std::string name;
        QRectF rect;
        std::vector<Row> rows;
        bool doubled = false;
        Look look = Look::Plain;
        /// What stays empty under the rows.
        qreal spareHeight = 0;
        /// The ground of the first row covers the whole box.
        bool filled = false;
    };

    struct Edge {
        std::size_t from = 0;
        std::size_t to = 0;
        StyledText label{};
        QPointF labelCentre{};
        /// A start, then three points for each cubic segment.
        QList<QPointF> curve{};
        Look look = Look::Plain;
    };

    /// A tree's edges have no heads, and its children keep their order.
    bool tree = false;
    std::vector<Node> nodes{};
    std::vector<Edge> edges{};
    /// The arrow into the start state.
    std::optional<QLineF> entrance{};
    /// The room that it takes, however much of it has been built. If it is `cut`, nothing outside is shown.
    QRectF frame{};
    bool cut = false;
};

/// The geometry of an automaton's picture by states and symbols, with the origin at its top left.
struct PictureGeometry {
    struct Box {
        StateId state;
        QRectF rect;
    };
    struct Link {
        StateId from;
        Transition transition;
        /// Empty for a jump.
        QList<QPointF> points{};
        QRectF label{};
    };

    QSizeF size;
    int fontSize = 0;
    std::vector<Box> boxes{};
    std::vector<Link> edges{};
    std::vector<Link> jumps{};
};

} // namespace parselens
