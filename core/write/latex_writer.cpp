#include "core/base/overloaded.h"
#include "core/text/sheets/sheet_slice.h"
#include "core/text/terminal_width.h"
#include "core/write/latex_preamble.h"
#include "core/write/latex_tabular.h"
#include "core/write/terminal_text.h"

#include <numeric>

namespace parselens {
namespace {

std::string latexHeading(const Heading& heading) {
    std::string out = heading.startsPage ? "\\clearpage" : "";
    if (!heading.runningHead.empty())
        out += "\\setcounter{page}{1}\\pagestyle{myheadings}\\markright{" + latexOf(heading.runningHead) + '}';
    return out + "\\subsection*{" + latexOf(heading.text.plain()) + "}\n";
}

// Widths are reckoned in letters.
constexpr double portraitLetters = 92;
constexpr double landscapeLetters = 138;
constexpr int widestColumn = 44;
constexpr double lettersBetweenColumns = 3;

std::string joinedLines(const StyledText& text, const char* lineBreak) {
    std::string out;
    for (const StyledText& line : text.lines())
        out.append(out.empty() ? "" : lineBreak).append(latexOf(line));
    return out;
}

struct ColumnShape {
    double letters = 1;
    bool hasBreaks = false;

    void makeRoomFor(const StyledText& text) {
        const std::vector<StyledText> lines = text.lines();
        hasBreaks = hasBreaks || lines.size() > 1;
        for (const StyledText& line : lines)
            letters = std::max(letters, static_cast<double>(terminalWidth(line.plain())));
    }
};

std::vector<ColumnShape> shapesOf(const Sheet& sheet) {
    std::vector<ColumnShape> shapes(sheet.columns().size());
    for (std::size_t column = 0; column < shapes.size(); ++column) {
        shapes[column].makeRoomFor(sheet.columns()[column].title.text);
        for (std::size_t row = 0; row < sheet.rowCount(); ++row)
            shapes[column].makeRoomFor(sheet.cell({row, column}).text);
    }
    return shapes;
}

std::vector<double> widthsOf(const std::vector<ColumnShape>& shapes, double widest) {
    std::vector<double> widths;
    widths.reserve(shapes.size());
    for (const ColumnShape& shape : shapes)
        widths.push_back(std::min(widest, shape.letters) + lettersBetweenColumns);
    return widths;
}

double totalWidthOf(const std::vector<ColumnShape>& shapes, double widest) {
    const std::vector<double> widths = widthsOf(shapes, widest);
    return std::accumulate(widths.begin(), widths.end(), 0.0);
}

/// Long cells wrap sooner than usual if that keeps a row on one page.
double wrappingWidthOf(const std::vector<ColumnShape>& shapes) {
    constexpr int narrowest = 20;
    for (int widest = widestColumn; widest >= narrowest; --widest)
        if (totalWidthOf(shapes, widest) <= landscapeLetters)
            return widest;
    return widestColumn;
}

std::string latexColumnType(ColumnShape shape, Align align, double widest) {
    constexpr double spareLetters = 2;
    constexpr double pointsPerLetter = 5.4;
    if (shape.hasBreaks || shape.letters > widest) {
        const double points = std::min(widest, shape.letters + spareLetters) * pointsPerLetter;
        const std::string ragged = align == Align::Right ? "\\raggedleft" : "\\raggedright";
        return ">{" + ragged + "\\arraybackslash}p{" + std::to_string(static_cast<int>(points)) + "pt}";
    }
    return {latexColumnOf(align)};
}

std::string columnSpecification(const Sheet& sheet) {
    const std::vector<ColumnShape> shapes = shapesOf(sheet);
    const double widest = wrappingWidthOf(shapes);
    std::string specification = "|";
    for (std::size_t column = 0; column < shapes.size(); ++column)
        specification += latexColumnType(shapes[column], sheet.columns()[column].align, widest) + '|';
    return specification;
}

std::string longTable(const Sheet& sheet) {
    // A heading that repeats on each page lines up with its table only on LaTeX's second run.
    constexpr std::size_t rowsOnAPage = 40;
    const LatexRows rows{sheet,
                         [](const StyledText& text, Align /*align*/) { return joinedLines(text, "\\newline "); }};
    const bool repeatsHeading = sheet.hasTitles() && sheet.rowCount() > rowsOnAPage;
    return "\\begin{longtable}{" + columnSpecification(sheet) + "}\n\\hline\n" + rows.heading() +
           (repeatsHeading ? "\\endhead\n" : "") + rows.body() + "\\end{longtable}\n";
}

} // namespace

std::string writeLatex(const Report& report, const PageStyle& style) {
    bool landscape = false;
    const auto tables = [&](const SheetPtr& sheet) {
        const std::vector<ColumnShape> shapes = shapesOf(*sheet);
        const double widest = wrappingWidthOf(shapes);
        landscape = landscape || totalWidthOf(shapes, widest) > portraitLetters;
        std::string out;
        for (const SheetPtr& slice : splitColumns(sheet, widthsOf(shapes, widest), landscapeLetters))
            out += longTable(*slice);
        return out;
    };

    std::string body;
    for (const Block& block : report) {
        body +=
            std::visit(Overloaded{
                           [](const Heading& heading) { return latexHeading(heading); },
                           [](const Paragraph& paragraph) { return joinedLines(paragraph.text, "\\\\\n") + '\n'; },
                           [](const Lines& lines) { return joinedLines(lines.joined(), "\\\\\n") + '\n'; },
                           [&](const SheetPtr& sheet) { return tables(sheet); },
                           [&](const StatesBlock& states) { return tables(states.asSheet()); },
                           [&](const auto& /*drawing*/) { return "\\plFit{" + style.draw(block) + "}\n"; },
                       },
                       block);
        body += '\n';
    }
    return latexDocument(body, style, landscape);
}

} // namespace parselens
