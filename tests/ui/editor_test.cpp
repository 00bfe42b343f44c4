#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/grammar_editor.h"

#include <QApplication>
#include <QTest>
#include <QTextBlock>
#include <QTextBrowser>

namespace parselens::test {

class EditorTest : public QObject {
    Q_OBJECT

    static QTextCharFormat formatAt(const User& user, int offset) {
        const QTextBlock block = user.editor().document()->findBlock(offset);
        QTextCharFormat format;
        for (const QTextLayout::FormatRange& range : block.layout()->formats())
            if (range.start <= offset - block.position() && offset - block.position() < range.start + range.length)
                format.merge(range.format);
        return format;
    }

private Q_SLOTS:
    void theTextIsColouredAsRead() {
        User user;
        user.retypeGrammar("S -> aSb | 'c");
        QCOMPARE(formatAt(user, 5).foreground().color(), colours().terminal);
        QCOMPARE(formatAt(user, 6).foreground().color(), colours().nonterminal);
        QCOMPARE(formatAt(user, 12).underlineColor(), colours().error);
    }

    void aWrappedRuleIsIndentedAndCanBeClicked() {
        User user;
        const QString rule = "S -> a { print(" + QString("'some words', ").repeated(12) + "1) }";
        user.retypeGrammar(rule + "\nS -> b");
        QTextCursor cursor(user.editor().document());
        const QRect start = user.editor().cursorRect(cursor);
        for (int offset = 1; offset < rule.size(); ++offset) {
            cursor.setPosition(offset);
            const QRect place = user.editor().cursorRect(cursor);
            QVERIFY(place.left() > start.left());
            QCOMPARE(user.editor().cursorForPosition(place.center()).position(), offset);
        }
        const QRect end = user.editor().cursorRect(cursor);
        QVERIFY(end.top() > start.bottom());
        cursor.movePosition(QTextCursor::NextBlock);
        QCOMPARE(user.editor().cursorRect(cursor).left(), start.left());
        QVERIFY(user.editor().cursorRect(cursor).top() >= end.bottom());
    }

    void tabIndentsButTrapsNobody() {
        User user;
        user.retypeGrammar("S -> a\n");
        user.press(Qt::Key_Tab);
        user.type("| b");
        QCOMPARE(user.editor().toPlainText(), "S -> a\n\t| b");
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_Tab);
        QVERIFY(!user.editor().hasFocus());
        user.press(Qt::SHIFT | Qt::Key_Backtab);
        QVERIFY(user.editor().hasFocus());
        user.press(Qt::Key_Tab);
        QVERIFY(!user.editor().hasFocus());
        QCOMPARE(user.editor().toPlainText(), "S -> a\n\t| b");
    }

    void aSelectedRuleIsMarkedInTheText() {
        User user;
        user.retypeGrammar("S -> a | b");
        user.clickCell("Rules", 2, 0);
        QCOMPARE(formatAt(user, 9).background().color(), colours().accentSoft);
        QCOMPARE(formatAt(user, 5).background().style(), Qt::NoBrush);
    }

    void aProblemLeadsToItsPlaceAndItsFixIsOneUndo() {
        User user;
        user.retypeGrammar("Sum -> Term + Trem | Trem\nTerm -> x");
        user.click("Go to line 1");
        QCOMPARE(user.editor().textCursor().selectedText(), "Trem");
        user.click("Change to Term");
        QCOMPARE(user.document().text(), "Sum -> Term + Term | Term\nTerm -> x");
        QVERIFY(user.document().reading().diagnostics.empty());
        user.press(QKeySequence::Undo);
        QCOMPARE(user.document().text(), "Sum -> Term + Trem | Trem\nTerm -> x");
    }

    void typingAids() {
        User user;
        user.retypeGrammar("statement ");
        user.press(Qt::CTRL | Qt::Key_Period);
        user.type(" x | ");
        user.click("Insert ε");
        user.type(" | y sta");
        user.press(Qt::CTRL | Qt::Key_Space);
        QCOMPARE(user.document().text(), "statement → x | ε | y statement");
        user.press(Qt::CTRL | Qt::Key_Slash);
        QVERIFY(user.document().text().startsWith("# statement"));
        user.press(Qt::CTRL | Qt::Key_Slash);
        user.press(Qt::CTRL | Qt::SHIFT | Qt::Key_F);
        QCOMPARE(user.document().text(), "statement -> x | ε | y statement\n");
    }

    void completionOffersAList() {
        User user;
        user.retypeGrammar("S -> alpha | alps | x al");
        user.press(Qt::CTRL | Qt::Key_Space);
        user.press(Qt::Key_Down);
        user.press(Qt::Key_Return);
        QCOMPARE(user.document().text(), "S -> alpha | alps | x alps");
    }

    void findAndGoToRules() {
        User user;
        user.retypeGrammar("S -> a Tail\nTail -> b Tail | c");
        user.press(QKeySequence::Find);
        user.type("tail\n\n");
        QCOMPARE(user.editor().textCursor().selectionStart(), 22);
        user.press(Qt::Key_Escape);
        user.press(Qt::Key_F12);
        QCOMPARE(user.editor().textCursor().selectionStart(), 12);
    }

    void tidyingNeverDropsActions() {
        User user;
        user.retypeGrammar("%%\ns: 'a' { act(); };");
        user.click("Tidy up");
        QVERIFY(user.document().text().contains("act();"));
        QVERIFY(user.banner().startsWith("Tidying would lose"));
    }

    void helpShowsTheNotation() {
        User user;
        user.press(Qt::Key_F1);
        QVERIFY(user.window.findChild<QTextBrowser*>()->toPlainText().contains("%nonassoc"));
    }
};

PARSELENS_SUITE(EditorTest);

} // namespace parselens::test

#include "editor_test.moc"
