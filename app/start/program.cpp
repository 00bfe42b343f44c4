#include "app/start/program.h"

#include "app/shared/console.h"
#include "app/start/command_line.h"
#include "app/start/hand_over.h"
#include "app/start/wildcards.h"
#include "core/write/format.h"

#include <QHashFunctions>

#include <cstdio>

namespace parselens {
namespace {

bool needsGraphics(const Invocation& invocation) {
    const std::string& format = invocation.arguments.format;
    if (invocation.command.opensWindow() || invocation.arguments.wantsFigure() ||
        !invocation.arguments.feedbackFolder.empty())
        return true;
    if (format == "html" || format == "latex")
        return invocation.command.pictures != Pictures::None;
    if (format == "json")
        return invocation.command.pictures == Pictures::InDocumentsAndJson;
    return format == "pdf" || invocation.arguments.wantsDrawing();
}

ExitCode runWords(const std::vector<std::string>& words, const Graphics* graphics) {
    std::optional<Invocation> invocation = readCommandLine({words.begin() + 1, words.end()});
    if (!invocation)
        return ExitCode::Done;
    if (!graphics && needsGraphics(*invocation)) {
        if (invocation->command.opensWindow())
            closeOwnConsole();
        return handOverToGui(words);
    }
    invocation->arguments.answerFiles = withWildcardsExpanded(invocation->arguments.answerFiles);
    invocation->arguments.graphics = graphics;
    return invocation->command.run(invocation->arguments);
}

int fail(ExitCode code, const char* reason, const char* detail = "") {
    if (*reason != '\0')
        std::fprintf(stderr, "parselens: %s%s\n", reason, detail);
    return static_cast<int>(code);
}

} // namespace

void prepareProcess() {
    prepareConsole();
    // With a random seed Qt hashes by AES, which is several times slower on short names.
    QHashSeed::setDeterministicGlobalSeed();
}

int runProgram(const std::vector<std::string>& words, const Graphics* graphics) {
    try {
        return static_cast<int>(runWords(words, graphics));
    } catch (const Failure& failure) {
        return fail(failure.code, failure.what());
    } catch (const ExportError& error) {
        return fail(ExitCode::Limit, error.what());
    } catch (const std::bad_alloc&) {
        return fail(ExitCode::Limit, "out of memory; a lower --max-states needs less");
    } catch (const std::exception& fault) {
        return fail(ExitCode::BadUsage, "internal error: ", fault.what());
    }
}

} // namespace parselens
