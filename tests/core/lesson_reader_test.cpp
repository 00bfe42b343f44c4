#include "core/read/common/line_index.h"
#include "core/teach/lessons/lesson.h"
#include "core/teach/lessons/rehearsal.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QJsonArray>
#include <QJsonObject>
#include <QTest>

namespace parselens::test {

/// Lesson format 1, and what is said about mistakes in it.
class LessonReaderTest : public QObject {
    Q_OBJECT

    static QString block(const QString& label, const QString& content) {
        return "```" + label + '\n' + content + "\n```\n";
    }

    /// Eight lines.
    static QString goodPage(const QString& title) {
        return "## " + title + "\nWords.\n" + block("grammar", "S -> a S | b") +
               block("show", "--view table -m slr");
    }

    static QString marked(const StyledText& text) {
        const std::map<Role, QString> names{{Role::Code, "code"}, {Role::Strong, "strong"}, {Role::Emphasis, "em"}};
        QString all;
        for (const Span& span : text.spans()) {
            const QString piece = QString::fromStdString(span.text);
            all += names.contains(span.role) ? names.at(span.role) + '[' + piece + ']' : piece;
        }
        return all;
    }

private Q_SLOTS:
    void pagesInheritTheGrammarAndTheMethod() {
        const Lesson lesson = readLesson("# Week 5\nHello.\n" + goodPage("One") + "## Two\n" +
                                         block("show", "--input 'a b' --step 2") + "## Three\n" +
                                         block("task", "table --points 4") + block("solution", "S -> secret"));
        QVERIFY(lesson.diagnostics.empty());
        QCOMPARE(lesson.title, "Week 5");
        QCOMPARE(lesson.introduction.at(0).text.plain(), "Hello.");
        QCOMPARE(lesson.pages.size(), 3U);
        QVERIFY(lesson.pages[0].bringsGrammar() && !lesson.pages[1].bringsGrammar());
        QCOMPARE(lesson.pages[2].grammar, lesson.pages[0].grammar);
        const Scene second{.view = ViewKind::Trace, .method = Method::Slr, .input = "a b", .step = 2};
        QVERIFY(lesson.pages[1].scene == second);
        const LessonTask task{.number = 1, .kind = ExerciseKind::Table, .method = Method::Slr, .points = 4};
        QVERIFY(lesson.pages[2].tasks == std::vector{task});
        QVERIFY(lesson.pages[2].text.empty());
    }

    void aMistakeCostsOnlyItsPage_data() {
        QTest::addColumn<QString>("middle");
        QTest::addColumn<int>("line");
        QTest::addColumn<QString>("said");
        QTest::newRow("view") << block("show", "--view tabel") << 11 << "not \"tabel\"";
        QTest::newRow("option") << block("show", "--screenshot out.png") << 11 << "no option \"--screenshot\"";
        QTest::newRow("file") << block("show", "--input-file words.txt") << 11 << "no option \"--input-file\"";
        QTest::newRow("value") << block("show", "--step") << 11 << "--step needs a value";
        QTest::newRow("number") << block("show", "--state -1") << 11 << "whole number";
        QTest::newRow("quote") << block("show", "--input 'a") << 11 << "not closed";
        QTest::newRow("task") << block("task", "tables") << 11 << "a task is one of";
        QTest::newRow("two views") << block("show", "") + block("show", "") << 13 << "already shows";
        QTest::newRow("two grammars") << block("grammar", "S -> a") + block("grammar", "S -> b") << 13
                                      << "already has";
        QTest::newRow("slip") << block("soluton", "S -> secret") << 10 << "did you mean solution";
        QTest::newRow("unclosed") << "```solution\nS -> secret\n" << 10 << "not closed";
        QTest::newRow("grammar") << block("grammar", "S -> a\n%start T") << 12 << "T";
    }

    void aMistakeCostsOnlyItsPage() {
        QFETCH(QString, middle);
        QFETCH(QString, said);
        const QString text = goodPage("One") + "## Two\n" + middle + goodPage("Three");
        const Lesson lesson = readLesson(text);
        QCOMPARE(lesson.pages.size(), 3U);
        QCOMPARE(lesson.diagnostics.size(), 1U);
        QTEST(LineIndex(text).lineOf(lesson.diagnostics[0].span.begin), "line");
        QVERIFY2(QString::fromStdString(lesson.pages[1].problem).contains(said), lesson.pages[1].problem.c_str());
        QVERIFY(lesson.pages[1].text.empty());
        for (const std::size_t good : {0U, 2U})
            QVERIFY(lesson.pages[good].scene && lesson.pages[good].problem.empty());
    }

