#pragma once

#include "core/teach/practice/exercise.h"
#include "core/text/reports/report.h"
#include "core/write/palette.h"

#include <algorithm>
#include <stdexcept>
#include <string>
#include <vector>

namespace parselens {

enum class ExitCode { Done = 0, Negative = 1, BadUsage = 2, Limit = 3 };

/// Ends a command. The message, unless empty, goes to standard error.
struct Failure : std::runtime_error {
    Failure(ExitCode exitCode, const std::string& message) : std::runtime_error(message), code(exitCode) {}
    ExitCode code;
};

class Graphics;

/// Everything that a command line can say. Each command reads the part that it declared.
struct Arguments {
    /// Null in the program that paints nothing, which runs no command that needs it.
    const Graphics* graphics = nullptr;
    std::string file;
    std::vector<Method> methods;
    std::optional<Method> expect;
    std::string format;
    std::string output;
    std::size_t maxStates = Limits::defaultMaxStates;
    std::size_t maxCells = defaultMaxCells;
    bool fragment = false;
    bool crop = false;
    bool transparent = false;

    std::optional<std::string> input;
    std::string inputFile;
    bool noSteps = false;
    /// "steps" or "tree"; for `evaluate` also "syntax-tree" or "output".
    std::string only;
    std::optional<std::size_t> maxSteps;
    std::string notation;
    bool recover = false;
    bool descent = false;
    bool arrows = false;
    bool code = false;

    std::vector<std::string> exercises;
    std::optional<std::size_t> variants;
    std::string grammarClass;
    std::size_t seed = 1;
    std::string keyFile;
    std::vector<std::string> answerFiles;
    std::optional<std::size_t> task;
    std::string feedbackFolder;
    std::string studentsFile;
    std::string secret;

    std::string transform;
    std::string symbol;
    bool withSteps = false;
    std::string otherFile;
    std::optional<std::size_t> count;
    std::optional<std::size_t> maxLength;

    std::optional<std::size_t> budget;
    std::optional<std::size_t> maxConflicts;
    bool differing = false;
    std::vector<std::string> question;

    std::string edges;
    std::string detail;
    std::string construction;
    bool slides = false;

    std::string view;
    std::string part;
    std::vector<Method> compared;
    std::optional<std::size_t> page;
    std::optional<std::size_t> step;
    std::optional<std::size_t> state;
    std::string theme;
    std::string size;
    std::string screenshot;
    bool present = false;

    /// For a command that takes all methods unless some are named.
    bool asksFor(Method wanted) const {
        return methods.empty() || std::find(methods.begin(), methods.end(), wanted) != methods.end();
    }
    Strategy strategy() const {
        if (descent)
            return Strategy::Descent;
        return recover ? Strategy::Recovering : Strategy::Table;
    }
    TraceNotation traceNotation() const {
        return withKey(allTraceNotations, notation).value_or(TraceNotation::Symbols);
    }
    TraceAids traceAids() const { return {arrows ? Arrows::Shown : Arrows::Hidden, code}; }
    /// `grammar` is null where the grammars are generated.
    std::vector<ExerciseKind> chosenExercises(const Grammar* grammar) const {
        if (exercises.empty())
            return grammar ? exercisesFor(*grammar) : std::vector(allExercises.begin(), allExercises.end());
        std::vector<ExerciseKind> kinds;
        std::copy_if(allTaskKinds.begin(), allTaskKinds.end(), std::back_inserter(kinds), [&](ExerciseKind kind) {
            return std::count(exercises.begin(), exercises.end(), keyOf(kind)) > 0;
        });
        return kinds;
    }
    ThemeKind exportTheme() const {
        if (theme == "grey")
            return ThemeKind::Grey;
        return theme == "dark" ? ThemeKind::Dark : ThemeKind::Light;
    }
    /// A format that is first of all for pictures.
    bool wantsDrawing() const { return format == "svg" || format == "png" || format == "dot" || format == "tikz"; }
    /// As opposed to a document.
    bool wantsFigure() const { return fragment || crop || format == "svg" || format == "png"; }
    Method method() const { return methods.empty() ? defaultMethod : methods.back(); }
};

} // namespace parselens
