#include "tests/ui/user.h"

#include "tests/support/grammars.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/segments.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/window/editor/grammar_panel.h"
#include "ui/window/file_commands.h"
#include "ui/window/why_panel.h"

#include <QApplication>
#include <QMenu>
#include <QMessageBox>
#include <QTabBar>
#include <QTest>

namespace parselens::test {

User::User(const QString& sample, const Preferences& preferences) : window(preferences) {
    if (sample.isEmpty())
        window.files().resume();
    else
        window.files().openSample({sample, {}, sampleText(sample)});
    window.resize(1280, 720);
    window.show();
    activate();
}

void User::activate() {
    window.activateWindow();
    if (!QTest::qWaitForWindowActive(&window))
        throw std::runtime_error("the window did not become active");
    window.settle();
}

GrammarEditor& User::editor() const {
    return window.grammarPanel().editor();
}

void User::click(const QString& button) {
    auto& widget = find<QAbstractButton>(button);
    click(widget, widget.rect().center());
}

void User::show(const QString& entry) {
    QMenu* menu = find<QToolButton>("Show").menu();
    const QList<QAction*> actions = menu->actions();
    const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* each) {
        return each->isVisible() && each->text() == entry;
    });
    if (found == actions.end())
        throw std::runtime_error("the menu does not offer " + entry.toStdString());
    menu->popup({});
    QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(*found).center());
    activate();
}

void User::choose(const QString& choice) {
    for (Segments* segments : window.findChildren<Segments*>()) {
        const QList<QToolButton*> buttons = segments->findChildren<QToolButton*>();
        const auto offers = [&](const QToolButton* button) { return button->accessibleName() == choice; };
        if (!segments->isVisible() || std::none_of(buttons.begin(), buttons.end(), offers))
            continue;
        click(*segments, segments->rect().center());
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        for (QAction* action : menu ? menu->actions() : QList<QAction*>()) {
            if (action->text() == choice) {
                QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(action).center());
                window.settle();
                return;
            }
        }
    }
    throw std::runtime_error("no menu in sight offers " + choice.toStdString());
}

void User::click(QWidget& widget, QPointF position) {
    QTest::mouseClick(widget.window()->windowHandle(), Qt::LeftButton, {},
                      widget.mapTo(widget.window(), position.toPoint()));
    window.settle();
}

void User::clickTab(ViewKind view) {
    auto& tabs = find<QTabBar>("Views");
    click(tabs, tabs.tabRect(static_cast<int>(view)).center());
}

void User::clickCell(const QString& sheet, int row, int column) {
    auto& view = find<SheetView>(sheet);
    click(*view.viewport(), view.visualRect(view.model()->index(row, column)).topRight() + QPoint(-3, 3));
}

void User::press(const QKeySequence& usual) {
    static const std::array differing{SystemKeys{Qt::CTRL | Qt::Key_Space, Qt::ALT | Qt::Key_Escape},
                                      SystemKeys{Qt::ALT | Qt::Key_1, Qt::CTRL | Qt::ALT | Qt::Key_1},
                                      SystemKeys{Qt::CTRL | Qt::Key_M, Qt::CTRL | Qt::Key_D},
                                      SystemKeys{Qt::Key_Delete, Qt::CTRL | Qt::Key_Backspace}};
    QKeySequence keys = usual;
    for (const SystemKeys& each : differing)
        if (each.usual == usual)
            keys = each.here();
    if (QWidget* popup = QApplication::activePopupWidget())
        QTest::keySequence(popup, keys);
    else
        QTest::keySequence(window.windowHandle(), keys);
    window.settle();
}

void User::type(const QString& text) {
    for (const QChar c : text)
        QTest::sendKeyEvent(QTest::Click, QApplication::focusWidget(), c == '\n' ? Qt::Key_Return : Qt::Key_unknown,
                            c, {});
    window.settle();
}

void User::retypeGrammar(const QString& text) {
    click(*editor().viewport(), {40, 10});
    press(QKeySequence::SelectAll);
    type(text);
}

QString User::explanation() const {
    return window.findChild<WhyPanel*>()->text();
}

bool User::hasLabelWith(const QString& words) const {
    const QList<StyledLabel*> labels = window.findChildren<StyledLabel*>();
    return std::any_of(labels.begin(), labels.end(), [&](const StyledLabel* label) {
        return label->isVisible() && label->accessibleName().contains(words);
    });
}

QString User::banner() const {
    for (const Banner* banner : window.findChildren<Banner*>())
        if (banner->isVisible())
            return banner->text();
    return {};
}

QString User::cellText(const QString& sheet, int row, int column) const {
    return find<SheetView>(sheet).model()->index(row, column).data().toString();
}

void User::willAnswer(const QString& button) {
    auto* watch = new QTimer(qApp);
    QObject::connect(watch, &QTimer::timeout, watch, [watch, button] {
        const auto* box = qobject_cast<QMessageBox*>(QApplication::activeModalWidget());
        for (QAbstractButton* candidate : box ? box->buttons() : QList<QAbstractButton*>()) {
            if (box->standardButton(candidate) ==
                QMetaEnum::fromType<QMessageBox::StandardButtons>().keyToValue(qPrintable(button))) {
                watch->stop();
                watch->deleteLater();
                QTest::mouseClick(candidate, Qt::LeftButton);
            }
        }
    });
    watch->start(5);
}

} // namespace parselens::test
