#include "ui/views/trace/trace_view.h"

#include "core/teach/explain/narration.h"
#include "core/text/sheets/table_sheets.h"
#include "ui/document/playback.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/forest_canvas.h"
#include "ui/views/trace/code_pane.h"
#include "ui/views/trace/definition_bar.h"
#include "ui/views/trace/input_lists.h"
#include "ui/views/trace/output_pane.h"
#include "ui/views/trace/pane_area.h"
#include "ui/views/trace/stack_widget.h"
#include "ui/views/trace/step_choices.h"
#include "ui/views/trace/steps_pane.h"
#include "ui/views/trace/tape_widget.h"
#include "ui/views/trace/term_canvas.h"
#include "ui/views/trace/trace_controls.h"
#include "ui/views/trace/trace_offers.h"
#include "ui/views/trace/tree_pager.h"

#include <QEvent>
#include <QGridLayout>
#include <QTimer>

namespace parselens {
namespace {

constexpr int choicesRow = 0;
constexpr int tapeRow = 1;
constexpr int panesRow = 2;

/// The way through the automaton that the stack spells.
Picture::Staging routeAt(const Trace& trace, std::size_t step) {
    constexpr std::size_t mostMoves = 60;
    const std::vector<FrameId> stack = trace.stackAt(step, mostMoves);
    Picture::Staging staging{.current = trace.frames[stack.back()].state};
    for (std::size_t i = 1; i < stack.size(); ++i)
        staging.route.push_back({trace.frames[stack[i - 1]].state, trace.symbolOf(stack[i])});
    return staging;
}

} // namespace

TraceView::TraceView(Document& document)
    : View(document, Needs::Table), tape_(new TapeWidget), stack_(new StackWidget), forest_(new ForestCanvas),
      pager_(new TreePager(document.playback())), definition_(new DefinitionBar), terms_(new TermCanvas),
      code_(new CodePane), output_(new OutputPane), steps_(new StepsPane),
      table_(new SheetView(tr("Parse table"),
                           {.leastZoom = 0.8, .mostZoom = 1.15, .padding = {4, 1}, .mostRowStretch = 1.6})),
      automaton_(new AutomatonCanvas(document)), inputs_(new InputLists(document)),
      choices_(new StepChoices(document)), panes_(new PaneArea), problem_(new Banner), rows_(new QGridLayout) {
    body()->setSpacing(4);
    body()->addWidget(asChrome(new TraceControls(document, *this, makePanes())));
    rows_->setSpacing(4);
    rows_->addWidget(tape_, tapeRow, 0);
    rows_->addWidget(panes_, panesRow, 0);
    rows_->setRowStretch(panesRow, 1);
    body()->addLayout(rows_, 1);
    placeChoices();
    problem_->floatOver(*this);
    setFocusPolicy(Qt::StrongFocus);

    // Until the new trace has come, the panes show ids of the grammar or method before.
    const auto select = [this](const Subject& subject) {
        if (shown_)
            this->document().selection().select(subject);
    };
    for (StepWidget* widget : std::initializer_list<StepWidget*>{tape_, stack_})
        connect(widget, &StepWidget::picked, this, select);
    for (Canvas* canvas : std::initializer_list<Canvas*>{forest_, terms_, automaton_})
        connect(canvas, &Canvas::picked, this, select);
    connect(table_, &SheetView::picked, this, select);
    connect(steps_, &StepsPane::valuePicked, this, select);
    connect(definition_, &DefinitionBar::picked, this, select);
    connect(definition_, &DefinitionBar::arrowsChanged, forest_, &ForestCanvas::setArrows);
    connect(choices_, &StepChoices::used, this, qOverload<>(&QWidget::setFocus));
    connect(steps_, &StepsPane::notationChanged, this, &TraceView::arrange);
    connect(panes_, &PaneArea::arranged, this, &TraceView::fillPanes);
    Playback& playback = document.playback();
    connect(&playback, &Playback::strategyChanged, this, &TraceView::invalidate);
    connect(steps_, &StepsPane::stepPicked, &playback, &Playback::setStep);
    connect(&playback, &Playback::stepChanged, this, [this] {
        if (isCurrent() && isVisible())
            markSelection();
    });
}

// A presentation has no height to spare for a row that is nearly always empty.
void TraceView::placeChoices() {
    rows_->removeWidget(choices_);
    rows_->addWidget(choices_, isPresenting() ? panesRow : choicesRow, 0, Qt::AlignRight | Qt::AlignTop);
    choices_->raise();
}

void TraceView::rebuild() {
    shown_ = nullptr;
    inputsAreListed_ = false;
    const Strategy strategy = document().playback().strategy();
    tableAction_->setText(strategy == Strategy::Descent ? tr("Rules") : tr("Table"));
    table_->setSheet(guideSheet(document().analysis(), document().method(), strategy));
    pager_->setTrace(nullptr, nullptr);
}

void TraceView::markSelection() {
    if (!presentsAcceptance())
        panes_->showAlone(nullptr);
    const TracePtr& trace = document().playback().trace();
    if (trace && shown_ != trace)
        showTrace();
    else if (arrangedForPresenting_ != isPresenting())
        arrange();
    else
        showStep();
}

void TraceView::showTrace() {
    // Taking another action at a conflict leaves the panes where they are.
    const TracePtr& trace = document().playback().trace();
    const bool sameInput = shown_ && shownInput_ == document().playback().input();
    // So does typing another input, as far as it can.
    const bool isTyping = shown_ && !isPresenting() && !arrangedForPresenting_;
    shown_ = trace;
    shownInput_ = document().playback().input();
    // Coming back from a later input, or choosing at a conflict, is no question.
    answered_ = document().playback().step() > 0 ? std::optional(document().playback().step()) : std::nullopt;
    forest_->setTrace(document().analysis(), shown_);
    pager_->setTrace(document().analysis(), shown_);
    definition_->setTrace(document().analysis()->grammar(), *shown_);
    terms_->setTrace(*shown_);
    code_->setTrace(document().analysis(), shown_);
    output_->setTrace(shown_);
    stack_->showStep(document().analysis(), shown_, 0);
    steps_->setTrace(document().analysis(), shown_);
    if (stagedLine_ && !document().playback().isParsing())
        steps_->revealUpTo(*std::exchange(stagedLine_, std::nullopt));
    showProblems();
    if (sameInput)
        fillPanes();
    else if (isTyping)
        panes_->arrange(PaneArea::Move::OnlyIfNeeded);
    else
        arrange();
}

void TraceView::arrange() {
    if (arrangedForPresenting_ != isPresenting()) {
        arrangedForPresenting_ = isPresenting();
        steps_->setPresenting(isPresenting());
        forest_->setPresenting(isPresenting());
        placeChoices();
        showProblems();
    }
    if (isCurrent() && shown_)
        panes_->arrange();
}

void TraceView::fillPanes() {
    // The steps show the input too, so on a low screen the tape is left out.
    constexpr int heightWithTape = 620;
    if (!isCurrent() || !shown_ || !document().playback().trace())
        return;
    tape_->setVisible(!panes_->showsOneAlone() &&
                      (steps_->isHidden() || height() >= heightWithTape * zoomOf(*this)));
    if (!steps_->isHidden())
        steps_->fit();
    if (inputs_->isVisibleTo(this) && !inputsAreListed_) {
        inputsAreListed_ = true;
        inputs_->rebuild();
    }
    if (automaton_->isVisibleTo(this)) {
        const Automaton& automaton = document().analysis()->lrTable(document().method())->automaton();
        automaton_->setAutomaton(document().analysis(), document().method(), suggestedPicture(automaton).edges,
                                 Detail::Kernels);
    }
    showStep();
}

void TraceView::showProblems() {
    Playback& playback = document().playback();
    if (playback.problems().empty() || isPresenting()) {
        problem_->hide();
        return;
    }
    const Diagnostic& first = playback.problems().front();
    std::vector<Offer> offers;
    for (const Fix& fix : first.fixes)
        offers.push_back({QString::fromStdString(fix.label),
                          [&playback, fixed = applyFix(playback.input(), fix)] { playback.setInput(fixed); }});
    problem_->announce(QString::fromStdString(first.message), offers);
}

StepPart TraceView::part() const {
    const bool asks =
        isPresenting() && asksFirst_ && !steps_->showsTreeDerivation() && !document().playback().isPlaying();
    return asks && answered_ != document().playback().step() ? StepPart::Question : StepPart::Action;
}

// Not from the panes, which follow only once the parse has come.
TraceAids TraceView::aids() const {
    const AnalysisPtr& analysis = document().analysis();
    const bool hasActions = analysis && analysis->grammar().written().hasActions();
    const bool hasCode = analysis && isTopDown(document().method()) && analysis->inClass(Method::Ll1) &&
                         document().playback().strategy() == Strategy::Table;
    return {hasActions ? definition_->arrows() : Arrows::Hidden, hasCode && panes_->isWanted(code_)};
}

void TraceView::showStep() {
    // The playback forgets its trace before this view hears of another grammar, whose ids would not fit `shown_`.
    if (!shown_ || !document().playback().trace())
        return;
    const AnalysisPtr& analysis = document().analysis();
    // A derivation is of the finished tree.
    const std::size_t step = document().playback().step();
    const std::size_t treeStep = steps_->showsTreeDerivation() ? shown_->steps.size() - 1 : step;
    const Spotlight spotlight = document().selection().spotlight();
    for (StepWidget* widget : std::initializer_list<StepWidget*>{tape_, stack_}) {
        widget->showStep(analysis, shown_, step, part());
        widget->setSpotlight(spotlight);
    }
    forest_->setStep(treeStep, part());
    forest_->setWhole(treeStep + 1 == shown_->steps.size());
    forest_->setSpotlight(spotlight);
    terms_->setStep(treeStep);
    code_->showStep(step, part());
    output_->showStep(treeStep);
    steps_->showStep(step, part(), spotlight);
    table_->setSpotlight(spotlight);
    std::optional<SheetPosition> cell = table_->sheet()->locate(cellOf(analysis->grammar(), *shown_, step));
    if (cell && part() == StepPart::Question)
        cell = shown_->strategy == Strategy::Descent ? std::nullopt : std::optional(SheetPosition{cell->row, 0});
    table_->setCursorAt(cell);
    if (automaton_->isVisibleTo(this) && !isTopDown(shown_->method)) {
        automaton_->setStaging(routeAt(*shown_, step));
        automaton_->setSpotlight(spotlight);
    }
    choices_->showStep(shown_, step, part());
    Q_EMIT narrationChanged();
}

void TraceView::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TraceView::changeEvent(QEvent* event) {
    // Later, when the panes have the new font too.
    if (event->type() == QEvent::FontChange)
        QTimer::singleShot(0, this, &TraceView::arrange);
}

StyledText TraceView::narration() const {
    if (!isCurrent() || !shown_)
        return {};
    const std::size_t step = document().playback().step();
    if (steps_->showsTreeDerivation() && shown_->accepted())
        return derivationNote(*shown_,
                              steps_->notation() == TraceNotation::Leftmost ? Side::Leftmost : Side::Rightmost);
    if (part() == StepPart::Question) {
        StyledText question = questionAt(*document().analysis(), *shown_, step);
        // The class must have something to answer from.
        if (!table_->isVisibleTo(this) && shown_->strategy != Strategy::Descent)
            question.append(rowConsultedAt(*table_->sheet(), document().analysis()->grammar(), *shown_, step),
                            "\n");
        return question;
    }
    return narrate(*document().analysis(), *shown_, step);
}

QString TraceView::narrationTitle() const {
    const bool ofTree = shown_ && shown_->accepted() && steps_->showsTreeDerivation();
    return ofTree ? tr("Why") : document().playback().positionText();
}

void TraceView::stage(const Scene& scene) {
    Playback& playback = document().playback();
    steps_->setNotation(scene.notation);
    definition_->setArrows(scene.aids.arrows);
    // A page's words may speak of what was put away.
    if (isOnPage() && !isPresenting())
        panes_->reset();
    panes_->request(code_, scene.aids.code);
    stagedLine_ = steps_->showsTreeDerivation() ? std::optional(scene.stepIndex()) : std::nullopt;
    playback.setStrategy(scene.strategy);
    playback.openAt(scene.input, stagedLine_ ? 0 : scene.stepIndex());
    // So that the panes are arranged for the new notation.
    shown_ = nullptr;
}

void TraceView::describe(Scene& scene) const {
    const Playback& playback = document().playback();
    scene.input = playback.input();
    scene.strategy = playback.strategy();
    scene.notation = steps_->notation();
    scene.aids = aids();
    scene.step =
        (steps_->showsTreeDerivation() ? stagedLine_.value_or(steps_->lastRevealed()) : playback.stepToShow()) + 1;
}

bool TraceView::presentsAcceptance() const {
    return isPresenting() && !isOnPage() && shown_ && shown_ == document().playback().trace() &&
           shown_->accepted() && document().playback().step() + 1 == shown_->steps.size();
}

bool TraceView::endsWithASmallTree() const {
    return presentsAcceptance() && !panes_->showsOneAlone() && forest_->isVisibleTo(this) &&
           !forest_->fitsLegibly();
}

bool TraceView::advance(int direction) {
    Playback& playback = document().playback();
    if (playback.isParsing())
        return true;
    if (shown_ && steps_->showsTreeDerivation())
        return steps_->reveal(direction) || (!isOnPage() && skip(direction));
    if (direction < 0 && panes_->showsOneAlone()) {
        panes_->showAlone(nullptr);
        return true;
    }
    const bool hasHalves = shown_ && isPresenting() && asksFirst_;
    if (hasHalves && (part() == StepPart::Question) == (direction > 0)) {
        answered_ = direction > 0 ? std::optional(playback.step()) : std::nullopt;
        showStep();
        return true;
    }
    if (direction > 0 && endsWithASmallTree()) {
        panes_->showAlone(forest_);
        return true;
    }
    if (direction < 0 && playback.step() > 0)
        answered_ = playback.step() - 1;
    return playback.advance(direction) || (!isOnPage() && playback.turnInput(direction));
}

bool TraceView::skip(int direction) {
    Playback& playback = document().playback();
    if (playback.turnInput(direction))
        return true;
    if (direction > 0) // Nothing comes after the last parse, so the rest of it is all there is to skip.
        enter(-1);
    return false;
}

void TraceView::enter(int direction) {
    Playback& playback = document().playback();
    answered_ = direction > 0 ? std::nullopt : std::optional(playback.stepCount() - 1);
    playback.setStep(direction > 0 ? 0 : SIZE_MAX);
}

void TraceView::setAsksFirst(bool asks) {
    asksFirst_ = asks;
    if (isCurrent())
        showStep();
}

std::vector<Exportable> TraceView::exportables() const {
    if (!isCurrent() || !shown_)
        return {};
    return traceOffers(document().analysis(), shown_, steps_->notation(), aids());
}

void TraceView::copyContent() {
    steps_->copy();
}

} // namespace parselens
