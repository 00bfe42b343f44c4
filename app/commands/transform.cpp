#include "core/teach/rewrite/transform.h"
#include "app/commands/commands.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/teach/rewrite/rewrite_sheet.h"
#include "core/text/plain_writer.h"
#include "core/write/yacc_writer.h"

namespace parselens {
namespace {

ExitCode exitCodeOf(Refusal::Reason reason) {
    switch (reason) {
    case Refusal::Reason::TooLarge: return ExitCode::Limit;
    case Refusal::Reason::NotFound: return ExitCode::Negative;
    case Refusal::Reason::Unfit: break;
    }
    return ExitCode::BadUsage;
}

std::string stepsAsComments(const std::vector<RewriteStep>& steps, const char* mark) {
    std::string text;
    const auto addLine = [&](const std::string& line) {
        text.append(mark).append(QString::fromStdString(line).replace(u'\n', u' ').toStdString()).append("\n");
    };
    for (std::size_t index = 0; index < steps.size(); ++index) {
        const Grammar& after = *steps[index].after;
        addLine(message(" Step %1. %2", {std::to_string(index + 1), steps[index].reason.plain()}));
        const SheetPtr rules = changesSheet(after, after);
        for (std::size_t row = 0; row < rules->rowCount(); ++row)
            addLine("     " + rules->cell({row, 0}).text.plain() + ' ' + rules->cell({row, 1}).text.plain());
        text += '\n';
    }
    return text;
}

ExitCode runTransform(const Arguments& arguments) {
    const Transform transform = withKey(allTransforms, arguments.transform).value();
    if ((transform == Transform::Inline) == arguments.symbol.empty())
        throw Failure(ExitCode::BadUsage,
                      message("inline needs the nonterminal after its name, and the other rewritings take none"));
    const Job job(arguments);
    try {
        WrittenGrammar written = rewrite(job.analysis()->grammar(), transform, arguments.symbol);
        if (const std::string caveat = caveatOf(job.analysis()->grammar(), transform, written); !caveat.empty())
            printNote(caveat);
        const bool asYacc = arguments.format == "yacc";
        if (asYacc && written.hasPlainActions())
            printNote(message("the actions are left out, since yacc's are written in C"));
        std::string text;
        if (arguments.withSteps)
            text = stepsAsComments(stepsOfRewrite(job.analysis()->grammar(), transform, arguments.symbol),
                                   asYacc ? "//" : "#");
        job.deliver(text + (asYacc ? writeYacc(Grammar(std::move(written))) : writePlain(written)));
    } catch (const Refusal& refusal) {
        throw Failure(exitCodeOf(refusal.reason), refusal.what());
    }
    return ExitCode::Done;
}

} // namespace

Command transformCommand() {
    return {"transform",
            "The grammar rewritten, with the same sentences",
            "parselens transform sums.grammar remove-left-recursion",
            {Option::Rewriting},
            {"plain", "yacc"},
            runTransform};
}

} // namespace parselens
