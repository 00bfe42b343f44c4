#include "ui/kit/widgets/card.h"

#include "ui/kit/theme/theme.h"

#include <QPainter>
#include <QPixmapCache>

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

constexpr int cornerRadius = 9;

/// A quarter of it shows at each corner of a card.
QPixmap cornerDisc(qreal pixelRatio) {
    const QString key =
        u"card %1 %2 %3"_qs.arg(colours().surface.rgb()).arg(colours().border.rgb()).arg(pixelRatio);
    QPixmap disc;
    if (QPixmapCache::find(key, &disc))
        return disc;
    const int side = qRound(2 * cornerRadius * pixelRatio);
    disc = QPixmap(side, side);
    disc.setDevicePixelRatio(pixelRatio);
    disc.fill(Qt::transparent);
    {
        QPainter painter(&disc);
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(colours().border);
        painter.setBrush(colours().surface);
        painter.drawEllipse(QRectF({}, disc.deviceIndependentSize()).adjusted(0.5, 0.5, -0.5, -0.5));
    }
    QPixmapCache::insert(key, disc);
    return disc;
}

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
void Card::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    const QPixmap disc = cornerDisc(devicePixelRatio());
    for (const int left : {0, width() - 2 * cornerRadius})
        for (const int top : {0, height() - 2 * cornerRadius})
            painter.drawPixmap(left, top, disc);
    painter.fillRect(rect().adjusted(0, cornerRadius, 0, -cornerRadius), colours().surface);
    painter.fillRect(rect().adjusted(cornerRadius, 0, -cornerRadius, 0), colours().surface);
    // At a scale such as 150% some edges would be a pixel thicker than others.
    painter.setRenderHint(QPainter::Antialiasing, devicePixelRatio() != qRound(devicePixelRatio()));
    for (const int left : {0, width() - 1})
        painter.fillRect(left, cornerRadius, 1, height() - 2 * cornerRadius, colours().border);
    for (const int top : {0, height() - 1})
        painter.fillRect(cornerRadius, top, width() - 2 * cornerRadius, 1, colours().border);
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
