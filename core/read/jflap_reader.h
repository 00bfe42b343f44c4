#pragma once

#include "core/read/diagnostic.h"

#include <QString>

namespace parselens {

/// Reads a JFLAP grammar file, in which each character is a symbol.
WrittenGrammar readJflap(const QString& text, Findings& findings);

/// JFLAP's format is read but never written, so a file with its ending must not be. Throws FileError.
void refuseJflapName(const QString& path);

} // namespace parselens
