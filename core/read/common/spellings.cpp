#include "core/read/common/spellings.h"

#include <QRegularExpression>
#include <QSet>
#include <QStringList>

#include <algorithm>

namespace parselens {
namespace {

constexpr char32_t firstBeyondAscii = 0x80;

int primesIn(char32_t prime) {
    switch (prime) {
    case U'″': return 2;
    case U'‴': return 3;
    default: return 1;
    }
}

QSet<QStringView> wordSet(QStringView spaced) {
    const QList<QStringView> words = spaced.split(u' ');
    return {words.begin(), words.end()};
}

bool isPlainWord(const QString& text) {
    const QList<uint> characters = text.toUcs4();
    return !characters.isEmpty() && std::all_of(characters.begin(), characters.end(), isWordCharacter) &&
           normalWord(text) == text;
}

} // namespace

QString withPlainPrimes(QString text) {
    std::replace_if(text.begin(), text.end(), isPrime, u'\'');
    return text;
}

bool isPrime(QChar c) {
    return QStringView(u"'′’`´ʹʼ″‴\uF0A2").contains(c);
}

// U+F0xx is what text in the Symbol and Wingdings fonts becomes when it is copied out of slides.
bool isBar(QChar c) {
    return QStringView(u"|∣｜│┃¦ǀ\uF07C\uF0BD").contains(c);
}

bool isDash(QChar c) {
    if (c.unicode() < firstBeyondAscii)
        return c == u'-';
    return QStringView(u"‐‑‒–—―−─－⎯").contains(c);
}

bool isArrowCharacter(char32_t c) {
    if (c < firstBeyondAscii)
        return false;
    return std::u32string_view(
               U"→⟶⇒⟹➔➙➛➜➝➞➡⇾⇨↦⟼⭢⮕￫⩴🠒🡒🡢🡪\uF0AE\uF0DE\uF0E0\uF0E8")
               .find(c) != std::u32string_view::npos;
}

bool isInvisible(QChar c) {
    if (c.unicode() < firstBeyondAscii)
        return c == u'\x1A'; // DOS's end of file.
    const bool variationSelector = c == u'\uFE0F' || c == u'\uFE0E';
    return c.category() == QChar::Other_Format || variationSelector;
}

bool isWordCharacter(char32_t c) {
    if (c < firstBeyondAscii)
        return QChar::isLetterOrNumber(c) || c == U'_';
    if (!QChar::requiresSurrogates(c) && (isBar(QChar(c)) || isPrime(QChar(c)) || isInvisible(QChar(c))))
        return false;
    return QChar::isLetterOrNumber(c) || QChar::isMark(c);
}

bool holds(QStringView text, QStringView mark) {
    for (qsizetype at = text.indexOf(mark.front()); at >= 0; at = text.indexOf(mark.front(), at + 1))
        if (text.sliced(at).startsWith(mark))
            return true;
    return false;
}

bool isWeakArrow(QStringView text) {
    static const auto arrows = wordSet(u": = := :: ≔ ： ＝ ® à");
    return arrows.contains(text);
}

bool isUsualOperator(QStringView text) {
    static const auto operators = wordSet(u":= == <= >= != && || ++");
    return operators.contains(text);
}

bool isSpacedOperator(QStringView text) {
    static const auto operators =
        wordSet(u"-- << >> >>> ** += -= *= /= %= &= ^= <<= >>= .. ... :: <> ~= === !== <- :- ?: ?? ;;");
    return operators.contains(text);
}

bool isUsualToken(QStringView word) {
    static const auto tokens = wordSet(
        u"id ident identifier name var num number int integer float real double digit letter char string str bool "
        u"boolean void const if then else elif endif fi while do od done for to until repeat begin end case switch "
        u"default break continue return print read write skip let in of true false and or not xor mod div op relop "
        u"addop mulop plus minus times other stmt expr cond assign atom eof null nil empty eps epsilon lambda sin "
        u"cos tan log sqrt");
    return tokens.contains(word);
}

bool isBareName(const QString& name) {
    static const QRegularExpression shape(
        uR"(\A(\w[\w']*|\pL[\w']*(-\w[\w']*){1,8}|<\pL[\w']*([ -][\w']+)*>)\z)"_qs,
        QRegularExpression::UseUnicodePropertiesOption);
    constexpr qsizetype longest = 150;
    return isPlainWord(name) || (name.size() < longest && name.contains(shape) && normalWord(name) == name &&
                                 std::none_of(name.begin(), name.end(), isBar));
}

bool isCapitalName(QStringView name) {
    return !name.isEmpty() && name.front().isUpper() && std::all_of(name.begin() + 1, name.end(), [](QChar c) {
        return c == u'\'' || c == u'_' || c.isNumber();
    });
}

QString withoutIndex(const QString& name) {
    if (name.size() < 2 || !name.back().isNumber())
        return {};
    return name.chopped(name[name.size() - 2] == u'_' ? 2 : 1);
}

Emptiness emptinessOf(QStringView text) {
    static const auto always = wordSet(u"ε ϵ ɛ Ɛ \uF065 eps epsilon varepsilon");
    static const auto unlessAmongOthers = wordSet(u"λ Λ \uF06C lambda");
    static const auto alone = wordSet(u"€ ∈ ∊ ξ є Є ℇ ℰ empty <empty> <epsilon> <eps> <lambda>");
    static const auto terminal = wordSet(u"# ^ ~ null nil ∅ Ø φ ϕ");
    constexpr qsizetype longest = 10;
    if (text.size() > longest)
        return Emptiness::Never;
    // Only the spelt-out names ignore case: the capital of ε looks just like E.
    const QString folded = text.size() > 1 ? text.toString().toLower() : text.toString();
    if (always.contains(folded))
        return Emptiness::Always;
    if (unlessAmongOthers.contains(folded))
        return Emptiness::UnlessAmongOthers;
    if (alone.contains(folded))
        return Emptiness::AloneWithRemark;
    return terminal.contains(folded) ? Emptiness::TerminalWithRemark : Emptiness::Never;
}

QString normalWord(QStringView word) {
    if (std::all_of(word.begin(), word.end(), [](QChar c) { return c.unicode() < firstBeyondAscii && c != u'`'; }))
        return word.toString();
    QString normal;
    for (const char32_t c : word.toUcs4()) {
        const QString character = QString::fromUcs4(&c, 1);
        const QChar::Decomposition kind = QChar::decompositionTag(c);
        const bool ligature = c >= U'ﬀ' && c <= U'ﬆ';
        const bool mathematical = kind == QChar::Font && (QChar::requiresSurrogates(c) || c == U'ℎ');
        if (isPrime(character.front()))
            normal += QString(primesIn(c), u'\'');
        else if (ligature || kind == QChar::Wide || mathematical)
            normal += character.normalized(QString::NormalizationForm_KC);
        else if (!isInvisible(character.front()))
            normal += character;
    }
    return normal.normalized(QString::NormalizationForm_C);
}

std::string literalName(const QString& content) {
    const bool keepsQuotes = content == u"$" || content == u"ε" || QStringView(content).trimmed().isEmpty();
    return keepsQuotes ? '\'' + content.toStdString() + '\'' : content.toStdString();
}

std::string quoted(const std::string& name) {
    if (name == "'$'" || name == "'ε'" || name == "' '")
        return name;
    const char quote = name.find('\'') == std::string::npos ? '\'' : '"';
    // Text with a space at both ends would be taken for two stray quotation marks.
    const bool padded = name.starts_with(' ') && name.ends_with(' ');
    std::string text{quote};
    for (std::size_t i = 0; i < name.size(); ++i) {
        // \n may stay as it is, but \to would make the whole text pass for LaTeX.
        const bool startsEscape = name[i] == '\\' && std::isalnum(static_cast<unsigned char>(name[i + 1])) != 0 &&
                                  std::isalpha(static_cast<unsigned char>(name[i + 2])) == 0;
        if (name[i] == quote || (name[i] == '\\' && !startsEscape) || (padded && i == 0))
            text += '\\';
        text += name[i];
    }
    return text + quote;
}

std::string quotedIfNeeded(const std::string& name) {
    const QString text = QString::fromStdString(name);
    const bool plainMark = text.size() == 1 && QStringView(u"+-*/()[]{}<>=:,;.!?&@^~%").contains(text.front());
    const bool bare = plainMark || isPlainWord(text) || isUsualOperator(text) || isSpacedOperator(text);
    return bare && (plainMark || emptinessOf(text) == Emptiness::Never) ? name : quoted(name);
}

} // namespace parselens
