#pragma once

#include "ui/views/compare/compare_page.h"

class QScrollArea;
class QSplitter;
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
    void markSelection() override;
    void copy() const override;
    bool advance(int direction) override;
    void openAt(std::size_t step) override;
    StyledText narration() const override;
    QString narrationTitle() const override { return tr("Why"); }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    std::size_t presented() const;
    void shareRoom(bool isSeenWhole);
    void arrange();

    QStackedLayout* pages_;
    Notice* notice_;
    MergeWall* wall_;
    QScrollArea* scroller_;
    Card* wallCard_;
    AutomatonCanvas* automaton_;
    Segments* stage_;
    Card* pictureCard_;
    QSplitter* content_ = nullptr;
    /// Of the automaton; unset until there is one.
    std::optional<bool> isSeenWhole_;
    std::size_t wantedSum_ = 0;
};

} // namespace parselens
