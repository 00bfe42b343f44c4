// Random rules almost never fall between two classes, so a grammar starts as one that does, and is then changed a
// little at a time. A change is kept only if the grammar stays small and in its class. For LR(0):
//
//     S → A A    A → a A | b      the start
//     S → A A    A → a A | b c    c is inserted: still LR(0), so kept
//     S → A A    A → a | b c      A is erased: still LR(0), so kept
//     S → A A    A → a | a c      b is replaced: a shift now meets a reduction, so dropped
//
// A seed names an exercise, so the order and the bounds of the random draws must never change.

#include "core/teach/practice/generator.h"

#include "core/base/message.h"
#include "core/read/checks.h"
#include "core/read/common/line_index.h"
#include "core/read/reading.h"
#include "core/text/plain_writer.h"
#include "core/theory/grammar/language.h"

#include <random>
#include <set>

namespace parselens {
namespace {

/// A rule is its head and its body, a letter a symbol; capitals are nonterminals.
using Sketch = std::vector<std::string>;

/// What the terminals are renamed to. Without e, which some courses write for ε.
constexpr std::string_view generatedTerminals = "abcdfg";

bool isSketchTerminal(char symbol) {
    return symbol >= 'a';
}

std::size_t distanceBetween(std::size_t a, std::size_t b) {
    return std::max(a, b) - std::min(a, b);
}

std::vector<Sketch> startsFor(GrammarClass wanted) {
    if (!wanted)
        return {{"SaSa", "SbSb", "Sc", "Sa"}, {"SaS", "SaSbS", "Sc"}, {"SAab", "SBac", "Ad", "Bd"}};
    switch (*wanted) {
    case Method::Ll1: return {{"SAB", "AaA", "A", "BbBc", "Bd"}, {"SaAb", "Sc", "ASB", "BdSB", "B"}};
    case Method::Lr0: return {{"SaAb", "Sc", "AS", "AAdS"}, {"SAA", "AaA", "Ab"}};
    case Method::Slr: return {{"SAaS", "SA", "Ab", "AcSd"}, {"SAB", "AaA", "A", "BBb", "Bc"}};
    case Method::Lalr: return {{"SAaB", "SB", "AbB", "Ac", "BA"}, {"SAa", "SbAc", "Sdc", "Sbda", "Ad"}};
    case Method::Lr1: break;
    }
    return {{"SaAd", "SbBd", "SaBe", "SbAe", "Ac", "Bc"}, {"SAa", "SbAc", "SBc", "SbBa", "Ad", "Bd"}};
}

Limits practiceLimits() {
    constexpr std::size_t mostBuilt = 5'000;
    return {.maxStates = mostBuilt};
}

std::shared_ptr<const Grammar> grammarOfSketch(const Sketch& sketch) {
    WrittenGrammar written;
    written.start = WrittenSymbol{"S"};
    for (const std::string& rule : sketch) {
        written.rules.push_back({.head = {rule.substr(0, 1)}});
        for (const char symbol : rule.substr(1))
            written.rules.back().body.push_back({std::string(1, symbol)});
    }
    return std::make_shared<Grammar>(std::move(written));
}

bool hasSoundStructure(const std::shared_ptr<const Grammar>& grammar) {
    Findings findings;
    checkStructure(grammar, LineIndex({}), findings);
    return findings.takeDiagnostics().empty();
}

Analysis analysisOfLr0(std::shared_ptr<const Grammar> grammar) {
    Analysis analysis(std::move(grammar));
    analysis.build(Method::Lr0, practiceLimits());
    return analysis;
}

class Generator {
public:
    Generator(GrammarClass wanted, std::uint32_t seed) : wanted_(wanted), random_(seed) {}

    Sketch run() {
        constexpr int mostTries = 400;
        constexpr int changesWanted = 7;
        const std::vector<Sketch> starts = startsFor(wanted_);
        Sketch sketch = starts[below(starts.size())];
        int changes = 0;
        for (int tries = 0; tries < mostTries && changes < changesWanted; ++tries) {
            if (const Sketch next = changed(sketch); next != sketch && isFit(next)) {
                sketch = next;
                ++changes;
            }
        }
        return sketch;
    }

