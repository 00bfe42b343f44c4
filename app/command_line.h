#pragma once

#include "app/command.h"

namespace parselens {

/// Picks the command from the words after the program's name, reads its options and runs it.
ExitCode runCommandLine(const std::string& program, std::vector<std::string> words);

} // namespace parselens
