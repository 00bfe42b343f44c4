#include "core/base/message.h"
#include "core/teach/explain/why.h"
#include "core/teach/steps/builders.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"
#include "core/text/sheets/table_sheets.h"

#include <map>

namespace parselens {
namespace {

// The lines of the two algorithms in `tableAlgorithm`.
struct LlTableLine {
    enum : std::size_t { EachRule, UnderFirst, UnderFollow, Clash };
};
struct LrTableLine {
    enum : std::size_t { EachState, Shift, Reduce, Accept, Goto, Clash };
};

const char* reduceLineText(ReduceOn columns) {
    switch (columns) {
    case ReduceOn::EveryTerminal: return "  A → α •: reduce in every column";
    case ReduceOn::Follow: return "  A → α •: reduce on FOLLOW(A)";
    default: return "  A → α •: reduce on its lookaheads";
    }
}

std::vector<std::string> tableAlgorithm(Method method) {
    if (isTopDown(method))
        return {"for each rule A → α", "  enter it in row A under FIRST(α)",
                "  if α is nullable, under FOLLOW(A) too", "  two rules in a cell are a conflict",
                "empty cells are errors"};
    return {"for each state",
            "  A → α • a β: shift on a",
            reduceLineText(traitsOf(method).reduceOn),
            "  the start item complete: accept on $",
            "  A → α • B β: go to the state after B",
            "  two actions in a cell are a conflict, unless precedence decides",
            "empty cells are errors"};
}

std::size_t lineFor(const Analysis& analysis, Method method, const SheetCell& cell) {
    const Grammar& grammar = analysis.grammar();
    if (const auto* ll = std::get_if<LlCellRef>(&cell.subject)) {
        if (cell.mark != CellMark::None)
            return LlTableLine::Clash;
        const Symbols body = grammar.rule(analysis.llTable()->cell(ll->nonterminal, ll->terminal).front()).body;
        return analysis.sets().canStartWith(body, ll->terminal) ? LlTableLine::UnderFirst
                                                                : LlTableLine::UnderFollow;
    }
    if (cell.mark != CellMark::None)
        return LrTableLine::Clash;
    const auto where = std::get<LrCellRef>(cell.subject);
    if (!grammar.isTerminal(where.symbol))
        return LrTableLine::Goto;
    switch (analysis.lrTable(method)->cell(where.state, where.symbol).actions.front().kind()) {
    case Action::Kind::Shift: return LrTableLine::Shift;
    case Action::Kind::Reduce: return LrTableLine::Reduce;
    default: return LrTableLine::Accept;
    }
}

StyledText setsBehindRow(const Analysis& analysis, SymbolId head) {
    const PrettyPrinter print(analysis.grammar());
    const Sets& sets = analysis.sets();
    const StyledText first = print.set(SetKind::First, head) + ": " + print.symbols(sets.first(head).members());
    return first + "\n" + print.set(SetKind::Follow, head) + ": " + print.symbols(sets.follow(head).members());
}

/// The state's items, with those that fill the cell emphasised.
StyledText itemsBehindCell(const LrTable& table, LrCellRef where) {
    const Grammar& grammar = table.grammar();
    std::vector<Action> actions;
    if (grammar.isTerminal(where.symbol))
        actions = table.cell(where.state, where.symbol).candidates();
    const auto fillsCell = [&](Item item) {
        if (const Symbols rest = grammar.rest(item); !rest.empty())
            return rest.front() == where.symbol;
        return std::any_of(actions.begin(), actions.end(), [&](Action action) {
            return !action.is(Action::Kind::Shift) && action.rule() == item.rule;
        });
    };
    StyledText text = PrettyPrinter(table).stateName(where.state);
    for (const ItemLine& item :
         describeState(table, where.state, {.mostClosureItems = 12, .mostLookaheadLetters = 20}).items)
        text.append(fillsCell(item.ref.item) ? item.text.emphasised() : item.text, "\n");
    return text;
}

StyledText sourcesOf(const Analysis& analysis, Method method, const Subject& cell) {
    if (const auto* ll = std::get_if<LlCellRef>(&cell))
        return setsBehindRow(analysis, ll->nonterminal);
    return itemsBehindCell(*analysis.lrTable(method), std::get<LrCellRef>(cell));
}

} // namespace

Construction buildTable(const AnalysisPtr& analysis, Method method) {
    constexpr std::size_t mostCells = 8'000;
    Construction construction{analysis, message("%1 table", {titleOf(method)}), tableAlgorithm(method)};
    const SheetPtr table = tableSheet(analysis, method);
    const std::size_t width = table->columns().size();
    if (table->rowCount() * width > mostCells)
        return construction;

    auto appearsAt = std::make_shared<std::vector<std::size_t>>(table->rowCount() * width, 0);
    std::vector<BuildStep>& steps = construction.steps;
    steps.push_back(
        {0, phrase(isTopDown(method) ? "The table has a row for each nonterminal and a column for each terminal."
                                     : "The table has a row for each state and a column for each symbol.")});
    for (std::size_t row = 0; row < table->rowCount(); ++row) {
        for (std::size_t column = 1; column < width; ++column) {
            const SheetCell cell = table->cell({row, column});
            if (cell.text.empty())
                continue;
            (*appearsAt)[row * width + column] = steps.size();
            steps.push_back({.line = lineFor(*analysis, method, cell),
                             .narration = explain(*analysis, method, cell.subject),
                             .aside = sourcesOf(*analysis, method, cell.subject),
                             .cursor = SheetPosition{row, column}});
        }
    }
    steps.push_back({construction.algorithm.size() - 1, verdictOf(*analysis, method)});
    construction.sheetAt = [table, appearsAt, width](std::size_t step) {
        return revealedSheet(
            table, step, [appearsAt, width](SheetPosition at) { return (*appearsAt)[at.row * width + at.column]; });
    };
    return construction;
}

} // namespace parselens
