#include "app/commands/commands.h"
#include "app/shared/exercise_marking.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/teach/assignments/lesson_marking.h"
#include "core/teach/assignments/marks_sheet.h"
#include "core/write/marks_json.h"

#include <QDir>

namespace parselens {
namespace {

std::vector<MarkedFile> markLesson(const Job& job, const Arguments& arguments) {
    job.requireAssignment();
    if (!arguments.methods.empty() || !arguments.exercises.empty())
        throw Failure(ExitCode::BadUsage,
                      message("a lesson names its own exercises and methods; choose with --task"));
    if (arguments.task && !taskNumbered(*job.lesson(), *arguments.task))
        throw Failure(ExitCode::BadUsage, message("the lesson has no task %1", {std::to_string(*arguments.task)}));
    if (isStudentsCopy(*job.lesson()))
        throw Failure(ExitCode::BadUsage,
                      message("this is a students' copy; marking needs the lesson with the solutions"));
    QStringList paths;
    for (const std::string& path : arguments.answerFiles)
        paths << QString::fromStdString(path);
    return markAssignment(Assignment(job.source(), QString::fromStdString(arguments.secret)), paths,
                          arguments.task);
}

std::vector<MarkedFile> markGrammarsExercises(const Job& job, const Arguments& arguments) {
    job.analysis();
    if (arguments.task || !arguments.secret.empty())
        throw Failure(ExitCode::BadUsage, message("--task and --secret need a lesson"));
    return markExercises(analyseForPractice(job.source(), QString::fromStdString(arguments.file)), arguments);
}

void writeFeedback(const std::string& title, const std::vector<MarkedFile>& files, const Arguments& arguments) {
    const QDir folder(QString::fromStdString(arguments.feedbackFolder));
    try {
        makeFolder(folder.path());
    } catch (const FileError& error) {
        throw Failure(ExitCode::BadUsage, arguments.feedbackFolder + ": " + error.what());
    }
    const QStringList names = feedbackNames(files);
    Arguments page = arguments;
    page.format = keyOf(Format::Html);
    for (std::size_t index = 0; index < files.size(); ++index) {
        page.output = folder.filePath(names[static_cast<qsizetype>(index)] + u".html"_qs).toStdString();
        Output(page).deliver(feedbackReport(title, files[index]));
    }
}

/// Returns false if there are any.
bool reportProblems(const std::vector<MarkedFile>& files) {
    bool sound = true;
    for (const MarkedFile& file : files) {
        if (file.problem.empty())
            continue;
        sound = false;
        if (file.method)
            printNote(message("%1, under %2: %3", {file.file, titleOf(*file.method), file.problem}));
        else
            printNote(message(file.tasks.empty() ? "%1 is not marked: %2" : "%1: %2", {file.file, file.problem}));
    }
    return sound;
}

ExitCode runGrade(const Arguments& arguments) {
    const bool forGradescope = arguments.format == "gradescope";
    if (forGradescope && arguments.answerFiles.size() > 1)
        throw Failure(ExitCode::BadUsage, message("Gradescope's format is for one student: give one file"));
    const Job job(arguments);
    const std::optional<Lesson>& lesson = job.lesson();
    const std::vector<MarkedFile> files =
        lesson ? markLesson(job, arguments) : markGrammarsExercises(job, arguments);
    const bool sound = reportProblems(files);
    if (forGradescope)
        job.deliver(gradescopeJson(files));
    else if (job.wantsJson())
        job.deliver(marksJson(files));
    else
        job.deliver(Report{lesson
                               ? marksSheet(*lesson, files, arguments.task)
                               : exerciseMarksSheet(files, arguments.chosenExercises(&job.analysis()->grammar()))});
    if (!arguments.feedbackFolder.empty())
        writeFeedback(lesson ? lesson->title : job.analysis()->grammar().written().title, files, arguments);
    return sound ? ExitCode::Done : ExitCode::Negative;
}

} // namespace

Command gradeCommand() {
    return {"grade",
            "Marks for what students hand in, for a lesson's tasks or a grammar's exercises",
            "parselens grade homework.lesson handed-in/*.answers -o marks.csv --feedback pages",
            {Option::AnswerFiles, Option::ManyMethods, Option::Exercises},
            {"text", "json", "gradescope", "csv", "excel", "md", "html", "latex", "pdf"},
            runGrade};
}

} // namespace parselens
