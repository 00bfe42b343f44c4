#pragma once

#include "core/text/sheets/sheet.h"
#include "core/theory/parse/trace.h"

namespace parselens {

/// The ways in which courses write down a parse. `Derivation` follows the run, and the last two are of its tree. A
/// top-down parser has no states, and writes the first three alike.
enum class TraceNotation { States, Symbols, Split, Derivation, Leftmost, Rightmost };

inline constexpr std::array allTraceNotations{TraceNotation::States,   TraceNotation::Symbols,
                                              TraceNotation::Split,    TraceNotation::Derivation,
                                              TraceNotation::Leftmost, TraceNotation::Rightmost};

constexpr const char* keyOf(TraceNotation notation) {
    return std::array{
        "states", "symbols", "split", "derivation", "leftmost", "rightmost"}[static_cast<std::size_t>(notation)];
}

/// Whether an annotated tree shows what each value is computed from.
enum class Arrows { Hidden, Shown };

/// What is shown of a parse only on request.
struct TraceAids {
    Arrows arrows = Arrows::Hidden;
    /// The recursive-descent parser of an LL(1) grammar, in place of the table.
    bool code = false;

    bool operator==(const TraceAids&) const = default;
};

/// How much a sheet of steps spells out. A longer list loses its far end to an ellipsis, but never its handle.
struct Brevity {
    std::size_t mostOnStack = 40;
    std::size_t mostTokens = 40;
    /// The values in one cell share these. Each keeps the few that a label has.
    std::size_t lettersForValues = 200;
    /// A rule of about this many symbols is written out; a longer one goes by its number.
    std::size_t mostInRule = 40;
    /// Whether the values have a column. The output always has one, since nothing else may show it.
    bool listsValues = true;
    /// Whether a conflict is named in words, besides having its mark.
    bool namesConflicts = true;
    /// Whether the input shows a token more for each entry that the stack is short of its most.
    bool inputTakesSpareRoom = false;

    bool operator==(const Brevity&) const = default;

    static constexpr Brevity atMost(std::size_t onStack, std::size_t tokens, std::size_t lettersForValues = 0) {
        return {.mostOnStack = onStack,
                .mostTokens = tokens,
                .lettersForValues = lettersForValues,
                .namesConflicts = false};
    }

    constexpr Brevity withShortRules() const {
        Brevity briefer = *this;
        briefer.mostInRule = 4;
        return briefer;
    }

    constexpr Brevity withoutValues() const {
        Brevity briefer = *this;
        briefer.listsValues = false;
        return briefer;
    }
};

/// A row a step, with the configuration and the action; or a row a sentential form.
SheetPtr traceSheet(AnalysisPtr analysis, TracePtr trace, Brevity brevity = {},
                    TraceNotation notation = TraceNotation::Symbols);

/// The kind of conflict at which a step chose, if it did.
CellMark markOf(const Trace& trace, std::size_t step);

/// As it was typed.
StyledText tokenText(const Grammar& grammar, const Token& token);

/// As it stands on the stack and in a derivation: the terminal, with its number if it was typed as `id1`.
StyledText tokenAsSymbol(const Grammar& grammar, const Token& token);
/// The same, and after it the spelling if that stands for it: `id count`.
StyledText tokenAsRead(const Grammar& grammar, const Token& token);

/// A presentation shows a step in two halves. The question gives away neither the action nor the handle.
enum class StepPart { Question, Action };

} // namespace parselens
