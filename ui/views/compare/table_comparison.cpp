#include "ui/views/compare/table_comparison.h"

#include "core/base/message.h"
#include "core/text/reports/verdict.h"
#include "core/write/clipboard_writer.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/legend.h"
#include "ui/views/compare/method_toggles.h"
#include "ui/views/shared/view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>

namespace parselens {
namespace {

/// The width of a card that its contents cannot use.
constexpr int comparedCardChrome = 18;
/// For tables that must scroll at any zoom.
constexpr qreal scrollingZoom = 0.9;

constexpr SheetStyle comparedStyle{.padding = {5, 1.5}};

Role verdictRoleFor(Standing standing) {
    switch (standing) {
    case Standing::InClass: return Role::Accept;
    case Standing::Settled: return Role::Reduce;
    case Standing::Conflicts: break;
    }
    return Role::Error;
}

StyledText headingOf(const Analysis& analysis, Method method) {
    const Role role = verdictRoleFor(standingOf(analysis, method));
    return StyledText(titleOf(method), Role::Strong).append({briefVerdictOf(analysis, method), role}, "   ");
}

std::vector<Legend::Entry> legendOfComparison(const Grammar& grammar) {
    std::vector<Legend::Entry> entries{
        {{message("a reduction that the next method drops"), Role::Muted}, &Palette::surplus},
        {StyledText("r2", Role::Struck).append({message("dropped by this method"), Role::Muted}),
         &Palette::settled}};
    if (!grammar.written().precedence.empty())
        entries.push_back(Legend::entryFor(CellMark::Settled));
    return entries;
}

} // namespace

TableComparison::TableComparison(Document& document)
    : ComparePage(document), worker_(new Worker(this)), tools_(new QWidget), tables_(makeRow({}, 6)),
      methods_(new MethodToggles(lrMethods)),
      differingOnly_(makeButton(tr("Differences only"), {}, ButtonLook::Toggle, [this] { takeChoice(); })),
      withGoto_(makeButton(u"GOTO"_qs, {}, ButtonLook::Toggle,
                           [this] {
                               gotoChosen_ = true;
                               rebuild();
                           })),
      legend_(new Legend) {
    differingOnly_->setToolTip(tr("Show only the rows and columns in which the tables differ"));
    withGoto_->setToolTip(tr("Show the GOTO columns too; they differ in nothing but numbering"));

    connect(methods_, &MethodToggles::changed, this, &TableComparison::takeChoice);
    for (const Method method : lrMethods) {
        panes_.push_back(makePane(method));
        tables_->addWidget(panes_.back().card);
    }
    QHBoxLayout* tools = makeRow({}, 3);
    tools->addWidget(methods_);
    tools->addSpacing(gutter);
    tools->addWidget(differingOnly_);
    tools->addWidget(withGoto_);
    tools->addStretch();
    tools_->setLayout(tools);
    QVBoxLayout* column = makeColumn(this, {}, 3);
    column->addLayout(tables_, 1);
    column->addWidget(legend_);
    scrollTogether();
}

void TableComparison::scrollTogether() {
    for (const Pane& leader : panes_) {
        for (const Pane& follower : panes_) {
            if (&leader == &follower)
                continue;
            connect(leader.sheet->verticalScrollBar(), &QScrollBar::valueChanged, follower.sheet,
                    [leader, follower](int value) {
                        if (leader.sheet->sheet())
                            follower.sheet->verticalScrollBar()->setValue(value);
                    });
            connect(leader.sheet, &SheetView::scrolledSideways, follower.sheet, &SheetView::scrollToColumn);
        }
    }
}

TableComparison::Pane TableComparison::makePane(Method method) {
    const QLatin1String title(titleOf(method));
    const Pane pane{.method = method,
                    .card = new Card,
                    .heading = new StyledLabel,
                    .summary = new StyledLabel,
                    .sheet = new SheetView(tr("%1 table").arg(title), comparedStyle)};

    connect(pane.sheet, &SheetView::picked, this,
            [this, method](const Subject& subject) { document().selection().selectUnder(method, subject); });
    pane.summary->setScale(0.87);
    pane.card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QWidget;
    QVBoxLayout* column = makeColumn(top, {5, 3, 3, 4}, 0);
    column->addWidget(pane.heading);
    column->addWidget(pane.summary);
    pane.card->addContent(top, 0);
    pane.card->addContent(pane.sheet);
    return pane;
}

std::vector<const TableComparison::Pane*> TableComparison::shownPanes() const {
    if (!comparison_)
        return {};
    const std::vector<Method>& compared = comparison_->methods();
    std::vector<const Pane*> shown;
    for (const Pane& pane : panes_)
        if (std::find(compared.begin(), compared.end(), pane.method) != compared.end())
            shown.push_back(&pane);
    return shown;
}

std::vector<Method> TableComparison::methods() const {
    return methods_->chosenAmong(*document().analysis());
}

void TableComparison::compare(const std::vector<Method>& methods) {
    chosenByHand_ = !methods.empty();
    methods_->choose(methods);
}

std::vector<Method> TableComparison::comparedByChoice() const {
    return chosenByHand_ ? methods_->chosen() : std::vector<Method>();
}

void TableComparison::takeChoice() {
    chosenByHand_ = true;
    rebuild();
}

// All four tables whole if they fit. Else only where they differ, and without the weakest methods if need be: LR(0)
// differs from the others in every column.
void TableComparison::chooseWhatFits() {
    constexpr std::size_t mostStatesTried = 2'000;
    constexpr qreal leastZoom = 0.8;
    const AnalysisPtr& analysis = document().analysis();
    chosenForWidth_ = width();
    methods_->choose({lrMethods.begin(), lrMethods.end()});
    differingOnly_->setChecked(false);
    std::vector<Method> tried = methods();
    if (analysis->lrTable(tried.back())->automaton().size() > mostStatesTried)
        return;
    const auto fits = [&](const Comparison& comparison, Comparison::Columns columns) {
        const qreal natural = SheetMetrics(comparison.sheet(0, columns), comparedStyle).naturalSize().width();
        return (natural * leastZoom * zoomOf(*this) + comparedCardChrome) * static_cast<qreal>(tried.size()) <=
               width();
    };
    if (fits(*std::make_shared<Comparison>(analysis, tried, Comparison::Rows::All), Comparison::Columns::Action))
        return;
    for (; tried.size() >= 2; tried.erase(tried.begin())) {
        const auto comparison = std::make_shared<Comparison>(analysis, tried, Comparison::Rows::Differing);
        if (comparison->rowCount() == 0) {
            // The stronger ones all agree, so the difference that there is lies between the two before.
            const std::vector<Method> before = methods();
            if (differingOnly_->isChecked())
                methods_->choose({before[0], before[1]});
            return;
        }
        methods_->choose(tried);
        differingOnly_->setChecked(true);
        if (fits(*comparison, Comparison::Columns::Differing))
            return;
    }
}

Comparison::Columns TableComparison::wantedColumns() const {
    if (differingOnly_->isChecked())
        return Comparison::Columns::Differing;
    return withGoto_->isChecked() ? Comparison::Columns::ActionAndGoto : Comparison::Columns::Action;
}

bool TableComparison::advance(int direction) {
    return worker_->isBusy() || scrollAScreenful(*shownPanes().back()->sheet, direction);
}

void TableComparison::openAt(std::size_t step) {
    if (step == lastStep && comparison_)
        scrollToLastScreenful(*shownPanes().back()->sheet);
}

void TableComparison::rebuild() {
    constexpr std::size_t mostStatesAtOnce = 5'000;
    legend_->setEntries(legendOfComparison(document().analysis()->grammar()));
    worker_->cancel();
    comparison_ = nullptr;
    shownParts_.reset();
    for (const Pane& pane : panes_) {
        pane.sheet->setSheet(nullptr);
        pane.heading->setText({titleOf(pane.method), Role::Strong});
        pane.summary->setText({tr("Comparing…").toStdString(), Role::Muted});
    }
    if (!chosenByHand_)
        chooseWhatFits();
    withGoto_->setEnabled(!differingOnly_->isChecked());
    const auto rows = differingOnly_->isChecked() ? Comparison::Rows::Differing : Comparison::Rows::All;
    const auto compare = [analysis = document().analysis(), methods = methods(), rows](const Limits& /*limits*/) {
        return std::make_shared<const Comparison>(analysis, methods, rows);
    };
    if (document().analysis()->lrTable(methods().back())->automaton().size() <= mostStatesAtOnce) {
        adopt(compare({}));
        arrange();
        return;
    }
    worker_->run(compare, [this](std::shared_ptr<const Comparison> comparison) {
        adopt(std::move(comparison));
        showSheetsInTurn(0);
    });
}

void TableComparison::adopt(std::shared_ptr<const Comparison> comparison) {
    comparison_ = std::move(comparison);
    const std::vector<Method>& methods = comparison_->methods();
    for (const Pane& pane : panes_) {
        const auto shown = std::find(methods.begin(), methods.end(), pane.method);
        pane.card->setVisible(shown != methods.end());
        if (shown == methods.end())
            continue;
        pane.heading->setText(headingOf(comparison_->analysis(), pane.method));
        pane.summary->setText(comparison_->summary(static_cast<std::size_t>(shown - methods.begin())));
        pane.sheet->setVerticalScrollBarPolicy(pane.method == methods.back() ? Qt::ScrollBarAsNeeded
                                                                             : Qt::ScrollBarAlwaysOff);
    }
}

/// Qt's header visits each of millions of rows, so the tables come one by one, with events handled between them.
void TableComparison::showSheetsInTurn(std::size_t index) {
    withGoto_->setChecked(gotoChosen_ && withGoto_->isChecked());
    const Comparison::Columns parts = wantedColumns();
    if (index == shownPanes().size()) {
        shownParts_ = parts;
        arrange();
        return;
    }
    SheetView& view = *shownPanes()[index]->sheet;
    view.setFixedScale({.zoom = scrollingZoom * zoomOf(*this)});
    view.setSheet(comparison_->sheet(index, parts));
    worker_->run([index](const Limits& /*limits*/) { return index + 1; },
                 [this](std::size_t next) { showSheetsInTurn(next); });
}

void TableComparison::showSheets(Comparison::Columns parts) {
    if (shownParts_ == parts)
        return;
    shownParts_ = parts;
    std::size_t index = 0;
    for (const Pane* pane : shownPanes())
        pane->sheet->setSheet(comparison_->sheet(index++, parts));
}

qreal TableComparison::fittingZoom() const {
    qreal natural = 0;
    for (const Pane* pane : shownPanes())
        natural += pane->sheet->naturalSize().width();
    return (width() - comparedCardChrome * static_cast<qreal>(shownPanes().size())) / natural;
}

void TableComparison::arrange() {
    if (!comparison_ || worker_->isBusy())
        return;
    if (!gotoChosen_ && !differingOnly_->isChecked())
        showGotoIfItFits();
    showSheets(wantedColumns());
    shareWidth();
    scaleSheets();
    markSelection();
}

void TableComparison::showGotoIfItFits() {
    constexpr std::size_t mostColumnsThatFit = 60;
    constexpr qreal leastZoomWithGoto = 0.85;
    const bool mayFit = comparison_->analysis().grammar().symbolCount() <= mostColumnsThatFit;
    if (mayFit)
        showSheets(Comparison::Columns::ActionAndGoto);
    withGoto_->setChecked(mayFit && fittingZoom() >= leastZoomWithGoto * zoomOf(*this));
}

void TableComparison::shareWidth() {
    constexpr int margins = 12;
    constexpr int marginsAndScrollBar = 24;
    const std::vector<const Pane*> shown = shownPanes();
    // The margins do not grow with the tables.
    const qreal zoom = std::max(1.0, fittingZoom());
    for (const Pane* pane : shown) {
        const int extra = pane == shown.back() ? marginsAndScrollBar : margins;
        tables_->setStretchFactor(pane->card, qRound(pane->sheet->naturalSize().width() * zoom + extra));
    }
    layout()->activate();
}

int TableComparison::summaryHeight() const {
    int tallest = 0;
    for (const Pane* pane : shownPanes())
        tallest = std::max(tallest, pane->summary->heightForWidth(pane->card->width() - comparedCardChrome));
    // In a low window the tables matter more than what is said of them.
    return tallest > height() / 3 ? 0 : tallest;
}

void TableComparison::scaleSheets() {
    constexpr qreal headingAndLegendHeight = 76;
    // Tables that would have to shrink further than this to fit are left to scroll.
    constexpr qreal hopelessZoom = 0.6;
    constexpr qreal leastZoom = 0.8 * scrollingZoom;
    constexpr qreal mostZoom = 1.5;
    constexpr qreal mostRowStretch = 1.5;
    constexpr qreal zoomTolerance = 0.01;

    const std::vector<const Pane*> shown = shownPanes();
    const qreal base = zoomOf(*this);
    const int summaries = summaryHeight();
    const qreal room = height() - summaries - headingAndLegendHeight * base;
    const qreal byHeight = room / shown.back()->sheet->naturalSize().height();
    qreal zoom = scrollingZoom * base;
    const bool tooWide = fittingZoom() < hopelessZoom * base;
    if (!tooWide)
        zoom = std::clamp(std::min(fittingZoom(), std::max(byHeight, zoom)), leastZoom, mostZoom * base);
    for (const Pane* pane : shown) {
        pane->summary->setFixedHeight(summaries);
        const bool overflows = zoom > fittingZoom() + zoomTolerance;
        pane->sheet->setHorizontalScrollBarPolicy(overflows ? Qt::ScrollBarAlwaysOn : Qt::ScrollBarAsNeeded);
        pane->sheet->setFixedScale({.zoom = zoom, .rowStretch = std::clamp(byHeight / zoom, 1.0, mostRowStretch)});
    }
}

// A state of one method is marked in the others by its core.
void TableComparison::markSelection() {
    if (comparison_ == nullptr || &comparison_->analysis() != document().analysis().get())
        return;
    for (const Pane* pane : shownPanes())
        pane->sheet->setSpotlight(
            Spotlight::on(document().analysis()->grammar(), document().selection().under(pane->method)));
}

void TableComparison::copy() const {
    QString text;
    for (const Pane* pane : shownPanes())
        text += QLatin1String(titleOf(pane->method)) + u'\n' +
                QString::fromStdString(writeTabs(*pane->sheet->sheet())) + u'\n';
    QGuiApplication::clipboard()->setText(text);
}

void TableComparison::resizeEvent(QResizeEvent* /*event*/) {
    // What fits is chosen again only for quite another width.
    constexpr int leastChange = 40;
    if (comparison_ && !chosenByHand_ && isVisible() && std::abs(width() - chosenForWidth_) > leastChange &&
        &comparison_->analysis() == document().analysis().get())
        rebuild();
    else
        arrange();
}

void TableComparison::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        QTimer::singleShot(0, this, &TableComparison::arrange);
}

} // namespace parselens
