#pragma once

#include <QObject>
#include <QTimer>

namespace parselens {

class FileCommands;

/// Opens the files that the desktop asks for. The Finder names none on the command line: it sends an event to
/// the application, whether that has just been started or has long been running.
class DesktopRequests : public QObject {
public:
    explicit DesktopRequests(FileCommands& files);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void openNext();

    FileCommands& files_;
    QStringList waiting_;
    QTimer timer_;
};

} // namespace parselens
