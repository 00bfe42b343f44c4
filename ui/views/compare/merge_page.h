#pragma once

#include "ui/views/compare/compare_page.h"

class QScrollArea;
class QStackedLayout;

namespace parselens {

class AutomatonCanvas;
class Card;
class MergeWall;
class Notice;
class Segments;

/// How LALR(1) comes from LR(1): the merges as item sets, beside the LR(1) automaton coloured by core.
/// A presentation shows a merge at a time.
class MergePage : public ComparePage {
    Q_OBJECT

public:
    explicit MergePage(Document& document);

    void rebuild() override;
    void setPresenting(bool presenting) override { presenting_ = presenting; }
    void markSelection() override;
    void copy() const override;
    bool advance(int direction) override;
    void openAt(std::size_t step) override;
    StyledText narration() const override;
    QString narrationTitle() const override { return tr("Why"); }

private:
    std::size_t presented() const;
    void arrange();

    QStackedLayout* pages_;
    Notice* notice_;
    MergeWall* wall_;
    QScrollArea* scroller_;
    Card* wallCard_;
    AutomatonCanvas* automaton_;
    Segments* stage_;
    Card* pictureCard_;
    QWidget* content_ = nullptr;
    std::size_t stateCount_ = 0;
    bool presenting_ = false;
    std::size_t wantedSum_ = 0;
};

} // namespace parselens
