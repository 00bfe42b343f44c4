#pragma once

#include "app/arguments.h"

namespace parselens {

enum class Option {
    OneMethod,
    ManyMethods,
    Expect,
    Input,
    Steps,
    Strategy,
    Synch,
    Count,
    MaxLength,
    OtherGrammar,
    Rewriting,
    Exercises,
    Variants,
    AnswerFiles,
    Search,
    Comparison,
    Question,
    Picture,
    Construction,
    Window
};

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

/// The formats of a command whose answer is text and tables.
inline std::vector<std::string> documentFormats() {
    return {"text", "json", "csv", "md", "html", "latex", "pdf"};
}

Command checkCommand();
Command setsCommand();
Command statesCommand();
Command tableCommand();
Command parseCommand();
Command treesCommand();
Command inputsCommand();
Command transformCommand();
Command sentencesCommand();
Command equivalentCommand();
Command conflictsCommand();
Command compareCommand();
Command whyCommand();
Command automatonCommand();
Command buildCommand();
Command handoutCommand();
Command worksheetCommand();
Command gradeCommand();
Command convertCommand();
Command windowCommand();

} // namespace parselens
