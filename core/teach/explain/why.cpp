#include "core/teach/explain/why.h"

#include "core/base/message.h"
#include "core/base/overloaded.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/explain/cell_reasons.h"
#include "core/teach/explain/item_reasons.h"
#include "core/teach/explain/lookahead_reasons.h"
#include "core/teach/explain/set_reasons.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"
#include "core/text/value_text.h"

namespace parselens {
namespace {

std::vector<StateId> statesCompleting(const LrTable& table, RuleId rule) {
    std::vector<StateId> states;
    for (const StateId core : table.coreGroups().cores()) {
        const std::span<const StateId> members = table.coreGroups().of(core);
        for (const Completion completion : table.automaton().cores()[core].completions)
            if (completion.rule == rule)
                states.insert(states.end(), members.begin(), members.end());
    }
    return states;
}

StyledText explainRule(const Analysis& analysis, Method method, RuleId rule) {
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(analysis, method);
    StyledText text = phrase("Rule %1 is %2.", {print.ruleNumber(rule), ruleWithActions(grammar, rule)});
    if (rule == Grammar::startRule && grammar.startRuleAdded())
        text.append(phrase("It was added so that the parser has one place to accept: when this rule is complete "
                           "and the input has ended."));
    if (const auto level = grammar.rule(rule).precedence)
        text.append(phrase("Its precedence is that of %1.", {print.level(*level)}));

    const SymbolId head = grammar.rule(rule).head;
    std::vector<StyledText> places;
    if (!analysis.sets().reachable(head))
        return text.append(
            phrase("No parse uses it, since %1 cannot be reached from the start symbol.", {print.symbol(head)}));
    if (const LrTable* table = analysis.lrTable(method)) {
        const std::vector<StateId> states = statesCompleting(*table, rule);
        // Those beyond the first few are only counted, so they need no text.
        for (const StateId state : table->labels().sorted(states, longestList))
            places.push_back(places.size() < longestList ? print.state(state) : StyledText());
        text.append(phrase(places.size() == 1 ? "It is complete in state %1." : "It is complete in states %1.",
                           {listing(places)}));
        const std::vector<RuleId>& cutOff = table->cutOff().rules;
        if (std::binary_search(cutOff.begin(), cutOff.end(), rule))
            text.append(phrase("But it is never reduced: precedence overrules every way to it."));
    } else if (isTopDown(method) && grammar.source(rule)) {
        for (const SymbolId terminal : analysis.sets().predicts(rule).members())
            places.push_back(print.symbol(terminal).linkedTo(LlCellRef{head, terminal}));
        if (!places.empty())
            text.append(phrase("The parser predicts it on %1.", {listing(places)}));
    }
    return text;
}

StyledText explainTerminal(const Grammar& grammar, SymbolId symbol) {
    constexpr std::size_t mostRules = 5;
    const PrettyPrinter print(grammar);
    if (symbol == grammar.endMarker())
        return phrase("%1 is the end marker: the lookahead once the whole input has been read.",
                      {print.symbol(symbol)});

    std::vector<StyledText> rules;
    for (const RuleId rule : grammar.rules()) {
        const Symbols body = grammar.rule(rule).body;
        if (std::find(body.begin(), body.end(), symbol) != body.end())
            rules.push_back(print.rule(rule));
    }
    StyledText text = phrase("%1 is a terminal, since it has no rule. It appears in %2.",
                             {print.symbol(symbol), listing(rules, mostRules)});
    if (const auto level = grammar.precedence(symbol))
        text.append(phrase("Its precedence comes from %1.", {print.level(*level)}));
    return text;
}

StyledText explainNonterminal(const Sets& sets, SymbolId symbol) {
    const Grammar& grammar = sets.grammar();
    const PrettyPrinter print(grammar);
    std::vector<StyledText> rules;
    for (const RuleId rule : grammar.rulesOf(symbol))
        rules.push_back(print.ruleNumber(rule));
    StyledText text = phrase(rules.size() == 1 ? "%1 is a nonterminal, defined by rule %2."
                                               : "%1 is a nonterminal, defined by rules %2.",
                             {print.symbol(symbol), listing(rules)});
    text.append(phrase("It %1.", {phrase(sets.nullable(symbol) ? "can vanish" : "cannot vanish")
                                      .linkedTo(SetRef{SetKind::Nullable, symbol})}));
    for (const SetKind kind : {SetKind::First, SetKind::Follow}) {
        std::vector<StyledText> members;
        for (const SymbolId terminal : membersOf(sets, {kind, symbol}).members())
            members.push_back(print.symbol(terminal).linkedTo(SetRef{kind, symbol, terminal}));
        if (kind == SetKind::First && sets.nullable(symbol))
            members.push_back(print.epsilon());
        text.append(
            phrase(members.empty() ? "%1 is empty." : "%1 holds %2.", {print.set(kind, symbol), listing(members)}));
    }
    return text;
}

/// How a state of LALR(1) or LR(1) stands to the other's.
StyledText explainMerge(const Analysis& analysis, Method method, StateId state) {
    const LrTable* lr1 = analysis.lrTable(Method::Lr1);
    if (!lr1 || !analysis.has(Method::Lalr) || !hasLookaheads(method))
        return {};
    const StateId core = analysis.lrTable(method)->automaton().coreId(state);
    constexpr std::size_t mostNamed = 6;
    const auto members = lr1->coreGroups().of(core);
    if (members.size() == 1)
        return {};
    // Those beyond the first few are only counted, so they need no text.
    std::vector<StyledText> others;
    for (const StateId member : lr1->labels().sorted(members, mostNamed + 1))
        if (mergesLookaheads(method) || member != state)
            others.push_back(others.size() < mostNamed ? foreignStateText(analysis, {Method::Lr1, member})
                                                       : StyledText());
    const char* ofMerged = "It merges the LR(1) states %1, so it is also written %3.";
    const char* ofMember = "It has the same core as %1, so LALR(1) merges them into its state %2 (%3).";
    if (analysis.lrTable(Method::Lalr)->labels().areMerged()) {
        ofMerged = "It merges the LR(1) states %1, and is named after them.";
        ofMember = "It has the same core as %1, so LALR(1) merges them into its state %2.";
    }
    return phrase(mergesLookaheads(method) ? ofMerged : ofMember, {listing(others, mostNamed),
                                                                   foreignStateText(analysis, {Method::Lalr, core}),
                                                                   {mergedNameOf(*lr1, core), Role::StateName}});
}

} // namespace

StyledText explain(const Analysis& analysis, Method method, const Subject& subject) {
    const LrTable* table = analysis.lrTable(method);
    return std::visit(
        Overloaded{
            [&](std::monostate) { return analysis.has(method) ? verdictOf(analysis, method) : StyledText(); },
            [&](StateId state) {
                return explainState(*table, state).append(explainMerge(analysis, method, state));
            },
            [&](ForeignState foreign) { return explainState(*analysis.lrTable(foreign.method), foreign.state); },
            [&](RuleId rule) { return explainRule(analysis, method, rule); },
            [&](SymbolId symbol) {
                if (analysis.grammar().isTerminal(symbol))
                    return explainTerminal(analysis.grammar(), symbol);
                return explainNonterminal(analysis.sets(), symbol);
            },
            [&](LrCellRef cell) { return explainLrCell(*table, cell); },
            [&](LlCellRef cell) { return explainLlCell(*analysis.llTable(), cell); },
            [&](ItemRef item) { return explainItem(*table, item); },
            [&](const LookaheadRef& lookahead) { return explainLookahead(table->automaton(), lookahead); },
            [&](const SetRef& set) { return explainSet(analysis.sets(), set); },
            [&](DefinitionRef /*actions*/) { return explainDefinition(analysis.grammar()); },
            // It takes the run to explain a value.
            [&](SlotId /*value*/) { return StyledText(); },
        },
        subject);
}

} // namespace parselens
