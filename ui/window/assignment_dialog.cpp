#include "ui/window/assignment_dialog.h"

#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/teach/assignments/lesson_marking.h"
#include "core/teach/assignments/marks_sheet.h"
#include "ui/document/worker.h"
#include "ui/export/exporter.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/plain_message.h"

#include <QFileDialog>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QPushButton>

namespace parselens {
namespace {

StyledLabel* makeExplanation(const QString& text) {
    auto* label = new StyledLabel;
    label->setText({text.toStdString(), Role::Muted});
    label->setContentsMargins(4, 0, 4, 2);
    return label;
}

/// A lesson with solutions must never be written over by a copy that lacks them.
bool holdsSolutions(const QString& path) {
    try {
        const Lesson lesson = readLesson(decodeText(readBytes(path)).text);
        return std::any_of(lesson.pages.begin(), lesson.pages.end(),
                           [](const LessonPage& page) { return page.solution != nullptr; });
    } catch (const FileError&) {
        return false;
    }
}

} // namespace

AssignmentDialog::AssignmentDialog(QString text, QString folder, QWidget& parent)
    : QDialog(&parent), text_(std::move(text)), folder_(std::move(folder)), lesson_(readLesson(text_)),
      writer_(new Worker(this)), marker_(new Worker(this)), students_(new QPlainTextEdit), secret_(new QLineEdit),
      marks_(new SheetView(tr("Marks"), {.leastZoom = 0.8, .mostZoom = 1, .padding = {6, 3}})),
      status_(new StyledLabel) {
    setWindowTitle(tr("Hand out and mark"));
    setAttribute(Qt::WA_DeleteOnClose);
    resize(QSize(1040, 540).boundedTo(parent.size() - QSize(30, 30)));
    status_->setMinimumHeight(2 * fontMetrics().lineSpacing() + gutter);
    QHBoxLayout* row = makeRow({}, gutter);
    row->addWidget(makeHandOutCard(), 28);
    row->addWidget(makeMarksCard(), 72);
    QVBoxLayout* column = makeColumn(this, {12, 12, 12, 8});
    column->addLayout(row, 1);
    column->addWidget(status_);
    if (const std::string fault = whyNoAssignment(lesson_); !fault.empty()) {
        say(message("This cannot be an assignment yet: %1.", {fault}), Role::Error);
        for (QToolButton* button : findChildren<QToolButton*>())
            button->setEnabled(false);
    }
}

QWidget* AssignmentDialog::makeHandOutCard() {
    students_->setAccessibleName(tr("Students"));
    students_->setPlaceholderText(tr("Student names, one per line"));
    students_->setTabChangesFocus(true);
    students_->setProperty("role", u"field"_qs);
    secret_->setAccessibleName(tr("Secret"));
    secret_->setPlaceholderText(tr("Secret"));
    connect(secret_, &QLineEdit::textChanged, this, [this] { mark(QStringList(paths_)); });
    auto* card = new Card(tr("Hand out"));
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->addContent(makeExplanation(tr("Solutions are left out. To give each student a different version, enter "
                                        "their names and a secret. You need the secret again for marking.")),
                     0);
    card->addContent(students_);
    card->layout()->setSpacing(gutter);
    card->addContent(secret_, 0);
    card->addContent(
        makeButton(tr("Save the students' copy…"), {}, ButtonLook::Primary, [this] { chooseAndHandOut(); }), 0);
    return card;
}

QWidget* AssignmentDialog::makeMarksCard() {
    marks_->ignoreSelection();
    marks_->setSheet(marksSheet(lesson_, {}));
    auto* card = new Card(tr("Mark"), marks_);
    card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    card->tools()->addWidget(makeButton(tr("Choose answer files…"), {}, ButtonLook::Link, [this] {
        mark(QFileDialog::getOpenFileNames(this, tr("The handed-in files"), folder_,
                                           tr("Answers (*.answers);;All files (*)")));
    }));
    save_ = makeButton(tr("Save marks and feedback…"), {}, ButtonLook::Link, [this] {
        saveMarks(QFileDialog::getExistingDirectory(this, tr("A folder for the marks"), folder_));
    });
    save_->setEnabled(false);
    card->tools()->addWidget(save_);
    return card;
}

void AssignmentDialog::say(const std::string& text, Role role) {
    status_->setText({text, role});
}

void AssignmentDialog::write(const std::function<std::string(const Limits&)>& work) {
    say(message("Writing…"), Role::Muted);
    // One at a time, and the dialog stays until it is done.
    setEnabled(false);
    writer_->run(
        [work](const Limits& limits) -> std::pair<std::string, Role> {
            try {
                return {work(limits), Role::Plain};
            } catch (const std::runtime_error& error) {
                return {message("It could not all be written: %1.", {error.what()}), Role::Error};
            }
        },
        [this](const std::pair<std::string, Role>& outcome) {
            setEnabled(true);
            say(outcome.first, outcome.second);
        });
}

void AssignmentDialog::chooseAndHandOut() {
    if (studentsIn(students_->toPlainText()).isEmpty())
        handOut(QFileDialog::getSaveFileName(this, tr("The students' copy"),
                                             QDir(folder_).filePath(tr("for-students.lesson")),
                                             tr("Lessons (*.lesson)")));
    else if (secret_->text().isEmpty())
        say(message("Variants need a secret. Choose one, and keep it for marking."), Role::Error);
    else
        handOut(QFileDialog::getExistingDirectory(this, tr("A folder for the copies"), folder_));
}

bool AssignmentDialog::mayReplaceCopiesIn(const QString& folder) {
    const QStringList paths = pathsOfCopies(studentsIn(students_->toPlainText()), folder);
    const auto found =
        std::find_if(paths.begin(), paths.end(), [](const QString& path) { return QFileInfo::exists(path); });
    if (found == paths.end())
        return true;
    PlainMessage box(*this, tr("This folder already holds copies, such as %1.").arg(QFileInfo(*found).fileName()),
                     QMessageBox::Cancel, QMessageBox::Cancel);
    const QAbstractButton* replace = box.addButton(tr("Replace them"), QMessageBox::DestructiveRole);
    box.exec();
    return box.clickedButton() == replace;
}

void AssignmentDialog::handOut(const QString& path) {
    if (path.isEmpty() || !mayReplaceCopiesIn(path))
        return;
    write([text = text_, secret = secret_->text(), students = studentsIn(students_->toPlainText()),
           path](const Limits& /*limits*/) {
        const Assignment assignment(text, secret);
        if (!students.isEmpty())
            return assignment.handOut(students, path) + '.';
        const QString file = path.endsWith(u".lesson") ? path : path + u".lesson"_qs;
        if (holdsSolutions(file))
            throw FileError(message("that file holds solutions, so the students' copy needs another"));
        writeBytes(file, assignment.copyFor({}).toUtf8());
        return message("The students' copy is in %1.", {QDir::toNativeSeparators(file).toStdString()});
    });
}

void AssignmentDialog::mark(const QStringList& paths) {
    if (paths.isEmpty())
        return;
    if (isStudentsCopy(lesson_)) {
        say(message("This is a students' copy. Marking needs the lesson with the solutions."), Role::Error);
        return;
    }
    paths_ = paths;
    save_->setEnabled(false);
    say(message("Marking…"), Role::Muted);
    marker_->run([text = text_, secret = secret_->text(), paths](
                     const Limits& limits) { return markAssignment(Assignment(text, secret), paths, {}, limits); },
                 [this](std::vector<MarkedFile> files) {
                     files_ = std::move(files);
                     // They are all from one folder, whose name would fill the table.
                     for (MarkedFile& file : files_) {
                         file.file = QFileInfo(QString::fromStdString(file.file)).fileName().toStdString();
                         file.flag.clear();
                     }
                     flagTwins(files_);
                     marks_->setSheet(marksSheet(lesson_, files_));
                     save_->setEnabled(true);
                     const auto doubtful = std::count_if(files_.begin(), files_.end(), [](const MarkedFile& file) {
                         return !file.problem.empty() || !file.flag.empty();
                     });
                     std::string text = counted(files_.size(), "1 file was read.", "%1 files were read.");
                     if (doubtful > 0)
                         text += ' ' + counted(static_cast<std::size_t>(doubtful),
                                               "1 has a problem or a flag, in the last columns.",
                                               "%1 have a problem or a flag, in the last columns.");
                     say(text);
                 });
}

void AssignmentDialog::saveMarks(const QString& folder) {
    if (folder.isEmpty())
        return;
    write([lesson = lesson_, files = files_, folder](const Limits& limits) {
        const QDir place(folder);
        writeBytes(place.filePath(u"marks.csv"_qs),
                   parselens::render(Report{marksSheet(lesson, files)}, Format::Excel, {}, limits));
        const QStringList names = feedbackNames(files);
        for (std::size_t index = 0; index < files.size(); ++index)
            writeBytes(place.filePath(names[static_cast<qsizetype>(index)] + u".html"_qs),
                       parselens::render(feedbackReport(lesson.title, files[index]), Format::Html, {}, limits));
        return message("marks.csv and a page for each student are in %1.",
                       {QDir::toNativeSeparators(folder).toStdString()});
    });
}

} // namespace parselens
