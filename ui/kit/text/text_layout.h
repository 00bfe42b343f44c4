#pragma once

#include "core/text/styled_text.h"
#include "ui/kit/text/spotlight.h"

#include <QRectF>

class QPainter;

namespace parselens {

/// Styled text set in lines, in the units of the base font. It can be made on any thread, and takes
/// its colours from the theme only when painted.
///
/// The spans are cut into measured pieces: words, spaces and symbols. Lines are then filled greedily, breaking only
/// at a space or after the slash in a list of lookaheads. A formula, which is symbols, dots and arrows with single
/// spaces between them, moves to the next line whole if it is short. With room for "so we reduce by E → E":
///
///     so we reduce by        and not        so we reduce by E → E
///     E → E + T                             + T
///
/// Neighbouring pieces of prose that look alike are joined into one run, which is drawn with one call.
class TextLayout {
public:
    static constexpr qreal lineHeight = 21;
    static constexpr qreal unbounded = 1e9;

    TextLayout() = default;
    /// Lines after a wrap start `hangingIndent` further in.
    explicit TextLayout(const StyledText& text, qreal maxWidth = unbounded, qreal hangingIndent = 0);

    QSizeF size() const { return size_; }
    qreal width() const { return size_.width(); }
    qreal height() const { return size_.height(); }

    void paint(QPainter& painter, QPointF topLeft, const Spotlight& spotlight = {},
               const Subject& hovered = {}) const;
    void paintCentred(QPainter& painter, QPointF centre, const Spotlight& spotlight = {}) const;
    Subject linkAt(QPointF point) const;

private:
    struct Run {
        QString text;
        Role role;
        bool emphasised;
        Subject link;
        QRectF rect{};
    };

    static std::vector<Run> piecesOf(const StyledText& text, qreal maxWidth);
    static bool isSpace(const Run& piece);
    static bool mayBreakAfter(const std::vector<Run>& pieces, std::size_t index);
    /// Of the formula that starts at `first`, or 0 if none does.
    static qreal formulaWidth(const std::vector<Run>& pieces, std::size_t first);
    void addRun(Run run);
    static bool isLit(const Run& run, const Spotlight& spotlight);
    void paintPills(QPainter& painter, QPointF topLeft, const Spotlight& spotlight) const;
    static void paintRun(QPainter& painter, const Run& run, const QRectF& rect, qreal opacity);

    std::vector<Run> runs_;
    QSizeF size_{0, lineHeight};
};

} // namespace parselens
