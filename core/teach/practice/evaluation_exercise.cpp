#include "core/read/input_reader.h"
#include "core/teach/actions/evaluation_run.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/practice/exercise_context.h"
#include "core/text/sheets/grammar_sheets.h"
#include "core/text/sheets/trace_sheet.h"
#include "core/text/value_text.h"
#include "core/theory/grammar/sentences.h"

#include <QRegularExpression>

namespace parselens {
namespace {

/// Beyond these, only the root's values are asked for.
constexpr std::size_t mostValuesAsked = 30;
constexpr std::size_t longestValueAsked = 300;

bool isFitToAsk(const Trace& trace) {
    if (!trace.accepted() || !trace.values || trace.values->fault())
        return false;
    const Evaluation& evaluation = *trace.values;
    const auto isShort = [&](FiringId id) {
        return evaluation.values()[evaluation[id].value].length <= longestValueAsked;
    };
    return (!resultsOf(trace).empty() || !evaluation.output().empty()) &&
           evaluation.output().size() <= longestValueAsked &&
           std::all_of(evaluation.fired().begin(), evaluation.fired().end(), isShort);
}

/// The first `%input` that has a result, or else a short sentence. The method makes no difference to the values.
TracePtr traceToEvaluate(Analysis analysis) {
    constexpr std::size_t mostSteps = 300;
    const Grammar& grammar = analysis.grammar();
    if (!grammar.written().hasActions())
        return nullptr;
    const Method method = methodToEvaluateBy(analysis, {});
    std::vector<std::string> inputs = grammar.written().inputs;
    inputs.push_back(inputWithValues(grammar, sampleSentence(grammar)));
    for (const std::string& input : inputs) {
        const std::vector<Token> tokens = readInput(grammar, QString::fromStdString(input)).tokens;
        if (tokens.size() > mostSteps)
            continue;
        if (auto trace = std::make_shared<const Trace>(evaluate(analysis, method, tokens, {.maxSteps = mostSteps}));
            isFitToAsk(*trace))
            return trace;
    }
    return nullptr;
}

StyledText tokensUnder(const Grammar& grammar, const Trace& trace, NodeId node) {
    StyledText text;
    const auto enter = [&](NodeId id) {
        if (trace.forest[id].position != Forest::never)
            text.append(tokenText(grammar, trace.tokens[trace.forest[id].position]));
        return true;
    };
    trace.forest.walk(node, enter, [](NodeId /*id*/) {});
    return text.empty() ? PrettyPrinter(grammar).epsilon() : text;
}

/// The whole input, with the node's part of it in brackets: `3 * [ 5 ]`.
StyledText inputAround(const Grammar& grammar, const Trace& trace, NodeId node) {
    StyledText text;
    const auto enter = [&](NodeId id) {
        if (id == node)
            text.append(
                StyledText("[", Role::Strong).append(tokensUnder(grammar, trace, id)).append({"]", Role::Strong}));
        else if (trace.forest[id].position != Forest::never)
            text.append(tokenText(grammar, trace.tokens[trace.forest[id].position]).withRole(Role::Muted));
        return id != node;
    };
    trace.forest.walk(trace.values->root().value(), enter, [](NodeId /*id*/) {});
    return text;
}

/// Spaces and the quotes around a text are a matter of taste.
QString essenceOfValue(QString text) {
    static const QRegularExpression quoted(uR"(\A["'“‘](.*)["'”’]\z)"_qs);
    text.removeIf([](QChar c) { return c.isSpace() || c == u'↵'; });
    return text.replace(quoted, u"\\1"_qs).replace(u'−', u'-');
}

/// A fraction may be typed as one, or to three decimals.
bool isSameValue(const QString& typed, const Value& value, const std::string& written) {
    constexpr double halfOfThirdDecimal = 0.0005;
    const QString given = essenceOfValue(typed);
    if (given == essenceOfValue(QString::fromStdString(written)))
        return true;
    bool isNumber = false;
    double number = given.section(u'/', 0, 0).toDouble(&isNumber);
    if (isNumber && given.contains(u'/'))
        number /= given.section(u'/', 1).toDouble(&isNumber);
    if (!isNumber || !value.isNumber())
        return false;
    return value.kind == Value::Kind::Whole ? given.contains(u'.') && number == value.asReal()
                                            : number != 0 && std::abs(number - value.real) <= halfOfThirdDecimal;
}

bool isRoundedTooFar(const QString& typed, const Value& value) {
    constexpr double halfOfFirstDecimal = 0.05;
    return value.isNumber() && value.kind != Value::Kind::Whole && typed.contains(u'.') &&
           std::abs(essenceOfValue(typed).toDouble() - value.real) <= halfOfFirstDecimal;
}

Question askValue(const ExerciseContext& context, const Trace& trace, FiringId id, const std::string& key) {
    const Evaluation& evaluation = *trace.values;
    const Evaluation::Firing& firing = evaluation[id];
    const std::string written = evaluation.values().written(firing.value);
    const StyledText solution(written.empty() ? "\"\"" : written, Role::Value);
    return context.ask(key, AnswerForm::Symbols, solution, [&](Question& question, const QString& /*stored*/) {
        const StyledText rule = ruleWithIndices(context.grammar, firing.equation->rule);
        const StyledText statement = statementText(firing.equation->statement);
        question.where = phrase("It is set by %1, in %2.", {statement, rule});
        question.rule = phrase("With the values filled in, that is %1.",
                               {ValuePrinter(context.grammar, trace).withValues(id).linkedTo({})});
        question.credit = isSameValue(question.typed, evaluation.values()[firing.value], written) ? 1 : 0;
        const bool keepsTyped = !question.isRight() || evaluation.values()[firing.value].isNumber();
        question.shown = keepsTyped ? question.typed.trimmed().toStdString() : solution;
        question.remark = phrase("In %1, work out %2.", {rule, statement});
        if (isRoundedTooFar(question.typed, evaluation.values()[firing.value]))
            question.remark = phrase("Close. Give a fraction, or three decimals.");
    });
}

Question askOutput(const ExerciseContext& context, const std::string& output) {
    const QString wanted = QString::fromStdString(output);
    const StyledText solution(wanted.simplified().toStdString(), Role::Value);
    return context.ask("output", AnswerForm::Symbols, solution, [&](Question& question, const QString& /*stored*/) {
        question.where =
            message("Draw the tree, and hang each action under its rule's node, in the place where it is written.");
        question.rule =
            message("Walk round the tree from left to right. An action prints when the walk passes it.");
        const QString right = essenceOfValue(wanted);
        QString given = essenceOfValue(question.typed);
        // A list of what is printed is as good as the output.
        if (!right.contains(u','))
            given.remove(u',');
        const auto agreeing =
            std::mismatch(given.begin(), given.end(), right.begin(), right.end()).first - given.begin();
        question.credit = given == right ? 1 : 0;
        question.shown = question.typed.trimmed().toStdString();
        question.remark = agreeing == 0 ? phrase("The output begins otherwise.")
                                        : phrase("It is right as far as %1.",
                                                 {{given.first(agreeing).toStdString(), Role::Code}});
        question.remark.append(question.rule);
    });
}

/// In an order in which they can be worked out.
std::vector<FiringId> valuesToAsk(const Trace& trace) {
    const Evaluation& evaluation = *trace.values;
    std::vector<FiringId> asked;
    for (const FiringId id : evaluation.fired()) {
        const Evaluation::Firing& firing = evaluation[id];
        const bool isMereCopy = firing.equation->byDefault && firing.node != evaluation.root();
        if (firing.equation->target && !isMereCopy &&
            evaluation.values()[firing.value].kind != Value::Kind::Unknown)
            asked.push_back(id);
    }
    if (asked.size() > mostValuesAsked)
        std::erase_if(asked, [&](FiringId id) {
            return evaluation[id].node != evaluation.root() || evaluation[id].equation->target->occurrence > 0;
        });
    return asked;
}

} // namespace

