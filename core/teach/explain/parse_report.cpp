#include "core/teach/explain/parse_report.h"

#include "core/base/message.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/narration.h"
#include "core/text/value_text.h"

#include <QStringList>

namespace parselens {
namespace {

/// A text of one line stands beside its label, and a longer one under it.
void addLines(Lines& block, const StyledText& label, const std::string& text, Role role) {
    QStringList lines = QString::fromStdString(text).split(u'\n');
    if (lines.back().isEmpty())
        lines.pop_back();
    block.lines.push_back(label);
    for (const QString& line : lines) {
        if (lines.size() > 1)
            block.lines.emplace_back();
        block.lines.back().append({line.toStdString(), role});
    }
}

/// Nothing is cut short here.
void addResults(Report& report, const Grammar& grammar, const Trace& trace) {
    const Evaluation& evaluation = *trace.values;
    Lines results;
    for (const SlotId slot : resultsOf(trace))
        addLines(results, ValuePrinter(grammar, trace).name(slot) + " =",
                 evaluation.values().written(evaluation[slot].value), Role::Value);
    if (!evaluation.output().empty())
        addLines(results, message("Output:"), evaluation.output(), Role::Code);
    if (!results.lines.empty())
        report.emplace_back(std::move(results));
    if (evaluation.fault())
        report.emplace_back(
            Paragraph{phrase("%1: %2.", {{message("The actions fail"), Role::Error}, faultText(grammar, trace)})});
}

} // namespace

Report parseReport(const AnalysisPtr& analysis, const TracePtr& trace, Steps steps, TraceNotation notation) {
    Report report;
    if (steps == Steps::Listed)
        report.emplace_back(traceSheet(analysis, trace, {}, notation));
    for (const std::size_t step : trace->errors)
        report.emplace_back(Paragraph{phrase("At token %1: %2", {groupedNumber(trace->steps[step].position + 1),
                                                                 narrate(*analysis, *trace, step)})});
    if (steps == Steps::Listed && trace->root)
        report.emplace_back(TreeBlock{analysis, trace});
    report.emplace_back(Paragraph{outcomeOf(*analysis, *trace)});
    if (trace->values)
        addResults(report, analysis->grammar(), *trace);
    return report;
}

Report evaluationReport(const AnalysisPtr& analysis, const TracePtr& trace, Arrows arrows) {
    constexpr std::size_t mostNodesShown = 300;
    Report report;
    if (trace->root && trace->forest.size() <= mostNodesShown)
        report.emplace_back(TreeBlock{analysis, trace, arrows});
    report.emplace_back(Paragraph{explainDefinition(analysis->grammar())});
    if (!trace->accepted())
        report.emplace_back(Paragraph{outcomeOf(*analysis, *trace)});
    addResults(report, analysis->grammar(), *trace);
    return report;
}

} // namespace parselens
