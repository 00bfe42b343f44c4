#pragma once

// What the systems do differently with a program's words and standard streams. The two implementations are
// console_posix.cpp and console_windows.cpp.

#include <cstdio>
#include <string>
#include <vector>

namespace parselens {

/// Makes the standard streams carry bytes unchanged, and a terminal show them as UTF-8.
void prepareConsole();

/// The command line in UTF-8, with the program as its first word.
std::vector<std::string> commandLineWords(int argc, const char* const* argv);

bool isTerminal(std::FILE* stream);
/// Whether it is a terminal that takes ANSI escape codes for colours, and does not print them.
bool takesColourCodes(std::FILE* stream);

/// Closes a console that the system opened only for this program, as Windows does on a double click.
void closeOwnConsole();

} // namespace parselens
