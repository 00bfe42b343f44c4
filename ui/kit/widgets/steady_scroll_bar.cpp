#include "ui/kit/widgets/steady_scroll_bar.h"

#include "ui/kit/theme/theme.h"

#include <QEvent>
#include <QPainter>

namespace parselens {

QSize SteadyScrollBar::sizeHint() const {
    if (!hint_.isValid())
        hint_ = QScrollBar::sizeHint();
    return hint_;
}

bool SteadyScrollBar::event(QEvent* event) {
    if (event->type() == QEvent::StyleChange)
        hint_ = {};
    const bool handled = QScrollBar::event(event);
    // The style sheet takes this back each time that it is applied.
    if (event->type() == QEvent::Polish || event->type() == QEvent::StyleChange)
        setAttribute(Qt::WA_OpaquePaintEvent);
    return handled;
}

void SteadyScrollBar::paintEvent(QPaintEvent* event) {
    QPainter(this).fillRect(rect(), colours().surface);
    QScrollBar::paintEvent(event);
}

} // namespace parselens
