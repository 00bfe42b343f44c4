#pragma once

#include <QWidget>

class QSlider;
class QToolButton;

namespace parselens {

class Stepper;

/// Start, back, play, step, end, a slider and the speed. Its keys work wherever the focus is in `keyScope`.
class TransportBar : public QWidget {
    Q_OBJECT

public:
    TransportBar(Stepper& stepper, QWidget* keyScope);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QToolButton* makeSpeedButton();
    void refresh();

    Stepper& stepper_;
    QList<QToolButton*> backward_;
    QList<QToolButton*> forward_;
    QToolButton* play_;
    QToolButton* speed_ = nullptr;
    QSlider* slider_;
};

} // namespace parselens
