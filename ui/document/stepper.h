#pragma once

#include <QObject>
#include <QTimer>

namespace parselens {

/// A position in a sequence of steps, which can be moved by hand or played.
class Stepper : public QObject {
    Q_OBJECT

public:
    explicit Stepper(QObject* parent);

    std::size_t stepCount() const { return count_; }
    /// With no steps, nothing moves and the position is kept for the next sequence.
    void setStepCount(std::size_t count);

    std::size_t step() const { return step_; }
    /// Past the end means the last step.
    void setStep(std::size_t step);
    void stepBy(int steps);
    /// One step either way; false if there is none.
    bool advance(int direction);
    /// "Step 3 of 14", on two lines.
    QString positionText() const;

    bool isPlaying() const { return clock_.isActive(); }
    void setPlaying(bool playing);
    /// In steps a second.
    void setSpeed(double speed);

Q_SIGNALS:
    void stepChanged();
    void playingChanged();

protected:
    /// Whether playing waits at a step for the user.
    virtual bool waitsAt(std::size_t /*step*/) const { return false; }

private:
    void pause();

    std::size_t count_ = 0;
    std::size_t step_ = 0;
    QTimer clock_;
};

} // namespace parselens
