#pragma once

#include "core/base/limits.h"
#include "core/theory/lr/automaton.h"
#include "core/theory/lr/cell.h"
#include "core/theory/lr/core_groups.h"
#include "core/theory/lr/cut_off.h"
#include "core/theory/method.h"

namespace parselens {

/// Where a cell is in ACTION or GOTO.
struct LrCellRef {
    StateId state{};
    SymbolId symbol{};

    auto operator<=>(const LrCellRef&) const = default; // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

struct LrCounts {
    std::size_t shiftReduce = 0;
    std::size_t reduceReduce = 0;
    /// Pairs of a shift and a reduction that precedence decided.
    std::size_t resolved = 0;

    std::size_t conflicts() const { return shiftReduce + reduceReduce; }
    /// A class is defined by the table before precedence.
    bool inClass() const { return conflicts() + resolved == 0; }
};

/// ACTION and GOTO for any LR method. Only the conflicts are stored; cells are derived on demand.
class LrTable {
public:
    LrTable(Method method, std::shared_ptr<const Automaton> automaton, const Limits& limits);

    /// See `Automaton::sharedWith`.
    LrTable sharedWith(std::shared_ptr<const Sets> sets) const;

    Method method() const { return method_; }
    const Automaton& automaton() const { return *automaton_; }
    const Grammar& grammar() const { return automaton_->grammar(); }
    const StateLabels& labels() const { return automaton_->labels(); }
    const CoreGroups& coreGroups() const { return coreGroups_; }

    /// The columns in which a complete item reduces. This alone is what tells the four methods' tables apart.
    const TerminalSet& reducesOn(StateId state, Completion completion) const;
    Cell cell(StateId state, SymbolId terminal) const;
    /// A cell for each terminal.
    IdVector<SymbolId, Cell> row(StateId state) const;

    const LrCounts& counts() const { return counts_; }
    /// By state and symbol.
    const std::vector<LrCellRef>& conflicts() const { return conflicts_; }
    /// In the reading order of the table as the grammar's notation arranges it.
    const std::vector<LrCellRef>& conflictsAsShown() const {
        return rearranged_.empty() ? conflicts_ : rearranged_;
    }
    bool isShownBefore(LrCellRef a, LrCellRef b) const;
    std::span<const LrCellRef> conflictsIn(StateId state) const;
    bool hasConflict(LrCellRef cell) const {
        return std::binary_search(conflicts_.begin(), conflicts_.end(), cell);
    }
    /// The cells that precedence left without a conflict, by state and symbol.
    const std::vector<LrCellRef>& settled() const { return settled_; }

    const CutOff& cutOff() const { return cutOff_; }
    bool isCutOff(StateId state) const {
        return std::binary_search(cutOff_.states.begin(), cutOff_.states.end(), state);
    }

private:
    Cell cellWith(StateId state, SymbolId terminal, std::optional<StateId> shiftTarget) const;
    void findConflicts(StateId state, std::vector<OverruledAction>& overruled);
    void rearrangeConflicts();

    Method method_;
    std::shared_ptr<const Automaton> automaton_;
    CoreGroups coreGroups_;
    TerminalSet everyTerminal_;
    TerminalSet endOnly_;
    LrCounts counts_;
    std::vector<LrCellRef> conflicts_;
    /// Empty unless the notation moves rows or columns.
    std::vector<LrCellRef> rearranged_;
    std::vector<LrCellRef> settled_;
    CutOff cutOff_;
};

/// The items that ask for one action of a cell.
std::vector<Item> itemsBehind(const LrTable& table, LrCellRef cell, Action action);

} // namespace parselens
