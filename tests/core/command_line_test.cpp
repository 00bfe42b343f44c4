#include "core/base/text_file.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QFileInfo>
#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// The real executable, with no display.
class CommandLineTest : public QObject {
    Q_OBJECT

    static Finished run(const QStringList& arguments, const QString& input = {}) {
        return runProgram(PARSELENS_PROGRAM, arguments, input);
    }

    /// JSON written with ' for " and ′ for '.
    static QJsonDocument parsed(QString text) {
        return QJsonDocument::fromJson(text.replace('\'', '"').replace("′", "'").toUtf8());
    }

    const QString expressions_ = samplePath("expressions.grammar");
    QTemporaryDir folder_;

private Q_SLOTS:
    void theFullSearchEndsOnHiddenLeftRecursion() {
        for (const char* grammar : {"S -> a | E S b\nE -> ε", "S -> S a a | ε | a a a b"})
            QCOMPARE(run({"conflicts", "-", "--format=json"}, grammar).json()["conflicts"][0]["cause"], "not-lr1");
    }
    void whatIsHandedOutNamesThePrecedence() {
        for (const char* command : {"worksheet", "handout"})
            QVERIFY(
                run({command, "-", "--format=md"}, "%nonassoc less\nE -> E less E | id").out.contains("%nonassoc"));
    }

    void onlyWhatPaintsNeedsTheSecondProgram() {
        const QString alone = folder_.filePath(QFileInfo(PARSELENS_PROGRAM).fileName());
        QVERIFY(QFile::copy(PARSELENS_PROGRAM, alone));
        QFile program(alone);
        QVERIFY(program.open(QIODevice::ReadOnly));
        const QByteArray bytes = program.readAll();
        program.close();
        QVERIFY(bytes.contains("Qt6Core") || bytes.contains("QtCore"));
        QVERIFY(!bytes.contains("Qt6Gui") && !bytes.contains("Qt6Widgets") && !bytes.contains("libgvc"));
        for (const char* format : {"text", "json", "csv", "excel", "md", "html", "latex"})
            QCOMPARE(runProgram(alone, {"table", expressions_, "--format", format}, {}).code, 0);
        const Finished picture = runProgram(alone, {"parse", expressions_, "id", "--format", "svg"}, {});
        QCOMPARE(picture.code, 2);
        QVERIFY(picture.err.contains("parselens-gui"));
    }

    void wildcardsNeedNoShell() {
        for (const char* name : {"zoë.answers", "ada.answers", "notes.txt"})
            writeBytes(folder_.filePath(name), readBytes(PARSELENS_SOURCE_DIR "/tests/released/two-c.answers"));
        const auto marked = [&](const char* pattern) {
            return run({"grade", samplePath("two-c.grammar"), folder_.filePath(pattern), "--format=json"});
        };
        const QJsonArray results = marked("*.answers").json()["results"].toArray();
        QCOMPARE(results.size(), 2);
        QVERIFY(results[0]["file"].toString().endsWith("ada.answers"));
        QVERIFY(results[1]["file"].toString().endsWith("zoë.answers"));
        QVERIFY(marked("*.nothing").err.contains("no such file"));
    }

    void operandsAreNeverTakenForCommands() {
        const QString grammar = "%spaced\nS -> '++' | table | '-x'";
        QCOMPARE(run({"parse", "-", "++"}, grammar).code, 0);
        QCOMPARE(run({"parse", "-", "table"}, grammar).code, 0);
        QCOMPARE(run({"parse", "-", "--", "-x"}, grammar).code, 0);
        QCOMPARE(run({"why", "-", "first", "S", "--", "-x"}, grammar).code, 0);
        QCOMPARE(run({"--format", "json", "-m", "slr", "table", "-"}, grammar).json()["method"], "slr");
    }

    void theManualsListEveryCommand() {
        const QStringList lines = run({"--help"}).out.section("--help):\n", 1).section("\n\n", 0, 0).split('\n');
        QVERIFY(lines.size() > 10);
        for (const QString& line : lines) {
            // Newer versions of CLI11 wrap a long description.
            if (line.startsWith("    "))
                continue;
            const QByteArray name = line.trimmed().section(' ', 0, 0).toUtf8();
            QVERIFY2(readBytes(PARSELENS_SOURCE_DIR "/resources/desktop/parselens.1").contains(".B " + name + '\n'),
                     name);
            QVERIFY2(readBytes(PARSELENS_SOURCE_DIR "/docs/command-line.md").contains("`" + name), name);
        }
    }

