#include "ui/views/trace/output_pane.h"

#include "core/base/message.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/text/value_text.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"

namespace parselens {
namespace {

SheetPtr sheetOfOutput(std::string_view output) {
    constexpr std::size_t mostLines = 200;
    constexpr std::size_t longestLine = 200;
    auto sheet = std::make_shared<StoredSheet>(
        std::vector<SheetColumn>{{}, {.title = {message("Output")}, .align = Align::Left}});
    for (const StyledText& line : lastLinesOf(output, mostLines, longestLine))
        sheet->addRow({{}, {line}});
    return sheet;
}

} // namespace

OutputPane::OutputPane()
    : lines_(new SheetView(
          tr("Output"), {.grid = false, .rowLines = false, .leastZoom = 0.8, .mostZoom = 1.1, .padding = {6, 1}})) {
    lines_->ignoreSelection();
    addContent(lines_);
}

void OutputPane::setTrace(TracePtr trace) {
    constexpr std::size_t lettersInSteps = 22;
    trace_ = nullptr;
    if (!trace->values)
        return;
    const std::string& output = trace->values->output();
    if (output.size() <= lettersInSteps && lastLinesOf(output, 2, lettersInSteps).size() < 2)
        return;
    trace_ = std::move(trace);
    lines_->setSheet(sheetOfOutput(output));
    wholeSize_ = lines_->naturalSize();
}

std::optional<PaneNeed> OutputPane::need() const {
    if (!trace_)
        return std::nullopt;
    constexpr QSizeF frameAndScrollBar(24, 12);
    const QSizeF whole = wholeSize_.boundedTo({320, 480}) + frameAndScrollBar;
    return PaneNeed{.least = (whole.boundedTo({200, 110}) * zoomOf(*this)).toSize(),
                    .ideal = (whole * zoomOf(*this)).toSize(),
                    .importance = 2};
}

void OutputPane::showStep(std::size_t step) {
    if (isHidden() || !trace_)
        return;
    lines_->setSheet(sheetOfOutput(trace_->values->outputBefore(step)));
    lines_->scrollToBottom();
}

} // namespace parselens
