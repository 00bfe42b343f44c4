#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/window/desktop_requests.h"
#include "ui/window/export_commands.h"
#include "ui/window/file_commands.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QDialog>
#include <QDir>
#include <QFileOpenEvent>
#include <QSemaphore>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// Nothing that is typed may be lost.
class FilesTest : public QObject {
    Q_OBJECT

    QString fileWith(const QString& name, const QByteArray& bytes) const {
        QFile file(folder_->filePath(name));
        return file.open(QIODevice::WriteOnly) && file.write(bytes) == bytes.size() ? file.fileName() : QString();
    }

    static void openAndAppend(User& user, const QString& path, const QString& text) {
        user.window.files().open(path);
        user.editor().setFocus();
        user.press(QKeySequence::MoveToEndOfDocument);
        user.type(text);
    }

    /// An export that runs until its gate is opened.
    struct HeldExport {
        std::shared_ptr<QSemaphore> gate = std::make_shared<QSemaphore>();

        Exportable giving(const std::string& text) const {
            return Exportable::document("Held", [gate = gate, text](const Limits& limits) {
                while (!gate->tryAcquire(1, 5))
                    limits.checkCancelled();
                return Report{Paragraph{text}};
            });
        }
    };

    std::unique_ptr<QTemporaryDir> folder_;

private Q_SLOTS:
    void init() { folder_ = std::make_unique<QTemporaryDir>(); }

    void savingKeepsEncodingAndLineEnds() {
        const QString path = fileWith("old.grammar", "S -> caf\xE9\xA0x\r\n");
        User user;
        openAndAppend(user, path, "S -> €\n");
        user.press(QKeySequence::Save);
        QCOMPARE(readBytes(path), "S -> caf\xE9\xA0x\r\nS -> \x80\r\n");
        user.type("S -> ε");
        user.press(QKeySequence::Save);
        QVERIFY(user.banner().contains("UTF-8"));
        QCOMPARE(QString(readBytes(path)), "S -> café\u00A0x\r\nS -> €\r\nS -> ε");
    }

    void aJflapFileIsNeverOverwritten() {
        const QByteArray xml =
            "<structure><type>grammar</type><production><left>S</left><right>ab</right></production></structure>";
        const QString path = fileWith("hw.jff", xml);
        User user;
        user.window.files().open(path);
        Storage& storage = user.window.files().storage();
        QCOMPARE(user.document().text(), "S -> a b\n");
        QCOMPARE(storage.name(), "hw.grammar");
        QVERIFY(storage.path().isEmpty());
        QVERIFY_THROWS_EXCEPTION(FileError, storage.saveAs(path));
        QCOMPARE(readBytes(path), xml);
    }

    void plainRulesNeedANameOtherThanTheGeneratorsFile() {
        User user;
        user.window.files().open(fileWith("g.cup", "terminal A;\nnon terminal s;\ns ::= A;\n"));
        const Storage& storage = user.window.files().storage();
        QVERIFY(!storage.leftItsGenerator());
        user.document().replaceText("s -> A\n");
        QVERIFY(storage.leftItsGenerator());
    }

    void aFailedSaveSaysWhyAndKeepsTheText() {
        const QString path = fileWith("locked.grammar", "S -> a");
        QFile::setPermissions(path, QFile::ReadOwner);
        User user;
        openAndAppend(user, path, " | b");
        user.press(QKeySequence::Save);
        QCOMPARE(user.banner(), "locked.grammar was not saved: the file is read-only. Your text is still here.");
        QVERIFY(user.window.isWindowModified());
    }

    void aFailedOpenLeavesTheGrammar() {
        User user;
        user.window.files().open(fileWith("a.png", QByteArray("\x89PNG\0\0\0\1", 8)));
        QCOMPARE(user.banner(), "a.png could not be opened: this is a binary file, not text.");
        QVERIFY(user.document().text().startsWith("%title Expressions"));
    }

    void closingAsksFirst() {
        const QString path = fileWith("g.grammar", "S -> a");
        User user;
        openAndAppend(user, path, " | b");
        User::willAnswer("Cancel");
        QVERIFY(!user.window.close());
        User::willAnswer("Save");
        QVERIFY(user.window.close());
        QCOMPARE(readBytes(path), "S -> a | b");
    }

    void unsavedTextComesBackAfterACrash() {
        const Preferences preferences(folder_->filePath("settings"));
        const QString path = fileWith("g.grammar", "S -> a");
        const auto drafts = [&] { return QDir(preferences.recoveryFolder()).entryList({"*.draft"}).size(); };
        {
            User crashing({}, preferences);
            openAndAppend(crashing, path, " | unsaved");
            QTRY_COMPARE(drafts(), 1);
            // A window that is still running keeps its own text.
            QCOMPARE(User({}, preferences).document().text(), "S -> a");
        }
        User user({}, preferences);
        QCOMPARE(user.document().text(), "S -> a | unsaved");
        QCOMPARE(drafts(), 1);
        user.click("Save");
        QCOMPARE(readBytes(path), "S -> a | unsaved");
        QCOMPARE(drafts(), 0);
    }

