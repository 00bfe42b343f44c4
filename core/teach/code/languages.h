#pragma once

#include <array>
#include <string>

namespace parselens {

enum class Language { Pseudo, Python, C, Java };

inline constexpr std::array allLanguages{Language::Pseudo, Language::Python, Language::C, Language::Java};

constexpr const char* keyOf(Language language) {
    return std::array{"pseudo", "python", "c", "java"}[static_cast<std::size_t>(language)];
}

/// Without the dot.
constexpr const char* endingOf(Language language) {
    return std::array{"txt", "py", "c", "java"}[static_cast<std::size_t>(language)];
}

std::string titleOf(Language language);

/// How a language writes the parts of a recursive-descent parser. Each is a pattern for `phrase`, and an empty one
/// takes no line.
struct Syntax {
    const char* comment;
    /// What comes before the procedures. `%1` is scanf's format for a token, and `%2` the room that it needs.
    const char* opening;
    /// How far the procedures are indented.
    int depth;
    const char* declaration;
    const char* procedure;
    const char* endOfProcedure;
    /// `%1` is the tokens of a PREDICT set, each as a `token` with `betweenTokens` between them.
    const char* firstChoice;
    const char* furtherChoice;
    const char* token;
    const char* betweenTokens;
    const char* otherwise;
    const char* endOfChoices;
    const char* call;
    const char* match;
    const char* nothing;
    const char* fail;
    /// The main program: before the start symbol's call, the line after it, and the rest.
    const char* beforeStart;
    const char* checkEnd;
    const char* closing;
};

const Syntax& syntaxOf(Language language);

/// A string literal that holds exactly this text.
std::string literalIn(Language language, const std::string& text);
/// Text that can neither end a comment nor mean anything inside one.
std::string commentTextIn(Language language, const std::string& text);

} // namespace parselens
