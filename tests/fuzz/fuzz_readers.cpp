// A libFuzzer target for every reader. PARSELENS_READER picks one: plain, input, lesson, actions, or a
// key of `fileNames`.

#include "core/base/text_file.h"
#include "core/read/input_reader.h"
#include "core/read/reading.h"
#include "core/teach/actions/definition_reasons.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/code/descent_code.h"
#include "core/teach/lessons/lesson.h"
#include "core/teach/rewrite/transform.h"
#include "core/text/plain_writer.h"
#include "core/text/sheets/configuration.h"
#include "core/text/value_text.h"
#include "core/theory/parse/parser.h"
#include "core/write/diagnostic_writer.h"

#include <QHash>

#include <cstdio>

namespace parselens {
namespace {

void require(bool holds, const char* what) {
    if (holds)
        return;
    std::fprintf(stderr, "broken: %s\n", what);
    std::abort();
}

void checkDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& text) {
    const auto inside = [&](SourceSpan span) {
        return 0 <= span.begin && span.begin <= span.end && span.end <= text.size();
    };
    for (const Diagnostic& diagnostic : diagnostics) {
        require(inside(diagnostic.span), "a diagnostic lies in the text");
        for (const Fix& fix : diagnostic.fixes)
            require(std::all_of(fix.edits.begin(), fix.edits.end(),
                                [&](const Edit& edit) { return inside(edit.span); }),
                    "a fix lies in the text");
    }
    writeDiagnostics(diagnostics, text, "fuzz", AnsiColour::Off);
}

void fuzzGrammar(const QString& text, const QString& fileName) {
    const Reading reading = readGrammar(text, fileName);
    checkDiagnostics(reading.diagnostics, text);
    const bool hasError = !reading.diagnostics.empty() && reading.diagnostics.front().severity == Severity::Error;
    require(hasError != (reading.grammar != nullptr), "there is a grammar or an error");
    if (!reading.grammar)
        return;
    const Reading again = readGrammar(QString::fromStdString(writePlain(reading.grammar->written())));
    WrittenGrammar meant = reading.grammar->written();
    const auto hasMistake = [](const WrittenRule& rule) {
        return std::any_of(rule.actions.begin(), rule.actions.end(),
                           [](const SemanticAction& action) { return !action.mistake.empty(); });
    };
    // Then the actions may have become comments.
    if (again.grammar && !again.grammar->written().hasActions() &&
        std::any_of(meant.rules.begin(), meant.rules.end(), hasMistake))
        removeActions(meant);
    require(again.grammar && sameGrammar(meant, again.grammar->written()), "plain notation reads back");
}

/// The first line is the input, and the rest the grammar.
void fuzzInput(const QString& text) {
    const Reading reading = readGrammar(text.section(u'\n', 1));
    if (!reading.grammar)
        return;
    const QString line = text.section(u'\n', 0, 0);
    const InputReading input = readInput(*reading.grammar, line);
    checkDiagnostics(input.diagnostics, line);
    Analysis analysis(reading.grammar);
    for (const Method method : {Method::Ll1, Method::Lalr})
        if (analysis.build(method, {.maxStates = 200}))
            parse(analysis, method, input.tokens, {.maxSteps = 5'000});
}

void sayAllAbout(const Analysis& analysis, const Trace& trace) {
    const Grammar& grammar = analysis.grammar();
    for (std::size_t step = 0; step < trace.steps.size(); ++step) {
        narrateActions(grammar, trace, step);
        const Configuration configuration(analysis, trace, step, {});
        configuration.output();
        if (isTopDown(trace.method))
            configuration.newValues();
        else
            configuration.values();
    }
    for (const SlotId slot : IdRange<SlotId>(0, trace.values->slotCount())) {
        for (const std::size_t step : {trace.steps.size() / 2, trace.steps.size() - 1}) {
            explainValue(grammar, trace, slot, step);
            ValuePrinter(grammar, trace).onStack((*trace.values)[slot].node, step);
        }
    }
}

/// Reads a grammar with actions, plain or yacc, and runs them.
void fuzzActions(const QString& text) {
    fuzzGrammar(text, {});
    const Reading reading = readGrammar(text);
    if (!reading.grammar || !reading.grammar->written().hasActions())
        return;
    const Grammar& grammar = *reading.grammar;
    explainDefinition(grammar);
    for (const RuleId rule : grammar.rules())
        ruleWithActions(grammar, rule);
    const std::vector<Token> tokens = readInput(grammar, suggestedInput(grammar)).tokens;
    Analysis analysis(reading.grammar);
    for (const Method method : {Method::Ll1, Method::Lalr}) {
        if (!analysis.build(method, {.maxStates = 200}))
            continue;
        const ParseOptions options{.maxSteps = 200, .strategy = Strategy::Recovering, .asksLr1 = false};
        if (const Trace trace = withValues(grammar, parse(analysis, method, tokens, options)); trace.values)
            sayAllAbout(analysis, trace);
    }
    if (analysis.inClass(Method::Ll1))
        descentCodeOf(analysis, Language::Java).text();
    try {
        rewrite(grammar, Transform::AddMarkers);
    } catch (const Refusal&) {
        return;
    }
}

void fuzzLesson(const QString& text) {
    const Lesson lesson = readLesson(text);
    checkDiagnostics(lesson.diagnostics, text);
    int end = lesson.pages.empty() ? 0 : lesson.pages.front().span.begin;
    for (const LessonPage& page : lesson.pages) {
        require(std::exchange(end, page.span.end) == page.span.begin, "the pages follow one another");
        const bool writesGrammar = page.solution || !page.examples.empty();
        if (page.scene || page.tasks.size() > (writesGrammar ? 1 : 0))
            require(page.grammar && page.grammar->reading.grammar, "what is shown has a grammar");
        if (page.grammar)
            require(text.mid(page.grammar->span.begin, page.grammar->span.length()) == page.grammar->text,
                    "a grammar is where its span says");
        if (page.scene) {
            const QString options = writeScene(*page.scene);
            require(writeScene(readScene(options)) == options, "a page's options read back");
        }
    }
}

} // namespace
} // namespace parselens

extern "C" int LLVMFuzzerTestOneInput(const char* data, std::size_t size) {
    using namespace parselens;
    static const QString reader = qEnvironmentVariable("PARSELENS_READER");
    static const QHash<QString, QString> fileNames{
        {u"ebnf"_qs, u"f.ebnf"_qs}, {u"yacc"_qs, u"f.y"_qs},     {u"jflap"_qs, u"f.jff"_qs},
        {u"cup"_qs, u"f.cup"_qs},   {u"menhir"_qs, u"f.mly"_qs}, {u"mlyacc"_qs, u"f.grm"_qs},
        {u"happy"_qs, u"f.ly"_qs},  {u"ply"_qs, u"f.py"_qs},     {u"antlr"_qs, u"f.g4"_qs}};
    QString text;
    try {
        text = decodeText(QByteArray(data, static_cast<qsizetype>(size))).text;
    } catch (const FileError&) {
        return 0;
    }
    if (reader == u"input")
        fuzzInput(text);
    else if (reader == u"actions")
        fuzzActions(text);
    else if (reader == u"lesson")
        fuzzLesson(text);
    else
        fuzzGrammar(text, fileNames.value(reader));
    return 0;
}
