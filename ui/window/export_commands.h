#pragma once

#include "ui/export/exporter.h"

#include <QObject>

class QMenu;

namespace parselens {

class Banner;
class Document;
class FileCommands;
class Worker;
class Workspace;

/// Saving, copying and printing what the current view has to give. The work is done in the background.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Document& document, Workspace& workspace, FileCommands& files, Banner& banner, QWidget& window);

    /// With the current view's offers.
    void fill(QMenu& menu);
    void saveTo(const Exportable& exportable, Format format, const QString& path);
    void copy(const Exportable& exportable, Format format);
    void print();

private:
    void addOffers(QMenu& menu, const Exportable& exportable);
    void chooseAndSave(const Exportable& exportable, Format format);
    void produce(const Exportable& exportable, Format format, std::function<QString(const QByteArray&)> deliver);
    Exportable handout() const;

    void offerToCancel();
    void sendToPrinter(const Pages& pages);

    Document& document_;
    Workspace& workspace_;
    FileCommands& files_;
    Banner& banner_;
    QWidget& window_;
    Worker* worker_;
    bool inWindowsTheme_ = false;
};

} // namespace parselens
