#pragma once

#include "core/teach/assignments/assignment.h"
#include "core/teach/assignments/marked_file.h"

namespace parselens {

/// Marks handed-in files side by side, on all cores. With `onlyTask`, which must be a task of the lesson, a file
/// may also be a plain grammar. A file that cannot be marked has a `problem`, and holds up no other.
std::vector<MarkedFile> markAssignment(const Assignment& assignment, const QStringList& paths,
                                       std::optional<std::size_t> onlyTask = {}, const Limits& limits = {});

/// Null if there is no such task.
const LessonTask* taskNumbered(const Lesson& lesson, std::size_t number);

} // namespace parselens
