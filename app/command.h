#pragma once

#include "app/arguments.h"

namespace parselens {

enum class Option { OneMethod, ManyMethods, Expect, Input, Search, Comparison, Question, Window };

struct Command {
    /// Empty for the window.
    const char* name;
    const char* summary;
    const char* example;
    std::vector<Option> options;
    /// The first is the default.
    std::vector<std::string> formats;
    ExitCode (*run)(const Arguments&);
};

Command checkCommand();
Command setsCommand();
Command statesCommand();
Command tableCommand();
Command parseCommand();
Command conflictsCommand();
Command compareCommand();
Command whyCommand();
Command convertCommand();
Command windowCommand();

} // namespace parselens
