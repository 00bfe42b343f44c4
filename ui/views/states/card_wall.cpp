#include "ui/views/states/card_wall.h"

#include "ui/kit/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QScrollBar>
#include <QtMath>

namespace parselens {
namespace {

constexpr std::size_t cardsPerBlock = 60;
constexpr qreal wallGap = 10;
constexpr qreal wallMargin = 5;

/// One step from `index`, but not beyond either end.
std::size_t clampedNeighbour(std::size_t index, int direction, std::size_t count) {
    if (direction > 0)
        return std::min(index + 1, count - 1);
    return index == 0 ? 0 : std::min(index - 1, count - 1);
}

} // namespace

CardWall::CardWall() {
    setAccessibleName(tr("Item sets"));
    setFrameShape(NoFrame);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    viewport()->setMouseTracking(true);
}

void CardWall::setTable(AnalysisPtr analysis, Method method) {
    analysis_ = std::move(analysis);
    table_ = analysis_->lrTable(method);
    families_ = CoreFamilies(*table_);
    expanded_.clear();
    spotlight_ = {};
    widestCard_.reset();
    arrange();
}

void CardWall::setKernelsOnly(bool kernelsOnly) {
    kernelsOnly_ = kernelsOnly;
    expanded_.clear();
    widestCard_.reset();
    arrange();
}

StateCard CardWall::cardFor(StateId state, StateCard::Shape shape) const {
    constexpr std::size_t mostWhenExpanded = 2000;
    StateDetail detail{
        .mostClosureItems = kernelsOnly_ ? 0U : 12U, .mostKernelItems = 24, .mostLookaheadLetters = 26};
    shape.mostChips = 14;
    if (expanded_.contains(state)) {
        detail = {.mostClosureItems = mostWhenExpanded,
                  .mostKernelItems = mostWhenExpanded,
                  .mostLookaheadLetters = mostWhenExpanded};
        shape.mostChips = mostWhenExpanded;
    }
    StateDescription description = describeState(*table_, state, detail);
    families_.mark(description);
    return {table_->grammar(), description, table_->automaton().transitions(state), shape};
}

CardWall::Block CardWall::layOut(std::size_t index) const {
    Block block;
    const std::size_t first = index * cardsPerBlock;
    for (std::size_t position = first; position < std::min(first + cardsPerBlock, table_->automaton().size());
         ++position) {
        const StateCard card = cardFor(table_->labels().stateAt(position), {.maxWidth = cardWidth_, .fills = true});
        block.cards.push_back({card, {{}, card.size()}});
    }
    if (table_->automaton().size() <= cardsPerBlock && arrangeInColumns(block))
        return block;
    arrangeInRows(block);
    return block;
}

qreal CardWall::leftOf(std::size_t column) const {
    return wallMargin + static_cast<qreal>(column) * (cardWidth_ + wallGap);
}

void CardWall::arrangeInRows(Block& block) const {
    block.height = 0;
    qreal top = 0;
    for (std::size_t i = 0; i < block.cards.size(); ++i) {
        const std::size_t column = i % columns_;
        if (column == 0)
            top = block.height;
        block.cards[i].rect.moveTo(leftOf(column), top + wallMargin);
        block.height = std::max(block.height, top + block.cards[i].rect.height() + wallGap);
    }
}

/// With the columns as short as they can be. Returns false if that is still taller than the view.
bool CardWall::arrangeInColumns(Block& block) const {
    constexpr int leastHeight = 40;
    constexpr int heightStep = 8;
    for (int height = leastHeight; height * zoom_ <= viewport()->height(); height += heightStep) {
        std::size_t column = 0;
        qreal top = 0;
        block.height = 0;
        for (Placed& placed : block.cards) {
            if (top > 0 && top + placed.rect.height() + wallGap > height) {
                top = 0;
                ++column;
            }
            placed.rect.moveTo(leftOf(column), top + wallMargin);
            top += placed.rect.height() + wallGap;
            block.height = std::max(block.height, top);
        }
        if (column < columns_ && block.height <= height)
            return true;
    }
    return false;
}

const CardWall::Block& CardWall::block(std::size_t index) {
    constexpr std::size_t mostKept = 40;
    if (const auto known = blocks_.find(index); known != blocks_.end())
        return known->second;
    if (blocks_.size() > mostKept)
        blocks_.clear();
    const Block& made = blocks_.emplace(index, layOut(index)).first->second;
    const qreal growth = made.height - (tops_[index + 1] - tops_[index]);
    // A block that starts above the view must not push what is in sight.
    const bool above = tops_[index] < scrolled() - 1 && index + 2 < tops_.size() && blocks_.contains(index + 1);
    const qreal position = scrolled() + (above ? growth : 0);
    for (std::size_t later = index + 1; later < tops_.size(); ++later)
        tops_[later] += growth;
    updateRange();
    verticalScrollBar()->setValue(qRound(position * zoom_));
    return made;
}

void CardWall::chooseColumns(qreal zoom, qreal cardWidth) {
    constexpr qreal leastCardWidth = 80;
    const qreal room = viewport()->width() / zoom - 2 * wallMargin + wallGap;
    zoom_ = zoom;
    columns_ = std::clamp<std::size_t>(static_cast<std::size_t>(std::max(0.0, room / (cardWidth + wallGap))), 1,
                                       table_->automaton().size());
    cardWidth_ = std::max(leastCardWidth, room / static_cast<qreal>(columns_) - wallGap);
}

/// Judged by the first states.
qreal CardWall::measureWidestCard() const {
    constexpr std::size_t mostSampled = 24;
    constexpr qreal leastWidth = 140;
    qreal widest = leastWidth;
    for (const StateId state : IdRange<StateId>(0, std::min(table_->automaton().size(), mostSampled)))
        widest = std::max(widest, cardFor(state, {.maxWidth = 420}).size().width() + 6);
    return widest;
}

/// A small automaton grows until it would no longer be in sight all at once.
void CardWall::chooseZoom() {
    constexpr int mostTenths = 19;
    constexpr int leastTenths = 10;
    if (!widestCard_)
        widestCard_ = measureWidestCard();
    const qreal widest = *widestCard_;
    const auto zoomTo = [&](int tenths) { chooseColumns(zoomOf(*this) * tenths / 10, widest); };
    if (table_->automaton().size() <= cardsPerBlock) {
        for (int tenths = mostTenths; tenths > leastTenths; --tenths) {
            zoomTo(tenths);
            if (cardWidth_ >= widest && layOut(0).height * zoom_ <= viewport()->height())
                return;
        }
    }
    zoomTo(leastTenths);
}

void CardWall::arrange() {
    if (!table_)
        return;
    chooseZoom();
    const std::size_t inSight = blockAt(scrolled());
    const bool atTop = verticalScrollBar()->value() == 0;
    blocks_.clear();
    blocks_[0] = layOut(0);
    const qreal guess = blocks_[0].height;
    const std::size_t blockCount = (table_->automaton().size() + cardsPerBlock - 1) / cardsPerBlock;
    tops_.resize(blockCount + 1);
    for (std::size_t index = 0; index < tops_.size(); ++index)
        tops_[index] = guess * static_cast<qreal>(index);
    updateRange();
    if (!atTop && inSight > 0)
        verticalScrollBar()->setValue(qRound(tops_[std::min(inSight, tops_.size() - 2)] * zoom_));
    viewport()->update();
}

void CardWall::updateRange() {
    // A scroll bar counts in int.
    constexpr qreal longestRange = 2e9;
    verticalScrollBar()->setRange(
        0, static_cast<int>(std::clamp(tops_.back() * zoom_ - viewport()->height(), 0.0, longestRange)));
    verticalScrollBar()->setPageStep(viewport()->height());
    verticalScrollBar()->setSingleStep(36);
    verticalScrollBar()->setEnabled(verticalScrollBar()->maximum() > 0);
}

qreal CardWall::scrolled() const {
    return verticalScrollBar()->value() / zoom_;
}

std::size_t CardWall::blockAt(qreal y) const {
    const auto after =
        static_cast<std::size_t>(std::upper_bound(tops_.begin(), tops_.end() - 1, y) - tops_.begin());
    return after == 0 ? 0 : after - 1;
}

QRectF CardWall::rectOf(StateId state) {
    const std::size_t position = table_->labels().positionOf(state);
    const std::size_t index = position / cardsPerBlock;
    const QRectF rect = block(index).cards[position % cardsPerBlock].rect;
    return QTransform::fromScale(zoom_, zoom_).mapRect(rect.translated(0, tops_[index] - scrolled()));
}

QRect CardWall::headingOf(StateId state) {
    const QRectF card = rectOf(state);
    const QRectF number = StateCard::numberIn({card.topLeft() / zoom_, card.size() / zoom_});
    return QTransform::fromScale(zoom_, zoom_).mapRect(number).toRect();
}

std::optional<StateId> CardWall::stateAt(QPoint point) {
    const StateCard* card = cardAt(point).first;
    return card ? std::optional(card->state()) : std::nullopt;
}

void CardWall::reveal(StateId state) {
    const QRectF rect = rectOf(state);
    const bool fillsView = rect.top() <= 0 && rect.bottom() >= viewport()->height();
    if (!fillsView && (rect.top() < 0 || rect.bottom() > viewport()->height()))
        verticalScrollBar()->setValue(
            verticalScrollBar()->value() +
            qRound(rect.top() - std::max(wallGap, (viewport()->height() - rect.height()) / 3)));
}

void CardWall::setSpotlight(const Spotlight& spotlight) {
    spotlight_ = spotlight;
    if (spotlight.marks.state)
        reveal(*spotlight.marks.state);
    viewport()->update();
}

void CardWall::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colours().canvas);
    if (!table_)
        return;
    const qreal height = viewport()->height() / zoom_;
    // Laying out a block may move the scroll bar and the later blocks.
    block(blockAt(scrolled()));
    painter.scale(zoom_, zoom_);
    for (std::size_t index = blockAt(scrolled()); index + 1 < tops_.size(); ++index) {
        if (tops_[index] >= scrolled() + height)
            break;
        for (const Placed& placed : block(index).cards) {
            const QRectF rect = placed.rect.translated(0, tops_[index] - scrolled());
            if (rect.bottom() > -wallGap && rect.top() < height + wallGap)
                placed.card.paint(painter, rect.topLeft(), spotlight_);
        }
    }
}

