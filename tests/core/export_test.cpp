#include "core/write/latex_characters.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QDir>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>
#include <QXmlStreamReader>

namespace parselens::test {

class ExportTest : public QObject {
    Q_OBJECT

    static Finished exported(const QString& command, const QStringList& more) {
        return runProgram(
            PARSELENS_PROGRAM, QStringList{command, "-"} + more,
            "%title <script>\nS -> '_' '\\\\' '{' '}' '<b>' '&' '\"' ']' | '%' '#' '|' '=' '+' λόγος");
    }

    /// Empty unless it is well-formed.
    static QString textOfXml(const QString& xml) {
        QXmlStreamReader reader(xml);
        QString text;
        while (!reader.atEnd())
            if (reader.readNext() == QXmlStreamReader::Characters)
                text += reader.text();
        return reader.hasError() ? QString() : text;
    }

    QByteArray written(const QString& command, const QStringList& more, const QString& name) {
        QFile file(folder_.filePath(name));
        exported(command, more + QStringList{"-o", file.fileName()});
        return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
    }

    QTemporaryDir folder_;

private Q_SLOTS:
    void aSpreadsheetSeesNoFormula() {
        QCOMPARE(exported("table", {"--format=csv"}).out.section('\n', 0, 0).trimmed().remove(QChar(0xFEFF)),
                 "State,_,\\,{,},<b>,&,\"\"\"\",],%,#,|,'=,'+,λόγος,$,S");
    }

    void aSpreadsheetShowsTheSymbolsAsTheyAre() {
        QCOMPARE(written("table", {"--format=excel"}, "excel.csv").split('\r').front(),
                 "\uFEFFState,_,\\,{,},<b>,&,\"\"\"\",],%,#,|,\u00A0=,\u00A0+,λόγος,$,S");
        QVERIFY(written("table", {}, "plain.csv").startsWith("State,"));

        const QString table = runProgram(PARSELENS_PROGRAM, {"table", "-", "--format=excel"},
                                         "S -> '007' '1/2' 'true' '12' '@a' '-1' 'a;=b'")
                                  .out;
        QVERIFY2(table.contains("State,\u00A0007,\u00A01/2,\u00A0true,12,\u00A0@a,\u00A0-1,\"a;\u00A0=b\",$,S"),
                 qPrintable(table));
    }

    void latexKeepsLatinLetters() {
        const QString latex =
            runProgram(PARSELENS_PROGRAM, {"sets", "-", "--format=latex"}, "S -> 'łıg\u0306' | 'ąőșệđ' | 語").out;
        QVERIFY(latex.contains("\\plTerminal{łığ}"));
        QVERIFY(latex.contains("{0142}{\\plEuropean{\\l}}") && latex.contains("{011F}{\\u{g}}"));
        QVERIFY(latex.contains("{1EC7}{\\d{\\^{e}}}"));
        QCOMPARE(latex.count("\\plCode{"), 1);
        QVERIFY(latex.contains("\\plCode{8A9E}"));
    }

    void latexSetsANoBreakSpaceAsASpace() {
        QCOMPARE(withCharactersSpeltOut("state\u00A03\u202F?"), "state~3\\,?");
    }

    void latexSetsLookaheadsApartBySpace() {
        const QString latex =
            runProgram(PARSELENS_PROGRAM, {"states", "-", "--format=latex"}, "S -> A '/' | A b\nA -> a").out;
        QVERIFY(latex.contains("\\plLookahead{/}\\hspace{.6em}\\plLookahead{b}"));
        QVERIFY(!latex.contains("\\plMuted{/}"));
    }

    void markupCannotBeTyped() {
        const QString html = exported("handout", {"--format=html"}).out;
        QVERIFY(html.contains("&lt;script&gt;") && html.contains("&lt;b&gt;") && html.contains("<svg"));
        QVERIFY(!html.contains("<script") && !html.contains(" src="));

        const QStringList rows = exported("table", {"--format=md"}).out.split('\n');
        QCOMPARE(rows[0].count(QRegularExpression("(?<!\\\\)\\|")), rows[1].count('|'));
        QVERIFY(rows[0].contains("\\<b\\>"));
    }

    void latexEscapesItsSpecials() {
        for (const Finished& outcome :
             {exported("table", {"--format=latex"}), exported("automaton", {"--format=tikz"})}) {
            QString body = outcome.out.section("\\begin{document}", 1);
            QVERIFY(body.contains("\\end{document}"));
            body.remove(QRegularExpression("\\\\.|%\n"));
            QCOMPARE(body.count('{'), body.count('}'));
            QVERIFY2(!body.contains(QRegularExpression("[_#%]")), qPrintable(body));
        }
    }

    void dotDrawsTheSymbolsAsTyped() {
        const Finished drawn = runProgram("dot", {"-Tsvg"}, exported("automaton", {"--format=dot"}).out);
        QCOMPARE(drawn.code, 0);
        for (const char* symbol : {"\\", "{", "<b>", "&", "\"", "]", "|", "λόγος"})
            QVERIFY2(textOfXml(drawn.out).contains(symbol), symbol);
    }

    void theEndingChoosesTheFormat() {
        QVERIFY(!textOfXml(written("automaton", {}, "a.svg")).isEmpty());
        QVERIFY(written("automaton", {}, "a.png").startsWith("\x89PNG"));
        QVERIFY(written("sets", {}, "a.pdf").startsWith("%PDF"));
    }

    void slidesHaveAPageAStep() {
        // Six shifts, a reduction and acceptance.
        QCOMPARE(written("parse", {"% # | = + λόγος", "--slides"}, "slides.pdf").count("/Type /Page\n"), 8);
    }

    void anUnwritablePathLeavesNothing() {
        const QTemporaryDir folder;
        const Finished outcome = exported("automaton", {"-o", folder.filePath("missing/a.pdf")});
        QCOMPARE(outcome.code, 2);
        QVERIFY(outcome.err.contains("missing/a.pdf"));
        QVERIFY(QDir(folder.path()).isEmpty());
    }
};

PARSELENS_SUITE(ExportTest);

} // namespace parselens::test

#include "export_test.moc"
