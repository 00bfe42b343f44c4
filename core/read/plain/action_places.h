#pragma once

#include "core/read/plain/braces.h"

namespace parselens::plain {

/// The names with an index, such as `E1`, that have an attribute in some action.
QSet<QString> indexedNamesIn(const QString& text, const std::vector<Braces>& actions);

/// Gives each action to the alternative in which it stands, and reads `E1` in a body as an occurrence of `E`.
/// Returns false if no action stands in a rule.
bool placeActions(const QString& text, const std::vector<Braces>& actions, WrittenGrammar& written);

} // namespace parselens::plain
