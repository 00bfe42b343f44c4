#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/playback.h"
#include "ui/drawing/trees/tree_picture.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/compare/merge_page.h"
#include "ui/views/compare/merge_wall.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/forest_canvas.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/views/shared/view.h"
#include "ui/window/presenter.h"
#include "ui/window/workspace.h"

#include <QAccessible>
#include <QLineEdit>
#include <QPainter>
#include <QScreen>
#include <QScrollBar>
#include <QTest>

namespace parselens::test {

/// Trace on a laptop and on a projector, and as a screen reader meets it.
class TraceTest : public QObject {
    Q_OBJECT

    static void resize(User& user, QSize size) {
        user.window.setWindowState(Qt::WindowNoState);
        user.window.resize(size);
        user.window.settle();
    }

    static void load(User& user, const QString& text, Method method) {
        user.document().load(text, {});
        user.document().setMethod(method);
        user.window.settle();
    }

    static QStringList columnOf(const User& user, int column) {
        QStringList cells;
        while (cells.size() < user.find<SheetView>("Steps").model()->rowCount())
            cells << user.cellText("Steps", static_cast<int>(cells.size()), column);
        return cells;
    }

    static QString clippingIn(const User& user) {
        const View& view = user.window.workspace().currentView();
        for (const SheetView* sheet : view.findChildren<SheetView*>())
            if (sheet->isVisible() && sheet->horizontalScrollBar()->maximum() > 0)
                return sheet->accessibleName() + " loses columns";
        const SheetView& steps = user.find<SheetView>("Steps");
        if (steps.viewport()->height() / steps.rowHeight(0) < std::min(10, steps.model()->rowCount()))
            return "fewer than ten steps are in sight";
        for (int column = 0; column < steps.model()->columnCount(); ++column) {
            // What actions compute has no bound, so it is abridged at any width.
            const QVariant title = steps.model()->headerData(column, Qt::Horizontal);
            if (title != "Output" && title != "Values" && columnOf(user, column).join(' ').contains("…"))
                return "a step is cut short";
        }
        for (const QToolButton* button : view.findChildren<QToolButton*>())
            if (!button->visibleRegion().isEmpty() && button->toolButtonStyle() != Qt::ToolButtonIconOnly &&
                button->visibleRegion().boundingRect().width() <
                    button->fontMetrics().horizontalAdvance(button->text()) + 4)
                return "the button " + button->text() + " is cut";
        return {};
    }

    static QStringList spoken(QWidget& widget) {
        QAccessibleInterface* list = QAccessible::queryAccessibleInterface(&widget);
        QStringList parts;
        for (int i = 0; i < list->childCount(); ++i)
            parts << list->child(i)->text(QAccessible::Name);
        return parts;
    }

private Q_SLOTS:
    void aPresentedTraceGivesItsRowsToThePast() {
        User user;
        user.clickTab(ViewKind::Trace);
        user.document().playback().setInput("id * id + id * id + ( id + id ) * id + id");
        user.window.presenter().start();
        resize(user, {1024, 768});
        constexpr int step = 25;
        user.document().playback().setStep(step);
        user.window.settle();
        const SheetView& steps = user.find<SheetView>("Steps");
        QVERIFY(steps.rowViewportPosition(step) + 2 * steps.rowHeight(step) > steps.viewport()->height());
        QVERIFY(steps.rowViewportPosition(step) < steps.viewport()->height());
    }

    void nothingIsClippedOnALaptop() {
        User user;
        resize(user, {1366, 768});
        for (const QString& name : sampleNames()) {
            if (!name.endsWith(".grammar"))
                continue;
            for (const Method method : {Method::Ll1, Method::Lalr}) {
                load(user, sampleText(name), method);
                for (const std::string& input : user.document().analysis()->grammar().written().inputs) {
                    user.document().playback().setInput(QString::fromStdString(input));
                    user.window.settle();
                    QVERIFY2(
                        clippingIn(user).isEmpty(),
                        qPrintable(
                            QString("%1, %2, %3: %4").arg(name, keyOf(method), input.c_str(), clippingIn(user))));
                }
            }
        }
    }

