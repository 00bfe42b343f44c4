#pragma once

#include "core/text/sheets/sheet.h"
#include "core/theory/lookahead/more_lookahead.h"

namespace parselens {

// The tables that prove a grammar LR(k) or LL(k).

/// After the states' numbers, in this order.
struct LrKColumns {
    std::vector<Word> words;
    Symbols heads;
};

/// A rule in one context, with the strings of tokens on which it is chosen there.
struct LlKRow {
    std::size_t context;
    RuleId rule;
    Words lookaheads;
};

LrKColumns lrKColumnsOf(const Grammar& grammar, const std::vector<StateK>& states);
std::vector<LlKRow> llKRowsOf(const std::vector<ContextK>& contexts);

SheetPtr lrKItemSheet(const AnalysisPtr& analysis, const LrKStates& states);
SheetPtr lrKTableSheet(const AnalysisPtr& analysis, const LrKStates& states);
SheetPtr llKTableSheet(const AnalysisPtr& analysis, const std::vector<ContextK>& contexts);

} // namespace parselens
