#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/playback.h"
#include "ui/kit/text/styled_label.h"

#include <QDialog>
#include <QLabel>
#include <QPlainTextEdit>
#include <QTest>

namespace parselens::test {

/// Other ways to parse, and rewriting, in the window.
class CourseTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void anLl1ConflictOffersItsRewriting() {
        User user;
        const QString before = user.document().text();
        user.click("LL(1)");
        user.clickTab(ViewKind::Conflicts);
        user.click("Remove left recursion…");
        QCOMPARE(user.cellText("After", 1, 0).simplified(), "+ T E' | ε");
        user.click("Apply");
        QVERIFY(user.document().analysis()->inClass(Method::Ll1));
        user.document().textDocument()->undo();
        QCOMPARE(user.document().text(), before);
    }

    void aSearchedWayToLl1IsShownStepByStep() {
        User user;
        user.retypeGrammar("S -> A a | b\nA -> S c | d");
        user.click("LL(1)");
        user.clickTab(ViewKind::Conflicts);
        user.click("Make it LL(1)…");
        user.click("Next step");
        QCOMPARE(user.cellText("After", 0, 0).simplified(), "S c a | d a | b");
        user.click("Next step");
        QCOMPARE(user.cellText("Before", 0, 0).simplified(), "S c a | d a | b");
        QCOMPARE(user.cellText("After", 1, 0).simplified(), "c a S' | ε");
        user.click("Apply");
        QVERIFY(user.document().analysis()->inClass(Method::Ll1));
    }

    void treesArePagedThrough() {
        User user("expressions-ambiguous.grammar");
        user.document().playback().setInput("id + id * id");
        user.window.settle();
        const QString first = user.find<QLabel>("Trees of the input").text();
        QVERIFY(first.endsWith(" of 2 parse trees"));
        const TracePtr own = user.document().playback().trace();
        user.click("Next tree");
        QVERIFY(user.find<QLabel>("Trees of the input").text() != first);
        const TracePtr other = user.document().playback().trace();
        QVERIFY(other->accepted() && other->forest[*other->root].rule != own->forest[*own->root].rule);
    }

    void playingWaitsAtAConflict() {
        User user("dangling-else.grammar");
        Playback& playback = user.document().playback();
        playback.setSpeed(500);
        playback.setPlaying(true);
        QTRY_VERIFY(!playback.isPlaying());
        QVERIFY(playback.trace()->steps[playback.step()].choice == Choice::ShiftReduce);
    }

    void backtrackingAndRecovery() {
        User user("backtracking.grammar");
        user.choose("Recursive descent");
        QCOMPARE(user.document().method(), Method::Ll1);
        user.document().playback().setStep(4);
        QCOMPARE(user.explanation(), "b was expected, not d. Backtrack: undo A → a b and put 1 token back.");
        user.choose("With recovery");
        user.click("LL(1)");
        QCOMPARE(user.cellText("Parse table", 1, 1), "synch");
    }

    void leavingDescentBringsTheMethodBack() {
        User user;
        user.choose("Recursive descent");
        QCOMPARE(user.document().method(), Method::Ll1);
        user.choose("By the table");
        QCOMPARE(user.document().method(), Method::Slr);
    }

    void aFixThatLosesSentencesSaysSo() {
        User user("dangling-else.grammar");
        user.clickTab(ViewKind::Conflicts);
        user.click("Declare that reduce wins (loses sentences)");
        user.document().playback().setInput("if e then other else other");
        user.window.settle();
        QVERIFY(!user.document().playback().trace()->accepted());

        user.document().replaceText("E -> E + E | id");
        user.window.settle();
        user.click("Declare that reduce wins");
        QVERIFY(user.document().text().contains("%left +"));
    }

    void aNonterminalInTheInputIsRemarkedOn() {
        User user;
        user.document().playback().setInput("E + x");
        user.window.settle();
        QCOMPARE(user.banner(), "E is read as a name, id: the input holds no nonterminals");
    }

    void inputsAreJudgedWhileTyping() {
        User user;
        user.show("Inputs to try");
        QCOMPARE(user.cellText("The file's inputs", 2, 0), "id + * id");
        user.clickCell("Shortest sentences", 1, 0);
        QCOMPARE(user.document().playback().input(), "( id )");
        user.retypeGrammar("S -> a S | b\n%input a a b");
        QCOMPARE(user.cellText("The file's inputs", 0, 0), "a a b");
        QCOMPARE(user.cellText("Shortest sentences", 1, 0), "a b");
    }

    void aSecondGrammarIsComparedWhileTyping() {
        User user;
        user.press(Qt::CTRL | Qt::Key_L);
        const auto* result = user.window.findChild<QDialog*>()->findChild<StyledLabel*>();
        QCOMPARE(result->text().plain(), "No difference up to length 10.");
        user.find<QPlainTextEdit>("The other grammar").setPlainText("E -> E + id | E * id | id");
        user.window.settle();
        user.click("Trace it");
        QCOMPARE(user.document().playback().input(), "( id )");
    }
};

PARSELENS_SUITE(CourseTest);

} // namespace parselens::test

#include "course_test.moc"
