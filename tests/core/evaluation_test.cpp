#include "core/base/text_file.h"
#include "core/read/input_reader.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/lessons/posed_task.h"
#include "core/teach/rewrite/transform.h"
#include "core/text/plain_writer.h"
#include "core/text/sheets/configuration.h"
#include "core/text/value_text.h"
#include "core/theory/grammar/language.h"
#include "tests/support/grammars.h"
#include "tests/support/program.h"
#include "tests/support/suites.h"

#include <QJsonArray>
#include <QJsonObject>
#include <QRegularExpression>
#include <QTemporaryDir>
#include <QTest>

namespace parselens::test {

/// What actions compute, and when each parser knows it.
class EvaluationTest : public QObject {
    Q_OBJECT

    static Trace run(const AnalysisPtr& analysis, Method method, const QString& input) {
        return withValues(analysis->grammar(), *traceOf(analysis, method, input));
    }

    /// "v=3 out", or the fault.
    static QString resultOf(const Grammar& grammar, const Trace& trace) {
        const Evaluation& evaluation = *trace.values;
        if (evaluation.fault())
            return QString::fromStdString(faultText(grammar, trace).plain());
        std::string text;
        for (const SlotId slot : resultsOf(trace))
            text += ValuePrinter(grammar, trace).attribute(slot).name + '=' +
                    evaluation.values().written(evaluation[slot].value) + ' ';
        return QString::fromStdString(text + evaluation.output()).trimmed();
    }

    static QString resultOf(const QString& text, const QString& input, Method method = Method::Lalr) {
        const AnalysisPtr analysis = analyse(text);
        return resultOf(analysis->grammar(), run(analysis, method, input));
    }

    static bool nothingWaits(const Trace& trace) {
        const Evaluation& evaluation = *trace.values;
        return std::all_of(evaluation.fired().begin(), evaluation.fired().end(),
                           [&](FiringId id) { return evaluation[id].firedAt == evaluation[id].reachedAt; });
    }

    /// Each node inherits how many tokens are before it and hands on how many there are after it. Before each
    /// symbol that number is printed, so the output follows from the tree alone.
    static QString withCountingActions(const Grammar& grammar) {
        const auto nameOf = [&](SymbolId symbol) { return QString::fromStdString(grammar.name(symbol)); };
        QString text =
            QString("%actions\n%spaced\nTop -> { %1.i = 0 } %1 { Top.n = %1.s }\n").arg(nameOf(grammar.start()));
        for (const RuleId rule : grammar.rules()) {
            if (!grammar.source(rule))
                continue;
            const QString head = nameOf(grammar.rule(rule).head);
            QString count = head + ".i";
            QString body;
            int index = 0;
            for (const SymbolId symbol : grammar.rule(rule).body) {
                const QString name = nameOf(symbol) + QString::number(++index);
                body += " { print(" + count + ", ',')";
                body += grammar.isTerminal(symbol) ? " } " + nameOf(symbol)
                                                   : QString("; %1.i = %2 } %1").arg(name, count);
                count = grammar.isTerminal(symbol) ? count + " + 1" : name + ".s";
            }
            text += QString("%1 ->%2 { %1.s = %3 }\n").arg(head, body.isEmpty() ? " ε" : body, count);
        }
        return text;
    }

    static QString countsIn(const Trace& trace) {
        int depth = 0;
        int tokens = 0;
        QString counts;
        const auto enter = [&](NodeId node) {
            if (++depth > 2)
                counts += QString::number(tokens) + ',';
            tokens += trace.forest[node].rule ? 0 : 1;
            return true;
        };
        trace.forest.walk(trace.root.value(), enter, [&](NodeId /*node*/) { --depth; });
        return QString("n=%1 %2").arg(tokens).arg(counts).trimmed();
    }

