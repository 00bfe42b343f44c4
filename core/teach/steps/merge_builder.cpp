#include "core/base/message.h"
#include "core/teach/compare/merge_equation.h"
#include "core/teach/steps/builders.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/theory/analysis/merges.h"

#include <map>

namespace parselens {
namespace {

/// The lines of the algorithm in `buildMerge`.
struct MergingLine {
    enum : std::size_t { Start, EachCore, Replace, Unite, Clash, Edges };
};

StyledText kernelOf(const LrTable& table, StateId state) {
    StyledText text;
    for (const ItemLine& item : describeState(table, state, {.mostClosureItems = 0}).items)
        text.append(item.text, "\n");
    return text;
}

} // namespace

Construction buildMerge(const AnalysisPtr& analysis) {
    constexpr std::size_t mostStatesNamed = 6;
    Construction construction{analysis,
                              message("LALR(1) by merging"),
                              {"start from the LR(1) states", "for each core that several share",
                               "  replace them by one state", "  unite each item's lookaheads",
                               "  see whether two reductions now meet",
                               "an edge into any of them leads to the merged state"}};
    construction.automaton = Method::Lr1;
    const LrTable& lr1 = *analysis->lrTable(Method::Lr1);
    const LrTable& lalr = *analysis->lrTable(Method::Lalr);
    if (!isSteppable(lr1.automaton()))
        return construction;

    const PrettyPrinter print(lr1);
    auto sheet = std::make_shared<StoredSheet>(std::vector<SheetColumn>{
        {.title = {message("State")}}, {.title = {message("Merged kernel")}, .align = Align::Left}});
    std::vector<BuildStep>& steps = construction.steps;
    steps.push_back(
        {MergingLine::Start, phrase("LR(1) has %1. A core is a state's items without their lookaheads. States with "
                                    "the same core have the same colour.",
                                    {counted(lr1.automaton().size(), "1 state", "%1 states")})});
    for (const Merge& merge : mergesOf(*analysis)) {
        std::vector<StyledText> names;
        for (const StateId state : lr1.labels().sorted(merge.members))
            names.push_back(print.stateName(state));
        steps.push_back(
            {.line = MergingLine::EachCore,
             .narration = phrase("%1 differ only in their lookaheads.", {listing(names, mostStatesNamed)}),
             .growth = {.lit = merge.members, .merges = sheet->rowCount()}});
        const bool clashes = !merge.newConflicts.empty();
        steps.push_back({.line = clashes ? MergingLine::Clash : MergingLine::Unite,
                         .narration = equationOf(*analysis, merge),
                         .cursor = SheetPosition{sheet->rowCount(), 1},
                         .growth = {.lit = {merge.members.front()}, .merges = sheet->rowCount() + 1}});
        sheet->addRow(
            {{{mergedNameOf(lr1, merge.core), Role::StateName}},
             {.text = kernelOf(lalr, merge.core), .mark = clashes ? CellMark::ReduceReduce : CellMark::None}});
    }
    const char* ending =
        lalr.labels().areMerged()
            ? "Each colour has become one state. That leaves %1, as many as LR(0) has, and they keep these names."
            : "Each colour has become one state. That leaves %1, as many as LR(0) has, and from here on they are "
              "numbered as in LR(0).";
    steps.push_back({.line = MergingLine::Edges,
                     .narration = phrase(ending, {counted(lalr.automaton().size(), "1 state", "%1 states")}),
                     .growth = {.merges = sheet->rowCount()}});
    construction.sheetAt = [sheet](std::size_t step) {
        // After the opening step each merge takes two, and its row appears with the second.
        return revealedSheet(sheet, step, [](SheetPosition at) { return 2 * at.row + 2; });
    };
    return construction;
}

} // namespace parselens
