#include "core/teach/actions/value_reasons.h"

#include "core/base/message.h"
#include "core/text/value_text.h"

namespace parselens {
namespace {

class ValueExplainer {
public:
    ValueExplainer(const Grammar& grammar, const Trace& trace)
        : grammar_(grammar), trace_(trace), evaluation_(*trace.values), print_(grammar, trace) {}

    StyledText explain(SlotId slot, std::size_t step) const {
        const Evaluation::Slot& own = evaluation_[slot];
        if (!evaluation_.isKnownBefore(slot, step))
            return explainAbsence(slot, step);
        if (isUnknown(own.value))
            return phrase("%1 has no value here: it is left to C code, which is not run.", {print_.name(slot)});
        if (!own.source)
            return phrase("%1, from the input: it is token %2.",
                          {print_.equation(slot), groupedNumber(trace_.forest[own.node].position + 1)});
        const Definition::Equation& equation = *evaluation_[*own.source].equation;
        StyledText text =
            phrase(equation.byDefault ? "%1, by yacc's default action %2 for %3." : "%1, by %2 in %3.",
                   {print_.equation(slot), statementOf(*own.source), ruleOf(*own.source)});
        if (equation.statement.operations.size() > 1 && !equation.uses.empty())
            text.append(phrase("That is %1.", {print_.withValues(*own.source)}));
        else if (!equation.uses.empty())
            text.append(
                phrase("It is a copy of %1.", {print_.name(evaluation_.sourcesOf(trace_.forest, slot).front())}));
        return text.append(phrase(print_.attribute(slot).inherited
                                      ? "It is inherited: its parent's rule sets it, in step %1."
                                      : "It is synthesized: the node's own rule sets it, in step %1.",
                                  {groupedNumber(own.knownAt + 1)}));
    }

    StyledText narrate(std::size_t step) const {
        StyledText text = whatFires(step).append(whatWaits(step));
        const std::optional<Evaluation::Fault>& found = evaluation_.fault();
        const bool isLast = step + 1 == trace_.steps.size();
        if (found && (found->step == step || isLast))
            return text.append(phrase("%1: %2.", {{message("The actions fail"), Role::Error}, fault()}));
        return isLast && text.empty() ? result() : text;
    }

    StyledText fault() const {
        const Evaluation::Fault& found = evaluation_.fault().value();
        const StyledText statement = statementOf(found.firing);
        const StyledText culprit = found.culprit ? print_.value(*found.culprit, ValuePrinter::ample) : StyledText();
        switch (found.kind) {
        case FaultKind::DivisionByZero: return phrase("%1 divides by zero", {statement});
        case FaultKind::NumberTooLarge:
            return phrase("%1 makes a number that is too large; the limit for a whole number is %2",
                          {statement, groupedNumber(INT64_MAX)});
        case FaultKind::TextTooLong:
            return phrase("%1 makes a value or an output that is longer than %2 bytes, which is the limit",
                          {statement, groupedNumber(Values::longest)});
        case FaultKind::TooMuchWork: return phrase("%1 has too much text to compare or to format", {statement});
        case FaultKind::NotANumber: return phrase("%1 needs a number, and gets %2", {statement, culprit});
        case FaultKind::NoRealResult: return phrase("%1 has no real number as its result", {statement});
        case FaultKind::NotATruthValue: return phrase("%1 needs true or false, and gets %2", {statement, culprit});
        case FaultKind::BadFormat: return phrase("the format of %1 does not fit its arguments", {statement});
        case FaultKind::NoNumberTyped:
            return phrase("%1 needs a number, so type one in the input in place of %2", {statement, culprit});
        case FaultKind::Undefined:
            return phrase("%1 uses %2, which no action sets at that node",
                          {statement, print_.name(found.slotIds.front())});
        case FaultKind::Mistake:
            return phrase("an action of %1 cannot be run: %2",
                          {ruleOf(found.firing), evaluation_[found.firing].equation->mistake});
        case FaultKind::Cycle: break;
        }
        return cycle(found.slotIds);
    }

private:
    bool isUnknown(ValueId value) const { return evaluation_.values()[value].kind == Value::Kind::Unknown; }
    StyledText statementOf(FiringId id) const { return statementText(evaluation_[id].equation->statement); }
    StyledText ruleOf(FiringId id) const { return ruleWithIndices(grammar_, evaluation_[id].equation->rule); }

