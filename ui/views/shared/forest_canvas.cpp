#include "ui/views/shared/forest_canvas.h"

#include "core/theory/parse/parser.h"
#include "ui/document/worker.h"
#include "ui/kit/theme/theme.h"

namespace parselens {

ForestCanvas::ForestCanvas() : worker_(new Worker(this)) {
    setAccessibleName(tr("Parse forest"));
    setLegibleZoom(0.65);
    setPresenting(false);
}

// For a class it is better to follow a part of the tree than to show all of it small.
void ForestCanvas::setPresenting(bool presenting) {
    presenting_ = presenting;
    setLeastWholeZoom(presenting ? 0.85 : 0);
    setReadingZoom(presenting ? 0.95 : 0.8);
}

void ForestCanvas::setTrace(const AnalysisPtr& analysis, const TracePtr& trace) {
    analysis_ = analysis;
    descent_ = trace->strategy == Strategy::Descent ? trace : nullptr;
    attemptEnd_ = SIZE_MAX;
    if (descent_)
        setStep(0);
    else
        draw(trace);
}

void ForestCanvas::draw(const TracePtr& trace) {
    constexpr std::size_t mostNodesAtOnce = 5'000;
    constexpr qreal usualPaneHeight = 220;
    const auto make = [=, analysis = analysis_](const Limits& /*limits*/) {
        return std::make_shared<const TreePicture>(analysis, trace, TreePicture::Purpose::Stepping,
                                                   usualPaneHeight);
    };
    worker_->cancel();
    picture_ = nullptr;
    step_ = 0;
    outline_.clear();
    if (trace->forest.size() + trace->tokens.size() <= mostNodesAtOnce)
        adopt(make({}));
    else
        worker_->run(make, [this](std::shared_ptr<const TreePicture> picture) { adopt(std::move(picture)); });
}

void ForestCanvas::setExample(const AnalysisPtr& analysis, const Example& example, const Abridgement& part) {
    step_ = example.trace->steps.size() - 1;
    adopt(std::make_shared<const TreePicture>(analysis, example, part));
}

void ForestCanvas::adopt(std::shared_ptr<const TreePicture> picture) {
    picture_ = std::move(picture);
    outline_.clear();
    isWhole_ = false;
    setContent(picture_->bounds(), picture_->focusAt(step_));
}

void ForestCanvas::setStep(std::size_t step, StepPart part) {
    if (descent_) {
        const Attempt attempt = attemptAt(analysis_->grammar(), *descent_, step);
        if (attemptEnd_ != attempt.steps.back()) {
            attemptEnd_ = attempt.steps.back();
            draw(std::make_shared<Trace>(attempt.trace));
        }
        step = attempt.ownStep(step);
    }
    step_ = step;
    part_ = part;
    outline_.clear();
    announceChange(*this);
    if (picture_)
        follow(picture_->focusAt(step));
    viewport()->update();
}

void ForestCanvas::follow(const QRectF& focus) {
    const bool isTooLarge = focus.width() > visibleArea().width() || focus.height() > visibleArea().height();
    // Not for a slight gain, or the tree would change its size at every step.
    constexpr qreal worthZoomingIn = 1.2;
    const bool isTooSmall = readingZoom(focus) > worthZoomingIn * zoom();
    // A clicker cannot zoom.
    if (presenting_ && (isTooLarge || isTooSmall) && !isWhole_)
        setContent(picture_->bounds(), focus);
    else
        reveal(focus);
}

void ForestCanvas::setWhole(bool whole) {
    constexpr qreal leastZoom = 0.45;
    whole = whole && picture_ && fittingZoom() >= leastZoom * zoomOf(*this);
    if (whole && !isWhole_)
        fit();
    else if (!whole && isWhole_ && picture_)
        setContent(picture_->bounds(), picture_->focusAt(step_));
    isWhole_ = whole;
}

bool ForestCanvas::fitsLegibly() const {
    constexpr qreal legible = 0.9;
    return fittingZoom() >= legible * zoomOf(*this);
}

void ForestCanvas::setArrows(Arrows arrows) {
    arrows_ = arrows;
    viewport()->update();
}

void ForestCanvas::setSpotlight(const Spotlight& spotlight) {
    spotlight_ = spotlight;
    viewport()->update();
}

void ForestCanvas::paintContent(QPainter& painter, const QRectF& exposed) {
    if (picture_)
        picture_->paint(painter, exposed, step_, spotlight_, painter.transform().m11(), part_, arrows_);
}

Subject ForestCanvas::subjectAt(QPointF point) const {
    return picture_ ? picture_->subjectAt(point, step_) : Subject();
}

const std::vector<std::pair<std::string, QRectF>>& ForestCanvas::outline() const {
    constexpr std::size_t mostNodes = 2'000;
    if (outline_.empty() && picture_)
        outline_ = picture_->outlineAt(step_, mostNodes);
    return outline_;
}

Spoken::Part ForestCanvas::spokenPart(int index) const {
    const auto& [text, rect] = outline()[index];
    return {QString::fromStdString(text), mapFromScene(rect).boundingRect()};
}

} // namespace parselens
