#pragma once

#include "ui/views/compare/compare_page.h"

class QScrollArea;
class QStackedLayout;

namespace parselens {

class AutomatonCanvas;
class MergeWall;
class Notice;
class Segments;

/// How LALR(1) comes from LR(1): the merges as item sets, beside the LR(1) automaton coloured by core.
class MergePage : public ComparePage {
    Q_OBJECT

public:
    explicit MergePage(Document& document);

    void rebuild() override;
    void markSelection() override;
    void copy() const override;
    bool advance(int direction) override;
    StyledText narration() const override;
    QString narrationTitle() const override { return tr("Why"); }

private:
    QStackedLayout* pages_;
    Notice* notice_;
    MergeWall* wall_;
    QScrollArea* scroller_;
    AutomatonCanvas* automaton_;
    Segments* stage_;
    QWidget* content_ = nullptr;
};

} // namespace parselens
