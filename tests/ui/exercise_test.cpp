#include "core/base/text_file.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/views/practice/practice_view.h"
#include "ui/window/workspace.h"

#include <QDir>
#include <QLabel>
#include <QLineEdit>
#include <QSettings>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// Practice, in the window.
class ExerciseTest : public QObject {
    Q_OBJECT

    static void start(User& user, const QString& exercise, const QString& button = "Start") {
        user.clickTab(ViewKind::Practice);
        user.choose(exercise);
        user.click(button);
    }

    static QString scoreOf(const User& user) { return user.find<QLabel>("Score").text(); }
    static PracticeView& practiceOf(const User& user) { return user.window.workspace().practiceView(); }

    static void turnTo(User& user) {
        user.window.activateWindow();
        QVERIFY(QTest::qWaitForWindowActive(&user.window));
        user.window.settle();
    }

    Preferences preferences() const { return Preferences(folder_->path()); }

    QStringList keptFiles(const QString& pattern) const {
        QStringList paths;
        for (const QFileInfo& file : QDir(preferences().practiceFolder()).entryInfoList({pattern}, QDir::Files))
            paths << file.filePath();
        return paths;
    }

    static QString releasedFile(const QString& name) { return PARSELENS_SOURCE_DIR "/tests/released/" + name; }

    void useReleasedSettings() const {
        writeBytes(folder_->filePath("settings.ini"), readBytes(releasedFile("settings.ini")));
    }

    /// A plain file stands where the folder for answers should be.
    void blockTheFolder() const { writeBytes(folder_->filePath("practice"), {}); }

    std::unique_ptr<QTemporaryDir> folder_;

private Q_SLOTS:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void aMistakeIsExplainedAndHintsComeInStages() {
        User user;
        start(user, "Sets");
        user.type("n\n(,+\n");
        QCOMPARE(user.explanation(), "✗ + is not in FIRST(E): nothing that E derives starts with it.");
        user.press(Qt::Key_F2);
        QCOMPARE(user.explanation(), "Look at how each rule for E begins.");
        user.press(Qt::Key_F2);
        user.press(Qt::Key_F2);
        QCOMPARE(user.explanation(), "The answer is: { (,  id }");
        user.press(Qt::Key_Backspace);
        user.type("id\n");
        QCOMPARE(user.find<QLabel>("Score").text(), "2 of 9 right");
    }

    void aHalfTypedAnswerIsKept() {
        User user;
        start(user, "Closure");
        user.type("E->.E+");
        for (const char* exercise : {"Table", "Closure"})
            user.choose(exercise);
        for (const char* button : {"LR(1)", "SLR(1)"})
            user.click(button);
        QCOMPARE(user.find<QLineEdit>("Your answer").text(), "E->.E+");
    }

    void otherViewsHideTheirAnswers() {
        User user;
        start(user, "Table");
        QCOMPARE(user.find("SLR(1)").accessibleDescription(), "hidden");
        user.clickTab(ViewKind::Table);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Parse table"));
        user.click("Close the exercise");
        QCOMPARE(user.cellText("Parse table", 0, 2), "s4");
    }

    void workSurvivesARestartAndTravelsInAFile() {
        const QTemporaryDir folder;
        {
            User user("two-c.grammar", Preferences(folder.path()));
            start(user, "Parsing");
            user.type("s\ns\n");
        }
        User again("two-c.grammar", Preferences(folder.path()));
        start(again, "Parsing", "Go on");
        QVERIFY(again.find<QLabel>("Score").text().startsWith("2 of "));
        again.window.workspace().practiceView().saveAnswers(folder.filePath("a.answers"), "Student");

        User other;
        start(other, "Parsing");
        other.window.workspace().practiceView().openAnswers(folder.filePath("a.answers"));
        other.window.settle();
        QCOMPARE(other.find<QLabel>("Score").text(), again.find<QLabel>("Score").text());
    }

