#include "core/theory/attributes/evaluation.h"

#include "core/theory/attributes/evaluator.h"

#include <algorithm>

namespace parselens {
namespace {

/// Of a list that is in the order of `stepOf`.
template <class StepOf>
std::span<const FiringId> firingsOfStep(const std::vector<FiringId>& list, std::size_t step, StepOf stepOf) {
    const auto first =
        std::partition_point(list.begin(), list.end(), [&](FiringId id) { return stepOf(id) < step; });
    return {first, std::partition_point(first, list.end(), [&](FiringId id) { return stepOf(id) == step; })};
}

/// A written start rule such as S → E $ is not in an accepted run's tree, but it may have actions.
NodeId rootWithStartRule(const Grammar& grammar, Trace& trace) {
    if (isTopDown(trace.method))
        return trace.frames[trace.steps.front().top].node;
    const NodeId root = trace.root.value();
    if (grammar.startRuleAdded() || trace.forest[root].rule == Grammar::startRule)
        return root;
    const NodeId above = trace.forest.add(grammar.start());
    trace.forest.expand(above, Grammar::startRule, {&root, 1}, trace.steps.size() - 1);
    return above;
}

} // namespace

Evaluation::Evaluation(const Grammar& grammar, const Trace& trace, std::optional<NodeId> root, const Limits& limits)
    : definition_(grammar), root_(root), lastStep_(trace.steps.size() - 1) {
    Evaluator(grammar, trace, *this, limits).run();
}

SlotId Evaluation::slotAt(const Forest& forest, NodeId node, Definition::Place place) const {
    return slotsOf(place.occurrence == 0 ? node : forest.children(node)[place.occurrence - 1])[place.attribute];
}

std::vector<SlotId> Evaluation::sourcesOf(const Forest& forest, SlotId slot) const {
    std::vector<SlotId> sources;
    if (const std::optional<FiringId> source = slots_[slot].source)
        for (const Definition::Place use : firings_[*source].equation->uses)
            sources.push_back(slotAt(forest, firings_[*source].node, use));
    return sources;
}

std::span<const FiringId> Evaluation::firedAt(std::size_t step) const {
    return firingsOfStep(fired_, step, [this](FiringId id) { return firings_[id].firedAt; });
}

std::span<const FiringId> Evaluation::reachedAt(std::size_t step) const {
    return firingsOfStep(reached_, step, [this](FiringId id) { return firings_[id].reachedAt; });
}

std::string_view Evaluation::outputBefore(std::size_t step) const {
    if (step >= lastStep_)
        return output_;
    const auto later = std::partition_point(fired_.begin(), fired_.end(),
                                            [&](FiringId id) { return firings_[id].firedAt < step; });
    return std::string_view(output_).substr(0,
                                            later == fired_.begin() ? 0 : firings_[*std::prev(later)].outputLength);
}

Trace withValues(const Grammar& grammar, Trace trace, const Limits& limits) {
    if (!grammar.written().hasActions() || trace.strategy == Strategy::Descent)
        return trace;
    std::optional<NodeId> root;
    if (trace.accepted())
        root = rootWithStartRule(grammar, trace);
    try {
        trace.values = std::make_shared<const Evaluation>(grammar, trace, root, limits);
    } catch (const LimitReached&) {
        trace.values = nullptr;
    }
    return trace;
}

} // namespace parselens
