#include "ui/views/compare/merge_page.h"

#include "core/base/message.h"
#include "core/teach/compare/merge_equation.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/compare/merge_wall.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/notice.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QSplitter>
#include <QStackedLayout>

namespace parselens {
namespace {

/// A larger automaton is cropped, or too small for a class to read.
constexpr std::size_t mostStatesSeenWhole = 14;

} // namespace

MergePage::MergePage(Document& document)
    : ComparePage(document), pages_(new QStackedLayout(this)), notice_(new Notice(document)), wall_(new MergeWall),
      scroller_(makeScroller({wall_})), wallCard_(new Card({}, scroller_)),
      automaton_(new AutomatonCanvas(document)), stage_(new Segments({tr("LR(1) states"), tr("Merged")})),
      pictureCard_(new Card({}, automaton_)) {
    qobject_cast<QBoxLayout*>(scroller_->widget()->layout())->setStretchFactor(wall_, 1);
    pictureCard_->tools()->addWidget(stage_);
    pictureCard_->tools()->addStretch();
    pictureCard_->tools()->setContentsMargins(0, 0, 0, 3);
    connect(stage_, &Segments::chosen, this, &MergePage::markSelection);
    pictureCard_->tools()->addWidget(automaton_->makeTools());
    pages_->addWidget(notice_);
    content_ = makeSplitter(Qt::Horizontal, {{wallCard_, 1}, {pictureCard_, 1}});
    pages_->addWidget(content_);
    connect(wall_, &MergeWall::picked, &document.selection(), &Selection::selectUnder);
    connect(automaton_, &Canvas::picked, this, [&document](const Subject& subject) {
        document.selection().selectUnder(isNothing(subject) ? document.method() : MergeWall::beforeMerging,
                                         subject);
    });
}

void MergePage::rebuild() {
    const AnalysisPtr& analysis = document().analysis();
    const bool built = analysis->has(MergeWall::beforeMerging);
    const std::vector<Merge> merges = built ? mergesOf(*analysis) : std::vector<Merge>();
    pages_->setCurrentWidget(merges.empty() ? static_cast<QWidget*>(notice_) : content_);
    if (!built) {
        notice_->showBuild(MergeWall::beforeMerging);
    } else if (merges.empty()) {
        notice_->display(tr("There is nothing to merge"),
                         tr("No two LR(1) states of this grammar share a core, so LALR(1) and LR(1) are the same. "
                            "Try the sample S → C C."),
                         {});
    } else {
        wall_->setMerges(*analysis, merges);
        const Automaton& automaton = analysis->lrTable(MergeWall::beforeMerging)->automaton();
        shareRoom(automaton.size() <= mostStatesSeenWhole);
        const Edges edges = suggestedPicture(automaton).edges;
        automaton_->setAutomaton(analysis, MergeWall::beforeMerging, edges,
                                 edges == Edges::Focus ? Detail::Kernels : Detail::Numbers);
    }
}

void MergePage::shareRoom(bool isSeenWhole) {
    // The user may have moved the divider.
    if (std::exchange(isSeenWhole_, isSeenWhole) == isSeenWhole)
        return;
    // A cropped automaton only shows where the selected state is, so the merges get more of the room.
    content_->setSizes(isSeenWhole ? QList{5500, 4500} : QList{6600, 3400});
}

void MergePage::arrange() {
    const bool presenting = isPresented(*this);
    constexpr int leastWidthForBoth = 850;
    const bool isCramped = presenting || width() < leastWidthForBoth * zoomOf(*this);
    pictureCard_->setHidden(isCramped && isSeenWhole_ == false);
    wall_->showAlone(presenting ? std::optional(presented()) : std::nullopt);
    const QString title = tr("States with the same core are merged");
    wallCard_->setTitle(presenting ? tr("%1 (%2 of %3)").arg(title).arg(presented() + 1).arg(wall_->sumCount())
                                   : title);
}

void MergePage::resizeEvent(QResizeEvent* /*event*/) {
    if (pages_->currentWidget() == content_)
        arrange();
}

void MergePage::markSelection() {
    if (pages_->currentWidget() == notice_)
        return;
    arrange();
    const auto spotlightIn = [this](Method method) {
        return Spotlight::on(document().analysis()->grammar(), document().selection().under(method));
    };
    wall_->setSpotlights(spotlightIn(MergeWall::beforeMerging), spotlightIn(MergeWall::afterMerging));
    automaton_->setStaging({.growth = {.merges = stage_->current() == 0 ? 0 : SIZE_MAX}});
    automaton_->setSpotlight(spotlightIn(MergeWall::beforeMerging));
    Q_EMIT narrationChanged();
}

bool MergePage::advance(int direction) {
    if (pages_->currentWidget() != content_)
        return false;
    if (!isPresented(*this))
        return scrollAScreenful(*scroller_->verticalScrollBar(), direction);
    if (presented() == (direction > 0 ? wall_->sumCount() - 1 : 0))
        return false;
    openAt(direction > 0 ? presented() + 1 : presented() - 1);
    return true;
}

void MergePage::openAt(std::size_t step) {
    wantedSum_ = step;
    if (pages_->currentWidget() == content_)
        arrange();
}

std::size_t MergePage::presented() const {
    return std::min(wantedSum_, wall_->sumCount() - 1);
}

StyledText MergePage::narration() const {
    if (pages_->currentWidget() == notice_ || !isNothing(document().selection().subject()))
        return {};
    const auto statesOf = [this](Method method) {
        return groupedNumber(document().analysis()->lrTable(method)->automaton().size());
    };
    return phrase("States that differ only in their lookaheads merge, so the %1 of LR(1) become the %2 of LALR(1).",
                  {statesOf(MergeWall::beforeMerging), statesOf(MergeWall::afterMerging)});
}

void MergePage::copy() const {
    QString text;
    if (pages_->currentWidget() == content_)
        for (const Merge& merge : mergesOf(*document().analysis()))
            text += QString::fromStdString(equationOf(*document().analysis(), merge).plain()) + u'\n';
    QGuiApplication::clipboard()->setText(text);
}

} // namespace parselens
