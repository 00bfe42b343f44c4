#pragma once

#include "core/theory/grammar/written_grammar.h"

#include <map>

namespace parselens {

enum class Severity { Error, Warning, Note };

constexpr const char* keyOf(Severity severity) {
    switch (severity) {
    case Severity::Error: return "error";
    case Severity::Warning: return "warning";
    case Severity::Note: break;
    }
    return "note";
}

struct Edit {
    SourceSpan span;
    std::string replacement;

    bool operator==(const Edit&) const = default;
};

/// A change to the text that settles a diagnostic. Its edits are in text order and do not overlap.
struct Fix {
    std::string label;
    std::vector<Edit> edits;

    bool operator==(const Fix&) const = default;
};

struct Diagnostic {
    Severity severity = Severity::Error;
    SourceSpan span{};
    std::string message;
    std::vector<Fix> fixes{};
    /// A guess that could change a verdict. Its fixes confirm or change it.
    bool doubt = false;

    bool operator==(const Diagnostic&) const = default;
};

enum class Ink { Comment, Clutter, Directive, Punctuation, Nonterminal, Terminal, Empty, Text, Attribute };

/// What a reader took a stretch of text for, so that the editor colours it as it was understood.
struct Highlight {
    SourceSpan span;
    Ink ink = Ink::Text;
};

/// Collects what a reader has to say about a text.
///
/// A fix mends every place of its kind. Diagnostics are of one kind if they have the same `kind`, or without one
/// the same message; their fixes of the same label become one.
class Findings {
public:
    void error(SourceSpan span, std::string message, std::vector<Fix> fixes = {}, const char* kind = nullptr) {
        add({Severity::Error, span, std::move(message), std::move(fixes)}, kind);
    }
    /// A warning or a note that offers fixes is a doubt.
    void warn(SourceSpan span, std::string message, std::vector<Fix> fixes = {}, const char* kind = nullptr) {
        const bool doubt = !fixes.empty();
        add({Severity::Warning, span, std::move(message), std::move(fixes), doubt}, kind);
    }
    void note(SourceSpan span, std::string message, std::vector<Fix> fixes = {}, const char* kind = nullptr) {
        const bool doubt = !fixes.empty();
        add({Severity::Note, span, std::move(message), std::move(fixes), doubt}, kind);
    }
    /// A note on a reading that is beyond reasonable doubt, though it can be changed.
    void inform(SourceSpan span, std::string message, std::vector<Fix> fixes = {}) {
        add({Severity::Note, span, std::move(message), std::move(fixes)}, nullptr);
    }
    /// A guess that can change no verdict. All of them fold into one note, which has the fixes of the first.
    void harmless(SourceSpan span, std::string message, std::vector<Fix> fixes = {});
    void highlight(SourceSpan span, Ink ink) { highlights_.push_back({span, ink}); }

    const std::vector<Highlight>& highlights() const { return highlights_; }
    bool hasErrors() const { return errors_ > 0; }
    /// Errors, then guesses, then the warnings that may only follow from a wrong guess; each in text order.
    std::vector<Diagnostic> takeDiagnostics();
    /// In text order.
    std::vector<Highlight> takeHighlights();

private:
    struct KindOfDiagnostic {
        /// Indices into `diagnostics_`.
        std::vector<std::size_t> listed;
        /// By label, from all places, listed or not.
        std::map<std::string, std::vector<Edit>> edits;
    };

    void add(Diagnostic diagnostic, const char* kind);
    void shareFixes();
    void foldHarmless();

    std::map<std::string, KindOfDiagnostic> kinds_;
    std::vector<Diagnostic> harmless_;
    std::vector<Diagnostic> diagnostics_;
    std::vector<Highlight> highlights_;
    std::size_t errors_ = 0;
    std::size_t remarks_ = 0;
    std::size_t unlisted_ = 0;
    bool doubted_ = false;
};

} // namespace parselens
