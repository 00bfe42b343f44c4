#include "ui/views/shared/automaton_canvas.h"

#include "core/read/common/state_place.h"
#include "core/text/pretty_printer.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/minimap.h"

#include <QPainter>
#include <QThreadPool>

namespace parselens {

AutomatonCanvas::AutomatonCanvas(Document& document)
    : document_(document), worker_(new Worker(this)), minimap_(new Minimap(*this)) {
    setAccessibleName(tr("Automaton"));
    setLegibleZoom(0.66);
}

void AutomatonCanvas::setAutomaton(AnalysisPtr analysis, Method method, Edges edges, Detail detail) {
    change(std::move(analysis), method, {edges, detail});
}

void AutomatonCanvas::setConstruction(ConstructionPtr construction) {
    const bool hadItemGraph = construction_ && construction_->itemGraph;
    construction_ = std::move(construction);
    if (construction_->itemGraph || hadItemGraph)
        analysis_ = nullptr;
    if (construction_->itemGraph)
        change(construction_->analysis, method_, {});
    else
        change(construction_->analysis, *construction_->automaton, requestFor(*construction_));
}

void AutomatonCanvas::change(AnalysisPtr analysis, Method method, PictureRequest request) {
    // An edit that keeps the tables, such as a new `%place` line, keeps the picture and the camera too.
    const bool sameStates =
        analysis_ && method == method_ && &analysis_->lr0()->cores() == &analysis->lr0()->cores();
    const bool sameWording =
        sameStates && sameNotation(analysis_->grammar().notation(), analysis->grammar().notation());
    keepsCamera_ = sameStates && !sameWording && picture_ && request.edges == request_.edges &&
                   request.detail == request_.detail;
    if (sameStates)
        request.focus = request_.focus;
    const bool samePicture = sameWording && request == request_ && arranged_ && !worker_->isBusy();
    analysis_ = std::move(analysis);
    method_ = method;
    request_ = request;
    const Drags before = std::exchange(drags_, keepsPlaces() ? dragsOf(*analysis_->lrTable(method_)) : Drags());
    if (samePicture) {
        if (drags_ != before)
            applyDrags();
        return;
    }
    if (!sameStates) {
        pictureIsCurrent_ = false;
        spotlight_ = {};
        staging_ = {};
        // It would show all that the construction is to reveal.
        if (construction_)
            picture_ = nullptr;
    }
    arranged_ = nullptr;
    layOut();
}

bool AutomatonCanvas::keepsPlaces() const {
    return request_.edges != Edges::Focus && !(construction_ && construction_->itemGraph);
}

void AutomatonCanvas::layOut() {
    using Pictures = std::pair<PicturePtr, PicturePtr>;
    failed_ = false;
    const auto work = [analysis = analysis_, method = method_, request = request_, construction = construction_,
                       known = arranged_, merges = staging_.growth.merges](const Limits& limits) {
        PicturePtr arranged = known;
        if (!arranged && construction && construction->itemGraph)
            arranged = makePicture(analysis, *construction->itemGraph, limits);
        else if (!arranged)
            arranged = arrangePicture(analysis, method, request, limits);
        return Pictures(arranged, mergedPicture(arranged, request, merges, limits));
    };
    worker_->run(work, [this](Pictures pictures) {
        const bool wasWhole = picture_ && visibleArea().contains(picture_->bounds);
        // Thousands of cards take a noticeable time to free.
        QThreadPool::globalInstance()->start([old = std::array{std::move(merged_), std::move(picture_)}] {});
        std::tie(arranged_, merged_) = std::move(pictures);
        failed_ = !merged_;
        pictureIsCurrent_ = !failed_;
        if (merged_) {
            request_.edges = merged_->edges;
            applyDrags();
            if (!std::exchange(keepsCamera_, false))
                setContent(picture_->bounds, areaOfInterest());
            else if (wasWhole)
                fit();
            if (showsOverview())
                fit();
        }
        viewport()->update();
        Q_EMIT pictureChanged();
    });
    viewport()->update();
}

void AutomatonCanvas::applyDrags() {
    picture_ = drags_.empty() ? merged_ : std::make_shared<const Picture>(merged_->dragged(drags_));
    jumps_ = picture_->jumpArrows(spotlight_, staging_);
    setBounds(picture_->bounds);
    announceChange(*this);
    Q_EMIT pictureChanged();
}

void AutomatonCanvas::undoDrags() {
    if (!pictureIsCurrent_)
        return;
    drags_.clear();
    applyDrags();
    drop();
    fit();
}

bool AutomatonCanvas::showsOverview() const {
    constexpr qreal leastOverviewZoom = 0.55;
    return staging_.spotlit && !spotlight_.marks.state && fittingZoom() >= leastOverviewZoom * zoomOf(*this);
}

QRectF AutomatonCanvas::areaOfInterest() const {
    QRectF area;
    for (const StateId state : staging_.growth.lit)
        if (const Picture::Box* box = picture_->boxOf(state))
            area |= box->rect;
    // Of an edge that is longer than the screen, the end matters.
    const QSizeF inSight = QSizeF(viewport()->size()) / zoom();
    const Picture::Box* last = staging_.growth.lit.empty() ? nullptr : picture_->boxOf(staging_.growth.lit.back());
    if (last && (area.width() > inSight.width() || area.height() > inSight.height()))
        return last->rect;
    if (!area.isEmpty())
        return area;
    const Picture::Box* focus = picture_->boxOf(request_.focus);
    return focus ? focus->rect : picture_->boxes.front().rect;
}

void AutomatonCanvas::follow(std::optional<StateId> state) {
    viewport()->update();
    const bool moved = state && *state != request_.focus;
    request_.focus = state.value_or(request_.focus);
    if (request_.edges == Edges::Focus && moved) {
        arranged_ = nullptr;
        drags_.clear();
        layOut();
        return;
    }
    if (!pictureIsCurrent_)
        return;
    jumps_ = picture_->jumpArrows(spotlight_, staging_);
    // A lecture sees the whole first, and then each state large enough to read.
    if (showsOverview())
        fit();
    else if (staging_.spotlit && state && zoom() < legibleZoom() * zoomOf(*this))
        setContent(picture_->bounds, areaOfInterest());
    else if (state || !staging_.growth.lit.empty())
        reveal(areaOfInterest());
}

void AutomatonCanvas::setSpotlight(const Spotlight& spotlight) {
    spotlight_ = spotlight;
    follow(staging_.current ? std::nullopt : spotlight.marks.state);
}

void AutomatonCanvas::setStaging(Picture::Staging staging) {
    const bool mergesChanged = staging.growth.merges != staging_.growth.merges;
    staging_ = std::move(staging);
    if (mergesChanged)
        layOut();
    else
        follow(staging_.current);
}

void AutomatonCanvas::paintContent(QPainter& painter, const QRectF& exposed) {
    const qreal zoom = painter.transform().m11();
    if (pictureIsCurrent_)
        picture_->paint(painter, exposed, spotlight_, staging_, jumps_, zoom);
    else if (picture_)
        picture_->paint(painter, exposed, {}, {}, {}, zoom);
}

Subject AutomatonCanvas::subjectAt(QPointF point) const {
    if (!pictureIsCurrent_ || construction_)
        return {};
    // From afar only the numbers are drawn, and one can aim at no more than a state.
    const Picture::Box* box = picture_->boxAt(point);
    if (box && (zoom() < Picture::itemZoom || staging_.growth.merges > 0))
        return box->card.state();
    return picture_->subjectAt(point);
}

std::function<void(QPointF)> AutomatonCanvas::grab(QPointF point) {
    const Picture::Box* box = pictureIsCurrent_ && zoom() >= Picture::itemZoom ? picture_->boxAt(point) : nullptr;
    if (!box || indexOf(box->card.state()) >= staging_.growth.nodes)
        return {};
    const StateId state = box->card.state();
    const QPoint before = drags_.contains(state) ? drags_.at(state) : QPoint();
    return [this, state, before, point](QPointF to) {
        const QPoint wanted = (before + (to - point).toPoint()) / gridPitch * gridPitch;
        const QPoint drag(std::clamp(wanted.x(), -farthestDrag, farthestDrag),
                          std::clamp(wanted.y(), -farthestDrag, farthestDrag));
        if (!pictureIsCurrent_ || (drags_.contains(state) && drags_.at(state) == drag))
            return;
        drags_[state] = drag;
        applyDrags();
    };
}

void AutomatonCanvas::drop() {
    std::erase_if(drags_, [](const auto& entry) { return entry.second.isNull(); });
    if (pictureIsCurrent_ && keepsPlaces())
        document_.keepDrags(method_, drags_);
}

std::optional<StateId> AutomatonCanvas::stateAt(QPoint point) const {
    const Picture::Box* box = pictureIsCurrent_ ? picture_->boxAt(mapToScene(point)) : nullptr;
    return box ? std::optional(box->card.state()) : std::nullopt;
}

QRect AutomatonCanvas::headingOf(StateId state) const {
    const Picture::Box* box = pictureIsCurrent_ ? picture_->boxOf(state) : nullptr;
    return box ? mapFromScene(StateCard::numberIn(box->rect)).boundingRect() : QRect();
}

int AutomatonCanvas::spokenCount() const {
    return pictureIsCurrent_ ? static_cast<int>(std::min(picture_->boxes.size(), staging_.growth.nodes)) : 0;
}

Spoken::Part AutomatonCanvas::spokenPart(int index) const {
    const Picture::Box& box = picture_->boxes[index];
    const Grammar& grammar = picture_->analysis->grammar();
    const PrettyPrinter print(grammar, box.description.labels);
    StyledText text = spokenForm(grammar, box.description);
    const auto addMove = [&](const Picture::Move& move, const StyledText& label) {
        if (move.from != box.card.state() || move.order >= staging_.growth.edges)
            return;
        const Picture::Box* target = picture_->boxOf(move.transition.target);
        const bool nameless = target && target->description.nameless;
        text.append(phrase("on %1 to %2", {label, nameless ? target->description.items.front().text
                                                           : print.state(move.transition.target)}),
                    "; ");
    };
    for (const Picture::Arrow& arrow : picture_->arrows)
        addMove(arrow.move, arrow.text);
    for (const Picture::Move& jump : box.jumps)
        addMove(jump, print.symbol(jump.transition.symbol));
    return {QString::fromStdString(text.plain()), mapFromScene(box.rect).boundingRect()};
}

void AutomatonCanvas::paintEvent(QPaintEvent* event) {
    Canvas::paintEvent(event);
    QMetaObject::invokeMethod(minimap_, &Minimap::refresh, Qt::QueuedConnection);
    if (!failed_ && (pictureIsCurrent_ || !worker_->isBusy()))
        return;
    QPainter painter(viewport());
    QColor dimming = colours().surface;
    dimming.setAlphaF(0.7F);
    painter.fillRect(viewport()->rect(), dimming);
    painter.setPen(colours().muted);
    painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                     failed_ ? tr("Graphviz could not lay this automaton out. Is its dot plugin installed? The "
                                  "states are all in Item sets.")
                             : tr("Laying out…"));
}

} // namespace parselens
