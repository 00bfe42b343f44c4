// Listing all sentences stops at length four or five for a real language, and a missing do-while shows only at
// eight or more. So each grammar also offers test sentences, which the other parses (Madhavan, Mayer, Gulwani and
// Kuncak, OOPSLA 2015): the shortest that use each rule, then each pair of rules one below the other, and then
// random ones of each length.
//
// A sentence that only one grammar has must use a rule that only that grammar has. So only those rules are
// covered, and the shortest sentence that uses one is as short as a difference can be.

#include "core/theory/parse/tell_apart.h"

#include "core/theory/grammar/test_sentences.h"
#include "core/theory/parse/chart.h"
#include "core/theory/parse/quick_acceptor.h"

#include <algorithm>
#include <set>

namespace parselens {
namespace {

constexpr std::size_t longestTested = 1'000;

/// The written rules of `grammar` that `other` lacks, going by names. All, if their start symbols differ.
std::vector<RuleId> rulesOnlyIn(const Grammar& grammar, const Grammar& other) {
    using Spelling = std::vector<std::pair<std::string, bool>>;
    const auto spell = [](const Grammar& owner, RuleId rule) {
        Spelling spelling{{owner.name(owner.rule(rule).head), false}};
        for (const SymbolId symbol : owner.rule(rule).body)
            spelling.emplace_back(owner.name(symbol), owner.isTerminal(symbol));
        return spelling;
    };
    std::set<Spelling> shared;
    if (grammar.name(grammar.start()) == other.name(other.start()))
        for (const RuleId rule : other.rules())
            if (other.source(rule))
                shared.insert(spell(other, rule));
    std::vector<RuleId> own;
    for (const RuleId rule : grammar.rules())
        if (grammar.source(rule) && !shared.contains(spell(grammar, rule)))
            own.push_back(rule);
    return own;
}

/// For each terminal of `grammar`, the terminal of `other` that has its name.
IdVector<SymbolId, std::optional<SymbolId>> namesakesIn(const Grammar& other, const Grammar& grammar) {
    IdVector<SymbolId, std::optional<SymbolId>> namesakes;
    for (const SymbolId terminal : grammar.terminals()) {
        const std::optional<SymbolId> same = other.find(grammar.name(terminal));
        namesakes.add(same && other.isTerminal(*same) ? same : std::nullopt);
    }
    return namesakes;
}

/// Looks for a sentence of one grammar that the other rejects.
class OneWaySearch {
public:
    /// `budget` is in a parser's moves and nodes of Earley's charts, for each of the three kinds of sentence.
    OneWaySearch(const Grammar& grammar, const Grammar& other, std::size_t longest, std::size_t budget,
                 const Limits& limits)
        : grammar_(grammar), other_(other), budget_(budget), limits_(limits), covering_(grammar),
          ownRules_(rulesOnlyIn(grammar, other)), tooLong_(longest + 1) {
        if (ownRules_.empty())
            return;
        namesakes_ = namesakesIn(other, grammar);
        acceptor_.emplace(other, limits);
        coverRules();
        coverPairs();
        sample();
    }

    const std::optional<Sentence>& found() const { return found_; }
    const std::set<Sentence>& tried() const { return tried_; }

    /// No sentence that the other grammar lacks can be shorter.
    std::size_t leastLength() const {
        std::size_t least = ShortestYields::huge;
        for (const RuleId rule : ownRules_)
            least = std::min(least, covering_.length(rule));
        return least;
    }

private:
    void coverRules() {
        std::vector<RuleId> rules = ownRules_;
        std::stable_sort(rules.begin(), rules.end(),
                         [&](RuleId a, RuleId b) { return covering_.length(a) < covering_.length(b); });
        spent_ = 0;
        for (const RuleId rule : rules)
            if (isWorthTrying(covering_.length(rule)))
                test(covering_.through(rule));
    }

    void coverPairs() {
        constexpr std::size_t mostLookedAt = 2'000'000;
        IdSet<RuleId> own(grammar_.rules().size());
        for (const RuleId rule : ownRules_)
            own.insert(rule);
        std::vector<std::tuple<std::size_t, Item, RuleId>> pairs;
        std::size_t lookedAt = 0;
        for (const RuleId outer : grammar_.rules()) {
            const std::vector<SymbolId>& body = grammar_.rule(outer).body;
            if (covering_.length(outer) >= tooLong_ || body.size() > longestTested)
                continue;
            for (std::uint32_t dot = 0; dot < body.size() && lookedAt < mostLookedAt; ++dot) {
                lookedAt += grammar_.rulesOf(body[dot]).size();
                for (const RuleId inner : grammar_.rulesOf(body[dot]))
                    if (own.contains(outer) || own.contains(inner))
                        pairs.emplace_back(covering_.length({outer, dot}, inner), Item{outer, dot}, inner);
            }
        }
        std::sort(pairs.begin(), pairs.end());
        spent_ = 0;
        for (const auto& [length, outer, inner] : pairs)
            if (isWorthTrying(length))
                test(covering_.through(outer, inner));
    }

