#include "ui/views/compare/hierarchy_page.h"

#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/compare/hierarchy_diagram.h"
#include "ui/views/shared/view.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QStackedWidget>

namespace parselens {
namespace {

constexpr int diagramChoice = 0;

} // namespace

HierarchyPage::HierarchyPage(Document& document)
    : ComparePage(document), worker_(new Worker(this)), summary_(new StyledLabel),
      seeTrees_(makeButton(tr("See the trees"), {}, ButtonLook::Link)),
      choice_(new Segments(QStringList{tr("Diagram")} + QStringList(mostProofs))), faces_(new QStackedWidget),
      diagram_(new HierarchyDiagram),
      proof_(new SheetView(tr("Deeper lookahead"),
                           {.wraps = true, .leastZoom = 0.9, .mostZoom = 1.2, .padding = {8, 2}})) {
    summary_->setScale(1.1);
    faces_->addWidget(diagram_);
    faces_->addWidget(proof_);
    auto* card = new Card({}, faces_);
    card->tools()->setContentsMargins(6, 4, 4, 4);
    card->tools()->addWidget(summary_, 1);
    card->tools()->addWidget(seeTrees_);
    card->tools()->addWidget(choice_);
    makeColumn(this)->addWidget(card);

    connect(choice_, &Segments::chosen, this, &HierarchyPage::choose);
    connect(proof_, &SheetView::cellPicked, this, &HierarchyPage::explain);
    connect(seeTrees_, &QToolButton::clicked, this, [this] {
        this->document().setMethod(methodNeededToCompare);
        Q_EMIT conflictsRequested();
    });
}

void HierarchyPage::rebuild() {
    summary_->setText({tr("Placing the grammar…").toStdString(), Role::Muted});
    diagram_->place(std::nullopt);
    seeTrees_->hide();
    choice_->hide();
    proofs_.clear();
    narration_ = {};
    proof_->setSheet(nullptr);
    worker_->run([analysis = document().analysis()](const Limits& limits) { return classify(analysis, limits); },
                 [this](const Classification& found) { showClassification(found); });
}

void HierarchyPage::showClassification(const Classification& found) {
    summary_->setText(summaryOf(found).linkedTo({}));
    seeTrees_->setVisible(!found.ambiguity.empty());
    diagram_->place(found);
    proofs_ = proofsOf(found);
    offerProofs();
}

void HierarchyPage::offerProofs() {
    const QString chosenBefore = choice_->button(choice_->current())->text();
    int kept = diagramChoice;
    for (std::size_t index = 0; index < mostProofs; ++index) {
        const int choice = static_cast<int>(index) + 1;
        const QString title = index < proofs_.size() ? QString::fromStdString(proofs_[index].title) : QString();
        choice_->button(choice)->setText(title);
        choice_->button(choice)->setAccessibleName(title);
        choice_->button(choice)->setVisible(!title.isEmpty());
        // A table stays open while its grammar is typed, but a class starts from the diagram.
        if (title == chosenBefore && !isPresented(*this))
            kept = choice;
    }
    choice_->setVisible(!proofs_.empty());
    choose(kept);
}

void HierarchyPage::choose(int choice) {
    choice_->setCurrent(choice);
    if (choice == diagramChoice) {
        proof_->setSheet(nullptr);
        faces_->setCurrentWidget(diagram_);
        narration_ = {};
    } else {
        const Proof& proof = proofs_.at(choice - 1);
        proof_->setSheet(proof.sheet);
        proof_->scrollToTop();
        faces_->setCurrentWidget(proof_);
        narration_ = proof.reading;
    }
    Q_EMIT narrationChanged();
}

void HierarchyPage::explain(SheetPosition cell) {
    proof_->setCursorAt(cell);
    narration_ = proofs_.at(choice_->current() - 1).reasonAt(cell);
    Q_EMIT narrationChanged();
}

bool HierarchyPage::advance(int direction) {
    if (worker_->isBusy() || (proof_->sheet() && scrollAScreenful(*proof_, direction)))
        return true;
    const int next = choice_->current() + direction;
    if (next < diagramChoice || next > std::ssize(proofs_))
        return false;
    choose(next);
    if (direction < 0)
        scrollToLastScreenful(*proof_);
    return true;
}

void HierarchyPage::copy() const {
    if (proof_->sheet())
        proof_->copy();
    else
        QGuiApplication::clipboard()->setPixmap(diagram_->grab());
}

} // namespace parselens