    StyledText cycle(const std::vector<SlotId>& members) const {
        constexpr std::size_t mostNamed = 6;
        StyledText needed;
        for (const SlotId slot : std::span(members).first(std::min(mostNamed, members.size())).subspan(1))
            needed += phrase("%1, which needs ", {print_.name(slot)});
        if (members.size() > mostNamed)
            needed += phrase("… ");
        return phrase("there is a cycle: %1 needs %2%1", {print_.name(members.front()), needed});
    }

    struct Awaited {
        SlotId slot;
        StyledText name;
    };

    /// One that the statement uses, and that is unknown before the step.
    std::optional<Awaited> awaitedBy(FiringId id, std::size_t step) const {
        for (const Definition::Place use : evaluation_[id].equation->uses)
            if (const SlotId slot = evaluation_.slotAt(trace_.forest, evaluation_[id].node, use);
                evaluation_[slot].knownAt >= step)
                return Awaited{slot, print_.nameInRule(id, use)};
        return std::nullopt;
    }

    bool awaitsRuleAbove(SlotId slot, std::size_t step) const {
        const std::optional<FiringId> source = evaluation_[slot].source;
        return !isTopDown(trace_.method) && print_.attribute(slot).inherited &&
               (!source || evaluation_[*source].reachedAt >= step);
    }

    StyledText explainAbsence(SlotId slot, std::size_t step) const {
        const std::optional<Evaluation::Fault>& found = evaluation_.fault();
        const std::optional<FiringId> source = evaluation_[slot].source;
        if (found && evaluation_[slot].knownAt == Evaluation::never &&
            (found->step < step || step + 1 >= trace_.steps.size()))
            return phrase("%1 gets no value, because %2.", {print_.name(slot), fault()});
        if (!source && trace_.accepted() && evaluation_[slot].knownAt == Evaluation::never)
            return phrase("No action sets %1 at this node.", {print_.name(slot)});
        StyledText text = phrase("%1 is not known yet.", {print_.name(slot)});
        if (awaitsRuleAbove(slot, step))
            return text.append(phrase("It is inherited: its parent's rule sets it. A bottom-up parser learns "
                                      "which rule that is only when it reduces by it."));
        if (const std::optional<Awaited> awaited = source ? awaitedBy(*source, step) : std::nullopt)
            return text.append(
                phrase("It comes from %1, which waits for %2.", {statementOf(*source), awaited->name}));
        return source ? text.append(phrase("The parser has not come to %1.", {statementOf(*source)})) : text;
    }

    StyledText effectOf(FiringId id, std::size_t mostLetters) const {
        const Evaluation::Firing& firing = evaluation_[id];
        if (!firing.equation->target)
            return phrase("the output %1", {print_.value(firing.value, mostLetters)});
        return print_.assignment(id, mostLetters);
    }

    StyledText inFull(FiringId id) const {
        const Evaluation::Firing& firing = evaluation_[id];
        StyledText value = print_.value(firing.value, ValuePrinter::ample);
        if (!firing.equation->target)
            return phrase("%1 prints %2", {statementOf(id), value});
        value = value.linkedTo(evaluation_.slotAt(trace_.forest, firing.node, *firing.equation->target));
        return phrase("%1 gives %2", {statementOf(id), value});
    }

    /// A value that is handed up a chain of nodes is named once.
    StyledText effectsOf(std::span<const FiringId> fired) const {
        constexpr std::size_t mostListed = 4;
        std::vector<StyledText> parts;
        while (!fired.empty() && parts.size() < mostListed) {
            const StyledText effect = effectOf(fired.front(), ValuePrinter::brief);
            std::size_t alike = 1;
            while (alike < fired.size() && setsTheSame(fired.front(), fired[alike]))
                ++alike;
            parts.push_back(alike == 1 ? effect : phrase("%1 at %2 nodes", {effect, groupedNumber(alike)}));
            fired = fired.subspan(alike);
        }
        if (!fired.empty())
            parts.back() = phrase("so on, up to %1", {effectOf(fired.back(), ValuePrinter::brief)});
        return listing(parts);
    }

