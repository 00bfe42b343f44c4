#include "ui/views/compare/hierarchy_page.h"

#include "core/text/sheets/lookahead_sheets.h"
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
#include <QSplitter>

namespace parselens {

HierarchyPage::HierarchyPage(Document& document)
    : ComparePage(document), worker_(new Worker(this)), summary_(new StyledLabel),
      seeTrees_(makeButton(tr("See the trees"), {}, ButtonLook::Link)), diagram_(new HierarchyDiagram),
      diagramCard_(new Card({}, diagram_)), proofChoice_(new Segments({{}, {}, {}})),
      proof_(new SheetView(tr("Deeper lookahead"), {.leastZoom = 0.8, .mostZoom = 1.2, .padding = {6, 3}})),
      proofCard_(new Card({}, proof_)) {
    summary_->setScale(1.1);
    diagramCard_->tools()->setContentsMargins(6, 4, 6, 2);
    diagramCard_->tools()->addWidget(summary_, 1);
    diagramCard_->tools()->addWidget(seeTrees_);
    proofCard_->tools()->setContentsMargins(0, 0, 0, 3);
    proofCard_->tools()->addWidget(proofChoice_);
    proofCard_->tools()->addStretch();
    makeColumn(this)->addWidget(makeSplitter(Qt::Horizontal, {{diagramCard_, 56}, {proofCard_, 44}}));

    connect(proofChoice_, &Segments::chosen, this, &HierarchyPage::chooseProof);
    connect(seeTrees_, &QToolButton::clicked, this, [this] {
        this->document().setMethod(methodNeededToCompare);
        Q_EMIT conflictsRequested();
    });
}

void HierarchyPage::rebuild() {
    summary_->setText({tr("Placing the grammar…").toStdString(), Role::Muted});
    diagram_->place(std::nullopt);
    seeTrees_->hide();
    proof_->setSheet(nullptr);
    presentsProof_ = false;
    showCards();
    worker_->run([analysis = document().analysis()](const Limits& limits) { return classify(analysis, limits); },
                 [this](const Classification& found) { showClassification(found); });
}

void HierarchyPage::showClassification(const Classification& found) {
    summary_->setText(summaryOf(found).linkedTo({}));
    seeTrees_->setVisible(!found.ambiguity.empty());
    diagram_->place(found);
    showProofs(found);
}

void HierarchyPage::showProofs(const Classification& found) {
    proofs_ = {};
    if (found.lrK.k > 0)
        proofs_ = {lrKItemSheet(found.analysis, found.lrK.states), lrKTableSheet(found.analysis, found.lrK.states)};
    if (found.llK.k > 0)
        proofs_.back() = llKTableSheet(found.analysis, found.llK.contexts);
    const QStringList titles{tr("LR(%1) item sets").arg(found.lrK.k), tr("LR(%1) table").arg(found.lrK.k),
                             tr("LL(%1) table").arg(found.llK.k)};
    for (int i = 0; i < titles.size(); ++i) {
        proofChoice_->button(i)->setText(titles[i]);
        proofChoice_->button(i)->setAccessibleName(titles[i]);
        proofChoice_->button(i)->setVisible(proofs_[static_cast<std::size_t>(i)] != nullptr);
    }
    chooseProof(proofs_.front() ? 0 : static_cast<int>(proofs_.size()) - 1);
    showCards();
}

void HierarchyPage::chooseProof(int index) {
    proofChoice_->setCurrent(index);
    proof_->setSheet(proofs_.at(static_cast<std::size_t>(index)));
    proof_->scrollToTop();
}

void HierarchyPage::showCards() {
    diagramCard_->setVisible(!presenting_ || !presentsProof_);
    proofCard_->setVisible(proof_->sheet() && (!presenting_ || presentsProof_));
}

void HierarchyPage::setPresenting(bool presenting) {
    presenting_ = presenting;
    showCards();
}

bool HierarchyPage::advance(int direction) {
    if (!presenting_ || !proof_->sheet())
        return false;
    if (presentsProof_) {
        if (scrollAScreenful(*proof_, direction))
            return true;
        const int next = proofChoice_->current() + direction;
        if (next >= 0 && next < std::ssize(proofs_) && proofs_.at(static_cast<std::size_t>(next))) {
            chooseProof(next);
            return true;
        }
    }
    if (presentsProof_ == (direction > 0))
        return false;
    presentsProof_ = direction > 0;
    showCards();
    return true;
}

void HierarchyPage::copy() const {
    if (proof_->hasFocus())
        proof_->copy();
    else
        QGuiApplication::clipboard()->setPixmap(diagram_->grab());
}

} // namespace parselens
