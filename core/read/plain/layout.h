#pragma once

#include "core/read/plain/lexer.h"

namespace parselens::plain {

/// A head with all that stands between its arrow and the next head.
struct RuleText {
    Lexeme head;
    Lexeme arrow;
    Lexemes body{};
    int indent = 0;
    /// The next rule starts on the line where this one ends.
    bool sharesLine = false;
};

/// Finds where each rule starts and ends, and sets aside the titles, numbers and bullets around them.
/// `lines` holds no directives.
std::vector<RuleText> findRules(std::vector<Line> lines, Findings& findings);

} // namespace parselens::plain
