#pragma once

#include "core/theory/parse/trace.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/trace/pane_plan.h"

namespace parselens {

class SheetView;

/// What the actions have printed so far, where that has several lines, as three-address code does.
class OutputPane : public Card {
    Q_OBJECT

public:
    OutputPane();

    void setTrace(TracePtr trace);
    /// Nothing if the steps have room for all of the output.
    std::optional<PaneNeed> need() const;
    void showStep(std::size_t step);

private:
    SheetView* lines_;
    /// Null if there is no such pane.
    TracePtr trace_;
    QSizeF wholeSize_;
};

} // namespace parselens
