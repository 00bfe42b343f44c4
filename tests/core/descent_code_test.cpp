#include "core/base/text_file.h"
#include "core/teach/code/code_run.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QStandardPaths>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// The generated parsers, compiled and run.
class DescentCodeTest : public QObject {
    Q_OBJECT

    /// Names that would end a string or a comment, or clash as identifiers, if they were pasted into code.
    static AnalysisPtr awkwardGrammar() {
        WrittenGrammar written;
        written.rules.push_back({{"main"}, {{"a-b"}, {"a_b"}, {"Ж"}, {"*/"}}});
        written.rules.push_back(
            {{"a-b"}, {{"\""}, {"\\"}, {"\\u000a"}, {"?\?/"}, {"%s%n"}, {"'$'"}, {"two words"}, {"two_words"}}});
        written.rules.push_back(
            {{"a_b"}, {{"/*"}, {"名"}, {"𝔸"}, {"a\u202Eb"}, {"'\''"}, {"%1"}, {"END"}, {"x\ry\\"}}});
        written.rules.push_back({{"Ж"}, {{"z"}, {"Ж"}}});
        written.rules.push_back({{"Ж"}, {}});
        written.rules.push_back({{"*/"}, {}});
        auto analysis = std::make_shared<Analysis>(std::make_shared<Grammar>(std::move(written)));
        analysis->build(Method::Ll1);
        return analysis;
    }

    /// The command that runs it. Empty if it does not compile.
    QStringList compiled(const Analysis& analysis, Language language) const {
        const QString source = folder_.filePath(QString("Parser.") + endingOf(language));
        writeBytes(source, QByteArray::fromStdString(descentCodeOf(analysis, language).text()));
        if (language == Language::Python)
            return {"python3", "-W", "error", source};
        const QString program = folder_.filePath("parser");
        const Finished built =
            language == Language::C
                ? runProgram("cc", {"-std=c99", "-Wall", "-Wextra", "-Werror", "-o", program, source})
                : runProgram("javac", {"-Werror", "-Xlint", "-encoding", "ascii", source});
        if (built.code != 0) {
            qWarning("%s", qPrintable(built.err));
            return {};
        }
        return language == Language::C ? QStringList{program}
                                       : QStringList{"java", "-cp", folder_.path(), "Parser"};
    }

    static Finished feed(const QStringList& command, const QString& input) {
        return runProgram(command.front(), command.sliced(1), input);
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void theProgramAcceptsTheLanguage_data() {
        QTest::addColumn<QString>("tool");
        QTest::newRow("python") << "python3";
        QTest::newRow("c") << "cc";
        QTest::newRow("java") << "javac";
    }
    void theProgramAcceptsTheLanguage() {
        QFETCH(QString, tool);
        if (QStandardPaths::findExecutable(tool).isEmpty())
            QSKIP("this language is not installed");
        const Language language = withKey(allLanguages, QTest::currentDataTag()).value();
        const QStringList sums = compiled(*analyse(sampleText("expressions-ll1.grammar")), language);
        QVERIFY(!sums.isEmpty());
        QCOMPARE(feed(sums, "( id + id )\n\t* id" + QString(" + id").repeated(2'000)).code, 0);
        QCOMPARE(feed(sums, "id )").err.trimmed(), "expected the end of the input, but found )");
        QCOMPARE(feed(sums, "").code, 1);
        const Finished rejected = feed(sums, "id + * id");
        QCOMPARE(rejected.code, 1);
        QCOMPARE(rejected.err.trimmed(), "expected ( or id, but found *");

        const QStringList awkward = compiled(*awkwardGrammar(), language);
        QVERIFY(!awkward.isEmpty());
        const QString sentence =
            "\" \\ \\u000a ?\?/ %s%n $ two_words_ two_words /* 名 𝔸 a\u202Eb ' %1 END x_y\\ z z";
        QCOMPARE(feed(awkward, sentence).out.trimmed(), "accepted");
        QCOMPARE(feed(awkward, sentence + " $").code, 1);
    }

    void anotherGrammarIsRefusedWithTheWayOut() {
        const Finished refused =
            runProgram(PARSELENS_PROGRAM, {"generate", samplePath("expressions.grammar"), "--language", "c"});
        QCOMPARE(refused.code, 1);
        QCOMPARE(refused.out, "");
        QVERIFY2(refused.err.contains("E → E + T and E → T") && refused.err.contains("Remove left recursion"),
                 qPrintable(refused.err));
    }

    void eachStepHasItsLineAndItsCalls() {
        const AnalysisPtr analysis = analyse("S -> a R\nR -> b S | ε");
        const auto tell = [&](const QString& input) {
            const TracePtr trace = traceOf(analysis, Method::Ll1, input);
            const CodeRun run(analysis, trace);
            QStringList steps;
            for (std::size_t step = 0; step < trace->steps.size(); ++step) {
                const QString line = QString::fromStdString(run.sheet()->cell({run.lineAt(step), 1}).text.plain());
                steps << line.simplified() + ' ' + QString::number(run.callsAt(step, 9).size());
            }
            return steps.join("; ");
        };
        QCOMPARE(tell("a b a"),
                 "if next ∈ { a } 2; match(a) 2; if next ∈ { b } 3; match(b) 3; if next ∈ { a } 4; match(a) 4; "
                 "else if next ∈ { $ } 5; if next = $ accept, else error 1");
        QCOMPARE(tell("a a"), "if next ∈ { a } 2; match(a) 2; else error 3");
    }
};

PARSELENS_SUITE(DescentCodeTest);

} // namespace parselens::test

#include "descent_code_test.moc"
