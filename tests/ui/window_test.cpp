#include "core/base/text_file.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/playback.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/view.h"
#include "ui/views/states/card_wall.h"
#include "ui/window/help_dialog.h"
#include "ui/window/workspace.h"

#include <QAbstractItemModelTester>
#include <QApplication>
#include <QClipboard>
#include <QDir>
#include <QLineEdit>
#include <QRegularExpression>
#include <QScopeGuard>
#include <QScrollBar>
#include <QTest>
#include <QTextBrowser>

namespace parselens::test {

class WindowTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void firstStartIsReadyToStep() {
        User user{QString()};
        QCOMPARE(user.document().analysis()->grammar().written().title, "Expressions");
        user.press(Qt::Key_Right);
        QCOMPARE(user.explanation(),
                 "In state 5 with * next, reduce by F → id: pop the handle id, push F, and go from state 0 to 3.");
    }

    void viewsFollowTheTyping() {
        User user;
        user.clickTab(ViewKind::Table);
        user.retypeGrammar("S -> C C\nC -> c C | d");
        QCOMPARE(user.cellText("Rules", 2, 0), "C → c C");
        QCOMPARE(user.cellText("Parse table", 0, 0), "s3");
        QCOMPARE(user.find("LR(1)").accessibleDescription(), "no conflicts · 10 states");

        user.type(" 'oops");
        QVERIFY(user.document().isStale());
        QVERIFY(user.find("The text has an error. This is the last grammar that could be read.").isVisible());
        user.type("'");
        QVERIFY(!user.document().isStale());
        QCOMPARE(user.cellText("Rules", 3, 0), "C → d oops");
    }

    void theVerdictStripSwitchesMethod() {
        User user;
        user.clickTab(ViewKind::Table);
        user.click("LR(0)");
        QCOMPARE(user.cellText("Parse table", 2, 1), "s7/r2");
        user.click("Next conflict (F8)");
        user.press(Qt::Key_F8);
        QVERIFY(user.explanation().startsWith("Shift/reduce conflict. On *, state 9 shifts"));
        user.press(Qt::ALT | Qt::Key_1);
        QCOMPARE(user.cellText("Parse table", 2, 4), "F → id");
        user.clickTab(ViewKind::States);
        user.click("Show LR(1)");
        QCOMPARE(user.document().method(), Method::Lr1);
    }

    void oneSelectionLinksTheViews() {
        User user;
        user.clickTab(ViewKind::States);
        auto& wall = user.find<CardWall>("Item sets");
        user.click(*wall.viewport(), wall.rectOf(StateId{7}).topLeft() + QPointF(16, 14));
        QCOMPARE(user.document().selection().subject(), Subject(StateId{7}));
        user.clickTab(ViewKind::Table);
        QCOMPARE(user.find<SheetView>("Parse table").currentIndex().row(), 7);

        user.clickTab(ViewKind::Automaton);
        auto& canvas = user.find<AutomatonCanvas>("Automaton");
        user.click(*canvas.viewport(),
                   canvas.mapFromScene(canvas.picture()->boxOf(StateId{4})->rect.topLeft() + QPointF(16, 14)));
        QVERIFY(user.explanation().startsWith("The shortest way to state 4 is by “(”."));
        user.press(Qt::ALT | Qt::Key_Left);
        QCOMPARE(user.document().selection().subject(), Subject(StateId{7}));
        user.press(Qt::ALT | Qt::Key_Right);
        QCOMPARE(user.document().selection().subject(), Subject(StateId{4}));
    }

    void aSelectedStateKeepsItsCoreAcrossMethods() {
        User user("two-c.grammar");
        user.click("LR(1)");
        user.clickTab(ViewKind::Table);
        user.clickCell("Parse table", 7, 2);
        user.click("LALR(1)");
        QVERIFY(user.explanation().startsWith("On $, state 4 reduces by rule 3"));
    }