void CardWall::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
    setSpotlight(spotlight_);
}

void CardWall::changeEvent(QEvent* event) {
    QAbstractScrollArea::changeEvent(event);
    if (event->type() == QEvent::FontChange)
        arrange();
}

std::pair<const StateCard*, QPointF> CardWall::cardAt(QPointF point) {
    point = point / zoom_ + QPointF(0, scrolled());
    const std::size_t index = blockAt(point.y());
    point.ry() -= tops_[index];
    if (table_)
        for (const Placed& placed : block(index).cards)
            if (placed.rect.contains(point))
                return {&placed.card, point - placed.rect.topLeft()};
    return {};
}

void CardWall::mousePressEvent(QMouseEvent* event) {
    const auto [card, point] = cardAt(event->position());
    if (card && card->isOnMore(point)) {
        const StateId state = card->state();
        expanded_.insert(state);
        blocks_.erase(table_->labels().positionOf(state) / cardsPerBlock);
        viewport()->update();
    } else if (event->button() == Qt::LeftButton) {
        Q_EMIT picked(card ? card->subjectAt(point) : Subject());
    }
}

void CardWall::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(cardAt(event->position()).first ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void CardWall::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const auto state = spotlight_.marks.state;
    if (table_ && (key == Qt::Key_Left || key == Qt::Key_Right))
        pickNextState(key == Qt::Key_Left ? -1 : 1);
    else if (state && (key == Qt::Key_Up || key == Qt::Key_Down))
        pickNextItem(*state, key == Qt::Key_Up ? -1 : 1);
    else
        QAbstractScrollArea::keyPressEvent(event);
}

void CardWall::pickNextState(int direction) {
    std::size_t next = 0;
    if (const auto state = spotlight_.marks.state)
        next = clampedNeighbour(table_->labels().positionOf(*state), direction, table_->automaton().size());
    Q_EMIT picked(table_->labels().stateAt(next));
}

void CardWall::pickNextItem(StateId state, int direction) {
    const std::vector<StateItem> items = table_->automaton().items(state);
    const auto selected = std::find_if(items.begin(), items.end(), [&](const StateItem& each) {
        return spotlight_.subject == Subject(ItemRef{state, each.item});
    });
    std::size_t next = 0;
    if (selected != items.end())
        next = clampedNeighbour(static_cast<std::size_t>(selected - items.begin()), direction, items.size());
    Q_EMIT picked(ItemRef{state, items[next].item});
}

Spoken::Part CardWall::spokenPart(int index) const {
    const StateId state = table_->labels().stateAt(static_cast<std::size_t>(index));
    const StyledText items = spokenForm(table_->grammar(), describeState(*table_, state));
    return {QString::fromStdString(StyledText(items).append(transitionsOf(*table_, state), "; ").plain())};
}

} // namespace parselens
