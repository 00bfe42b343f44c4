#include "core/write/text_writer.h"

#include "core/base/message.h"
#include "core/base/overloaded.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/state_description.h"
#include "core/text/terminal_width.h"
#include "core/text/value_text.h"
#include "core/write/terminal_text.h"

namespace parselens {
namespace {

constexpr std::string_view columnGap = "  ";
constexpr std::string_view groupGap = " │ ";

std::size_t spacesBeforeText(Align align, std::size_t spare) {
    switch (align) {
    case Align::Left: return 0;
    case Align::Right: return spare;
    case Align::Centre: break;
    }
    return spare / 2;
}

class SheetWriter {
public:
    SheetWriter(const Sheet& sheet, AnsiColour colour)
        : sheet_(sheet), columns_(sheet.columns()), colour_(colour),
          knownEmpty_(sheet.rowCount() * columns_.size()) {
        for (const SheetColumn& column : columns_)
            widths_.push_back(terminalWidth(column.title.text.plain()));
        for (std::size_t row = 0; row < sheet.rowCount(); ++row)
            measureRow(row);
        forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
            gapsBefore_.push_back(first > 0 ? groupGap : "");
            gapsBefore_.resize(last, columnGap);
            const std::size_t needed = terminalWidth(columns_[first].group);
            widths_[last - 1] += needed - std::min(needed, widthOf(first, last));
        });
    }

    void write(std::string& out) const {
        if (sheet_.hasGroups()) {
            forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
                if (first > 0)
                    out += groupGap;
                pad(out, {columns_[first].group, Role::Strong}, widthOf(first, last), Align::Centre);
            });
            endLine(out);
        }
        if (sheet_.hasTitles()) {
            writeRow(out, [&](std::size_t column) { return columns_[column].title.text; });
            forEachGroup(columns_, 0, [&](std::size_t first, std::size_t last) {
                if (first > 0)
                    out += "─┼─";
                for (std::size_t i = widthOf(first, last); i > 0; --i)
                    out += "─";
            });
            endLine(out);
        }
        for (std::size_t row = 0; row < sheet_.rowCount(); ++row)
            writeRow(out, [&](std::size_t column) {
                return knownEmpty_[row * columns_.size() + column] ? StyledText() : textAt({row, column});
            });
    }

private:
    void measureRow(std::size_t row) {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            if (isRagged(column))
                continue;
            if (const StyledText text = textAt({row, column}); text.empty())
                knownEmpty_[row * columns_.size() + column] = true;
            else
                widths_[column] = std::max(widths_[column], terminalWidth(text.plain()));
        }
    }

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
        if (text.empty()) {
            out.append(width, ' ');
            return;
        }
        const std::size_t spare = width - terminalWidth(text.plain());
        const std::size_t before = spacesBeforeText(align, spare);
        out.append(before, ' ').append(terminalText(text, colour_)).append(spare - before, ' ');
    }

    template <class TextOf>
    void writeRow(std::string& out, TextOf textOf) const {
        for (std::size_t column = 0; column < columns_.size(); ++column) {
            out += gapsBefore_[column];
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
    AnsiColour colour_;
    /// Row by row. Most cells of a large table are empty, and need not be made again.
    std::vector<bool> knownEmpty_;
    std::vector<std::size_t> widths_;
    std::vector<std::string_view> gapsBefore_;
};

/// Closure items are marked +.
void writeStates(std::string& out, const StatesBlock& block, AnsiColour colour) {
    const std::vector<StateId> states = block.states();
    for (const StateId state : states) {
        if (state != states.front())
            out += '\n';
        const StyledText title = phrase(block.table().isCutOff(state) ? "State %1 (never reached)" : "State %1",
                                        {PrettyPrinter(block.table()).state(state)});
        out += terminalText(title.withRole(Role::Strong), colour) + '\n';
        for (const ItemLine& item : describeState(block.table(), state).items) {
            StyledText line = StyledText(item.kernel ? "    " : "  + ", Role::Muted) + item.text;
            if (item.mark != CellMark::None)
                line.append({message("(conflict)"), Role::Error}, "   ");
            out += terminalText(line, colour) + '\n';
        }
        if (const StyledText moves = transitionsOf(block.table(), state); !moves.empty())
            out += "    " + terminalText(StyledText(message("goto:"), Role::Muted).append(moves), colour) + '\n';
    }
}

void writeAutomaton(std::string& out, const AutomatonBlock& block, AnsiColour colour) {
    const LrTable& table = *block.analysis->lrTable(block.method);
    for (const StateId state : StatesBlock{block.analysis, block.method}.states())
        out += terminalText((PrettyPrinter(table).state(state) + ":").append(transitionsOf(table, state)), colour) +
               '\n';
}

void writeTree(std::string& out, const TreeBlock& tree, AnsiColour colour) {
    // Indenting stops here, or a deep tree would take quadratic space.
    constexpr std::size_t deepestIndent = 60;
    const Forest& forest = tree.trace->forest;
    const PrettyPrinter print(tree.analysis->grammar());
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
            if (depth > 0) {
                --siblingsLeft.back();
                out += siblingsLeft.back() > 0 ? "├─ " : "└─ ";
            }
            StyledText label = print.symbol(node.symbol);
            if (node.rule && node.childCount == 0)
                label.append({"→", Role::Muted}).append(print.epsilon());
            else if (!node.rule && !tree.trace->tokens[node.position].spelling.empty())
                label.append({tree.trace->tokens[node.position].spelling, Role::Muted});
            if (tree.trace->values)
                label.append(ValuePrinter(tree.analysis->grammar(), *tree.trace)
                                 .annotation(id, SIZE_MAX, ValuePrinter::ample),
                             "  ");
            out += terminalText(label, colour) + '\n';
            siblingsLeft.push_back(node.childCount);
            return true;
        },
        [&](NodeId /*id*/) { siblingsLeft.pop_back(); });
}

} // namespace

std::string writeText(const Report& report, AnsiColour colour) {
    std::string out;
    bool afterHeading = true;
    for (const Block& block : report) {
        if (!afterHeading)
            out += '\n';
        afterHeading = std::holds_alternative<Heading>(block);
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

} // namespace parselens
