#include "core/theory/attributes/calculator.h"

#include <QRegularExpression>
#include <QtNumeric>

#include <algorithm>
#include <array>
#include <cmath>

namespace parselens {
namespace {

using Operator = Operation::Kind;

/// As in C, a truth value is 0 or 1, and any number but 0 is true.
bool countsAsNumber(const Value& value) {
    return value.isNumber() || value.kind == Value::Kind::Truth;
}

std::optional<std::int64_t> wholePower(std::int64_t base, std::int64_t exponent) {
    std::int64_t result = 1;
    while (exponent > 0) {
        if (exponent % 2 == 1 && qMulOverflow(result, base, &result))
            return std::nullopt;
        exponent /= 2;
        if (exponent > 0 && qMulOverflow(base, base, &base))
            return std::nullopt;
    }
    return result;
}

/// Unset if the result does not fit. It must be a whole number.
std::optional<std::int64_t> wholeResult(Operator kind, std::int64_t left, std::int64_t right) {
    std::int64_t result = 0;
    bool overflows = false;
    switch (kind) {
    case Operator::Add: overflows = qAddOverflow(left, right, &result); break;
    case Operator::Subtract: overflows = qSubOverflow(left, right, &result); break;
    case Operator::Multiply: overflows = qMulOverflow(left, right, &result); break;
    // The smallest number divided by -1 would trap.
    case Operator::DivideWhole:
    case Operator::Divide:
        if (right != -1)
            return left / right;
        overflows = qMulOverflow(left, right, &result);
        break;
    case Operator::Remainder: return right == -1 ? 0 : left % right;
    case Operator::Power: return wholePower(left, right);
    case Operator::Max: return std::max(left, right);
    default: return std::min(left, right);
    }
    return overflows ? std::nullopt : std::optional(result);
}

double realResult(Operator kind, double left, double right) {
    switch (kind) {
    case Operator::Add: return left + right;
    case Operator::Subtract: return left - right;
    case Operator::Multiply: return left * right;
    case Operator::DivideWhole: return std::trunc(left / right);
    case Operator::Divide: return left / right;
    case Operator::Remainder: return std::fmod(left, right);
    case Operator::Power: return std::pow(left, right);
    case Operator::Max: return std::max(left, right);
    default: return std::min(left, right);
    }
}

template <class T>
bool holdsBetween(Operator kind, const T& left, const T& right) {
    switch (kind) {
    case Operator::Less: return left < right;
    case Operator::LessOrEqual: return left <= right;
    case Operator::Greater: return left > right;
    case Operator::GreaterOrEqual: return left >= right;
    case Operator::Equal: return left == right;
    default: return left != right;
    }
}

} // namespace

ValueId Calculator::run(const Statement& statement, std::span<const ValueId> uses, FreshNames taken) {
    taken_ = taken;
    stack_.clear();
    for (const Operation& operation : statement.operations) {
        const ValueId result = operation.kind == Operator::Attribute
                                   ? uses[operation.use]
                                   : apply(operation, Operands(stack_).last(operation.operands));
        stack_.resize(stack_.size() - operation.operands);
        stack_.push_back(result);
    }
    return stack_.back();
}

ValueId Calculator::apply(const Operation& operation, Operands operands) {
    Operator kind = operation.kind;
    const bool hasText =
        std::any_of(operands.begin(), operands.end(), [&](ValueId id) { return values_[id].isText(); });
    const auto isTruth = [&](ValueId id) { return values_[id].kind == Value::Kind::Truth; };
    if (kind == Operator::OrElseJoin)
        kind = hasText ? Operator::Join : Operator::Or;
    else if (kind == Operator::Join && operation.text == "||" && isTruth(operands[0]) && isTruth(operands[1]))
        kind = Operator::Or;
    if (kind == Operator::If || kind == Operator::And || kind == Operator::Or || kind == Operator::Not)
        return choose(kind, operands);
    for (const ValueId operand : operands)
        if (values_[operand].kind == Value::Kind::Fault)
            return operand;
    switch (kind) {
    case Operator::Number: return values_.number(operation.text).value();
    case Operator::Text: return values_.text(operation.text);
    case Operator::True: return truth(true);
    case Operator::False: return truth(false);
    case Operator::Unknown: return values_.unknown();
    case Operator::Term: return values_.term(operation.text, operands);
    case Operator::NewTemporary: return values_.term('t' + std::to_string(++taken_.temporaries), {});
    case Operator::NewLabel: return values_.term('L' + std::to_string(++taken_.labels), {});
    case Operator::Line: return line(operands);
    case Operator::Format: return format(operands);
    case Operator::Join: return values_.joined(operands[0], operands[1]);
    case Operator::Add:
        return hasText && style_ != ActionStyle::Yacc ? values_.joined(operands[0], operands[1])
                                                      : arithmetic(kind, operands[0], operands[1]);
    case Operator::Negate: return arithmetic(Operator::Subtract, values_.whole(0), operands[0]);
    case Operator::Less:
    case Operator::LessOrEqual:
    case Operator::Greater:
    case Operator::GreaterOrEqual:
    case Operator::Equal:
    case Operator::NotEqual: return compare(kind, operands[0], operands[1]);
    default: return arithmetic(kind, operands[0], operands[1]);
    }
}

// C has only 0 and 1.
ValueId Calculator::truth(bool holds) {
    return style_ == ActionStyle::Yacc ? values_.whole(holds ? 1 : 0) : values_.truth(holds);
}

ValueId Calculator::line(Operands operands) {
    ValueId text = values_.text({});
    for (std::size_t i = 0; i < operands.size(); ++i) {
        for (const ValueId part : {operands[i], values_.text(i + 1 < operands.size() ? " " : "\n")}) {
            text = values_.joined(text, part);
            if (values_[text].kind == Value::Kind::Fault)
                return text;
        }
    }
    return text;
}

ValueId Calculator::unfit(FaultKind kind, ValueId operand) {
    if (values_[operand].kind == Value::Kind::Fault)
        return operand;
    return style_ == ActionStyle::Yacc ? values_.unknown() : values_.fault(kind, operand);
}

ValueId Calculator::choose(Operator kind, Operands operands) {
    if (!countsAsNumber(values_[operands[0]]))
        return unfit(FaultKind::NotATruthValue, operands[0]);
    const bool first = values_[operands[0]].asReal() != 0;
    if (kind == Operator::If)
        return operands[first ? 1 : 2];
    if (kind == Operator::Not)
        return truth(!first);
    const bool firstDecides = first == (kind == Operator::Or);
    if (firstDecides)
        return truth(first);
    if (!countsAsNumber(values_[operands[1]]))
        return unfit(FaultKind::NotATruthValue, operands[1]);
    return truth(values_[operands[1]].asReal() != 0);
}

ValueId Calculator::arithmetic(Operator kind, ValueId left, ValueId right) {
    for (const ValueId operand : {left, right})
        if (!countsAsNumber(values_[operand]))
            return unfit(FaultKind::NotANumber, operand);
    const Value& a = values_[left];
    const Value& b = values_[right];
    const bool divides = kind == Operator::Divide || kind == Operator::DivideWhole || kind == Operator::Remainder;
    if ((divides && b.asReal() == 0) || (kind == Operator::Power && a.asReal() == 0 && b.asReal() < 0))
        return values_.fault(FaultKind::DivisionByZero);
    const bool isFraction = a.kind == Value::Kind::Real || b.kind == Value::Kind::Real ||
                            (kind == Operator::Divide && b.whole != -1 && a.whole % b.whole != 0) ||
                            (kind == Operator::Power && b.whole < 0);
    if (isFraction)
        return values_.real(realResult(kind, a.asReal(), b.asReal()));
    const std::optional<std::int64_t> result = wholeResult(kind, a.whole, b.whole);
    if (result)
        return values_.whole(*result);
    // A yacc calculator works in floating point, which goes on where whole numbers end.
    return style_ == ActionStyle::Yacc ? values_.real(realResult(kind, a.asReal(), b.asReal()))
                                       : values_.fault(FaultKind::NumberTooLarge);
}

bool Calculator::mayWrite(Operands operands) {
    constexpr std::size_t mostBytes = 5 * Values::longest;
    for (const ValueId operand : operands)
        bytesWritten_ += values_[operand].length;
    return bytesWritten_ <= mostBytes;
}

// What is no number compares as it is written, so that the constant int equals the text "int".
ValueId Calculator::compare(Operator kind, ValueId left, ValueId right) {
    const Value& a = values_[left];
    const Value& b = values_[right];
    if (countsAsNumber(a) && countsAsNumber(b)) {
        const bool hasReal = a.kind == Value::Kind::Real || b.kind == Value::Kind::Real;
        return truth(hasReal ? holdsBetween(kind, a.asReal(), b.asReal()) : holdsBetween(kind, a.whole, b.whole));
    }
    const bool orders = kind != Operator::Equal && kind != Operator::NotEqual;
    if (style_ == ActionStyle::Yacc || (orders && !(a.isText() && b.isText())))
        return unfit(FaultKind::NotANumber, countsAsNumber(a) ? right : left);
    if (!orders && (left == right || a.length != b.length))
        return truth((left == right) == (kind == Operator::Equal));
    if (!mayWrite(std::array{left, right}))
        return values_.fault(FaultKind::TooMuchWork);
    return truth(holdsBetween(kind, values_.written(left), values_.written(right)));
}

std::optional<std::string> Calculator::formatOne(const std::string& conversion, ValueId argument) {
    const Value& value = values_[argument];
    const char letter = conversion.back();
    if (letter == 's' || letter == 'c' || value.kind == Value::Kind::Unknown)
        return values_.written(argument);
    if (!countsAsNumber(value))
        return std::nullopt;
    if (letter != 'd' && letter != 'i')
        return QString::asprintf(conversion.c_str(), value.asReal()).toStdString();
    if (value.kind == Value::Kind::Real)
        return value.start;
    const std::string forLongLong = conversion.substr(0, conversion.size() - 1) + "lld";
    return QString::asprintf(forLongLong.c_str(), static_cast<long long>(value.whole)).toStdString();
}

ValueId Calculator::format(Operands operands) {
    // Nothing but what this matches is ever handed to asprintf.
    static const QRegularExpression conversion(uR"(%%|(%[-+ 0]?\d{0,2}(?:\.\d{1,2})?)l{0,2}([difegsc]))"_qs);
    if (!mayWrite(operands))
        return values_.fault(FaultKind::TooMuchWork);
    const QString pattern = QString::fromStdString(values_.written(operands[0]));
    Operands arguments = operands.subspan(1);
    std::string text;
    qsizetype copied = 0;
    for (const QRegularExpressionMatch& match : conversion.globalMatch(pattern)) {
        text += pattern.sliced(copied, match.capturedStart() - copied).toStdString();
        copied = match.capturedEnd();
        if (match.capturedLength(1) == 0) {
            text += '%';
            continue;
        }
        if (arguments.empty())
            return unfit(FaultKind::BadFormat, operands[0]);
        const auto piece = formatOne((match.captured(1) + match.captured(2)).toStdString(), arguments[0]);
        if (!piece)
            return unfit(FaultKind::NotANumber, arguments[0]);
        text += *piece;
        arguments = arguments.subspan(1);
    }
    if (!arguments.empty())
        return unfit(FaultKind::BadFormat, operands[0]);
    text += pattern.sliced(copied).toStdString();
    return text.size() > Values::longest ? values_.fault(FaultKind::TextTooLong) : values_.text(std::move(text));
}

} // namespace parselens
