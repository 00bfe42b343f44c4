#include "core/teach/conflicts/remedies.h"
#include "core/teach/conflicts/wording.h"
#include "core/teach/explain/narration.h"
#include "core/teach/explain/why.h"
#include "core/text/reports/state_description.h"
#include "core/text/reports/verdict.h"
#include "core/theory/grammar/language.h"
#include "core/theory/parse/parser.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QJsonArray>
#include <QTest>

#include <set>

namespace parselens::test {

/// What is said about conflicts and precedence must be true of the tables.
class ExplanationsTest : public QObject {
    Q_OBJECT

    static constexpr const char* mergedPrecedence = "%left x m\nS -> p M x | q M y\nM -> m | m x";
    static constexpr const char* juxtaposition = "%left JUX\nS -> S S %prec JUX | a";

    static QString said(const StyledText& text) { return QString::fromStdString(text.plain()); }

    static std::vector<Token> tokensFor(const Sentence& sentence) {
        std::vector<Token> tokens;
        for (const SymbolId terminal : sentence)
            tokens.push_back({terminal});
        return tokens;
    }

    static bool accepts(const Analysis& analysis, Method method, const Sentence& sentence) {
        return runTable(*analysis.lrTable(method), tokensFor(sentence)).accepted();
    }

    static QString firstExplanation(const QString& text, Method method = Method::Lalr) {
        ConflictExplainer explainer(*analyse(text), method);
        const ConflictSurvey survey = surveyConflicts(explainer, {.mostSettled = 10});
        return said(explanationOf(survey, survey.conflicts.at(0)));
    }

    static QStringList firstExamples(const QString& text, Method method) {
        const AnalysisPtr analysis = analyse(text);
        ConflictExplainer explainer(*analysis, method);
        QStringList sentences;
        for (const Example& example : explainer.examplesOf(surveyConflicts(explainer, {}).conflicts.at(0)))
            sentences << said(sentenceOf(analysis->grammar(), example));
        return sentences;
    }

    static std::vector<PrecedenceFix> firstFixes(const QString& text, const Limits& limits = {}) {
        ConflictExplainer explainer(*analyse(text), Method::Lalr, limits);
        return precedenceFixes(explainer, surveyConflicts(explainer, {}).conflicts.at(0), text, {});
    }

    static bool twoBeginAlike(const std::vector<Example>& examples) {
        std::set<Sentence> beginnings;
        for (const Example& example : examples) {
            Sentence read = example.sentence();
            read.resize(example.position());
            beginnings.insert(read);
        }
        return beginnings.size() < examples.size();
    }

    struct Used {
        std::set<StateId> states;
        std::set<RuleId> rules;
    };

    /// Takes every action of the table on every input, as far as a stack of a few states allows.
    static Used explore(const LrTable& table) {
        constexpr std::size_t deepest = 6;
        using Configuration = std::pair<std::vector<StateId>, SymbolId>;
        const Grammar& grammar = table.grammar();
        Used used;
        std::set<Configuration> seen;
        std::vector<Configuration> open;
        const auto offer = [&](const std::vector<StateId>& stack, SymbolId next) {
            if (stack.size() <= deepest && seen.emplace(stack, next).second)
                open.emplace_back(stack, next);
        };
        for (const SymbolId terminal : grammar.terminals())
            offer({Automaton::startState}, terminal);
        while (!open.empty()) {
            const Configuration at = open.back();
            open.pop_back();
            used.states.insert(at.first.back());
            for (const Action action : table.cell(at.first.back(), at.second).actions) {
                std::vector<StateId> stack = at.first;
                if (action.is(Action::Kind::Shift)) {
                    stack.push_back(action.state());
                    for (const SymbolId terminal : grammar.terminals())
                        offer(stack, terminal);
                } else if (action.is(Action::Kind::Reduce)) {
                    const Rule& rule = grammar.rule(action.rule());
                    used.rules.insert(action.rule());
                    stack.resize(stack.size() - rule.body.size());
                    stack.push_back(*table.automaton().successor(stack.back(), rule.head));
                    offer(stack, at.second);
                }
            }
        }
        return used;
    }

private Q_SLOTS:
    void examplesAgreeUpToTheConflict() {
        for (const Method method : lrMethods)
            QCOMPARE(firstExamples("S -> a X c d | b X\nX -> x | x c", method),
                     QStringList({"a x • c c d", "a x • c d"}));
        // Each reduction has a shorter sentence elsewhere, and only the third way in has both.
        QCOMPARE(firstExamples("S -> a A t | a B u | b A u | b B t | c c A t v | c c B t w\nA -> x\nB -> x",
                               Method::Lalr),
                 QStringList({"c c x • t v", "c c x • t w"}));
    }

