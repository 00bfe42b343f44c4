#include "ui/window/lesson/lesson_side.h"

#include "ui/document/lesson_document.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/window/editor/grammar_panel.h"
#include "ui/window/lesson/page_list.h"
#include "ui/window/lesson/words_card.h"

#include <QAction>
#include <QMenu>

namespace parselens {
namespace {

/// With no text it shows only the icon.
QToolButton* buttonForAction(QAction* action, const QString& text, const QIcon& picture, ButtonLook look) {
    QToolButton* button = makeButton(text, picture, look, [action] { action->trigger(); });
    button->setAccessibleName(text.isEmpty() ? action->iconText() : text);
    button->setToolTip(withKeys(action->iconText(), action->shortcut()));
    button->setEnabled(action->isEnabled());
    QObject::connect(action, &QAction::enabledChanged, button, &QWidget::setEnabled);
    return button;
}

QWidget* makeSideNote(const QString& text, std::initializer_list<QToolButton*> buttons) {
    auto* note = new QFrame;
    note->setProperty("role", u"banner"_qs);
    auto* label = new QLabel(text);
    label->setWordWrap(true);
    label->setIndent(4);
    QHBoxLayout* row = makeRow();
    for (QToolButton* button : buttons) {
        button->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
        row->addWidget(button);
    }
    QVBoxLayout* column = makeColumn(note, {5, 4, 5, 5}, 4);
    column->addWidget(label);
    column->addLayout(row);
    return note;
}

} // namespace

LessonSide::LessonSide(LessonDocument& lesson, GrammarPanel& grammar)
    : lesson_(lesson), grammar_(grammar), pages_(new PageList(lesson)), pagesCard_(new Card({}, pages_)),
      words_(new WordsCard(lesson)) {
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(pagesCard_, 1);
    column->addWidget(words_, 1);
    // Stretched this much, the grammar takes its maximum before the others grow.
    constexpr int firstServed = 100;
    column->addWidget(&grammar, firstServed);
    connect(&lesson, &LessonDocument::changed, this, &LessonSide::refresh);
    connect(words_, &WordsCard::editingChanged, this, &LessonSide::refresh);
    connect(&grammar, &GrammarPanel::needChanged, this, &LessonSide::refresh);
}

void LessonSide::addButtons(const LessonActions& actions) {
    QHBoxLayout& tools = *pagesCard_->tools();
    tools.setSpacing(0);
    tools.setContentsMargins(0, 2, 0, 4);
    tools.addWidget(buttonForAction(actions.previous, {}, icon("left"), ButtonLook::Flat));
    tools.addWidget(buttonForAction(actions.next, tr("Next page"), {}, ButtonLook::Primary));
    tools.addStretch();
    tools.addWidget(buttonForAction(actions.edit, {}, icon("edit"), ButtonLook::Flat));
    QToolButton* more = makeButton(tr("More for this lesson"), icon("more"), ButtonLook::Flat);
    attachMenu(*more, actions.pageMenu);
    tools.addWidget(more);
    tools.addWidget(buttonForAction(actions.close, {}, icon("close"), ButtonLook::Flat));
    connect(pages_, &QWidget::customContextMenuRequested, this,
            [this, menu = actions.pageMenu](QPoint point) { menu->popup(pages_->viewport()->mapToGlobal(point)); });

    editedNote_ = makeSideNote(tr("You have edited this page's grammar."),
                               {buttonForAction(actions.putBack, tr("Put back"), {}, ButtonLook::Raised),
                                buttonForAction(actions.update, tr("Update page"), {}, ButtonLook::Raised)});
    awayNote_ = makeSideNote(tr("You are away from the lesson."),
                             {buttonForAction(actions.comeBack, tr("Back to the page"), {}, ButtonLook::Raised),
                              buttonForAction(actions.add, tr("Add this"), {}, ButtonLook::Raised)});
    auto* column = static_cast<QVBoxLayout*>(layout());
    for (QWidget* note : {editedNote_, awayNote_})
        column->insertWidget(column->indexOf(&grammar_), note);
    refresh();
}

void LessonSide::setSlideShown(bool shown) {
    slideShown_ = shown;
    refresh();
}

void LessonSide::refresh() {
    if (!editedNote_)
        return;
    const bool open = lesson_.isOpen();
    const bool onPage = lesson_.isOnPage();
    const std::size_t number = lesson_.current();
    if (!open)
        words_->stopEditing();
    pagesCard_->setVisible(open);
    words_->setVisible(onPage && (!slideShown_ || words_->isEditing()));
    editedNote_->setVisible(onPage && lesson_.hasPendingEdit(number));
    awayNote_->setVisible(open && !onPage);
    grammar_.setCompact(onPage);
    grammar_.setVisible(!onPage || !lesson_.shownGrammar(number).text.isEmpty() || grammar_.showsEditor());
    shareHeight();
}

// The grammar and the words come first, and the list gives up rows for them.
void LessonSide::shareHeight() {
    constexpr double mostListShare = 0.23;
    constexpr int leastRows = 3;
    const int grammarHeight = grammar_.compactHeight(height());
    grammar_.setMaximumHeight(lesson_.isOnPage() ? grammarHeight : QWIDGETSIZE_MAX);

    int listHeight = qRound(height() * mostListShare);
    if (!words_->isHidden() && !words_->isEditing()) {
        const int others = grammarHeight + words_->neededHeight(width()) + pagesCard_->tools()->sizeHint().height();
        listHeight = std::min(listHeight, height() - others - 3 * gutter);
    }
    const int rows = std::min(pages_->count(), std::max(leastRows, listHeight / pages_->rowHeight()));
    pages_->setMinimumHeight(rows * pages_->rowHeight());
    const bool listHasTheRest = lesson_.isOnPage() && words_->isHidden();
    pagesCard_->setMaximumHeight(listHasTheRest ? QWIDGETSIZE_MAX : pagesCard_->minimumSizeHint().height());
}

void LessonSide::resizeEvent(QResizeEvent* /*event*/) {
    shareHeight();
}

} // namespace parselens
