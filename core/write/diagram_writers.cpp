#include "core/write/diagram_writers.h"

#include <QString>

namespace parselens {
namespace {

std::string inDotFace(const std::string& escaped, Face face) {
    switch (face) {
    case Face::Italic: return "<i>" + escaped + "</i>";
    case Face::Bold: return "<b>" + escaped + "</b>";
    default: return escaped;
    }
}

/// Graphviz's HTML-like labels read \N as the node's name, and trip over a lone ].
std::string escapedForDot(const std::string& utf8) {
    const auto isHarmless = [](unsigned char c) {
        return (c < 0x80 && std::isalnum(c) != 0) || c == '_' || c == ' ';
    };
    if (std::all_of(utf8.begin(), utf8.end(), isHarmless))
        return utf8;
    QString text = QString::fromStdString(utf8);
    const auto isControl = [](QChar c) { return c.category() == QChar::Other_Control; };
    std::replace_if(text.begin(), text.end(), isControl, u' ');
    return text.toHtmlEscaped().replace(u']', u"&#93;"_qs).replace(u'\\', u"\\\\"_qs).toStdString();
}

/// Graphviz refuses a tag around nothing but spaces.
std::string dotLabel(const StyledText& text, const PageStyle& style) {
    std::string out;
    for (const Span& span : text.spans()) {
        const std::string escaped = escapedForDot(span.text);
        const Face face = faceOf(span.role);
        if (escaped.find_first_not_of(' ') == std::string::npos) {
            out += escaped;
            continue;
        }
        out.append("<font color=\"#")
            .append(style.ink(span.role))
            .append(face == Face::Code ? "\" face=\"monospace\">" : "\">");
        out.append(inDotFace(escaped, face)).append("</font>");
    }
    return out.empty() ? " " : out;
}

std::string groundOf(const Diagram::Row& row, const PageStyle& style) {
    if (row.mark != CellMark::None)
        return style.ground({.mark = row.mark});
    return row.shaded ? style.shade : std::string();
}

void writeDotNode(std::string& out, const Diagram::Node& node, const PageStyle& style) {
    out.append("  ")
        .append(node.name)
        .append(node.doubled ? " [peripheries=2, " : " [")
        .append(R"(label=<<table border="0" cellspacing="0">)");
    for (const Diagram::Row& row : node.rows) {
        const std::string ground = groundOf(row, style);
        out.append("\n    <tr><td align=\"left\"")
            .append(ground.empty() ? "" : " bgcolor=\"#" + ground + '"')
            .append(">");
        out.append(dotLabel(row.text, style)).append("</td></tr>");
    }
    out += "</table>>];\n";
}

} // namespace

std::string writeDot(const Diagram& diagram, const PageStyle& style) {
    std::string out = diagram.tree ? "digraph tree {\n  ordering=out;\n  edge [arrowhead=none];\n"
                                   : "digraph automaton {\n  rankdir=LR;\n";
    out += "  bgcolor=\"#" + style.paper +
           "\";\n  node [shape=box, style=rounded, margin=0.06, width=0, height=0, fontname=\"sans-serif\", "
           "color=\"#" +
           style.ink(Role::Muted) + "\"];\n  edge [fontname=\"sans-serif\", color=\"#" + style.ink(Role::Muted) +
           "\"];\n";
    for (const Diagram::Node& node : diagram.nodes)
        writeDotNode(out, node, style);
    for (const Diagram::Edge& edge : diagram.edges) {
        out.append("  ").append(diagram.nodes[edge.from].name).append(" -> ").append(diagram.nodes[edge.to].name);
        if (const std::optional<Role> ink = Diagram::inkOfArrow(edge.look))
            out += " [arrowhead=normal, constraint=false, color=\"#" + style.ink(*ink) + "\"]";
        out += edge.label.empty() ? ";\n" : " [label=<" + dotLabel(edge.label, style) + ">];\n";
    }
    return out + "}\n";
}

} // namespace parselens