    void jsonAnswers() {
        const QString tiny = "S -> a S | ε";
        QCOMPARE(
            run({"check", "-", "-m", "lr0", "-m", "ll1", "--format", "json"}, tiny).json(),
            parsed("{'format': 1, 'diagnostics': [], 'grammar': {'title': '', 'inputs': [], 'start': 'S', "
                   "'terminals': ['a'], 'nonterminals': ['S'], 'rules': [ {'number': 0, 'head': 'S′', 'body': "
                   "['S'], 'added': true}, {'number': 1, 'head': 'S', 'body': ['a', 'S']}, {'number': 2, 'head': "
                   "'S', 'body': []}]}, 'methods': {'ll1': {'conflicts': 0, 'in_class': true}, 'lr0': {'states': "
                   "4, 'shift_reduce': 2, 'reduce_reduce': 0, 'resolved': 0, 'in_class': false}}}"));
        QCOMPARE(run({"sets", "-", "--format=json"}, tiny).json(),
                 parsed("{'format': 1, 'nullable': ['S'], 'first': {'S': ['a']}, 'follow': {'S': ['$']}}"));
        QCOMPARE(
            run({"states", "-", "--format=json"}, tiny).json()["states"][1].toObject(),
            parsed("{'id': 1, 'label': '1', 'items': [{'rule': 0, 'dot': 1, 'kernel': true, 'lookahead': ['$']}], "
                   "'transitions': {}}")
                .object());
        QCOMPARE(run({"table", "-", "--format=json"}, "%left +\nE -> E + E | x").json()["rows"][4].toObject(),
                 parsed("{'state': 4, 'label': '4', 'action': {'+': ['r1'], '$': ['r1']}, 'goto': {}, 'overruled': "
                        "{'+': ['s3']}}")
                     .object());
        QCOMPARE(run({"table", "-", "-m", "ll1", "--format=json"}, tiny).json()["rows"].toArray(),
                 parsed("[{'nonterminal': 'S', 'predict': {'a': [1], '$': [2]}}]").array());
        QCOMPARE(run({"parse", "-", "", "--format=json"}, tiny).json(),
                 parsed("{'format': 1, 'method': 'lalr', 'accepted': true, 'steps': [{'states': [0], 'symbols': "
                        "[], 'position': 0, 'action': 'r2'}, {'states': [0, 1], 'symbols': ['S'], 'position': 0, "
                        "'action': 'acc'}], 'tree': {'symbol': 'S', 'rule': 2, 'children': []}}"));
    }

    void textIsAligned() {
        QCOMPARE(run({"table", "-", "-m", "slr"}, "S -> 名 | x").out,
                 "      │   ACTION    │ GOTO\n"
                 "State │ 名  x    $  │  S\n"
                 "──────┼─────────────┼─────\n"
                 "  0   │ s2  s3      │  1\n"
                 "  1   │         acc │\n"
                 "  2   │         r1  │\n"
                 "  3   │         r2  │\n"
                 "\nThe grammar is SLR(1): in its 4 states, no cell has more than one action.\n");
    }

