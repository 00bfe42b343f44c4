#include "core/teach/explain/precedence_reasons.h"

#include "core/text/pretty_printer.h"

namespace parselens {
namespace {

constexpr std::size_t mostRulesExplained = 4;

StyledText explainSettlement(const Grammar& grammar, SymbolId terminal, const Settlement& settlement) {
    using Winner = Settlement::Winner;
    const PrettyPrinter print(grammar);
    const char* pattern = "Shifting %1 and reducing by %2 tie, and %3 allows neither.";
    if (settlement.ruleLevel < settlement.terminalLevel)
        pattern = "Shifting %1 beats reducing by %2, because %3 binds tighter than the rule's %4.";
    else if (settlement.ruleLevel > settlement.terminalLevel)
        pattern = "Reducing by %2 beats shifting %1, because the rule's %4 binds tighter than %3.";
    else if (settlement.winner == Winner::Reduce)
        pattern = "Reducing by %2 beats shifting %1: they tie, and %3 groups to the left.";
    else if (settlement.winner == Winner::Shift)
        pattern = "Shifting %1 beats reducing by %2: they tie, and %3 groups to the right.";
    return phrase(pattern, {print.symbol(terminal), print.rule(settlement.rule),
                            print.level(settlement.terminalLevel), print.level(settlement.ruleLevel)});
}

std::vector<RuleId> rulesAmong(const std::vector<Action>& actions) {
    std::vector<RuleId> rules;
    for (const Action action : actions)
        if (action.hasRule())
            rules.push_back(action.rule());
    return rules;
}

/// `%prec X`, or nothing if the rule has none.
StyledText precMarkOf(const Grammar& grammar, RuleId rule) {
    const WrittenRule* written = grammar.source(rule);
    if (!written || !written->precedence)
        return {};
    return StyledText("%prec", Role::Strong).append({written->precedence->name, Role::Terminal});
}

/// The reduction that had no part in the tie, and went with the cell.
StyledText explainEmptiedCell(const Grammar& grammar, const Cell& cell) {
    IdSet<RuleId> settled(grammar.rules().size());
    for (const Settlement& settlement : cell.settlements)
        settled.insert(settlement.rule);
    for (const RuleId rule : rulesAmong(cell.overruled))
        if (!settled.contains(rule))
            return phrase("That makes the whole cell an error, as in yacc, so reducing by %1 goes too.",
                          {PrettyPrinter(grammar).rule(rule)});
    return {};
}

/// A clause.
StyledText whyRuleHasNoLevel(const Grammar& grammar, RuleId rule) {
    const PrettyPrinter print(grammar);
    if (const StyledText mark = precMarkOf(grammar, rule); !mark.empty())
        return phrase("its %1 names a token that has none", {mark});
    if (!grammar.written().defaultPrecedence)
        return phrase("under %1 only a %2 gives one",
                      {{"%no-default-prec", Role::Strong}, {"%prec", Role::Strong}});
    const std::vector<SymbolId>& body = grammar.rule(rule).body;
    const auto last =
        std::find_if(body.rbegin(), body.rend(), [&](SymbolId symbol) { return grammar.isTerminal(symbol); });
    if (last == body.rend())
        return phrase("it has no terminal to take one from, and no %1", {{"%prec", Role::Strong}});
    return phrase("a rule takes that of its last terminal, and %1 has none", {print.symbol(*last)});
}

StyledText whyShiftIsNotSettled(const Grammar& grammar, SymbolId terminal, RuleId rule) {
    const PrettyPrinter print(grammar);
    const std::optional<LevelId> ruleLevel = grammar.rule(rule).precedence;
    const std::optional<LevelId> terminalLevel = grammar.precedence(terminal);
    const StyledText mark = precMarkOf(grammar, rule);
    if (ruleLevel && terminalLevel)
        return phrase("Shifting %1 and reducing by %2 tie, and %3 gives a rank but no side to group to.",
                      {print.symbol(terminal), print.rule(rule), print.level(*terminalLevel)});
    if (ruleLevel)
        return phrase("%1 gets its precedence from %2, but %3 has none to compare it with.",
                      {print.rule(rule), mark.empty() ? print.level(*ruleLevel) : mark, print.symbol(terminal)});
    if (terminalLevel)
        return phrase("%1 does nothing here, since %2 has no precedence to compare it with: %3.",
                      {print.level(*terminalLevel), print.rule(rule), whyRuleHasNoLevel(grammar, rule)});
    if (!mark.empty())
        return phrase("For %1, %2 does nothing here: neither the token that it names nor %3 has a precedence.",
                      {print.rule(rule), mark, print.symbol(terminal)});
    return {};
}

StyledText whyConflictIsLeft(const Grammar& grammar, SymbolId terminal, const Cell& cell) {
    const std::vector<RuleId> rules = rulesAmong(cell.actions);
    StyledText text;
    if (cell.isShiftReduce())
        for (const RuleId rule : std::span(rules).first(std::min(mostRulesExplained, rules.size())))
            text.append(whyShiftIsNotSettled(grammar, terminal, rule));

    const auto ranked = std::count_if(rules.begin(), rules.end(),
                                      [&](RuleId rule) { return grammar.rule(rule).precedence.has_value(); });
    const bool marked =
        std::any_of(rules.begin(), rules.end(), [&](RuleId rule) { return !precMarkOf(grammar, rule).empty(); });
    if (rules.size() > 1 && (ranked > 1 || marked || !cell.settlements.empty()))
        text.append(phrase("Precedence never chooses between reductions, so those stay in conflict."));
    return text;
}

} // namespace

StyledText explainPrecedence(const Grammar& grammar, SymbolId terminal, const Cell& cell) {
    StyledText text;
    // The last one says what became of the shift, so it is always told.
    for (std::size_t i = 0; i < cell.settlements.size(); ++i)
        if (i + 1 < mostRulesExplained || i + 1 == cell.settlements.size())
            text.append(explainSettlement(grammar, terminal, cell.settlements[i]));
    if (cell.isConflict())
        text.append(whyConflictIsLeft(grammar, terminal, cell));
    else if (cell.isNonassociative())
        text.append(explainEmptiedCell(grammar, cell));
    return text;
}

StyledText explainCutOff(const LrTable& table, StateId state) {
    if (!table.isCutOff(state))
        return {};
    const PrettyPrinter print(table);
    const Automaton& automaton = table.automaton();
    StateId first = state;
    while (table.isCutOff(automaton.parent(first)))
        first = automaton.parent(first);
    const LrCellRef gate{automaton.parent(first), automaton.core(first).enteredOn.value()};

    if (table.grammar().isTerminal(gate.symbol)) {
        const std::vector<Action> lost = table.cell(gate.state, gate.symbol).overruled;
        if (!lost.empty() && lost.front().is(Action::Kind::Shift))
            return phrase("State %1 is never reached: precedence has removed %2, and no other way is open.",
                          {print.state(state), phrase("the shift of %1 in state %2",
                                                      {print.symbol(gate.symbol), print.state(gate.state)})
                                                   .linkedTo(gate)});
    }
    return phrase("State %1 is never reached: every way to it needs an action that precedence has removed.",
                  {print.state(state)});
}

} // namespace parselens
