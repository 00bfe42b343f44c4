#include "ui/drawing/automata/picture_fitting.h"

#include "ui/drawing/graphviz/layout_process.h"
#include "ui/drawing/layout/placement.h"
#include "ui/drawing/layout/routing.h"

#include <set>

namespace parselens {
namespace {

/// Measures content for the layout, and makes a picture of what comes back.
///
/// A link that is not drawn becomes a chip, which makes its box larger, which changes what can be drawn. So
/// fitting goes round: measure the boxes for the links expected to be drawn, route, and start again from those
/// that were, until each box has just the room that its chips need.
class Fitting {
public:
    struct Fit {
        Routing routing;
        /// Room in the boxes that nothing fills, in pixels of height.
        qreal padding = 0;

        int faults(qsizetype boxes) const {
            constexpr int boxesPerCrossing = 6;
            const int surplusCrossings =
                std::max(0, routing.crossings - static_cast<int>(boxes) / boxesPerCrossing);
            return routing.shortfall + surplusCrossings;
        }
    };

    Fitting(const PictureContent& content, Limits limits)
        : content_(content), limits_(std::move(limits)), linksFrom_(content.nodes.size()) {
        for (const PictureContent::Node& node : content.nodes)
            indexOf_.emplace(node.description.state, static_cast<qint32>(indexOf_.size()));
        for (const PictureContent::Link& link : content.links) {
            const qint32 from = indexOf_.at(link.move.from);
            linksFrom_[from].push_back({&link.move, std::nullopt});
            if (link.drawn == PictureContent::Drawn::Never)
                continue;
            constexpr qreal widestLabel = 240;
            linksFrom_[from].back().edge = graph_.edges.size();
            arrows_.push_back({link.move, link.label, TextLayout(link.label, widestLabel)});
            graph_.edges.append({from, indexOf_.at(link.move.transition.target), labelSizeOf(arrows_.back().label),
                                 link.drawn == PictureContent::Drawn::Always});
        }
    }

    const Graph& graph() const { return graph_; }

    /// Sizes the boxes for the case that these edges are drawn.
    const Graph& measure(const std::vector<bool>& drawn) {
        graph_.boxes.clear();
        for (std::size_t node = 0; node < content_.nodes.size(); ++node) {
            limits_.checkCancelled();
            graph_.boxes.append(sizeOf(node, drawn, 0));
        }
        return graph_;
    }

    std::vector<bool> surelyDrawn() const {
        std::vector<bool> drawn;
        for (const GraphEdge& edge : graph_.edges)
            drawn.push_back(edge.required || edge.isLoop());
        return drawn;
    }

    /// Widens the gaps until the picture has no fault, or else gives the best try.
    Fit fit(const Arrangement& arrangement) {
        const bool all = content_.edges == Edges::All;
        const auto rank = [&](const Fit& of) {
            return std::pair(of.routing.stranded, all ? 0 : of.faults(graph_.boxes.size()));
        };
        std::optional<Fit> best;
        // All the edges of an automaton need room from the start.
        const bool roomy = all && !content_.nodes.front().description.nameless;
        for (const int extraLanes : roomy ? std::vector{1, 3, 6} : std::vector{0, 1, 3}) {
            Fit next = settleChips(arrangement, extraLanes);
            if (!best || rank(next) < rank(*best))
                best = std::move(next);
            if (rank(*best) == std::pair(0, 0))
                break;
        }
        return std::move(*best);
    }

    Picture picture(const GraphLayout& layout, Columns columns) const {
        const std::vector<bool> drawn = drawnIn(layout);
        Picture picture{.analysis = content_.analysis, .edges = content_.edges, .columns = std::move(columns)};
        for (std::size_t node = 0; node < content_.nodes.size(); ++node) {
            limits_.checkCancelled();
            if (content_.nodes[node].gone)
                continue;
            const StateDescription& description = content_.nodes[node].description;
            const QRectF& rect = layout.boxes[static_cast<qsizetype>(node)];
            std::vector<PictureMove> jumps = jumpsFrom(node, drawn);
            picture.boxIndex[description.state] = picture.boxes.size();
            picture.boxes.push_back({description, cardOf(node, jumps, rect.size()), rect, std::move(jumps)});
        }
        for (qsizetype edge = 0; edge < layout.routes.size(); ++edge) {
            if (const std::optional<EdgeRoute>& route = layout.routes[edge]) {
                picture.arrows.push_back(arrows_[edge]);
                picture.arrows.back().follow(*route);
            }
        }
        picture.frame();
        return picture;
    }

private:
    struct Outgoing {
        const PictureMove* move;
        /// In the graph, if it may be drawn.
        std::optional<qsizetype> edge;
    };

