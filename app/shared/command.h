#pragma once

#include "app/shared/arguments.h"

namespace parselens {

enum class Option {
    OneMethod,
    ManyMethods,
    Expect,
    Input,
    Steps,
    Strategy,
    Evaluation,
    Language,
    Synch,
    Count,
    MaxLength,
    OtherGrammar,
    Rewriting,
    Exercises,
    Variants,
    AnswerFiles,
    Students,
    Search,
    Comparison,
    Question,
    Picture,
    Construction,
    Window
};

/// Whether the HTML and LaTeX of an answer can hold trees or automata, and its JSON their geometry.
enum class Pictures { None, InDocuments, InDocumentsAndJson };

struct Command {
    /// Empty for the window.
    const char* name;
    const char* summary;
    const char* example;
    std::vector<Option> options;
    /// The first is the default.
    std::vector<std::string> formats;
    ExitCode (*run)(const Arguments&);
    Pictures pictures = Pictures::None;

    bool opensWindow() const { return formats.empty(); }
    bool makesFigures() const { return std::find(formats.begin(), formats.end(), "png") != formats.end(); }
};

/// The formats of a command whose answer is text and tables.
inline std::vector<std::string> documentFormats() {
    return {"text", "json", "csv", "excel", "md", "html", "latex", "pdf", "svg", "png"};
}

} // namespace parselens
