#include "core/teach/assignments/marks_sheet.h"

#include "core/text/sheets/stored_sheet.h"

#include <functional>

namespace parselens {
namespace {

std::string percentage(double share) {
    return QString::number(percentOf(share), 'f', 1).toStdString();
}

std::string pointsOf(const MarkedTask& task) {
    return QString::number(task.points(), 'f', 2).toStdString();
}

/// Builds a sheet of marks a column at a time. Scripts read the titles, so they are not translated.
class MarksColumns {
public:
    explicit MarksColumns(const std::vector<MarkedFile>& files) : files_(files), rows_(files.size()) {
        add("file", Align::Left, &MarkedFile::file);
        add("student", Align::Left, &MarkedFile::student);
    }

    void add(const std::string& title, Align align, const std::function<StyledText(const MarkedFile&)>& textOf) {
        columns_.push_back({.title = {title}, .align = align});
        for (std::size_t row = 0; row < files_.size(); ++row)
            rows_[row].push_back({textOf(files_[row])});
    }

    void addTasks(const std::vector<std::string>& titles, std::string (*markOf)(const MarkedTask&)) {
        for (std::size_t index = 0; index < titles.size(); ++index) {
            add(titles[index], Align::Right, [&](const MarkedFile& file) {
                const bool isMarked = index < file.tasks.size() && file.tasks[index].counts;
                return isMarked ? markOf(file.tasks[index]) : "";
            });
        }
        add("total", Align::Right, [](const MarkedFile& file) {
            const std::optional<double> share = file.share();
            return share ? percentage(*share) : "";
        });
    }

    void addHints() {
        add("hints", Align::Right,
            [](const MarkedFile& file) { return file.share() ? std::to_string(file.hints()) : ""; });
    }

    void addProblems() {
        add("problem", Align::Left, [](const MarkedFile& file) { return StyledText(file.problem, Role::Error); });
    }

    void addFlags() { add("flag", Align::Left, &MarkedFile::flag); }

    SheetPtr sheet() const {
        auto sheet = std::make_shared<StoredSheet>(columns_);
        for (const std::vector<SheetCell>& row : rows_)
            sheet->addRow(row);
        return sheet;
    }

private:
    const std::vector<MarkedFile>& files_;
    std::vector<SheetColumn> columns_;
    std::vector<std::vector<SheetCell>> rows_;
};

} // namespace

SheetPtr marksSheet(const Lesson& lesson, const std::vector<MarkedFile>& files,
                    std::optional<std::size_t> onlyTask) {
    std::vector<std::string> titles;
    for (const LessonPage& page : lesson.pages)
        for (const LessonTask& task : page.tasks)
            if (task.number == onlyTask.value_or(task.number))
                titles.push_back("task " + std::to_string(task.number));
    MarksColumns columns(files);
    columns.addTasks(titles, pointsOf);
    columns.addHints();
    columns.addProblems();
    columns.addFlags();
    return columns.sheet();
}

SheetPtr exerciseMarksSheet(const std::vector<MarkedFile>& files, const std::vector<ExerciseKind>& kinds) {
    std::vector<std::string> titles;
    titles.reserve(kinds.size());
    for (const ExerciseKind kind : kinds)
        titles.emplace_back(keyOf(kind));
    MarksColumns columns(files);
    columns.add("method", Align::Left,
                [](const MarkedFile& file) { return file.method ? titleOf(*file.method) : ""; });
    columns.addTasks(titles, [](const MarkedTask& task) { return percentage(task.mark.share); });
    columns.addProblems();
    // Scripts may count on `problem` being last in a table that has nothing more to say.
    if (std::any_of(files.begin(), files.end(),
                    [](const MarkedFile& file) { return file.hints() > 0 || !file.flag.empty(); })) {
        columns.addHints();
        columns.addFlags();
    }
    return columns.sheet();
}

} // namespace parselens
