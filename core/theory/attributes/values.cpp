#include "core/theory/attributes/values.h"

#include <QByteArray>

#include <array>
#include <charconv>
#include <cmath>

namespace parselens {
namespace {

/// Enough for any label.
constexpr std::size_t bytesOfStart = 120;

/// Adds what fits into a value's `start`, and counts all of it.
void extendValue(Value& value, const std::string& start, std::size_t length) {
    if (value.start.size() == value.length)
        value.start.append(start, 0, bytesOfStart - value.start.size());
    value.length += length;
}

} // namespace

ValueId Values::addAtom(Value value) {
    value.length = value.start.size();
    return values_.add(std::move(value));
}

ValueId Values::addWithParts(Value value, std::span<const ValueId> parts) {
    value.firstPart = static_cast<std::uint32_t>(parts_.size());
    value.partCount = static_cast<std::uint32_t>(parts.size());
    parts_.insert(parts_.end(), parts.begin(), parts.end());
    return values_.add(std::move(value));
}

ValueId Values::whole(std::int64_t number) {
    return addAtom({.kind = Value::Kind::Whole, .whole = number, .start = std::to_string(number)});
}

ValueId Values::real(double number) {
    // A double holds every whole number up to 2⁵³, and 15 digits hide the rounding of 0.1 + 0.2.
    constexpr double largestExact = 9'007'199'254'740'992.0;
    constexpr int digits = 15;
    if (std::isnan(number))
        return fault(FaultKind::NoRealResult);
    if (std::isinf(number))
        return fault(FaultKind::NumberTooLarge);
    if (std::abs(number) < largestExact && number == std::trunc(number))
        return whole(static_cast<std::int64_t>(number));
    return addAtom({.kind = Value::Kind::Real,
                    .real = number,
                    .start = QByteArray::number(number, 'g', digits).toStdString()});
}

std::optional<ValueId> Values::number(const std::string& text) {
    if (text.find_first_of("0123456789.") != 0 || text.find_first_not_of("0123456789.eE") != std::string::npos)
        return std::nullopt;
    if (text.find_first_of(".eE") == std::string::npos) {
        std::int64_t parsed = 0;
        const bool fits = std::from_chars(text.data(), text.data() + text.size(), parsed).ec == std::errc();
        return fits ? whole(parsed) : fault(FaultKind::NumberTooLarge);
    }
    bool isNumber = false;
    const double parsed = QByteArray::fromStdString(text).toDouble(&isNumber);
    return isNumber ? std::optional(real(parsed)) : std::nullopt;
}

ValueId Values::truth(bool holds) {
    return addAtom({.kind = Value::Kind::Truth, .whole = holds ? 1 : 0, .start = holds ? "true" : "false"});
}

ValueId Values::text(std::string text) {
    return addAtom({.kind = Value::Kind::Text, .start = std::move(text)});
}

ValueId Values::joined(ValueId left, ValueId right) {
    Value both{.kind = Value::Kind::Joined};
    for (const ValueId part : {left, right})
        extendValue(both, values_[part].start, values_[part].length);
    if (both.length > longest)
        return fault(FaultKind::TextTooLong);
    if (both.start.size() == both.length)
        return text(std::move(both.start));
    // With no empty part, writing a text takes time in proportion to its length.
    if (values_[left].length == 0 || values_[right].length == 0)
        return values_[left].length == 0 ? right : left;
    return addWithParts(std::move(both), std::array{left, right});
}

ValueId Values::term(const std::string& name, std::span<const ValueId> arguments) {
    if (arguments.empty())
        return addAtom({.kind = Value::Kind::Term, .start = name, .name = name});
    Value term{.kind = Value::Kind::Term, .name = name};
    std::string before = name + '(';
    for (const ValueId argument : arguments) {
        extendValue(term, before, before.size());
        extendValue(term, values_[argument].start, values_[argument].length);
        before = ", ";
    }
    extendValue(term, ")", 1);
    return term.length > longest ? fault(FaultKind::TextTooLong) : addWithParts(std::move(term), arguments);
}

ValueId Values::unknown() {
    return addAtom({.kind = Value::Kind::Unknown, .start = "?"});
}

ValueId Values::fault(FaultKind kind, std::optional<ValueId> culprit) {
    Value value{.kind = Value::Kind::Fault, .fault = kind};
    return culprit ? addWithParts(std::move(value), {&*culprit, 1}) : addAtom(std::move(value));
}

std::string Values::written(ValueId id) const {
    struct Pending {
        std::optional<ValueId> value;
        const char* punctuation = "";
    };
    std::string text;
    std::vector<Pending> pending{{id}};
    while (!pending.empty()) {
        const Pending next = pending.back();
        pending.pop_back();
        text += next.punctuation;
        if (!next.value)
            continue;
        const Value& value = values_[*next.value];
        if (value.start.size() == value.length) {
            text += value.start;
            continue;
        }
        if (value.isTree()) {
            text.append(value.name).append("(");
            pending.push_back({std::nullopt, ")"});
        }
        const std::span<const ValueId> parts = partsOf(*next.value);
        for (std::size_t i = parts.size(); i-- > 0;)
            pending.push_back({parts[i], value.isTree() && i > 0 ? ", " : ""});
    }
    return text;
}

} // namespace parselens