std::string inputToEvaluate(const Analysis& analysis) {
    const TracePtr trace = traceToEvaluate(analysis);
    if (!trace || trace->input().empty())
        return {};
    return tokensUnder(analysis.grammar(), *trace, trace->values->root().value()).plain();
}

Exercise evaluationExercise(const ExerciseContext& context) {
    const TracePtr trace = traceToEvaluate(*context.analysis);
    if (!trace)
        return {message(context.grammar.written().hasActions()
                            ? "The actions give no result for a short input. Trace shows why."
                            : "This exercise needs a grammar with actions.")};
    const Evaluation& evaluation = *trace->values;
    const std::vector<FiringId> asked = valuesToAsk(*trace);
    const StyledText input =
        tokensUnder(context.grammar, *trace, evaluation.root().value()).linkedTo({}).emphasised();
    Exercise exercise{phrase(asked.empty() ? "What do the actions print for %1?"
                                           : "Work out the values for %1. Each row is one attribute of a node. "
                                             "Brackets mark the node's tokens.",
                             {input}),
                      {leftColumn("Node"), leftColumn("Attribute"), leftColumn("Value")}};
    for (const FiringId id : asked) {
        const SlotId slot = evaluation.slotAt(trace->forest, evaluation[id].node, *evaluation[id].equation->target);
        const NodeId node = evaluation[slot].node;
        const StyledText place = context.print.symbol(trace->forest[node].symbol)
                                     .append(inputAround(context.grammar, *trace, node), "   ");
        exercise.rows.push_back(
            {place, ValuePrinter(context.grammar, *trace).name(slot),
             askValue(context, *trace, id, "value " + std::to_string(exercise.rows.size() + 1))});
    }
    if (!QString::fromStdString(evaluation.output()).trimmed().isEmpty())
        exercise.rows.push_back({StyledText(message("Whole tree")), StyledText(message("output")),
                                 askOutput(context, evaluation.output())});
    exercise.aid = grammarSheet(context.analysis, AddedRule::LeftOut, RuleActions::Shown);
    exercise.aidWraps = true;
    return exercise;
}

} // namespace parselens
