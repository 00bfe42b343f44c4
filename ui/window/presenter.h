#pragma once

#include "ui/kit/theme/palette.h"
#include "ui/window/lecture.h"

#include <QObject>
#include <QRect>

class QLabel;
class QScreen;

namespace parselens {

class MainWindow;

/// The window on a projector: full screen on a chosen monitor, worked with a clicker.
class Presenter : public QObject {
    Q_OBJECT

public:
    explicit Presenter(MainWindow& window);

    bool isActive() const { return active_; }
    void start();
    /// From the lesson's title page, or else the first part of the current method's story.
    void startLecture();
    void stop();

    /// By its name; empty for the one that the window is on.
    const QString& screenName() const { return screenName_; }
    void setScreenName(const QString& name) { screenName_ = name; }
    bool highContrast() const { return highContrast_; }
    void setHighContrast(bool on);
    /// Whether each step of a parse comes as a question first.
    bool asksFirst() const { return asksFirst_; }
    void setAsksFirst(bool asks);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What a key does while presenting, or null.
    std::function<void()> actionOf(int key);

    /// Along the lesson if one is open, and otherwise along the method's story.
    void advance(int direction);
    void skip(int direction);

    MainWindow& window_;
    Lecture lecture_;
    QLabel* blackout_;
    bool active_ = false;
    bool asksFirst_ = true;
    bool highContrast_ = false;
    QString screenName_;
    ThemeKind themeBefore_ = ThemeKind::Light;
    Qt::WindowStates stateBefore_;
    /// Empty unless the window has moved to another screen.
    QByteArray geometryBefore_;
};

} // namespace parselens
