#include "core/read/input_reader.h"
#include "core/teach/rewrite/transform.h"
#include "core/text/plain_writer.h"
#include "core/text/value_text.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Which braces are actions, where they stand, and what is said of their mistakes.
class ActionReaderTest : public QObject {
    Q_OBJECT

    static QString shown(const Grammar& grammar) {
        QStringList rules;
        for (const RuleId rule : grammar.rules())
            if (grammar.source(rule))
                rules << QString::fromStdString(ruleWithActions(grammar, rule).plain()).simplified();
        return rules.join(" ;; ");
    }

    static void addPairs(std::initializer_list<std::pair<const char*, const char*>> pairs) {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meant");
        for (const auto& [text, meant] : pairs)
            QTest::newRow(text) << text << meant;
    }

private Q_SLOTS:
    void actionsStandWhereTheyAreWritten_data() {
        addPairs({
            {"S → aA {print 1}\nA → Sb{print 3}|a", "S → a A { print 1 } ;; A → S b { print 3 } ;; A → a"},
            {"E->E1+T{E.v=E1.v+T.v}\nE->T{E.v=T.v}\nT->a{T.v=1}",
             "E → E1 + T { E.v=E1.v+T.v } ;; E → T { E.v=T.v } ;; T → a { T.v=1 }"},
            {"S -> 0S1 {print 1} | 01", "S → 0 S 1 { print 1 } ;; S → 0 1"},
            {"R -> + x {print('}')} R\n  | {print(0)}\n  | y",
             "R → + x { print('}') } R ;; R → ε { print(0) } ;; R → y"},
            {"L -> L₁ x { L.n := L₁.n + 1\n  print(L.n) }\n | x { L.n := 1 }",
             "L → L₁ x { L.n := L₁.n + 1; print(L.n) } ;; L → x { L.n := 1 }"},
            {"B -> { B1 } { B.n = B1.n + 1 } | x { B.n = 0 }",
             "B → { B1 } { B.n = B1.n + 1 } ;; B → x { B.n = 0 }"},
            {"T' -> * T'1 { T'.n = T'1.n } | ε { T'.n = 0 }", "T' → * T'1 { T'.n = T'1.n } ;; T' → ε { T'.n = 0 }"},
            {"<sum> ::= <sum> + x { <sum>.n = <sum1>.n + 1 } | x { <sum>.n = 1 }",
             "<sum> → <sum> + x { <sum>.n = <sum1>.n + 1 } ;; <sum> → x { <sum>.n = 1 }"},
            {"S \\to S_1 a \\{ S.n = S_1.n + 1 \\} \\mid a \\{ S.n = 1 \\}",
             "S → S_1 a { S.n = S_1.n + 1 } ;; S → a { S.n = 1 }"},
            {"P -> num1 , num2 { P.v = num1.val*num2.val*2 }", "P → num1 , num2 { P.v = num1.val*num2.val*2 }"},
            {"e : e ',' X { $$ = $1 + 1; }\n  | X { $$ = 1; }\n  ;\nt : e ;",
             "e → e , X { $$ = $1 + 1 } ;; e → X { $$ = 1 } ;; t → e"},
            {"%actions\nS -> '{' x '}' { print done }", "S → { x } { print done }"},
            {"%actions\nS -> '${' x \"a { b }\" '}}' { print done }", "S → ${ x a { b } }} { print done }"},
            {"%actions\nS -> x { print + } y { print(*) }", "S → x { print + } y { print(*) }"},
            {"S -> x { print 1 } // { print 2 }\n# { print 3 }", "S → x { print 1 }"},
            {"%token N\n%%\ns : N { puts(\"x\"); } N { $$ = $1 + $<n>3; } ;",
             "$@1 → ε ;; s → N $@1 N { $$ = $1 + $<n>3 }"},
        });
    }
    void actionsStandWhereTheyAreWritten() {
        QFETCH(QString, text);
        const Reading reading = readGrammar(text);
        QVERIFY(reading.grammar);
        QTEST(shown(*reading.grammar), "meant");
        for (const Diagnostic& diagnostic : reading.diagnostics)
            QVERIFY2(diagnostic.message.find("cannot be run") == std::string::npos, diagnostic.message.c_str());
        const Reading again = readGrammar(QString::fromStdString(writePlain(reading.grammar->written())));
        QVERIFY(again.grammar && sameGrammar(reading.grammar->written(), again.grammar->written()));
    }