    static std::vector<bool> drawnIn(const GraphLayout& layout) {
        std::vector<bool> drawn;
        for (const std::optional<EdgeRoute>& route : layout.routes)
            drawn.push_back(route.has_value());
        return drawn;
    }

    std::vector<PictureMove> jumpsFrom(std::size_t node, const std::vector<bool>& drawn) const {
        std::vector<PictureMove> jumps;
        for (const Outgoing& link : linksFrom_[node])
            if (!link.edge || !drawn[*link.edge])
                jumps.push_back(*link.move);
        return jumps;
    }

    StateCard cardOf(std::size_t node, const std::vector<PictureMove>& jumps, QSizeF leastSize) const {
        const PictureContent::Node& what = content_.nodes[node];
        std::vector<Transition> chips;
        for (const PictureMove& jump : jumps)
            if (what.mostChips > 0)
                chips.push_back(jump.transition);
        return {content_.analysis->grammar(),
                what.description,
                chips,
                {.mostChips = what.mostChips, .leastSize = leastSize, .names = &content_.names}};
    }

    QSizeF sizeOf(std::size_t node, const std::vector<bool>& drawn, qreal leastWidth) {
        const std::vector<PictureMove> jumps = jumpsFrom(node, drawn);
        std::vector<std::size_t> key{node, static_cast<std::size_t>(leastWidth)};
        for (const PictureMove& jump : jumps)
            key.push_back(jump.order);
        const auto [known, isNew] = sizes_.try_emplace(std::move(key));
        if (isNew)
            known->second = cardOf(node, jumps, {leastWidth, 0}).size();
        return known->second;
    }

    /// Nothing if some box is too small for its chips.
    std::optional<qreal> paddingIn(const GraphLayout& layout) {
        const std::vector<bool> drawn = drawnIn(layout);
        qreal padding = 0;
        for (std::size_t node = 0; node < content_.nodes.size(); ++node) {
            const QSizeF room = layout.boxes[static_cast<qsizetype>(node)].size();
            if (content_.nodes[node].gone)
                continue;
            const QSizeF needed = sizeOf(node, drawn, room.width());
            if (needed.width() > room.width() || needed.height() > room.height())
                return std::nullopt;
            padding += gridPitch * (cellsCovering(room.height()) - cellsCovering(needed.height()));
        }
        return padding;
    }

    Fit settleChips(const Arrangement& arrangement, int extraLanes) {
        constexpr int freeRounds = 3;
        constexpr int lastRound = 12;
        const auto rank = [&](const Fit& of) {
            return std::tuple(of.routing.stranded, of.faults(graph_.boxes.size()), of.padding);
        };
        std::optional<Fit> best;
        std::vector<bool> expected = arrangement.planned;
        for (int round = 0; round < freeRounds || !best; ++round) {
            QList<QRectF> boxes = placeBoxes(measure(expected), arrangement, extraLanes);
            for (std::size_t node = 0; node < content_.nodes.size(); ++node)
                if (content_.nodes[node].gone)
                    boxes[static_cast<qsizetype>(node)] = {};
            Fit next{routeEdges(graph_, boxes, expected, limits_)};
            const std::vector<bool> drawn = drawnIn(next.routing.layout);
            const std::optional<qreal> padding = paddingIn(next.routing.layout);
            if (padding || round == lastRound) {
                next.padding = padding.value_or(0);
                if (!best || rank(next) < rank(*best))
                    best = std::move(next);
            }
            if (best && (best->padding == 0 || drawn == expected))
                break;
            // After a few rounds, edges are only given up, so that the boxes come to fit.
            for (std::size_t edge = 0; edge < expected.size(); ++edge)
                expected[edge] = drawn[edge] && (round + 1 < freeRounds || expected[edge]);
        }
        return std::move(*best);
    }

