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
#include <QStackedWidget>

namespace parselens {
namespace {

constexpr int diagramChoice = 0;
constexpr int itemsChoice = 1;
constexpr int lrTableChoice = 2;
constexpr int llTableChoice = 3;

} // namespace

HierarchyPage::HierarchyPage(Document& document)
    : ComparePage(document), worker_(new Worker(this)), summary_(new StyledLabel),
      seeTrees_(makeButton(tr("See the trees"), {}, ButtonLook::Link)),
      choice_(new Segments({tr("Diagram"), {}, {}, {}})), faces_(new QStackedWidget),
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
    proofs_ = {};
    proof_->setSheet(nullptr);
    worker_->run([analysis = document().analysis()](const Limits& limits) { return classify(analysis, limits); },
                 [this](const Classification& found) { showClassification(found); });
}

void HierarchyPage::showClassification(const Classification& found) {
    summary_->setText(summaryOf(found).linkedTo({}));
    seeTrees_->setVisible(!found.ambiguity.empty());
    diagram_->place(found);
    offerProofs(found);
}

void HierarchyPage::offerProofs(const Classification& found) {
    const MoreLookahead& lr = found.lrK;
    const MoreLookahead& ll = found.llK;
    if (lr.k > 0) {
        proofs_[itemsChoice] = {lrKItemSheet(found.analysis, lr.states), lrKItemsReading(found)};
        proofs_[lrTableChoice] = {lrKTableSheet(found.analysis, lr.states), lrKTableReading(found)};
    }
    if (ll.k > 0)
        proofs_[llTableChoice] = {llKTableSheet(found.analysis, ll.contexts), llKTableReading(found)};
    const auto offer = [this](int index, const QString& title) {
        choice_->button(index)->setText(title);
        choice_->button(index)->setAccessibleName(title);
        choice_->button(index)->setVisible(proofs_.at(index).sheet != nullptr);
    };
    offer(itemsChoice, tr("LR(%1) item sets").arg(lr.k));
    offer(lrTableChoice, tr("LR(%1) table").arg(lr.k));
    offer(llTableChoice, tr("LL(%1) table").arg(ll.k));
    choice_->setVisible(lr.k > 0 || ll.k > 0);
    // A table stays open while its grammar is typed, but a class starts from the diagram.
    const bool keepsChoice = proofs_.at(chosen()).sheet && !isPresented(*this);
    choose(keepsChoice ? chosen() : diagramChoice);
}

int HierarchyPage::chosen() const {
    return choice_->current();
}

void HierarchyPage::choose(int index) {
    choice_->setCurrent(index);
    proof_->setSheet(proofs_.at(index).sheet);
    proof_->scrollToTop();
    faces_->setCurrentWidget(index == diagramChoice ? static_cast<QWidget*>(diagram_) : proof_);
    Q_EMIT narrationChanged();
}

bool HierarchyPage::advance(int direction) {
    if (proof_->sheet() && scrollAScreenful(*proof_, direction))
        return true;
    for (int next = chosen() + direction; next >= 0 && next < std::ssize(proofs_); next += direction) {
        if (next == diagramChoice || proofs_.at(next).sheet) {
            choose(next);
            return true;
        }
    }
    return false;
}

void HierarchyPage::copy() const {
    if (proof_->sheet())
        proof_->copy();
    else
        QGuiApplication::clipboard()->setPixmap(diagram_->grab());
}

} // namespace parselens
