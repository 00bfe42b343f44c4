#pragma once

#include "core/base/ids.h"

namespace parselens {

/// What a table tells a parser to do.
class Action {
public:
    enum class Kind : std::uint8_t { Error, Shift, Reduce, Accept, Predict, Match };

    Action() = default;
    static Action shift(StateId state) { return {Kind::Shift, indexOf(state)}; }
    static Action reduce(RuleId rule) { return {Kind::Reduce, indexOf(rule)}; }
    static Action predict(RuleId rule) { return {Kind::Predict, indexOf(rule)}; }
    static Action accept() { return {Kind::Accept, 0}; }
    static Action match() { return {Kind::Match, 0}; }

    Kind kind() const { return kind_; }
    bool is(Kind kind) const { return kind_ == kind; }
    bool hasRule() const { return is(Kind::Reduce) || is(Kind::Predict); }
    StateId state() const { return idAt<StateId>(operand_); }
    RuleId rule() const { return idAt<RuleId>(operand_); }

    bool operator==(const Action&) const = default;

private:
    Action(Kind kind, std::size_t operand) : kind_(kind), operand_(static_cast<std::uint32_t>(operand)) {}

    Kind kind_ = Kind::Error;
    std::uint32_t operand_ = 0;
};

} // namespace parselens
