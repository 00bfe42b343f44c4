#pragma once

#include "core/text/styled_text.h"

#include <QFontMetricsF>
#include <QGlyphRun>
#include <QHash>

class QPainter;

namespace parselens {

/// A font that remembers the widths and shapes of the words it has been asked for.
class Typeface {
public:
    explicit Typeface(const QFont& font) : font_(font), metrics_(font) {}

    qreal widthOf(const QString& text);
    QString elided(const QString& text, qreal width) const;
    /// `origin` is on the baseline.
    void draw(QPainter& painter, QPointF origin, const QString& text);

private:
    const QList<QGlyphRun>& glyphsOf(const QString& text);

    QFont font_;
    QFontMetricsF metrics_;
    QHash<QString, qreal> widths_;
    QHash<QString, QList<QGlyphRun>> glyphs_;
};

/// Each thread has its own, since fonts belong to the thread that made them.
Typeface& typefaceOf(Role role);

} // namespace parselens
