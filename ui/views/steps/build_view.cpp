#include "ui/views/steps/build_view.h"

#include "ui/document/stepper.h"
#include "ui/document/worker.h"
#include "ui/export/slides/step_slides.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/shared/notice.h"
#include "ui/views/shared/transport_bar.h"
#include "ui/views/steps/construction_page.h"
#include "ui/views/steps/scratch_pad.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QStackedWidget>

namespace parselens {
namespace {

/// Unset for the scratch pad, which comes last.
std::optional<ConstructionKind> constructionAt(int choice) {
    const auto index = static_cast<std::size_t>(choice);
    return index < allConstructions.size() ? std::optional(allConstructions[index]) : std::nullopt;
}

bool belongsTo(std::optional<ConstructionKind> kind, Method method) {
    if (kind == ConstructionKind::Lr1States || kind == ConstructionKind::Merge)
        return hasLookaheads(method);
    const bool needsItems = !kind || kind == ConstructionKind::Lr0States || kind == ConstructionKind::ItemAutomaton;
    return !needsItems || !isTopDown(method);
}

} // namespace

BuildView::BuildView(Document& document)
    : View(document, Needs::Grammar),
      choice_(new Segments({tr("Nullable"), u"FIRST"_qs, u"FOLLOW"_qs, tr("LR(0) states"), tr("LR(1) states"),
                            tr("Merging"), tr("Filling the table"), tr("Item NFA"), tr("Scratch pad")})),
      stepper_(new Stepper(this)), transport_(new TransportBar(*stepper_, this)), worker_(new Worker(this)),
      pages_(new QStackedWidget), notice_(new Notice(document)), page_(new ConstructionPage(document)),
      scratch_(new ScratchPad(document)) {
    setFocusPolicy(Qt::StrongFocus);
    for (QWidget* page : std::initializer_list<QWidget*>{notice_, page_, scratch_})
        pages_->addWidget(page);
    choice_->setCurrent(static_cast<int>(ConstructionKind::Lr0States));
    body()->addWidget(asChrome(choice_));
    body()->addWidget(asChrome(transport_));
    body()->addWidget(pages_, 1);

    connect(choice_, &Segments::chosen, this, [this] {
        opensAt_ = 0;
        setFocus();
        invalidate();
    });
    connect(stepper_, &Stepper::stepChanged, this, [this] {
        page_->showStep(stepper_->step());
        Q_EMIT narrationChanged();
    });
    connect(&document, &Document::methodChanged, this, [this] {
        if (!belongsTo(kind(), this->document().method()))
            choose(isTopDown(this->document().method()) ? ConstructionKind::First : ConstructionKind::Lr0States);
        else if (kind() == ConstructionKind::Table || kind() == ConstructionKind::Lr0States)
            invalidate();
        offerChoices();
    });
    connect(&document, &Document::statusChanged, this, [this] {
        if (pages_->currentWidget() == notice_)
            invalidate();
    });
}

std::optional<ConstructionKind> BuildView::kind() const {
    return constructionAt(choice_->current());
}

void BuildView::offerChoices() {
    for (int index = 0; index <= std::ssize(allConstructions); ++index)
        choice_->button(index)->setVisible(index == choice_->current() ||
                                           belongsTo(constructionAt(index), document().method()));
}

void BuildView::choose(ConstructionKind kind) {
    choice_->setCurrent(static_cast<int>(kind));
    opensAt_ = 0;
    invalidate();
    Q_EMIT topicChanged();
}

QString BuildView::topic() const {
    return choice_->button(choice_->current())->text();
}

void BuildView::rebuild() {
    const AnalysisPtr& analysis = document().analysis();
    offerChoices();
    worker_->cancel();
    construction_ = nullptr;
    stepper_->setStepCount(0);
    transport_->setVisible(kind().has_value());
    transport_->setEnabled(true);
    for (const Method needed :
         methodsNeededBy(kind().value_or(ConstructionKind::ItemAutomaton), document().method())) {
        if (!analysis->has(needed)) {
            transport_->setEnabled(false);
            notice_->showBuild(needed);
            showPage(notice_);
            return;
        }
    }
    if (!kind()) {
        scratch_->rebuild();
        showPage(scratch_);
        return;
    }
    worker_->run([analysis, kind = *kind(), method = document().method()](
                     const Limits& /*limits*/) { return construct(analysis, kind, method); },
                 [this](ConstructionPtr construction) { adopt(std::move(construction)); });
}

void BuildView::showPage(QWidget* page) {
    pages_->setCurrentWidget(page);
    Q_EMIT narrationChanged();
}

void BuildView::adopt(ConstructionPtr construction) {
    if (construction->steps.empty()) {
        transport_->setEnabled(false);
        notice_->display(tr("Too large to step through"),
                         tr("This construction would take thousands of steps for this grammar. The other views "
                            "show its result."),
                         {});
        showPage(notice_);
        return;
    }
    construction_ = std::move(construction);
    pages_->setCurrentWidget(page_);
    page_->setConstruction(construction_);
    stepper_->setStepCount(construction_->steps.size());
    const std::size_t step = opensAt_.value_or(stepper_->step());
    opensAt_.reset();
    stepper_->setStep(step);
}

// The states that a step names need not be those of the current method, so its words are no links.
StyledText BuildView::narration() const {
    return isCurrent() && construction_ ? construction_->steps[stepper_->step()].narration.linkedTo({})
                                        : StyledText();
}

QString BuildView::narrationTitle() const {
    return stepper_->positionText();
}

void BuildView::stage(const Scene& scene) {
    choose(scene.construction);
    opensAt_ = scene.stepIndex();
}

void BuildView::describe(Scene& scene) const {
    scene.construction = kind().value_or(scene.construction);
    scene.step = opensAt_.value_or(stepper_->step()) + 1;
}

bool BuildView::advance(int direction) {
    return worker_->isBusy() || stepper_->advance(direction);
}

void BuildView::enter(int direction) {
    const std::size_t step = direction > 0 ? 0 : SIZE_MAX;
    if (construction_) {
        opensAt_.reset();
        stepper_->setStep(step);
    } else {
        opensAt_ = step;
    }
}

std::vector<Exportable> BuildView::exportables() const {
    if (isCurrent() && pages_->currentWidget() == scratch_)
        return {
            Exportable::document(tr("Scratch pad"), [lines = scratch_->text().lines()](const Limits& /*limits*/) {
                return Report{Lines{lines}};
            })};
    if (!isCurrent() || !construction_)
        return {};
    return {
        Exportable::slides(
            tr("One slide per step"),
            [construction = construction_](const Limits& limits) { return slidesOf(construction, limits); }),
        Exportable::illustrated(
            tr("Construction"),
            [construction = construction_](const Limits& /*limits*/) { return constructionReport(*construction); },
            [construction = construction_, step = stepper_->step()](const Limits& limits) {
                return contentAt(*construction, step, limits);
            })};
}

void BuildView::copyContent() {
    if (pages_->currentWidget() == scratch_)
        QGuiApplication::clipboard()->setText(QString::fromStdString(scratch_->text().plain()));
    else
        page_->copy();
}

} // namespace parselens
