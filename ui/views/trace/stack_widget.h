#pragma once

#include "ui/views/trace/step_widget.h"

namespace parselens {

/// The stack drawn as a stack: symbols beside their states and values, growing upward, with the handle marked.
class StackWidget : public StepWidget {
    Q_OBJECT

public:
    StackWidget();

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {70, 60}; }

    int spokenCount() const override;
    Part spokenPart(int index) const override;

protected:
    void paintStep(QPainter& painter, QSizeF size) override;

private:
    /// In base units; 0 if the run has none.
    qreal valuesWidth() const;
    StyledText valuesOf(FrameId frame, std::size_t atStep) const;
    void paintValues(QPainter& painter, const QRectF& area, FrameId frame);
    void paintFrame(QPainter& painter, const QRectF& rect, FrameId frame, bool inHandle, qreal forValues);
};

} // namespace parselens
