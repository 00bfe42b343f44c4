#include "ui/export/slides/scene_slides.h"

#include "core/base/message.h"
#include "core/read/input_reader.h"
#include "core/teach/lessons/contents.h"
#include "core/text/sheets/sheet_slice.h"
#include "core/text/sheets/table_sheets.h"
#include "core/text/state_search.h"
#include "core/theory/attributes/evaluation.h"
#include "core/theory/grammar/language.h"
#include "core/theory/grammar/sentences.h"
#include "core/theory/parse/parser.h"
#include "ui/export/card_drawings.h"
#include "ui/export/slides/step_slides.h"

namespace parselens {
namespace {

const LrTable& tableWithStates(const SceneSource& source) {
    source.build(source.scene.method);
    const LrTable* table = source.analysis->lrTable(source.scene.method);
    if (!table)
        throw ExportError(message("%1 has no states", {titleOf(source.scene.method)}));
    return *table;
}

/// A state that is not there is said on the slide, which then shows the view without it.
std::optional<StateId> stateOfScene(PageSlides& page, const SceneSource& source) {
    if (!source.scene.state)
        return std::nullopt;
    const LrTable* table = source.analysis->lrTable(source.scene.method);
    const std::optional<StateId> state =
        table ? stateNumbered(table->automaton(), *source.scene.state) : std::nullopt;
    if (!state)
        page.say({message("%1 has no state %2 for this grammar.",
                          {titleOf(source.scene.method), std::to_string(*source.scene.state)}),
                  Role::Error});
    return state;
}

/// Rows of cards, as many to a slide as fit the height.
std::vector<std::vector<CardRow>> cardsBySlide(const std::vector<StateCard>& cards, QSizeF room) {
    std::vector<std::vector<CardRow>> slides(1);
    for (const CardRow& row : inRows(cards, room.width())) {
        slides.back().push_back(row);
        if (slides.back().size() > 1 && cardsDrawing(slides.back()).figure.size.height() > room.height()) {
            slides.back().pop_back();
            slides.push_back({row});
        }
    }
    return slides;
}

void addItemSets(PageSlides& page, const SceneSource& source) {
    constexpr std::size_t mostStates = 40;
    constexpr qreal widestCard = 460;
    const LrTable& table = tableWithStates(source);
    const std::optional<StateId> lit = stateOfScene(page, source);
    const std::size_t count = table.automaton().size();
    const std::size_t shown = std::min(mostStates, count);
    std::vector<StateCard> cards = cardsOf({source.analysis, source.scene.method, {0, shown}}, widestCard);
    if (lit && std::none_of(cards.begin(), cards.end(), [&](const StateCard& card) { return card.state() == lit; }))
        cards = {wholeCard(table, CoreFamilies(table), *lit, widestCard)};
    const Stage stage = page.stage(std::nullopt);
    const auto slides = cardsBySlide(cards, stage.view.size() / legibleSlideZoom);
    const StyledText note = cards.size() < count
                                ? message("%1 of the %2 item sets are left out.",
                                          {groupedNumber(count - cards.size()), groupedNumber(count)})
                                : "";
    for (const std::vector<CardRow>& rows : slides)
        page.add(stage,
                 {exhibitPart(drawingPanel(cardsDrawing(rows, lit)), stage.view,
                              slides.size() > 1 ? legibleSlideZoom : mostExhibitZoom)},
                 note);
}

/// Whole, with fewer items if need be. If the state of the scene is too small to read there, a closer look follows.
void addAutomaton(PageSlides& page, const SceneSource& source) {
    constexpr qreal leastZoomForItems = 0.62;
    constexpr qreal zoomThatNeedsNoCloserLook = 0.95;
    constexpr qreal closeZoom = 1.5;
    const Method method = source.scene.method;
    const Automaton& automaton = tableWithStates(source).automaton();
    const Picture::Staging staging{.current = stateOfScene(page, source)};
    PictureRequest request = suggestedPicture(automaton);
    StyledText note;
    if (request.edges != Edges::Clean) {
        request = {Edges::Focus, Detail::Kernels, staging.current.value_or(Automaton::startState)};
        note = message("Of the %1 states, this is one with its neighbours.", {groupedNumber(automaton.size())});
    }
    const PicturePtr picture = makePicture(source.analysis, method, request, source.limits);
    Drawing whole = automatonDrawing(picture, staging);
    // The items spell the rules out anyway.
    if (request.detail == Detail::Items && zoomToFit(whole.figure.size, slideBody.size()) < legibleSlideZoom)
        page.leaveOutRules();
    const Stage stage = page.stage(whole.figure.size);
    const qreal zoom = zoomToFit(whole.figure.size, stage.view.size());
    if (zoom < leastZoomForItems && request.detail == Detail::Items) {
        request.detail = Detail::Kernels;
        whole = automatonDrawing(makePicture(source.analysis, method, request, source.limits), staging);
        note = message("The states show only their kernels.");
    }
    page.add(stage, {exhibitPart(drawingPanel(whole), stage.view)}, note);
    if (staging.current && zoom < zoomThatNeedsNoCloserLook)
        page.add(stage,
                 {exhibitPart(drawingPanel(automatonDrawing(picture, staging, stage.view.size() / closeZoom)),
                              stage.view)});
}

void addTable(PageSlides& page, const SceneSource& source) {
    source.build(source.scene.method);
    const SheetPtr table = tableSheet(source.analysis, source.scene.method);
    const std::optional<StateId> state = stateOfScene(page, source);
    page.addSheet(table, state ? table->locate(*state) : std::nullopt);
}

void addTrace(PageSlides& page, const SceneSource& source) {
    constexpr std::size_t mostSteps = 5'000;
    constexpr std::size_t mostTokens = 40;
    const Scene& scene = source.scene;
    const Method method = scene.strategy == Strategy::Descent ? Method::Ll1 : scene.method;
    source.build(method);
    const auto trace = std::make_shared<const Trace>(
        withValues(source.analysis->grammar(),
                   parse(*source.analysis, method, source.tokens(),
                         {.maxSteps = mostSteps, .limits = source.limits, .strategy = scene.strategy}),
                   source.limits));
    if (page.hasWords() && trace->tokens.size() > 1) {
        StyledText input;
        for (const Token& token : std::span(trace->tokens).first(std::min(mostTokens, trace->tokens.size() - 1)))
            input.append(tokenText(source.analysis->grammar(), token));
        if (trace->tokens.size() - 1 > mostTokens)
            input.append({"…", Role::Muted});
        page.say(StyledText(message("Input"), Role::Muted).append(input, "   "));
    }
    page.addSteps(stepsOf(source.analysis, trace, scene.notation, scene.aids));
}

void addConstruction(PageSlides& page, const SceneSource& source) {
    constexpr qreal listingWidth = 460;
    const Scene& scene = source.scene;
    for (const Method method : methodsNeededBy(scene.construction, scene.method))
        source.build(method);
    const ConstructionPtr construction = construct(source.analysis, scene.construction, scene.method);
    if (construction->steps.empty())
        throw ExportError(message("this grammar is too large to step through"));
    // The algorithm opens the page, since the steps of a graph have no room for it.
    if (construction->hasGraph() || page.hasWords()) {
        const Stage stage = page.stage(std::nullopt);
        page.add(stage, {exhibitPart(algorithmPanel(construction->algorithm, SIZE_MAX, listingWidth), stage.view)});
    }
    page.addSteps(stepsOf(construction, source.limits));
}

/// The blanks to fill in go with it, as far as they give nothing away.
void addQuestion(PageSlides& page, const PosedTask& task) {
    page.say(task.instructionsWithExamples());
    const Exercise exercise = task.blankTable();
    // An automaton is drawn on a blank sheet.
    if (exercise.rows.empty() || task.options().kind == ExerciseKind::Automaton)
        return;
    const SheetPtr blanks = exerciseSheet(exercise, Filling::Blank);
    page.addSheet(
        sliceOf(blanks, {0, std::min(exercise.rowsInSight(), blanks->rowCount())}, {1, blanks->columns().size()}));
}

void addFirstExercise(PageSlides& page, const SceneSource& source) {
    constexpr std::size_t quickStates = 3'000;
    Limits quick = source.limits;
    quick.maxStates = std::min(quick.maxStates, quickStates);
    for (const Method each : allMethods)
        source.analysis->build(each, quick);
    addQuestion(page, PosedTask(source.analysis, {.method = source.scene.method}));
}

} // namespace

void SceneSource::build(Method method) const {
    if (!analysis->build(method, limits))
        throw ExportError(message("the %1 automaton outgrows the limit of %2 states",
                                  {titleOf(method), groupedNumber(limits.maxStates)}));
}

std::vector<Token> SceneSource::tokens() const {
    const Grammar& grammar = analysis->grammar();
    return readInput(grammar, scene.input.value_or(suggestedInput(grammar))).tokens;
}

void addScene(PageSlides& page, const SceneSource& source) {
    switch (source.scene.view) {
    case ViewKind::Sets: page.addSheet(abridgedSetsSheet(source.analysis, std::nullopt)); break;
    case ViewKind::States: addItemSets(page, source); break;
    case ViewKind::Automaton: addAutomaton(page, source); break;
    case ViewKind::Table: addTable(page, source); break;
    case ViewKind::Conflicts: addConflicts(page, source); break;
    case ViewKind::Compare: addComparison(page, source); break;
    case ViewKind::Trace: addTrace(page, source); break;
    case ViewKind::Build: addConstruction(page, source); break;
    case ViewKind::Practice: addFirstExercise(page, source); break;
    }
}

void addTask(PageSlides& page, const PosedTask& task) {
    const LessonTask& options = task.options();
    page.say(phrase("%1 %2 (%3)", {{message("Task %1.", {std::to_string(options.number)}), Role::State},
                                   {describeTask(options), Role::Strong},
                                   counted(options.points, "1 point", "%1 points")}));
    addQuestion(page, task);
}

} // namespace parselens
