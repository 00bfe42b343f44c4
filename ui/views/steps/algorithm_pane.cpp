#include "ui/views/steps/algorithm_pane.h"

#include "core/base/message.h"
#include "ui/export/algorithm_listing.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"

#include <QPainter>
#include <QtMath>

namespace parselens {
namespace {

/// Of a list of lines, from `first` up to but not including `end`.
struct LineRange {
    std::size_t first;
    std::size_t end;
};

/// As many lines as fit, from as early as they can start and still reach `kept`. That one stays even if it is
/// too high.
LineRange linesThatFit(std::size_t count, std::size_t kept, const std::function<bool(LineRange)>& fits) {
    if (fits({0, count}))
        return {0, count};
    LineRange range{0, kept + 1};
    while (range.first < kept && !fits(range))
        ++range.first;
    while (range.end < count && fits({range.first, range.end + 1}))
        ++range.end;
    return range;
}

/// The first line stays, since it may name the state.
StyledText itemsAmong(const std::vector<StyledText>& lines, LineRange range) {
    const std::size_t first = std::max<std::size_t>(range.first, 1);
    const std::size_t leftOut = first - 1 + lines.size() - range.end;
    StyledText text = lines.front();
    if (leftOut > 0)
        text.append({message("(%1 not shown)", {groupedNumber(leftOut)}), Role::Muted});
    for (std::size_t line = first; line < range.end; ++line)
        text.append(lines[line], "\n");
    return text;
}

constexpr qreal itemsIndent = 24;

StyledText itemsThatFit(const StyledText& items, QSizeF room) {
    if (items.empty())
        return {};
    const std::vector<StyledText> lines = items.lines();
    const auto cited = std::ranges::find_if(
        lines, [](const StyledText& line) { return std::ranges::any_of(line.spans(), &Span::emphasised); });
    const auto fits = [&](LineRange range) {
        return TextLayout(itemsAmong(lines, range), room.width(), itemsIndent).height() <= room.height();
    };
    return itemsAmong(lines, linesThatFit(lines.size(), cited == lines.end() ? 0 : cited - lines.begin(), fits));
}

std::size_t mostItemLinesOf(const Construction& construction) {
    std::size_t most = 0;
    for (const BuildStep& step : construction.steps)
        if (!step.aside.empty())
            most = std::max(most, step.aside.lines().size());
    return most;
}

} // namespace

class AlgorithmPane::Listing final : public QWidget {
public:
    Listing() {
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    void setLines(std::span<const std::string> lines, std::size_t lit) {
        lines_ = {lines.begin(), lines.end()};
        lit_ = lit;
        setAccessibleName(QString::fromStdString(lines[lit]));
        updateGeometry();
        update();
    }

    void setLinesThatFit(std::span<const std::string> lines, std::size_t lit, QSize room) {
        const auto among = [&](LineRange range) { return lines.subspan(range.first, range.end - range.first); };
        const LineRange range = linesThatFit(lines.size(), lit, [&](LineRange tried) {
            return heightOf({among(tried).begin(), among(tried).end()}, room.width()) <= room.height();
        });
        setLines(among(range), lit - range.first);
    }

    int heightForWidth(int width) const override { return heightOf(lines_, width); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.scale(zoom(), zoom());
        algorithmListing(lines_, lit_, width() / zoom()).paint(painter);
    }

private:
    static constexpr qreal fontSize = 13;

    qreal zoom() const { return zoomOf(*this) * fontSize / baseFontSize; }

    int heightOf(const std::vector<std::string>& lines, int width) const {
        return qCeil(algorithmListing(lines, 0, width / zoom()).size.height() * zoom());
    }

    std::vector<std::string> lines_;
    std::size_t lit_ = 0;
};

AlgorithmPane::AlgorithmPane() : listing_(new Listing), items_(new StyledLabel) {
    items_->setContentsMargins(4, 6, 0, 0);
    items_->setHangingIndent(itemsIndent);
    makeColumn(this)->addWidget(makeScroller({listing_, items_}));
}

void AlgorithmPane::setConstruction(ConstructionPtr construction) {
    construction_ = std::move(construction);
    step_ = 0;
    mostItemLines_.reset();
}

void AlgorithmPane::showStep(std::size_t index) {
    step_ = index;
    refresh();
}

void AlgorithmPane::resizeEvent(QResizeEvent* /*event*/) {
    if (construction_)
        refresh();
}

void AlgorithmPane::refresh() {
    const BuildStep& step = construction_->steps[step_];
    const StyledText items = step.aside.linkedTo({});
    items_->setVisible(!items.empty());
    if (!isPresented(*this)) {
        listing_->setLines(construction_->algorithm, step.line);
        items_->setText(items);
        return;
    }
    // The scroller's and the label's own.
    constexpr QSize margins(10, 18);
    constexpr qreal labelMargins = 10;
    const QSize room = size() - margins;
    // The items that a step speaks of matter more than the rest of the algorithm. Room is kept for the most that
    // any step has, so that the listing holds still.
    if (!mostItemLines_)
        mostItemLines_ = mostItemLinesOf(*construction_);
    const int forItems = qCeil(static_cast<qreal>(*mostItemLines_) * TextLayout::lineHeight * zoomOf(*this));
    listing_->setLinesThatFit(construction_->algorithm, step.line, room - QSize(0, forItems));
    const QSizeF rest(room.width(), room.height() - listing_->heightForWidth(room.width()));
    items_->setText(itemsThatFit(items, rest / zoomOf(*this) - QSizeF(labelMargins, 0)));
}

} // namespace parselens
