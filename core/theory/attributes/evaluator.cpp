#include "core/theory/attributes/evaluator.h"

#include <algorithm>

namespace parselens {

Evaluator::Evaluator(const Grammar& grammar, const Trace& trace, Evaluation& result, const Limits& limits)
    : grammar_(grammar), trace_(trace), forest_(trace.forest), result_(result), limits_(limits),
      calculator_(result.values_, result.definition_.style()) {}

void Evaluator::run() {
    makeSlots();
    for (const NodeId root : trees())
        walk(root);
    fillSlotsWithoutSource();
    std::stable_sort(result_.reached_.begin(), result_.reached_.end(),
                     [&](FiringId a, FiringId b) { return result_[a].reachedAt < result_[b].reachedAt; });

    auto given = given_.begin();
    auto reached = result_.reached_.begin();
    for (std::uint32_t step = 0; step < trace_.steps.size() && !result_.fault_; ++step) {
        limits_.checkCancelled();
        for (; given != given_.end() && given->first == step; ++given)
            setSlot(given->second, result_[given->second].value, step);
        for (; reached != result_.reached_.end() && result_[*reached].reachedAt == step; ++reached)
            meetNeed(*reached);
        // Firing one may make others ready.
        for (std::size_t next = 0; next < ready_.size() && !result_.fault_; ++next)
            fire(ready_[next], step);
        ready_.clear();
    }
    if (result_.root_ && !result_.fault_)
        findUndefined();
    if (result_.root_ && !result_.fault_)
        findCycle();
}

void Evaluator::makeSlots() {
    for (const NodeId node : IdRange<NodeId>(0, forest_.size())) {
        result_.firstSlot_.push_back(static_cast<std::uint32_t>(result_.slots_.size()));
        const std::size_t count = result_.definition_.attributesOf(forest_[node].symbol).size();
        for (std::uint32_t attribute = 0; attribute < count; ++attribute)
            result_.slots_.add({node, attribute});
        if (result_.slots_.size() > Evaluation::mostParts)
            throw LimitReached();
    }
    result_.firstSlot_.push_back(static_cast<std::uint32_t>(result_.slots_.size()));
    firstWaiter_ = IdVector<SlotId, std::uint32_t>(result_.slots_.size(), Evaluation::never);
}

std::vector<NodeId> Evaluator::trees() const {
    if (result_.root_)
        return {*result_.root_};
    std::vector<NodeId> roots;
    for (const FrameId frame : trace_.stackAt(isTopDown(trace_.method) ? 0 : trace_.steps.size() - 1))
        if (frame != Trace::bottom)
            roots.push_back(trace_.frames[frame].node);
    return roots;
}

void Evaluator::walk(NodeId root) {
    struct Visit {
        /// The node's firings that the walk has yet to pass.
        std::size_t nextFiring;
        std::size_t endOfFirings;
        std::size_t childrenDone = 0;
    };
    std::vector<Visit> open;
    const auto reachThoseWhoseTurnItIs = [&](Visit& visit) {
        for (; visit.nextFiring < visit.endOfFirings; ++visit.nextFiring) {
            const auto id = idAt<FiringId>(visit.nextFiring);
            if (result_[id].equation->turn > visit.childrenDone)
                break;
            reach(id);
        }
    };
    forest_.walk(
        root,
        [&](NodeId id) {
            const std::size_t first = result_.firings_.size();
            enter(id);
            open.push_back({first, result_.firings_.size()});
            reachThoseWhoseTurnItIs(open.back());
            return true;
        },
        [&](NodeId /*id*/) {
            open.pop_back();
            if (open.empty())
                return;
            ++open.back().childrenDone;
            reachThoseWhoseTurnItIs(open.back());
        });
}

void Evaluator::enter(NodeId id) {
    const Forest::Node& node = forest_[id];
    // After a node that was never settled, nothing is reached.
    clock_ = std::max(clock_, node.settledAt);
    if (!node.rule)
        return;
    for (const Definition::Equation& equation : result_.definition_.equationsOf(*node.rule)) {
        const FiringId firing = result_.firings_.add({id, &equation});
        needs_.add({.unmet = static_cast<std::uint32_t>(equation.uses.size()) + 1});
        if (equation.target)
            result_.slots_[result_.slotAt(forest_, id, *equation.target)].source = firing;
        for (const Definition::Place use : equation.uses) {
            std::uint32_t& first = firstWaiter_[result_.slotAt(forest_, id, use)];
            waiters_.push_back({firing, first});
            first = static_cast<std::uint32_t>(waiters_.size() - 1);
        }
        operations_ += equation.statement.operations.size();
    }
    if (operations_ > Evaluation::mostParts)
        throw LimitReached();
}

void Evaluator::reach(FiringId id) {
    Firing& firing = result_.firings_[id];
    const std::optional<std::size_t> marker = firing.equation->marker;
    const NodeId reduced = marker ? forest_.children(firing.node)[*marker - 1] : firing.node;
    firing.reachedAt = isTopDown(trace_.method) ? clock_ : forest_[reduced].settledAt;
    if (firing.reachedAt == Evaluation::never)
        return;
    result_.reached_.push_back(id);
    needs_[id].taken = taken_;
    for (const Operation& operation : firing.equation->statement.operations) {
        taken_.temporaries += operation.kind == Operation::Kind::NewTemporary ? 1 : 0;
        taken_.labels += operation.kind == Operation::Kind::NewLabel ? 1 : 0;
    }
    if (!firing.equation->prints())
        return;
    if (lastPrint_) {
        needs_[*lastPrint_].nextPrint = id;
        ++needs_[id].unmet;
    }
    lastPrint_ = id;
}

ValueId Evaluator::valueOfToken(const Token& token, const std::string& attribute) {
    Values& values = result_.values_;
    const std::string& spelling = token.spelling.empty() ? grammar_.name(token.terminal.value()) : token.spelling;
    if (isSpellingOfToken(attribute))
        return values.text(spelling);
    if (const std::optional<ValueId> number = values.number(spelling))
        return *number;
    const ValueId text = values.text(spelling);
    return isNumberOfToken(attribute) ? values.fault(FaultKind::NoNumberTyped, text) : text;
}

// In yacc, a value that no action sets is whatever happens to be on the stack.
void Evaluator::fillSlotsWithoutSource() {
    for (const SlotId id : result_.slots_.ids()) {
        Slot& slot = result_.slots_[id];
        const Forest::Node& node = forest_[slot.node];
        if (slot.source || node.settledAt == Evaluation::never)
            continue;
        const std::string& name = result_.definition_.attributesOf(node.symbol)[slot.attribute].name;
        if (node.position != Forest::never && comesFromToken(name))
            slot.value = valueOfToken(trace_.tokens[node.position], name);
        else if (result_.definition_.style() == ActionStyle::Yacc)
            slot.value = result_.values_.unknown();
        else
            continue;
        given_.emplace_back(node.settledAt, id);
    }
    std::sort(given_.begin(), given_.end());
}

void Evaluator::meetNeed(FiringId id) {
    if (--needs_[id].unmet == 0)
        ready_.push_back(id);
}

void Evaluator::setSlot(SlotId slot, ValueId value, std::uint32_t step) {
    result_.slots_[slot].value = value;
    result_.slots_[slot].knownAt = step;
    for (std::uint32_t at = firstWaiter_[slot]; at != Evaluation::never; at = waiters_[at].next)
        meetNeed(waiters_[at].firing);
}

void Evaluator::fire(FiringId id, std::uint32_t step) {
    Firing& firing = result_.firings_[id];
    const Definition::Equation& equation = *firing.equation;
    Values& values = result_.values_;
    std::vector<ValueId> uses;
    for (const Definition::Place use : equation.uses)
        uses.push_back(result_[result_.slotAt(forest_, firing.node, use)].value);
    ValueId value = equation.mistake.empty() ? calculator_.run(equation.statement, uses, needs_[id].taken)
                                             : values.fault(FaultKind::Mistake);
    if (equation.prints() && result_.output_.size() + values[value].length > Values::longest)
        value = values.fault(FaultKind::TextTooLong);
    if (values[value].kind == Value::Kind::Fault) {
        result_.fault_ = {values[value].fault, id, step};
        if (!values.partsOf(value).empty())
            result_.fault_->culprit = values.partsOf(value).front();
        return;
    }

    if (equation.target)
        setSlot(result_.slotAt(forest_, firing.node, *equation.target), value, step);
    else
        result_.output_ += values.written(value);
    if (equation.target && !equation.byDefault && values[value].kind != Value::Kind::Unknown)
        result_.setsAttributes_ = true;
    if (const std::optional<FiringId> next = needs_[id].nextPrint)
        meetNeed(*next);
    firing.firedAt = step;
    firing.value = value;
    firing.outputLength = static_cast<std::uint32_t>(result_.output_.size());
    result_.fired_.push_back(id);
}

void Evaluator::findUndefined() {
    for (const FiringId id : result_.reached_) {
        const Firing& firing = result_[id];
        for (const Definition::Place use : firing.equation->uses) {
            const SlotId slot = result_.slotAt(forest_, firing.node, use);
            if (!result_[slot].source && result_[slot].knownAt == Evaluation::never) {
                result_.fault_ = {FaultKind::Undefined, id, firing.reachedAt, std::nullopt, {slot}};
                return;
            }
        }
    }
}

// With nothing undefined, whatever is still unknown needs something else that is, so the way back must loop.
void Evaluator::findCycle() {
    const auto isUnknown = [&](SlotId slot) {
        return result_[slot].source && result_[slot].knownAt == Evaluation::never;
    };
    std::vector<SlotId> way;
    for (const SlotId slot : result_.slots_.ids())
        if (way.empty() && isUnknown(slot))
            way.push_back(slot);
    if (way.empty())
        return;
    IdVector<SlotId, bool> visited(result_.slots_.size());
    while (!visited[way.back()]) {
        visited[way.back()] = true;
        const std::vector<SlotId> sources = result_.sourcesOf(forest_, way.back());
        way.push_back(*std::find_if(sources.begin(), sources.end(), isUnknown));
    }
    Evaluation::Fault cycle{.kind = FaultKind::Cycle};
    cycle.slotIds.assign(std::find(way.begin(), way.end(), way.back()), way.end() - 1);
    for (const SlotId slot : cycle.slotIds) {
        const FiringId source = result_[slot].source.value();
        if (result_[source].reachedAt >= cycle.step) {
            cycle.firing = source;
            cycle.step = result_[source].reachedAt;
        }
    }
    result_.fault_ = std::move(cycle);
}

} // namespace parselens
