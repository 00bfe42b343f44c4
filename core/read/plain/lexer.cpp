#include "core/read/plain/lexer.h"

#include "core/base/message.h"
#include "core/read/common/notation_directives.h"
#include "core/read/common/spellings.h"
#include "core/read/plain/clutter.h"
#include "core/read/plain/report_notation.h"
#include "core/read/plain/scanner.h"

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

// Looking ahead for the end of a name is bounded, so that no text takes quadratic time.
constexpr int longestName = 200;
constexpr int tabWidth = 8;
constexpr int mostHyphens = 8;
constexpr int longestOperator = 5;
constexpr std::size_t mostLexemes = 600'000;

QStringView closersOf(QChar opener) {
    switch (opener.unicode()) {
    case u'\'': return u"'";
    case u'"': return u"\"";
    case u'‘':
    case u'’': return u"’‘'";
    case u'“':
    case u'”':
    case u'„': return u"”“\"";
    case u'`': return u"`'’";
    default: return {};
    }
}

class Lexer : private Scanner {
public:
    Lexer(const QString& text, const Vocabulary& vocabulary, Findings& findings)
        : Scanner(text), vocabulary_(vocabulary), findings_(findings) {}

    std::vector<Line> run() {
        while (at_ < size()) {
            if (count_ > mostLexemes) {
                findings_.error({at_, at_}, message("the text has more than %1 symbols, which is the limit",
                                                    {groupedNumber(mostLexemes)}));
                return {};
            }
            if (peek() == u'\n') {
                endLine();
            } else if (peek().isSpace()) {
                spaceBefore_ = true;
                if (peek() == u'\t')
                    lineStart_ -= tabWidth - 1 - (at_ - lineStart_) % tabWidth;
                ++at_;
            } else if (isInvisible(peek())) {
                ++lineStart_;
                ++at_;
            } else if (!skipComment()) {
                lexOne();
            }
        }
        endLine();
        return std::move(lines_);
    }

private:
    QChar peek() const { return charAt(at_); }
    QStringView rest() const { return slice(at_, size()); }
    bool startsWith(QStringView prefix) const { return peek() == prefix.front() && rest().startsWith(prefix); }

    int endOfLine() const {
        return skip(at_, [](QChar c) { return c != u'\n'; });
    }

    void endLine() {
        const bool blank = line_.lexemes.empty();
        if (!blank)
            lines_.push_back(std::move(line_));
        line_ = {.lexemes = {}, .afterBlank = blank};
        ++at_;
        lineStart_ = at_;
        spaceBefore_ = true;
    }

    void add(Kind kind, int end, QString text) {
        if (line_.lexemes.empty())
            line_.indent = at_ - lineStart_;
        // The filler that LaTeX's names leave behind belongs to the lexeme.
        end = skip(end, [](QChar c) { return c == u'\u2060'; });
        line_.lexemes.push_back(
            {kind, std::move(text), {at_, end}, spaceBefore_, line_.lexemes.empty(), false, at_ - lineStart_});
        bareHeads_ = bareHeads_ || (line_.lexemes.size() == 2 && line_.lexemes[0].is(Kind::Word) &&
                                    closersOf(charAt(line_.lexemes[0].span.begin)).isEmpty() &&
                                    (kind == Kind::Arrow || isWeakArrow(line_.lexemes[1].text)));
        spaceBefore_ = false;
        at_ = end;
        ++count_;
    }
    void add(Kind kind, int end) { add(kind, end, slice(at_, end).toString()); }

