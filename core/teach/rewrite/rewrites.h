#pragma once

#include "core/teach/rewrite/working_grammar.h"

namespace parselens {

/// Algorithm 4.19 of the dragon book, on the left-recursive nonterminals only.
void removeLeftRecursion(WorkingGrammar& grammar);
/// Algorithm 4.21.
void leftFactor(WorkingGrammar& grammar);
void inlineNonterminal(WorkingGrammar& grammar, const std::string& name);

/// Only the start symbol keeps an empty rule, and is then on no right side.
void removeEpsilon(WorkingGrammar& grammar);
void removeUnitRules(WorkingGrammar& grammar);
void toChomskyForm(WorkingGrammar& grammar);

/// A nonterminal for each level of precedence.
void layerPrecedence(WorkingGrammar& grammar);

/// Section 5.5.4: an empty nonterminal before each action that stands inside a rule. An action that uses no
/// attribute moves into its marker's rule.
WrittenGrammar withMarkers(WrittenGrammar written);

} // namespace parselens