    static constexpr const char* inherited =
        "T -> F R { R.inh = F.val; T.val = R.syn }\n"
        "R -> * F R1 { R1.inh = R.inh * F.val; R.syn = R1.syn } | ε { R.syn = R.inh }\n"
        "F -> num { F.val = num.val }";

private Q_SLOTS:
    void expressions_data() {
        QTest::addColumn<QString>("value");
        const std::initializer_list<std::pair<const char*, const char*>> cases{
            {"1 + 2 * 3 - 4 - 5", "-2"},
            {"7 / 2", "3.5"},
            {"7 div 2", "3"},
            {"false || true", "true"},
            {"6 / 2 + -7 % 3", "2"},
            {"0.1 + 0.2", "0.3"},
            {"-2 ^ 2 + 2 ^ 3 ^ 2", "508"},
            {"pow(2, -2) + max(1, 5, 3) - min(2, 1)", "4.25"},
            {"pow(2, 62) - 1 + pow(2, 62)", "9223372036854775807"},
            {"1 < 2 and not 2 <= 1 or false", "true"},
            {"if x.val = 4 then 'four' else 1 / 0", "four"},
            {"false and 1 / 0 > 0", "false"},
            {"x.val > 4 ? 1 : x.text || '!' || 1 + 1", "4!2"},
            {"new Node('+', Leaf(x.lexval), nil)", "Node(+, Leaf(4), nil)"},
            {"array(2, int) == array(1 + 1, int) and int != float", "true"}};
        for (const auto& [expression, value] : cases)
            QTest::newRow(expression) << value;
    }
    void expressions() {
        QFETCH(QString, value);
        QCOMPARE(resultOf(QString("S -> x { S.v = %1; S.w = x.val }").arg(QTest::currentDataTag()), "4"),
                 "v=" + value + " w=4");
    }

    void faults_data() {
        QTest::addColumn<QString>("cause");
        const std::initializer_list<std::pair<const char*, const char*>> cases{
            {"S -> x { S.v = 1 / (1 - 1) }", "divides by zero"},
            {"S -> x { S.v = pow(2, 63) }", "too large"},
            {"S -> x { S.v = pow(-1, 0.5) }", "no real number"},
            {"S -> x { S.v = 'a' * 2 }", "needs a number, and gets \"a\""},
            {"S -> x { S.v = if nil then 1 else 2 }", "needs true or false"},
            {"S -> x { S.v = x.val }", "type one in the input"},
            {"S -> A { S.v = A.v }\nA -> x | y { A.v = 1 }", "uses A.v, which no action sets"},
            {"S -> A { A.i = A.s + 1; S.v = A.s }\nA -> x { A.s = A.i }", "A.s needs A.i, which needs A.s"}};
        for (const auto& [grammar, cause] : cases)
            QTest::newRow(grammar) << cause;
    }
    void faults() {
        QFETCH(QString, cause);
        for (const Method method : {Method::Ll1, Method::Lalr}) {
            const QString said = resultOf(QTest::currentDataTag(), "x", method);
            QVERIFY2(said.contains(cause), qPrintable(said));
        }
    }

    void theTextbooksExamples() {
        QCOMPARE(resultOf(sampleText("calculator.grammar"), "(3+4)*(5+6)"), "val=77");
        QCOMPARE(resultOf(sampleText("binary.grammar"), "101.101"), "val=5.625");
        QCOMPARE(resultOf(sampleText("syntax-tree.grammar"), "a-4+c"), "node=Plus(Minus(a, 4), c)");
        QCOMPARE(resultOf(sampleText("declarations.grammar"), "int p, q"),
                 "addType(p, integer)\naddType(q, integer)");
        for (const Method method : {Method::Ll1, Method::Slr}) {
            QCOMPARE(resultOf(sampleText("postfix.grammar"), "9-5+2", method), "95-2+");
            QCOMPARE(resultOf("S -> E $ { S.v = E.v + 1 }\nE -> x { E.v = 1 }", "x", method), "v=2");
        }
    }

    void anExamMayLeaveOutTheIndices() {
        QCOMPARE(resultOf("E -> E # num { E.val = E.val * num.val } | num { E.val = num.val }", "2 # 3 # 5"),
                 "val=30");
        QCOMPARE(resultOf("%left -\nE -> E - E { E.v = E1.v - E2.v } | num { E.v = num.val }", "9 - 3 - 1"), "v=5");
    }

    void temporariesAreNumberedInTheOrderOfTheWalk() {
        const QString text =
            "S -> id = E { gen(id.lexeme '=' E.addr) }\n"
            "E -> id + E1 { E.addr = new Temp(); gen(E.addr '=' id.place '+' E1.addr) } | id { E.addr = id.name }";
        QCOMPARE(resultOf(text, "x = a + b + c"), "t1 = b + c\nt2 = a + t1\nx = t2");
        const QString labels = "S -> A { A.l = newlabel() }\nA -> a { print(A.l, newlabel()) }";
        for (const Method method : {Method::Ll1, Method::Slr})
            QCOMPARE(resultOf(labels, "a", method), "L1L2");
    }

