#pragma once

#include "core/text/styled_text.h"
#include "core/theory/attributes/definition.h"

namespace parselens {

/// "S-attributed", as a link to its reason.
StyledText definitionClassOf(const Grammar& grammar);

/// Whether the actions are S-attributed, L-attributed or neither, with the rule that decides it.
StyledText explainDefinition(const Grammar& grammar);

} // namespace parselens