    void twoWindowsAddToEachOthersAnswers() {
        User first("two-c.grammar", preferences());
        start(first, "Sets");
        User second("two-c.grammar", preferences());
        start(second, "Sets");
        second.type("no\n");
        turnTo(first);
        QCOMPARE(scoreOf(first), "1 of 6 right");
        QCOMPARE(first.find<QLineEdit>("Your answer").text(), "no");
        first.type("\nc,d\n");
        turnTo(second);
        second.type("\n$\n");
        User third("two-c.grammar", preferences());
        start(third, "Sets", "Go on");
        QCOMPARE(scoreOf(third), "3 of 6 right");
    }

    void aStoreThatHasNotLookedOverwritesNothing() {
        const auto grammar = readGrammar("S -> a").grammar;
        AnswerStore first(preferences());
        AnswerStore second(preferences());
        first.turnTo(*grammar, Method::Slr);
        second.turnTo(*grammar, Method::Lr1);
        first.answer({ExerciseKind::Sets, Method::Slr}, "FIRST(S)", "a");
        second.answer({ExerciseKind::Sets, Method::Lr1}, "FOLLOW(S)", "$");
        const Work kept = readAnswers(readBytes(keptFiles("*").value(0))).work;
        QVERIFY(answersTo(kept, {ExerciseKind::Sets}) == Answers({{"FIRST(S)", "a"}, {"FOLLOW(S)", "$"}}));
    }

    void answersThatCannotBeKeptAreNotLostSilently() {
        blockTheFolder();
        User user("two-c.grammar", preferences());
        start(user, "Sets");
        user.type("no\n");
        QVERIFY(user.banner().startsWith("Your answers cannot be kept in "));
        User::willAnswer("Cancel");
        QVERIFY(!user.window.close());

        QFile::remove(folder_->filePath("practice"));
        QVERIFY(user.window.close());
        User again("two-c.grammar", preferences());
        start(again, "Sets", "Go on");
        QCOMPARE(scoreOf(again), "1 of 6 right");
    }

    void answersSavedElsewhereLetTheWindowClose() {
        blockTheFolder();
        User user("two-c.grammar", preferences());
        start(user, "Sets");
        user.type("no\n");
        practiceOf(user).saveAnswers(folder_->filePath("nowhere/mine"), "Ann");
        QVERIFY(user.banner().endsWith("was not written: its folder does not exist."));
        practiceOf(user).saveAnswers(folder_->filePath("mine"), "Ann");
        QVERIFY(user.banner().endsWith("mine.answers, with 1 answer."));
        QVERIFY(user.window.close());
    }

    void aDamagedFileIsNamedAndKept() {
        {
            User user("two-c.grammar", preferences());
            start(user, "Sets");
            user.type("no\n");
        }
        const QByteArray damaged = readBytes(keptFiles("*").value(0)).chopped(9);
        writeBytes(keptFiles("*").value(0), damaged);
        User user("two-c.grammar", preferences());
        start(user, "Sets");
        user.type("no\n");
        const QString aside = keptFiles("unreadable-*").value(0);
        QVERIFY(user.banner().contains("it is damaged") && user.banner().contains(QDir::toNativeSeparators(aside)));
        QCOMPARE(readBytes(aside), damaged);
    }

    void releasedSettingsAreMigratedWhole() {
        useReleasedSettings();
        const QSettings released(releasedFile("settings.ini"), QSettings::IniFormat);
        {
            User user("two-c.grammar", preferences());
            user.click("SLR(1)");
            start(user, "Parsing", "Go on");
            QCOMPARE(scoreOf(user), "2 of 8 right");
            QCOMPARE(user.banner(), "");
        }
        QVERIFY(preferences().keysIn("practice").isEmpty());
        QCOMPARE(keptFiles("*").size(), 2);
        std::size_t count = 0;
        for (const QString& key : released.allKeys().filter("practice/")) {
            const OpenedAnswers old = OpenedAnswers::from(released.value(key).toByteArray());
            AnswerStore store(preferences());
            store.turnTo(*old.grammar, old.file.method);
            QCOMPARE(store.student(), "Zoë");
            for (const auto& [task, answers] : old.file.work) {
                QVERIFY(answersTo(store.file().work, task) == answers);
                count += answers.size();
            }
        }
        QCOMPARE(count, 12U);
    }