    void actionsAreReadAsExamsPrintThem() {
        QCOMPARE(resultOf("S -> id := E { gen (id.place := E.place;); }\n"
                          "E -> E1 + id { E.place = newtemp(); gen(E.place = E1.place + id.place) }\n"
                          "   | id { E.place = top.get(id.lexeme) }",
                          "x := y + z"),
                 "t1 = y + z\nx := t1");
        QCOMPARE(resultOf("%actions\nS -> id { emit(if id.place < 1 goto L) }", "x"), "if x < 1 goto L");
        QCOMPARE(resultOf("S -> aA {write(\"1\")} | a {Print 2}\nA -> Sb {write('3')}", "a a b"), "231");
        QCOMPARE(resultOf("S -> id { S.n = mknode(*, id.entry, -); top.put(id.lexeme, 1) }", "x"),
                 "n=mknode(*, x, -) top.put(x, 1)");
    }

    void theLastStepListsTheLinesThatWerePrinted() {
        const auto ending = [](const QString& text) {
            const AnalysisPtr analysis = analyse("%actions\n" + text);
            const Trace trace = run(analysis, Method::Slr, "a");
            return narrateActions(analysis->grammar(), trace, trace.steps.size() - 1).plain();
        };
        QCOMPARE(ending("S -> a { open(1); close(2) }"), "The output's lines are open(1) and close(2).");
        QCOMPARE(ending("S -> a { open(1) }"), "The output is open(1).");
    }

    void yaccDividesAsItsTypesDo() {
        const QString rules = "%token NUM\n%%\ns : NUM NUM { $$ = $1 / $2 + ($1 > $2); } ;";
        QCOMPARE(resultOf(rules, "7 2"), "value=4");
        QCOMPARE(resultOf("%define api.value.type {double}\n" + rules, "7 2"), "value=4.5");
    }

    void classes() {
        const auto classOf = [](const QString& text) {
            return QString::fromStdString(explainDefinition(analyse(text)->grammar()).plain());
        };
        const QString leaves = "\nA -> a { A.s = 1 }\nB -> b { B.s = 1 }";
        QVERIFY(classOf("S -> A B { S.s = B.s }" + leaves).startsWith("The actions are S-attributed"));
        QVERIFY(classOf("S -> A B { B.i = A.s }" + leaves)
                    .contains("L-attributed, but not S-attributed: in S → A B, B.i"));
        QVERIFY(classOf("S -> A B { A.i = B.s }" + leaves).contains("A.i needs B.s, which stands to its right"));
        QVERIFY(
            classOf("S -> A B { S.s = A.s; B.i = S.s }" + leaves).contains("B.i needs S.s, which is synthesized"));
    }

    void bottomUpAnInheritedValueWaits() {
        const AnalysisPtr analysis = analyse(inherited);
        const Grammar& grammar = analysis->grammar();
        QVERIFY(nothingWaits(run(analysis, Method::Ll1, "3 * 5")));
        const Trace trace = run(analysis, Method::Slr, "3 * 5");
        const std::size_t emptyRule = 5;
        QCOMPARE(narrateActions(grammar, trace, emptyRule).plain(),
                 "R.syn = R.inh must wait: R.inh is inherited, from a rule that is not reduced yet.");
        const NodeId node = trace.frames[trace.steps[emptyRule + 1].top].node;
        const ValuePrinter print(grammar, trace);
        QCOMPARE(print.onStack(node, emptyRule + 1).plain(), "inh=? syn=?");
        QCOMPARE(print.onStack(node, trace.steps.size() - 1).plain(), "inh=15 syn=15");
        const SlotId slot = print.notesOn(node, emptyRule + 1).front().slot;
        QVERIFY(explainValue(grammar, trace, slot, emptyRule + 1)
                    .plain()
                    .starts_with("R.inh is not known yet. It is inherited"));
        QVERIFY(explainValue(grammar, trace, slot, SIZE_MAX)
                    .plain()
                    .starts_with("R.inh = 15, by R1.inh = R.inh * F.val in R → * F R1. That is 3 * 5."));
    }

