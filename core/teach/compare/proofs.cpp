#include "core/teach/compare/proofs.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/lookahead_sheets.h"

namespace parselens {
namespace {

/// In quotation marks, since a list of such strings would otherwise run together.
StyledText quotedTokens(const PrettyPrinter& print, const Word& word) {
    return StyledText("“", Role::Muted) + print.symbols(word) + StyledText("”", Role::Muted);
}

StyledText anyOfTokens(const PrettyPrinter& print, const Words& words) {
    constexpr std::size_t mostNamed = 4;
    std::vector<StyledText> each;
    for (const Word& word : words)
        each.push_back(quotedTokens(print, word));
    return listing(each, mostNamed, "%1 or %2");
}

StyledText reasonForStateK(const Grammar& grammar, const std::vector<StateK>& states, StateId state) {
    const PrettyPrinter print(grammar);
    // States are numbered as they are found, so the first way into one is a shortest.
    for (std::size_t from = 0; from < indexOf(state); ++from)
        for (const auto& [symbol, target] : states[from].transitions)
            if (target == state)
                return phrase("State %1 comes from state %2, by moving the dot over %3 and taking the closure.",
                              {print.state(state), print.state(idAt<StateId>(from)), print.symbol(symbol)});
    return phrase("State %1 is the closure of the start item %2.",
                  {print.state(state), print.item(Item{Grammar::startRule, 0})});
}

StyledText reasonForActionK(const Grammar& grammar, const StateK& state, const Word& word) {
    const PrettyPrinter print(grammar);
    const StyledText next = quotedTokens(print, word);
    const auto found = state.actions.find(word);
    if (found == state.actions.end())
        return phrase("No item of this state can go on with %1, so that is an error.", {next});
    const Action action = found->second;
    if (action.is(Action::Kind::Shift))
        return phrase("With %1 next, %2: an item with its dot before %3 can go on with these tokens.",
                      {next, print.actionInWords(action), print.symbol(word.front())});
    if (action.is(Action::Kind::Reduce))
        return phrase("With %1 next, %2: its item is complete, and has this lookahead.",
                      {next, print.actionInWords(action)});
    return phrase("The start item is complete and the input is at its end, so the parser accepts.");
}

StyledText reasonForGotoK(const Grammar& grammar, const StateK& state, SymbolId head) {
    const PrettyPrinter print(grammar);
    const auto move = state.transitions.find(head);
    if (move == state.transitions.end())
        return phrase("No item of this state has its dot before %1.", {print.symbol(head)});
    return phrase("Moving the dot over %1 gives state %2, so the parser goes there after it reduces to %1.",
                  {print.symbol(head), print.state(move->second)});
}

Proof lrKItemsProof(const AnalysisPtr& analysis, const MoreLookahead& lr) {
    const std::string k = std::to_string(lr.k);
    return {.title = message("LR(%1) item sets", {k}),
            .sheet = lrKItemSheet(analysis, lr.states),
            .reading = phrase("These %1 states are built like those of LR(1), but a lookahead has up to %2 tokens.",
                              {groupedNumber(lr.states->size()), k}),
            .reasonAt = [analysis, states = lr.states](SheetPosition at) {
                return reasonForStateK(analysis->grammar(), *states, idAt<StateId>(at.row)).linkedTo({});
            }};
}

Proof lrKTableProof(const AnalysisPtr& analysis, const MoreLookahead& lr) {
    const std::string k = std::to_string(lr.k);
    const auto reasonAt = [analysis, states = lr.states](SheetPosition at) {
        const Grammar& grammar = analysis->grammar();
        if (at.column == 0)
            return reasonForStateK(grammar, *states, idAt<StateId>(at.row)).linkedTo({});
        const LrKColumns columns = lrKColumnsOf(grammar, *states);
        const StateK& state = (*states)[at.row];
        const std::size_t index = at.column - 1;
        if (index < columns.words.size())
            return reasonForActionK(grammar, state, columns.words[index]).linkedTo({});
        return reasonForGotoK(grammar, state, columns.heads[index - columns.words.size()]).linkedTo({});
    };
    return {.title = message("LR(%1) table", {k}),
            .sheet = lrKTableSheet(analysis, lr.states),
            .reading = phrase("Each ACTION column stands for the next %1 tokens. No cell has two actions, so the "
                              "grammar is LR(%1).",
                              {k}),
            .reasonAt = reasonAt};
}

Proof llKTableProof(const AnalysisPtr& analysis, const MoreLookahead& ll) {
    const std::string k = std::to_string(ll.k);
    const auto reasonAt = [analysis, contexts = ll.contexts](SheetPosition at) {
        const PrettyPrinter print(analysis->grammar());
        const LlKRow row = llKRowsOf(contexts)[at.row];
        const ContextK& context = contexts[row.context];
        constexpr std::size_t columnsOfTheContext = 2;
        if (at.column < columnsOfTheContext)
            return phrase("In this part of the table, %1 stands where %2 comes after it.",
                          {print.symbol(context.nonterminal), anyOfTokens(print, context.follow)})
                .linkedTo({});
        return phrase("The parser predicts %1 because, with this rule, the rest of the input can start with %2.",
                      {print.rule(row.rule), anyOfTokens(print, row.lookaheads)})
            .linkedTo({});
    };
    return {.title = message("LL(%1) table", {k}),
            .sheet = llKTableSheet(analysis, ll.contexts),
            .reading = phrase("A nonterminal is listed again wherever other tokens follow it. Each time, the next "
                              "%1 tokens choose just one rule, so the grammar is LL(%1).",
                              {k}),
            .reasonAt = reasonAt};
}

} // namespace

std::vector<Proof> proofsOf(const Classification& found) {
    std::vector<Proof> proofs;
    if (found.lrK.k > 0) {
        proofs.push_back(lrKItemsProof(found.analysis, found.lrK));
        proofs.push_back(lrKTableProof(found.analysis, found.lrK));
    }
    if (found.llK.k > 0)
        proofs.push_back(llKTableProof(found.analysis, found.llK));
    return proofs;
}

} // namespace parselens
