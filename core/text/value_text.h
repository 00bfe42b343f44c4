#pragma once

#include "core/text/styled_text.h"
#include "core/theory/attributes/evaluation.h"

namespace parselens {

/// Around a value that is text.
enum class Quotes { Shown, LeftOut };

/// What is longer than `mostLetters` loses its end to an ellipsis. A text loses its middle where its end is at
/// hand, since texts that grow by joining start alike.
StyledText valueText(const Value& value, std::size_t mostLetters, Quotes quotes = Quotes::Shown);

/// Writes the attributes of a run that has values. Each links to its slot.
class ValuePrinter {
public:
    /// What a label has room for, and what a sentence has.
    static constexpr std::size_t brief = 16;
    static constexpr std::size_t ample = 60;

    struct Note {
        SlotId slot;
        StyledText text;
    };

    ValuePrinter(const Grammar& grammar, const Trace& trace)
        : grammar_(grammar), trace_(trace), evaluation_(*trace.values) {}

    StyledText value(ValueId value, std::size_t mostLetters) const {
        return valueText(evaluation_.values()[value], mostLetters);
    }
    const Definition::Attribute& attribute(SlotId slot) const;
    /// `T.val`.
    StyledText name(SlotId slot) const;
    /// With the symbol numbered as in the statement's rule: `T1.val`.
    StyledText nameInRule(FiringId firing, Definition::Place place) const;
    /// `T.val = 15`. It must have a value.
    StyledText equation(SlotId slot, std::size_t mostLetters = ample) const;
    /// The same for what a statement has set: `R1.inh = 15`.
    StyledText assignment(FiringId firing, std::size_t mostLetters) const;
    /// The right side of a statement, with the values in place of the attributes: `3 * 5`.
    StyledText withValues(FiringId firing) const;

    /// What stands beside a node of the tree at a step: `val=15`, or `inh=?` for what is yet to be known.
    std::vector<Note> notesOn(NodeId node, std::size_t step, std::size_t mostLetters = brief) const;
    /// The same in one text.
    StyledText annotation(NodeId node, std::size_t step, std::size_t mostLetters = brief) const;
    /// What a stack entry holds: `15`, or `inh=3 syn=?` where there are several. Empty if nothing.
    StyledText onStack(NodeId node, std::size_t step, std::size_t mostLetters = brief) const;

private:
    bool isFromToken(SlotId slot) const;
    StyledText valueAt(SlotId slot, std::size_t step, std::size_t mostLetters) const;

    const Grammar& grammar_;
    const Trace& trace_;
    const Evaluation& evaluation_;
};

/// Of each, at most its last letters.
std::vector<StyledText> lastLinesOf(std::string_view output, std::size_t mostLines, std::size_t mostLetters);

StyledText statementText(const Statement& statement);

/// `E → E1 + T`, as one link to the rule.
StyledText ruleWithIndices(const Grammar& grammar, RuleId rule);
/// The right side of the next.
StyledText bodyWithActions(const Grammar& grammar, RuleId rule);
/// `E → E1 + T { E.val = E1.val + T.val }`. C code is left out.
StyledText ruleWithActions(const Grammar& grammar, RuleId rule);

} // namespace parselens
