#include "core/base/text_file.h"
#include "core/teach/lessons/scene.h"
#include "core/theory/attributes/evaluation.h"
#include "core/write/markup_writers.h"
#include "core/write/report_writer.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/playback.h"
#include "ui/export/drawings.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/views/shared/forest_canvas.h"
#include "ui/views/shared/view.h"
#include "ui/views/trace/term_canvas.h"
#include "ui/window/export_commands.h"
#include "ui/window/presenter.h"
#include "ui/window/workspace.h"

#include <QScrollBar>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// Semantic actions and the generated parser, in the window.
class ValuesTest : public QObject {
    Q_OBJECT

    static constexpr const char* longValues =
        "%actions\n%input (price + tax) + count + 12\n"
        "E -> E1 + T { E.addr = newtemp()\n"
        "  E.code = E1.code || T.code || E.addr || ' = ' || E1.addr || ' + ' || T.addr || '; ' }\n"
        "E -> T { E.addr = T.addr; E.code = T.code }\n"
        "T -> ( E ) { T.addr = E.addr; T.code = E.code }\n"
        "T -> id { T.addr = id.text; T.code = '' } | num { T.addr = num.val; T.code = '' }";

    static void openTrace(User& user, Method method, std::size_t step) {
        user.window.resize(1366, 768);
        user.document().setMethod(method);
        user.clickTab(ViewKind::Trace);
        user.window.settle();
        user.document().playback().setStep(step - 1);
        user.window.settle();
    }

