#pragma once

#include "core/base/shortest_paths.h"
#include "core/theory/grammar/language.h"
#include "core/theory/grammar/sentences.h"

#include <random>

namespace parselens {

/// The shortest sentences that use a given rule, or two rules one below the other (Purdom 1972).
///
/// Each nonterminal has a shortest context: what stands around it in a shortest sentence that uses it. Under
/// S → a S b | c T, T → d | e e, the context of T is c _, so c e e is the shortest sentence that uses T → e e.
class CoveringSentences {
public:
    explicit CoveringSentences(const Grammar& grammar);

    /// `ShortestYields::huge` or more if no sentence of a sensible length uses the rule.
    std::size_t length(RuleId rule) const;
    Sentence through(RuleId rule) const;

    /// These two are for a tree in which the nonterminal after the dot is expanded by `inner`.
    std::size_t length(Item outer, RuleId inner) const;
    Sentence through(Item outer, RuleId inner) const;

private:
    Sentence inContext(SymbolId nonterminal, const Sentence& middle) const;
    Sentence around(Item item, const Sentence& middle) const;

    const Grammar& grammar_;
    ShortestYields yields_;
    /// For each nonterminal, the places of the nonterminals in its rules: the edges that `contexts_` follows.
    IdVector<SymbolId, std::vector<Item>> places_;
    ShortestPaths contexts_;
};

/// Seeded random sentences of a chosen length. It knows beforehand which lengths each symbol can yield, so it
/// chooses only among the rules, and the shares of the length, that can work out.
class SentenceSampler {
public:
    static constexpr std::size_t longest = 63;

    explicit SentenceSampler(const Grammar& grammar);

    /// Nothing if there is none so long, or if the choices went round a cycle of rules for too long.
    std::optional<Sentence> next(std::size_t length);

private:
    /// Bit n stands for the length n.
    using Lengths = std::uint64_t;

    struct Goal {
        SymbolId symbol;
        std::size_t length;
    };

    void findLengths();
    /// From the empty prefix to the whole.
    std::vector<Lengths> lengthsOfPrefixes(Symbols symbols) const;
    /// Returns how many rules and symbols it looked at.
    std::size_t expand(Goal goal, std::vector<Goal>& pending);

    const Grammar& grammar_;
    IdVector<SymbolId, Lengths> lengths_;
    IdVector<RuleId, std::vector<Lengths>> lengthsOfPrefixes_;
    std::mt19937 random_;
    // What `expand` chooses among, kept so that it need not allocate.
    std::vector<RuleId> rules_;
    std::vector<std::size_t> shares_;
};

} // namespace parselens
