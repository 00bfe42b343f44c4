#include "app/command.h"
#include "app/job.h"
#include "core/describe/table_sheets.h"
#include "core/write/json_writer.h"

namespace parselens {
namespace {

ExitCode runTable(const Arguments& arguments) {
    Job job(arguments);
    const AnalysisPtr analysis = job.built(arguments.method());
    if (job.wantsJson())
        job.deliver(tableJson(*analysis, arguments.method()));
    else if (arguments.recover && arguments.method() == Method::Ll1)
        job.deliver(Report{synchTableSheet(analysis)});
    else
        job.deliver(tableReport(analysis, arguments.method()));
    return ExitCode::Done;
}

} // namespace

Command tableCommand() {
    return {"table",
            "The parse table",
            "parselens table sums.grammar -m slr --format json",
            {Option::OneMethod, Option::Synch},
            documentFormats(),
            runTable};
}

} // namespace parselens
