#include "core/read/detection.h"

#include "core/read/common/spellings.h"

#include <QFileInfo>
#include <QRegularExpression>

// Every pattern must fail fast on 10 MB of anything: it starts at a line's start or at a rare mark, and repeats
// nothing across lines without a bound.

namespace parselens {
namespace detection {
namespace {

constexpr const char* lexerFormat = "a lexer for lex, flex or JFlex";

QRegularExpression linePattern(const QString& pattern) {
    return QRegularExpression(pattern, QRegularExpression::MultilineOption);
}

struct Source {
    const QString& text;
    QString ending;
    /// Qt would check the whole text for each pattern, which takes longer than the search.
    QRegularExpression::MatchOptions options = text.isValidUtf16()
                                                   ? QRegularExpression::DontCheckSubjectStringMatchOption
                                                   : QRegularExpression::NoMatchOption;

    bool endsIn(const QString& endings) const { return endings.split(u' ').contains(ending); }
    QRegularExpressionMatch find(const QRegularExpression& pattern) const {
        return pattern.match(text, 0, QRegularExpression::NormalMatch, options);
    }
    bool has(const QRegularExpression& pattern) const { return find(pattern).hasMatch(); }
};

/// Whether the first line that is no comment is a rule with an arrow, or a directive of ours.
bool startsAsPlain(const Source& source) {
    static const QRegularExpression firstLine = linePattern(uR"(^\h*+(?!#(\h|$)|//)\S.{0,200})"_qs);
    static const QRegularExpression plain(
        uR"(\A\s*(%(title|input|ebnf|start|token|left|right|nonassoc|precedence|spaced|compact|style|augmented|actions)\b)"
        uR"(|%no-default-prec|%no-actions)"
        uR"(|(<[^>]*>|\S+?)\h*(-+>|→|::=)))"_qs);
    return source.find(firstLine).captured().contains(plain);
}

struct OtherFormat {
    const char* name;
    QString endings;
    /// What no plain grammar is likely to hold. Null if only the ending tells.
    QString signature{};
};

/// Formats that are known only to be refused by name.
class FormatList {
public:
    FormatList(std::initializer_list<OtherFormat> formats) : formats_(formats) {
        for (const OtherFormat& format : formats_)
            signatures_.push_back(linePattern(format.signature));
    }

    std::optional<Detection> byEnding(const Source& source) const {
        for (const OtherFormat& format : formats_)
            if (!source.ending.isEmpty() && source.endsIn(format.endings))
                return Detection{Notation::Unsupported, format.name};
        return std::nullopt;
    }

