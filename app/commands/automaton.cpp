#include "app/command.h"
#include "app/job.h"
#include "core/base/message.h"
#include "core/describe/speller.h"
#include "core/write/json_writer.h"

namespace parselens {
namespace {

PictureRequest requestFor(const Arguments& arguments, const LrTable& table) {
    PictureRequest request = suggestedPicture(table.automaton());
    if (arguments.state) {
        request.edges = Edges::Focus;
        request.focus = stateArgument(&table, arguments.method(), *arguments.state);
    }
    if (!arguments.edges.empty())
        request.edges = arguments.edges == "all"    ? Edges::All
                        : arguments.edges == "tree" ? Edges::Tree
                                                    : Edges::Focus;
    if (!arguments.detail.empty())
        request.detail = arguments.detail == "items"     ? Detail::Items
                         : arguments.detail == "kernels" ? Detail::Kernels
                                                         : Detail::Numbers;
    return request;
}

ExitCode runAutomaton(const Arguments& arguments) {
    const Method method = arguments.method();
    if (method == Method::Ll1)
        throw Failure(ExitCode::BadUsage, message("LL(1) has no automaton; choose lr0, slr, lalr or lr1"));
    Job job(arguments);
    const AnalysisPtr analysis = job.built(method);
    const PictureRequest request = requestFor(arguments, *analysis->lrTable(method));
    if (job.wantsJson()) {
        job.deliver(statesJson(*analysis, method));
    } else if (arguments.format == "text") {
        job.deliver(Report{AutomatonBlock{analysis, method}});
    } else {
        job.deliver([&] {
            const std::shared_ptr<const Picture> picture = makePicture(analysis, method, request);
            if (picture && picture->edges != request.edges)
                printNote(message("that picture is too large to lay out, so this is a simpler one"));
            return automatonDrawing(picture,
                                    {.current = arguments.state ? std::optional(request.focus) : std::nullopt});
        });
    }
    return ExitCode::Done;
}

} // namespace

Command automatonCommand() {
    return {"automaton",
            "The picture of the automaton",
            "parselens automaton sums.grammar -m slr -o sums.svg",
            {Option::OneMethod, Option::Picture},
            {"text", "json", "svg", "pdf", "png", "dot", "latex", "tikz"},
            runAutomaton};
}

} // namespace parselens
