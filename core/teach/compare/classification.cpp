#include "core/teach/compare/classification.h"

#include "core/base/message.h"
#include "core/teach/conflicts/conflict_explainer.h"
#include "core/teach/conflicts/wording.h"

namespace parselens {
namespace {

/// Classes are defined before precedence, so settled cells count too.
std::vector<Example> anyAmbiguity(const Analysis& analysis, Limits limits) {
    constexpr std::size_t mostCells = 100;
    // Whether merging is to blame does not matter here, so no LR(1) automaton is built for it.
    limits.maxStates = 0;
    ConflictExplainer explainer(analysis, Method::Lalr, limits);
    const LrTable& table = *analysis.lrTable(Method::Lalr);
    for (const std::vector<LrCellRef>* cells : {&table.conflicts(), &table.settled()}) {
        for (const LrCellRef cell : std::span(*cells).first(std::min(mostCells, cells->size()))) {
            Conflict conflict = explainer.diagnose(cell);
            if (!conflict.ambiguity.empty())
                return std::move(conflict.ambiguity);
        }
    }
    return {};
}

StyledText strong(const std::string& text) {
    return {text, Role::Strong};
}

StyledText lrClassSummary(const Classification& found) {
    if (found.lrClass == lrMethods.front())
        return phrase("The grammar is %1, and so in every larger class.", {strong(titleOf(*found.lrClass))});
    if (found.lrClass) {
        const Method weaker = *std::prev(std::find(lrMethods.begin(), lrMethods.end(), *found.lrClass));
        return phrase("The grammar is %1 but not %2.", {strong(titleOf(*found.lrClass)), titleOf(weaker)});
    }
    if (!found.analysis->has(Method::Lr1))
        return phrase(
            "The grammar is not LALR(1). Its LR(1) automaton has not been built, so its class is not known.");
    if (found.lrK.k > 0)
        return phrase("The grammar is %1 but not LR(%2).",
                      {strong(message("LR(%1)", {std::to_string(found.lrK.k)})), std::to_string(found.lrK.k - 1)});
    return phrase("The grammar is not LR(%1), and no sentence with two trees was found. It may need more "
                  "lookahead, be unambiguous but beyond any LR(k), or be ambiguous.",
                  {std::to_string(found.lrK.failsUpTo)});
}

StyledText llClassSummary(const Classification& found) {
    if (found.ll1)
        return phrase("It is %1.", {strong("LL(1)")});
    if (found.llK.k > 0)
        return phrase("It is %1 but not LL(%2).",
                      {strong(message("LL(%1)", {std::to_string(found.llK.k)})), std::to_string(found.llK.k - 1)});
    std::vector<StyledText> ruledOut;
    for (std::size_t k = 1; k <= found.llK.failsUpTo; ++k)
        ruledOut.emplace_back(message("LL(%1)", {std::to_string(k)}));
    return phrase("It is not %1.", {listing(ruledOut, longestList, "%1 or %2")});
}

} // namespace

Classification classify(const AnalysisPtr& analysis, const Limits& limits) {
    Classification found{analysis, analysis->weakestLrClass(), analysis->inClass(Method::Ll1)};
    if (!found.lrClass)
        found.ambiguity = anyAmbiguity(*analysis, limits);
    if (!found.lrClass && found.ambiguity.empty() && analysis->has(Method::Lr1))
        found.lrK = tryLrK(analysis->grammar(), limits);
    if (!found.ll1 && found.ambiguity.empty())
        found.llK = tryLlK(analysis->grammar(), limits);
    return found;
}

StyledText summaryOf(const Classification& classification) {
    if (!classification.ambiguity.empty())
        return phrase("The grammar is %1, and so in none of the classes: %2 has two trees.",
                      {strong(message("ambiguous")),
                       sentenceOf(classification.analysis->grammar(), classification.ambiguity.front())});
    return lrClassSummary(classification).append(llClassSummary(classification));
}

} // namespace parselens
