#include "core/base/message.h"
#include "core/teach/code/code_run.h"
#include "core/teach/explain/narration.h"
#include "core/text/reports/report.h"
#include "core/text/sheets/configuration.h"
#include "core/text/sheets/derivation_sheet.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/text/sheets/table_sheets.h"
#include "ui/drawing/trees/term_picture.h"
#include "ui/export/slides/step_slides.h"
#include "ui/kit/text/text_layout.h"

namespace parselens {
namespace {

/// The rows of a sheet that lead up to a step. The columns keep their widths, so that nothing moves between slides.
class RecentRows {
public:
    RecentRows(SheetPtr sheet, const std::vector<std::size_t>& shown, std::size_t height)
        : sheet_(std::move(sheet)), height_(std::min(height, sheet_->rowCount())),
          widest_(sheet_->columns().size()) {
        std::vector<qreal> widths(widest_.size(), 0);
        std::size_t next = 0;
        for (const std::size_t step : shown) {
            for (next = std::max(next, firstFor(step)); next <= step; ++next)
                widenFor(next, widths);
        }
    }

    Panel at(std::size_t step) const {
        auto rows = std::make_shared<StoredSheet>(sheet_->columns());
        for (std::size_t row = firstFor(step); row < firstFor(step) + height_; ++row) {
            std::vector<SheetCell> cells(widest_.size());
            for (std::size_t column = 0; column < cells.size(); ++column) {
                if (row <= step)
                    cells[column] = sheet_->cell({row, column});
                cells[column].reserve = widest_[column];
            }
            rows->addRow(std::move(cells));
        }
        return sheetPanel(rows, TextLayout::unbounded, SheetPosition{step - firstFor(step), 0});
    }

private:
    std::size_t firstFor(std::size_t step) const { return step + 1 - std::min(height_, step + 1); }

    void widenFor(std::size_t row, std::vector<qreal>& widths) {
        for (std::size_t column = 0; column < widths.size(); ++column) {
            const SheetCell cell = sheet_->cell({row, column});
            // A mark takes room too.
            const StyledText text = cell.mark == CellMark::None ? cell.text : cell.text + "   ";
            if (const qreal width = TextLayout(text).width(); width > widths[column]) {
                widths[column] = width;
                widest_[column] = text;
            }
        }
    }

