#pragma once

#include "core/read/actions/action_lexer.h"
#include "core/theory/grammar/written_grammar.h"

#include <set>

namespace parselens::actions {

struct IndexedName {
    QString base;
    int index = 0;

    bool operator==(const IndexedName&) const = default;
};

/// `E` and 1 for `E1`, `E_1` or `E₁`. The index may stand before or after a prime, or a closing angle bracket.
std::optional<IndexedName> splitIndex(const QString& name);

/// Says which of a rule's symbols its actions mean by a name. It is told the names in the order of the text.
///
/// Exams often leave the indices out of the rule, or out of both:
///
///     E -> E + E { E.val = E1.val + E2.val }     E1 and E2 count the E's of the body
///     E -> E + T { E.val = E.val + T.val }       what is set is the head's, and what is used the body's
class Occurrences {
public:
    explicit Occurrences(const WrittenRule& rule) : rule_(rule) {}

    bool hasSymbol(const QString& name) const;
    /// Tells it that `name.` stands somewhere in the rule's actions.
    void foresee(const QString& name);

    /// These throw Mistake.
    std::size_t ofTarget(const Word& symbol, const std::string& attribute);
    std::size_t ofUse(const Word& symbol, const std::string& attribute) const;
    std::size_t ofDollar(const Word& dollar, const SemanticAction& action, ActionStyle style) const;

private:
    std::vector<std::size_t> inBody(const std::string& name, bool unlabelledOnly) const;
    std::optional<std::size_t> byIndex(const QString& name) const;
    std::size_t withoutHead(const Word& symbol) const;
    std::size_t ofNumberedDollar(const Word& dollar, const SemanticAction& action, ActionStyle style) const;

    const WrittenRule& rule_;
    bool headHasIndexedNamesake_ = false;
    std::set<std::string> setOnHead_;
};

} // namespace parselens::actions
