#include "ui/views/compare/lockstep_page.h"

#include "core/read/input_reader.h"
#include "core/teach/explain/narration.h"
#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/compare/method_toggles.h"
#include "ui/views/shared/input_box.h"
#include "ui/views/shared/transport_bar.h"
#include "ui/views/shared/view.h"

namespace parselens {

LockstepPage::LockstepPage(Document& document)
    : ComparePage(document), methods_(new MethodToggles(allMethods)), worker_(new Worker(this)),
      stepper_(new Stepper(this)),
      sheet_(new SheetView(tr("Runs in lockstep"), {.leastZoom = 0.85, .padding = {8, 2}, .mostRowStretch = 1.6})),
      summary_(new StyledLabel) {
    setFocusPolicy(Qt::StrongFocus);
    sheet_->ignoreSelection();
    summary_->setContentsMargins(6, 4, 6, 6);
    auto* input = new InputBox(document);
    QHBoxLayout* controls = makeRow({}, gutter);
    controls->addWidget(input, 1);
    controls->addWidget(new TransportBar(*stepper_, this), 1);
    auto* card = new Card;
    card->addContent(summary_, 0);
    card->addContent(sheet_);
    QVBoxLayout* column = makeColumn(this, {}, 6);
    column->addWidget(asChrome(controls));
    column->addWidget(card, 1);

    connect(input, &QLineEdit::returnPressed, this, qOverload<>(&QWidget::setFocus));
    connect(methods_, &MethodToggles::changed, this, &LockstepPage::rebuild);
    connect(sheet_, &SheetView::rowPicked, stepper_, &Stepper::setStep);
    connect(stepper_, &Stepper::stepChanged, this, &LockstepPage::showStep);
    connect(&document.playback(), &Playback::inputChanged, this, [this] {
        const AnalysisPtr& analysis = this->document().analysis();
        inputChanged_ = !isVisible();
        if (isVisible() && analysis && analysis->has(methodNeededToCompare))
            rebuild();
    });
}

void LockstepPage::markSelection() {
    if (shownForPresenting_ != isPresented(*this) && sheet_->sheet())
        showStep();
    if (inputChanged_)
        rebuild();
}

bool LockstepPage::advance(int direction) {
    return worker_->isBusy() || stepper_->advance(direction);
}

std::optional<std::size_t> LockstepPage::step() const {
    return worker_->isBusy() ? opensAt_ : stepper_->step();
}

void LockstepPage::compare(const std::vector<Method>& methods) {
    methods_->choose(methods.empty() ? std::vector(lrMethods.begin(), lrMethods.end()) : methods);
}

std::vector<Method> LockstepPage::comparedByChoice() const {
    const std::vector<Method> methods = methods_->chosen();
    const bool areUsual = std::equal(methods.begin(), methods.end(), lrMethods.begin(), lrMethods.end());
    return areUsual ? std::vector<Method>() : methods;
}

QWidget* LockstepPage::tools() const {
    return methods_;
}

void LockstepPage::rebuild() {
    inputChanged_ = false;
    worker_->run(
        [analysis = document().analysis(), methods = methods_->chosenAmong(*document().analysis()),
         input = document().playback().input()](const Limits& limits) {
            return runInLockstep(analysis, methods, readInput(analysis->grammar(), input).tokens, limits);
        },
        [this](const std::shared_ptr<const LockstepSheet>& runs) {
            sheet_->setSheet(runs);
            summary_->setText(runs->summary());
            stepper_->setStepCount(runs->rowCount());
            stepper_->setStep(std::exchange(opensAt_, 0));
        });
}

void LockstepPage::showStep() {
    sheet_->setCursorAt(SheetPosition{stepper_->step(), 0});
    constexpr qreal invisible = 0;
    shownForPresenting_ = isPresented(*this);
    if (shownForPresenting_)
        sheet_->setFirstPendingRow(stepper_->step() + 1, invisible);
    else
        sheet_->setFirstPendingRow(stepper_->step() == 0 ? SIZE_MAX : stepper_->step() + 1);
    // Playing pauses out of sight, and at a row with a marked cell.
    bool waits = !isVisible();
    for (std::size_t column = 0; column < sheet_->sheet()->columns().size(); ++column)
        waits = waits || sheet_->sheet()->cell({stepper_->step(), column}).mark != CellMark::None;
    if (waits)
        stepper_->setPlaying(false);
    Q_EMIT narrationChanged();
}

// The chosen method's step, or else that of the first that moves. Its states are its own, so they are no links.
StyledText LockstepPage::narration() const {
    const auto* runs = dynamic_cast<const LockstepSheet*>(sheet_->sheet().get());
    if (!runs)
        return {};
    StyledText text;
    for (std::size_t run = 0; run < runs->traces().size(); ++run) {
        const Trace& trace = *runs->traces()[run];
        const auto step = runs->stepAt(run, stepper_->step());
        if (step && (text.empty() || trace.method == document().method()))
            text =
                phrase("%1: %2", {{titleOf(trace.method), Role::Strong}, narrate(runs->analysis(), trace, *step)});
    }
    return text.linkedTo({});
}

QString LockstepPage::narrationTitle() const {
    return stepper_->positionText();
}

void LockstepPage::copy() const {
    sheet_->copy();
}

} // namespace parselens
