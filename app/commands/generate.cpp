#include "app/commands/commands.h"
#include "app/shared/job.h"
#include "core/teach/code/descent_code.h"

namespace parselens {
namespace {

ExitCode runGenerate(const Arguments& arguments) {
    Job job(arguments);
    const AnalysisPtr analysis = job.built(Method::Ll1);
    if (const std::string reason = whyNoDescentCode(*analysis, {}); !reason.empty())
        throw Failure(ExitCode::Negative, reason);
    job.deliver(descentCodeOf(*analysis, withKey(allLanguages, arguments.format).value()).text());
    return ExitCode::Done;
}

} // namespace

Command generateCommand() {
    return {"generate",
            "The recursive-descent parser of an LL(1) grammar",
            "parselens generate sums.grammar --language python",
            {Option::Language},
            {"pseudo", "python", "c", "java"},
            runGenerate};
}

} // namespace parselens
