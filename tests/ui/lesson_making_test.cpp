#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/lesson_user.h"
#include "ui/document/playback.h"

#include <QDir>
#include <QTemporaryDir>

namespace parselens::test {

/// Making and changing a lesson, in which nothing may be lost.
class LessonMakingTest : public QObject {
    Q_OBJECT

    std::unique_ptr<QTemporaryDir> folder_;

    QString path() const { return folder_->filePath("week.lesson"); }
    Lesson onDisk() const { return readLesson(QString::fromUtf8(readBytes(path()))); }
    static QString grammarOf(const LessonUser& user, std::size_t page) {
        return user.lesson().writtenGrammar(page).text;
    }

private Q_SLOTS:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void addingStartsALessonAndTheGrammarFileWaits() {
        const QString own = folder_->filePath("own.ebnf");
        writeBytes(own, "S -> a { b }");
        LessonUser user;
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.pages());
        user.window.files().open(own);
        user.appendToGrammar(" c");
        user.clickTab(ViewKind::Trace);
        user.press(Qt::Key_Right);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Add this to the lesson"));
        user.press(Qt::CTRL | Qt::Key_M);
        QCOMPARE(user.lesson().currentPage().scene.value().step, 2U);
        QCOMPARE(user.document().playback().step(), 1U);

        user.retypeGrammar("T -> x | y");
        user.clickTab(ViewKind::Table);
        const QWidget& add = user.find("Add this to the lesson");
        QVERIFY(add.width() >= add.sizeHint().width());
        user.click("Add this to the lesson");
        QCOMPARE(user.titles(), QStringList({"The SLR(1) parser at work", "The SLR(1) table"}));
        QCOMPARE(grammarOf(user, 2), "T -> x | y");
        user.clickPage(1);
        QCOMPARE(user.document().text(), "S -> a { b } c");
        QCOMPARE(user.document().reading().notation, Notation::Ebnf);
        QCOMPARE(user.view(), ViewKind::Trace);

