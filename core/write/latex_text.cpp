#include "core/write/latex_text.h"

#include "core/text/terminal_width.h"

#include <QString>

#include <utility>

namespace parselens {
namespace {

constexpr std::array macroNames{"Plain",     "Strong", "Muted",     "Terminal", "Nonterminal", "Empty",  "Dot",
                                "Lookahead", "State",  "StateName", "Rule",     "Shift",       "Reduce", "Goto",
                                "Accept",    "Error",  "Emphasis",  "Verbatim", "Value",       "Struck"};
static_assert(macroNames.size() == static_cast<std::size_t>(Role::Struck) + 1);

/// Stands in a text where a line may break. It is no part of any UTF-8 text.
constexpr char breakMark = '\xFF';

/// TeX cannot put an accent on the letter before it, which is how some systems store ğ.
std::string withAccentsComposed(const std::string& text) {
    if (std::all_of(text.begin(), text.end(), [](char c) { return static_cast<unsigned char>(c) < 0x80; }))
        return text;
    return QString::fromStdString(text).normalized(QString::NormalizationForm_C).toStdString();
}

/// Lookaheads may be punctuation themselves, so the slash between two gives way to a space.
bool partsLookaheads(const std::vector<Span>& spans, std::size_t index) {
    return index > 0 && index + 1 < spans.size() && spans[index].role == Role::Muted && spans[index].text == "/" &&
           spans[index - 1].role == Role::Lookahead && spans[index + 1].role == Role::Lookahead;
}

std::string latexEscaped(const std::string& text, Role role) {
    std::string out;
    // TeX makes one space of several, and none of those that indent a listing.
    char before = role == Role::Code ? ' ' : '\0';
    for (const char c : text) {
        const bool isFurtherSpace = std::exchange(before, c) == ' ' && c == ' ';
        const auto byte = static_cast<unsigned char>(c);
        const bool apostrophe = c == '\'' || c == '`';
        if (c == breakMark)
            out += "\\penalty500{}";
        else if (isFurtherSpace)
            out += "\\ ";
        else if (c == '\'' && role == Role::Nonterminal)
            out += "\\ensuremath{'}";
        else if (std::string_view("#$%&").find(c) != std::string_view::npos)
            out.append("\\").push_back(c);
        // Only the typewriter font has all of ASCII in every encoding.
        else if (std::string_view("\\{}_^~<>|\"").find(c) != std::string_view::npos)
            out += "\\plChar{" + std::to_string(byte) + '}';
        // Braces keep these out of ligatures, and out of the optional argument of a row's end.
        else if (apostrophe || std::string_view("-[]*").find(c) != std::string_view::npos)
            out.append("{").append(1, c).append("}");
        else
            out += byte < 0x20 || byte == 0x7F ? ' ' : c;
    }
    return out;
}

/// A span cut after each space, and wherever a word grows too long for a line.
std::vector<Span> wordsOfSpan(const Span& span, std::size_t mostLetters) {
    std::vector<Span> words;
    std::size_t letters = mostLetters;
    for (const char c : withAccentsComposed(span.text)) {
        const bool continuesLetter = (static_cast<unsigned char>(c) & 0xC0) == 0x80;
        if (!continuesLetter && letters >= mostLetters) {
            words.push_back({"", span.role, {}, span.emphasised});
            letters = 0;
        }
        if (words.empty())
            continue;
        words.back().text += c;
        if (c == ' ')
            letters = mostLetters;
        else if (!continuesLetter)
            ++letters;
    }
    return words;
}

StyledText textOfSpan(const Span& span) {
    const StyledText text(span.text, span.role);
    return span.emphasised ? text.emphasised() : text;
}

/// A line ends before a word that would pass the limit, though not before a space or a comma.
std::vector<StyledText> wrappedLines(const StyledText& line, std::size_t mostLetters) {
    if (terminalWidth(line.plain()) <= mostLetters)
        return {line};
    std::vector<StyledText> lines(1);
    std::size_t letters = 0;
    for (const Span& span : line.spans()) {
        for (const Span& word : wordsOfSpan(span, mostLetters)) {
            const bool clings = word.role != Role::Terminal && word.role != Role::Lookahead &&
                                word.text.find_first_not_of(" ,./") == std::string::npos;
            if (letters > 0 && letters + terminalWidth(word.text) > mostLetters && !clings) {
                lines.emplace_back();
                letters = 0;
            }
            lines.back() += textOfSpan(word);
            letters += terminalWidth(word.text);
        }
    }
    return lines;
}

/// With a place to break after every so many letters that have no space among them. A letter that pdflatex has no
/// font for is printed as its number, which is as wide as several.
std::string withBreakMarks(const std::string& text, std::size_t& unbroken) {
    constexpr std::size_t longestWord = 16;
    // So many of the widest letters fit the narrowest column.
    constexpr std::size_t pieceOfLongWord = 6;
    constexpr std::size_t widthOfNumbered = 4;
    const std::string composed = withAccentsComposed(text);
    std::string out;
    std::size_t most = longestWord;
    for (std::size_t place = 0; place < composed.size(); ++place) {
        const auto byte = static_cast<unsigned char>(composed[place]);
        const bool startsLetter = (byte & 0xC0) != 0x80;
        if (place == 0 || composed[place - 1] == ' ') {
            const std::size_t end = std::min(composed.find(' ', place), composed.size());
            most = end - place > longestWord ? pieceOfLongWord : longestWord;
        }
        if (byte == ' ') {
            unbroken = 0;
        } else if (startsLetter) {
            if (unbroken >= most) {
                out += breakMark;
                unbroken = 0;
            }
            unbroken += byte < 0xD0 ? 1 : widthOfNumbered;
        }
        out += composed[place];
    }
    return out;
}

/// `prepare` gives each span's text as it is to be escaped.
template <class Prepare>
std::string latexOfSpans(const StyledText& text, Prepare prepare) {
    std::string out;
    for (std::size_t index = 0; index < text.spans().size(); ++index) {
        if (partsLookaheads(text.spans(), index)) {
            out += "\\hspace{.6em}";
            continue;
        }
        const Span& span = text.spans()[index];
        const std::string escaped = latexEscaped(prepare(span.text), span.role);
        const std::string styled =
            span.role == Role::Plain ? escaped : '\\' + latexNameOf(span.role) + '{' + escaped + '}';
        out += span.emphasised ? "\\plHandle{" + styled + '}' : styled;
    }
    return out;
}

} // namespace

std::string LatexPiece::joined() const {
    std::string out = opening;
    for (const std::string& statement : statements)
        out.append(statement).append("\n");
    return out + closing;
}

std::string latexOf(const StyledText& text) {
    return latexOfSpans(text, withAccentsComposed);
}

std::string latexRunningText(const StyledText& text) {
    std::string out;
    for (const StyledText& line : text.lines()) {
        std::size_t unbroken = 0;
        out += out.empty() ? "" : "\\newline\n";
        out += latexOfSpans(line, [&](const std::string& span) { return withBreakMarks(span, unbroken); });
    }
    return out;
}

std::string latexLines(const StyledText& text, Align align, std::size_t mostLetters) {
    std::vector<std::string> lines;
    for (const StyledText& line : text.lines())
        for (const StyledText& part : wrappedLines(line, mostLetters))
            lines.push_back(latexOf(part));
    if (lines.size() == 1)
        return lines.front();
    std::string out = std::string("\\begin{tabular}[t]{@{}") + latexColumnOf(align) + "@{}}";
    for (const std::string& line : lines)
        out.append(line).append("\\\\");
    return out + "\\end{tabular}";
}

char latexColumnOf(Align align) {
    switch (align) {
    case Align::Left: return 'l';
    case Align::Right: return 'r';
    case Align::Centre: break;
    }
    return 'c';
}

std::string latexNameOf(Role role) {
    return std::string("pl") + macroNames[static_cast<std::size_t>(role)];
}

std::string latexGroundOf(const SheetCell& cell) {
    if (cell.mark == CellMark::ReduceReduce)
        return "plRival";
    if (cell.mark != CellMark::None)
        return cell.mark == CellMark::Settled ? "plSettled" : "plConflict";
    if (cell.difference != Difference::None)
        return cell.difference == Difference::Surplus ? "plSurplus" : "plSettled";
    return "";
}

std::string latexGroundOfFamily(std::size_t family, const PageStyle& style) {
    return std::string("plCore") + static_cast<char>('A' + family % style.families.size());
}

} // namespace parselens
