#include "ui/window/desktop_requests.h"

#include "ui/window/file_commands.h"

#include <QApplication>
#include <QFileOpenEvent>

namespace parselens {

DesktopRequests::DesktopRequests(FileCommands& files) : files_(files) {
    constexpr int pollMilliseconds = 50;
    timer_.setInterval(pollMilliseconds);
    connect(&timer_, &QTimer::timeout, this, &DesktopRequests::openNext);
    qApp->installEventFilter(this);
}

bool DesktopRequests::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() != QEvent::FileOpen)
        return false;
    waiting_ << static_cast<QFileOpenEvent*>(event)->file();
    timer_.start();
    return true;
}

void DesktopRequests::openNext() {
    // An open dialog is about the text that is there now.
    if (QApplication::activeModalWidget())
        return;
    const QString path = waiting_.takeFirst();
    if (waiting_.isEmpty())
        timer_.stop();
    files_.open(path);
}

} // namespace parselens
