#pragma once

#include "core/describe/sheet.h"

namespace parselens {

/// The numbered rules.
SheetPtr rulesSheet(AnalysisPtr analysis);

/// Nullable, FIRST and FOLLOW, a row a nonterminal.
SheetPtr setsSheet(AnalysisPtr analysis);

} // namespace parselens
