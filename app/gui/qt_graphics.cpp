#include "app/gui/qt_graphics.h"

#include "app/gui/application.h"
#include "app/gui/window.h"
#include "app/shared/console.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "ui/export/slides/lesson_slides.h"
#include "ui/export/slides/step_slides.h"

#include <QFileInfo>

namespace parselens {
namespace {

PictureRequest requestFor(const Arguments& arguments, const LrTable& table) {
    static const std::map<std::string, Edges> edges{
        {"clean", Edges::Clean}, {"all", Edges::All}, {"tree", Edges::Tree}, {"focus", Edges::Focus}};
    static const std::map<std::string, Detail> details{
        {"items", Detail::Items}, {"kernels", Detail::Kernels}, {"numbers", Detail::Numbers}};
    PictureRequest request = suggestedPicture(table.automaton());
    if (arguments.state) {
        request.edges = Edges::Focus;
        request.focus = stateArgument(&table, arguments.method(), *arguments.state);
    }
    if (!arguments.edges.empty())
        request.edges = edges.at(arguments.edges);
    if (!arguments.detail.empty())
        request.detail = details.at(arguments.detail);
    return request;
}

PicturePtr pictureFor(const Arguments& arguments, const AnalysisPtr& analysis) {
    const PictureRequest request = requestFor(arguments, *analysis->lrTable(arguments.method()));
    PicturePtr picture = makePicture(analysis, arguments.method(), request);
    if (picture && picture->edges != request.edges)
        printNote(message("that picture is too large to lay out, so this is a simpler one"));
    return picture;
}

/// For slides of something that has no title.
std::string titleFromFileName(const Arguments& arguments) {
    if (arguments.file == "-")
        return message("Parsing");
    return QFileInfo(QString::fromStdString(arguments.file)).completeBaseName().toStdString();
}

} // namespace

ExitCode QtGraphics::runWindow(const Arguments& arguments) const {
    return openWindow(program_, arguments);
}

std::string QtGraphics::report(const Arguments& arguments, const Report& report) const {
    return paint(arguments, [&] { return report; });
}

std::string QtGraphics::automaton(const Arguments& arguments, const AnalysisPtr& analysis) const {
    Picture::Staging staging;
    if (arguments.state)
        staging.current =
            stateArgument(analysis->lrTable(arguments.method()), arguments.method(), *arguments.state);
    return paint(arguments, [&] { return automatonDrawing(pictureFor(arguments, analysis), staging); });
}

std::optional<PictureGeometry> QtGraphics::geometry(const Arguments& arguments, const AnalysisPtr& analysis) const {
    const Application application(program_, Application::Display::None);
    const PicturePtr picture = pictureFor(arguments, analysis);
    if (!picture)
        return std::nullopt;
    return picture->geometry();
}

std::string QtGraphics::tree(const Arguments& arguments, const AnalysisPtr& analysis, const TracePtr& trace) const {
    return paint(arguments, [&] { return treeDrawing(analysis, trace, arguments.traceAids().arrows); });
}

std::string QtGraphics::syntaxTree(const Arguments& arguments, const TracePtr& trace) const {
    return paint(arguments, [&] { return syntaxTreeDrawing(trace); });
}

std::string QtGraphics::slides(const Arguments& arguments, const AnalysisPtr& analysis,
                               const TracePtr& trace) const {
    return paint(arguments, [&] { return slidesOf(analysis, trace, arguments.traceAids()); });
}

std::string QtGraphics::slides(const Arguments& arguments, const ConstructionPtr& construction) const {
    return paint(arguments, [&] { return slidesOf(construction, {}); });
}

std::string QtGraphics::slides(const Arguments& arguments, const Lesson& lesson) const {
    return paint(arguments,
                 [&] { return deckOf(lesson, titleFromFileName(arguments), {.maxStates = arguments.maxStates}); });
}

std::string QtGraphics::slides(const Arguments& arguments, const AnalysisPtr& analysis) const {
    return paint(arguments, [&] {
        return deckOf(analysis, arguments.method(), titleFromFileName(arguments),
                      {.maxStates = arguments.maxStates});
    });
}

std::string QtGraphics::atStep(const Arguments& arguments, const Construction& construction,
                               std::size_t step) const {
    return paint(arguments, [&] { return contentAt(construction, step, {}); });
}

std::string QtGraphics::paint(const Arguments& arguments, const std::function<Content()>& make) const {
    const Format format = withKey(allFormats, arguments.format).value();
    if ((format == Format::Pdf || format == Format::Png) && arguments.output.empty() && isTerminal(stdout))
        throw Failure(ExitCode::BadUsage,
                      message("%1 is not for a terminal; name a file with -o", {arguments.format}));
    const Application application(program_, Application::Display::None);
    const ExportStyle style{arguments.exportTheme(), arguments.wantsFigure() ? Extent::Figure : Extent::Document,
                            arguments.transparent ? Ground::Transparent : Ground::Paper};
    return render(make(), format, style).toStdString();
}

} // namespace parselens