        User::willAnswer("Cancel");
        QVERIFY(!user.window.close());
        User::willAnswer("Discard");
        user.click("Close the lesson");
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.pages());
        QCOMPARE(user.document().text(), "S -> a { b } c");
        user.click("Save");
        QCOMPARE(readBytes(own), "S -> a { b } c");
    }

    void otherGrammarsJoinAnOpenLesson() {
        LessonUser user({}, Preferences(folder_->filePath("settings")));
        user.openLesson(path(), LessonUser::shortLesson());
        user.clickPage(2);
        user.window.files().openSample({"lr0.grammar", {}, sampleText("lr0.grammar")});
        user.window.settle();
        user.click("Add this");
        user.press(QKeySequence::New);
        user.type("Z -> z");
        user.click("Add this");
        // What was typed is in the lesson, so that nothing is asked.
        user.press(QKeySequence::New);
        user.press(QKeySequence::Save);
        QVERIFY(readBytes(path()).startsWith(LessonUser::shortLesson().toUtf8()));
        QCOMPARE(onDisk().pages.at(4).grammar->text + '\n', sampleText("lr0.grammar"));
        QCOMPARE(onDisk().pages.at(5).grammar->text, "Z -> z");
        QCOMPARE(user.window.files().recentFiles(), QStringList{path()});
        user.type("Z -> z\n%start Y");
        user.press(Qt::CTRL | Qt::Key_M);
        QVERIFY(user.banner().contains("Mend its errors"));
        QCOMPARE(user.lesson().pageCount(), 6U);
    }

    void pagesAreMovedRenamedAndDeletedWithUndo() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        QTest::mousePress(user.pages().viewport(), Qt::LeftButton, {}, user.placeOfPage(2));
        QTest::mouseMove(user.pages().viewport(), user.placeOfPage(4));
        QTest::mouseRelease(user.pages().viewport(), Qt::LeftButton, {}, user.placeOfPage(4));
        user.window.settle();
        QCOMPARE(user.titles(), QStringList({"Parse", "Words", "Task", "Table"}));
        QVERIFY(user.document().text().endsWith("S -> a S | b"));
        user.press(Qt::CTRL | Qt::Key_Up);
        user.press(Qt::Key_F2);
        user.type("*New* name\n");
        user.click("Edit the page's words");
        user.type("## Mine\n```show");
        user.press(Qt::Key_Escape);
        user.find("## Mine ```show");
        user.press(Qt::Key_Up);
        user.press(Qt::Key_Up);
        user.press(Qt::Key_Delete);
        QCOMPARE(user.titles(), QStringList({"Words", "*New* name", "Task"}));
        QCOMPARE(user.lesson().page(2).scene.value().method, Method::Slr);
        QVERIFY(user.window.isWindowModified());

        const QString edited = user.lesson().text();
        constexpr int changes = 5;
        for (int step = 0; step < changes; ++step)
            user.press(QKeySequence::Undo);
        QCOMPARE(user.lesson().text(), LessonUser::shortLesson());
        QVERIFY(!user.window.isWindowModified());
        for (int step = 0; step < changes; ++step)
            user.press(Qt::CTRL | Qt::Key_Y);
        QCOMPARE(user.lesson().text(), edited);
    }

    void anEditStaysWithItsPageUntilItIsSettled() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        const QString written = grammarOf(user, 1);
        user.appendToGrammar(" | c");
        user.click("Next page");
        QCOMPARE(user.document().text(), written);
        user.clickPage(1);
        QCOMPARE(user.document().text(), written + " | c");
        user.click("Put back");
        QCOMPARE(user.document().text(), written);
        user.press(QKeySequence::Undo);
        user.click("Update page");
        QCOMPARE(grammarOf(user, 1), written + " | c");
        QCOMPARE(grammarOf(user, 2), written);
        user.click("Change it there too");
        QCOMPARE(grammarOf(user, 2), written + " | c");
    }

    void placesHoldForAllPagesOfTheGrammarOnceSaved() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.clickPage(2);
        user.document().keepDrags(Method::Slr, {{idAt<StateId>(1), {30, 40}}});
        user.window.settle();
        QVERIFY(user.window.isWindowModified());
        user.clickPage(1);
        User::willAnswer("Save");
        QVERIFY(user.window.close());
        QVERIFY(onDisk().pages.at(0).grammar->text.contains("%place"));
        QCOMPARE(readBytes(path()).count("```grammar"), 2);
    }

    void otherNumbersLeaveEachPageAtItsState() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson().replace("--view table", "--view table --state 1"));
        user.appendToGrammar("\n%state lr0 7 S");
        user.click("Update page");
        QCOMPARE(user.lesson().page(2).scene.value().state, 7U);
        user.clickPage(2);
        QVERIFY(user.explanation().startsWith("The shortest way to state 7 is by S."));
    }

    void savingKeepsTheEditsOfSeveralPages() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.appendToGrammar("\n# one");
        user.clickPage(2);
        user.appendToGrammar("\n# two");
        user.press(QKeySequence::Save);
        QVERIFY(onDisk().pages.at(0).grammar->text.endsWith("b\n# one"));
        QVERIFY(onDisk().pages.at(1).grammar->text.endsWith("b\n# two"));
        QVERIFY(!user.window.isWindowModified());
    }

    void aPageIsUpdatedFromTheScreen() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.click("LR(1)");
        user.clickTab(ViewKind::Compare);
        user.click("Classes");
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_M);
        QCOMPARE(writeScene(user.lesson().page(1).scene.value()), "--view compare -m lr1 --part classes");
        QCOMPARE(user.lesson().page(2).scene.value().method, Method::Slr);

        user.click("Traces");
        user.click("Compare LR(0)");
        user.press(Qt::CTRL | Qt::Key_M);
        user.click("Compare LR(0)");
        user.clickPage(5);
        QVERIFY(user.lesson().page(5).scene.value().compared ==
                std::vector({Method::Slr, Method::Lalr, Method::Lr1}));
        QVERIFY(!user.find<QAbstractButton>("Compare LR(0)").isChecked());
    }

    void playingWithAShippedLessonIsKeptAndNotAskedAbout() {
        const Preferences preferences(folder_->filePath("settings"));
        {
            LessonUser user({}, preferences);
            user.window.files().openShippedLesson(shippedLessons().front());
            user.click("Next page");
            user.appendToGrammar(" | mine");
            user.window.files().openShippedLesson(shippedLessons().back());
            user.window.files().openShippedLesson(shippedLessons().front());
            user.click("Next page");
            QVERIFY(user.window.close());
        }
        const LessonUser user({}, preferences);
        QCOMPARE(user.lesson().current(), 1U);
        QVERIFY(user.document().text().endsWith(" | mine"));
        QVERIFY(!user.window.isWindowModified());
    }

    void theLessonItsEditsAndTheGrammarSurviveACrash() {
        const Preferences preferences(folder_->filePath("settings"));
        const auto drafts = [](const QString& folder) {
            QByteArray all;
            for (const QFileInfo& draft : QDir(folder).entryInfoList({"*.draft"}))
                all += readBytes(draft.filePath());
            return all;
        };
        {
            LessonUser user({}, preferences);
            user.retypeGrammar("S -> own");
            user.press(Qt::CTRL | Qt::Key_M);
            user.appendToGrammar(" | pending");
            QTRY_VERIFY(drafts(preferences.recoveryFolder() + "/lessons").contains("pending"));
            QTRY_VERIFY(drafts(preferences.recoveryFolder()).contains("S -> own\""));
        }
        LessonUser user({}, preferences);
        QVERIFY(user.banner().contains("recovered.lesson is back"));
        QCOMPARE(grammarOf(user, 1), "S -> own");
        QCOMPARE(user.document().text(), "S -> own | pending");
        User::willAnswer("Discard");
        user.click("Close the lesson");
        QCOMPARE(user.document().text(), "S -> own");
    }

    void aLessonChangedElsewhereReloadsAtTheSamePage() {
        LessonUser user;
        user.openLesson(path(), LessonUser::shortLesson());
        user.clickPage(2);
        user.appendToGrammar(" | mine");
        writeBytes(path(), LessonUser::shortLesson().replace("## Parse", "## New\n## Parse").toUtf8());
        QTRY_VERIFY(user.banner().contains("changed by another program"));
        user.click("Reload");
        QCOMPARE(user.lesson().current(), 3U);
        QVERIFY(user.document().text().endsWith(" | mine"));
    }
};

PARSELENS_SUITE(LessonMakingTest);

} // namespace parselens::test

#include "lesson_making_test.moc"
