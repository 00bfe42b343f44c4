#include "tests/support/grammars.h"
#include "tests/support/suites.h"
#include "tests/ui/user.h"
#include "ui/drawing/automata/picture_maker.h"
#include "ui/drawing/graphviz/layout_process.h"
#include "ui/views/shared/automaton_canvas.h"

#include <QTest>
#include <QTextBlock>
#include <QTextDocument>

namespace parselens::test {

/// Automaton pictures, as geometry.
class PictureTest : public QObject {
    Q_OBJECT

    static QString flawOf(const Picture& picture) {
        std::vector<QRectF> rects;
        for (const Picture::Box& box : picture.boxes)
            rects.push_back(box.rect.adjusted(2, 2, -2, -2));
        for (const Picture::Arrow& arrow : picture.arrows) {
            if (!picture.boxOf(arrow.move.transition.target)->rect.adjusted(-6, -6, 6, 6).contains(arrow.route.tip))
                return "an arrow misses its state";
            const QPolygonF points = arrow.curve.toSubpathPolygons().value(0);
            for (qsizetype i = 1; i < points.size(); ++i) {
                const QRectF piece = QRectF(points[i - 1], points[i]).normalized().adjusted(-0.1, -0.1, 0.1, 0.1);
                const bool straight = piece.width() < 1 || piece.height() < 1;
                const auto isHit = [&](const QRectF& box) {
                    return straight ? box.intersects(piece) : box.contains(points[i]);
                };
                if (std::any_of(rects.begin(), rects.end(), isHit))
                    return "an edge runs through a box";
            }
        }
        for (const Picture::Arrow& arrow : picture.arrows)
            rects.push_back(arrow.route.label.adjusted(2, 2, -2, -2));
        for (std::size_t i = 0; i < rects.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                if (rects[i].intersects(rects[j]))
                    return i < picture.boxes.size() ? "two boxes overlap" : "a label lies on a box or a label";
        return {};
    }

    static int crossingsIn(const Picture& picture) {
        const PictureGeometry geometry = picture.geometry();
        const auto cross = [](const QList<QPointF>& a, const QList<QPointF>& b) {
            for (qsizetype i = 1; i < a.size(); ++i)
                for (qsizetype j = 1; j < b.size(); ++j)
                    if (QLineF(a[i - 1], a[i]).intersects({b[j - 1], b[j]}) == QLineF::BoundedIntersection)
                        return true;
            return false;
        };
        int crossings = 0;
        for (std::size_t i = 0; i < geometry.edges.size(); ++i)
            for (std::size_t j = 0; j < i; ++j)
                crossings += cross(geometry.edges[i].points, geometry.edges[j].points) ? 1 : 0;
        return crossings;
    }

    static QList<QRectF> boxesOf(const Picture& picture) {
        QList<QRectF> rects;
        for (const Picture::Box& box : picture.boxes)
            rects << box.rect;
        return rects;
    }

    static AutomatonCanvas& canvasOf(const User& user) { return user.find<AutomatonCanvas>("Automaton"); }

private Q_SLOTS:
    void theBestKnownPicturesAreCleanAndLarge() {
        for (const auto& [sample, method] : {std::pair("expressions-ambiguous.grammar", Method::Slr),
                                             {"expressions.grammar", Method::Slr},
                                             {"two-c.grammar", Method::Lr1}}) {
            const PicturePtr picture = makePicture(analyse(sampleText(sample)), method, {});
            QCOMPARE(crossingsIn(*picture), 0);
            QVERIFY(picture->arrows.size() >= (picture->boxes.size() - 1) * 5 / 4);
            // Text of 20 pixels on a slide.
            QVERIFY(picture->bounds.width() <= 1316 && picture->bounds.height() <= 630);
        }
    }

    void everyViewAndExportShowsOneArrangement() {
        User user;
        user.clickTab(ViewKind::Automaton);
        const PicturePtr shown = canvasOf(user).snapshot();
        QCOMPARE(boxesOf(*makePicture(analyse(sampleText("expressions.grammar")), Method::Slr, {})),
                 boxesOf(*shown));
        user.clickTab(ViewKind::Build);
        QCOMPARE(boxesOf(*canvasOf(user).picture()), boxesOf(*shown));
        user.clickTab(ViewKind::Trace);
        user.show("Automaton");
        QVERIFY(canvasOf(user).picture()->columns == shown->columns);
        user.document().setMethod(Method::Lr0);
        user.window.settle();
        QVERIFY(canvasOf(user).picture()->columns == shown->columns);
    }

    void allEdgesAreDrawnOnRequest() {
        const PicturePtr picture =
            makePicture(analyse(sampleText("expressions.grammar")), Method::Lr1, {Edges::All});
        QCOMPARE(picture->arrows.size(), 38U);
        QCOMPARE(flawOf(*picture), QString());
    }

    void aDraggedStateKeepsItsPlaceInTheText() {
        User user;
        user.clickTab(ViewKind::Automaton);
        const QString before = user.document().text();
        AutomatonCanvas& canvas = canvasOf(user);
        const QRectF home = canvas.picture()->boxOf(StateId{6})->rect;
        const QPoint grip = canvas.mapFromScene(home.topLeft() + QPointF(40, 10));
        QTest::mousePress(canvas.viewport(), Qt::LeftButton, {}, grip);
        QTest::mouseMove(canvas.viewport(), grip + QPoint(0, -90));
        QTest::mouseRelease(canvas.viewport(), Qt::LeftButton, {}, grip + QPoint(0, -90));
        user.window.settle();
        const QRectF moved = canvas.picture()->boxOf(StateId{6})->rect;
        QVERIFY(moved.top() < home.top() - 40);
        QCOMPARE(user.document().text(), before + QString("%place lr0 0 %1 E +\n").arg(moved.top() - home.top()));
        QVERIFY(!user.document().textDocument()->findBlock(before.size()).isVisible());
        QCOMPARE(makePicture(analyse(user.document().text()), Method::Slr, {})->boxOf(StateId{6})->rect, moved);

        user.click("Put states back");
        QCOMPARE(user.document().text(), before);
        QCOMPARE(canvas.picture()->boxOf(StateId{6})->rect, home);
    }

    void placesSurviveOtherNotationsAndNonsense() {
        const QString yacc = "%%\ns : 'a' s | 'b' ;\n";
        const Reading reading = readGrammar(yacc);
        const Drags drags{{StateId{2}, {16, -8}}};
        const QString placed =
            applyFix(yacc, keepDrags(yacc, reading, *analyse(yacc)->lrTable(Method::Lalr), drags));
        QCOMPARE(placed, "// %place lalr 16 -8 a\n" + yacc);
        QVERIFY(dragsOf(*analyse(placed)->lrTable(Method::Lalr)) == drags);
        QVERIFY(dragsOf(*analyse(placed)->lrTable(Method::Slr)).empty());

        const AnalysisPtr odd = analyse("S -> a\n%place lr0 8 8 gone\n%place lr0 999999999 0 a\n%place here");
        QVERIFY(dragsOf(*odd->lrTable(Method::Slr)) == (Drags{{StateId{2}, {2'000, 0}}}));
        QCOMPARE(flawOf(*makePicture(odd, Method::Slr, {})), QString());
    }

    void mergingFusesTheStates() {
        const PicturePtr lr1 = makePicture(analyse(sampleText("two-c.grammar")), Method::Lr1, {});
        QCOMPARE(lr1->boxOf(StateId{9})->description.label, "core I89");
        QCOMPARE(mergedPicture(lr1, {}, 1)->boxes.size(), 9U);
        const PicturePtr lalr = mergedPicture(lr1, {}, SIZE_MAX);
        QCOMPARE(lalr->boxes.size(), 7U);
        QCOMPARE(lalr->boxOf(StateId{4})->description.items.front().text.plain(), "C → d •,  c/d/$");
        std::size_t transitions = lalr->arrows.size();
        for (const Picture::Box& box : lalr->boxes)
            transitions += box.jumps.size();
        QCOMPARE(transitions, 10U);
        QCOMPARE(flawOf(*lalr), QString());
    }

    void theItemAutomatonOfLr1HasLookaheads() {
        const AnalysisPtr analysis = analyse(sampleText("two-c.grammar"));
        const ConstructionPtr construction = construct(analysis, ConstructionKind::ItemAutomaton, Method::Lr1);
        QCOMPARE(construction->itemGraph->nodes.size(), 20U);
        const PicturePtr picture = makePicture(analysis, *construction->itemGraph);
        QCOMPARE(picture->boxes.front().description.items.front().text.plain(), "S' → • S,  $");
        QCOMPARE(picture->arrows.size(), construction->itemGraph->edges.size());
        QCOMPARE(flawOf(*picture), QString());
    }

    void nothingOverlapsAndNoTransitionIsLost() {
        std::mt19937 random(10);
        QStringList texts;
        for (const QString& name : sampleNames())
            texts << sampleText(name);
        while (texts.size() < 32)
            texts << randomGrammar(random, false);
        for (const QString& text : texts) {
            const AnalysisPtr analysis = analyse(text);
            const Automaton& automaton = analysis->lrTable(Method::Lalr)->automaton();
            const PictureRequest request = suggestedPicture(automaton);
            const auto picture = makePicture(analysis, Method::Lalr, request);
            QVERIFY2(picture && picture->edges == request.edges, qPrintable(text));
            QVERIFY2(flawOf(*picture).isEmpty(), qPrintable(text.left(200) + flawOf(*picture)));
            if (request.edges == Edges::Clean && picture->boxes.size() <= 32)
                QVERIFY2(crossingsIn(*picture) <= std::ssize(picture->boxes) / 6, qPrintable(text));
            std::size_t missing = 0;
            for (const StateId state : automaton.states())
                missing += automaton.transitions(state).size() - picture->boxOf(state)->jumps.size();
            QCOMPARE(picture->arrows.size(), missing);
        }
    }

    void aPictureThatIsTooLargeGivesWayToASimplerOne() {
        const auto picture =
            makePicture(analyse(sampleText("ansi-c.y")), Method::Lalr, {Edges::All, Detail::Kernels});
        QCOMPARE(picture->edges, Edges::Tree);
    }

    void aFocusPictureStaysSmall() {
        const auto picture = makePicture(analyse(sampleText("ansi-c.y")), Method::Lr1,
                                         {Edges::Focus, Detail::Kernels, StateId{1200}});
        QVERIFY(picture->boxOf(StateId{1200}));
        QVERIFY(picture->boxes.size() < 20);
        QCOMPARE(flawOf(*picture), QString());
    }

    void aMovedStateReroutesEveryEdgeThatItDisturbs() {
        const PicturePtr picture = makePicture(analyse(sampleText("two-c.grammar")), Method::Lr1, {});
        // First out of the way, and then into the path of another state's edge.
        const QRectF home = picture->boxOf(StateId{5})->rect;
        const Picture spread = picture->dragged({{StateId{1}, {-800, -400}}});
        QCOMPARE(flawOf(spread), QString());
        const auto far = std::find_if(spread.arrows.begin(), spread.arrows.end(), [](const Picture::Arrow& arrow) {
            return arrow.move.transition.target == StateId{1};
        });
        const QPoint onto = (far->curve.pointAtPercent(0.6) - home.center()).toPoint();
        const Picture blocked = spread.dragged({{StateId{5}, onto}});
        QVERIFY(far->curve.intersects(blocked.boxOf(StateId{5})->rect));
        QCOMPARE(blocked.arrows.size(), picture->arrows.size());
        QCOMPARE(flawOf(blocked), QString());
    }

    void aFailedOrCancelledLayoutHarmsNothing() {
        using namespace std::chrono_literals;
        QVERIFY(!LayoutProcess().layOut({{QSizeF(10, 10)}, {{.from = 0, .to = 5}}}, 20s, {}));
        const Limits cancelled{.progress = std::make_shared<Progress>()};
        cancelled.progress->cancelled = true;
        QVERIFY_THROWS_EXCEPTION(Cancelled, LayoutProcess().layOut({{QSizeF(10, 10)}, {}}, 20s, cancelled));
    }
};

PARSELENS_SUITE(PictureTest);

} // namespace parselens::test

#include "picture_test.moc"
