#include "ui/window/file_commands.h"

#include "core/base/text_file.h"
#include "core/text/plain_writer.h"
#include "core/write/yacc_writer.h"
#include "ui/document/document.h"
#include "ui/kit/widgets/banner.h"
#include "ui/window/code_page_offer.h"

#include <QFileDialog>

namespace parselens {
namespace {

bool holdsAnswers(const QString& path) {
    return path.endsWith(u".answers", Qt::CaseInsensitive);
}

} // namespace

FileCommands::FileCommands(Document& document, Preferences preferences, Banner& banner, QWidget& window)
    : QObject(&window), document_(document), preferences_(std::move(preferences)), banner_(banner), window_(window),
      ownGrammar_(document, nullptr), lesson_(document, ownGrammar_, nullptr),
      grammar_(ownGrammar_, preferences_.recoveryFolder(), banner, window,
               [this](const QString& name) {
                   return choosePathToWrite(
                       tr("Save the grammar"), name,
                       tr("Grammars (*.grammar *.txt *.ebnf *.y *.yy *.cup *.mly *.grm *.ly *.py *.g4)"));
               }),
      lessons_(lesson_, preferences_, banner, window, [this](const QString& name) {
          return choosePathToWrite(tr("Save the lesson"), name, tr("Lessons (*.lesson)"));
      }) {
    connect(&storage(), &Storage::fileChanged, this, [this] {
        preferences_.setValue("lastFile", storage().path());
        preferences_.setValue("lastText", QString());
    });
    for (Storage* each : {&storage(), &lessonStorage()}) {
        connect(each, &Storage::fileChanged, this, [this, each] { remember(each->path()); });
        connect(each, &Storage::fileChanged, this, &FileCommands::stateChanged);
    }
    for (const StoredText* text : std::initializer_list<StoredText*>{&ownGrammar_, &lesson_})
        connect(text, &StoredText::changed, this, &FileCommands::stateChanged);
}

const QString& FileCommands::shownName() {
    return lesson_.isOnPage() ? lessonStorage().name() : storage().name();
}

QStringList FileCommands::recentFiles() const {
    return preferences_.value("recentFiles").toStringList();
}

void FileCommands::remember(const QString& path) {
    constexpr qsizetype mostRecent = 10;
    banner_.hide();
    if (path.isEmpty())
        return;
    QStringList recent = recentFiles();
    recent.removeAll(path);
    recent.prepend(path);
    preferences_.setValue("recentFiles", recent.mid(0, mostRecent));
}

void FileCommands::resume() {
    const bool grammarRecovered = grammar_.recover();
    if (!grammarRecovered)
        reopenGrammar();
    if (lessons_.resume()) {
        lessons_.file().announceRecovery();
    } else if (grammarRecovered) {
        lesson_.leavePage();
        grammar_.announceRecovery();
    }
}

void FileCommands::reopenGrammar() {
    try {
        storage().open(preferences_.value("lastFile").toString());
    } catch (const FileError&) {
        resumeWithoutFile();
    }
}

void FileCommands::resumeWithoutFile() {
    if (const QString text = preferences_.value("lastText").toString(); !text.isEmpty()) {
        openText(text);
        return;
    }
    const QString lastSample = preferences_.value("lastSample").toString();
    const std::vector<SampleGroup> groups = sampleGroups();
    const Sample* chosen = &groups.front().samples.front();
    for (const SampleGroup& group : groups)
        for (const Sample& sample : group.samples)
            if (sample.fileName == lastSample)
                chosen = &sample;
    openSample(*chosen);
}

void FileCommands::offerRecovery() {
    if (!lessons_.file().offerRecovery([this] { lessons_.begin(); }))
        grammar_.offerRecovery([] {});
}

bool FileCommands::grammarIsInLesson() const {
    const QString text = withoutFinalLineEnds(ownGrammar_.text());
    const auto holds = [&](const LessonPage& page) { return page.grammar && page.grammar->text == text; };
    return std::any_of(lesson_.lesson().pages.begin(), lesson_.lesson().pages.end(), holds);
}

bool FileCommands::mayDiscard() {
    // What was typed only to be added to the lesson needs no file of its own.
    return (storage().path().isEmpty() && grammarIsInLesson()) || grammar_.mayDiscard();
}

bool FileCommands::mayClose() {
    if (!lessons_.file().mayDiscard() || !mayDiscard())
        return false;
    storage().abandon();
    lessonStorage().abandon();
    return true;
}

void FileCommands::openShippedLesson(const Sample& lesson) {
    if (lessons_.file().mayDiscard())
        lessons_.openShipped(lesson);
}

void FileCommands::createNew() {
    if (mayDiscard())
        storage().start({}, tr("untitled.grammar"));
}

void FileCommands::openText(const QString& text) {
    if (!mayDiscard())
        return;
    storage().start(text, tr("exercise.grammar"));
    preferences_.setValue("lastText", text);
}

void FileCommands::openSample(const Sample& sample) {
    if (!mayDiscard())
        return;
    storage().start(sample.text, sample.fileName);
    preferences_.setValue("lastSample", sample.fileName);
}

QString FileCommands::startFolder() {
    const QString& shown = lesson_.isOnPage() ? lessonStorage().path() : storage().path();
    const QString known = shown.isEmpty() ? recentFiles().value(0) : shown;
    return known.isEmpty() ? QDir::homePath() : QFileInfo(known).path();
}

void FileCommands::chooseAndOpen() {
    const QString path =
        QFileDialog::getOpenFileName(&window_, tr("Open a grammar or a lesson"), startFolder(),
                                     tr("Grammars, lessons and answers (*.grammar *.lesson *.answers *.txt *.bnf "
                                        "*.ebnf *.y *.yy *.ypp *.jff *.jflap "
                                        "*.cup *.mly *.grm *.ly *.py *.g4);;All files (*)"));
    if (!path.isEmpty())
        open(path);
}

void FileCommands::open(const QString& path) {
    try {
        if (holdsAnswers(path)) {
            Q_EMIT answersChosen(path);
            return;
        }
        const bool wantsLesson = isLesson(decodeText(readBytes(path)).text, path);
        if (!(wantsLesson ? lessons_.file().mayDiscard() : mayDiscard()))
            return;
        // Read again, since the question may have led to saving that very file.
        load(path);
    } catch (const FileError& error) {
        complain(tr("%1 could not be opened").arg(QFileInfo(path).fileName()), error);
    }
}

void FileCommands::load(const QString& path) {
    const QByteArray bytes = readBytes(path);
    if (holdsAnswers(path)) {
        // There must be a grammar on the screen even if the answers cannot be read.
        reopenGrammar();
        Q_EMIT answersChosen(path);
        return;
    }
    if (!isLesson(decodeText(bytes).text, path)) {
        storage().open(path, bytes);
        offerOtherCodePages(storage(), banner_);
        return;
    }
    // Closing the lesson must leave a grammar on the screen.
    if (storage().name().isEmpty())
        reopenGrammar();
    lessons_.open(path, bytes);
}

QString FileCommands::choosePathToWrite(const QString& title, const QString& name, const QString& filter) {
    QFileDialog dialog(&window_, title, QDir(startFolder()).filePath(name), filter + tr(";;All files (*)"));
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setDefaultSuffix(QFileInfo(name).suffix());
    return dialog.exec() == QDialog::Accepted ? dialog.selectedFiles().value(0) : QString();
}

bool FileCommands::save() {
    if (lesson_.isOnPage())
        return lessons_.file().save();
    if (!lesson_.isModified())
        return grammar_.save();
    return lessons_.file().save() && (!storage().isModified() || grammar_.save());
}

bool FileCommands::saveAs() {
    return lesson_.isOnPage() ? lessons_.file().saveAs() : grammar_.saveAs();
}

void FileCommands::exportGrammar(ExportFormat format) {
    const Reading reading = document_.readNow();
    if (!reading.grammar) {
        banner_.announce(tr("The grammar can be exported once its errors are mended."));
        return;
    }
    const bool yacc = format == ExportFormat::Yacc;
    const QString path = choosePathToWrite(tr("Export the grammar"),
                                           QFileInfo(shownName()).completeBaseName() +
                                               (yacc ? u"-export.y"_qs : u"-tidy.grammar"_qs),
                                           yacc ? tr("Yacc (*.y)") : tr("Grammars (*.grammar)"));
    if (path.isEmpty())
        return;
    try {
        writeBytes(path, QByteArray::fromStdString(yacc ? writeYacc(*reading.grammar)
                                                        : writePlain(reading.grammar->written())));
        const WrittenGrammar& written = reading.grammar->written();
        const bool losesActions = written.hasActions() && (yacc || !written.hasPlainActions());
        banner_.announce((losesActions ? tr("The grammar was written to %1, without its actions.")
                                       : tr("The grammar was written to %1."))
                             .arg(QDir::toNativeSeparators(path)));
    } catch (const FileError& error) {
        complain(tr("%1 was not written").arg(QFileInfo(path).fileName()), error);
    }
}

void FileCommands::complain(const QString& what, const FileError& error) {
    banner_.announce(u"%1: %2."_qs.arg(what, QString::fromUtf8(error.what())));
}

} // namespace parselens
