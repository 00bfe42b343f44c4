#include "core/lookahead/deeper.h"

#include "core/base/message.h"
#include "core/describe/speller.h"
#include "core/describe/stored_sheet.h"
#include "core/lookahead/tables_k.h"

namespace parselens {
namespace {

// The states of LR(k) are those of no method, so nothing in these sheets links to a state.

StyledText lookaheadText(const Speller& spell, const Words& words) {
    StyledText text;
    for (const Word& word : words)
        text.append(spell.symbols(word).withRole(Role::Lookahead),
                    StyledText(" ") + StyledText("/", Role::Muted) + " ");
    return text;
}

template <class Row>
Words columnsOf(const std::vector<Row>& rows) {
    Words columns;
    for (const Row& row : rows)
        for (const auto& entry : row.actions)
            columns.insert(entry.first);
    return columns;
}

void appendActions(std::vector<SheetCell>& cells, const Speller& spell, const Words& columns, const RowK& row) {
    for (const Word& word : columns) {
        const Action action = row.contains(word) ? row.at(word).front() : Action();
        cells.push_back({action.is(Action::Kind::Error)     ? StyledText()
                         : action.is(Action::Kind::Predict) ? spell.rule(action.rule())
                                                            : spell.action(action).linkedTo({})});
    }
}

SheetPtr itemSetsOf(const Grammar& grammar, const std::vector<StateK>& states) {
    const Speller spell(grammar);
    auto sheet = std::make_shared<StoredSheet>(std::vector<SheetColumn>{
        {.title = {message("State")}}, {.title = {message("Items")}, .align = Align::Left}});
    for (const StateK& state : states) {
        StyledText items;
        for (const auto& [item, lookaheads] : state.items)
            items.append(spell.item(item) + StyledText(",  ", Role::Muted) + lookaheadText(spell, lookaheads),
                         "\n");
        sheet->addRow({{spell.state(idAt<StateId>(sheet->rowCount())).linkedTo({})}, {items}});
    }
    return sheet;
}

SheetPtr tableOf(const Grammar& grammar, const std::vector<StateK>& states) {
    const Speller spell(grammar);
    const Words words = columnsOf(states);
    std::vector<SheetColumn> columns{{.title = {message("State")}}};
    for (const Word& word : words)
        columns.push_back({{spell.symbols(word), word.front()}, "ACTION"});
    for (const SymbolId head : grammar.nonterminals())
        columns.push_back({{spell.symbol(head), head}, "GOTO"});
    auto sheet = std::make_shared<StoredSheet>(columns);
    for (const StateK& state : states) {
        std::vector<SheetCell> cells{{spell.state(idAt<StateId>(sheet->rowCount())).linkedTo({})}};
        appendActions(cells, spell, words, state.actions);
        for (const SymbolId head : grammar.nonterminals())
            cells.push_back({state.transitions.contains(head) ? spell.goTo(state.transitions.at(head)).linkedTo({})
                                                              : StyledText()});
        sheet->addRow(std::move(cells));
    }
    return sheet;
}

SheetPtr tableOf(const Grammar& grammar, const std::vector<ContextK>& contexts) {
    const Speller spell(grammar);
    const Words words = columnsOf(contexts);
    std::vector<SheetColumn> columns{{.align = Align::Left}};
    for (const Word& word : words)
        columns.push_back({{spell.symbols(word), word.front()}, message("NEXT TOKENS")});
    auto sheet = std::make_shared<StoredSheet>(columns);
    for (const ContextK& context : contexts) {
        std::vector<SheetCell> cells{
            {phrase("%1 before %2", {spell.symbol(context.nonterminal), lookaheadText(spell, context.follow)})}};
        appendActions(cells, spell, words, context.actions);
        sheet->addRow(std::move(cells));
    }
    return sheet;
}

template <class Attempt>
DeeperVerdict tryDeeper(Attempt attempt) {
    constexpr std::size_t deepest = 3;
    DeeperVerdict verdict;
    try {
        while (verdict.failsUpTo < deepest && !attempt(verdict.failsUpTo + 1, verdict))
            ++verdict.failsUpTo;
        verdict.k = verdict.table ? verdict.failsUpTo + 1 : 0;
    } catch (const LimitReached&) {
        verdict.k = 0;
    }
    return verdict;
}

} // namespace

DeeperVerdict tryDeeperLr(const AnalysisPtr& analysis, const Limits& limits) {
    return tryDeeper([&](std::size_t k, DeeperVerdict& verdict) {
        const auto states = buildLrK(analysis->grammar(), k, limits);
        if (states) {
            verdict.itemSets = itemSetsOf(analysis->grammar(), *states);
            verdict.table = tableOf(analysis->grammar(), *states);
        }
        return states.has_value();
    });
}

DeeperVerdict tryDeeperLl(const AnalysisPtr& analysis, const Limits& limits) {
    return tryDeeper([&](std::size_t k, DeeperVerdict& verdict) {
        const auto contexts = buildLlK(analysis->grammar(), k, limits);
        if (contexts)
            verdict.table = tableOf(analysis->grammar(), *contexts);
        return contexts.has_value();
    });
}

} // namespace parselens
