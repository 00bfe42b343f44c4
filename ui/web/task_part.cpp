#include "ui/web/parts.h"

#include "core/base/message.h"
#include "core/teach/lessons/contents.h"

namespace parselens {
namespace {

/// The item sets help with the table, and the table with the rest.
bool aidAnswersAnother(const LessonTask& task, const std::vector<LessonTask>& others) {
    return std::any_of(others.begin(), others.end(), [&](const LessonTask& other) {
        if (task.kind == ExerciseKind::Table || task.kind == ExerciseKind::Merge)
            return other.kind == ExerciseKind::Automaton || other.kind == ExerciseKind::Closure;
        return task.kind != ExerciseKind::Evaluate && other.kind == ExerciseKind::Table;
    });
}

} // namespace

QJsonObject questionPart(Pool& pool, const PosedTask& task) {
    const LessonTask& options = task.options();
    return {
        {u"title"_qs, jsonText(message("Task %1: %2", {std::to_string(options.number), describeTask(options)}))},
        {u"points"_qs, jsonText(counted(options.points, "1 point", "%1 points"))},
        {u"instructions"_qs, packInert(pool, task.instructionsWithExamples())}};
}

QJsonObject taskPart(Packer& packer, const PosedTask& task, const std::vector<LessonTask>& others) {
    const Exercise exercise = task.blankTable();
    QJsonObject part = questionPart(packer.pool(), task);
    if (!exercise.rows.empty())
        part[u"sheet"] = packer.sheet(*exerciseSheet(exercise, Filling::Student));
    if (exercise.aid && !aidAnswersAnother(task.options(), others))
        part[u"aid"] = packer.sheet(*exercise.aid);
    return part;
}

} // namespace parselens
