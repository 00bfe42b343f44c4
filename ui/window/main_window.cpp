#include "ui/window/main_window.h"

#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/practice/practice_view.h"
#include "ui/views/shared/rewrite_dialog.h"
#include "ui/views/shared/view.h"
#include "ui/views/steps/build_view.h"
#include "ui/window/editor/grammar_panel.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/help_dialog.h"
#include "ui/window/lesson/lesson_side.h"
#include "ui/window/lesson_commands.h"
#include "ui/window/lesson_guide.h"
#include "ui/window/menus.h"
#include "ui/window/presenter.h"
#include "ui/window/why_panel.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QCloseEvent>
#include <QMenuBar>
#include <QMimeData>
#include <QPushButton>
#include <QScreen>
#include <QSplitter>
#include <QTabBar>
#include <QTextDocument>

namespace parselens {
namespace {

/// The size at which text has its base size.
constexpr QSize usualWindowSize(1280, 720);
constexpr int smallestTextStep = -3;
constexpr int largestTextStep = 12;

} // namespace

MainWindow::MainWindow(Preferences preferences)
    : preferences_(std::move(preferences)), document_(new Document(this)), banner_(new Banner),
      files_(new FileCommands(*document_, preferences_, *banner_, *this)),
      grammarPanel_(new GrammarPanel(*document_)), workspace_(new Workspace(*document_, preferences_)),
      exports_(new ExportCommands(*document_, *workspace_, *files_, *banner_, *this)),
      guide_(new LessonGuide(lesson(), *document_, *workspace_, this)) {
    auto* lessonSide = new LessonSide(lesson(), *grammarPanel_);
    lessonCommands_ = new LessonCommands(*this, *lessonSide, *banner_);
    presenter_ = new Presenter(*this);
    setWindowIcon(QIcon(u":/resources/parselens.svg"_qs));
    setAcceptDrops(true);
    setMinimumSize(leastSize);
    fileBar_ = makeFileBar(addMenus(*this));

    auto* side = new QWidget;
    QVBoxLayout* sideColumn = makeColumn(side);
    sideColumn->addWidget(fileBar_);
    sideColumn->addWidget(lessonSide, 1);
    side->setMinimumWidth(180);
    splitter_ = makeSplitter(Qt::Horizontal, {{side, 1}, {workspace_, 3}});
    setCentralWidget(new QWidget);
    QVBoxLayout* column = makeColumn(centralWidget(), {10, 4, 10, 10});
    banner_->floatOver(workspace_->viewArea());
    column->addWidget(splitter_, 1);

    connect(splitter_, &QSplitter::splitterMoved, this, [this](int position) {
        if (!presenting_)
            sideShare_ = double(position) / splitter_->width();
        labelFileButtons(position);
    });
    connect(workspace_, &Workspace::viewChanged, banner_, &QWidget::raise);
    connect(workspace_, &Workspace::viewChanged, banner_, &Banner::dismissPassing);
    connect(grammarPanel_, &GrammarPanel::declined, this,
            [this](const QString& reason) { banner_->announce(reason); });
    connect(&workspace_->practiceView(), &PracticeView::announced, banner_, &Banner::announce);
    connect(&workspace_->practiceView(), &PracticeView::grammarWanted, files_, &FileCommands::openText);
    connect(&workspace_->practiceView(), &PracticeView::lessonWanted, files_, [this](const QString& text) {
        files_->openShippedLesson({.fileName = tr("assignment.lesson"), .title = {}, .text = text});
    });
    connect(files_, &FileCommands::answersChosen, this, [this](const QString& path) {
        workspace_->showView(ViewKind::Practice);
        workspace_->practiceView().openAnswers(path);
    });
    connect(files_, &FileCommands::stateChanged, this, &MainWindow::showFileName);
    connect(&lesson(), &LessonDocument::changed, this, [this] {
        if (std::exchange(hasLesson_, lesson().isOpen()) == lesson().isOpen())
            return;
        if (!hasLesson_)
            grammarPanel_->showRulesOnly();
        applyScale();
    });
    connect(document_, &Document::analysisChanged, this, [this] {
        const bool hasActions =
            document_->analysis() && document_->analysis()->grammar().written().hasPlainActions();
        if (std::exchange(hasActions_, hasActions) != hasActions)
            applyScale();
    });
    restoreLayout();
}

// The widgets hold references to the document, so they go first.
MainWindow::~MainWindow() {
    delete lessonCommands_;
    delete guide_;
    delete centralWidget();
    delete files_;
}

LessonDocument& MainWindow::lesson() const {
    return files_->lesson();
}

QWidget* MainWindow::makeFileBar(QMenu* samples) {
    auto* bar = new QWidget;
    bar->setLayout(makeRow({}, 6));
    const auto add = [bar](const QString& text, const char* iconName) {
        auto* button = new QPushButton(icon(iconName), u' ' + text);
        button->setAccessibleName(text);
        button->setToolTip(text);
        button->setIconSize({18, 18});
        button->setFocusPolicy(Qt::TabFocus);
        button->setCursor(Qt::PointingHandCursor);
        bar->layout()->addWidget(button);
        return button;
    };
    add(tr("Samples"), "samples")->setMenu(samples);
    connect(add(tr("Open"), "open"), &QPushButton::clicked, files_, &FileCommands::chooseAndOpen);
    connect(add(tr("Save"), "save"), &QPushButton::clicked, files_, &FileCommands::save);
    return bar;
}

void MainWindow::restoreLayout() {
    // The title bar and the frame are not known until the window is shown.
    constexpr QSize frameAllowance(16, 48);
    const QSize room = screen()->availableSize() - frameAllowance;
    constexpr QSize laptop(1366, 768);
    resize((room * 0.9).expandedTo(laptop).boundedTo(room).expandedTo(leastSize));
    restoreGeometry(preferences_.value("geometry").toByteArray());
    // Only a presentation has a key that leaves the full screen.
    setWindowState(windowState() & ~Qt::WindowFullScreen);
    sideShare_ = std::clamp(preferences_.value("sideShare", sideShare_).toDouble(), 0.1, 0.7);
    deskTextSize_ = std::clamp(preferences_.value("textSize").toInt(), smallestTextStep, largestTextStep);
    presenter_->setScreenName(preferences_.value("presentOn").toString());
    presenter_->setHighContrast(preferences_.value("highContrast").toBool());
    presenter_->setAsksFirst(preferences_.value("askFirst", true).toBool());
    document_->setMethod(
        withKey(allMethods, preferences_.value("method").toString().toStdString()).value_or(document_->method()));
    workspace_->showView(
        withKey(allViews, preferences_.value("view").toString().toStdString()).value_or(ViewKind::Trace));
}

void MainWindow::showFileName() {
    QString name = files_->shownName();
    const bool grammarEdited = !lesson().isOnPage() && files_->storage().isModified();
    grammarPanel_->setTitle(grammarEdited ? tr("Grammar*") : tr("Grammar"));
    setWindowTitle(name.replace(u"[*]"_qs, u"[*][*]"_qs) + u"[*] – ParseLens"_qs);
    setWindowModified(grammarEdited || lesson().isModified());
}

void MainWindow::greet() {
    if (preferences_.value("view").isValid() || !banner_->isHidden())
        return;
    workspace_->whyPanel().greet(
        tr("Edit the grammar, pick a method at the top, or click anything to have it explained here."),
        {{tr("Getting started"), [this] { showHelp(*this, u"getting-started"_qs); }},
         {tr("Take a lesson"), [this] { offerLessons(); }}});
}

void MainWindow::offerLessons() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    addShippedLessons(*menu, *files_);
    menu->popup(workspace_->whyPanel().mapToGlobal(workspace_->whyPanel().rect().topRight()) -
                QPoint(menu->sizeHint().width(), menu->sizeHint().height()));
}

