#pragma once

#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

namespace parselens {

/// A stretch of a translated pattern, followed by the argument that `%1` to `%9` names there, if any.
struct PatternPiece {
    std::string text;
    int argument = -1;
};

std::vector<PatternPiece> translatePattern(const char* pattern);

/// Translates `pattern` and fills in `%1`, `%2`… Arguments are never searched for further markers.
std::string message(const char* pattern, std::initializer_list<std::string_view> arguments = {});

/// With thousands grouped: 100,000.
std::string groupedNumber(std::size_t number);

/// "1 state", "12 states". `several` holds `%1`.
std::string counted(std::size_t number, const char* one, const char* several);

} // namespace parselens
