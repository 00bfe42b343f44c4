#include "core/teach/actions/evaluation_run.h"

#include "core/theory/attributes/evaluation.h"
#include "core/theory/parse/all_trees.h"

namespace parselens {

Method methodToEvaluateBy(Analysis& analysis, const Limits& limits) {
    // A real language's LR(1) automaton would take longer to build than it is worth.
    constexpr std::size_t mostLr1States = 5'000;
    if (analysis.build(Method::Lalr, limits) && analysis.conflictCount(Method::Lalr) == 0)
        return Method::Lalr;
    Limits quick = limits;
    quick.maxStates = std::min(quick.maxStates, mostLr1States);
    for (const Method method : {Method::Ll1, Method::Lr1})
        if (analysis.build(method, quick) && analysis.conflictCount(method) == 0)
            return method;
    return Method::Lalr;
}

Trace evaluate(const Analysis& analysis, Method method, const std::vector<Token>& tokens, ParseOptions options) {
    options.asksLr1 = false;
    Trace trace = parse(analysis, method, tokens, options);
    if (!trace.accepted() && trace.inLanguage.value_or(false) && analysis.conflictCount(method) > 0) {
        options.script = AllTrees(analysis.grammar(), tokens, options.limits).script(0, method).value_or(Script());
        trace = parse(analysis, method, tokens, options);
    }
    return withValues(analysis.grammar(), std::move(trace), options.limits);
}

} // namespace parselens
