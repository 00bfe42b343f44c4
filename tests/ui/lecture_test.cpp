#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/compare/hierarchy_diagram.h"
#include "ui/views/compare/hierarchy_page.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/view.h"
#include "ui/views/steps/algorithm_pane.h"
#include "ui/views/steps/build_view.h"
#include "ui/window/export_commands.h"
#include "ui/window/presenter.h"
#include "ui/window/workspace.h"

#include <QApplication>
#include <QClipboard>
#include <QMenu>
#include <QMimeData>
#include <QScrollBar>
#include <QTest>

namespace parselens::test {

/// Building, presenting and exporting, in the window.
class LectureTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aConstructionStepsBothWaysAndHoldsStill() {
        User user;
        user.clickTab(ViewKind::Build);
        const auto placeOfLastState = [&] {
            return user.find<AutomatonCanvas>("Automaton").picture()->boxes.back().rect;
        };
        const QRectF place = placeOfLastState();
        const QString first = user.explanation();
        QCOMPARE(first, "The first state begins with the item E' → • E.");
        for (int i = 0; i < 12; ++i)
            user.press(Qt::Key_Right);
        QVERIFY(user.explanation() != first);
        QCOMPARE(placeOfLastState(), place);
        for (int i = 0; i < 12; ++i)
            user.press(Qt::Key_Left);
        QCOMPARE(user.explanation(), first);
    }

    void aClickerGivesTheWholeLecture() {
        User user;
        user.press(Qt::SHIFT | Qt::Key_F5);
        QVERIFY(user.window.presenter().isActive());
        std::vector<ViewKind> seen{user.window.workspace().currentKind()};
        for (int i = 0; i < 300 && seen.back() != ViewKind::Trace; ++i) {
            user.press(Qt::Key_PageDown);
            if (user.window.workspace().currentKind() != seen.back())
                seen.push_back(user.window.workspace().currentKind());
        }
        QVERIFY(seen == (std::vector{ViewKind::Build, ViewKind::Automaton, ViewKind::Build, ViewKind::Trace}));
        user.press(Qt::Key_PageUp);
        QVERIFY(user.window.workspace().currentKind() == ViewKind::Build);
        user.press(Qt::Key_C);
        QVERIFY(currentTheme() == ThemeKind::Contrast);
        user.press(Qt::Key_Escape);
        QVERIFY(!user.window.presenter().isActive() && currentTheme() != ThemeKind::Contrast);
    }

    void theWindowComesBackAsItWas() {
        for (const Qt::WindowStates state : {Qt::WindowNoState, Qt::WindowMaximized}) {
            User user;
            user.window.setWindowState(state);
            user.window.settle();
            const QSize size = user.window.size();
            user.press(Qt::Key_F5);
            QVERIFY(user.window.isFullScreen());
            user.press(Qt::Key_Escape);
            QCOMPARE(user.window.windowState(), state);
            QCOMPARE(user.window.size(), size);
        }
    }

    void theLectureStopsAtItsEnd() {
        User user;
        user.press(Qt::Key_End);
        user.press(Qt::Key_F5);
        user.press(Qt::Key_PageDown);
        QVERIFY(user.window.workspace().currentKind() == ViewKind::Trace);
        QVERIFY(user.explanation().endsWith("accept."));
    }

    void theClickerComesBackToAViewOutsideTheStory() {
        User user;
        user.clickTab(ViewKind::Compare);
        user.document().selection().select(idAt<StateId>(2));
        user.press(Qt::Key_F5);
        user.press(Qt::Key_PageDown);
        QVERIFY(isNothing(user.document().selection().subject()));
        for (int i = 0; i < 100 && user.window.workspace().currentKind() == ViewKind::Compare; ++i)
            user.press(Qt::Key_PageDown);
        QVERIFY(user.window.workspace().currentKind() == ViewKind::Trace);
        user.press(Qt::Key_PageUp);
        QCOMPARE(user.window.workspace().currentView().topic(), "The classes of grammars");
    }

    void aDeeperTableComesAfterTheClassesAndScrollsToItsLastColumn() {
        User user;
        user.document().load("Rules -> Rules Rule | Rule\nRule -> id : Alts\nAlts -> Alts bar Body | Body\n"
                             "Body -> Body Sym | ε\nSym -> id | string",
                             {});
        user.clickTab(ViewKind::Compare);
        user.click("Classes");
        user.press(Qt::Key_F5);
        View& view = user.window.workspace().currentView();
        const auto* proof = view.findChild<HierarchyPage*>()->findChild<SheetView*>();
        const auto* diagram = view.findChild<HierarchyDiagram*>();
        QVERIFY(diagram->isVisible() && !proof->isVisible());
        while (view.advance(1))
            user.window.settle();
        QVERIFY(!diagram->isVisible() && proof->isVisible());
        QVERIFY(proof->horizontalScrollBar()->value() > 0);
        QCOMPARE(proof->horizontalScrollBar()->value(), proof->horizontalScrollBar()->maximum());
        QVERIFY2(user.explanation().endsWith("so the grammar is LR(2)."), qPrintable(user.explanation()));
        user.press(Qt::Key_Escape);
        user.click("Diagram");
        QVERIFY(diagram->isVisible() && !proof->isVisible());
    }

    void aPresentedTableKeepsLargeRowsOffTheFullScreen() {
        User user;
        user.clickTab(ViewKind::Build);
        user.click("Filling the table");
        user.document().setMethod(Method::Lr1);
        user.window.showChrome(false);
        user.window.resize(1024, 768);
        user.window.settle();
        const auto& table = user.find<SheetView>("Table so far");
        QVERIFY(table.verticalScrollBar()->maximum() > 0);
        QVERIFY(table.rowHeight(0) >= 0.95 * zoomOf(table) * (table.heightOfRows(1) - table.heightOfRows(0)) - 1);
    }

