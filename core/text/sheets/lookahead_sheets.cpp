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

SheetCell actionIn(const PrettyPrinter& print, const RowK& row, const Word& word) {
    const auto found = row.find(word);
    if (found == row.end())
        return {};
    return {print.action(found->second).linkedTo({})};
}

/// A row for each rule of each context. With a column for each string of tokens, nearly all cells would be empty.
class LlKTableSheet final : public Sheet {
public:
    LlKTableSheet(AnalysisPtr analysis, std::vector<ContextK> contexts)
        : analysis_(std::move(analysis)), contexts_(std::move(contexts)), rows_(llKRowsOf(contexts_)) {
        for (const std::string& title :
             {message("Nonterminal"), message("Followed by"), message("Rule"), message("Chosen on")})
            addColumn({.title = {title}, .align = Align::Left});
    }

    std::size_t rowCount() const override { return rows_.size(); }

    bool startsGroup(std::size_t row) const override {
        return row == 0 || rows_[row].context != rows_[row - 1].context;
    }

    SheetCell cell(SheetPosition position) const override {
        const PrettyPrinter print(analysis_->grammar());
        const LlKRow& row = rows_[position.row];
        const ContextK& context = contexts_[row.context];
        const bool namesContext = startsGroup(position.row);
        switch (static_cast<Column>(position.column)) {
        case Column::Nonterminal: return {namesContext ? print.symbol(context.nonterminal) : StyledText()};
        case Column::Follow: return {namesContext ? lookaheadText(print, context.follow) : StyledText()};
        case Column::Rule: return {print.rule(row.rule)};
        case Column::Lookaheads: break;
        }
        return {lookaheadText(print, row.lookaheads)};
    }

private:
    enum class Column { Nonterminal, Follow, Rule, Lookaheads };

    AnalysisPtr analysis_;
    std::vector<ContextK> contexts_;
    std::vector<LlKRow> rows_;
};

} // namespace

LrKColumns lrKColumnsOf(const Grammar& grammar, const std::vector<StateK>& states) {
    Words used;
    for (const StateK& state : states)
        for (const auto& entry : state.actions)
            used.insert(entry.first);
    std::vector<Word> words(used.begin(), used.end());
    const auto isLeftOf = [&](SymbolId a, SymbolId b) { return grammar.columnOf(a) < grammar.columnOf(b); };
    std::sort(words.begin(), words.end(), [&](const Word& a, const Word& b) {
        return std::lexicographical_compare(a.begin(), a.end(), b.begin(), b.end(), isLeftOf);
    });
    return {words, Symbols(grammar.columns()).subspan(grammar.terminals().size(), grammar.nonterminals().size())};
}

std::vector<LlKRow> llKRowsOf(const std::vector<ContextK>& contexts) {
    std::vector<LlKRow> rows;
    for (std::size_t context = 0; context < contexts.size(); ++context) {
        std::map<RuleId, Words> lookaheadsOf;
        for (const auto& [word, action] : contexts[context].actions)
            lookaheadsOf[action.rule()].insert(word);
        for (auto& [rule, lookaheads] : lookaheadsOf)
            rows.push_back({context, rule, std::move(lookaheads)});
    }
    return rows;
}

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
    const LrKColumns keys = lrKColumnsOf(analysis->grammar(), *states);
    std::vector<SheetColumn> columns{{.title = {message("State")}}};
    for (const Word& word : keys.words)
        columns.push_back({{print.symbols(word), word.front()}, "ACTION"});
    for (const SymbolId head : keys.heads)
        columns.push_back({{print.symbol(head), head}, "GOTO"});
    return std::make_shared<ComputedSheet>(
        columns, states->size(), [analysis, states, print, keys](SheetPosition at) -> SheetCell {
            const StateK& state = (*states)[at.row];
            if (at.column == 0)
                return {print.state(idAt<StateId>(at.row)).linkedTo({})};
            if (at.column <= keys.words.size())
                return actionIn(print, state.actions, keys.words[at.column - 1]);
            const auto move = state.transitions.find(keys.heads[at.column - 1 - keys.words.size()]);
            return {move == state.transitions.end() ? StyledText() : print.goTo(move->second).linkedTo({})};
        });
}

SheetPtr llKTableSheet(const AnalysisPtr& analysis, const std::vector<ContextK>& contexts) {
    return std::make_shared<LlKTableSheet>(analysis, contexts);
}

} // namespace parselens
