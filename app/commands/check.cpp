#include "app/commands/commands.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/lessons/contents.h"
#include "core/teach/lessons/rehearsal.h"
#include "core/write/json_writer.h"

namespace parselens {
namespace {

ExitCode checkLesson(const Job& job, const Arguments& arguments) {
    if (arguments.expect)
        throw Failure(ExitCode::BadUsage,
                      message("%1 is a lesson, and --expect takes a grammar", {arguments.file}));
    const Lesson& lesson = job.lesson().value();
    const std::vector<Diagnostic> slips = rehearse(lesson, {.maxStates = arguments.maxStates});
    printDiagnostics(slips, job.source(), arguments.file == "-" ? "<stdin>" : arguments.file);
    std::vector<Diagnostic> diagnostics = job.reading().diagnostics;
    diagnostics.insert(diagnostics.end(), slips.begin(), slips.end());
    if (job.wantsJson())
        job.deliver(checkJson(lesson, diagnostics, job.source()));
    else
        job.deliver(contentsReport(lesson, job.source()));
    const auto isError = [](const Diagnostic& diagnostic) { return diagnostic.severity == Severity::Error; };
    return std::any_of(diagnostics.begin(), diagnostics.end(), isError) ? ExitCode::BadUsage : ExitCode::Done;
}

Report reportWithActions(const AnalysisPtr& analysis, const std::vector<Method>& methods) {
    Report report = checkReport(analysis, methods);
    if (analysis->grammar().written().hasPlainActions())
        report.emplace_back(Paragraph{explainDefinition(analysis->grammar())});
    return report;
}

ExitCode runCheck(const Arguments& arguments) {
    std::vector<Method> methods;
    for (const Method method : allMethods)
        if (arguments.asksFor(method) || arguments.expect == method)
            methods.push_back(method);

    Job job(arguments);
    if (job.lesson())
        return checkLesson(job, arguments);
    if (!job.reading().grammar && job.wantsJson())
        job.deliver(checkJson(nullptr, methods, job.reading().diagnostics, job.source()));
    std::optional<Method> tooLarge;
    for (const Method method : methods)
        if (!job.tryBuild(method) && !tooLarge)
            tooLarge = method;
    // Declarations are seldom written with LR(0) or SLR(1) in mind, so those warn only if they are named.
    std::vector<Method> warning = methods;
    if (arguments.methods.empty())
        std::erase_if(warning, [&](Method method) { return !hasLookaheads(method) && arguments.expect != method; });
    job.warnOfTables(warning);

    if (job.wantsJson())
        job.deliver(checkJson(job.analysis().get(), methods, job.reading().diagnostics, job.source()));
    else
        job.deliver(reportWithActions(job.analysis(), methods));
    if (arguments.expect && job.analysis()->has(*arguments.expect) && !job.analysis()->inClass(*arguments.expect))
        throw Failure(ExitCode::Negative, message("the grammar is not %1", {titleOf(*arguments.expect)}));
    if (tooLarge)
        throw job.limitFailure(*tooLarge);
    return ExitCode::Done;
}

} // namespace

Command checkCommand() {
    return {"check",
            "The rules as read, and the verdict of each method; or a lesson's pages",
            "parselens check sums.grammar --expect slr",
            {Option::ManyMethods, Option::Expect},
            documentFormats(),
            runCheck};
}

} // namespace parselens
