#include "app/command.h"
#include "app/job.h"
#include "core/base/message.h"
#include "core/parse/parser.h"
#include "core/read/input_reader.h"
#include "core/read/text_file.h"
#include "core/write/json_writer.h"

namespace parselens {
namespace {

QString inputText(const Arguments& arguments) {
    if (arguments.input.has_value() == !arguments.inputFile.empty())
        throw Failure(ExitCode::BadUsage, message("give the tokens to parse either as INPUT or with --input-file"));
    if (arguments.input)
        return QString::fromStdString(*arguments.input);
    if (arguments.inputFile == "-" && arguments.file == "-")
        throw Failure(ExitCode::BadUsage,
                      message("the grammar and the input cannot both come from standard input"));
    try {
        return decodeText(readBytes(QString::fromStdString(arguments.inputFile))).text;
    } catch (const FileError& error) {
        throw Failure(ExitCode::BadUsage, arguments.inputFile + ": " + error.what());
    }
}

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

ExitCode runParse(const Arguments& arguments) {
    if (arguments.slides && arguments.format != "pdf")
        throw Failure(ExitCode::BadUsage, message("--slides makes a PDF; name one with -o"));
    const QString text = inputText(arguments);
    Job job(arguments);
    const AnalysisPtr analysis = job.built(arguments.method());
    InputReading input = readInput(analysis->grammar(), text);
    printDiagnostics(input.diagnostics, text, arguments.inputFile.empty() ? "<input>" : arguments.inputFile);

    const auto trace = std::make_shared<const Trace>(
        parse(*analysis, arguments.method(), std::move(input.tokens), {.maxSteps = arguments.maxSteps}));
    if (trace->outcome == Outcome::TooLong)
        throw Failure(ExitCode::Limit,
                      message("the parse takes more than %1 steps; raise the limit with --max-steps",
                              {groupedNumber(trace->steps.size() - 1)}));
    if (job.wantsJson() && !arguments.noSteps)
        checkStepsFit(*trace);
    if (job.wantsJson())
        job.deliver(parseJson(*analysis, *trace, !arguments.noSteps));
    else if (arguments.slides)
        job.deliver([&] { return slidesOf(analysis, trace); });
    else if (arguments.format == "svg" || arguments.format == "png" || arguments.format == "dot" ||
             arguments.format == "tikz")
        job.deliver([&] { return treeDrawing(analysis, trace); });
    else
        job.deliver(parseReport(analysis, trace, !arguments.noSteps));
    return trace->accepted() ? ExitCode::Done : ExitCode::Negative;
}

} // namespace

Command parseCommand() {
    return {"parse",
            "The steps of a parse, and its tree",
            "parselens parse sums.grammar 'id + id * id'",
            {Option::OneMethod, Option::Input},
            {"text", "json", "csv", "md", "html", "latex", "pdf", "svg", "png", "dot", "tikz"},
            runParse};
}

} // namespace parselens
