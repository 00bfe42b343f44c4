#include "core/teach/explain/narration.h"

#include "core/base/message.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/blame.h"
#include "core/teach/explain/descent_narration.h"
#include "core/teach/explain/recovery_narration.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/trace_sheet.h"
#include "core/theory/parse/lr_recovery.h"

namespace parselens {
namespace {

using Kind = Action::Kind;

StyledText narrateReduction(const Analysis& analysis, const Trace& trace, std::size_t index) {
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(analysis, trace.method);
    const Step& step = trace.steps[index];
    const Rule& rule = grammar.rule(step.action.rule());
    const Frame& pushed = trace.frames[trace.steps[index + 1].top];
    return phrase(
        rule.body.empty()
            ? "In state %1 with %2 next, %3 by %4: pop nothing, push %6, and go from state %7 to %8."
            : "In state %1 with %2 next, %3 by %4: pop the handle %5, push %6, and go from state %7 to %8.",
        {print.state(trace.frames[step.top].state),
         print.symbol(*trace.tokens[step.position].terminal),
         {message("reduce"), Role::Reduce},
         print.rule(step.action.rule()),
         print.symbols(rule.body).emphasised(),
         print.symbol(rule.head),
         print.state(trace.frames[pushed.below].state),
         print.state(pushed.state)});
}

StyledText narrateAction(const Analysis& analysis, const Trace& trace, std::size_t index) {
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(analysis, trace.method);
    const Step& step = trace.steps[index];
    const StyledText next = tokenText(grammar, trace.tokens[step.position]);
    if (step.recovering)
        return narrateRecovery(analysis, trace, index);
    if (trace.strategy == Strategy::Descent && (step.action.hasRule() || step.action.is(Kind::Backtrack)))
        return narrateDescent(grammar, trace, index);
    switch (step.action.kind()) {
    case Kind::Shift:
        return phrase("In state %1 with %2 next, %3: move %2 onto the stack and go to state %4.",
                      {print.state(trace.frames[step.top].state),
                       next,
                       {message("shift"), Role::Shift},
                       print.state(step.action.state())});
    case Kind::Reduce: return narrateReduction(analysis, trace, index);
    case Kind::Predict: {
        const Rule& rule = grammar.rule(step.action.rule());
        return phrase(rule.body.empty()
                          ? "With %1 on top and %2 next, %3 %4: %2 can follow %1, so pop it and push nothing."
                          : "With %1 on top and %2 next, %3 %4: replace %1 by %5.",
                      {print.symbol(rule.head),
                       next,
                       {message("predict"), Role::Reduce},
                       print.rule(step.action.rule()),
                       print.symbols(rule.body)});
    }
    case Kind::Match:
        return phrase("%1 is both on top and next in the input: %2 it, pop it and read on.",
                      {print.symbol(trace.symbolOf(step.top)), {message("match"), Role::Shift}});
    case Kind::Accept:
        if (!trace.accepted())
            break;
        return phrase(isTopDown(trace.method) ? "The stack and the input are both down to %1: %2."
                                              : "The input is used up and all of it has been reduced to %3: %2.",
                      {next, {message("accept"), Role::Accept}, print.symbol(trace.forest[*trace.root].symbol)});
    default: break;
    }
    return outcomeOf(analysis, trace);
}

const char* expectationPattern(const Trace& trace, const Token& token) {
    if (isTopDown(trace.method))
        return "Expected %1.";
    // The sentence before has named the state only if the token is a terminal.
    return token.terminal ? "It expects %1." : "State %2 expects %1.";
}

StyledText rejection(const Analysis& analysis, const Trace& trace) {
    if (trace.strategy == Strategy::Descent)
        return descentRejection(analysis.grammar(), trace);
    const PrettyPrinter print(analysis, trace.method);
    const Step& last = trace.steps.back();
    const Token& token = trace.tokens[last.position];
    const StyledText next = tokenText(analysis.grammar(), token);
    const StyledText rejected(message("Rejected"), Role::Error);
    StyledText text = last.position + 1 == trace.tokens.size()
                          ? phrase("%1 at the end of the input:", {rejected})
                          : phrase("%1 at token %2:", {rejected, groupedNumber(last.position + 1)});
    const SymbolId top = trace.symbolOf(last.top);
    if (!token.terminal)
        text.append(phrase("%1 is not a terminal of this grammar.", {next}));
    else if (!isTopDown(trace.method))
        text.append(phrase("state %1 has no action on %2.", {print.state(trace.frames[last.top].state), next}));
    else if (analysis.grammar().isTerminal(top))
        text.append(phrase("%1 on top of the stack does not match %2.", {print.symbol(top), next}));
    else
        text.append(phrase("%1 has no rule for %2.", {print.symbol(top), next}));
    // A state may expect more than can follow here, since it reduces without seeing the rest of the stack.
    if (!trace.expected.empty())
        text.append(phrase(expectationPattern(trace, token),
                           {print.any(trace.expected), print.state(trace.frames[last.top].state)}));
    if (trace.strategy == Strategy::Recovering)
        text.append(phrase("Recovery finds no way on."));
    return text.append(blameFor(analysis, trace));
}

const char* endlessRunPattern(const Trace& trace) {
    if (trace.strategy == Strategy::Descent)
        return "%1 at left recursion: by %3, %4 calls itself without reading a token, and would do so for ever.";
    if (isTopDown(trace.method))
        return "%1 in a loop: with %2 next, the parser would predict %3 for ever without reading a token. This is "
               "left recursion.";
    return "%1 in a loop: with %2 next, the parser would reduce by %3 for ever without reading a token.";
}

StyledText narrateEndlessRun(const Grammar& grammar, const Trace& trace) {
    const PrettyPrinter print(grammar);
    const Step& last = trace.steps.back();
    std::vector<StyledText> rules;
    for (const RuleId rule : trace.loop)
        rules.push_back(print.rule(rule));
    return phrase(endlessRunPattern(trace), {{message("Stopped"), Role::Error},
                                             tokenText(grammar, trace.tokens[last.position]),
                                             listing(rules),
                                             print.symbol(trace.symbolOf(last.top))});
}

/// The column that a step reads: the next token's, unless recovery puts another symbol in its place.
std::optional<SymbolId> columnReadAt(const Grammar& grammar, const Trace& trace, std::size_t step) {
    const Step& at = trace.steps[step];
    if (at.recovering && !isTopDown(trace.method) && errorToken(grammar) && !at.action.is(Kind::Skip))
        return errorToken(grammar);
    if (at.action.is(Kind::Assume))
        return trace.symbolOf(trace.steps[step + 1].top);
    return trace.tokens[at.position].terminal;
}

StyledText steeringNote(const Trace& trace) {
    if (!trace.firstSteered)
        return {};
    return {message("Steered from step %1:", {groupedNumber(*trace.firstSteered + 1)}), Role::Error};
}

} // namespace

StyledText narrate(const Analysis& analysis, const Trace& trace, std::size_t step) {
    StyledText text = steeringNote(trace).append(narrateAction(analysis, trace, step));
    if (trace.values)
        text.append(narrateActions(analysis.grammar(), trace, step));
    const Step& at = trace.steps[step];
    const Subject where = cellOf(analysis.grammar(), trace, step);
    if (at.choice == Choice::None)
        return text;
    if (at.choice == Choice::AgainstPrecedence)
        return text.append(phrase("The real parser never does this: %1 it.",
                                  {{message("precedence overrules"), Role::Error, where}}));
    constexpr std::size_t mostOthers = 3;
    const std::vector<Action> actions = optionsAt(analysis, trace, step);
    std::vector<StyledText> others;
    for (const Action action : actions)
        if (action != at.action)
            others.push_back(PrettyPrinter(analysis, trace.method).actionInWords(action));
    return text.append(phrase(
        at.action == actions.front() ? "This cell is a %1: the parser takes its first action. It could also %2."
                                     : "This cell is a %1: left to itself, the parser would %3.",
        {{message("conflict"), Role::Error, where}, listing(others, mostOthers, "%1 or %2"), others.front()}));
}

StyledText questionAt(const Analysis& analysis, const Trace& trace, std::size_t step) {
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(analysis, trace.method);
    const Step& at = trace.steps[step];
    const StyledText next = tokenText(grammar, trace.tokens[at.position]);
    if (isTopDown(trace.method))
        return steeringNote(trace).append(phrase("With %1 on top and %2 next: what does the parser do?",
                                                 {print.symbol(trace.symbolOf(at.top)), next}));
    return steeringNote(trace).append(
        phrase("In state %1 with %2 next: %3, %4, or stop?", {print.state(trace.frames[at.top].state),
                                                              next,
                                                              {message("shift"), Role::Shift},
                                                              {message("reduce"), Role::Reduce}}));
}

StyledText rowConsultedAt(const Sheet& table, const Grammar& grammar, const Trace& trace, std::size_t step) {
    constexpr std::size_t mostCells = 12;
    const std::optional<SheetPosition> consulted = table.locate(cellOf(grammar, trace, step));
    if (!consulted)
        return {};
    struct Entry {
        StyledText action;
        StyledText terminals;
    };
    std::vector<Entry> entries;
    std::size_t cells = 0;
    for (std::size_t column = 1; column < table.columns().size(); ++column) {
        const SheetCell& title = table.columns()[column].title;
        const auto* symbol = std::get_if<SymbolId>(&title.subject);
        const StyledText action = table.cell({consulted->row, column}).text;
        if (!symbol || !grammar.isTerminal(*symbol) || action.empty())
            continue;
        ++cells;
        if (cells > mostCells)
            return {};
        const auto same = std::find_if(entries.begin(), entries.end(),
                                       [&](const Entry& entry) { return entry.action.plain() == action.plain(); });
        const StyledText lookahead = title.text.withRole(Role::Lookahead);
        if (same == entries.end())
            entries.push_back({action, lookahead});
        else
            same->terminals.append(lookahead, {"/", Role::Muted});
    }
    // Written as an item's lookaheads are, which stand apart without quotation marks.
    StyledText row;
    for (const Entry& entry : entries)
        row.append(phrase("%1 on", {entry.action}).append(entry.terminals), {" · ", Role::Muted});
    return row.empty() ? row : phrase("Its row has").append(row);
}

StyledText derivationNote(const Trace& trace, Side side) {
    const bool leftmost = side == Side::Leftmost;
    StyledText text = steeringNote(trace).append(
        phrase("Each line replaces the %1 nonterminal, which is marked, by its children in the tree.",
               {{message(leftmost ? "leftmost" : "rightmost"), Role::Strong}}));
    if (leftmost && isTopDown(trace.method))
        text.append(phrase("A top-down parser predicts the rules in this order."));
    else if (!leftmost && !isTopDown(trace.method))
        text.append(phrase("An LR parser reduces by the same rules, from the last line to the first."));
    return text;
}

std::vector<Action> optionsAt(const Analysis& analysis, const Trace& trace, std::size_t step) {
    const Subject where = cellOf(analysis.grammar(), trace, step);
    if (const auto* lr = std::get_if<LrCellRef>(&where))
        return analysis.lrTable(trace.method)->cell(lr->state, lr->symbol).actions;
    const auto* ll = std::get_if<LlCellRef>(&where);
    return ll ? analysis.llTable()->actions(*ll) : std::vector<Action>();
}

StyledText outcomeOf(const Analysis& analysis, const Trace& trace) {
    const std::string steps = counted(trace.steps.size(), "1 step", "%1 steps");
    switch (trace.outcome) {
    case Outcome::Accepted:
        return phrase(trace.firstSteered ? "%1 in %2, by choices that the table alone does not make." : "%1 in %2.",
                      {{message("Accepted"), Role::Accept}, steps});
    case Outcome::Rejected: return rejection(analysis, trace);
    case Outcome::Recovered:
        return phrase("%1, but recovery reached the end of the input, past %2.",
                      {{message("Rejected"), Role::Error}, counted(trace.errors.size(), "1 error", "%1 errors")})
            .append(blameFor(analysis, trace));
    case Outcome::TooLong:
        return phrase(
            "%1 after %2: that is the limit for this input.",
            {{message("Stopped"), Role::Error}, groupedNumber(trace.steps.size() - 1) + " " + message("steps")});
    case Outcome::Loop: break;
    }
    return narrateEndlessRun(analysis.grammar(), trace).append(blameFor(analysis, trace));
}

Subject cellOf(const Grammar& grammar, const Trace& trace, std::size_t step) {
    const Step& at = trace.steps[step];
    if (trace.strategy == Strategy::Descent) {
        const Action tried = at.action.is(Kind::Backtrack) ? trace.steps[at.action.step()].action : at.action;
        return tried.hasRule() ? Subject(tried.rule()) : Subject();
    }
    const std::optional<SymbolId> lookahead = columnReadAt(grammar, trace, step);
    if (!isTopDown(trace.method)) {
        const StateId state = trace.frames[at.top].state;
        return lookahead ? Subject(LrCellRef{state, *lookahead}) : Subject(state);
    }
    const SymbolId top = trace.symbolOf(at.top);
    return lookahead && !grammar.isTerminal(top) ? Subject(LlCellRef{top, *lookahead}) : Subject();
}

} // namespace parselens