    void aProjectorShowsWholeStepsAndWholeTables() {
        User user;
        user.window.presenter().start();
        resize(user, {1024, 768});
        QVERIFY(user.find<SheetView>("Steps").fontInfo().pixelSize() * 45 >= 768);
        load(user, "%input int + int * int + int\nE -> T + E | T\nT -> int * T | int | ( E )", Method::Slr);
        QCOMPARE(clippingIn(user), QString());
        load(user, sampleText("expressions-ll1.grammar"), Method::Ll1);
        QCOMPARE(clippingIn(user), QString());
        QCOMPARE(user.find<SheetView>("Parse table").model()->columnCount(), 6);
    }

    void wideStepsLeaveAProjectorRoomForTheTree() {
        User user;
        user.window.presenter().start();
        resize(user, {1024, 768});
        load(user,
             "%input if id < id then id := id + id\nStmt -> if Cond then Stmt | if Cond then Stmt else Stmt\n"
             "  | id := Expr\nCond -> Expr < Expr\nExpr -> Expr + id | id",
             Method::Slr);
        QVERIFY(user.find("Parse forest").height() > 100);
    }

    void theStackPaneGivesWayToWideStepsAndAWideTree() {
        User user;
        resize(user, {1366, 768});
        load(user,
             "%input var width , height ; print 9 - 4 + 2\n"
             "P -> D ; print E { print(D.names, E.val) }\n"
             "D -> var id L { L.in = id.text; D.names = L.names }\n"
             "L -> , id L1 { L1.in = L.in || id.text; L.names = L1.names } | ε { L.names = L.in }\n"
             "E -> num R { R.in = num.val; E.val = R.val }\n"
             "R -> + num R1 { R1.in = R.in + num.val; R.val = R1.val }\n"
             "   | - num R1 { R1.in = R.in - num.val; R.val = R1.val } | ε { R.val = R.in }",
             Method::Slr);
        QCOMPARE(clippingIn(user), QString());
        user.window.presenter().start();
        resize(user, {1024, 768});
        QVERIFY(user.find("Parse forest").width() > 980);
    }

    void theInputUsesTheRoomThatTheStackLeaves() {
        User user;
        resize(user, {1366, 768});
        load(user,
             "%input if x then if y then a := 1 else b := 2 + c\n"
             "stmt -> if expr then stmt | if expr then stmt else stmt | id := expr\n"
             "expr -> expr + term | term\nterm -> id | num",
             Method::Slr);
        QCOMPARE(clippingIn(user), QString());
    }

    void aQuestionQuotesTheRowOfATableThatIsPutAway() {
        User user;
        user.document().setMethod(Method::Slr);
        user.window.settle();
        user.show("Table");
        user.window.presenter().start();
        resize(user, {1024, 768});
        QVERIFY2(user.explanation().endsWith("Its row has s4 on ( · s5 on id"), qPrintable(user.explanation()));
    }

    void aClickerShowsAMergeAtATimeBeforeItLeavesThem() {
        User user;
        load(user, "S -> V := E | call id ( A )\nV -> id | id [ E ]\nE -> E + V | V\nA -> A , E | E", Method::Slr);
        user.clickTab(ViewKind::Compare);
        user.click("Merging");
        user.window.presenter().start();
        resize(user, {1024, 768});
        View& view = user.window.workspace().currentView();
        const auto* wall = view.findChild<MergeWall*>();
        QVERIFY(!view.findChild<MergePage*>()->findChild<AutomatonCanvas*>()->isVisible());
        QStringList seen;
        while (wall->isVisible()) {
            QCOMPARE(view.topic(), "From LR(1) to LALR(1)");
            QCOMPARE(wall->spokenCount(), 1);
            QCOMPARE(wall->visibleRegion().boundingRect(), wall->rect());
            seen << wall->spokenPart(0).text;
            QVERIFY(view.advance(1));
        }
        QCOMPARE(seen.removeDuplicates(), 0);
        QCOMPARE(seen.size(), std::ssize(mergesOf(*user.document().analysis())));
    }

