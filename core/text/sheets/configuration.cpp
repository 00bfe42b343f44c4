#include "core/text/sheets/configuration.h"

#include "core/text/sheets/trace_sheet.h"
#include "core/text/value_text.h"

namespace parselens {
namespace {

StyledText ellipsisIf(bool cut) {
    return cut ? StyledText("…", Role::Muted) : StyledText();
}

/// A span for each word and each space, and for an ellipsis.
std::size_t spansFor(std::size_t words) {
    return 2 * words + 1;
}

} // namespace

Configuration::Configuration(const Analysis& analysis, const Trace& trace, std::size_t step, Brevity brevity)
    : grammar_(analysis.grammar()), trace_(trace), index_(step), step_(trace.steps[step]),
      print_(analysis, trace.method), brevity_(brevity) {
    constexpr std::size_t longestHandleKept = 24;
    std::size_t frames = std::max(brevity.mostOnStack, std::min(longestHandleKept, handleLength(grammar_, step_)));
    // An ellipsis for a single entry would save nothing.
    if (trace.frames[step_.top].depth == frames)
        ++frames;
    stack_ = trace.stackAt(step, frames);
}

StyledText Configuration::symbolOf(FrameId frame) const {
    const Forest::Node& node = trace_.forest[trace_.frames[frame].node];
    const bool isRead = node.position != Forest::never && trace_.tokens[node.position].terminal == node.symbol;
    return isRead ? tokenAsSymbol(grammar_, trace_.tokens[node.position]) : print_.symbol(node.symbol);
}

StyledText Configuration::states() const {
    StyledText text = ellipsisIf(isCut());
    text.reserve(spansFor(stack_.size()));
    for (const FrameId frame : stack_)
        text.append(print_.state(trace_.frames[frame].state));
    return text;
}

StyledText Configuration::symbols() const {
    const std::size_t handle = handleLength(grammar_, step_);
    StyledText below;
    StyledText top;
    if (handle > stack_.size())
        top = ellipsisIf(isCut());
    else
        below = ellipsisIf(isCut());
    below.reserve(spansFor(stack_.size()));
    for (std::size_t i = 0; i < stack_.size(); ++i) {
        if (stack_[i] == Trace::bottom)
            continue;
        const StyledText symbol = symbolOf(stack_[i]);
        if (i + handle >= stack_.size())
            top.append(symbol);
        else
            below.append(symbol);
    }
    return below.append(top.emphasised());
}

StyledText Configuration::predicted(Style style) const {
    StyledText text;
    for (auto frame = stack_.rbegin(); frame != stack_.rend(); ++frame) {
        if (style == Style::Form && *frame == Trace::bottom)
            continue;
        const StyledText symbol = style == Style::Form ? symbolOf(*frame) : print_.symbol(trace_.symbolOf(*frame));
        const bool expandsNext = style == Style::Form && text.empty() && step_.action.hasRule();
        text.append(expandsNext ? symbol.emphasised() : symbol);
    }
    return text.append(ellipsisIf(isCut()));
}

StyledText Configuration::tokens(std::size_t begin, std::size_t count, Style style) const {
    StyledText text;
    text.reserve(spansFor(count));
    for (const Token& token : std::span(trace_.tokens).subspan(begin, count))
        text.append(style == Style::Form ? tokenAsSymbol(grammar_, token) : tokenText(grammar_, token));
    return text;
}

StyledText Configuration::matched(Style style) const {
    const std::size_t count = std::min<std::size_t>(brevity_.mostTokens, step_.position);
    return ellipsisIf(count < step_.position).append(tokens(step_.position - count, count, style));
}

StyledText Configuration::remaining(Style style) const {
    const std::size_t left = trace_.tokens.size() - step_.position - (style == Style::Form ? 1 : 0);
    std::size_t most = brevity_.mostTokens;
    if (brevity_.inputTakesSpareRoom && stack_.size() < brevity_.mostOnStack)
        most = std::min(most + brevity_.mostOnStack - stack_.size(), Brevity().mostTokens);
    return tokens(step_.position, std::min(most, left), style).append(ellipsisIf(left > most));
}

StyledText Configuration::split() const {
    return symbols().append({"|", Role::Dot}).append(remaining());
}

std::size_t Configuration::lettersForEachOf(std::size_t values) const {
    return std::max(ValuePrinter::brief, brevity_.lettersForValues / std::max<std::size_t>(values, 1));
}

StyledText Configuration::values() const {
    std::size_t count = 0;
    for (const FrameId frame : stack_)
        if (frame != Trace::bottom && !grammar_.isTerminal(trace_.symbolOf(frame)))
            count += trace_.values->slotsOf(trace_.frames[frame].node).size();
    StyledText text = ellipsisIf(isCut());
    for (const FrameId frame : stack_) {
        if (frame == Trace::bottom)
            continue;
        const NodeId node = trace_.frames[frame].node;
        StyledText own = ValuePrinter(grammar_, trace_).onStack(node, index_, lettersForEachOf(count));
        if (own.empty())
            own = {"_", Role::Muted}; // The textbook's dash would read as a minus between two numbers.
        else if (trace_.values->slotsOf(node).size() > 1 && !grammar_.isTerminal(trace_.symbolOf(frame)))
            own = StyledText("[", Role::Muted) + own + StyledText("]", Role::Muted);
        text.append(own);
    }
    return text;
}

StyledText Configuration::newValues() const {
    const std::size_t most = std::max(std::clamp<std::size_t>(brevity_.mostOnStack / 8, 1, 3),
                                      brevity_.lettersForValues / (2 * ValuePrinter::brief));
    const Evaluation& evaluation = *trace_.values;
    std::vector<FiringId> set;
    for (const FiringId id : index_ == 0 ? std::span<const FiringId>() : evaluation.firedAt(index_ - 1))
        if (const Evaluation::Firing& firing = evaluation[id];
            firing.equation->target && evaluation.values()[firing.value].kind != Value::Kind::Unknown)
            set.push_back(id);
    StyledText text = ellipsisIf(set.size() > most);
    const std::size_t count = std::min(most, set.size());
    for (const FiringId id : std::span(set).last(count))
        text.append(ValuePrinter(grammar_, trace_).assignment(id, lettersForEachOf(count)), {", ", Role::Muted});
    return text;
}

StyledText Configuration::output() const {
    const std::size_t leastLetters = std::clamp<std::size_t>(2 * brevity_.mostTokens, 12, 22);
    const std::vector<StyledText> lines =
        lastLinesOf(trace_.values->outputBefore(index_), 2, std::max(leastLetters, brevity_.lettersForValues / 2));
    if (lines.empty())
        return {};
    return lines.size() == 1 ? lines.back() : StyledText("… ", Role::Muted) + lines.back();
}

StyledText Configuration::calls() const {
    const auto callerOf = [&](NodeId node) {
        return indexOf(node) < trace_.callers.size() ? trace_.callers[node] : std::nullopt;
    };
    const NodeId top = trace_.frames[step_.top].node;
    std::optional<NodeId> call = grammar_.isTerminal(trace_.forest[top].symbol) ? callerOf(top) : top;
    StyledText text;
    for (std::size_t shown = 0; shown < brevity_.mostOnStack; ++shown) {
        if (!call)
            break;
        text = print_.symbol(trace_.forest[*call].symbol).append(text, {" › ", Role::Muted});
        call = callerOf(*call);
    }
    return ellipsisIf(call.has_value()).append(text);
}

} // namespace parselens
