#include "core/read/actions/action_lexer.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"

#include <QHash>

namespace parselens::actions {
namespace {

QStringView closingQuotes(QChar opener) {
    if (QStringView(u"'‘’`").contains(opener))
        return u"'‘’";
    return QStringView(u"\"“”„").contains(opener) ? u"\"“”" : QStringView();
}

class WordReader {
public:
    WordReader(const QString& text, SourceSpan code, const std::function<bool(const QString&)>& isSymbol)
        : text_(QStringView(text).first(code.end)), at_(code.begin), isSymbol_(isSymbol) {}

    std::vector<Word> run() {
        for (skipBlanks(); at_ < text_.size(); skipBlanks())
            readWord();
        add(Word::Kind::End, at_ + 1, {});
        return std::move(words_);
    }

private:
    QChar charAt(int offset) const { return offset < text_.size() ? text_[offset] : QChar(); }
    QStringView slice(int begin, int end) const { return text_.sliced(begin, end - begin); }
    bool startsWith(QStringView prefix) const { return text_.sliced(at_).startsWith(prefix); }

    int after(QStringView closer) const {
        const qsizetype found = text_.indexOf(closer, at_ + 2);
        return static_cast<int>(found < 0 ? text_.size() : found + closer.size());
    }

    void add(Word::Kind kind, int end, QString text) {
        words_.push_back({kind, std::move(text), {at_, end}, spaceBefore_, startsLine_});
        spaceBefore_ = false;
        startsLine_ = false;
        at_ = end;
    }

    void skipBlanks() {
        while (at_ < text_.size()) {
            int end = at_ + 1;
            if (startsWith(u"/*") || startsWith(u"//"))
                end = after(startsWith(u"/*") ? u"*/" : u"\n");
            else if (!text_[at_].isSpace() && !isInvisible(text_[at_]))
                return;
            spaceBefore_ = spaceBefore_ || !isInvisible(text_[at_]);
            startsLine_ = startsLine_ || slice(at_, end).contains(u'\n');
            at_ = end;
        }
    }

    void readWord() {
        const QChar first = text_[at_];
        if (first >= u'0' && first <= u'9')
            readNumber();
        else if (first.isSurrogate() || isWordCharacter(first.unicode()))
            readName();
        else if (first == u'$')
            readDollar();
        else if (!closingQuotes(first).isEmpty())
            readText();
        else if (!readAngledName())
            readMark();
    }

    int endOfDigits(int offset) const {
        while (charAt(offset) >= u'0' && charAt(offset) <= u'9')
            ++offset;
        return offset;
    }

    void readNumber() {
        constexpr int longestNumber = 100;
        int end = endOfDigits(at_);
        if (charAt(end) == u'.' && endOfDigits(end + 1) > end + 1)
            end = endOfDigits(end + 1);
        if (end - at_ > longestNumber)
            throw Mistake({at_, end}, message("this number is too long"));
        add(Word::Kind::Number, end, slice(at_, end).toString());
    }

    // The quote of print'+' is no prime.
    int endOfName(int begin) const {
        int end = begin;
        while (charAt(end).isSurrogate() || isWordCharacter(charAt(end).unicode()) || isInvisible(charAt(end)) ||
               (isPrime(charAt(end)) && end > begin && !isPrint(slice(begin, end))))
            ++end;
        return end;
    }

    void readName() {
        constexpr int mostHyphens = 8;
        int end = endOfName(at_);
        int longer = end;
        for (int hyphens = 0; hyphens < mostHyphens && charAt(longer) == u'-'; ++hyphens) {
            longer = endOfName(longer + 1);
            if (charAt(longer) == u'.' && isSymbol_(normalWord(slice(at_, longer))))
                end = longer;
        }
        add(Word::Kind::Name, end, normalWord(slice(at_, end)));
    }