    void recoveredTextDoesNotSilentlyReplaceNewerWork() {
        const Preferences preferences(folder_->filePath("settings"));
        const QString path = fileWith("g.grammar", "S -> a");
        {
            User crashing({}, preferences);
            openAndAppend(crashing, path, " | unsaved");
            QTRY_COMPARE(QDir(preferences.recoveryFolder()).entryList({"*.draft"}).size(), 1);
        }
        fileWith("g.grammar", "S -> newer");
        User user({}, preferences);
        User::willAnswer("Cancel");
        user.press(QKeySequence::Save);
        QCOMPARE(readBytes(path), "S -> newer");
    }

    void aChangeOnDiskIsOffered() {
        const QString path = fileWith("g.grammar", "S -> a");
        User user;
        openAndAppend(user, path, " | mine");
        fileWith("g.grammar", "S -> theirs");
        QTRY_VERIFY(user.banner().contains("changed by another program"));
        user.window.settle();
        user.click("Reload");
        QCOMPARE(user.document().text(), "S -> theirs");
        user.press(QKeySequence::Undo);
        QCOMPARE(user.document().text(), "S -> a | mine");
    }

    void otherExportsLeaveARunningOneAlone() {
        const HeldExport slow;
        const HeldExport quick;
        User user;
        ExportCommands& exports = user.window.exports();
        exports.saveTo(slow.giving("slow"), Format::Markdown, folder_->filePath("slow.md"));
        quick.gate->release(2);
        exports.saveTo(quick.giving("lost"), Format::Markdown, folder_->filePath("nowhere/quick.md"));
        exports.copy(quick.giving("copied"), Format::Markdown);
        QTRY_VERIFY(user.banner().contains("Copied as Markdown.") && user.banner().contains("was not written"));
        QVERIFY(user.banner().endsWith("Preparing slow.md…"));
        slow.gate->release();
        user.window.settle();
        QCOMPARE(readBytes(folder_->filePath("slow.md")).trimmed(), "slow");
        QCOMPARE(QApplication::clipboard()->text().trimmed(), "copied");
        QVERIFY(user.banner().contains("quick.md was not written") && user.banner().contains("Written to"));
    }

    void closingWaitsForAnExport() {
        const HeldExport held;
        User user;
        user.window.exports().saveTo(held.giving("text"), Format::Markdown, folder_->filePath("out.md"));
        QVERIFY(!user.window.close());
        QCOMPARE(user.banner(), "The window will close after finishing out.md.");
        held.gate->release();
        QTRY_VERIFY(!user.window.isVisible());
        QCOMPARE(readBytes(folder_->filePath("out.md")).trimmed(), "text");
    }

    void anExportThatFailsKeepsTheWindowOpen() {
        const HeldExport held;
        User user;
        user.window.exports().saveTo(held.giving("text"), Format::Markdown, folder_->filePath("nowhere/out.md"));
        QVERIFY(!user.window.close());
        held.gate->release();
        user.window.settle();
        QVERIFY(user.window.isVisible());
        QVERIFY(user.banner().endsWith("out.md was not written: its folder does not exist."));
    }

    void anExportCanBeGivenUp() {
        const HeldExport held;
        User user;
        user.window.exports().saveTo(held.giving("text"), Format::Markdown, folder_->filePath("out.md"));
        QTRY_COMPARE(user.banner(), "Preparing out.md…");
        user.click("Cancel");
        QCOMPARE(user.banner(), "The export was cancelled.");
        user.window.exports().saveTo(held.giving("text"), Format::Markdown, folder_->filePath("out.md"));
        QVERIFY(!user.window.close());
        QApplication::processEvents();
        user.click("Close without it");
        QVERIFY(!user.window.isVisible());
        QVERIFY(!QFile::exists(folder_->filePath("out.md")));
    }

    void aFileThatCannotBeReadIsNotReplacedUnasked() {
        const QString path = fileWith("g.grammar", "S -> a");
        User user;
        openAndAppend(user, path, " | mine");
        QVERIFY(QFile::resize(path, maxFileBytes + 1));
        User::willAnswer("Cancel");
        user.press(QKeySequence::Save);
        QCOMPARE(QFileInfo(path).size(), maxFileBytes + 1);
    }

    void aFileFromTheFinderOpensOnceNoDialogIsInTheWay() {
        User user;
        DesktopRequests requests(user.window.files());
        QDialog dialog(&user.window);
        dialog.open();
        QFileOpenEvent request(fileWith("übung.grammar", "S -> finder"));
        QApplication::sendEvent(qApp, &request);
        QTest::qWait(200);
        QVERIFY(!user.document().text().contains("finder"));
        dialog.reject();
        QTRY_COMPARE(user.document().text(), "S -> finder");
    }

    void theLayoutAndTheFileAreRemembered() {
        const Preferences preferences(folder_->filePath("settings"));
        {
            User user({}, preferences);
            user.window.files().open(fileWith("g.grammar", "S -> a"));
            user.click("LR(1)");
            user.clickTab(ViewKind::Table);
            QVERIFY(user.window.close());
        }
        const User user({}, preferences);
        QCOMPARE(user.document().text(), "S -> a");
        QCOMPARE(user.document().method(), Method::Lr1);
        QCOMPARE(user.window.workspace().currentKind(), ViewKind::Table);
        QCOMPARE(user.window.files().recentFiles().size(), 1);
    }
};

PARSELENS_SUITE(FilesTest);

} // namespace parselens::test

#include "files_test.moc"
