#include "core/teach/explain/blame.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"

namespace parselens {
namespace {

/// A run that never had a choice can have lost a sentence only to precedence, whatever conflicts lie elsewhere.
bool isLostToPrecedence(const Analysis& analysis, const Trace& trace) {
    const LrTable* table = analysis.lrTable(trace.method);
    return table && table->counts().resolved > 0 &&
           std::all_of(trace.steps.begin(), trace.steps.end(),
                       [](const Step& step) { return step.choice == Choice::None; });
}

StyledText blameOnMethod(const Analysis& analysis, const Trace& trace) {
    const StyledText method(titleOf(trace.method), Role::Strong);
    if (trace.lr1.verdict == SecondOpinion::Verdict::TooLarge)
        return phrase("Whether %1 is a cause too is not known: LR(1) reached a limit.", {method});
    if (trace.lr1.verdict != SecondOpinion::Verdict::Accepts)
        return {};
    const PrettyPrinter print(analysis, trace.method);
    const Step& step = trace.steps[trace.lr1.step];
    const LrCellRef cell{trace.frames[step.top].state, trace.tokens[step.position].terminal.value()};
    const StyledText place =
        phrase("state %1 on %2", {print.state(cell.state), print.symbol(cell.symbol)}).linkedTo(cell);
    return phrase(analysis.grammar().written().precedence.empty()
                      ? "LR(1) accepts it, so the method is a cause too."
                      : "But LR(1) accepts it under the same declarations, so the method is a cause too.")
        .append(phrase(mergesLookaheads(trace.method) ? "Merging gives %1 an extra reduction in %2."
                                                      : "%1 has an extra reduction in %2.",
                       {method, place}));
}

} // namespace

StyledText blameFor(const Analysis& analysis, const Trace& trace) {
    if (trace.strategy != Strategy::Descent && analysis.inClass(trace.method))
        return {};
    if (!trace.inLanguage)
        return phrase("The input may still be in the language.");
    if (!*trace.inLanguage)
        return phrase("The input is not in the language, so no parser could accept it.");

    const StyledText isSentence(message("is in the language"), Role::Strong);
    if (trace.firstSteered)
        return phrase("Yet the input %1: these choices do not lead to a tree.", {isSentence});
    const StyledText method = blameOnMethod(analysis, trace);
    if (isLostToPrecedence(analysis, trace))
        return phrase("The rules alone do derive the input: the precedence declarations rule it out.")
            .append(method)
            .append(cutOffSummary(*analysis.lrTable(trace.method)));
    return phrase(trace.outcome == Outcome::Loop
                      ? "Yet the input %1."
                      : "Yet the input %1: at a conflict, the table chose the wrong action for it.",
                  {isSentence})
        .append(method);
}

} // namespace parselens
