#include "core/read/plain/braces.h"

#include "core/base/message.h"
#include "core/read/actions/occurrences.h"
#include "core/read/common/spellings.h"
#include "core/read/plain/scanner.h"
#include "core/read/plain/unbraced_actions.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

/// Finds the innermost pairs of braces outside comments, directives and quotes.
class BraceScanner : private Scanner {
public:
    explicit BraceScanner(const QString& text) : Scanner(text), whole_(text) {}

    std::vector<Braces> run() const {
        std::vector<Braces> found;
        bool startsLine = true;
        for (int at = 0; at < size();) {
            const QChar c = charAt(at);
            int end = std::max({at + 1, endOfAside(at, startsLine), endOfQuotedTerminal(at)});
            if (c == u'{' && !isQuoted(at)) {
                found.push_back(bracesFrom(at));
                end = found.back().closed ? found.back().span.end : at + 1;
            }
            startsLine = c == u'\n' || (startsLine && c.isSpace());
            at = end;
        }
        return found;
    }

private:
    int endOfLine(int at, int most = std::numeric_limits<int>::max()) const {
        return skip(
            at, [](QChar c) { return c != u'\n'; }, most);
    }

    bool isQuoted(int at) const {
        const QStringView quotes = u"'\"‘’“”`";
        return at > 0 && quotes.contains(charAt(at - 1)) && quotes.contains(charAt(at + 1));
    }

    /// Of one that starts here and stands apart, such as `'${'`.
    int endOfQuotedTerminal(int at) const {
        const bool opens = at > 0 && charAt(at - 1).isSpace() && QStringView(u"'\"").contains(charAt(at));
        const int end = opens ? actions::endOfQuotedText(whole_, at).value_or(at) : at;
        const bool isPadded = charAt(at + 1) == u' ' && end > at && charAt(end - 2) == u' ';
        return charAt(end).isSpace() && !isPadded ? end : at;
    }

    /// Of the comment or directive that starts here, if one does.
    int endOfAside(int at, bool startsLine) const {
        const QStringView two = slice(at, at + 2);
        const bool apart = at == 0 || charAt(at - 1).isSpace();
        if ((startsLine && (charAt(at) == u'#' || charAt(at) == u'%')) || (apart && two == u"//"))
            return endOfLine(at);
        if (two != u"/*" || (at > 0 && QStringView(u"'\"").contains(charAt(at - 1))))
            return at;
        const qsizetype close = whole_.indexOf(u"*/", at + 2);
        return close < 0 ? size() : static_cast<int>(close) + 2;
    }

    bool startsQuotedText(int at) const {
        constexpr QStringView print = u"print";
        const QChar before = charAt(at - 1);
        const bool mayBePrime = charAt(at) != u'"' && (isWordCharacter(before.unicode()) || isPrime(before));
        return !mayBePrime || whole_.first(at).endsWith(print);
    }

    /// Whether the line that starts here is another alternative or another rule.
    bool leavesAlternative(int lineStart) const {
        constexpr int longestHead = 80;
        const auto isBlank = [](QChar c) { return c == u' ' || c == u'\t'; };
        const int first = skip(lineStart, isBlank, longestHead);
        if (isBar(charAt(first)))
            return !isBar(charAt(first + 1));
        const int arrow =
            skip(skip(
                     first, [](QChar c) { return c.isLetterOrNumber() || QStringView(u"_'<>").contains(c); },
                     longestHead),
                 isBlank, longestHead);
        return endOfArrow(arrow) > arrow;
    }

    Braces bracesFrom(int open) const {
        constexpr int longestAction = 4'000;
        int at = open + 1;
        while (at < size() && at - open < longestAction && charAt(at) != u'{') {
            if (charAt(at) == u'}')
                return {{open, at + 1}};
            if (charAt(at) == u'\n' && leavesAlternative(at + 1))
                break;
            at = (startsQuotedText(at) ? actions::endOfQuotedText(whole_, at) : std::nullopt).value_or(at + 1);
        }
        const int nextBrace = skip(
            open + 1, [](QChar c) { return c != u'{'; }, at - open - 1);
        return {{open, endOfLine(open, nextBrace - open)}, false};
    }

    QStringView whole_;
};

/// Least first.
enum class Evidence {
    None,
    /// `{ emit(x) }`, which stays terminals.
    LooksLikeCode,
    /// `{ print x }`, which does too.
    StartsWithPrint,
    /// It mentions an attribute, which is enough where other braces are actions.
    HasAttribute,
    /// `{ print 1 }` could be a statement of the language that the grammar describes.
    PrintsLiteral,
    Sure,
};

bool isSymbolWithAttribute(const QString& symbol, const QString& attribute, const QSet<QString>& heads) {
    const std::optional<actions::IndexedName> indexed = actions::splitIndex(symbol);
    return heads.contains(symbol) || (indexed && heads.contains(indexed->base)) ||
           comesFromToken(attribute.toStdString());
}

