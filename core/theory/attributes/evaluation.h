#pragma once

#include "core/base/limits.h"
#include "core/theory/attributes/definition.h"
#include "core/theory/attributes/values.h"
#include "core/theory/parse/trace.h"

namespace parselens {

enum class FiringId : std::uint32_t {};

/// The attributes of a run's trees, each with the step at which its parser can first know it.
///
/// A parser comes to a statement at a certain step: bottom-up when it reduces by the rule, top-down when it has
/// finished the symbols before the statement. The statement fires then, or else as soon as all that it uses is
/// known. A print also waits for the prints to its left. So every method ends with the same values and output, and
/// they differ in what must wait. Under T → F R { R.inh = F.val }, R → ε { R.syn = R.inh }:
///
///     top-down     F is finished: R.inh fires       R → ε is predicted: R.syn fires
///     bottom-up    R → ε is reduced: R.syn waits    T → F R is reduced: R.inh fires, and then R.syn
class Evaluation {
public:
    static constexpr std::uint32_t never = Forest::never;
    /// The most attributes in a tree, and the most operators and operands that its actions may run through.
    static constexpr std::size_t mostParts = 10'000'000;

    struct Slot {
        NodeId node{};
        /// An index into the attributes of the node's symbol.
        std::uint32_t attribute = 0;
        /// Unset for what comes from a token, and for what nothing in the tree sets.
        std::optional<FiringId> source{};
        std::uint32_t knownAt = never;
        ValueId value{};
    };

    /// A statement at one node of the tree.
    struct Firing {
        NodeId node{};
        const Definition::Equation* equation = nullptr;
        std::uint32_t reachedAt = never;
        std::uint32_t firedAt = never;
        ValueId value{};
        /// How long the output is after it.
        std::uint32_t outputLength = 0;
    };

    struct Fault {
        FaultKind kind{};
        FiringId firing{};
        std::size_t step = 0;
        /// The value that would not do.
        std::optional<ValueId> culprit{};
        /// The attribute that is undefined; or those of a cycle, each of which needs the next.
        std::vector<SlotId> slotIds{};
    };

    /// `root` is unset unless the run was accepted. Throws LimitReached beyond `mostParts`.
    Evaluation(const Grammar& grammar, const Trace& trace, std::optional<NodeId> root, const Limits& limits);
    // Firings point into the definition.
    Evaluation(const Evaluation&) = delete;
    Evaluation& operator=(const Evaluation&) = delete;
    ~Evaluation() = default;

    const Definition& definition() const { return definition_; }
    const Values& values() const { return values_; }
    std::optional<NodeId> root() const { return root_; }
    const std::optional<Fault>& fault() const { return fault_; }

    std::size_t slotCount() const { return slots_.size(); }
    const Slot& operator[](SlotId id) const { return slots_[id]; }
    IdRange<SlotId> slotsOf(NodeId node) const {
        return {firstSlot_[indexOf(node)], firstSlot_[indexOf(node) + 1]};
    }
    /// The slot that a place of its rule stands for at a node.
    SlotId slotAt(const Forest& forest, NodeId node, Definition::Place place) const;
    /// Those that the slot is computed from.
    std::vector<SlotId> sourcesOf(const Forest& forest, SlotId slot) const;
    /// Whether it is known before the step's action is taken. The last step shows all that ever is.
    bool isKnownBefore(SlotId slot, std::size_t step) const {
        return slots_[slot].knownAt != never && (slots_[slot].knownAt < step || step >= lastStep_);
    }

    const Firing& operator[](FiringId id) const { return firings_[id]; }
    /// In the order in which they fire.
    std::span<const FiringId> fired() const { return fired_; }
    std::span<const FiringId> firedAt(std::size_t step) const;
    std::span<const FiringId> reachedAt(std::size_t step) const;

    /// Whether any statement has given an attribute a value that can be shown.
    bool setsAttributes() const { return setsAttributes_; }
    const std::string& output() const { return output_; }
    std::string_view outputBefore(std::size_t step) const;

private:
    friend class Evaluator;

    Definition definition_;
    Values values_;
    std::optional<NodeId> root_;
    std::size_t lastStep_;
    /// By node, and one more for the end.
    std::vector<std::uint32_t> firstSlot_;
    IdVector<SlotId, Slot> slots_;
    IdVector<FiringId, Firing> firings_;
    std::vector<FiringId> reached_;
    std::vector<FiringId> fired_;
    std::string output_;
    bool setsAttributes_ = false;
    std::optional<Fault> fault_;
};

/// The run with its `values`, if the grammar has actions. A descent gets none, since it takes back what it has
/// tried, and nor does a tree beyond `Evaluation::mostParts`.
Trace withValues(const Grammar& grammar, Trace trace, const Limits& limits = {});

} // namespace parselens
