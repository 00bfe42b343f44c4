#pragma once

#include "ui/views/trace/pane_plan.h"

#include <QWidget>

#include <functional>

class QAction;

namespace parselens {

/// Shows as many of its panes as can be legible together, the most wanted first. Each has an action that brings it
/// in or puts it away.
class PaneArea : public QWidget {
    Q_OBJECT

public:
    enum class AtFirst { Wanted, PutAway };
    enum class Move { Freely, OnlyIfNeeded };

    /// What a pane asks for in this much room. Nothing if there is no such pane for now.
    using Need = std::function<std::optional<PaneNeed>(QSize room)>;

    /// The first has its room before any other. Returns the pane's action, for the owner's menu.
    QAction* addPane(const QString& name, QWidget* widget, Need need, AtFirst atFirst);
    void arrange(Move move = Move::Freely);
    /// Asks for a pane before all but the first, or does without it, from the next `arrange` on.
    void request(QWidget* widget, bool wanted);
    /// Forgets what the user has chosen.
    void reset();
    /// Gives all the room to the pane that holds `content`, until this is called with null.
    void showAlone(QWidget* content);
    bool showsOneAlone() const { return alone_ != nullptr; }
    bool isWanted(const QWidget* widget) const;

Q_SIGNALS:
    void arranged();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    struct Pane {
        QWidget* widget;
        QAction* action;
        Need need;
        AtFirst atFirst;
        /// In the order in which the panes were added.
        std::size_t rank;
        bool wanted;
        /// By its action.
        bool requested = false;
    };

    void toggle(QWidget* widget, bool wanted);
    void arrangeAlone();
    void arrangeTogether(Move move);

    /// The most wanted first.
    std::vector<Pane> panes_;
    /// The one last brought in, which is shown even if it must be cramped.
    QWidget* insistedOn_ = nullptr;
    QWidget* alone_ = nullptr;
    PanePlan plan_;
    /// The panes that `plan_` is for, in its order.
    std::vector<QWidget*> planned_;
};

} // namespace parselens
