#pragma once

#include "core/theory/attributes/values.h"
#include "core/theory/grammar/semantic_action.h"

namespace parselens {

/// How many temporaries and labels have been handed out.
struct FreshNames {
    std::size_t temporaries = 0;
    std::size_t labels = 0;
};

/// Works out the expressions of actions.
class Calculator {
public:
    Calculator(Values& values, ActionStyle style) : values_(values), style_(style) {}

    /// `uses` holds the values of the statement's attributes, and `taken` the names that those before it have.
    ValueId run(const Statement& statement, std::span<const ValueId> uses, FreshNames taken);

private:
    using Operands = std::span<const ValueId>;

    ValueId apply(const Operation& operation, Operands operands);
    ValueId choose(Operation::Kind kind, Operands operands);
    ValueId arithmetic(Operation::Kind kind, ValueId left, ValueId right);
    ValueId compare(Operation::Kind kind, ValueId left, ValueId right);
    ValueId truth(bool holds);
    ValueId line(Operands operands);
    ValueId format(Operands operands);
    std::optional<std::string> formatOne(const std::string& conversion, ValueId argument);
    /// In a yacc file the operand may well be right for C, so the result is merely unknown.
    ValueId unfit(FaultKind kind, ValueId operand);
    /// Counts the work of writing values out. False once there has been too much.
    bool mayWrite(Operands operands);

    Values& values_;
    ActionStyle style_;
    std::vector<ValueId> stack_;
    FreshNames taken_;
    std::size_t bytesWritten_ = 0;
};

} // namespace parselens
