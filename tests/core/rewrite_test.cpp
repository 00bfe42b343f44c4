#include "core/teach/rewrite/way_to_ll1.h"
#include "core/text/plain_writer.h"
#include "core/theory/grammar/language.h"
#include "tests/support/grammars.h"
#include "tests/support/reference.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Rewritings, and the sentences that they must keep.
class RewriteTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Grammar> grammarOf(const QString& text) { return readGrammar(text).grammar; }

    static QString rewritten(const QString& text, Transform transform, const std::string& symbol = {}) {
        try {
            return rulesOf(rewrite(*grammarOf(text), transform, symbol));
        } catch (const Refusal& refusal) {
            return refusal.what();
        }
    }

    static std::set<std::string> languageOf(const Grammar& grammar, std::size_t length) {
        std::set<std::string> sentences;
        for (const Sentence& sentence : sentencesUpTo(grammar, length))
            sentences.insert(inputOf(grammar, sentence));
        return sentences;
    }

    static bool isLeftRecursive(const Grammar& grammar) {
        const Reference reference(grammar);
        for (const SymbolId head : grammar.nonterminals()) {
            std::set<SymbolId> corners;
            for (std::vector pending{head}; !pending.empty();) {
                const std::vector<RuleId>& rules = grammar.rulesOf(pending.back());
                pending.pop_back();
                for (const RuleId rule : rules) {
                    for (const SymbolId symbol : grammar.rule(rule).body) {
                        if (corners.insert(symbol).second)
                            pending.push_back(symbol);
                        if (!reference.nullable.contains(symbol))
                            break;
                    }
                }
            }
            if (corners.contains(head))
                return true;
        }
        return false;
    }

    static bool hasForm(const Grammar& grammar, Transform transform) {
        std::set<std::pair<SymbolId, SymbolId>> beginnings;
        for (const RuleId id : grammar.rules()) {
            const Rule& rule = grammar.rule(id);
            const auto inner = static_cast<std::size_t>(std::count_if(
                rule.body.begin(), rule.body.end(), [&](SymbolId symbol) { return !grammar.isTerminal(symbol); }));
            const bool strayEpsilon = rule.body.empty() && rule.head != grammar.start();
            const bool broken =
                transform == Transform::LeftFactor
                    ? !rule.body.empty() && !beginnings.emplace(rule.head, rule.body.front()).second
                : transform == Transform::RemoveEpsilon ? strayEpsilon
                : transform == Transform::RemoveUnit
                    ? rule.body.size() == 1 && inner == 1
                    : transform == Transform::Chomsky &&
                          (strayEpsilon || inner != (rule.body.size() < 2 ? 0 : 2) || rule.body.size() > 2);
            if (broken && grammar.source(id))
                return false;
        }
        return transform != Transform::RemoveLeftRecursion || !isLeftRecursive(grammar);
    }

