#pragma once

#include "core/teach/compare/classification.h"
#include "ui/views/compare/compare_page.h"

class QToolButton;

namespace parselens {

class Card;
class HierarchyDiagram;
class Segments;
class SheetView;
class StyledLabel;
class Worker;

/// The grammar's place among the classes, with the LR(k) or LL(k) table that proves it where one token is too few.
/// A presentation shows one after the other.
class HierarchyPage : public ComparePage {
    Q_OBJECT

public:
    explicit HierarchyPage(Document& document);

    void rebuild() override;
    void setPresenting(bool presenting) override;
    void copy() const override;
    bool advance(int direction) override;

Q_SIGNALS:
    void conflictsRequested();

private:
    void showClassification(const Classification& found);
    void showProofs(const Classification& found);
    void chooseProof(int index);
    void showCards();

    Worker* worker_;
    StyledLabel* summary_;
    QToolButton* seeTrees_;
    HierarchyDiagram* diagram_;
    Card* diagramCard_;
    Segments* proofChoice_;
    SheetView* proof_;
    Card* proofCard_;
    /// The LR(k) item sets, the LR(k) table and the LL(k) table, each null where there is none.
    std::array<SheetPtr, 3> proofs_;
    bool presenting_ = false;
    bool presentsProof_ = false;
};

} // namespace parselens
