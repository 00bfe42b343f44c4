#include "core/read/plain/markdown.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

// The lexer passes over it, and it keeps `*stmt*+` and `[*args*]` as close together as they were.
constexpr QChar emphasisJoiner = u'\u2060';

class EmphasisEraser {
public:
    EmphasisEraser(QString text, Findings& findings) : result_(std::move(text)), findings_(findings) {}

    QString erase() {
        // Each pattern starts by passing over what is never markup: quoted text, and directives that take a line.
        static const QString kept =
            uR"re((?m)(?:^[ \t]*%(?:title|input|place).*|(?<![\w'])'[^'\s]{1,40}'|"[^"\s]{1,40}")(*SKIP)(*FAIL)|)re"_qs;
        static const auto pattern = [](QStringView own) {
            return QRegularExpression(kept + own.toString(), QRegularExpression::UseUnicodePropertiesOption);
        };
        if (holds(result_, u"---") || holds(result_, u"===") || holds(result_, u"___")) {
            static const QRegularExpression underline(uR"((?m)^(?:-{3,}+|={3,}+|_{3,}+)[ \t]*$)"_qs);
            for (const QRegularExpressionMatch& match : underline.globalMatch(QString(result_)))
                blank(match.capturedStart(), match.capturedEnd());
        }
        if (holds(result_, u"</")) {
            static const auto tag =
                pattern(uR"(<(b|i|em|strong|code|tt|sub|sup|var|kbd)>(?<in>[^<\n]{1,200})</\1>)");
            static const auto block = pattern(uR"(^[ \t]*(?:</?(?:pre|code)>){1,2}(?<in>)[ \t]*$)");
            unwrap(tag);
            unwrap(block);
        }
        if (holds(result_, u"&gt;")) {
            static const auto entity = pattern(uR"(&(?<in>[lg])t;)");
            for (const QRegularExpressionMatch& match : entity.globalMatch(QString(result_)))
                replaceEntity(match.capturedStart(), match.capturedLength(),
                              match.capturedView(u"in") == u"l" ? u'<' : u'>');
        }
        bool bold = false;
        if (holds(result_, u"**") || holds(result_, u"__")) {
            static const auto strong =
                pattern(uR"((?<![\w*])\*\*(?<in>\S|[^\s*][^\n|]{0,80}?(?<=\S))\*\*(?![\w*]))");
            static const auto lowStrong = pattern(uR"((?<!\w)__(?<in>[^\s_]{1,80})__(?!\w))");
            static const auto both = pattern(uR"((?<![\w*])\*{3}(?<in>[^\s*]{1,80})\*{3}(?![\w*]))");
            bold = unwrap(both);
            bold = unwrap(strong) || bold;
            if (bold || hasBullets() || emphasisesHead(u"__"))
                unwrap(lowStrong);
        }
        // One star or underscore may well be meant, so the text must show that it is Markdown.
        if (opensAWord(u'*') && (bold || emphasisesHead(u"\\*") || starsAreEmphasis())) {
            static const auto italic = pattern(uR"((?<![\w*)\]])\*(?<in><?\pL[\w'>-]{0,80})\*(?!\w))");
            unwrap(italic);
        }
        if (opensAWord(u'_') && (bold || hasBullets() || emphasisesHead(u"_"))) {
            static const auto lowItalic = pattern(uR"((?<!\w)_(?<in>\pL[\w'-]{0,80}?)_(?!\w))");
            unwrap(lowItalic);
        }
        return result_;
    }

