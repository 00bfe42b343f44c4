#include "ui/kit/text/styled_label.h"

#include "ui/kit/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace parselens {
namespace {

// Room for the pill around a marked word at the edge.
constexpr qreal labelMargin = 3;

} // namespace

StyledLabel::StyledLabel() {
    QSizePolicy policy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setMouseTracking(true);
}

void StyledLabel::setText(const StyledText& text) {
    text_ = text;
    unwrappedSize_ = TextLayout(text).size();
    layouts_.clear();
    hovered_ = {};
    links_.clear();
    for (const Span& span : text.spans())
        if (!isNothing(span.link) && std::find(links_.begin(), links_.end(), span.link) == links_.end())
            links_.push_back(span.link);
    setFocusPolicy(links_.empty() && !hasFocus() ? Qt::NoFocus : Qt::TabFocus);
    setAccessibleName(QString::fromStdString(text.plain()));
    updateGeometry();
    update();
}

void StyledLabel::setScale(qreal scale) {
    if (std::exchange(scale_, scale) == scale)
        return;
    updateGeometry();
    update();
}

qreal StyledLabel::zoom() const {
    return zoomOf(*this) * scale_;
}

const TextLayout& StyledLabel::layoutFor(int width) const {
    constexpr std::size_t mostKept = 4;
    constexpr qreal leastRoom = 40;
    const qreal room = std::max(leastRoom, (width - margins().width()) / zoom() - 2 * labelMargin);
    if (layouts_.size() > mostKept)
        layouts_.clear();
    return layouts_.try_emplace(room, text_, room, hangingIndent_).first->second;
}

QPointF StyledLabel::originOf(const TextLayout& layout) const {
    const QRectF area = QTransform::fromScale(1 / zoom(), 1 / zoom()).mapRect(QRectF(contentsRect()));
    return area.topLeft() + QPointF(centred_ ? (area.width() - layout.width()) / 2 : labelMargin,
                                    std::max(0.0, std::round((area.height() - layout.height()) / 2)));
}

QSize StyledLabel::sizeHint() const {
    return QSize(qCeil((unwrappedSize_.width() + 2 * labelMargin) * zoom()) + 1,
                 qCeil(unwrappedSize_.height() * zoom())) +
           margins();
}

QSize StyledLabel::minimumSizeHint() const {
    return {std::min(60, sizeHint().width()), qCeil(TextLayout::lineHeight * zoom())};
}

int StyledLabel::heightForWidth(int width) const {
    return qCeil(layoutFor(width).height() * zoom()) + margins().height();
}

void StyledLabel::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    painter.setClipRect(event->rect());
    painter.scale(zoom(), zoom());
    const TextLayout& layout = layoutFor(width());
    layout.paint(painter, originOf(layout), {}, hovered_);
}

Subject StyledLabel::linkAt(QPointF point) const {
    const TextLayout& layout = layoutFor(width());
    return layout.linkAt(point / zoom() - originOf(layout));
}

void StyledLabel::hover(const Subject& link) {
    if (hovered_ == link)
        return;
    hovered_ = link;
    update();
}

void StyledLabel::mouseMoveEvent(QMouseEvent* event) {
    hover(linkAt(event->position()));
    if (isNothing(hovered_))
        unsetCursor();
    else
        setCursor(Qt::PointingHandCursor);
}

void StyledLabel::mousePressEvent(QMouseEvent* event) {
    const Subject link = linkAt(event->position());
    if (event->button() == Qt::LeftButton && !isNothing(link))
        Q_EMIT linkActivated(link);
    else
        event->ignore();
}

void StyledLabel::keyPressEvent(QKeyEvent* event) {
    const auto count = std::ssize(links_);
    const auto current = std::find(links_.begin(), links_.end(), hovered_) - links_.begin();
    if (count > 0 && event->key() == Qt::Key_Right)
        hover(links_[static_cast<std::size_t>(current + 1 >= count ? 0 : current + 1)]);
    else if (count > 0 && event->key() == Qt::Key_Left)
        hover(links_[static_cast<std::size_t>((current + count - 1) % count)]);
    else if (current < count && (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter))
        Q_EMIT linkActivated(Subject(hovered_));
    else
        QWidget::keyPressEvent(event);
}

void StyledLabel::leaveEvent(QEvent* /*event*/) {
    hover({});
}

} // namespace parselens
