#include "ui/window/view_tabs.h"

#include "ui/kit/theme/icons.h"
#include "ui/window/workspace.h"

namespace parselens {

ViewTabs::ViewTabs() {
    for (const ViewKind kind : allViews)
        addTab(Workspace::titleOf(kind));
    setAccessibleName(tr("Views"));
    setExpanding(false);
    setUsesScrollButtons(false);
    setIconSize({18, 18});
    setFocusPolicy(Qt::TabFocus);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    showIcons(true);
}

void ViewTabs::showIcons(bool shown) {
    for (const ViewKind kind : allViews)
        setTabIcon(static_cast<int>(kind), shown ? icon(keyOf(kind)) : QIcon());
}

void ViewTabs::resizeEvent(QResizeEvent* event) {
    QTabBar::resizeEvent(event);
    // The icons go first, and then the gaps.
    if (!styleSheet().isEmpty())
        setStyleSheet({});
    showIcons(true);
    if (sizeHint().width() > width())
        showIcons(false);
    if (sizeHint().width() > width())
        setStyleSheet(u"QTabBar::tab { padding-left: 3px; margin-right: 6px; }"_qs);
}

} // namespace parselens
