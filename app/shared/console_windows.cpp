#include "app/shared/console.h"

#ifdef _WIN32

#include <QString>

#include <fcntl.h>
#include <io.h>
#include <windows.h>

#include <shellapi.h>

#include <optional>

namespace parselens {
namespace {

bool isOpen(std::FILE* stream) {
    return _fileno(stream) >= 0 && _get_osfhandle(_fileno(stream)) >= 0;
}

HANDLE handleOf(std::FILE* stream) {
    return isOpen(stream) ? reinterpret_cast<HANDLE>(_get_osfhandle(_fileno(stream))) : INVALID_HANDLE_VALUE;
}

/// Nothing unless the stream is a console. `_isatty` would take NUL for one too.
std::optional<DWORD> consoleModeOf(std::FILE* stream) {
    DWORD mode = 0;
    return GetConsoleMode(handleOf(stream), &mode) ? std::optional(mode) : std::nullopt;
}

/// `parselens-gui` gets no console, so that none opens beside the window. Started from one, it must write there.
void joinParentsConsole() {
    if (!AttachConsole(ATTACH_PARENT_PROCESS))
        return;
    // A stream that is open already leads to a file, a pipe or that console. Asking for a mode needs read access.
    if (!isOpen(stdin))
        std::freopen("CONIN$", "r+", stdin);
    for (std::FILE* stream : {stdout, stderr})
        if (!isOpen(stream))
            std::freopen("CONOUT$", "w+", stream);
}

/// UTF-8 and colours. The console belongs to the shell, which gets it back as it was.
class ConsoleSettings {
public:
    ConsoleSettings() {
        SetConsoleCP(CP_UTF8);
        SetConsoleOutputCP(CP_UTF8);
        if (mode_)
            SetConsoleMode(handleOf(screen_),
                           *mode_ | ENABLE_PROCESSED_OUTPUT | ENABLE_VIRTUAL_TERMINAL_PROCESSING);
    }
    ConsoleSettings(const ConsoleSettings&) = delete;
    ConsoleSettings& operator=(const ConsoleSettings&) = delete;

    ~ConsoleSettings() {
        std::fflush(nullptr);
        if (mode_)
            SetConsoleMode(handleOf(screen_), *mode_);
        SetConsoleOutputCP(outputCodePage_);
        SetConsoleCP(inputCodePage_);
    }

private:
    UINT inputCodePage_ = GetConsoleCP();
    UINT outputCodePage_ = GetConsoleOutputCP();
    /// If both streams are the console, they share its mode.
    std::FILE* screen_ = isTerminal(stdout) ? stdout : stderr;
    std::optional<DWORD> mode_ = consoleModeOf(screen_);
};

} // namespace

void prepareConsole() {
    joinParentsConsole();
    // Text mode would add carriage returns to a PDF, and end the layout's request at the first byte 26.
    for (std::FILE* stream : {stdin, stdout, stderr})
        if (isOpen(stream))
            _setmode(_fileno(stream), _O_BINARY);
    static const ConsoleSettings settings;
}

// `argv` is in the system's code page, which may have no ε, and none of the letters in a file's name.
std::vector<std::string> commandLineWords(int argc, const char* const* argv) {
    int count = 0;
    wchar_t** wideWords = CommandLineToArgvW(GetCommandLineW(), &count);
    if (!wideWords)
        return {argv, argv + argc};
    std::vector<std::string> words;
    for (int index = 0; index < count; ++index)
        words.push_back(QString::fromWCharArray(wideWords[index]).toStdString());
    LocalFree(wideWords);
    return words;
}

bool isTerminal(std::FILE* stream) {
    return consoleModeOf(stream).has_value();
}

bool takesColourCodes(std::FILE* stream) {
    return (consoleModeOf(stream).value_or(0) & ENABLE_VIRTUAL_TERMINAL_PROCESSING) != 0;
}

void closeOwnConsole() {
    DWORD process = 0;
    if (!isTerminal(stdout) || !isTerminal(stderr) || GetConsoleProcessList(&process, 1) != 1)
        return;
    FreeConsole();
    // These are closed now, and a child must not be given them.
    for (const DWORD stream : {STD_INPUT_HANDLE, STD_OUTPUT_HANDLE, STD_ERROR_HANDLE})
        SetStdHandle(stream, nullptr);
}

} // namespace parselens

#endif
