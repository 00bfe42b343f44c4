#include "ui/views/compare/merge_wall.h"

#include "core/base/message.h"
#include "core/teach/compare/merge_equation.h"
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
    constexpr std::size_t mostMembers = 4;
    const StateDetail detail{.mostClosureItems = 0, .mostKernelItems = 6, .mostLookaheadLetters = 24};
    Sum sum{.caption = equationOf(analysis, merge), .abridged = merge.members.size() > mostMembers};
    const auto add = [&](Method method, StateId state) {
        StateDescription description = describeState(*analysis.lrTable(method), state, detail);
        description.hiddenItems = 0;
        description.family = family;
        description.label = titleOf(method);
        sum.cards.emplace_back(analysis.grammar(), description, std::vector<Transition>(),
                               StateCard::Shape{.maxWidth = 380});
    };
    const std::vector<StateId> members =
        analysis.lrTable(beforeMerging)->labels().sorted(merge.members, mostMembers);
    for (const StateId state : std::span(members).first(std::min(mostMembers, members.size())))
        add(beforeMerging, state);
    add(afterMerging, merge.core);
    return sum;
}

void MergeWall::setMerges(const Analysis& analysis, const std::vector<Merge>& merges) {
    constexpr std::size_t mostSums = 40;
    std::vector<const Merge*> ordered;
    ordered.reserve(merges.size());
    for (const Merge& merge : merges)
        ordered.push_back(&merge);
    std::stable_partition(ordered.begin(), ordered.end(),
                          [](const Merge* merge) { return !merge->newConflicts.empty(); });

    sums_.clear();
    for (const Merge* merge : std::span(ordered).first(std::min(mostSums, ordered.size())))
        sums_.push_back(sumOf(analysis, *merge, static_cast<std::size_t>(merge - merges.data())));
    if (merges.size() > mostSums) {
        const std::string note =
            counted(merges.size() - mostSums, "1 more merge is not shown.", "%1 more merges are not shown.");
        sums_.push_back({.caption = {note, Role::Muted}});
    }
    setSpotlights({}, {});
    updateGeometry();
}

void MergeWall::setSpotlights(const Spotlight& before, const Spotlight& after) {
    spotlightBefore_ = before;
    spotlightAfter_ = after;
    update();
}

qreal MergeWall::zoomFor(int width) const {
    constexpr qreal leastZoom = 0.78;
    constexpr qreal mostZoom = 1.3;
    qreal widest = 1;
    for (const Sum& sum : sums_) {
        qreal row = 2 * sumMargin - signRoom;
        for (const StateCard& card : sum.cards)
            row += card.size().width() + signRoom;
        widest = std::max(widest, row + 1);
    }
    return std::clamp(width / widest, leastZoom * zoomOf(*this), mostZoom * zoomOf(*this));
}

template <class OnCaption, class OnCard>
qreal MergeWall::flow(int width, OnCaption onCaption, OnCard onCard) const {
    const qreal room = width / zoomFor(width) - sumMargin;
    qreal bottom = 0;
    for (const Sum& sum : sums_) {
        const TextLayout caption(sum.caption, std::max(60.0, room - sumMargin));
        onCaption(caption, QPointF(sumMargin, bottom));
        bottom += caption.height() + 5;
        QPointF pen(sumMargin, bottom);
        for (const StateCard& card : sum.cards) {
            const bool first = &card == &sum.cards.front();
            const bool merged = &card == &sum.cards.back();
            if (!first && pen.x() + card.size().width() > room)
                pen = {sumMargin + signRoom, bottom + 8};
            onCard(card, pen, sum.signBefore(card), merged ? afterMerging : beforeMerging);
            bottom = std::max(bottom, pen.y() + card.size().height());
            pen.rx() += card.size().width() + signRoom;
        }
        bottom += 14;
    }
    return bottom;
}

int MergeWall::heightForWidth(int width) const {
    const auto ignore = [](const auto&... /*parts*/) {};
    return qCeil(flow(width, ignore, ignore) * zoomFor(width));
}

void MergeWall::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.scale(zoomFor(width()), zoomFor(width()));
    flow(
        width(), [&](const TextLayout& caption, QPointF at) { caption.paint(painter, at); },
        [&](const StateCard& card, QPointF at, const char* sign, Method method) {
            TextLayout({sign, Role::Strong})
                .paintCentred(painter, at + QPointF(-signRoom / 2, std::min(30.0, card.size().height() / 2)));
            card.paint(painter, at, method == beforeMerging ? spotlightBefore_ : spotlightAfter_);
        });
}

void MergeWall::mousePressEvent(QMouseEvent* event) {
    const QPointF point = event->position() / zoomFor(width());
    std::optional<std::pair<Method, Subject>> hit;
    flow(
        width(),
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
