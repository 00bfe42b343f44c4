#pragma once

#include "core/text/sheets/trace_sheet.h"

namespace parselens {

struct Heading {
    StyledText text;
    bool startsPage = false;
    /// If there is one, the heading opens a booklet: this stands on each of its pages, and in a PDF all booklets
    /// have equally many.
    std::string runningHead{};
};

struct Paragraph {
    StyledText text;
};

/// Lines that keep their breaks, such as the items of a state.
struct Lines {
    std::vector<StyledText> lines;

    StyledText joined() const;
};

/// The tree of an accepted run.
struct TreeBlock {
    AnalysisPtr analysis;
    TracePtr trace;
    Arrows arrows = Arrows::Hidden;
};

/// Item sets, as cards where the format has them.
struct StatesBlock {
    AnalysisPtr analysis;
    Method method{};
    /// Which of them, by their positions in the order in which they are shown.
    IdRange<std::size_t> rows{0, table().automaton().size()};

    const LrTable& table() const { return *analysis->lrTable(method); }
    std::vector<StateId> states() const;
    SheetPtr asSheet() const;
};

struct AutomatonBlock {
    AnalysisPtr analysis;
    Method method{};
};

using Block = std::variant<Heading, Paragraph, Lines, SheetPtr, StatesBlock, TreeBlock, AutomatonBlock>;

/// An answer in the form that every document format is written from.
using Report = std::vector<Block>;

/// What writing it out costs: the cells of its tables, with a hundred for each item set.
std::size_t cellCount(const Report& report);
/// A table is written whole, empty cells too, which beyond this takes minutes and gigabytes.
inline constexpr std::size_t defaultMaxCells = 200'000'000;

/// Methods that are not built are listed as having passed the limit.
Report checkReport(const AnalysisPtr& analysis, const std::vector<Method>& methods);
SheetPtr verdictSheet(const AnalysisPtr& analysis, const std::vector<Method>& methods);
Report setsReport(const AnalysisPtr& analysis);
Report statesReport(const AnalysisPtr& analysis, Method method);
Report tableReport(const AnalysisPtr& analysis, Method method);
} // namespace parselens
