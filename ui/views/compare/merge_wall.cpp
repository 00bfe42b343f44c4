#include "ui/views/compare/merge_wall.h"

#include "core/base/message.h"
#include "core/teach/compare/merge_equation.h"
#include "core/text/pretty_printer.h"
#include "ui/kit/theme/theme.h"

#include <QMouseEvent>
#include <QPainter>
#include <QtMath>

namespace parselens {
namespace {

constexpr qreal signRoom = 26;
constexpr qreal sumMargin = 6;

} // namespace

MergeWall::MergeWall() {
    QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    policy.setHeightForWidth(true);
    setSizePolicy(policy);
    setAccessibleName(tr("Merged states"));
    setCursor(Qt::PointingHandCursor);
}

const char* MergeWall::Sum::signBefore(const StateCard& card) const {
    if (&card == &cards.front())
        return "";
    if (&card != &cards.back())
        return "+";
    return abridged ? "…=" : "=";
}

MergeWall::Sum MergeWall::sumOf(const Analysis& analysis, const Merge& merge, std::size_t family) {
    const StateDetail detail{.mostClosureItems = 0, .mostKernelItems = 6, .mostLookaheadLetters = 24};
    const std::vector<StateId> members = shownMembersOf(analysis, merge);
    Sum sum{.caption = equationOf(analysis, merge), .abridged = merge.members.size() > members.size()};
    // Under its LALR(1) number, the result would seem to be one of its own members.
    const std::map<StateId, std::string> mergedName{
        {merge.core, analysis.lrTable(beforeMerging)->labels().mergedName(merge.members, merge.core)}};
    const std::string mergedNumber = PrettyPrinter(analysis, afterMerging).stateLabel(merge.core);
    const auto add = [&](Method method, StateId state) {
        const bool isResult = method == afterMerging;
        StateDescription description = describeState(*analysis.lrTable(method), state, detail);
        description.hiddenItems = 0;
        description.family = family;
        description.label = isResult ? message("%1 state %2", {titleOf(method), mergedNumber}) : titleOf(method);
        sum.cards.emplace_back(analysis.grammar(), description, std::vector<Transition>(),
                               StateCard::Shape{.maxWidth = 380, .names = isResult ? &mergedName : nullptr});
    };
    for (const StateId state : members)
        add(beforeMerging, state);
    add(afterMerging, merge.core);
    return sum;
}

void MergeWall::setMerges(const Analysis& analysis, const std::vector<Merge>& merges) {
    constexpr std::size_t mostSums = 40;
    sums_.clear();
    for (const std::size_t index : conflictsFirst(merges, mostSums))
        sums_.push_back(sumOf(analysis, merges[index], index));
    if (merges.size() > mostSums) {
        const std::string note =
            counted(merges.size() - mostSums, "1 more merge is not shown.", "%1 more merges are not shown.");
        sums_.push_back({.caption = {note, Role::Muted}});
    }
    alone_.reset();
    setSpotlights({}, {});
    updateGeometry();
}

void MergeWall::setSpotlights(const Spotlight& before, const Spotlight& after) {
    spotlightBefore_ = before;
    spotlightAfter_ = after;
    update();
}

void MergeWall::showAlone(std::optional<std::size_t> index) {
    alone_ = index;
    updateGeometry();
    update();
}

std::span<const MergeWall::Sum> MergeWall::shownSums() const {
    return alone_ ? std::span(sums_).subspan(*alone_, 1) : std::span(sums_);
}

qreal MergeWall::zoomFor(int width) const {
    constexpr qreal leastZoom = 0.9;
    constexpr qreal mostZoom = 1.3;
    qreal widest = 1;
    for (const Sum& sum : sums_) {
        qreal row = 2 * sumMargin - signRoom;
        for (const StateCard& card : sum.cards)
            row += card.size().width() + signRoom;
        widest = std::max(widest, row + 1);
    }
    return std::clamp(steppedZoom(width / widest, *this), leastZoom * zoomOf(*this), mostZoom * zoomOf(*this));
}

template <class OnCaption, class OnCard>
qreal MergeWall::flow(qreal width, OnCaption onCaption, OnCard onCard) const {
    const qreal room = width - sumMargin;
    qreal bottom = 0;
    for (const Sum& sum : shownSums()) {
        const TextLayout caption(sum.caption, std::max(60.0, room - sumMargin));
        onCaption(caption, QPointF(sumMargin, bottom));
        bottom += caption.height() + (alone_ ? 10 : 5);
        QPointF pen(sumMargin + (alone_ ? signRoom : 0), bottom);
        for (const StateCard& card : sum.cards) {
            const bool first = &card == &sum.cards.front();
            const bool merged = &card == &sum.cards.back();
            if (!first && (pen.x() + card.size().width() > room || (merged && alone_)))
                pen = {sumMargin + signRoom, bottom + 8};
            onCard(card, pen, sum.signBefore(card), merged ? afterMerging : beforeMerging);
            bottom = std::max(bottom, pen.y() + card.size().height());
            pen.rx() += card.size().width() + signRoom;
        }
        bottom += 14;
    }
    return bottom;
}

qreal MergeWall::heightAt(int width, qreal zoom) const {
    const auto ignore = [](const auto&... /*parts*/) {};
    return flow(width / zoom, ignore, ignore) * zoom;
}

qreal MergeWall::zoom() const {
    if (!alone_)
        return zoomFor(width());
    constexpr qreal leastZoom = 0.5;
    constexpr qreal mostZoom = 1.5;
    constexpr qreal shrinking = 0.96;
    qreal widestCard = 0;
    for (const StateCard& card : sums_[*alone_].cards)
        widestCard = std::max(widestCard, card.size().width());
    qreal fitting = std::min(mostZoom * zoomOf(*this), width() / (widestCard + signRoom + 2 * sumMargin));
    while (fitting > leastZoom && heightAt(width(), fitting) > height())
        fitting *= shrinking;
    return std::max(fitting, leastZoom);
}

int MergeWall::heightForWidth(int width) const {
    return alone_ ? 0 : qCeil(heightAt(width, zoomFor(width)));
}

void MergeWall::paintEvent(QPaintEvent* event) {
    QPainter painter(this);
    const qreal scale = zoom();
    painter.scale(scale, scale);
    const auto isExposed = [&](QPointF at, qreal height) {
        return (at.y() - sumMargin) * scale <= event->rect().bottom() &&
               (at.y() + height + sumMargin) * scale >= event->rect().top();
    };
    flow(
        width() / scale,
        [&](const TextLayout& caption, QPointF at) {
            if (isExposed(at, caption.height()))
                caption.paint(painter, at);
        },
        [&](const StateCard& card, QPointF at, const char* sign, Method method) {
            if (!isExposed(at, card.size().height()))
                return;
            TextLayout({sign, Role::Strong})
                .paintCentred(painter, at + QPointF(-signRoom / 2, std::min(30.0, card.size().height() / 2)));
            card.paint(painter, at, method == beforeMerging ? spotlightBefore_ : spotlightAfter_);
        });
}

void MergeWall::mousePressEvent(QMouseEvent* event) {
    const qreal scale = zoom();
    const QPointF point = event->position() / scale;
    std::optional<std::pair<Method, Subject>> hit;
    flow(
        width() / scale,
        [&](const TextLayout& caption, QPointF at) {
            const Subject link = caption.linkAt(point - at);
            if (const auto* state = std::get_if<ForeignState>(&link))
                hit = {state->method, state->state};
        },
        [&](const StateCard& card, QPointF at, const char* /*sign*/, Method method) {
            if (QRectF(at, card.size()).contains(point))
                hit = {method, card.subjectAt(point - at)};
        });
    if (hit)
        Q_EMIT picked(hit->first, hit->second);
}

} // namespace parselens
