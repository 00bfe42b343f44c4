#include "ui/views/shared/line_formats.h"

#include "ui/kit/theme/theme.h"

#include <QTextBlock>

namespace parselens {
namespace {

QColor colourOfInk(Ink ink) {
    switch (ink) {
    case Ink::Terminal: return colours().terminal;
    case Ink::Nonterminal: return colours().nonterminal;
    case Ink::Directive: return colours().accent;
    case Ink::Attribute: return colours().inkOf(Role::Value);
    case Ink::Text: return colours().text;
    default: return colours().muted;
    }
}

QTextCharFormat underlineFor(Severity severity) {
    QTextCharFormat underline;
    underline.setUnderlineStyle(severity == Severity::Note ? QTextCharFormat::DotLine
                                                           : QTextCharFormat::WaveUnderline);
    underline.setUnderlineColor(colours().*inkOf(severity));
    if (severity == Severity::Error)
        underline.setBackground(colours().shiftReduce);
    return underline;
}

QTextCharFormat formatOf(Ink ink, const QFont& font, bool prose) {
    constexpr int proseFontSize = 13;
    QTextCharFormat format;
    format.setForeground(colourOfInk(ink));
    if (ink == Ink::Terminal || ink == Ink::Nonterminal)
        format.setFontWeight(QFont::DemiBold);
    format.setFontItalic(ink == Ink::Nonterminal || ink == Ink::Empty);
    // Comments on lines of their own are sentences, which take less room and read better in the interface's font.
    if (ink == Ink::Comment && prose)
        format.setFont(interfaceFont(font.pixelSize() * proseFontSize / baseFontSize));
    return format;
}

} // namespace

QColor Palette::*inkOf(Severity severity) {
    switch (severity) {
    case Severity::Error: return &Palette::error;
    case Severity::Warning: return &Palette::lookahead;
    case Severity::Note: break;
    }
    return &Palette::shift;
}

QList<QTextLayout::FormatRange> lineFormats(const QTextBlock& block, const Reading& reading,
                                            const std::vector<SourceSpan>& marked, const QString& searchText,
                                            const QFont& font) {
    // Qt takes quadratic time over the formats of one line.
    constexpr qsizetype mostFormats = 600;
    const SourceSpan line{block.position(), block.position() + block.length() - 1};
    QList<QTextLayout::FormatRange> formats;
    const auto add = [&](SourceSpan span, const QTextCharFormat& format) {
        const int begin = std::max(span.begin, line.begin);
        const int end = std::min(span.end, line.end);
        if (begin < end && formats.size() < mostFormats)
            formats.append({begin - line.begin, end - begin, format});
    };

    for (const Diagnostic& diagnostic : reading.diagnostics)
        add({diagnostic.span.begin, std::max(diagnostic.span.end, diagnostic.span.begin + 1)},
            underlineFor(diagnostic.severity));

    const QString text = block.text();
    const bool prose = text.startsWith(u'#') || text.startsWith(u"//");
    auto highlight = std::lower_bound(reading.highlights.begin(), reading.highlights.end(), line.begin,
                                      [](const Highlight& h, int offset) { return h.span.begin < offset; });
    // The one before may be a comment that reaches into this line.
    if (highlight != reading.highlights.begin())
        --highlight;
    for (; highlight != reading.highlights.end() && highlight->span.begin < line.end; ++highlight)
        add(highlight->span, formatOf(highlight->ink, font, prose));

    QTextCharFormat ground;
    ground.setBackground(colours().accentSoft);
    auto span = std::lower_bound(marked.begin(), marked.end(), line.begin,
                                 [](SourceSpan s, int offset) { return s.end < offset; });
    for (; span != marked.end() && span->begin < line.end; ++span)
        add(*span, ground);

    if (searchText.isEmpty())
        return formats;
    ground.setBackground(colours().handle);
    qsizetype at = text.indexOf(searchText, 0, Qt::CaseInsensitive);
    while (at >= 0) {
        const qsizetype end = at + searchText.size();
        add({line.begin + static_cast<int>(at), line.begin + static_cast<int>(end)}, ground);
        at = text.indexOf(searchText, end, Qt::CaseInsensitive);
    }
    return formats;
}

} // namespace parselens
