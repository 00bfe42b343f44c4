#include "app/start/hand_over.h"

#include "core/base/message.h"

#include <QCoreApplication>
#include <QDir>
#include <QProcess>
#include <QStandardPaths>

#include <array>
#include <span>

#ifndef _WIN32
#include <unistd.h>
#endif

namespace parselens {
namespace {

/// Beside this program, or else among the private programs of a Linux system.
QString findGui(std::string program) {
    int count = 1;
    std::array<char*, 2> words{program.data(), nullptr};
    const QCoreApplication application(count, words.data());
    const QDir here(QCoreApplication::applicationDirPath());
    QString found = QStandardPaths::findExecutable(
        u"parselens-gui"_qs, {here.path(), here.filePath(QLatin1String(PARSELENS_GUI_FOLDER))});
    if (found.isEmpty())
        throw Failure(ExitCode::BadUsage,
                      message("the window and the pictures need the program parselens-gui, which is "
                              "missing; put it in %1 or install ParseLens again",
                              {here.path().toStdString()}));
    return found;
}

} // namespace

ExitCode handOverToGui(const std::vector<std::string>& words) {
    const QString gui = findGui(words.front());
#ifndef _WIN32
    std::vector<std::string> copies = words;
    copies.front() = QFile::encodeName(gui).toStdString();
    std::vector<char*> pointers;
    pointers.reserve(copies.size() + 1);
    for (std::string& word : copies)
        pointers.push_back(word.data());
    pointers.push_back(nullptr);
    execv(pointers.front(), pointers.data());
#else
    // Windows cannot replace a process, so this one waits. The child joins its console, and Ctrl+C ends both.
    QStringList arguments;
    for (const std::string& word : std::span(words).subspan(1))
        arguments.append(QString::fromStdString(word));
    QProcess child;
    child.setProcessChannelMode(QProcess::ForwardedChannels);
    child.setInputChannelMode(QProcess::ForwardedInputChannel);
    child.start(gui, arguments);
    if (child.waitForFinished(-1))
        return static_cast<ExitCode>(child.exitCode());
#endif
    throw Failure(ExitCode::BadUsage, message("%1 could not be started", {gui.toStdString()}));
}

} // namespace parselens
