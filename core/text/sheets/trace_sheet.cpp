#include "core/text/sheets/trace_sheet.h"

#include "core/base/message.h"
#include "core/text/sheets/configuration.h"
#include "core/text/sheets/derivation_sheet.h"
#include "core/text/sheets/tree_derivation_sheet.h"
#include "core/theory/attributes/evaluation.h"
#include "core/theory/parse/parser.h"

#include <QString>

#include <functional>

namespace parselens {
namespace {

class TraceSheet final : public Sheet {
public:
    TraceSheet(AnalysisPtr analysis, TracePtr trace, Brevity brevity, TraceNotation notation)
        : analysis_(std::move(analysis)), trace_(std::move(trace)), print_(*analysis_, trace_->method),
          brevity_(brevity), topDown_(isTopDown(trace_->method)) {
        addColumn({.title = {message("Step")}, .align = Align::Right});
        if (trace_->strategy == Strategy::Descent)
            add("Calls", Align::Left, &Configuration::calls);
        else if (topDown_)
            add(trace_->errors.empty() ? "Matched" : "Read", Align::Left,
                [](const Configuration& at) { return at.matched(); });
        else if (notation == TraceNotation::Split)
            add("Stack | input", Align::Left, &Configuration::split);
        else
            add("Stack", Align::Left, &Configuration::states);
        if (topDown_)
            add("Stack", Align::Right, [](const Configuration& at) { return at.predicted(); });
        else if (notation == TraceNotation::Symbols)
            add("Symbols", Align::Left, &Configuration::symbols);
        const Evaluation* values = trace_->values.get();
        const bool listsValues = brevity.listsValues && values && values->setsAttributes();
        if (listsValues && !topDown_)
            add("Values", Align::Left, &Configuration::values);
        if (topDown_ || notation != TraceNotation::Split)
            add("Input", Align::Right, [](const Configuration& at) { return at.remaining(); });
        if (listsValues && topDown_)
            add("Just computed", Align::Left, &Configuration::newValues);
        if (values && !values->output().empty())
            add("Output", Align::Left, &Configuration::output);
        addColumn({.title = {message("Action")}, .align = Align::Left});
    }

    std::size_t rowCount() const override { return trace_->steps.size(); }

    SheetCell cell(SheetPosition position) const override {
        if (position.column == 0)
            return {{std::to_string(position.row + 1), Role::Muted}};
        if (position.column > parts_.size())
            return {.text = action(position.row), .mark = markOf(*trace_, position.row)};
        return {parts_[position.column - 1](Configuration(*analysis_, *trace_, position.row, brevity_))};
    }

private:
    using Part = std::function<StyledText(const Configuration&)>;

    void add(const char* title, Align align, Part part) {
        addColumn({.title = {message(title)}, .align = align});
        parts_.push_back(std::move(part));
    }

    StyledText action(std::size_t index) const {
        const Step& step = trace_->steps[index];
        if (step.action.is(Action::Kind::Accept) && !trace_->errors.empty())
            return {message("end, with errors"), Role::Error};
        // Where room is short, a long rule goes by its number.
        constexpr std::size_t bytesForVerbAndHead = 16;
        constexpr std::size_t bytesPerSymbol = 6;
        StyledText text = print_.actionInWords(step.action);
        if (step.action.hasRule() &&
            text.plain().size() >
                bytesForVerbAndHead + bytesPerSymbol * std::min(brevity_.mostOnStack, brevity_.mostInRule))
            text = phrase("%1 by %2", {{topDown_ ? message("predict") : message("reduce"), Role::Reduce},
                                       print_.ruleNumber(step.action.rule())});
        else if (step.action.hasRule() && trace_->strategy == Strategy::Descent)
            text = StyledText(message("try"), Role::Reduce).append(print_.rule(step.action.rule()));
        if (step.action.is(Action::Kind::Match) || step.action.is(Action::Kind::Skip))
            text.append(tokenText(analysis_->grammar(), trace_->tokens[step.position]));
        else if (step.action.is(Action::Kind::Pop))
            text.append(print_.symbol(trace_->symbolOf(step.top)));
        else if (step.action.is(Action::Kind::Assume))
            text.append(print_.symbol(trace_->symbolOf(trace_->steps[index + 1].top)));
        if (step.steered)
            text.append({message("(steered)"), Role::Error});
        else if (step.choice != Choice::None && brevity_.namesConflicts)
            text.append({message("(conflict)"), Role::Error});
        return text;
    }

    AnalysisPtr analysis_;
    TracePtr trace_;
    PrettyPrinter print_;
    Brevity brevity_;
    bool topDown_;
    std::vector<Part> parts_;
};

/// `id1` or `id₂` for the terminal `id`.
bool isNumberedName(const Grammar& grammar, const Token& token) {
    const std::string& name = grammar.name(*token.terminal);
    if (token.spelling.size() <= name.size() || !token.spelling.starts_with(name))
        return false;
    const QString rest = QString::fromStdString(token.spelling.substr(name.size()));
    return std::all_of(rest.begin(), rest.end(), [](QChar c) { return c.isNumber() || c == u'_'; });
}

} // namespace

SheetPtr traceSheet(AnalysisPtr analysis, TracePtr trace, Brevity brevity, TraceNotation notation) {
    const bool ofTree = notation == TraceNotation::Leftmost || notation == TraceNotation::Rightmost;
    if (!ofTree && notation != TraceNotation::Derivation)
        return std::make_shared<TraceSheet>(std::move(analysis), std::move(trace), brevity, notation);
    if (trace->strategy == Strategy::Descent)
        trace = std::make_shared<Trace>(attemptAt(analysis->grammar(), *trace, trace->steps.size() - 1).trace);
    if (ofTree)
        return std::make_shared<TreeDerivationSheet>(std::move(analysis), std::move(trace), brevity,
                                                     notation == TraceNotation::Leftmost ? Side::Leftmost
                                                                                         : Side::Rightmost);
    return std::make_shared<DerivationSheet>(std::move(analysis), std::move(trace), brevity);
}

CellMark markOf(const Trace& trace, std::size_t step) {
    static constexpr std::array marks{CellMark::None, CellMark::ShiftReduce, CellMark::ReduceReduce,
                                      CellMark::SeveralRules, CellMark::Settled};
    return marks[static_cast<std::size_t>(trace.steps[step].choice)];
}

StyledText tokenText(const Grammar& grammar, const Token& token) {
    if (!token.terminal)
        return {token.spelling, Role::Error};
    return {token.spelling.empty() ? grammar.shownName(*token.terminal) : token.spelling, Role::Terminal,
            *token.terminal};
}

StyledText tokenAsSymbol(const Grammar& grammar, const Token& token) {
    if (!token.terminal || isNumberedName(grammar, token))
        return tokenText(grammar, token);
    return PrettyPrinter(grammar).symbol(*token.terminal);
}

StyledText tokenAsRead(const Grammar& grammar, const Token& token) {
    if (!token.terminal || token.spelling.empty() || isNumberedName(grammar, token))
        return tokenText(grammar, token);
    const std::string& name = grammar.name(*token.terminal);
    const bool keyword = std::equal(name.begin(), name.end(), token.spelling.begin(), token.spelling.end(),
                                    [](unsigned char a, unsigned char b) { return a == std::toupper(b); });
    return PrettyPrinter(grammar)
        .symbol(*token.terminal)
        .append(keyword ? StyledText() : StyledText(token.spelling, Role::Muted));
}

} // namespace parselens