    void aSmallFinishedTreeGetsTheScreenToItself() {
        User user;
        load(user, "S -> V := E\nV -> id | id [ E ]\nE -> E + V | V\n%input id := id [ id + id [ id ] ]",
             Method::Slr);
        user.window.presenter().start();
        resize(user, {1024, 768});
        View& view = user.window.workspace().currentView();
        const auto& tree = user.find<ForestCanvas>("Parse forest");
        const auto& steps = user.find<SheetView>("Steps");
        view.enter(-1);
        QVERIFY(steps.isVisible() && !tree.fitsLegibly());
        user.press(Qt::Key_PageDown);
        QVERIFY(!steps.isVisible() && tree.fitsLegibly());
        user.press(Qt::Key_PageUp);
        QVERIFY(steps.isVisible() && user.explanation().endsWith("accept."));
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_Escape);
        QVERIFY(steps.isVisible());
    }

    void aNarrowPaneCutsTheInputButNeverTheHandle() {
        User user;
        load(user,
             "%spaced\n%input " + QString("alpha beta gamma delta epsilon1 zeta ; ").repeated(6) +
                 "\nL -> L S | S\nS -> alpha beta gamma delta epsilon1 zeta ;",
             Method::Slr);
        resize(user, MainWindow::leastSize);
        QVERIFY(columnOf(user, 2).front().endsWith("…"));
        QCOMPARE(columnOf(user, 1)[7], "alpha beta gamma delta epsilon1 zeta ;");
    }

    void thePanesMoveOnlyForAnInputThatNeedsTheRoom() {
        User user;
        resize(user, {1280, 720});
        const auto stepsSizeFor = [&](const QString& input) {
            user.document().playback().setInput(input);
            user.window.settle();
            return user.find<SheetView>("Steps").size();
        };
        const QSize atFirst = stepsSizeFor("id * id + id");
        for (const char* input : {"", "id", "id *", "id * id", "id * id +", "id * id + id"})
            QCOMPARE(stepsSizeFor(input), atFirst);
        QVERIFY(stepsSizeFor("( ( id + id ) * ( id + id ) ) * id").width() > atFirst.width());
        QCOMPARE(clippingIn(user), QString());
    }

    void scrollingLeavesOnTheScreenWhatAFreshPaintWould() {
        User user;
        resize(user, {1280, 720});
        user.document().playback().setInput("id" + QString(" + id * id").repeated(4));
        user.window.setFocus(); // A caret blinks.
        user.window.settle();
        auto& steps = user.find<SheetView>("Steps");
        QVERIFY(steps.verticalScrollBar()->maximum() > 3);
        const QRect area(steps.mapTo(&user.window, QPoint()), steps.size());
        for (const int row : {1, 3, steps.verticalScrollBar()->maximum(), 2}) {
            steps.verticalScrollBar()->setValue(row);
            user.window.settle();
            const QImage shown = user.window.screen()->grabWindow(user.window.winId()).toImage().copy(area);
            QCOMPARE(shown, user.window.grab(area).toImage().convertToFormat(shown.format()));
        }
    }

    void aPaneThatIsLeftOutIsOneClickOff() {
        User user("statements.grammar");
        resize(user, {1366, 768});
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Parse table"));
        user.show("Table");
        QVERIFY(user.find("Parse table").height() > 100);
        const int height = user.find<SheetView>("Steps").height();
        user.show("Table");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Parse table"));
        QVERIFY(user.find<SheetView>("Steps").height() >= height);

        const int width = user.find<SheetView>("Steps").width();
        user.press(Qt::Key_F9);
        QVERIFY(!user.editor().isVisible());
        QVERIFY(user.window.workspace().width() > width + 200);
    }

