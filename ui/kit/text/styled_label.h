#pragma once

#include "ui/kit/text/text_layout.h"

#include <QWidget>

#include <map>

namespace parselens {

/// Shows styled text, wrapped to its width. Its links answer to the mouse, and to the arrow keys and Enter.
class StyledLabel : public QWidget {
    Q_OBJECT

public:
    StyledLabel();

    void setText(const StyledText& text);
    const StyledText& text() const { return text_; }
    /// Relative to the widget's font.
    void setScale(qreal scale);
    /// For a list, so that a line that wraps is not taken for two.
    void setHangingIndent(qreal indent) { hangingIndent_ = indent; }
    void setCentred(bool centred) { centred_ = centred; }

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override;
    int heightForWidth(int width) const override;

Q_SIGNALS:
    void linkActivated(const parselens::Subject& subject);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    qreal zoom() const;
    QSize margins() const { return QSize(0, 0).grownBy(contentsMargins()); }
    /// Good until the next call.
    const TextLayout& layoutFor(int width) const;
    QPointF originOf(const TextLayout& layout) const;
    Subject linkAt(QPointF point) const;
    void hover(const Subject& link);

    StyledText text_;
    QSizeF unwrappedSize_{0, TextLayout::lineHeight};
    /// By room, since a layout manager keeps asking about the same few widths.
    mutable std::map<qreal, TextLayout> layouts_;
    std::vector<Subject> links_;
    Subject hovered_;
    qreal scale_ = 1;
    qreal hangingIndent_ = 0;
    bool centred_ = false;
};

} // namespace parselens