    void aDamagedGrammarBlockDoesNotLeaveTheOldGrammarInForce() {
        for (const QString& damaged : {block("grammer", "T -> c"), QString("```grammar\nT -> c\n")}) {
            const Lesson lesson =
                readLesson(goodPage("One") + "## Two\n" + damaged + "## Three\n" + block("show", ""));
            QVERIFY(!lesson.pages.at(2).scene);
            QCOMPARE(lesson.pages[2].problem, "the grammar of an earlier page cannot be read");
        }
    }

    void aTaskWithAMistakeKeepsItsNumber() {
        const Lesson lesson =
            readLesson(goodPage("One") + block("task", "tables") + block("tasks", "table") + block("task", "sets"));
        QCOMPARE(lesson.pages.at(0).tasks.at(0).number, 3U);
    }

    void aLongFenceHoldsAnyNumberOfShorterOnes() {
        const Lesson lesson =
            readLesson("## One\n````\n" + QString("```\n## Not a page\n").repeated(500) + "````\n");
        QVERIFY(lesson.diagnostics.empty());
        QCOMPARE(lesson.pages.size(), 1U);
    }

    void onlyAnotherFormatIsWarnedOf() {
        QVERIFY(readLesson("---\nformat: 1\n---\n" + goodPage("One")).diagnostics.empty());
        const Lesson later = readLesson("---\nformat: 2\n---\n" + goodPage("One"));
        QCOMPARE(later.diagnostics.at(0).severity, Severity::Warning);
        QVERIFY(later.pages.at(0).scene);
    }

    void marksInWords() {
        QCOMPARE(marked(readInline(u"`a * b` is *so* **very**")), "code[a * b] is em[so] strong[very]");
        for (const QString plain : {"E * T * F and a*b*c", "<b>x</b> [a](b) &amp;", "snake_case_name"})
            QCOMPARE(marked(readInline(plain)), plain);
        QCOMPARE(marked(readInline(u"\\*a\\* \\```grammar x \\```")), "*a* ```grammar x ```");
        const Prose prose = readProse({"one", "line", "", "- item", "7. seventh", "### Head"});
        QCOMPARE(prose.size(), 4U);
        QCOMPARE(prose[0].text.plain(), "one line");
        QCOMPARE(prose[1].kind, Passage::Kind::Bullet);
        QCOMPARE(prose[2].number, 7);
        QCOMPARE(prose[3].kind, Passage::Kind::Subheading);
    }

    void aGrammarWithHeadingsForCommentsIsNoLesson() {
        QVERIFY(!isLesson("## Sums\nE -> E + id | id\n", "sums.grammar"));
        QVERIFY(isLesson(goodPage("One"), "-"));
        QVERIFY(isLesson("", "Week.LESSON"));
    }

    void theShippedLessonsHaveNoMistake() {
        const QStringList names = QDir(samplePath({})).entryList({"*.lesson"});
        QCOMPARE(names.size(), 7);
        for (const QString& name : names) {
            const Lesson lesson = readLesson(sampleText(name));
            QVERIFY2(lesson.diagnostics.empty() && !lesson.title.empty() && !lesson.pages.empty(),
                     qPrintable(name));
            QVERIFY2(rehearse(lesson, {}).empty(), qPrintable(name));
        }
    }

    void checkListsThePagesAndTheMistakes() {
        const QString slips = goodPage("One") + "## Two\n" + block("show", "--state 99 --input 'a zz'");
        const Finished warned = runProgram(PARSELENS_PROGRAM, {"check", "-"}, slips);
        QCOMPARE(warned.code, 0);
        QVERIFY(warned.out.contains("One") && warned.out.contains("The SLR(1) table"));
        QVERIFY(warned.err.contains("<stdin>:11:1: warning: SLR(1) has no state 99") &&
                warned.err.count("warning") == 2);

        const Finished broken = runProgram(PARSELENS_PROGRAM, {"check", "-", "--format=json"},
                                           goodPage("One") + "## Two\n" + block("show", "--view tabel"));
        QCOMPARE(broken.code, 2);
        QCOMPARE(broken.json()["diagnostics"][0]["line"], 11);
        QCOMPARE(broken.json()["lesson"]["pages"][0]["show"], "--view table -m slr");
        QCOMPARE(broken.json()["lesson"]["pages"][1]["line"], 9);
    }

    void theWindowRefusesAPageThatIsNotThere() {
        const auto open = [](const QString& text) {
            return runProgram(PARSELENS_PROGRAM, {"-", "--page", "2", "--screenshot", "nowhere/out.png"}, text);
        };
        QVERIFY(open(goodPage("One")).err.contains("the lesson has no page 2; its last is 1"));
        QVERIFY(open("S -> a").err.contains("--page needs a lesson"));
    }
};

PARSELENS_SUITE(LessonReaderTest);

} // namespace parselens::test

#include "lesson_reader_test.moc"
