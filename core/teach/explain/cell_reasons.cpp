#include "core/teach/explain/cell_reasons.h"

#include "core/base/message.h"
#include "core/teach/explain/precedence_reasons.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/state_description.h"

namespace parselens {
namespace {

constexpr std::size_t mostActions = 4;

StyledText claimInSet(const PrettyPrinter& print, SetKind kind, SymbolId nonterminal, SymbolId terminal) {
    return phrase("%1 is in %2", {print.symbol(terminal), print.set(kind, nonterminal)})
        .linkedTo(SetRef{kind, nonterminal, terminal});
}

StyledText claimNotInSet(const PrettyPrinter& print, SetKind kind, SymbolId nonterminal, SymbolId terminal) {
    return phrase("%1 is not in %2", {print.symbol(terminal), print.set(kind, nonterminal)})
        .linkedTo(SetRef{kind, nonterminal, terminal});
}

enum class ColumnTestResult { Passes, Fails };

/// The method's test for whether a complete item reduces in a column, and how it came out.
StyledText columnTest(const LrTable& table, ItemRef complete, SymbolId terminal, ColumnTestResult result) {
    const PrettyPrinter print(table);
    const ReduceOn reduceOn = traitsOf(table.method()).reduceOn;
    const bool passes = result == ColumnTestResult::Passes;
    if (reduceOn == ReduceOn::EveryTerminal)
        return phrase("LR(0) reduces whatever comes next");
    if (reduceOn == ReduceOn::Follow) {
        const SymbolId head = table.grammar().rule(complete.item.rule).head;
        return passes ? claimInSet(print, SetKind::Follow, head, terminal)
                      : claimNotInSet(print, SetKind::Follow, head, terminal);
    }
    return phrase(passes ? "%1 is one of its lookaheads" : "%1 is not one of its lookaheads",
                  {print.symbol(terminal)})
        .linkedTo(LookaheadRef{complete, terminal});
}

StyledText whyAction(const LrTable& table, LrCellRef where, Action action) {
    const PrettyPrinter print(table);
    const ItemRef item{where.state, itemsBehind(table, where, action).front()};
    if (action.is(Action::Kind::Shift))
        return phrase("%1 to state %2, because %3 has its dot before %4", {{message("shifts"), Role::Shift},
                                                                           print.state(action.state()),
                                                                           print.item(item),
                                                                           print.symbol(where.symbol)});
    if (action.is(Action::Kind::Accept))
        return phrase("%1, because the start item %2 is complete and the input has ended",
                      {{message("accepts"), Role::Accept}, print.item(item)});
    return phrase("%1 by rule %2, because %3 is complete and %4",
                  {{message("reduces"), Role::Reduce},
                   print.ruleNumber(action.rule()),
                   print.item(item),
                   columnTest(table, item, where.symbol, ColumnTestResult::Passes)});
}

StyledText whyEmpty(const LrTable& table, LrCellRef where) {
    const PrettyPrinter print(table);
    std::vector<StyledText> refusals;
    for (const Completion completion : table.automaton().core(where.state).completions) {
        const ItemRef item{
            where.state,
            {completion.rule, static_cast<std::uint32_t>(table.grammar().rule(completion.rule).body.size())}};
        refusals.push_back(
            completion.rule == Grammar::startRule
                ? phrase("%1 accepts only at the end of the input", {print.item(item)})
                : phrase("%1 is complete but %2",
                         {print.item(item), columnTest(table, item, where.symbol, ColumnTestResult::Fails)}));
    }
    return phrase("In state %1, %2 is an %3: no item has its dot before it, and %4.",
                  {print.state(where.state),
                   print.symbol(where.symbol),
                   {message("error"), Role::Error},
                   refusals.empty() ? phrase("no item is complete") : listing(refusals, mostActions)});
}

StyledText whyGoto(const LrTable& table, LrCellRef where) {
    const PrettyPrinter print(table);
    const auto target = table.automaton().successor(where.state, where.symbol);
    if (!target)
        return phrase("No item of state %1 has its dot before %2, so no reduction to %2 ever uncovers this state, "
                      "and the cell is never read.",
                      {print.state(where.state), print.symbol(where.symbol)});
    const ItemRef item{where.state, itemsBehind(table, where, Action::shift(*target)).front()};
    return phrase(
        "State %1 has %4. Moving the dot over %2 gives state %3, so the parser goes there after it reduces to %2.",
        {print.state(where.state), print.symbol(where.symbol), print.state(*target), print.item(item)});
}

StyledText whyPredicted(const Sets& sets, RuleId id, SymbolId terminal) {
    const PrettyPrinter print(sets.grammar());
    const Rule& rule = sets.grammar().rule(id);
    const auto source = std::find_if(rule.body.begin(), rule.body.end(), [&](const SymbolId& s) {
        return sets.canStartWith({&s, 1}, terminal);
    });
    if (!sets.canStartWith(rule.body, terminal))
        return phrase(rule.body.empty() ? "%1, because it is empty and %2"
                                        : "%1, because its right side can vanish and %2",
                      {print.rule(id), claimInSet(print, SetKind::Follow, rule.head, terminal)});
    StyledText reason = *source == terminal ? phrase("it starts with %1", {print.symbol(terminal)})
                                            : claimInSet(print, SetKind::First, *source, terminal);
    if (source != rule.body.begin())
        reason += phrase(" once %1 vanishes", {print.symbols({rule.body.begin(), source})});
    return phrase("%1, because %2", {print.rule(id), reason});
}

StyledText whyNoEmptyAlternative(const Sets& sets, LlCellRef where) {
    const PrettyPrinter print(sets.grammar());
    if (sets.nullable(where.nonterminal))
        return claimNotInSet(print, SetKind::Follow, where.nonterminal, where.terminal);
    return phrase("%1 cannot vanish", {print.symbol(where.nonterminal)})
        .linkedTo(SetRef{SetKind::Nullable, where.nonterminal});
}

} // namespace

StyledText failedCondition(const LlTable& table, LlCellRef where) {
    const Sets& sets = table.sets();
    const std::vector<RuleId> rules = table.cell(where.nonterminal, where.terminal);
    const PrettyPrinter print(sets.grammar());
    const auto count = [&](auto holds) {
        return std::count_if(rules.begin(), rules.end(),
                             [&](RuleId rule) { return holds(Symbols(sets.grammar().rule(rule).body)); });
    };
    if (count([&](Symbols body) { return sets.canStartWith(body, where.terminal); }) > 1)
        return phrase("The first LL(1) condition fails: two alternatives of %1 can start with %2.",
                      {print.symbol(where.nonterminal), print.symbol(where.terminal)});
    if (count([&](Symbols body) { return sets.nullable(body); }) > 1)
        return phrase("The second LL(1) condition fails: two alternatives of %1 can derive %2.",
                      {print.symbol(where.nonterminal), print.epsilon()});
    return phrase("The third LL(1) condition fails: one alternative can derive %3, and another can start with %1, "
                  "which is in %2.",
                  {print.symbol(where.terminal),
                   print.set(SetKind::Follow, where.nonterminal)
                       .linkedTo(SetRef{SetKind::Follow, where.nonterminal, where.terminal}),
                   print.epsilon()});
}

StyledText explainLrCell(const LrTable& table, LrCellRef where) {
    const Grammar& grammar = table.grammar();
    if (!grammar.isTerminal(where.symbol))
        return whyGoto(table, where);
    const Cell cell = table.cell(where.state, where.symbol);
    if (cell.actions.empty() && cell.settlements.empty())
        return whyEmpty(table, where);

    const PrettyPrinter print(table);
    std::vector<StyledText> reasons;
    for (const Action action : cell.actions)
        reasons.push_back(whyAction(table, where, action));
    StyledText text;
    if (cell.isConflict())
        text = StyledText(cell.isShiftReduce() ? message("Shift/reduce conflict.")
                                               : message("Reduce/reduce conflict."),
                          Role::Error);
    text.append(phrase(
        reasons.empty() ? "On %1, state %2 has no action left." : "On %1, state %2 %3.",
        {print.symbol(where.symbol), print.state(where.state), listing(reasons, mostActions, "%1; it also %2")}));
    return text.append(explainPrecedence(grammar, where.symbol, cell)).append(explainCutOff(table, where.state));
}

StyledText explainLlCell(const LlTable& table, LlCellRef where) {
    const Sets& sets = table.sets();
    const PrettyPrinter print(table.grammar());
    const std::vector<RuleId> rules = table.cell(where.nonterminal, where.terminal);
    const StyledText situation =
        phrase("With %1 on top and %2 next,", {print.symbol(where.nonterminal), print.symbol(where.terminal)});
    if (rules.empty())
        return phrase("%1 it is an %2: %3, and %4.",
                      {situation,
                       {message("error"), Role::Error},
                       claimNotInSet(print, SetKind::First, where.nonterminal, where.terminal),
                       whyNoEmptyAlternative(sets, where)});

    std::vector<StyledText> reasons;
    reasons.reserve(rules.size());
    for (const RuleId rule : rules)
        reasons.push_back(whyPredicted(sets, rule, where.terminal));
    StyledText text =
        phrase("%1 the parser predicts %2.", {situation, listing(reasons, mostActions, "%1; and also %2")});
    if (rules.size() == 1)
        return text;
    return StyledText(message("Conflict."), Role::Error).append(text).append(failedCondition(table, where));
}

} // namespace parselens
