#include "core/write/clipboard_writer.h"

#include "core/base/message.h"

namespace parselens {

namespace {

/// A symbol names its column well enough, but a word such as "Stack" may stand in each group.
std::string headingOf(const SheetColumn& column) {
    const bool isWord = !column.title.text.empty() && column.title.text.spans().front().role == Role::Plain;
    return (isWord && !column.group.empty() ? column.group + ' ' : "") + column.title.text.plain();
}

} // namespace

std::string cutShortNote(std::size_t copied, std::size_t all) {
    return message("(the first %1 of %2; Export writes them all)", {groupedNumber(copied), groupedNumber(all)}) +
           '\n';
}

std::string writeTabs(const Sheet& sheet) {
    std::string out;
    for (std::size_t line = 0; line <= sheet.rowCount(); ++line) {
        if (out.size() > mostCopiedBytes)
            return out + cutShortNote(line - 1, sheet.rowCount());
        for (std::size_t column = 0; column < sheet.columns().size(); ++column) {
            std::string text =
                line == 0 ? headingOf(sheet.columns()[column]) : sheet.cell({line - 1, column}).text.plain();
            std::replace_if(
                text.begin(), text.end(), [](char c) { return c == '\t' || c == '\n'; }, ' ');
            // A spreadsheet would take these for the start of a formula or of a quoted field.
            const bool guarded =
                !text.empty() && std::string_view("=+-@\"").find(text.front()) != std::string_view::npos;
            out.append(column == 0 ? "" : "\t").append(guarded ? " " : "").append(text);
        }
        out += '\n';
    }
    return out;
}

} // namespace parselens
