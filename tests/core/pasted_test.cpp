#include "core/read/input_reader.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Language definitions as they are pasted, and the doubts that reading them leaves.
class PastedTest : public QObject {
    Q_OBJECT

    static QString rulesIn(const QString& text) {
        const Reading reading = readGrammar(text);
        return reading.grammar ? rulesOf(reading.grammar->written())
                               : QString::fromStdString(reading.diagnostics.front().message);
    }

    static std::optional<Diagnostic> firstDoubt(const QString& text) {
        for (const Diagnostic& diagnostic : readGrammar(text).diagnostics)
            if (diagnostic.doubt)
                return diagnostic;
        return std::nullopt;
    }

    static QString afterFix(const QString& text, const std::string& label) {
        for (const Diagnostic& diagnostic : readGrammar(text).diagnostics)
            for (const Fix& fix : diagnostic.fixes)
                if (fix.label == label)
                    return applyFix(text, fix);
        return "no such fix";
    }

    static void addPairs(std::initializer_list<std::pair<const char*, const char*>> pairs) {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("meant");
        for (const auto& [text, meant] : pairs)
            QTest::newRow(QByteArray(text).replace('\n', "\\n").constData()) << QString(text) << QString(meant);
    }

private Q_SLOTS:
    void aDashBesideAHyphenIsADoubt() {
        QCOMPARE(afterFix("%left -\nE -> E – E | n", "Change to -"), "%left -\nE -> E - E | n");
        const QString both = "E -> E – n | - n";
        QVERIFY(firstDoubt(both) && !firstDoubt(afterFix(both, "Keep as a terminal")));
        QVERIFY(!firstDoubt("E -> E – n | n"));
    }

    void aSlashThatOpensARuleIsNoDoubt() {
        QVERIFY(!firstDoubt("T -> id Q\nQ -> / id Q\nQ -> ε"));
        QVERIFY(firstDoubt("T -> id Q\nQ -> * id Q / ε"));
    }