    void aPresentedAlgorithmKeepsItsLineAndItsItemInSight() {
        User user;
        user.document().load("L -> L ; S | S\nS -> id = E | if E then S | if E then S else S | print ( A )\n"
                             "A -> E | ε\nE -> E + T | T\nT -> id | num",
                             {});
        user.window.showChrome(false);
        user.window.resize(1024, 768);
        BuildView& view = user.window.workspace().buildView();
        user.window.workspace().showView(ViewKind::Build);
        for (const ConstructionKind kind : {ConstructionKind::Follow, ConstructionKind::Table}) {
            view.choose(kind);
            user.window.settle();
            const auto* scroller = view.findChild<AlgorithmPane*>()->findChild<QScrollArea*>();
            for (int step = 0; step < 15; ++step) {
                QVERIFY(view.advance(1));
                user.window.settle();
                QCOMPARE(scroller->verticalScrollBar()->maximum(), 0);
            }
        }
    }

    void pageUpShowsTheSameScreensAsPageDown() {
        QScrollBar bar;
        bar.setRange(0, 19);
        bar.setPageStep(10);
        QList<int> screens{0};
        while (scrollAScreenful(bar, 1))
            screens << bar.value();
        QCOMPARE(screens, QList({0, 8, 16, 19}));
        screens.removeLast();
        while (scrollAScreenful(bar, -1))
            QCOMPARE(bar.value(), screens.takeLast());
        QVERIFY(screens.empty());
    }

    void f8GoesThroughEveryCause() {
        User user;
        user.document().load("S -> if E S | if E S else S | id = E ;\nE -> E + E | E [ E ] | id", {});
        user.clickTab(ViewKind::Conflicts);
        QSet<QString> reasons;
        for (int i = 0; i < 6; ++i) {
            user.press(Qt::Key_F8);
            reasons << user.explanation();
        }
        QCOMPARE(reasons.size(), 3);
    }

    void aTableIsRevealedRowByRow() {
        User user;
        user.clickTab(ViewKind::Table);
        user.press(Qt::Key_F5);
        const auto isInked = [&](int row, int column) {
            auto& table = user.find<SheetView>("Parse table");
            const QImage cell =
                table.viewport()
                    ->grab(table.visualRect(table.model()->index(row, column)).adjusted(4, 4, -4, -4))
                    .toImage();
            QImage blank = cell;
            blank.fill(cell.pixel(0, 0));
            return cell != blank;
        };
        user.press(Qt::Key_PageDown);
        QVERIFY(isInked(0, 2) && !isInked(1, 0));
        user.press(Qt::Key_PageDown);
        QVERIFY(isInked(1, 0) && !isInked(2, 0));
        user.press(Qt::Key_Escape);
        QVERIFY(isInked(2, 0));
    }

    void theTextbookAutomatonIsLegibleOnAProjector() {
        User user;
        user.window.showChrome(false);
        user.window.resize(1920, 1080);
        user.window.workspace().showView(ViewKind::Automaton);
        user.window.settle();
        auto& canvas = user.find<AutomatonCanvas>("Automaton");
        canvas.fit();
        QVERIFY(canvas.visibleArea().contains(canvas.picture()->bounds));
        QVERIFY2(canvas.zoom() * baseFontSize >= 16, qPrintable(QString::number(canvas.zoom() * baseFontSize)));
    }

    void everyViewCopiesInEveryFormatItOffers() {
        User user("dangling-else.grammar");
        for (const ViewKind view : allViews) {
            user.clickTab(view);
            QVERIFY2(!user.window.workspace().currentView().exportables().empty(), keyOf(view));
            QMenu menu;
            user.window.exports().fill(menu);
            for (QAction* action : menu.findChild<QMenu*>()->actions()) {
                if (!action->text().startsWith("Copy as "))
                    continue;
                QApplication::clipboard()->setText({});
                action->trigger();
                user.window.settle();
                QCOMPARE(user.banner(), action->text().replace("Copy", "Copied") + '.');
                QVERIFY(QApplication::clipboard()->mimeData()->hasImage() ||
                        !QApplication::clipboard()->text().isEmpty());
            }
        }
    }

    void copyGivesWhatTheTargetCanPaste() {
        User user;
        user.clickTab(ViewKind::Table);
        const auto choose = [&](const QString& submenu, const QString& entry) {
            QMenu menu;
            user.window.exports().fill(menu);
            for (QAction* offer : menu.actions())
                if (offer->text() == submenu)
                    for (QAction* action : offer->menu()->actions())
                        if (action->text() == entry)
                            action->trigger();
            user.window.settle();
        };
        choose("Table", "Copy as LaTeX");
        QVERIFY(QApplication::clipboard()->text().startsWith("% Needs"));
        choose("Table", "Copy as a picture");
        QVERIFY(!QApplication::clipboard()->image().allGray());
        QCOMPARE(QApplication::clipboard()->image().pixelColor(0, 0), QColor(Qt::white));

        choose("Colours", "Grey, for print");
        choose("Colours", "Transparent background");
        choose("Table", "Copy as a picture");
        QVERIFY(QApplication::clipboard()->image().allGray());
        QCOMPARE(QApplication::clipboard()->image().pixelColor(0, 0).alpha(), 0);
    }
};

PARSELENS_SUITE(LectureTest);

} // namespace parselens::test

#include "lecture_test.moc"
