#include "core/write/text_writer.h"

#include "core/base/message.h"
#include "core/describe/speller.h"
#include "core/describe/state_description.h"
#include "core/read/line_index.h"
#include "core/write/terminal_text.h"

namespace parselens {
namespace {

constexpr std::string_view columnGap = "  ";
constexpr std::string_view groupGap = " │ ";

class SheetWriter {
public:
    SheetWriter(const Sheet& sheet, Colour colour) : sheet_(sheet), columns_(sheet.columns()), colour_(colour) {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            widths_.push_back(terminalWidth(columns_[column].title.text.plain()));
            for (std::size_t row = 0; row < sheet.rowCount() && !isRagged(column); ++row)
                widths_.back() = std::max(widths_.back(), terminalWidth(textAt({row, column}).plain()));
        }
        forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
            const std::size_t needed = terminalWidth(columns_[first].group);
            widths_[last - 1] += needed - std::min(needed, widthOf(first, last));
        });
    }

    void write(std::string& out) const {
        if (sheet_.hasGroups()) {
            forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
                out += first == 0 ? "" : groupGap;
                pad(out, {columns_[first].group, Role::Strong}, widthOf(first, last), Align::Centre);
            });
            endLine(out);
        }
        if (sheet_.hasTitles()) {
            writeRow(out, [&](std::size_t column) { return columns_[column].title.text; });
            forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
                out += first == 0 ? "" : "─┼─";
                for (std::size_t i = widthOf(first, last); i > 0; --i)
                    out += "─";
            });
            endLine(out);
        }
        for (std::size_t row = 0; row < sheet_.rowCount(); ++row)
            writeRow(out, [&](std::size_t column) { return textAt({row, column}); });
    }

private:
    /// Nothing depends on the width of such a column, so its cells need not be made twice.
    bool isRagged(std::size_t column) const {
        return column + 1 == columns_.size() && columns_[column].align == Align::Left && !sheet_.hasTitles() &&
               !sheet_.hasGroups();
    }

    /// A cell's lines stand side by side, to keep one line a row.
    StyledText textAt(SheetPosition position) const {
        SheetCell cell = sheet_.cell(position);
        const std::vector<Span>& spans = cell.text.spans();
        if (std::none_of(spans.begin(), spans.end(), [](const Span& span) { return span.text == "\n"; }))
            return std::move(cell.text);
        StyledText text;
        for (const Span& span : spans)
            text += span.text == "\n" ? StyledText(" / ", Role::Muted) : StyledText(span.text, span.role);
        return text;
    }

    std::size_t widthOf(std::size_t first, std::size_t last) const {
        std::size_t width = (last - first - 1) * columnGap.size();
        for (std::size_t column = first; column < last; ++column)
            width += widths_[column];
        return width;
    }

    void pad(std::string& out, const StyledText& text, std::size_t width, Align align) const {
        const std::size_t spare = width - terminalWidth(text.plain());
        const std::size_t before = align == Align::Left ? 0 : align == Align::Right ? spare : spare / 2;
        out.append(before, ' ').append(terminalText(text, colour_)).append(spare - before, ' ');
    }

    template <class TextOf>
    void writeRow(std::string& out, TextOf textOf) const {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            if (column > 0)
                out += columns_[column].group == columns_[column - 1].group ? columnGap : groupGap;
            if (isRagged(column))
                out += terminalText(textOf(column), colour_);
            else
                pad(out, textOf(column), widths_[column], columns_[column].align);
        }
        endLine(out);
    }

    static void endLine(std::string& out) {
        while (out.ends_with(' '))
            out.pop_back();
        out += '\n';
    }

    const Sheet& sheet_;
    const std::vector<SheetColumn>& columns_;
    Colour colour_;
    std::vector<std::size_t> widths_;
};

/// Closure items are marked +.
void writeStates(std::string& out, const StatesBlock& block, Colour colour) {
    for (const StateId state : block.states) {
        out +=
            (state == block.states[0] ? "" : "\n") +
            terminalText(phrase("State %1", {Speller(block.table().grammar()).state(state)}).withRole(Role::Strong),
                         colour) +
            '\n';
        for (const ItemLine& item : describeState(block.table(), state).items) {
            StyledText line = StyledText(item.kernel ? "    " : "  + ", Role::Muted) + item.text;
            out +=
                terminalText(item.mark == CellMark::None ? line
                                                         : line.append({message("(conflict)"), Role::Error}, "   "),
                             colour) +
                '\n';
        }
        if (const StyledText moves = transitionsOf(block.table(), state); !moves.empty())
            out += "    " + terminalText(StyledText(message("goto:"), Role::Muted).append(moves), colour) + '\n';
    }
}