    /// The second column is the same grammar in a notation that needs no guess.
    void readsAsMeant_data() {
        addPairs(
            {{"sum = num { \"+\" num } .\nnum = [ \"-\" ] \"1\" .",
              "%ebnf\nsum -> num { '+' num }\nnum -> [ '-' ] 1"},
             {"unit = UNIT id \";\"\n[BEGIN seq] END \".\" .\nseq = id {\";\" id}.\nid = \"x\"",
              "%ebnf\nunit -> UNIT id ; [BEGIN seq] END '.'\nseq -> id {; id}\nid -> x"},
             {"file: (NL | line)* END  # the top\nline: 'say' ['(' ID ')']",
              "%ebnf\nfile -> (NL | line)* END\nline -> say ['(' ID ')']"},
             {"top:\n  | 'del' ','.name+\n  | name\nname:\n  | 'x'",
              "%ebnf\ntop -> del name (',' name)* | name\nname -> x"},
             {"[1] doc ::= '<' Name '>' [^<&]* [VC: Known]\n[2a] Name ::= [a-z] (#x2D | [0-9])*",
              "%ebnf\ndoc -> '<' Name '>' '[^<&]'*\nName -> '[a-z]' ('#x2D' | '[0-9]')*"},
             {"(* words *)\nlong word = \"a\", { any letter } ;\nany letter = \"a\"..\"z\" ;",
              "%ebnf\nlong_word -> a { any_letter }\nany_letter -> 'a..z'"},
             {"all ::= [[unit; ]]+\nunit ::= unit ID [of ID] { [[val; ]]∗}\nval ::= val + val | (val) | ID",
              "%ebnf\nall -> (unit ;)+\nunit -> 'unit' ID [of ID] '{' (val ;)* '}'\nval -> val '+' val | '(' val "
              "')' | ID"},
             {"Top ::= Call+\nCall ::= id ( <Exp+,> ) <else Call>\nExp ::= Exp [ Exp ] | Exp < Exp | id",
              "%ebnf\nTop -> Call+\nCall -> id '(' [Exp {, Exp}] ')' [else Call]\nExp -> Exp '[' Exp ']' | Exp < "
              "Exp | id"},
             {"exp → id ( exp {, exp} )\nexp → type-id { rows }\nrows → row {; row}\nrow → id [ exp ]",
              "%ebnf\nexp -> id '(' exp {, exp} ')' | 'type-id' '{' rows '}'\nrows -> row {; row}\nrow -> id '[' "
              "exp ']'"},
             {"Body:\n  { {Step} }\nStep:\n  Body\n  stop [Op] ;\n  default :\n  if ( Op )\n    Step\nOp:\n  (one "
              "of)\n  |= * (",
              "%ebnf\nBody -> '{' {Step} '}'\nStep -> Body | stop [Op] ; | default ':' | if '(' Op ')' Step\nOp -> "
              "'|=' | '*' | '('"},
             {"call:\nid ( arg-listopt )\narg-list:\ncall\narg-list , call",
              "%ebnf\ncall -> id '(' arg-list? ')'\narg-list -> call | arg-list , call"},
             {"act ::= push val\n        pop\nval ::= one\n        two", "act -> push val | pop\nval -> one | two"},
             {"act ::= again act\n  stop\nval ::= one | two", "act -> again act | stop\nval -> one | two"},
             {"1. *sum* → *sum* **+** *atom* | *atom*\n2. *atom* → **(** *sum* **)** | **n**",
              "sum -> sum + atom | atom\natom -> ( sum ) | n"},
             {"- `sum` → `n` `+` `sum` | `n`", "sum -> n + sum | n"},
             {"<i>sum</i> ::= <b>n</b> + <i>sum</i> \\| <b>n</b>", "sum -> n + sum | n"},
             {"See https://example.com/a\nAuthor: Ada\nSums\n----\nsum = n rest\nrest = m",
              "sum -> n rest\nrest -> m"},
             {"'A' : 'x' 'B' ;\n'B' : 'y' | ;", "A -> x B\nB -> y | ε"},
             {"S → a S | b  (1, 2)\nS → T ..... (3)\nT → x | y (4)(5)", "S -> a S | b | T\nT -> x | y"},
             {"kind : atom -> kind | atom\natom : star", "kind -> atom '->' kind | atom\natom -> star"},
             {"val = fn x => val | x", "val -> fn x '=>' val | x"},
             {"val -> fun v -> val | n", "val -> fun v '->' val | n"},
             {"A ® x B B ® y", "A -> x B\nB -> y"},
             {"$B \\to x B'$\n$B' \\to y B' \\mid z$", "B -> x B'\nB' -> y B' | z"},
             {"list -> list x | empty", "list -> list x | ε"},
             {"S → a T | b (1) | (2)\nT → x (3)", "S -> a T | b\nT -> x"},
             {"S → a T | b 1, 2\nT → x U 3\nU → y 4", "S -> a T | b\nT -> x U\nU -> y"},
             {"first : a b\nkind : c => c", "first -> a b\nkind -> c '=>' c"},
             {"act = go way\n      x = y\nway = up\n      down", "act -> go way | x '=' y\nway -> up | down"},
             {"1. Act -> go Way\n2.        stop\n3. Way -> up", "Act -> go Way | stop\nWay -> up"},
             {"Act -> go Way\n\tstop\nWay -> up\n\tdown", "Act -> go Way | stop\nWay -> up | down"},
             {"* act -> __go__ way\n* way -> ***up*** | *down*", "act -> go way\nway -> up | down"},
             {"&lt;a&gt; ::= x &lt;a&gt; | y", "<a> -> x <a> | y"},
             // These only look like EBNF.
             {"S -> [ S ] S | \"x\"", "%bnf\nS -> [ S ] S | x"},
             {"decl -> type id | { decl }\ntype -> int* | char*\nval -> val++ | id[val]",
              "%bnf\ndecl -> type id | { decl }\ntype -> int * | char *\nval -> val ++ | id [ val ]"},
             {"regex -> term '|' regex | term\nterm -> atom* | atom+ | atom\natom -> (regex) | a",
              "%bnf\nregex -> term '|' regex | term\nterm -> atom * | atom + | atom\natom -> ( regex ) | a"},
             {"S -> \"if\" ( c ) { S } | x = c ;", "%bnf\nS -> if ( c ) { S } | x = c ;"},
             {"as ->\n  | a as bs\nbs ->\n  | b bs", "as -> ε | a as bs\nbs -> ε | b bs"}});
    }

