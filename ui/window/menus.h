#pragma once

class QMenu;

namespace parselens {

class MainWindow;

/// Fills the window's menu bar. Returns the Samples menu, which also has a button.
QMenu* addMenus(MainWindow& window);

} // namespace parselens
