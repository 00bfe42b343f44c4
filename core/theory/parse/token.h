#pragma once

#include "core/theory/grammar/grammar.h"

namespace parselens {

/// One word of the input to parse.
struct Token {
    /// Unset where the text is no terminal of the grammar.
    std::optional<SymbolId> terminal;
    /// As typed, where that is not the terminal's name: `count` for `id`.
    std::string spelling{};
};

inline std::vector<Token> tokensOf(Symbols sentence) {
    std::vector<Token> tokens;
    for (const SymbolId terminal : sentence)
        tokens.push_back({terminal});
    return tokens;
}

} // namespace parselens
