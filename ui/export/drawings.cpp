#include "ui/export/drawings.h"

#include "core/base/message.h"
#include "core/theory/parse/parser.h"
#include "ui/drawing/trees/term_picture.h"
#include "ui/drawing/trees/tree_picture.h"

#include <QPainter>

namespace parselens {
namespace {

/// As much of `whole` as fits `room`, round `focus`. It moves in strides, so that it holds still for small steps.
QRectF partInRoom(const QRectF& whole, QPointF focus, QSizeF room) {
    constexpr qreal stridesAcross = 4;
    QRectF part(QPointF(), whole.size().boundedTo(room));
    const QSizeF stride = part.size() / stridesAcross;
    part.moveCenter({std::round(focus.x() / stride.width()) * stride.width(),
                     std::round(focus.y() / stride.height()) * stride.height()});
    part.moveLeft(std::max(whole.left(), std::min(part.left(), whole.right() - part.width())));
    part.moveTop(std::max(whole.top(), std::min(part.top(), whole.bottom() - part.height())));
    return part;
}

template <class Paint, class Describe>
Drawing framed(const QRectF& bounds, QPointF focus, QSizeF room, Paint paint, Describe describe) {
    const QRectF whole = bounds.adjusted(-Picture::margin, -Picture::margin, Picture::margin, Picture::margin);
    const QRectF area = partInRoom(whole, focus, room);
    const bool cut = area.size() != whole.size();
    const auto paintArea = [=](QPainter& painter) {
        painter.save();
        painter.translate(-area.topLeft());
        if (cut)
            painter.setClipRect(area, Qt::IntersectClip);
        paint(painter, area);
        painter.restore();
    };
    const auto describeArea = [=] {
        Diagram diagram = describe();
        diagram.frame = area;
        diagram.cut = cut;
        return diagram;
    };
    return {{area.size(), paintArea}, describeArea};
}

Drawing forestDrawing(const std::shared_ptr<const TreePicture>& picture, Arrows arrows, std::size_t step,
                      QSizeF room) {
    return framed(
        picture->bounds(), picture->focusAt(step).center(), room,
        [=](QPainter& painter, const QRectF& area) {
            picture->paint(painter, area, step, {}, 1, StepPart::Action, arrows);
        },
        [=] { return picture->diagram(step, arrows); });
}

void checkForestSize(const Trace& trace) {
    constexpr std::size_t mostNodes = 5'000;
    if (trace.forest.size() + trace.tokens.size() > mostNodes)
        throw ExportError(message("the tree has more than %1 nodes, which is too many for a picture",
                                  {groupedNumber(mostNodes)}));
}

/// The state that was lit last, or else the start.
QPointF focusOfStaging(const Picture& picture, const Picture::Staging& staging) {
    StateId state = staging.current.value_or(Automaton::startState);
    if (staging.growth.unfinished)
        state = staging.growth.unfinished->state;
    else if (!staging.growth.lit.empty())
        state = staging.growth.lit.back();
    const Picture::Box* box = picture.boxOf(state);
    return box ? box->rect.center() : picture.bounds.center();
}

} // namespace

Drawing automatonDrawing(const std::shared_ptr<const Picture>& picture, const Picture::Staging& staging,
                         QSizeF room) {
    if (!picture)
        throw ExportError(message("Graphviz could not lay the automaton out; is its dot plugin installed?"));
    const std::vector<Picture::Arrow> jumps = picture->jumpArrows({}, staging);
    return framed(
        picture->bounds, focusOfStaging(*picture, staging), room,
        [=](QPainter& painter, const QRectF& area) { picture->paint(painter, area, {}, staging, jumps, 1); },
        [=] { return picture->diagram(staging, jumps); });
}

Drawing treeDrawing(const AnalysisPtr& analysis, const TracePtr& run, Arrows arrows, std::size_t step,
                    QSizeF room) {
    TracePtr trace = run;
    if (trace->strategy == Strategy::Descent) {
        const Attempt attempt = attemptAt(analysis->grammar(), *trace, std::min(step, trace->steps.size() - 1));
        trace = std::make_shared<Trace>(attempt.trace);
        if (step != finishedForest)
            step = attempt.ownStep(step);
    }
    checkForestSize(*trace);
    const auto picture = std::make_shared<const TreePicture>(
        analysis, trace, step == finishedForest ? TreePicture::Purpose::Finished : TreePicture::Purpose::Stepping);
    return forestDrawing(picture, arrows, std::min(step, trace->steps.size() - 1), room);
}

Drawing syntaxTreeDrawing(const TracePtr& trace, std::size_t step, QSizeF room) {
    const std::shared_ptr<const TermPicture> picture = TermPicture::of(*trace);
    if (!picture)
        throw ExportError(message("the actions build no syntax tree of at most %1 nodes",
                                  {groupedNumber(TermPicture::mostNodes)}));
    return framed(
        picture->bounds(), picture->focusAt(step).center(), room,
        [=](QPainter& painter, const QRectF& /*area*/) { picture->paint(painter, step); },
        [=] { return picture->diagram(step); });
}

Drawing exampleDrawing(const AnalysisPtr& analysis, const Example& example, const Abridgement& part, QSizeF room) {
    return forestDrawing(std::make_shared<const TreePicture>(analysis, example, part), Arrows::Hidden,
                         example.trace->steps.size() - 1, room);
}

Drawing drawingOf(const Block& block, const Limits& limits) {
    if (const auto* tree = std::get_if<TreeBlock>(&block))
        return treeDrawing(tree->analysis, tree->trace, tree->arrows);
    const auto& [analysis, method] = std::get<AutomatonBlock>(block);
    return automatonDrawing(
        makePicture(analysis, method, suggestedPicture(analysis->lrTable(method)->automaton()), limits));
}

std::vector<PicturePtr> picturesOf(const Construction& construction, const Limits& limits) {
    if (construction.itemGraph)
        return {makePicture(construction.analysis, *construction.itemGraph, limits)};
    const PictureRequest request = requestFor(construction);
    std::vector pictures{makePicture(construction.analysis, construction.automaton.value(), request, limits)};
    // Routing a large picture afresh for every merge would take minutes, so it shows them all at the end.
    constexpr std::size_t mostStatesMergedSingly = 30;
    const std::size_t merges = construction.steps.back().growth.merges;
    const bool singly = pictures.front() && pictures.front()->boxes.size() <= mostStatesMergedSingly;
    while (pictures.size() <= merges) {
        const PicturePtr unmerged = pictures.front();
        const bool isMade = singly || pictures.size() == merges;
        pictures.push_back(isMade ? mergedPicture(unmerged, request, pictures.size(), limits) : unmerged);
    }
    return pictures;
}

} // namespace parselens
