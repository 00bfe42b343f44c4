#include "core/teach/practice/grammar_marking.h"
#include "core/write/text_writer.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Marks for an answer that is a grammar.
class GrammarMarkingTest : public QObject {
    Q_OBJECT

    static TaskMark markOf(const QString& answer, const QString& solution, const QString& wanted = {},
                           const QString& given = {}) {
        return markGrammar({.solution = readGrammar(solution).grammar,
                            .wanted = wantedClassWithKey(wanted.toStdString()).value_or(WantedClass()),
                            .given = readGrammar(given).grammar},
                           answer);
    }

    static QString said(const TaskMark& mark) {
        return QString::fromStdString(writeText(mark.feedback, AnsiColour::Off)).simplified();
    }

private Q_SLOTS:
    void feedback_data() {
        QTest::addColumn<QString>("answer");
        QTest::addColumn<QString>("solution");
        QTest::addColumn<QString>("wanted");
        QTest::addColumn<int>("score");
        QTest::addColumn<QString>("remark");
        const char* list = "L -> x R\nR -> , x R | ε";
        const char* mirror = "P -> a P a | b P b | ε";
        QTest::newRow("other rules") << "S -> S , x | x" << list << "" << 100 << "has the right sentences";
        QTest::newRow("left recursion") << "S -> S , x | x" << list << "ll1" << 50 << "is left-recursive";
        QTest::newRow("two trees") << "S -> S , S | x" << list << "unambiguous" << 50
                                   << "“x , x , x” has two trees";
        QTest::newRow("declared") << "%left ,\nS -> S , S | x" << list << "lalr" << 50 << "do not count here";
        QTest::newRow("proved") << "S -> S , x | x" << list << "unambiguous" << 100 << "LALR(1), which proves";
        QTest::newRow("searched") << mirror << mirror << "unambiguous" << 100 << "no proof";
        QTest::newRow("no ε") << "S -> a S b | a b"
                              << "S -> a S b | ε"
                              << "" << 90 << "cannot derive the empty";
        QTest::newRow("no rule") << "S -> x Rest" << list << "" << 0 << "Rest is read as a terminal";
        QTest::newRow("unreadable") << "S -> x\n%nonsense" << list << "" << 0 << "In line 2";
        QTest::newRow("derives nothing") << "S -> S x" << list << "lr1" << 0 << "";
        QTest::newRow("blank") << " " << list << "" << 0 << "no answer";
    }
    void feedback() {
        QFETCH(QString, answer);
        QFETCH(QString, solution);
        QFETCH(QString, wanted);
        QFETCH(int, score);
        QFETCH(QString, remark);
        const TaskMark mark = markOf(answer, solution, wanted);
        QVERIFY2(said(mark).contains(remark), qPrintable(said(mark)));
        QCOMPARE(qRound(100 * mark.share), score);
    }

    void bothWaysOfDifferingAreShortest() {
        const TaskMark mark = markOf("S -> a S b | a a b | ε", "S -> a S b | a b b b | ε");
        QCOMPARE(mark.surplus.value(), (SpeltSentence{"a", "a", "b"}));
        QCOMPARE(mark.missing.value(), (SpeltSentence{"a", "b", "b", "b"}));
        QVERIFY(0 < mark.share && mark.share < 1);
    }

    void theGivenGrammarEarnsNothing() {
        const QString given = "E -> E + E | id";
        QCOMPARE(markOf(given, "E -> E + id | id", "unambiguous", given).share, 0.0);
        QCOMPARE(markOf("E -> id | E + E", "E -> E + id | id", "unambiguous", given).share, 0.0);
        const QString twoFaults = "L -> L , I | I\nI -> x | x = y";
        QCOMPARE(markOf("L -> I R\nR -> , I R | ε\nI -> x | x = y", twoFaults, "ll1", twoFaults).share, 0.25);
    }
};

PARSELENS_SUITE(GrammarMarkingTest);

} // namespace parselens::test

#include "grammar_marking_test.moc"
