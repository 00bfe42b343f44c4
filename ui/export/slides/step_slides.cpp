#include "ui/export/slides/step_slides.h"

#include "core/base/message.h"

namespace parselens {
namespace {

void checkSlideCount(std::size_t steps) {
    constexpr std::size_t mostSlides = 1'000;
    if (steps == 0 || steps > mostSlides)
        throw ExportError(
            message("that takes more than %1 steps, which is too many for slides", {groupedNumber(mostSlides)}));
}

/// The graph has all the room, so of the algorithm there is only the line that is being carried out.
PageSlides::Steps graphSteps(const ConstructionPtr& construction, const Limits& limits) {
    const std::vector<PicturePtr> pictures = picturesOf(*construction, limits);
    const auto narration = [construction](std::size_t index) {
        const BuildStep& step = construction->steps[index];
        const std::string& line = construction->algorithm[step.line];
        return StyledText(message(line.c_str() + line.find_first_not_of(' ')), Role::Muted)
            .append(step.narration, "\n");
    };
    const auto arrange = [construction, pictures](const QRectF& room, const std::vector<std::size_t>& /*shown*/) {
        return [=](std::size_t index) {
            // A graph that would be smaller than the first is shown in part, at the second.
            constexpr qreal leastWholeZoom = 0.75;
            constexpr qreal partZoom = 1.05;
            const Growth& growth = construction->steps[index].growth;
            const PicturePtr& picture = pictures[growth.merges];
            const bool inPart = zoomToFit(pictures.front()->bounds.size(), room.size()) < leastWholeZoom &&
                                index + 1 < construction->steps.size();
            const Drawing drawing =
                automatonDrawing(picture, {.growth = growth}, inPart ? room.size() / partZoom : anyRoom);
            return SlideParts{exhibitPart(drawingPanel(drawing), room)};
        };
    };
    return {construction->steps.size(), automatonDrawing(pictures.front()).figure.size, narration, arrange};
}

/// Where all of it would be too small, its first line and those that the step works from.
SlidePart asidePart(const StyledText& aside, const QRectF& area, qreal zoom) {
    if (heightOf(proseOf(aside), area.width(), legibleSlideZoom) <= area.height())
        return wordsPart(proseOf(aside), area, zoom);
    StyledText brief;
    for (const StyledText& line : aside.lines())
        if (brief.empty() || std::any_of(line.spans().begin(), line.spans().end(), std::mem_fn(&Span::emphasised)))
            brief.append(line, "   ");
    return wordsPart(proseOf(brief), area, zoom);
}

/// The algorithm is on the left and the table on the right. The sets in use go under whichever leaves more room.
PageSlides::Steps tableSteps(const ConstructionPtr& construction) {
    const auto arrange = [construction](QRectF right, const std::vector<std::size_t>& /*shown*/) {
        constexpr qreal listingZoom = 1.3;
        constexpr qreal leftWidth = 450;
        constexpr qreal listingWidth = leftWidth / listingZoom;
        constexpr qreal leastAsideHeight = 28;
        constexpr qreal mostTableZoom = 1.8;
        QRectF left = takeLeft(right, leftWidth);
        const QSizeF listing = algorithmPanel(construction->algorithm, 0, listingWidth).figure.size;
        const QRectF forListing = takeTop(left, listing.height() * zoomToFit(listing, left.size(), listingZoom));
        SlideParts fixed;
        if (construction->reference) {
            const QSizeF table = naturalSizeOf(construction->sheetAt(construction->steps.size() - 1));
            const qreal spare = right.height() - table.height() * legibleSlideZoom - slideGap;
            const qreal wanted = naturalSizeOf(construction->reference).height() * legibleSlideZoom + 1;
            QRectF& host = spare >= wanted || spare > left.height() ? right : left;
            const qreal height = std::min(wanted, &host == &right ? spare : left.height());
            if (height > 2 * leastAsideHeight)
                fixed.push_back(
                    sheetPart(construction->reference, std::nullopt, takeBottom(host, height), listingZoom));
        }
        return [=](std::size_t index) {
            const BuildStep& step = construction->steps[index];
            SlideParts parts = fixed;
            parts.push_back(exhibitPart(algorithmPanel(construction->algorithm, step.line, listingWidth),
                                        forListing, listingZoom));
            parts.push_back(sheetPart(construction->sheetAt(index), step.cursor, right, mostTableZoom));
            if (!step.aside.empty() && left.height() > leastAsideHeight)
                parts.push_back(asidePart(step.aside, left, listingZoom));
            return parts;
        };
    };
    return {construction->steps.size(), std::nullopt,
            [construction](std::size_t index) { return construction->steps[index].narration; }, arrange};
}

} // namespace

PageSlides::Steps stepsOf(const ConstructionPtr& construction, const Limits& limits) {
    return construction->hasGraph() ? graphSteps(construction, limits) : tableSteps(construction);
}

Deck slidesOf(const AnalysisPtr& analysis, const TracePtr& trace, TraceAids aids) {
    checkSlideCount(trace->steps.size());
    const std::string title = trace->strategy == Strategy::Descent ? message("Recursive descent")
                                                                   : message("%1 parse", {titleOf(trace->method)});
    PageSlides page(title, {}, analysis, addedRuleFor(trace->method), {});
    page.addSteps(stepsOf(analysis, trace, TraceNotation::Symbols, aids));
    return {.runs = page.finish()};
}

Deck slidesOf(const ConstructionPtr& construction, const Limits& limits) {
    checkSlideCount(construction->steps.size());
    PageSlides page(construction->title, {}, construction->analysis, AddedRule::Shown, {});
    page.addSteps(stepsOf(construction, limits));
    return {.runs = page.finish()};
}

} // namespace parselens