    void readsAsMeant() {
        QFETCH(QString, text);
        QFETCH(QString, meant);
        QVERIFY(readGrammar(meant).grammar);
        QCOMPARE(rulesIn(text), rulesIn(meant));
    }

    void everyDoubtCanBeConfirmed_data() { readsAsMeant_data(); }

    /// Some fix of each doubt keeps the rules, and taking those leaves no doubt.
    void everyDoubtCanBeConfirmed() {
        QFETCH(QString, text);
        const QString rules = rulesIn(text);
        for (int round = 0; round < 5; ++round) {
            const std::optional<Diagnostic> doubt = firstDoubt(text);
            if (!doubt)
                break;
            const auto keeps = std::find_if(doubt->fixes.begin(), doubt->fixes.end(),
                                            [&](const Fix& fix) { return rulesIn(applyFix(text, fix)) == rules; });
            QVERIFY2(keeps != doubt->fixes.end(), doubt->message.c_str());
            text = applyFix(text, *keeps);
        }
        QVERIFY(!firstDoubt(text));
    }

    void aFixMendsEveryPlaceOfItsKind() {
        QCOMPARE(afterFix("A' -> a B' | e\nB' -> b A' | e | #", "Make it ε"), "A' -> a B' | ε\nB' -> b A' | ε | #");
        QCOMPARE(afterFix("S -> a S\nb\nS -> c T\nT -> d\nf", "Make it a new alternative"),
                 "S -> a S\n| b\nS -> c T\nT -> d\n| f");
        QCOMPARE(afterFix("S -> A B\nA - a\nB - b", "Insert ->"), "S -> A B\nA -> a\nB -> b");
        const QString many = QString("S -> a S | #\n").repeated(150);
        QCOMPARE(afterFix(many, "Make it ε"), QString("S -> a S | ε\n").repeated(150));

        const InputReading input = readInput(*readGrammar("S -> then S | x").grammar, "thne thne x");
        QCOMPARE(applyFix("thne thne x", input.diagnostics.front().fixes.front()), "then then x");
    }

    void harmlessGuessesAreOneLineAndNoDoubt() {
        const Reading reading = readGrammar("Compilers\nSheet 3\nwww.example.com\nS -> a T\n\n2.1 Tails\n\nT -> b");
        QCOMPARE(reading.diagnostics.size(), 1U);
        QVERIFY(!reading.diagnostics.front().doubt);
        QVERIFY(QString::fromStdString(reading.diagnostics.front().message).contains("3 more places"));
    }

    void whatCouldChangeAVerdictIsADoubt() {
        for (const char* text :
             {"S -> a S | e", "S -> a S / b", "E -> T { + T }", "%ebnf\nE -> n + E | n", "%ebnf\nC -> f ( x )",
              "Ys -> , y YS | ε", "c ::= '[' (x - ']')* ']'", "S ->\n  | a\n  | b"})
            QVERIFY2(firstDoubt(text), text);
        for (const char* text : {"S -> aSb | ab", "S -> d S | e", "%ebnf\nE -> n+ ( a | b )", "Num -> NUM"})
            QVERIFY2(!firstDoubt(text), text);
    }

