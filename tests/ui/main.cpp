#include "app/shared/console.h"
#include "tests/support/suites.h"
#include "ui/drawing/graphviz/layout_server.h"
#include "ui/kit/theme/theme.h"

#include <QApplication>

// Qt documents this function, but declares it in no header.
Q_GUI_EXPORT void qt_set_sequence_auto_mnemonic(bool enabled);

int main(int argc, char** argv) {
    using namespace parselens;
    prepareConsole();
    if (isLayoutServerCall(argc, argv))
        return runLayoutServer();
    qputenv("QT_QPA_PLATFORM", "offscreen");
    const QApplication application(argc, argv);
    // On macOS the menus would have no letters to open them by.
    qt_set_sequence_auto_mnemonic(true);
    applyTheme(ThemeKind::Light);
    return test::runSuites(QApplication::arguments());
}
