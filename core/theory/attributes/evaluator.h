#pragma once

#include "core/theory/attributes/calculator.h"
#include "core/theory/attributes/evaluation.h"

namespace parselens {

/// Fills in an Evaluation. A walk of the trees finds the step at which each statement is reached. Then Kahn's
/// topological sort runs on the dependency graph, with "has been reached" as one more thing to wait for.
class Evaluator {
public:
    Evaluator(const Grammar& grammar, const Trace& trace, Evaluation& result, const Limits& limits);

    void run();

private:
    using Firing = Evaluation::Firing;
    using Slot = Evaluation::Slot;

    /// The slots' lists of waiting statements are linked through one array.
    struct Waiter {
        FiringId firing;
        std::uint32_t next;
    };

    struct Needs {
        std::uint32_t unmet = 0;
        std::optional<FiringId> nextPrint{};
        /// By the statements before it in the walk, so that the names do not depend on the method.
        FreshNames taken{};
    };

    void makeSlots();
    std::vector<NodeId> trees() const;
    void walk(NodeId root);
    /// Makes the node's firings, which get the next ids.
    void enter(NodeId id);
    void reach(FiringId id);
    void fillSlotsWithoutSource();
    ValueId valueOfToken(const Token& token, const std::string& attribute);

    void meetNeed(FiringId id);
    void setSlot(SlotId slot, ValueId value, std::uint32_t step);
    void fire(FiringId id, std::uint32_t step);
    void findUndefined();
    void findCycle();

    const Grammar& grammar_;
    const Trace& trace_;
    const Forest& forest_;
    Evaluation& result_;
    const Limits& limits_;
    Calculator calculator_;

    /// Top-down, the step that has finished all that the walk has passed.
    std::uint32_t clock_ = 0;
    std::size_t operations_ = 0;
    std::optional<FiringId> lastPrint_;
    FreshNames taken_;
    IdVector<FiringId, Needs> needs_;
    IdVector<SlotId, std::uint32_t> firstWaiter_;
    std::vector<Waiter> waiters_;
    /// By the step that brings them in.
    std::vector<std::pair<std::uint32_t, SlotId>> given_;
    std::vector<FiringId> ready_;
};

} // namespace parselens
