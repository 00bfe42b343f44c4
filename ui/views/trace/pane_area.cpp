#include "ui/views/trace/pane_area.h"

#include "ui/kit/widgets/controls.h"

#include <QAction>

namespace parselens {

QAction* PaneArea::addPane(const QString& name, QWidget* widget, Need need, AtFirst atFirst) {
    auto* action = new QAction(name, this);
    action->setCheckable(true);
    connect(action, &QAction::triggered, this, [this, widget](bool wanted) { toggle(widget, wanted); });
    widget->setParent(this);
    widget->hide();
    panes_.push_back({widget, action, std::move(need), atFirst, panes_.size(), atFirst == AtFirst::Wanted});
    return action;
}

void PaneArea::toggle(QWidget* widget, bool wanted) {
    const auto isShown = [](const Pane& pane) { return !pane.widget->isHidden(); };
    const bool isLast = std::count_if(panes_.begin(), panes_.end(), isShown) == 1;
    // The room is for those in sight: none that was left out comes in, unless this pane had pushed it out.
    if (wanted || widget != insistedOn_)
        for (Pane& each : panes_)
            each.wanted = isShown(each) || (each.wanted && !each.action->isVisible());
    if (wanted || !isLast)
        request(widget, wanted);
    arrange();
}

void PaneArea::request(QWidget* widget, bool wanted) {
    const auto pane =
        std::find_if(panes_.begin(), panes_.end(), [&](const Pane& each) { return each.widget == widget; });
    pane->wanted = wanted;
    pane->requested = pane->requested || wanted;
    if (wanted && pane != panes_.begin()) {
        insistedOn_ = widget;
        std::rotate(panes_.begin() + 1, pane, pane + 1);
    }
}

void PaneArea::reset() {
    std::sort(panes_.begin(), panes_.end(), [](const Pane& a, const Pane& b) { return a.rank < b.rank; });
    for (Pane& pane : panes_) {
        pane.wanted = pane.atFirst == AtFirst::Wanted;
        pane.requested = false;
    }
    insistedOn_ = nullptr;
}

bool PaneArea::isWanted(const QWidget* widget) const {
    return std::any_of(panes_.begin(), panes_.end(),
                       [&](const Pane& pane) { return pane.widget == widget && pane.wanted; });
}

void PaneArea::showAlone(QWidget* content) {
    if (std::exchange(alone_, content) != content)
        arrange();
}

void PaneArea::arrangeAlone() {
    for (const Pane& pane : panes_) {
        const bool isTheOne = pane.widget->isAncestorOf(alone_);
        if (isTheOne)
            pane.widget->setGeometry(rect());
        pane.widget->setVisible(isTheOne);
    }
}

void PaneArea::arrange(Move move) {
    if (alone_)
        arrangeAlone();
    else
        arrangeTogether(move);
    Q_EMIT arranged();
}

void PaneArea::arrangeTogether(Move move) {
    // Every order of the panes is tried.
    constexpr std::size_t mostPanes = 7;
    std::vector<PaneNeed> needs;
    std::vector<QWidget*> shown;
    PanePlan chosen;
    for (const Pane& pane : panes_) {
        std::optional<PaneNeed> need = pane.need(size());
        pane.action->setVisible(need.has_value());
        if (!need || !pane.wanted || shown.size() == mostPanes || (need->onRequest && !pane.requested))
            continue;
        need->least = need->least.boundedTo(size());
        std::vector<PaneNeed> tried = needs;
        tried.push_back(*need);
        std::optional<PanePlan> plan = planPanes(tried, size(), gutter, plan_);
        // Both give way a little at a time, until there is room. The first pane should not stand alone.
        const bool mustFit = pane.widget == insistedOn_ || (shown.size() == 1 && pane.rank == 1);
        constexpr int mostSqueezes = 8;
        constexpr double squeeze = 0.9;
        for (int squeezes = 0; squeezes < mostSqueezes; ++squeezes) {
            if (plan || !mustFit)
                break;
            for (PaneNeed& each : tried) {
                each.least.setHeight(qRound(each.least.height() * squeeze));
                // Otherwise a third pane could take the width that the first gave up.
                if (pane.widget == insistedOn_)
                    each.least.setWidth(qRound(each.least.width() * squeeze));
            }
            plan = planPanes(tried, size(), gutter, plan_);
        }
        if (plan) {
            chosen = std::move(*plan);
            needs = std::move(tried);
            shown.push_back(pane.widget);
        }
    }
    const bool stays = move == Move::OnlyIfNeeded && shown == planned_ && isNearlyAsGood(plan_, chosen, needs);
    if (!stays)
        plan_ = std::move(chosen);
    planned_ = shown;
    for (const Pane& pane : panes_) {
        const auto place = std::find(shown.begin(), shown.end(), pane.widget);
        if (place != shown.end())
            pane.widget->setGeometry(plan_.places[place - shown.begin()]);
        pane.widget->setVisible(place != shown.end());
        pane.action->setChecked(place != shown.end());
    }
}

void PaneArea::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

} // namespace parselens
