#include "core/teach/compare/proofs.h"
#include "core/teach/conflicts/remedies.h"
#include "core/teach/conflicts/wording.h"
#include "core/teach/explain/narration.h"
#include "core/text/sheets/lookahead_sheets.h"
#include "core/theory/lookahead/tables_k.h"
#include "core/theory/parse/parser.h"
#include "core/write/clipboard_writer.h"
#include "tests/support/grammars.h"
#include "tests/support/reference.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

class ConflictsTest : public QObject {
    Q_OBJECT

    static ConflictSurvey surveyOf(const QString& text, Method method) {
        ConflictExplainer explainer(*analyse(text), method);
        return surveyConflicts(explainer, {});
    }

    /// Runs the example again from its choices alone.
    static bool replays(const Analysis& analysis, const Conflict& conflict, const Example& example) {
        const Trace& told = *example.trace;
        const Trace again = parse(analysis, told.method, {told.tokens.begin(), told.tokens.end() - 1},
                                  {.script = told.branching(told.steps.size() - 1, Action::accept())});
        return again.accepted() && again.steps[example.step].action == example.action &&
               cellOf(analysis.grammar(), again, example.step) == conflict.cell;
    }

    static bool partHere(const Example& a, const Example& b) {
        return a.sentence() == b.sentence() && a.step == b.step && a.action != b.action &&
               a.trace->branching(a.step, a.action) == b.trace->branching(b.step, a.action);
    }