    bool skipComment() {
        const bool first = line_.lexemes.empty();
        int end = at_;
        if ((first && (peek() == u'#' || startsWith(u"% "))) || (spaceBefore_ && startsWith(u"//"))) {
            end = endOfLine();
        } else if (const int address = first ? lengthOfAddressLine(rest()) : 0; address > 0) {
            end = endOfLine();
            findings_.harmless({at_, end}, message("this line gives an address, so it is left out"));
        } else if (const int remark = vocabulary_.quoting && spaceBefore_ ? lengthOfSideRemark(rest()) : 0;
                   remark > 0) {
            end = at_ + remark;
        } else if (startsWith(u"/*") || (vocabulary_.ebnf && startsWith(u"(*")) ||
                   (vocabulary_.quoting && startsPascalComment(rest()))) {
            const QStringView closer = peek() == u'/' ? u"*/" : u"*)";
            const auto close = static_cast<int>(slice(0, size()).indexOf(closer, at_ + 2));
            end = close < 0 ? size() : close + 2;
            if (close < 0)
                findings_.error({at_, at_ + 2},
                                message("this comment is never closed with %1", {closer.toString().toStdString()}));
        }
        if (end == at_)
            return false;
        findings_.highlight({at_, end}, Ink::Comment);
        if (!first && slice(at_, end).contains(u'\n'))
            endLine();
        at_ = end;
        spaceBefore_ = true;
        return true;
    }

    void lexOne() {
        if (const int end = endOfArrow(at_); end > at_)
            add(Kind::Arrow, end);
        else if (isWordCharacter(codePointAt(at_)))
            lexWord();
        else if (!lexCharacterSet() && !lexDirective() && !lexQuoted() && !lexAngled())
            lexMark();
    }

    bool lexCharacterSet() {
        const bool mayHave = (vocabulary_.quoting || vocabulary_.ebnf) && !line_.lexemes.empty();
        const int length =
            mayHave && (spaceBefore_ || !line_.lexemes.back().is(Kind::Word)) ? lengthOfCharacterSet(rest()) : 0;
        if (length == 0)
            return false;
        QString name = slice(at_, at_ + length).toString();
        if (!closersOf(peek()).isEmpty())
            name = name[1] + u".."_qs + name[length - 2];
        add(Kind::Quoted, at_ + length, name);
        return true;
    }

    void lexMark() {
        const auto isNoSpace = [](QChar c) { return !c.isSpace(); };
        const int chunkEnd = skip(at_, isNoSpace, longestOperator);
        const bool apart = spaceBefore_ || line_.lexemes.back().isMark(u"[");
        if (apart && isSpacedOperator(slice(at_, chunkEnd))) {
            add(Kind::Mark, chunkEnd);
        } else if (isUsualOperator(slice(at_, at_ + 2))) {
            add(Kind::Mark, at_ + 2);
        } else if (peek() == u'′' && !line_.lexemes.empty() && line_.lexemes.back().is(Kind::Word)) {
            // Text copied from a PDF sets the prime apart from its letter.
            ++at_;
            line_.lexemes.back().text += u'\'';
            line_.lexemes.back().span.end = at_;
        } else {
            add(isBar(peek()) ? Kind::Bar : Kind::Mark, at_ + widthAt(at_));
        }
    }

    bool opensQuote(int offset) const {
        if (!vocabulary_.known || vocabulary_.primed || charAt(offset) != u'\'')
            return false;
        const int close = skip(offset + 1, [](QChar c) { return !c.isSpace() && c != u'\''; });
        return close > offset + 1 && charAt(close) == u'\'';
    }

    int endOfWord(int offset) const {
        // Most words are all ASCII, which needs no table.
        offset = skip(offset, [](QChar c) { return c.unicode() < 0x80 && (c.isLetterOrNumber() || c == u'_'); });
        int end = offset;
        while (offset < size()) {
            if (isInvisible(charAt(offset))) {
                ++offset;
                continue;
            }
            const bool inWord =
                isWordCharacter(codePointAt(offset)) || (isPrime(charAt(offset)) && !opensQuote(offset));
            if (!inWord)
                break;
            offset += widthAt(offset);
            end = offset;
        }
        return end;
    }

    void lexWord() {
        const int end = withHyphens(endOfWord(at_));
        add(Kind::Word, end, normalWord(slice(at_, end)));
    }