    /// Rules gathered under their heads, and terminals renamed in the order in which they appear.
    static QString textOf(Sketch sketch) {
        std::stable_sort(sketch.begin(), sketch.end(), [](const std::string& a, const std::string& b) {
            return std::pair(a[0] != 'S', a[0]) < std::pair(b[0] != 'S', b[0]);
        });
        std::string seen;
        std::string text;
        for (const std::string& rule : sketch) {
            text.append(1, rule[0]).append(rule.size() == 1 ? " -> ε" : " ->");
            for (const char symbol : rule.substr(1)) {
                if (isSketchTerminal(symbol) && seen.find(symbol) == std::string::npos)
                    seen += symbol;
                text += ' ';
                text += isSketchTerminal(symbol) ? generatedTerminals[seen.find(symbol)] : symbol;
            }
            text += '\n';
        }
        return QString::fromStdString(text);
    }

private:
    enum class Change { InsertSymbol, ReplaceSymbol, EraseSymbol, AddRule, SwapRules };
    static constexpr std::size_t kindsOfChange = 5;

    /// Not a distribution of the standard library, whose results differ between compilers.
    std::size_t below(std::size_t bound) { return random_() % bound; }
    bool oneIn(std::size_t chances) { return below(chances) == 0; }

    Sketch changed(Sketch sketch) {
        const char terminal = static_cast<char>('a' + below(generatedTerminals.size()));
        const char head = sketch[below(sketch.size())][0];
        const char symbol = oneIn(3) ? head : terminal;
        const std::size_t index = below(sketch.size());
        std::string& rule = sketch[index];
        const std::size_t place = 1 + below(rule.size());
        switch (static_cast<Change>(below(kindsOfChange))) {
        case Change::InsertSymbol: rule.insert(place, 1, symbol); break;
        case Change::ReplaceSymbol: rule.replace(place, 1, 1, symbol); break;
        case Change::EraseSymbol: rule.erase(place, 1); break;
        case Change::AddRule:
            sketch.push_back(oneIn(2) ? std::string{head, terminal, head} : std::string{head, head, terminal});
            break;
        case Change::SwapRules: std::swap(rule, sketch[below(sketch.size())]); break;
        }
        return sketch;
    }

    bool isFit(const Sketch& sketch) const {
        constexpr std::size_t mostRules = 7;
        constexpr std::size_t longestRule = 5;
        constexpr std::size_t mostStates = 16;
        constexpr std::size_t mostLr1States = 2 * mostStates;
        const auto isOdd = [](const std::string& rule) {
            return rule.size() > longestRule || (rule.size() == 2 && rule[0] == rule[1]);
        };
        if (sketch.size() > mostRules || std::any_of(sketch.begin(), sketch.end(), isOdd) ||
            std::set(sketch.begin(), sketch.end()).size() < sketch.size())
            return false;
        // The cheap tests come first, since most sketches fail one.
        const auto grammar = grammarOfSketch(sketch);
        if (!hasSoundStructure(grammar))
            return false;
        Analysis analysis = analysisOfLr0(grammar);
        if (analysis.lr0()->size() > mostStates)
            return false;
        for (const Method method : allMethods)
            analysis.build(method, practiceLimits());
        return analysis.has(Method::Lr1) && isOfClass(analysis, wanted_) &&
               analysis.lrTable(Method::Lr1)->automaton().size() <= mostLr1States;
    }