    void anyTreeOffersBothDerivations() {
        User user;
        load(user, "%input (x, x)\nS -> ( L ) | x\nL -> L , S | S", Method::Slr);
        user.show("Leftmost derivation");
        QCOMPARE(columnOf(user, 0).join(" > "), "S > ( L ) > ( L , S ) > ( S , S ) > ( x , S ) > ( x , x )");
        user.show("Rightmost derivation");
        QCOMPARE(columnOf(user, 0).join(" > "), "S > ( L ) > ( L , S ) > ( L , x ) > ( S , x ) > ( x , x )");
        load(user, "%input a b\nS -> A B C\nA -> a\nB -> ε\nC -> b", Method::Ll1);
        QCOMPARE(columnOf(user, 0).join(" > "), "S > A B C > A B b > A b > a b");
    }

    void aRejectionMarksTheTokenThatWasRefused() {
        User user;
        const Playback& playback = user.document().playback();
        const auto marked = [&](const QString& input, std::size_t stepsBeforeTheEnd, StepPart part) {
            user.document().playback().setInput(input);
            user.window.settle();
            const TreePicture forest(user.document().analysis(), playback.trace());
            const std::size_t step = playback.trace()->steps.size() - 1 - stepsBeforeTheEnd;
            QImage image(forest.bounds().size().toSize(), QImage::Format_RGB32);
            image.fill(Qt::white);
            QPainter painter(&image);
            painter.translate(-forest.bounds().topLeft());
            forest.paint(painter, forest.bounds(), step, {}, 1, part);
            QStringList names;
            for (const auto& [name, box] : forest.outlineAt(step, SIZE_MAX)) {
                const QPointF besideTheLabel(box.left() + 3, box.center().y());
                if (image.pixelColor(painter.transform().map(besideTheLabel).toPoint()) == colours().shiftReduce)
                    names << QString::fromStdString(name);
            }
            return names.join(' ');
        };
        QCOMPARE(marked("id + * id * id", 0, StepPart::Action), "*");
        QCOMPARE(marked("( id", 0, StepPart::Action), "$");
        QCOMPARE(marked("id + * id", 1, StepPart::Action), "");
        QCOMPARE(marked("id + * id", 0, StepPart::Question), "");
        QCOMPARE(marked("id + id", 0, StepPart::Action), "");
    }

    void numberedTokensKeepOneSpelling() {
        User user;
        user.document().playback().setInput("id1 + id2");
        user.window.settle();
        user.click("To the end");
        QVERIFY(spoken(user.find("Parse forest")).contains("F, with the children id1"));
        user.show("Handles");
        QCOMPARE(columnOf(user, 0).mid(0, 4).join(" < "), "id1 + id2 < F + id2 < T + id2 < E + id2");
    }

    void aSteeredRunNeverPassesForTheTables() {
        User user;
        load(user, "%input (x, (x, x))\nS -> ( L ) | x\nL -> L , S | S", Method::Ll1);
        QCOMPARE(user.cellText("Rules", 0, 0), "S → ( L )");
        user.click("Show a parse that succeeds");
        Playback& playback = user.document().playback();
        QVERIFY(playback.trace()->accepted());
        for (std::size_t step = 0; step < playback.stepCount(); ++step) {
            playback.setStep(step);
            QVERIFY2(user.explanation().startsWith("Steered from step 4"), qPrintable(user.explanation()));
        }
        for (const QToolButton* button : user.window.findChildren<QToolButton*>())
            QVERIFY(!button->isVisible() || button->text() != "By the table");
        user.choose("By the table");
        QVERIFY(!playback.trace()->accepted());
        QVERIFY(!user.explanation().contains("Steered"));
    }