    static bool isInSight(const User& user, const QString& name) {
        const QList<QWidget*> widgets = user.window.findChildren<QWidget*>();
        return std::any_of(widgets.begin(), widgets.end(), [&](const QWidget* each) {
            return each->isVisible() && each->accessibleName() == name;
        });
    }

private Q_SLOTS:
    void aGrammarWithoutActionsShowsNoneOfIt() {
        User user;
        openTrace(user, Method::Slr, 5);
        QCOMPARE(user.find<SheetView>("Steps").model()->columnCount(), 4);
        QVERIFY(!isInSight(user, "Arrows"));
        for (const char* entry : {"Syntax tree", "Recursive-descent code"})
            QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.show(entry));
    }

    void aValueInTheTreeSaysWhy() {
        User user("calculator.grammar");
        openTrace(user, Method::Slr, 7);
        QCOMPARE(user.cellText("Steps", 6, 2), "3 _ 5");
        QVERIFY2(user.explanation().endsWith("Then T.val = T1.val * F.val gives 15."),
                 qPrintable(user.explanation()));
        user.document().playback().setStep(7);
        user.window.settle();
        auto& tree = user.find<ForestCanvas>("Parse forest");
        QVERIFY(tree.spokenPart(0).text.startsWith("T val=15"));
        const QRect node = tree.spokenPart(0).rect;
        user.click(*tree.viewport(), QPointF(node.center()) + QPointF(node.width() / 5.0, 0));
        QVERIFY2(
            user.explanation().startsWith("T.val = 15, by T.val = T1.val * F.val in T → T1 * F. That is 3 * 5."),
            qPrintable(user.explanation()));

        // The selected value is of this parse only.
        user.document().playback().setInput("1");
        user.window.settle();
        QVERIFY(isNothing(user.document().selection().subject()));
        user.click("Why S-attributed?");
        QVERIFY(user.explanation().startsWith("The actions are S-attributed"));
    }

    void aValueInTheStepsSaysWhy() {
        User user("calculator.grammar");
        openTrace(user, Method::Slr, 7);
        auto& steps = user.find<SheetView>("Steps");
        const QRect cell = steps.visualRect(steps.model()->index(7, 2));
        user.click(*steps.viewport(), QPointF(cell.left() + 14, cell.center().y()));
        user.window.settle();
        QCOMPARE(user.document().playback().step(), 7U);
        QVERIFY2(user.explanation().startsWith("T.val = 15, by"), qPrintable(user.explanation()));
    }

    void longValuesLeaveAProjectorTheActionsAndTheWholeTree() {
        User user;
        user.document().load(longValues, {});
        openTrace(user, Method::Slr, 1);
        user.window.presenter().start();
        user.window.setWindowState(Qt::WindowNoState);
        user.window.resize(1024, 768);
        user.window.settle();
        QCOMPARE(user.find<SheetView>("Steps").horizontalScrollBar()->maximum(), 0);
        user.press(Qt::Key_End);
        const auto& tree = user.find<ForestCanvas>("Parse forest");
        for (int node = 0; node < tree.spokenCount(); ++node)
            QVERIFY(tree.rect().contains(tree.spokenPart(node).rect));
    }

    void onPaperEachActionStandsBesideItsStepAndTheTreeHasItsValues() {
        const AnalysisPtr analysis = analyse(longValues);
        const Grammar& grammar = analysis->grammar();
        const QString input = "(price + tax) + count + first + second + third";
        const auto trace = std::make_shared<Trace>(withValues(grammar, *traceOf(analysis, Method::Slr, input)));
        const SheetPtr steps = traceSheet(analysis, trace);
        for (const SheetPiece& piece : piecesOf(steps, {820, 1100}))
            QCOMPARE(piece.sheet->columns().size(), steps->columns().size());
        const std::string latex = writeLatex({steps}, pageStyle(Format::Latex, ThemeKind::Light));
        QCOMPARE(QString::fromStdString(latex).count("\\begin{longtable}"), 1);
        const Diagram tree = treeDrawing(analysis, trace, Arrows::Hidden).diagram();
        QVERIFY(std::any_of(tree.nodes.begin(), tree.nodes.end(), [](const Diagram::Node& node) {
            return node.rows.front().text.plain().find("\"t1 = price + tax; t2 = t1 + count; \"") !=
                   std::string::npos;
        }));
    }

    void theSyntaxTreeGrows() {
        User user("syntax-tree.grammar");
        openTrace(user, Method::Slr, 7);
        QCOMPARE(user.find<TermCanvas>("Syntax tree").spokenCount(), 0);
        user.document().playback().setStep(7);
        QCOMPARE(user.find<TermCanvas>("Syntax tree").spokenCount(), 3);
        QCOMPARE(user.find<TermCanvas>("Syntax tree").spokenPart(2).text, "4, under Minus");
    }

    void aLessonsPageKeepsTheArrowsAndTheCode() {
        User user("postfix.grammar");
        user.retypeGrammar("S -> num { S.v = num.val }");
        openTrace(user, Method::Ll1, 2);
        user.click("Arrows");
        user.show("Recursive-descent code");
        QVERIFY(user.cellText("Calls", 0, 0).startsWith("S()"));
        const SheetView& calls = user.find<SheetView>("Calls");
        QVERIFY(calls.width() > 100);
        QCOMPARE(calls.viewport()->visibleRegion().boundingRect(), calls.viewport()->rect());
        Scene scene{.view = ViewKind::Trace, .method = Method::Ll1};
        user.window.workspace().currentView().describe(scene);
        QCOMPARE(readScene(writeScene(scene)).aids, (TraceAids{Arrows::Shown, true}));
    }

    void linesOfOutputGetAPaneOfTheirOwn() {
        User user("postfix.grammar");
        openTrace(user, Method::Slr, 1);
        QVERIFY(!isInSight(user, "Output"));
        user.retypeGrammar("%input x , y\nL -> L1 , id { gen('push' id.text) } | id { gen('load' id.text) }");
        openTrace(user, Method::Slr, 3);
        QCOMPARE(user.find<SheetView>("Output").model()->rowCount(), 1);
        user.click("To the end");
        QCOMPARE(user.cellText("Output", 0, 0) + '/' + user.cellText("Output", 1, 0), "load x/push y");
    }

    void whatTheCodePushesOutComesBack() {
        User user("expressions-ll1.grammar");
        openTrace(user, Method::Ll1, 1);
        user.show("Recursive-descent code");
        QVERIFY(!isInSight(user, "Parse table"));
        user.show("Recursive-descent code");
        QVERIFY(isInSight(user, "Parse table"));
    }

    void theParserIsExportedOrRefused() {
        const QTemporaryDir folder;
        User user("expressions-ll1.grammar");
        user.window.exports().saveParser(Language::Python, folder.filePath("sums.py"));
        QTRY_VERIFY(user.banner().startsWith("Written to"));
        QVERIFY(readBytes(folder.filePath("sums.py")).contains("def parse_E_prime():"));
        user.retypeGrammar("S -> a b | a c");
        user.window.exports().saveParser(Language::C, folder.filePath("sums.c"));
        QTRY_VERIFY(user.banner().contains("Left-factor"));
        QVERIFY(!QFile::exists(folder.filePath("sums.c")));
    }
};

PARSELENS_SUITE(ValuesTest);

} // namespace parselens::test

#include "values_test.moc"
