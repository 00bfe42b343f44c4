#include "ui/kit/text/hanging_layout.h"

#include <QTextBlock>
#include <QtMath>

namespace parselens {
namespace {

/// Inside the opening brace if there is just one and it comes early, and else by a few letters. A comment is not
/// indented.
qreal hangingIndentOf(const QTextBlock& block) {
    constexpr qsizetype latestBrace = 14;
    constexpr qsizetype usualLetters = 5;
    constexpr qreal leastLetters = 2;
    constexpr qreal lettersKeptFree = 24;
    const QString text = block.text();
    if (text.startsWith(u'#') || text.startsWith(u"//"))
        return 0;
    const qsizetype brace = text.indexOf(u'{');
    const bool followsBrace = brace > 0 && brace <= latestBrace && brace == text.lastIndexOf(u'{');
    const auto wanted = static_cast<qreal>(followsBrace ? brace + 2 : usualLetters);
    const qreal letterWidth = QFontMetricsF(block.document()->defaultFont()).horizontalAdvance(u' ');
    // A wider editor must never need more lines, or its scroll bar could come and go for ever.
    const qreal spare = block.layout()->lineAt(0).width() / letterWidth - lettersKeptFree;
    return std::clamp(spare, leastLetters, wanted) * letterWidth;
}

void wrapAgain(QTextLayout& layout, qreal indent) {
    const QRectF first = layout.lineAt(0).rect();
    qreal top = 0;
    layout.beginLayout();
    for (QTextLine line = layout.createLine(); line.isValid(); line = layout.createLine()) {
        const qreal shift = line.lineNumber() == 0 ? 0 : indent;
        line.setLeadingIncluded(true);
        line.setLineWidth(first.width() - shift);
        line.setPosition({first.left() + shift, top});
        top += line.height() + std::min(0, qCeil(line.leading()));
    }
    layout.endLayout();
}

} // namespace

QRectF HangingLayout::blockBoundingRect(const QTextBlock& block) const {
    // Laying out a pasted megabyte twice would show.
    constexpr int longestIndented = 2'000;
    const QRectF usual = QPlainTextDocumentLayout::blockBoundingRect(block);
    if (usual.isEmpty() || block.length() > longestIndented)
        return usual;
    QTextLayout& layout = *block.layout();
    const int linesBefore = layout.lineCount();
    if (linesBefore < 2 || layout.lineAt(1).x() > layout.lineAt(0).x())
        return usual;
    const qreal indent = hangingIndentOf(block);
    if (indent < 1)
        return usual;
    wrapAgain(layout, indent);
    if (layout.lineCount() != linesBefore) {
        QTextBlock(block).setLineCount(layout.lineCount());
        Q_EMIT document()->documentLayout()->documentSizeChanged(documentSize());
    }
    return QPlainTextDocumentLayout::blockBoundingRect(block);
}

} // namespace parselens
