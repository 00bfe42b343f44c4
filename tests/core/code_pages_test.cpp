#include "core/base/code_pages.h"
#include "core/base/text_file.h"
#include "tests/support/suites.h"

#include <QStringDecoder>
#include <QTest>

namespace parselens::test {

class CodePagesTest : public QObject {
    Q_OBJECT

    static void checkRoundTrip(const QString& text, Encoding encoding) {
        const QByteArray bytes = toCodePage(QString(text).replace("\n", "\r\n"), encoding).value();
        DecodedText decoded = decodeText(bytes);
        QCOMPARE(decoded.text, text);
        QCOMPARE(encodeText(decoded.text, decoded.format), bytes);
        QCOMPARE(decoded.format.encoding, encoding);
    }

private Q_SLOTS:
    void initTestCase() {
        if (!QStringDecoder("windows-1253").isValid())
            QSKIP("this Qt is built without ICU");
    }

    void anArrowOrAnEpsilonIsEnough() {
        QCOMPARE(decodeText("S \xA1\xFA a | \xA6\xC5").text, "S → a | ε");
        QCOMPARE(decodeText("S \xA1\xF7 a | \xA3\x60").text, "S → a | ε");
        QCOMPARE(decodeText("S \x81\xA8 a | \x83\xC3").text, "S → a | ε");
        QCOMPARE(decodeText("S \xA1\xE6 a | \xA5\xE5").text, "S → a | ε");
        QCOMPARE(decodeText("S -> a | \xE5").text, "S -> a | ε");
        for (const Encoding encoding : {Encoding::Gbk, Encoding::Big5, Encoding::ShiftJis, Encoding::EucKr})
            for (const char* text : {"S→aSb|ab\n", "S -> a S | ε\n", "S->aS|λ"})
                checkRoundTrip(text, encoding);
    }

    void wordsTellTheLanguage() {
        checkRoundTrip("表达式 -> 表达式 + 项 | 项\n", Encoding::Gbk);
        checkRoundTrip("# 運算式的文法\nE -> E + n | n\n", Encoding::Big5);
        checkRoundTrip("# かんたんな文法\n式 -> 式 + 数 | 数\n", Encoding::ShiftJis);
        checkRoundTrip("문장 -> 주어 동사\n", Encoding::EucKr);
        checkRoundTrip("Выражение -> Выражение + число | число\n", Encoding::Windows1251);
        checkRoundTrip("# грамматика\nS -> a S | е\n", Encoding::Windows1251);
        checkRoundTrip("πρόταση -> όνομα ρήμα\n", Encoding::Windows1253);
        checkRoundTrip("S -> α S β | ε\n", Encoding::Windows1253);
        checkRoundTrip("wyrażenie -> składnik + wyrażenie\n", Encoding::Windows1250);
    }

    void westernFilesStayWestern() {
        for (const char* text : {"S -> å | ä | ö", "S à a S | b", "E’ -> +TE’ | €", "größe -> maß größe | übrig",
                                 "expressão -> ação | número", "S -> “a” S | ‘b’", "frase -> ¿qué? | año",
                                 "E -> E × T | E ÷ T", "S\u00A0->\u00A0a", "mål -> år på"})
            checkRoundTrip(text, Encoding::Windows1252);
    }

    void aGuessIsNamedAndCanBeOverruled() {
        QCOMPARE(remarkOn(Encoding::Gbk), "the file is not in Unicode, and is read as Simplified Chinese (GBK)");
        QCOMPARE(remarkOn(Encoding::Windows1252), "");
        QCOMPARE(decodeText("S -> \xE5", Encoding::Windows1252).text, "S -> å");
        QVERIFY_THROWS_EXCEPTION(FileError, decodeText("S -> \xE5", Encoding::Gbk));
    }

    void textThatOutgrowsItsCodePageGoesToUtf8() {
        for (const Encoding encoding : {Encoding::Windows1253, Encoding::ShiftJis}) {
            TextFormat format{encoding};
            QCOMPARE(encodeText("S → 문", format), QString("S → 문").toUtf8());
            QCOMPARE(format.encoding, Encoding::Utf8);
        }
    }
};

PARSELENS_SUITE(CodePagesTest);

} // namespace parselens::test

#include "code_pages_test.moc"
