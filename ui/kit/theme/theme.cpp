#include "ui/kit/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QStyle>
#include <QWidget>

namespace parselens {
namespace {

std::atomic<ThemeKind>& activeTheme() {
    static std::atomic<ThemeKind> theme = ThemeKind::Light;
    return theme;
}

std::optional<ThemeKind>& scopedTheme() {
    thread_local std::optional<ThemeKind> theme;
    return theme;
}

QString styleSheetFor(const Palette& palette) {
    QFile file(u":/resources/style.qss"_qs);
    QString sheet = file.open(QIODevice::ReadOnly) ? QString::fromUtf8(file.readAll()) : QString();
    // accentSoft comes before accent, which is a prefix of it.
    const std::initializer_list<std::pair<const char*, QColor>> named{
        {"@canvas", palette.canvas},         {"@surface", palette.surface}, {"@sunken", palette.sunken},
        {"@accentSoft", palette.accentSoft}, {"@accent", palette.accent},   {"@onAccent", palette.onAccent},
        {"@surplus", palette.surplus},       {"@text", palette.text},       {"@muted", palette.muted},
        {"@border", palette.border},         {"@faint", palette.faint}};
    for (const auto& [name, colour] : named)
        sheet.replace(QLatin1String(name), colour.name());
    return sheet;
}

QPalette widgetPalette(const Palette& palette) {
    QPalette widgets(palette.surface, palette.canvas);
    for (const auto role : {QPalette::WindowText, QPalette::Text, QPalette::ButtonText, QPalette::ToolTipText}) {
        widgets.setColor(role, palette.text);
        widgets.setColor(QPalette::Disabled, role, palette.muted);
    }
    widgets.setColor(QPalette::Base, palette.surface);
    widgets.setColor(QPalette::AlternateBase, palette.sunken);
    widgets.setColor(QPalette::PlaceholderText, palette.muted);
    widgets.setColor(QPalette::Highlight, palette.accent);
    widgets.setColor(QPalette::HighlightedText, palette.onAccent);
    widgets.setColor(QPalette::Link, palette.accent);
    return widgets;
}

QFont fontFrom(const QStringList& families, QFont::StyleHint hint, int pixelSize, QFont::Weight weight) {
    QFont font(families);
    font.setStyleHint(hint);
    font.setPixelSize(pixelSize);
    font.setWeight(weight);
    // Widths then grow in proportion, so text measured once fits at every zoom.
    font.setHintingPreference(QFont::PreferVerticalHinting);
    return font;
}

} // namespace

void prepareTheme(ThemeKind theme) {
    activeTheme() = theme;
    if (!QCoreApplication::testAttribute(Qt::AA_UseStyleSheetPropagationInWidgetStyles)) {
        QCoreApplication::setAttribute(Qt::AA_UseStyleSheetPropagationInWidgetStyles);
        QApplication::setStyle(u"Fusion"_qs);
        QApplication::setFont(interfaceFont());
    }
    QApplication::setPalette(widgetPalette(colours()));
}

void applyTheme(ThemeKind theme) {
    prepareTheme(theme);
    qApp->setStyleSheet(styleSheetFor(colours()));
}

ThemeKind currentTheme() {
    return activeTheme();
}

ThemeKind desktopTheme() {
    static const bool dark = QApplication::palette().window().color().lightnessF() < 0.4F;
    return dark ? ThemeKind::Dark : ThemeKind::Light;
}

const Palette& colours() {
    return paletteOf(scopedTheme().value_or(activeTheme()));
}

ThemeScope::ThemeScope(std::optional<ThemeKind> theme) : before_(std::exchange(scopedTheme(), theme)) {}

ThemeScope::~ThemeScope() {
    scopedTheme() = before_;
}

QFont interfaceFont(int pixelSize, QFont::Weight weight) {
    // DejaVu Sans has the most signs, but is so wide that rows of tools get cramped.
    return fontFrom({u"Inter"_qs, u"Segoe UI"_qs, u"Helvetica Neue"_qs, u"Liberation Sans"_qs, u"Noto Sans"_qs,
                     u"DejaVu Sans"_qs},
                    QFont::SansSerif, pixelSize, weight);
}

QFont codeFont(int pixelSize, QFont::Weight weight) {
    QFont font =
        fontFrom({u"JetBrains Mono"_qs, u"Menlo"_qs, u"Consolas"_qs, u"DejaVu Sans Mono"_qs, u"Liberation Mono"_qs},
                 QFont::Monospace, pixelSize, weight);
    // No ligatures: the terminal != must not look like ≠.
    font.setStyleStrategy(QFont::PreferNoShaping);
    return font;
}

QFont sizelessCodeFont() {
    QFont font;
    font.setFamilies(codeFont().families());
    // With these alike too, Qt loads the font once for both.
    font.setStyleHint(codeFont().styleHint(), codeFont().styleStrategy());
    font.setHintingPreference(codeFont().hintingPreference());
    return font;
}

qreal zoomOf(const QWidget& widget) {
    return qreal(widget.fontInfo().pixelSize()) / baseFontSize;
}

qreal steppedZoom(qreal zoom, const QWidget& widget) {
    constexpr qreal steps = 20;
    constexpr qreal roundingSlack = 1e-6;
    return std::floor(zoom / zoomOf(widget) * steps + roundingSlack) / steps * zoomOf(widget);
}

} // namespace parselens
