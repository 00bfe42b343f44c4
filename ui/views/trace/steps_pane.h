#pragma once

#include "core/text/sheets/trace_sheet.h"
#include "ui/kit/text/spotlight.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/trace/pane_plan.h"

class QActionGroup;

namespace parselens {

class SheetView;

/// The steps of a parse in one of the notations, or a derivation of its tree.
class StepsPane : public Card {
    Q_OBJECT

public:
    StepsPane();

    /// For the owner's menu, in the order of `TraceNotation`.
    QList<QAction*> notationChoices() const;
    TraceNotation notation() const;
    /// Does not emit `notationChanged`.
    void setNotation(TraceNotation notation);

    void setTrace(AnalysisPtr analysis, TracePtr trace);
    /// Its whole width and ten rows.
    PaneNeed need() const;
    /// Where the pane is too narrow even for small type, cuts the input short, and after that the stack.
    void fit();
    void showStep(std::size_t step, StepPart part, const Spotlight& spotlight);

    /// A presentation hides what is yet to come, and keeps its type large.
    void setPresenting(bool presenting);
    /// While a derivation of the tree is presented, a clicker reveals it a line at a time. False if it has no more.
    bool reveal(int direction);
    void revealUpTo(std::size_t line);
    std::size_t lastRevealed() const { return lastRevealed_; }
    bool showsTreeDerivation() const;

    void copy() const;

Q_SIGNALS:
    void stepPicked(std::size_t step);
    void valuePicked(const parselens::Subject& value);
    void notationChanged();

private:
    void list(Brevity brevity);
    void measure();
    /// In base units.
    void shortenTo(qreal width);
    void markRow();
    bool hasValues() const;
    qreal leastZoom() const;
    std::size_t stepAt(std::size_t row) const;

    QActionGroup* notations_;
    SheetView* sheet_;
    AnalysisPtr analysis_;
    TracePtr trace_;
    /// Of the sheet with nothing cut short, in base units.
    QSizeF wholeSize_;
    Brevity brevity_;
    std::size_t step_ = 0;
    StepPart part_ = StepPart::Action;
    bool presenting_ = false;
    std::size_t lastRevealed_ = 0;
    /// While the derivation of one attempt of a descent is shown: the descent's step for each of the attempt's.
    std::vector<std::size_t> attemptSteps_;
};

} // namespace parselens