    /// `<expr>.val` or `<expr>1.val`.
    bool readAngledName() {
        constexpr int longestName = 200;
        const qsizetype length = text_[at_] == u'<' ? text_.sliced(at_).left(longestName).indexOf(u'>') : -1;
        if (length < 0)
            return false;
        const int end = endOfName(at_ + static_cast<int>(length) + 1);
        const QString name = normalWord(slice(at_, end));
        if (charAt(end) != u'.' || !isSymbol_(name))
            return false;
        add(Word::Kind::Name, end, name);
        return true;
    }

    void readDollar() {
        const int begin = charAt(at_ + 1) == u'<' ? after(u">") : at_ + 1;
        if (charAt(begin) == u'$') {
            add(Word::Kind::Dollar, begin + 1, u"$"_qs);
        } else if (charAt(begin) == u'[') {
            const int end = std::max(begin + 1, after(u"]") - 1);
            add(Word::Kind::Dollar, std::min(end + 1, static_cast<int>(text_.size())),
                slice(begin + 1, end).toString());
        } else {
            add(Word::Kind::Dollar, endOfName(begin), slice(begin, endOfName(begin)).toString());
        }
    }

    void readText() {
        const std::optional<int> end = endOfQuotedText(text_, at_);
        if (!end)
            throw Mistake({at_, at_ + 1}, message("this quotation mark is not closed on its line"));
        QString content;
        for (int i = at_ + 1; i + 1 < *end; ++i) {
            const bool escaped = text_[i] == u'\\' && i + 2 < *end;
            const QChar c = escaped ? text_[++i] : text_[i];
            if (escaped && (c == u'n' || c == u't'))
                content += c == u'n' ? u'\n' : u'\t';
            else if (!isInvisible(c))
                content += c;
        }
        add(Word::Kind::Text, *end, content);
    }

    void readMark() {
        static const QHash<QChar, QString> typeset{
            {u'×', u"*"_qs},  {u'∗', u"*"_qs},  {u'·', u"*"_qs},  {u'÷', u"/"_qs}, {u'≤', u"<="_qs},
            {u'≥', u">="_qs}, {u'≠', u"!="_qs}, {u'∧', u"&&"_qs}, {u'¬', u"!"_qs}, {u'∥', u"||"_qs},
            {u'‖', u"||"_qs}, {u'≔', u":="_qs}, {u'←', u":="_qs}, {u'↑', u"^"_qs}};
        for (const QStringView mark :
             {u":=", u"==", u"!=", u"<>", u"<=", u">=", u"&&", u"||", u"++", u"--", u"->"}) {
            if (startsWith(mark)) {
                add(Word::Kind::Mark, at_ + 2, mark.toString());
                return;
            }
        }
        const QChar mark = isDash(text_[at_]) ? QChar(u'-') : text_[at_];
        add(Word::Kind::Mark, at_ + 1, typeset.value(mark, mark));
    }

    QStringView text_;
    int at_;
    const std::function<bool(const QString&)>& isSymbol_;
    std::vector<Word> words_;
    bool spaceBefore_ = false;
    bool startsLine_ = false;
};

} // namespace

std::vector<Word> wordsOf(const QString& text, SourceSpan code,
                          const std::function<bool(const QString&)>& isSymbol) {
    return WordReader(text, code, isSymbol).run();
}

bool isPrint(QStringView name) {
    return name == u"print" || name == u"Print" || name == u"write";
}

std::optional<int> endOfQuotedText(QStringView text, int at) {
    constexpr int longestText = 1'000;
    const QStringView closers = closingQuotes(text[at]);
    const qsizetype limit = closers.isEmpty() ? 0 : std::min<qsizetype>(text.size(), at + longestText);
    for (int i = at + 1; i < limit && text[i] != u'\n'; ++i) {
        if (closers.contains(text[i]))
            return i + 1;
        if (text[i] == u'\\')
            ++i;
    }
    return std::nullopt;
}

} // namespace parselens::actions
