#include "core/teach/explain/item_reasons.h"
#include "core/teach/explain/lookahead_reasons.h"
#include "core/teach/explain/set_chains.h"
#include "core/teach/explain/set_reasons.h"
#include "core/teach/explain/why.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

class WhyTest : public QObject {
    Q_OBJECT

    /// Each step must be a move of the dot or a closure step that lets the lookahead through.
    static bool isTrueJourney(const Automaton& automaton, const std::vector<ItemRef>& journey,
                              const LookaheadRef& asked) {
        const Grammar& grammar = automaton.grammar();
        const bool fromStart = asked.terminal == grammar.endMarker();
        bool holds = !journey.empty() && slotOf(automaton, journey.back()) == slotOf(automaton, asked.of) &&
                     (!fromStart || journey.front() == ItemRef{Automaton::startState, {Grammar::startRule, 0}});
        for (std::size_t i = 1; holds && i < journey.size(); ++i) {
            const ItemRef from = journey[i - 1];
            const ItemRef to = journey[i];
            const Symbols rest = grammar.rest(from.item);
            if (to.item.dot > 0)
                holds =
                    to.item == from.item.advanced() && automaton.successor(from.state, rest.front()) == to.state;
            else
                holds = to.state == from.state && rest.front() == grammar.rule(to.item.rule).head &&
                        (i == 1 && !fromStart ? automaton.sets().canStartWith(rest.subspan(1), asked.terminal)
                                              : automaton.sets().nullable(rest.subspan(1)));
        }
        return holds;
    }

    static bool chainsAreTrue(const Sets& sets, SymbolId head) {
        const Grammar& grammar = sets.grammar();
        bool holds = true;
        for (const SymbolId terminal : sets.first(head).members()) {
            SymbolId symbol = head;
            for (const Occurrence at : firstChain(sets, head, terminal)) {
                holds = holds && grammar.rule(at.rule).head == symbol &&
                        sets.nullable(Symbols(grammar.rule(at.rule).body).first(at.dot));
                symbol = grammar.rest(at).front();
            }
            holds = holds && symbol == terminal;
        }
        for (const SymbolId terminal : sets.follow(head).members()) {
            const std::vector<Occurrence> chain = followChain(sets, head, terminal);
            holds = holds && grammar.rest(chain.back()).front() == head &&
                    (terminal == grammar.endMarker()
                         ? chain.front().rule == Grammar::startRule
                         : sets.canStartWith(grammar.rest(chain.front().advanced()), terminal));
            for (std::size_t i = 1; i < chain.size(); ++i)
                holds = holds && grammar.rule(chain[i].rule).head == grammar.rest(chain[i - 1]).front() &&
                        sets.nullable(grammar.rest(chain[i].advanced()));
        }
        return holds;
    }

    static QString why(const QString& sample, Method method,
                       const std::function<Subject(const Grammar&)>& subject) {
        const AnalysisPtr analysis = analyse(sample.contains("->") ? sample : sampleText(sample));
        return QString::fromStdString(explain(*analysis, method, subject(analysis->grammar())).plain());
    }

private Q_SLOTS:
    void aLongChainKeepsItsEnds() {
        QString chain;
        for (int i = 1; i < 20; ++i)
            chain += QString("N%1 -> N%2\n").arg(i).arg(i + 1);
        chain += "N20 -> x\n";
        const QString first = why(chain, Method::Slr, [](const Grammar& grammar) {
            return SetRef{SetKind::First, *grammar.find("N1"), grammar.find("x")};
        });
        QVERIFY2(first.endsWith("starts with N8; 12 more rules lead on; N20 → x starts with x."),
                 qPrintable(first));
        const QString follow = why(chain, Method::Slr, [](const Grammar& grammar) {
            return SetRef{SetKind::Follow, *grammar.find("N20"), grammar.endMarker()};
        });
        QVERIFY2(follow.startsWith("$ is in FOLLOW(N20): N1 is the start symbol, and"), qPrintable(follow));
        QVERIFY2(follow.contains("follows N7; 12 more rules lead on; N19 → N20 ends with N20"), qPrintable(follow));
    }