    std::optional<Detection> bySignature(const Source& source) const {
        for (std::size_t i = 0; i < formats_.size(); ++i) {
            if (formats_[i].signature.isNull())
                continue;
            if (const QRegularExpressionMatch match = source.find(signatures_[i]); match.hasMatch())
                return Detection{Notation::Unsupported,
                                 formats_[i].name,
                                 {static_cast<int>(match.capturedStart()), static_cast<int>(match.capturedEnd())}};
        }
        return std::nullopt;
    }

private:
    std::vector<OtherFormat> formats_;
    std::vector<QRegularExpression> signatures_;
};

const FormatList& sectionedFormats() {
    static const FormatList formats{{"a Jison grammar", u"jison"_qs, uR"(^\h*+[%/]lex\h*+$)"_qs},
                                    {lexerFormat, u"l ll lex flex jflex"_qs,
                                     uR"(^%(option\h|(class|implements)\h++\w|cup\h*+$|unicode\h*+$))"_qs}};
    return formats;
}

const FormatList& otherGenerators() {
    static const FormatList formats{
        {"a JavaCC grammar", u"jj jjt"_qs,
         uR"(^\h*+(PARSER_BEGIN\h*+\(|(TOKEN|SKIP)\h*+:\s{0,9}\{\s{0,40}[<"]|\w++\h++\w++\h*+\(\)\h*+:\s{0,40}\{))"_qs},
        {"a tree-sitter grammar", {}, uR"(^\h*+(module\.exports\h*+=|export default)\h*+grammar\()"_qs},
        {"a Lark grammar", u"lark"_qs,
         uR"(^\h*+(%(import\h++\w++\h?[.(]|ignore\h)|\?[a-z_]\w*+\h*+:|[A-Z_]{2,}+\h*+:\h*+/[^\s/*]\S*/i?$))"_qs},
        {"a grammar for lemon", u"lemon"_qs,
         uR"(^\h*+(%(token_type|token_prefix|syntax_error|extra_argument|include\h*+\{))"
         uR"(|[a-z]\w*+\([A-Z]\w*+\)\h*+::=|%(left|right|nonassoc)\h[A-Z_\h]++(?<!\h)\.$)"
         uR"(|[a-z]\w*+\h*+::=[\w\h()|]*+\.\h++(\[[A-Z_]++\]|\{[^;\n]*+;\h*+\})))"_qs},
        {"a BNFC grammar", u"cf bnfc"_qs,
         uR"(^\h*+((?!Rule|Prod)[A-Z][A-Z\d]*+[a-z]\w*+\h*+\.\h++\[?\w++\]?\h*+::=.*;\h*+$|coercions\h++\w++\h++\d))"_qs},
        {"an ABNF grammar", u"abnf"_qs,
         uR"(^\h*+[A-Za-z][\w-]*+\h*+=(/\h|.*?\h(%[xd]\d[\dA-F]|1\*[A-Za-z("]|\*\([^)]{0,80}"|\*(DIGIT|WSP|ALPHA)\b)"
         uR"(|/\h"[^"\n]{0,80}"\h++;\h\w)))"_qs},
        {"a gocc grammar", {}, uR"(^\h*+!\w++\h*+:\h*+'|<<[^<\n]{0,200}(\$\d|, nil)[^<\n]{0,200}>>)"_qs},
        {"a SableCC grammar", u"sablecc"_qs,
         uR"(^\h*+(Ignored Tokens\b|Productions\s{1,40}\w++\s{0,20}=\s{0,40}\{[a-z_]++\}))"_qs},
        {"a Coco/R grammar", u"atg"_qs, uR"(\.\h*+\n\s{0,40}END\h++\w++\h?\.\s{0,40}\z)"_qs},
        {"a LALRPOP grammar", u"lalrpop"_qs,
         uR"(^(grammar;|(pub )?\w++\h*+:[^=\n]{1,80}=\h*+\{\h*+\n[^\n]*=>))"_qs},
        {"a parsing expression grammar (PEG)", u"peg pegjs peggy pest"_qs,
         uR"(^\h*+(\w++\h*+(<-|←)\h[^|\n]*?(['")\]]\h*+/\h|\h/\h*+['"(\[]|[)\]][*+?])|\w++\h*+=\h*+[_@$!]?\{[^\n~]*+(?<=\h)~\h)"
         uR"(|=\h\w++:[^\n{]*+\{[^\n]*+\n\h*+/\h))"_qs},
        {"a nearley grammar", u"ne"_qs, uR"(\{%\h*+(id\h*+%\}|function\h?\(|[^\n=%]{1,80}=>))"_qs},
        {"a GOLD grammar", {}, uR"(^"Start Symbol"\h*+=\h*+<)"_qs},
        {"a Prolog grammar (DCG)", u"dcg"_qs,
         uR"(^[a-z]\w*+\h*+-->[^,\n]*+,[^.\n]*+\.\h*+\n[\s\S]{0,300}?-->\h*+\[[\w,'"]*+\]\.)"_qs},
        {"a grammar for Erlang's yecc", u"yrl"_qs, uR"(^Rootsymbol\h++\w++\.)"_qs},
        {"an Xtext grammar", u"xtext"_qs, uR"(^grammar\h++[\w.]++\h++with\h++\w++\.)"_qs},
        {"a grammar for Racc", u"racc"_qs, uR"(^\h*+(prechigh|preclow|---- (header|inner|footer))\h*+$)"_qs},
        {lexerFormat, u"l lex flex jflex mll"_qs}};
    return formats;
}

