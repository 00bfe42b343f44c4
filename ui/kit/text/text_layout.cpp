#include "ui/kit/text/text_layout.h"

#include "ui/kit/text/text_pieces.h"
#include "ui/kit/text/typeface.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>

namespace parselens {
namespace {

constexpr qreal baseline = 15;

bool isFormula(const QString& text, Role role) {
    return isSymbol(role) || role == Role::Dot || role == Role::Empty || text == u'→' ||
           (role == Role::Muted && (text == u'“' || text == u'”'));
}

} // namespace

/// Each is measured, and none is longer than a line.
std::vector<TextLayout::Run> TextLayout::piecesOf(const StyledText& text, qreal maxWidth) {
    std::vector<Run> pieces;
    pieces.reserve(text.spans().size());
    for (const Span& span : text.spans()) {
        for (MeasuredText piece : rememberedPiecesOf(span)) {
            if (piece.text.size() > 1 && piece.width > maxWidth)
                piece = cutShort(piece.text, span.role, maxWidth);
            pieces.push_back({std::move(piece.text), span.role, span.emphasised, span.link,
                              QRectF(0, 0, piece.width, lineHeight)});
        }
    }
    // Lookaheads may be punctuation themselves, so each stands on a ground of its own, with air for the slash.
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i) {
        const bool partsLookaheads = pieces[i - 1].role == Role::Lookahead && pieces[i + 1].role == Role::Lookahead;
        if (partsLookaheads && isSlash(pieces[i].text, pieces[i].role)) {
            pieces[i].text = u" "_qs;
            pieces[i].rect.setWidth(symbolGap);
        }
    }
    // The pill behind emphasised text reaches into the spaces on either side of it.
    for (std::size_t i = 1; i + 1 < pieces.size(); ++i)
        if (pieces[i].text == u' ' && pieces[i - 1].emphasised != pieces[i + 1].emphasised)
            pieces[i].rect.setWidth(std::max(pieces[i].rect.width(), symbolGap + 1));
    return pieces;
}

bool TextLayout::isSpace(const Run& piece) {
    return !isSymbol(piece.role) && (piece.text.startsWith(u' ') || piece.text == u'\n');
}

bool TextLayout::mayBreakAfter(const std::vector<Run>& pieces, std::size_t index) {
    return index + 1 == pieces.size() || isSpace(pieces[index]) || isSpace(pieces[index + 1]) ||
           isSlash(pieces[index].text, pieces[index].role);
}

qreal TextLayout::formulaWidth(const std::vector<Run>& pieces, std::size_t first) {
    const auto isPart = [&](std::size_t i) {
        return i < pieces.size() && isFormula(pieces[i].text, pieces[i].role);
    };
    const auto joinsParts = [&](std::size_t i) { return i > first && isPart(i + 1) && pieces[i].text == u' '; };
    const bool startedEarlier = first >= 2 && isPart(first - 2) && pieces[first - 1].text == u' ';
    if (startedEarlier)
        return 0;
    qreal width = 0;
    for (std::size_t i = first; isPart(i) || joinsParts(i); ++i)
        width += pieces[i].rect.width();
    return width;
}

TextLayout::TextLayout(const StyledText& text, qreal maxWidth, qreal hangingIndent) {
    constexpr qreal paragraphGap = 7;
    constexpr qreal roundingSlack = 0.01;
    // Moving a longer formula whole could leave most of a line empty.
    const qreal longestUnbroken = 0.6 * maxWidth;
    const std::vector<Run> pieces = piecesOf(text, maxWidth - hangingIndent);
    runs_.reserve(pieces.size());

    QPointF pen;
    const auto fitsOnLine = [&](std::size_t first, qreal wordWidth) {
        if (maxWidth == unbounded)
            return true;
        const qreal formula = formulaWidth(pieces, first);
        const qreal needed = formula <= longestUnbroken ? std::max(wordWidth, formula) : wordWidth;
        return pen.x() + needed <= maxWidth + roundingSlack;
    };
    for (std::size_t first = 0, last = 0; first < pieces.size(); first = last + 1) {
        last = first;
        qreal wordWidth = pieces[first].rect.width();
        while (!mayBreakAfter(pieces, last)) {
            ++last;
            wordWidth += pieces[last].rect.width();
        }
        if (pieces[first].text == u'\n') {
            const bool emptyLine = pen.x() == 0;
            pen = {0, pen.y() + (emptyLine ? paragraphGap : lineHeight)};
            continue;
        }
        if (!isSpace(pieces[first]) && pen.x() > hangingIndent && !fitsOnLine(first, wordWidth))
            pen = {hangingIndent, pen.y() + lineHeight};
        for (Run run : std::span(pieces).subspan(first, last - first + 1)) {
            run.rect.moveTopLeft(pen);
            pen.rx() += run.rect.width();
            if (!isSpace(run))
                size_ = {std::max(size_.width(), pen.x()), pen.y() + lineHeight};
            addRun(std::move(run));
        }
    }
}