    void aNewValueIsNamedAsInItsRule() {
        const AnalysisPtr analysis = analyse(inherited);
        const Trace trace = run(analysis, Method::Ll1, "3 * 5");
        QStringList computed;
        for (std::size_t step = 0; step < trace.steps.size(); ++step)
            computed << QString::fromStdString(Configuration(*analysis, trace, step, {}).newValues().plain());
        QVERIFY2(computed.join(", ").contains(QRegularExpression("R[.]inh = 3,.* R1[.]inh = 15,")),
                 qPrintable(computed.join(", ")));
    }

    void twoNodesOfOneSymbolAreToldApart() {
        const AnalysisPtr analysis = analyse(inherited);
        const Grammar& grammar = analysis->grammar();
        const Trace bottomUp = run(analysis, Method::Slr, "3 * 5");
        const std::size_t afterSecondR = 7;
        const NodeId node = bottomUp.frames[bottomUp.steps[afterSecondR].top].node;
        const SlotId syn = ValuePrinter(grammar, bottomUp).notesOn(node, afterSecondR).back().slot;
        QCOMPARE(explainValue(grammar, bottomUp, syn, afterSecondR).plain(),
                 "R.syn is not known yet. It comes from R.syn = R1.syn, which waits for R1.syn.");
        const Trace topDown = run(analysis, Method::Ll1, "3 * 5 * 2");
        QCOMPARE(narrateActions(grammar, topDown, topDown.steps.size() - 2).plain(),
                 "Then the actions give R.syn = 30 at 3 nodes and T.val = 30.");
    }

    void theOutputStaysWhenTheValuesGiveWay() {
        const AnalysisPtr analysis = analyse("S -> num { S.v = num.val; print(S.v) }");
        const auto trace = std::make_shared<Trace>(run(analysis, Method::Slr, "7"));
        const SheetPtr sheet = traceSheet(analysis, trace, Brevity::atMost(2, 2).withoutValues());
        QStringList titles;
        for (const SheetColumn& column : sheet->columns())
            titles << QString::fromStdString(column.title.text.plain());
        QCOMPARE(titles.join(' '), "Step Stack Symbols Input Output Action");
    }

    void aLongTextKeepsBothItsEnds() {
        Values values;
        QCOMPARE(valueText(values[values.text("t1 = a + b; t2 = t1 * c")], 16).plain(), "\"t1 = a …= t1 * c\"");
    }

    void aLongValueIsShortenedOnlyForWantOfRoom() {
        const AnalysisPtr analysis =
            analyse("E -> E1 + id { E.n = Plus(E1.n, Name(id.name)) } | id { E.n = Name(id.name) }");
        const Trace trace = run(analysis, Method::Slr, "width + height + depth");
        const auto last = [&](Brevity brevity) {
            return Configuration(*analysis, trace, trace.steps.size() - 1, brevity).values().plain();
        };
        QCOMPARE(last({}), "Plus(Plus(Name(width), Name(height)), Name(depth))");
        QCOMPARE(last(Brevity::atMost(8, 8)), "Plus(Plus(Name(…");
    }

    void aRejectedInputKeepsWhatWasComputed() {
        const AnalysisPtr analysis = analyse(sampleText("postfix.grammar"));
        QCOMPARE(run(analysis, Method::Ll1, "9 - 5 + +").values->output(), "95-");
        const AnalysisPtr sums = analyse(inherited);
        const Trace trace = run(sums, Method::Ll1, "3 * *");
        QCOMPARE(ValuePrinter(sums->grammar(), trace)
                     .annotation(trace.frames[trace.steps[0].top].node, SIZE_MAX)
                     .plain(),
                 "val=?");
    }

