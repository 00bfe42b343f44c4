#include "ui/kit/widgets/segments.h"

#include "ui/kit/theme/icons.h"

#include <QMenu>
#include <QStackedLayout>

namespace parselens {

Segments::Segments(const QStringList& labels)
    : faces_(new QStackedLayout(this)),
      folded_(makeButton({}, icon("down"), ButtonLook::Link, [this] { offerMenu(); })) {
    setProperty("role", u"segments"_qs);
    setSizePolicy(QSizePolicy::Maximum, QSizePolicy::Fixed);
    auto* row = new QWidget;
    row->setLayout(makeRow({1, 1, 1, 1}, 0));
    for (const QString& label : labels) {
        const auto index = static_cast<int>(buttons_.size());
        QToolButton* button = makeButton(label, {}, ButtonLook::Choice, [this, index] { Q_EMIT chosen(index); });
        button->setAutoExclusive(true);
        connect(button, &QToolButton::toggled, this, [this] { folded_->setText(buttons_[current()]->text()); });
        buttons_.push_back(button);
        row->layout()->addWidget(button);
    }
    folded_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    folded_->setAccessibleName(tr("Choices"));
    faces_->addWidget(row);
    faces_->addWidget(folded_);
    setCurrent(0);
}

int Segments::current() const {
    return static_cast<int>(
        std::find_if(buttons_.begin(), buttons_.end(), [](const QToolButton* b) { return b->isChecked(); }) -
        buttons_.begin());
}

void Segments::setCurrent(int index) {
    buttons_[index]->setChecked(true);
    folded_->setText(buttons_[index]->text());
}

void Segments::keepFolded() {
    keepsFolded_ = true;
    // It has nothing left to give up, so in a cramped row its neighbours fold.
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    faces_->setCurrentWidget(folded_);
    folded_->setLayoutDirection(Qt::RightToLeft);
}

QSize Segments::sizeHint() const {
    if (!keepsFolded_)
        return QFrame::sizeHint();
    int widest = 0;
    for (const QToolButton* button : buttons_)
        widest = std::max(widest, fontMetrics().horizontalAdvance(button->text()));
    constexpr int margins = 22;
    return {widest + folded_->iconSize().width() + margins, QFrame::sizeHint().height()};
}

void Segments::resizeEvent(QResizeEvent* /*event*/) {
    // Each button has this much padding to give up before its text is touched.
    constexpr int spare = 8;
    constexpr int rowFace = 0;
    constexpr int foldedFace = 1;
    // Or the longest would be cut to the width of the others.
    for (QToolButton* button : buttons_)
        button->setMinimumWidth(keepsFolded_ ? 0 : button->sizeHint().width() - spare);
    const bool fits = !keepsFolded_ && width() + spare * buttons_.size() >= sizeHint().width();
    faces_->setCurrentIndex(fits ? rowFace : foldedFace);
}

void Segments::offerMenu() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    for (QToolButton* button : buttons_)
        if (!button->isHidden())
            menu->addAction(button->text(), button, &QToolButton::click)->setEnabled(button->isEnabled());
    menu->popup(mapToGlobal(rect().bottomLeft()));
}

} // namespace parselens
