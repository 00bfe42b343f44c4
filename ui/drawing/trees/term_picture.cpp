#include "ui/drawing/trees/term_picture.h"

#include "core/text/value_text.h"
#include "ui/kit/text/text_layout.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>

#include <map>
#include <set>

namespace parselens {
namespace {

/// The terms that attributes hold, each with the first attribute to hold it, in the order in which they were made.
std::map<ValueId, SlotId> termsHeldIn(const Trace& trace) {
    const Evaluation& evaluation = *trace.values;
    std::map<ValueId, SlotId> held;
    for (const FiringId id : evaluation.fired()) {
        const Evaluation::Firing& firing = evaluation[id];
        if (firing.equation->target && evaluation.values()[firing.value].isTree())
            held.try_emplace(firing.value, evaluation.slotAt(trace.forest, firing.node, *firing.equation->target));
        if (held.size() > TermPicture::mostNodes)
            return {};
    }
    return held;
}

struct TermShape {
    StyledText label;
    std::span<const ValueId> children{};
};

/// The textbook draws Node('+', a, b) as + over a and b, and Leaf(id, x) as one box.
TermShape shapeOfTerm(const Values& values, ValueId id) {
    constexpr std::size_t longestLeaf = 20;
    const auto textOf = [&](ValueId part) { return valueText(values[part], longestLeaf, Quotes::LeftOut); };
    if (!values[id].isTree())
        return {textOf(id)};
    const QString name = QString::fromStdString(values[id].name).toLower();
    const std::span<const ValueId> parts = values.partsOf(id);
    const bool startsFlat = !values[parts.front()].isTree();
    if ((name == u"node" || name == u"mknode") && parts.size() > 1 && startsFlat)
        return {textOf(parts.front()).withRole(Role::Strong), parts.subspan(1)};
    if ((name == u"leaf" || name == u"mkleaf") && parts.size() == 2 && startsFlat && !values[parts.back()].isTree())
        return {textOf(parts.front()).withRole(Role::Muted).append(textOf(parts.back()))};
    return {{values[id].name, Role::Strong}, parts};
}

} // namespace

std::shared_ptr<const TermPicture> TermPicture::of(const Trace& trace) {
    if (!trace.values)
        return nullptr;
    const Values& values = trace.values->values();
    const std::map<ValueId, SlotId> held = termsHeldIn(trace);
    auto picture = std::make_shared<TermPicture>();
    std::vector<Node>& nodes = picture->nodes_;
    // A term is made after its parts, so from the last one back, whatever is not drawn yet is a root.
    std::set<ValueId> drawn;
    for (auto root = held.rbegin(); root != held.rend(); ++root) {
        if (drawn.contains(root->first))
            continue;
        std::vector<std::pair<ValueId, std::optional<std::size_t>>> pending{{root->first, std::nullopt}};
        while (!pending.empty()) {
            const auto [id, parent] = pending.back();
            pending.pop_back();
            if (nodes.size() == mostNodes)
                return nullptr;
            drawn.insert(id);
            const auto [label, parts] = shapeOfTerm(values, id);
            Node node{.label = label,
                      .parent = parent,
                      .presentFrom = parent ? nodes[*parent].presentFrom : 0,
                      .isLeaf = parts.empty()};
            if (const auto holder = held.find(id); holder != held.end()) {
                node.slot = holder->second;
                node.presentFrom =
                    std::min<std::size_t>((*trace.values)[holder->second].knownAt + 1, trace.steps.size() - 1);
            }
            for (auto part = parts.rbegin(); part != parts.rend(); ++part)
                pending.emplace_back(*part, nodes.size());
            nodes.push_back(std::move(node));
        }
    }
    if (nodes.empty())
        return nullptr;
    picture->place();
    return picture;
}

void TermPicture::place() {
    constexpr qreal height = 21;
    constexpr qreal rowPitch = 38;
    constexpr qreal padding = 14;
    constexpr qreal gap = 12;
    std::vector<qreal> columns(nodes_.size());
    std::vector<qreal> childrenWidths(nodes_.size());
    for (std::size_t i = nodes_.size(); i-- > 0;) {
        nodes_[i].rect.setSize({std::max(height + 5, TextLayout(nodes_[i].label).width() + padding), height});
        columns[i] = std::max(childrenWidths[i], nodes_[i].rect.width() + gap);
        if (nodes_[i].parent)
            childrenWidths[*nodes_[i].parent] += columns[i];
    }
    // The roots come last first, so they are set from right to left.
    qreal rootsLeft = 0;
    std::vector<qreal> nextChildLeft(nodes_.size());
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        Node& node = nodes_[i];
        const qreal left = node.parent ? nextChildLeft[*node.parent] : rootsLeft - columns[i];
        if (node.parent)
            nextChildLeft[*node.parent] += columns[i];
        else
            rootsLeft = left;
        nextChildLeft[i] = left + (columns[i] - childrenWidths[i]) / 2;
        node.rect.moveTo(left + (columns[i] - node.rect.width()) / 2,
                         node.parent ? nodes_[*node.parent].rect.top() + rowPitch : 0);
    }
    for (Node& node : nodes_) {
        node.rect.translate(-rootsLeft, 0);
        bounds_ |= node.rect;
    }
}

QList<QPointF> TermPicture::edgeOf(const Node& node) const {
    const QRectF& parent = nodes_[node.parent.value()].rect;
    const QPointF from(parent.center().x(), parent.bottom());
    const QPointF to(node.rect.center().x(), node.rect.top());
    return {from, from, to, to};
}

QRectF TermPicture::focusAt(std::size_t step) const {
    constexpr qreal surroundings = 40;
    const Node* latest = nullptr;
    for (const Node& node : nodes_)
        if (node.presentFrom <= step && (!latest || node.presentFrom > latest->presentFrom))
            latest = &node;
    return (latest ? latest : &nodes_.front())->rect.adjusted(-surroundings, 0, surroundings, surroundings);
}

Diagram TermPicture::diagram(std::size_t step) const {
    Diagram diagram{.tree = true};
    std::vector<std::size_t> indices(nodes_.size());
    for (std::size_t i = 0; i < nodes_.size(); ++i) {
        const Node& node = nodes_[i];
        if (node.presentFrom > step)
            continue;
        indices[i] = diagram.nodes.size();
        if (node.parent && nodes_[*node.parent].presentFrom <= step)
            diagram.edges.push_back({.from = indices[*node.parent], .to = indices[i], .curve = edgeOf(node)});
        diagram.nodes.push_back({'n' + std::to_string(i), node.rect, {{node.label}}});
    }
    return diagram;
}

void TermPicture::paint(QPainter& painter, std::size_t step) const {
    const Palette& palette = colours();
    for (const Node& node : nodes_) {
        if (node.presentFrom > step)
            continue;
        painter.setPen(QPen(palette.edge, 1.2));
        if (node.parent && nodes_[*node.parent].presentFrom <= step)
            painter.drawLine(edgeOf(node).front(), edgeOf(node).back());
        painter.setPen(QPen(palette.faint, 1));
        painter.setBrush(node.isLeaf ? palette.closure : palette.settled);
        const qreal radius = node.isLeaf ? 4 : node.rect.height() / 2;
        painter.drawRoundedRect(node.rect, radius, radius);
        TextLayout(node.label).paintCentred(painter, node.rect.center());
    }
}

Subject TermPicture::subjectAt(QPointF point, std::size_t step) const {
    for (const Node& node : nodes_)
        if (node.slot && node.presentFrom <= step && node.rect.contains(point))
            return *node.slot;
    return {};
}

} // namespace parselens
