#include "app/gui/window.h"

#include "app/gui/application.h"
#include "app/shared/input_text.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "ui/document/playback.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/steps/build_view.h"
#include "ui/window/desktop_requests.h"
#include "ui/window/file_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/presenter.h"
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

void openFile(MainWindow& window, const std::string& file) {
    if (file.empty()) {
        window.files().resume();
        return;
    }
    try {
        window.files().load(QString::fromStdString(file));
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

void openPage(MainWindow& window, std::size_t number) {
    LessonDocument& lesson = window.lesson();
    if (!lesson.isOpen())
        throw Failure(ExitCode::BadUsage, message("--page needs a lesson"));
    if (number > lesson.pageCount())
        throw Failure(ExitCode::BadUsage, message("the lesson has no page %1; its last is %2",
                                                  {std::to_string(number), std::to_string(lesson.pageCount())}));
    lesson.turnTo(number);
}

bool setsUpCompare(const Arguments& arguments) {
    return !arguments.part.empty() || !arguments.compared.empty();
}

bool setsUpTrace(const Arguments& arguments) {
    return !arguments.notation.empty() || arguments.traceAids() != TraceAids();
}

/// The view that the options name, or that those of them belong to which only one view has.
std::optional<ViewKind> requestedView(const Arguments& arguments) {
    if (const auto view = withKey(allViews, arguments.view))
        return view;
    if (!arguments.construction.empty())
        return ViewKind::Build;
    if (setsUpCompare(arguments))
        return ViewKind::Compare;
    return setsUpTrace(arguments) ? std::optional(ViewKind::Trace) : std::nullopt;
}

void chooseView(MainWindow& window, const Arguments& arguments, const std::optional<QString>& input) {
    Workspace& workspace = window.workspace();
    if (!arguments.methods.empty() || arguments.code)
        window.document().setMethod(arguments.code ? Method::Ll1 : arguments.method());
    if (const auto construction = withKey(allConstructions, arguments.construction))
        workspace.buildView().choose(*construction);
    if (const auto view = requestedView(arguments))
        workspace.showView(*view);
    else if (window.lesson().isOnPage())
        return;
    else if (input || arguments.step)
        workspace.showView(ViewKind::Trace);
    else if (arguments.state)
        workspace.showView(ViewKind::States);
}

/// The options that only the views themselves can take.
void stageViews(MainWindow& window, const Arguments& arguments) {
    const ComparePart part = withKey(allCompareParts, arguments.part).value_or(ComparePart::Tables);
    if (setsUpCompare(arguments))
        window.workspace()
            .view(ViewKind::Compare)
            .stage({.part = part, .step = arguments.step, .compared = arguments.compared});
    if (!setsUpTrace(arguments))
        return;
    View& trace = window.workspace().view(ViewKind::Trace);
    Scene scene;
    trace.describe(scene);
    scene.notation = arguments.traceNotation();
    scene.aids = arguments.traceAids();
    scene.step = arguments.step.value_or(scene.step.value_or(1));
    trace.stage(scene);
}

/// The options that can be applied only once the grammar has been analysed.
void pointAt(MainWindow& window, const Arguments& arguments, const std::optional<QString>& input) {
    Document& document = window.document();
    window.settle();
    if (arguments.strategy() != Strategy::Table)
        document.playback().setStrategy(arguments.strategy());
    window.settle();
    if (input) {
        document.playback().setInput(*input);
        window.settle();
    }
    Stepper& stepper = window.workspace().currentKind() == ViewKind::Build
                           ? window.workspace().buildView().stepper()
                           : document.playback();
    if (arguments.step)
        stepper.setStep(std::max<std::size_t>(*arguments.step, 1) - 1);
    stageViews(window, arguments);
    if (!arguments.state)
        return;
    const LrTable* table = document.analysis() ? document.analysis()->lrTable(document.method()) : nullptr;
    document.selection().select(stateArgument(table, document.method(), *arguments.state));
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

} // namespace

ExitCode openWindow(const std::string& program, const Arguments& arguments) {
    const bool screenshot = !arguments.screenshot.empty();
    const std::optional<QSize> size = requestedSize(arguments.size);
    const auto input =
        arguments.input || !arguments.inputFile.empty() ? std::optional(inputText(arguments)) : std::nullopt;
    const Application application(program, screenshot ? Application::Display::None : Application::Display::Needed);

    const Preferences preferences(screenshot ? QString() : Preferences::usualFolder());
    const std::string theme =
        arguments.theme.empty() ? preferences.value("theme").toString().toStdString() : arguments.theme;
    if (theme.empty())
        prepareTheme(desktopTheme());
    else
        prepareTheme(theme == "dark" ? ThemeKind::Dark : ThemeKind::Light);

    MainWindow window(preferences);
    applyTheme(currentTheme());
    DesktopRequests desktopRequests(window.files());
    window.document().buildUpTo(arguments.maxStates);
    chooseView(window, arguments, input);
    openFile(window, arguments.file);
    if (arguments.page)
        openPage(window, *arguments.page);
    if (arguments.present)
        window.presenter().start();
    else if (!screenshot && arguments.file.empty())
        window.greet();
    if (size || screenshot) {
        window.setWindowState(Qt::WindowNoState);
        window.resize(size.value_or(QSize(1280, 720)));
    }
    window.show();
    if (window.lesson().isOnPage()) {
        // The options overrule the page's own.
        window.settle();
        chooseView(window, arguments, input);
    }
    if (input || arguments.step || arguments.state || arguments.strategy() != Strategy::Table ||
        setsUpCompare(arguments) || setsUpTrace(arguments))
        pointAt(window, arguments, input);

    if (screenshot)
        saveScreenshot(window, arguments.screenshot);
    else if (window.isVisible())
        QApplication::exec();
    return ExitCode::Done;
}

} // namespace parselens
