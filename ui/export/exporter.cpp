#include "ui/export/exporter.h"

#include "core/base/message.h"
#include "core/write/diagram_writers.h"
#include "core/write/latex_text.h"
#include "core/write/text_writer.h"
#include "ui/theme/theme.h"

#include <QBuffer>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QRegularExpression>
#include <QSvgGenerator>
#include <QtMath>

namespace parselens {
namespace {

constexpr std::array formatKeys{"text", "csv", "md", "html", "latex", "pdf", "svg", "png", "dot", "tikz"};
constexpr std::array formatEndings{"txt", "csv", "md", "html", "tex", "pdf", "svg", "png", "dot", "tex"};

std::string hexOf(const QColor& colour) {
    return colour.name().sliced(1).toUpper().toStdString();
}

QByteArray svgOf(const Figure& figure) {
    QBuffer buffer;
    QSvgGenerator generator;
    generator.setOutputDevice(&buffer);
    generator.setResolution(96);
    generator.setSize(figure.size.toSize());
    generator.setViewBox(QRectF({}, figure.size));
    generator.setTitle(u"ParseLens"_qs);
    generator.setDescription(u" "_qs);
    QPainter painter(&generator);
    painter.fillRect(generator.viewBoxF(), colours().surface);
    figure.paint(painter);
    painter.end();

    // Qt names one font, which a reader may lack, and leaves a group behind at each change of pen.
    static const QRegularExpression emptyGroup(uR"(<g [^<>]*>\s*</g>\s*)"_qs);
    static const QRegularExpression forbiddenInXml(uR"([\x00-\x08\x0B\x0C\x0E-\x1F\x{FFFE}\x{FFFF}])"_qs);
    QString svg = QString::fromUtf8(buffer.data()).remove(emptyGroup).replace(forbiddenInXml, u"\uFFFD"_qs);
    for (const auto& [font, fallback] :
         {std::pair(interfaceFont(), u"Helvetica, sans-serif"_qs), {codeFont(), u"monospace"_qs}})
        svg.replace(u"font-family=\"%1\""_qs.arg(font.family()),
                    u"font-family=\"'%1', %2\""_qs.arg(font.family(), fallback));
    return svg.toUtf8();
}

QByteArray pngOf(const Figure& figure) {
    constexpr qreal mostPixels = 40e6;
    constexpr qreal longestSide = 30'000;
    const qreal scale = std::min({2.0, std::sqrt(mostPixels / figure.size.width() / figure.size.height()),
                                  longestSide / std::max(figure.size.width(), figure.size.height())});
    QImage image(qCeil(figure.size.width() * scale), qCeil(figure.size.height() * scale), QImage::Format_RGB32);
    image.fill(colours().surface);
    QPainter painter(&image);
    painter.setRenderHint(QPainter::Antialiasing);
    figure.paintInto(painter, image.rect(), scale);
    painter.end();
    QBuffer buffer;
    image.save(&buffer, "PNG");
    return buffer.data();
}

QByteArray pdfOf(const Pages& pages, const Limits& limits) {
    QBuffer buffer;
    buffer.open(QIODevice::WriteOnly);
    QPdfWriter writer(&buffer);
    writer.setCreator(u"ParseLens"_qs);
    writer.setResolution(300);
    writer.setPageLayout(pages.paper());
    pages.paintOn(writer, limits);
    return buffer.data();
}

Stationery stationeryFor(Format format, const Limits& limits) {
    const Palette& palette = colours();
    Stationery stationery{[&palette](Role role) { return hexOf(palette.inkOf(role)); },
                          [&palette](const SheetCell& cell) {
                              return palette.groundOf(cell).isValid() ? hexOf(palette.groundOf(cell))
                                                                      : std::string();
                          },
                          hexOf(palette.surface),
                          hexOf(palette.closure),
                          hexOf(palette.faint),
                          hexOf(palette.handle),
                          {}};
    stationery.draw = [format, limits, plain = stationery](const Block& block) {
        const Drawing drawing = drawingOf(block, limits);
        if (format != Format::Html)
            return writeTikz(drawing.diagram(), plain);
        const QByteArray svg = svgOf(drawing.figure);
        return svg.sliced(svg.indexOf("<svg")).toStdString();
    };
    return stationery;
}

/// Setting a table costs far more a cell than writing it does.
void checkSize(const Report& report, Format format) {
    const std::size_t most = format == Format::Pdf || format == Format::Latex ? 400'000
                             : format == Format::Html                         ? 3'000'000
                                                                              : SIZE_MAX;
    if (cellCount(report) > most)
        throw ExportError(message("this is too large to set as %1; CSV and text can be far larger",
                                  {QByteArray(keyOf(format)).toUpper().toStdString()}));
}

/// The writers know nothing of jobs, but they all ask for cells.
class CancellableSheet final : public Sheet {
public:
    CancellableSheet(SheetPtr sheet, Limits limits) : sheet_(std::move(sheet)), limits_(std::move(limits)) {
        for (const SheetColumn& column : sheet_->columns())
            addColumn(column);
    }

