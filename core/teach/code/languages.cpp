#include "core/teach/code/languages.h"

#include "core/base/message.h"

#include <QString>

namespace parselens {
namespace {

constexpr Syntax pseudoSyntax{.comment = "// %1",
                              .opening = "",
                              .depth = 0,
                              .declaration = "",
                              .procedure = "procedure %1()",
                              .endOfProcedure = "",
                              .firstChoice = "if next ∈ { %1 }",
                              .furtherChoice = "else if next ∈ { %1 }",
                              .token = "%1",
                              .betweenTokens = ", ",
                              .otherwise = "else error",
                              .endOfChoices = "",
                              .call = "%1()",
                              .match = "match(%1)",
                              .nothing = "do nothing",
                              .fail = "",
                              .beforeStart = "main\n"
                                             "    next ← the first token",
                              .checkEnd = "if next = %1 accept, else error",
                              .closing = "\n"
                                         "procedure match(t)\n"
                                         "    if next ≠ t error\n"
                                         "    next ← the token after it"};

constexpr Syntax pythonSyntax{.comment = "# %1",
                              .opening = R"(import sys

END = ""  # stands for the end of the input
tokens = iter(sys.stdin.buffer.read().split())
lookahead = END


def advance():
    global lookahead
    lookahead = next(tokens, b"").decode("utf-8", "replace")


def fail(expected):
    sys.exit(f"expected {expected}, but found {lookahead or 'the end of the input'}")


def match(token):
    if lookahead != token:
        fail(token or "the end of the input")
    advance()
)",
                              .depth = 0,
                              .declaration = "",
                              .procedure = "def %1():",
                              .endOfProcedure = " ",
                              .firstChoice = "if lookahead in [%1]:",
                              .furtherChoice = "elif lookahead in [%1]:",
                              .token = "%1",
                              .betweenTokens = ", ",
                              .otherwise = "else:",
                              .endOfChoices = "",
                              .call = "%1()",
                              .match = "match(%1)",
                              .nothing = "pass",
                              .fail = "fail(%1)",
                              .beforeStart = R"(def main():
    sys.setrecursionlimit(1_000_000)
    advance())",
                              .checkEnd = "match(%1)",
                              .closing = R"(    print("accepted")


main())"};

constexpr Syntax cSyntax{.comment = "/* %1 */",
                         .opening = R"(#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define END "" /* stands for the end of the input */

char lookahead[%2];

void advance(void) {
    if (scanf("%1", lookahead) != 1)
        strcpy(lookahead, END);
}

int at(const char *token) {
    return strcmp(lookahead, token) == 0;
}

void fail(const char *expected) {
    fprintf(stderr, "expected %s, but found %s\n", expected, at(END) ? "the end of the input" : lookahead);
    exit(1);
}

void match(const char *token) {
    if (!at(token))
        fail(strcmp(token, END) == 0 ? "the end of the input" : token);
    advance();
}
)",
                         .depth = 0,
                         .declaration = "void %1(void);",
                         .procedure = "void %1(void) {",
                         .endOfProcedure = "}",
                         .firstChoice = "if (%1) {",
                         .furtherChoice = "} else if (%1) {",
                         .token = "at(%1)",
                         .betweenTokens = " || ",
                         .otherwise = "} else {",
                         .endOfChoices = "}",
                         .call = "%1();",
                         .match = "match(%1);",
                         .nothing = "/* nothing to read */",
                         .fail = "fail(%1);",
                         .beforeStart = R"(int main(void) {
    advance();)",
                         .checkEnd = "match(%1);",
                         .closing = R"(    puts("accepted");
    return 0;
})"};

