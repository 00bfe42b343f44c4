#pragma once

#include "ui/widgets/controls.h"

namespace parselens {

/// Buttons of which one is chosen.
class Segments : public QFrame {
    Q_OBJECT

public:
    explicit Segments(const QStringList& labels);

    int current() const;
    /// Does not emit `chosen`.
    void setCurrent(int index);
    QToolButton* button(int index) const { return buttons_[index]; }

Q_SIGNALS:
    void chosen(int index);

private:
    QList<QToolButton*> buttons_;
};

} // namespace parselens
