#pragma once

#include "core/text/pretty_printer.h"
#include "core/text/sheets/trace_sheet.h"
#include "core/theory/parse/trace.h"

namespace parselens {

/// The stack and the input at a step, in words.
class Configuration {
public:
    /// As part of a sentential form, there is no end marker, and a token goes by its terminal.
    enum class Style { Parser, Form };

    Configuration(const Analysis& analysis, const Trace& trace, std::size_t step, Brevity brevity);

    StyledText states() const;
    /// With the handle emphasised.
    StyledText symbols() const;
    /// Top first, as the dragon book writes it.
    StyledText predicted(Style style = Style::Parser) const;
    StyledText matched(Style style = Style::Parser) const;
    StyledText remaining(Style style = Style::Parser) const;
    /// `E + ( id | ) $`.
    StyledText split() const;
    /// For a run with values: one entry for each of the `symbols`.
    StyledText values() const;
    /// What the step before has computed.
    StyledText newValues() const;
    StyledText output() const;
    /// The procedures of a recursive descent that are under way, outermost first.
    StyledText calls() const;

private:
    bool isCut() const { return trace_.frames[stack_.front()].depth > 0; }
    std::size_t lettersForEachOf(std::size_t values) const;
    StyledText symbolOf(FrameId frame) const;
    StyledText tokens(std::size_t begin, std::size_t count, Style style) const;

    const Grammar& grammar_;
    const Trace& trace_;
    std::size_t index_;
    const Step& step_;
    PrettyPrinter print_;
    Brevity brevity_;
    std::vector<FrameId> stack_;
};

} // namespace parselens
