#pragma once

#include "core/grammar/grammar.h"

namespace parselens {

/// Tidy plain notation that reads back as the same grammar, comments kept.
std::string writePlain(const WrittenGrammar& written);

bool sameRule(const WrittenRule& a, const WrittenRule& b);
/// Whether two grammars agree in everything but layout: title, inputs, rules, start and precedence.
bool sameGrammar(const WrittenGrammar& a, const WrittenGrammar& b);

} // namespace parselens
