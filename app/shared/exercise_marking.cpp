#include "app/shared/exercise_marking.h"

#include "core/base/message.h"
#include "core/base/text_file.h"

namespace parselens {
namespace {

/// Throws FileError if the file cannot be marked against this grammar.
AnswerFile fileToMark(const QByteArray& bytes, const AnalysisPtr& analysis, const Arguments& arguments) {
    AnswerFile file = readAnswers(bytes);
    if (!file.lesson.isEmpty())
        throw FileError(message("it answers a lesson"));
    const auto grammar = readGrammar(file.grammar).grammar;
    if (!file.ofOneMethod) {
        if (!grammar || fingerprintOf(*grammar) != fingerprintOf(analysis->grammar()))
            throw FileError(message("it answers another grammar"));
        return file;
    }
    if (!grammar || essenceOf(*grammar) != essenceOf(analysis->grammar()))
        throw FileError(message("it answers another grammar, or other %input lines"));
    if (!arguments.asksFor(file.method))
        throw FileError(message("it answers for %1", {titleOf(file.method)}));
    fillInInputs(file, analysis);
    return file;
}

std::vector<Method> methodsToMark(const AnswerFile& file, const Arguments& arguments) {
    if (file.ofOneMethod)
        return {file.method};
    if (arguments.methods.empty())
        return methodsOf(file.work, file.method);
    std::vector<Method> methods;
    for (const Method method : allMethods)
        if (arguments.asksFor(method))
            methods.push_back(method);
    return methods;
}

/// Why a task has no answers although the student has worked on its exercise. Empty if that is not so.
std::string whyUnanswered(const Work& work, const Task& task, const Arguments& arguments) {
    if (!answersTo(work, task).empty())
        return {};
    if (!otherInputs(work, task).empty())
        return message("%1 is answered for another input", {keyOf(task.kind)});
    for (const auto& [other, answers] : work)
        if (other.kind == task.kind && !answers.empty() && !arguments.asksFor(other.method) &&
            !asksTheSame(task.kind, task.method, other.method))
            return message("%1 is answered for %2", {keyOf(task.kind), titleOf(other.method)});
    return {};
}

void markWork(MarkedFile& marked, const std::vector<PosedTask>& tasks, const Arguments& arguments) {
    for (const PosedTask& task : tasks) {
        marked.tasks.push_back(markTask(task, marked.answers, {}, {}));
        const std::string why =
            marked.tasks.back().counts ? whyUnanswered(marked.answers, task.task(), arguments) : "";
        if (!why.empty())
            marked.problem += (marked.problem.empty() ? "" : "; ") + why;
    }
}

} // namespace

std::vector<MarkedFile> markExercises(const AnalysisPtr& analysis, const Arguments& arguments) {
    std::map<Method, std::vector<PosedTask>> tasks;
    for (const Method method : allMethods)
        for (const ExerciseKind kind : arguments.chosenExercises(&analysis->grammar()))
            tasks[method].emplace_back(analysis, LessonTask{.kind = kind, .method = method});
    std::vector<MarkedFile> rows;
    for (const std::string& path : arguments.answerFiles) {
        try {
            const QByteArray bytes = readBytes(QString::fromStdString(path));
            const AnswerFile file = fileToMark(bytes, analysis, arguments);
            for (const Method method : methodsToMark(file, arguments)) {
                rows.push_back({.file = path,
                                .student = file.student.toStdString(),
                                .method = method,
                                .bytes = bytes,
                                .answers = file.work});
                markWork(rows.back(), tasks[method], arguments);
            }
        } catch (const FileError& error) {
            rows.push_back({.file = path, .problem = error.what()});
        }
    }
    flagTwins(rows);
    return rows;
}

} // namespace parselens