    void examplesAgreeWhereverLr1CannotChoose() {
        std::mt19937 random(41);
        int checked = 0;
        for (int round = 0; round < 120; ++round) {
            const QString text = randomGrammar(random, round % 3 == 0);
            const AnalysisPtr analysis = analyse(text);
            for (const Method method : lrMethods) {
                // With no search for ambiguity, every conflict that LR(1) shares has this cause.
                ConflictExplainer explainer(*analysis, method, {}, {.stepsPerConflict = 1});
                for (const LrCellRef cell : analysis->lrTable(method)->conflicts()) {
                    const Conflict conflict = explainer.diagnose(cell);
                    if (conflict.cause != Cause::NotLr1)
                        continue;
                    ConflictSurvey survey;
                    survey.analysis = analysis;
                    survey.method = method;
                    const bool apart = said(explanationOf(survey, conflict)).contains("tells these actions apart");
                    QVERIFY2(apart || twoBeginAlike(explainer.examplesOf(conflict)),
                             qPrintable(text + keyOf(method)));
                    QVERIFY(!apart || !analysis->grammar().written().precedence.empty());
                    ++checked;
                }
            }
        }
        QVERIFY(checked > 300);
    }

    void theWayToAStateIsToldOnlyIfTheExampleGoesThatWay() {
        const auto situation = [](const char* text) {
            ConflictExplainer explainer(*analyse(text), Method::Lalr);
            const ConflictSurvey survey = surveyConflicts(explainer, {});
            return said(situationOf(survey, survey.conflicts.at(0)));
        };
        QVERIFY(situation("E -> E + E | id").startsWith("After E + E, the parser is in state"));
        QCOMPARE(situation("S -> if E then a else a | id = E\nE -> E + E | id"), "");
    }

    void theMethodSharesTheBlame() {
        const AnalysisPtr analysis = analyse(mergedPrecedence);
        const QString outcome = said(outcomeOf(*analysis, *traceOf(analysis, Method::Lalr, "q m x y")));
        QVERIFY2(outcome.contains("LR(1) accepts it under the same declarations, so the method is a cause too. "
                                  "Merging gives LALR(1) an extra reduction in state 5 on x."),
                 qPrintable(outcome));
        QVERIFY(outcome.contains("M → m x is never reduced"));
        QVERIFY(!said(outcomeOf(*analysis, *traceOf(analysis, Method::Lalr, "p m x x"))).contains("LR(1)"));

        Analysis alone(readGrammar(mergedPrecedence).grammar);
        QVERIFY(alone.build(Method::Lalr));
        const Trace limited = parse(alone, Method::Lalr, traceOf(analysis, Method::Lalr, "q m x y")->input(),
                                    {.limits = {.maxStates = 3}});
        QVERIFY(said(outcomeOf(alone, limited)).contains("is not known: LR(1) reached a limit"));
    }

    void theMethodIsBlamedExactlyWhereLr1Accepts() {
        std::mt19937 random(42);
        int blamed = 0;
        for (int round = 0; round < 150; ++round) {
            const QString text = randomGrammar(random, true);
            const AnalysisPtr analysis = analyse(text);
            for (const Sentence& sentence : shortestSentences(analysis->grammar(), 8, 6).sentences) {
                for (const Method method : {Method::Lr0, Method::Slr, Method::Lalr}) {
                    const Trace trace = parse(*analysis, method, tokensFor(sentence));
                    const bool expected = !trace.accepted() && accepts(*analysis, Method::Lr1, sentence);
                    QVERIFY2(said(outcomeOf(*analysis, trace)).contains("the method is a cause too") == expected,
                             qPrintable(text));
                    blamed += expected ? 1 : 0;
                }
            }
        }
        QVERIFY(blamed > 20);
    }