const FormatList& programs() {
    static const FormatList formats{
        {"a Python program without PLY's p_ functions", u"py"_qs,
         uR"(^(def \w++\([^\n)]*+\):\h*+$|from [\w.]++ import [\w*(]))"_qs},
        {"the source of a C or C++ program", u"c h cc cpp cxx hpp"_qs, uR"(^(#include\h*+[<"]|int main\h?\())"_qs},
        {"the source of a Java program", u"java"_qs,
         uR"(^(import \w++\.[\w.*]++;|public (final )?class [A-Z]\w*+\h*+\{))"_qs},
        {"the source of a program", u"js mjs ts cs go rs kt scala swift rb php pl hs ml sml rkt lua"_qs,
         uR"(^((pub )?fn \w++\(|func \w++\(|function \w++\(.*\{$|using System|module [A-Z][\w.]*+ where|<\?php))"_qs}};
    return formats;
}

/// Among files with a `%%`. The difference matters: a bar before the first alternative is an empty one only in
/// yacc.
Notation memberOfYaccFamily(const Source& source) {
    static const QRegularExpression mlYacc = linePattern(uR"(^\h*+%(nonterm|eop|pos)\b)"_qs);
    static const QRegularExpression happy =
        linePattern(uR"(^>?\h*+(%(tokentype|monad)\b|%token\s{1,80}\S{1,80}\h++\{|\w++\h*+::\h*+\{))"_qs);
    static const QRegularExpression menhir =
        linePattern(uR"(^\h*+(%start\h*+<|%(inline|public)\h|let \w++(\([\w, ]*+\))? [:=]=\s))"_qs);
    static const QRegularExpression ocaml = linePattern(
        uR"(^\h*+(%type\h*+<|(%\{\h*+)?open [A-Z]|\(\*[\h*])|\{[^{};\n]{0,200}\$\d[^{};\n]{0,200}\})"_qs);
    static const QRegularExpression bison = linePattern(
        uR"(\$\$|^\h*+(#\h*+include|%(union|define|code|empty|expect|precedence)\b)|^\h*+(\w++\h*+:|\|)[\w\h]*+'.')"_qs);
    if (source.endsIn(u"mly vy"_qs))
        return Notation::Ocaml;
    if (source.has(mlYacc) || (source.endsIn(u"grm"_qs) && source.text.contains(u"%term")))
        return Notation::MlYacc;
    if (source.has(happy) || source.endsIn(u"ly"_qs))
        return Notation::Happy;
    static const QRegularExpression opensModule =
        linePattern(uR"(^\h*+(%\{\h*+)?open [A-Z][\w.]*+\h*+(;;|%\}|$))"_qs);
    if (source.endsIn(u"y yy ypp"_qs))
        return (source.has(menhir) || source.has(opensModule)) && !source.has(bison) ? Notation::Ocaml
                                                                                     : Notation::Yacc;
    const bool hasActions = source.text.contains(u'{');
    return source.has(menhir) || (hasActions && source.has(ocaml) && !source.has(bison)) ? Notation::Ocaml
                                                                                         : Notation::Yacc;
}

bool hasSections(const Source& source) {
    static const QRegularExpression mark = linePattern(uR"(^(> ?)?\h*+%%\h*+(/[*/].*|\(\*.*)?$)"_qs);
    return holds(source.text, u"%%") && (source.has(mark) || source.endsIn(u"y yy ypp mly grm ly jison"_qs));
}

