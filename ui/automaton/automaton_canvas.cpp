#include "ui/automaton/automaton_canvas.h"

#include "ui/document/worker.h"
#include "ui/theme/theme.h"

#include <QPainter>

namespace parselens {

AutomatonCanvas::AutomatonCanvas() : worker_(new Worker(this)) {
    setAccessibleName(tr("Automaton"));
}

void AutomatonCanvas::setAutomaton(AnalysisPtr analysis, Method method, Edges edges, Detail detail) {
    const bool same =
        analysis_ && &analysis_->lrTable(method_)->automaton() == &analysis->lrTable(method)->automaton();
    analysis_ = std::move(analysis);
    method_ = method;
    request_ = {edges, detail, same ? request_.focus : Automaton::startState};
    pictureIsCurrent_ = pictureIsCurrent_ && same;
    if (!same) {
        spotlight_ = {};
        route_ = {};
    }
    request();
}

void AutomatonCanvas::request() {
    // The window may not have been laid out yet, and a rough shape is all that choosing a direction needs.
    request_.aspect = viewport()->height() > 100 ? qreal(viewport()->width()) / viewport()->height() : 1.7;
    failed_ = false;
    worker_->run([analysis = analysis_, method = method_, request = request_](
                     const Limits& limits) { return makePicture(analysis, method, request, limits); },
                 [this](std::shared_ptr<const Picture> picture) {
                     picture_ = std::move(picture);
                     failed_ = !picture_;
                     pictureIsCurrent_ = !failed_;
                     if (picture_) {
                         request_.edges = picture_->edges;
                         const Picture::Box* focus = picture_->boxOf(request_.focus);
                         setContent(picture_->bounds, (focus ? *focus : picture_->boxes.front()).rect);
                     }
                     viewport()->update();
                     Q_EMIT pictureChanged();
                 });
    viewport()->update();
}

void AutomatonCanvas::follow(std::optional<StateId> state) {
    viewport()->update();
    if (!state)
        return;
    const bool moved = std::exchange(request_.focus, *state) != *state;
    if (request_.edges == Edges::Focus && moved)
        request();
    else if (const Picture::Box* box = pictureIsCurrent_ ? picture_->boxOf(*state) : nullptr)
        reveal(box->rect);
}

void AutomatonCanvas::setSpotlight(const Spotlight& spotlight) {
    spotlight_ = spotlight;
    follow(route_.current ? std::nullopt : spotlight.marks.state);
}

void AutomatonCanvas::setRoute(Picture::Route route) {
    route_ = std::move(route);
    follow(route_.current);
}

void AutomatonCanvas::paintContent(QPainter& painter, const QRectF& exposed) {
    if (picture_ && pictureIsCurrent_)
        picture_->paint(painter, exposed, spotlight_, route_);
    else if (picture_)
        picture_->paint(painter, exposed, {}, {});
}

Subject AutomatonCanvas::subjectAt(QPointF point) const {
    if (!pictureIsCurrent_)
        return {};
    const Subject subject = picture_->subjectAt(point);
    // From afar only the numbers are drawn, and one can aim at no more than a state.
    const auto box = std::find_if(picture_->boxes.begin(), picture_->boxes.end(),
                                  [&](const Picture::Box& b) { return b.rect.contains(point); });
    return zoom() < Picture::itemZoom && box != picture_->boxes.end() ? box->card.state() : subject;
}

void AutomatonCanvas::paintEvent(QPaintEvent* event) {
    Canvas::paintEvent(event);
    if (!failed_ && !(worker_->isBusy() && (!pictureIsCurrent_ || request_.edges != Edges::Focus)))
        return;
    QPainter painter(viewport());
    QColor veil = colours().surface;
    veil.setAlphaF(0.7F);
    painter.fillRect(viewport()->rect(), veil);
    painter.setPen(colours().muted);
    painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     failed_ ? tr("Graphviz could not lay this automaton out. Is its dot plugin installed? The "
                                  "states are all in Item sets.")
                             : tr("Laying out…"));
}

} // namespace parselens