    void theTraceStepsBothWays() {
        User user;
        const Playback& playback = user.document().playback();
        user.click("Step");
        user.click("Step");
        user.press(Qt::Key_Right);
        user.press(Qt::Key_Left);
        QCOMPARE(playback.step(), 2U);
        QCOMPARE(user.cellText("Steps", 2, 3), "reduce T → F");
        QCOMPARE(user.find<SheetView>("Parse table").currentIndex().data().toString(), "r4");
        user.press(Qt::Key_End);
        QVERIFY(user.explanation().endsWith("accept."));
        user.press(Qt::Key_Home);
        user.press(Qt::Key_Space);
        QTRY_VERIFY(playback.step() > 0);
        user.press(Qt::Key_Space);
        QVERIFY(!playback.isPlaying());
    }

    void changingMethodKeepsTheInput() {
        User user("expressions-ll1.grammar");
        user.click(user.find<QLineEdit>("Input to parse"), {30, 10});
        user.press(QKeySequence::SelectAll);
        user.type("a*(b\n");
        user.click("LL(1)");
        QCOMPARE(user.document().playback().input(), "a*(b");
        QCOMPARE(user.cellText("Steps", 1, 1), "T E' $");
        user.press(Qt::Key_End);
        QVERIFY(user.explanation().startsWith("Rejected at the end of the input: “)” on top of the stack"));
    }

    void comparedTablesScrollTogether() {
        User user("statements.grammar");
        user.clickTab(ViewKind::Compare);
        user.find<SheetView>("LR(1) table").verticalScrollBar()->setValue(20);
        QCOMPARE(user.find<SheetView>("SLR(1) table").rowAt(0), 20);
        user.find<SheetView>("LR(1) table").verticalScrollBar()->setValue(0);
        user.clickCell("LALR(1) table", 0, 0);
        QCOMPARE(user.document().method(), Method::Lalr);
    }

    void everyLinkOfTheManualLeadsToItsHeading() {
        User user;
        user.press(Qt::Key_F1);
        auto* page = user.window.findChild<QTextBrowser*>();
        const QRegularExpression link("[^!]\\[[^\\]\\n]+\\]\\(([^)]+)\\)");
        int followed = 0;
        for (const QString& name : QDir(":/docs").entryList()) {
            for (const QRegularExpressionMatch& match : link.globalMatch(QString(readBytes(":/docs/" + name)))) {
                const QUrl target = QUrl(name).resolved(match.captured(1));
                Q_EMIT page->anchorClicked(target);
                QCoreApplication::processEvents();
                QVERIFY2(!target.hasFragment() || page->textCursor().blockFormat().headingLevel() > 1,
                         qPrintable(target.toString()));
                ++followed;
            }
        }
        QVERIFY(followed > 20);
    }

    void aConflictIsReplayedBranchedAndSettled() {
        User user("dangling-else.grammar");
        user.clickTab(ViewKind::Conflicts);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find<SheetView>("Conflicts"));
        QVERIFY(user.hasLabelWith("The grammar is ambiguous"));
        user.click("Replay");
        QVERIFY(user.explanation().startsWith("In state 6 with else next, shift"));
        user.click("Take r2 instead");
        QVERIFY(user.explanation().endsWith("left to itself, the parser would shift 7."));
        QVERIFY(user.document().playback().trace()->accepted());

