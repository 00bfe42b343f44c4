#include "app/commands/commands.h"
#include "app/shared/input_text.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/teach/explain/parse_report.h"
#include "core/theory/parse/parser.h"
#include "core/write/json_writer.h"

namespace parselens {
namespace {

/// JSON lists the whole stack at every step, which is quadratic in the depth of nesting.
void checkStepsFit(const Trace& trace) {
    constexpr std::size_t mostEntries = 50'000'000;
    std::size_t entries = 0;
    for (const Step& step : trace.steps)
        entries += trace.frames[step.top].depth;
    if (entries > mostEntries)
        throw Failure(ExitCode::Limit,
                      message("the steps would list %1 stack entries; leave them out with --no-steps",
                              {groupedNumber(entries)}));
}

/// Unless `--only` says otherwise, a picture is of the tree and a fragment of the steps, and a document has both.
bool wantsTreeAlone(const Arguments& arguments) {
    if (!arguments.only.empty())
        return arguments.only == "tree";
    return arguments.wantsDrawing() || (arguments.noSteps && arguments.wantsFigure());
}

void checkPartSuitsFormat(const Arguments& arguments) {
    const std::string& format = arguments.format;
    const bool isTable = format == "csv" || format == "excel";
    const bool isGraph = format == "dot" || format == "tikz";
    if ((arguments.only == "steps" && isGraph) || (arguments.only == "tree" && isTable) ||
        (!arguments.only.empty() && format == "json"))
        throw Failure(ExitCode::BadUsage, message("--only %1 cannot be written as %2", {arguments.only, format}));
}

void deliverTree(const Job& job, const Arguments& arguments, const AnalysisPtr& analysis, const TracePtr& trace) {
    const std::string& format = arguments.format;
    if (format != "text" && format != "md" && format != "html")
        job.deliver(arguments.graphics->tree(arguments, analysis, trace));
    else if (trace->root)
        job.deliver(Report{TreeBlock{analysis, trace}});
    else
        job.deliver(parseReport(analysis, trace, Steps::LeftOut));
}

ExitCode runParse(const Arguments& arguments) {
    checkPartSuitsFormat(arguments);
    if (arguments.slides && arguments.format != "pdf")
        throw Failure(ExitCode::BadUsage, message("--slides makes a PDF; name one with -o"));
    const QString text = inputText(arguments);
    Job job(arguments);
    const AnalysisPtr analysis = job.built(arguments.descent ? Method::Ll1 : arguments.method());
    const auto trace = std::make_shared<const Trace>(parse(*analysis, arguments.method(),
                                                           tokensOf(analysis->grammar(), text, arguments),
                                                           {.maxSteps = arguments.maxSteps,
                                                            .limits = {.maxStates = arguments.maxStates},
                                                            .strategy = arguments.strategy()}));
    requireFinished(*trace);
    const Steps steps = arguments.noSteps ? Steps::LeftOut : Steps::Listed;
    if (job.wantsJson() && !arguments.noSteps)
        checkStepsFit(*trace);
    if (job.wantsJson())
        job.deliver(parseJson(*analysis, *trace, steps));
    else if (arguments.slides)
        job.deliver(arguments.graphics->slides(arguments, analysis, trace));
    else if (wantsTreeAlone(arguments))
        deliverTree(job, arguments, analysis, trace);
    else if (arguments.only == "steps" || arguments.fragment)
        job.deliver(Report{traceSheet(analysis, trace, {}, arguments.traceNotation())});
    else
        job.deliver(parseReport(analysis, trace, steps, arguments.traceNotation()));
    return trace->accepted() ? ExitCode::Done : ExitCode::Negative;
}

} // namespace

Command parseCommand() {
    return {"parse",
            "The steps of a parse, and its tree",
            "parselens parse sums.grammar 'id + id * id'",
            {Option::OneMethod, Option::Input, Option::Steps, Option::Strategy},
            {"text", "json", "csv", "excel", "md", "html", "latex", "pdf", "svg", "png", "dot", "tikz"},
            runParse,
            Pictures::InDocuments};
}

} // namespace parselens
