#include "core/read/plain/report_notation.h"

#include "core/read/common/spellings.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

int lengthMatched(const QRegularExpression& pattern, QStringView text, qsizetype farthest) {
    return static_cast<int>(pattern.match(text.left(farthest).toString()).capturedLength());
}

} // namespace

bool usesQuotes(const QString& text) {
    static const QRegularExpression quotedThing(
        uR"re((?<![\w'])("[^"\s]{1,40}"|'[^'\s]{1,40}'|“[^”\s]{1,40}”|‘[^’\s]{1,40}’))re"_qs);
    const QRegularExpressionMatch first = quotedThing.match(text);
    return first.hasMatch() && quotedThing.match(text, first.capturedEnd()).hasMatch();
}

int lengthOfAddressLine(QStringView text) {
    constexpr qsizetype longestLine = 400;
    static const QRegularExpression address(
        uR"re(\A(?![^\n]*(->|→|::=))[^\n=|"'%/]*?\b((https?|ftp)://[\w-]+|www\.[\w-]+)\.\w[^\n]*(?=\n|\z))re"_qs);
    const QStringView ahead = text.left(longestLine);
    const QStringView line = ahead.left(ahead.indexOf(u'\n'));
    return holds(line, u"://") || holds(line, u"www.") ? lengthMatched(address, line, longestLine) : 0;
}

int lengthOfCharacterSet(QStringView text) {
    constexpr qsizetype longestSet = 120;
    static const QRegularExpression set(
        uR"re(\A(\[\^[^\]\s]+\])re"
        uR"re(|\[(?!["'][^\]]*["']\])[^\]\s]*?(#x[0-9A-Fa-f]|(?<![a-z])[a-z]-[a-z](?![a-z])|(?<![A-Z])[A-Z]-[A-Z](?![A-Z])|\d-\d)[^\]\s]*\])re"
        uR"re(|#x[0-9A-Fa-f]+\b|(?<q>["'])[^\n]\k<q> ?(\.\.\.?|…) ?\k<q>[^\n]\k<q>)re"
        uR"re(|\? \pL[\pL -]+ \?(?= *[;,|.\n])))re"_qs);
    return QStringView(u"[#\"'?").contains(text.front()) ? lengthMatched(set, text, longestSet) : 0;
}

bool startsPascalComment(QStringView text) {
    constexpr qsizetype longestComment = 600;
    static const QRegularExpression comment(uR"re(\A\(\*[^|)][\s\S]*?\*\))re"_qs);
    return text.startsWith(u"(*") && lengthMatched(comment, text, longestComment) > 0;
}

int lengthOfSideRemark(QStringView text) {
    constexpr qsizetype longestRemark = 300;
    static const QRegularExpression remark(uR"re(\A(# \pL{2,}[^\n]*|\[ ?(?i:wfc|vc) ?:[^\]\n]*\]))re"_qs);
    return text.front() == u'#' || text.front() == u'[' ? lengthMatched(remark, text, longestRemark) : 0;
}

} // namespace parselens::plain
