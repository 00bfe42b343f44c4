#include "app/shared/job.h"

#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/teach/assignments/assignment.h"
#include "core/text/reports/numbering_warnings.h"
#include "core/text/reports/verdict.h"
#include "core/text/state_search.h"
#include "core/write/terminal_text.h"

#include <cstdio>

namespace parselens {

Job::Job(const Arguments& arguments) : Output(arguments), arguments_(arguments) {
    const QString path = QString::fromStdString(arguments.file);
    const std::string name = arguments.file == "-" ? "<stdin>" : arguments.file;
    std::string encodingRemark;
    try {
        const DecodedText decoded = decodeText(readBytes(path));
        source_ = decoded.text;
        encodingRemark = remarkOn(decoded.format.encoding);
    } catch (const FileError& error) {
        reading_.diagnostics.push_back({.message = error.what()});
        std::fputs((terminalText(name + ":1:1: error: " + error.what(), AnsiColour::Off) + '\n').c_str(), stderr);
        return;
    }
    if (isLesson(source_, path)) {
        lesson_ = readLesson(source_);
        reading_.diagnostics = lesson_->diagnostics;
    } else {
        reading_ = readGrammar(source_, path);
    }
    if (!encodingRemark.empty())
        reading_.diagnostics.push_back({.severity = Severity::Note, .message = encodingRemark});
    printDiagnostics(reading_.diagnostics, source_, name);
    if (reading_.grammar)
        analysis_ = std::make_shared<Analysis>(reading_.grammar);
}

void Job::requireAssignment() const {
    const std::string fault = lesson_ ? whyNoAssignment(*lesson_) : message("it is no lesson");
    if (!fault.empty())
        throw Failure(ExitCode::BadUsage, arguments_.file + ": " + fault);
}

const std::shared_ptr<Analysis>& Job::analysis() const {
    if (lesson_)
        throw Failure(ExitCode::BadUsage,
                      message("%1 is a lesson, and this command takes a grammar", {arguments_.file}));
    if (!analysis_)
        throw Failure(ExitCode::BadUsage, "");
    return analysis_;
}

bool Job::tryBuild(Method method) {
    return analysis()->build(method, {.maxStates = arguments_.maxStates});
}

AnalysisPtr Job::built(Method method) {
    const bool isNew = !analysis()->has(method);
    if (!tryBuild(method))
        throw limitFailure(method);
    if (isNew)
        warnOfTables({method});
    return analysis_;
}

void Job::warnOfTables(const std::vector<Method>& methods) {
    std::vector<Diagnostic> warnings = neverReducedWarnings(*analysis(), methods);
    // Methods share `%state` lines, and each line is warned of once.
    for (Diagnostic& warning : numberingWarnings(*analysis(), methods)) {
        const auto isSame = [&](const Diagnostic& known) {
            return known.span == warning.span && known.message == warning.message;
        };
        if (std::none_of(reading_.diagnostics.begin(), reading_.diagnostics.end(), isSame))
            warnings.push_back(std::move(warning));
    }
    printDiagnostics(warnings, source_, arguments_.file == "-" ? "<stdin>" : arguments_.file);
    reading_.diagnostics.insert(reading_.diagnostics.end(), warnings.begin(), warnings.end());
}

StateId stateArgument(const LrTable* table, Method method, std::size_t number) {
    if (const auto state = table ? stateNumbered(table->automaton(), number) : std::nullopt)
        return *state;
    throw Failure(ExitCode::BadUsage,
                  message("%1 has no state %2 for this grammar", {titleOf(method), std::to_string(number)}));
}

void Job::report(const Diagnostic& diagnostic) const {
    printDiagnostics({diagnostic}, source_, arguments_.file == "-" ? "<stdin>" : arguments_.file);
}

void Job::failAt(SourceSpan span, const std::string& text, ExitCode code) const {
    report({Severity::Error, span, text});
    throw Failure(code, "");
}

Failure Job::limitFailure(Method method) const {
    return {ExitCode::Limit, message("the %1 automaton outgrows the limit of %2 states; raise it with --max-states",
                                     {titleOf(method), groupedNumber(arguments_.maxStates)})};
}

} // namespace parselens
