#include "core/read/input_reader.h"
#include "core/teach/explain/narration.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/language_report.h"
#include "core/theory/parse/parser.h"
#include "tests/support/grammars.h"
#include "tests/support/reference.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// The general parser, recursive descent, recovery and derivations.
class StrategiesTest : public QObject {
    Q_OBJECT

    static std::vector<Token> tokensIn(const AnalysisPtr& analysis, const QString& input) {
        return readInput(analysis->grammar(), input).tokens;
    }

    static TracePtr run(const AnalysisPtr& analysis, Method method, const QString& input, Strategy strategy) {
        return std::make_shared<Trace>(
            parse(*analysis, method, tokensIn(analysis, input), {.maxSteps = 3'000, .strategy = strategy}));
    }

    static QString column(const SheetPtr& sheet, std::size_t index) {
        QStringList cells;
        for (std::size_t row = 0; row < sheet->rowCount(); ++row)
            cells << QString::fromStdString(sheet->cell({row, index}).text.plain());
        return cells.join("; ");
    }

    static std::string treesIn(const QString& grammar, const QString& input) {
        const AnalysisPtr analysis = analyse(grammar);
        return treeCountOf(AllTrees(analysis->grammar(), tokensIn(analysis, input)));
    }

    /// Calls `check(analysis, input, isSentence)` for sentences and other inputs of random grammars.
    template <class Check>
    static void forRandomInputs(unsigned seed, Check check) {
        std::mt19937 random(seed);
        for (int i = 0; i < 200 && !QTest::currentTestFailed(); ++i) {
            const AnalysisPtr analysis = analyse(randomGrammar(random, false));
            std::set<QString> sentences;
            for (const Sentence& sentence : sentencesUpTo(analysis->grammar(), 4))
                sentences.insert(namesOf(analysis->grammar(), sentence));
            for (std::size_t length = 0; length < 8; ++length) {
                const QString input =
                    length % 2 == 0 || sentences.empty()
                        ? randomInput(random, analysis->grammar(), length / 2 + 1).simplified()
                        : *std::next(sentences.begin(), static_cast<std::ptrdiff_t>(random() % sentences.size()));
                check(analysis, input, sentences.contains(input));
            }
        }
    }

private Q_SLOTS:
    void treesAreCounted() {
        QCOMPARE(treesIn("E -> E + E | n", "n + n + n + n + n"), "14 parse trees");
        QCOMPARE(treesIn("E -> E + E | n", "n" + QString(" + n").repeated(20)), "6,564,120,420 parse trees");
        QCOMPARE(treesIn("E -> E + E | n", "n" + QString(" + n").repeated(60)), "at least 10¹⁸ parse trees");
        QCOMPARE(treesIn("S -> A A A\nA -> a | ε", "a"), "3 parse trees");
        QCOMPARE(treesIn("S -> S S | a | ε", "a"), "infinitely many parse trees");
        QCOMPARE(treesIn("S -> a | B b\nB -> B | ε", "a"), "1 parse tree");
        QCOMPARE(treesIn("S -> a S a | a", "a a"), "no parse tree");
    }

    void theGeneralParserAgreesWithEveryTable() {
        forRandomInputs(41, [](const AnalysisPtr& analysis, const QString& input, bool isSentence) {
            const std::vector<Token> tokens = tokensIn(analysis, input);
            const AllTrees trees(analysis->grammar(), tokens);
            QCOMPARE(trees.count() > 0, isSentence);
            for (const Method method : allMethods) {
                const TracePtr trace = traceOf(analysis, method, input);
                QVERIFY(trace->inLanguage == isSentence);
                if (analysis->inClass(method))
                    QCOMPARE(trees.count(), trace->accepted() ? 1U : 0U);
                std::set<Script> distinct;
                while (distinct.size() < std::min<std::uint64_t>(6, trees.count())) {
                    ParseOptions options;
                    options.script = trees.script(distinct.size(), method).value();
                    const Trace replayed = parse(*analysis, method, tokens, options);
                    QVERIFY(replayed.accepted() &&
                            replayed.branching(replayed.steps.size() - 1, Action::accept()) == options.script);
                    QVERIFY(distinct.insert(options.script).second);
                }
            }
        });
    }

    void aRejectionSaysWhoIsToBlame() {
        const AnalysisPtr analysis = analyse("S -> a S a | a");
        QVERIFY(outcomeOf(*analysis, *traceOf(analysis, Method::Lalr, "a a a"))
                    .plain()
                    .ends_with("the table chose the wrong action for it."));
        QVERIFY(outcomeOf(*analysis, *traceOf(analysis, Method::Lalr, "a a"))
                    .plain()
                    .ends_with("no parser could accept it."));
    }

    void descentBacktracksAsInTheBook() {
        const AnalysisPtr analysis = analyse(sampleText("backtracking.grammar"));
        const TracePtr trace = run(analysis, Method::Ll1, "cad", Strategy::Descent);
        QCOMPARE(actionsOf(analysis->grammar(), *trace), "p1 match p2 match backtrack p3 match match acc");
        QCOMPARE(column(traceSheet(analysis, trace, Brevity::atMost(9, 9)), 1),
                 "S; S; S › A; S › A; S › A; S › A; S › A; S; ");
        QCOMPARE(column(traceSheet(analysis, trace, Brevity::atMost(9, 9), TraceNotation::Derivation), 1),
                 "S; c A d; c a d");

        const AnalysisPtr hidden = analyse("S -> N T a | b\nT -> S\nN -> ε");
        QCOMPARE(outcomeOf(*hidden, *run(hidden, Method::Ll1, "b a", Strategy::Descent)).plain(),
                 "Stopped at left recursion: by S → N T a and T → S, S calls itself without reading a token, and "
                 "would do so for ever. Yet the input is in the language.");
    }

    void descentFindsExactlyTheSentences() {
        forRandomInputs(42, [](const AnalysisPtr& analysis, const QString& input, bool isSentence) {
            const TracePtr trace = run(analysis, Method::Ll1, input, Strategy::Descent);
            if (trace->accepted() || trace->outcome == Outcome::Rejected)
                QCOMPARE(trace->accepted(), isSentence);
            for (std::size_t step = 0; step < std::min<std::size_t>(30, trace->steps.size()); ++step) {
                const Attempt attempt = attemptAt(analysis->grammar(), *trace, step);
                const Step& own = attempt.trace.steps[attempt.ownStep(step)];
                QCOMPARE(own.position, trace->steps[step].position);
                QVERIFY(attempt.trace.symbolOf(own.top) == trace->symbolOf(trace->steps[step].top));
            }
        });
    }

    void recoveryAsInTheBookAndInYacc() {
        const AnalysisPtr predictive = analyse(sampleText("expressions-ll1.grammar"));
        const TracePtr panic = run(predictive, Method::Ll1, ") id * + id", Strategy::Recovering);
        QCOMPARE(actionsOf(predictive->grammar(), *panic),
                 "skip p1 p4 p8 match p5 match pop p6 p2 match p4 p8 match p6 p3 acc");
        QVERIFY(panic->outcome == Outcome::Recovered && panic->errors == (std::vector<std::size_t>{0, 7}));

        const AnalysisPtr yacc = analyse("L -> L S | ε\nS -> id = id ; | error ;");
        QCOMPARE(column(traceSheet(yacc, run(yacc, Method::Lalr, "id = = id ;", Strategy::Recovering),
                                   Brevity::atMost(9, 9)),
                        4),
                 "reduce L → ε; shift 3; shift 5; pop =; pop id; assume error; skip =; skip id; shift 6; reduce S "
                 "→ error ;; reduce L → L S; end, with errors");
        QVERIFY(run(yacc, Method::Lalr, "= ;", Strategy::Recovering)->outcome == Outcome::Recovered);
        QVERIFY(run(yacc, Method::Lalr, "id =", Strategy::Recovering)->outcome == Outcome::Rejected);
    }

    void recoveryEndsAndChangesNoVerdict() {
        forRandomInputs(43, [](const AnalysisPtr& analysis, const QString& input, bool /*isSentence*/) {
            for (const Method method : allMethods) {
                const TracePtr plain = traceOf(analysis, method, input);
                const TracePtr trace = run(analysis, method, input, Strategy::Recovering);
                QCOMPARE(trace->accepted(), plain->accepted());
                QVERIFY(trace->outcome != Outcome::TooLong);
                if (analysis->inClass(method) && !plain->accepted())
                    QVERIFY(trace->outcome == Outcome::Recovered &&
                            trace->errors.front() + 1 == plain->steps.size());
                for (std::size_t step = 0; step < trace->steps.size(); ++step)
                    QVERIFY(narrate(*analysis, *trace, step).plain().ends_with('.'));
            }
        });
    }

    void aDerivationShowsWhereRecoveryBrokeIt() {
        const AnalysisPtr analysis = analyse("E -> E + n | n");
        QCOMPARE(column(traceSheet(analysis, run(analysis, Method::Slr, "+ n", Strategy::Recovering),
                                   Brevity::atMost(9, 9), TraceNotation::Derivation),
                        3),
                 "recovery: assume; E → E + n; ");
    }

    void precedenceIsNamedWhereItRejects() {
        const AnalysisPtr analysis = analyse("%nonassoc <\nE -> E < E | n");
        QVERIFY(outcomeOf(*analysis, *traceOf(analysis, Method::Lalr, "n < n < n"))
                    .plain()
                    .ends_with("the precedence declarations rule it out."));
    }

    void notationsAndHandles() {
        const AnalysisPtr analysis = analyse(sampleText("expressions.grammar"));
        const TracePtr trace = traceOf(analysis, Method::Slr, "id * id");
        const SheetPtr pruning = traceSheet(analysis, trace, Brevity::atMost(9, 9), TraceNotation::Derivation);
        QCOMPARE(column(pruning, 1), "id * id; F * id; T * id; T * F; T; E");
        QCOMPARE(column(pruning, 2), "id; F; id; T * F; T; ");
        QVERIFY(column(traceSheet(analysis, trace, Brevity::atMost(9, 9), TraceNotation::Split), 1)
                    .startsWith("| id * id $; id | * id $; F | * id $"));

        const AnalysisPtr marked = analyse("S -> a B $\nB -> b");
        QCOMPARE(column(traceSheet(marked, traceOf(marked, Method::Slr, "a b"), Brevity::atMost(9, 9),
                                   TraceNotation::Derivation),
                        1),
                 "a b; a B; S");
    }
};

PARSELENS_SUITE(StrategiesTest);

} // namespace parselens::test

#include "strategies_test.moc"
