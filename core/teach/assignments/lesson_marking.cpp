#include "core/teach/assignments/lesson_marking.h"

#include "core/base/message.h"
#include "core/base/text_file.h"

#include <QThreadPool>

namespace parselens {
namespace {

struct TaskOnPage {
    PosedTask task;
    Prose words;
};

std::vector<TaskOnPage> poseTasks(const Lesson& lesson, std::optional<std::size_t> onlyTask) {
    std::vector<TaskOnPage> tasks;
    for (const LessonPage& page : lesson.pages)
        for (const LessonTask& task : page.tasks)
            if (task.number == onlyTask.value_or(task.number))
                tasks.push_back({PosedTask(page, task), page.text});
    return tasks;
}

class AssignmentMarker {
public:
    AssignmentMarker(const Assignment& assignment, std::optional<std::size_t> onlyTask, const Limits& limits)
        : assignment_(assignment), onlyTask_(onlyTask), limits_(limits),
          common_(poseTasks(assignment.lesson(), onlyTask)) {}

    /// Throws FileError.
    void mark(MarkedFile& marked) const {
        const QString path = QString::fromStdString(marked.file);
        marked.bytes = readBytes(path);
        const bool takesGrammars = onlyTask_ && common_.front().task.options().kind == ExerciseKind::Grammar;
        if (takesGrammars && !path.endsWith(u".answers") && !marked.bytes.contains("\"parselens_answers\""))
            markPlainGrammar(marked, path);
        else
            markAnswerFile(marked);
    }

private:
    void markPlainGrammar(MarkedFile& marked, const QString& path) const {
        const PosedTask& task = common_.front().task;
        const QString text = decodeText(marked.bytes).text;
        const Work work{{task.task(), {{grammarAnswerKey, text.left(longestAnswer)}}}};
        marked.tasks.push_back({.options = task.options(),
                                .mark = markGrammar(task.grammarTask(), text, path, limits_),
                                .work = task.answerIn(work)});
    }

    void markAnswerFile(MarkedFile& marked) const {
        const AnswerFile file = readAnswers(marked.bytes);
        marked.student = file.student.toStdString();
        marked.answers = file.work;
        if (file.lesson.isEmpty())
            throw FileError(message("it answers a grammar, not this lesson"));
        const Lesson copy = readLesson(file.lesson);
        if (fingerprintOf(copy) != fingerprintOf(assignment_.lesson()))
            throw FileError(message("it answers another lesson, \"%1\"", {copy.title}));
        marked.variant = copy.student;
        // The name on the copy is the one on the lecturer's list.
        if (marked.student.empty())
            marked.student = copy.student.toStdString();
        else if (!copy.student.isEmpty() && file.student.simplified() != copy.student)
            marked.student = message("%1 (signed %2)", {copy.student.toStdString(), marked.student});
        const bool varied = !copy.student.isEmpty() && !assignment_.variedTasks().empty();
        const std::vector<TaskOnPage> own =
            varied ? poseTasks(readLesson(assignment_.variantFor(copy.student)), onlyTask_)
                   : std::vector<TaskOnPage>();
        for (const TaskOnPage& each : varied ? own : common_) {
            marked.tasks.push_back(markTask(each.task, file.work, each.words, limits_));
            if (marked.problem.empty())
                marked.problem = mismatchOf(each.task, copy);
        }
    }

    /// Why the student's copy cannot have asked this task. Empty if it did.
    static std::string mismatchOf(const PosedTask& task, const Lesson& copy) {
        const std::string number = std::to_string(task.options().number);
        for (const LessonPage& page : copy.pages) {
            for (LessonTask theirs : page.tasks) {
                if (theirs.number != task.options().number)
                    continue;
                theirs.points = task.options().points;
                if (theirs != task.options())
                    return message("its task %1 is another one", {number});
                if (theirs.kind == ExerciseKind::Grammar ||
                    fingerprintOf(*page.grammar->reading.grammar).toStdString() == task.task().subject)
                    return {};
                return message(
                    copy.student.isEmpty()
                        ? "its task %1 has another grammar"
                        : "its task %1 has another grammar; is the secret the one it was handed out with?",
                    {number});
            }
        }
        return message("it has no task %1", {number});
    }

    const Assignment& assignment_;
    std::optional<std::size_t> onlyTask_;
    const Limits& limits_;
    std::vector<TaskOnPage> common_;
};

} // namespace

std::vector<MarkedFile> markAssignment(const Assignment& assignment, const QStringList& paths,
                                       std::optional<std::size_t> onlyTask, const Limits& limits) {
    const AssignmentMarker marker(assignment, onlyTask, limits);
    std::vector<MarkedFile> files;
    for (const QString& path : paths)
        files.push_back({.file = path.toStdString()});
    QThreadPool pool;
    for (MarkedFile& file : files) {
        pool.start([&marker, &file, &limits] {
            try {
                limits.checkCancelled();
                marker.mark(file);
            } catch (const std::exception& error) {
                file.tasks.clear();
                file.problem = error.what();
            }
        });
    }
    pool.waitForDone();
    limits.checkCancelled();
    flagTwins(files);
    return files;
}

const LessonTask* taskNumbered(const Lesson& lesson, std::size_t number) {
    for (const LessonPage& page : lesson.pages)
        for (const LessonTask& task : page.tasks)
            if (task.number == number)
                return &task;
    return nullptr;
}

} // namespace parselens
