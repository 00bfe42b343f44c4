#pragma once

#include <QTabBar>

namespace parselens {

/// A tab a view. They give up their icons before any would slide out of sight.
class ViewTabs : public QTabBar {
    Q_OBJECT

public:
    ViewTabs();

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void showIcons(bool shown);
};

} // namespace parselens
