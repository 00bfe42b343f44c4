#include "core/read/input_reader.h"
#include "core/teach/practice/action_questions.h"
#include "core/text/sheets/configuration.h"
#include "core/text/sheets/derivation_sheet.h"
#include "core/theory/grammar/language.h"
#include "core/theory/parse/parser.h"

namespace parselens {
namespace {

constexpr std::size_t mostPractisedSteps = 60;

/// The first `%input` that the method accepts, or else the longest of a few short sentences.
TracePtr traceToPractise(const Analysis& analysis, Method method) {
    const Grammar& grammar = analysis.grammar();
    constexpr std::size_t sentencesTried = 8;
    std::vector<std::vector<Token>> inputs;
    for (const std::string& input : grammar.written().inputs)
        inputs.push_back(readInput(grammar, QString::fromStdString(input)).tokens);
    const std::vector<Sentence> sentences =
        shortestSentences(grammar, sentencesTried, mostPractisedSteps).sentences;
    for (auto sentence = sentences.rbegin(); sentence != sentences.rend(); ++sentence) {
        inputs.emplace_back();
        for (const SymbolId terminal : *sentence)
            inputs.back().push_back({terminal});
    }
    for (std::vector<Token>& input : inputs) {
        for (Token& token : input)
            token.spelling.clear();
        if (auto trace = std::make_shared<Trace>(parse(analysis, method, input, {.maxSteps = mostPractisedSteps}));
            trace->accepted())
            return trace;
    }
    return nullptr;
}

TracePtr traceWithUniqueHandles(const Analysis& analysis) {
    return analysis.inClass(Method::Lr1) ? traceToPractise(analysis, Method::Lr1) : nullptr;
}

Question askMatch(const ExerciseContext& context, const std::string& key, Action wanted) {
    return context.ask(
        key, AnswerForm::Symbols, context.print.action(wanted), [&](Question& question, const QString& text) {
            question.where = message("Look at the top of the stack, which is on the left.");
            question.rule = message("The top of the stack is a terminal, so no rule applies: match it, or accept "
                                    "if it is the end marker.");
            question.remark = question.rule;
            const std::vector<ActionEntry> given = readActions(context.grammar, text, context.method, std::nullopt);
            question.credit = given.size() == 1 && given.front().kind == wanted.kind() ? 1 : 0;
            question.shown = question.isRight() ? question.solution : question.typed.trimmed().toStdString();
        });
}

Question askStep(const ExerciseContext& context, const Numbering& numbering, const Trace& trace,
                 std::size_t index) {
    const Step& step = trace.steps[index];
    const std::string key = "step " + std::to_string(index + 1);
    const SymbolId next = trace.tokens[step.position].terminal.value();
    const bool topDown = isTopDown(context.method);
    if (topDown && !step.action.hasRule())
        return askMatch(context, key, step.action);
    const CellJudge judge(context, numbering,
                          topDown ? Subject(LlCellRef{trace.symbolOf(step.top), next})
                                  : Subject(LrCellRef{trace.frames[step.top].state, next}));
    return context.ask(
        key, AnswerForm::Actions, judge.textOf({step.action}), [&](Question& question, const QString& text) {
            judge.giveHints(question, step.action);
            const std::vector<Action> given = judge.read(text, BareShift::Allowed);
            question.shown = question.typed.trimmed().toStdString();
            if (given.size() != 1) {
                question.remark = message("The parser takes exactly one action here.");
                return;
            }
            const Action action = given.front();
            if (action == step.action) {
                question.credit = 1;
                question.shown = action.hasRule() ? context.print.actionInWords(action) : question.solution;
            } else if (judge.wants(action)) {
                question.credit = halfCredit;
            }
            if (judge.wants(action))
                question.remark = message("That is in the cell, but the cell is a conflict, and the parser takes "
                                          "its first action: a shift, or else the earliest rule.");
            else if (action.is(Action::Kind::Shift) && step.action.is(Action::Kind::Shift))
                question.remark = phrase(
                    "It does shift, but to another state. Look in the table, in row %1 under %2.",
                    {context.stateText(numbering[trace.frames[step.top].state]), context.print.symbol(next)});
            else
                question.remark = judge.whyNot(action);
        });
}

/// A pattern, with `%1` for what was given.
const char* whyNotTheHandle(const Grammar& grammar, const std::vector<SymbolId>& given,
                            const std::vector<SymbolId>& form) {
    bool isRightSide = false;
    for (const RuleId rule : grammar.rules())
        isRightSide = isRightSide || grammar.rule(rule).body == given;
    if (!isRightSide)
        return "%1 is not the right side of any rule.";
    if (!given.empty() && std::search(form.begin(), form.end(), given.begin(), given.end()) == form.end())
        return "%1 does not stand in this form.";
    return "%1 is the right side of a rule, but it is not what the parser reduces next.";
}

Question askHandle(const ExerciseContext& context, std::size_t number, RuleId wanted,
                   const std::vector<SymbolId>& form) {
    const Grammar& grammar = context.grammar;
    const PrettyPrinter& print = context.print;
    const Rule& handle = grammar.rule(wanted);
    const auto judge = [&](Question& question, const QString& text) {
        question.where = message(
            "Only terminals stand to the right of the handle. Read from the left until a right side is complete.");
        question.rule =
            phrase("The last step of the rightmost derivation expanded %1.", {print.symbol(handle.head)});
        const auto rule = readRule(grammar, text);
        const std::vector<SymbolId> given = rule ? grammar.rule(*rule).body : readSymbols(grammar, text);
        if (given == handle.body) {
            const bool wrongHead = rule && grammar.rule(*rule).head != handle.head;
            question.credit = wrongHead ? halfCredit : 1;
        }
        if (question.isRight())
            question.shown = print.rule(wanted);
        else
            question.shown = rule ? print.rule(*rule) : print.symbols(given);
        question.remark =
            phrase(whyNotTheHandle(grammar, given, form), {rule ? question.shown : print.symbols(given)});
    };
    return context.ask("handle " + std::to_string(number), AnswerForm::Symbols, print.symbols(handle.body), judge);
}

/// An LR parser's stack, with the states as the student numbers them.
StyledText numberedStack(const ExerciseContext& context, const Numbering& numbering, const Trace& trace,
                         std::size_t step) {
    StyledText stack;
    for (const FrameId frame : trace.stackAt(step)) {
        if (frame != Trace::bottom)
            stack.append(context.print.symbol(trace.symbolOf(frame)));
        stack.append(context.stateText(numbering[trace.frames[frame].state]));
    }
    return stack;
}

Exercise driveIn(const ExerciseContext& context, const Numbering& numbering, const Trace& trace) {
    const bool topDown = isTopDown(context.method);
    Exercise exercise{
        message(topDown ? "Be the parser. Type each action: the rule to predict, match, or %1 to accept."
                        : "Be the parser. Type each action: s to shift, r2 to reduce by rule 2, or %1 to accept.",
                {context.print.action(Action::accept()).plain()}),
        {{.title = {message("Step")}},
         leftColumn("Stack"),
         {.title = {message("Input")}, .align = Align::Right},
         leftColumn("Action")}};
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        const Configuration at(*context.analysis, trace, step,
                               Brevity::atMost(mostPractisedSteps, mostPractisedSteps));
        const StyledText stack = topDown ? at.predicted() : numberedStack(context, numbering, trace, step);
        exercise.rows.push_back({StyledText(std::to_string(step + 1), Role::Muted), stack, at.remaining(),
                                 askStep(context, numbering, trace, step)});
    }
    exercise.stepwise = true;
    if (numbering.size() <= mostPractisedStates)
        exercise.aid = exerciseSheet(tableIn(context, numbering), Filling::Key);
    return exercise;
}

/// The symbols on the stack, and the input that is left without its end marker.
std::vector<SymbolId> sententialFormAtStep(const Trace& trace, std::size_t index) {
    const Step& step = trace.steps[index];
    std::vector<SymbolId> form;
    for (const FrameId frame : trace.stackAt(index, trace.frames[step.top].depth))
        form.push_back(trace.symbolOf(frame));
    for (std::size_t token = step.position; token + 1 < trace.tokens.size(); ++token)
        form.push_back(trace.tokens[token].terminal.value());
    return form;
}

Exercise noUniqueHandles() {
    return {message(
        "This exercise needs an LR(1) grammar with a short sentence, so that each form has exactly one handle.")};
}

} // namespace

