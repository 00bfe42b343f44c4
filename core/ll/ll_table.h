#pragma once

#include "core/grammar/action.h"
#include "core/grammar/sets.h"

namespace parselens {

struct LlCellRef {
    SymbolId nonterminal{};
    SymbolId terminal{};

    auto operator<=>(const LlCellRef&) const = default; // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

/// The predictive table: A → α stands under FIRST(α), and under FOLLOW(A) if α is nullable.
class LlTable {
public:
    explicit LlTable(std::shared_ptr<const Sets> sets);

    const Sets& sets() const { return *sets_; }
    const Grammar& grammar() const { return sets_->grammar(); }

    /// The reachable written nonterminals.
    const std::vector<SymbolId>& rows() const { return rows_; }
    std::vector<RuleId> cell(SymbolId nonterminal, SymbolId terminal) const;
    /// The same as predictions.
    std::vector<Action> actions(LlCellRef where) const;
    /// The cells with several rules, in reading order.
    const std::vector<LlCellRef>& conflicts() const { return conflicts_; }

private:
    std::shared_ptr<const Sets> sets_;
    std::vector<SymbolId> rows_;
    std::vector<LlCellRef> conflicts_;
};

} // namespace parselens