    void sentencesUseTheGrammarsSymbols() {
        const auto cell = [](int state, const char* symbol) {
            return [=](const Grammar& grammar) {
                return LrCellRef{static_cast<StateId>(state), *grammar.find(symbol)};
            };
        };
        QCOMPARE(why("expressions.grammar", Method::Slr, cell(2, "+")),
                 "On +, state 2 reduces by rule 2, because E → T • is complete and + is in FOLLOW(E).");
        QCOMPARE(why("expressions.grammar", Method::Slr, cell(2, "id")),
                 "In state 2, id is an error: no item has its dot before it, and E → T • is complete but id is not "
                 "in FOLLOW(E).");
        QVERIFY(why("precedence.grammar", Method::Lalr, cell(12, "*"))
                    .endsWith("because %left * (line 6) binds tighter than the rule's %left + - (line 5)."));
        QCOMPARE(
            why("expressions.grammar", Method::Slr,
                [](const Grammar& g) {
                    return SetRef{SetKind::Follow, *g.find("T"), g.find(")")};
                }),
            "“)” is in FOLLOW(T): in F → ( E ), “)” comes right after E; E → E + T ends with T, so what follows E "
            "follows T.");
    }

    void anLlConflictNamesItsCondition() {
        const auto cell = [](const Grammar& grammar) { return LlCellRef{*grammar.find("A"), *grammar.find("x")}; };
        QVERIFY(why("A -> x | x y", Method::Ll1, cell).contains("The first LL(1) condition"));
        QVERIFY(why("S -> A x\nA -> B | ε\nB -> ε", Method::Ll1, cell).contains("The second LL(1) condition"));
        QVERIFY(why("S -> A x\nA -> x | ε", Method::Ll1, cell).contains("The third LL(1) condition"));
    }

    void reasonsAreTrueForRandomGrammars() {
        std::mt19937 random(7);
        for (int round = 0; round < 60; ++round) {
            const QString text = randomGrammar(random, false);
            const AnalysisPtr analysis = analyse(text);
            for (const SymbolId head : analysis->grammar().nonterminals())
                QVERIFY2(chainsAreTrue(analysis->sets(), head), qPrintable(text));
            for (const Method method : {Method::Lalr, Method::Lr1}) {
                const Automaton& automaton = analysis->lrTable(method)->automaton();
                for (const StateId state : automaton.states())
                    for (const StateItem& item : automaton.items(state))
                        for (const SymbolId terminal : automaton.lookahead(state, item.slot).members()) {
                            const LookaheadRef asked{{state, item.item}, terminal};
                            QVERIFY2(isTrueJourney(automaton, lookaheadJourney(automaton, asked), asked),
                                     qPrintable(text));
                        }
            }
        }
    }

    void everyLinkLeadsToAnAnswer() {
        std::mt19937 random(8);
        for (int round = 0; round < 25; ++round) {
            const AnalysisPtr analysis = analyse(round == 0 ? "P -> S $\nS -> a S | B\nB -> B b\nU -> S"
                                                            : randomGrammar(random, round % 2 == 0));
            const Method method = allMethods[static_cast<std::size_t>(round + 3) % allMethods.size()];
            std::vector<Subject> subjects{{}};
            for (const SymbolId symbol : IdRange<SymbolId>(0, analysis->grammar().symbolCount())) {
                subjects.emplace_back(symbol);
                if (method != Method::Ll1)
                    subjects.emplace_back(LrCellRef{Automaton::startState, symbol});
            }
            for (std::size_t i = 0; i < subjects.size() && i < 400; ++i) {
                const StyledText answer = explain(*analysis, method, subjects[i]);
                QVERIFY2(answer.plain().ends_with('.'), answer.plain().c_str());
                for (const Span& span : answer.spans())
                    if (!std::holds_alternative<ForeignState>(span.link) &&
                        std::find(subjects.begin(), subjects.end(), span.link) == subjects.end())
                        subjects.push_back(span.link);
            }
        }
    }
};

PARSELENS_SUITE(WhyTest);

} // namespace parselens::test

#include "why_test.moc"
