#include "ui/window/lesson_commands.h"

#include "ui/document/lesson_changes.h"
#include "ui/document/playback.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/views/steps/build_view.h"
#include "ui/window/editor/grammar_panel.h"
#include "ui/window/file_commands.h"
#include "ui/window/lesson/lesson_side.h"
#include "ui/window/lesson/page_list.h"
#include "ui/window/lesson/words_card.h"
#include "ui/window/lesson_guide.h"
#include "ui/window/main_window.h"
#include "ui/window/workspace.h"

#include <QMenu>

namespace parselens {

LessonCommands::LessonCommands(MainWindow& window, LessonSide& side, Banner& banner)
    : QObject(&window), window_(window), lesson_(window.lesson()), side_(side), banner_(banner) {
    makeCommands();
    enableCommands();
    connect(&window.files(), &FileCommands::stateChanged, this, &LessonCommands::enableCommands);
    connect(&lesson_, &LessonDocument::turned, &banner, &Banner::dismissPassing);
    connect(&lesson_.history(), &QUndoStack::indexChanged, &banner, &Banner::dismissPassing);
    connect(
        &window.guide(), &LessonGuide::announced, this,
        [this](const QString& text) { banner_.announcePassing(text); }, Qt::QueuedConnection);
    connect(&window.workspace(), &Workspace::viewChanged, this,
            [this] { side_.setSlideShown(window_.workspace().showsSlide()); });
    connect(&side.pages(), &PageList::dragged, this,
            [this](std::size_t to) { attempt([&] { moveCurrentPage(lesson_, to); }); });
    connect(&side.pages(), &PageList::editRequested, this, [this] { side_.words().edit(WordsCard::Field::Title); });
    connect(&side.words(), &WordsCard::retitled, this,
            [this](const QString& title) { attempt([&] { retitleCurrentPage(lesson_, title); }); });
    connect(&side.words(), &WordsCard::reworded, this,
            [this](const QString& words) { attempt([&] { rewordCurrentPage(lesson_, words); }); });
    connect(&side.words(), &WordsCard::taskChosen, &window.guide(), &LessonGuide::openTask);
    connect(&side.words(), &WordsCard::editingChanged, this, [this] {
        if (!side_.words().isEditing())
            side_.pages().setFocus();
    });
}

QAction* LessonCommands::addCommand(const QString& text, const QList<QKeySequence>& keys,
                                    const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setShortcuts(keys);
    connect(action, &QAction::triggered, this, act);
    // So that its keys work while the menu bar is hidden.
    window_.addAction(action);
    return action;
}

void LessonCommands::makeCommands() {
    const auto when = [this](const std::function<bool()>& condition, QAction* action) {
        conditions_.emplace_back(action, condition);
        return action;
    };
    // These keys mean something else in the editor and the views.
    const auto inList = [this](QAction* action) {
        window_.removeAction(action);
        action->setShortcutContext(Qt::WidgetShortcut);
        side_.pages().addAction(action);
        return action;
    };
    const auto always = [] { return true; };
    const auto onPage = [this] { return lesson_.isOnPage(); };
    const auto onNumberedPage = [this] { return lesson_.isOnPage() && lesson_.current() > 0; };
    const auto moving = [this](int by) {
        return [this, by] { attempt([&] { moveCurrentPage(lesson_, lesson_.current() + by); }); };
    };

    const SystemKeys adding{.usual = Qt::CTRL | Qt::Key_M, .onMac = Qt::CTRL | Qt::Key_D};
    add_ = addCommand(tr("A&dd this to the lesson"), {adding.here()}, [this] { addScreen(); });
    QAction* words = when(always, addCommand(tr("Add a page of w&ords"), {}, [this] { addWords(); }));
    QAction* update = when([this] { return lesson_.isOnPage() || lesson_.current() > 0; },
                           addCommand(tr("&Update the page from the screen"), {Qt::CTRL | Qt::SHIFT | Qt::Key_M},
                                      [this] { updatePage(); }));
    QAction* putBack =
        when([this] { return lesson_.isOnPage() && lesson_.hasPendingEdit(lesson_.current()); },
             addCommand(tr("Put the page's grammar &back"), {}, [this] { dropPendingEdit(lesson_); }));
    QAction* edit = when(onPage, addCommand(tr("&Edit the page's words"), {}, [this] { editPage(); }));
    QAction* rename = when(onPage, inList(addCommand(tr("&Rename the page"), {Qt::Key_F2},
                                                     [this] { Q_EMIT side_.pages().editRequested(); })));
    QAction* up =
        when([=, this] { return onPage() && lesson_.current() > 1; },
             inList(addCommand(tr("Move it up"), {Qt::CTRL | Qt::Key_Up, Qt::ALT | Qt::Key_Up}, moving(-1))));
    QAction* down =
        when([=, this] { return onNumberedPage() && lesson_.current() < lesson_.pageCount(); },
             inList(addCommand(tr("Move it down"), {Qt::CTRL | Qt::Key_Down, Qt::ALT | Qt::Key_Down}, moving(1))));
    const SystemKeys deleting{.usual = Qt::Key_Delete, .onMac = Qt::CTRL | Qt::Key_Backspace};
    QAction* remove =
        when(onNumberedPage, inList(addCommand(tr("De&lete it"), {deleting.here()}, [this] { deletePage(); })));
    const auto turning = [this](int by) {
        return [this, by] {
            // So that the arrow keys step the new page.
            window_.workspace().focusContent();
            lesson_.turnTo(lesson_.current() + by);
        };
    };
    QAction* previous = when([this] { return lesson_.current() > 0; },
                             addCommand(tr("Pre&vious page"), {Qt::CTRL | Qt::Key_PageUp}, turning(-1)));
    QAction* next = when([this] { return lesson_.current() < lesson_.pageCount(); },
                         addCommand(tr("&Next page"), {Qt::CTRL | Qt::Key_PageDown}, turning(1)));
    QAction* comeBack =
        when(always, addCommand(tr("Bac&k to the page"), {}, [this] { window_.guide().comeBack(); }));
    ownGrammar_ = when(onPage, addCommand({}, {}, [this] { lesson_.leavePage(); }));
    QAction* close = when(always, addCommand(tr("&Close the lesson"), {Qt::CTRL | Qt::Key_W},
                                             [this] { window_.files().closeLesson(); }));

    commands_ = {add_, nullptr, previous, next, comeBack, ownGrammar_, close};
    auto* pageMenu = new QMenu(&side_);
    pageMenu->addActions({add_, words});
    pageMenu->addSeparator();
    pageMenu->addActions({rename, edit, update, putBack, up, down, remove});
    pageMenu->addSeparator();
    pageMenu->addActions({ownGrammar_, close});
    side_.addButtons({.previous = previous,
                      .next = next,
                      .add = add_,
                      .update = update,
                      .putBack = putBack,
                      .comeBack = comeBack,
                      .edit = edit,
                      .close = close,
                      .pageMenu = pageMenu});
}

void LessonCommands::enableCommands() {
    for (const auto& [action, condition] : conditions_) {
        action->setVisible(lesson_.isOpen());
        action->setEnabled(lesson_.isOpen() && condition());
    }
    ownGrammar_->setText(tr("Back to %1").arg(withoutMnemonic(window_.files().storage().name())));
}

void LessonCommands::attempt(const std::function<void()>& change) {
    try {
        change();
    } catch (const LessonEditError& error) {
        banner_.announce(tr("The lesson was not changed: %1.").arg(QString::fromUtf8(error.what())));
    }
}

bool LessonCommands::screenCanBeKept() {
    const Workspace& workspace = window_.workspace();
    if (!window_.document().readNow().grammar && !(workspace.showsSlide() && window_.document().text().isEmpty()))
        banner_.announce(tr("A page needs a grammar that can be read. Mend its errors first."));
    else if (!workspace.showsSlide() && workspace.currentKind() == ViewKind::Build && !workspace.buildView().kind())
        banner_.announce(tr("A page cannot hold the scratch pad. Choose one of the constructions."));
    else
        return true;
    return false;
}

void LessonCommands::addScreen() {
    if (!screenCanBeKept())
        return;
    NewPage page = window_.guide().onScreen();
    if (window_.workspace().showsSlide() && !lesson_.hasPendingEdit(lesson_.current()))
        page.grammar.reset();
    const TracePtr trace = window_.document().playback().trace();
    const bool steered = page.scene && page.scene->view == ViewKind::Trace && trace && trace->firstSteered;
    if (!lesson_.isOnPage())
        window_.grammarPanel().showEditor();
    if (!lesson_.isOpen())
        window_.files().startLesson();
    attempt([&] {
        addPageTo(lesson_, page);
        lesson_.turnTo(lesson_.pageCount());
        window_.workspace().focusContent();
        if (steered)
            banner_.announcePassing(
                tr("The page shows the table's own parse of this input, without the choices you made."));
    });
}

void LessonCommands::addWords() {
    attempt([this] {
        addPageTo(lesson_, {.title = tr("New page")});
        lesson_.turnTo(lesson_.pageCount());
        side_.words().edit(WordsCard::Field::Title);
    });
}

void LessonCommands::updatePage() {
    if (!screenCanBeKept())
        return;
    attempt([this] {
        const GrammarSource old = lesson_.writtenGrammar(lesson_.current());
        updateCurrentPage(lesson_, window_.guide().onScreen(), window_.guide().openTaskIndex());
        if (!lesson_.isOnPage())
            lesson_.turnTo(lesson_.current());
        const QString done = tr("The page now shows what is on the screen.");
        const std::size_t others = pagesShowing(lesson_, old).size();
        if (old == lesson_.writtenGrammar(lesson_.current()) || others == 0) {
            banner_.announcePassing(done);
            return;
        }
        const QString rest = others == 1 ? tr("One other page keeps the old grammar.")
                                         : tr("%1 other pages keep the old grammar.").arg(others);
        banner_.announcePassing(done + u' ' + rest, {{tr("Change it there too"), [this, old] {
                                                          attempt([&] { shareCurrentGrammar(lesson_, old); });
                                                      }}});
    });
}

void LessonCommands::deletePage() {
    attempt([this] {
        const std::size_t number = lesson_.current();
        deleteCurrentPage(lesson_);
        banner_.announcePassing(tr("Page %1 was deleted.").arg(number),
                                {{tr("Undo"), [this] { lesson_.history().undo(); }}});
    });
}

void LessonCommands::editPage() {
    window_.foldSide(false);
    if (side_.words().isEditing())
        side_.words().stopEditing();
    else
        side_.words().edit(WordsCard::Field::Words);
}

} // namespace parselens
