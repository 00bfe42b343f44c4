#include "ui/kit/widgets/card.h"

#include "ui/kit/theme/theme.h"

#include <QPaintEvent>
#include <QPainter>

namespace parselens {
namespace {

class CardTitle final : public QLabel {
protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setPen(colours().muted);
        painter.drawText(contentsRect(), Qt::AlignVCenter,
                         fontMetrics().elidedText(text(), Qt::ElideRight, contentsRect().width()));
    }
};

} // namespace

Card::Card(const QString& title, QWidget* content)
    : title_(new CardTitle), tools_(makeRow({}, 2)), column_(makeColumn(this, {4, 4, 4, 4}, 0)) {
    QFont font;
    font.setWeight(QFont::DemiBold);
    title_->setFont(font);
    title_->setTextFormat(Qt::PlainText);
    title_->setContentsMargins(8, 4, 4, 4);
    title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    tools_->addWidget(title_, 1);
    column_->addLayout(tools_);
    setTitle(title);
    if (content)
        addContent(content);
}

// Four discs with rectangles laid over them. One large rounded rectangle, as a style sheet draws it, is many times
// slower, and every change in a card pays for it.
void Card::paintEvent(QPaintEvent* event) {
    constexpr int radius = 9;
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(colours().border);
    painter.setBrush(colours().surface);
    for (const int left : {0, width() - 2 * radius}) {
        for (const int top : {0, height() - 2 * radius}) {
            const QRect corner(left, top, 2 * radius, 2 * radius);
            if (event->region().intersects(corner))
                painter.drawEllipse(QRectF(corner).adjusted(0.5, 0.5, -0.5, -0.5));
        }
    }
    painter.fillRect(rect().adjusted(0, radius, 0, -radius), colours().surface);
    painter.fillRect(rect().adjusted(radius, 0, -radius, 0), colours().surface);
    for (const int left : {0, width() - 1})
        painter.fillRect(left, radius, 1, height() - 2 * radius, colours().border);
    for (const int top : {0, height() - 1})
        painter.fillRect(radius, top, width() - 2 * radius, 1, colours().border);
}

void Card::setTitle(const QString& title) {
    title_->setText(title);
    title_->setVisible(!title.isEmpty());
    setAccessibleName(title);
}

void Card::addContent(QWidget* content, int stretch) {
    column_->addWidget(content, stretch);
}

} // namespace parselens
