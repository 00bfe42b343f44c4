#include "ui/views/trace/code_pane.h"

#include "core/base/message.h"
#include "core/text/sheets/stored_sheet.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"

namespace parselens {

CodePane::CodePane()
    : code_(new SheetView(
          tr("Code"), {.grid = false, .rowLines = false, .leastZoom = 0.8, .mostZoom = 1.1, .padding = {5, 0}})),
      calls_(new SheetView(tr("Calls"), {.grid = false, .leastZoom = 0.8, .mostZoom = 1, .padding = {5, 1}})) {
    auto* content = new QWidget;
    QHBoxLayout* row = makeRow({}, 4);
    row->addWidget(code_, 3);
    row->addWidget(calls_, 1);
    content->setLayout(row);
    addContent(content);
    code_->ignoreSelection();
    calls_->ignoreSelection();
}

void CodePane::setTrace(AnalysisPtr analysis, TracePtr trace) {
    analysis_ = std::move(analysis);
    trace_ = std::move(trace);
    run_.reset();
}

std::optional<PaneNeed> CodePane::need() const {
    if (!trace_ || !CodeRun::suits(*analysis_, *trace_))
        return std::nullopt;
    const qreal zoom = zoomOf(*this);
    return PaneNeed{.least = (QSizeF(400, 220) * zoom).toSize(),
                    .ideal = (QSizeF(520, 620) * zoom).toSize(),
                    .importance = 2.5};
}

void CodePane::showStep(std::size_t step, StepPart part) {
    constexpr std::size_t mostCalls = 40;
    if (isHidden() || !need())
        return;
    if (!run_) {
        run_.emplace(analysis_, trace_);
        code_->setSheet(run_->sheet());
    }
    // While the step is a question, the line that it runs would be the answer.
    const std::size_t shown = part == StepPart::Question && step > 0 ? step - 1 : step;
    const bool hasLine = part == StepPart::Action || step > 0;
    code_->setCursorAt(hasLine ? std::optional(SheetPosition{run_->lineAt(shown), 0}) : std::nullopt);
    // What the line leads to stands under it.
    code_->scrollTo(code_->model()->index(static_cast<int>(run_->lineAt(shown)), 0),
                    QAbstractItemView::PositionAtCenter);
    auto calls = std::make_shared<StoredSheet>(
        std::vector<SheetColumn>{{}, {.title = {message("Calls")}, .align = Align::Left}});
    for (const StyledText& call : run_->callsAt(shown, mostCalls))
        calls->addRow({{}, {call}});
    calls_->setSheet(calls);
}

} // namespace parselens