    void aRuleThatIsNeverReducedDrawsAWarning() {
        const Finished checked = runProgram(PARSELENS_PROGRAM, {"check", "-", "--format=json"}, mergedPrecedence);
        QCOMPARE(checked.code, 0);
        const QJsonArray diagnostics = checked.json()["diagnostics"].toArray();
        QCOMPARE(diagnostics.size(), 1);
        QCOMPARE(diagnostics.at(0)["line"].toInt(), 3);
        QVERIFY(diagnostics.at(0)["message"].toString().startsWith("M → m x is never reduced under LALR(1):"));
        QVERIFY(runProgram(PARSELENS_PROGRAM, {"table", "-"}, mergedPrecedence).err.contains("never reduced"));
        QCOMPARE(runProgram(PARSELENS_PROGRAM, {"table", "-", "-m", "lr1"}, mergedPrecedence).err, "");

        // No shift is overruled here, but A is never reduced with x next.
        const AnalysisPtr analysis = analyse("%right a x\nS -> A x y | A w | a x z\nA -> a");
        QVERIFY(said(verdictOf(*analysis, Method::Lalr)).contains("S → A x y is never reduced"));
    }

    void aStateThatIsCutOffSaysSoAndStillCounts() {
        const QString text = "%left a x\nS -> A x | a x B\nA -> a\nB -> B B | b";
        const AnalysisPtr analysis = analyse(text);
        const LrTable& table = *analysis->lrTable(Method::Lalr);
        QCOMPARE(table.counts().shiftReduce, 1U);
        const StateId state = table.conflicts().front().state;
        QVERIFY(said(badgesOf(describeState(table, state))).contains("never reached"));
        QVERIFY(said(explain(*analysis, Method::Lalr, state)).contains("never reached"));
        QVERIFY(
            firstExplanation(text).contains("is never reached: precedence has removed the shift of x in state 3"));
        // A symbol that derives nothing is not the fault of precedence.
        QVERIFY(analyse("%left +\nE -> E + E | x | U y\nU -> u U")->lrTable(Method::Lalr)->cutOff().states.empty());
    }

    void whatIsCutOffIsNeverUsed() {
        std::mt19937 random(43);
        std::size_t claims = 0;
        for (int round = 0; round < 150; ++round) {
            const QString text = randomGrammar(random, true);
            const AnalysisPtr analysis = analyse(text);
            for (const Method method : lrMethods) {
                const LrTable& table = *analysis->lrTable(method);
                const CutOff& cutOff = table.cutOff();
                if (cutOff.states.empty() && cutOff.rules.empty())
                    continue;
                const Used used = explore(table);
                for (const StateId state : cutOff.states)
                    QVERIFY2(!used.states.contains(state), qPrintable(text + keyOf(method)));
                for (const RuleId rule : cutOff.rules)
                    QVERIFY2(!used.rules.contains(rule), qPrintable(text + keyOf(method)));
                claims += cutOff.states.size() + cutOff.rules.size();
            }
        }
        QVERIFY(claims > 100);
    }

    void nonassocEmptiesTheCellUnlessTwoReductionsRemain() {
        const QString one = "%nonassoc a <\nS -> A < x | B < y | a < z\nA -> a\nB -> a %prec NONE";
        const AnalysisPtr analysis = analyse(one);
        const LrTable& table = *analysis->lrTable(Method::Lalr);
        const Cell cell = table.cell(table.settled().at(0).state, table.settled().at(0).symbol);
        QVERIFY(cell.actions.empty());
        QCOMPARE(cell.overruled.size(), 3U);
        QVERIFY(!traceOf(analysis, Method::Lalr, "a < y")->accepted());
        QVERIFY(firstExplanation(one).endsWith("so reducing by B → a goes too."));

        const QString two = "%nonassoc a <\nS -> A < x | B < y | C < w | a < z\nA -> a\nB -> a\nC -> a";
        QCOMPARE(analyse(two)->lrTable(Method::Lalr)->counts().reduceReduce, 1U);
        QVERIFY(firstExplanation(two).contains("allows neither. Precedence never chooses between reductions"));
    }