std::string inputToPractise(const Analysis& analysis, Method method, ExerciseKind kind) {
    const TracePtr trace =
        kind == ExerciseKind::Handle ? traceWithUniqueHandles(analysis) : traceToPractise(analysis, method);
    std::string input;
    // The last token is the end marker.
    for (std::size_t token = 0; trace && token + 1 < trace->tokens.size(); ++token)
        input += (token == 0 ? "" : " ") + analysis.grammar().name(trace->tokens[token].terminal.value());
    return input;
}

Exercise driveExercise(const ExerciseContext& context) {
    const TracePtr trace = traceToPractise(*context.analysis, context.method);
    if (!trace)
        return {message("The %1 table accepts no short input of this grammar. Choose another method.",
                        {titleOf(context.method)})};
    return inBestNumbering(context, [&](const ExerciseContext& labelled, const Numbering& numbering) {
        return driveIn(labelled, numbering, *trace);
    });
}

Exercise handleExercise(const ExerciseContext& context) {
    const TracePtr trace = traceWithUniqueHandles(*context.analysis);
    if (!trace)
        return noUniqueHandles();
    Exercise exercise{message("Name the handle of each right-sentential form: its symbols, or the whole rule."),
                      {{}, leftColumn("Form"), leftColumn("Handle")}};
    exercise.stepwise = true;
    for (std::size_t index = 0; index < trace->steps.size(); ++index) {
        const Action action = trace->steps[index].action;
        if (!action.hasRule())
            continue;
        const std::vector<SymbolId> form = sententialFormAtStep(*trace, index);
        const std::size_t number = exercise.rows.size() + 1;
        exercise.rows.push_back({StyledText(std::to_string(number), Role::Muted), context.print.symbols(form),
                                 askHandle(context, number, action.rule(), form)});
    }
    return exercise.rows.empty() ? noUniqueHandles() : exercise;
}

} // namespace parselens
