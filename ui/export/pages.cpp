#include "ui/export/pages.h"

#include "ui/theme/theme.h"

#include <QPagedPaintDevice>
#include <QPainter>

namespace parselens {
namespace {

// A4 less its margins, with text at about 9 points.
constexpr QSizeF portraitRoom(820, 1210);
constexpr qreal blockGap = 14;

Figure headingFigure(const StyledText& text, qreal width) {
    constexpr qreal larger = 1.3;
    const Figure plain = textFigure(text.withRole(Role::Strong), width / larger);
    return {plain.size * larger, [plain](QPainter& painter) {
                plain.paintInto(painter, {{}, plain.size * larger}, larger);
            }};
}

std::vector<Figure> cardRows(const StatesBlock& block, qreal width) {
    constexpr qreal gap = 10;
    const LrTable& table = block.table();
    const Families families(table);
    std::vector<std::vector<StateCard>> rows(1);
    qreal used = 0;
    for (const StateId state : block.states) {
        StateDescription description = describeState(table, state);
        families.mark(description);
        StateCard card(table.grammar(), description, table.automaton().transitions(state), {.maxWidth = width});
        if (used > 0 && used + card.size().width() > width) {
            rows.emplace_back();
            used = 0;
        }
        used += card.size().width() + gap;
        rows.back().push_back(std::move(card));
    }

    std::vector<Figure> figures;
    for (std::vector<StateCard>& row : rows) {
        QSizeF size(-gap, 0);
        for (const StateCard& card : row)
            size = {size.width() + card.size().width() + gap, std::max(size.height(), card.size().height())};
        figures.push_back(
            {size, [cards = std::move(row)](QPainter& painter) {
                 qreal left = 0;
                 for (const StateCard& card : cards)
                     card.paint(painter, {std::exchange(left, left + card.size().width() + gap), 0}, {});
             }});
    }
    return figures;
}

std::vector<Figure> figuresOf(const Block& block, QSizeF room, const Limits& limits) {
    return std::visit(
        Overloaded{
            [&](const Heading& heading) { return std::vector{headingFigure(heading.text, room.width())}; },
            [&](const Paragraph& paragraph) { return std::vector{textFigure(paragraph.text, room.width())}; },
            [&](const Lines& lines) {
                std::vector<Figure> figures;
                for (std::size_t first = 0; first < lines.lines.size(); first += 20) {
                    const auto part = std::span(lines.lines)
                                          .subspan(first)
                                          .first(std::min<std::size_t>(20, lines.lines.size() - first));
                    figures.push_back(textFigure(Lines{{part.begin(), part.end()}}.joined(), room.width()));
                }
                return figures;
            },
            [&](const SheetPtr& sheet) { return sheetFigures(sheet, room - QSizeF(0, 50)); },
            [&](const StatesBlock& states) { return cardRows(states, room.width()); },
            [&](const auto& /*drawing*/) { return std::vector{drawingOf(block, limits).figure}; },
        },
        block);
}

bool wantsLandscape(const Report& report) {
    constexpr std::size_t mostUpright = 16;
    return std::any_of(report.begin(), report.end(), [](const Block& block) {
        const auto* sheet = std::get_if<SheetPtr>(&block);
        return sheet && (*sheet)->columns().size() > mostUpright;
    });
}

} // namespace

QPageLayout Pages::paper() const {
    // No viewer opens a page of more than 200 inches.
    if (slides)
        return {QPageSize(size * std::min(0.75, 14'000 / std::max(size.width(), size.height())), QPageSize::Point,
                          {}, QPageSize::ExactMatch),
                QPageLayout::Portrait,
                {}};
    return {QPageSize(QPageSize::A4),
            size.width() > size.height() ? QPageLayout::Landscape : QPageLayout::Portrait,
            {15, 15, 15, 15},
            QPageLayout::Millimeter};
}

bool Pages::paintOn(QPagedPaintDevice& device, const Limits& limits) const {
    QPainter painter;
    if (!painter.begin(&device))
        return false;
    painter.setRenderHint(QPainter::Antialiasing);
    for (std::size_t page = 0; page < count; ++page) {
        limits.checkCancelled();
        if (page > 0)
            device.newPage();
        const QRectF area(0, 0, device.width(), device.height());
        painter.fillRect(area, colours().surface);
        Figure{size, [&](QPainter& scaled) { paint(scaled, page); }}.paintInto(painter, area, 1e6);
    }
    return painter.end();
}

Pages pagesOf(const Report& report, const Limits& limits) {
    const QSizeF room = wantsLandscape(report) ? portraitRoom.transposed() : portraitRoom;
    auto pages = std::make_shared<std::vector<std::vector<std::pair<QRectF, Figure>>>>(1);
    qreal top = 0;
    bool afterHeading = false;
    for (const Block& block : report) {
        if (const auto* heading = std::get_if<Heading>(&block);
            heading && heading->startsPage && std::exchange(top, 0) > 0)
            pages->emplace_back();
        for (Figure& figure : figuresOf(block, room, limits)) {
            const QSizeF most = room - QSizeF(0, afterHeading ? 50 : 0);
            const QSizeF size = figure.size.boundedTo(figure.size.scaled(most, Qt::KeepAspectRatio));
            if (top > 0 && top + size.height() > room.height()) {
                // A heading goes with what it heads.
                auto& full = pages->back();
                const auto carried = afterHeading && full.size() > 1 ? std::optional(full.back()) : std::nullopt;
                full.resize(full.size() - (carried ? 1 : 0));
                pages->emplace_back();
                top = carried ? carried->first.height() + blockGap : 0;
                if (carried)
                    pages->back().emplace_back(QRectF({}, carried->first.size()), carried->second);
            }
            pages->back().emplace_back(QRectF({0, top}, size), std::move(figure));
            top += size.height() + blockGap;
            afterHeading = std::holds_alternative<Heading>(block);
        }
    }
    return {room, pages->size(), [pages](QPainter& painter, std::size_t page) {
                for (const auto& [area, figure] : (*pages)[page])
                    figure.paintInto(painter, area, 1);
            }};
}

Pages pagesOf(const Figure& figure) {
    return {figure.size, 1, [figure](QPainter& painter, std::size_t /*page*/) { figure.paint(painter); }, true};
}

} // namespace parselens