    void everyMethodGivesWhatTheTreeSaysAndMarkersEndTheWaiting() {
        std::mt19937 random(17);
        int topDownRuns = 0;
        int markedRuns = 0;
        for (int round = 0; round < 150; ++round) {
            const WrittenGrammar useful =
                rewrite(analyse(randomGrammar(random, false))->grammar(), Transform::RemoveUseless);
            const AnalysisPtr plain = analyse(QString::fromStdString(writePlain(useful)));
            const QString text = withCountingActions(plain->grammar());
            const AnalysisPtr analysis = analyse(text);
            const AnalysisPtr marked =
                analyse(QString::fromStdString(writePlain(rewrite(analysis->grammar(), Transform::AddMarkers))));
            for (const Sentence& sentence : shortestSentences(plain->grammar(), 4, 6).sentences) {
                const QString input = QString::fromStdString(inputOf(plain->grammar(), sentence));
                for (const Method method : {Method::Ll1, Method::Lr1}) {
                    const Trace trace = run(analysis, method, input);
                    if (!trace.accepted())
                        continue;
                    QVERIFY2(resultOf(analysis->grammar(), trace) == countsIn(trace), qPrintable(text + input));
                    QVERIFY2(!isTopDown(method) || nothingWaits(trace), qPrintable(text + input));
                    topDownRuns += isTopDown(method) ? 1 : 0;
                    if (!marked->inClass(Method::Lr1))
                        continue;
                    const Trace withMarkers = run(marked, Method::Lr1, input);
                    QVERIFY2(resultOf(marked->grammar(), withMarkers) == countsIn(trace) &&
                                 nothingWaits(withMarkers),
                             qPrintable(text + input));
                    ++markedRuns;
                }
            }
        }
        QVERIFY(topDownRuns > 50 && markedRuns > 30);
    }

    void deepNestingAndDoubling() {
        constexpr int depth = 100'000;
        const QString input = QString(depth, '(') + 'x' + QString(depth, ')');
        const QString deep =
            resultOf("S -> ( S1 ) { S.t = P(S1.t); S.c = S1.c || '+' } | x { S.t = x; S.c = '' }", input);
        QCOMPARE(deep,
                 "t=" + QString("P(").repeated(depth) + 'x' + QString(depth, ')') + " c=" + QString(depth, '+'));
        for (const auto& [twice, limit] :
             {std::pair("S1.v || S1.v", "10,000,000 bytes"), std::pair("P(S1.v, S1.v)", "10,000,000 bytes"),
              std::pair("2 * S1.v", "9,223,372,036,854,775,807")}) {
            const QString said =
                resultOf(QString("S -> S1 x { S.v = %1 } | x { S.v = 1 }").arg(twice), QString(200, 'x'));
            QVERIFY2(said.contains(limit), qPrintable(said.left(200)));
        }
    }

    void cCodeLeavesItsValueUnknown() {
        const QString head = "%token NUM\n%%\n";
        QCOMPARE(resultOf(head + "s : t { $$ = $1 + 1; } ; t : NUM { $$ = table[$1]; } ;", "3"), "");
        QCOMPARE(resultOf(head + "s : t { $$ = $1 + 1; } ; t : NUM { count++; } ;", "3"), "value=4");
        QCOMPARE(resultOf(head + "s : t { $$ = $1 + 1; } ; t : NUM { $$ = 1; $$ = $$ + $1; } ;", "3"), "");
        QCOMPARE(resultOf(head + "s[r] : NUM[a] NUM[b] { $r = $a - $[b]; } ;", "3 1"), "value=2");
    }

    void aYaccFilePrintsWhatBisonsParserPrints() {
        const QString text =
            "%{\n#include <math.h>\n#include <stdio.h>\nint yylex(void);\nvoid yyerror(const char *why) { "
            "puts(why); }\n%}\n"
            "%define api.value.type {double}\n%token NUM\n%left '+' '-'\n%left '*' '/'\n%right '^'\n%%\n"
            "all : %empty | all { printf(\"> \"); $$ = 100; } e ';' { printf(\"%.6g %5.1f%%\\n\", $3, $2); } ;\n"
            "e : NUM | '(' e ')' { $$ = $2; } | e '+' e { $$ = $1 + $3; } | e '-' e { $$ = $1 - $3; }\n"
            "  | e '*' e { $$ = $1 * $3; } | e '/' e { $$ = $3 != 0 || $1 < 0 ? $1 / $3 : 0; } | e '^' e { $$ = "
            "pow($1, $3); } ;\n"
            "%%\nint yylex(void) { char c; if (scanf(\" %c\", &c) != 1) return 0; if (c < '0' || c > '9') return "
            "c;\n"
            "  ungetc(c, stdin); return scanf(\"%lf\", &yylval) == 1 ? NUM : 0; }\nint main(void) { return "
            "yyparse(); }\n";
        const QTemporaryDir folder;
        writeBytes(folder.filePath("sums.y"), text.toUtf8());
        QCOMPARE(runProgram("bison", {"-o", folder.filePath("sums.c"), folder.filePath("sums.y")}).code, 0);
        QCOMPARE(runProgram("cc", {"-o", folder.filePath("sums"), folder.filePath("sums.c"), "-lm"}).code, 0);
        const QString input = "1 + 2 * 3 ; 1 / 3 - 2.5 ; 2 ^ 3 ^ 2 / ( 4 - 4 ) ; 2 ^ 100 - 1e3 ;";
        const Finished ours =
            runProgram(PARSELENS_PROGRAM, {"evaluate", folder.filePath("sums.y"), input, "--only", "output"});
        QCOMPARE(ours.out, runProgram(folder.filePath("sums"), {}, input).out);
        QCOMPARE(ours.out.count('\n'), 4);
    }

