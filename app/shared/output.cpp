#include "app/shared/output.h"

#include "app/shared/console.h"
#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/write/diagnostic_writer.h"
#include "core/write/report_writer.h"
#include "core/write/terminal_text.h"

#include <cstdio>

namespace parselens {
namespace {

AnsiColour colourFor(std::FILE* stream) {
    return takesColourCodes(stream) && qEnvironmentVariableIsEmpty("NO_COLOR") ? AnsiColour::On : AnsiColour::Off;
}

} // namespace

void printNote(const std::string& text) {
    std::fprintf(stderr, "parselens: %s\n", text.c_str());
}

void printDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source, const std::string& name) {
    if (!diagnostics.empty())
        std::fputs(writeDiagnostics(diagnostics, source, name, colourFor(stderr)).c_str(), stderr);
}

void Output::deliver(const std::string& answer) const {
    if (arguments_.output.empty() || arguments_.output == "-") {
        if (std::fwrite(answer.data(), 1, answer.size(), stdout) != answer.size() || std::fflush(stdout) != 0)
            throw Failure(ExitCode::BadUsage,
                          message("the answer cannot be written: %1", {std::generic_category().message(errno)}));
        return;
    }
    try {
        writeBytes(QString::fromStdString(arguments_.output),
                   QByteArray::fromRawData(answer.data(), std::ssize(answer)));
    } catch (const FileError& error) {
        throw Failure(ExitCode::BadUsage, arguments_.output + ": " + error.what());
    }
}

void Output::deliver(const Report& report) const {
    if (cellCount(report) > arguments_.maxCells)
        throw Failure(
            ExitCode::Limit,
            message("the answer would have %1 cells; raise the limit with --max-cells, or try --format json, "
                    "which leaves out the empty ones",
                    {groupedNumber(cellCount(report))}));
    const Format format = withKey(allFormats, arguments_.format).value();
    if (format == Format::Text)
        deliver(writeText(report, arguments_.output.empty() ? colourFor(stdout) : AnsiColour::Off));
    else if (arguments_.graphics)
        deliver(arguments_.graphics->report(arguments_, report));
    else
        deliver(writeReport(report, format, pageStyle(format, arguments_.exportTheme())));
}

} // namespace parselens
