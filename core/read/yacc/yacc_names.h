#pragma once

#include "core/read/yacc/yacc_lexer.h"

#include <QHash>
#include <QSet>

#include <span>

namespace parselens::yacc {

/// Gives yacc's three kinds of symbol one namespace. A string alias takes its token's name, and a literal
/// loses its quotes unless a different symbol already has that name.
class Names {
public:
    Names(std::span<const Lexeme> lexemes, WrittenGrammar& written);

    WrittenSymbol symbolOf(const Lexeme& lexeme) const;

private:
    QSet<QString> identifiers_;
    QSet<QString> characters_;
    QHash<QString, QString> renamed_;
    QHash<QString, const Lexeme*> aliases_;
};

} // namespace parselens::yacc
