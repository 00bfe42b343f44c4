#include "core/teach/actions/definition_reasons.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/value_text.h"

namespace parselens {
namespace {

StyledText titleOfClass(DefinitionClass kind) {
    constexpr std::array titles{"S-attributed", "L-attributed", "neither S- nor L-attributed"};
    return {message(titles[static_cast<std::size_t>(kind)]), Role::Strong};
}

/// A rule with an action before its end that no marker brings to an LR parser's notice.
std::optional<RuleId> ruleWithInnerAction(const Grammar& grammar) {
    for (const RuleId rule : grammar.rules())
        if (const WrittenRule* source = grammar.source(rule); source && hasInnerAction(*source))
            return rule;
    return std::nullopt;
}

const char* whyOutOfReach(const AttributeUse& use, const AttributeUse& target) {
    if (use.occurrence > target.occurrence)
        return "The actions are %1. In %2, the inherited %3 needs %4, which stands to its right. No single pass "
               "from left to right can compute them.";
    return "The actions are %1. In %2, the inherited %3 needs %4, which is synthesized, and so is not there yet "
           "when a pass from left to right needs it.";
}

} // namespace

StyledText definitionClassOf(const Grammar& grammar) {
    return titleOfClass(Definition(grammar).classify(grammar).kind).linkedTo(DefinitionRef());
}

StyledText explainDefinition(const Grammar& grammar) {
    const PrettyPrinter print(grammar);
    const Definition definition(grammar);
    const Definition::Verdict verdict = definition.classify(grammar);
    const StyledText title = titleOfClass(verdict.kind);
    if (verdict.kind == DefinitionClass::SAttributed) {
        StyledText text = phrase("The actions are %1: no attribute is inherited, so every value comes up from the "
                                 "children.",
                                 {title});
        if (const std::optional<RuleId> rule = ruleWithInnerAction(grammar))
            return text.append(
                phrase("But an action stands inside %1. A top-down parser runs it there; a bottom-up "
                       "one needs a marker nonterminal for that.",
                       {print.rule(*rule)}));
        return text.append(phrase("A bottom-up parser can compute each as it reduces."));
    }
    const AttributeUse& target = verdict.equation->statement.target.value();
    const StyledText rule = ruleWithIndices(grammar, verdict.equation->rule);
    if (verdict.kind == DefinitionClass::Neither)
        return phrase(whyOutOfReach(*verdict.use, target),
                      {title, rule, {target.text, Role::Code}, {verdict.use->text, Role::Code}});
    return phrase(
        "The actions are %1, but not S-attributed: in %2, %3 is inherited. Each inherited attribute comes "
        "from above or from the left, so a top-down parser can compute them as it goes.",
        {title, rule, {target.text, Role::Code}});
}

} // namespace parselens
