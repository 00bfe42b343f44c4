#include "ui/document/storage.h"

#include "core/base/text_file.h"
#include "core/read/reading.h"
#include "core/text/plain_writer.h"
#include "ui/document/stored_text.h"

#include <QCryptographicHash>
#include <QDir>
#include <QFileInfo>

namespace parselens {
namespace {

QString digestOf(const QByteArray& bytes) {
    return QString::fromLatin1(QCryptographicHash::hash(bytes, QCryptographicHash::Sha256).toHex());
}

std::optional<QString> digestOnDisk(const QString& path) {
    try {
        return digestOf(readBytes(path));
    } catch (const FileError&) {
        return std::nullopt;
    }
}

} // namespace

Storage::Storage(StoredText& content, const QString& recoveryFolder, QObject* parent)
    : QObject(parent), content_(content) {
    if (!recoveryFolder.isEmpty())
        recovery_.emplace(recoveryFolder);
    constexpr int delayMilliseconds = 250;
    for (QTimer* timer : {&recoveryTimer_, &diskTimer_}) {
        timer->setSingleShot(true);
        timer->setInterval(delayMilliseconds);
    }
    connect(&recoveryTimer_, &QTimer::timeout, this, &Storage::keepRecoveryCopy);
    connect(&diskTimer_, &QTimer::timeout, this, &Storage::checkDisk);
    // Not restarted by each key, or steady typing would never be kept.
    connect(&content, &StoredText::changed, this, [this] {
        if (!recoveryTimer_.isActive())
            recoveryTimer_.start();
    });
    connect(&watcher_, &QFileSystemWatcher::fileChanged, &diskTimer_, qOverload<>(&QTimer::start));
    connect(&watcher_, &QFileSystemWatcher::directoryChanged, &diskTimer_, qOverload<>(&QTimer::start));
}

bool Storage::isModified() const {
    return content_.isModified();
}

bool Storage::holdsGrammar() const {
    return content_.kind() == StoredText::Kind::Grammar;
}

QString Storage::nameWithEnding(const QString& name) const {
    return name + (holdsGrammar() ? u".grammar"_qs : u".lesson"_qs);
}

bool Storage::leftItsGenerator() const {
    return fileIsGenerators_ && !isGeneratorFile(notationOf(content_.text(), path_));
}

void Storage::tie(const QString& path, const QByteArray& bytes) {
    if (const QStringList watched = watcher_.files() + watcher_.directories(); !watched.isEmpty())
        watcher_.removePaths(watched);
    path_ = path.isEmpty() ? QString() : QFileInfo(path).absoluteFilePath();
    fileIsGenerators_ = holdsGrammar() && !path.isEmpty() && isGeneratorFile(notationOf(content_.text(), path));
    known_ = digestOf(bytes);
    reported_ = known_;
    if (!path_.isEmpty()) {
        name_ = QFileInfo(path_).fileName();
        // The folder too, since editors save by replacing the file.
        watcher_.addPaths({path_, QFileInfo(path_).path()});
    }
    keepRecoveryCopy();
    Q_EMIT fileChanged();
}

void Storage::start(const QString& text, const QString& name) {
    name_ = name;
    format_ = {};
    content_.load(text, name);
    tie({}, {});
}

void Storage::open(const QString& path) {
    open(path, readBytes(path));
}

void Storage::open(const QString& path, const QByteArray& bytes) {
    const DecodedText decoded = decodeText(bytes);
    if (holdsGrammar() && notationOf(decoded.text, path) == Notation::Jflap) {
        const Reading reading = readGrammar(decoded.text, path);
        if (!reading.grammar)
            throw FileError(reading.diagnostics.front().message);
        start(QString::fromStdString(writePlain(reading.grammar->written())),
              QFileInfo(path).completeBaseName() + u".grammar"_qs);
    } else if (path == u"-") {
        start(decoded.text, nameWithEnding(tr("untitled")));
    } else {
        format_ = decoded.format;
        content_.load(decoded.text, path);
        tie(path, bytes);
    }
}

bool Storage::saveAs(const QString& path) {
    TextFormat format = format_;
    const QByteArray bytes = encodeText(content_.text(), format);
    writeBytes(path, bytes);
    content_.setModified(false);
    content_.setFileName(path);
    tie(path, bytes);
    const bool keptFormat = format == format_;
    format_ = format;
    return keptFormat;
}

void Storage::reload(std::optional<Encoding> codePage) {
    const QByteArray bytes = readBytes(path_);
    const DecodedText decoded = decodeText(bytes, codePage);
    format_ = decoded.format;
    content_.replaceText(decoded.text);
    content_.setModified(false);
    tie(path_, bytes);
}

bool Storage::differsOnDisk() const {
    // A file that cannot be read may hold anything.
    return QFileInfo(path_).isFile() && digestOnDisk(path_) != known_;
}

void Storage::checkDisk() {
    if (path_.isEmpty())
        return;
    const std::optional<QString> digest = digestOnDisk(path_);
    if (digest && !watcher_.files().contains(path_))
        watcher_.addPath(path_);
    if (digest == reported_)
        return;
    reported_ = digest;
    if (digest == known_)
        return;
    if (digest) {
        Q_EMIT changedOnDisk();
        return;
    }
    // The window now holds the only copy.
    content_.setModified(true);
    keepRecoveryCopy();
    Q_EMIT removedFromDisk();
}

void Storage::keepRecoveryCopy() {
    if (!recovery_)
        return;
    if (!isModified()) {
        recovery_->discard();
        return;
    }
    const bool failedBefore = recoveryFailing_;
    recoveryFailing_ = !recovery_->keep(
        {.text = content_.text(), .path = path_, .base = known_, .edits = content_.pendingEdits()});
    if (recoveryFailing_ && !failedBefore)
        Q_EMIT recoveryCopyFailed();
}

std::optional<Recovery::Copy> Storage::findOrphan() {
    return recovery_ ? recovery_->findOrphan() : std::nullopt;
}

void Storage::restore(const Recovery::Copy& orphan) {
    try {
        open(orphan.path);
    } catch (const FileError&) {
        start({}, orphan.path.isEmpty() ? nameWithEnding(tr("recovered")) : QFileInfo(orphan.path).fileName());
    }
    // If the file has changed since the crash, saving must still ask first.
    known_ = orphan.base;
    content_.replaceText(orphan.text);
    content_.restorePendingEdits(orphan.edits);
    keepRecoveryCopy();
    if (!recoveryFailing_)
        dropOrphan();
}

void Storage::dropOrphan() {
    if (recovery_)
        recovery_->dropOrphan();
}

void Storage::abandon() {
    recoveryTimer_.stop();
    if (recovery_)
        recovery_->discard();
}

} // namespace parselens
