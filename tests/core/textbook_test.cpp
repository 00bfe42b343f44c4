#include "core/teach/compare/comparison.h"
#include "core/teach/explain/narration.h"
#include "core/text/pretty_printer.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Numbers as the dragon book (second edition) and Appel print them.
class TextbookTest : public QObject {
    Q_OBJECT

    static QStringList rowsOf(const Sheet& sheet) {
        QStringList rows;
        for (std::size_t row = 0; row < sheet.rowCount(); ++row) {
            QStringList cells;
            for (std::size_t column = 1; column < sheet.columns().size(); ++column) {
                const std::string text = sheet.cell({row, column}).text.plain();
                cells << (text.empty() ? "." : QString::fromStdString(text));
            }
            rows << cells.join(' ');
        }
        return rows;
    }

    static QStringList tableOf(const QString& text, Method method) {
        return rowsOf(*tableSheet(analyse(text), method));
    }

private Q_SLOTS:
    void slrTableOfExpressions() {
        // Figure 4.37, in the columns + * ( ) id $ E T F.
        const QStringList printed{". . s4 . s5 . 1 2 3",   "s6 . . . . acc . . .",  "r2 s7 . r2 . r2 . . .",
                                  "r4 r4 . r4 . r4 . . .", ". . s4 . s5 . 8 2 3",   "r6 r6 . r6 . r6 . . .",
                                  ". . s4 . s5 . . 9 3",   ". . s4 . s5 . . . 10",  "s6 . . s11 . . . . .",
                                  "r1 s7 . r1 . r1 . . .", "r3 r3 . r3 . r3 . . .", "r5 r5 . r5 . r5 . . ."};
        QCOMPARE(tableOf(sampleText("expressions.grammar"), Method::Slr), printed);
    }

    void canonicalAndMergedTablesOfTwoC() {
        // Figures 4.42 and 4.43, in the columns c d $ S C.
        const QStringList canonical{"s3 s4 . 1 2", ". . acc . .", "s6 s7 . . 5", "s3 s4 . . 8", "r3 r3 . . .",
                                    ". . r1 . .",  "s6 s7 . . 9", ". . r3 . .",  "r2 r2 . . .", ". . r2 . ."};
        const QStringList merged{"s3 s4 . 1 2",  ". . acc . .", "s3 s4 . . 5", "s3 s4 . . 6",
                                 "r3 r3 r3 . .", ". . r1 . .",  "r2 r2 r2 . ."};
        QCOMPARE(tableOf(sampleText("two-c.grammar"), Method::Lr1), canonical);
        QCOMPARE(tableOf(sampleText("two-c.grammar"), Method::Lalr), merged);
    }

    void comparisonAlignsRowsByCore() {
        const auto comparison =
            std::make_shared<Comparison>(analyse(sampleText("two-c.grammar")),
                                         std::vector{Method::Lalr, Method::Lr1}, Comparison::Rows::Differing);
        const SheetPtr lalr = comparison->sheet(0, Comparison::Columns::Action);
        const SheetPtr lr1 = comparison->sheet(1, Comparison::Columns::Action);
        QCOMPARE(rowsOf(*lalr), QStringList({"r3 r3 r3", ". . .", "r2 r2 r2", ". . ."}));
        QCOMPARE(rowsOf(*lr1), QStringList({"r3 r3 [r3]", "[r3] [r3] r3", "r2 r2 [r2]", "[r2] [r2] r2"}));
        QCOMPARE(lalr->cell({0, 0}).text.plain(), "4 = I47");
        QCOMPARE(lalr->cell({0, 1}).difference, Difference::Surplus);
        QCOMPARE(lr1->cell({0, 1}).difference, Difference::None);
        QCOMPARE(lr1->cell({0, 3}).difference, Difference::Dropped);
    }

    void predictiveTableAndSets() {
        // Example 4.30 and figure 4.17.
        const AnalysisPtr analysis = analyse(sampleText("expressions-ll1.grammar"));
        const Grammar& grammar = analysis->grammar();
        QCOMPARE(namesOf(grammar, analysis->sets().first(*grammar.find("T")).members()), "( id");
        QCOMPARE(namesOf(grammar, analysis->sets().follow(*grammar.find("F")).members()), "+ * ) $");
        QCOMPARE(rowsOf(*tableSheet(analysis, Method::Ll1))[3], "T' → ε T' → * F T' . T' → ε . T' → ε");
    }

