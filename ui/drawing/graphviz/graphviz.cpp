#include "ui/drawing/graphviz/graphviz.h"

#include <array>
#include <string>

// Last, and in this file alone: these headers define macros and types with everyday names.
#include <gvc.h>

// The plugin is linked, not looked for in Graphviz's folder, so that it goes wherever the program is copied.
extern "C" {
Q_DECL_IMPORT extern gvplugin_library_t gvplugin_dot_layout_LTX_library;
}

namespace parselens {
namespace {

constexpr double pointsPerInch = 72;

/// cgraph takes `char*` in the older versions that we support.
void setAttribute(void* object, std::string name, std::string value) {
    std::string none;
    agsafeset(object, name.data(), value.data(), none.data());
}

std::string inches(double points) {
    return QByteArray::number(points / pointsPerInch, 'f', 3).toStdString();
}

class DotRun {
public:
    DotRun(GVC_t* context, const Graph& graph) : context_(context), sizes_(graph) {
        constexpr qsizetype largeGraph = 300;
        std::string name = "automaton";
        graph_ = agopen(name.data(), Agdirected, nullptr);
        setAttribute(graph_, "rankdir", "LR");
        setAttribute(graph_, "nodesep", inches(16));
        setAttribute(graph_, "ranksep", inches(26));
        if (graph.boxes.size() > largeGraph) {
            setAttribute(graph_, "nslimit", "1");
            setAttribute(graph_, "nslimit1", "1");
            setAttribute(graph_, "mclimit", "0.1");
        }
        for (const QSizeF& size : graph.boxes)
            addBox(size);
        for (const GraphEdge& edge : graph.edges)
            addEdge(edge);
    }

    // Nothing is freed: the process ends after one layout, and before version 13.0.1 gvFreeLayout can free a stale
    // pointer (Graphviz's issue 2331).
    std::optional<DotLayout> layOut() {
        // gvLayout returns 0 after some errors.
        agreseterrors();
        if (gvLayout(context_, graph_, "dot") != 0 || agerrors() >= AGERR)
            return std::nullopt;
        DotLayout layout;
        for (Agnode_t* node : nodes_)
            layout.boxes << centredAt(ND_coord(node), sizes_.boxes[layout.boxes.size()]);
        for (Agedge_t* edge : edges_) {
            if (!ED_spl(edge) || ED_spl(edge)->size < 1 || !ED_label(edge) || ED_spl(edge)->list[0].eflag == 0)
                return std::nullopt;
            const bezier& spline = ED_spl(edge)->list[0];
            EdgeRoute route{.tip = place(spline.ep),
                            .label = centredAt(ED_label(edge)->pos, sizes_.edges[layout.routes.size()].label)};
            for (const pointf* at = spline.list; at != spline.list + spline.size; ++at)
                route.curve << place(*at);
            layout.routes << route;
        }
        return layout;
    }

private:
    QPointF place(pointf at) const { return {at.x - GD_bb(graph_).LL.x, GD_bb(graph_).UR.y - at.y}; }

    QRectF centredAt(pointf at, QSizeF size) const {
        return {place(at) - QPointF(size.width(), size.height()) / 2, size};
    }

    void addBox(QSizeF size) {
        std::string name = std::to_string(nodes_.size());
        Agnode_t* node = nodes_.emplace_back(agnode(graph_, name.data(), 1));
        setAttribute(node, "shape", "box");
        setAttribute(node, "label", "");
        setAttribute(node, "fixedsize", "true");
        setAttribute(node, "width", inches(size.width()));
        setAttribute(node, "height", inches(size.height()));
    }

    /// The label is an empty table of the right size, which reserves room without involving a font.
    void addEdge(const GraphEdge& edge) {
        Agedge_t* added = edges_.emplace_back(agedge(graph_, nodes_[edge.from], nodes_[edge.to], nullptr, 1));
        std::string table =
            R"(<table border="0" cellpadding="0" cellspacing="0"><tr><td fixedsize="true" width=")" +
            std::to_string(qRound(edge.label.width())) + R"(" height=")" +
            std::to_string(qRound(edge.label.height())) + R"("></td></tr></table>)";
        std::string name = "label";
        std::string none;
        agsafeset(added, name.data(), agstrdup_html(graph_, table.data()), none.data());
        setAttribute(added, "arrowsize", "0.9");
    }

    GVC_t* context_;
    const Graph& sizes_;
    Agraph_t* graph_;
    QList<Agnode_t*> nodes_;
    QList<Agedge_t*> edges_;
};

} // namespace

std::optional<DotLayout> layOutWithDot(const Graph& graph) {
    static const std::array<lt_symlist_t, 2> plugins{
        {{"gvplugin_dot_layout_LTX_library", &gvplugin_dot_layout_LTX_library}, {nullptr, nullptr}}};
    constexpr int loadNoOthers = 0;
    return DotRun(gvContextPlugins(plugins.data(), loadNoOthers), graph).layOut();
}

} // namespace parselens
