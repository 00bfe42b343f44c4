#include "core/base/text_file.h"
#include "core/teach/assignments/lesson_marking.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/lesson_document.h"
#include "ui/document/playback.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/views/practice/practice_view.h"
#include "ui/views/practice/sketch_canvas.h"
#include "ui/window/assignment_dialog.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QAction>
#include <QLabel>
#include <QLineEdit>
#include <QPlainTextEdit>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// An assignment from the lecturer to the student and back, and the tasks that are no tables.
class HomeworkTest : public QObject {
    Q_OBJECT

    static void start(User& user, const QString& exercise) {
        user.clickTab(ViewKind::Practice);
        user.choose(exercise);
        user.click("Start");
    }

    static void pick(User& user, const QString& list, std::initializer_list<int> rows) {
        for (const int row : rows) {
            user.clickCell(list, row, 0);
            user.window.settle();
        }
    }

    static void turnTo(User& user, std::size_t page) {
        user.window.lesson().turnTo(page);
        user.window.settle();
    }

    static QString verdict(const User& user) {
        return QString::fromStdString(user.window.findChild<StyledLabel*>("verdict")->text().plain());
    }

private Q_SLOTS:
    void aDerivationTakesTheInputTypedInTrace() {
        User user;
        user.document().playback().setInput("id * id");
        start(user, "Derivation");
        pick(user, "Rules to pick", {0});
        QVERIFY(user.explanation().startsWith("✗ Step 1 goes wrong: it makes E + T."));
        user.click("Take back");
        pick(user, "Rules to pick", {1, 0, 1, 1, 1});
        QCOMPARE(user.explanation(), "✓ That derives id * id in 5 steps.");
    }

    void twoTreesAreBuiltSideBySide() {
        User user("expressions-ambiguous.grammar");
        start(user, "Two trees");
        user.type("id + id + id\n");
        pick(user, "Rules for tree 1", {0, 0, 3, 3, 3});
        pick(user, "Rules for tree 2", {0, 3, 0, 3, 3});
        QVERIFY(user.explanation().endsWith("so the grammar is ambiguous."));
    }

    void aCellIsTypedInPlaceAndItsColumnsHoldStill() {
        User user;
        start(user, "Sets");
        auto& grid = user.find<SheetView>("Exercise");
        const QRect first = grid.rectOf({0, 2});
        const QRect nullable = grid.visualRect(grid.model()->index(0, 0));
        user.click(*grid.viewport(), QPointF(nullable.right() - 4, nullable.center().y()));
        QCOMPARE(user.explanation(), "✓ no");
        user.clickCell("Exercise", 0, 1);
        QCOMPARE(user.find<QLineEdit>("Your answer").geometry(), first);
        user.type("(, id\n");
        QCOMPARE(grid.rectOf({0, 2}), first);
        QCOMPARE(user.find<QLabel>("Score").text(), "2 of 9 right");
        for (QAction* action : user.window.findChildren<QAction*>())
            if (action->text() == "Clear this exercise")
                action->trigger();
        QCOMPARE(user.find<QLabel>("Score").text(), "0 of 9 right");
        user.click("Bring my answers back");
        QCOMPARE(user.find<QLabel>("Score").text(), "2 of 9 right");
    }

    void theStudentsAutomatonIsDrawnAsItGrows() {
        User user;
        user.retypeGrammar("S -> a S | b");
        start(user, "Automaton");
        QCOMPARE(user.find<SheetView>("Exercise").model()->rowCount(), 1);
        user.type("S'->.S; S->.aS; S->.b\n2\n");
        user.window.settle();
        QCOMPARE(user.find<SheetView>("Exercise").model()->rowCount(), 2);
        const Picture* picture = user.find<SketchCanvas>("Your automaton").picture();
        QCOMPARE(picture->boxes.size(), 2U);
        QCOMPARE(picture->arrows.size(), 1U);
    }

    void whatIsPraisedIsHandedInAndTheQuestionIsNotRewritten() {
        const QTemporaryDir folder;
        const QString text =
            "# Week 2\n## Mend\n```grammar\nS -> a S | b\n```\n```task\ngrammar --class ll1\n```\n";
        writeBytes(folder.filePath("week.lesson"), text.toUtf8());
        User student;
        student.window.files().open(folder.filePath("week.lesson"));
        turnTo(student, 1);
        QCOMPARE(student.explanation(), "Well done.");
        student.press(Qt::CTRL | Qt::Key_R);
        QVERIFY(!student.window.findChild<QDialog*>() && student.banner().endsWith("Close the exercise first."));
        student.window.workspace().practiceView().saveAnswers(folder.filePath("mine.answers"), "One");
        QCOMPARE(markAssignment(Assignment(text, {}), {folder.filePath("mine.answers")}).front().share(), 1.0);
    }

    void anAssignmentGoesOutAndComesBack() {
        const QTemporaryDir folder;
        const QString text = "# Week 1\n## Pairs\nAs many b as a.\n```task\ngrammar --points 2\n```\n"
                             "```solution\nS -> a S b | ε\n```\n## Derive\n```grammar\nS -> x S | y\n```\n"
                             "```task\nderive --input \"x y\"\n```\n";
        User lecturer;
        auto* dialog = new AssignmentDialog(text, folder.path(), lecturer.window);
        dialog->open();
        dialog->handOut(folder.filePath("copy"));
        lecturer.window.settle();
        {
            User student;
            student.window.files().open(folder.filePath("copy.lesson"));
            turnTo(student, 1);
            student.find<QPlainTextEdit>("Your grammar").setPlainText("T -> a T b | a b");
            student.window.settle();
            QVERIFY(verdict(student).contains("cannot derive the empty string"));
            turnTo(student, 2);
            pick(student, "Rules to pick", {0, 1});
            turnTo(student, 1);
            QCOMPARE(student.find<QPlainTextEdit>("Your grammar").toPlainText(), "T -> a T b | a b");
            student.window.workspace().practiceView().saveAnswers(folder.filePath("mine.answers"), "One");
        }
        {
            User elsewhere;
            elsewhere.window.files().open(folder.filePath("mine.answers"));
            turnTo(elsewhere, 2);
            QVERIFY(elsewhere.explanation().startsWith("✓ That derives x y"));
        }
        dialog->mark({folder.filePath("mine.answers")});
        lecturer.window.settle();
        QCOMPARE(lecturer.cellText("Marks", 0, 1), "1.80");
        QCOMPARE(lecturer.cellText("Marks", 0, 2), "1.00");
        dialog->saveMarks(folder.path());
        lecturer.window.settle();
        QVERIFY(readBytes(folder.filePath("One.html")).contains("the empty string"));
        QVERIFY(readBytes(folder.filePath("marks.csv")).contains("93.3"));
    }
};

PARSELENS_SUITE(HomeworkTest);

} // namespace parselens::test

#include "homework_test.moc"
