#include "core/read/plain/plain_reader.h"

#include "core/base/message.h"
#include "core/read/actions/action_reader.h"
#include "core/read/common/line_index.h"
#include "core/read/common/spellings.h"
#include "core/read/plain/action_places.h"
#include "core/read/plain/clutter.h"
#include "core/read/plain/compact.h"
#include "core/read/plain/ebnf.h"
#include "core/read/plain/ebnf_guess.h"
#include "core/read/plain/ebnf_spellings.h"
#include "core/read/plain/exercise_lines.h"
#include "core/read/plain/markup.h"
#include "core/read/plain/report_notation.h"
#include "core/read/plain/side_remarks.h"

#include <QHash>
#include <QRegularExpression>

namespace parselens {
namespace plain {
namespace {

using Kind = Lexeme::Kind;

Marks declaredMarks(const QString& text, Ebnf ebnf) {
    static const QRegularExpression directive(uR"(^[ \t]*%(e?)bnf\b([ \t]+mixed\b)?)"_qs,
                                              QRegularExpression::MultilineOption);
    const QRegularExpressionMatch match = holds(text, u"bnf") ? directive.match(text) : QRegularExpressionMatch();
    if (!match.hasMatch())
        return ebnf == Ebnf::Always ? Marks::Operators : Marks::Guess;
    if (match.capturedLength(1) == 0)
        return Marks::Terminals;
    return match.capturedLength(2) > 0 ? Marks::Mixed : Marks::Operators;
}

/// A silent first pass, for the sake of the heads alone.
Vocabulary findVocabulary(const QString& text, Marks marks) {
    Vocabulary vocabulary;
    vocabulary.ebnf = marks == Marks::Operators;
    vocabulary.quoting = marks != Marks::Terminals && usesQuotes(text);
    Findings ignored;
    std::vector<Line> lines = lex(text, vocabulary, ignored);
    std::erase_if(lines, [](const Line& line) { return line.lexemes.front().is(Kind::Directive); });
    for (const RuleText& rule : findRules(std::move(lines), ignored)) {
        vocabulary.addHead(rule.head.text);
        const QChar first = text[rule.head.span.begin];
        if (QStringView(u"'\"‘’“”„`").contains(first))
            vocabulary.quotedHeads.insert(rule.head.text);
    }
    vocabulary.known = true;
    return vocabulary;
}

QSet<QString> declaredTokens(const WrittenGrammar& written) {
    QSet<QString> declared;
    // So that a word such as eof stays whole.
    if (written.notation.endMarker != CourseNotation::usualEndMarker)
        declared.insert(QString::fromStdString(written.notation.endMarker));
    for (const WrittenSymbol& token : written.tokens)
        declared.insert(QString::fromStdString(token.name));
    for (const PrecedenceLevel& level : written.precedence)
        for (const WrittenSymbol& symbol : level.symbols)
            declared.insert(QString::fromStdString(symbol.name));
    return declared;
}

/// What has been highlighted as a comment so far, in the order of the lines.
std::vector<Comment> commentsIn(const QString& text, const Findings& findings) {
    std::vector<Comment> comments;
    const LineIndex lineIndex(text);
    for (const Highlight& found : findings.highlights())
        if (found.ink == Ink::Comment)
            comments.push_back({text.sliced(found.span.begin, found.span.length()).toStdString(),
                                lineIndex.spanOfLine(lineIndex.lineOf(found.span.begin)).begin});
    std::stable_sort(comments.begin(), comments.end(),
                     [](const Comment& a, const Comment& b) { return a.lineStart < b.lineStart; });
    return comments;
}

QHash<QString, int> countUses(const std::vector<RuleText>& rules) {
    QHash<QString, int> uses;
    for (const RuleText& rule : rules)
        for (const Lexeme& lexeme : rule.body)
            if (lexeme.is(Kind::Word))
                ++uses[lexeme.text];
    return uses;
}

bool isUsed(const std::vector<RuleText>& rules, const QString& word) {
    const auto isWord = [&](const Lexeme& lexeme) { return lexeme.is(Kind::Word) && lexeme.text == word; };
    return std::any_of(rules.begin(), rules.end(), [&](const RuleText& rule) {
        return std::any_of(rule.body.begin(), rule.body.end(), isWord);
    });
}

/// `aB -> ab` among rules for single capitals is a context-sensitive rule, not a nonterminal named aB.
void refuseGluedHeads(const std::vector<RuleText>& rules, const Vocabulary& vocabulary, Findings& findings) {
    constexpr qsizetype longestGlued = 3;
    if (!isCapitalName(rules.front().head.text))
        return;
    const QHash<QString, int> uses = countUses(rules);
    const auto usedInside = [&](const QString& head) {
        return std::any_of(head.begin(), head.end(), [&](QChar c) {
            return c.isUpper() && (vocabulary.heads.contains(c) || !uses.contains(head));
        });
    };
    for (const RuleText& rule : rules) {
        const QString& head = rule.head.text;
        const bool glued = head.size() <= longestGlued && !isCapitalName(head) && !head.startsWith(u'<') &&
                           !uses.contains(head) && usedInside(head);
        const bool compactBody = rule.body.size() == 1 && rule.body.front().text.size() >= head.size();
        if (glued && compactBody)
            findings.error(rule.head.span,
                           message("the left side %1 reads as several symbols, so the rule is not context-free",
                                   {rule.head.name()}),
                           {{message("Keep words whole"), {{{0, 0}, "%spaced\n"}}}});
    }
}

void remarkOnSlashes(const std::vector<RuleText>& rules, const QSet<QString>& declared, Findings& findings) {
    Fix makeBars{message("Read / as |"), {}};
    Fix quoteAll{message("Quote %1 as a terminal", {"/"}), {}};
    const Lexeme* first = nullptr;
    for (const RuleText& rule : rules) {
        // In Q -> / F Q it has no alternative before it, so it is an operator.
        if (!rule.body.empty() && rule.body.front().isMark(u"/"))
            return;
        for (const Lexeme& lexeme : rule.body) {
            if (lexeme.is(Kind::Bar))
                return;
            if (lexeme.isMark(u"/")) {
                if (!first)
                    first = &lexeme;
                makeBars.edits.push_back({lexeme.span, "|"});
                quoteAll.edits.push_back(keepAsTerminal(lexeme).edits.front());
            }
        }
    }
    if (first && !declared.contains(first->text))
        findings.note(first->span, message("/ is read as a terminal; alternatives are separated by |"),
                      {makeBars, quoteAll});
}

/// `S -> a  # the base case`: the words after # appear nowhere else.
void remarkOnHashComments(const std::vector<RuleText>& rules, Findings& findings) {
    const QHash<QString, int> uses = countUses(rules);
    for (const RuleText& rule : rules) {
        for (std::size_t i = 1; i + 1 < rule.body.size(); ++i) {
            const Lexeme& word = rule.body[i + 1];
            if (rule.body[i].isMark(u"#") && rule.body[i].spaceBefore && word.text.size() > 2 &&
                uses.value(word.text) == 1)
                findings.note(
                    rule.body[i].span,
                    message("# starts a comment only at the start of a line; here it is a terminal"),
                    {{message("Make it a comment"), {{rule.body[i].span, "//"}}}, keepAsTerminal(rule.body[i])});
        }
    }
}

/// Whether `e` only ever stands alone, and somewhere ends a recursion, in a text that has no ε.
bool usesLonesomeE(const std::vector<RuleText>& rules) {
    bool found = false;
    for (const RuleText& rule : rules) {
        const Lexemes& body = rule.body;
        bool recurs = false;
        for (std::size_t i = 0; i < body.size(); ++i) {
            // Beside d or f, it is just the next letter.
            if (body[i].is(Kind::Empty) || emptinessOf(body[i].text) >= Emptiness::AloneWithRemark ||
                body[i].text == u"d" || body[i].text == u"f")
                return false;
            recurs = recurs || body[i].text == rule.head.text;
            if (body[i].text != u"e")
                continue;
            if ((i > 0 && !body[i - 1].is(Kind::Bar)) || (i + 1 < body.size() && !body[i + 1].is(Kind::Bar)))
                return false;
            found = found || recurs;
        }
    }
    return found;
}

bool usesEmptyAsKeyword(const std::vector<RuleText>& rules) {
    for (const RuleText& rule : rules) {
        const Lexemes& body = rule.body;
        for (std::size_t i = 0; i < body.size(); ++i) {
            if (!body[i].is(Kind::Word))
                continue;
            const auto isSymbol = [&](std::size_t at) {
                return body[at].is(Kind::Word) || body[at].is(Kind::Quoted);
            };
            const bool amongOthers = (i > 0 && isSymbol(i - 1)) || (i + 1 < body.size() && isSymbol(i + 1));
            if (emptinessOf(body[i].text) == Emptiness::Always ||
                (amongOthers && body[i].text.compare(u"empty", Qt::CaseInsensitive) == 0))
                return true;
        }
    }
    return false;
}

std::vector<WrittenRule> splitAtBars(const std::vector<RuleText>& rules, AlternativeReader& alternatives,
                                     Findings& findings) {
    std::vector<WrittenRule> written;
    for (const RuleText& rule : rules) {
        const Lexeme* opener = &rule.arrow;
        auto begin = rule.body.begin();
        while (true) {
            const auto bar = std::find_if(begin, rule.body.end(), [](const Lexeme& l) { return l.is(Kind::Bar); });
            written.push_back(alternatives.read(rule.head, *opener, {begin, bar}));
            if (bar == rule.body.end())
                break;
            findings.highlight(bar->span, Ink::Punctuation);
            opener = &*bar;
            begin = std::next(bar);
        }
    }
    return written;
}

} // namespace
} // namespace plain

WrittenGrammar readPlain(const QString& text, Ebnf ebnf, Findings& findings) {
    using namespace plain;
    const QString unmarked = withoutMarkup(text, findings);
    const plain::Marks marks = declaredMarks(unmarked, ebnf);
    const FoundActions found = findActions(
        unmarked, [marks](const QString& rules) { return findVocabulary(rules, marks).heads; }, findings);
    const QString bare = withoutActions(unmarked, found.braces);
    Vocabulary vocabulary = findVocabulary(bare, marks);
    std::vector<Line> lines = lex(bare, vocabulary, findings);
    removeExerciseLines(lines, findings);
    WrittenGrammar written;
    const Spacing spacing = readDirectives(lines, vocabulary, written, findings);
    std::vector<RuleText> rules = findRules(std::move(lines), findings);
    if (rules.empty())
        return written;
    written.comments = commentsIn(text, findings);
    vocabulary.heads.clear();
    for (const RuleText& rule : rules)
        vocabulary.addHead(rule.head.text);

    vocabulary.endMarker = QString::fromStdString(written.notation.endMarker);
    if (written.notation.has(StyleWord::Lambda) && !vocabulary.heads.contains(u"λ"_qs))
        vocabulary.empty = "λ";
    const QSet<QString> declared = declaredTokens(written);
    removeSideRemarks(rules, text, vocabulary.heads + declared, findings);
    removeTrailingClutter(rules, findings);
    if (spacing != Spacing::Spaced)
        refuseGluedHeads(rules, vocabulary, findings);
    remarkOnSlashes(rules, declared, findings);
    remarkOnHashComments(rules, findings);
    splitCompactWords(rules, spacing, vocabulary, declared + indexedNamesIn(unmarked, found.braces), findings);

    vocabulary.lonesomeE = usesLonesomeE(rules);
    vocabulary.emptyIsKeyword = usesEmptyAsKeyword(rules);
    const bool hasOperators = settleMarks(rules, marks, vocabulary, findings);
    if (hasOperators)
        respellSuffixedBrackets(rules);

    const QString start = written.start ? QString::fromStdString(written.start->name) : rules.front().head.text;
    // A start symbol that stands on a right side can end in the middle of a sentence.
    const QString endsSentence = isUsed(rules, start) ? QString() : start;
    AlternativeReader alternatives(vocabulary, declared, endsSentence, findings);
    written.rules = hasOperators ? expandEbnf(rules, vocabulary, alternatives, findings)
                                 : splitAtBars(rules, alternatives, findings);
    if (placeActions(unmarked, found.braces, written))
        readPlainActions(unmarked, written, found.declared ? Severity::Error : Severity::Warning, findings);
    return written;
}

} // namespace parselens