    std::size_t rowCount() const override { return sheet_->rowCount(); }
    bool startsGroup(std::size_t row) const override { return sheet_->startsGroup(row); }
    SheetCell cell(SheetPosition position) const override {
        limits_.checkCancelled();
        return sheet_->cell(position);
    }

private:
    SheetPtr sheet_;
    Limits limits_;
};

Report cancellable(Report report, const Limits& limits) {
    for (Block& block : report)
        if (auto* sheet = std::get_if<SheetPtr>(&block))
            *sheet = std::make_shared<CancellableSheet>(*sheet, limits);
    return report;
}

std::string written(const Report& report, Format format, const Limits& limits) {
    switch (format) {
    case Format::Csv: return writeCsv(report);
    case Format::Markdown: return writeMarkdown(report);
    case Format::Html: return writeHtml(report, stationeryFor(format, limits));
    case Format::Latex: return writeLatex(report, stationeryFor(format, limits));
    default: return writeText(report);
    }
}

} // namespace

const char* keyOf(Format format) {
    return formatKeys[static_cast<std::size_t>(format)];
}

const char* endingOf(Format format) {
    return formatEndings[static_cast<std::size_t>(format)];
}

Exportable Exportable::document(QString title, ContentMaker make) {
    return {std::move(title),
            {Format::Pdf, Format::Latex, Format::Html, Format::Markdown, Format::Csv, Format::Text},
            std::move(make)};
}

Exportable Exportable::picture(QString title, ContentMaker make) {
    return {std::move(title), {Format::Svg, Format::Pdf, Format::Png, Format::Dot, Format::Tikz}, std::move(make)};
}

Exportable Exportable::slides(QString title, ContentMaker make) {
    return {std::move(title), {Format::Pdf}, std::move(make)};
}

Pages pagesOf(const Content& content, const Limits& limits) {
    if (const auto* report = std::get_if<Report>(&content)) {
        checkSize(*report, Format::Pdf);
        return pagesOf(cancellable(*report, limits), limits);
    }
    const auto* drawing = std::get_if<Drawing>(&content);
    return drawing ? pagesOf(drawing->figure) : std::get<Pages>(content);
}

QByteArray render(const Content& content, Format format, ThemeKind theme, const Limits& limits) {
    // LaTeX is for white paper.
    const ThemeScope scope(format == Format::Latex || format == Format::Tikz ? ThemeKind::Light : theme);
    if (format == Format::Pdf)
        return pdfOf(pagesOf(content, limits), limits);
    if (const auto* report = std::get_if<Report>(&content)) {
        checkSize(*report, format);
        return QByteArray::fromStdString(written(cancellable(*report, limits), format, limits));
    }
    const auto& drawing = std::get<Drawing>(content);
    if (format == Format::Svg || format == Format::Png)
        return format == Format::Svg ? svgOf(drawing.figure) : pngOf(drawing.figure);
    const Stationery stationery = stationeryFor(format, limits);
    if (format == Format::Dot)
        return QByteArray::fromStdString(writeDot(drawing.diagram(), stationery));
    const bool wide = drawing.figure.size.width() > drawing.figure.size.height();
    return QByteArray::fromStdString(
        latexDocument("\\plFit{" + writeTikz(drawing.diagram(), stationery) + "}\n", stationery, wide));
}

} // namespace parselens
