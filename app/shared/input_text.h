#pragma once

#include "app/shared/arguments.h"
#include "core/theory/parse/trace.h"

#include <QString>

namespace parselens {

/// INPUT, or the contents of `--input-file`. Fails with exit code 2 unless there is exactly one of them.
QString inputText(const Arguments& arguments);

/// Prints a diagnostic for each word that is no terminal.
std::vector<Token> tokensOf(const Grammar& grammar, const QString& text, const Arguments& arguments);

/// Fails with exit code 3 if the run was broken off.
void requireFinished(const Trace& trace);

} // namespace parselens