constexpr Syntax javaSyntax{.comment = "// %1",
                            .opening = R"(import java.util.Scanner;

class Parser {
    static final String END = ""; // stands for the end of the input
    static final Scanner input = new Scanner(System.in, "UTF-8");
    static String lookahead;

    static void advance() {
        lookahead = input.hasNext() ? input.next() : END;
    }

    static boolean at(String token) {
        return lookahead.equals(token);
    }

    static void fail(String expected) {
        System.err.println("expected " + expected + ", but found " + (at(END) ? "the end of the input" : lookahead));
        System.exit(1);
    }

    static void match(String token) {
        if (!at(token))
            fail(token.equals(END) ? "the end of the input" : token);
        advance();
    })",
                            .depth = 1,
                            .declaration = "",
                            .procedure = "static void %1() {",
                            .endOfProcedure = "}",
                            .firstChoice = "if (%1) {",
                            .furtherChoice = "} else if (%1) {",
                            .token = "at(%1)",
                            .betweenTokens = " || ",
                            .otherwise = "} else {",
                            .endOfChoices = "}",
                            .call = "%1();",
                            .match = "match(%1);",
                            .nothing = "// nothing to read",
                            .fail = "fail(%1);",
                            .beforeStart = R"(    public static void main(String[] arguments) {
        advance();)",
                            .checkEnd = "match(%1);",
                            .closing = R"(        System.out.println("accepted");
    }
})"};

QString hexadecimal(char32_t code, int digits) {
    return QString::number(code, 16).rightJustified(digits, u'0');
}

/// Before Java 18, the encoding of a source file depends on the machine, so it is kept to ASCII.
QString inAsciiForJava(const QString& text) {
    QString ascii;
    for (const QChar c : text)
        ascii += c.unicode() < 0x80 ? QString(c) : u"\\u"_qs + hexadecimal(c.unicode(), 4);
    return ascii;
}

QString escapedCharacter(Language language, char32_t code) {
    if (language == Language::Python)
        return u"\\U"_qs + hexadecimal(code, 8);
    QString character = QString::fromUcs4(&code, 1);
    // Java reads a Unicode escape for a line end as one, even in a string.
    if (language == Language::Java && code >= 0x80)
        return character;
    QString octal;
    for (const char byte : character.toUtf8())
        octal += u'\\' + QString::number(static_cast<unsigned char>(byte), 8).rightJustified(3, u'0');
    return octal;
}

bool isHarmlessInCode(char32_t code) {
    return code == U' ' || (QChar::isPrint(code) && !QChar::isSpace(code));
}

} // namespace

std::string titleOf(Language language) {
    return message(std::array{"Pseudo-code", "Python", "C", "Java"}[static_cast<std::size_t>(language)]);
}

const Syntax& syntaxOf(Language language) {
    return *std::array{&pseudoSyntax, &pythonSyntax, &cSyntax, &javaSyntax}[static_cast<std::size_t>(language)];
}

std::string literalIn(Language language, const std::string& text) {
    QString literal;
    for (const char32_t code : QString::fromStdString(text).toUcs4()) {
        // In C, two question marks can begin a trigraph.
        if (code == U'"' || code == U'\\' || (language == Language::C && code == U'?' && literal.endsWith(u'?')))
            literal += u'\\';
        literal += isHarmlessInCode(code) ? QString::fromUcs4(&code, 1) : escapedCharacter(language, code);
    }
    return '"' + (language == Language::Java ? inAsciiForJava(literal) : literal).toStdString() + '"';
}

std::string commentTextIn(Language language, const std::string& text) {
    QString comment;
    for (const char32_t code : QString::fromStdString(text).toUcs4()) {
        const bool pairsUpInC = (code == U'/' && comment.endsWith(u'*')) ||
                                (code == U'*' && comment.endsWith(u'/')) ||
                                (code == U'?' && comment.endsWith(u'?'));
        if (language == Language::C && pairsUpInC)
            comment += u' ';
        comment += isHarmlessInCode(code) ? QString::fromUcs4(&code, 1) : u"U+"_qs + hexadecimal(code, 4).toUpper();
    }
    if (language == Language::Java)
        comment = inAsciiForJava(comment.replace(u"\\"_qs, u"\\\\"_qs));
    return comment.toStdString();
}

} // namespace parselens
