#include "core/teach/code/code_run.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/computed_sheet.h"

namespace parselens {
namespace {

SheetPtr codeSheet(const std::shared_ptr<const DescentCode>& code) {
    const std::vector<SheetColumn> columns{{.align = Align::Right}, {.align = Align::Left}, {.align = Align::Left}};
    return std::make_shared<ComputedSheet>(columns, code->lines.size(), [code](SheetPosition at) -> SheetCell {
        const DescentCode::Line& line = code->lines[at.row];
        if (at.column == 0)
            return {{std::to_string(at.row + 1), Role::Muted}};
        if (at.column == 2)
            return {line.comment};
        // Every format keeps no-break spaces.
        std::string indent;
        for (int space = 0; space < line.depth * DescentCode::spacesPerLevel; ++space)
            indent += "\u00A0";
        return {indent + line.text};
    });
}

} // namespace

bool CodeRun::suits(const Analysis& analysis, const Trace& trace) {
    return isTopDown(trace.method) && trace.strategy == Strategy::Table && analysis.inClass(Method::Ll1);
}

CodeRun::CodeRun(AnalysisPtr analysis, TracePtr trace)
    : analysis_(std::move(analysis)), trace_(std::move(trace)),
      code_(std::make_shared<const DescentCode>(descentCodeOf(*analysis_, Language::Pseudo))),
      sheet_(codeSheet(code_)), calls_(trace_->forest.size(), {.line = code_->lineOfStart + 1}) {
    const Forest& forest = trace_->forest;
    const NodeId root = trace_->frames[trace_->steps.front().top].node;
    calls_[root].line = code_->lineOfStart;
    forest.walk(
        root,
        [&](NodeId node) {
            std::size_t line = forest[node].rule ? code_->lineOfRule[*forest[node].rule] : 0;
            for (const NodeId child : forest.children(node))
                calls_[child] = {node, ++line};
            return true;
        },
        [](NodeId /*node*/) {});
}

std::size_t CodeRun::lineAt(std::size_t step) const {
    const Step& at = trace_->steps[step];
    const SymbolId top = trace_->symbolOf(at.top);
    if (analysis_->grammar().isTerminal(top))
        return calls_[trace_->frames[at.top].node].line;
    return at.action.hasRule() ? code_->lineOfRule[at.action.rule()] : code_->lineOfError[top];
}

std::vector<StyledText> CodeRun::callsAt(std::size_t step, std::size_t most) const {
    const Grammar& grammar = analysis_->grammar();
    std::optional<NodeId> node = trace_->frames[trace_->steps[step].top].node;
    if (grammar.isTerminal(trace_->forest[*node].symbol))
        node = calls_[*node].caller;
    std::size_t line = lineAt(step);
    std::vector<StyledText> calls;
    const auto add = [&](StyledText name) {
        calls.push_back(name.append({message("line %1", {std::to_string(line + 1)}), Role::Muted}, "  "));
    };
    for (; node && calls.size() + 1 < most; node = calls_[*node].caller) {
        add(PrettyPrinter(grammar).symbol(trace_->forest[*node].symbol) + "()");
        line = calls_[*node].line;
    }
    if (node)
        calls.emplace_back("…", Role::Muted);
    else
        add("main");
    return calls;
}

} // namespace parselens
