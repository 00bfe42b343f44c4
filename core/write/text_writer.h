#pragma once

#include "core/describe/report.h"
#include "core/read/diagnostic.h"

#include <QString>

namespace parselens {

enum class Colour { Off, On };

/// Aligned text for a terminal.
std::string writeText(const Report& report, Colour colour = Colour::Off);

/// Tab-separated, which pastes into a spreadsheet or a word processor as a table.
std::string writeTabs(const Sheet& sheet);

/// `file:line:column: severity: message`, each with its line and a caret.
std::string writeDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source,
                             const std::string& fileName, Colour colour);

} // namespace parselens
