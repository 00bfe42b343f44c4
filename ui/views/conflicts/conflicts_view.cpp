#include "ui/views/conflicts/conflicts_view.h"

#include "core/teach/conflicts/wording.h"
#include "core/text/reports/verdict.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/text/sheets/table_sheets.h"
#include "core/theory/analysis/conflict_cells.h"
#include "core/write/text_writer.h"
#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/conflicts/conflict_detail.h"
#include "ui/views/shared/notice.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMenu>
#include <QStackedWidget>

namespace parselens {

/// A few cells show what a cause is like; a clicker should not have to pass hundreds.
constexpr std::ptrdiff_t mostWalkedCells = 6;

ConflictsView::ConflictsView(Document& document)
    : View(document, Needs::Table), worker_(new Worker(this)), pages_(new QStackedWidget),
      notice_(new Notice(document)),
      list_(new SheetView(tr("Conflicts"), {.wraps = true, .grid = false, .mostZoom = 1, .padding = {3, 2}})),
      listCard_(new Card(tr("Causes"), list_)), detail_(new ConflictDetail(document, listCard_)),
      cells_(makeButton({}, {}, ButtonLook::Flat, [this] { offerCells(); })), cellTools_(new QWidget) {
    cells_->setAccessibleName(tr("Cells with this cause"));
    cells_->setToolTip(cells_->accessibleName());
    cellTools_->setLayout(makeRow({}, 0));
    cellTools_->layout()->addWidget(
        makeButton(tr("Previous conflict (Shift+F8)"), icon("left"), ButtonLook::Flat, [this] { stepCell(-1); }));
    cellTools_->layout()->addWidget(cells_);
    cellTools_->layout()->addWidget(
        makeButton(tr("Next conflict (F8)"), icon("right"), ButtonLook::Flat, [this] { stepCell(1); }));
    detail_->tools()->addWidget(cellTools_);
    addAction({}, Qt::SHIFT | Qt::Key_F8, this, [this] { stepCell(-1); });
    addAction({}, Qt::Key_F8, this, [this] { stepCell(1); });
    list_->ignoreSelection();
    listCard_->setMinimumWidth(140);
    pages_->addWidget(notice_);
    pages_->addWidget(detail_);
    body()->addWidget(pages_);

    connect(worker_, &Worker::failed, this, &ConflictsView::showUnfinished);
    connect(list_, &SheetView::picked, &document.selection(), &Selection::select);
    connect(detail_, &ConflictDetail::replayRequested, this, [this](const Example& example) {
        this->document().playback().replay(example);
        Q_EMIT viewRequested(ViewKind::Trace);
    });
    for (const auto changed : {&Document::analysisChanged, &Document::methodChanged})
        connect(&document, changed, this, [this] {
            if (!isCurrent())
                worker_->cancel();
        });
}

void ConflictsView::rebuild() {
    constexpr std::size_t mostSettled = 200;
    survey_ = nullptr;
    open_.reset();
    detail_->cancel();
    list_->setSheet(nullptr);
    if (document().analysis()->inClass(document().method())) {
        worker_->cancel();
        showClean();
        return;
    }
    worker_->run(
        [analysis = document().analysis(), method = document().method(),
         maxStates = document().maxStates()](Limits limits) {
            limits.maxStates = maxStates;
            ConflictExplainer explainer(*analysis, method, limits);
            return std::make_shared<const ConflictSurvey>(surveyConflicts(explainer, {.mostSettled = mostSettled}));
        },
        [this](std::shared_ptr<const ConflictSurvey> survey) {
            survey_ = std::move(survey);
            pages_->setCurrentWidget(detail_);
            fillList();
            if (hasFocus() && list_->isVisible())
                list_->setFocus();
            markSelection();
        });
    // A quick search should not flash a notice.
    constexpr int noticeDelayMs = 150;
    QTimer::singleShot(pages_->currentWidget() == notice_ ? 0 : noticeDelayMs, this, &ConflictsView::showSearching);
}

void ConflictsView::showSearching() {
    if (!worker_->isBusy() || !isCurrent())
        return;
    pages_->setCurrentWidget(notice_);
    const std::size_t total =
        std::min(ConflictCells(*document().analysis(), document().method()).size(), SurveyOptions().mostConflicts);
    const auto cancel = [this] {
        worker_->cancel();
        showUnfinished();
    };
    notice_->showProgress(
        tr("Finding the causes"), [this] { return worker_->done(); }, total, tr("%1 cells so far"), cancel);
}

void ConflictsView::showUnfinished() {
    notice_->display(tr("The search was not finished"), {}, {{tr("Search again"), [this] { invalidate(); }}});
    pages_->setCurrentWidget(notice_);
}

void ConflictsView::showClean() {
    staged_.reset();
    std::vector<Offer> offers;
    for (auto method = allMethods.rbegin(); method != allMethods.rend(); ++method)
        if (document().analysis()->has(*method) && !document().analysis()->inClass(*method))
            offers.push_back({tr("See why %1 fails").arg(QLatin1String(titleOf(*method))),
                              [this, other = *method] { document().setMethod(other); }});
    notice_->display(
        tr("%1 has no conflicts here").arg(QLatin1String(titleOf(document().method()))),
        offers.empty()
            ? tr("Nor has any other method. The samples under “Ambiguity and precedence” have some to look at.")
            : tr("Every cell of its table holds at most one action, so the grammar is not ambiguous."),
        offers);
    pages_->setCurrentWidget(notice_);
}

void ConflictsView::markSelection() {
    if (!survey_)
        return;
    if (const std::optional<Scene> scene = std::exchange(staged_, std::nullopt))
        openScene(*scene);
    const std::vector<Conflict>& conflicts = survey_->conflicts;
    const auto selected = std::find_if(conflicts.begin(), conflicts.end(), [&](const Conflict& c) {
        return c.cell == document().selection().subject();
    });
    if (selected != conflicts.end())
        open(static_cast<std::size_t>(selected - conflicts.begin()));
    else
        open(open_.value_or(survey_->problems.front().members.front()));
}

void ConflictsView::open(std::size_t conflict) {
    if (open_ == conflict)
        return;
    open_ = conflict;
    const std::vector<std::size_t>& members = openProblem().members;
    list_->setCursorAt(SheetPosition{static_cast<std::size_t>(&openProblem() - survey_->problems.data()), 0});
    cells_->setText(tr("%L1 of %L2").arg(placeInProblem() + 1).arg(members.size()));
    cellTools_->setVisible(members.size() > 1);
    detail_->showConflict(survey_, conflict);
}

const Problem& ConflictsView::openProblem() const {
    return *std::find_if(survey_->problems.begin(), survey_->problems.end(), [&](const Problem& problem) {
        return std::binary_search(problem.members.begin(), problem.members.end(), *open_);
    });
}

std::ptrdiff_t ConflictsView::placeInProblem() const {
    const std::vector<std::size_t>& members = openProblem().members;
    return std::find(members.begin(), members.end(), *open_) - members.begin();
}

void ConflictsView::selectConflict(std::size_t conflict) {
    document().selection().select(survey_->conflicts[conflict].cell);
}

void ConflictsView::stepCell(int direction) {
    if (!open_ || !isCurrent())
        return;
    std::vector<std::size_t> byCause;
    for (const Problem& problem : survey_->problems)
        byCause.insert(byCause.end(), problem.members.begin(), problem.members.end());
    const std::ptrdiff_t place = std::ranges::find(byCause, *open_) - byCause.begin();
    const std::ptrdiff_t next = (place + direction + std::ssize(byCause)) % std::ssize(byCause);
    selectConflict(byCause[static_cast<std::size_t>(next)]);
}

void ConflictsView::offerCells() {
    constexpr std::size_t mostOffered = 100;
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const std::vector<std::size_t>& members = openProblem().members;
    for (const std::size_t member : std::span(members).first(std::min(mostOffered, members.size()))) {
        const Conflict& conflict = survey_->conflicts[member];
        menu->addAction(withoutMnemonic(QString::fromStdString(placeOf(*survey_, conflict).plain())), this,
                        [this, cell = conflict.cell] { document().selection().select(cell); });
    }
    menu->popup(cells_->mapToGlobal(cells_->rect().bottomLeft()));
}

void ConflictsView::fillList() {
    auto sheet = std::make_shared<StoredSheet>(std::vector<SheetColumn>{{}, {.align = Align::Left}});
    for (const Problem& problem : survey_->problems) {
        const Subject first = survey_->conflicts[problem.members.front()].cell;
        sheet->addRow({{{}, first, problem.kind}, {titleOf(*survey_, problem).linkedTo({}), first}});
    }
    list_->setSheet(sheet);

    const LrTable* table = survey_->analysis->lrTable(survey_->method);
    const std::size_t cells =
        ConflictCells(*survey_->analysis, survey_->method).size() + (table ? table->settled().size() : 0);
    const bool isPartial = cells > survey_->conflicts.size();
    listCard_->setTitle(isPartial ? tr("%L1 of %L2 cells").arg(survey_->conflicts.size()).arg(cells)
                                  : tr("%L1 causes").arg(survey_->problems.size()));
    // Of a single cause, the heading says the same.
    listCard_->setVisible(isPartial || survey_->problems.size() > 1);
}

std::vector<std::size_t> ConflictsView::walk() const {
    std::vector<std::size_t> conflicts;
    for (const Problem& problem : survey_->problems)
        std::copy_n(problem.members.begin(), std::min(mostWalkedCells, std::ssize(problem.members)),
                    std::back_inserter(conflicts));
    return conflicts;
}

void ConflictsView::stage(const Scene& scene) {
    if (isCurrent() && !survey_ && !worker_->isBusy())
        return;
    staged_ = scene;
    if (isCurrent())
        markSelection();
}

// A scene's state has been selected by now.
void ConflictsView::openScene(const Scene& scene) {
    const std::vector<std::size_t> conflicts = walk();
    const std::optional<StateId> state = marksOf(document().selection().subject()).state;
    const auto inState = std::find_if(conflicts.begin(), conflicts.end(), [&](std::size_t conflict) {
        return state && marksOf(survey_->conflicts[conflict].cell).state == state;
    });
    if (inState != conflicts.end() && !scene.step)
        selectConflict(*inState);
    else if (scene.stepIndex() > 0)
        selectConflict(conflicts[std::min(scene.stepIndex(), conflicts.size() - 1)]);
    else
        open(conflicts.front());
}

void ConflictsView::describe(Scene& scene) const {
    scene.state.reset();
    if (staged_) {
        scene.state = staged_->state;
        scene.step = staged_->step;
    } else if (survey_ && open_) {
        const std::vector<std::size_t> conflicts = walk();
        if (const auto found = std::find(conflicts.begin(), conflicts.end(), *open_); found != conflicts.end())
            scene.step = found - conflicts.begin() + 1;
    }
}

bool ConflictsView::advance(int direction) {
    if (!open_ || !isCurrent())
        return worker_->isBusy();
    const std::ptrdiff_t cell = placeInProblem() + direction;
    if (cell >= 0 && cell < std::min(mostWalkedCells, std::ssize(openProblem().members))) {
        stepCell(direction);
        return true;
    }
    const auto next = &openProblem() - survey_->problems.data() + direction;
    if (next < 0 || next >= std::ssize(survey_->problems))
        return false;
    selectConflict(survey_->problems[static_cast<std::size_t>(next)].members.front());
    return true;
}

std::vector<Exportable> ConflictsView::exportables() const {
    if (!isCurrent() || !survey_)
        return {};
    const auto all = [survey = survey_](const Limits& limits) {
        ConflictExplainer explainer(*survey->analysis, survey->method, limits);
        return conflictReport(explainer, *survey);
    };
    return {Exportable::illustrated(tr("This conflict"),
                                    [report = detail_->report()](const Limits& /*limits*/) { return report; }),
            Exportable::document(tr("All causes"), all)};
}

void ConflictsView::copyContent() {
    QGuiApplication::clipboard()->setText(QString::fromStdString(writeText(detail_->report())));
}

} // namespace parselens
