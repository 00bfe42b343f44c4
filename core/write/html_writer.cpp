#include "core/base/message.h"
#include "core/base/overloaded.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/state_description.h"
#include "core/write/markup_writers.h"

#include <QString>

namespace parselens {
namespace {

std::string htmlEscaped(const std::string& text) {
    if (text.find_first_of("<>&\"\n") == std::string::npos)
        return text;
    return QString::fromStdString(text).toHtmlEscaped().replace(u'\n', u"<br>"_qs).toStdString();
}

std::string classOf(Role role) {
    return "r" + std::to_string(static_cast<int>(role));
}

const char* cssFaceOf(Role role) {
    if (role == Role::Struck)
        return "text-decoration:line-through";
    switch (faceOf(role)) {
    case Face::Code:
        return "font-family:'JetBrains Mono',Menlo,Consolas,monospace;font-weight:600;font-variant-ligatures:none";
    case Face::Italic: return "font-style:italic";
    case Face::Bold: return "font-weight:600";
    case Face::Regular: break;
    }
    return "";
}

class HtmlWriter {
public:
    explicit HtmlWriter(const PageStyle& style) : style_(style) {}

    std::string write(const Report& report) {
        const auto* first = report.empty() ? nullptr : std::get_if<Heading>(&report.front());
        out_ = "<!DOCTYPE html>\n<html>\n<head>\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" "
               "content=\"width=device-width\">\n<title>";
        out_ += htmlEscaped(first ? first->text.plain() : "ParseLens") + "</title>\n<style>\n" + styleSheet() +
                "</style>\n</head>\n<body>\n";
        for (const Block& block : report) {
            std::visit(
                Overloaded{
                    [&](const Heading& heading) { element(&block == &report.front() ? "h1" : "h2", heading.text); },
                    [&](const Paragraph& paragraph) { element("p", paragraph.text); },
                    [&](const Lines& lines) { element("p", lines.joined()); },
                    [&](const SheetPtr& sheet) { table(*sheet); },
                    [&](const StatesBlock& states) { cards(states); },
                    [&](const auto& /*drawing*/) { out_ += "<figure>" + style_.draw(block) + "</figure>\n"; },
                },
                block);
        }
        return out_ + "</body>\n</html>\n";
    }

private:
    std::string styleSheet() const {
        std::string css = message(
            "body{font:15px/1.55 Inter,'Segoe UI',Helvetica,sans-serif;max-width:70em;margin:2em auto;padding:0 "
            "1.5em;background:#%1;color:#%5}\n"
            "h2{margin:1.8em 0 .5em;font-size:1.2em}mark{background:#%4;border-radius:4px}figure{margin:1em "
            "0}svg{max-width:100%;height:auto}\n"
            ".wide{overflow-x:auto;margin:1em 0}table{border-collapse:collapse}td,th{border:1px solid "
            "#%3;padding:.2em .7em;white-space:nowrap}\n"
            "th{background:#%2;font-weight:400}.l{text-align:left;white-space:normal}.c{text-align:center}.e{text-"
            "align:right}\n"
            ".cards{display:flex;flex-wrap:wrap;gap:10px;align-items:flex-start}.card{border:1px solid "
            "#%3;border-radius:8px;overflow:hidden;break-inside:avoid}\n"
            ".card div{padding:1px 12px}.card div:last-child{padding-bottom:5px}.closure{background:#%2}\n",
            {style_.paper, style_.shade, style_.line, style_.handle, style_.ink(Role::Plain)});
        for (int index = 1; index <= static_cast<int>(Role::Struck); ++index) {
            const auto role = static_cast<Role>(index);
            css.append(".")
                .append(classOf(role))
                .append("{color:#")
                .append(style_.ink(role))
                .append(";")
                .append(cssFaceOf(role))
                .append("}\n");
        }
        return css;
    }

    void text(const StyledText& styled) {
        for (const Span& span : styled.spans()) {
            const std::string inner = span.role == Role::Plain ? htmlEscaped(span.text)
                                                               : "<span class=\"" + classOf(span.role) + "\">" +
                                                                     htmlEscaped(span.text) + "</span>";
            out_ += span.emphasised ? "<mark>" + inner + "</mark>" : inner;
        }
    }

    void element(const std::string& tag, const StyledText& content, const std::string& attributes = {}) {
        out_ += '<' + tag + attributes + '>';
        text(content);
        out_ += "</" + tag + ">\n";
    }

    void cell(const char* tag, const SheetCell& content, const std::string& style) {
        std::string attributes = " class=\"" + style + '"';
        if (const std::string ground = style_.ground(content); !ground.empty())
            attributes += " style=\"background:#" + ground + '"';
        StyledText marked = content.text;
        if (content.mark != CellMark::None)
            marked.append({glyphOf(content.mark), Role::Muted});
        element(tag, marked, attributes);
    }

    void table(const Sheet& sheet) {
        const std::vector<SheetColumn>& columns = sheet.columns();
        const auto styleOf = [&](std::size_t column) {
            return std::array{"l", "c", "e"}[static_cast<std::size_t>(columns[column].align)];
        };
        out_ += "<div class=\"wide\"><table>\n<thead>\n";
        if (sheet.hasGroups()) {
            out_ += "<tr>";
            forEachGroup(columns, 0, [&](std::size_t first, std::size_t last) {
                element("th", {columns[first].group, Role::Muted},
                        " colspan=\"" + std::to_string(last - first) + '"');
            });
            out_ += "</tr>\n";
        }
        if (sheet.hasTitles()) {
            out_ += "<tr>";
            for (std::size_t column = 0; column < columns.size(); ++column)
                cell("th", columns[column].title, styleOf(column));
            out_ += "</tr>\n";
        }
        out_ += "</thead>\n";
        for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
            out_ += "<tr>";
            for (std::size_t column = 0; column < columns.size(); ++column)
                cell(column == 0 ? "th" : "td", sheet.cell({row, column}), styleOf(column));
            out_ += "</tr>\n";
        }
        out_ += "</table></div>\n";
    }

    void cards(const StatesBlock& block) {
        const LrTable& table = block.table();
        out_ += "<div class=\"cards\">\n";
        for (const StateId state : block.states()) {
            out_ += "<div class=\"card\">";
            StyledText title = PrettyPrinter(table).stateName(state);
            if (table.isCutOff(state))
                title.append({message("never reached"), Role::Muted});
            element("div", title);
            for (const ItemLine& item : describeState(table, state).items)
                cell("div", {.text = item.text, .mark = item.mark}, item.kernel ? "kernel" : "closure");
            element("div", transitionsOf(table, state));
            out_ += "</div>\n";
        }
        out_ += "</div>\n";
    }

    const PageStyle& style_;
    std::string out_;
};

} // namespace

std::string writeHtml(const Report& report, const PageStyle& style) {
    return HtmlWriter(style).write(report);
}

} // namespace parselens
