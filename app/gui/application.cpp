#include "app/gui/application.h"

#include "app/shared/arguments.h"
#include "core/base/message.h"

#include <QDir>
#include <QFontDatabase>
#include <QThreadPool>

#include <cstdio>
#include <cstdlib>

namespace parselens {
namespace {

/// Qt's remarks on the desktop and on the offscreen platform are nothing that a user can act on.
void filterQtMessages(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type != QtWarningMsg ||
        !(text.contains(u"XDG_RUNTIME_DIR") || text.startsWith(u"This plugin does not support")))
        std::fprintf(stderr, "%s\n", qUtf8Printable(text));
}

/// Returns the number of arguments for Qt: our options are not its own, so it gets only the program's name.
int preparePlatform(Application::Display display) {
    qInstallMessageHandler(filterQtMessages);
    // On Windows the offscreen platform finds no fonts, and the usual one is always at hand.
    if (display == Application::Display::None && QSysInfo::kernelType() != u"winnt")
        qputenv("QT_QPA_PLATFORM", "offscreen");
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    if (qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM") && qEnvironmentVariableIsEmpty("DISPLAY") &&
        qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        throw Failure(
            ExitCode::BadUsage,
            message("there is no display for the window; the commands and --screenshot need none (see --help)"));
#endif
    // X11 desktops find the icon and the entry by this name, which would otherwise be the executable's.
    if (qEnvironmentVariableIsEmpty("RESOURCE_NAME"))
        qputenv("RESOURCE_NAME", "parselens");
    return 1;
}

/// A package that cannot count on the system's fonts brings its own.
void addBundledFonts() {
    const QDir folder(QDir(QApplication::applicationDirPath()).filePath(QLatin1String(PARSELENS_FONT_FOLDER)));
    for (const QFileInfo& font : folder.entryInfoList({u"*.otf"_qs, u"*.ttf"_qs}, QDir::Files))
        QFontDatabase::addApplicationFont(font.filePath());
}

} // namespace

Application::Application(std::string program, Display display)
    : program_(std::move(program)), words_{program_.data(), nullptr}, count_(preparePlatform(display)),
      application_(count_, words_.data()) {
    QApplication::setApplicationName(u"ParseLens"_qs);
    QApplication::setDesktopFileName(u"parselens"_qs);
    QApplication::setApplicationVersion(QLatin1String(PARSELENS_VERSION));
    QApplication::setEffectEnabled(Qt::UI_General, display == Display::Needed);
    addBundledFonts();
}

// Qt would wait for every cancelled job, and one that is writing a huge export may not notice for a minute.
// Nothing is lost with them: files are written on this thread.
Application::~Application() {
    constexpr int graceMilliseconds = 500;
    if (!QThreadPool::globalInstance()->waitForDone(graceMilliseconds) && std::uncaught_exceptions() == 0)
        std::_Exit(EXIT_SUCCESS);
}

} // namespace parselens