    GrammarClass wanted_;
    std::mt19937 random_;
};

WrittenGrammar withInput(const Sketch& sketch) {
    // The very shortest sentences make too dull a parse.
    constexpr std::size_t rankOfInput = 5;
    const auto grammar = readGrammar(Generator::textOf(sketch)).grammar;
    WrittenGrammar written = grammar->written();
    written.inputs = {inputOf(*grammar, shortestSentences(*grammar, rankOfInput).sentences.back())};
    return written;
}

} // namespace

std::string titleOf(GrammarClass wanted) {
    if (!wanted)
        return message("not LR(1)");
    if (isTopDown(*wanted) || *wanted == lrMethods.front())
        return titleOf(*wanted);
    const auto weaker = static_cast<Method>(static_cast<int>(*wanted) - 1);
    return message("%1 but not %2", {titleOf(*wanted), titleOf(weaker)});
}

bool isOfClass(const Analysis& analysis, GrammarClass wanted) {
    if (wanted && isTopDown(*wanted))
        return analysis.inClass(*wanted);
    return analysis.weakestLrClass() == wanted;
}

QString generateGrammar(GrammarClass wanted, std::uint32_t seed) {
    WrittenGrammar written = withInput(Generator(wanted, seed).run());
    // The title must not give the class away.
    written.title = message("Exercise %1", {std::to_string(seed)});
    return QString::fromStdString(writePlain(written));
}

LikeGrammars::Size LikeGrammars::sizeOf(const Analysis& analysis) {
    const Grammar& grammar = analysis.grammar();
    Size size{analysis.lr0()->size(), grammar.rules().size(), grammar.nonterminals().size()};
    for (const RuleId rule : grammar.rules())
        size.hasEmptyRule = size.hasEmptyRule || grammar.rule(rule).body.empty();
    return size;
}

/// Up to 1, two grammars count as alike.
std::size_t LikeGrammars::unlikeness(Size a, Size b) {
    constexpr std::size_t ofAnotherKind = 3;
    const bool sameKind = a.nonterminals == b.nonterminals && a.hasEmptyRule == b.hasEmptyRule;
    return std::max(distanceBetween(a.states, b.states), distanceBetween(a.rules, b.rules)) +
           (sameKind ? 0 : ofAnotherKind);
}

// The size is that of one of a few samples, among those that the generator often makes.
LikeGrammars::LikeGrammars(GrammarClass wanted, const Analysis* model) : wanted_(wanted) {
    constexpr std::uint32_t sampleCount = 24;
    std::vector<Size> samples;
    for (std::uint32_t seed = 1; seed <= sampleCount; ++seed)
        samples.push_back(sizeOf(analysisOfLr0(grammarOfSketch(Generator(wanted, seed).run()))));
    // Without an empty rule, an exercise on sets has little left to ask; with one, it is harder.
    if (model && model->lr0()) {
        constexpr std::ptrdiff_t leastSamples = 4;
        const auto isOtherKind = [&](Size size) { return size.hasEmptyRule != sizeOf(*model).hasEmptyRule; };
        if (std::ssize(samples) - std::ranges::count_if(samples, isOtherKind) >= leastSamples)
            std::erase_if(samples, isOtherKind);
    }
    const auto frequency = [&](Size size) {
        return std::count_if(samples.begin(), samples.end(),
                             [&](Size other) { return unlikeness(size, other) <= 1; });
    };
    size_ = *std::max_element(samples.begin(), samples.end(),
                              [&](Size a, Size b) { return frequency(a) < frequency(b); });
    if (!model || !model->lr0())
        return;
    const std::ptrdiff_t oftenEnough = (frequency(size_) + 1) / 2;
    for (const Size sample : samples)
        if (frequency(sample) >= oftenEnough &&
            unlikeness(sample, sizeOf(*model)) < unlikeness(size_, sizeOf(*model)))
            size_ = sample;
}

QString LikeGrammars::generate(std::uint32_t seed) const {
    constexpr std::size_t triesPerTolerance = 100;
    std::mt19937 seeds(seed);
    for (std::size_t tries = 0;; ++tries) {
        const Sketch sketch = Generator(wanted_, static_cast<std::uint32_t>(seeds())).run();
        if (unlikeness(sizeOf(analysisOfLr0(grammarOfSketch(sketch))), size_) <= 1 + tries / triesPerTolerance)
            return QString::fromStdString(writePlain(withInput(sketch)));
    }
}

AnalysisPtr analyseForPractice(const QString& text, const QString& fileName) {
    const Reading reading = readGrammar(text, fileName);
    if (!reading.grammar)
        return nullptr;
    auto analysis = std::make_shared<Analysis>(reading.grammar);
    for (const Method method : allMethods)
        analysis->build(method, practiceLimits());
    return analysis;
}

} // namespace parselens
