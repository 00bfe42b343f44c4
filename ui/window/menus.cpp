#include "ui/window/menus.h"

#include "core/teach/rewrite/transform.h"
#include "ui/document/lesson_changes.h"
#include "ui/document/playback.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/views/shared/view.h"
#include "ui/window/assignment_dialog.h"
#include "ui/window/editor/grammar_panel.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/help_dialog.h"
#include "ui/window/language_dialog.h"
#include "ui/window/lesson_commands.h"
#include "ui/window/main_window.h"
#include "ui/window/notation_menu.h"
#include "ui/window/presenter.h"
#include "ui/window/undo_commands.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QDir>
#include <QLineEdit>
#include <QMenuBar>
#include <QScreen>

namespace parselens {
namespace {

class MenuBuilder {
    Q_DECLARE_TR_FUNCTIONS(MenuBuilder)

public:
    explicit MenuBuilder(MainWindow& window) : window_(&window) {}

    /// Returns its menu of samples.
    QMenu* addFileMenu() {
        FileCommands* files = &window_->files();
        open(tr("&File"));
        add(tr("&New"), {QKeySequence::New}, [files, window = window_] {
            files->createNew();
            window->grammarPanel().editor().setFocus();
        });
        add(tr("&Open…"), {QKeySequence::Open}, [files] { files->chooseAndOpen(); });
        QMenu* recent = menu_->addMenu(tr("Open &recent"));
        QObject::connect(menu_, &QMenu::aboutToShow, recent, [files, recent] {
            recent->clear();
            for (const QString& path : files->recentFiles())
                recent->addAction(withoutMnemonic(QDir::toNativeSeparators(path)), files,
                                  [files, path] { files->open(path); });
            recent->setEnabled(!recent->isEmpty());
        });
        QMenu* samples = addSamples();
        menu_->addSeparator();
        add(tr("&Save"), {QKeySequence::Save}, [files] { files->save(); });
        add(tr("Save &as…"), {Qt::CTRL | Qt::SHIFT | Qt::Key_S}, [files] { files->saveAs(); });
        exports_ = menu_->addMenu(tr("&Export"));
        QObject::connect(exports_, &QMenu::aboutToShow, window_,
                         [window = window_, menu = exports_] { window->exports().fill(*menu); });
        add(tr("&Print…"), {QKeySequence::Print}, [window = window_] { window->exports().print(); });
        menu_->addSeparator();
        add(tr("&Quit"), {Qt::CTRL | Qt::Key_Q}, [window = window_] {
            window->close();
        })->setMenuRole(QAction::QuitRole);
        return samples;
    }

    void addEditMenu() {
        GrammarEditor* editor = &window_->grammarPanel().editor();
        open(tr("&Edit"));
        const auto* undoing = new UndoCommands(*editor, window_->lesson(), *window_);
        menu_->addActions(undoing->commands());
        window_->addActions(undoing->commands());
        menu_->addSeparator();
        // Each goes to the text field that has the focus, if one has.
        const auto toFocus = [](const char* slot) {
            QWidget* focus = QApplication::focusWidget();
            return (qobject_cast<QPlainTextEdit*>(focus) || qobject_cast<QLineEdit*>(focus)) &&
                   QMetaObject::invokeMethod(focus, slot);
        };
        add(tr("Cu&t"), {QKeySequence::Cut}, [toFocus] { toFocus("cut"); });
        add(tr("&Copy"), {QKeySequence::Copy}, [toFocus, window = window_] {
            if (!toFocus("copy"))
                window->workspace().currentView().copy();
        });
        add(tr("&Paste"), {QKeySequence::Paste}, [toFocus] { toFocus("paste"); });
        menu_->addSeparator();
        addGroups(window_->grammarPanel().commands());
    }

    void addRewriteMenu() {
        MainWindow* window = window_;
        open(tr("&Rewrite"));
        const auto offer = [&](Transform transform, const QString& title, const QList<QKeySequence>& keys = {}) {
            return add(title + u'…', keys, [window, transform] { window->offerRewriting(transform); });
        };
        const auto named = [](Transform transform) { return QString::fromStdString(titleOf(transform)); };
        offer(Transform::RemoveLeftRecursion, named(Transform::RemoveLeftRecursion), {Qt::CTRL | Qt::Key_R});
        offer(Transform::LeftFactor, named(Transform::LeftFactor));
        offer(Transform::ToLl1, named(Transform::ToLl1));
        QAction* markers = offer(Transform::AddMarkers, named(Transform::AddMarkers));
        // The dialog lists them all.
        offer(Transform::RemoveUseless, tr("&More rewritings"));
        QObject::connect(menu_, &QMenu::aboutToShow, window, [window, markers] {
            const AnalysisPtr& analysis = window->document().analysis();
            markers->setVisible(analysis && isOffered(Transform::AddMarkers, analysis->grammar()));
        });
        menu_->addSeparator();
        add(tr("&Compare with another grammar…"), {Qt::CTRL | Qt::Key_L}, [window] { showLanguageDialog(window); });
    }

