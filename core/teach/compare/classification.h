#pragma once

#include "core/teach/conflicts/conflict.h"
#include "core/text/styled_text.h"
#include "core/theory/analysis/analysis.h"
#include "core/theory/lookahead/more_lookahead.h"

namespace parselens {

/// Where a grammar lies among the classes, as far as that can be told.
struct Classification {
    AnalysisPtr analysis;
    /// The smallest of the four LR classes that holds it.
    std::optional<Method> lrClass{};
    bool ll1 = false;
    MoreLookahead lrK{};
    MoreLookahead llK{};
    /// A proof, if one was found.
    std::vector<Example> ambiguity{};
};

/// LALR(1) must be built, and LR(1) is used if it is.
Classification classify(const AnalysisPtr& analysis, const Limits& limits = {});

/// A sentence on the LR classes and one on the LL classes.
StyledText summaryOf(const Classification& classification);

} // namespace parselens
