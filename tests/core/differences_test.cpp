#include "core/text/reports/language_report.h"
#include "core/theory/grammar/test_sentences.h"
#include "core/theory/parse/chart.h"
#include "core/theory/parse/quick_acceptor.h"
#include "core/theory/parse/tell_apart.h"
#include "tests/support/grammars.h"
#include "tests/support/reference.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Telling two grammars apart by sentences too long to list.
class DifferencesTest : public QObject {
    Q_OBJECT

    static std::shared_ptr<const Grammar> grammarOf(const QString& text) { return readGrammar(text).grammar; }

    static bool derives(const Grammar& grammar, const Grammar& owner, const Sentence& sentence) {
        std::vector<Token> tokens;
        for (const SymbolId terminal : sentence)
            tokens.push_back({grammar.find(owner.name(terminal))});
        return Chart(grammar, tokens).root().has_value();
    }

    static Grammar without(const Grammar& grammar, std::size_t rule) {
        WrittenGrammar written = grammar.written();
        written.start = {written.startName()};
        written.rules.erase(written.rules.begin() + static_cast<std::ptrdiff_t>(rule));
        return Grammar(std::move(written));
    }

private Q_SLOTS:
    void cWithoutDoWhileIsSeen() {
        const auto whole = readGrammar(sampleText("ansi-c.y"), "ansi-c.y").grammar;
        const std::vector<WrittenRule>& rules = whole->written().rules;
        const auto loop = std::find_if(rules.begin(), rules.end(), [](const WrittenRule& rule) {
            return !rule.body.empty() && QString::fromStdString(rule.body.front().name).toLower() == "do";
        });
        QVERIFY(loop != rules.end());
        const Grammar less = without(*whole, static_cast<std::size_t>(loop - rules.begin()));
        const auto witness = tellApart(less, *whole).witness.value();
        QVERIFY(!witness.inFirst && witness.isShortest);
        QVERIFY(derives(*whole, *whole, witness.sentence) && !derives(less, *whole, witness.sentence));
    }

    void aLateDifferenceIsFoundUnlessTheLengthIsBounded() {
        const auto all = grammarOf("S -> a S b | ε");
        const auto some = grammarOf("T -> ε | ab | aabb | aaabbb | aaaabbbb | aaaaabbbbb | aaaaaabbbbbb\n%compact");
        const auto witness = tellApart(*all, *some).witness.value();
        QCOMPARE(inputOf(*all, witness.sentence), "a a a a a a a b b b b b b b");
        QVERIFY(witness.isShortest);
        const LanguageComparison bounded = tellApart(*all, *some, 13);
        QVERIFY(!bounded.witness);
        QCOMPARE(bounded.agreeUpTo, 13U);
    }

    void whatIsNotKnownToBeShortestIsNotCalledSo() {
        const QString letters = "L -> a | b | c | d | e | f | g | h | i | j | k | l\n";
        const auto any = grammarOf("S -> L S | L\n" + letters);
        const auto bounded = grammarOf("T -> L O O O O O O O O O O O\nO -> L | ε\n" + letters);
        const LanguageComparison comparison = tellApart(*any, *bounded);
        QCOMPARE(comparison.witness.value().sentence.size(), 13U);
        QVERIFY(!comparison.witness->isShortest);
        QVERIFY(QString::fromStdString(differenceOf(comparison, *any, "one", *bounded, "other").plain())
                    .contains("A shorter one may tell them apart too"));
    }

    void samplesHaveTheLengthAskedFor() {
        std::mt19937 random(41);
        for (int i = 0; i < 150; ++i) {
            const QString text = randomGrammar(random, false);
            const auto grammar = grammarOf(text);
            const auto all = sentencesUpTo(*grammar, 4);
            SentenceSampler sampler(*grammar);
            for (std::size_t length = 0; length <= 4; ++length) {
                const bool exists = std::any_of(all.begin(), all.end(),
                                                [&](const Sentence& each) { return each.size() == length; });
                const std::optional<Sentence> sample = sampler.next(length);
                QVERIFY2(sample.has_value() == exists, qPrintable(text));
                QVERIFY2(!sample || (sample->size() == length && all.contains(*sample)), qPrintable(text));
            }
        }
    }

    void theQuickAcceptorAcceptsOnlySentences() {
        constexpr std::size_t longest = 4;
        std::mt19937 random(43);
        std::size_t accepted = 0;
        for (int i = 0; i < 150; ++i) {
            const QString text = randomGrammar(random, false);
            const auto grammar = grammarOf(text);
            const auto all = sentencesUpTo(*grammar, longest);
            const QuickAcceptor acceptor(*grammar, {});
            std::vector<Sentence> inputs{{}};
            for (std::size_t next = 0; next < inputs.size(); ++next) {
                const Sentence input = inputs[next];
                const bool accepts = acceptor.run(input).accepted;
                QVERIFY2(!accepts || all.contains(input), qPrintable(text));
                accepted += accepts ? 1 : 0;
                for (const SymbolId terminal : grammar->terminals()) {
                    if (input.size() < longest && terminal != grammar->endMarker())
                        inputs.emplace_back(input).push_back(terminal);
                }
            }
        }
        QVERIFY(accepted > 200);
    }

    void aSentenceThatTheFirstActionMissesIsNoDifference() {
        const auto palindromes = grammarOf("S -> a S a | b S b | ε");
        const SymbolId a = palindromes->find("a").value();
        QVERIFY(!QuickAcceptor(*palindromes, {}).run(Sentence{a, a}).accepted);
        const LanguageComparison comparison =
            tellApart(*grammarOf("T -> A a | B b | ε\nA -> a T\nB -> b T"), *palindromes);
        QVERIFY(!comparison.witness);
        QCOMPARE(comparison.longestTried, 62U);
    }

    void aWitnessIsTrueAndAsShortAsItSays() {
        std::mt19937 random(42);
        int witnesses = 0;
        for (int i = 0; i < 100; ++i) {
            const QString text = randomGrammar(random, false);
            const auto whole = grammarOf(text);
            const std::size_t dropped = random() % whole->written().rules.size();
            if (whole->rulesOf(whole->find(whole->written().rules[dropped].head.name).value()).size() == 1)
                continue;
            const Grammar less = without(*whole, dropped);
            const auto witness = tellApart(*whole, less, 6).witness;
            const auto listed = compareLanguages(*whole, less, 6).witness;
            QVERIFY2(witness.has_value() == listed.has_value(), qPrintable(text));
            if (!witness)
                continue;
            ++witnesses;
            const CoveringSentences covering(*whole);
            const auto rule = idAt<RuleId>(dropped + (whole->startRuleAdded() ? 1 : 0));
            QVERIFY2(witness->inFirst && witness->sentence.size() == listed->sentence.size(), qPrintable(text));
            QVERIFY2(covering.length(rule) <= listed->sentence.size(), qPrintable(text));
            QVERIFY2(covering.through(rule).size() == covering.length(rule), qPrintable(text));
            QVERIFY2(derives(*whole, *whole, covering.through(rule)), qPrintable(text));
        }
        QVERIFY(witnesses > 20);
    }
};

PARSELENS_SUITE(DifferencesTest);

} // namespace parselens::test

#include "differences_test.moc"