void MainWindow::offerRewriting(Transform transform) {
    if (document_->isPractising())
        banner_->announcePassing(
            tr("A rewriting would change the exercise's question, not your answer. Close the exercise first."));
    else
        RewriteDialog::offer(*document_, *this, transform);
}

void MainWindow::chooseTheme(ThemeKind theme) {
    applyTheme(theme);
    preferences_.setValue("theme", theme == ThemeKind::Dark ? u"dark"_qs : u"light"_qs);
}

void MainWindow::showChrome(bool shown) {
    presenting_ = !shown;
    if (presenting_)
        banner_->hide();
    menuBar()->setVisible(shown);
    workspace_->setPresenting(presenting_);
    workspace_->focusContent();
    applyScale();
    guide_->setPresenting(presenting_);
}

void MainWindow::foldSide(bool folded) {
    sideFolded_ = folded;
    if (folded)
        workspace_->focusContent();
    applyScale();
}

void MainWindow::changeTextSize(int steps) {
    int& current = presenting_ ? presentedTextSize_ : deskTextSize_;
    current = steps == 0 ? 0 : std::clamp(current + steps, smallestTextStep, largestTextStep);
    applyScale();
}

/// A large window gets larger type rather than emptier panels.
int MainWindow::fontPixels() const {
    constexpr double stepFactor = 1.1;
    // At the desk, type takes only this part of the window's growth, and the rest shows more.
    constexpr double deskGrowth = 0.43;
    constexpr double mostDeskScale = 1.5;
    const double roomy =
        std::min(width() / double(usualWindowSize.width()), height() / double(usualWindowSize.height()));
    // The back row can read type of this part of the screen's height.
    constexpr double presentedLines = 45;
    const double scale = presenting_ ? std::max(stepFactor, std::ceil(height() / presentedLines) / baseFontSize)
                                     : std::clamp(1 + (roomy - 1) * deskGrowth, 1.0, mostDeskScale);
    const int steps = presenting_ ? presentedTextSize_ : deskTextSize_;
    return qRound(baseFontSize * scale * std::pow(stepFactor, steps));
}

