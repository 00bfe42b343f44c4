#include "core/base/message.h"
#include "core/teach/compare/compare_report.h"
#include "core/teach/compare/merge_equation.h"
#include "ui/export/card_drawings.h"
#include "ui/export/class_drawing.h"
#include "ui/export/slides/scene_slides.h"
#include "ui/export/slides/step_slides.h"

namespace parselens {
namespace {

/// Four tables are too many for the back row, so a slide has the scene's method and the next weaker one.
std::vector<Method> pairToCompare(const SceneSource& source) {
    std::vector<Method> named = source.scene.compared;
    std::erase_if(named, isTopDown);
    std::sort(named.begin(), named.end());
    if (named.size() == 2 && named.front() != named.back()) {
        for (const Method method : named)
            source.build(method);
        return named;
    }
    const auto own = std::find(lrMethods.begin() + 1, lrMethods.end(), source.scene.method);
    const auto stronger = own == lrMethods.end() ? lrMethods.begin() + 1 : own;
    source.build(*(stronger - 1));
    source.build(*stronger);
    return {*(stronger - 1), *stronger};
}

bool isCompared(const Scene& scene, Method method) {
    return scene.compared.empty() || std::count(scene.compared.begin(), scene.compared.end(), method) > 0;
}

void addComparedTables(PageSlides& page, const SceneSource& source) {
    const std::vector<Method> methods = pairToCompare(source);
    const auto all = std::make_shared<const Comparison>(source.analysis, methods, Comparison::Rows::All);
    if (!page.hasWords())
        page.say(all->summary(1));
    const SheetPtr whole = sideBySideSheet(*all);
    if (zoomToFit(naturalSizeOf(whole), slideBody.size()) >= 1 || all->differingTerminals().empty()) {
        page.addSheet(whole);
        return;
    }
    page.say({message("Only the rows and columns that differ are shown."), Role::Muted});
    const auto differing =
        std::make_shared<const Comparison>(source.analysis, methods, Comparison::Rows::Differing);
    page.addSheet(sideBySideSheet(*differing, Comparison::Columns::Differing));
}

void addLockstep(PageSlides& page, const SceneSource& source) {
    std::vector<Method> methods;
    for (const Method method : lrMethods) {
        if (isCompared(source.scene, method) && source.analysis->build(method, source.limits))
            methods.push_back(method);
    }
    if (methods.empty())
        methods = pairToCompare(source);
    const auto lockstep = runInLockstep(source.analysis, methods, source.tokens(), source.limits);
    page.addSteps(stepsThrough(lockstep, [lockstep](std::size_t row) {
        if (row + 1 == lockstep->rowCount())
            return lockstep->summary();
        return phrase("The parsers read the same input, and wait for one another at each token.");
    }));
}

/// A slide for each merge: the states of one core, and under them the state that they become.
void addMerges(PageSlides& page, const SceneSource& source) {
    source.build(Method::Lalr);
    source.build(Method::Lr1);
    const AnalysisPtr analysis = source.analysis;
    const std::vector<Merge> merges = mergesOf(*analysis);
    if (merges.empty()) {
        page.say(message("No two LR(1) states of this grammar share a core, so LALR(1) and LR(1) are the same."));
        return;
    }
    const auto arrange = [analysis, merges](const QRectF& room, const std::vector<std::size_t>& /*shown*/) {
        return [=, families = CoreFamilies(*analysis->lrTable(Method::Lr1))](std::size_t index) {
            constexpr qreal widestCard = 380;
            constexpr qreal captionWidth = 400;
            const std::vector<StateId>& members = merges[index].members;
            std::vector<StateCard> before;
            for (const StateId state : shownMembersOf(*analysis, merges[index]))
                before.push_back(wholeCard(*analysis->lrTable(Method::Lr1), families, state, widestCard));
            const StateCard after = wholeCard(*analysis->lrTable(Method::Lalr), {}, merges[index].core, widestCard);
            const auto captioned = [&](const StyledText& caption, const std::vector<CardRow>& rows) {
                return stackOf({textPanel(caption, captionWidth), drawingPanel(cardsDrawing(rows))});
            };
            StyledText caption(titleOf(Method::Lr1), Role::Strong);
            if (members.size() > before.size())
                caption.append(
                    {message("(%1 of %2)", {groupedNumber(before.size()), groupedNumber(members.size())}),
                     Role::Muted});
            return SlideParts{exhibitPart(rowOf({captioned(caption, inRows(before, 2 * widestCard + slideGap)),
                                                 captioned({titleOf(Method::Lalr), Role::Strong}, {{after}})}),
                                          room)};
        };
    };
    page.addSteps({merges.size(), std::nullopt,
                   [analysis, merges](std::size_t index) { return equationOf(*analysis, merges[index]); },
                   arrange});
}

void addClasses(PageSlides& page, const SceneSource& source) {
    constexpr qreal summaryZoom = 1.5;
    constexpr qreal mostSummaryHeight = 110;
    for (const Method method : allMethods) {
        if (!splitsCores(method))
            source.build(method);
        else if (!source.analysis->weakestLrClass())
            source.analysis->build(method, source.limits);
    }
    const Classification found = classify(source.analysis, source.limits);
    const Stage stage = page.stage(classDrawingSize);
    const Prose summary = proseOf(summaryOf(found));
    QRectF room = stage.view;
    const QRectF forSummary =
        takeBottom(room, std::min(mostSummaryHeight, heightOf(summary, room.width(), summaryZoom)));
    page.add(stage,
             {exhibitPart(drawingPanel(classDrawing(found)), room), wordsPart(summary, forSummary, summaryZoom)});
}

} // namespace

void addComparison(PageSlides& page, const SceneSource& source) {
    switch (source.scene.part) {
    case ComparePart::Tables: addComparedTables(page, source); break;
    case ComparePart::Merging: addMerges(page, source); break;
    case ComparePart::Traces: addLockstep(page, source); break;
    case ComparePart::Classes: addClasses(page, source); break;
    }
}

} // namespace parselens
