#include "core/base/message.h"
#include "core/teach/conflicts/conflict_report.h"
#include "core/teach/conflicts/wording.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"
#include "core/text/state_search.h"
#include "ui/export/slides/scene_slides.h"

namespace parselens {
namespace {

/// One of the actions: the items that ask for it, and the tree of a sentence that needs it.
SlideParts partsForAction(const ConflictSurvey& survey, const Conflict& conflict, const ConflictDetails& details,
                          std::size_t index, QRectF area) {
    constexpr qreal wordsZoom = 1.65;
    constexpr qreal leastTreeZoom = 0.65;
    constexpr qreal mostTreeZoom = 2.3;
    constexpr qreal shareOfWords = 0.42;
    constexpr std::size_t mostItems = 2;
    const Action action = conflict.actions[index];
    StyledText text = PrettyPrinter(*survey.analysis, survey.method).actionInWords(action);
    const std::vector<StyledText> items = itemLinesOf(survey, conflict, action);
    for (const StyledText& item : std::span(items).first(std::min(mostItems, items.size())))
        text.append(item, "\n");
    const Example* example = details.exampleFor(action);
    if (!example)
        return {wordsPart({{.text = text}, {.text = absenceOf(survey, conflict, action)}}, area, wordsZoom)};

    const qreal height = heightOf(proseOf(text), area.width(), wordsZoom);
    const QRectF forWords = takeTop(area, std::min(height, area.height() * shareOfWords));
    const Drawing tree =
        exampleDrawing(survey.analysis, *example, abridge(details, *example), area.size() / leastTreeZoom);
    area.setSize(tree.figure.size * zoomToFit(tree.figure.size, area.size(), mostTreeZoom));
    return {wordsPart(proseOf(text), forWords, wordsZoom), exhibitPart(drawingPanel(tree), area, mostTreeZoom)};
}

bool isInState(const Conflict& conflict, std::optional<StateId> state) {
    const auto* cell = std::get_if<LrCellRef>(&conflict.cell);
    return cell && cell->state == state;
}

} // namespace

void addConflicts(PageSlides& page, const SceneSource& source) {
    constexpr std::size_t mostProblems = 4;
    constexpr std::size_t mostCells = 200;
    constexpr std::size_t mostSettled = 50;
    const Method method = source.scene.method;
    source.build(method);
    ConflictExplainer explainer(*source.analysis, method, source.limits);
    const ConflictSurvey survey = surveyConflicts(explainer, {mostCells, mostSettled});
    if (!page.hasWords() || survey.problems.empty())
        page.say(verdictOf(*source.analysis, method));
    if (survey.problems.empty())
        return;
    page.flushWords();

    const LrTable* table = source.analysis->lrTable(method);
    const std::optional<StateId> wanted =
        table && source.scene.state ? stateNumbered(table->automaton(), *source.scene.state) : std::nullopt;
    std::vector<const Conflict*> shown;
    for (const Problem& problem : survey.problems)
        shown.push_back(&survey.conflicts[problem.members.front()]);
    const auto own = std::find_if(survey.conflicts.begin(), survey.conflicts.end(),
                                  [&](const Conflict& conflict) { return isInState(conflict, wanted); });
    if (own != survey.conflicts.end())
        shown = {&*own};
    shown.resize(std::min(shown.size(), mostProblems));
    const std::size_t others = survey.conflicts.size() + survey.leftOut - shown.size();
    const StyledText note =
        others == 0 ? "" : counted(others, "1 more cell is left out.", "%1 more cells are left out.");

    for (const Conflict* conflict : shown) {
        const ConflictDetails details{explainer.examplesOf(*conflict), {}};
        page.say(situationOf(survey, *conflict).append(explanationOf(survey, *conflict)));
        const Stage stage = page.stage(std::nullopt);
        QRectF right = stage.view.adjusted(0, slideGap / 2, 0, 0);
        SlideParts parts =
            partsForAction(survey, *conflict, details, 0, takeLeft(right, (right.width() - slideGap) / 2));
        if (conflict->actions.size() > 1)
            for (SlidePart& part : partsForAction(survey, *conflict, details, 1, right))
                parts.push_back(std::move(part));
        page.add(stage, parts, note);
    }
}

} // namespace parselens
