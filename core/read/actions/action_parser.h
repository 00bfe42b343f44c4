#pragma once

#include "core/read/actions/occurrences.h"

namespace parselens::actions {

/// The statements that an action's words make. `text` is what the words' spans refer to. Throws Mistake.
///
///     statement   →  X.a = e  |  X.a := e  |  print e  |  print(e, …)  |  printf(e, …)  |  name(e, …)
///     e           →  if e then e else e  |  e ? e : e  |  e op e  |  not e  |  - e  |  primary
///     primary     →  number  |  text  |  true  |  false  |  X.a  |  name  |  [new] name(e, …)  |  ( e )
///
/// From the loosest: `or`, `and`, `not`, comparisons, `||`, `+ -`, `* / %`, the sign, `^`.
std::vector<Statement> parseStatements(const QString& text, const std::vector<Word>& words,
                                       const SemanticAction& action, ActionStyle style, Occurrences& occurrences);

} // namespace parselens::actions