    void idleDeclarationsAreExplained_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("reason");
        QTest::newRow("token unranked") << juxtaposition << "from %prec JUX, but a has none to compare it with.";
        QTest::newRow("no terminal") << "%left a\nS -> S S | a"
                                     << "it has no terminal to take one from";
        QTest::newRow("last terminal") << "%right ?\nE -> E ? E ! E | x"
                                       << "its last terminal, and “!” has none";
        QTest::newRow("mark unranked") << "%left a\nS -> S S %prec J | a"
                                       << "its %prec J names a token that has none";
        QTest::newRow("tie") << "%precedence +\nE -> E + E | x"
                             << "gives a rank but no side";
        QTest::newRow("reductions") << "%left H\nS -> A | B\nA -> a %prec H\nB -> a"
                                    << "never chooses between reductions";
    }

    void idleDeclarationsAreExplained() {
        QFETCH(QString, text);
        QFETCH(QString, reason);
        QVERIFY2(firstExplanation(text).contains(reason), qPrintable(firstExplanation(text)));
    }

    void aFixSaysWhereItGoesAndWhatItCosts() {
        const std::vector<PrecedenceFix> fixes = firstFixes(juxtaposition);
        QCOMPARE(fixes.at(0).description, "%precedence a below %left JUX (line 1), to bind tighter");
        QVERIFY(
            fixes.at(1).description.starts_with("%precedence a above %left JUX (line 1), to bind less tightly"));

        // The check needs no new automaton, so the state limit cannot silence it.
        const PrecedenceFix losing = firstFixes("S -> if S | if S else S | x", {.maxStates = 1}).at(1);
        QCOMPARE(losing.fix.label, "Declare that reduce wins (loses sentences)");
        QVERIFY(losing.description.ends_with("The parser then rejects if x else x"));
    }

    void aCheckThatReachesItsLimitSaysSo() {
        // A declaration for + changes a cell for each of these rules, and that is too many to try.
        QString text = "E -> E + E | x";
        for (int i = 0; i < 210; ++i)
            text += QString(" | p%1 + E").arg(i);
        QCOMPARE(firstFixes(text).at(1).fix.label, "Declare that reduce wins (may lose sentences)");
    }

    void fixesDifferAndOwnUpToTheirLosses() {
        std::mt19937 random(44);
        int losing = 0;
        for (int round = 0; round < 60; ++round) {
            const QString text = randomGrammar(random, round % 2 == 0);
            const AnalysisPtr analysis = analyse(text);
            const auto& cells = analysis->lrTable(Method::Lalr)->conflicts();
            if (cells.empty())
                continue;
            ConflictExplainer explainer(*analysis, Method::Lalr, {}, {.stepsPerConflict = 2'000});
            const auto fixes = precedenceFixes(explainer, explainer.diagnose(cells.front()), text, {});
            QVERIFY2(fixes.size() < 2 || fixes[0].description != fixes[1].description, qPrintable(text));
            for (const PrecedenceFix& offer : fixes) {
                const AnalysisPtr after = analyse(applyFix(text, offer.fix));
                const bool warns = offer.fix.label.ends_with("(loses sentences)");
                for (const Sentence& sentence : shortestSentences(analysis->grammar(), 20, 4).sentences)
                    QVERIFY2(warns || accepts(*after, Method::Lalr, sentence) ||
                                 !accepts(*analysis, Method::Lalr, sentence),
                             qPrintable(text));
                if (!warns)
                    continue;
                const QString lost = QString::fromStdString(offer.description).section("rejects ", 1).remove("ε");
                QVERIFY2(traceOf(analysis, Method::Lalr, lost)->accepted(), qPrintable(text));
                QVERIFY2(!traceOf(after, Method::Lalr, lost)->accepted(), qPrintable(text));
                ++losing;
            }
        }
        QVERIFY(losing > 2);
    }
};

PARSELENS_SUITE(ExplanationsTest);

} // namespace parselens::test

#include "explanations_test.moc"
