#pragma once

#include "core/text/sheets/table_sheets.h"

namespace parselens {

constexpr std::size_t fewestMethodsCompared = 2;

/// Of the `offered` methods, weakest first, those that are built and `chosen`. The strongest make up a pair.
std::vector<Method> methodsToCompare(const Analysis& analysis, std::span<const Method> offered,
                                     std::span<const Method> chosen);

/// LR tables with their rows aligned by core: an LR(0) state stands beside the first of its LR(1) states.
class Comparison : public std::enable_shared_from_this<Comparison> {
public:
    enum class Rows { All, Differing };
    /// GOTO never differs but in its numbering.
    enum class Columns { ActionAndGoto, Action, Differing };

    /// `methods` are built LR methods, weakest first.
    Comparison(AnalysisPtr analysis, std::vector<Method> methods, Rows rows);

    const Analysis& analysis() const { return *analysis_; }
    const std::vector<Method>& methods() const { return methods_; }

    /// The table of `methods()[index]`.
    SheetPtr sheet(std::size_t index, Columns columns) const;
    std::size_t rowCount() const { return rows_.size(); }
    /// The terminals on which the tables differ somewhere.
    const std::vector<SymbolId>& differingTerminals() const { return differing_; }

    /// What `methods()[index]` changes against the method before it; for the first, what it reduces on.
    const StyledText& summary(std::size_t index) const { return summaries_[index]; }

    /// The rules that the table before `index` reduces by in this cell, and this one does not.
    std::vector<RuleId> dropped(std::size_t index, StateId state, SymbolId terminal) const;

private:
    class AlignedSheet;

    struct Row {
        StateId core;
        /// In the strongest method. It is the core again unless that method splits cores.
        StateId state;
        bool startsCore;
    };

    const LrTable& table(std::size_t index) const { return *analysis_->lrTable(methods_[index]); }

    /// Those that put the rows in order: the leftmost table's, if it has a state for each core.
    const StateLabels& labelsOfCores() const;

    AnalysisPtr analysis_;
    std::vector<Method> methods_;
    std::vector<StyledText> summaries_;
    std::vector<Row> rows_;
    std::vector<SymbolId> differing_;
};

} // namespace parselens
