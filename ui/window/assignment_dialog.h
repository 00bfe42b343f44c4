#pragma once

#include "core/teach/assignments/marked_file.h"

#include <QDialog>

class QLineEdit;
class QPlainTextEdit;
class QToolButton;

namespace parselens {

class SheetView;
class StyledLabel;
class Worker;

/// Hands a lesson out to students, and marks the files that come back.
class AssignmentDialog : public QDialog {
    Q_OBJECT

public:
    /// `text` is the lesson with its solutions, and `folder` where the file dialogs start.
    AssignmentDialog(QString text, QString folder, QWidget& parent);

    /// To a file, or with students to a folder.
    void handOut(const QString& path);
    void mark(const QStringList& paths);
    /// `marks.csv`, and a web page for each student.
    void saveMarks(const QString& folder);

private:
    QWidget* makeHandOutCard();
    QWidget* makeMarksCard();
    void chooseAndHandOut();
    /// Asks, if there are any.
    bool mayReplaceCopiesIn(const QString& folder);
    void say(const std::string& text, Role role = Role::Plain);
    /// `work` returns what to say, and may throw FileError.
    void write(const std::function<std::string(const Limits&)>& work);

    QString text_;
    QString folder_;
    Lesson lesson_;
    Worker* writer_;
    Worker* marker_;
    QPlainTextEdit* students_;
    QLineEdit* secret_;
    SheetView* marks_;
    QToolButton* save_ = nullptr;
    StyledLabel* status_;
    QStringList paths_;
    std::vector<MarkedFile> files_;
};

} // namespace parselens