    bool setsTheSame(FiringId a, FiringId b) const {
        return evaluation_[a].value == evaluation_[b].value && evaluation_[a].equation->target &&
               effectOf(a, ValuePrinter::brief).plain() == effectOf(b, ValuePrinter::brief).plain();
    }

    StyledText whatFires(std::size_t step) const {
        constexpr std::size_t mostInFull = 2;
        std::vector<FiringId> fired;
        bool hasWaited = false;
        bool isForeign = false;
        for (const FiringId id : evaluation_.firedAt(step)) {
            isForeign = isForeign || evaluation_[id].equation->statement.isForeign();
            if (isUnknown(evaluation_[id].value))
                continue;
            fired.push_back(id);
            hasWaited = hasWaited || evaluation_[id].reachedAt < step;
        }
        if (fired.empty())
            return isForeign ? phrase("Its action is C that is not run, so the value is unknown.") : StyledText();
        if (fired.size() > mostInFull)
            return phrase(hasWaited ? "The waiting actions run, and give %1." : "Then the actions give %1.",
                          {effectsOf(fired)});
        std::vector<StyledText> parts(fired.size());
        std::transform(fired.begin(), fired.end(), parts.begin(), [this](FiringId id) { return inFull(id); });
        return phrase(hasWaited ? "The wait is over: %1." : "Then %1.", {listing(parts)});
    }

    StyledText whatWaits(std::size_t step) const {
        const std::optional<Evaluation::Fault>& found = evaluation_.fault();
        if (found && found->step <= step)
            return {};
        const StyledText wait(message("must wait"), Role::RuleNumber);
        for (const FiringId id : evaluation_.reachedAt(step)) {
            if (evaluation_[id].firedAt == step)
                continue;
            const std::optional<Awaited> awaited = awaitedBy(id, step + 1);
            if (!awaited)
                return phrase("%1 %2 its turn: an action further left has yet to print.", {statementOf(id), wait});
            return phrase(awaitsRuleAbove(awaited->slot, step + 1)
                              ? "%1 %2: %3 is inherited, from a rule that is not reduced yet."
                              : "%1 %2 for %3.",
                          {statementOf(id), wait, awaited->name});
        }
        return {};
    }

    StyledText result() const {
        std::vector<StyledText> parts;
        for (const SlotId slot : resultsOf(trace_))
            parts.push_back(print_.equation(slot));
        StyledText text = parts.empty() ? StyledText() : phrase("The result is %1.", {listing(parts)});
        return trace_.accepted() ? text.append(wholeOutput()) : text;
    }

    StyledText wholeOutput() const {
        constexpr std::size_t mostListed = 4;
        const std::string& output = evaluation_.output();
        const std::vector<StyledText> lines = lastLinesOf(output, mostListed + 1, ValuePrinter::ample);
        if (output.find_first_not_of('\n') == std::string::npos)
            return {};
        if (lines.size() > mostListed)
            return phrase("The output's last line is %1.", {lines.back()});
        return phrase(lines.size() == 1 ? "The output is %1." : "The output's lines are %1.", {listing(lines)});
    }

    const Grammar& grammar_;
    const Trace& trace_;
    const Evaluation& evaluation_;
    ValuePrinter print_;
};

} // namespace

StyledText explainValue(const Grammar& grammar, const Trace& trace, SlotId slot, std::size_t step) {
    return ValueExplainer(grammar, trace).explain(slot, step);
}

StyledText narrateActions(const Grammar& grammar, const Trace& trace, std::size_t step) {
    return ValueExplainer(grammar, trace).narrate(step);
}

StyledText faultText(const Grammar& grammar, const Trace& trace) {
    return ValueExplainer(grammar, trace).fault();
}

std::vector<SlotId> resultsOf(const Trace& trace) {
    const Evaluation& evaluation = *trace.values;
    std::vector<SlotId> results;
    if (!evaluation.root())
        return results;
    for (const SlotId slot : evaluation.slotsOf(*evaluation.root()))
        if (evaluation[slot].knownAt != Evaluation::never &&
            evaluation.values()[evaluation[slot].value].kind != Value::Kind::Unknown)
            results.push_back(slot);
    return results;
}

} // namespace parselens
