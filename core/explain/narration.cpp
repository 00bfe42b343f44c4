#include "core/explain/narration.h"

#include "core/base/message.h"
#include "core/describe/speller.h"
#include "core/describe/trace_sheet.h"

namespace parselens {
namespace {

using Kind = Action::Kind;

StyledText narrateReduction(const Grammar& grammar, const Trace& trace, std::size_t index) {
    const Speller spell(grammar);
    const Step& step = trace.steps[index];
    const Rule& rule = grammar.rule(step.action.rule());
    const Frame& pushed = trace.frames[trace.steps[index + 1].top];
    return phrase(
        rule.body.empty()
            ? "In state %1 with %2 next, %3 by %4: pop nothing, push %6, and go from state %7 to %8."
            : "In state %1 with %2 next, %3 by %4: pop the handle %5, push %6, and go from state %7 to %8.",
        {spell.state(trace.frames[step.top].state),
         spell.symbol(*trace.tokens[step.position].terminal),
         {message("reduce"), Role::Reduce},
         spell.rule(step.action.rule()),
         spell.symbols(rule.body).emphasised(),
         spell.symbol(rule.head),
         spell.state(trace.frames[pushed.below].state),
         spell.state(pushed.state)});
}

StyledText narrateAction(const Analysis& analysis, const Trace& trace, std::size_t index) {
    const Grammar& grammar = analysis.grammar();
    const Speller spell(grammar);
    const Step& step = trace.steps[index];
    const StyledText next = tokenText(grammar, trace.tokens[step.position]);
    switch (step.action.kind()) {
    case Kind::Shift:
        return phrase("In state %1 with %2 next, %3: move %2 onto the stack and go to state %4.",
                      {spell.state(trace.frames[step.top].state),
                       next,
                       {message("shift"), Role::Shift},
                       spell.state(step.action.state())});
    case Kind::Reduce: return narrateReduction(grammar, trace, index);
    case Kind::Predict: {
        const Rule& rule = grammar.rule(step.action.rule());
        return phrase(rule.body.empty()
                          ? "With %1 on top and %2 next, %3 %4: %2 can follow %1, so pop it and push nothing."
                          : "With %1 on top and %2 next, %3 %4: replace %1 by %5.",
                      {spell.symbol(rule.head),
                       next,
                       {message("predict"), Role::Reduce},
                       spell.rule(step.action.rule()),
                       spell.symbols(rule.body)});
    }
    case Kind::Match:
        return phrase("%1 is both on top and next in the input: %2 it, pop it and read on.",
                      {spell.symbol(trace.symbolOf(step.top)), {message("match"), Role::Shift}});
    case Kind::Accept:
        return phrase(trace.method == Method::Ll1
                          ? "The stack and the input are both down to %1: %2."
                          : "The input is used up and all of it has been reduced to %3: %2.",
                      {next, {message("accept"), Role::Accept}, spell.symbol(trace.forest[*trace.root].symbol)});
    case Kind::Error: break;
    }
    return outcomeOf(analysis, trace);
}

StyledText rejection(const Analysis& analysis, const Trace& trace) {
    const Speller spell(analysis.grammar());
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
    else if (trace.method != Method::Ll1)
        text.append(phrase("state %1 has no action on %2.", {spell.state(trace.frames[last.top].state), next}));
    else if (analysis.grammar().isTerminal(top))
        text.append(phrase("%1 on top of the stack does not match %2.", {spell.symbol(top), next}));
    else
        text.append(phrase("%1 has no rule for %2.", {spell.symbol(top), next}));
    if (!trace.expected.empty())
        text.append(phrase("Expected %1.", {spell.any(trace.expected)}));
    if (std::any_of(trace.steps.begin(), trace.steps.end(),
                    [](const Step& step) { return step.choice != Choice::None; }))
        text.append(
            phrase("The parser chose at a conflict on the way, so the input may still be in the language."));
    return text;
}

} // namespace

StyledText narrate(const Analysis& analysis, const Trace& trace, std::size_t step) {
    StyledText text = narrateAction(analysis, trace, step);
    const Step& at = trace.steps[step];
    const Subject where = cellOf(analysis.grammar(), trace, step);
    if (at.choice == Choice::None)
        return text;
    if (at.choice == Choice::AgainstPrecedence)
        return text.append(phrase("The real parser never does this: %1 it.",
                                  {{message("precedence overrules"), Role::Error, where}}));
    const std::vector<Action> actions = optionsAt(analysis, trace, step);
    std::vector<StyledText> others;
    for (const Action action : actions)
        if (action != at.action)
            others.push_back(Speller(analysis.grammar()).actionInWords(action));
    return text.append(
        phrase(at.action == actions.front() ? "This cell is a %1: the parser takes its first action, and not %2."
                                            : "This cell is a %1: left to itself, the parser would %3.",
               {{message("conflict"), Role::Error, where}, listing(others, 3, "%1 or %2"), others.front()}));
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
    case Outcome::Accepted: return phrase("%1 in %2.", {{message("Accepted"), Role::Accept}, steps});
    case Outcome::Rejected: return rejection(analysis, trace);
    case Outcome::TooLong:
        return phrase(
            "%1 after %2: that is the limit for this input.",
            {{message("Stopped"), Role::Error}, groupedNumber(trace.steps.size() - 1) + " " + message("steps")});
    case Outcome::Loop: break;
    }
    std::vector<StyledText> rules;
    for (const RuleId rule : trace.loop)
        rules.push_back(Speller(analysis.grammar()).rule(rule));
    return phrase(
        trace.method == Method::Ll1
            ? "%1 in a loop: with %2 next, the parser would predict %3 for ever without reading a token. This is "
              "left recursion."
            : "%1 in a loop: with %2 next, the parser would reduce by %3 for ever without reading a token.",
        {{message("Stopped"), Role::Error},
         tokenText(analysis.grammar(), trace.tokens[trace.steps.back().position]),
         listing(rules)});
}

Subject cellOf(const Grammar& grammar, const Trace& trace, std::size_t step) {
    const Step& at = trace.steps[step];
    const auto lookahead = trace.tokens[at.position].terminal;
    if (trace.method != Method::Ll1) {
        const StateId state = trace.frames[at.top].state;
        return lookahead ? Subject(LrCellRef{state, *lookahead}) : Subject(state);
    }
    const SymbolId top = trace.symbolOf(at.top);
    return lookahead && !grammar.isTerminal(top) ? Subject(LlCellRef{top, *lookahead}) : Subject();
}

} // namespace parselens