    /// Where the word ends once `expr-list` has been told from `E-T`.
    int withHyphens(int firstEnd) {
        if (!peek().isLetter() || charAt(firstEnd) != u'-')
            return firstEnd;
        const auto isName = [&](int begin, int end) {
            return end - begin > 1 && charAt(begin).isLetter() &&
                   !vocabulary_.heads.contains(normalWord(slice(begin, end)));
        };
        int longestHead = firstEnd;
        int end = firstEnd;
        bool allNames = isName(at_, end);
        for (int hyphens = 0; hyphens < mostHyphens; ++hyphens) {
            if (charAt(end) != u'-' || !isWordCharacter(codePointAt(end + 1)))
                break;
            const int partBegin = end + 1;
            end = endOfWord(partBegin);
            allNames = allNames && isName(partBegin, end);
            const QString whole = normalWord(slice(at_, end));
            if (!vocabulary_.known || vocabulary_.heads.contains(whole) ||
                vocabulary_.heads.contains(withoutOpt(whole)))
                longestHead = end;
        }
        // `string-constant` is a name even if `constant` has rules.
        constexpr int shortestQualifier = 4;
        if (vocabulary_.hyphenated && longestHead == firstEnd && firstEnd - at_ >= shortestQualifier &&
            isName(at_, firstEnd))
            return end;
        if (end == firstEnd || longestHead > firstEnd || !allNames)
            return longestHead;
        if (vocabulary_.hyphenated)
            return end;
        const Lexeme whole{Kind::Word, slice(at_, end).toString(), {at_, end}};
        if (spaceBefore_ && firstEnd - at_ >= shortestQualifier && !isUsualToken(slice(at_, firstEnd))) {
            findings_.note(whole.span, message("%1 is read as one terminal", {whole.name()}),
                           {keepAsTerminal(whole),
                            {message("Read - as a terminal"),
                             {{whole.span, QString(whole.text).replace(u"-"_qs, u" - "_qs).toStdString()}}}});
            return end;
        }
        if (at_ == 0 || charAt(at_ - 1) != u'-')
            findings_.note(whole.span,
                           message("%1 is read as separate symbols with - between them", {whole.name()}),
                           {keepAsTerminal(whole)});
        return firstEnd;
    }

    bool lexDirective() {
        if (peek() != u'%' || !charAt(at_ + 1).isLetter())
            return false;
        const int end = skip(at_ + 1, [](QChar c) { return c.isLetter() || c == u'_' || c == u'-'; });
        const QStringView name = slice(at_, end);
        if (name == u"%prec" || name == u"%empty") {
            add(name == u"%prec" ? Kind::Prec : Kind::Empty, end);
            return true;
        }
        if (!line_.lexemes.empty())
            return false;
        add(Kind::Directive, end);
        if (name == u"%title" || name == u"%input" || name == u"%place")
            add(Kind::Text, endOfLine(), slice(at_, endOfLine()).trimmed().toString());
        else if (isNotationDirective(name))
            lexNotationArguments();
        return true;
    }

    void lexNotationArguments() {
        int end = at_ + static_cast<int>(lengthBeforeComment(slice(at_, endOfLine())));
        while (end > at_ && charAt(end - 1).isSpace())
            --end;
        add(Kind::Text, end, slice(at_, end).trimmed().toString());
    }

    bool lexQuoted() {
        const QStringView closers = closersOf(peek());
        if (closers.isEmpty() || at_ == strayQuote_)
            return false;
        const auto closes = [&](int offset) { return closers.contains(charAt(offset)); };
        // ''' is a quotation mark, and '\' a backslash, though neither is escaped.
        const bool loneBackslash = charAt(at_ + 1) == u'\\' && charAt(at_ + 3).isSpace();
        if ((closes(at_ + 1) || loneBackslash) && closes(at_ + 2)) {
            add(Kind::Quoted, at_ + 3, charAt(at_ + 1));
            return true;
        }

        QString content;
        int close = at_ + 1;
        for (; charAt(close) != u'\n' && !closes(close); ++close) {
            if (charAt(close) == u'\\' && (closes(close + 1) || QStringView(u"\\'\" ").contains(charAt(close + 1))))
                ++close;
            content += charAt(close);
        }
        if (charAt(close) == u'\n') {
            add(Kind::Unclosed, close);
        } else if (charAt(at_ + 1) == u' ' && content.endsWith(u' ') && !content.trimmed().isEmpty()) {
            findings_.note({at_, close + 1},
                           message("these quotation marks are read as terminals, since spaces set them apart"),
                           {{message("Read as one quoted terminal"),
                             {{{at_, close + 1}, quoted(content.trimmed().toStdString())}}}});
            strayQuote_ = close;
            return false;
        } else {
            add(kindOfQuoted(content, close + 1), close + 1, content);
        }
        return true;
    }

