#pragma once

#include "core/teach/practice/exercise.h"

namespace parselens {

/// One exercise as it was set. Answers belong to a task, so that none is marked against another question.
struct Task {
    ExerciseKind kind = ExerciseKind::Sets;
    /// The one under which the task was begun. Other methods share it if they ask the same.
    Method method = Method::Slr;
    /// For Parsing, Handles, Derivation and Values: the tokens of the sentence, with a space between them.
    std::string input{};
    /// The side of a derivation, or the class wanted of a grammar, by its key.
    std::string option{};
    /// In a lesson, what the task is about: the fingerprint of its grammar, or the number of a `grammar` task.
    std::string subject{};

    /// The same for another exercise on the same subject.
    Task forExercise(ExerciseKind other) const { return {.kind = other, .method = method, .subject = subject}; }

    auto operator<=>(const Task&) const = default; // NOLINT(modernize-use-nullptr): clang-tidy 14 misreads <=>
};

/// All that a student has answered for one grammar, or for one lesson.
using Work = std::map<Task, Answers>;

constexpr bool hasInput(ExerciseKind kind) {
    return kind == ExerciseKind::Drive || kind == ExerciseKind::Handle || kind == ExerciseKind::Derive ||
           kind == ExerciseKind::Evaluate;
}

/// Whether an exercise has the same questions under both methods.
bool asksTheSame(ExerciseKind kind, Method a, Method b);

Task taskFor(const AnalysisPtr& analysis, Method method, ExerciseKind kind);

/// The answers to a task: its own, or else those under a method that asks the same.
Answers answersTo(const Work& work, const Task& task);
/// Changes what `answersTo` returns. An empty text takes the answer back.
void setAnswer(Work& work, const Task& task, const std::string& key, const QString& text);
/// The other inputs on which the task's exercise has been answered.
std::vector<std::string> otherInputs(const Work& work, const Task& task);
/// Whether `work` has every answer of `part`.
bool holdsAll(const Work& work, const Work& part);
/// As few methods as show all the work between them. `preferred` is taken where any would do.
std::vector<Method> methodsOf(const Work& work, Method preferred);

Exercise markedExercise(const AnalysisPtr& analysis, const Task& task, const Work& work);

} // namespace parselens
