#include "core/teach/practice/worksheet.h"

#include "core/base/message.h"
#include "core/text/sheets/grammar_sheets.h"

namespace parselens {

Report worksheetReport(const AnalysisPtr& analysis, Method method, const std::vector<ExerciseKind>& kinds,
                       Filling filling, std::optional<std::size_t> variant) {
    constexpr std::size_t dotsForName = 60;
    const std::string& title = analysis->grammar().written().title;
    std::string heading = title.empty() ? message("Exercises") : title;
    if (variant)
        heading = message("Variant %1", {std::to_string(*variant)});
    if (filling == Filling::Key)
        heading = message("%1: key", {heading});
    const std::string name = filling == Filling::Blank ? message("Name: %1", {std::string(dotsForName, '.')}) : "";
    Report report{
        Heading{.text = heading, .startsPage = true, .runningHead = variant ? heading + "     " + name : ""},
        grammarSheet(analysis)};
    if (filling == Filling::Blank)
        report.insert(report.begin() + 1, Paragraph{{name, Role::Muted}});
    std::size_t number = 0;
    for (const ExerciseKind kind : kinds) {
        const Exercise exercise = makeExercise(analysis, method, kind, {});
        if (exercise.rows.empty())
            continue;
        ++number;
        report.insert(report.end(), {Heading{message("%1. %2", {std::to_string(number), titleOf(kind)})},
                                     Paragraph{exercise.instructions}});
        // An aid is the answer to the exercise before it.
        const ExerciseKind source = kind == ExerciseKind::Table ? ExerciseKind::Automaton : ExerciseKind::Table;
        const bool isOnTheSheet = kind == ExerciseKind::Evaluate
                                      ? analysis->grammar().written().hasPlainActions()
                                      : std::find(kinds.begin(), kinds.end(), source) != kinds.end();
        if (exercise.aid && filling == Filling::Blank && !isOnTheSheet)
            report.emplace_back(exercise.aid);
        report.emplace_back(exerciseSheet(exercise, filling));
    }
    return number == 0 ? Report() : report;
}

} // namespace parselens