    /// Returns the action that switches the theme.
    QAction* addViewMenu() {
        MainWindow* window = window_;
        open(tr("&View"));
        QMenu* view = menu_;
        menu_ = view->addMenu(tr("G&o to"));
        for (const ViewKind kind : allViews)
            add(Workspace::titleOf(kind), {QKeySequence(u"Ctrl+%1"_qs.arg(static_cast<int>(kind) + 1))},
                [window, kind] { window->workspace().showView(kind); });
        add(tr("&Grammar"), {Qt::CTRL | Qt::Key_G}, [window] {
            window->foldSide(false);
            window->grammarPanel().showEditor();
            window->grammarPanel().editor().setFocus();
        });
        menu_ = view->addMenu(tr("Me&thod"));
        for (const Method method : allMethods) {
            const auto digit = static_cast<Qt::Key>(Qt::Key_1 + static_cast<int>(method));
            // Option with a digit types a character, such as # or [.
            const SystemKeys keys{.usual = Qt::ALT | digit, .onMac = Qt::CTRL | Qt::ALT | digit};
            add(QLatin1String(titleOf(method)), {keys.here()},
                [window, method] { window->document().setMethod(method); });
        }
        menu_ = view;
        view->addMenu(new NotationMenu(window->document(), window));
        menu_->addSeparator();
        add(tr("&Back"), {Qt::ALT | Qt::Key_Left}, [window] { window->document().selection().goBack(); });
        add(tr("&Forward"), {Qt::ALT | Qt::Key_Right}, [window] { window->document().selection().goForward(); });
        menu_->addSeparator();
        add(tr("&Hide or show the left side"), {Qt::Key_F9},
            [window] { window->foldSide(!window->isSideFolded()); });
        add(tr("&Larger text"), {Qt::CTRL | Qt::Key_Plus, Qt::CTRL | Qt::Key_Equal},
            [window] { window->changeTextSize(1); });
        add(tr("S&maller text"), {Qt::CTRL | Qt::Key_Minus}, [window] { window->changeTextSize(-1); });
        add(tr("&Usual text size"), {Qt::CTRL | Qt::Key_0}, [window] { window->changeTextSize(0); });
        return add(tr("Light or &dark theme"), {Qt::CTRL | Qt::SHIFT | Qt::Key_D}, [window] {
            window->chooseTheme(currentTheme() == ThemeKind::Dark ? ThemeKind::Light : ThemeKind::Dark);
        });
    }

    /// Returns the action that starts and ends a presentation.
    QAction* addPresentMenu() {
        open(tr("&Lecture"));
        Presenter* presenter = &window_->presenter();
        QAction* present = add(tr("&Present this view"), {Qt::Key_F5}, [presenter] {
            if (presenter->isActive())
                presenter->stop();
            else
                presenter->start();
        });
        add(tr("Present the &whole lecture"), {Qt::SHIFT | Qt::Key_F5}, [presenter] { presenter->startLecture(); });
        QMenu* screens = menu_->addMenu(tr("&Monitor"));
        QAction* contrast = menu_->addAction(tr("&High contrast"), presenter, &Presenter::setHighContrast);
        contrast->setCheckable(true);
        QAction* asking =
            menu_->addAction(tr("&Ask before each step of a parse"), presenter, &Presenter::setAsksFirst);
        asking->setCheckable(true);
        menu_->addSeparator();
        addGroups(window_->lessonCommands().commands());
        QAction* assign = menu_->addAction(tr("Hand o&ut and mark…"), window_, [window = window_] {
            const LessonDocument& lesson = window->lesson();
            (new AssignmentDialog(textWithPendingEdits(lesson), window->files().startFolder(), *window))->open();
        });
        QObject::connect(menu_, &QMenu::aboutToShow, assign,
                         [assign, window = window_] { assign->setEnabled(window->lesson().isOpen()); });
        QObject::connect(menu_, &QMenu::aboutToShow, screens, [presenter, screens, contrast, asking] {
            asking->setChecked(presenter->asksFirst());
            contrast->setChecked(presenter->highContrast());
            screens->clear();
            const auto offer = [&](const QString& label, const QString& name) {
                QAction* action = screens->addAction(withoutMnemonic(label), presenter,
                                                     [presenter, name] { presenter->setScreenName(name); });
                action->setCheckable(true);
                action->setChecked(presenter->screenName() == name);
            };
            offer(tr("The window's monitor"), {});
            for (const QScreen* screen : QGuiApplication::screens())
                offer(u"%1 (%2×%3)"_qs.arg(screen->name(), QString::number(screen->size().width()),
                                           QString::number(screen->size().height())),
                      screen->name());
        });
        return present;
    }

