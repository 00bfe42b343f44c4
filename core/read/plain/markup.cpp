#include "core/read/plain/markup.h"

#include "core/read/plain/markdown.h"

#include <QHash>
#include <QRegularExpression>

namespace parselens {
namespace {

// Invisible to the lexer, and unlike a space it keeps the two sides of a word together.
constexpr QChar joiner = u'\u2060';

const QHash<QStringView, QChar>& latexCharacters() {
    static const QHash<QStringView, QChar> characters{{u"to", u'→'},
                                                      {u"rightarrow", u'→'},
                                                      {u"longrightarrow", u'→'},
                                                      {u"Rightarrow", u'→'},
                                                      {u"Longrightarrow", u'→'},
                                                      {u"rarr", u'→'},
                                                      {u"mapsto", u'→'},
                                                      {u"implies", u'→'},
                                                      {u"Coloneqq", u'→'},
                                                      {u"mid", u'|'},
                                                      {u"vert", u'|'},
                                                      {u"textbar", u'|'},
                                                      {u"|", u'|'},
                                                      {u"epsilon", u'ε'},
                                                      {u"varepsilon", u'ε'},
                                                      {u"eps", u'ε'},
                                                      {u"lambda", u'λ'},
                                                      {u"Lambda", u'Λ'},
                                                      {u"langle", u'<'},
                                                      {u"rangle", u'>'},
                                                      {u"lt", u'<'},
                                                      {u"gt", u'>'},
                                                      {u"times", u'×'},
                                                      {u"div", u'÷'},
                                                      {u"cdot", u'·'},
                                                      {u"ast", u'*'},
                                                      {u"star", u'*'},
                                                      {u"land", u'∧'},
                                                      {u"wedge", u'∧'},
                                                      {u"lor", u'∨'},
                                                      {u"vee", u'∨'},
                                                      {u"neg", u'¬'},
                                                      {u"lnot", u'¬'},
                                                      {u"le", u'≤'},
                                                      {u"leq", u'≤'},
                                                      {u"ge", u'≥'},
                                                      {u"geq", u'≥'},
                                                      {u"ne", u'≠'},
                                                      {u"neq", u'≠'},
                                                      {u"uparrow", u'↑'},
                                                      {u"alpha", u'α'},
                                                      {u"beta", u'β'},
                                                      {u"gamma", u'γ'},
                                                      {u"delta", u'δ'},
                                                      {u"dots", u'…'},
                                                      {u"ldots", u'…'},
                                                      {u"cdots", u'…'},
                                                      {u"emptyset", u'∅'},
                                                      {u"lbrace", u'{'},
                                                      {u"rbrace", u'}'},
                                                      {u"{", u'{'},
                                                      {u"}", u'}'},
                                                      {u"$", u'$'},
                                                      {u"#", u'#'},
                                                      {u"&", u'&'},
                                                      {u"%", u'%'}};
    return characters;
}

class MarkupEraser {
public:
    MarkupEraser(const QString& text, Findings& findings) : text_(text), result_(text), findings_(findings) {
        static const QRegularExpression latexSign(
            uR"((?<!['"\\])\\(to|(long|Long)?[rR]ightarrow|rarr|mapsto|implies|Coloneqq|mid|vert|(var)?epsilon|eps|[lL]ambda)(?![a-zA-Z]))"_qs);
        static const QRegularExpression notRules(uR"(^[ \t]*(%(title|input|place|state|columns|end)|#|//).*$)"_qs,
                                                 QRegularExpression::MultilineOption);
        latex_ = text.contains(u'\\') && QString(text).remove(notRules).contains(latexSign);
        aligned_ = latex_ && text.contains(QRegularExpression(uR"(\\\\|\\begin|&\s*(\\|::=))"_qs));
    }

    QString erase() {
        for (qsizetype begin = 0; begin < text_.size();) {
            const qsizetype lineEnd = text_.indexOf(u'\n', begin);
            const qsizetype end = lineEnd < 0 ? text_.size() : lineEnd;
            eraseInLine(QStringView(text_).sliced(begin, end - begin).trimmed());
            begin = end + 1;
        }
        return result_;
    }

private:
    void blank(qsizetype at, qsizetype length, QChar filler = u' ') {
        std::fill_n(result_.begin() + at, length, filler);
        findings_.highlight({static_cast<int>(at), static_cast<int>(at + length)}, Ink::Clutter);
    }

    qsizetype offsetOf(QStringView part) const { return part.data() - text_.data(); }

    void eraseInLine(QStringView line) {
        constexpr std::array<QStringView, 6> verbatim{u"%title", u"%input",   u"%place",
                                                      u"%state", u"%columns", u"%end"};
        if (line.isEmpty() ||
            std::any_of(verbatim.begin(), verbatim.end(), [&](QStringView name) { return line.startsWith(name); }))
            return;
        const qsizetype at = offsetOf(line);
        if (line.startsWith(u"```") || line == u"$$") {
            blank(at, line.size());
        } else if (latex_) {
            eraseDollars(line, at);
            eraseLatex(line, at);
        } else {
            eraseEscapedBars(line, at);
            eraseWrappers(line);
        }
    }

    /// Markdown's ` \| `.
    void eraseEscapedBars(QStringView line, qsizetype at) {
        for (qsizetype i = line.indexOf(u" \\| "); i >= 0; i = line.indexOf(u" \\| ", i + 1))
            blank(at + i + 1, 1);
    }

