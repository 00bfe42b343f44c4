#pragma once

#include "core/teach/lessons/view_kind.h"
#include "ui/window/main_window.h"

#include <QAbstractButton>

namespace parselens {
class GrammarEditor;
class SheetView;
} // namespace parselens

namespace parselens::test {

/// A window, and the real key and mouse events with which someone would work it.
class User {
public:
    explicit User(const QString& sample = "expressions.grammar", const Preferences& preferences = Preferences());

    MainWindow window;

    Document& document() const { return window.document(); }
    GrammarEditor& editor() const;

    /// The visible widget with this accessible name. Throws if there is none.
    template <class Widget = QWidget>
    Widget& find(const QString& name) const {
        for (Widget* widget : window.findChildren<Widget*>())
            if (widget->accessibleName() == name && widget->isVisible())
                return *widget;
        throw std::runtime_error("nothing in sight is called " + name.toStdString());
    }

    void click(const QString& button);
    /// From the menu of a choice that shows only its current value.
    void choose(const QString& choice);
    /// From the Show menu of Trace.
    void show(const QString& entry);
    void click(QWidget& widget, QPointF position);
    void clickTab(ViewKind view);
    /// Column 0 is the first after the rows' headings.
    void clickCell(const QString& sheet, int row, int column);
    /// On macOS, presses the keys that stand for these.
    void press(const QKeySequence& usual);
    /// Into whatever has the focus.
    void type(const QString& text);
    void retypeGrammar(const QString& text);

    QString explanation() const;
    QString banner() const;
    bool hasLabelWith(const QString& words) const;
    QString cellText(const QString& sheet, int row, int column) const;

    /// Has this button pressed in the next message box.
    static void willAnswer(const QString& button);

private:
    /// With no window manager, a menu that closes does not hand the keys back.
    void activate();
};

} // namespace parselens::test
