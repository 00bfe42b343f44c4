#pragma once

#include "ui/kit/theme/palette.h"

#include <QFont>

class QWidget;

namespace parselens {

/// Drawing code works in the units of a font of this size, and scales the painter to any other.
inline constexpr int baseFontSize = 14;

/// Restyles the whole application. Like QApplication's own palette, the theme is one for the process.
void applyTheme(ThemeKind theme);
/// All of that but the style sheet. A window is built much faster without one, since Qt restyles a widget and all
/// its children each time it is given a parent.
void prepareTheme(ThemeKind theme);
ThemeKind currentTheme();
/// The theme that suits the desktop, judged before the first `applyTheme`.
ThemeKind desktopTheme();
const Palette& colours();

/// While it lives, `colours()` gives this theme's on this thread, as for an export; with none, the window's.
class ThemeScope {
public:
    explicit ThemeScope(std::optional<ThemeKind> theme);
    ThemeScope(const ThemeScope&) = delete;
    ThemeScope& operator=(const ThemeScope&) = delete;
    ~ThemeScope();

private:
    std::optional<ThemeKind> before_;
};

QFont interfaceFont(int pixelSize = baseFontSize, QFont::Weight weight = QFont::Normal);
QFont codeFont(int pixelSize = baseFontSize, QFont::Weight weight = QFont::Normal);

/// For a widget that takes its size from its parent.
QFont sizelessCodeFont();

/// How much larger than the base size a widget draws. It follows the widget's font, so that
/// setting a font on a parent enlarges all that is in it.
qreal zoomOf(const QWidget& widget);
/// Rounded down to one of a few sizes. Qt draws every letter anew for each scale that it has not met lately.
qreal steppedZoom(qreal zoom, const QWidget& widget);

} // namespace parselens
