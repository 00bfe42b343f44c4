#include "core/teach/practice/class_check.h"

#include "core/base/message.h"
#include "core/teach/conflicts/wording.h"
#include "core/text/pretty_printer.h"
#include "core/theory/grammar/language.h"
#include "core/theory/parse/all_trees.h"

namespace parselens {
namespace {

constexpr std::size_t mostStatesOfAnswer = 3'000;

ClassCheck classHolds(const StyledText& reason) {
    return {.holds = true, .feedback = {praise(reason)}};
}

ClassCheck classFails(const StyledText& reason) {
    return {.holds = false, .feedback = {objection(reason)}};
}

ClassCheck twoTreesOf(const Grammar& grammar, Symbols sentence,
                      const std::vector<std::optional<TreeBlock>>& trees) {
    ClassCheck check = classFails(phrase("Your grammar is ambiguous: %1 has two trees.",
                                         {PrettyPrinter(grammar).symbols(sentence).linkedTo({}).emphasised()}));
    for (const std::optional<TreeBlock>& tree : trees)
        if (tree)
            check.feedback.emplace_back(*tree);
    return check;
}

/// The search from the conflicts reaches further, but this finds a shortest sentence.
std::optional<ClassCheck> ambiguityAmongShortest(const Analysis& analysis, const Limits& limits) {
    constexpr std::size_t mostSentences = 150;
    constexpr std::size_t longest = 12;
    const Grammar& grammar = analysis.grammar();
    for (const Sentence& sentence : shortestSentences(grammar, mostSentences, longest, limits).sentences) {
        if (AllTrees(grammar, tokensOf(sentence), limits).count() > 1) {
            const auto shared = std::make_shared<const Analysis>(analysis);
            return twoTreesOf(grammar, sentence,
                              {treeOfSentence(shared, sentence, 0), treeOfSentence(shared, sentence, 1)});
        }
    }
    return std::nullopt;
}

ConflictSurvey briefSurvey(const Analysis& analysis, Method method, std::size_t conflicts, const Limits& limits) {
    ConflictExplainer explainer(analysis, method, limits, {.stepsPerConflict = 10'000, .fullSearches = 3});
    return surveyConflicts(explainer, {.mostConflicts = conflicts});
}

ClassCheck checkUnambiguous(Analysis& analysis, const Limits& limits) {
    constexpr std::size_t mostConflicts = 30;
    for (const Method method : {Method::Ll1, Method::Lalr, Method::Lr1})
        if (analysis.build(method, limits) && analysis.inClass(method))
            return classHolds(phrase("It is %1, which proves that it is unambiguous.", {titleOf(method)}));
    if (std::optional<ClassCheck> check = ambiguityAmongShortest(analysis, limits))
        return *check;
    if (!analysis.has(Method::Lalr))
        throw LimitReached();
    const ConflictSurvey survey = briefSurvey(analysis, Method::Lalr, mostConflicts, limits);
    for (const Conflict& conflict : survey.conflicts)
        if (!conflict.ambiguity.empty())
            return twoTreesOf(analysis.grammar(), conflict.ambiguity.front().sentence(),
                              {TreeBlock{survey.analysis, conflict.ambiguity[0].trace},
                               TreeBlock{survey.analysis, conflict.ambiguity[1].trace}});
    if (survey.moreLookahead.k > 0)
        return classHolds(message("It is LR(%1), which proves that it is unambiguous.",
                                  {std::to_string(survey.moreLookahead.k)}));
    return classHolds(message("A search found no sentence with two trees. That is no proof, but it counts."));
}

ClassCheck checkMethod(Analysis& analysis, Method method, const Limits& limits) {
    if (!analysis.build(method, limits))
        throw LimitReached();
    if (analysis.inClass(method))
        return classHolds(phrase("It is %1.", {titleOf(method)}));
    const ConflictSurvey survey = briefSurvey(analysis, method, 1, limits);
    const Conflict& conflict = survey.conflicts.front();
    return classFails(phrase("It is not %1.", {titleOf(method)})
                          .append(situationOf(survey, conflict).linkedTo({}))
                          .append(explanationOf(survey, conflict).linkedTo({})));
}

} // namespace

ClassCheck checkClass(Analysis analysis, WantedClass wanted, const Limits& limits) {
    const Limits bounded{.maxStates = std::min(limits.maxStates, mostStatesOfAnswer), .progress = limits.progress};
    try {
        if (wanted.kind == WantedClass::Kind::Unambiguous)
            return checkUnambiguous(analysis, bounded);
        return checkMethod(analysis, wanted.method, bounded);
    } catch (const LimitReached&) {
        return classFails(message("Your grammar is too large for its class to be checked. A smaller one will do."));
    }
}

} // namespace parselens
