#include "core/read/plain/side_remarks.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"
#include "core/read/plain/line_survey.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

class SideRemarkRemover {
public:
    SideRemarkRemover(const QString& text, const QSet<QString>& known, Findings& findings)
        : text_(text), known_(known), findings_(findings) {}

    void removeRemarks(Lexemes& body) {
        Lexemes kept;
        // A stretch is what one line holds of one alternative.
        std::size_t begin = 0;
        for (std::size_t end = 0; end <= body.size(); ++end) {
            const bool endsLine = end == body.size() || body[end].startsLine;
            if (!endsLine && !body[end].is(Kind::Bar))
                continue;
            const LexemeSpan stretch = LexemeSpan(body).subspan(begin, end - begin);
            const LexemeSpan symbols = stretch.first(startOfRemark(stretch, endsLine));
            if (symbols.size() < stretch.size())
                report(stretch.subspan(symbols.size()), message("this is read as a remark, so it is left out"));
            kept.insert(kept.end(), symbols.begin(), symbols.end());
            begin = end;
            if (end < body.size() && body[end].is(Kind::Bar))
                kept.push_back(body[begin++]);
        }
        body = std::move(kept);
    }

private:
    bool isSymbol(const Lexeme& word) const { return known_.contains(word.text) || isUsualToken(word.text); }

    bool isPlainWord(const Lexeme& lexeme) const {
        return lexeme.is(Kind::Word) && lexeme.text.size() > 2 && lexeme.text[1].isLower() && !isSymbol(lexeme);
    }

    QStringView textOf(SourceSpan span) const { return QStringView(text_).sliced(span.begin, span.length()); }

    /// By more than one types between symbols.
    bool isSetApart(const Lexeme& before, const Lexeme& lexeme) const {
        const QStringView gap = textOf({before.span.end, lexeme.span.begin});
        return gap.trimmed().isEmpty() && (gap.size() > 2 || gap.contains(u'\t'));
    }

    /// The size of the stretch if it has none.
    std::size_t startOfRemark(LexemeSpan stretch, bool endsLine) const {
        if (isWordForNothing(stretch))
            return 0;
        if (const std::size_t length = lengthOfProbability(stretch); length > 0)
            return stretch.size() - length;
        for (std::size_t i = 1; endsLine && i + 1 < stretch.size(); ++i) {
            const bool dashes = stretch[i].isMark(u"--");
            if (!dashes && !(stretch[i].isMark(u"(") && isSetApart(stretch[i - 1], stretch[i])))
                continue;
            const LexemeSpan rest = stretch.subspan(i + 1);
            const bool remark = dashes ? isComment(rest, isSetApart(stretch[i - 1], stretch[i])) : isName(rest);
            return remark ? i : stretch.size();
        }
        return stretch.size();
    }

    bool isWordForNothing(LexemeSpan stretch) const {
        return stretch.size() == 3 && stretch[0].isMark(u"(") && stretch[2].isMark(u")") &&
               stretch[1].is(Kind::Word) && !stretch[1].spaceBefore && stretch[1].text.toLower() == u"empty" &&
               !known_.contains(stretch[1].text);
    }

    std::size_t lengthOfProbability(LexemeSpan stretch) const {
        constexpr std::size_t length = 5;
        static const QRegularExpression probability(uR"(\A\[(0\.\d+|1\.0+)\]\z)"_qs);
        const bool found = stretch.size() >= length && stretch.back().isMark(u"]") &&
                           textOf(spanOf(stretch.last(length))).toString().contains(probability);
        return found ? length : 0;
    }

    /// What follows `--`, which may as well be an operator.
    bool isComment(LexemeSpan words, bool setApart) const {
        return words.front().spaceBefore && (setApart || (words.size() > 1 && !known_.contains(words[1].text))) &&
               std::any_of(words.begin(), words.end(), [&](const Lexeme& l) { return isPlainWord(l); });
    }

    /// What follows the `(` of "(while loop)".
    bool isName(LexemeSpan rest) const {
        const LexemeSpan words = rest.first(rest.size() - 1);
        return rest.back().isMark(u")") && !rest.front().spaceBefore &&
               std::all_of(words.begin(), words.end(),
                           [](const Lexeme& l) { return l.is(Kind::Word) || l.isMark(u"-"); }) &&
               std::any_of(words.begin(), words.end(), [&](const Lexeme& l) { return isPlainWord(l); });
    }

    void report(LexemeSpan remark, std::string what) {
        const SourceSpan span = spanOf(remark);
        // Comments do not nest.
        const QString inside = textOf(span).toString().replace(u"*/"_qs, u"* /"_qs);
        Fix keep{message("Keep it as symbols"), keepAsTerminal(remark.front()).edits};
        if (remark.back().is(Kind::Mark))
            keep.edits.push_back(keepAsTerminal(remark.back()).edits.front());
        findings_.highlight(span, Ink::Comment);
        findings_.note(span, std::move(what),
                       {{message("Make it a comment"), {{span, "/* " + inside.toStdString() + " */"}}}, keep});
    }

    const QString& text_;
    const QSet<QString>& known_;
    Findings& findings_;
};

} // namespace

void removeSideRemarks(std::vector<RuleText>& rules, const QString& text, const QSet<QString>& known,
                       Findings& findings) {
    SideRemarkRemover remover(text, known, findings);
    for (RuleText& rule : rules)
        remover.removeRemarks(rule.body);
}

} // namespace parselens::plain
