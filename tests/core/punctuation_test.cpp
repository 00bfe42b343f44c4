#include "core/teach/practice/entry.h"
#include "core/text/pretty_printer.h"
#include "core/text/punctuation.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/support/text_tour.h"

#include <QTest>

namespace parselens::test {

/// A terminal such as , or ) must never pass for the punctuation of a sentence about it.
class PunctuationTest : public QObject {
    Q_OBJECT

    static constexpr const char* statements =
        "S -> V := E ; | call id ( A ) ;\nV -> id | id . id\nE -> E + V | V\nA -> A , E | E";

    static QString said(const StyledText& text) { return QString::fromStdString(text.plain()); }

    static std::vector<SymbolId> symbolsNamed(const Grammar& grammar, const QString& names) {
        std::vector<SymbolId> symbols;
        for (const QString& name : names.split(' '))
            symbols.push_back(grammar.find(name.toStdString()).value());
        return symbols;
    }

    /// A terminal that is a stop, with one of the sentence's own right behind it.
    static bool hasClash(const StyledText& text) {
        const auto startsWithStop = [](const Span& span) { return span.text.find_first_of(",.;:") == 0; };
        const auto clash = [&](const Span& first, const Span& second) {
            const bool isSymbol = first.role == Role::Terminal || first.role == Role::Lookahead;
            return isSymbol && first.text.size() == 1 && startsWithStop(first) && second.role == Role::Plain &&
                   startsWithStop(second);
        };
        return std::ranges::adjacent_find(text.spans(), clash) != text.spans().end();
    }

private Q_SLOTS:
    void aMarkThatStandsAloneIsQuoted() {
        const AnalysisPtr analysis = analyse(statements);
        const PrettyPrinter print(analysis->grammar());
        QCOMPARE(said(phrase("on %1.", {print.any(symbolsNamed(analysis->grammar(), "( + id ) ,"))})),
                 "on “(”, +, id, “)” or “,”.");
    }

    void aLongerStringIsQuotedOnlyWhereItWouldMislead() {
        const AnalysisPtr analysis = analyse(statements);
        const auto filled = [&](const char* pattern, const char* names) {
            return said(phrase(
                pattern, {PrettyPrinter(analysis->grammar()).symbols(symbolsNamed(analysis->grammar(), names))}));
        };
        QCOMPARE(filled("by %1.", "id ( A ,"), "by “id ( A ,”.");
        QCOMPARE(filled("by %1.", "id ("), "by “id (”.");
        QCOMPARE(filled("by %1.", ", E"), "by “, E”.");
        QCOMPARE(filled("After %1, it", "A , E"), "After “A , E”, it");
        QCOMPARE(filled("by %1.", "( E + V )"), "by ( E + V ).");
        QCOMPARE(filled("Example: %1", "id := id ;"), "Example: id := id ;");
    }

    void aSetQuotesOnlyItsCommaAndCanBeTypedBack() {
        const AnalysisPtr analysis = analyse(statements);
        const Grammar& grammar = analysis->grammar();
        const std::vector<SymbolId> members = symbolsNamed(grammar, "; ) ,");
        SetText set;
        for (const SymbolId member : members)
            set.add(PrettyPrinter(grammar).symbol(member));
        const QString shown = said(std::move(set).closed());
        QCOMPARE(shown, "{ ;,  ),  “,” }");
        QCOMPARE(readSet(grammar, shown).members, SymbolSet(members.begin(), members.end()));
        QCOMPARE(said(SetText().closed()), "{ }");
    }

    void noSentenceRunsASymbolIntoItsPunctuation() {
        QVERIFY(hasClash(StyledText(",", Role::Terminal) + "."));
        QStringList clashes;
        for (const char* text : {statements, "%left ,\nS -> S , S | S ; S | A . | B .\nA -> : | ε\nB -> : | A ,"})
            for (const Method method : allMethods)
                tourTexts(analyse(text), method, {"call id ( id , id . id ) ;", ": . , . ; : , .", ", ; ."},
                          [&](const StyledText& shown, std::optional<Method> /*owner*/) {
                              if (hasClash(shown))
                                  clashes << said(shown);
                          });
        clashes.removeDuplicates();
        QVERIFY2(clashes.isEmpty(), qPrintable(clashes.join('\n')));
    }
};

PARSELENS_SUITE(PunctuationTest);

} // namespace parselens::test

#include "punctuation_test.moc"
