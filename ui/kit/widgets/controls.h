#pragma once

#include <QBoxLayout>
#include <QFrame>
#include <QIcon>
#include <QLabel>
#include <QScrollArea>
#include <QToolButton>

#include <functional>

class QMenu;
class QSplitter;

namespace parselens {

/// The distance between neighbouring panels.
inline constexpr int gutter = 8;

/// The looks that resources/style.qss gives a button.
enum class ButtonLook { Flat, Raised, Primary, Choice, Toggle, Link };

/// Shows its text if it has no icon or a look other than Flat; otherwise the text is its tip.
QToolButton* makeButton(const QString& text, const QIcon& icon, ButtonLook look,
                        std::function<void()> onClick = {});

QToolButton* makeMenuButton(const QString& text, QMenu* menu);
/// A click then opens the menu.
void attachMenu(QToolButton& button, QMenu* menu);

/// Never reads its text as markup.
QLabel* makeCaption(const QString& text = {});

/// Text for a button or a menu, where & would otherwise mark a shortcut.
QString withoutMnemonic(QString text);
/// Text for a tip, where Qt would otherwise guess at HTML.
QString asToolTip(const QString& text);

QHBoxLayout* makeRow(QMargins margins = {}, int spacing = 4);
QVBoxLayout* makeColumn(QWidget* owner, QMargins margins = {}, int spacing = gutter);
/// Marks tools that a presentation leaves out. A layout is wrapped in a widget for the purpose.
QWidget* asChrome(QWidget* widget);
QWidget* asChrome(QLayout* layout);
/// Says whether a class is looking at all that is in this widget, and puts its chrome away if so.
void setPresented(QWidget& parent, bool presented);
/// Not the same as being on the full screen: a screenshot is presented at any size.
bool isPresented(const QWidget& widget);

/// Widgets from the top down, which scroll if they need to.
QScrollArea* makeScroller(std::initializer_list<QWidget*> widgets);
/// A clicker's step through what is higher than the screen. False if there is no more that way.
bool scrollAScreenful(QScrollBar& bar, int direction);
/// The same through a table that may be wider too: down, and then from the top of the next columns.
bool scrollAScreenful(QAbstractScrollArea& area, int direction);
/// Where those steps end.
void scrollToLastScreenful(QAbstractScrollArea& area);
/// Removes a layout's widgets; one of them may be in the middle of handling a click.
void clearLayout(QLayout& layout);
/// `shares` give the panes' proportions.
QSplitter* makeSplitter(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> shares);

} // namespace parselens