    const PictureContent& content_;
    Limits limits_;
    std::unordered_map<StateId, qint32> indexOf_;
    std::vector<std::vector<Outgoing>> linksFrom_;
    Graph graph_;
    /// For each edge of the graph.
    std::vector<Picture::Arrow> arrows_;
    /// By node, least width and jumps.
    std::map<std::vector<std::size_t>, QSizeF> sizes_;
};

/// How far a picture is from using a slide well: either its text is large there, or states fill much of it.
qreal wasteIn(const GraphLayout& layout) {
    constexpr QSizeF slide(1880, 900);
    constexpr qreal goodZoom = 1.5;
    constexpr qreal goodFill = 0.37;
    QRectF bounds = entranceOf(layout.boxes.front());
    qreal area = 0;
    for (const QRectF& box : layout.boxes) {
        bounds |= box;
        area += box.width() * box.height();
    }
    for (const std::optional<EdgeRoute>& route : layout.routes)
        if (route)
            bounds |= QPolygonF(route->corners).boundingRect() | route->label;
    bounds.adjust(0, 0, 2 * Picture::margin, 2 * Picture::margin);
    const qreal zoom = std::min(slide.width() / bounds.width(), slide.height() / bounds.height());
    const qreal fill = area * zoom * zoom / (slide.width() * slide.height());
    return std::max(0.0, 1 - std::max(zoom / goodZoom, std::sqrt(fill / goodFill)));
}

} // namespace

Picture fitInColumns(const PictureContent& content, const Limits& limits) {
    // A large picture is read a part at a time, so its size is not worth many tries.
    constexpr std::size_t mostBoxesSeenWhole = 36;
    const bool seenWhole = content.nodes.size() <= mostBoxesSeenWhole && content.edges == Edges::Clean;
    const unsigned attempts = seenWhole ? 6 : 2;
    Fitting fitting(content, limits);
    const auto rank = [&](const Fitting::Fit& of) {
        return std::tuple(of.routing.stranded, of.faults(std::ssize(content.nodes)),
                          seenWhole ? wasteIn(of.routing.layout) : 0);
    };
    std::optional<Fitting::Fit> best;
    Columns columns;
    std::vector<bool> expected = fitting.surelyDrawn();
    for (unsigned attempt = 0; attempt < attempts; ++attempt) {
        const Arrangement arrangement = arrangeInColumns(fitting.measure(expected), attempt, limits);
        expected = arrangement.planned;
        Fitting::Fit next = fitting.fit(arrangement);
        if (!best || rank(next) < rank(*best)) {
            best = std::move(next);
            columns = arrangement.columns;
        }
        if (rank(*best) == std::tuple(0, 0, 0.0))
            break;
    }
    return fitting.picture(best->routing.layout, columns);
}

Picture fitLike(const PictureContent& content, const Picture& model, const Limits& limits) {
    std::set<std::size_t> drawnInModel;
    for (const Picture::Arrow& arrow : model.arrows)
        drawnInModel.insert(arrow.move.order);
    Arrangement arrangement{model.columns, {}};
    for (const PictureContent::Link& link : content.links)
        if (link.drawn != PictureContent::Drawn::Never)
            arrangement.planned.push_back(link.drawn == PictureContent::Drawn::Always ||
                                          drawnInModel.contains(link.move.order));
    Fitting fitting(content, limits);
    return fitting.picture(fitting.fit(arrangement).routing.layout, model.columns);
}

std::optional<Picture> fitWithGraphviz(const PictureContent& content, const Limits& limits) {
    using namespace std::chrono_literals;
    LayoutProcess graphviz;
    Fitting fitting(content, limits);
    const Graph& graph = fitting.measure(std::vector<bool>(fitting.graph().edges.size(), true));
    const auto layout = graphviz.layOut(graph, content.edges == Edges::Tree ? 30s : 8s, limits);
    if (!layout)
        return std::nullopt;
    return fitting.picture(*layout, {});
}

} // namespace parselens
