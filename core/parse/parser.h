#pragma once

#include "core/analysis.h"
#include "core/parse/trace.h"

namespace parselens {

struct ParseOptions {
    /// A grammar can make a finite parse exponentially long. Unset: a million, plus 100 a token.
    std::optional<std::size_t> maxSteps{};
    Limits limits{};
    Script script{};
};

/// Runs the method's table, which must be built, over `tokens`, which must not hold the end marker.
/// At a conflict the parser takes the cell's first action, unless the script names another.
Trace parse(const Analysis& analysis, Method method, std::vector<Token> tokens, const ParseOptions& options = {});

} // namespace parselens