    void otherBracesStayTerminals_data() {
        addPairs({{"S -> { L }\nL -> L1 x | x", "S: { L } ;; L: L1 x | x"},
                  {"S -> { print x } | { print ( S ) ; }", "S: { print x } | { print ( S ) ; }"},
                  {"S -> { id = S } | { obj.field = S }", "S: { id = S } | { obj . field = S }"},
                  {"S -> { S . v = S } | x", "S: { S . v = S } | x"},
                  {"%no-actions\nS -> { print 1 }", "S: { print 1 }"},
                  {"S -> '{' print 1 '}'", "S: { print 1 }"}});
    }
    void otherBracesStayTerminals() {
        QFETCH(QString, text);
        const AnalysisPtr analysis = analyse(text);
        QTEST(rulesOf(analysis->grammar().written()), "meant");
        QVERIFY(!analysis->grammar().written().hasActions());
    }

    void aMistakeIsLocated_data() {
        QTest::addColumn<QString>("rule");
        QTest::addColumn<QString>("place");
        QTest::addColumn<QString>("cause");
        const std::initializer_list<std::array<const char*, 3>> cases{
            {"S -> x { S.v = 1 + }", "}", "needs a value"},
            {"S -> x { S.v = T.v }", "T", "not a symbol of this alternative"},
            {"S -> x { S.v = x.size }", "x.size", "has no attribute size"},
            {"S -> x { S.v = S.w }", "S.w", "no action sets it"},
            {"S -> x { S.v = 1; S.v = 2 }", "S.v", "set twice"},
            {"S -> x x { S.v = x.val }", "x", "as in x1 or x2"},
            {"S -> x { t = 1; S.v = t }", "t", "no variables"},
            {"S -> S(1) x { S.v = S(1).v }", "S", "write S1 for S(1)"},
            {"S -> x { S.v = ; }", ";", "not “;”"},
            {"S -> x { S.v = 1 2 }", "2", "not 2"},
            {"S -> x { S.v = 'a }", "'", "not closed"},
            {"S -> x { S.v = 1\n | y", "{ S.v = 1", "never closed"},
            {"S -> x { S.v = pow(2) }", "pow", "two arguments"},
            {"S -> x { $$ = $2 }", "$2", "no symbol to the left"},
            {"S -> A { A.v = 1 }\nA -> x { A.v = 2 }", "A.v", "cannot be inherited too"},
            {"%ebnf\nS -> ( x { S.v = 1 } y )*", "{ S.v = 1 }", "inside EBNF"}};
        for (const auto& [rule, place, cause] : cases)
            QTest::newRow(rule) << rule << place << cause;
    }
    // What was only guessed to be an action must not keep the tables from being shown.
    void aMistakeIsLocated() {
        QFETCH(QString, rule);
        QFETCH(QString, cause);
        for (const bool declared : {true, false}) {
            const QString text = (declared ? "%actions\n" : "") + rule;
            const Reading reading = readGrammar(text);
            QCOMPARE(reading.grammar == nullptr, declared);
            const auto found =
                std::find_if(reading.diagnostics.begin(), reading.diagnostics.end(), [&](const Diagnostic& each) {
                    return QString::fromStdString(each.message).contains(cause);
                });
            QVERIFY2(found != reading.diagnostics.end(), reading.diagnostics.front().message.c_str());
            QCOMPARE(found->severity, declared ? Severity::Error : Severity::Warning);
            QTEST(text.sliced(found->span.begin, found->span.length()), "place");
        }
    }

    void codeThatStaysTerminalsAmongActionsIsADoubt() {
        for (const QString code : {"{emit(x)}", "{cout << 2}", "{print +}"}) {
            const QString text = "S -> A { print(A.v) }\nA -> a { A.v = 1 } | b " + code;
            const Diagnostic first = readGrammar(text).diagnostics.at(0);
            QVERIFY(first.doubt);
            QCOMPARE(text.sliced(first.span.begin, first.span.length()), code);
        }
    }

    void aDefinitionInTwoColumnsIsOfferedItsBraces() {
        const QString text = "L → T n\tprint(T.val)\nT → F T′\tT′.inh = F.val\n\tT.val = T′.inh\nT′ → ε\n"
                             "F → digit    F.val = digit.lexval\n# F.val = 1";
        const Diagnostic first = readGrammar(text).diagnostics.at(0);
        QVERIFY2(first.doubt && first.message.ends_with("no braces"), first.message.c_str());
        QCOMPARE(shown(analyse(applyFix(text, first.fixes.at(0)))->grammar()),
                 "L → T n { print(T.val) } ;; T → F T' { T′.inh = F.val } { T.val = T′.inh } ;; T' → ε ;; "
                 "F → digit { F.val = digit.lexval }");
        for (const Diagnostic& each : readGrammar("S -> Name.id = E\nName -> id\nE -> id").diagnostics)
            QVERIFY(!each.message.ends_with("no braces"));
    }

