#include "ui/window/open_file.h"

#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/plain_message.h"

#include <QFileInfo>

namespace parselens {
namespace {

int ask(QWidget& window, const QString& question, const QString& detail, QMessageBox::StandardButtons buttons,
        QMessageBox::StandardButton usual) {
    return PlainMessage(window, question + u"\n\n"_qs + detail, buttons, usual).exec();
}

} // namespace

OpenFile::OpenFile(StoredText& content, const QString& recoveryFolder, Banner& banner, QWidget& window,
                   PathChooser choosePath)
    : banner_(banner), window_(window), choosePath_(std::move(choosePath)), storage_(content, recoveryFolder) {
    connect(&storage_, &Storage::changedOnDisk, this, [this] {
        banner_.announce(tr("%1 was changed by another program.").arg(storage_.name()),
                         {{tr("Reload"), [this] { reload(); }}, {tr("Keep my text"), [] {}}});
    });
    connect(&storage_, &Storage::removedFromDisk, this, [this] {
        banner_.announce(tr("%1 is no longer on disk. Its text is still here.").arg(storage_.name()),
                         {{tr("Save it again"), [this] { save(); }}});
    });
    connect(&storage_, &Storage::recoveryCopyFailed, this, [this] {
        banner_.announce(
            tr("The recovery copy of your text cannot be written, so a crash would lose it. Is the disk full?"),
            {{tr("Save"), [this] { save(); }}});
    });
}

bool OpenFile::recover() {
    const auto orphan = storage_.findOrphan();
    if (orphan)
        storage_.restore(*orphan);
    return orphan.has_value();
}

void OpenFile::announceRecovery() {
    banner_.announce(
        tr("ParseLens did not close properly last time. The unsaved text of %1 is back.").arg(storage_.name()),
        {{tr("Save"), [this] { save(); }}});
}

bool OpenFile::offerRecovery(const std::function<void()>& restored) {
    const auto orphan = storage_.findOrphan();
    if (!orphan)
        return false;
    const auto restore = [this, orphan, restored] {
        if (!mayDiscard())
            return;
        storage_.restore(*orphan);
        restored();
    };
    banner_.announce(tr("ParseLens did not close properly last time, and kept some text that you had not saved."),
                     {{tr("Restore it"), restore}, {tr("Discard it"), [this] { storage_.dropOrphan(); }}});
    return true;
}

bool OpenFile::mayDiscard() {
    if (!storage_.isModified())
        return true;
    const int answer =
        ask(window_, tr("Save the changes to %1?").arg(storage_.name()), tr("They are lost if you do not."),
            QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, QMessageBox::Save);
    return answer == QMessageBox::Discard || (answer == QMessageBox::Save && save());
}

void OpenFile::reload() {
    try {
        storage_.reload();
    } catch (const FileError& error) {
        banner_.announce(tr("%1 could not be opened: %2.").arg(storage_.name(), QString::fromUtf8(error.what())));
    }
}

bool OpenFile::save() {
    if (storage_.path().isEmpty() || storage_.leftItsGenerator())
        return saveAs();
    if (storage_.differsOnDisk() &&
        ask(window_, tr("%1 was changed by another program.").arg(storage_.name()),
            tr("Saving replaces those changes with your text."), QMessageBox::Save | QMessageBox::Cancel,
            QMessageBox::Cancel) != QMessageBox::Save)
        return false;
    return saveTo(storage_.path());
}

bool OpenFile::saveAs() {
    const QString name = storage_.leftItsGenerator()
                             ? QFileInfo(storage_.name()).completeBaseName() + u".grammar"_qs
                             : storage_.name();
    const QString path = choosePath_(name);
    return !path.isEmpty() && saveTo(path);
}

bool OpenFile::saveTo(const QString& path) {
    try {
        if (prepare_)
            prepare_();
        if (!storage_.saveAs(path))
            banner_.announce(tr("%1 is now in UTF-8, because Windows-1252 cannot hold all of its characters.")
                                 .arg(storage_.name()));
        return true;
    } catch (const FileError& error) {
        banner_.announce(tr("%1 was not saved: %2. Your text is still here.")
                             .arg(QFileInfo(path).fileName(), QString::fromUtf8(error.what())),
                         {{tr("Save elsewhere…"), [this] { saveAs(); }}});
        return false;
    }
}

} // namespace parselens
