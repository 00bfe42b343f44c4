#pragma once

#include "core/describe/report.h"
#include "core/read/diagnostic.h"

#include <QString>

namespace parselens {

enum class Colour { Off, On };

/// Aligned text for a terminal.
std::string writeText(const Report& report, Colour colour = Colour::Off);

/// Copied text stops at about this size, with a last line that says how much of the whole it holds.
inline constexpr std::size_t mostCopiedBytes = 1'000'000;
std::string cutShortNote(std::size_t copied, std::size_t all);

/// For the clipboard: tab-separated, which pastes into a spreadsheet or a word processor as a table.
std::string writeTabs(const Sheet& sheet);

/// `file:line:column: severity: message`, each with its line and a caret.
std::string writeDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source,
                             const std::string& fileName, Colour colour);

} // namespace parselens