    /// One or two dollars, or backticks, around a whole line.
    void eraseWrappers(QStringView line) {
        for (const char16_t wrapper : {u'$', u'$', u'`'}) {
            if (line.size() > 2 && line.front() == wrapper && line.back() == wrapper &&
                (wrapper != u'`' || line.count(u'`') == 2)) {
                blank(offsetOf(line), 1);
                blank(offsetOf(line) + line.size() - 1, 1);
                line = line.sliced(1, line.size() - 2);
            }
        }
    }

    /// Dollars that pair up delimit mathematics; one left over is the end marker.
    void eraseDollars(QStringView line, qsizetype at) {
        std::vector<qsizetype> dollars;
        for (qsizetype i = 0; i < line.size(); ++i)
            if (line[i] == u'$' && (i == 0 || (line[i - 1] != u'\\' && !line.sliced(i - 1).startsWith(u"'$'"))))
                dollars.push_back(i);
        if (dollars.size() % 2 == 1) {
            const bool opensLine = dollars.front() == 0;
            if (inMathematics_ || (opensLine && dollars.size() == 1))
                inMathematics_ = !inMathematics_;
            else if (opensLine)
                dollars.erase(dollars.end() - 2); // The last one closes the line's mathematics.
            else
                dollars.pop_back();
        }
        for (const qsizetype dollar : dollars)
            blank(at + dollar, 1);
    }

    void eraseLatex(QStringView line, qsizetype at) {
        static const QRegularExpression piece(
            uR"re((?<kept>(?<![\w'}])'[^' ]+'|"[^" ]+"))re"
            uR"re(|(?<prime>\^\{?(\\prime|')\}?(?<!\{')|\^\{'\}))re"
            uR"re(|(?<layout>\\(begin|end)\{[^}]*\}(\{[lcr|]+\})?|\\(label|tag|hspace)\*?\{[^}]*\}|\\\\(\[[^\]]*\])?|\\[ ,;:!()\[\]])re"
            uR"re(|\\(q?quad|item|left|right|[bB]igg?|nonumber|notag|newline|noindent|displaystyle|bf|it|tt|rm)(?![a-zA-Z])))re"
            uR"re(|(?<group>(\\(text[a-z]{0,2}|math[a-z]{2,3}|mbox|emph|underline|operatorname)\s*|_)\{))re"
            uR"re(|\\(?<name>[a-zA-Z]+|.)|[{}&~])re"_qs);
        // For each open brace, what its closing one becomes; null if the pair are terminals.
        std::vector<QChar> closers;
        for (const QRegularExpressionMatch& match : piece.globalMatch(line.toString())) {
            const qsizetype begin = at + match.capturedStart();
            const QStringView found = match.capturedView();
            if (match.hasCaptured(u"prime")) {
                std::fill_n(result_.begin() + begin, found.size(), joiner);
                result_[begin] = u'\'';
            } else if (match.hasCaptured(u"layout") || found == u"~" || (found == u"&" && aligned_)) {
                blank(begin, found.size());
            } else if (match.hasCaptured(u"group") && found.front() == u'_') {
                // A subscript stays part of its word.
                blank(begin + 1, 1, joiner);
                closers.push_back(joiner);
            } else if (match.hasCaptured(u"group")) {
                blank(begin, found.size());
                closers.emplace_back(u' ');
            } else if (match.hasCaptured(u"name")) {
                replaceCommand(begin, match.capturedView(u"name"));
            } else if (found == u"{") {
                const bool switchesFont = line.sliced(match.capturedEnd()).startsWith(u'\\');
                closers.push_back(switchesFont ? QChar(u' ') : QChar());
                if (switchesFont)
                    blank(begin, 1);
            } else if (found == u"}" && !closers.empty()) {
                const QStringView after = line.sliced(match.capturedEnd());
                const bool decorated = !after.isEmpty() && QStringView(u"'_^").contains(after.front());
                if (!closers.back().isNull())
                    blank(begin, 1, decorated ? joiner : closers.back());
                closers.pop_back();
            }
        }
    }

    void replaceCommand(qsizetype begin, QStringView name) {
        const auto known = latexCharacters().find(name);
        if (known == latexCharacters().end()) {
            result_[begin] = name == u"_" ? joiner : u' ';
            return;
        }
        std::fill_n(result_.begin() + begin, name.size() + 1, joiner);
        result_[begin] = *known;
        if (known->isLetter())
            result_[begin + name.size()] = u' ';
    }

    const QString& text_;
    QString result_;
    Findings& findings_;
    bool latex_ = false;
    bool aligned_ = false;
    bool inMathematics_ = false;
};

/// A text whose heads stand in full-width angle brackets has its other brackets in that width too.
QString withNarrowBrackets(QString text) {
    static const QRegularExpression wideHead(uR"(＜[^＜＞\n]{1,80}＞\h*+(::=|:=|→|->))"_qs);
    constexpr QStringView wide = u"＜＞［］｛｝（）";
    constexpr QStringView narrow = u"<>[]{}()";
    if (text.contains(wide.front()) && text.contains(wideHead))
        for (qsizetype i = 0; i < wide.size(); ++i)
            text.replace(wide[i], narrow[i]);
    return text;
}

} // namespace

QString withoutMarkup(const QString& text, Findings& findings) {
    const QString plainer = plain::withoutEmphasis(withNarrowBrackets(text), findings);
    return MarkupEraser(plainer, findings).erase();
}

} // namespace parselens
