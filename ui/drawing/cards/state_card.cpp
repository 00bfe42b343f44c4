#include "ui/drawing/cards/state_card.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"

#include <QPainter>
#include <QPainterPath>

namespace parselens {
namespace {

constexpr qreal cardPadding = 10;
constexpr qreal cardRadius = 8;
constexpr qreal headingHeight = 26;
constexpr qreal markWidth = 16;
constexpr qreal badgeScale = 0.86;
constexpr qreal chipScale = 0.93;
constexpr qreal chipGap = 4;

void paintScaled(QPainter& painter, const TextLayout& text, QPointF centre, qreal scale,
                 const Spotlight& spotlight = {}) {
    painter.save();
    painter.translate(centre);
    painter.scale(scale, scale);
    text.paintCentred(painter, {}, spotlight);
    painter.restore();
}

/// Shapes are cut and not clipped, since Qt 6.4 leaves clips out of an SVG file.
QPainterPath partWithin(const QPainterPath& outline, const QPolygonF& shape) {
    QPainterPath path;
    path.addPolygon(shape);
    path.closeSubpath();
    return outline.intersected(path);
}

void paintStripes(QPainter& painter, const QRectF& area, const QPainterPath& outline, const QColor& colour) {
    constexpr int pitch = 14;
    constexpr qreal stripeWidth = 8;
    const qreal height = area.height();
    painter.setPen(Qt::NoPen);
    painter.setBrush(colour);
    for (int x = 0; x < area.width() + height; x += pitch) {
        const QPolygonF stripe({QPointF(x, 0), QPointF(x + stripeWidth, 0),
                                QPointF(x + stripeWidth - height, height), QPointF(x - height, height)});
        // Cutting is slow, and only the stripes at the ends need it.
        const bool isClearOfCorners = x - height >= cardRadius && x + stripeWidth <= area.width() - cardRadius;
        if (isClearOfCorners)
            painter.drawPolygon(stripe);
        else
            painter.drawPath(partWithin(outline, stripe));
    }
}

std::optional<std::string> otherNameOf(StateId state, const StateCard::Shape& shape) {
    if (!shape.names || !shape.names->contains(state))
        return std::nullopt;
    return shape.names->at(state);
}

StyledText cardTitleOf(const Grammar& grammar, const StateDescription& description, const StateCard::Shape& shape) {
    if (description.nameless)
        return {};
    if (const auto name = otherNameOf(description.state, shape))
        return {"I" + *name, Role::StateName};
    return PrettyPrinter(grammar, description.labels).stateName(description.state);
}

} // namespace

StateCard::StateCard(const Grammar& grammar, const StateDescription& description,
                     const std::vector<Transition>& chips, const Shape& shape)
    : state_(description.state),
      number_(QString::fromStdString(PrettyPrinter(grammar, description.labels).stateLabel(state_))),
      accepts_(description.accepts), mark_(description.mark), family_(description.family),
      titleWords_(cardTitleOf(grammar, description, shape)), title_(titleWords_), badges_(badgesOf(description)),
      heading_(StyledText(titleWords_).append(badgesOf(description), "  ")) {
    // Otherwise a narrow card would stack its many chips one to a row.
    constexpr std::size_t fewChips = 3;
    constexpr qreal widthForManyChips = 150;
    const qreal badgesWidth = badges_.width() > 0 ? badges_.width() * badgeScale + 12 : 0;
    size_ = {title_.width() + badgesWidth + 2 * cardPadding, description.nameless ? 4 : headingHeight};
    layOutItems(description, shape.maxWidth);
    if (shape.fills)
        size_.setWidth(shape.maxWidth);
    else if (chips.size() > fewChips)
        size_.setWidth(std::max(size_.width(), widthForManyChips));
    size_.setWidth(std::max(size_.width(), shape.leastSize.width()));
    makeChips(PrettyPrinter(grammar, description.labels), chips, shape);
    layOutChips();
    size_.setHeight(std::max(size_.height(), shape.leastSize.height()));
    for (Line& line : lines_)
        line.rect.setWidth(size_.width());
    closure_.setWidth(size_.width());
    if (closure_.height() > 0 && chips_.empty())
        closure_.setBottom(size_.height());
}

void StateCard::addLine(const StyledText& text, std::optional<ItemRef> item, CellMark mark, Section section,
                        qreal maxWidth) {
    constexpr qreal hangingIndent = 18;
    const qreal margins = 2 * cardPadding + (mark == CellMark::None ? 0 : markWidth);
    TextLayout layout(text, maxWidth - margins, hangingIndent);
    if (section == Section::Closure && closure_.height() == 0) {
        closure_.setTop(size_.height() + 2);
        size_.rheight() += 4;
    }
    const QRectF rect(0, size_.height(), 0, layout.height());
    size_ = {std::max(size_.width(), layout.width() + margins), rect.bottom()};
    if (section == Section::Closure)
        closure_.setBottom(rect.bottom() + 4);
    lines_.push_back({text, section, std::move(layout), rect, item, mark});
}

void StateCard::layOutItems(const StateDescription& description, qreal maxWidth) {
    for (const ItemLine& item : description.items)
        addLine(item.text, item.ref, item.mark, item.kernel ? Section::Kernel : Section::Closure, maxWidth);
    if (description.hiddenItems > 0 && !description.items.empty()) {
        const StyledText more(counted(description.hiddenItems, "+ 1 more item", "+ %1 more items"), Role::Muted);
        addLine(more, std::nullopt, CellMark::None, Section::Closure, maxWidth);
    }
    size_.rheight() += lines_.empty() ? 2 : 4;
}

void StateCard::makeChips(const PrettyPrinter& print, const std::vector<Transition>& chips, const Shape& shape) {
    constexpr qreal widestChip = 300;
    const std::size_t shown = chips.size() > shape.mostChips ? shape.mostChips - 1 : chips.size();
    const auto add = [&](const StyledText& words, std::optional<Transition> transition) {
        chips_.push_back({words, TextLayout(words, widestChip), {}, transition});
    };
    for (const Transition& transition : std::span(chips).first(shown)) {
        const auto name = otherNameOf(transition.target, shape);
        const StyledText target = name ? StyledText(*name, Role::State) : print.state(transition.target);
        add(print.symbol(transition.symbol).append({"▸", Role::Muted}).append(target), transition);
    }
    if (shown < chips.size())
        add({message("+ %1 more", {groupedNumber(chips.size() - shown)}), Role::Muted}, std::nullopt);
}

void StateCard::layOutChips() {
    constexpr qreal inset = 7;
    for (Chip& chip : chips_) {
        chip.rect.setSize({chip.text.width() * chipScale + 14, chip.text.height()});
        size_.setWidth(std::max(size_.width(), chip.rect.width() + 2 * inset));
    }
    QPointF pen(inset, size_.height() + (closure_.height() > 0 ? 6 : 1));
    for (Chip& chip : chips_) {
        if (pen.x() + chip.rect.width() > size_.width() - inset + 0.5)
            pen = {inset, size_.height() - inset + chipGap};
        chip.rect.moveTopLeft(pen);
        pen.rx() += chip.rect.width() + chipGap;
        size_.setHeight(std::max(size_.height(), chip.rect.bottom() + inset));
    }
}

std::vector<std::pair<StyledText, std::optional<Transition>>> StateCard::chipContents() const {
    std::vector<std::pair<StyledText, std::optional<Transition>>> contents;
    contents.reserve(chips_.size());
    for (const Chip& chip : chips_)
        contents.emplace_back(chip.words, chip.transition);
    return contents;
}

QPen StateCard::framePen(bool lit) const {
    const Palette& palette = colours();
    if (lit)
        return QPen(palette.accent, 2);
    if (mark_ != CellMark::None)
        return QPen(palette.inkOf(mark_), 1.4);
    if (accepts_)
        return QPen(palette.accept, 1.4);
    return QPen(palette.faint, 1);
}

void StateCard::paintFrame(QPainter& painter, bool lit) const {
    const Palette& palette = colours();
    const QRectF frame(QPointF(), size_);
    painter.setBrush(Qt::NoBrush);
    if (lit) {
        QColor glow = palette.accent;
        glow.setAlphaF(0.22F);
        painter.setPen(QPen(glow, 4));
        painter.drawRoundedRect(frame.adjusted(-2.5, -2.5, 2.5, 2.5), cardRadius + 2, cardRadius + 2);
    }
    painter.setPen(framePen(lit));
    painter.drawRoundedRect(frame, cardRadius, cardRadius);
    if (accepts_) {
        // The double ring of a final state.
        painter.setPen(QPen(palette.accept, 1));
        painter.drawRoundedRect(frame.adjusted(3, 3, -3, -3), cardRadius - 2.5, cardRadius - 2.5);
    }
}

void StateCard::paintHeading(QPainter& painter, const Spotlight& spotlight) const {
    title_.paint(painter, {cardPadding, 4}, spotlight);
    paintScaled(painter, badges_,
                {size_.width() - cardPadding - badges_.width() * badgeScale / 2, 4 + TextLayout::lineHeight / 2},
                badgeScale);
}

void StateCard::paintFamily(QPainter& painter, const QPainterPath& outline) const {
    const Palette& palette = colours();
    const QColor ground = palette.groundOfFamily(*family_);
    const QRectF heading(0, 0, size_.width(), lines_.empty() ? size_.height() : headingHeight - 1);
    const bool striped = *family_ / palette.families.size() % 2 == 1;
    if (striped)
        paintStripes(painter, heading, outline, ground);
    else
        painter.fillPath(partWithin(outline, heading), ground);
}

void StateCard::paintGround(QPainter& painter) const {
    const Palette& palette = colours();
    QPainterPath outline;
    outline.addRoundedRect(QRectF(QPointF(), size_), cardRadius, cardRadius);
    painter.fillPath(outline, palette.surface);
    if (family_)
        paintFamily(painter, outline);
    if (closure_.height() <= 0)
        return;
    if (chips_.empty())
        painter.fillPath(partWithin(outline, closure_), palette.closure);
    else
        painter.fillRect(closure_, palette.closure);
}

void StateCard::paintLine(QPainter& painter, const Line& line, const Spotlight& spotlight) const {
    const Palette& palette = colours();
    const bool ofSelectedRule = line.item && spotlight.marks.rule == line.item->item.rule;
    const auto* lookahead = std::get_if<LookaheadRef>(&spotlight.subject);
    const bool selected =
        line.item && (spotlight.subject == Subject(*line.item) || (lookahead && lookahead->of == *line.item));
    if (selected || line.mark != CellMark::None || (ofSelectedRule && !spotlight.marks.state)) {
        painter.setPen(selected ? QPen(palette.accent, 1) : QPen(Qt::NoPen));
        painter.setBrush(line.mark == CellMark::None ? palette.accentSoft : palette.groundOf(line.mark));
        painter.drawRoundedRect(line.rect.adjusted(5, 0.5, -5, -0.5), 4, 4);
    }
    paintMark(painter, line.mark, {size_.width() - markWidth + 2, line.rect.top() + TextLayout::lineHeight / 2},
              3.8);
    line.text.paint(painter, {cardPadding, line.rect.top()}, spotlight);
}

void StateCard::paintChip(QPainter& painter, const Chip& chip, const Spotlight& spotlight) {
    const Palette& palette = colours();
    const bool lit = chip.transition && spotlight.subject == Subject(chip.transition->target);
    painter.setPen(lit ? palette.accent : palette.border);
    painter.setBrush(lit ? palette.accentSoft : palette.surface);
    painter.drawRoundedRect(chip.rect, 10, 10);
    paintScaled(painter, chip.text, chip.rect.center(), chipScale, {.symbolName = spotlight.symbolName});
}

void StateCard::paint(QPainter& painter, QPointF topLeft, const Spotlight& spotlight, Moment moment) const {
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.translate(topLeft);
    paintGround(painter);
    for (const Line& line : lines_)
        paintLine(painter, line, spotlight);
    for (const Chip& chip : std::span(chips_).first(std::min(moment.chips, chips_.size())))
        paintChip(painter, chip, spotlight);
    paintHeading(painter, spotlight);
    paintFrame(painter, moment.current || spotlight.marks.state == state_);
    painter.restore();
}

QColor StateCard::groundOfNumber(bool lit) const {
    const Palette& palette = colours();
    if (lit)
        return palette.accent;
    if (mark_ != CellMark::None)
        return palette.groundOf(mark_);
    if (family_)
        return palette.groundOfFamily(*family_);
    return accepts_ ? palette.settled : palette.closure;
}

void StateCard::paintNumberOnly(QPainter& painter, QPointF topLeft, bool lit) const {
    constexpr qreal tallestNumber = 70;
    constexpr qreal leastLegiblePixels = 5;
    const Palette& palette = colours();
    QColor outline = palette.faint;
    QColor ink = palette.accent;
    if (lit) {
        outline = palette.accent;
        ink = palette.onAccent;
    } else if (mark_ != CellMark::None) {
        outline = palette.inkOf(mark_);
        ink = outline;
    }
    const QRectF frame(topLeft, size_);
    painter.setPen(QPen(outline, 0));
    painter.setBrush(groundOfNumber(lit));
    painter.drawRoundedRect(frame, cardRadius, cardRadius);
    const qreal height =
        std::min({size_.height() * 0.75, size_.width() * 1.3 / static_cast<qreal>(number_.size()), tallestNumber});
    if (height * painter.transform().m11() < leastLegiblePixels)
        return;
    painter.setFont(interfaceFont(qRound(height), QFont::DemiBold));
    painter.setPen(ink);
    painter.drawText(frame, Qt::AlignCenter, number_);
}

QRectF StateCard::numberIn(const QRectF& card) {
    constexpr qreal numberWidth = 48;
    return {card.topLeft() + QPointF(2, 2), QSizeF(numberWidth, headingHeight - 2)};
}

Subject StateCard::subjectAt(QPointF point) const {
    for (const Chip& chip : chips_)
        if (chip.transition && chip.rect.contains(point))
            return chip.transition->target;
    for (const Line& line : lines_) {
        const QPointF inside = point - QPointF(cardPadding, line.rect.top());
        if (!line.item || !line.rect.contains(point) || inside.x() > line.text.width() + 4)
            continue;
        const Subject link = line.text.linkAt(inside);
        return std::holds_alternative<LookaheadRef>(link) ? link : Subject(*line.item);
    }
    return state_;
}

bool StateCard::isOnMore(QPointF point) const {
    if (!lines_.empty() && !lines_.back().item && lines_.back().rect.contains(point))
        return true;
    return !chips_.empty() && !chips_.back().transition && chips_.back().rect.contains(point);
}

} // namespace parselens
