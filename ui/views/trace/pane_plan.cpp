#include "ui/views/trace/pane_plan.h"

#include <algorithm>
#include <numeric>

namespace parselens {
namespace {

/// What one pane or group asks for along one axis.
struct PaneExtent {
    int least = 0;
    int ideal = 0;
    bool grows = false;
};

PaneExtent extentOf(const PaneNeed& need, Qt::Orientation axis) {
    if (axis == Qt::Horizontal)
        return {need.least.width(), std::max(need.least.width(), need.ideal.width()), !need.narrow};
    return {need.least.height(), std::max(need.least.height(), need.ideal.height()), true};
}

/// Each gets its least, then an equal share of what it lacks, and then those that can grow get the rest.
std::optional<std::vector<int>> shareOut(const std::vector<PaneExtent>& extents, int room, int gap) {
    int spare = room - gap * (static_cast<int>(extents.size()) - 1);
    int lacking = 0;
    int growing = 0;
    for (const PaneExtent& extent : extents) {
        spare -= extent.least;
        lacking += extent.ideal - extent.least;
        growing += extent.grows ? extent.ideal : 0;
    }
    if (spare < 0)
        return std::nullopt;
    const double met = lacking <= spare ? 1 : double(spare) / lacking;
    const double growth = growing == 0 ? 0 : double(std::max(0, spare - lacking)) / growing;
    std::vector<int> sizes;
    sizes.reserve(extents.size());
    for (const PaneExtent& extent : extents)
        sizes.push_back(extent.least + static_cast<int>((extent.ideal - extent.least) * met +
                                                        (extent.grows ? extent.ideal * growth : 0)));
    sizes.back() =
        room - std::accumulate(sizes.begin(), sizes.end() - 1, gap * (static_cast<int>(sizes.size()) - 1));
    return sizes;
}

bool stretchesNarrowPane(const PanePlan& plan, const std::vector<PaneNeed>& needs) {
    const bool columns = plan.groupsRun == Qt::Horizontal;
    for (const std::vector<int>& group : plan.groups)
        for (const int pane : group)
            if (needs[pane].narrow && needs.size() > 1 && (group.size() > 1) == columns)
                return true;
    return false;
}

/// Fills in the plan's places. False if there is not room.
bool placePanes(PanePlan& plan, const std::vector<PaneNeed>& needs, QSize room, int gap) {
    const bool columns = plan.groupsRun == Qt::Horizontal;
    const QSize turned = columns ? room : room.transposed();
    std::vector<PaneExtent> across;
    for (const std::vector<int>& group : plan.groups) {
        PaneExtent whole;
        for (const int pane : group) {
            const PaneExtent own = extentOf(needs[pane], plan.groupsRun);
            whole = {std::max(whole.least, own.least), std::max(whole.ideal, own.ideal), whole.grows || own.grows};
        }
        across.push_back(whole);
    }
    const auto breadths = shareOut(across, turned.width(), gap);
    if (!breadths)
        return false;

    plan.places = QList<QRect>(std::ssize(needs));
    QPoint at;
    for (std::size_t group = 0; group < plan.groups.size(); ++group) {
        std::vector<PaneExtent> along;
        for (const int pane : plan.groups[group])
            along.push_back(extentOf(needs[pane], columns ? Qt::Vertical : Qt::Horizontal));
        const auto lengths = shareOut(along, turned.height(), gap);
        if (!lengths)
            return false;
        for (std::size_t i = 0; i < along.size(); ++i) {
            const QSize size((*breadths)[group], (*lengths)[i]);
            plan.places[plan.groups[group][i]] =
                columns ? QRect(at, size) : QRect(at.transposed(), size.transposed());
            at.ry() += size.height() + gap;
        }
        at = {at.x() + (*breadths)[group] + gap, 0};
    }
    return true;
}

double meritOf(const PanePlan& plan, const std::vector<PaneNeed>& needs) {
    // A pane that has all it asks for still gains a little from more.
    constexpr double surplusWorth = 0.1;
    constexpr double mostSurplus = 1.5;
    double merit = 0;
    for (std::size_t pane = 0; pane < needs.size(); ++pane) {
        const QSizeF size = plan.places[static_cast<qsizetype>(pane)].size();
        const double met = std::min(
            {size.width() / needs[pane].ideal.width(), size.height() / needs[pane].ideal.height(), mostSurplus});
        merit += needs[pane].importance * (std::min(1.0, met) + surplusWorth * met);
    }
    return merit;
}

} // namespace

std::optional<PanePlan> planPanes(const std::vector<PaneNeed>& needs, QSize room, int gap, const PanePlan& before) {
    constexpr double loyalty = 1.04;
    std::optional<PanePlan> best;
    double bestMerit = 0;
    std::vector<int> order(needs.size());
    std::iota(order.begin(), order.end(), 0);
    do {
        // Each bit says whether a new group begins after that pane.
        for (unsigned breaks = 0; breaks < 1U << (needs.size() - 1); ++breaks) {
            std::vector<std::vector<int>> groups(1);
            for (std::size_t i = 0; i < order.size(); ++i) {
                groups.back().push_back(order[i]);
                if ((breaks >> i & 1U) != 0)
                    groups.emplace_back();
            }
            for (const Qt::Orientation run : {Qt::Horizontal, Qt::Vertical}) {
                PanePlan plan{run, groups};
                if (stretchesNarrowPane(plan, needs) || !placePanes(plan, needs, room, gap))
                    continue;
                const bool asBefore = run == before.groupsRun && groups == before.groups;
                const double merit = meritOf(plan, needs) * (asBefore ? loyalty : 1);
                if (!best || merit > bestMerit) {
                    best = std::move(plan);
                    bestMerit = merit;
                }
            }
        }
    } while (std::next_permutation(order.begin() + 1, order.end()));
    return best;
}

bool isNearlyAsGood(const PanePlan& plan, const PanePlan& best, const std::vector<PaneNeed>& needs) {
    constexpr double nearly = 0.9;
    for (std::size_t pane = 0; pane < needs.size(); ++pane) {
        const QSize size = plan.places[static_cast<qsizetype>(pane)].size();
        if (size.width() < needs[pane].least.width() || size.height() < needs[pane].least.height())
            return false;
    }
    return meritOf(plan, needs) >= nearly * meritOf(best, needs);
}

} // namespace parselens
