#include "ui/views/trace/steps_pane.h"

#include "core/text/sheets/derivation_sheet.h"
#include "core/text/sheets/tree_derivation_sheet.h"
#include "core/theory/attributes/evaluation.h"
#include "core/theory/parse/parser.h"
#include "core/write/clipboard_writer.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"

#include <QActionGroup>
#include <QClipboard>
#include <QGuiApplication>
#include <QTimer>
#include <QtMath>

namespace parselens {
namespace {

constexpr std::size_t leastRows = 10;
/// The card's frame, and its scroll bar.
constexpr QSizeF stepsChrome(22, 14);

/// Ever narrower. The far end of the input matters least.
constexpr std::array shortenings{Brevity::atMost(40, 40, 80),
                                 Brevity::atMost(40, 40),
                                 Brevity::atMost(40, 16),
                                 Brevity::atMost(24, 10),
                                 Brevity::atMost(16, 6),
                                 Brevity::atMost(16, 6).withShortRules(),
                                 Brevity::atMost(12, 4).withShortRules(),
                                 Brevity::atMost(8, 4).withShortRules(),
                                 Brevity::atMost(8, 2).withShortRules(),
                                 Brevity::atMost(6, 2).withShortRules(),
                                 Brevity::atMost(4, 2),
                                 Brevity::atMost(2, 2)};
/// The values, which the tree shows too, give way before the stack is cut shorter than this.
constexpr Brevity briefestWithValues = Brevity::atMost(8, 4).withShortRules();

} // namespace

StepsPane::StepsPane()
    : notations_(new QActionGroup(this)),
      sheet_(new SheetView(tr("Steps"),
                           {.interlocks = true, .grid = false, .padding = {7, 1}, .sampledCells = 1'000})) {
    for (const QString& title : {tr("States only"), QString(), tr("Stack | input in one line"), QString(),
                                 tr("Leftmost derivation"), tr("Rightmost derivation")})
        notations_->addAction(title)->setCheckable(true);
    setNotation(TraceNotation::Symbols);
    sheet_->ignoreSelection();
    addContent(sheet_);
    connect(notations_, &QActionGroup::triggered, this, [this] {
        if (!trace_)
            return;
        measure();
        Q_EMIT notationChanged();
    });
    // Later, since picking the row comes second and would have the last word.
    connect(sheet_, &SheetView::picked, this, [this](const Subject& subject) {
        if (std::holds_alternative<SlotId>(subject))
            QTimer::singleShot(0, this, [this, subject] { Q_EMIT valuePicked(subject); });
    });
    connect(sheet_, &SheetView::rowPicked, this, [this](std::size_t row) { Q_EMIT stepPicked(stepAt(row)); });
}

QList<QAction*> StepsPane::notationChoices() const {
    return notations_->actions();
}

TraceNotation StepsPane::notation() const {
    return static_cast<TraceNotation>(notationChoices().indexOf(notations_->checkedAction()));
}

void StepsPane::setNotation(TraceNotation notation) {
    notationChoices().at(static_cast<int>(notation))->setChecked(true);
    if (trace_)
        measure();
}

bool StepsPane::showsTreeDerivation() const {
    return notation() == TraceNotation::Leftmost || notation() == TraceNotation::Rightmost;
}

std::size_t StepsPane::stepAt(std::size_t row) const {
    std::size_t step = row;
    if (const auto* ofRun = dynamic_cast<const DerivationSheet*>(sheet_->sheet().get()))
        step = ofRun->stepAt(row);
    else if (const auto* ofTree = dynamic_cast<const TreeDerivationSheet*>(sheet_->sheet().get()))
        step = ofTree->stepAt(row);
    return attemptSteps_.empty() ? step : attemptSteps_[step];
}

void StepsPane::setTrace(AnalysisPtr analysis, TracePtr trace) {
    analysis_ = std::move(analysis);
    trace_ = std::move(trace);
    step_ = std::min(step_, trace_->steps.size() - 1);
    // A top-down parser has no states, and its sentential forms no handles.
    const bool topDown = isTopDown(trace_->method);
    const auto choice = [this](TraceNotation which) { return notationChoices().at(static_cast<int>(which)); };
    choice(TraceNotation::Symbols)->setText(topDown ? tr("Stack and input") : tr("States and symbols"));
    choice(TraceNotation::Derivation)->setText(topDown ? tr("Sentential forms") : tr("Handles"));
    for (const TraceNotation each : {TraceNotation::States, TraceNotation::Split})
        choice(each)->setVisible(!topDown);
    if (!choice(notation())->isVisible())
        choice(TraceNotation::Symbols)->setChecked(true);
    measure();
}

void StepsPane::measure() {
    lastRevealed_ = 0;
    list(shortenings.front());
    wholeSize_ = sheet_->naturalSize();
}

void StepsPane::list(Brevity brevity) {
    brevity_ = brevity;
    brevity.inputTakesSpareRoom = !isTopDown(trace_->method);
    TracePtr listed = trace_;
    attemptSteps_.clear();
    if (trace_->strategy == Strategy::Descent && notation() >= TraceNotation::Derivation) {
        Attempt attempt =
            attemptAt(analysis_->grammar(), *trace_, showsTreeDerivation() ? trace_->steps.size() - 1 : step_);
        listed = std::make_shared<Trace>(std::move(attempt.trace));
        attemptSteps_ = std::move(attempt.steps);
    }
    sheet_->setSheet(traceSheet(analysis_, listed, brevity, notation()));
}

bool StepsPane::hasValues() const {
    return trace_ && trace_->values && trace_->values->setsAttributes();
}

qreal StepsPane::leastZoom() const {
    return zoomOf(*this) * (presenting_ ? 0.95 : 0.82);
}

PaneNeed StepsPane::need() const {
    constexpr qreal comfortable = 0.95;
    constexpr std::size_t ampleRows = 22;
    const qreal zoom = zoomOf(*this);
    QSizeF least = QSizeF(wholeSize_.width(), sheet_->heightOfRows(leastRows)) * zoom * comfortable;
    // The annotated tree says as much as the steps, so they make room for it with fewer rows and smaller type.
    constexpr std::size_t leastRowsBesideValues = 6;
    constexpr std::size_t presentedRowsBesideValues = 4;
    QSizeF ideal = QSizeF(wholeSize_.width(), sheet_->heightOfRows(ampleRows)) * zoom;
    if (hasValues()) {
        const qreal height = sheet_->heightOfRows(presenting_ ? presentedRowsBesideValues : leastRowsBesideValues);
        least = least.boundedTo({wholeSize_.width() * leastZoom(), height * zoom});
        ideal.setHeight(presenting_ ? height * zoom : sheet_->heightOfRows(leastRows) * zoom);
    }
    return {.least = (least + stepsChrome).toSize() + QSize(1, 1),
            .ideal = (ideal + stepsChrome).toSize(),
            .importance = 2.5};
}

void StepsPane::shortenTo(qreal width) {
    const auto isTooWide = [&](Brevity brevity) {
        if (brevity != brevity_)
            list(brevity);
        return sheet_->naturalSize().width() > width;
    };
    Brevity chosen = shortenings.front();
    if (wholeSize_.width() > width) {
        const bool dropsValues = hasValues() && isTooWide(briefestWithValues);
        const auto tried = [&](Brevity brevity) { return dropsValues ? brevity.withoutValues() : brevity; };
        chosen = tried(*std::partition_point(shortenings.begin() + 1, shortenings.end() - 1,
                                             [&](Brevity brevity) { return isTooWide(tried(brevity)); }));
    }
    if (chosen != brevity_)
        list(chosen);
}

void StepsPane::fit() {
    constexpr qreal mostZoom = 1.15;
    const QSizeF room = QSizeF(size()) - stepsChrome;
    shortenTo(room.width() / leastZoom());
    // It grows beyond its usual size only if all its rows stay in sight.
    const qreal byRows = std::max(std::min(zoomOf(*this), room.height() / sheet_->heightOfRows(leastRows)),
                                  room.height() / sheet_->naturalSize().height());
    const qreal zoom = std::min(room.width() / sheet_->naturalSize().width(), byRows);
    sheet_->setFixedScale({.zoom = std::clamp(steppedZoom(zoom, *this), leastZoom(), mostZoom * zoomOf(*this))});
}

void StepsPane::setPresenting(bool presenting) {
    presenting_ = presenting;
    lastRevealed_ = 0;
}

bool StepsPane::reveal(int direction) {
    const std::size_t last = sheet_->sheet()->rowCount() - 1;
    if (lastRevealed_ == (direction > 0 ? last : 0))
        return false;
    lastRevealed_ += direction;
    markRow();
    return true;
}

void StepsPane::revealUpTo(std::size_t line) {
    lastRevealed_ = std::min(line, std::max<std::size_t>(sheet_->sheet()->rowCount(), 1) - 1);
}

void StepsPane::showStep(std::size_t step, StepPart part, const Spotlight& spotlight) {
    step_ = step;
    part_ = part;
    if (!attemptSteps_.empty() && !showsTreeDerivation())
        list(brevity_);
    sheet_->setSpotlight(spotlight);
    markRow();
}

void StepsPane::markRow() {
    const auto* ofRun = dynamic_cast<const DerivationSheet*>(sheet_->sheet().get());
    std::size_t row = step_;
    if (!attemptSteps_.empty())
        row = static_cast<std::size_t>(std::lower_bound(attemptSteps_.begin(), attemptSteps_.end(), step_) -
                                       attemptSteps_.begin());
    if (ofRun)
        row = ofRun->rowAt(row);
    if (showsTreeDerivation())
        row = presenting_ ? lastRevealed_ : SIZE_MAX - 1;
    const bool hasCursor = row < sheet_->sheet()->rowCount();
    const bool hidesFuture = presenting_ || ofRun;
    sheet_->setEndsAtCursor(hidesFuture);
    sheet_->setCursorAt(hasCursor ? std::optional(SheetPosition{row, 0}) : std::nullopt);
    sheet_->setFirstPendingRow(row + 1);

    // A derivation's last two columns give its action away.
    const std::size_t firstAnswer = sheet_->sheet()->columns().size() - (ofRun ? 2 : 1);
    const bool asks = part_ == StepPart::Question && !showsTreeDerivation();
    sheet_->setCellMask([=](SheetPosition at, SheetCell cell) -> SheetCell {
        if (at.row > row && hidesFuture)
            return {};
        if (at.row != row || !asks)
            return cell;
        return {at.column >= firstAnswer ? StyledText("?", Role::State) : cell.text.unemphasised()};
    });
}

void StepsPane::copy() const {
    // Not as narrow as the pane has had to make it.
    if (trace_)
        QGuiApplication::clipboard()->setText(
            QString::fromStdString(writeTabs(*traceSheet(analysis_, trace_, {}, notation()))));
}

} // namespace parselens