    Kind kindOfQuoted(const QString& content, int end) const {
        if (content.isEmpty())
            return Kind::Empty;
        return isQuotedHead(content, end) ? Kind::Word : Kind::Quoted;
    }

    /// A nonterminal whose name cannot stand bare, such as Bison's $@1, is quoted wherever it is written. Others
    /// are only in a text that quotes them from the start.
    bool isQuotedHead(const QString& content, int end) const {
        if (vocabulary_.known)
            return vocabulary_.quotedHeads.contains(content);
        const int next = skip(end, [](QChar c) { return c == u' '; });
        const bool strong = endOfArrow(next) > next;
        if (content.trimmed().isEmpty() || !(strong || isWeakArrow(slice(next, next + 1))))
            return false;
        if (!isBareName(content))
            return strong && line_.lexemes.empty();
        return !bareHeads_ && isNumberOrBullet(line_.lexemes);
    }

    bool lexAngled() {
        if (!QStringView(u"<⟨〈〈‹").contains(peek()))
            return false;
        const auto staysInside = [](QChar c) { return !QStringView(u"<>⟩〉〉›|\n").contains(c); };
        const int close = skip(at_ + 1, staysInside, longestName);
        const QStringView inside = slice(at_ + 1, close);
        const QString bare = normalWord(inside).simplified();
        if (!QStringView(u">⟩〉〉›").contains(charAt(close)) || bare.isEmpty() ||
            !bare.front().isLetterOrNumber() || bare.endsWith(u'-'))
            return false;

        const QString name = u'<' + bare + u'>';
        const bool isName = vocabulary_.known
                                ? vocabulary_.heads.contains(name) || looksLikeAngledName(inside, bare)
                                : arrowFollows(close + 1);
        if (isName)
            add(Kind::Word, close + 1, name);
        return isName;
    }

    bool arrowFollows(int offset) const {
        const int next = skip(offset, [](QChar c) { return c.isSpace() || isInvisible(c); });
        return next < size() && (endOfArrow(next) > next || isWeakArrow(slice(next, next + 1)));
    }

    /// Tells `<digit>`, which has no rule, from the comparisons in `a < b > c`. `bare` is `inside` normalised.
    bool looksLikeAngledName(QStringView inside, const QString& bare) const {
        const bool padded = peek() == u'<' && inside.trimmed() != inside;
        const bool wordLike = std::all_of(bare.begin(), bare.end(), [](QChar c) {
            return c.isLetterOrNumber() || QStringView(u" -_'").contains(c);
        });
        const bool standsOut =
            vocabulary_.angled || (spaceBefore_ && bare.size() > 1 && !vocabulary_.heads.contains(bare));
        return !padded && wordLike && standsOut;
    }

    const Vocabulary& vocabulary_;
    Findings& findings_;
    std::vector<Line> lines_;
    Line line_;
    int at_ = 0;
    /// Moved back for each tab, so that columns count from it.
    int lineStart_ = 0;
    std::size_t count_ = 0;
    /// The partner of a quotation mark that was read as a terminal, which must open nothing either.
    int strayQuote_ = -1;
    bool spaceBefore_ = true;
    /// Some line has started with a head that is not in quotes.
    bool bareHeads_ = false;
};

} // namespace

std::vector<Line> lex(const QString& text, const Vocabulary& vocabulary, Findings& findings) {
    return Lexer(text, vocabulary, findings).run();
}

} // namespace parselens::plain
