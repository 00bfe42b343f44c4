#pragma once

#include "core/theory/grammar/grammar.h"

#include <array>

namespace parselens {

enum class DefinitionClass { SAttributed, LAttributed, Neither };

constexpr const char* keyOf(DefinitionClass kind) {
    return std::array{"s-attributed", "l-attributed", "neither"}[static_cast<std::size_t>(kind)];
}

/// A grammar's actions with their attributes numbered: a syntax-directed definition (dragon book, section 5.1).
class Definition {
public:
    struct Attribute {
        std::string name;
        /// The rules in whose bodies the symbol stands set it.
        bool inherited = false;
    };

    /// An attribute of one of a rule's symbols.
    struct Place {
        std::size_t occurrence = 0;
        /// An index into `attributesOf` that symbol.
        std::size_t attribute = 0;
    };

    /// A statement of a rule.
    struct Equation {
        RuleId rule{};
        Statement statement{};
        std::optional<Place> target{};
        /// One for each of the statement's uses.
        std::vector<Place> uses{};
        /// How many of the children a left-to-right walk visits before it. An inherited attribute comes before its
        /// own symbol, wherever it is written.
        std::size_t turn = 0;
        /// The occurrence of the marker at whose reduction an LR parser runs it.
        std::optional<std::size_t> marker{};
        /// Yacc's `$$ = $1`, which nobody wrote.
        bool byDefault = false;
        /// If there is one, it stands for a whole action that cannot be run.
        std::string mistake{};

        bool prints() const { return !target && mistake.empty(); }
    };

    /// The class, and the statement that decides it.
    struct Verdict {
        DefinitionClass kind = DefinitionClass::SAttributed;
        /// One that sets an inherited attribute. Null if none does.
        const Equation* equation = nullptr;
        /// Its use that is out of reach from the left.
        const AttributeUse* use = nullptr;
    };

    explicit Definition(const Grammar& grammar);

    ActionStyle style() const { return style_; }
    const std::vector<Attribute>& attributesOf(SymbolId symbol) const { return attributes_[symbol]; }
    /// In the order of their turns.
    const std::vector<Equation>& equationsOf(RuleId rule) const { return equations_[rule]; }
    Verdict classify(const Grammar& grammar) const;

private:
    void add(const Grammar& grammar, Equation equation);
    void addDefault(const Grammar& grammar, RuleId rule);
    Place placeOf(const Rule& rule, const AttributeUse& use);
    bool isKnownFromTheLeft(const Rule& rule, Place use, Place target) const;

    ActionStyle style_;
    IdVector<SymbolId, std::vector<Attribute>> attributes_;
    IdVector<RuleId, std::vector<Equation>> equations_;
};

/// The terminals that stand for many spellings, as far as the actions tell.
struct TokensInActions {
    std::vector<SymbolId> numbers;
    std::vector<SymbolId> names;
};

TokensInActions tokensInActions(const Grammar& grammar);

} // namespace parselens