    SheetPtr sheet_;
    std::size_t height_;
    std::vector<StyledText> widest_;
};

constexpr std::size_t recentStepRows = 4;
constexpr qreal leastStepsZoom = 1.05;

/// With as much of the stack and the input as can be read across this width.
RecentRows recentSteps(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                       const std::vector<std::size_t>& shown, qreal width, std::size_t height = recentStepRows) {
    const auto with = [&](std::size_t symbols) {
        return RecentRows(traceSheet(analysis, trace, Brevity::atMost(symbols, symbols), notation), shown, height);
    };
    constexpr std::array<std::size_t, 3> lengths{10, 6, 4};
    constexpr std::size_t shortest = 2;
    for (const std::size_t symbols : lengths)
        if (RecentRows rows = with(symbols); rows.at(shown.front()).figure.size.width() * leastStepsZoom <= width)
            return rows;
    return with(shortest);
}

struct TraceAreas {
    QRectF steps;
    QRectF table;
    QRectF tree;
};

/// The steps are at the top left. A table that is taller than the tree has the right side, and the tree goes under
/// the steps; a wide table and the tree change places. Steps that are too wide for that have the whole top.
TraceAreas shareAmong(QRectF room, QSizeF steps, QSizeF table, QSizeF tree) {
    constexpr qreal mostZoom = 1.6;
    constexpr qreal mostShareOfRight = 0.42;
    constexpr qreal leastShareOfRight = 0.26;
    constexpr qreal wideTable = 2.2;
    const qreal shareLeftBySteps = 1 - (steps.width() * leastStepsZoom + slideGap) / room.width();
    if (shareLeftBySteps < leastShareOfRight) {
        const QRectF top = takeTop(room, steps.height() * zoomToFit(steps, room.size(), legibleSlideZoom));
        const QRectF side = takeRight(room, room.width() * mostShareOfRight);
        return {top, side, room};
    }
    const bool treeAtSide = table.width() > wideTable * table.height() && tree.width() < room.width() / 2;
    const qreal right = treeAtSide ? tree.width() : table.width();
    const qreal left = treeAtSide ? std::max(steps.width(), table.width()) : steps.width();
    const qreal share =
        std::clamp(right / (left + right), leastShareOfRight, std::min(mostShareOfRight, shareLeftBySteps));
    const QRectF side = takeRight(room, room.width() * share);
    const QSizeF mostForSteps(room.width(), room.height() * (treeAtSide ? 0.4 : 0.45));
    const QRectF top = takeTop(room, steps.height() * zoomToFit(steps, mostForSteps, mostZoom));
    return treeAtSide ? TraceAreas{top, room, side} : TraceAreas{top, side, room};
}

PageSlides::Steps derivationSteps(const AnalysisPtr& analysis, const TracePtr& trace, const SheetPtr& forms,
                                  TraceNotation notation) {
    const auto narration = [=](std::size_t row) {
        // A descent's derivation counts the steps of its last attempt, not those of the run.
        const auto* ofRun = dynamic_cast<const DerivationSheet*>(forms.get());
        if (ofRun && trace->strategy != Strategy::Descent)
            return narrate(*analysis, *trace, ofRun->stepAt(row));
        if (!trace->accepted())
            return outcomeOf(*analysis, *trace);
        return derivationNote(*trace, notation == TraceNotation::Rightmost ? Side::Rightmost : Side::Leftmost);
    };
    return stepsThrough(forms, narration,
                        treeDrawing(analysis, trace, Arrows::Hidden, finishedForest, slideBody.size() * 2 / 3));
}

/// A screenful of lines, which turns like a page, so that it holds still for most steps.
Panel listingAround(const Sheet& code, std::size_t lit) {
    constexpr std::size_t linesInSight = 15;
    constexpr std::size_t stride = 5;
    const std::size_t count = std::min(linesInSight, code.rowCount());
    const std::size_t first =
        std::min(std::max(lit / stride, std::size_t{1}) * stride - stride, code.rowCount() - count);
    std::array<Lines, 3> columns;
    for (std::size_t row = first; row < first + count; ++row) {
        for (std::size_t column = 0; column < columns.size(); ++column) {
            const StyledText text = code.cell({row, column}).text + " ";
            columns.at(column).lines.push_back(row == lit && column < 2 ? text.emphasised() : text);
        }
    }
    std::vector<Panel> panels;
    panels.reserve(columns.size());
    for (const Lines& column : columns)
        panels.push_back(textPanel(column.joined(), TextLayout::unbounded));
    return rowOf(panels);
}

/// The code on the left, and the calls over the tree on the right.
PageSlides::Steps codeSteps(const AnalysisPtr& analysis, const TracePtr& trace, Arrows arrows) {
    const auto arrange = [=, run = CodeRun(analysis, trace)](QRectF room,
                                                             const std::vector<std::size_t>& /*shown*/) {
        constexpr std::size_t mostCalls = 8;
        constexpr qreal codeShare = 0.48;
        constexpr qreal wordsBesideCode = 1.4;
        constexpr qreal mostZoom = 1.5;
        const QRectF forCode = takeLeft(room, room.width() * codeShare);
        const QRectF forCalls = takeLeft(room, room.width() * 0.26);
        const QRectF forInput = takeTop(room, TextLayout::lineHeight * mostZoom);
        return [=](std::size_t step) {
            Lines calls{run.callsAt(step, mostCalls)};
            calls.lines.insert(calls.lines.begin(), {message("Calls"), Role::Muted});
            const StyledText input =
                StyledText(message("Input"), Role::Muted)
                    .append(Configuration(*analysis, *trace, step, Brevity::atMost(1, mostCalls)).remaining(),
                            "   ");
            return SlideParts{
                exhibitPart(listingAround(*run.sheet(), run.lineAt(step)), forCode, mostZoom),
                wordsPart(proseOf(calls.joined()), forCalls, wordsBesideCode),
                wordsPart(proseOf(input), forInput, wordsBesideCode),
                exhibitPart(drawingPanel(treeDrawing(analysis, trace, arrows, step, room.size())), room, mostZoom)};
        };
    };
    return {trace->steps.size(), std::nullopt, [=](std::size_t step) { return narrate(*analysis, *trace, step); },
            arrange};
}

/// The steps stand beside the annotated tree if both fit. Otherwise they have the top, and the tree shares the rest
/// with any syntax tree.
PageSlides::Steps valueSteps(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                             Arrows arrows) {
    const std::shared_ptr<const TermPicture> terms = TermPicture::of(*trace);
    const qreal treeWidth = treeDrawing(analysis, trace).figure.size.width();
    const auto arrange = [=](QRectF room, const std::vector<std::size_t>& shown) {
        constexpr qreal leastTreeZoom = 0.75;
        constexpr qreal mostZoom = 1.5;
        constexpr std::size_t rowsAbove = 2;
        constexpr std::size_t rowsBeside = 8;
        RecentRows recent = recentSteps(analysis, trace, notation, shown, room.width(), rowsAbove);
        const QSizeF steps = recent.at(shown.front()).figure.size;
        const bool isBeside = !terms && (steps.width() + treeWidth) * leastStepsZoom + slideGap <= room.width();
        if (isBeside)
            recent = recentSteps(analysis, trace, notation, shown, room.width(), rowsBeside);
        // The tree's type is smaller.
        constexpr qreal treeWeight = 1.3;
        const qreal shareOfSteps = steps.width() / (steps.width() + treeWidth * treeWeight);
        const QRectF forSteps =
            isBeside ? takeLeft(room, room.width() * shareOfSteps)
                     : takeTop(room, steps.height() * zoomToFit(steps, room.size(), legibleSlideZoom));
        const qreal termShare =
            terms ? std::clamp(terms->bounds().width() / (terms->bounds().width() + treeWidth), 0.25, 0.5) : 0;
        const QRectF side = terms ? takeRight(room, room.width() * termShare) : QRectF();
        return [=](std::size_t step) {
            const Drawing tree = treeDrawing(analysis, trace, arrows, step, room.size() / leastTreeZoom);
            SlideParts parts{exhibitPart(recent.at(step), forSteps, mostZoom),
                             exhibitPart(drawingPanel(tree), room, mostZoom)};
            if (terms)
                parts.push_back(exhibitPart(
                    drawingPanel(syntaxTreeDrawing(trace, step, side.size() / leastTreeZoom)), side, mostZoom));
            return parts;
        };
    };
    return {trace->steps.size(), std::nullopt, [=](std::size_t step) { return narrate(*analysis, *trace, step); },
            arrange};
}

} // namespace

PageSlides::Steps stepsThrough(const SheetPtr& sheet, const std::function<StyledText(std::size_t)>& narration,
                               const std::optional<Drawing>& beside) {
    const auto arrange = [sheet, beside](QRectF room, const std::vector<std::size_t>& shown) {
        constexpr std::size_t mostRows = 10;
        constexpr qreal pictureShare = 0.32;
        SlideParts fixed;
        if (beside)
            fixed.push_back(exhibitPart(drawingPanel(*beside), takeRight(room, room.width() * pictureShare)));
        return [fixed, room, recent = RecentRows(sheet, shown, mostRows)](std::size_t step) {
            SlideParts parts = fixed;
            parts.push_back(exhibitPart(recent.at(step), room));
            return parts;
        };
    };
    return {sheet->rowCount(), std::nullopt, narration, arrange};
}

PageSlides::Steps stepsOf(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                          TraceAids aids) {
    const bool derives = notation == TraceNotation::Derivation || notation == TraceNotation::Leftmost ||
                         notation == TraceNotation::Rightmost;
    if (derives) {
        const SheetPtr forms = traceSheet(analysis, trace, Brevity::atMost(14, 14), notation);
        if (forms->rowCount() > 0)
            return derivationSteps(analysis, trace, forms, notation);
    }
    if (aids.code && CodeRun::suits(*analysis, *trace))
        return codeSteps(analysis, trace, aids.arrows);
    if (trace->values && !derives)
        return valueSteps(analysis, trace, notation, aids.arrows);
    const SheetPtr table = guideSheet(analysis, trace->method, trace->strategy);
    const QSizeF treeSize = treeDrawing(analysis, trace, aids.arrows, trace->steps.size() - 1).figure.size;
    const auto arrange = [=](const QRectF& room, const std::vector<std::size_t>& shown) {
        constexpr qreal leastTreeZoom = 0.9;
        constexpr qreal mostZoom = 1.7;
        const RecentRows recent =
            recentSteps(analysis, trace, derives ? TraceNotation::Symbols : notation, shown, room.width());
        const TraceAreas areas =
            shareAmong(room, recent.at(shown.front()).figure.size, naturalSizeOf(table), treeSize);
        return [=](std::size_t step) {
            const Drawing tree = treeDrawing(analysis, trace, aids.arrows, step, areas.tree.size() / leastTreeZoom);
            const std::optional<SheetPosition> cursor = table->locate(cellOf(analysis->grammar(), *trace, step));
            return SlideParts{exhibitPart(recent.at(step), areas.steps, mostZoom),
                              sheetPart(table, cursor, areas.table, mostZoom),
                              exhibitPart(drawingPanel(tree), areas.tree, mostZoom)};
        };
    };
    return {trace->steps.size(), std::nullopt, [=](std::size_t step) { return narrate(*analysis, *trace, step); },
            arrange};
}

} // namespace parselens
