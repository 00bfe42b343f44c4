#include "core/teach/compare/compare_report.h"

#include "core/base/message.h"
#include "core/teach/compare/merge_equation.h"
#include "core/teach/compare/proofs.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"

namespace parselens {
namespace {

class SideBySideSheet final : public Sheet {
public:
    SideBySideSheet(const Comparison& comparison, Comparison::Columns columns) {
        for (std::size_t i = 0; i < comparison.methods().size(); ++i) {
            parts_.push_back(comparison.sheet(i, columns));
            for (SheetColumn column : parts_.back()->columns()) {
                column.group = titleOf(comparison.methods()[i]);
                addColumn(std::move(column));
            }
        }
    }

    std::size_t rowCount() const override { return parts_.front()->rowCount(); }

    SheetCell cell(SheetPosition position) const override {
        const std::size_t width = parts_.front()->columns().size();
        return parts_[position.column / width]->cell({position.row, position.column % width});
    }

private:
    std::vector<SheetPtr> parts_;
};

} // namespace

SheetPtr sideBySideSheet(const Comparison& comparison, Comparison::Columns columns) {
    return std::make_shared<SideBySideSheet>(comparison, columns);
}

Report compareReport(const std::shared_ptr<const Comparison>& comparison, const Classification& classification,
                     const std::shared_ptr<const LockstepSheet>& lockstep) {
    const Analysis& analysis = *classification.analysis;
    Lines summaries;
    for (std::size_t i = 0; i < comparison->methods().size(); ++i) {
        const Method method = comparison->methods()[i];
        summaries.lines.push_back(
            phrase("%1: %2. %3",
                   {{titleOf(method), Role::Strong}, conflictSummary(analysis, method), comparison->summary(i)}));
    }
    Report report{
        Paragraph{summaryOf(classification)}, summaries, sideBySideSheet(*comparison),
        Paragraph{phrase("A reduction in brackets is dropped by that method, or overruled by precedence.")}};

    Lines merges;
    if (splitsCores(comparison->methods().back()))
        for (const Merge& merge : mergesOf(analysis))
            merges.lines.push_back(equationOf(analysis, merge));
    if (!merges.lines.empty())
        report.insert(report.end(), {Heading{message("What LALR(1) merges")}, merges});
    if (lockstep)
        report.insert(report.end(),
                      {Heading{message("The input in lockstep")}, lockstep, Paragraph{lockstep->summary()}});
    for (const Proof& proof : proofsOf(classification))
        report.insert(report.end(), {Heading{proof.title}, proof.sheet, Paragraph{proof.reading}});
    return report;
}

} // namespace parselens
