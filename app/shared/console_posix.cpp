#include "app/shared/console.h"

#ifndef _WIN32

#include <QByteArray>

#include <unistd.h>

namespace parselens {

void prepareConsole() {}

std::vector<std::string> commandLineWords(int argc, const char* const* argv) {
    return {argv, argv + argc};
}

bool isTerminal(std::FILE* stream) {
    return isatty(fileno(stream)) != 0;
}

bool takesColourCodes(std::FILE* stream) {
    return isTerminal(stream) && qgetenv("TERM") != "dumb";
}

void closeOwnConsole() {}

} // namespace parselens

#endif
