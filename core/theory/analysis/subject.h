#pragma once

#include "core/theory/ll/ll_table.h"
#include "core/theory/lr/lr_table.h"

#include <variant>

namespace parselens {

struct ItemRef {
    StateId state{};
    Item item{};

    bool operator==(const ItemRef&) const = default;
};

struct LookaheadRef {
    ItemRef of{};
    SymbolId terminal{};

    bool operator==(const LookaheadRef&) const = default;
};

enum class SetKind { Nullable, First, Follow };

/// A nonterminal's set, or one terminal's place in it.
struct SetRef {
    SetKind kind{};
    SymbolId nonterminal{};
    std::optional<SymbolId> member{};

    bool operator==(const SetRef&) const = default;
};

/// Of a FIRST or FOLLOW set.
const TerminalSet& membersOf(const Sets& sets, const SetRef& set);

/// A state of another method than the one being explained.
struct ForeignState {
    Method method{};
    StateId state{};

    bool operator==(const ForeignState&) const = default;
};

/// The grammar's actions as a whole, which are S-attributed, L-attributed or neither.
struct DefinitionRef {
    bool operator==(const DefinitionRef&) const = default;
};

/// Anything that can be selected, linked to and explained. States are those of the current method, and a slot is of
/// the current parse.
using Subject = std::variant<std::monostate, StateId, RuleId, SymbolId, LrCellRef, LlCellRef, ItemRef, LookaheadRef,
                             SetRef, ForeignState, DefinitionRef, SlotId>;

inline bool isNothing(const Subject& subject) {
    return std::holds_alternative<std::monostate>(subject);
}

/// The state, rule and symbol that a subject is about, which are marked wherever they appear.
struct Marks {
    std::optional<StateId> state{};
    std::optional<RuleId> rule{};
    std::optional<SymbolId> symbol{};

    bool operator==(const Marks&) const = default;
};

Marks marksOf(const Subject& subject);

} // namespace parselens