    /// In rounds, so that every length has had its turn when the budget ends.
    void sample() {
        constexpr int rounds = 12;
        if (found_ && found_->size() == leastLength())
            return;
        SentenceSampler sampler(grammar_);
        spent_ = 0;
        for (int round = 0; round < rounds; ++round)
            for (std::size_t length = 1; length <= SentenceSampler::longest && isWorthTrying(length); ++length)
                if (const std::optional<Sentence> sentence = sampler.next(length))
                    test(*sentence);
    }

    bool isWorthTrying(std::size_t length) const { return length < tooLong_ && spent_ < budget_; }

    void test(const Sentence& sentence) {
        constexpr std::size_t costOfMaking = 20;
        limits_.checkCancelled();
        spent_ += costOfMaking + sentence.size();
        if (tried_.contains(sentence))
            return;
        try {
            const bool accepted = otherAccepts(sentence);
            tried_.insert(sentence);
            if (!accepted) {
                found_ = sentence;
                tooLong_ = sentence.size();
            }
        } catch (const LimitReached&) {
            spent_ = budget_;
        }
    }

    bool otherAccepts(const Sentence& sentence) {
        Sentence translated;
        translated.reserve(sentence.size());
        for (const SymbolId terminal : sentence) {
            if (!namesakes_[terminal])
                return false;
            translated.push_back(*namesakes_[terminal]);
        }
        const QuickAcceptor::Run run = acceptor_->run(translated);
        spent_ += run.moves;
        if (run.accepted)
            return true;

        std::vector<Token> tokens(translated.size());
        for (std::size_t i = 0; i < translated.size(); ++i)
            tokens[i].terminal = translated[i];
        const Chart chart(other_, tokens, limits_);
        // A very ambiguous grammar has many ways to each node.
        for (const Chart::Node& node : chart.nodes())
            spent_ += std::max<std::size_t>(1, node.ways.size());
        return chart.root().has_value();
    }

    const Grammar& grammar_;
    const Grammar& other_;
    std::size_t budget_;
    const Limits& limits_;
    CoveringSentences covering_;
    std::vector<RuleId> ownRules_;
    IdVector<SymbolId, std::optional<SymbolId>> namesakes_;
    std::optional<QuickAcceptor> acceptor_;
    /// Once a sentence is found, only shorter ones matter.
    std::size_t tooLong_;
    std::size_t spent_ = 0;
    std::set<Sentence> tried_;
    std::optional<Sentence> found_;
};

} // namespace

LanguageComparison tellApart(const Grammar& first, const Grammar& second, std::optional<std::size_t> maxLength,
                             const Limits& limits) {
    const std::size_t longest = std::min(longestTested, maxLength.value_or(longestTested));
    constexpr std::size_t budget = 1'000'000;
    const OneWaySearch ofFirst(first, second, longest, budget, limits);
    const OneWaySearch ofSecond(second, first, longest, budget, limits);
    const bool inFirst =
        ofFirst.found() && (!ofSecond.found() || ofFirst.found()->size() <= ofSecond.found()->size());
    const std::optional<Sentence>& found = inFirst ? ofFirst.found() : ofSecond.found();

    // With a difference in hand, listing can only show that none is shorter, which is worth less.
    constexpr std::size_t budgetForShorter = usualListingBudget / 8;
    const std::size_t listedLength = found ? found->size() : maxLength.value_or(usualComparedLength);
    LanguageComparison comparison = compareLanguages(first, second, listedLength, limits,
                                                     found && !maxLength ? budgetForShorter : usualListingBudget);
    if (comparison.witness)
        return comparison;
    if (found) {
        const std::size_t least =
            std::max(comparison.agreeUpTo + 1, std::min(ofFirst.leastLength(), ofSecond.leastLength()));
        comparison.witness = {.inFirst = inFirst, .sentence = *found, .isShortest = found->size() <= least};
    }
    std::set<std::string> longer;
    for (const auto& [grammar, search] : {std::pair(&first, &ofFirst), std::pair(&second, &ofSecond)}) {
        for (const Sentence& sentence : search->tried()) {
            if (sentence.size() > comparison.agreeUpTo) {
                longer.insert(inputOf(*grammar, sentence));
                comparison.longestTried = std::max(comparison.longestTried, sentence.size());
            }
        }
    }
    comparison.tried = longer.size();
    return comparison;
}

LanguageWeighing weighLanguages(const Grammar& given, const Grammar& wanted, const Limits& limits) {
    constexpr std::size_t budget = 60'000;
    const Overlap overlap = overlapOf(given, wanted, limits);
    LanguageWeighing weighing{
        .missing = {}, .surplus = {}, .listedUpTo = overlap.listedUpTo, .agreement = overlap.share};
    const auto stray = [&](const std::optional<Sentence>& listed, const Grammar& grammar,
                           const Grammar& other) -> std::optional<LanguageWeighing::Stray> {
        if (listed)
            return {{*listed}};
        const OneWaySearch search(grammar, other, longestTested, budget, limits);
        for (const Sentence& sentence : search.tried())
            weighing.tried += sentence.size() > overlap.listedUpTo ? 1 : 0;
        if (!search.found())
            return std::nullopt;
        return {
            {*search.found(), search.found()->size() <= std::max(overlap.listedUpTo + 1, search.leastLength())}};
    };
    weighing.missing = stray(overlap.onlyInSecond, wanted, given);
    weighing.surplus = stray(overlap.onlyInFirst, given, wanted);
    return weighing;
}

} // namespace parselens
