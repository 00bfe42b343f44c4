#include "core/base/text_file.h"
#include "core/teach/practice/answer_file.h"
#include "core/teach/practice/entry.h"
#include "core/teach/practice/exercise_context.h"
#include "core/teach/practice/generator.h"
#include "core/teach/practice/table_trial.h"
#include "core/text/pretty_printer.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/reference.h"
#include "tests/support/suites.h"

#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

#include <numeric>

namespace parselens::test {

class PracticeTest : public QObject {
    Q_OBJECT

    static QString plain(const StyledText& text) { return QString::fromStdString(text.plain()); }

    static Answers solved(const AnalysisPtr& analysis, Method method, ExerciseKind kind, Answers answers = {}) {
        const Exercise exercise = makeExercise(analysis, method, kind, answers);
        for (const SheetPosition place : exercise.places())
            answers[exercise.at(place)->key] = plain(exercise.at(place)->solution);
        return answers;
    }

    static Question asked(const AnalysisPtr& analysis, Method method, ExerciseKind kind, const std::string& key,
                          const QString& text, Answers answers = {}) {
        answers[key] = text;
        const Exercise exercise = makeExercise(analysis, method, kind, answers);
        for (const SheetPosition place : exercise.places())
            if (exercise.at(place)->key == key)
                return *exercise.at(place);
        throw std::runtime_error("there is no question " + key);
    }

    /// The automaton and the table, written from the reference construction with shuffled rows and numbers.
    static Answers renumbered(const AnalysisPtr& analysis, Method method, std::mt19937& random) {
        const Grammar& grammar = analysis->grammar();
        const Reference reference(grammar);
        const auto& states = reference.states(method == Method::Lr1 ? Method::Lr1 : Method::Lr0);
        std::vector<std::size_t> rows(states.size());
        std::iota(rows.begin(), rows.end(), 1);
        std::vector<std::size_t> names = rows;
        std::shuffle(rows.begin(), rows.end(), random);
        std::shuffle(names.begin(), names.end(), random);
        Answers answers;
        for (std::size_t state = 0; state < states.size(); ++state) {
            const std::string row = "row " + std::to_string(rows[state]);
            const std::string cell = "cell " + std::to_string(names[state]) + " on ";
            answers[row + " number"] = QString::number(names[state]);
            for (const auto& [item, lookaheads] : states[state].lookaheads)
                answers[row + " items"] +=
                    plain(PrettyPrinter(grammar).item(item)).replace("→", "->").replace("•", ".").remove(' ') +
                    (method == Method::Lr1
                         ? ", " +
                               namesOf(grammar, std::vector(lookaheads.begin(), lookaheads.end())).replace(' ', '/')
                         : "") +
                    "; ";
            for (const auto& [symbol, target] : states[state].moves)
                answers[row + " on " + grammar.name(symbol)] = answers[cell + grammar.name(symbol)] =
                    QString::number(names[target]);
            for (const SymbolId terminal : grammar.terminals()) {
                QStringList actions;
                for (const Action action : reference.actions(method, state, terminal))
                    actions << (action.is(Action::Kind::Shift)
                                    ? "s" + QString::number(names[indexOf(action.state())])
                                    : QString::fromStdString(codeOf(grammar, action)));
                answers[cell + grammar.name(terminal)] = actions.join('/');
            }
        }
        return answers;
    }

    static std::vector<AnalysisPtr> smallGrammars(unsigned seed, std::size_t count) {
        std::mt19937 random(seed);
        std::vector<AnalysisPtr> analyses;
        while (analyses.size() < count)
            if (const AnalysisPtr analysis = analyse(randomGrammar(random, false));
                analysis->lrTable(Method::Lr1)->automaton().size() <= 14)
                analyses.push_back(analysis);
        return analyses;
    }

    const AnalysisPtr expressions_ = analyse(sampleText("expressions.grammar"));

    static QString mistakeFor(const std::string& key, const QString& right) {
        if (right == "yes" || right == "no")
            return right == "yes" ? "no" : "yes";
        if (right.isEmpty())
            return key.starts_with("cell") ? "acc" : "0";
        return right.contains('\n') ? right.section('\n', 0, -2) : QString();
    }

private Q_SLOTS:
    void aSlipInASetIsNamed() {
        const AnalysisPtr analysis = analyse("S -> id = id | return id");
        const auto problemIn = [&](const QString& set) -> QString {
            try {
                readSet(analysis->grammar(), set);
                return {};
            } catch (const Unreadable& problem) {
                return problem.what();
            }
        };
        QCOMPARE(problemIn("{id, retrun, e}"), "\"retrun\" is not a symbol of this grammar. Did you mean return?");
        QCOMPARE(problemIn("id + ="), "\"+\" is not a symbol of this grammar.");
    }

