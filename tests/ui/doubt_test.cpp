#include "core/base/text_file.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/window/file_commands.h"

#include <QApplication>
#include <QMenu>
#include <QStringDecoder>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

class DoubtTest : public QObject {
    Q_OBJECT

    static bool verdictIsInDoubt(const User& user) {
        return user.find<QAbstractButton>("LL(1)").accessibleDescription().contains("if the grammar was read");
    }

    static void chooseInMenu(User& user, const QString& label) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        QVERIFY(menu);
        const QList<QAction*> actions = menu->actions();
        const auto chosen =
            std::find_if(actions.begin(), actions.end(), [&](QAction* a) { return a->text() == label; });
        QVERIFY(chosen != actions.end());
        menu->setActiveAction(*chosen);
        user.press(Qt::Key_Return);
    }

private Q_SLOTS:
    void aGuessMarksTheVerdictsUntilItIsChanged() {
        User user;
        QVERIFY(!verdictIsInDoubt(user));
        user.retypeGrammar("S -> A B\nA -> a A | #\nB -> b B | #");
        QVERIFY(verdictIsInDoubt(user));
        auto& guesses = user.find<QAbstractButton>("Guesses");
        QCOMPARE(guesses.text(), "1 guess");
        QCOMPARE(guesses.accessibleDescription(), "Line 2: # is read as a terminal, not as the empty string");
        user.click("Guesses");
        chooseInMenu(user, "Make it ε");
        QCOMPARE(user.document().text(), "S -> A B\nA -> a A | ε\nB -> b B | ε");
        QVERIFY(!guesses.isVisible());
        QVERIFY(!verdictIsInDoubt(user));
    }

    void confirmingAGuessClearsTheMark() {
        User user;
        user.retypeGrammar("S -> a / S / b");
        user.click("Guesses");
        chooseInMenu(user, "Quote / as a terminal");
        QCOMPARE(user.document().text().simplified(), "S -> a '/' S '/' b");
        QVERIFY(!verdictIsInDoubt(user));
    }

    void aHarmlessGuessLeavesTheVerdictsSure() {
        User user;
        user.retypeGrammar("Exercise 2\nS -> a S | b");
        QCOMPARE(user.document().reading().diagnostics.size(), 1U);
        QVERIFY(!verdictIsInDoubt(user));
    }

    void aGuessedCodePageIsNamedAndCanBeChanged() {
        if (!QStringDecoder("windows-1253").isValid())
            QSKIP("this Qt is built without ICU");
        const QTemporaryDir folder;
        const QString path = folder.filePath("greek.grammar");
        writeBytes(path, "S -> a S | \xE5\r\n");
        User user;
        user.window.files().open(path);
        user.window.settle();
        QCOMPARE(user.document().text(), "S -> a S | ε\n");
        QVERIFY(user.banner().contains("Windows-1253"));
        user.click("Reopen as…");
        chooseInMenu(user, "Western (Windows-1252)");
        QCOMPARE(user.document().text(), "S -> a S | å\n");
    }
};

PARSELENS_SUITE(DoubtTest);

} // namespace parselens::test

#include "doubt_test.moc"
