#include "app/shared/input_text.h"

#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/read/input_reader.h"

namespace parselens {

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

std::vector<Token> tokensOf(const Grammar& grammar, const QString& text, const Arguments& arguments) {
    InputReading input = readInput(grammar, text);
    printDiagnostics(input.diagnostics, text, arguments.inputFile.empty() ? "<input>" : arguments.inputFile);
    return std::move(input.tokens);
}

void requireFinished(const Trace& trace) {
    if (trace.outcome == Outcome::TooLong)
        throw Failure(ExitCode::Limit,
                      message("the parse takes more than %1 steps; raise the limit with --max-steps",
                              {groupedNumber(trace.steps.size() - 1)}));
}

} // namespace parselens