    void traces_data() {
        QTest::addColumn<QString>("sample");
        QTest::addColumn<Method>("method");
        QTest::addColumn<QString>("input");
        QTest::addColumn<QString>("actions");
        QTest::newRow("figure 4.38") << "expressions.grammar" << Method::Slr << "id * id + id"
                                     << "s5 r6 r4 s7 s5 r6 r3 r2 s6 s5 r6 r4 r1 acc";
        QTest::newRow("figure 4.21") << "expressions-ll1.grammar" << Method::Ll1 << "id + id * id"
                                     << "p1 p4 p8 match p6 p2 match p4 p8 match p5 match p8 match p6 p3 acc";
        QTest::newRow("LR(1) stops at once") << "two-c.grammar" << Method::Lr1 << "c c d"
                                             << "s3 s3 s4 error";
        QTest::newRow("LALR(1) reduces first") << "two-c.grammar" << Method::Lalr << "c c d"
                                               << "s3 s3 s4 r3 r2 r2 error";
        QTest::newRow("nonassoc") << "precedence.grammar" << Method::Lalr << "a < b < c"
                                  << "s4 r7 s5 s4 r7 error";
    }

    void traces() {
        QFETCH(QString, sample);
        QFETCH(Method, method);
        QFETCH(QString, input);
        const AnalysisPtr analysis = analyse(sampleText(sample));
        QTEST(actionsOf(analysis->grammar(), *traceOf(analysis, method, input)), "actions");
    }

    void startRule_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("first");
        QTest::newRow("added") << "S -> a"
                               << "0 S' → S";
        QTest::newRow("more primes") << "S -> S' a\nS' -> b"
                                     << "0 S'' → S";
        QTest::newRow("written") << "S' -> S\nS -> a"
                                 << "0 S' → S";
        QTest::newRow("end marker") << "P -> S $\nS -> a"
                                    << "0 P → S $";
        QTest::newRow("augmented") << "%augmented\nP -> S\nS -> a"
                                   << "1 P → S";
        QTest::newRow("used elsewhere") << "S' -> S\nS -> a S' | b"
                                        << "0 S'' → S'";
        QTest::newRow("appel") << "%style appel\nS -> a"
                               << "0 S' → S $";
        QTest::newRow("start") << "%start B\nA -> a\nB -> A"
                               << "0 B' → B";
    }

    void startRule() {
        QFETCH(QString, text);
        const AnalysisPtr analysis = analyse(text);
        const PrettyPrinter print(analysis->grammar());
        QTEST(QString::fromStdString(
                  print.ruleNumber(Grammar::startRule).append(print.rule(Grammar::startRule)).plain()),
              "first");
    }

    void appelStyleChangesTheDisplay() {
        QCOMPARE(tableOf("%style appel\nS -> x", Method::Slr), QStringList({"s3 . g2", ". a .", ". r1 ."}));
    }

    void precedenceKeepsTheLoser() {
        QCOMPARE(tableOf("%left +\nE -> E + E | x", Method::Lalr)[4], "r1 [s3] . r1 .");
        QCOMPARE(tableOf("%right +\nE -> E + E | x", Method::Lalr)[4], "s3 [r1] . r1 .");
        QCOMPARE(tableOf("%nonassoc +\nE -> E + E | x", Method::Lalr)[4], "[s3] [r1] . r1 .");
        QCOMPARE(tableOf("%precedence +\nE -> E + E | x", Method::Lalr)[4], "s3/r1 . r1 .");
        QVERIFY(!analyse("%left +\nE -> E + E | x")->inClass(Method::Lalr));
    }

    void loopsAreNamed() {
        const AnalysisPtr leftRecursive = analyse("E -> E + x | x");
        const TracePtr predicted = traceOf(leftRecursive, Method::Ll1, "x");
        QCOMPARE(actionsOf(leftRecursive->grammar(), *predicted), "p1 error");
        QVERIFY(outcomeOf(*leftRecursive, *predicted).plain().find("E → E + x for ever") != std::string::npos);
        QCOMPARE(traceOf(analyse("S -> A S b | c\nA -> ε"), Method::Lr0, "b")->outcome, Outcome::Loop);
        QCOMPARE(traceOf(analyse("S -> A x\nB -> A\nA -> B | a"), Method::Lr0, "a a")->outcome, Outcome::Loop);
    }

    void rejectionSaysWhatWasExpected() {
        const AnalysisPtr analysis = analyse(sampleText("expressions.grammar"));
        QCOMPARE(outcomeOf(*analysis, *traceOf(analysis, Method::Slr, "id + * id")).plain(),
                 "Rejected at token 3: state 6 has no action on *. It expects “(” or id.");
    }
};

PARSELENS_SUITE(TextbookTest);

} // namespace parselens::test

#include "textbook_test.moc"
