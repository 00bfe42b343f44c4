#include "ui/views/practice/answer_commands.h"

#include "core/base/message.h"
#include "core/base/text_file.h"
#include "core/teach/assignments/assignment.h"
#include "ui/kit/widgets/plain_message.h"

#include <QDir>
#include <QFileDialog>
#include <QInputDialog>

namespace parselens {
namespace {

QString answersFilter() {
    return AnswerCommands::tr("Answers (*.answers);;All files (*)");
}

} // namespace

AnswerCommands::AnswerCommands(AnswerStore& store, QWidget& view) : store_(store), view_(view) {
    connect(&store, &AnswerStore::writingFailed, this, [this](const QString& text) {
        Q_EMIT announced(text, {{tr("Save them elsewhere…"), [this] { chooseAndSave(); }}});
    });
    connect(&store, &AnswerStore::answersSetAside, this, [this](const QString& text) {
        constexpr qsizetype mostShown = 4;
        setAside_.removeAll(text);
        setAside_.prepend(text);
        Q_EMIT announced(setAside_.mid(0, mostShown).join(u'\n'), {});
    });
}

bool AnswerCommands::confirm(const QString& question, QMessageBox::StandardButton agreement) {
    return PlainMessage(view_, question, agreement | QMessageBox::Cancel, QMessageBox::Cancel).exec() == agreement;
}

void AnswerCommands::chooseAndSave() {
    bool named = false;
    const QString student = QInputDialog::getText(&view_, tr("Save answers"), tr("Your name:"), QLineEdit::Normal,
                                                  store_.student(), &named);
    if (!named)
        return;
    const QString name = student.trimmed().isEmpty() ? u"practice"_qs : fileNamesFor({student}).front();
    QFileDialog dialog(&view_, tr("Save answers"), name + u".answers"_qs, answersFilter());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(u"answers"_qs);
    if (dialog.exec() == QDialog::Accepted && !dialog.selectedFiles().isEmpty())
        save(dialog.selectedFiles().front(), student);
}

void AnswerCommands::chooseAndOpen() {
    const QString path = QFileDialog::getOpenFileName(&view_, tr("Open answers"), {}, answersFilter());
    if (!path.isEmpty())
        open(path);
}

void AnswerCommands::save(QString path, const QString& student) {
    const QString ending = u".answers"_qs;
    const QFileInfo chosen(path);
    const bool device = chosen.exists() && !chosen.isFile();
    // The dialog takes "week.5" to have an ending, and so has not asked about the file that is written.
    if (!path.endsWith(ending) && !device) {
        path += ending;
        if (QFile::exists(path) &&
            !confirm(tr("%1 exists already. Save over it?").arg(QFileInfo(path).fileName()), QMessageBox::Save))
            return;
    }
    try {
        store_.handIn(path, student);
        std::size_t count = 0;
        for (const auto& [task, answers] : store_.file().work)
            for (const auto& [key, text] : answers)
                count += isHintKey(key) ? 0 : 1;
        Q_EMIT announced(tr("Written to %1, with %2.")
                             .arg(QDir::toNativeSeparators(path),
                                  QString::fromStdString(counted(count, "1 answer", "%1 answers"))),
                         {});
    } catch (const FileError& error) {
        Q_EMIT announced(
            tr("%1 was not written: %2.").arg(QDir::toNativeSeparators(path), QString::fromUtf8(error.what())),
            {{tr("Save elsewhere…"), [this] { chooseAndSave(); }}});
    }
}

void AnswerCommands::open(const QString& path) {
    try {
        adopt(OpenedAnswers::from(readBytes(path)));
    } catch (const FileError& error) {
        Q_EMIT announced(
            tr("%1 was not opened: %2.").arg(QDir::toNativeSeparators(path), QString::fromUtf8(error.what())), {});
    }
}

void AnswerCommands::adopt(const OpenedAnswers& answers) {
    setAside_.clear();
    const auto replaced = store_.adopt(answers);
    Q_EMIT opened(answers);
    // Opening another grammar has cleared the banner.
    QStringList lines = setAside_;
    if (!replaced) {
        if (!lines.isEmpty())
            Q_EMIT announced(lines.join(u'\n'), {});
        return;
    }
    lines << tr("These answers have taken the place of others.");
    if (!replaced->path.isEmpty())
        lines << tr("Those are kept as %1.").arg(QDir::toNativeSeparators(replaced->path));
    const OpenedAnswers before{replaced->file, answers.grammar};
    Q_EMIT announced(lines.join(u'\n'), {{tr("Bring them back"), [this, before] { adopt(before); }}});
}

bool AnswerCommands::mayClose() {
    return store_.keepAll() ||
           confirm(tr("Some of your practice answers could not be kept, and closing loses them.\n\n"
                      "To keep them, cancel, and choose My work ▸ Save to hand in."),
                   QMessageBox::Discard);
}

} // namespace parselens
