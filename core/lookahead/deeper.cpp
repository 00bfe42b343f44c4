#include "core/lookahead/deeper.h"

#include "core/base/message.h"
#include "core/describe/computed_sheet.h"
#include "core/describe/speller.h"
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
std::vector<Word> columnsOf(const std::vector<Row>& rows) {
    Words columns;
    for (const Row& row : rows)
        for (const auto& entry : row.actions)
            columns.insert(entry.first);
    return {columns.begin(), columns.end()};
}

SheetCell actionIn(const Speller& spell, const RowK& row, const Word& word) {
    const auto found = row.find(word);
    if (found == row.end())
        return {};
    return {found->second.is(Action::Kind::Predict) ? spell.rule(found->second.rule())
                                                    : spell.action(found->second).linkedTo({})};
}

using StatesK = std::shared_ptr<const std::vector<StateK>>;

SheetPtr itemSetsOf(const AnalysisPtr& analysis, const StatesK& states) {
    const std::vector<SheetColumn> columns{{.title = {message("State")}},
                                           {.title = {message("Items")}, .align = Align::Left}};
    return std::make_shared<ComputedSheet>(
        columns, states->size(), [analysis, states](SheetPosition at) -> SheetCell {
            const Speller spell(analysis->grammar());
            if (at.column == 0)
                return {spell.state(idAt<StateId>(at.row)).linkedTo({})};
            StyledText items;
            for (const auto& [item, lookaheads] : (*states)[at.row].items)
                items.append(spell.item(item) + StyledText(",  ", Role::Muted) + lookaheadText(spell, lookaheads),
                             "\n");
            return {items};
        });
}

SheetPtr tableOf(const AnalysisPtr& analysis, const StatesK& states) {
    const Speller spell(analysis->grammar());
    const std::vector<Word> words = columnsOf(*states);
    std::vector<SheetColumn> columns{{.title = {message("State")}}};
    for (const Word& word : words)
        columns.push_back({{spell.symbols(word), word.front()}, "ACTION"});
    for (const SymbolId head : analysis->grammar().nonterminals())
        columns.push_back({{spell.symbol(head), head}, "GOTO"});
    return std::make_shared<ComputedSheet>(
        columns, states->size(), [analysis, states, spell, words](SheetPosition at) -> SheetCell {
            const StateK& state = (*states)[at.row];
            if (at.column == 0)
                return {spell.state(idAt<StateId>(at.row)).linkedTo({})};
            if (at.column <= words.size())
                return actionIn(spell, state.actions, words[at.column - 1]);
            const auto move =
                state.transitions.find(analysis->grammar().nonterminals()[at.column - 1 - words.size()]);
            return {move == state.transitions.end() ? StyledText() : spell.goTo(move->second).linkedTo({})};
        });
}

SheetPtr tableOf(const AnalysisPtr& analysis, const std::vector<ContextK>& contexts) {
    const std::vector<Word> words = columnsOf(contexts);
    std::vector<SheetColumn> columns{{.align = Align::Left}};
    for (const Word& word : words)
        columns.push_back({{Speller(analysis->grammar()).symbols(word), word.front()}, message("NEXT TOKENS")});
    return std::make_shared<
        ComputedSheet>(columns, contexts.size(), [analysis, contexts, words](SheetPosition at) -> SheetCell {
        const Speller spell(analysis->grammar());
        const ContextK& context = contexts[at.row];
        if (at.column > 0)
            return actionIn(spell, context.actions, words[at.column - 1]);
        return {phrase("%1 before %2", {spell.symbol(context.nonterminal), lookaheadText(spell, context.follow)})};
    });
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
        // `failsUpTo` says how far it got.
    }
    return verdict;
}

} // namespace

DeeperVerdict tryDeeperLr(const AnalysisPtr& analysis, const Limits& limits) {
    return tryDeeper([&](std::size_t k, DeeperVerdict& verdict) {
        auto built = buildLrK(analysis->grammar(), k, limits);
        if (!built)
            return false;
        const StatesK states = std::make_shared<std::vector<StateK>>(std::move(*built));
        verdict.itemSets = itemSetsOf(analysis, states);
        verdict.table = tableOf(analysis, states);
        return true;
    });
}

DeeperVerdict tryDeeperLl(const AnalysisPtr& analysis, const Limits& limits) {
    return tryDeeper([&](std::size_t k, DeeperVerdict& verdict) {
        const auto contexts = buildLlK(analysis->grammar(), k, limits);
        if (contexts)
            verdict.table = tableOf(analysis, *contexts);
        return contexts.has_value();
    });
}

} // namespace parselens
