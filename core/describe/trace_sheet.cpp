#include "core/describe/trace_sheet.h"

#include "core/base/message.h"
#include "core/describe/speller.h"

namespace parselens {
namespace {

class TraceSheet final : public Sheet {
public:
    TraceSheet(AnalysisPtr analysis, TracePtr trace, std::size_t mostShown)
        : analysis_(std::move(analysis)), trace_(std::move(trace)), spell_(analysis_->grammar()),
          mostShown_(mostShown), topDown_(trace_->method == Method::Ll1) {
        addColumn({.title = {message("Step")}, .align = Align::Right});
        addColumn({.title = {topDown_ ? message("Matched") : message("Stack")}, .align = Align::Left});
        addColumn({.title = {topDown_ ? message("Stack") : message("Symbols")},
                   .align = topDown_ ? Align::Right : Align::Left});
        addColumn({.title = {message("Input")}, .align = Align::Right});
        addColumn({.title = {message("Action")}, .align = Align::Left});
    }

    std::size_t rowCount() const override { return trace_->steps.size(); }

    SheetCell cell(SheetPosition position) const override {
        const Step& step = trace_->steps[position.row];
        switch (position.column) {
        case 0: return {{std::to_string(position.row + 1), Role::Muted}};
        case 1: return {topDown_ ? matched(step) : states(position.row)};
        case 2: return {topDown_ ? predicted(position.row) : symbols(position.row)};
        case 3: return {remaining(step)};
        default: return {action(step), {}, markOf(*trace_, position.row)};
        }
    }

private:
    static StyledText ellipsisIf(bool cut) { return cut ? StyledText("…", Role::Muted) : StyledText(); }
    bool isCut(const std::vector<FrameId>& stack) const { return trace_->frames[stack.front()].depth > 0; }

    /// An ellipsis for a single entry would save nothing.
    std::vector<FrameId> shownStack(std::size_t step) const {
        return trace_->stackAt(step,
                               mostShown_ + (trace_->frames[trace_->steps[step].top].depth == mostShown_ ? 1 : 0));
    }

    StyledText states(std::size_t step) const {
        const std::vector<FrameId> stack = shownStack(step);
        StyledText text = ellipsisIf(isCut(stack));
        for (const FrameId frame : stack)
            text.append(spell_.state(trace_->frames[frame].state));
        return text;
    }

    StyledText symbols(std::size_t step) const {
        const std::vector<FrameId> stack = shownStack(step);
        const std::size_t handle = handleLength(analysis_->grammar(), trace_->steps[step]);
        StyledText below = ellipsisIf(isCut(stack));
        StyledText top;
        for (std::size_t i = 0; i < stack.size(); ++i)
            if (stack[i] != Trace::bottom)
                (i + handle >= stack.size() ? top : below).append(spell_.symbol(trace_->symbolOf(stack[i])));
        return below.append(top.emphasised());
    }

    /// Top first, as the dragon book writes it.
    StyledText predicted(std::size_t step) const {
        const std::vector<FrameId> stack = shownStack(step);
        StyledText text;
        for (auto frame = stack.rbegin(); frame != stack.rend(); ++frame)
            text.append(spell_.symbol(trace_->symbolOf(*frame)));
        return text.append(ellipsisIf(isCut(stack)));
    }

    StyledText tokens(std::size_t begin, std::size_t count) const {
        StyledText text;
        for (const Token& token : std::span(trace_->tokens).subspan(begin, count))
            text.append(tokenText(analysis_->grammar(), token));
        return text;
    }

    StyledText matched(const Step& step) const {
        const std::size_t count = std::min<std::size_t>(mostShown_, step.position);
        return ellipsisIf(count < step.position).append(tokens(step.position - count, count));
    }

    StyledText remaining(const Step& step) const {
        const std::size_t left = trace_->tokens.size() - step.position;
        return tokens(step.position, std::min(mostShown_, left)).append(ellipsisIf(left > mostShown_));
    }

    StyledText action(const Step& step) const {
        // Where room is short, a long rule goes by its number and a conflict by its mark alone.
        constexpr std::size_t roomy = 20;
        StyledText text = spell_.actionInWords(step.action);
        if (step.action.hasRule() && text.plain().size() > 16 + 6 * mostShown_)
            text = phrase("%1 by %2", {{topDown_ ? message("predict") : message("reduce"), Role::Reduce},
                                       spell_.ruleNumber(step.action.rule())});
        if (step.action.is(Action::Kind::Match))
            text.append(spell_.symbol(*trace_->tokens[step.position].terminal));
        if (step.choice != Choice::None && mostShown_ >= roomy)
            text.append({message("(conflict)"), Role::Error});
        return text;
    }

    AnalysisPtr analysis_;
    TracePtr trace_;
    Speller spell_;
    std::size_t mostShown_;
    bool topDown_;
};

} // namespace

SheetPtr traceSheet(AnalysisPtr analysis, TracePtr trace, std::size_t mostShown) {
    return std::make_shared<TraceSheet>(std::move(analysis), std::move(trace), mostShown);
}

CellMark markOf(const Trace& trace, std::size_t step) {
    static constexpr std::array marks{CellMark::None, CellMark::ShiftReduce, CellMark::ReduceReduce,
                                      CellMark::SeveralRules, CellMark::Settled};
    return marks[static_cast<std::size_t>(trace.steps[step].choice)];
}

StyledText tokenText(const Grammar& grammar, const Token& token) {
    if (!token.terminal)
        return {token.spelling, Role::Error};
    return {token.spelling.empty() ? grammar.name(*token.terminal) : token.spelling, Role::Terminal,
            *token.terminal};
}

StyledText tokenAsRead(const Grammar& grammar, const Token& token) {
    if (!token.terminal || token.spelling.empty())
        return tokenText(grammar, token);
    const std::string& name = grammar.name(*token.terminal);
    const bool keyword = std::equal(name.begin(), name.end(), token.spelling.begin(), token.spelling.end(),
                                    [](unsigned char a, unsigned char b) { return a == std::toupper(b); });
    return Speller(grammar)
        .symbol(*token.terminal)
        .append(keyword ? StyledText() : StyledText(token.spelling, Role::Muted));
}

std::size_t handleLength(const Grammar& grammar, const Step& step) {
    if (step.action.is(Action::Kind::Reduce))
        return grammar.rule(step.action.rule()).body.size();
    return step.action.is(Action::Kind::Predict) || step.action.is(Action::Kind::Match) ? 1 : 0;
}

} // namespace parselens
