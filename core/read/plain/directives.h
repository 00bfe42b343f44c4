#pragma once

#include "core/read/plain/lexer.h"

namespace parselens::plain {

inline constexpr std::array knownDirectives{
    "%title",      "%input",     "%start", "%token",   "%left",   "%right",   "%nonassoc",
    "%precedence", "%augmented", "%style", "%compact", "%spaced", "%ebnf",    "%no-default-prec",
    "%place",      "%bnf",       "%state", "%columns", "%end",    "%actions", "%no-actions"};

enum class Spacing { Guess, Compact, Spaced };

/// Takes the directives out of `lines` and into `written`.
Spacing readDirectives(std::vector<Line>& lines, const Vocabulary& vocabulary, WrittenGrammar& written,
                       Findings& findings);

/// The symbol that a lexeme names. A quoted one keeps its quotes if a nonterminal has its name.
WrittenSymbol symbolOf(const Lexeme& lexeme, const Vocabulary& vocabulary);

void reportUnclosed(const Lexeme& lexeme, Findings& findings);

} // namespace parselens::plain
