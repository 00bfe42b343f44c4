#include "core/text/sheets/lookahead_sheets.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/computed_sheet.h"

namespace parselens {
namespace {

// The states of LR(k) are those of no method, so nothing in these sheets links to a state.

StyledText lookaheadText(const PrettyPrinter& print, const Words& words) {
    StyledText text;
    for (const Word& word : words)
        text.append(print.symbols(word).withRole(Role::Lookahead),
                    StyledText(" ") + StyledText("/", Role::Muted) + " ");
    return text;
}

template <class Row>
std::vector<Word> columnsOf(const Grammar& grammar, const std::vector<Row>& rows) {
    Words columns;
    for (const Row& row : rows)
        for (const auto& entry : row.actions)
            columns.insert(entry.first);
    std::vector<Word> words(columns.begin(), columns.end());
    const auto isLeftOf = [&](SymbolId a, SymbolId b) { return grammar.columnOf(a) < grammar.columnOf(b); };
    std::sort(words.begin(), words.end(), [&](const Word& a, const Word& b) {
        return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), isLeftOf);
    });
    return words;
}

SheetCell actionIn(const PrettyPrinter& print, const RowK& row, const Word& word) {
    const auto found = row.find(word);
    if (found == row.end())
        return {};
    return {found->second.is(Action::Kind::Predict) ? print.rule(found->second.rule())
                                                    : print.action(found->second).linkedTo({})};
}

} // namespace

SheetPtr lrKItemSheet(const AnalysisPtr& analysis, const LrKStates& states) {
    const std::vector<SheetColumn> columns{{.title = {message("State")}},
                                           {.title = {message("Items")}, .align = Align::Left}};
    return std::make_shared<ComputedSheet>(
        columns, states->size(), [analysis, states](SheetPosition at) -> SheetCell {
            const PrettyPrinter print(analysis->grammar());
            if (at.column == 0)
                return {print.state(idAt<StateId>(at.row)).linkedTo({})};
            StyledText items;
            for (const auto& [item, lookaheads] : (*states)[at.row].items)
                items.append(print.item(item) + StyledText(",  ", Role::Muted) + lookaheadText(print, lookaheads),
                             "\n");
            return {items};
        });
}

SheetPtr lrKTableSheet(const AnalysisPtr& analysis, const LrKStates& states) {
    const PrettyPrinter print(analysis->grammar());
    const std::vector<Word> words = columnsOf(analysis->grammar(), *states);
    std::vector<SheetColumn> columns{{.title = {message("State")}}};
    for (const Word& word : words)
        columns.push_back({{print.symbols(word), word.front()}, "ACTION"});
    const Grammar& grammar = analysis->grammar();
    const Symbols heads =
        Symbols(grammar.columns()).subspan(grammar.terminals().size(), grammar.nonterminals().size());
    for (const SymbolId head : heads)
        columns.push_back({{print.symbol(head), head}, "GOTO"});
    return std::make_shared<ComputedSheet>(
        columns, states->size(), [analysis, states, print, words, heads](SheetPosition at) -> SheetCell {
            const StateK& state = (*states)[at.row];
            if (at.column == 0)
                return {print.state(idAt<StateId>(at.row)).linkedTo({})};
            if (at.column <= words.size())
                return actionIn(print, state.actions, words[at.column - 1]);
            const auto move = state.transitions.find(heads[at.column - 1 - words.size()]);
            return {move == state.transitions.end() ? StyledText() : print.goTo(move->second).linkedTo({})};
        });
}

SheetPtr llKTableSheet(const AnalysisPtr& analysis, const std::vector<ContextK>& contexts) {
    const std::vector<Word> words = columnsOf(analysis->grammar(), contexts);
    std::vector<SheetColumn> columns{{.title = {message("Nonterminal · what may follow")}, .align = Align::Left}};
    for (const Word& word : words)
        columns.push_back(
            {{PrettyPrinter(analysis->grammar()).symbols(word), word.front()}, message("NEXT TOKENS")});
    auto cellAt = [analysis, contexts, words](SheetPosition at) -> SheetCell {
        const PrettyPrinter print(analysis->grammar());
        const ContextK& context = contexts[at.row];
        if (at.column > 0)
            return actionIn(print, context.actions, words[at.column - 1]);
        return {
            print.symbol(context.nonterminal).append(lookaheadText(print, context.follow), {"  ·  ", Role::Muted})};
    };
    return std::make_shared<ComputedSheet>(columns, contexts.size(), std::move(cellAt));
}

} // namespace parselens