    void theCommandsAnswersAndExitCodes() {
        const auto ask = [](const QString& grammar, const QString& input) {
            return runProgram(PARSELENS_PROGRAM, {"evaluate", "-", input, "--format", "json"}, grammar);
        };
        const Finished sound = ask(inherited, "3 * 2.5");
        QCOMPARE(sound.code, 0);
        QCOMPARE(sound.json()["class"], "l-attributed");
        QCOMPARE(sound.json()["root"]["val"], 7.5);
        QVERIFY(!sound.json().object().contains("cycle"));
        const Finished circular = ask("S -> A { A.i = A.s }\nA -> a { A.s = A.i }", "a");
        QCOMPARE(circular.code, 1);
        QCOMPARE(circular.json()["cycle"].toArray().size(), 2);
        const Finished byZero = ask("%actions\nS -> a { S.v = 1 / 0 }", "a");
        QCOMPARE(byZero.code, 1);
        QVERIFY2(byZero.err.startsWith("<stdin>:2:10: error: S.v = 1 / 0 divides by zero"), qPrintable(byZero.err));
        QCOMPARE(ask(inherited, "3 *").code, 1);
        QCOMPARE(ask("S -> a", "a").code, 2);
        QCOMPARE(ask("S -> a { S.v = 1 + }", "a").code, 2);
        QCOMPARE(ask("S -> a { S.v = pow(9, 99) }", "a").code, 3);
        // No table parses palindromes.
        QCOMPARE(ask("S -> a S a { print 1 } | a { print 2 }", "a a a a a").json()["output"], "211");
    }

    void theTaskNamesTheFirstWrongNodeAndItsRule() {
        const PosedTask task(analyse(sampleText("calculator.grammar")),
                             {.kind = ExerciseKind::Evaluate, .input = "1.5 * 3"});
        QCOMPARE(task.task().input, "1.5 * 3");
        const auto mark = [&](const QStringList& values) {
            Work work;
            for (int i = 0; i < values.size(); ++i)
                setAnswer(work, task.task(), "value " + std::to_string(i + 1), values[i]);
            return task.mark(work);
        };
        QCOMPARE(mark({"1.5", "3/2", "3", " 4.50", "4.5"}).share, 1.0);
        const TaskMark wrong = mark({"1.5", "1.5", "3", "4", "4"});
        QCOMPARE(wrong.share, 0.6);
        QCOMPARE(std::get<Paragraph>(wrong.feedback[1]).text.plain(),
                 "Node T   [ 1.5 * 3 ], Value: In T → T1 * F, work out T.val = T1.val * F.val.");
        QVERIFY(std::get<Paragraph>(mark({"1.5", "1.5", "3", "4.51"}).feedback[1])
                    .text.plain()
                    .ends_with("three decimals."));
    }

    void anOutputMayBeTypedAsAList() {
        const PosedTask task(analyse("S -> a S { print(1) } | b { print(2) }"),
                             {.kind = ExerciseKind::Evaluate, .input = "a a b"});
        for (const auto& [typed, share] : {std::pair("2, 1, 1", 1.0), {"211", 1.0}, {"1, 1, 2", 0.0}}) {
            Work work;
            setAnswer(work, task.task(), "output", typed);
            QCOMPARE(task.mark(work).share, share);
        }
    }
};

PARSELENS_SUITE(EvaluationTest);

} // namespace parselens::test

#include "evaluation_test.moc"
