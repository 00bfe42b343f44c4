#include "tests/support/suites.h"
#include "tests/ui/lesson_user.h"
#include "ui/document/playback.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/views/practice/exercise_page.h"
#include "ui/views/shared/view.h"
#include "ui/window/lesson_guide.h"
#include "ui/window/presenter.h"

#include <QApplication>
#include <QMenu>
#include <QScrollBar>
#include <QTemporaryDir>

namespace parselens::test {

/// Reading a lesson at the desk, and presenting it.
class LessonReadingTest : public QObject {
    Q_OBJECT

    QTemporaryDir folder_;

    QString path() const { return folder_.filePath("week.lesson"); }

    static QString placeOf(const LessonUser& user) {
        const QString page = QString::number(user.lesson().current());
        if (user.window.workspace().showsSlide())
            return page + " slide";
        return page + ' ' + keyOf(user.view()) + ' ' + user.explanation();
    }

    /// Each place that a key leads to, from the current one until it changes nothing.
    static QStringList clickThrough(LessonUser& user, Qt::Key key) {
        QStringList places;
        while (places.size() < 200 && (places.isEmpty() || places.back() != placeOf(user))) {
            places << placeOf(user);
            user.press(key);
        }
        return places;
    }

private Q_SLOTS:
    void eachPageOfTheShippedLessonsOpensAsItIsWritten() {
        LessonUser user;
        user.window.resize(1024, 768);
        QCOMPARE(shippedLessons().size(), 7U);
        for (const Sample& sample : shippedLessons()) {
            user.window.files().openShippedLesson(sample);
            QVERIFY(user.lesson().lesson().diagnostics.empty());
            for (std::size_t number = 1; number <= user.lesson().pageCount(); ++number) {
                user.press(Qt::CTRL | Qt::Key_PageDown);
                QCOMPARE(user.lesson().current(), number);
                QCOMPARE(user.banner(), "");
                const LessonPage& page = user.lesson().currentPage();
                QCOMPARE(user.window.workspace().showsSlide(), !page.scene && page.tasks.empty());
                if (!page.scene)
                    continue;
                QCOMPARE(user.document().text(), page.grammar->text);
                Scene shown = user.window.guide().onScreen().scene.value();
                if (!page.scene->input)
                    shown.input.reset();
                QCOMPARE(writeScene(shown), writeScene(*page.scene));
                QVERIFY(!user.window.workspace().currentView().exportables().empty());
                QVERIFY(user.window.workspace().viewArea().width() >= 700);
            }
        }
    }

    void theFirstStartOffersTheLessonsAndStillShowsAGrammar() {
        LessonUser user(QString{});
        user.window.greet();
        user.window.settle();
        QVERIFY(user.document().analysis() && !user.lesson().isOpen());
        user.click("Take a lesson");
        QCOMPARE(qobject_cast<QMenu*>(QApplication::activePopupWidget())->actions().size(), 7);
        user.press(Qt::Key_3);
        QCOMPARE(user.lesson().fileName(), shippedLessons().at(2).fileName);
        QVERIFY(!user.explanation().startsWith("Edit the grammar"));
    }

    void theGreetingGivesWayToTheFirstStep() {
        User user;
        user.window.greet();
        user.window.settle();
        QVERIFY(user.explanation().startsWith("Edit the grammar"));
        user.click("Step");
        QVERIFY2(user.explanation().startsWith("In state 5"), qPrintable(user.explanation()));
    }

    void closingALessonBringsTheMethodBack() {
        LessonUser user;
        user.document().setMethod(Method::Lr1);
        user.openLesson(path(), LessonUser::shortLesson());
        for (int page = 1; page < 4; ++page)
            user.click("Next page");
        QCOMPARE(user.document().method(), Method::Lr0);
        user.press(Qt::CTRL | Qt::Key_W);
        QCOMPARE(user.document().method(), Method::Lr1);
    }

    void aStudentReadsStepsAndDoesATask() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.find("Watch <b>this</b>.");
        user.press(Qt::Key_Right);
        QCOMPARE(user.document().playback().step(), 1U);
        for (int page = 1; page < 4; ++page)
            user.click("Next page");
        QVERIFY(user.view() == ViewKind::Practice && user.document().isPractising());
        QCOMPARE(user.document().method(), Method::Lr0);
        // Four shifts, four reductions and the acceptance.
        QCOMPARE(user.window.findChild<ExercisePage*>()->exercise().rows.size(), 9U);
        user.clickPage(1);
        QVERIFY(!user.document().isPractising());
        QCOMPARE(user.document().playback().step(), 0U);
    }

