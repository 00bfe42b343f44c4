#pragma once

#include "core/read/plain/braces.h"

namespace parselens::plain {

/// The textbook prints a definition in two columns, with no braces. Pasted so, its right column reads as symbols:
/// this says so, and offers the braces.
void remarkOnUnbracedActions(const QString& text, const HeadFinder& headsOf, Findings& findings);

} // namespace parselens::plain
