#include "app/outlet.h"

#include "app/application.h"
#include "core/base/message.h"
#include "core/read/text_file.h"
#include "core/write/terminal_text.h"

#include <cstdio>

#ifdef _WIN32
#include <io.h>
#else
#include "core/write/diagnostic_writer.h"
#include <unistd.h>
#endif

namespace parselens {
namespace {

Colour colourFor(std::FILE* stream) {
    const bool capable = isatty(fileno(stream)) != 0 && qgetenv("TERM") != "dumb";
    return capable && qEnvironmentVariableIsEmpty("NO_COLOR") ? Colour::On : Colour::Off;
}

} // namespace

void printNote(const std::string& text) {
    std::fprintf(stderr, "parselens: %s\n", text.c_str());
}

void printDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source, const std::string& name) {
    if (!diagnostics.empty())
        std::fputs(writeDiagnostics(diagnostics, source, name, colourFor(stderr)).c_str(), stderr);
}

void Outlet::deliver(const std::string& answer) const {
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

void Outlet::deliver(const Report& report) const {
    if (cellCount(report) > arguments_.maxCells)
        throw Failure(
            ExitCode::Limit,
            message("the answer would have %1 cells; raise the limit with --max-cells, or try --format json, "
                    "which leaves out the empty ones",
                    {groupedNumber(cellCount(report))}));
    if (arguments_.format == "text")
        deliver(writeText(report, arguments_.output.empty() ? colourFor(stdout) : Colour::Off));
    else
        deliver([&] { return report; });
}

void Outlet::deliver(const std::function<Content()>& make) const {
    const Format format = withKey(allFormats, arguments_.format).value();
    if ((format == Format::Pdf || format == Format::Png) && arguments_.output.empty() &&
        isatty(fileno(stdout)) != 0)
        throw Failure(ExitCode::BadUsage,
                      message("%1 is not for a terminal; name a file with -o", {arguments_.format}));
    const Application application(arguments_.program, Application::Display::None);
    try {
        deliver(
            render(make(), format, arguments_.theme == "dark" ? ThemeKind::Dark : ThemeKind::Light).toStdString());
    } catch (const ExportError& error) {
        throw Failure(ExitCode::Limit, error.what());
    }
}

} // namespace parselens
