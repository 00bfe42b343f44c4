#include "core/read/plain/exercise_lines.h"

#include "core/base/message.h"
#include "core/read/plain/ebnf_marks.h"
#include "core/read/plain/line_survey.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

/// The first lexemes, each followed by a space.
QString openingOf(const Line& line) {
    constexpr std::size_t length = 7;
    QString opening;
    for (const Lexeme& lexeme : LexemeSpan(line.lexemes).first(std::min(length, line.lexemes.size())))
        opening += (lexeme.is(Kind::Quoted) ? u"'"_qs : lexeme.text) + u' ';
    return opening;
}

class ExerciseSurvey {
public:
    explicit ExerciseSurvey(const std::vector<Line>& lines) {
        for (const Line& line : lines) {
            const Lexemes& lexemes = line.lexemes;
            declaresStart_ = declaresStart_ || lexemes.front().text == u"%start";
            if (const auto arrow = firstStrongArrow(lexemes); arrow && *arrow > 0) {
                heads_.insert(lexemes[*arrow - 1].text);
                ruleIndent_ = std::max(ruleIndent_, line.indent);
            }
        }
        QSet<QString> openers;
        for (const Line& line : lines)
            if (mayBeAside(line))
                openers.insert(line.lexemes.front().text);
        for (const Line& line : lines)
            for (const Lexeme& lexeme : LexemeSpan(line.lexemes).subspan(1))
                if (openers.contains(lexeme.text))
                    used_.insert(lexeme.text);
    }

    bool mayBeAside(const Line& line) const {
        const Lexeme& first = line.lexemes.front();
        return !heads_.isEmpty() && line.indent <= ruleIndent_ && !first.is(Kind::Directive) &&
               !heads_.contains(first.text) && !hasKind(line.lexemes, Kind::Arrow) &&
               !hasKind(line.lexemes, Kind::Bar);
    }

    bool namesStart(const Line& line) const {
        static const QRegularExpression start(
            uR"(\A(the )?start(ing)? (symbol|variable|nonterminal) (is |: |= )\S+ \z)"_qs,
            QRegularExpression::CaseInsensitiveOption);
        return !declaresStart_ && heads_.contains(line.lexemes.back().text) && openingOf(line).contains(start);
    }

    bool isAside(const Line& line) const {
        static const QRegularExpression listsSymbols(uR"(\A(Non ?-? ?[tT]erminals|Variables) (: |= \{))"_qs);
        static const QRegularExpression caption(
            uR"(\A(Terminals|Alphabet|Input|String|Sentence|Question|Hint|Note|Answer|Solution)( \pL+| \d+)? : )"_qs);
        static const QRegularExpression set(uR"(\A(?i:first|follow) \( \S+ \) = )"_qs);
        static const QRegularExpression task(
            uR"(\A(\( )?([a-h]|[iv]+|\d) [.)] (?<verb>\p{Lu}\p{Ll}{2,}) \pL+ )"_qs);
        const Lexemes& lexemes = line.lexemes;
        const QString opening = openingOf(line);
        if (opening.contains(set))
            return true;
        if (const QRegularExpressionMatch match = task.match(opening); match.hasMatch())
            return !heads_.contains(match.captured(u"verb")) && isOneOf(lexemes.back(), u".?");
        if (used_.contains(lexemes.front().text))
            return false;
        // `Input : Line Input` is a rule, whatever arrow the others have.
        const auto isHead = [&](const Lexeme& lexeme) { return heads_.contains(lexeme.text); };
        return opening.contains(listsSymbols) ||
               (opening.contains(caption) && std::none_of(lexemes.begin(), lexemes.end(), isHead));
    }

private:
    QSet<QString> heads_;
    /// The first words of doubtful lines that also stand inside a line.
    QSet<QString> used_;
    int ruleIndent_ = 0;
    bool declaresStart_ = false;
};

} // namespace

void removeExerciseLines(std::vector<Line>& lines, Findings& findings) {
    const ExerciseSurvey survey(lines);
    std::vector<Line> kept;
    for (Line& line : lines) {
        const SourceSpan span = spanOf(line.lexemes);
        if (survey.mayBeAside(line) && survey.namesStart(line)) {
            const Lexeme start = line.lexemes.back();
            line.lexemes = {{Kind::Directive, u"%start"_qs, {span.begin, start.span.begin}}, start};
        } else if (survey.mayBeAside(line) && survey.isAside(line)) {
            findings.highlight(span, Ink::Comment);
            findings.harmless(
                span, message("this line has no arrow and seems to be no part of a rule, so it is left out"),
                {{message("Make it a comment"), {{{span.begin, span.begin}, "# "}}}});
            continue;
        }
        kept.push_back(std::move(line));
    }
    lines = std::move(kept);
}

} // namespace parselens::plain
