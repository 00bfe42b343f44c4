#pragma once

#include "core/base/ids.h"

#include <optional>
#include <span>
#include <string>

namespace parselens {

enum class ValueId : std::uint32_t {};

/// Why an action gives no value.
enum class FaultKind {
    DivisionByZero,
    NumberTooLarge,
    TextTooLong,
    TooMuchWork,
    NotANumber,
    NoRealResult,
    NotATruthValue,
    BadFormat,
    /// A terminal's `val` is used, and what was typed for it is no number.
    NoNumberTyped,
    /// No rule of this tree sets the attribute.
    Undefined,
    /// The action could not be read.
    Mistake,
    Cycle,
};

struct Value {
    /// A joined text and a term refer to their parts, so that making one takes the same time however large they
    /// are. A fault is a value too: the branch of an `if` that is not taken may divide by zero.
    enum class Kind { Whole, Real, Truth, Text, Joined, Term, Unknown, Fault };

    Kind kind = Kind::Unknown;
    FaultKind fault{};
    /// Of a truth value, 0 or 1.
    std::int64_t whole = 0;
    double real = 0;
    /// How it is written. Of a value with parts, only the beginning.
    std::string start{};
    /// Of a term.
    std::string name{};
    /// In bytes, when written.
    std::size_t length = 0;
    std::uint32_t firstPart = 0;
    std::uint32_t partCount = 0;

    bool isNumber() const { return kind == Kind::Whole || kind == Kind::Real; }
    bool isText() const { return kind == Kind::Text || kind == Kind::Joined; }
    bool isTree() const { return kind == Kind::Term && partCount > 0; }
    double asReal() const { return kind == Kind::Real ? real : static_cast<double>(whole); }
};

/// All the values of one evaluation, in flat arrays, so that no depth of nesting needs recursion.
class Values {
public:
    /// A value or an output that would be longer when written is refused.
    static constexpr std::size_t longest = 10'000'000;

    ValueId whole(std::int64_t number);
    /// A whole number, if it is exactly one.
    ValueId real(double number);
    /// Unset if the text is no decimal number.
    std::optional<ValueId> number(const std::string& text);
    ValueId truth(bool holds);
    ValueId text(std::string text);
    ValueId joined(ValueId left, ValueId right);
    ValueId term(const std::string& name, std::span<const ValueId> arguments);
    ValueId unknown();
    /// `culprit` is the value that would not do, and becomes its part.
    ValueId fault(FaultKind kind, std::optional<ValueId> culprit = {});

    std::size_t size() const { return values_.size(); }
    const Value& operator[](ValueId id) const { return values_[id]; }
    std::span<const ValueId> partsOf(ValueId id) const {
        return std::span(parts_).subspan(values_[id].firstPart, values_[id].partCount);
    }
    /// All of it: `Minus(Name(a), 2)`.
    std::string written(ValueId id) const;

private:
    ValueId addAtom(Value value);
    ValueId addWithParts(Value value, std::span<const ValueId> parts);

    IdVector<ValueId, Value> values_;
    std::vector<ValueId> parts_;
};

} // namespace parselens
