#include "ui/kit/text/typeface.h"

#include "ui/kit/theme/theme.h"

#include <QPaintEngine>
#include <QPainter>
#include <QTextLayout>

#include <array>
#include <cmath>

namespace parselens {
namespace {

constexpr qsizetype mostRememberedWords = 50'000;

/// With their baseline at 0.
QList<QGlyphRun> shapedGlyphs(const QString& text, const QFont& font) {
    QTextLayout layout(text, font);
    layout.beginLayout();
    QTextLine line = layout.createLine();
    line.setNumColumns(static_cast<int>(text.size()));
    line.setPosition({0, -line.ascent()});
    layout.endLayout();
    return layout.glyphRuns();
}

/// Qt draws a letter anew for each quarter of a pixel at which it can start.
QPointF onWholePixel(QPointF point, const QTransform& toDevice) {
    if (toDevice.type() > QTransform::TxScale || toDevice.m11() <= 0)
        return point;
    // Qt rounds down, so a little to the right is safe and a little to the left is not.
    constexpr qreal slack = 0.05;
    const qreal x = toDevice.map(point).x();
    return point + QPointF((std::round(x) + slack - x) / toDevice.m11(), 0);
}

QFont italic(QFont font) {
    font.setItalic(true);
    return font;
}

} // namespace

qreal Typeface::widthOf(const QString& text) {
    if (widths_.size() > mostRememberedWords)
        widths_.clear();
    auto known = widths_.find(text);
    if (known == widths_.end())
        known = widths_.insert(text, metrics_.horizontalAdvance(text));
    return *known;
}

QString Typeface::elided(const QString& text, qreal width) const {
    return metrics_.elidedText(text, Qt::ElideRight, width);
}

const QList<QGlyphRun>& Typeface::glyphsOf(const QString& text) {
    if (glyphs_.size() > mostRememberedWords)
        glyphs_.clear();
    auto known = glyphs_.find(text);
    if (known == glyphs_.end())
        known = glyphs_.insert(text, shapedGlyphs(text, font_));
    return *known;
}

void Typeface::draw(QPainter& painter, QPointF origin, const QString& text) {
    // On paper and in SVG, text must stay text. On the screen, shaping it again is most of the cost.
    if (painter.paintEngine()->type() != QPaintEngine::Raster || text.isRightToLeft()) {
        painter.setFont(font_);
        painter.drawText(origin, text);
        return;
    }
    origin = onWholePixel(origin, painter.deviceTransform());
    for (const QGlyphRun& run : glyphsOf(text))
        painter.drawGlyphRun(origin, run);
}

Typeface& typefaceOf(Role role) {
    thread_local std::array faces{Typeface(interfaceFont()), Typeface(interfaceFont(baseFontSize, QFont::DemiBold)),
                                  Typeface(italic(interfaceFont(baseFontSize, QFont::Medium))),
                                  Typeface(codeFont(baseFontSize, QFont::DemiBold)),
                                  Typeface(interfaceFont(baseFontSize + 3, QFont::Black))};
    return role == Role::Dot ? faces.back() : faces[static_cast<std::size_t>(faceOf(role))];
}

} // namespace parselens
