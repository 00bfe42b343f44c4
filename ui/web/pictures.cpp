#include "ui/web/pictures.h"

#include "core/base/message.h"
#include "ui/kit/theme/palette.h"
#include "ui/web/styles.h"

namespace parselens {
namespace {

QJsonArray jsonRect(const QRectF& rect) {
    return {qRound(rect.x()), qRound(rect.y()), qRound(rect.width()), qRound(rect.height())};
}

QString svgPoint(QPoint point) {
    return u"%1 %2"_qs.arg(point.x()).arg(point.y());
}

/// A start and cubic segments, as briefly as SVG can say them: each from the end of the one before.
QString svgPath(const QList<QPointF>& curve) {
    QString path = u'M' + svgPoint(curve.front().toPoint());
    for (qsizetype i = 1; i + 2 < curve.size(); i += 3) {
        const QPoint start = curve[i - 1].toPoint();
        const QPoint first = curve[i].toPoint() - start;
        const QPoint second = curve[i + 1].toPoint() - start;
        const QPoint end = curve[i + 2].toPoint() - start;
        const auto isOnChord = [&](QPoint point) { return point.x() * end.y() == point.y() * end.x(); };
        if (end.isNull() || !isOnChord(first) || !isOnChord(second))
            path += u"c%1 %2 %3"_qs.arg(svgPoint(first), svgPoint(second), svgPoint(end));
        else
            path += u'l' + svgPoint(end);
    }
    return path.replace(u" -"_qs, u"-"_qs);
}

/// Where an arrowhead begins, and the way from there to its tip.
QJsonArray jsonHead(QPointF base, QPointF tip) {
    return {qRound(base.x()), qRound(base.y()), qRound(tip.x() - base.x()), qRound(tip.y() - base.y())};
}

/// An item is clicked as a whole. Its lookaheads have reasons of their own, unless there are thousands.
PoolId packItemText(Packer& packer, const ItemLine& item, std::optional<Method> method) {
    constexpr std::size_t mostStatesWithLookaheadLinks = 45;
    if (!method || packer.analysis()->lrTable(*method)->automaton().size() > mostStatesWithLookaheadLinks)
        return packer.inert(item.text);
    StyledText text;
    for (const Span& span : item.text.spans()) {
        const StyledText part(span.text, span.role,
                              std::holds_alternative<LookaheadRef>(span.link) ? span.link : Subject());
        text += span.emphasised ? part.emphasised() : part;
    }
    return packer.text(text, *method);
}

QString cardClassesOf(const StateDescription& description) {
    QStringList classes{webClassOf(description.mark)};
    if (description.accepts)
        classes << u"accepts"_qs;
    if (description.family) {
        const std::size_t colours = Palette().families.size();
        classes << u"family-%1"_qs.arg(*description.family % colours);
        if (*description.family / colours % 2 == 1)
            classes << u"striped"_qs;
    }
    return classes.join(u' ').trimmed();
}

/// Only the values can be clicked.
StyledText withValueLinksOnly(const StyledText& text) {
    StyledText kept;
    for (const Span& span : text.spans())
        kept += StyledText(span.text, span.role, std::holds_alternative<SlotId>(span.link) ? span.link : Subject());
    return kept;
}

void addValuesOfTree(QJsonObject& packed, Packer& packer, const TreePicture& tree, std::size_t nodes,
                     Method method) {
    QJsonArray labels;
    QJsonArray arrows;
    for (std::size_t node = 0; node < nodes; ++node) {
        QJsonArray own;
        for (const auto& [step, label] : tree.labelsOf(node))
            own.append(QJsonArray{jsonIndex(step), packer.text(withValueLinksOnly(label), method)});
        labels.append(own);
        for (const auto& [edge, shownFrom] : tree.dependenciesOf(node, TreePicture::afterAllSteps, Arrows::Shown)) {
            const std::size_t bothThere =
                std::max(tree.lifeOf(edge.from).pendingFrom, tree.lifeOf(node).pendingFrom);
            arrows.append(QJsonArray{svgPath(edge.curve), jsonIndex(std::max(shownFrom, bothThere)),
                                     webClassOf(Diagram::inkOfArrow(edge.look).value())});
        }
    }
    packed[u"labels"] = labels;
    packed[u"arrows"] = arrows;
}

} // namespace

PoolId packCard(Packer& packer, const StateDescription& description, const StateCard& card,
                std::optional<Method> method) {
    const auto subjectOf = [&](const Subject& subject) { return method ? packer.subject(subject, *method) : 0; };
    QJsonArray items;
    for (const ItemLine& item : description.items)
        items.append(packer.pool().list({packItemText(packer, item, method), subjectOf(item.ref),
                                         item.kernel ? 1 : 0, packer.look({.mark = item.mark})}));
    if (description.hiddenItems > 0 && !description.items.empty())
        items.append(packer.pool().list({packer.inert(card.lastLine()), 0, 0, 0}));
    QJsonArray chips;
    for (const auto& [words, transition] : card.chipContents())
        chips.append(packer.pool().list({packer.inert(words), transition ? subjectOf(transition->target) : 0,
                                         transition ? jsonIndex(indexOf(transition->target)) : -1}));
    return packer.pool().list({subjectOf(description.state), packer.inert(card.title()),
                               packer.inert(badgesOf(description)), cardClassesOf(description), items, chips});
}

PoolId packCard(Packer& packer, const StateDescription& description, const std::vector<Transition>& chips,
                std::optional<Method> method) {
    return packCard(packer, description, StateCard(packer.grammar(), description, chips, {}), method);
}

PoolId packAutomaton(Packer& packer, const PicturePtr& picture, std::optional<Method> method) {
    if (!picture)
        throw TooLargeForPage();
    Pool& pool = packer.pool();
    QJsonArray boxes;
    for (const Picture::Box& box : picture->boxes) {
        QJsonArray chipOrders;
        for (const PictureMove& jump : std::span(box.jumps).first(box.card.chipContents().size()))
            chipOrders.append(jsonIndex(jump.order));
        boxes.append(
            pool.list({jsonIndex(indexOf(box.description.state)),
                       packCard(packer, box.description, box.card, method), jsonRect(box.rect), chipOrders}));
    }
    QJsonArray arrows;
    for (const Picture::Arrow& arrow : picture->arrows) {
        const QPointF label = arrow.route.label.center();
        arrows.append(pool.list({jsonIndex(indexOf(arrow.move.from)),
                                 jsonIndex(indexOf(arrow.move.transition.target)), jsonIndex(arrow.move.order),
                                 svgPath(arrow.route.curve), jsonHead(arrow.route.curve.back(), arrow.route.tip),
                                 packer.inert(arrow.text), qRound(label.x()), qRound(label.y())}));
    }
    QJsonObject packed{{u"bounds"_qs, jsonRect(picture->bounds)}, {u"boxes"_qs, boxes}, {u"arrows"_qs, arrows}};
    if (picture->entrance)
        packed[u"entrance"] = jsonRect(*picture->entrance);
    return pool.part(packed);
}

PoolId packTree(Packer& packer, const TreePicture& tree, std::optional<Method> withValuesUnder) {
    Diagram diagram = tree.diagram(TreePicture::afterAllSteps);
    // The script draws the point itself.
    if (tree.conflictPoint())
        diagram.nodes.pop_back();
    std::vector<const Diagram::Edge*> edgeInto(diagram.nodes.size());
    for (const Diagram::Edge& edge : diagram.edges)
        if (edge.look != Diagram::Look::Cycle)
            edgeInto[edge.to] = &edge;
    QJsonArray nodes;
    for (std::size_t index = 0; index < diagram.nodes.size(); ++index) {
        const TreePicture::Life life = tree.lifeOf(index);
        const Diagram::Edge* edge = edgeInto[index];
        constexpr std::array shapes{"inner", "leaf", "bare", "assumed"};
        nodes.append(QJsonArray{
            packer.inert(diagram.nodes[index].rows.front().text), QLatin1String(shapes[indexOf(life.shape)]),
            jsonRect(diagram.nodes[index].rect), jsonIndex(life.pendingFrom), jsonIndex(life.presentFrom),
            edge ? jsonIndex(edge->from) : -1, edge ? svgPath(edge->curve) : QString(), life.belowGap ? 1 : 0});
    }
    QJsonObject packed{{u"bounds"_qs, jsonRect(tree.bounds())}, {u"nodes"_qs, nodes}};
    if (withValuesUnder)
        addValuesOfTree(packed, packer, tree, diagram.nodes.size(), *withValuesUnder);
    if (const std::optional<QPointF> point = tree.conflictPoint())
        packed[u"point"] = QJsonArray{qRound(point->x()), qRound(point->y())};
    return packer.pool().part(packed);
}

PoolId packTerms(Packer& packer, const TermPicture& terms) {
    const Diagram diagram = terms.diagram(SIZE_MAX);
    auto edge = diagram.edges.begin();
    QJsonArray nodes;
    for (const TermPicture::Node& node : terms.nodes())
        nodes.append(QJsonArray{packer.inert(node.label), node.isLeaf ? u"leaf"_qs : u"inner"_qs,
                                jsonRect(node.rect), jsonIndex(node.presentFrom), jsonIndex(node.presentFrom),
                                node.parent ? jsonIndex(*node.parent) : -1,
                                node.parent ? svgPath((edge++)->curve) : QString(), 0});
    return packer.pool().part({{u"bounds"_qs, jsonRect(terms.bounds())}, {u"nodes"_qs, nodes}});
}

PoolId packTermsStep(Packer& packer, const TermPicture& terms, std::size_t step) {
    return packer.pool().list({QJsonArray(), jsonRect(terms.focusAt(step))});
}

PoolId packTreeStep(Packer& packer, const TreePicture& tree, std::size_t step) {
    QJsonArray handle;
    for (const std::size_t node : tree.handleNodesAt(step))
        handle.append(jsonIndex(node));
    return packer.pool().list({handle, jsonRect(tree.focusAt(step))});
}

} // namespace parselens