        user.clickTab(ViewKind::Conflicts);
        user.click("Declare that shift wins");
        QVERIFY(user.document().text().contains("%precedence then\n%precedence else\nS ->"));
        QCOMPARE(user.find("SLR(1)").accessibleDescription(), "1 settled · 9 states");
    }

    void aWeakMethodsConflictLeadsToAStrongerOne() {
        User user("assignments.grammar");
        user.clickTab(ViewKind::Conflicts);
        user.click("Use LALR(1)");
        QCOMPARE(user.document().method(), Method::Lalr);
        user.click("See why SLR(1) fails");
        QVERIFY(user.hasLabelWith("FOLLOW is too wide"));
    }

    void theComparePagesShowMergesRunsAndClasses() {
        User user("two-c.grammar");
        user.document().playback().setInput("ccd");
        user.clickTab(ViewKind::Compare);
        user.click("Traces");
        user.clickTab(ViewKind::Sets);
        user.clickTab(ViewKind::Compare);
        user.press(Qt::Key_Right);
        QVERIFY2(user.explanation().startsWith("SLR(1): In state 3"), qPrintable(user.explanation()));
        user.window.workspace().currentView().copy();
        QVERIFY(QApplication::clipboard()->text().startsWith("Next\tLR(0) Stack\tLR(0) Action\t"));
        QCOMPARE(user.cellText("Runs in lockstep", 3, 5) + user.cellText("Runs in lockstep", 3, 7), "r3error");
        user.click("Merging");
        user.click(user.find("Merged states"), {30, 45});
        QCOMPARE(user.document().method(), Method::Lr1);
        QCOMPARE(user.document().selection().subject(), Subject(StateId{3}));
        user.click("Classes");
        user.document().replaceText(sampleText("not-lr1.grammar"));
        user.window.settle();
        user.click("LR(2) item sets");
        QCOMPARE(user.cellText("Deeper lookahead", 4, 0), "A → a •,  x y\nB → a •,  x z");
        user.click("LR(2) table");
        user.clickCell("Deeper lookahead", 4, 1);
        QCOMPARE(user.explanation(),
                 "With “x z” next, reduce B → a: its item is complete, and has this lookahead.");
    }

    void theInputHasRoomInTheSmallestWindow() {
        User user;
        const auto& input = user.find<QLineEdit>("Input to parse");
        const int usualHeight = input.parentWidget()->height();
        const QSize usualSize = user.window.size();
        user.window.resize(user.window.minimumSize());
        user.window.settle();
        QVERIFY(input.width() > input.fontMetrics().horizontalAdvance("( id + id ) * id + id * id"));
        user.window.resize(usualSize);
        user.window.settle();
        QCOMPARE(input.parentWidget()->height(), usualHeight);
    }

    void aRightToLeftTokenDoesNotTurnTheInputRound() {
        User user;
        auto& input = user.find<QLineEdit>("Input to parse");
        input.setFocus();
        user.document().playback().setInput("א + id");
        user.press(Qt::Key_End);
        QCOMPARE(input.layoutDirection(), Qt::LeftToRight);
    }

    void aBuildBeyondTheLimitIsOffered() {
        User user;
        user.document().buildUpTo(15);
        user.retypeGrammar("E -> E + T | T\nT -> T * F | F\nF -> ( E ) | x");
        user.click("LR(1)");
        QCOMPARE(user.find("LR(1)").accessibleDescription(), "very large");
        user.click("Go on, up to 100,000 states");
        QCOMPARE(user.cellText("Steps", 0, 0), "0");
    }

    void viewsCopyAsText() {
        User user;
        user.clickTab(ViewKind::Table);
        user.press(QKeySequence::Copy);
        QVERIFY(QApplication::clipboard()->text().startsWith("State\t +\t*\t(\t)\tid\t$\tE\tT\tF\n0\t\t\ts4"));
    }

    void theSheetModelKeepsQtsRules() {
        User user;
        user.clickTab(ViewKind::Table);
        const QAbstractItemModelTester tester(user.find<SheetView>("Parse table").model());
        user.click("LR(1)");
        QCOMPARE(tester.model()->rowCount(), 22);
    }

    void randomActionsDoNoHarm() {
        std::mt19937 random(9);
        User user;
        const std::array keys{Qt::Key_Right, Qt::Key_Left, Qt::Key_Down, Qt::Key_End, Qt::Key_F8, Qt::Key_Escape};
        for (int round = 0; round < 500; ++round) {
            switch (random() % 10) {
            case 0:
                user.document().replaceText(randomGrammar(random, round % 2 == 0) + (round % 5 == 0 ? "'" : ""));
                break;
            case 1: user.document().setMethod(allMethods[random() % allMethods.size()]); break;
            case 2: user.window.workspace().showView(allViews[random() % allViews.size()]); break;
            case 3: QTest::keyClick(user.window.windowHandle(), keys[random() % keys.size()]); break;
            case 4: user.window.settle(); break;
            default:
                QTest::mouseClick(user.window.windowHandle(), Qt::LeftButton, {},
                                  {static_cast<int>(330 + random() % 940), static_cast<int>(125 + random() % 580)});
            }
            if (QWidget* popup = QApplication::activePopupWidget())
                popup->close();
            QApplication::processEvents();
        }
        user.document().replaceText("S -> x");
        user.window.settle();
        QCOMPARE(user.cellText("Rules", 1, 0), "S → x");
    }

    void everyInkIsLegibleOnEveryGround() {
        const auto luminance = [](const QColor& colour) {
            const auto linear = [](double c) {
                return c <= 0.04045 ? c / 12.92 : std::pow((c + 0.055) / 1.055, 2.4);
            };
            return 0.2126 * linear(colour.redF()) + 0.7152 * linear(colour.greenF()) +
                   0.0722 * linear(colour.blueF()) + 0.05;
        };
        const auto contrast = [&](const QColor& a, const QColor& b) {
            return std::max(luminance(a), luminance(b)) / std::min(luminance(a), luminance(b));
        };
        for (const ThemeKind theme : {ThemeKind::Light, ThemeKind::Dark, ThemeKind::Contrast}) {
            const Palette& p = paletteOf(theme);
            for (const QColor& ink : {p.text, p.muted, p.accent, p.terminal, p.nonterminal, p.lookahead, p.shift,
                                      p.reduce, p.accept, p.error, p.rival})
                for (const QColor& ground : {p.canvas, p.surface, p.sunken, p.closure, p.accentSoft, p.handle,
                                             p.shiftReduce, p.reduceReduce, p.settled, p.surplus})
                    QVERIFY2(contrast(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
            for (const QColor& ink : {p.muted, p.accent, p.shift, p.accept, p.error})
                for (const QColor& ground : p.families)
                    QVERIFY2(contrast(ink, ground) >= 4.5, qPrintable(ink.name() + " on " + ground.name()));
            QVERIFY(contrast(p.onAccent, p.accent) >= 4.5);
        }
    }

    void aChangeOfThemeLeavesNoOldColour() {
        const auto restore = qScopeGuard([] { applyTheme(ThemeKind::Light); });
        const auto looksOf = [](User& user) {
            std::vector<QImage> looks;
            for (const ViewKind view : allViews) {
                user.window.workspace().showView(view);
                // A caret blinks.
                user.window.setFocus();
                user.window.settle();
                looks.push_back(user.window.grab().toImage());
            }
            return looks;
        };
        User openedLight("calculator.grammar");
        looksOf(openedLight);
        applyTheme(ThemeKind::Dark);
        const std::vector<QImage> switched = looksOf(openedLight);
        User openedDark("calculator.grammar");
        QVERIFY(switched == looksOf(openedDark));
    }

    void helpFollowsAChangeOfTheme() {
        const auto restore = qScopeGuard([] { applyTheme(ThemeKind::Light); });
        User user;
        showHelp(user.window, "getting-started");
        applyTheme(ThemeKind::Dark);
        const QTextDocument& page = *user.window.findChild<QTextBrowser*>()->document();
        QCOMPARE(page.find("S -> a S b").charFormat().foreground().color(), colours().terminal);
        QCOMPARE(page.find("match your course").charFormat().foreground().color(), colours().accent);
    }
};

PARSELENS_SUITE(WindowTest);

} // namespace parselens::test

#include "window_test.moc"