    void aMistakeIsShownWithItsLine() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson().replace("--view table", "--colour"));
        QVERIFY(user.banner().startsWith("week.lesson, line 15: this block has no option \"--colour\""));
        QCOMPARE(user.document().playback().input(), "a b");
        QVERIFY(user.lesson().mistakesOf(1).isEmpty());
        QVERIFY(user.lesson().mistakesOf(2).value(0).startsWith("Line 15: "));
        user.openLesson(path(), "");
        QVERIFY(user.banner().contains("no page"));
    }

    void aClickerGoesBackTheWayItCame() {
        LessonUser user;
        user.openLesson(path(),
                        LessonUser::shortLesson() + "## States\n```show\n--view states\n```\n" +
                            "## First\n```show\n--construction first\n```\n" +
                            "## Both\n```show\n--part traces --input d\n```\n" +
                            "## Clash\n```grammar\nE -> E + E | E * E | n\n```\n```show\n--view conflicts\n```\n" +
                            "## End\n");
        user.press(Qt::SHIFT | Qt::Key_F5);
        const QStringList forward = clickThrough(user, Qt::Key_PageDown);
        QCOMPARE(forward.front(), "0 slide");
        QCOMPARE(forward.back(), "9 slide");
        const auto stepsOf = [&](const QString& start) {
            return std::count_if(forward.begin(), forward.end(),
                                 [&](const QString& place) { return place.startsWith(start); });
        };
        // The five steps of the first input alone, each as a question and its answer.
        QCOMPARE(stepsOf("1 trace"), 10);
        QCOMPARE(stepsOf("2 table"), 1);
        QCOMPARE(stepsOf("5 states"), 6);
        QCOMPARE(stepsOf("8 conflicts"), 4);
        QStringList back = clickThrough(user, Qt::Key_PageUp);
        std::reverse(back.begin(), back.end());
        // A conflict is explained otherwise once it has been selected.
        const auto firstConflict = std::find_if(forward.begin(), forward.end(),
                                                [](const QString& place) { return place.startsWith('8'); });
        QCOMPARE(back.size(), forward.size());
        back[firstConflict - forward.begin()] = *firstConflict;
        QCOMPARE(back, forward);
    }

    void aClickerSkipsTheRestOfAPage() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.press(Qt::Key_F5);
        user.find("Watch <b>this</b>.");
        user.press(Qt::Key_B);
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.lesson().current(), 2U);
        user.press(Qt::Key_Down);
        QCOMPARE(placeOf(user), "3 slide");
    }

    void aPresentedPageKeepsItsCode() {
        LessonUser user;
        user.openLesson(path(), "## Code\n```grammar\nS -> num { S.v = num.val }\n```\n"
                                "```show\n--view trace -m ll1 --arrows --code\n```\n");
        user.clickPage(1);
        user.press(Qt::Key_F5);
        QVERIFY(!user.window.guide().isAway());
        user.press(Qt::Key_Backspace);
        QVERIFY(user.find("Code").height() > 100);
    }

    void aClickerReachesTheLastCellOfAPagesTable() {
        LessonUser user;
        user.openLesson(path(),
                        "## Table\n```grammar\nS -> a b c d e f g h i j k l m n o p q r s t u v w x y z\n```\n"
                        "```show\n--view table -m slr\n```\n## Words\nThe end.\n");
        user.clickPage(1);
        user.press(Qt::Key_F5);
        const QScrollBar& down = *user.find<SheetView>("Parse table").verticalScrollBar();
        const QScrollBar& across = *user.find<SheetView>("Parse table").horizontalScrollBar();
        QVERIFY(down.maximum() > 0 && across.maximum() > 0);
        while ((down.value() < down.maximum() || across.value() < across.maximum()) && user.lesson().current() == 1)
            user.press(Qt::Key_PageDown);
        QCOMPARE(user.lesson().current(), 1U);
        user.press(Qt::Key_PageDown);
        QCOMPARE(user.lesson().current(), 2U);
    }

    void closingALessonBringsBackTheInputAndEndsItsTask() {
        LessonUser user;
        user.document().playback().setInput("id + id + id");
        user.openLesson(path(), LessonUser::shortLesson());
        user.clickPage(4);
        QVERIFY(user.document().isPractising());
        user.press(Qt::CTRL | Qt::Key_W);
        QCOMPARE(user.document().playback().input(), "id + id + id");
        QVERIFY(!user.document().isPractising());
    }

    void theLecturerComesBackToTheSamePlace() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.press(Qt::Key_F5);
        for (int click = 0; click < 5; ++click)
            user.press(Qt::Key_PageDown);
        const QString place = placeOf(user);

        user.press(Qt::ALT | Qt::Key_1);
        user.press(Qt::CTRL | Qt::Key_4);
        QVERIFY(user.window.guide().isAway());
        user.press(Qt::Key_PageDown);
        QCOMPARE(placeOf(user), place);

        user.press(Qt::Key_Escape);
        user.press(Qt::CTRL | Qt::Key_G);
        user.retypeGrammar("Q -> q");
        user.press(Qt::Key_F5);
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_Backspace);
        QCOMPARE(placeOf(user), place);

        user.window.files().openSample(sampleGroups().front().samples.front());
        user.window.settle();
        user.press(Qt::Key_PageDown);
        user.press(Qt::Key_Down);
        QCOMPARE(placeOf(user), place);
    }

    void manyWordsComeFirstAsASlide() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson().replace("Watch", QString("- a point\n").repeated(12)));
        user.press(Qt::Key_F5);
        QTRY_COMPARE(placeOf(user), "1 slide");
        user.press(Qt::Key_PageDown);
        QVERIFY(placeOf(user).startsWith("1 trace"));
        QVERIFY(user.window.workspace().viewArea().height() > user.window.height() * 0.6);
        user.press(Qt::Key_PageUp);
        QCOMPARE(placeOf(user), "1 slide");
        user.press(Qt::Key_Escape);
        QVERIFY(placeOf(user).startsWith("1 trace"));
    }
};

PARSELENS_SUITE(LessonReadingTest);

} // namespace parselens::test

#include "lesson_reading_test.moc"
