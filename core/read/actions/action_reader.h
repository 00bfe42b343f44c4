#pragma once

#include "core/read/common/diagnostic.h"

#include <QString>

namespace parselens {

/// Gives the rules' actions their statements, colours them, and sets the grammar's `actionStyle`. Each action must
/// have its span in `text` and its position. A mistake is reported with the given severity, and its action is kept
/// but cannot be run.
void readPlainActions(const QString& text, WrittenGrammar& written, Severity severity, Findings& findings);

/// The same for a yacc file, where an action that is not in the language is C, and passed over in silence.
void readYaccActions(const QString& text, WrittenGrammar& written, Findings& findings);

} // namespace parselens
