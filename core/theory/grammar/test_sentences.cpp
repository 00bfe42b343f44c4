#include "core/theory/grammar/test_sentences.h"

#include <bit>
#include <deque>

namespace parselens {
namespace {

bool hasLength(std::uint64_t lengths, std::size_t length) {
    return ((lengths >> length) & 1U) != 0;
}

/// Each sum of a length from one and a length from the other.
std::uint64_t sumsOfLengths(std::uint64_t some, std::uint64_t others) {
    std::uint64_t sums = 0;
    for (; some != 0; some &= some - 1)
        sums |= others << static_cast<unsigned>(std::countr_zero(some));
    return sums;
}

} // namespace

CoveringSentences::CoveringSentences(const Grammar& grammar)
    : grammar_(grammar), yields_(grammar), places_(grammar.symbolCount()) {
    WeightedGraph graph(grammar.symbolCount());
    for (const RuleId id : grammar.rules()) {
        const Rule& rule = grammar.rule(id);
        const std::size_t whole = yields_.length(rule.body);
        if (whole >= ShortestYields::huge)
            continue;
        for (std::uint32_t dot = 0; dot < rule.body.size(); ++dot) {
            if (grammar.isTerminal(rule.body[dot]))
                continue;
            graph[indexOf(rule.head)].push_back({indexOf(rule.body[dot]), whole - yields_.length(rule.body[dot])});
            places_[rule.head].push_back({id, dot});
        }
    }
    contexts_ = shortestPaths(graph, indexOf(grammar.start()), ShortestYields::huge);
}

std::size_t CoveringSentences::length(RuleId rule) const {
    return contexts_.distances[indexOf(grammar_.rule(rule).head)] + yields_.length(grammar_.rule(rule).body);
}

std::size_t CoveringSentences::length(Item outer, RuleId inner) const {
    const std::size_t plain = length(outer.rule);
    if (plain >= ShortestYields::huge)
        return plain;
    return plain - yields_.length(grammar_.rule(inner).head) + yields_.length(grammar_.rule(inner).body);
}

Sentence CoveringSentences::through(RuleId rule) const {
    Sentence middle;
    yields_.appendYield(grammar_.rule(rule).body, middle);
    return inContext(grammar_.rule(rule).head, middle);
}

Sentence CoveringSentences::through(Item outer, RuleId inner) const {
    Sentence middle;
    yields_.appendYield(grammar_.rule(inner).body, middle);
    return inContext(grammar_.rule(outer.rule).head, around(outer, middle));
}

Sentence CoveringSentences::around(Item item, const Sentence& middle) const {
    Sentence sentence;
    yields_.appendYield(Symbols(grammar_.rule(item.rule).body).first(item.dot), sentence);
    sentence.insert(sentence.end(), middle.begin(), middle.end());
    yields_.appendYield(grammar_.rest(item.advanced()), sentence);
    return sentence;
}

Sentence CoveringSentences::inContext(SymbolId nonterminal, const Sentence& middle) const {
    Sentence sentence = middle;
    while (contexts_.distances[indexOf(nonterminal)] > 0) {
        const ShortestPaths::Arrival arrival = contexts_.arrivals[indexOf(nonterminal)];
        if (contexts_.distances[arrival.from] < contexts_.distances[indexOf(nonterminal)])
            sentence = around(places_[idAt<SymbolId>(arrival.from)][arrival.edge], sentence);
        nonterminal = idAt<SymbolId>(arrival.from);
    }
    return sentence;
}

SentenceSampler::SentenceSampler(const Grammar& grammar)
    : grammar_(grammar), lengths_(grammar.symbolCount()), lengthsOfPrefixes_(grammar.rules().size()) {
    for (const SymbolId terminal : grammar.terminals())
        lengths_[terminal] = Lengths{1} << 1U;
    findLengths();
}

/// A rule is looked at again whenever one of its symbols has gained a length.
void SentenceSampler::findLengths() {
    IdVector<SymbolId, std::vector<RuleId>> users(grammar_.symbolCount());
    std::deque<RuleId> pending;
    for (const RuleId rule : grammar_.rules()) {
        pending.push_back(rule);
        for (const SymbolId symbol : grammar_.rule(rule).body)
            users[symbol].push_back(rule);
    }
    std::vector<bool> isPending(pending.size(), true);
    for (; !pending.empty(); pending.pop_front()) {
        const Rule& rule = grammar_.rule(pending.front());
        isPending[indexOf(pending.front())] = false;
        lengthsOfPrefixes_[pending.front()] = lengthsOfPrefixes(rule.body);
        const Lengths found = lengthsOfPrefixes_[pending.front()].back();
        if ((found & ~lengths_[rule.head]) == 0)
            continue;
        lengths_[rule.head] |= found;
        for (const RuleId user : users[rule.head]) {
            if (!isPending[indexOf(user)])
                pending.push_back(user);
            isPending[indexOf(user)] = true;
        }
    }
}

std::vector<SentenceSampler::Lengths> SentenceSampler::lengthsOfPrefixes(Symbols symbols) const {
    std::vector<Lengths> lengths{1};
    for (const SymbolId symbol : symbols)
        lengths.push_back(sumsOfLengths(lengths_[symbol], lengths.back()));
    return lengths;
}

std::optional<Sentence> SentenceSampler::next(std::size_t length) {
    constexpr std::size_t mostWork = 20'000;
    if (!hasLength(lengths_[grammar_.start()], length))
        return std::nullopt;
    Sentence sentence;
    std::vector<Goal> pending{{grammar_.start(), length}};
    std::size_t work = 0;
    while (!pending.empty()) {
        const Goal goal = pending.back();
        pending.pop_back();
        if (grammar_.isTerminal(goal.symbol))
            sentence.push_back(goal.symbol);
        else if (goal.length > 0)
            work += expand(goal, pending);
        if (work > mostWork)
            return std::nullopt;
    }
    return sentence;
}

std::size_t SentenceSampler::expand(Goal goal, std::vector<Goal>& pending) {
    // The standard's distributions differ from one library to another.
    const auto anyOf = [this](const auto& choices) { return choices[random_() % choices.size()]; };
    rules_ = grammar_.rulesOf(goal.symbol);
    std::erase_if(rules_, [&](RuleId rule) { return !hasLength(lengthsOfPrefixes_[rule].back(), goal.length); });
    const RuleId rule = anyOf(rules_);
    const std::vector<SymbolId>& body = grammar_.rule(rule).body;

    const std::vector<Lengths>& ofPrefix = lengthsOfPrefixes_[rule];
    // From the right, so that the leftmost symbol comes off `pending` first.
    std::size_t left = goal.length;
    for (std::size_t count = body.size(); count > 0 && left > 0; --count) {
        const SymbolId symbol = body[count - 1];
        shares_.clear();
        const auto tooLong = static_cast<std::size_t>(std::bit_width(lengths_[symbol]));
        for (std::size_t share = 0; share <= left && share < tooLong; ++share)
            if (hasLength(lengths_[symbol], share) && hasLength(ofPrefix[count - 1], left - share))
                shares_.push_back(share);
        pending.push_back({symbol, anyOf(shares_)});
        left -= pending.back().length;
    }
    return grammar_.rulesOf(goal.symbol).size() + body.size();
}

} // namespace parselens