    /// The menu bar of macOS shows no corner, so each button only repeats an entry of a menu.
    void addCornerButtons(QAction* theme, QAction* present) {
        auto* corner = new QWidget;
        corner->setLayout(makeRow({0, 0, 4, 0}, 0));
        corner->layout()->addWidget(
            makeButton(tr("Light or dark theme"), icon("theme"), ButtonLook::Flat, [theme] { theme->trigger(); }));
        QAction* addPage = window_->lessonCommands().addAction();
        QToolButton* addButton =
            makeButton(addPage->iconText(), icon("add-page"), ButtonLook::Flat, [addPage] { addPage->trigger(); });
        addButton->setText(tr("Add to lesson"));
        addButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        addButton->setToolTip(withKeys(tr("Add what is on the screen to the lesson"), addPage->shortcut()));
        corner->layout()->addWidget(addButton);
        // Most users never write a lesson. The first page is added from the menu.
        const LessonDocument& lesson = window_->lesson();
        QObject::connect(&lesson, &LessonDocument::changed, addButton,
                         [addButton, corner, &lesson, bar = window_->menuBar()] {
                             const bool wanted = lesson.isOpen() && !lesson.isShipped();
                             if (addButton->isHidden() != wanted)
                                 return;
                             addButton->setVisible(wanted);
                             // The bar measures its corner only when it is given one.
                             bar->setCornerWidget(corner);
                         });
        addButton->hide();
        QToolButton* exportButton = makeButton(tr("Export"), icon("export"), ButtonLook::Flat);
        exportButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        attachMenu(*exportButton, exports_);
        corner->layout()->addWidget(exportButton);
        QToolButton* presentButton =
            makeButton(tr("Present"), icon("present"), ButtonLook::Flat, [present] { present->trigger(); });
        presentButton->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
        presentButton->setToolTip(tr("The view alone, on the full screen (F5)"));
        corner->layout()->addWidget(presentButton);
        window_->menuBar()->setCornerWidget(corner);
    }

    void addHelpMenu() {
        open(tr("&Help"));
        add(tr("&Getting started"), {}, [window = window_] { showHelp(*window, u"getting-started"_qs); });
        add(tr("Grammar &notation"), {Qt::Key_F1}, [window = window_] { showHelp(*window, u"notation"_qs); });
        add(tr("&Keys and mouse"), {Qt::SHIFT | Qt::Key_F1}, [window = window_] { showHelp(*window, u"keys"_qs); });
        add(tr("Giving a &lecture"), {}, [window = window_] { showHelp(*window, u"lecture"_qs); });
        add(tr("&About ParseLens"), {}, [window = window_] {
            showAbout(*window);
        })->setMenuRole(QAction::AboutRole);
    }

private:
    static void showLanguageDialog(MainWindow* window) {
        auto* dialog = window->findChild<LanguageDialog*>();
        if (!dialog) {
            dialog = new LanguageDialog(window->document(), *window);
            QObject::connect(dialog, &LanguageDialog::traceRequested, window, [window](const QString& input) {
                window->document().playback().setInput(input);
                window->workspace().showView(ViewKind::Trace);
            });
        }
        dialog->show();
        dialog->activateWindow();
    }

    QMenu* addSamples() {
        FileCommands* files = &window_->files();
        QMenu* groups = menu_->addMenu(tr("Sa&mples"));
        addShippedLessons(*groups->addMenu(tr("Lessons")), *files);
        groups->addSeparator();
        for (const SampleGroup& group : sampleGroups()) {
            QMenu* samples = groups->addMenu(withoutMnemonic(group.title));
            for (const Sample& sample : group.samples)
                samples->addAction(withoutMnemonic(sample.title), files,
                                   [files, sample] { files->openSample(sample); });
        }
        return groups;
    }

    /// Null parts the groups.
    void addGroups(const QList<QAction*>& commands) {
        for (QAction* command : commands) {
            if (command)
                menu_->addAction(command);
            else
                menu_->addSeparator();
        }
    }

    void open(const QString& title) { menu_ = window_->menuBar()->addMenu(title); }

    QAction* add(const QString& text, const QList<QKeySequence>& keys, const std::function<void()>& act) {
        QAction* action = menu_->addAction(text, window_, act);
        action->setShortcuts(keys);
        // So that its keys work while the menu bar is hidden.
        window_->addAction(action);
        return action;
    }

    MainWindow* window_;
    QMenu* menu_ = nullptr;
    QMenu* exports_ = nullptr;
};

} // namespace

void addShippedLessons(QMenu& menu, FileCommands& files) {
    int number = 0;
    for (const Sample& lesson : shippedLessons())
        menu.addAction(u"&%1  %2"_qs.arg(QString::number(++number), withoutMnemonic(lesson.title)), &files,
                       [&files, lesson] { files.openShippedLesson(lesson); });
}

QMenu* addMenus(MainWindow& window) {
    MenuBuilder builder(window);
    QMenu* samples = builder.addFileMenu();
    builder.addEditMenu();
    builder.addRewriteMenu();
    QAction* theme = builder.addViewMenu();
    QAction* present = builder.addPresentMenu();
    builder.addCornerButtons(theme, present);
    builder.addHelpMenu();
    return samples;
}

} // namespace parselens
