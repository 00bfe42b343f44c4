#include "ui/web/parts.h"

#include "core/base/message.h"
#include "core/teach/conflicts/conflict_report.h"
#include "core/teach/conflicts/wording.h"
#include "core/text/pretty_printer.h"
#include "ui/web/pictures.h"
#include "ui/web/styles.h"

namespace parselens {
namespace {

/// How much of a survey is shown.
struct ConflictShares {
    std::size_t cells;
    std::size_t problems;
    /// The cells of a problem beyond these have a reason, but no examples.
    std::size_t cellsWithExamples;
};

QJsonObject packRivalAction(Packer& packer, const ConflictSurvey& survey, const Conflict& conflict,
                            const ConflictDetails& details, Action action) {
    constexpr std::size_t mostNodes = 400;
    const Grammar& grammar = packer.grammar();
    const Example* example = details.exampleFor(action);
    StyledText heading = PrettyPrinter(*survey.analysis, survey.method).actionInWords(action);
    if (example && example->trace->steps[example->step].choice == Choice::AgainstPrecedence)
        heading.append({message("(overruled)"), Role::Muted});
    StyledText lines;
    for (const StyledText& item : itemLinesOf(survey, conflict, action))
        lines.append(item, "\n");
    lines.append(example ? StyledText(message("as in"), Role::Muted).append(sentenceOf(grammar, *example))
                         : absenceOf(survey, conflict, action),
                 "\n");
    QJsonObject packed{{u"heading"_qs, packer.inert(heading)}, {u"text"_qs, packer.inert(lines)}};
    if (!example || example->trace->forest.size() > mostNodes)
        return packed;

    const TreePicture tree(survey.analysis, *example, abridge(details, *example));
    const std::size_t last = example->trace->steps.size() - 1;
    packed[u"tree"] = QJsonArray{packTree(packer, tree), jsonIndex(last), packTreeStep(packer, tree, last)};
    return packed;
}

PoolId packConflict(Packer& packer, ConflictExplainer& explainer, const ConflictSurvey& survey,
                    const Conflict& conflict) {
    const ConflictDetails details{.examples = explainer.examplesOf(conflict), .fixes = {}};
    QJsonArray actions;
    for (const Action action : conflict.actions)
        actions.append(packRivalAction(packer, survey, conflict, details, action));
    QJsonObject packed{
        {u"cause"_qs, jsonText(titleOf(conflict.cause))},
        {u"place"_qs, packer.inert(placeOf(survey, conflict))},
        {u"text"_qs,
         packer.text(situationOf(survey, conflict).append(explanationOf(survey, conflict)), survey.method)},
        {u"actions"_qs, actions}};
    if (const std::optional<Method> method = methodWithout(survey, conflict))
        packed[u"without"] = QLatin1String(keyOf(*method));
    return packer.pool().part(packed);
}

} // namespace

QJsonObject conflictsPart(Packer& packer, Method method, Fullness fullness) {
    if (packer.analysis()->inClass(method))
        return {{u"problems"_qs, QJsonArray()}};
    const ConflictShares shares =
        fullness == Fullness::Whole ? ConflictShares{400, 24, 4} : ConflictShares{12, 4, 1};
    ConflictExplainer explainer(*packer.analysis(), method, packer.limits());
    const ConflictSurvey survey =
        surveyConflicts(explainer, {.mostConflicts = shares.cells, .mostSettled = shares.cells});

    QJsonArray problems;
    for (const Problem& problem :
         std::span(survey.problems).first(std::min(shares.problems, survey.problems.size()))) {
        QJsonArray cells;
        std::vector<StyledText> others;
        for (const std::size_t member : problem.members) {
            const Conflict& conflict = survey.conflicts[member];
            if (static_cast<std::size_t>(cells.size()) < shares.cellsWithExamples)
                cells.append(packConflict(packer, explainer, survey, conflict));
            else
                others.push_back(placeOf(survey, conflict).linkedTo(conflict.cell));
        }
        problems.append(QJsonObject{
            {u"title"_qs, packer.inert(titleOf(survey, problem))},
            {u"mark"_qs, webClassOf(problem.kind)},
            {u"cells"_qs, cells},
            {u"others"_qs,
             others.empty() ? 0 : packer.text(phrase("The same holds for %1.", {listing(others)}), method)}});
    }
    QJsonObject part{{u"problems"_qs, problems}};
    const LrTable* table = packer.analysis()->lrTable(method);
    if (survey.leftOut > 0 || survey.problems.size() > shares.problems ||
        (table && table->settled().size() > shares.cells))
        part[partNote] = jsonText(message("Only the first of the %1 conflicts are explained.", {titleOf(method)}));
    return part;
}

} // namespace parselens
