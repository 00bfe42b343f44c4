#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/views/shared/grammar_editor.h"
#include "ui/views/shared/view.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QSignalSpy>
#include <QTest>
#include <QThreadPool>

namespace parselens::test {
namespace {

/// Ukkonen's (1983) family, with more than 2^n LR(0) states.
QString exponentialGrammar(int n) {
    QString text;
    for (int i = 1; i <= n; ++i)
        text += QString("S -> A%1\n").arg(i);
    for (int i = 1; i <= n; ++i) {
        text += QString("A%1 -> a%1 B%1 | b%1\nB%1 -> b%1\n").arg(i);
        for (int j = 1; j <= n; ++j)
            text += QString(i == j ? "B%1 -> a%2 B%1\n" : "A%1 -> a%2 A%1\nB%1 -> a%2 B%1\n").arg(i).arg(j);
    }
    return text;
}

/// S has `count` alternatives of one terminal each.
QString wideGrammar(int count) {
    QStringList terminals;
    while (terminals.size() < count)
        terminals << QString("k%1").arg(terminals.size() + 1000);
    return "%spaced\nS -> " + terminals.join("\n | ");
}

void startEndlessBuild(User& user) {
    user.document().buildUpTo(10);
    user.document().load(exponentialGrammar(30), {});
    user.clickTab(ViewKind::Table);
    user.document().buildUpTo(SIZE_MAX);
    if (!QTest::qWaitFor([&] { return user.document().statesSoFar() > 1'000; }, 60'000))
        throw std::runtime_error("the build did not start");
    QApplication::processEvents();
}

} // namespace

class LimitsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aLongBuildCanBeCancelled() {
        User user;
        startEndlessBuild(user);
        user.click("Cancel");
        QVERIFY(user.document().status(Method::Slr) == BuildStatus::Cancelled);
        QVERIFY(QThreadPool::globalInstance()->waitForDone(60'000));
    }

    void typingReplacesALongBuild() {
        User user;
        startEndlessBuild(user);
        user.editor().selectAll();
        QTest::keyClicks(&user.editor(), "S -> x");
        user.window.settle();
        QCOMPARE(user.cellText("Parse table", 0, 0), "s2");
        QVERIFY(QThreadPool::globalInstance()->waitForDone(60'000));
    }

    void closingEndsALongBuild() {
        {
            User user;
            startEndlessBuild(user);
            QVERIFY(user.window.close());
        }
        QVERIFY(QThreadPool::globalInstance()->waitForDone(60'000));
    }

    void editingACommentOrAnInputKeepsTheTables() {
        User user("precedence.grammar");
        const AnalysisPtr before = user.document().analysis();
        const int line = before->grammar().written().precedence.front().line;
        user.document().replaceText("# A remark\n%input id\n" + user.document().text());
        user.window.settle();
        const AnalysisPtr after = user.document().analysis();
        QCOMPARE(after->grammar().written().inputs.front(), "id");
        for (const Method method : lrMethods) {
            QCOMPARE(&after->lrTable(method)->automaton().cores(), &before->lr0()->cores());
            QCOMPARE(after->lrTable(method)->grammar().written().precedence.front().line, line + 2);
        }
        const auto endOfInput = [](const AnalysisPtr& analysis) {
            return &analysis->lrTable(Method::Lr1)->automaton().lookahead(Automaton::startState, Slot{0});
        };
        QCOMPARE(endOfInput(after), endOfInput(before));

        user.document().replaceText(user.document().text() + "\nE -> other");
        user.window.settle();
        QCOMPARE(user.document().analysis()->lr0()->size(), before->lr0()->size() + 1);
    }

    void keystrokesDuringAReadingStartOnlyOneMore() {
        User user;
        const Worker& reader = *user.document().findChild<Worker*>();
        const QSignalSpy restarts(&reader, &Worker::interrupted);
        const QSignalSpy readings(&user.document(), &Document::readingChanged);
        for (int count = 1; count <= 50; ++count)
            user.document().replaceText(wideGrammar(count));
        user.window.settle();
        QCOMPARE(restarts.count(), 1);
        QCOMPARE(readings.count(), 1);
        QCOMPARE(user.document().analysis()->grammar().rules().size(), 51U);
    }

    /// Nothing here waits for a job, so each action meets some that are running. The `threads` preset watches it.
    void actionsOverlapRunningJobs() {
        std::mt19937 random(12);
        User user;
        Document& document = user.document();
        int overlaps = 0;
        for (int round = 0; round < 150; ++round) {
            overlaps += Worker::anyBusy(user.window) ? 1 : 0;
            switch (random() % 6) {
            case 0: document.replaceText(randomGrammar(random, round % 2 == 0)); break;
            case 1:
                document.replaceText(round % 3 == 0 ? exponentialGrammar(7) : document.text() + "\n# more");
                break;
            case 2: document.setMethod(allMethods[random() % allMethods.size()]); break;
            case 3: document.playback().setInput(randomInput(random, document.analysis()->grammar(), 6)); break;
            default: user.window.workspace().showView(allViews[random() % allViews.size()]); break;
            }
            QApplication::processEvents();
        }
        QVERIFY(overlaps > 0);
        document.replaceText("S -> x");
        document.setMethod(Method::Slr);
        user.window.settle();
        user.clickTab(ViewKind::Table);
        QCOMPARE(user.cellText("Parse table", 0, 0), "s2");
    }

    void aJobThatThrowsIsReported() {
        User user;
        Worker worker(&user.document());
        worker.run([](const Limits& /*limits*/) -> int { throw std::bad_alloc(); },
                   [](int /*result*/) { QFAIL("it was delivered"); });
        user.window.settle();
        QVERIFY(user.banner().contains("not enough memory"));
    }

    void aLongSetOpensWhenItIsSelected() {
        User user;
        user.document().replaceText(wideGrammar(50));
        user.clickTab(ViewKind::Sets);
        QVERIFY(user.cellText("Sets", 0, 1).endsWith("k1011,  + 38 more }"));
        user.window.workspace().currentView().copy();
        QVERIFY(QApplication::clipboard()->text().contains("k1049"));
        user.clickCell("Sets", 0, 1);
        QVERIFY(user.cellText("Sets", 0, 1).contains("k1049"));
    }

    void aHugeCopySaysWhereItStops() {
        User user;
        user.document().replaceText(wideGrammar(1'200));
        user.clickTab(ViewKind::Table);
        user.window.workspace().currentView().copy();
        const QStringList lines = QApplication::clipboard()->text().split('\n', Qt::SkipEmptyParts);
        QCOMPARE(lines.back(), QString("(the first %1 of 1,202; Export writes them all)").arg(lines.size() - 2));
    }

    void aNarrowWindowFoldsItsChoicesIntoAMenu() {
        User user;
        user.document().setMethod(Method::Lalr);
        user.clickTab(ViewKind::Build);
        QVERIFY_THROWS_EXCEPTION(std::runtime_error, user.find("Choices"));
        user.window.resize(MainWindow::leastSize);
        user.window.settle();
        QCOMPARE(user.find<QAbstractButton>("Choices").text(), "LR(0) states");
    }
};

PARSELENS_SUITE(LimitsTest);

} // namespace parselens::test

#include "limits_test.moc"
