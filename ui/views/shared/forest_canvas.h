#pragma once

#include "ui/drawing/trees/tree_picture.h"
#include "ui/kit/widgets/canvas.h"
#include "ui/kit/widgets/spoken.h"

namespace parselens {

class Worker;

/// The parse forest as it stands at a step.
class ForestCanvas : public Canvas, public Spoken {
    Q_OBJECT

public:
    ForestCanvas();

    void setPresenting(bool presenting);
    void setTrace(const AnalysisPtr& analysis, const TracePtr& trace);
    void setExample(const AnalysisPtr& analysis, const Example& example, const Abridgement& part);
    void setStep(std::size_t step, StepPart part = StepPart::Action);
    /// Shows all of it even in small type, or goes back to following the step.
    void setWhole(bool whole);
    bool fitsLegibly() const;
    void setArrows(Arrows arrows);
    void setSpotlight(const Spotlight& spotlight);
    /// Of the whole forest, in base units. Empty while a large one is laid out.
    QSizeF naturalSize() const { return picture_ ? picture_->bounds().size() : QSizeF(0, 0); }

    int spokenCount() const override { return static_cast<int>(outline().size()); }
    Part spokenPart(int index) const override;

protected:
    void paintContent(QPainter& painter, const QRectF& exposed) override;
    Subject subjectAt(QPointF point) const override;

private:
    const std::vector<std::pair<std::string, QRectF>>& outline() const;
    void follow(const QRectF& focus);
    void draw(const TracePtr& trace);
    void adopt(std::shared_ptr<const TreePicture> picture);

    Worker* worker_;
    std::shared_ptr<const TreePicture> picture_;
    AnalysisPtr analysis_;
    /// Of a descent, one attempt is drawn at a time: the one that ends at this step.
    TracePtr descent_;
    std::size_t attemptEnd_ = 0;
    std::size_t step_ = 0;
    bool presenting_ = false;
    bool isWhole_ = false;
    StepPart part_ = StepPart::Action;
    Arrows arrows_ = Arrows::Hidden;
    /// Made when a screen reader first asks about a step.
    mutable std::vector<std::pair<std::string, QRectF>> outline_;
    Spotlight spotlight_;
};

} // namespace parselens
