#pragma once

#include "core/theory/grammar/source_span.h"

#include <optional>
#include <string>
#include <vector>

namespace parselens {

/// `E1.val` in a statement.
struct AttributeUse {
    /// 0 is the rule's head, and the symbols of its body count from 1.
    std::size_t occurrence = 0;
    std::string attribute;
    /// As it was written, and where that starts in the statement's text.
    std::string text{};
    std::size_t offset = 0;
    SourceSpan span{};
};

/// One move of a stack machine. An expression is a list of them in postfix order, so running it needs no recursion.
struct Operation {
    enum class Kind {
        Number,
        Text,
        True,
        False,
        Attribute,
        /// What C code computes.
        Unknown,
        Negate,
        Not,
        Add,
        Subtract,
        Multiply,
        Divide,
        /// It drops the fraction, as C does between integers.
        DivideWhole,
        Remainder,
        Power,
        Max,
        Min,
        Join,
        Less,
        LessOrEqual,
        Greater,
        GreaterOrEqual,
        Equal,
        NotEqual,
        And,
        Or,
        /// In a yacc file `||` is C's "or", unless it stands beside text.
        OrElseJoin,
        If,
        /// A constant is a term without arguments.
        Term,
        /// The textbook's `newtemp()` and `newlabel()`, which give t1, t2… and L1, L2…
        NewTemporary,
        NewLabel,
        /// The textbook's `gen(x '=' y)`: its operands with spaces between them, as a line.
        Line,
        /// What `printf` makes of its arguments.
        Format,
    };

    Kind kind = Kind::Unknown;
    /// How many values it takes off the stack.
    std::size_t operands = 0;
    /// Of a number or a text, or a term's name.
    std::string text{};
    /// Of an attribute: an index into the statement's `uses`.
    std::size_t use = 0;
};

struct Statement {
    /// Unset if the value is printed.
    std::optional<AttributeUse> target{};
    std::vector<AttributeUse> uses{};
    std::vector<Operation> operations{};
    /// On one line.
    std::string text{};
    SourceSpan span{};
    /// Where in the text the right side of an assignment starts.
    std::size_t expressionAt = 0;

    /// It stands for C code, which is not run.
    bool isForeign() const { return operations.size() == 1 && operations[0].kind == Operation::Kind::Unknown; }
};

/// `{ … }` in a rule.
struct SemanticAction {
    /// How many symbols of the body stand before it.
    std::size_t position = 0;
    /// With its braces.
    SourceSpan span{};
    /// What stands between the braces, as it was written.
    std::string code{};
    std::vector<Statement> statements{};
    /// Why it cannot be run. It then has no statements.
    std::string mistake{};
    /// The symbol before it is an empty nonterminal that is only there to give an LR parser a moment to run it.
    bool followsMarker = false;
};

enum class ActionStyle {
    /// The grammar has no action that could be run.
    None,
    /// `E.val = T.val`.
    Attributes,
    /// `$$ = $1` in plain notation.
    Dollars,
    /// In a yacc file, where some actions may be C that is not run.
    Yacc,
};

/// The attribute that `$$` and `$1` stand for.
inline constexpr const char* yaccAttribute = "value";

/// A terminal has these from the input: the number that was typed for it, or its spelling.
inline bool isNumberOfToken(const std::string& attribute) {
    return attribute == "val" || attribute == "lexval";
}

inline bool isSpellingOfToken(const std::string& attribute) {
    return attribute == "text" || attribute == "lexeme" || attribute == "name" || attribute == "entry" ||
           attribute == "place" || attribute == "addr";
}

inline bool comesFromToken(const std::string& attribute) {
    return isNumberOfToken(attribute) || isSpellingOfToken(attribute) || attribute == yaccAttribute;
}

} // namespace parselens
