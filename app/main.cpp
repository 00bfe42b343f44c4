#include "app/command_line.h"
#include "ui/layout/layout_server.h"

#include <QHashFunctions>

#include <cstdio>

#ifdef _WIN32
#define NOMINMAX
#include <fcntl.h>
#include <io.h>
#include <windows.h>
#endif

int main(int argc, char** argv) {
    using namespace parselens;
#ifdef _WIN32
    // Answers are bytes: UTF-8 text, or a PDF.
    _setmode(_fileno(stdin), _O_BINARY);
    _setmode(_fileno(stdout), _O_BINARY);
    SetConsoleOutputCP(CP_UTF8);
#endif
    // With a random seed Qt hashes by AES, which is several times slower on short names.
    QHashSeed::setDeterministicGlobalSeed();
    if (isLayoutServerCall(argc, argv))
        return runLayoutServer();
    try {
        return static_cast<int>(runCommandLine(argv[0], {argv + 1, argv + argc}));
    } catch (const Failure& failure) {
        if (*failure.what() != '\0')
            std::fprintf(stderr, "parselens: %s\n", failure.what());
        return static_cast<int>(failure.code);
    } catch (const std::bad_alloc&) {
        std::fputs("parselens: out of memory; a lower --max-states needs less\n", stderr);
        return static_cast<int>(ExitCode::Limit);
    } catch (const std::exception& fault) {
        std::fprintf(stderr, "parselens: internal error: %s\n", fault.what());
        return static_cast<int>(ExitCode::BadUsage);
    }
}