    void theKeyGetsFullMarksAndABlankSheetNone() {
        std::vector<AnalysisPtr> analyses = smallGrammars(51, 25);
        for (const char* name :
             {"precedence.grammar", "json.grammar", "error-token.grammar", "expressions-ll1.grammar"})
            analyses.push_back(analyse(sampleText(name)));
        for (const AnalysisPtr& analysis : analyses) {
            for (const Method method : allMethods) {
                for (const ExerciseKind kind : allExercises) {
                    const Exercise exercise = makeExercise(analysis, method, kind, solved(analysis, method, kind));
                    for (const SheetPosition place : exercise.places())
                        QVERIFY2(exercise.at(place)->isRight(),
                                 qPrintable(plain(exercise.at(place)->solution) + ": " +
                                            plain(exercise.at(place)->remark)));
                    QCOMPARE(makeExercise(analysis, method, kind, {}).score().earned, 0.0);
                }
            }
        }
    }

    void anyNumberingGetsFullMarks() {
        std::mt19937 random(52);
        for (const AnalysisPtr& analysis : smallGrammars(52, 40)) {
            for (const Method method : std::span(allMethods).subspan(1)) {
                const Answers answers = renumbered(analysis, method, random);
                for (const ExerciseKind kind : {ExerciseKind::Automaton, ExerciseKind::Table})
                    QCOMPARE(makeExercise(analysis, method, kind, answers).score().share(), 1.0);
            }
        }
    }

    void everySingleMistakeIsCaughtWhereItIs() {
        for (const AnalysisPtr& analysis : smallGrammars(53, 4)) {
            for (const Method method : {Method::Ll1, Method::Slr, Method::Lr1}) {
                for (const ExerciseKind kind : allExercises) {
                    const Answers right = solved(analysis, method, kind);
                    for (const auto& [key, text] : right) {
                        if (key.ends_with(" number"))
                            continue;
                        Answers answers = right;
                        answers[key] = mistakeFor(key, text);
                        const Exercise exercise = makeExercise(analysis, method, kind, answers);
                        for (const SheetPosition place : exercise.places()) {
                            const Question& question = *exercise.at(place);
                            QVERIFY2(question.isRight() == (question.key != key) &&
                                         (question.isRight() || !question.remark.empty()),
                                     (key + " and " + question.key).c_str());
                        }
                    }
                }
            }
        }
    }

    void whatIsSaidOfAWrongSetIsTrue() {
        for (const AnalysisPtr& analysis : smallGrammars(54, 40)) {
            const Grammar& grammar = analysis->grammar();
            Reference reference(grammar);
            for (const SymbolId head : grammar.nonterminals()) {
                for (const SymbolId terminal : grammar.terminals()) {
                    for (const bool first : {true, false}) {
                        std::set<SymbolId> set = (first ? reference.first : reference.follow)[head];
                        const bool lacks = set.erase(terminal) > 0 || !set.insert(terminal).second;
                        const std::string key = (first ? "FIRST(" : "FOLLOW(") + grammar.name(head) + ')';
                        const Question question =
                            asked(analysis, Method::Ll1, ExerciseKind::Sets, key,
                                  '{' + namesOf(grammar, std::vector(set.begin(), set.end())) + '}');
                        QVERIFY(!question.isRight());
                        QVERIFY2(plain(question.remark)
                                     .contains(lacks ? " is missing"
                                                     : QString::fromStdString(grammar.name(terminal) +
                                                                              " is not in " + key)),
                                 qPrintable(plain(question.remark)));
                        QVERIFY(!plain(question.remark).contains("start symbol.") || !lacks ||
                                (head == grammar.start() && terminal == grammar.endMarker()));
                    }
                }
            }
        }
    }

    void theInputThatShowsAWrongCellDoes() {
        static const QRegularExpression claim("parser (fails on|accepts) (.*), which");
        std::mt19937 random(55);
        int claims = 0;
        for (const AnalysisPtr& analysis : smallGrammars(55, 25)) {
            const Grammar& grammar = analysis->grammar();
            const Automaton& automaton = analysis->lrTable(Method::Lalr)->automaton();
            for (const StateId state : automaton.states()) {
                const SymbolId terminal = grammar.terminals()[random() % grammar.terminals().size()];
                const WrongCell cell{
                    Method::Lalr, state, terminal,
                    std::array{Action(), Action::accept(),
                               Action::reduce(grammar.rules()[grammar.rules().size() - 1])}[random() % 3]};
                const QRegularExpressionMatch match = claim.match(plain(inputThatShows(*analysis, cell)));
                if (!match.hasMatch())
                    continue;
                ++claims;
                QCOMPARE(traceOf(analysis, Method::Lalr, match.captured(2).remove("ε"))->accepted(),
                         match.captured(1) == "fails on");
                QCOMPARE(runWith(*analysis, cell, readSymbols(grammar, match.captured(2))).accepted,
                         match.captured(1) == "accepts");
            }
        }
        QVERIFY(claims > 30);
    }

