#include "ui/views/trace/code_pane.h"

#include "core/base/message.h"
#include "core/text/sheets/stored_sheet.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"

namespace parselens {
namespace {

constexpr qreal callsWidth = 125;
constexpr qreal leastCodeZoom = 0.8;

} // namespace

CodePane::CodePane()
    : code_(new SheetView(
          tr("Code"),
          {.grid = false, .rowLines = false, .leastZoom = leastCodeZoom, .mostZoom = 1.1, .padding = {5, 0}})),
      calls_(new SheetView(tr("Calls"), {.grid = false, .leastZoom = 0.8, .mostZoom = 1, .padding = {5, 1}})) {
    auto* content = new QWidget;
    QHBoxLayout* row = makeRow({}, 4);
    row->addWidget(code_, 1);
    calls_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
    row->addWidget(calls_);
    content->setLayout(row);
    addContent(content);
    code_->ignoreSelection();
    calls_->ignoreSelection();
}

void CodePane::setTrace(const AnalysisPtr& analysis, const TracePtr& trace) {
    run_.reset();
    if (!CodeRun::suits(*analysis, *trace))
        return;
    run_.emplace(analysis, trace);
    code_->setSheet(run_->sheet());
}

std::optional<PaneNeed> CodePane::need() const {
    constexpr qreal widestCode = 560;
    constexpr qreal frameAndScrollBar = 30;
    if (!run_)
        return std::nullopt;
    const qreal code = std::min(widestCode, code_->naturalSize().width());
    const qreal zoom = zoomOf(*this);
    return PaneNeed{.least = (QSizeF(code * leastCodeZoom + callsWidth + frameAndScrollBar, 220) * zoom).toSize(),
                    .ideal = (QSizeF(code + callsWidth + frameAndScrollBar, 620) * zoom).toSize(),
                    .importance = 2.5};
}

void CodePane::showStep(std::size_t step, StepPart part) {
    constexpr std::size_t mostCalls = 40;
    if (isHidden() || !run_)
        return;
    calls_->setFixedWidth(qRound(callsWidth * zoomOf(*this)));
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
