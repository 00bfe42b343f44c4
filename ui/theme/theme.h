#pragma once

#include "ui/theme/palette.h"

#include <QFont>

class QWidget;

namespace parselens {

/// Drawing code works in the units of a font of this size, and scales the painter to any other.
inline constexpr int baseFontSize = 14;

/// Restyles the whole application. Like QApplication's own palette, the theme is one for the process.
void applyTheme(ThemeKind theme);
ThemeKind currentTheme();
/// The theme that suits the desktop, judged before the first `applyTheme`.
ThemeKind desktopTheme();
const Palette& colours();

QFont interfaceFont(int pixelSize = baseFontSize, QFont::Weight weight = QFont::Normal);
QFont codeFont(int pixelSize = baseFontSize, QFont::Weight weight = QFont::Normal);

/// For a widget that takes its size from its parent.
QFont sizelessCodeFont();

/// How much larger than the base size a widget draws. It follows the widget's font, so that
/// setting a font on a parent enlarges all that is in it.
qreal zoomOf(const QWidget& widget);

} // namespace parselens