void TextLayout::addRun(Run run) {
    if (!runs_.empty()) {
        Run& last = runs_.back();
        const bool isProse = !isSymbol(run.role) && run.rect.width() != symbolGap && last.text != u' ';
        const bool looksAlike = last.role == run.role && last.emphasised == run.emphasised;
        if (isProse && looksAlike && last.link == run.link && last.rect.top() == run.rect.top()) {
            last.text += run.text;
            last.rect.setRight(run.rect.right());
            return;
        }
    }
    runs_.push_back(std::move(run));
}

bool TextLayout::isLit(const Run& run, const Spotlight& spotlight) {
    if (std::holds_alternative<SlotId>(run.link))
        return run.link == spotlight.subject;
    if (isSymbol(run.role) && !spotlight.symbolName.isEmpty())
        return run.text ==
               (run.role == Role::Nonterminal ? withPrimes(spotlight.symbolName) : spotlight.symbolName);
    if (const auto* state = std::get_if<StateId>(&run.link))
        return spotlight.subject == Subject(*state);
    if (const auto* rule = std::get_if<RuleId>(&run.link))
        return spotlight.marks.rule == *rule && run.role != Role::Struck;
    return std::holds_alternative<LookaheadRef>(run.link) && run.link == spotlight.subject;
}

/// One pill goes behind each stretch of a line that is emphasised, and one behind each that is selected.
void TextLayout::paintPills(QPainter& painter, QPointF topLeft, const Spotlight& spotlight) const {
    const auto paintWhere = [&](const QColor& ground, const QPen& outline, auto holds) {
        auto run = runs_.begin();
        while (run != runs_.end()) {
            if (!holds(*run)) {
                ++run;
                continue;
            }
            const qreal line = run->rect.top();
            QRectF area;
            while (run != runs_.end() && holds(*run) && run->rect.top() == line) {
                area |= run->rect;
                ++run;
            }
            painter.setPen(outline);
            painter.setBrush(ground);
            painter.drawRoundedRect(area.translated(topLeft).adjusted(-2.5, 1.5, 2.5, -1.5), 4, 4);
        }
    };
    const Palette& palette = colours();
    for (const Run& run : runs_) {
        if (run.role != Role::Lookahead)
            continue;
        painter.setPen(Qt::NoPen);
        painter.setBrush(palette.surplus);
        painter.drawRoundedRect(run.rect.translated(topLeft).adjusted(-1.8, 2.5, 1.8, -2.5), 3, 3);
    }
    paintWhere(palette.handle, Qt::NoPen, [](const Run& run) { return run.emphasised; });
    paintWhere(palette.accentSoft, QPen(palette.accent, 0.7),
               [&](const Run& run) { return isLit(run, spotlight); });
}

void TextLayout::paintRun(QPainter& painter, const Run& run, const QRectF& rect, qreal opacity) {
    constexpr qreal strikeLine = 11;
    const bool isBlank = QStringView(run.text).trimmed().isEmpty();
    if (isBlank && run.role != Role::Struck)
        return;
    const Palette& palette = colours();
    const bool slash = isSlash(run.text, run.role);
    QColor ink = slash ? palette.edge : palette.inkOf(run.role);
    ink.setAlphaF(static_cast<float>(opacity));
    painter.setPen(QPen(ink, 1));
    const QPointF origin(slash ? slashGap : 0, run.role == Role::Dot ? baseline + 1 : baseline);
    if (!isBlank)
        typefaceOf(run.role).draw(painter, rect.topLeft() + origin, run.text);
    if (run.role == Role::Struck)
        painter.drawLine(
            QLineF(rect.left() - 1, rect.top() + strikeLine, rect.right() + 1, rect.top() + strikeLine));
}

void TextLayout::paint(QPainter& painter, QPointF topLeft, const Spotlight& spotlight,
                       const Subject& hovered) const {
    painter.setRenderHint(QPainter::Antialiasing);
    paintPills(painter, topLeft, spotlight);
    // Qt blends letters several times faster with a translucent ink than with a translucent painter.
    const qreal opacity = painter.opacity();
    painter.setOpacity(1);
    const QRectF clip = painter.clipBoundingRect();
    for (const Run& run : runs_) {
        const QRectF rect = run.rect.translated(topLeft);
        if (painter.hasClipping() && !clip.intersects(rect.adjusted(-4, 0, 4, 0)))
            continue;
        paintRun(painter, run, rect, opacity);
        if (!isNothing(hovered) && run.link == hovered)
            painter.fillRect(QRectF(rect.left(), rect.top() + baseline + 3, rect.width(), 1), colours().accent);
    }
    painter.setOpacity(opacity);
}

void TextLayout::paintCentred(QPainter& painter, QPointF centre, const Spotlight& spotlight) const {
    paint(painter, centre - QPointF(width(), height()) / 2, spotlight);
}

Subject TextLayout::linkAt(QPointF point) const {
    for (const Run& run : runs_)
        if (!isNothing(run.link) && run.rect.adjusted(-2, 0, 2, 0).contains(point))
            return run.link;
    return {};
}

} // namespace parselens
