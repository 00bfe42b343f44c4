#pragma once

#include <QEvent>
#include <QScrollBar>

namespace parselens {

/// A table asks for its bars' size hundreds of times as it is arranged, and a style sheet is slow to answer.
class SteadyScrollBar final : public QScrollBar {
public:
    using QScrollBar::QScrollBar;

    QSize sizeHint() const override {
        if (!hint_.isValid())
            hint_ = QScrollBar::sizeHint();
        return hint_;
    }

protected:
    bool event(QEvent* event) override {
        if (event->type() == QEvent::StyleChange)
            hint_ = {};
        return QScrollBar::event(event);
    }

private:
    mutable QSize hint_;
};

} // namespace parselens
