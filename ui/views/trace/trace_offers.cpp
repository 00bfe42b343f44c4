#include "ui/views/trace/trace_offers.h"

#include "core/base/message.h"
#include "core/teach/explain/parse_report.h"
#include "ui/drawing/trees/term_picture.h"
#include "ui/export/slides/step_slides.h"

namespace parselens {

std::vector<Exportable> traceOffers(const AnalysisPtr& analysis, const TracePtr& trace, TraceNotation notation,
                                    TraceAids aids) {
    const auto title = [](const char* text) { return QString::fromStdString(message(text)); };
    const auto whole = [=](const Limits& /*limits*/) {
        const bool byDescent = trace->strategy == Strategy::Descent;
        Report report = parseReport(analysis, trace, Steps::Listed, notation);
        report.insert(report.begin(), Heading{byDescent ? message("Recursive descent")
                                                        : message("%1 parse", {titleOf(trace->method)})});
        return report;
    };
    const auto steps = [=](const Limits& /*limits*/) { return Report{traceSheet(analysis, trace, {}, notation)}; };
    const auto tree = [=](const Limits& /*limits*/) { return treeDrawing(analysis, trace, aids.arrows); };
    const auto syntaxTree = [=](const Limits& /*limits*/) { return syntaxTreeDrawing(trace); };
    const auto slides = [=](const Limits& /*limits*/) { return slidesOf(analysis, trace, aids); };

    std::vector offers{Exportable::illustrated(title("Trace"), whole, steps),
                       Exportable::picture(title("Tree"), tree)};
    if (TermPicture::of(*trace))
        offers.push_back(Exportable::picture(title("Syntax tree"), syntaxTree));
    offers.push_back(Exportable::slides(title("One slide per step"), slides));
    return offers;
}

} // namespace parselens