    void theClassicSlipsAreNamed() {
        const AnalysisPtr nullable = analyse("S -> A b\nA -> a | ε");
        QVERIFY(plain(asked(nullable, Method::Ll1, ExerciseKind::Sets, "FOLLOW(A)", "{b, eps}").remark)
                    .startsWith("ε is never in FOLLOW"));
        QCOMPARE(plain(asked(nullable, Method::Ll1, ExerciseKind::Sets, "FIRST(S)", "a").remark),
                 "A terminal is missing. In S → A b, A can derive the empty string, so what comes after that "
                 "counts too.");
        const Question unfinished =
            asked(expressions_, Method::Slr, ExerciseKind::Closure, "closure 1", "E->.E+T | .T");
        QCOMPARE(plain(unfinished.remark),
                 "The closure is not finished: E → • T has its dot before a nonterminal.");
        QCOMPARE(unfinished.credit, 2.0 / 6);
        QVERIFY(plain(asked(analyse("S -> C C\nC -> c C | d"), Method::Lr1, ExerciseKind::Closure, "closure 1",
                            "S->.CC,$ C->.cC,c/d/$ C->.d,c/d")
                          .remark)
                    .contains("An LR(1) lookahead is not FOLLOW"));
        const Question cell = asked(expressions_, Method::Slr, ExerciseKind::Table, "cell 2 on *", "reduce E->T");
        QCOMPARE(plain(cell.remark), "E → T is complete here, but * is not in FOLLOW(E).");
        QCOMPARE(plain(cell.evidence()),
                 "With this cell the parser fails on id * id, which the right table accepts.");
    }

    void generatedGrammarsAreOfTheirClassAndVary() {
        for (const GrammarClass wanted : std::initializer_list<GrammarClass>{
                 Method::Ll1, Method::Lr0, Method::Slr, Method::Lalr, Method::Lr1, std::nullopt}) {
            std::set<QString> rules;
            for (std::uint32_t seed = 1; seed <= 12; ++seed) {
                const QString text = generateGrammar(wanted, seed);
                QVERIFY2(readGrammar(text).diagnostics.empty() && isOfClass(*analyse(text), wanted),
                         qPrintable(text));
                rules.insert(rulesOf(analyse(text)->grammar().written()));
            }
            QVERIFY(rules.size() >= 10);
            QCOMPARE(generateGrammar(wanted, 7), generateGrammar(wanted, 7));
        }
    }

    void aDamagedFileIsNamedAndTheRestAreMarked() {
        const QTemporaryDir folder;
        const QByteArray whole = writeAnswers(
            {"=Student",
             Method::Slr,
             sampleText("expressions.grammar"),
             {{{ExerciseKind::Sets, Method::Slr}, solved(expressions_, Method::Slr, ExerciseKind::Sets)}}});
        writeBytes(folder.filePath("cut.answers"), whole.left(90));
        writeBytes(folder.filePath("deep.answers"), QByteArray(100'000, '['));
        writeBytes(folder.filePath("whole.answers"), whole);
        const Finished graded = runProgram(
            PARSELENS_PROGRAM, {"grade", samplePath("expressions.grammar"), folder.filePath("cut.answers"),
                                folder.filePath("deep.answers"), folder.filePath("whole.answers"),
                                "--exercise=sets", "--exercise=table", "--format=csv"});
        QCOMPARE(graded.code, 1);
        QVERIFY(graded.err.contains("cut.answers is not marked: it is damaged") &&
                graded.err.contains("deep.answers is not marked"));
        QVERIFY2(graded.out.contains("whole.answers,'=Student,SLR(1),100.0,0.0,50.0,"), qPrintable(graded.out));
    }

    void aWorksheetKeepsItsKeyApart() {
        const QTemporaryDir folder;
        QCOMPARE(runProgram(PARSELENS_PROGRAM, {"worksheet", "--variants=2", "--class=lalr", "--exercise=table",
                                                "-o", folder.filePath("quiz.tex")})
                     .code,
                 0);
        QCOMPARE(readBytes(folder.filePath("quiz.tex")).count("plAccept{acc}"), 0);
        QCOMPARE(readBytes(folder.filePath("quiz-key.tex")).count("plAccept{acc}"), 2);
    }
};

PARSELENS_SUITE(PracticeTest);

} // namespace parselens::test

#include "practice_test.moc"
