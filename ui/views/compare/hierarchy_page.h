#pragma once

#include "core/teach/compare/classification.h"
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
    StyledText narration() const override { return proofs_.at(chosen()).reading; }
    QString narrationTitle() const override { return tr("Why"); }

Q_SIGNALS:
    void conflictsRequested();

private:
    struct Proof {
        SheetPtr sheet{};
        /// What in it shows that the grammar is in the class.
        StyledText reading{};
    };

    int chosen() const;
    void showClassification(const Classification& found);
    void offerProofs(const Classification& found);
    void choose(int index);

    Worker* worker_;
    StyledLabel* summary_;
    QToolButton* seeTrees_;
    Segments* choice_;
    QStackedWidget* faces_;
    HierarchyDiagram* diagram_;
    SheetView* proof_;
    /// For each choice: empty for the diagram, and for a proof that the grammar does not have.
    std::array<Proof, 4> proofs_;
};

} // namespace parselens
