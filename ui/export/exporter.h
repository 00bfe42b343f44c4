#pragma once

#include "ui/export/pages.h"
#include "ui/theme/palette.h"

namespace parselens {

enum class Format { Text, Csv, Markdown, Html, Latex, Pdf, Svg, Png, Dot, Tikz };

inline constexpr std::array allFormats{Format::Text, Format::Csv, Format::Markdown, Format::Html, Format::Latex,
                                       Format::Pdf,  Format::Svg, Format::Png,      Format::Dot,  Format::Tikz};

/// As `--format` writes it.
const char* keyOf(Format format);
/// Without the dot.
const char* endingOf(Format format);

/// What a view or a command has to give away.
using Content = std::variant<Report, Drawing, Pages>;
/// Makes content from values that it owns, so that it can run on any thread. It may throw ExportError.
using ContentMaker = std::function<Content(const Limits&)>;

struct Exportable {
    QString title;

    /// The first is the usual one.
    std::vector<Format> formats;
    ContentMaker make;

    static Exportable document(QString title, ContentMaker make);
    static Exportable picture(QString title, ContentMaker make);
    static Exportable slides(QString title, ContentMaker make);
};

/// Needs a QGuiApplication if anything is drawn. Throws ExportError.
QByteArray render(const Content& content, Format format, ThemeKind theme, const Limits& limits = {});

/// For a printer.
Pages pagesOf(const Content& content, const Limits& limits);

} // namespace parselens
