#include "ui/window/presenter.h"

#include "ui/document/lesson_document.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/view.h"
#include "ui/window/lesson_guide.h"
#include "ui/window/main_window.h"

#include <QApplication>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QScreen>

namespace parselens {

Presenter::Presenter(MainWindow& window)
    : QObject(&window), window_(window), lecture_(window.document(), window.workspace()),
      blackout_(new QLabel(&window)) {
    blackout_->setStyleSheet(u"background: black; color: #666; padding: 12px"_qs);
    blackout_->setText(tr("Forward skips the rest of this part. Any other key goes on with it."));
    blackout_->setAlignment(Qt::AlignBottom | Qt::AlignHCenter);
    blackout_->hide();
}

void Presenter::start() {
    if (active_)
        return;
    active_ = true;
    themeBefore_ = currentTheme();
    stateBefore_ = window_.windowState();
    geometryBefore_.clear();
    if (highContrast_)
        applyTheme(ThemeKind::Contrast);
    for (QScreen* screen : QGuiApplication::screens()) {
        if (screen->name() == screenName_ && screen != window_.screen()) {
            geometryBefore_ = window_.saveGeometry();
            window_.setWindowState(Qt::WindowNoState);
            window_.setScreen(screen);
            window_.setGeometry(screen->geometry());
        }
    }
    window_.showChrome(false);
    window_.setWindowState(window_.windowState() | Qt::WindowFullScreen);
    // Before any view's own keys, wherever the focus is.
    qApp->installEventFilter(this);
}

void Presenter::startLecture() {
    start();
    if (window_.lesson().isOpen())
        window_.lesson().turnTo(0);
    else
        lecture_.begin();
}

void Presenter::advance(int direction) {
    if (window_.lesson().isOpen())
        window_.guide().advance(direction);
    else
        lecture_.advance(direction);
}

void Presenter::skip(int direction) {
    if (window_.lesson().isOpen())
        window_.guide().skip(direction);
    else
        lecture_.skip(direction);
}

void Presenter::stop() {
    if (!active_)
        return;
    active_ = false;
    qApp->removeEventFilter(this);
    blackout_->hide();
    if (currentTheme() == ThemeKind::Contrast)
        applyTheme(themeBefore_);
    window_.showChrome(true);
    // Qt's restoreGeometry would leave a maximised window on the full screen.
    if (geometryBefore_.isEmpty()) {
        window_.setWindowState(stateBefore_);
    } else {
        window_.setWindowState(Qt::WindowNoState);
        window_.restoreGeometry(geometryBefore_);
    }
}

void Presenter::setHighContrast(bool on) {
    highContrast_ = on;
    if (active_)
        applyTheme(on ? ThemeKind::Contrast : themeBefore_);
}

void Presenter::setAsksFirst(bool asks) {
    asksFirst_ = asks;
    for (View* view : window_.findChildren<View*>())
        view->setAsksFirst(asks);
}

std::function<void()> Presenter::actionOf(int key) {
    // A clicker has no button to spare, so it skips by blanking the screen and going forward.
    if (blackout_->isVisible() && (key == Qt::Key_PageDown || key == Qt::Key_Right)) {
        return [this] {
            blackout_->hide();
            skip(1);
        };
    }
    if (blackout_->isVisible() && key != Qt::Key_Shift)
        return [this] { blackout_->hide(); };
    switch (key) {
    case Qt::Key_PageDown:
    case Qt::Key_Right:
    case Qt::Key_Space: return [this] { advance(1); };
    case Qt::Key_PageUp:
    case Qt::Key_Left: return [this] { advance(-1); };
    case Qt::Key_Down: return [this] { skip(1); };
    case Qt::Key_Up: return [this] { skip(-1); };
    case Qt::Key_Backspace: return [this] { window_.guide().comeBackUnedited(); };
    case Qt::Key_Q: return [this] { setAsksFirst(!asksFirst_); };
    case Qt::Key_Plus:
    case Qt::Key_Equal: return [this] { window_.changeTextSize(1); };
    case Qt::Key_Minus: return [this] { window_.changeTextSize(-1); };
    case Qt::Key_C: return [this] { setHighContrast(!highContrast_); };
    case Qt::Key_Escape: return [this] { stop(); };
    // A clicker's "blank" button sends one of these.
    case Qt::Key_B:
    case Qt::Key_Period:
        return [this] {
            blackout_->setGeometry(window_.rect());
            blackout_->raise();
            blackout_->show();
        };
    default: return {};
    }
}

bool Presenter::eventFilter(QObject* watched, QEvent* event) {
    if (event->type() != QEvent::KeyPress && event->type() != QEvent::ShortcutOverride)
        return false;
    const auto* key = static_cast<QKeyEvent*>(event);
    const auto* widget = qobject_cast<QWidget*>(watched);
    const bool typing = qobject_cast<QLineEdit*>(watched) && key->key() != Qt::Key_PageDown &&
                        key->key() != Qt::Key_PageUp && key->key() != Qt::Key_Escape;
    if (!widget || widget->window() != &window_ || typing ||
        key->modifiers().testAnyFlags(Qt::ControlModifier | Qt::AltModifier))
        return false;
    const std::function<void()> action = actionOf(key->key());
    if (!action)
        return false;
    event->accept();
    if (event->type() == QEvent::KeyPress)
        action();
    return true;
}

} // namespace parselens
