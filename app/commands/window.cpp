#include "app/command.h"
#include "core/base/message.h"
#include "core/describe/speller.h"
#include "ui/document/playback.h"
#include "ui/theme/theme.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QBuffer>
#include <QFileInfo>
#include <QRegularExpression>

namespace parselens {
namespace {

std::optional<QSize> requestedSize(const std::string& text) {
    if (text.empty())
        return std::nullopt;
    const auto match = QRegularExpression(uR"(\A(\d{3,4})[xX](\d{3,4})\z)"_qs).match(QString::fromStdString(text));
    const QSize size(match.captured(1).toInt(), match.captured(2).toInt());
    if (size.expandedTo(MainWindow::leastSize) != size)
        throw Failure(ExitCode::BadUsage,
                      message("--size needs a width and a height from %1x%2 to 9999x9999, not \"%3\"",
                              {std::to_string(MainWindow::leastSize.width()),
                               std::to_string(MainWindow::leastSize.height()), text}));
    return size;
}

void choosePlatform(bool screenshot) {
    if (!qEnvironmentVariableIsEmpty("QT_QPA_PLATFORM"))
        return;
    if (screenshot) {
        qputenv("QT_QPA_PLATFORM", "offscreen");
        return;
    }
#if defined(Q_OS_UNIX) && !defined(Q_OS_MACOS)
    if (qEnvironmentVariableIsEmpty("DISPLAY") && qEnvironmentVariableIsEmpty("WAYLAND_DISPLAY"))
        throw Failure(
            ExitCode::BadUsage,
            message("there is no display for the window; the commands and --screenshot need none (see --help)"));
#endif
}

/// Qt's remarks on the desktop and on the offscreen platform are nothing that a user can act on.
void filterQtMessages(QtMsgType type, const QMessageLogContext& /*context*/, const QString& text) {
    if (type != QtWarningMsg ||
        !(text.contains(u"XDG_RUNTIME_DIR") || text.startsWith(u"This plugin does not support")))
        std::fprintf(stderr, "%s\n", qUtf8Printable(text));
}

void openFile(MainWindow& window, const std::string& file) {
    if (file.empty()) {
        window.files().resume();
        return;
    }
    try {
        window.files().storage().open(QString::fromStdString(file));
    } catch (const FileError& error) {
        const bool mayBeCommand =
            file.find_first_of("./") == std::string::npos && !QFileInfo::exists(QString::fromStdString(file));
        throw Failure(
            ExitCode::BadUsage,
            file + ": " +
                (mayBeCommand ? message("there is no such file or command; see parselens --help") : error.what()));
    }
    window.files().offerRecovery();
}

/// The options that can be applied only once the grammar has been analysed.
void pointAt(MainWindow& window, const Arguments& arguments) {
    Document& document = window.document();
    window.settle();
    if (arguments.input) {
        document.playback().setInput(QString::fromStdString(*arguments.input));
        window.settle();
    }
    if (arguments.step)
        document.playback().setStep(std::max<std::size_t>(*arguments.step, 1) - 1);
    if (!arguments.state)
        return;
    const LrTable* table = document.analysis() ? document.analysis()->lrTable(document.method()) : nullptr;
    const std::size_t index =
        table ? *arguments.state - Speller(table->grammar()).stateNumber(Automaton::startState) : 0;
    if (!table || index >= table->automaton().size())
        throw Failure(ExitCode::BadUsage, message("%1 has no state %2 for this grammar",
                                                  {titleOf(document.method()), std::to_string(*arguments.state)}));
    document.select(idAt<StateId>(index));
}

void saveScreenshot(MainWindow& window, const std::string& path) {
    window.settle();
    QBuffer png;
    window.grab().save(&png, "PNG");
    try {
        writeBytes(QString::fromStdString(path), png.data());
    } catch (const FileError& error) {
        throw Failure(ExitCode::BadUsage, path + ": " + error.what());
    }
}

ExitCode runWindow(const Arguments& arguments) {
    const bool screenshot = !arguments.screenshot.empty();
    const std::optional<QSize> size = requestedSize(arguments.size);
    choosePlatform(screenshot);
    qInstallMessageHandler(filterQtMessages);
    // Our options are not Qt's, so it is given none.
    int count = 1;
    std::string name = arguments.program;
    std::array<char*, 2> words{name.data(), nullptr};
    const QApplication application(count, words.data());
    QApplication::setApplicationName(u"ParseLens"_qs);
    QApplication::setApplicationVersion(QLatin1String(PARSELENS_VERSION));
    QApplication::setEffectEnabled(Qt::UI_General, !screenshot);

    const Preferences preferences(screenshot ? QString() : Preferences::usualFolder());
    const std::string theme =
        arguments.theme.empty() ? preferences.value("theme").toString().toStdString() : arguments.theme;
    applyTheme(theme.empty() ? desktopTheme() : theme == "dark" ? ThemeKind::Dark : ThemeKind::Light);

    MainWindow window(preferences);
    window.document().buildUpTo(arguments.maxStates);
    if (!arguments.methods.empty())
        window.document().setMethod(arguments.method());
    if (const auto view = viewWithKey(arguments.view))
        window.workspace().showView(*view);
    else if (arguments.input || arguments.step)
        window.workspace().showView(ViewKind::Trace);
    else if (arguments.state)
        window.workspace().showView(ViewKind::States);
    openFile(window, arguments.file);
    if (arguments.present)
        window.setPresenting(true);
    if (size || screenshot) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(size.value_or(QSize(1280, 720)));
    }
    window.show();
    if (arguments.input || arguments.step || arguments.state)
        pointAt(window, arguments);

    if (screenshot)
        saveScreenshot(window, arguments.screenshot);
    else if (window.isVisible())
        QApplication::exec();
    return ExitCode::Done;
}

} // namespace

Command windowCommand() {
    return {"",
            "ParseLens: a workbench for learning and teaching parsing. Without a command, it opens the window.",
            "parselens sums.grammar --view trace -m slr --input 'id + id'",
            {Option::OneMethod, Option::Window},
            {},
            runWindow};
}

} // namespace parselens
