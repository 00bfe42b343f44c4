#include "core/read/plain/action_places.h"

#include "core/base/message.h"
#include "core/read/actions/occurrences.h"
#include "core/read/common/spellings.h"

#include <QRegularExpression>

namespace parselens::plain {
namespace {

SemanticAction actionIn(const WrittenRule& rule, const QString& text, Braces braces) {
    const SourceSpan span = braces.span;
    QString code = text.sliced(span.begin + 1, span.length() - (braces.closed ? 2 : 1));
    const auto next = std::partition_point(rule.body.begin(), rule.body.end(), [&](const WrittenSymbol& symbol) {
        return symbol.span.begin < span.begin;
    });
    SemanticAction action{.position = static_cast<std::size_t>(next - rule.body.begin()),
                          .span = span,
                          .code = code.removeIf(isInvisible).trimmed().toStdString()};
    if (!braces.closed)
        action.mistake = message("this { is never closed with }");
    else if (next != rule.body.begin() && std::prev(next)->span.end > span.begin)
        action.mistake = message("an action cannot stand inside EBNF's brackets; give that part a rule of its own");
    return action;
}

void readIndexedNames(WrittenGrammar& written, const QSet<QString>& mentioned) {
    std::unordered_set<std::string> heads;
    std::unordered_set<std::string> keepTheirNames;
    for (const WrittenRule& rule : written.rules)
        heads.insert(rule.head.name);
    for (const WrittenSymbol& token : written.tokens)
        keepTheirNames.insert(token.name);
    for (const PrecedenceLevel& level : written.precedence)
        for (const WrittenSymbol& symbol : level.symbols)
            keepTheirNames.insert(symbol.name);

    for (WrittenRule& rule : written.rules) {
        for (WrittenSymbol& symbol : rule.body) {
            const QString name = QString::fromStdString(symbol.name);
            const std::optional<actions::IndexedName> indexed = actions::splitIndex(name);
            if (!indexed || symbol.quoted || heads.contains(symbol.name) || keepTheirNames.contains(symbol.name))
                continue;
            // A terminal such as int32 has its digits for another reason.
            const std::string base = indexed->base.toStdString();
            const bool isTerminalsIndex =
                mentioned.contains(name) && (isUsualToken(indexed->base) || keepTheirNames.contains(base));
            if (heads.contains(base) || isTerminalsIndex)
                symbol.label = std::exchange(symbol.name, base);
        }
    }
}

} // namespace

QSet<QString> indexedNamesIn(const QString& text, const std::vector<Braces>& actions) {
    static const QRegularExpression beforeDot(uR"((?<![\pL\pN_'])\pL[\pL\pN_']*+(?=\.\pL))"_qs);
    QSet<QString> names;
    for (const Braces braces : actions) {
        QString code = text.sliced(braces.span.begin, braces.span.length());
        for (const QRegularExpressionMatch& match :
             beforeDot.globalMatch(withPlainPrimes(code.removeIf(isInvisible))))
            if (const QString name = normalWord(match.captured()); actions::splitIndex(name))
                names.insert(name);
    }
    return names;
}

bool placeActions(const QString& text, const std::vector<Braces>& actions, WrittenGrammar& written) {
    // EBNF's helper rules come after those that were written, which are in the order of the text.
    const auto helpers = std::find_if(written.rules.begin(), written.rules.end(),
                                      [](const WrittenRule& rule) { return rule.generated; });
    bool placed = false;
    for (const Braces braces : actions) {
        const auto next = std::partition_point(written.rules.begin(), helpers, [&](const WrittenRule& rule) {
            return rule.opensAt < braces.span.begin;
        });
        if (next == written.rules.begin())
            continue;
        WrittenRule& rule = *std::prev(next);
        rule.actions.push_back(actionIn(rule, text, braces));
        placed = true;
    }
    if (placed)
        readIndexedNames(written, indexedNamesIn(text, actions));
    return placed;
}

} // namespace parselens::plain
