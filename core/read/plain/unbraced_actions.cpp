#include "core/read/plain/unbraced_actions.h"

#include "core/base/message.h"
#include "core/read/actions/occurrences.h"
#include "core/read/common/spellings.h"

#include <QRegularExpression>

namespace parselens::plain {

void remarkOnUnbracedActions(const QString& text, const HeadFinder& headsOf, Findings& findings) {
    constexpr auto options = QRegularExpression::MultilineOption | QRegularExpression::UseUnicodePropertiesOption;
    // From the first `X.a =` or `call(X.a` of a line to its end.
    static const QRegularExpression rightColumn(
        uR"(^(?![ \t]*+(#|%|//))[^{}\n]{0,300}?(?<!\S)(?<code>(\w++ ?\( ?(?=\S+?\.)|(?=\S{1,80}+ ?:?=)))"
        uR"((?<symbol>\pL[\pL\pN_'′’]*+)\.(?<name>\pL\w*+)(?<set> *+:?=)?[^{}\n]*+)$)"_qs,
        options);
    static const QRegularExpression worthALook(uR"(\.\pL\w*+ *+:?=)"_qs);
    if (!text.contains(worthALook))
        return;
    const QSet<QString> heads = headsOf(text);
    std::optional<SourceSpan> firstEquation;
    Fix embrace{message("Put them in braces"), {}};
    for (const QRegularExpressionMatch& match : rightColumn.globalMatch(text)) {
        const SourceSpan span{static_cast<int>(match.capturedStart(u"code")),
                              static_cast<int>(match.capturedEnd(u"code"))};
        embrace.edits.push_back({{span.begin, span.begin}, "{ "});
        embrace.edits.push_back({{span.end, span.end}, " }"});
        const QString symbol = normalWord(match.captured(u"symbol"));
        const std::optional<actions::IndexedName> indexed = actions::splitIndex(symbol);
        const bool isOfHead = heads.contains(symbol) || (indexed && heads.contains(indexed->base));
        // In `Name.id = E`, the word after the dot is a symbol of the grammar.
        const QString name = match.captured(u"name");
        if (!firstEquation && isOfHead && match.capturedLength(u"set") > 0 && !heads.contains(name) &&
            name != u"id")
            firstEquation = span;
    }
    if (firstEquation)
        findings.note(*firstEquation,
                      message("semantic rules like this are read as symbols, since they have no braces"),
                      {embrace});
}

} // namespace parselens::plain
