#pragma once

#include "core/teach/compare/proofs.h"
#include "ui/views/compare/compare_page.h"

class QStackedWidget;
class QToolButton;

namespace parselens {

class HierarchyDiagram;
class Segments;
class SheetView;
class StyledLabel;
class Worker;

/// The grammar's place among the classes. Where one token is too few, the LR(k) or LL(k) table that proves it can
/// take the diagram's place.
class HierarchyPage : public ComparePage {
    Q_OBJECT

public:
    explicit HierarchyPage(Document& document);

    void rebuild() override;
    void copy() const override;
    bool advance(int direction) override;
    StyledText narration() const override { return narration_; }
    QString narrationTitle() const override { return tr("Why"); }

Q_SIGNALS:
    void conflictsRequested();

private:
    void showClassification(const Classification& found);
    void offerProofs();
    /// Choice 0 is the diagram, and the proofs follow.
    void choose(int choice);
    void explain(SheetPosition cell);

    Worker* worker_;
    StyledLabel* summary_;
    QToolButton* seeTrees_;
    Segments* choice_;
    QStackedWidget* faces_;
    HierarchyDiagram* diagram_;
    SheetView* proof_;
    std::vector<Proof> proofs_;
    StyledText narration_;
};

} // namespace parselens
