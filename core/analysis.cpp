#include "core/analysis.h"

#include "core/lr/lalr_automaton.h"
#include "core/lr/lr1_automaton.h"

namespace parselens {

Analysis::Analysis(std::shared_ptr<const Grammar> grammar) : sets_(std::make_shared<Sets>(std::move(grammar))) {}

bool Analysis::build(Method method, const Limits& limits) {
    if (has(method))
        return true;
    if (method == Method::Ll1) {
        ll_ = std::make_shared<LlTable>(sets_, limits);
        return true;
    }
    if (!lr0_ && limits.maxStates <= lr0RefusedAt_)
        return false;
    try {
        lr_[static_cast<std::size_t>(method)] =
            std::make_shared<LrTable>(method, automatonFor(method, limits), limits);
        return true;
    } catch (const LimitReached&) {
        if (!lr0_)
            lr0RefusedAt_ = limits.maxStates;
        return false;
    }
}

std::shared_ptr<const Automaton> Analysis::automatonFor(Method method, const Limits& limits) {
    if (!lr0_)
        lr0_ = std::make_shared<Lr0Automaton>(sets_, limits);
    if (method == Method::Lalr)
        return std::make_shared<LalrAutomaton>(lr0_, limits);
    if (method == Method::Lr1)
        return std::make_shared<Lr1Automaton>(lr0_, limits);
    return lr0_;
}

std::size_t Analysis::conflictCount(Method method) const {
    return method == Method::Ll1 ? ll_->conflictCount() : lrTable(method)->counts().conflicts();
}

std::optional<Method> Analysis::weakestLrClass() const {
    for (const Method method : lrMethods)
        if (has(method) && inClass(method))
            return method;
    return std::nullopt;
}

bool Analysis::inClass(Method method) const {
    return method == Method::Ll1 ? ll_->conflictCount() == 0 : lrTable(method)->counts().inClass();
}

} // namespace parselens