void MainWindow::applyScale() {
    constexpr int emsForWords = 19;
    constexpr int emsForActions = 29;
    const int pixels = fontPixels();
    if (centralWidget()->font().pixelSize() != pixels) {
        QFont font;
        font.setPixelSize(pixels);
        centralWidget()->setFont(font);
        const QSize iconSize(pixels * 9 / 7, pixels * 9 / 7);
        for (QAbstractButton* button : centralWidget()->findChildren<QAbstractButton*>())
            button->setIconSize(iconSize);
        for (QTabBar* tabs : centralWidget()->findChildren<QTabBar*>())
            tabs->setIconSize(iconSize);
    }
    const int total = width() - 20 - gutter;
    // A page's words need lines of some length.
    int leastSide = hasLesson_ ? std::min(emsForWords * pixels, total * 2 / 5) : 0;
    // So do rules with actions, unless the user has chosen the width.
    if (hasActions_ && !hasLesson_ && sideShare_ == usualSideShare)
        leastSide = std::min(emsForActions * pixels, total * 3 / 10);
    // Narrower than this, the views' controls run into each other.
    constexpr int leastWorkspace = 690;
    workspace_->setMinimumWidth(std::min({leastWorkspace, total * 2 / 3, total - leastSide}));
    const int side = std::max(leastSide, qRound(total * sideShare_));
    splitter_->widget(0)->setVisible(!presenting_ && !sideFolded_);
    splitter_->setSizes({side, total - side});
    labelFileButtons(std::min(side, total - workspace_->minimumWidth()));
}

void MainWindow::labelFileButtons(int sideWidth) {
    constexpr int emsForAllLabels = 21;
    constexpr int emsForOneLabel = 14;
    const int ems = sideWidth / fontPixels();
    for (QPushButton* button : fileBar_->findChildren<QPushButton*>()) {
        // Everyone knows the icons for Open and Save, but not the one for Samples.
        const bool fits = ems >= (button->menu() ? emsForOneLabel : emsForAllLabels);
        button->setText(fits ? u' ' + button->accessibleName() : QString());
    }
}

void MainWindow::resizeEvent(QResizeEvent* /*event*/) {
    applyScale();
}

void MainWindow::settle() {
    // Painting finds cells that need more room, and delivering one result may start the next job.
    constexpr int quietRounds = 3;
    int quiet = 0;
    while (quiet < quietRounds) {
        QApplication::processEvents(Worker::anyBusy(*this) ? QEventLoop::WaitForMoreEvents : QEventLoop::AllEvents);
        quiet = Worker::anyBusy(*this) ? 0 : quiet + 1;
    }
}

void MainWindow::customEvent(QEvent* event) {
    if (event->type() == FailureEvent::kind)
        banner_->announce(tr("Some work could not be finished: %1. Your text is unharmed.")
                              .arg(static_cast<FailureEvent*>(event)->reason));
}

void MainWindow::closeEvent(QCloseEvent* event) {
    if (!exports_->mayClose() || !workspace_->practiceView().mayClose() || !files_->mayClose()) {
        event->ignore();
        return;
    }
    if (!presenting_)
        preferences_.setValue("geometry", saveGeometry());
    preferences_.setValue("sideShare", sideShare_);
    preferences_.setValue("textSize", deskTextSize_);
    preferences_.setValue("presentOn", presenter_->screenName());
    preferences_.setValue("highContrast", presenter_->highContrast());
    preferences_.setValue("askFirst", presenter_->asksFirst());
    preferences_.setValue("method", QLatin1String(keyOf(document_->method())));
    preferences_.setValue("view", QLatin1String(keyOf(workspace_->currentKind())));
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (event->mimeData()->urls().value(0).isLocalFile())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // Later, since a prompt must not hold up the program that the file was dragged from.
    QTimer::singleShot(0, this,
                       [this, path = event->mimeData()->urls().value(0).toLocalFile()] { files_->open(path); });
}

void MainWindow::mousePressEvent(QMouseEvent* event) {
    if (event->button() == Qt::BackButton)
        document_->selection().goBack();
    else if (event->button() == Qt::ForwardButton)
        document_->selection().goForward();
}

void MainWindow::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Escape)
        document_->selection().select({});
    else
        QMainWindow::keyPressEvent(event);
}

} // namespace parselens
