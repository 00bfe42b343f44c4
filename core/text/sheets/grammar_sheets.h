#pragma once

#include "core/text/sheets/sheet.h"

namespace parselens {

/// The start rule that ParseLens supplies where the grammar has none.
enum class AddedRule { Shown, LeftOut };

/// A top-down parser begins with the start symbol itself, and never uses that rule.
constexpr AddedRule addedRuleFor(Method method) {
    return isTopDown(method) ? AddedRule::LeftOut : AddedRule::Shown;
}

/// A yacc file's actions are mostly C, so they are shown only where they are the subject.
enum class RuleActions { LeftOut, IfPlain, Shown };

/// The numbered rules.
SheetPtr rulesSheet(AnalysisPtr analysis, AddedRule added = AddedRule::Shown);
/// The same, and then the precedence levels: all that a reader needs in order to make the table.
SheetPtr grammarSheet(AnalysisPtr analysis, AddedRule added = AddedRule::Shown,
                      RuleActions actions = RuleActions::IfPlain);

/// `%style predict` asks for them, but they would give away an exercise on the LL(1) table.
enum class PredictSets { IfAskedFor, LeftOut };

/// Nullable, FIRST and FOLLOW, a row a nonterminal.
SheetPtr setsSheet(AnalysisPtr analysis, PredictSets predict = PredictSets::IfAskedFor);
/// The same for a screen, which one set of a real language would fill: long sets are cut short, but for `open`.
SheetPtr abridgedSetsSheet(AnalysisPtr analysis, std::optional<SetRef> open);
/// Whether that sheet cuts the set short unless it is open.
bool isLongSet(const Sets& sets, const SetRef& set);

/// Only FIRST, only FOLLOW or both, to stand beside a construction that relies on them.
SheetPtr setsSheet(const AnalysisPtr& analysis, const std::vector<SetKind>& kinds);

} // namespace parselens
