#pragma once

#include "core/ll/ll_table.h"
#include "core/lr/lr0_automaton.h"
#include "core/lr/lr_table.h"

namespace parselens {

/// A grammar with its sets and the tables built so far. Copies are cheap and share every result.
class Analysis {
public:
    explicit Analysis(std::shared_ptr<const Grammar> grammar);

    /// Builds the method's table unless it is there. Returns false if that would pass the limits.
    bool build(Method method, const Limits& limits = {});
    bool has(Method method) const { return method == Method::Ll1 ? ll_ != nullptr : lrTable(method) != nullptr; }

    const Grammar& grammar() const { return sets_->grammar(); }
    const Sets& sets() const { return *sets_; }
    /// The cores that all LR methods share. Null until one of them is built.
    const Lr0Automaton* lr0() const { return lr0_.get(); }
    /// Null until built.
    const LlTable* llTable() const { return ll_.get(); }
    /// Null until built, and for LL(1).
    const LrTable* lrTable(Method method) const { return lr_[static_cast<std::size_t>(method)].get(); }

    /// These two need the method built. Conflicts are counted after precedence; the class is judged before it.
    std::size_t conflictCount(Method method) const;
    bool inClass(Method method) const;
    /// Among the LR methods that are built.
    std::optional<Method> weakestLrClass() const;

private:
    std::shared_ptr<const Automaton> automatonFor(Method method, const Limits& limits);

    std::shared_ptr<const Sets> sets_;
    std::shared_ptr<const Lr0Automaton> lr0_;
    std::shared_ptr<const LlTable> ll_;
    std::array<std::shared_ptr<const LrTable>, allMethods.size()> lr_;
    /// The largest state limit under which the LR(0) automaton was seen not to fit.
    std::size_t lr0RefusedAt_ = 0;
};

} // namespace parselens
