#pragma once

#include "core/teach/rewrite/working_grammar.h"

#include <array>

namespace parselens {

enum class Transform {
    RemoveLeftRecursion,
    LeftFactor,
    RemoveUseless,
    RemoveEpsilon,
    RemoveUnit,
    Chomsky,
    Inline,
    Layer,
    /// Whichever of the others it takes.
    ToLl1,
    AddMarkers,
};

inline constexpr std::array allTransforms{Transform::RemoveLeftRecursion,
                                          Transform::LeftFactor,
                                          Transform::RemoveUseless,
                                          Transform::RemoveEpsilon,
                                          Transform::RemoveUnit,
                                          Transform::Chomsky,
                                          Transform::Inline,
                                          Transform::Layer,
                                          Transform::ToLl1,
                                          Transform::AddMarkers};

constexpr const char* keyOf(Transform transform) {
    constexpr std::array keys{"remove-left-recursion",
                              "left-factor",
                              "remove-useless",
                              "remove-epsilon",
                              "remove-unit",
                              "chomsky",
                              "inline",
                              "layer-precedence",
                              "to-ll1",
                              "add-markers"};
    return keys[static_cast<std::size_t>(transform)];
}

std::string titleOf(Transform transform);
/// What it does, in a sentence.
std::string descriptionOf(Transform transform);

/// Markers are offered only where an action stands inside a rule.
bool isOffered(Transform transform, const Grammar& grammar);

/// What the rewriting does to the grammar's actions, and to the effect of its precedence. Empty if nothing.
std::string caveatOf(const Grammar& grammar, Transform transform, const WrittenGrammar& after);

/// The grammar with the same sentences in another form. `symbol` is the nonterminal to inline. Throws Refusal.
WrittenGrammar rewrite(const Grammar& grammar, Transform transform, const std::string& symbol = {});

/// The steps that lead there. Where they are many or large, the last stands for all that are left. Throws Refusal.
std::vector<RewriteStep> stepsOfRewrite(const Grammar& grammar, Transform transform,
                                        const std::string& symbol = {});

struct Rewriting {
    Transform transform;
    /// The nonterminal to inline.
    std::string symbol{};
};

/// For one that is no search. The start symbol must derive something. Throws Refusal.
WrittenGrammar rewriteOnce(const Grammar& grammar, const Rewriting& rewriting);

/// "Inline A".
std::string titleOf(const Rewriting& rewriting);

} // namespace parselens
