#pragma once

#include <QScrollBar>

namespace parselens {

/// A table's scroll bar, which spares the style sheet and the widgets behind it needless work.
class SteadyScrollBar final : public QScrollBar {
public:
    using QScrollBar::QScrollBar;

    /// Remembered: a table asks hundreds of times as it is arranged, and a style sheet is slow to answer.
    QSize sizeHint() const override;

protected:
    bool event(QEvent* event) override;
    void paintEvent(QPaintEvent* event) override;

private:
    mutable QSize hint_;
};

} // namespace parselens