    void settingsThatCannotBeMigratedStayAndAreShown() {
        useReleasedSettings();
        blockTheFolder();
        User user("two-c.grammar", preferences());
        user.click("SLR(1)");
        start(user, "Sets", "Go on");
        QCOMPARE(scoreOf(user), "2 of 6 right");
        QVERIFY(user.window.close());
        QCOMPARE(preferences().keysIn("practice").size(), 3);
    }

    void unreadableAndDifferingSettingsAreNamedAndKept() {
        {
            User user("two-c.grammar", preferences());
            user.click("SLR(1)");
            start(user, "Sets");
            user.type("yes\n");
        }
        useReleasedSettings();
        preferences().setValue("practice/0-slr-unread", QByteArray("{ cut"));
        User user("two-c.grammar", preferences());
        user.clickTab(ViewKind::Practice);
        QCOMPARE(readBytes(keptFiles("unreadable-*").value(0)), "{ cut");
        QVERIFY(readBytes(keptFiles("earlier-*").value(0)).contains("\"nullable(S)\": \"no\""));
        QVERIFY(user.banner().contains("unreadable-") && user.banner().contains("earlier-"));
    }

    void methodsShareTheSetsAndTheAutomaton() {
        User user("two-c.grammar");
        start(user, "Sets");
        user.type("no\n");
        for (const char* method : {"LL(1)", "LR(1)", "LR(0)"}) {
            user.click(method);
            QCOMPARE(scoreOf(user), "1 of 6 right");
        }
        user.choose("Automaton");
        user.type("S'->.S; S->.CC; C->.cC; C->.d\n");
        user.click("LALR(1)");
        QCOMPARE(scoreOf(user), "1 right");
        user.click("LR(1)");
        QCOMPARE(user.find<QLineEdit>("Your answer").text(), "");
    }

    void parsingAnswersStayWithTheirInput() {
        User user("two-c.grammar");
        const QString text = user.document().text();
        start(user, "Parsing");
        user.type("s\ns\n");
        user.document().replaceText("%input d d\n" + text);
        user.window.settle();
        QCOMPARE(scoreOf(user), "0 of 6 right");
        user.type("s\n");
        user.document().replaceText(text);
        user.window.settle();
        QCOMPARE(scoreOf(user), "2 of 8 right");
    }

    void theFileToHandInHoldsEveryMethodAndHasItsEnding() {
        User user("two-c.grammar");
        start(user, "Table");
        for (const char* method : {"LL(1)", "LR(0)", "LR(1)"}) {
            user.click(method);
            user.type("1");
        }
        practiceOf(user).saveAnswers(folder_->filePath("week.5"), "Ann");
        const QString path = folder_->filePath("week.5.answers");
        const AnswerFile file = readAnswers(readBytes(path));
        QVERIFY(methodsOf(file.work, Method::Slr) == std::vector({Method::Ll1, Method::Lr0, Method::Lr1}));

        User::willAnswer("Cancel");
        practiceOf(user).saveAnswers(folder_->filePath("week.5"), "Bob");
        QCOMPARE(readAnswers(readBytes(path)).student, "Ann");
    }

    void closingKeepsAHalfTypedAnswer() {
        User user("two-c.grammar", preferences());
        start(user, "Closure");
        user.type("S->.C");
        QVERIFY(user.window.close());
        QVERIFY(readBytes(keptFiles("*").value(0)).contains("\"S->.C\""));
    }

    void openingAFileKeepsTheAnswersThatItReplaces() {
        User user("two-c.grammar", preferences());
        user.click("LALR(1)");
        start(user, "Sets");
        user.type("maybe");
        practiceOf(user).openAnswers(releasedFile("two-c.answers"));
        user.window.settle();
        QCOMPARE(scoreOf(user), "5 of 6 right");
        QVERIFY(readBytes(keptFiles("replaced-*").value(0)).contains("maybe"));
        user.click("Bring them back");
        QCOMPARE(user.find<QLineEdit>("Your answer").text(), "maybe");
    }
};

PARSELENS_SUITE(ExerciseTest);

} // namespace parselens::test

#include "exercise_test.moc"
