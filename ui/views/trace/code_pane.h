#pragma once

#include "core/teach/code/code_run.h"
#include "core/text/sheets/trace_sheet.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/trace/pane_plan.h"

namespace parselens {

class SheetView;

/// The recursive-descent parser of an LL(1) grammar, with the line that a step runs, and the calls under way.
class CodePane : public Card {
    Q_OBJECT

public:
    CodePane();

    void setTrace(const AnalysisPtr& analysis, const TracePtr& trace);
    /// Nothing unless the code would make this run.
    std::optional<PaneNeed> need() const;
    void showStep(std::size_t step, StepPart part);

private:
    SheetView* code_;
    SheetView* calls_;
    std::optional<CodeRun> run_;
};

} // namespace parselens
