#include "ui/window/export_commands.h"

#include "core/base/text_file.h"
#include "core/teach/code/descent_code.h"
#include "core/teach/handout.h"
#include "ui/document/lesson_changes.h"
#include "ui/export/slides/lesson_slides.h"
#include "ui/export/web_offers.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/banner.h"
#include "ui/views/shared/view.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QActionGroup>
#include <QClipboard>
#include <QDir>
#include <QGuiApplication>
#include <QMenu>
#include <QMimeData>
#include <QPrintDialog>
#include <QPrinter>

namespace parselens {
namespace {

QString nameOf(Format format) {
    // In the order of `Format`.
    static constexpr std::array names{"Text", "CSV", "Markdown", "HTML", "LaTeX", "PDF",
                                      "SVG",  "PNG", "DOT",      "TikZ", "CSV"};
    return QLatin1String(names[static_cast<std::size_t>(format)]);
}

ExportJobs::Outcome writeExport(const QString& path, const QByteArray& bytes) {
    const QString shown = QDir::toNativeSeparators(path);
    try {
        writeBytes(path, bytes);
        return {true, ExportCommands::tr("Written to %1.").arg(shown)};
    } catch (const FileError& error) {
        return {false, ExportCommands::tr("%1 was not written: %2.").arg(shown, QString::fromUtf8(error.what()))};
    }
}

} // namespace

ExportCommands::ExportCommands(Document& document, Workspace& workspace, FileCommands& files, Banner& banner,
                               QWidget& window)
    : QObject(&window), document_(document), workspace_(workspace), files_(files), banner_(banner), window_(window),
      jobs_(new ExportJobs(banner, window)) {}

Exportable ExportCommands::handout() const {
    return {tr("Handout"),
            {Format::Html, Format::Pdf, Format::Latex, Format::Markdown},
            [analysis = document_.analysis(), method = document_.method()](const Limits& limits) {
                return handoutReport(analysis, method, limits);
            }};
}

void ExportCommands::fill(QMenu& menu) {
    menu.clear();
    qDeleteAll(menu.findChildren<QMenu*>(Qt::FindDirectChildrenOnly));
    for (const Exportable& exportable : workspace_.currentView().exportables())
        addOffers(menu, exportable);
    menu.addSeparator();
    if (const LessonDocument& lesson = files_.lesson(); lesson.isOpen()) {
        const std::string name = QFileInfo(lesson.fileName()).completeBaseName().toStdString();
        const Lesson shown = readLesson(textWithPendingEdits(lesson));
        addOffers(menu, lessonSlides(tr("Lesson as slides"), shown, name));
        addOffers(menu, webPageOffer(tr("Lesson as a web page"), shown, name));
    }
    if (document_.status(document_.method()) == BuildStatus::Ready && !document_.isPractising()) {
        if (!files_.lesson().isOnPage()) {
            const std::string name = QFileInfo(files_.storage().name()).completeBaseName().toStdString();
            addOffers(menu, grammarSlides(tr("Lecture slides"), document_.analysis(), document_.method(), name));
            addOffers(menu, webPageOffer(tr("Web page"), document_.analysis(), document_.method(), name));
        }
        addOffers(menu, handout());
        if (document_.status(Method::Ll1) == BuildStatus::Ready)
            addParserOffers(*menu.addMenu(tr("Recursive-descent parser")));
    }
    QMenu* grammar = menu.addMenu(tr("Grammar"));
    grammar->addAction(tr("Tidy plain notation…"), this,
                       [this] { files_.exportGrammar(FileCommands::ExportFormat::Plain); });
    grammar->addAction(tr("Yacc and Bison…"), this,
                       [this] { files_.exportGrammar(FileCommands::ExportFormat::Yacc); });
    menu.addSeparator();
    addLooks(*menu.addMenu(tr("Colours")));
}

void ExportCommands::addLooks(QMenu& menu) {
    auto* themes = new QActionGroup(&menu);
    const std::array<std::pair<QString, std::optional<ThemeKind>>, 3> choices{
        {{tr("Light"), ThemeKind::Light},
         {tr("As in the window"), std::nullopt},
         {tr("Grey, for print"), ThemeKind::Grey}}};
    for (const auto& [title, theme] : choices) {
        QAction* action =
            themes->addAction(menu.addAction(title, this, [this, chosen = theme] { theme_ = chosen; }));
        action->setCheckable(true);
        action->setChecked(theme_ == theme);
    }
    menu.addSeparator();
    QAction* clear = menu.addAction(tr("Transparent background"), this, [this](bool checked) {
        ground_ = checked ? Ground::Transparent : Ground::Paper;
    });
    clear->setCheckable(true);
    clear->setChecked(ground_ == Ground::Transparent);
}

/// A figure is what is wanted most often, so the whole documents stand one level further in.
void ExportCommands::addOffers(QMenu& menu, const Exportable& exportable) {
    if (exportable.formats.size() == 1) {
        menu.addAction(tr("%1…").arg(exportable.title), this, [this, exportable] {
            chooseAndSave(exportable, exportable.formats.front(), Extent::Document);
        });
        return;
    }
    QMenu* offers = menu.addMenu(exportable.title);
    if (!exportable.makeFigure) {
        addDocumentOffers(*offers, exportable);
        return;
    }
    offers->addAction(tr("Copy as a picture"), this,
                      [this, exportable] { copy(exportable, Format::Png, Extent::Figure); });
    offers->addAction(tr("Copy as LaTeX"), this,
                      [this, exportable] { copy(exportable, Format::Latex, Extent::Figure); });
    offers->addSeparator();
    for (const Format format : {Format::Png, Format::Svg, Format::Pdf, Format::Latex})
        offers->addAction(tr("Save as %1…").arg(nameOf(format)), this,
                          [this, exportable, format] { chooseAndSave(exportable, format, Extent::Figure); });
    offers->addSeparator();
    addDocumentOffers(*offers->addMenu(tr("As a document")), exportable);
}

void ExportCommands::addDocumentOffers(QMenu& menu, const Exportable& exportable) {
    for (const Format format : exportable.formats)
        menu.addAction(tr("Save as %1…").arg(nameOf(format)), this,
                       [this, exportable, format] { chooseAndSave(exportable, format, Extent::Document); });
    menu.addSeparator();
    // A whole LaTeX document cannot be pasted into another.
    for (const Format format : exportable.formats)
        if (format != Format::Pdf && format != Format::Latex)
            menu.addAction(tr("Copy as %1").arg(nameOf(format)), this,
                           [this, exportable, format] { copy(exportable, format); });
}

void ExportCommands::chooseAndSave(const Exportable& exportable, Format format, Extent extent) {
    const QLatin1String ending(endingOf(format));
    const QString name = u"%1-%2.%3"_qs.arg(QFileInfo(files_.shownName()).completeBaseName(),
                                            exportable.title.toLower().replace(u' ', u'-'), ending);
    const QString path = files_.choosePathToWrite(tr("Export"), name, u"%1 (*.%2)"_qs.arg(nameOf(format), ending));
    if (!path.isEmpty())
        saveTo(exportable, format, path, extent);
}

void ExportCommands::produce(const ExportJobs::Job& job, const Exportable& exportable, Format format, Extent extent,
                             std::function<ExportJobs::Outcome(const QByteArray&)> deliver) {
    using Result = std::variant<QByteArray, QString>;
    jobs_->run(
        job,
        [make = extent == Extent::Figure ? exportable.makeFigure : exportable.make, format,
         style = ExportStyle{theme_.value_or(currentTheme()), extent, ground_}](const Limits& limits) -> Result {
            try {
                const Content content = make(limits);
                if (const auto* report = std::get_if<Report>(&content);
                    report && cellCount(*report) > defaultMaxCells)
                    return tr("Nothing was exported: it would have %L1 cells. The command line can write it, with "
                              "--max-cells.")
                        .arg(cellCount(*report));
                return render(content, format, style, limits);
            } catch (const ExportError& error) {
                return tr("Nothing was exported: %1.").arg(QString::fromUtf8(error.what()));
            }
        },
        [deliver = std::move(deliver)](const Result& result) {
            const auto* bytes = std::get_if<QByteArray>(&result);
            return bytes ? deliver(*bytes) : ExportJobs::Outcome{false, std::get<QString>(result)};
        });
}

void ExportCommands::saveTo(const Exportable& exportable, Format format, const QString& path, Extent extent) {
    produce({ExportJobs::Target::File, path}, exportable, format, extent,
            [path](const QByteArray& bytes) { return writeExport(path, bytes); });
}

void ExportCommands::addParserOffers(QMenu& menu) {
    for (const Language language : allLanguages) {
        const QString title = QString::fromStdString(titleOf(language));
        menu.addAction(tr("%1…").arg(title), this, [this, language, title] {
            const QLatin1String ending(endingOf(language));
            const QString name = language == Language::Java
                                     ? u"Parser"_qs
                                     : QFileInfo(files_.shownName()).completeBaseName() + u"-parser"_qs;
            // A refusal needs no file.
            const bool isRefused = !document_.analysis()->inClass(Method::Ll1);
            const QString path = isRefused ? QString()
                                           : files_.choosePathToWrite(tr("Export"), name + u'.' + ending,
                                                                      u"%1 (*.%2)"_qs.arg(title, ending));
            if (isRefused || !path.isEmpty())
                saveParser(language, path);
        });
    }
}

void ExportCommands::saveParser(Language language, const QString& path) {
    using Result = std::variant<QByteArray, QString>;
    jobs_->run(
        {ExportJobs::Target::File, path},
        [analysis = document_.analysis(), language](const Limits& limits) -> Result {
            if (const std::string reason = whyNoDescentCode(*analysis, limits); !reason.empty())
                return QString::fromStdString(reason);
            return QByteArray::fromStdString(descentCodeOf(*analysis, language).text());
        },
        [path](const Result& result) {
            const auto* bytes = std::get_if<QByteArray>(&result);
            return bytes ? writeExport(path, *bytes) : ExportJobs::Outcome{false, std::get<QString>(result)};
        });
}

void ExportCommands::copy(const Exportable& exportable, Format format, Extent extent) {
    produce({ExportJobs::Target::Clipboard}, exportable, format, extent, [format](const QByteArray& bytes) {
        auto* data = new QMimeData;
        if (format == Format::Png)
            data->setImageData(QImage::fromData(bytes));
        else
            data->setText(QString::fromUtf8(bytes));
        if (format == Format::Html)
            data->setData(u"text/html"_qs, bytes);
        QGuiApplication::clipboard()->setMimeData(data);
        return ExportJobs::Outcome{
            true, tr("Copied as %1.").arg(format == Format::Png ? tr("a picture") : nameOf(format))};
    });
}

void ExportCommands::print() {
    const std::vector<Exportable> offers = workspace_.currentView().exportables();
    if (offers.empty()) {
        banner_.announce(tr("Nothing was printed: the view had nothing to show yet."));
        return;
    }
    using Result = std::variant<Pages, QString>;
    jobs_->run(
        {ExportJobs::Target::Printer},
        [make = offers.front().make](const Limits& limits) -> Result {
            try {
                const ThemeScope scope(ThemeKind::Light);
                return pagesOf(make(limits), limits);
            } catch (const ExportError& error) {
                return tr("Nothing was printed: %1.").arg(QString::fromUtf8(error.what()));
            }
        },
        [this](const Result& result) {
            if (const auto* pages = std::get_if<Pages>(&result))
                return sendToPrinter(*pages);
            return ExportJobs::Outcome{false, std::get<QString>(result)};
        });
}

ExportJobs::Outcome ExportCommands::sendToPrinter(const Pages& pages) {
    banner_.hide();
    QPrinter printer(QPrinter::HighResolution);
    printer.setPageOrientation(pages.size.width() > pages.size.height() ? QPageLayout::Landscape
                                                                        : QPageLayout::Portrait);
    printer.setPageMargins(Pages::marginsInMillimetres, QPageLayout::Millimeter);
    QPrintDialog dialog(&printer, &window_);
    dialog.setOption(QAbstractPrintDialog::PrintPageRange, false);
    if (dialog.exec() != QDialog::Accepted)
        return {false, {}};
    const ThemeScope scope(ThemeKind::Light);
    if (!pages.paintOn(printer, {}))
        return {false, tr("The printer did not take the job.")};
    return {true, {}};
}

} // namespace parselens
