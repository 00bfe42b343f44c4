#include "ui/views/shared/view.h"

#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/notice.h"

#include <QStackedLayout>

namespace parselens {

View::View(Document& document, Needs needs)
    : document_(document), needs_(needs), pages_(new QStackedLayout(this)), content_(new QWidget),
      body_(makeColumn(content_, {}, 6)), notice_(new Notice(document)) {
    pages_->addWidget(content_);
    pages_->addWidget(notice_);
    setFocusPolicy(Qt::ClickFocus);

    connect(&document, &Document::analysisChanged, this, &View::invalidate);
    connect(&document, &Document::practisingChanged, this, &View::invalidate);
    connect(&document, &Document::methodChanged, this, [this] {
        if (needs_ == Needs::Table || needs_ == Needs::States)
            invalidate();
    });
    connect(&document, &Document::statusChanged, this, [this] {
        if (!current_ || needs_ == Needs::AllLrTables)
            invalidate();
    });
    connect(&document.selection(), &Selection::changed, this, [this] {
        if (current_ && isVisible())
            markSelection();
    });
}

void View::copy() {
    if (current_)
        copyContent();
}

bool View::isPresenting() const {
    return isPresented(*this);
}

void View::setPresenting(bool presenting) {
    setPresented(*this, presenting);
    if (current_ && isVisible())
        markSelection();
}

void View::stage(const Scene& scene) {
    if (scene.step == lastStep && !scene.state && needs_ == Needs::States)
        selectLastState();
    if (current_ && isVisible())
        markSelection();
}

void View::selectLastState() {
    if (!current_)
        return;
    const StateLabels& labels = document_.analysis()->lrTable(document_.method())->labels();
    document_.selection().select(labels.stateAt(labels.numbering().size() - 1));
}

bool View::walkStates(int direction) {
    if (!current_)
        return false;
    const auto state = marksOf(document_.selection().subject()).state;
    const StateLabels& labels = document_.analysis()->lrTable(document_.method())->labels();
    if (direction > 0) {
        const std::size_t next = state ? labels.positionOf(*state) + 1 : 0;
        if (next == labels.numbering().size())
            return false;
        document_.selection().select(labels.stateAt(next));
        return true;
    }
    if (!state)
        return false;
    const std::size_t position = labels.positionOf(*state);
    document_.selection().select(position > 0 ? Subject(labels.stateAt(position - 1)) : Subject());
    return true;
}

void View::invalidate() {
    current_ = false;
    if (isVisible())
        refresh();
}

void View::showEvent(QShowEvent* /*event*/) {
    if (current_)
        markSelection();
    else
        refresh();
}

Method View::neededMethod() const {
    if (needs_ == Needs::Nothing || needs_ == Needs::Grammar)
        return Method::Ll1;
    if (needs_ == Needs::AllLrTables)
        return methodNeededToCompare;
    return document_.method();
}

bool View::showWhatIsLacking() {
    if (!document_.analysis())
        notice_->showNoGrammar();
    else if (document_.isPractising() && needs_ != Needs::Nothing)
        notice_->display(tr("Hidden during the exercise"),
                         tr("This view would give the answers away. Your work is kept if you close the exercise."),
                         {{tr("Back to the exercise"), [this] { Q_EMIT viewRequested(ViewKind::Practice); }},
                          {tr("Close the exercise"), [this] { document_.setPractising(false); }}});
    else if (needs_ == Needs::States && isTopDown(document_.method()))
        notice_->showNoStates();
    else if (!document_.analysis()->has(neededMethod()))
        notice_->showBuild(neededMethod());
    else
        return false;
    return true;
}

void View::refresh() {
    current_ = needsNoGrammar() || !showWhatIsLacking();
    pages_->setCurrentWidget(current_ ? content_ : notice_);
    if (current_) {
        rebuild();
        markSelection();
    }
}

} // namespace parselens