    void aClickerAsksAnswersSkipsAndReachesEveryInput() {
        User user;
        Playback& playback = user.document().playback();
        user.window.presenter().start();
        user.window.settle();
        for (int click = 0; click < 2; ++click)
            user.press(Qt::Key_PageDown);
        QCOMPARE(user.explanation(), "In state 5 with * next: shift, reduce, or stop?");
        QCOMPARE(spoken(user.find("Stack")).front(), "id, state 5");
        user.press(Qt::Key_PageDown);
        QVERIFY(user.explanation().contains("reduce by F → id"));
        QCOMPARE(spoken(user.find("Stack")).front(), "id, state 5, in the handle");

        user.press(Qt::Key_Q);
        playback.setStep(SIZE_MAX);
        user.press(Qt::Key_PageDown);
        QCOMPARE(playback.input(), "( id + id ) * id");
        user.press(Qt::Key_PageUp);
        QCOMPARE(playback.input(), "id * id + id");
        QCOMPARE(playback.step() + 1, playback.stepCount());

        user.press(Qt::Key_Up);
        QVERIFY(user.window.workspace().currentKind() == ViewKind::Build);
        QCOMPARE(user.cellText("Sets in use", 0, 0), "{ +,  ),  $ }");
        user.press(Qt::Key_B);
        user.press(Qt::Key_PageDown);
        QVERIFY(user.window.workspace().currentKind() == ViewKind::Trace);
    }

    void editingALongInputLosesNoneOfIt() {
        User user;
        const QString input = "id" + QString(" + id").repeated(1000);
        user.document().playback().setInput(input);
        auto& box = user.find<QLineEdit>("Input to parse");
        QVERIFY(box.text().size() < input.size());
        QTest::keyClick(&box, Qt::Key_End);
        QTest::keyClicks(&box, " * id");
        QCOMPARE(user.document().playback().input(), input + " * id");
    }

    void anInputLineThatIsGoneIsNotParsedOn() {
        User user;
        QVERIFY(user.document().playback().turnInput(1));
        user.document().replaceText("%input b\nS -> b");
        user.window.settle();
        QCOMPARE(user.document().playback().input(), "b");
    }

    void paintedContentCanBeReadAloud() {
        User user;
        user.document().playback().setStep(6);
        QCOMPARE(spoken(user.find("Stack")), (QStringList{"F, state 10, in the handle", "*, state 7, in the handle",
                                                          "T, state 2, in the handle", "$, state 0"}));
        QAccessibleTableInterface* steps =
            QAccessible::queryAccessibleInterface(&user.find<SheetView>("Steps"))->tableInterface();
        QCOMPARE(steps->cellAt(6, 3)->text(QAccessible::Name), "reduce T → T * F");
        user.clickTab(ViewKind::Automaton);
        QCOMPARE(spoken(user.find("Automaton"))[2], "State 2; E → T •; T → T • * F; on * to 7");
        user.clickTab(ViewKind::States);
        QCOMPARE(spoken(user.find("Item sets"))[1], "State 1, accept; E' → E •; E → E • + T; + ⇒ 6");
    }

    void guessesLeaveTheEditorItsRoom() {
        User user;
        resize(user, {1366, 768});
        load(user, "Grammar 1\nS->aSb|e\nS->AB\nA->aA|^\nB->bB|Ab\nC->c", Method::Slr);
        QVERIFY(user.find("Problems").isVisible());
        const int height = user.editor().height();
        QVERIFY(height / user.editor().fontMetrics().height() >= 12);
        user.click("Hide or show the remarks");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Problems"));
        QVERIFY(user.editor().height() >= height);
    }

    void compareStartsWithTheDifferencesWhereTheTablesDoNotFit() {
        User user("statements.grammar");
        resize(user, {1366, 768});
        user.clickTab(ViewKind::Compare);
        const SheetView& table = user.find<SheetView>("LR(1) table");
        QCOMPARE(table.horizontalScrollBar()->maximum(), 0);
        QCOMPARE(table.model()->columnCount(), 8);
        user.click("Differences only");
        QCOMPARE(table.model()->columnCount(),
                 static_cast<int>(user.document().analysis()->grammar().terminals().size()));
    }
};

PARSELENS_SUITE(TraceTest);

} // namespace parselens::test

#include "trace_test.moc"