    void terminalsAreNeverWrittenAsAnAction() {
        WrittenGrammar written;
        written.rules.push_back({.head = {"E"}, .body = {{"a, T.val } R { E.val = T { R.i=h "}, {"{"}, {"}"}}});
        const QString text = QString::fromStdString(writePlain(written));
        QVERIFY2(sameGrammar(written, analyse(text)->grammar().written()), qPrintable(text));
    }

    void aBrokenActionIsNeverWrittenAsTerminals() {
        const AnalysisPtr analysis = analyse("Given { print(A.s) }\nA -> a { A.s(= A.i + 1 }");
        const QString text = QString::fromStdString(writePlain(analysis->grammar().written()));
        QVERIFY(text.contains("A.s(= A.i + 1"));
        QCOMPARE(rulesOf(analyse(text)->grammar().written()), "A: a");
    }

    void nestingAndLengthAreBounded() {
        const QString deep = "%actions\nS -> x { S.v = " + QString(1'000, '(') + '1' + QString(1'000, ')') + " }";
        QVERIFY(readGrammar(deep).diagnostics.front().message.find("nested") != std::string::npos);
        const QString lines = "%actions\nS -> x { " + QString("gen(a = ").repeated(300) + QString(300, ')') + " }";
        QVERIFY(readGrammar(lines).diagnostics.front().message.find("nested") != std::string::npos);
        QVERIFY(
            readGrammar("S -> x { S.v = 1" + QString("+1").repeated(1'500) + " }").grammar->written().hasActions());
    }

    void anAlternativeThatSetsNothingIsPointedOut() {
        const Reading reading = readGrammar("%actions\nS -> A { S.v = A.v }\nA -> x { A.v = 1 } | y");
        QCOMPARE(reading.diagnostics.size(), 1U);
        QCOMPARE(reading.diagnostics.front().message, "this alternative does not set A.v");
    }

    void attributesHaveTheirOwnInk() {
        const QString text = "S -> x { print(x.val) }";
        QString inked;
        for (const Highlight& highlight : readGrammar(text).highlights)
            if (highlight.ink == Ink::Attribute)
                inked += text.sliced(highlight.span.begin, highlight.span.length());
        QCOMPARE(inked, "x.val");
    }

    void aNumberIsTypedForTheTerminalWhoseNumberIsUsed() {
        const AnalysisPtr analysis = analyse("L -> int digit + digit n { print(digit1.lexval + digit2.lexval) }");
        const Grammar& grammar = analysis->grammar();
        QVERIFY(traceOf(analysis, Method::Slr, "int 3+4n")->accepted());
        QCOMPARE(suggestedInput(grammar), "int 3 + 5 n");
    }

    void markersBringTheirConflicts() {
        const AnalysisPtr before = analyse("S -> { print(1) } a b | { S.v = 2 } a c");
        QVERIFY(before->inClass(Method::Lr0));
        const WrittenGrammar marked = rewrite(before->grammar(), Transform::AddMarkers);
        QCOMPARE(shown(Grammar(marked)), "S → M1 a b ;; S → M2 { S.v = 2 } a c ;; M1 → ε { print(1) } ;; M2 → ε");
        const AnalysisPtr after = analyse(QString::fromStdString(writePlain(marked)));
        QVERIFY(!after->inClass(Method::Lr1));
        QVERIFY(!isOffered(Transform::AddMarkers, after->grammar()));
    }

    void aRewritingThatLosesTheActionsSaysSo() {
        const AnalysisPtr analysis = analyse(sampleText("calculator.grammar") + "U -> x\n");
        const Grammar& grammar = analysis->grammar();
        for (const Transform transform :
             {Transform::RemoveLeftRecursion, Transform::RemoveUseless, Transform::Chomsky}) {
            const WrittenGrammar after = rewrite(grammar, transform);
            QCOMPARE(after.hasActions(), caveatOf(grammar, transform, after).empty());
        }
    }
};

PARSELENS_SUITE(ActionReaderTest);

} // namespace parselens::test

#include "action_reader_test.moc"
