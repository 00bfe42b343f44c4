#pragma once

#include "ui/automaton/picture_maker.h"
#include "ui/widgets/canvas.h"

namespace parselens {

class Worker;

/// Shows the picture of an automaton, and keeps showing the one before while the next is laid out.
class AutomatonCanvas : public Canvas {
    Q_OBJECT

public:
    AutomatonCanvas();

    void setAutomaton(AnalysisPtr analysis, Method method, Edges edges, Detail detail);
    /// Both bring their state into view; in a focus picture they move the focus.
    void setSpotlight(const Spotlight& spotlight);
    void setRoute(Picture::Route route);

    /// Null until the first layout has arrived.
    const Picture* picture() const { return picture_.get(); }

Q_SIGNALS:
    void pictureChanged();

protected:
    void paintContent(QPainter& painter, const QRectF& exposed) override;
    Subject subjectAt(QPointF point) const override;
    void paintEvent(QPaintEvent* event) override;

private:
    void request();
    void follow(std::optional<StateId> state);

    AnalysisPtr analysis_;
    Method method_ = Method::Slr;
    PictureRequest request_;
    Worker* worker_;
    std::shared_ptr<const Picture> picture_;
    /// False while `picture_` is of an earlier automaton, whose states must not be picked.
    bool pictureIsCurrent_ = false;
    bool failed_ = false;
    Spotlight spotlight_;
    Picture::Route route_;
};

} // namespace parselens
