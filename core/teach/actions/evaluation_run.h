#pragma once

#include "core/theory/parse/parser.h"

namespace parselens {

/// For when only the values matter: a method whose table has no conflict, or else LALR(1). It builds what it tries.
Method methodToEvaluateBy(Analysis& analysis, const Limits& limits);

/// A run with its values. Where a conflict makes the table lose a sentence, it is steered to the sentence's first
/// tree.
Trace evaluate(const Analysis& analysis, Method method, const std::vector<Token>& tokens, ParseOptions options);

} // namespace parselens
