#include "core/teach/practice/grammar_marking.h"

#include "core/base/message.h"
#include "core/read/common/line_index.h"
#include "core/read/reading.h"
#include "core/teach/practice/class_check.h"
#include "core/teach/practice/exercise.h"
#include "core/text/pretty_printer.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/theory/parse/all_trees.h"
#include "core/theory/parse/parser.h"
#include "core/theory/parse/tell_apart.h"

#include <set>

namespace parselens {
namespace {

StyledText speltText(const SpeltSentence& sentence) {
    StyledText text;
    for (const std::string& name : sentence)
        text.append({name, Role::Terminal});
    return text;
}

StyledText strayText(const SpeltSentence& sentence) {
    return sentence.empty() ? StyledText(message("the empty string")) : speltText(sentence).emphasised();
}

/// Declarations settle conflicts without changing the rules, and only the rules are asked for.
WrittenGrammar withoutPrecedence(WrittenGrammar written) {
    written.precedence.clear();
    for (WrittenRule& rule : written.rules)
        rule.precedence.reset();
    return written;
}

/// A word that is run together, an `e` that is meant for ε, or a nonterminal without rules is read as a terminal.
StyledText remarkOnForeignTerminals(const Grammar& answer, const GrammarTask& task) {
    std::set<std::string> known;
    for (const ExampleSentence& example : task.examples)
        known.insert(example.sentence.begin(), example.sentence.end());
    if (task.solution)
        for (const SymbolId terminal : task.solution->terminals())
            known.insert(task.solution->name(terminal));
    std::vector<StyledText> foreign;
    for (const SymbolId terminal : answer.terminals())
        if (terminal != answer.endMarker() && !known.contains(answer.name(terminal)))
            foreign.push_back(PrettyPrinter(answer).symbol(terminal).linkedTo({}));
    if (foreign.empty())
        return {};
    StyledText text =
        phrase(foreign.size() == 1 ? "%1 is read as a terminal." : "%1 are read as terminals.", {listing(foreign)});
    text.append(message(task.solution ? "The language has no such terminal." : "No example has such a terminal."));
    if (answer.find("e") && !known.contains("e"))
        text.append(message("For the empty string, type eps."));
    return text;
}

/// Mending a grammar, one has its language for nothing. So outside the class, only conflicts that are gone earn.
double shareOutsideClass(const GrammarTask& task, Analysis& answer, const Limits& limits) {
    constexpr double half = 0.5;
    constexpr std::size_t mostStates = 3'000;
    if (!task.given)
        return half;
    const Method method = task.wanted.kind == WantedClass::Kind::OfMethod ? task.wanted.method : Method::Lalr;
    const Limits bounded{.maxStates = mostStates, .progress = limits.progress};
    Analysis given(std::make_shared<const Grammar>(withoutPrecedence(task.given->written())));
    if (!answer.build(method, bounded) || !given.build(method, bounded))
        return 0;
    const auto before = static_cast<double>(given.conflictCount(method));
    return before == 0 ? 0 : half * std::max(0.0, 1 - static_cast<double>(answer.conflictCount(method)) / before);
}

void reportMissing(TaskMark& mark, const SpeltSentence& sentence) {
    mark.missing = sentence;
    mark.feedback.emplace_back(
        objection(phrase("Your grammar cannot derive %1, which is in the language.", {strayText(sentence)})));
}

void reportSurplus(TaskMark& mark, const AnalysisPtr& answer, const Sentence& sentence) {
    mark.surplus = speltSentence(answer->grammar(), sentence);
    mark.feedback.emplace_back(
        objection(phrase("Your grammar derives %1, which is not in the language.", {strayText(*mark.surplus)})));
    if (const auto tree = treeOfSentence(answer, sentence))
        mark.feedback.emplace_back(*tree);
}

TaskMark markAgainstSolution(const AnalysisPtr& answer, const Grammar& solution, const Limits& limits) {
    constexpr double mostWithADifference = 0.9;
    const LanguageWeighing weighing = weighLanguages(answer->grammar(), solution, limits);
    if (!weighing.missing && !weighing.surplus) {
        const char* said = weighing.tried == 0 ? "Your grammar has the right sentences up to length %1."
                                               : "Your grammar has the right sentences up to length %1. The longer "
                                                 "ones that were tried are right too.";
        return {.share = 1, .feedback = {praise(message(said, {groupedNumber(weighing.listedUpTo)}))}};
    }
    TaskMark mark{.share = std::min(weighing.agreement, mostWithADifference)};
    if (weighing.missing)
        reportMissing(mark, speltSentence(solution, weighing.missing->sentence));
    if (weighing.surplus)
        reportSurplus(mark, answer, weighing.surplus->sentence);
    return mark;
}

/// In the grammar's symbols, if it derives it.
std::optional<Sentence> derivedSentence(const Grammar& grammar, const SpeltSentence& names, const Limits& limits) {
    Sentence sentence;
    std::vector<Token> tokens;
    for (const std::string& name : names) {
        const std::optional<SymbolId> symbol = grammar.find(name);
        if (!symbol || !grammar.isTerminal(*symbol))
            return std::nullopt;
        sentence.push_back(*symbol);
        tokens.push_back({symbol});
    }
    return Chart(grammar, tokens, limits).root() ? std::optional(sentence) : std::nullopt;
}

TaskMark markAgainstExamples(const AnalysisPtr& answer, const std::vector<ExampleSentence>& examples,
                             const Limits& limits) {
    TaskMark mark;
    double right = 0;
    for (const ExampleSentence& example : examples) {
        const std::optional<Sentence> derived = derivedSentence(answer->grammar(), example.sentence, limits);
        if (derived.has_value() == example.inLanguage)
            ++right;
        else if (example.inLanguage && !mark.missing)
            reportMissing(mark, example.sentence);
        else if (derived && !mark.surplus)
            reportSurplus(mark, answer, *derived);
    }
    mark.share = right / std::max(1.0, static_cast<double>(examples.size()));
    if (mark.isRight())
        mark.feedback.emplace_back(praise(message("Your grammar agrees with all the examples. When it is marked, "
                                                  "many more sentences will be tried.")));
    return mark;
}

TaskMark unmarkable(const std::string& reason) {
    return {.feedback = {objection(reason)}};
}

std::size_t writtenSize(const WrittenGrammar& written) {
    std::size_t size = 0;
    for (const WrittenRule& rule : written.rules)
        size += rule.body.size() + 1;
    return size;
}

} // namespace

std::string keyOf(WantedClass wanted) {
    switch (wanted.kind) {
    case WantedClass::Kind::Unambiguous: return "unambiguous";
    case WantedClass::Kind::OfMethod: return keyOf(wanted.method);
    case WantedClass::Kind::Any: break;
    }
    return {};
}

std::optional<WantedClass> wantedClassWithKey(std::string_view key) {
    if (const auto method = withKey(allMethods, key))
        return WantedClass{WantedClass::Kind::OfMethod, *method};
    const WantedClass unambiguous{WantedClass::Kind::Unambiguous};
    return key == keyOf(unambiguous) ? std::optional(unambiguous) : std::nullopt;
}

SpeltSentence speltSentence(const Grammar& grammar, Symbols sentence) {
    SpeltSentence names;
    for (const SymbolId terminal : sentence)
        names.push_back(grammar.name(terminal));
    return names;
}

StyledText textOf(const ExampleSentence& example) {
    return example.sentence.empty() ? StyledText(message("the empty string"), Role::Muted)
                                    : speltText(example.sentence);
}

SheetPtr exampleSheet(const std::vector<ExampleSentence>& examples) {
    std::array<std::vector<StyledText>, 2> columns;
    for (const ExampleSentence& example : examples)
        columns[example.inLanguage ? 0 : 1].push_back(textOf(example));
    auto sheet = std::make_shared<StoredSheet>(
        std::vector<SheetColumn>{{.title = {message("In the language")}, .align = Align::Left},
                                 {.title = {message("Not in it")}, .align = Align::Left}});
    const std::size_t rows = std::max(columns[0].size(), columns[1].size());
    for (std::vector<StyledText>& column : columns)
        column.resize(rows);
    for (std::size_t row = 0; row < rows; ++row)
        sheet->addRow({{columns[0][row]}, {columns[1][row]}});
    return sheet;
}

std::optional<TreeBlock> treeOfSentence(const AnalysisPtr& analysis, Symbols sentence, std::uint64_t number) {
    constexpr std::size_t mostMoves = 400;
    const std::vector<Token> tokens = tokensOf(sentence);
    try {
        const AllTrees trees(analysis->grammar(), tokens);
        const std::optional<Script> script =
            number < trees.count() ? trees.script(number, Method::Ll1) : std::nullopt;
        if (!script || script->size() > mostMoves)
            return std::nullopt;
        return TreeBlock{analysis,
                         std::make_shared<Trace>(parse(*analysis, Method::Ll1, tokens, {.script = *script}))};
    } catch (const LimitReached&) {
        return std::nullopt;
    }
}

TaskMark markGrammar(const GrammarTask& task, const QString& answer, const QString& fileName,
                     const Limits& limits) {
    constexpr std::size_t spareSize = 1'000;
    constexpr std::size_t timesTheSolution = 5;
    if (answer.trimmed().isEmpty())
        return unmarkable(message("There is no answer."));
    if (answer.size() > longestAnswer)
        return unmarkable(message("The answer is too long to be kept or marked."));
    const Reading reading = readGrammar(answer, fileName);
    if (!reading.grammar) {
        const Diagnostic& error = reading.diagnostics.front();
        return unmarkable(message("The grammar cannot be read. In line %1, %2.",
                                  {std::to_string(LineIndex(answer).lineOf(error.span.begin)), error.message}));
    }
    WrittenGrammar written = withoutPrecedence(reading.grammar->written());
    const bool declares = !reading.grammar->written().precedence.empty();
    const std::size_t solutionSize = task.solution ? writtenSize(task.solution->written()) : 0;
    if (writtenSize(written) > spareSize + timesTheSolution * solutionSize)
        return unmarkable(message("The grammar is too large to be marked. A much smaller one will do."));
    const bool unchanged =
        task.given && std::equal(written.rules.begin(), written.rules.end(), task.given->written().rules.begin(),
                                 task.given->written().rules.end(), sameRule);
    const auto analysis = std::make_shared<Analysis>(std::make_shared<const Grammar>(std::move(written)));
    analysis->build(Method::Ll1, limits);

    TaskMark mark;
    try {
        mark = task.solution ? markAgainstSolution(analysis, *task.solution, limits)
                             : markAgainstExamples(analysis, task.examples, limits);
    } catch (const LimitReached&) {
        return unmarkable(message("The grammar is too tangled to be marked. A simpler one will do."));
    }
    if (const StyledText remark = remarkOnForeignTerminals(analysis->grammar(), task);
        !remark.empty() && !mark.isRight())
        mark.feedback.emplace_back(Paragraph{remark});
    if (task.wanted.kind != WantedClass::Kind::Any) {
        const ClassCheck check = checkClass(*analysis, task.wanted, limits);
        mark.feedback.insert(mark.feedback.end(), check.feedback.begin(), check.feedback.end());
        mark.share *= check.holds ? 1 : shareOutsideClass(task, *analysis, limits);
        if (declares && !check.holds)
            mark.feedback.emplace_back(
                Paragraph{message("Precedence declarations do not count here: the rules themselves must do it.")});
    }
    if (unchanged && !mark.isRight()) {
        mark.share = 0;
        mark.feedback.insert(mark.feedback.begin(),
                             Paragraph{message("These are still the rules that you were given.")});
    }
    return mark;
}

} // namespace parselens
