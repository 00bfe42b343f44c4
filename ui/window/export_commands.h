#pragma once

#include "core/teach/code/languages.h"
#include "ui/export/exporter.h"
#include "ui/window/export_jobs.h"

#include <QObject>

class QMenu;

namespace parselens {

class Banner;
class Document;
class FileCommands;
class Workspace;

/// Saving, copying and printing what the current view has to give. The work is done in the background.
class ExportCommands : public QObject {
    Q_OBJECT

public:
    ExportCommands(Document& document, Workspace& workspace, FileCommands& files, Banner& banner, QWidget& window);

    /// With the current view's offers.
    void fill(QMenu& menu);
    void saveTo(const Exportable& exportable, Format format, const QString& path, Extent extent = Extent::Document);
    void copy(const Exportable& exportable, Format format, Extent extent = Extent::Document);
    void print();
    /// If it may not, because an export is running, the window closes when that is done.
    bool mayClose() { return jobs_->mayClose(); }

    /// The grammar's recursive-descent parser. If it has none, the banner says why.
    void saveParser(Language language, const QString& path);

private:
    void addParserOffers(QMenu& menu);
    void addOffers(QMenu& menu, const Exportable& exportable);
    void addDocumentOffers(QMenu& menu, const Exportable& exportable);
    void addLooks(QMenu& menu);
    void chooseAndSave(const Exportable& exportable, Format format, Extent extent);
    void produce(const ExportJobs::Job& job, const Exportable& exportable, Format format, Extent extent,
                 std::function<ExportJobs::Outcome(const QByteArray&)> deliver);
    Exportable handout() const;

    ExportJobs::Outcome sendToPrinter(const Pages& pages);

    Document& document_;
    Workspace& workspace_;
    FileCommands& files_;
    Banner& banner_;
    QWidget& window_;
    ExportJobs* jobs_;
    /// Unset for the window's.
    std::optional<ThemeKind> theme_ = ThemeKind::Light;
    Ground ground_ = Ground::Paper;
};

} // namespace parselens
