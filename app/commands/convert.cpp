#include "app/commands/commands.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/text/plain_writer.h"
#include "core/write/yacc_writer.h"

namespace parselens {
namespace {

ExitCode runConvert(const Arguments& arguments) {
    const Job job(arguments);
    const Grammar& grammar = job.analysis()->grammar();
    if (arguments.format == "yacc" && grammar.written().hasPlainActions())
        printNote(message("the actions are left out, since yacc's are written in C"));
    job.deliver(arguments.format == "yacc" ? writeYacc(grammar) : writePlain(grammar.written()));
    return ExitCode::Done;
}

} // namespace

Command convertCommand() {
    return {"convert",
            "The grammar in tidy plain notation, or for yacc",
            "parselens convert homework.jff -o homework.y",
            {},
            {"plain", "yacc"},
            runConvert};
}

} // namespace parselens