private Q_SLOTS:
    void resultsAreTheTextbooks() {
        QCOMPARE(rewritten(sampleText("expressions.grammar"), Transform::RemoveLeftRecursion),
                 rulesOf(grammarOf(sampleText("expressions-ll1.grammar"))->written()));
        QCOMPARE(rewritten("S -> A a | b\nA -> A c | S d | ε", Transform::RemoveLeftRecursion),
                 rulesOf(grammarOf("S -> A a | b\nA -> b d A' | A'\nA' -> c A' | a d A' | ε")->written()));
        QCOMPARE(rewritten("S -> i E t S | i E t S e S | a\nE -> b", Transform::LeftFactor),
                 rulesOf(grammarOf("S -> i E t S S' | a\nS' -> e S | ε\nE -> b")->written()));
        QCOMPARE(rewritten("%left +\n%left *\nE -> E + E | E * E | ( E ) | id", Transform::Layer),
                 rulesOf(grammarOf(sampleText("expressions.grammar"))->written()));
        QCOMPARE(rewritten("S -> A x A\nA -> a | b", Transform::Inline, "A"), "S: a x a | a x b | b x a | b x b");
        QCOMPARE(rewritten("S -> A B | a\nA -> b\nB -> B c", Transform::RemoveUseless), "S: a");
    }

    void refusalsNameTheCause() {
        QVERIFY(rewritten("S -> S a | S b", Transform::RemoveLeftRecursion).startsWith("S derives nothing"));
        QVERIFY(rewritten("S -> A\nA -> a A | b", Transform::Inline, "A").startsWith("A appears in its own rules"));
        QVERIFY(rewritten("%left -\n%left *\nE -> E * E | - E | id", Transform::Layer)
                    .contains("would lose sentences"));
        QVERIFY(rewritten("S ->" + QString(" A x").repeated(40) + "\nA -> a | ε", Transform::RemoveEpsilon)
                    .startsWith("The grammar would grow"));
        QVERIFY(rewritten("S ->" + QString(" A x").repeated(40) + "\nA -> a | ε", Transform::Chomsky)
                    .startsWith("S: "));
    }

    void aLongCycleIsUndone() {
        QString text = "A3000 -> a | A0\n";
        for (int i = 3000; i-- > 0;)
            text.prepend(QString("A%1 -> A%2\n").arg(i).arg(i + 1));
        QVERIFY(rewritten(text, Transform::RemoveLeftRecursion).endsWith("A3000: a"));
    }

    void titleInputsAndCommentsStay() {
        const std::string text = writePlain(rewrite(*grammarOf("%title Sums\n# kept\nE -> E + n | n\n%input n + n"),
                                                    Transform::RemoveLeftRecursion));
        QCOMPARE(QString::fromStdString(text),
                 "%title Sums\n# kept\n\nE  -> n E'\nE' -> + n E' | ε\n\n%input n + n\n");
    }

    void layersGroupAsPrecedenceDid() {
        const QString text = "%right =\n%left + -\n%left *\n%right NEG\n%right ^\n%left !\nE -> E = E | E + E | E "
                             "- E | E * E | - E %prec NEG | E ^ E | E ! | ( E ) | n";
        const AnalysisPtr before = analyse(text);
        const AnalysisPtr after =
            analyse(QString::fromStdString(writePlain(rewrite(before->grammar(), Transform::Layer))));
        QVERIFY(after->inClass(Method::Lalr) && after->grammar().written().precedence.empty());
        const auto bracketed = [](const AnalysisPtr& analysis, const QString& input) {
            const TracePtr trace = traceOf(analysis, Method::Lalr, input);
            std::string shape;
            trace->forest.walk(
                trace->root.value(),
                [&](NodeId node) {
                    if (trace->forest[node].childCount > 1)
                        shape += "[";
                    else if (!trace->forest[node].rule)
                        shape += ".";
                    return true;
                },
                [&](NodeId node) { shape += trace->forest[node].childCount > 1 ? "]" : ""; });
            return shape;
        };
        for (const std::string& sentence : languageOf(before->grammar(), 6))
            QVERIFY2(bracketed(before, sentence.c_str()) == bracketed(after, sentence.c_str()), sentence.c_str());
    }

    void unaryLevelsOfOneKindShareALayer() {
        QCOMPARE(rewritten("%left +\n%right !\n%right ~\nX -> X + X | ! X | ~ X | n", Transform::Layer),
                 rulesOf(grammarOf("X -> X + X1 | X1\nX1 -> ! X1 | ~ X1 | X2\nX2 -> n")->written()));
    }

    void layersKeepTheSentencesAndBringNoConflict() {
        const std::vector<std::pair<QString, QString>> operators{
            {"+", "E + E"}, {"*", "E * E"}, {"-", "- E"},   {"~", "~ E"},
            {"!", "E !"},   {"?", "E ?"},   {"if", "if E"}, {"else", "if E else E"}};
        std::mt19937 random(47);
        int layered = 0;
        for (int round = 0; round < 400; ++round) {
            QString levels = "%left unused";
            QString rules = "E -> n";
            auto shuffled = operators;
            std::shuffle(shuffled.begin(), shuffled.end(), random);
            for (const auto& [token, body] : std::span(shuffled).first(2 + random() % 3)) {
                levels += QStringList{" ", "\n%left ", "\n%right "}[static_cast<int>(random() % 3)] + token;
                rules += " | " + body;
            }
            const QString text = levels + '\n' + rules;
            const AnalysisPtr before = analyse(text);
            try {
                const AnalysisPtr after =
                    analyse(QString::fromStdString(writePlain(rewrite(before->grammar(), Transform::Layer))));
                QVERIFY2(languageOf(after->grammar(), 5) == languageOf(before->grammar(), 5), qPrintable(text));
                QVERIFY2(after->inClass(Method::Lalr), qPrintable(text));
                ++layered;
            } catch (const Refusal&) {
                continue;
            }
        }
        QVERIFY(layered > 50);
    }

    void aDanglingElseIsNotSentToLayers() {
        const QString text = "%nonassoc then\n%nonassoc else\nL -> L ; S | S\n"
                             "S -> if x then S | if x then S else S | y";
        QCOMPARE(rewritten(text, Transform::Layer),
                 "Layers cannot replace these declarations: a conflict on else would come back.");
        const auto caveat = [](const QString& before, Transform transform) {
            const auto grammar = grammarOf(before);
            return QString::fromStdString(caveatOf(*grammar, transform, rewrite(*grammar, transform)));
        };
        QCOMPARE(caveat(text, Transform::RemoveLeftRecursion), "");
        QCOMPARE(caveat(text, Transform::LeftFactor),
                 "The declared precedence may not work on the new rules, so conflicts may return.");
        QVERIFY(caveat("%left +\nE -> E + E | n", Transform::RemoveLeftRecursion).endsWith("into layers first."));
    }

    void eachKeepsTheSentencesHasItsFormAndReadsBack() {
        std::mt19937 random(31);
        for (int i = 0; i < 250; ++i) {
            const QString text = randomGrammar(random, false);
            const auto before = grammarOf(text);
            const std::set<std::string> sentences = languageOf(*before, 4);
            for (const Transform transform : std::span(allTransforms).first(6)) {
                const WrittenGrammar written = rewrite(*before, transform);
                const auto after = grammarOf(QString::fromStdString(writePlain(written)));
                const QByteArray what = (text + '\n' + keyOf(transform)).toUtf8();
                QVERIFY2(after && sameGrammar(written, after->written()), what);
                QVERIFY2(hasForm(*after, transform), what);
                QVERIFY2(!compareLanguages(*before, *after, 5).witness, what);
                QVERIFY2(after->rules().size() > 40 || languageOf(*after, 4) == sentences, what);
            }
        }
    }

    void indirectRecursionIsRemovedInTheTextbooksSteps() {
        const auto grammar = grammarOf("S -> A a | b\nA -> A c | S d | ε");
        const std::vector<RewriteStep> steps = stepsOfRewrite(*grammar, Transform::RemoveLeftRecursion);
        QCOMPARE(steps.size(), 2U);
        QCOMPARE(rulesOf(steps[0].after->written()), "S: A a | b ;; A: A c | A a d | b d | ε");
        QVERIFY(steps[0].reason.plain().starts_with("A can begin with S,"));
        QCOMPARE(rulesOf(steps[1].after->written()), "S: A a | b ;; A: b d A' | A' ;; A': c A' | a d A' | ε");
    }

    void stepsLeadToTheResultAndKeepTheSentences() {
        std::mt19937 random(33);
        for (int i = 0; i < 80; ++i) {
            const QString text = randomGrammar(random, false);
            const auto before = grammarOf(text);
            for (const Transform transform : std::span(allTransforms).first(6)) {
                const QByteArray what = (text + '\n' + keyOf(transform)).toUtf8();
                const std::vector<RewriteStep> steps = stepsOfRewrite(*before, transform);
                const WrittenGrammar& last = steps.empty() ? before->written() : steps.back().after->written();
                QVERIFY2(sameGrammar(last, rewrite(*before, transform)), what);
                if (transform != Transform::RemoveLeftRecursion && transform != Transform::LeftFactor)
                    continue;
                for (const RewriteStep& step : steps)
                    QVERIFY2(!compareLanguages(*before, *step.after, 4).witness, what);
            }
        }
    }

    void theWayToLl1_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("way");
        const char* none = "ParseLens found no way to rewrite this grammar into LL(1). Another grammar for the "
                           "same language may still be LL(1).";
        QTest::newRow("FIRST against FOLLOW") << "S -> A a b\nA -> a | ε"
                                              << "To make this grammar LL(1): Inline A, then Left-factor.";
        QTest::newRow("inlining first") << "S -> A a | b\nA -> S c | d"
                                        << "To make this grammar LL(1): Inline A, then Remove left recursion.";
        QTest::newRow("both kinds") << "E -> E + T | T\nT -> id | id ( E )"
                                    << "To make this grammar LL(1): Remove left recursion, then Left-factor.";
        QTest::newRow("precedence")
            << "%left +\n%left *\nE -> E + E | E * E | ( E ) | id"
            << "To make this grammar LL(1): Precedence into layers, then Remove left recursion.";
        QTest::newRow("nothing to do") << "S -> a S | b"
                                       << "This grammar is LL(1) already.";
        QTest::newRow("no LL language") << "S -> A | B\nA -> a A b | c\nB -> a B b b | d" << none;
        QTest::newRow("dangling else") << "S -> if S | if S else S | x" << none;
    }
    void theWayToLl1() {
        QFETCH(QString, text);
        QFETCH(QString, way);
        QCOMPARE(QString::fromStdString(descriptionOf(findWayToLl1(*grammarOf(text)))), way);
    }

    void aWayThatIsFoundEndsInLl1() {
        std::mt19937 random(34);
        int found = 0;
        for (int i = 0; i < 40; ++i) {
            const QString text = randomGrammar(random, false);
            const auto before = grammarOf(text);
            const WayToLl1 way = findWayToLl1(*before);
            if (!way.rewritings || way.rewritings->empty())
                continue;
            ++found;
            const AnalysisPtr after =
                analyse(QString::fromStdString(writePlain(rewrite(*before, Transform::ToLl1))));
            QVERIFY2(after->inClass(Method::Ll1) && !compareLanguages(*before, after->grammar(), 5).witness,
                     qPrintable(text));
        }
        QVERIFY(found > 0);
    }

    void sentencesComeShortestFirstAndNoneIsMissed() {
        std::mt19937 random(32);
        for (int i = 0; i < 200; ++i) {
            const auto grammar = grammarOf(randomGrammar(random, false));
            const auto all = sentencesUpTo(*grammar, 5);
            std::vector<Sentence> expected(all.begin(), all.end());
            std::stable_sort(expected.begin(), expected.end(),
                             [](const Sentence& a, const Sentence& b) { return a.size() < b.size(); });
            expected.resize(std::min<std::size_t>(expected.size(), 12));
            QVERIFY(shortestSentences(*grammar, 12, 5).sentences == expected);
        }
    }

    void aDifferenceIsAShortestOne() {
        const auto first = grammarOf("S -> a S b | ε");
        const auto second = grammarOf("S -> ε | a b | a a b b | a a a b b b | b a S b a b a a");
        const auto witness = compareLanguages(*first, *second, 10).witness.value();
        QVERIFY(!witness.inFirst);
        QCOMPARE(inputOf(*second, witness.sentence), "b a b a b a a");
        QCOMPARE(compareLanguages(*first, *second, 6).agreeUpTo, 6U);
    }
};

PARSELENS_SUITE(RewriteTest);

} // namespace parselens::test

#include "rewrite_test.moc"