void writeAutomaton(std::string& out, const AutomatonBlock& block, Colour colour) {
    const LrTable& table = *block.analysis->lrTable(block.method);
    for (const StateId state : table.automaton().states())
        out += terminalText((Speller(table.grammar()).state(state) + ":").append(transitionsOf(table, state)),
                            colour) +
               '\n';
}

void writeTree(std::string& out, const TreeBlock& tree, Colour colour) {
    // Indenting stops here, or a deep tree would take quadratic space.
    constexpr std::size_t deepestIndent = 60;
    const Forest& forest = tree.trace->forest;
    const Speller spell(tree.analysis->grammar());
    std::vector<std::size_t> siblingsLeft;
    forest.walk(
        *tree.trace->root,
        [&](NodeId id) {
            const Forest::Node& node = forest[id];
            const std::size_t depth = siblingsLeft.size();
            for (std::size_t level = 0; level + 1 < std::min(depth, deepestIndent); ++level)
                out += siblingsLeft[level] > 0 ? "│  " : "   ";
            if (depth > deepestIndent)
                out += "(" + std::to_string(depth) + ") ";
            if (depth > 0)
                out += --siblingsLeft.back() > 0 ? "├─ " : "└─ ";
            StyledText label = spell.symbol(node.symbol);
            if (node.rule && node.childCount == 0)
                label.append({"→", Role::Muted}).append(Speller::epsilon());
            else if (!node.rule && !tree.trace->tokens[node.position].spelling.empty())
                label.append({tree.trace->tokens[node.position].spelling, Role::Muted});
            out += terminalText(label, colour) + '\n';
            siblingsLeft.push_back(node.childCount);
            return true;
        },
        [&](NodeId /*id*/) { siblingsLeft.pop_back(); });
}

} // namespace

std::string writeText(const Report& report, Colour colour) {
    std::string out;
    bool afterHeading = true;
    for (const Block& block : report) {
        if (!std::exchange(afterHeading, std::holds_alternative<Heading>(block)))
            out += '\n';
        std::visit(Overloaded{
                       [&](const Heading& heading) {
                           out += terminalText(heading.text.withRole(Role::Strong), colour) + '\n';
                       },
                       [&](const Paragraph& paragraph) { out += terminalText(paragraph.text, colour) + '\n'; },
                       [&](const Lines& lines) {
                           for (const StyledText& line : lines.lines)
                               out += "  " + terminalText(line, colour) + '\n';
                       },
                       [&](const SheetPtr& sheet) { SheetWriter(*sheet, colour).write(out); },
                       [&](const StatesBlock& states) { writeStates(out, states, colour); },
                       [&](const AutomatonBlock& automaton) { writeAutomaton(out, automaton, colour); },
                       [&](const TreeBlock& tree) { writeTree(out, tree, colour); },
                   },
                   block);
    }
    return out;
}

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
                (line == 0 ? sheet.columns()[column].title : sheet.cell({line - 1, column})).text.plain();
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

std::string writeDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source,
                             const std::string& fileName, Colour colour) {
    constexpr int reach = 80;
    const LineIndex lines(source);
    const auto excerpt = [&](int begin, int end) {
        return source.sliced(begin, end - begin).replace(u'\t', u' ').toStdString();
    };
    std::string out;
    for (const Diagnostic& diagnostic : diagnostics) {
        const int at = diagnostic.span.begin;
        const int line = lines.lineOf(at);
        const Role role = diagnostic.severity == Severity::Error     ? Role::Error
                          : diagnostic.severity == Severity::Warning ? Role::Reduce
                                                                     : Role::Shift;
        const std::string place =
            fileName + ":" + std::to_string(line) + ":" + std::to_string(lines.columnOf(at)) + ":";
        out += terminalText(StyledText(place, Role::Strong)
                                .append({keyOf(diagnostic.severity) + std::string(":"), role})
                                .append(diagnostic.message),
                            colour) +
               '\n';

        const int begin = std::max(lines.spanOfLine(line).begin, at - reach);
        const int end = std::min(lines.spanOfLine(line).end, at + reach);
        const std::size_t marked = terminalWidth(excerpt(at, std::min(end, diagnostic.span.end)));
        out += "    " + terminalText(excerpt(begin, end), Colour::Off) + '\n';
        out += "    " + std::string(terminalWidth(excerpt(begin, at)), ' ') +
               terminalText({"^" + std::string(std::max<std::size_t>(marked, 1) - 1, '~'), role}, colour) + '\n';
    }
    return out;
}

} // namespace parselens
