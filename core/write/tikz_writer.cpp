#include "core/write/diagram_writers.h"

#include <QString>

namespace parselens {
namespace {

constexpr double tikzLineHeight = 21;
/// Between the frame of a box and its rows.
constexpr double tikzInset = 3.5;

std::string tikzPoint(QPointF point) {
    return '(' + std::to_string(qRound(point.x())) + ',' + std::to_string(qRound(point.y())) + ')';
}

/// From the diagram's pixels to TeX's points.
class TikzScale {
public:
    explicit TikzScale(const Diagram& diagram) {
        // TeX's lengths end at 16384 pt.
        constexpr double mostPixels = 12'000;
        QRectF bounds = diagram.frame;
        for (const Diagram::Node& node : diagram.nodes)
            bounds |= node.rect;
        shrink_ = std::min(
            1.0, mostPixels / std::max({bounds.right(), bounds.bottom(), bounds.width(), bounds.height(), 1.0}));
    }

    std::string points(double pixels) const {
        constexpr double pointsPerPixel = 0.75;
        constexpr int digits = 5;
        return QString::number(pixels * pointsPerPixel * shrink_, 'g', digits).toStdString() + "pt";
    }

private:
    double shrink_ = 1;
};

std::string tikzOpening(const Diagram& diagram, const TikzScale& scale) {
    // This is TeX's 11 points, whose letters are as wide as those that the boxes were measured with.
    constexpr double fontSize = 14.6;
    constexpr double cornerRadius = 7;
    std::string out = "\\begin{tikzpicture}[x=" + scale.points(1) + ", y=-" + scale.points(1) +
                      ", font=\\sffamily\\fontsize{" + scale.points(fontSize) + "}{" +
                      scale.points(tikzLineHeight) + "}\\selectfont,\n";
    out += "  box/.style={draw=plMuted, text=plPlain, fill=" + std::string(diagram.tree ? "plShade" : "white") +
           ", rounded corners=" + scale.points(cornerRadius) + ", inner sep=0pt},\n";
    out += "  edge/.style={draw=plMuted, line width=" + scale.points(1.1) + (diagram.tree ? "}," : ", -latex},");
    out += " symbol/.style={inner sep=0pt},\n  lit/.style={draw=plState, line width=" + scale.points(2.2) + "}]\n";
    if (!diagram.frame.isEmpty())
        out += (diagram.cut ? "\\clip " : "\\useasboundingbox ") + tikzPoint(diagram.frame.topLeft()) +
               " rectangle " + tikzPoint(diagram.frame.bottomRight()) + ";\n";
    return out;
}

/// The boxes were measured in other fonts. TeX's are narrower, but for a long symbol, which was cut short there,
/// and for a letter that is printed as its number.
bool mayOutgrowItsBox(const StyledText& text) {
    constexpr std::size_t longSymbol = 20;
    return std::any_of(text.spans().begin(), text.spans().end(), [](const Span& span) {
        const bool isSymbol =
            span.role == Role::Terminal || span.role == Role::Nonterminal || span.role == Role::Lookahead;
        const auto isAscii = [](unsigned char c) { return c < 0x80; };
        return isSymbol &&
               (span.text.size() > longSymbol || !std::all_of(span.text.begin(), span.text.end(), isAscii));
    });
}

std::string noWiderThan(const std::string& width, const std::string& box) {
    return "\\resizebox{\\ifdim\\width>" + width + ' ' + width + "\\else\\width\\fi}{!}{" + box + '}';
}

const char* tikzOptionsOf(Diagram::Look look) {
    switch (look) {
    case Diagram::Look::Lit: return ", lit";
    case Diagram::Look::Handle: return ", lit, draw=plLookahead, fill=plHandle";
    case Diagram::Look::Dashed: return ", dashed";
    case Diagram::Look::Pending: return ", dashed, fill=white";
    case Diagram::Look::Conflict: return ", thick, draw=plError";
    case Diagram::Look::Bare: return ", draw=none, fill=none";
    case Diagram::Look::Synthesis: return ", -latex, draw=plValue";
    case Diagram::Look::Inheritance: return ", -latex, draw=plShift";
    case Diagram::Look::Cycle: return ", -latex, thick, draw=plError";
    case Diagram::Look::Plain: break;
    }
    return "";
}

/// After its first point, a curve has three for each Bézier segment.
std::string tikzEdge(const Diagram::Edge& edge) {
    std::string out = std::string("\\draw[edge") + tikzOptionsOf(edge.look) + "] " + tikzPoint(edge.curve.front());
    for (qsizetype i = 1; i + 2 < edge.curve.size(); i += 3)
        out += " .. controls " + tikzPoint(edge.curve[i]) + " and " + tikzPoint(edge.curve[i + 1]) + " .. " +
               tikzPoint(edge.curve[i + 2]);
    return out + ';';
}

std::string tikzGroundOf(const Diagram::Row& row, const PageStyle& style) {
    if (row.mark != CellMark::None)
        return latexGroundOf({.mark = row.mark});
    if (row.family)
        return latexGroundOfFamily(*row.family, style);
    return row.shaded ? "plShade" : "";
}

/// A table that starts at the top left of the box and is as wide as it.
std::string tikzRows(const Diagram::Node& node, const TikzScale& scale, const PageStyle& style) {
    constexpr double padding = 5;
    constexpr double pixelsPerLetter = 5.5;
    constexpr std::size_t lettersOfWidestCard = 62;
    const std::size_t letters =
        std::min(lettersOfWidestCard, static_cast<std::size_t>(node.rect.width() / pixelsPerLetter));
    std::string out = "\\renewcommand{\\arraystretch}{1}\\setlength{\\tabcolsep}{" + scale.points(padding) +
                      "}\\begin{tabular}{l}\n";
    for (const Diagram::Row& row : node.rows) {
        const std::string ground = tikzGroundOf(row, style);
        out += ground.empty() ? "  " : "  \\rowcolor{" + ground + '}';
        if (&row == &node.rows.front())
            out += "\\makebox[" + scale.points(node.rect.width() - 2 * (padding + tikzInset)) + "][l]{" +
                   latexOf(row.text) + '}';
        else
            out += latexLines(row.text, Align::Left, letters);
        if (row.mark != CellMark::None)
            out += "\\hfill" +
                   latexOf({glyphOf(row.mark), row.mark == CellMark::Settled ? Role::Accept : Role::Error});
        out += " \\\\\n";
    }
    if (node.spareHeight > 0)
        out += "  \\noalign{\\vskip " + scale.points(node.spareHeight) + "}\n";
    return out + "\\end{tabular}";
}

std::string tikzNode(const Diagram::Node& node, const TikzScale& scale, const PageStyle& style) {
    std::string out = "\\node[box";
    if (node.doubled)
        out += ", double, double distance=" + scale.points(2) + ", draw=plAccept";
    out += tikzOptionsOf(node.look);
    if (node.filled) {
        const std::string ground = tikzGroundOf(node.rows.front(), style);
        out += ", fill=" + (ground.empty() ? "none" : ground);
    }
    out += ", minimum width=" + scale.points(node.rect.width());
    out += ", minimum height=" + scale.points(node.rect.height());
    out += "] (" + node.name + ") at " + tikzPoint(node.rect.center());
    const bool isLabel = node.rows.size() == 1 && node.spareHeight == 0;
    std::string text = isLabel ? latexOf(node.rows.front().text) : tikzRows(node, scale, style);
    if (std::any_of(node.rows.begin(), node.rows.end(),
                    [](const Diagram::Row& row) { return mayOutgrowItsBox(row.text); }))
        text = noWiderThan(scale.points(node.rect.width() - 2 * tikzInset), text);
    return out + " {" + text + "};";
}

std::string tikzLabel(const Diagram::Edge& edge, const TikzScale& scale) {
    constexpr double widestLabel = 180;
    const std::string text = latexOf(edge.label);
    return "\\node[symbol] at " + tikzPoint(edge.labelCentre) + " {" +
           (mayOutgrowItsBox(edge.label) ? noWiderThan(scale.points(widestLabel), text) : text) + "};";
}

} // namespace

LatexPiece writeTikz(const Diagram& diagram, const PageStyle& style) {
    const TikzScale scale(diagram);
    const auto inSight = [&](const QRectF& rect) { return !diagram.cut || diagram.frame.intersects(rect); };
    LatexPiece piece{.opening = tikzOpening(diagram, scale), .closing = "\\end{tikzpicture}"};
    if (diagram.entrance)
        piece.statements.push_back("\\draw[edge, lit, draw=plShift] " + tikzPoint(diagram.entrance->p1()) + " -- " +
                                   tikzPoint(diagram.entrance->p2()) + ';');
    for (const Diagram::Edge& edge : diagram.edges) {
        if (!inSight(diagram.nodes[edge.from].rect | diagram.nodes[edge.to].rect))
            continue;
        piece.statements.push_back(tikzEdge(edge));
        if (!edge.label.empty())
            piece.statements.push_back(tikzLabel(edge, scale));
    }
    for (const Diagram::Node& node : diagram.nodes)
        if (inSight(node.rect))
            piece.statements.push_back(tikzNode(node, scale, style));
    return piece;
}

} // namespace parselens
