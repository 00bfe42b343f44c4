#include "core/base/text_file.h"
#include "core/teach/assignments/lesson_marking.h"
#include "core/teach/lessons/rehearsal.h"
#include "core/text/plain_writer.h"
#include "core/theory/parse/chart.h"
#include "core/write/text_writer.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// A lesson's tasks, the students' copies, and marks for what comes back.
class AssignmentsTest : public QObject {
    Q_OBJECT

    static QString homework() {
        return "# Homework\n\n## Sets\n```grammar\nS -> A b\nA -> a A | ε\n```\n```task\nsets --points 3\n```\n"
               "## Brackets\nBalanced ones.\n```task\ngrammar --class ll1\n```\n"
               "```solution\nSecret -> ( Secret ) Secret | ε\n```\n";
    }

    static std::vector<PosedTask> tasksOf(const QString& text) {
        std::vector<PosedTask> tasks;
        const Lesson lesson = readLesson(text);
        for (const LessonPage& page : lesson.pages)
            for (const LessonTask& task : page.tasks)
                tasks.emplace_back(page, task);
        return tasks;
    }

    static Answers keyOfTable(const PosedTask& task) {
        Answers answers;
        const Exercise exercise = task.blankTable();
        for (const SheetPosition place : exercise.places())
            answers[exercise.at(place)->key] = QString::fromStdString(exercise.at(place)->solution.plain());
        return answers;
    }

    static AnswerFile solved(const QString& copy, const QString& student) {
        const std::vector<PosedTask> tasks = tasksOf(copy);
        return {.student = student,
                .work = {{tasks[0].task(), keyOfTable(tasks[0])},
                         {tasks[1].task(), {{grammarAnswerKey, "B -> ( B ) B | eps"}}}},
                .lesson = copy};
    }

    QString saved(const QString& name, const QByteArray& bytes) const {
        writeBytes(folder_.filePath(name), bytes);
        return folder_.filePath(name);
    }

    static bool has(const Grammar& grammar, const SpeltSentence& sentence) {
        std::vector<Token> tokens;
        for (const std::string& name : sentence) {
            const std::optional<SymbolId> symbol = grammar.find(name);
            tokens.push_back({symbol && grammar.isTerminal(*symbol) ? symbol : std::nullopt});
        }
        return Chart(grammar, tokens).root().has_value();
    }

    static QString said(const TaskMark& mark) {
        return QString::fromStdString(writeText(mark.feedback, AnsiColour::Off)).simplified();
    }

