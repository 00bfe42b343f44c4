#include "ui/views/compare/compare_view.h"

#include "core/read/input_reader.h"
#include "core/teach/compare/compare_report.h"
#include "core/teach/compare/merge_equation.h"
#include "core/teach/lessons/scene.h"
#include "ui/document/playback.h"
#include "ui/export/class_drawing.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/compare/hierarchy_page.h"
#include "ui/views/compare/lockstep_page.h"
#include "ui/views/compare/merge_page.h"
#include "ui/views/compare/table_comparison.h"

#include <QStackedWidget>

namespace parselens {

CompareView::CompareView(Document& document)
    : View(document, Needs::AllLrTables),
      choice_(new Segments({tr("Tables"), tr("Merging"), tr("Traces"), tr("Classes")})),
      pages_(new QStackedWidget) {
    auto* hierarchy = new HierarchyPage(document);
    connect(hierarchy, &HierarchyPage::conflictsRequested, this,
            [this] { Q_EMIT viewRequested(ViewKind::Conflicts); });
    QHBoxLayout* tools = makeRow({}, 2 * gutter);
    tools->addWidget(choice_);
    tables_ = new TableComparison(document);
    const std::array<ComparePage*, 4> allPages{tables_, new MergePage(document), new LockstepPage(document),
                                               hierarchy};
    for (ComparePage* each : allPages) {
        pages_->addWidget(each);
        connect(each, &ComparePage::narrationChanged, this, &View::narrationChanged);
        if (each->tools()) {
            tools->addWidget(each->tools(), 1);
            each->tools()->setVisible(each == &page());
        }
    }
    tools->addStretch();
    body()->addWidget(asChrome(tools));
    body()->addWidget(pages_, 1);
    setFocusProxy(&page());

    connect(choice_, &Segments::chosen, this, &CompareView::showPage);
}

void CompareView::showPage(int index) {
    if (page().tools())
        page().tools()->hide();
    pages_->setCurrentIndex(index);
    if (page().tools())
        page().tools()->show();
    setFocusProxy(&page());
    setFocus();
    invalidate();
    Q_EMIT narrationChanged();
    Q_EMIT topicChanged();
}

QString CompareView::topic() const {
    const std::array topics{tr("The tables compared"), tr("From LR(1) to LALR(1)"), tr("The traces compared"),
                            tr("The classes of grammars")};
    return topics.at(pages_->currentIndex());
}

StyledText CompareView::narration() const {
    return isCurrent() ? page().narration() : StyledText();
}

QString CompareView::narrationTitle() const {
    return page().narrationTitle();
}

ComparePage& CompareView::page() const {
    return *static_cast<ComparePage*>(pages_->currentWidget());
}

void CompareView::rebuild() {
    page().rebuild();
}

void CompareView::markSelection() {
    page().markSelection();
}

void CompareView::stage(const Scene& scene) {
    choice_->setCurrent(static_cast<int>(scene.part));
    static_cast<ComparePage*>(pages_->widget(choice_->current()))->compare(scene.compared);
    showPage(choice_->current());
    page().openAt(scene.stepIndex());
}

void CompareView::describe(Scene& scene) const {
    scene.part = static_cast<ComparePart>(choice_->current());
    scene.compared = page().comparedByChoice();
    if (const std::optional<std::size_t> step = page().step()) {
        scene.input = document().playback().input();
        scene.step = *step + 1;
    }
}

bool CompareView::advance(int direction) {
    // Or its reason would stand under slides that it has nothing to do with.
    if (!isOnPage())
        document().selection().select({});
    if (isCurrent() && page().advance(direction))
        return true;
    if (isOnPage())
        return false;
    const int next = choice_->current() + direction;
    if (next < 0 || next >= pages_->count())
        return false;
    choice_->button(next)->click();
    if (isCurrent())
        page().openAt(direction > 0 ? 0 : lastStep);
    return true;
}

std::vector<Exportable> CompareView::exportables() const {
    if (!isCurrent())
        return {};
    const auto make = [analysis = document().analysis(), methods = tables_->methods(),
                       input = document().playback().input()](const Limits& limits) {
        return compareReport(
            std::make_shared<Comparison>(analysis, methods, Comparison::Rows::All), classify(analysis, limits),
            runInLockstep(analysis, methods, readInput(analysis->grammar(), input).tokens, limits));
    };
    const auto makeFigure = [analysis = document().analysis(), methods = tables_->methods(),
                             input = document().playback().input(),
                             part = static_cast<ComparePart>(choice_->current())](const Limits& limits) -> Content {
        if (part == ComparePart::Classes)
            return classDrawing(classify(analysis, limits));
        if (part == ComparePart::Traces)
            return Report{runInLockstep(analysis, methods, readInput(analysis->grammar(), input).tokens, limits)};
        if (part == ComparePart::Merging && analysis->has(Method::Lr1)) {
            Lines equations;
            for (const Merge& merge : mergesOf(*analysis))
                equations.lines.push_back(equationOf(*analysis, merge));
            return equations.lines.empty() ? Report() : Report{equations};
        }
        return Report{sideBySideSheet(*std::make_shared<Comparison>(analysis, methods, Comparison::Rows::All))};
    };
    return {Exportable::illustrated(tr("Comparison"), make, makeFigure)};
}

void CompareView::copyContent() {
    page().copy();
}

} // namespace parselens
