#pragma once

#include "core/teach/code/languages.h"
#include "core/text/sheets/sheet.h"
#include "core/theory/parse/trace.h"

namespace parselens {

/// The recursive-descent parser of an LL(1) grammar: a procedure a nonterminal, which chooses by the PREDICT sets.
struct DescentCode {
    static constexpr int spacesPerLevel = 4;

    struct Line {
        int depth = 0;
        StyledText text{};
        /// The rule that the line chooses, as a comment.
        StyledText comment{};
    };

    std::vector<Line> lines;
    /// The line that chooses each rule. One line for each symbol of its body follows.
    IdVector<RuleId, std::size_t> lineOfRule;
    IdVector<SymbolId, std::size_t> lineOfError;
    /// The main program's call. The check for the end of the input follows.
    std::size_t lineOfStart = 0;

    std::string text() const;
};

/// The LL(1) table must be built, and have no conflict.
DescentCode descentCodeOf(const Analysis& analysis, Language language);

/// Why a grammar has no such parser, and what to try. Empty if it has one. The LL(1) table must be built.
std::string whyNoDescentCode(const Analysis& analysis, const Limits& limits);

} // namespace parselens