    void exitCodes_data() {
        QTest::addColumn<QStringList>("arguments");
        QTest::addColumn<int>("code");
        QTest::addColumn<QString>("says");
        const auto row = [this](const char* words, int code, const char* says) {
            QTest::newRow(words) << QString(words).split(' ').replaceInStrings("FILE", expressions_) << code
                                 << says;
        };
        row("--help", 0, "Examples:");
        row("--version", 0, "ParseLens");
        row("parse --help", 0, "--input-file");
        row("-m slr --format text parse FILE -- id", 0, "Accepted");
        row("--no-steps --max-states 50 parse FILE id", 0, "Accepted");
        row("table FILE --max-cells 119", 3, "120 cells; raise the limit with --max-cells");
        row("table FILE --max-cells 120", 0, "acc");
        row("check FILE --expect slr", 0, "SLR(1)");
        row("check FILE --expect lr0", 1, "not LR(0)");
        row("parse FILE id+", 1, "Rejected at the end");
        row("parse FILE id?", 1, "<input>:1:3: error");
        row("conflicts FILE -m lr0", 0, "No lookahead: state 2 on * and state 9 on *");
        row("conflicts FILE -m lr0 --format json", 0, "\"cause\":\"no-lookahead\"");
        row("conflicts FILE -m lr0 --max-conflicts 1", 3, "--max-conflicts");
        row("compare FILE --differing --input id+", 0, "I2 + I9 merge into I2,9");
        row("compare FILE --format json", 0, "\"lr\":\"slr\"");
        row("compare FILE -m slr", 2, "two to four");
        row("why FILE follow T *", 0, "* comes right after T");
        row("why FILE first E +", 0, "+ is not in FIRST(E)");
        row("why FILE -m ll1 cell E id", 0, "first LL(1) condition");
        row("why FILE lookahead 5 6 1 )", 0, "is born in state 4");
        row("why FILE item 0 1 2", 0, "does not hold");
        row("why FILE cell 12 +", 2, "from 0 to 11");
        row("why FILE first id", 2, "not a nonterminal");
        row("parse FILE", 2, "either as INPUT");
        row("table FILE -m lr7", 2, "no method \"lr7\"");
        row("table FILE --max-states -4", 2, "--max-states");
        row("states FILE -m ll1", 2, "no item sets");
        row("sets missing.grammar", 2, "no such file");
        row("sets FILE -o /no/such/folder/out.txt", 2, "folder does not exist");
        row("convert FILE -o out.jff", 2, ".jff");
        if (QSysInfo::kernelType() == "linux")
            row("FILE", 2, "no display");
        row("FILE --screenshot x.png --state 99", 2, "no state 99");
        row("FILE --screenshot x.png --size 3x3", 2, "--size");
        row("table FILE -m lr1 --max-states 21", 3, "--max-states");
        row("parse FILE id --max-steps 2", 3, "--max-steps");
    }

    void exitCodes() {
        QFETCH(QStringList, arguments);
        QFETCH(QString, says);
        const Finished result = run(arguments);
        QVERIFY2((result.out + result.err).contains(says), qPrintable(result.out + result.err));
        QTEST(result.code, "code");
    }

    void aBadGrammarGetsLineColumnAndCaret() {
        const Finished result = run({"check", "-", "--format", "json"}, "S -> a\nS -> b 'c");
        QCOMPARE(result.code, 2);
        QCOMPARE(
            result.err,
            "<stdin>:2:8: error: the quotation mark ' is not closed on this line\n    S -> b 'c\n           ^~\n");
        QCOMPARE(result.json()["diagnostics"][0]["column"].toInt(), 8);
    }

    void checkReportsTheOtherMethodsAtTheLimit() {
        const Finished result = run({"check", expressions_, "--max-states", "12", "--format", "json"});
        QCOMPARE(result.code, 3);
        QCOMPARE(result.json()["methods"]["lalr"]["states"].toInt(), 12);
        QVERIFY(result.json()["methods"]["lr1"]["limit_reached"].toBool());
    }

    void controlCharactersDoNotReachTheTerminal() {
        const Finished result = run({"check", "-"}, "%title some words and \x1B[2J\nS -> 'abc\x1B[31m'");
        QCOMPARE(result.code, 0);
        QVERIFY(!result.out.contains('\x1B'));
    }

    void deepNestingNeedsNoRecursion() {
        const QString input = QString(100'000, '(') + "id" + QString(100'000, ')');
        const Finished result =
            run({"parse", expressions_, "--input-file", "-", "--no-steps", "--format", "json"}, input);
        QCOMPARE(result.code, 0);
        QCOMPARE(result.out.count("\"rule\":5"), 100'000);
    }

    void theOutputFileGivesTheFormat() {
        QCOMPARE(run({"sets", expressions_, "-o", folder_.filePath("sets.json")}).code, 0);
        QCOMPARE(QJsonDocument::fromJson(readBytes(folder_.filePath("sets.json")))["format"].toInt(), 1);
        QCOMPARE(run({"convert", expressions_, "-o", folder_.filePath("e.y")}).code, 0);
        QVERIFY(readBytes(folder_.filePath("e.y")).contains("\n%%\n"));
    }

    void screenshotsNeedNoDisplay() {
        const QString path = folder_.filePath("window.png");
        const Finished result = run({expressions_, "--view", "automaton", "--state", "4", "--theme", "dark",
                                     "--size", "1024x600", "--screenshot", path});
        QCOMPARE(result.err, QString());
        QCOMPARE(result.code, 0);
        // The width and height in the PNG's header.
        QCOMPARE(readBytes(path).mid(16, 8).toHex(), "0000040000000258");
    }
};

PARSELENS_SUITE(CommandLineTest);

} // namespace parselens::test

#include "command_line_test.moc"
