#include "ui/widgets/segments.h"

namespace parselens {

Segments::Segments(const QStringList& labels) {
    setProperty("role", u"segments"_qs);
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    setLayout(makeRow({1, 1, 1, 1}, 0));
    for (const QString& label : labels) {
        const auto index = static_cast<int>(buttons_.size());
        buttons_ << makeButton(label, {}, ButtonLook::Choice, [this, index] { Q_EMIT chosen(index); });
        buttons_.back()->setAutoExclusive(true);
        layout()->addWidget(buttons_.back());
    }
    setCurrent(0);
}

int Segments::current() const {
    return static_cast<int>(
        std::find_if(buttons_.begin(), buttons_.end(), [](const QToolButton* b) { return b->isChecked(); }) -
        buttons_.begin());
}

void Segments::setCurrent(int index) {
    buttons_[index]->setChecked(true);
}

} // namespace parselens
