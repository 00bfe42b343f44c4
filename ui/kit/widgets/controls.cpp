#include "ui/kit/widgets/controls.h"

#include "ui/kit/theme/icons.h"

#include <QMenu>
#include <QScrollBar>
#include <QSplitter>

namespace parselens {

QToolButton* makeButton(const QString& text, const QIcon& icon, ButtonLook look, std::function<void()> onClick) {
    static constexpr std::array roles{"flat", "raised", "primary", "choice", "toggle", "link"};
    auto* button = new QToolButton;
    button->setProperty("role", QString::fromLatin1(roles[static_cast<std::size_t>(look)]));
    button->setText(withoutMnemonic(text));
    button->setAccessibleName(text);
    button->setIcon(icon);
    button->setIconSize({18, 18});
    button->setCheckable(look == ButtonLook::Choice || look == ButtonLook::Toggle);
    button->setFocusPolicy(Qt::TabFocus);
    button->setCursor(Qt::PointingHandCursor);
    if (look == ButtonLook::Flat && !icon.isNull())
        button->setToolTip(text);
    else
        button->setToolButtonStyle(icon.isNull() ? Qt::ToolButtonTextOnly : Qt::ToolButtonTextBesideIcon);
    if (onClick)
        QObject::connect(button, &QToolButton::clicked, button, std::move(onClick));
    return button;
}

QToolButton* makeMenuButton(const QString& text, QMenu* menu) {
    QToolButton* button = makeButton(text, icon("down"), ButtonLook::Raised);
    button->setLayoutDirection(Qt::RightToLeft);
    attachMenu(*button, menu);
    return button;
}

void attachMenu(QToolButton& button, QMenu* menu) {
    button.setPopupMode(QToolButton::InstantPopup);
    button.setMenu(menu);
    // The pointer leaves while the menu has it, so the button would stay lit.
    QObject::connect(menu, &QMenu::aboutToHide, &button, [&button] {
        button.setAttribute(Qt::WA_UnderMouse, button.rect().contains(button.mapFromGlobal(QCursor::pos())));
        button.update();
    });
}

QLabel* makeCaption(const QString& text) {
    auto* label = new QLabel;
    label->setProperty("role", u"caption"_qs);
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    return label;
}

QString withoutMnemonic(QString text) {
    return text.replace(u'&', u"&&"_qs);
}

QString asToolTip(const QString& text) {
    return u"<p>"_qs + text.toHtmlEscaped().replace(u'\n', u"<br>"_qs) + u"</p>"_qs;
}

QHBoxLayout* makeRow(QMargins margins, int spacing) {
    auto* row = new QHBoxLayout;
    row->setContentsMargins(margins);
    row->setSpacing(spacing);
    return row;
}

QVBoxLayout* makeColumn(QWidget* owner, QMargins margins, int spacing) {
    auto* column = new QVBoxLayout(owner);
    column->setContentsMargins(margins);
    column->setSpacing(spacing);
    return column;
}

QWidget* asChrome(QWidget* widget) {
    widget->setProperty("chrome", true);
    return widget;
}

QWidget* asChrome(QLayout* layout) {
    auto* widget = new QWidget;
    widget->setLayout(layout);
    return asChrome(widget);
}

void setPresented(QWidget& parent, bool presented) {
    parent.setProperty("presented", presented);
    // By size, since a widget's owner may show and hide it for reasons of its own.
    const int most = presented ? 0 : QWIDGETSIZE_MAX;
    for (QWidget* widget : parent.findChildren<QWidget*>())
        if (widget->property("chrome").toBool())
            widget->setMaximumSize(most, most);
}

bool isPresented(const QWidget& widget) {
    for (const QWidget* each = &widget; each; each = each->parentWidget())
        if (each->property("presented").toBool())
            return true;
    return false;
}

QScrollArea* makeScroller(std::initializer_list<QWidget*> widgets) {
    auto* content = new QWidget;
    content->setProperty("role", u"clear"_qs);
    QVBoxLayout* column = makeColumn(content, {5, 0, 4, 4}, 6);
    for (QWidget* widget : widgets)
        column->addWidget(widget);
    column->addStretch();
    auto* scroller = new QScrollArea;
    scroller->setWidget(content);
    scroller->setWidgetResizable(true);
    scroller->setFocusPolicy(Qt::NoFocus);
    scroller->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    return scroller;
}

bool scrollAScreenful(QScrollBar& bar, int direction) {
    // What the edge cut in two is whole on the next screen.
    constexpr double screenful = 0.8;
    const int before = bar.value();
    const int stride = std::max(1, qRound(bar.pageStep() * screenful));
    // The last stride may be cut short, and the way back must still show the same screens.
    const int screen = direction > 0 ? before / stride + 1 : (before + stride - 1) / stride - 1;
    bar.setValue(screen * stride);
    return bar.value() != before;
}

bool scrollAScreenful(QAbstractScrollArea& area, int direction) {
    QScrollBar& rows = *area.verticalScrollBar();
    if (scrollAScreenful(rows, direction))
        return true;
    if (!scrollAScreenful(*area.horizontalScrollBar(), direction))
        return false;
    rows.setValue(direction > 0 ? rows.minimum() : rows.maximum());
    return true;
}

void scrollToLastScreenful(QAbstractScrollArea& area) {
    for (QScrollBar* bar : {area.horizontalScrollBar(), area.verticalScrollBar()})
        bar->setValue(bar->maximum());
}

void clearLayout(QLayout& layout) {
    while (const std::unique_ptr<QLayoutItem> item{layout.takeAt(0)}) {
        if (QWidget* widget = item->widget()) {
            widget->hide();
            widget->deleteLater();
        }
    }
}

QSplitter* makeSplitter(Qt::Orientation orientation, std::initializer_list<std::pair<QWidget*, int>> shares) {
    auto* splitter = new QSplitter(orientation);
    splitter->setHandleWidth(gutter);
    splitter->setChildrenCollapsible(false);
    QList<int> sizes;
    for (const auto& [pane, share] : shares) {
        splitter->addWidget(pane);
        sizes << share * 100;
    }
    splitter->setSizes(sizes);
    return splitter;
}

} // namespace parselens
