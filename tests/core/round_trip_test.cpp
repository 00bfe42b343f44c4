#include "core/text/plain_writer.h"
#include "core/write/yacc_writer.h"
#include "tests/support/grammars.h"
#include "tests/support/suites.h"

#include <QTest>

namespace parselens::test {

/// Whatever is written reads back unchanged.
class RoundTripTest : public QObject {
    Q_OBJECT

    static void checkBothWriters(const Grammar& grammar) {
        WrittenGrammar withoutActions = grammar.written();
        removeActions(withoutActions);
        for (const auto& [text, meant] : {std::pair(writePlain(grammar.written()), grammar.written()),
                                          std::pair(writeYacc(grammar), withoutActions)}) {
            const Reading again = readGrammar(QString::fromStdString(text));
            QVERIFY2(again.grammar && sameGrammar(meant, again.grammar->written()), text.c_str());
        }
    }

    static WrittenGrammar withAwkwardNames(WrittenGrammar written, std::mt19937& random) {
        std::vector<std::string> heads{"S",   "E'",        "A1",    "<a b>", "expr-list", "eps", "$@1",
                                       "a.b", "Выражение", "error", "AB",    "x",         "1",   "_"};
        std::vector<std::string> terminals{
            "|",     "->", "'$'", "'ε'", "λ",   "#",    "//",    "/*",  ";",   ".",  ",",   ":",
            "=",     "'",  "\"",  "\\",  "\\n", "\\to", "a b",   " x ", "' '", "ab", "aS",  "null",
            "%prec", "%%", "%",   "(",   "1)",  "<",    "<t>",   ">",   "*",   "/",  "-",   "€",
            "名",    "id", "...", "{",   "&",   "'S'",  "YYEOF", "~",   "à",   "`",  "'a'", "a"};
        std::map<std::string, std::string> names;
        const auto rename = [&](WrittenSymbol& symbol) {
            std::vector<std::string>& pool =
                std::isupper(static_cast<unsigned char>(symbol.name.front())) != 0 ? heads : terminals;
            if (!names.contains(symbol.name)) {
                const auto chosen = pool.begin() + static_cast<std::ptrdiff_t>(random() % pool.size());
                names[symbol.name] = *chosen;
                pool.erase(chosen);
            }
            symbol.name = names[symbol.name];
        };
        for (PrecedenceLevel& level : written.precedence)
            std::for_each(level.symbols.begin(), level.symbols.end(), rename);
        for (WrittenRule& rule : written.rules) {
            rename(rule.head);
            std::for_each(rule.body.begin(), rule.body.end(), rename);
        }
        return written;
    }

private Q_SLOTS:
    void aTerminalIsNeverTakenForLatex() { checkBothWriters(analyse("S -> 'x a\\\\to' | b")->grammar()); }
    void aDeclaredEpsilonIsTheQuotedTerminal() { checkBothWriters(analyse("%left x ε\nS -> a x | b")->grammar()); }
    void aCommentIsNeverTakenForYacc() {
        WrittenGrammar written = analyse("S -> a")->grammar().written();
        written.comments = {{.text = "/* one\n%%\ntwo */"}};
        const auto again = readGrammar(QString::fromStdString(writePlain(written))).grammar;
        QVERIFY(again && sameGrammar(written, again->written()));
    }
    void samples() {
        for (const QString& name : sampleNames())
            checkBothWriters(*readGrammar(sampleText(name)).grammar);
    }

    void directivesAndStartRules() {
        for (const char* text : {"%title A  title\n%input\n%input a // b\n%style appel\nS' -> S $\nS -> a",
                                 "%augmented\nP -> S\nS -> a", "%start B\nA -> a\nB -> A\nA -> b", "S -> a b $",
                                 "S -> a $ | b $", "%no-default-prec\n%left '+'\n%%\ne: e '+' { f(); } e | 'x';",
                                 "%left +\n%precedence U\nE -> + E %prec U | x", "%ebnf\nS -> ( a | b )* c?"})
            checkBothWriters(*readGrammar(text).grammar);
    }

    void randomGrammarsWithAwkwardNames() {
        std::mt19937 random(6);
        for (int round = 0; round < 600; ++round)
            checkBothWriters(Grammar(
                withAwkwardNames(readGrammar(randomGrammar(random, round % 3 == 0)).grammar->written(), random)));
    }

    void tidyingKeepsCommentsAndIsStable() {
        const std::string tidy = writePlain(
            readGrammar("Homework 3\n1. Sum→Sum+x // left\n2. Sum→T\n/* atoms */ T::=λ|(Sum)").grammar->written());
        QCOMPARE(tidy, "# Homework 3\n// left\n\nSum -> Sum + x | T\n/* atoms */\nT   -> ε | ( Sum )\n");
        QCOMPARE(writePlain(readGrammar(QString::fromStdString(tidy)).grammar->written()), tidy);
    }
};

PARSELENS_SUITE(RoundTripTest);

} // namespace parselens::test

#include "round_trip_test.moc"