/// Patterns with actions, and nothing like a rule's head.
bool hasOnlyPatterns(const Source& source) {
    static const QRegularExpression pattern =
        linePattern(uR"(^(\{\w++\}|\[[^\]\n]++\]|"[^"\n]++")\S*+\h++(\{|;|return\b))"_qs);
    static const QRegularExpression head = linePattern(uR"(^>?\h*+((?!default\b)[\w.-]++\h*+)?:)"_qs);
    return source.has(pattern) && !source.has(head);
}

/// The generators whose files have no `%%`.
std::optional<Notation> unsectionedGenerator(const Source& source) {
    static const QRegularExpression ply = linePattern(uR"(^\h*+def\h++p_\w++\h*+\()"_qs);
    static const QRegularExpression cupDeclaration = linePattern(
        uR"(^\h*+(non\h*+terminal\h++[\w<>.,\[\]\h]++(;|(?<=,)$)|import java_cup|(parser|action) code\h*+\{:))"_qs);
    static const QRegularExpression cupAction = linePattern(uR"(\{:(\s|RESULT\b))"_qs);
    static const QRegularExpression antlr =
        linePattern(uR"(^\h*+(fragment\h++[A-Z]\w*+\h*+:|(\w++\h*+:|\|)[^\n=]*+(?<=\w)=\('[^'\n]++'\h*+\|)"
                    uR"(|[A-Z]\w*+\h*+:(.*->\h*+(skip|channel\(\w++\))|\h*+\[\w-\w[^\]\s]*+\][+*]?)\h*+;))"_qs);
    static const QRegularExpression antlrHeader =
        linePattern(uR"(^((parser|lexer)\h++)?grammar\h++\w++\h*+;|\A\s*+grammar \w++;)"_qs);
    static const QRegularExpression colonRule = linePattern(uR"(^\h*+[a-z]\w*+\s{0,80}:(?!:?=))"_qs);
    if (holds(source.text, u"p_") && source.has(ply))
        return Notation::Ply;
    if (holds(source.text, u"::=") &&
        (source.has(cupDeclaration) || (source.has(cupAction) && source.text.contains(u":}"))))
        return Notation::Cup;
    if (source.endsIn(u"cup"_qs) && (!startsAsPlain(source) || source.text.contains(u"{:")))
        return Notation::Cup;
    // Compiling the patterns takes longer than reading a small grammar, so most are spared them.
    const bool mayBeAntlr = source.endsIn(u"g4"_qs) || source.text.contains(u':') || source.text.contains(u';');
    if (mayBeAntlr && !startsAsPlain(source) &&
        (source.endsIn(u"g4"_qs) || source.has(antlrHeader) || (source.has(antlr) && source.has(colonRule))))
        return Notation::Antlr;
    return std::nullopt;
}

std::optional<Detection> otherFormat(const Source& source) {
    static const QRegularExpression arrowRule = linePattern(uR"(^\h*+\S++\h++(-+>|→|::=)\h)"_qs);
    static const QRegularExpression ownDirective =
        linePattern(uR"(^%(title|input|ebnf|spaced|compact|actions)\b)"_qs);
    if (source.has(ownDirective))
        return std::nullopt;
    const bool plain = startsAsPlain(source);
    if (const auto found = otherGenerators().byEnding(source); found && !plain)
        return found;
    if (const auto found = otherGenerators().bySignature(source))
        return found;
    if (const auto found = programs().byEnding(source); found && !plain)
        return found;
    // A language's definition may come with a program in it.
    return plain || source.has(arrowRule) ? std::nullopt : programs().bySignature(source);
}

} // namespace
} // namespace detection

Detection detectNotation(const QString& text, const QString& fileName) {
    static const QRegularExpression xml(uR"(\A\s*(<\?xml|<!--|<structure>\s*(&#13;\s*)?<|<structure type="))"_qs);
    const detection::Source source{text, QFileInfo(fileName).suffix().toLower()};
    if (source.endsIn(u"jff jflap"_qs) || (text.contains(u'<') && source.has(xml)))
        return {Notation::Jflap};
    if (detection::hasSections(source) && !source.endsIn(u"py cup g4"_qs)) {
        const detection::FormatList& others = detection::sectionedFormats();
        if (const auto found = others.bySignature(source))
            return *found;
        if (detection::hasOnlyPatterns(source))
            return {Notation::Unsupported, detection::lexerFormat};
        return others.byEnding(source).value_or(Detection{detection::memberOfYaccFamily(source)});
    }
    if (const auto notation = detection::unsectionedGenerator(source))
        return {*notation};
    return detection::otherFormat(source).value_or(
        Detection{source.endsIn(u"ebnf"_qs) ? Notation::Ebnf : Notation::Plain});
}

} // namespace parselens
