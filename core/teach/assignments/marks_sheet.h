#pragma once

#include "core/teach/assignments/marked_file.h"
#include "core/teach/lessons/lesson.h"

namespace parselens {

/// A row a file, with each task's points.
SheetPtr marksSheet(const Lesson& lesson, const std::vector<MarkedFile>& files,
                    std::optional<std::size_t> onlyTask = {});

/// A row a file and method, with a percentage for each exercise.
SheetPtr exerciseMarksSheet(const std::vector<MarkedFile>& files, const std::vector<ExerciseKind>& kinds);

} // namespace parselens