    void aGuessIsDoubted_data() {
        addPairs({{"S -> a S { print 1 } | b", "S: a S | b"},
                  {"S -> x S    (prefix)\n   | y\t(the last one)", "S: x S | y"},
                  {"S -> x S    -- prefix\n   | y -- base case", "S: x S | y"},
                  {"S -> x S [0.25] | y [0.75]", "S: x S | y"},
                  {"S -> x S | (empty)", "S: x S | ε"},
                  {"t -> z | t1 + t_2", "t: z | t1 + t_2"},
                  {"tank -> full | empty | half empty", "tank: full | empty | half empty"},
                  {"tank -> empty | go rest\nrest -> ε", "tank: empty | go rest ;; rest: ε"},
                  {"area -> side *side* pi\nside -> n", "area: side * side * pi ;; side: n"},
                  {"area -> *num* | area + *num*", "area: num | area + num"},
                  {"<top> ::= go { <step> }\n<step> ::= x", "<top>: go { <step> } ;; <step>: x"},
                  {"S -> x ( y | z )", "S: x ( y | z )"},
                  {"S -> A* x\nA -> y", "S: A * x ;; A: y"},
                  {"unit -> go {step} halt\nstep -> x", "unit: go { step } halt ;; step: x"}});
    }
    void aGuessIsDoubted() {
        QFETCH(QString, text);
        QFETCH(QString, meant);
        QCOMPARE(rulesIn(text), meant);
        QVERIFY(firstDoubt(text));
        const QString confirmed = applyFix(text, firstDoubt(text)->fixes.front());
        QVERIFY2(!firstDoubt(confirmed), qPrintable(confirmed));
    }

    void whatOnlyLooksLikeARemarkStays_data() {
        addPairs({{"S -> x -- S | x --", "S: x -- S | x --"},
                  {"S -> show (value) | f    (S)", "S: show ( value ) | f ( S )"},
                  {"S -> { S.id = S } | x", "S: { S . id = S } | x"},
                  {"Input : Line Line\nLine -> x", "Input: Line Line ;; Line: x"},
                  {"E -> E '+' F | F\nF -> [E] | id", "E: E + F | F ;; F: [ E ] | id"}});
    }
    void whatOnlyLooksLikeARemarkStays() {
        QFETCH(QString, text);
        QFETCH(QString, meant);
        QCOMPARE(rulesIn(text), meant);
    }

    void bracketsWithASuffixOnlyGroup() {
        QCOMPARE(rulesIn("top ::= {'a'}+ {'b'}? ['c']*"), rulesIn("%ebnf\ntop -> ('a')+ ('b')? ('c')*"));
        QCOMPARE(rulesIn("top ::= go [[ to id ]]? ;"), rulesIn("%ebnf\ntop -> go (to id)? ;"));
    }

    void ordinaryMarksDrawNoDoubt() {
        for (const char* text :
             {"S -> SS+ | SS* | x", "P -> ( | ) | [ | ]", "<type> ::= array [ <span> ] | x\n<span> ::= n",
              "<step> ::= if ( c ) { <step> } | x"})
            QVERIFY2(!firstDoubt(text), text);
    }

    void chineseReportsAreRead() {
        QCOMPARE(rulesIn("单元 Unit → [ Unit ] ( 'x' | '(' )"), rulesIn("%ebnf\nUnit -> [ Unit ] ( x | '(' )"));
        QCOMPARE(rulesIn("列表 List → x Rest\n其余 Rest → y"), "List: x Rest ;; Rest: y");
        QCOMPARE(rulesIn("＜表＞ ::= x＜表＞ | （y）"), "<表>: x <表> | ( y )");
    }

    void theRestOfAnExerciseIsNoRule() {
        const QString text = "Nonterminals: A, B\nStart symbol: B\nA -> x\nB -> A y\nInput: x y\n"
                             "FIRST(B) = { x }\na) Draw the tree.";
        QCOMPARE(rulesIn(text), "A: x ;; B: A y");
        QCOMPARE(readGrammar(text).grammar->written().startName(), "B");
    }

    void aHeadWithoutItsArrowIsRefused() {
        const QString text = "top -> go rest\n\nrest\n    on top\n    | ε";
        QCOMPARE(rulesIn(text), "an arrow is missing after rest");
        QCOMPARE(rulesIn(afterFix(text, "Insert ->")), "top: go rest ;; rest: on top | ε");
    }
};

PARSELENS_SUITE(PastedTest);

} // namespace parselens::test

#include "pasted_test.moc"
