#include "core/read/plain/compact.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"

#include <QStringList>

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

class WordSplitter {
public:
    WordSplitter(const Vocabulary& vocabulary, const QSet<QString>& declared)
        : heads_(vocabulary.heads), declared_(declared) {
        constexpr qsizetype longestTried = 32;
        for (const QSet<QString>* names : {&heads_, &declared_})
            for (const QString& name : *names)
                longestName_ = std::min(longestTried, std::max(longestName_, name.size()));
    }

    QStringList split(const QString& word) const {
        if (staysWhole(word))
            return {word};
        QStringList pieces;
        for (qsizetype at = 0; at < word.size(); at += pieces.back().size())
            pieces << word.sliced(at, lengthOfPiece(word, at));
        return pieces;
    }

    /// Whether the word joins a nonterminal to other letters, and has no capital that is undefined.
    bool joinsNonterminal(const QString& word) const {
        if (isCapitalName(word) || isUsualToken(word.toLower()))
            return false;
        const QStringList pieces = split(word);
        const auto isHead = [&](const QString& piece) { return heads_.contains(piece); };
        const auto undefined = [&](const QString& piece) { return piece.front().isUpper() && !isKnown(piece); };
        return pieces.size() > 1 && std::any_of(pieces.begin(), pieces.end(), isHead) &&
               std::none_of(pieces.begin(), pieces.end(), undefined);
    }

private:
    bool isKnown(const QString& name) const { return heads_.contains(name) || declared_.contains(name); }

    bool staysWhole(const QString& word) const {
        if (isKnown(word) || word.startsWith(u'<') || emptinessOf(word) != Emptiness::Never)
            return true;
        // NUM is a token unless N, U and M all have rules.
        const bool undefinedCapital =
            std::any_of(word.begin(), word.end(), [&](QChar c) { return c.isUpper() && !heads_.contains(c); });
        return undefinedCapital && word == word.toUpper() && isUsualToken(word.toLower());
    }

    qsizetype lengthOfPiece(const QString& word, qsizetype at) const {
        const qsizetype known = lengthOfKnownName(word, at);
        const qsizetype run = lengthOfSmallLetters(word, at);
        if (run > known && isUsualToken(QStringView(word).sliced(at, run)))
            return run;
        return known > 0 ? known : lengthOfLetter(word, at);
    }

    static bool primeAt(const QString& word, qsizetype at) { return at < word.size() && word[at] == u'\''; }

    /// The longest one, or 0. S is not found in S', which is another name.
    qsizetype lengthOfKnownName(const QString& word, qsizetype at) const {
        for (qsizetype length = std::min(longestName_, word.size() - at); length > 0; --length)
            if (isKnown(word.sliced(at, length)) && !primeAt(word, at + length))
                return length;
        return 0;
    }

    /// 0 within a run, since a usual token counts only as a whole one: `abid` is four terminals.
    static qsizetype lengthOfSmallLetters(const QString& word, qsizetype at) {
        if (at > 0 && word[at - 1].isLower())
            return 0;
        qsizetype end = at;
        while (end < word.size() && word[end].isLower())
            ++end;
        return end - at;
    }

    /// With its primes and accents.
    static qsizetype lengthOfLetter(const QString& word, qsizetype at) {
        qsizetype end = at + 1;
        while (end < word.size() && (primeAt(word, end) || word[end].isMark() || word[end].isLowSurrogate()))
            ++end;
        return end - at;
    }

    const QSet<QString>& heads_;
    const QSet<QString>& declared_;
    qsizetype longestName_ = 1;
};

bool isCompact(const std::vector<RuleText>& rules, const WordSplitter& splitter) {
    bool spaced = false;
    bool joined = false;
    for (const RuleText& rule : rules) {
        if (!isCapitalName(rule.head.text))
            return false;
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            const Lexeme& lexeme = rule.body[i];
            const bool inside = i > 0 && !lexeme.is(Kind::Bar) && !rule.body[i - 1].is(Kind::Bar);
            const bool annotation = lexeme.is(Kind::Prec) || (inside && rule.body[i - 1].is(Kind::Prec));
            spaced = spaced || (inside && lexeme.spaceBefore && !annotation);
            joined = joined || (lexeme.is(Kind::Word) && splitter.joinsNonterminal(lexeme.text));
        }
    }
    return !spaced || joined;
}

void appendPieces(const Lexeme& word, const QStringList& pieces, Lexemes& into) {
    // Normalising can change a word's length, and then its pieces cannot be told apart in the text.
    const bool exact = word.span.length() == word.text.size();
    int begin = word.span.begin;
    for (const QString& piece : pieces) {
        const int end = begin + static_cast<int>(piece.size());
        into.push_back({.kind = Kind::Word,
                        .text = piece,
                        .span = exact ? SourceSpan{begin, end} : word.span,
                        .spaceBefore = begin == word.span.begin && word.spaceBefore});
        begin = end;
    }
}

} // namespace

void splitCompactWords(std::vector<RuleText>& rules, Spacing spacing, const Vocabulary& vocabulary,
                       const QSet<QString>& declared, Findings& findings) {
    const WordSplitter splitter(vocabulary, declared);
    if (spacing == Spacing::Spaced || (spacing == Spacing::Guess && !isCompact(rules, splitter)))
        return;

    constexpr qsizetype mostExamples = 4;
    constexpr qsizetype longestSplit = 20'000;
    QStringList examples;
    std::optional<SourceSpan> first;
    bool splitsNonterminal = false;
    Fix writeOut{message("Insert the spaces"), {}};
    for (RuleText& rule : rules) {
        Lexemes body;
        for (const Lexeme& lexeme : rule.body) {
            const bool splittable = lexeme.is(Kind::Word) && lexeme.text.size() <= longestSplit &&
                                    (body.empty() || !body.back().is(Kind::Prec));
            const QStringList pieces = splittable ? splitter.split(lexeme.text) : QStringList();
            if (pieces.size() < 2) {
                body.push_back(lexeme);
                continue;
            }
            appendPieces(lexeme, pieces, body);
            splitsNonterminal = splitsNonterminal || splitter.joinsNonterminal(lexeme.text);
            first = first.value_or(lexeme.span);
            const std::string spaced = pieces.join(u' ').toStdString();
            writeOut.edits.push_back({lexeme.span, spaced});
            if (examples.size() < mostExamples)
                examples << QString::fromStdString(message("%1 as %2", {lexeme.name(), spaced}));
            examples.removeDuplicates();
        }
        rule.body = std::move(body);
    }
    if (!first || spacing != Spacing::Guess)
        return;
    const std::string remark =
        message(std::ssize(writeOut.edits) > mostExamples ? "symbols are run together; reading %1, and so on"
                                                          : "symbols are run together; reading %1",
                {examples.join(u", ").toStdString()});
    const std::vector<Fix> fixes{{message("Keep words whole"), {{{0, 0}, "%spaced\n"}}}, writeOut};
    // aSb can hardly be one symbol, but `yes | no` may be two.
    if (splitsNonterminal)
        findings.inform(*first, remark, fixes);
    else
        findings.note(*first, remark, fixes);
}

} // namespace parselens::plain
