#pragma once

#include "core/read/common/diagnostic.h"
#include "core/theory/parse/token.h"

#include <QString>

namespace parselens {

struct InputReading {
    /// Without the end marker. Text that is no terminal is a token too, so that the parser stops there.
    std::vector<Token> tokens;
    /// One error for each such token.
    std::vector<Diagnostic> diagnostics;
};

/// Splits the input to parse at spaces, then by longest match against the terminals. Where the grammar has
/// a terminal such as `id` or `num`, other names and numerals stand for it.
InputReading readInput(const Grammar& grammar, const QString& text);

/// The grammar's first `%input`, or else a short sentence of it, so that there is always something to step.
QString suggestedInput(const Grammar& grammar);

/// The sentence as it would be typed, with some numbers where the actions need them.
std::string inputWithValues(const Grammar& grammar, Symbols sentence);

} // namespace parselens