Evidence evidenceIn(QString code, const QSet<QString>& heads) {
    static const QRegularExpression dollar(uR"(\$(\$|\d))"_qs);
    static const QRegularExpression attribute(
        uR"((?<![\w'])(?<symbol><[^<>]{1,80}>\w*+|\pL[\pL\pN_']*+(-\pL[\pL\pN_']*+){0,8})\.(?<name>\pL\w*+)(?<set>\s*+(:=|≔|←|=(?!=)))?)"_qs,
        QRegularExpression::UseUnicodePropertiesOption);
    static const QRegularExpression print(uR"(\A\s*+(printf?|Print|write|gen|emit)\b)"_qs);
    static const QRegularExpression call(uR"(\w\(|<<)"_qs);
    static const QRegularExpression literal(uR"(\A\s*+(printf?|Print|write)\b\s*+\(?\s*+(-?\d|["'‘’“”`]))"_qs);
    code = withPlainPrimes(code.removeIf(isInvisible));
    if (code.contains(dollar))
        return Evidence::Sure;
    const bool prints = code.contains(print);
    Evidence evidence = code.contains(call) ? Evidence::LooksLikeCode : Evidence::None;
    if (prints)
        evidence = Evidence::StartsWithPrint;
    for (const QRegularExpressionMatch& match : attribute.globalMatch(code)) {
        const QString symbol = normalWord(match.captured(u"symbol"));
        const QString name = match.captured(u"name");
        // In `{ Name.id = E }`, the word after the dot is a symbol of the grammar.
        if (name == u"id" || name.startsWith(u"ident"))
            continue;
        evidence = Evidence::HasAttribute;
        const bool isSet = match.capturedLength(u"set") > 0 && isSymbolWithAttribute(symbol, {}, heads);
        if (!heads.contains(name) && (isSet || (prints && isSymbolWithAttribute(symbol, name, heads))))
            return Evidence::Sure;
    }
    return code.contains(literal) ? Evidence::PrintsLiteral : evidence;
}

QString codeIn(const QString& text, Braces braces) {
    return text.sliced(braces.span.begin + 1, braces.span.length() - (braces.closed ? 2 : 1));
}

std::vector<Braces> guessActions(const QString& text, std::vector<Braces> candidates, const HeadFinder& headsOf,
                                 Findings& findings) {
    static const QRegularExpression worthALook(uR"(\S\.\pL|\$|[Pp]rint|write|\w\(|<<)"_qs);
    std::erase_if(candidates, [&](Braces braces) { return !codeIn(text, braces).contains(worthALook); });
    if (candidates.empty())
        return {};
    const QSet<QString> heads = headsOf(withoutActions(text, candidates));
    std::vector<Evidence> evidence;
    evidence.reserve(candidates.size());
    for (const Braces braces : candidates)
        evidence.push_back(evidenceIn(codeIn(text, braces), heads));
    const Evidence best = *std::max_element(evidence.begin(), evidence.end());
    const bool hasActions = best >= Evidence::PrintsLiteral;

    const std::vector<Edit> declare{{{0, 0}, "%actions\n"}};
    const std::vector<Edit> refuse{{{0, 0}, "%no-actions\n"}};
    std::vector<Braces> found;
    std::optional<SourceSpan> leftOut;
    const Evidence worthARemark = hasActions ? Evidence::LooksLikeCode : Evidence::StartsWithPrint;
    for (std::size_t i = 0; i < candidates.size(); ++i) {
        if (hasActions && evidence[i] >= Evidence::HasAttribute)
            found.push_back(candidates[i]);
        else if (!leftOut && evidence[i] >= worthARemark && evidence[i] < Evidence::HasAttribute)
            leftOut = candidates[i].span;
    }
    // Among actions, such braces were most likely meant as one.
    const Fix readAll{message("Read all braces as actions"), declare};
    if (leftOut && hasActions)
        findings.note(*leftOut, message("these braces are read as terminals, though others are actions"),
                      {readAll});
    else if (leftOut)
        findings.inform(*leftOut, message("these braces are read as terminals, not as an action"), {readAll});
    if (!hasActions)
        return {};
    const std::string remark = message("braces like these are read as actions");
    const std::vector<Fix> answers{{message("Yes, actions"), declare}, {message("No, terminals"), refuse}};
    if (best == Evidence::Sure)
        findings.inform(found.front().span, remark, answers);
    else
        findings.note(found.front().span, remark, answers);
    return found;
}

} // namespace

FoundActions findActions(const QString& text, const HeadFinder& headsOf, Findings& findings) {
    static const QRegularExpression directive(uR"(^[ \t]*%(no-)?actions\b)"_qs,
                                              QRegularExpression::MultilineOption);
    if (!text.contains(u'{') && !text.contains(u'='))
        return {};
    const QRegularExpressionMatch declaration = directive.match(text);
    if (declaration.capturedLength(1) > 0)
        return {};
    if (!text.contains(u'{')) {
        remarkOnUnbracedActions(text, headsOf, findings);
        return {};
    }
    std::vector<Braces> candidates = BraceScanner(text).run();
    if (declaration.hasMatch())
        return {std::move(candidates), true};
    return {guessActions(text, std::move(candidates), headsOf, findings)};
}

QString withoutActions(QString text, const std::vector<Braces>& actions) {
    // Whether nothing but actions has come since the last arrow or bar.
    bool opensAlternative = false;
    int seen = 0;
    for (auto braces = actions.begin(); braces != actions.end(); ++braces) {
        const SourceSpan span = braces->span;
        if (const QStringView before = QStringView(text).sliced(seen, span.begin - seen).trimmed();
            !before.isEmpty())
            opensAlternative = isBar(before.back()) || isArrowCharacter(before.back().unicode()) ||
                               before.endsWith(u"->") || before.endsWith(u"::=");
        seen = span.end;
        std::fill_n(text.begin() + span.begin, span.length(), u' ');

        // A bar with nothing after it would be taken together with the one on the next line.
        const qsizetype next = std::next(braces) == actions.end() ? text.size() : std::next(braces)->span.begin;
        const QStringView between = QStringView(text).sliced(seen, next - seen);
        const QStringView after = between.trimmed();
        const bool endsAlternative = between.contains(u'\n')
                                         ? between.first(between.indexOf(u'\n')).trimmed().isEmpty()
                                         : after.isEmpty() && next == text.size();
        if (opensAlternative && endsAlternative)
            text[span.begin] = u'ε';
    }
    return text;
}

} // namespace parselens::plain