    static WrittenGrammar mutated(WrittenGrammar written, std::mt19937& random) {
        std::vector<WrittenSymbol>& body = written.rules[random() % written.rules.size()].body;
        const std::vector<WrittenSymbol> donor = written.rules[random() % written.rules.size()].body;
        if (!body.empty() && random() % 2 == 0)
            body.erase(body.begin() + static_cast<std::ptrdiff_t>(random() % body.size()));
        if (!donor.empty() && random() % 2 == 0)
            body.insert(body.begin() + static_cast<std::ptrdiff_t>(random() % (body.size() + 1)), donor.front());
        return written;
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void everyShippedTaskCanBeDone() {
        std::size_t count = 0;
        for (const QString& name : QDir(samplePath({})).entryList({"*.lesson"})) {
            const Lesson lesson = readLesson(sampleText(name));
            QVERIFY2(lesson.diagnostics.empty(), qPrintable(name));
            const std::vector<Diagnostic> warnings = rehearse(lesson, {});
            QVERIFY2(warnings.empty(), warnings.empty() ? "" : warnings.front().message.c_str());
            count += tasksOf(sampleText(name)).size();
        }
        QVERIFY(count >= 35);
    }

    void solutionsEarnAllAndTheirMutationsGetTrueFeedback() {
        std::mt19937 random(51);
        int caught = 0;
        for (const PosedTask& task : tasksOf(sampleText("7-problems.lesson"))) {
            if (task.options().kind != ExerciseKind::Grammar)
                continue;
            const GrammarTask& asked = task.grammarTask();
            const Grammar& solution = *asked.solution;
            const QString text = QString::fromStdString(writePlain(solution.written()));
            QVERIFY2(markGrammar(asked, text).isRight(), qPrintable(text));
            QVERIFY2(!asked.given || !compareLanguages(*asked.given, solution, 7).witness, qPrintable(text));
            for (int i = 0; i < 3; ++i) {
                const QString other = QString::fromStdString(writePlain(mutated(solution.written(), random)));
                const auto grammar = readGrammar(other).grammar;
                if (!grammar)
                    continue;
                const TaskMark mark = markGrammar(asked, other);
                QVERIFY2(!mark.missing || (has(solution, *mark.missing) && !has(*grammar, *mark.missing)),
                         qPrintable(other));
                QVERIFY2(!mark.surplus || (!has(solution, *mark.surplus) && has(*grammar, *mark.surplus)),
                         qPrintable(other));
                const bool differs = compareLanguages(*grammar, solution, 6).witness.has_value();
                QVERIFY2(!differs || ((mark.missing || mark.surplus) && !mark.isRight()), qPrintable(other));
                caught += differs ? 1 : 0;
            }
        }
        QVERIFY(caught > 20);
    }

    void aDerivationIsLostAtItsFirstWrongStep() {
        const auto grammar = readGrammar("E -> E + T | T\nT -> id | ( E )").grammar;
        const Sentence sentence = sentenceTyped(*grammar, "id + ( id )").value();
        const auto markOf = [&](Side side, const char* rules) {
            return markDerivation(*grammar, side, sentence, {{derivationKey, rules}});
        };
        QVERIFY(markOf(Side::Leftmost, "1 2 3 4 2 3").isRight());
        QVERIFY(markOf(Side::Rightmost, "1 4 2 3 2 3").isRight());
        QVERIFY(said(markOf(Side::Leftmost, "1 2")).contains("right so far, but T is still"));
        QCOMPARE(said(markOf(Side::Leftmost, "1 2 4 2 3")),
                 "✗ Step 3 goes wrong: it makes ( E ) + T. It has “(” where the sentence has id.");
        QVERIFY(said(markOf(Side::Leftmost, "1 1")).contains("It has more + than the sentence"));
        QCOMPARE(markOf(Side::Leftmost, "9 x").share, 0.0);
    }

    void twoTreesMustBeRightAndDiffer() {
        const auto grammar = readGrammar("E -> E - E | n").grammar;
        const auto markOf = [&](const char* sentence, const char* first, const char* second) {
            return markAmbiguity(*grammar,
                                 {{ambiguousSentenceKey, sentence}, {treeKeys[0], first}, {treeKeys[1], second}});
        };
        QVERIFY(markOf("n - n - n", "1 1 2 2 2", "1 2 1 2 2").isRight());
        QVERIFY(said(markOf("n - n", "1 2 2", "1 2 2")).contains("only one tree"));
        QVERIFY(said(markOf("n -", "", "")).contains("cannot derive"));
        QVERIFY(said(markOf("n - n - n", "1 1 2 2 2", "1 1 2 2 2")).contains("Take one back to E - E,"));
        QVERIFY(said(markOf("n - n - n", "1 1 2 2 2", "2")).contains("Tree 2: Step 1 goes wrong"));
    }

    void theStudentsCopyHasTrueExamplesAndNoSolution() {
        const QString copy = Assignment(homework() + "## Notes\n```solution\nSecret notes\n```\n", {}).copyFor({});
        QVERIFY(!copy.contains("Secret") && !copy.contains("solution"));
        const Lesson lesson = readLesson(copy);
        QVERIFY(lesson.diagnostics.empty());
        const auto solution = readLesson(homework()).pages[1].solution;
        QVERIFY(lesson.pages[1].examples.size() >= 10);
        for (const ExampleSentence& example : lesson.pages[1].examples)
            QCOMPARE(has(*solution, example.sentence), example.inLanguage);
        const GrammarTask task = tasksOf(copy)[1].grammarTask();
        QVERIFY(markGrammar(task, "B -> ( B ) B | ε").isRight());
        QVERIFY(markGrammar(task, "B -> ( B ) | ε").missing);
    }

    void aSolutionThatCannotBeReadCostsItsTask() {
        const Lesson lesson =
            readLesson("## A\n```grammar\nS -> a\n```\n```task\ngrammar\n```\n```solution\nHidden\n```\n");
        QVERIFY(lesson.pages.front().tasks.empty());
        QCOMPARE(lesson.pages.front().problem, "this solution cannot be read as a grammar");
    }

    void variantsAreAlikeInSizeAndAreRebuiltForMarking() {
        const Assignment assignment(homework(), "blue fox");
        QCOMPARE(assignment.variedTasks(), std::vector<std::size_t>{1});
        std::set<std::size_t> sizes;
        QSet<QString> grammars;
        QStringList paths;
        for (const QString name : {"One", "Two", "Three", "Four"}) {
            const QString copy = assignment.copyFor(name);
            QVERIFY(!copy.contains("blue") && !copy.contains("%title"));
            sizes.insert(tasksOf(copy)[0].analysis()->lr0()->size());
            grammars << readLesson(copy).pages[0].grammar->text;
            paths << saved(name + ".answers", writeAnswers(solved(copy, name)));
        }
        QVERIFY(*sizes.rbegin() - *sizes.begin() <= 2);
        QCOMPARE(grammars.size(), 4);
        for (const MarkedFile& file : markAssignment(assignment, paths))
            QVERIFY2(file.share() == 1.0 && file.problem.empty() && file.flag.empty(), file.file.c_str());
        QVERIFY(
            markAssignment(Assignment(homework(), "red fox"), paths).front().problem.ends_with("handed out with?"));
    }

    void variantsKeepTheEmptyRuleAndTheClass() {
        const auto variantOf = [](const QString& rules, const QString& task, const QString& student) {
            const QString text = "# A\n## B\n```grammar\n" + rules + "\n```\n```task\n" + task + "\n```\n";
            const QString copy = Assignment(text, "blue fox").copyFor(student);
            return readLesson(copy).pages[0].grammar->text;
        };
        const QString rules =
            "P -> S P | ε\nS -> id = E ; | print ( A ) ; | begin P end\nA -> E | ε\nE -> num | id";
        for (const QString student : {"One", "Two", "Three"}) {
            const QString forSets = variantOf(rules, "sets", student);
            QVERIFY2(forSets.contains("ε") && analyse(forSets)->inClass(Method::Ll1), qPrintable(forSets));
            const QString forTable = variantOf(rules, "table -m slr", student);
            QVERIFY2(forTable.contains("ε") && analyse(forTable)->weakestLrClass() == Method::Slr,
                     qPrintable(forTable));
        }
    }

    void hintsCostAndTwinsAreFlagged() {
        const Assignment assignment(homework(), {});
        const AnswerFile honest = solved(assignment.copyFor({}), "One");
        AnswerFile hinted = solved(assignment.copyFor({}), "Two");
        Answers& sets = hinted.work[tasksOf(homework())[0].task()];
        for (const auto& [key, text] : Answers(sets))
            sets[hintKeyOf(key)] = "3";
        AnswerFile renamed = hinted;
        renamed.student = "one";
        const std::vector<MarkedFile> files =
            markAssignment(assignment, {saved("a", writeAnswers(honest)), saved("b", writeAnswers(hinted)),
                                        saved("c", writeAnswers(honest)), saved("d", writeAnswers(renamed)),
                                        saved("e", "{"), folder_.filePath("none")});
        QCOMPARE(files[0].share().value(), 1.0);
        QCOMPARE(files[1].share().value(), 0.25);
        QCOMPARE(files[1].hints(), 18U);
        QVERIFY(files[1].flag.empty() && files[2].flag.starts_with("identical to") &&
                files[3].flag.starts_with("the same name"));
        QVERIFY(!files[4].share() && !files[4].problem.empty() && !files[5].problem.empty());
    }

    void theCommandsHandOutAndMark() {
        const QString lesson = saved("week.lesson", homework().toUtf8());
        const auto run = [](const QStringList& words) { return runProgram(PARSELENS_PROGRAM, words); };
        QCOMPARE(run({"assign", lesson, "-o", lesson}).code, 2);
        QCOMPARE(run({"assign", lesson, "--students", saved("names", "A/B\n\na b\n"), "--secret", "x", "-o",
                      folder_.filePath("copies")})
                     .code,
                 0);
        QCOMPARE(QDir(folder_.filePath("copies")).entryList(QDir::Files, QDir::Name),
                 (QStringList{"A-B.lesson", "a-b_2.lesson"}));
        const QString copy = decodeText(readBytes(folder_.filePath("copies/A-B.lesson"))).text;
        const QString answers = saved("ab.answers", writeAnswers(solved(copy, "<b>A</b>")));
        const auto result = run({"grade", lesson, answers, "--secret", "x", "--format", "gradescope", "--feedback",
                                 folder_.filePath("pages")});
        const QJsonArray tests = result.json()["tests"].toArray();
        QCOMPARE(tests.size(), 2);
        QCOMPARE(tests[0]["score"].toDouble(), 3.0);
        QCOMPARE(tests[0]["max_score"].toDouble(), 3.0);
        QVERIFY(readBytes(folder_.filePath("pages/A-B-signed-b-A-b.html")).contains("&lt;b&gt;A"));
        const auto plain =
            run({"grade", lesson, "--task", "2", saved("mine.grammar", "S -> ( S ) | ε"), "--format", "json"});
        QCOMPARE(plain.json()["results"][0]["missing"].toArray(), (QJsonArray{"(", ")", "(", ")"}));
        QCOMPARE(run({"grade", folder_.filePath("copies/A-B.lesson"), answers}).code, 2);
    }

    void answersThatCoursesWriteDifferentlyAreTaken() {
        const AnalysisPtr analysis = analyse("S -> E $\nE -> a E | ε");
        const Exercise exercise =
            makeExercise(analysis, Method::Slr, ExerciseKind::Sets, {{"FOLLOW(S)", "{}"}, {"FIRST(E)", "a, e"}});
        QVERIFY(exercise.at({0, 3})->isRight() && exercise.at({0, 3})->aside.plain().starts_with("Courses differ"));
        QVERIFY(exercise.at({1, 2})->isRight());
    }

    void anAutomatonsRowsDoNotTellHowManyThereAre() {
        const AnalysisPtr analysis = analyse("S -> a S | b");
        QCOMPARE(makeExercise(analysis, Method::Slr, ExerciseKind::Automaton, {}).rowsInSight(), 1U);
        const Answers begun{{"row 1 on a", "2"}};
        QCOMPARE(makeExercise(analysis, Method::Slr, ExerciseKind::Automaton, begun).rowsInSight(), 2U);
        QVERIFY(makeExercise(analysis, Method::Slr, ExerciseKind::Table, begun)
                    .instructions.plain()
                    .ends_with("finish the Automaton exercise."));
    }
};

PARSELENS_SUITE(AssignmentsTest);

} // namespace parselens::test

#include "assignments_test.moc"
