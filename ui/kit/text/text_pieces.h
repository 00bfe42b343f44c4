#pragma once

// Cuts styled text into the measured pieces that a layout places.

#include "core/text/styled_text.h"

#include <QString>

#include <vector>

namespace parselens {

/// A space that stands by itself parts two symbols, which need more air than words.
inline constexpr qreal symbolGap = 5.6;
inline constexpr qreal slashGap = 1.5;

struct MeasuredText {
    QString text;
    qreal width;
};

bool isSymbol(Role role);
/// It parts the actions of a cell, and is set apart and drawn faint.
bool isSlash(const QString& text, Role role);
QString withPrimes(QString name);

/// Words and spaces; a symbol is one piece, whatever is in it. The result holds until the next call.
const std::vector<MeasuredText>& rememberedPiecesOf(const Span& span);
MeasuredText cutShort(const QString& piece, Role role, qreal maxWidth);

} // namespace parselens