private:
    /// A quick look before the patterns, since large grammars are full of `opt_name` and `'*'`.
    bool opensAWord(QChar mark) const {
        for (qsizetype at = result_.indexOf(mark); at >= 0 && at + 1 < result_.size();
             at = result_.indexOf(mark, at + 1)) {
            const QChar next = result_[at + 1];
            const bool insideWord = at > 0 && result_[at - 1].isLetterOrNumber();
            if (!insideWord && (next.isLetter() || next.isSurrogate() || next == u'<'))
                return true;
        }
        return false;
    }

    bool hasBullets() const {
        static const QRegularExpression bullet(uR"((?m)^[-*+] \w{1,80} *(->|→|::=))"_qs);
        return result_.contains(bullet);
    }

    /// In a text with no other sign of Markdown, where `a *b* c` may as well be a product.
    bool starsAreEmphasis() {
        static const QRegularExpression word(
            uR"((?m)^[ \t]*(?:%|#|//).*(*SKIP)(*FAIL)|(?<!\S)\*(?<in>\pL{2,80})\*(?!\S))"_qs);
        static const QRegularExpression arrowOrBar(uR"((\A|[\n|→=]|->) *\z)"_qs);
        constexpr qsizetype reach = 8;
        bool emphasis = false;
        Fix remove{message("Remove the stars"), {}};
        Fix keep{message("Keep the stars as terminals"), {}};
        for (const QRegularExpressionMatch& match : word.globalMatch(result_)) {
            const SourceSpan span{static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd())};
            const std::string name = match.captured(u"in").toStdString();
            remove.edits.push_back({span, name});
            keep.edits.push_back({span, "* " + name + " *"});
            const QString before = QStringView(result_).first(span.begin).right(reach).toString();
            const QStringView after = QStringView(result_).sliced(span.end).left(2);
            // A star that starts or ends an alternative multiplies nothing.
            emphasis = emphasis || before.contains(arrowOrBar) || after.size() < 2 || after.contains(u'\n') ||
                       after.contains(u'|');
        }
        if (!remove.edits.empty())
            findings_.note(remove.edits.front().span,
                           emphasis ? message("these stars are read as Markdown's emphasis")
                                    : message("these stars are read as terminals, not as Markdown's emphasis"),
                           {remove, keep});
        return emphasis;
    }

    void replaceEntity(qsizetype at, qsizetype length, QChar character) {
        std::fill_n(result_.begin() + at, length, emphasisJoiner);
        result_[at] = character;
    }

    bool emphasisesHead(QStringView mark) const {
        const QRegularExpression head(
            uR"((?m)^[-+*>\d.) \t]{0,12}?%1<?\pL[\pL\d_'>-]{0,80}?%1 *(?:[-–—=]{1,3}>|[→⟶⇒:=]))"_qs.arg(mark));
        return result_.contains(head);
    }

    void blank(qsizetype begin, qsizetype end) {
        std::fill(result_.begin() + begin, result_.begin() + end, u' ');
        if (end > begin)
            findings_.highlight({static_cast<int>(begin), static_cast<int>(end)}, Ink::Clutter);
    }

    static bool isTerminalPunctuation(QStringView text) {
        const auto isMark = [](QChar c) { return QStringView(u"()[]{}*+?,;.").contains(c); };
        return !text.isEmpty() && std::all_of(text.begin(), text.end(), isMark);
    }

    /// Leaves the group `in` of each match. Returns whether there was one.
    bool unwrap(const QRegularExpression& pattern) {
        const QString text = result_;
        bool found = false;
        for (const QRegularExpressionMatch& match : pattern.globalMatch(text)) {
            found = true;
            const qsizetype begin = match.capturedStart(u"in");
            const qsizetype end = match.capturedEnd(u"in");
            blank(match.capturedStart(), begin);
            blank(end, match.capturedEnd());
            const auto isWordAt = [&](qsizetype at) {
                return at >= 0 && at < text.size() && isWordCharacter(text[at].unicode());
            };
            if (!isWordAt(match.capturedStart() - 1))
                std::fill(result_.begin() + match.capturedStart(), result_.begin() + begin, emphasisJoiner);
            if (!isWordAt(match.capturedEnd()) && !QStringView(text).sliced(match.capturedEnd()).startsWith(u'<'))
                std::fill(result_.begin() + end, result_.begin() + match.capturedEnd(), emphasisJoiner);
            if (isTerminalPunctuation(match.capturedView(u"in")) && !match.capturedView().startsWith(u"<sup")) {
                result_[begin - 1] = u'"';
                result_[end] = u'"';
            }
        }
        return found;
    }

    QString result_;
    Findings& findings_;
};

} // namespace

QString withoutEmphasis(const QString& text, Findings& findings) {
    return EmphasisEraser(text, findings).erase();
}

} // namespace parselens::plain
