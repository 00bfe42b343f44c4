#include "app/commands/commands.h"
#include "app/shared/input_text.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/teach/actions/evaluation_run.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/narration.h"
#include "core/teach/explain/parse_report.h"
#include "core/theory/attributes/evaluation.h"
#include "core/write/evaluation_json.h"

namespace parselens {
namespace {

void checkEvaluationOptions(const Arguments& arguments) {
    const std::string& format = arguments.format;
    const std::string& part = arguments.only;
    const bool isPicture = arguments.wantsDrawing() || format == "pdf" || format == "latex";
    if ((part == "output" && format != "text") || (part == "syntax-tree" && !isPicture) ||
        (part == "steps" && (format == "dot" || format == "tikz")) || (!part.empty() && format == "json"))
        throw Failure(ExitCode::BadUsage, message("--only %1 cannot be written as %2", {part, format}));
    if (arguments.slides && format != "pdf")
        throw Failure(ExitCode::BadUsage, message("--slides makes a PDF; name one with -o"));
}

void requireSoundActions(const Job& job) {
    const WrittenGrammar& written = job.analysis()->grammar().written();
    if (!written.hasActions())
        throw Failure(ExitCode::BadUsage, message("the grammar has no action that can be run; one looks like "
                                                  "{ E.val = T.val }, or in a yacc file { $$ = $1 + $3; }, and a "
                                                  "line %actions makes all braces actions"));
    for (const WrittenRule& rule : written.rules)
        for (const SemanticAction& action : rule.actions)
            if (!action.mistake.empty())
                job.failAt(action.span, action.mistake, ExitCode::BadUsage);
}

void noteForeignCode(const Job& job, const Trace& trace) {
    for (const FiringId id : trace.values->fired()) {
        if (const Statement& statement = (*trace.values)[id].equation->statement; statement.isForeign()) {
            job.report({Severity::Note, statement.span,
                        message("this action is C that is not run, so its value is unknown")});
            return;
        }
    }
}

ExitCode exitCodeOfFault(FaultKind kind) {
    if (kind == FaultKind::NumberTooLarge || kind == FaultKind::TextTooLong || kind == FaultKind::TooMuchWork)
        return ExitCode::Limit;
    return kind == FaultKind::Undefined ? ExitCode::BadUsage : ExitCode::Negative;
}

void deliverEvaluation(const Job& job, const Arguments& arguments, const AnalysisPtr& analysis,
                       const TracePtr& trace) {
    const std::string& format = arguments.format;
    const Arrows arrows = arguments.traceAids().arrows;
    const bool wantsTree = arguments.only == "tree" ||
                           (arguments.only.empty() && (arguments.wantsDrawing() || arguments.wantsFigure()));
    if (job.wantsJson())
        job.deliver(evaluationJson(*analysis, *trace));
    else if (arguments.slides)
        job.deliver(arguments.graphics->slides(arguments, analysis, trace));
    else if (arguments.only == "output")
        job.deliver(trace->values->output());
    else if (arguments.only == "steps")
        job.deliver(Report{traceSheet(analysis, trace)});
    else if (arguments.only == "syntax-tree")
        job.deliver(arguments.graphics->syntaxTree(arguments, trace));
    else if (wantsTree && format != "text" && format != "md" && format != "html")
        job.deliver(arguments.graphics->tree(arguments, analysis, trace));
    else if (wantsTree && trace->root)
        job.deliver(Report{TreeBlock{analysis, trace, arrows}});
    else
        job.deliver(evaluationReport(analysis, trace, arrows));
}

ExitCode runEvaluate(const Arguments& arguments) {
    checkEvaluationOptions(arguments);
    const QString text = inputText(arguments);
    Job job(arguments);
    requireSoundActions(job);
    const Limits limits{.maxStates = arguments.maxStates};
    const Method method =
        arguments.methods.empty() ? methodToEvaluateBy(*job.analysis(), limits) : arguments.method();
    const AnalysisPtr analysis = job.built(method);
    const auto trace =
        std::make_shared<const Trace>(evaluate(*analysis, method, tokensOf(analysis->grammar(), text, arguments),
                                               {.maxSteps = arguments.maxSteps, .limits = limits}));
    requireFinished(*trace);
    if (!trace->values)
        throw Failure(ExitCode::Limit,
                      message("the tree has more than %1 attributes or operations, which is the limit",
                              {groupedNumber(Evaluation::mostParts)}));
    const auto chose = [](const Step& step) { return step.choice != Choice::None; };
    if (trace->accepted() && std::any_of(trace->steps.begin(), trace->steps.end(), chose))
        printNote(message("the %1 parser met a conflict, so the input may have other trees, with other values",
                          {titleOf(method)}));
    noteForeignCode(job, *trace);

    deliverEvaluation(job, arguments, analysis, trace);
    if (const std::optional<Evaluation::Fault>& fault = trace->values->fault())
        job.failAt((*trace->values)[fault->firing].equation->statement.span,
                   faultText(analysis->grammar(), *trace).plain(), exitCodeOfFault(fault->kind));
    if (!trace->accepted() && !arguments.only.empty())
        printNote(outcomeOf(*analysis, *trace).plain());
    return trace->accepted() ? ExitCode::Done : ExitCode::Negative;
}

} // namespace

Command evaluateCommand() {
    return {"evaluate",
            "What the grammar's actions make of an input",
            "parselens evaluate calculator.grammar '3 * 5 + 4'",
            {Option::Input, Option::Evaluation},
            {"text", "json", "md", "html", "latex", "pdf", "svg", "png", "dot", "tikz"},
            runEvaluate,
            Pictures::InDocuments};
}

} // namespace parselens
