#pragma once

#include "ui/drawing/trees/term_picture.h"
#include "ui/kit/widgets/canvas.h"
#include "ui/kit/widgets/spoken.h"

namespace parselens {

/// The syntax tree that the actions have built up to a step.
class TermCanvas : public Canvas, public Spoken {
    Q_OBJECT

public:
    TermCanvas();

    void setTrace(const Trace& trace);
    void setStep(std::size_t step);
    bool hasTree() const { return picture_ != nullptr; }
    /// In base units. It must have a tree.
    QSizeF naturalSize() const { return picture_->bounds().size(); }

    int spokenCount() const override { return static_cast<int>(present_.size()); }
    Part spokenPart(int index) const override;

protected:
    void paintContent(QPainter& painter, const QRectF& exposed) override;
    Subject subjectAt(QPointF point) const override;

private:
    std::shared_ptr<const TermPicture> picture_;
    std::size_t step_ = 0;
    std::vector<const TermPicture::Node*> present_;
};

} // namespace parselens
