#include "ui/web/parts.h"

#include "core/base/message.h"
#include "core/read/input_reader.h"
#include "core/teach/compare/compare_report.h"
#include "core/teach/compare/merge_equation.h"
#include "core/teach/compare/proofs.h"
#include "core/teach/explain/narration.h"
#include "ui/web/pictures.h"

namespace parselens {
namespace {

/// A scene that names no methods compares them all.
std::vector<Method> methodsToShow(const Analysis& analysis, std::span<const Method> offered,
                                  std::span<const Method> named) {
    return methodsToCompare(analysis, offered, named.empty() ? offered : named);
}

PoolId packMergedCard(Packer& packer, Method method, StateId state, std::size_t family) {
    constexpr StateDetail kernel{.mostClosureItems = 0, .mostKernelItems = 6, .mostLookaheadLetters = 24};
    StateDescription description = describeState(*packer.analysis()->lrTable(method), state, kernel);
    description.hiddenItems = 0;
    description.family = family;
    description.label = titleOf(method);
    return packCard(packer, description, {}, method);
}

/// The regions of the diagram in which the grammar may lie: one, unless its class is not known.
QJsonArray possibleRegions(const Classification& found) {
    if (!found.ambiguity.empty())
        return {u"ambiguous"_qs};
    if (found.lrClass)
        return {QLatin1String(keyOf(*found.lrClass))};
    if (found.lrK.k > 0)
        return {u"lrk"_qs};
    QJsonArray regions{u"unambiguous"_qs, u"lrk"_qs, u"ambiguous"_qs};
    if (!found.analysis->has(lrMethods.back()))
        regions.append(QLatin1String(keyOf(lrMethods.back())));
    return regions;
}

} // namespace

QJsonObject comparedTablesPart(Packer& packer, const std::vector<Method>& chosen) {
    constexpr std::size_t bytesPerCell = 10;
    const std::vector<Method> methods = methodsToShow(*packer.analysis(), lrMethods, chosen);
    packer.pool().expect(packer.analysis()->lrTable(methods.back())->automaton().size() *
                         packer.grammar().terminals().size() * bytesPerCell);
    const auto all = std::make_shared<Comparison>(packer.analysis(), methods, Comparison::Rows::All);
    const auto differing = std::make_shared<Comparison>(packer.analysis(), methods, Comparison::Rows::Differing);
    QJsonArray tables;
    for (std::size_t index = 0; index < methods.size(); ++index) {
        const auto sheetOf = [&](const Comparison& comparison) {
            return packer.sheet(*comparison.sheet(index, Comparison::Columns::Action), Clickable::Cells,
                                methods[index]);
        };
        tables.append(QJsonObject{{u"method"_qs, QLatin1String(keyOf(methods[index]))},
                                  {u"summary"_qs, packer.inert(all->summary(index))},
                                  {u"all"_qs, sheetOf(*all)},
                                  {u"differing"_qs, differing->rowCount() > 0 ? sheetOf(*differing) : 0}});
    }
    return {{u"tables"_qs, tables}};
}

QJsonObject mergingPart(Packer& packer) {
    constexpr std::size_t mostSums = 60;
    const std::vector<Merge> merges = mergesOf(*packer.analysis());
    QJsonArray sums;
    for (const std::size_t index : conflictsFirst(merges, mostSums)) {
        const Merge& merge = merges[index];
        QJsonArray cards;
        for (const StateId state : shownMembersOf(*packer.analysis(), merge))
            cards.append(packMergedCard(packer, Method::Lr1, state, index));
        sums.append(QJsonArray{packer.inert(equationOf(*packer.analysis(), merge)), cards,
                               packMergedCard(packer, Method::Lalr, merge.core, index),
                               std::ssize(merge.members) > cards.size() ? 1 : 0});
    }
    QJsonObject part{{u"sums"_qs, sums},
                     {u"before"_qs, QLatin1String(keyOf(Method::Lr1))},
                     {u"after"_qs, QLatin1String(keyOf(Method::Lalr))}};
    if (merges.size() > mostSums)
        part[partNote] = jsonText(message("Only %1 of the %2 merges are shown.",
                                          {groupedNumber(mostSums), groupedNumber(merges.size())}));
    return part;
}

QJsonObject lockstepPart(Packer& packer, const QString& input, const std::vector<Method>& chosen) {
    constexpr std::size_t mostRows = 600;
    const std::vector<Token> tokens = readInput(packer.grammar(), input).tokens;
    if (tokens.size() > mostRows)
        throw TooLargeForPage();
    const auto runs = runInLockstep(packer.analysis(), methodsToShow(*packer.analysis(), allMethods, chosen),
                                    tokens, packer.limits());
    if (runs->rowCount() > mostRows)
        throw TooLargeForPage();
    QJsonObject narrations;
    for (std::size_t run = 0; run < runs->traces().size(); ++run) {
        const Trace& trace = *runs->traces()[run];
        QJsonArray texts;
        for (std::size_t row = 0; row < runs->rowCount(); ++row) {
            const std::optional<std::size_t> step = runs->stepAt(run, row);
            texts.append(step ? packer.text(narrate(runs->analysis(), trace, *step), trace.method) : 0);
        }
        narrations[QLatin1String(keyOf(trace.method))] = packer.pool().list(texts);
    }
    return {{u"sheet"_qs, packer.sheet(*runs)},
            {u"summary"_qs, packer.inert(runs->summary())},
            {u"narrations"_qs, narrations}};
}

QJsonObject classesPart(Packer& packer) {
    const Classification found = classify(packer.analysis(), packer.limits());
    QJsonArray proofs;
    for (const Proof& proof : proofsOf(found))
        proofs.append(QJsonArray{jsonText(proof.title), packer.sheet(*proof.sheet)});
    return {{u"summary"_qs, packer.inert(summaryOf(found))},
            {u"regions"_qs, possibleRegions(found)},
            {u"ll1"_qs, found.ll1},
            {u"proofs"_qs, proofs}};
}

} // namespace parselens
