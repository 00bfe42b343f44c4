#include "ui/drawing/trees/tree_picture.h"

#include "core/text/value_text.h"

#include <set>

namespace parselens {
namespace {

/// Up or down between two rows. Within a row it arches: under the boxes if it leads right, and else over them.
QList<QPointF> dependencyCurve(const QRectF& source, qreal fromX, const QRectF& target, qreal toX) {
    constexpr qreal arch = 15;
    if (source.top() == target.top()) {
        const qreal edge = fromX < toX ? source.bottom() : source.top();
        const qreal crest = edge + (fromX < toX ? arch : -arch);
        return {{fromX, edge}, {fromX, crest}, {toX, crest}, {toX, edge}};
    }
    const bool rises = source.top() > target.top();
    const QPointF from(fromX, rises ? source.top() : source.bottom());
    const QPointF to(toX, rises ? target.bottom() : target.top());
    const qreal pull = (to.y() - from.y()) * 0.6;
    return {from, from + QPointF(0, pull), to + QPointF((fromX - toX) / 8, -pull), to};
}

} // namespace

std::size_t TreePicture::lettersPerValueOf(NodeId node) const {
    // A node's only value has the room that two would share.
    constexpr std::size_t alone = 28;
    if (purpose_ == Purpose::Finished)
        return ValuePrinter::ample;
    return trace_->values->slotsOf(node).size() == 1 ? alone : ValuePrinter::brief;
}

StyledText TreePicture::labelOf(const Box& box, std::size_t step) const {
    StyledText label = symbolLabelOf(box);
    if (trace_->values && box.node)
        label.append(
            ValuePrinter(analysis_->grammar(), *trace_).annotation(*box.node, step, lettersPerValueOf(*box.node)));
    return label;
}

std::vector<std::pair<std::size_t, StyledText>> TreePicture::labelsOf(std::size_t node) const {
    const Box& box = boxes_[node];
    std::set<std::size_t> steps{0};
    if (trace_->values && box.node) {
        const auto addAfter = [&](std::size_t step) { steps.insert(std::min(step + 1, trace_->steps.size() - 1)); };
        for (const SlotId slot : trace_->values->slotsOf(*box.node)) {
            addAfter(trace_->forest[*box.node].settledAt);
            addAfter((*trace_->values)[slot].knownAt);
        }
    }
    std::vector<std::pair<std::size_t, StyledText>> labels;
    labels.reserve(steps.size());
    for (const std::size_t step : steps)
        labels.emplace_back(step, labelOf(box, step));
    return labels;
}

qreal TreePicture::anchorOf(SlotId slot, std::size_t step) const {
    const NodeId node = (*trace_->values)[slot].node;
    const Box& box = boxes_[boxOfNode_[node]];
    const qreal left = box.x - TextLayout(labelOf(box, step)).width() / 2;
    StyledText passed = symbolLabelOf(box);
    for (const ValuePrinter::Note& note :
         ValuePrinter(analysis_->grammar(), *trace_).notesOn(node, step, lettersPerValueOf(node)))
        if (passed.append(note.text); note.slot == slot)
            return left + TextLayout(passed).width() - TextLayout(note.text).width() / 2;
    // A token's own value has no note. Its arrow starts beside the tree's edge.
    return box.x + box.width / 4;
}

std::vector<TreePicture::Dependency> TreePicture::dependenciesOf(std::size_t node, std::size_t step, Arrows arrows,
                                                                 const Subject& selected) const {
    std::vector<Dependency> found;
    const Box& box = boxes_[node];
    if (!trace_->values || !box.node)
        return found;
    const Evaluation& evaluation = *trace_->values;
    const std::optional<Evaluation::Fault>& fault = evaluation.fault();
    const auto isOnCycle = [&](SlotId slot) {
        return fault && fault->kind == FaultKind::Cycle &&
               std::count(fault->slotIds.begin(), fault->slotIds.end(), slot) > 0;
    };
    for (const SlotId slot : evaluation.slotsOf(*box.node)) {
        const bool hasValue = evaluation[slot].knownAt != Evaluation::never &&
                              evaluation.values()[evaluation[slot].value].kind != Value::Kind::Unknown;
        const Diagram::Look flow = ValuePrinter(analysis_->grammar(), *trace_).attribute(slot).inherited
                                       ? Diagram::Look::Inheritance
                                       : Diagram::Look::Synthesis;
        for (const SlotId source : evaluation.sourcesOf(trace_->forest, slot)) {
            const bool closesCycle = !hasValue && isOnCycle(slot) && isOnCycle(source);
            const std::uint32_t from = boxOfNode_[evaluation[source].node];
            const bool isWanted = hasValue && (std::holds_alternative<SlotId>(selected) ? selected == Subject(slot)
                                                                                        : arrows == Arrows::Shown);
            if (!(isWanted || closesCycle) || boxes_[from].node != evaluation[source].node)
                continue;
            const std::size_t after = closesCycle ? fault->step : evaluation[slot].knownAt;
            found.push_back({{.from = from,
                              .to = node,
                              .curve = dependencyCurve(rectOf(boxes_[from]), anchorOf(source, step), rectOf(box),
                                                       anchorOf(slot, step)),
                              .look = closesCycle ? Diagram::Look::Cycle : flow},
                             std::min(after + 1, trace_->steps.size() - 1)});
        }
    }
    return found;
}

std::vector<Diagram::Edge> TreePicture::arrowsInto(const Box& box, std::size_t step, Arrows arrows,
                                                   const Subject& selected) const {
    std::vector<Diagram::Edge> shown;
    if (!trace_->values || phaseOf(box, step) == Phase::Absent)
        return shown;
    const auto node = static_cast<std::size_t>(&box - boxes_.data());
    for (Dependency& dependency : dependenciesOf(node, step, arrows, selected))
        if (dependency.shownFrom <= step && phaseOf(boxes_[dependency.edge.from], step) != Phase::Absent)
            shown.push_back(std::move(dependency.edge));
    return shown;
}

} // namespace parselens
