#include "ui/window/editor/grammar_panel.h"

#include "core/text/plain_writer.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/dim_overlay.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/window/editor/find_bar.h"
#include "ui/window/editor/problem_list.h"

#include <QAction>
#include <QSplitter>

namespace parselens {

GrammarPanel::GrammarPanel(Document& document)
    : document_(document), editor_(new GrammarEditor(document)), findBar_(new FindBar(*editor_)),
      rules_(new SheetView(tr("Rules"),
                           {.wraps = true, .grid = false, .rowLines = false, .mostZoom = 1, .padding = {6, 1.5}})),
      editorCard_(new Card(tr("Grammar"), editor_)), rulesCard_(new Card(tr("Rules as read"), rules_)),
      problemsCard_(new Card(tr("Problems"))),
      splitter_(makeSplitter(Qt::Vertical, {{editorCard_, 1}, {rulesCard_, 1}})),
      problems_(new ProblemList(document)) {
    problemsCard_->addContent(problems_);
    foldProblems_ = makeButton({}, {}, ButtonLook::Link, [this] {
        problemsFolded_ = !problems_->isHidden();
        showProblems();
    });
    foldProblems_->setAccessibleName(tr("Hide or show the remarks"));
    problemsCard_->tools()->addWidget(foldProblems_);
    problemsCard_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    problemsCard_->hide();
    editorCard_->addContent(findBar_, 0);
    QVBoxLayout* column = makeColumn(this);
    column->addWidget(splitter_, 1);
    column->addWidget(problemsCard_);
    column->addStretch();
    splitter_->installEventFilter(this);
    makeCommands();
    toEditor_ = makeButton(tr("Edit"), {}, ButtonLook::Link, [this] {
        showEditor();
        editor_->setFocus();
    });
    toRules_ = makeButton(tr("Rules"), {}, ButtonLook::Link, [this] { showRulesOnly(); });
    rulesCard_->tools()->addWidget(toEditor_);
    editorCard_->tools()->addWidget(toRules_);
    showCards();

    auto* overlay = new DimOverlay(*rules_);
    connect(problems_, &ProblemList::placeChosen, editor_, &GrammarEditor::goTo);
    connect(rules_, &SheetView::picked, &document.selection(), &Selection::select);
    connect(splitter_, &QSplitter::splitterMoved, this, [this] { heightsChosen_ = true; });
    connect(&document.selection(), &Selection::changed, this,
            [this] { rules_->setSpotlight(document_.selection().spotlight()); });
    connect(&document, &Document::analysisChanged, this, &GrammarPanel::showRules);
    connect(&document, &Document::methodChanged, this, [this] {
        if (addedRuleFor(document_.method()) != addedRule_)
            showRules();
    });
    for (const auto changed : {&Document::statusChanged, &Document::methodChanged, &Document::practisingChanged})
        connect(&document, changed, this, &GrammarPanel::showProblems);
    connect(&document, &Document::readingChanged, this, [this, overlay] {
        overlay->setVisible(document_.isStale());
        if (compact_ && !document_.reading().grammar && !document_.textDocument()->isEmpty())
            showEditor();
        showProblems();
    });
}

void GrammarPanel::makeCommands() {
    const auto add = [this](const QString& text, const QKeySequence& keys, const std::function<void()>& act) {
        commands_ << new QAction(text, this);
        commands_.back()->setShortcut(keys);
        connect(commands_.back(), &QAction::triggered, this, &GrammarPanel::showEditor);
        connect(commands_.back(), &QAction::triggered, this, act);
        return commands_.back();
    };
    const auto inserting = [this](const QString& text) {
        return [this, text] {
            editor_->insertPlainText(text);
            editor_->setFocus();
        };
    };
    QAction* find = add(tr("&Find…"), QKeySequence::Find, [this] { findBar_->open(); });
    add(tr("Find &next"), Qt::Key_F3, [this] { findBar_->findNext(); });
    add(tr("Find pre&vious"), Qt::SHIFT | Qt::Key_F3, [this] { findBar_->findPrevious(); });
    editor_->addAction(add(tr("&Go to the symbol's rules"), Qt::Key_F12, [this] { editor_->goToRules(); }));
    commands_ << nullptr;
    QAction* epsilon = add(tr("Insert ε"), Qt::CTRL | Qt::Key_E, inserting(u"ε"_qs));
    QAction* arrow = add(tr("Insert →"), Qt::CTRL | Qt::Key_Period, inserting(u"→"_qs));
    // Cmd+Space is Spotlight's.
    const SystemKeys completing{.usual = Qt::CTRL | Qt::Key_Space, .onMac = Qt::ALT | Qt::Key_Escape};
    add(tr("C&omplete the symbol"), completing.here(), [this] { editor_->complete(); });
    editor_->addAction(add(tr("Toggle co&mment"), Qt::CTRL | Qt::Key_Slash, [this] { editor_->toggleComment(); }));
    QAction* tidy = add(tr("Ti&dy up"), Qt::CTRL | Qt::SHIFT | Qt::Key_F, [this] { tidyUp(); });
    editor_->addAction(tidy);

    const auto addTool = [this](QAction* action, const QIcon& picture) {
        QToolButton* button = makeButton({}, picture, ButtonLook::Flat, [action] { action->trigger(); });
        button->setAccessibleName(action->iconText());
        button->setToolTip(withKeys(action->iconText(), action->shortcut()));
        editorCard_->tools()->addWidget(button);
        return button;
    };
    addTool(arrow, icon("arrow"));
    addTool(epsilon, icon("epsilon"));
    spareTools_ = {addTool(tidy, icon("tidy")), addTool(find, icon("search"))};
}

void GrammarPanel::tidyUp() {
    const Reading reading = document_.readNow();
    if (!reading.grammar) {
        Q_EMIT declined(tr("The text can be tidied once its errors are mended."));
        return;
    }
    const WrittenGrammar& written = reading.grammar->written();
    if (isGeneratorFile(reading.notation) || hasGeneratedRules(written))
        Q_EMIT declined(tr("Tidying would lose this text's actions or EBNF operators. Export ▸ Grammar writes "
                           "a tidy plain copy."));
    else
        document_.replaceText(QString::fromStdString(writePlain(written)));
}

void GrammarPanel::showProblems() {
    const std::vector<Diagnostic> found = document_.problems();
    const std::size_t count = found.size();
    if (std::all_of(found.begin(), found.end(), [](const Diagnostic& d) { return d.severity == Severity::Note; }))
        problemsCard_->setTitle(count == 1 ? tr("1 remark") : tr("%1 remarks").arg(count));
    else
        problemsCard_->setTitle(count == 1 ? tr("1 problem") : tr("%1 problems").arg(count));
    problemsCard_->setVisible(count > 0 && !document_.textDocument()->isEmpty() && showsEditor());
    const bool hasError =
        std::any_of(found.begin(), found.end(), [](const Diagnostic& d) { return d.severity == Severity::Error; });
    problems_->setVisible(hasError || !problemsFolded_);
    foldProblems_->setVisible(!hasError);
    foldProblems_->setText(problemsFolded_ ? tr("Show") : tr("Hide"));
    Q_EMIT needChanged();
}

void GrammarPanel::setCompact(bool compact) {
    if (std::exchange(compact_, compact) != compact)
        showCards();
}

void GrammarPanel::showEditor() {
    editorChosen_ = true;
    showCards();
}

void GrammarPanel::showRulesOnly() {
    editorChosen_ = false;
    showCards();
}

void GrammarPanel::showCards() {
    editorCard_->setVisible(showsEditor());
    rulesCard_->setVisible(!compact_ || !editorChosen_);
    toEditor_->setVisible(compact_);
    toRules_->setVisible(compact_);
    for (QToolButton* tool : spareTools_)
        tool->setVisible(!compact_);
    showRules();
    showProblems();
    shareHeight();
}

int GrammarPanel::compactHeight(int side) const {
    constexpr qreal editorShare = 0.36;
    constexpr qreal withProblemsShare = 0.55;
    constexpr qreal mostRulesShare = 0.38;
    if (showsEditor())
        return qRound(side * (problemsCard_->isHidden() ? editorShare : withProblemsShare));
    return qRound(std::min(rulesHeight(), side * mostRulesShare));
}

qreal GrammarPanel::rulesHeight() const {
    constexpr qreal titleAndMargins = 46;
    return (rules_->naturalSize().height() + titleAndMargins) * zoomOf(*this);
}

void GrammarPanel::setTitle(const QString& title) {
    editorCard_->setTitle(title);
}

void GrammarPanel::showRules() {
    const AnalysisPtr& analysis = document_.analysis();
    const RuleActions actions = showsEditor() ? RuleActions::LeftOut : RuleActions::IfPlain;
    addedRule_ = addedRuleFor(document_.method());
    rules_->setSheet(analysis ? grammarSheet(analysis, addedRule_, actions) : nullptr);
    rules_->setSpotlight(document_.selection().spotlight());
    shareHeight();
    Q_EMIT needChanged();
}

// The editor has half of the side, or what its text needs, before the rules and the remarks get any.
void GrammarPanel::shareHeight() {
    if (heightsChosen_)
        return;
    constexpr qreal editorShare = 0.5;
    constexpr qreal threeRules = 118;
    const qreal wanted = rulesHeight();
    const int room = splitter_->height() - gutter;
    const qreal least = threeRules * zoomOf(*this);
    // Two of them are taken by the title.
    constexpr int spareLines = 9;
    const qreal forText = (editor_->document()->lineCount() + spareLines) * editor_->fontMetrics().lineSpacing();
    const int rules = qRound(std::max(least, std::min(wanted, room - std::min(forText, height() * editorShare))));
    splitter_->setSizes({room - rules, rules});
}

bool GrammarPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize) {
        // At once, so that the cards are seldom painted twice; and again when the text has been wrapped anew.
        shareHeight();
        QTimer::singleShot(0, this, &GrammarPanel::shareHeight);
    }
    return false;
}

} // namespace parselens