    static void checkEveryConflict(const QString& text, int& ambiguities) {
        const AnalysisPtr analysis = analyse(text);
        for (const Method method : allMethods) {
            ConflictExplainer explainer(*analysis, method, {}, {.stepsPerConflict = 3'000});
            const ConflictSurvey survey = surveyConflicts(explainer, {.mostConflicts = 60, .mostSettled = 20});
            for (const Conflict& conflict : survey.conflicts) {
                std::vector<Action> needed = conflict.actions;
                if (const auto* cell = std::get_if<LrCellRef>(&conflict.cell)) {
                    const std::vector<Action> possible = analysis->lrTable(std::max(method, Method::Lalr))
                                                             ->cell(cell->state, cell->symbol)
                                                             .candidates();
                    std::erase_if(needed, [&](Action action) {
                        return std::find(possible.begin(), possible.end(), action) == possible.end();
                    });
                }
                std::vector<Action> shown;
                for (const Example& example : explainer.examplesOf(conflict)) {
                    shown.push_back(example.action);
                    QVERIFY2(replays(*analysis, conflict, example), qPrintable(text + titleOf(method)));
                }
                QVERIFY2(shown == needed, qPrintable(text + titleOf(method)));
                QVERIFY2(conflict.cause != Cause::Ambiguous ||
                             partHere(conflict.ambiguity.at(0), conflict.ambiguity.at(1)),
                         qPrintable(text));
                QVERIFY(explanationOf(survey, conflict).plain().ends_with('.'));
                ambiguities += conflict.cause == Cause::Ambiguous ? 1 : 0;
            }
        }
    }

    static QString classOf(const QString& text) {
        return QString::fromStdString(summaryOf(classify(analyse(text))).plain());
    }

private Q_SLOTS:
    void causes_data() {
        QTest::addColumn<Method>("method");
        QTest::addColumn<QString>("causes");
        QTest::newRow("expressions") << Method::Lr0 << "no-lookahead";
        QTest::newRow("assignments") << Method::Slr << "follow-too-wide";
        QTest::newRow("lr1-not-lalr") << Method::Lalr << "merged-states";
        QTest::newRow("dangling-else") << Method::Lr1 << "ambiguous";
        QTest::newRow("expressions-ambiguous") << Method::Lalr << "ambiguous";
        QTest::newRow("palindromes") << Method::Lr1 << "not-lr1";
        QTest::newRow("lr0") << Method::Ll1 << "left-recursion";
        QTest::newRow("common-prefix") << Method::Ll1 << "first-first";
    }

    void causes() {
        QFETCH(Method, method);
        QStringList causes;
        for (const Problem& problem :
             surveyOf(sampleText(QTest::currentDataTag() + QString(".grammar")), method).problems)
            causes << keyOf(problem.cause);
        QTEST(causes.join(' '), "causes");
    }

    void topDownCauses() {
        QCOMPARE(surveyOf("S -> A a\nA -> a | ε", Method::Ll1).conflicts.at(0).cause, Cause::FirstFollow);
        QCOMPARE(surveyOf("S -> if S R | x\nR -> else S | ε", Method::Ll1).conflicts.at(0).cause, Cause::Ambiguous);
    }

    void explanationsNameTheGrammarsSymbols() {
        const auto first = [](const char* sample, Method method) {
            const ConflictSurvey survey = surveyOf(sampleText(sample), method);
            return QString::fromStdString(explanationOf(survey, survey.conflicts.front()).plain());
        };
        QVERIFY(first("dangling-else.grammar", Method::Lalr)
                    .contains("if e then if e then other • else other has two parse trees"));
        QVERIFY(first("lr1-not-lalr.grammar", Method::Lalr)
                    .contains("after a c, its state 6 reduces by A → c; after b c, its state 9 reduces by B → c"));
        QVERIFY(first("not-lr1.grammar", Method::Lr1).contains("the grammar is LR(2)"));
        QVERIFY(first("palindromes.grammar", Method::Lr1).contains("neither shown nor ruled out"));
    }

    void everyExampleReplaysToItsCell() {
        std::mt19937 random(11);
        int ambiguities = 0;
        for (const QString& name : sampleNames())
            checkEveryConflict(sampleText(name), ambiguities);
        for (const char* ownStart : {"S' -> S\nS -> S | a", "P -> E $\nE -> E + E | x", "P -> A A $\nA -> a | ε",
                                     "%augmented\nP -> E\nE -> E E | x"})
            checkEveryConflict(ownStart, ambiguities);
        for (int round = 0; round < 100; ++round)
            checkEveryConflict(randomGrammar(random, round % 3 == 0), ambiguities);
        QVERIFY(ambiguities > 200);
    }

    void declarationsSettleTheirConflict_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reduceWins");
        QTest::newRow("one operator") << "E -> E + E | x"
                                      << "%left +";
        QTest::newRow("beside a level") << "%left +\nE -> E + E | E '*' E | x"
                                        << "%left '*' above %left + (line 1), to bind less tightly";
        QTest::newRow("no terminal") << "E -> E E | x"
                                     << "%precedence x; then %precedence E_RULE; and %prec E_RULE after E → E E";
        QTest::newRow("unary minus") << "E -> - E | E - E | x"
                                     << "%left -; then %precedence UMINUS; and %prec UMINUS after E → - E";
        QTest::newRow("yacc") << "%token IF ELSE\n%%\ns: IF s | IF s ELSE s | 'x';"
                              << "%precedence ELSE; then %precedence IF";
    }

    void declarationsSettleTheirConflict() {
        QFETCH(QString, text);
        const ConflictSurvey survey = surveyOf(text, Method::Lalr);
        ConflictExplainer explainer(*survey.analysis, survey.method);
        const std::vector<PrecedenceFix> fixes = precedenceFixes(explainer, survey.conflicts.front(), text, {});
        QCOMPARE(fixes.size(), 2U);
        QFETCH(QString, reduceWins);
        QVERIFY2(fixes[1].description.starts_with(reduceWins.toStdString()), fixes[1].description.c_str());
        for (const PrecedenceFix& offer : fixes)
            QVERIFY(analyse(applyFix(text, offer.fix))->conflictCount(Method::Lalr) < survey.conflicts.size());
    }

    void grammarsArePlacedAmongTheClasses() {
        QCOMPARE(classOf(sampleText("ll1-not-slr.grammar")), "The grammar is LALR(1) but not SLR(1). It is LL(1).");
        QCOMPARE(classOf(sampleText("not-lr1.grammar")),
                 "The grammar is LR(2) but not LR(1). It is LL(3) but not LL(2).");
        QCOMPARE(classOf("S -> A x x y | B x x z\nA -> a\nB -> a"),
                 "The grammar is LR(3) but not LR(2). It is not LL(1), LL(2) or LL(3).");
        // LL(2), but not strong LL(2): FOLLOW sets alone would conflict.
        QVERIFY(classOf("S -> a A a a | b A b a\nA -> b | ε").endsWith("It is LL(2) but not LL(1)."));
        QVERIFY(classOf(sampleText("precedence.grammar")).startsWith("The grammar is ambiguous"));
        QVERIFY(classOf(sampleText("palindromes.grammar")).startsWith("The grammar is not LR(3), and no sentence"));
    }

    void theLlKTableHasARowForEachRuleOfEachContext() {
        const Classification found = classify(analyse("S -> a A a a | b A b a\nA -> b | ε"), {});
        QCOMPARE(QString::fromStdString(writeTabs(*llKTableSheet(found.analysis, found.llK.contexts))),
                 "Nonterminal\tFollowed by\tRule\tChosen on\n"
                 "S\t$\tS → a A a a\ta a / a b\n"
                 "\t\tS → b A b a\tb b\n"
                 "A\ta a\tA → b\tb a\n"
                 "\t\tA → ε\ta a\n"
                 "A\tb a\tA → b\tb b\n"
                 "\t\tA → ε\tb a\n");
    }

    void everyCellOfAProofHasItsReason() {
        const std::vector<Proof> proofs = proofsOf(classify(analyse(sampleText("not-lr1.grammar")), {}));
        QCOMPARE(proofs.size(), mostProofs);
        const auto reason = [&](std::size_t proof, SheetPosition at) {
            return QString::fromStdString(proofs[proof].reasonAt(at).plain());
        };
        QCOMPARE(reason(0, {4, 1}), "State 4 comes from state 0, by moving the dot over a and taking the closure.");
        QCOMPARE(reason(2, {0, 2}),
                 "The parser predicts S → A x y because, with this rule, the rest of the input can "
                 "start with “a x y”.");
        const Sheet& table = *proofs[1].sheet;
        for (std::size_t row = 0; row < table.rowCount(); ++row)
            for (std::size_t column = 1; column < table.columns().size(); ++column)
                QCOMPARE(reason(1, {row, column}).startsWith("No item"), table.cell({row, column}).text.empty());
    }

    void oneTokenOfTheGeneralConstructionsIsTheUsualOnes() {
        std::mt19937 random(12);
        for (int round = 0; round < 150; ++round) {
            const QString text = randomGrammar(random, false);
            const AnalysisPtr analysis = analyse(text);
            const auto states = buildLrK(analysis->grammar(), 1, {});
            QVERIFY2(states.has_value() == analysis->inClass(Method::Lr1), qPrintable(text));
            QVERIFY(!states || states->size() == analysis->lrTable(Method::Lr1)->automaton().size());
            QVERIFY2(buildLlK(analysis->grammar(), 1, {}).has_value() == analysis->inClass(Method::Ll1),
                     qPrintable(text));
        }
    }
};

PARSELENS_SUITE(ConflictsTest);

} // namespace parselens::test

#include "conflicts_test.moc"
