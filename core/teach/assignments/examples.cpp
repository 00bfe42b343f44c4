#include "core/teach/assignments/examples.h"

#include "core/theory/grammar/test_sentences.h"
#include "core/theory/parse/chart.h"

#include <algorithm>

namespace parselens {
namespace {

constexpr std::size_t examplesEachWay = 8;
constexpr std::size_t longestShownExample = 24;

std::vector<Sentence> sentencesToShow(const Grammar& grammar) {
    constexpr std::size_t shortest = 5;
    std::vector<Sentence> sentences = shortestSentences(grammar, shortest, longestShownExample).sentences;
    SentenceSampler sampler(grammar);
    const std::size_t first = sentences.empty() ? 0 : sentences.back().size() + 1;
    for (std::size_t length = first; length <= longestShownExample && sentences.size() < examplesEachWay;
         ++length) {
        if (const std::optional<Sentence> sentence = sampler.next(length)) {
            sentences.push_back(*sentence);
            // So that the few spread over more lengths.
            ++length;
        }
    }
    return sentences;
}

/// With a token left out, doubled, or swapped with the next.
std::vector<Sentence> nearMisses(const Sentence& sentence) {
    std::vector<Sentence> misses;
    for (std::size_t index = sentence.size(); index-- > 0;) {
        const auto at = static_cast<std::ptrdiff_t>(index);
        Sentence shorter = sentence;
        shorter.erase(shorter.begin() + at);
        Sentence longer = sentence;
        longer.insert(longer.begin() + at, sentence[index]);
        Sentence swapped = sentence;
        std::swap(swapped[index], swapped[(index + 1) % sentence.size()]);
        misses.insert(misses.end(), {shorter, swapped, longer});
    }
    return misses;
}

bool isInLanguage(const Grammar& grammar, const Sentence& sentence) {
    return Chart(grammar, tokensOf(sentence)).root().has_value();
}

} // namespace

std::vector<ExampleSentence> examplesOf(const Grammar& solution) {
    const std::vector<Sentence> sentences = sentencesToShow(solution);
    std::vector<Sentence> outside;
    if (!isInLanguage(solution, {}))
        outside.emplace_back();
    for (std::size_t index = 0; index < sentences.size() && outside.size() < examplesEachWay; ++index) {
        std::vector<Sentence> misses = nearMisses(sentences[index]);
        // Each sentence begins with another kind of miss.
        if (!misses.empty())
            std::rotate(misses.begin(), misses.begin() + static_cast<std::ptrdiff_t>(index % misses.size()),
                        misses.end());
        const auto miss = std::find_if(misses.begin(), misses.end(), [&](const Sentence& each) {
            return std::find(outside.begin(), outside.end(), each) == outside.end() &&
                   !isInLanguage(solution, each);
        });
        if (miss != misses.end())
            outside.push_back(*miss);
    }
    std::vector<ExampleSentence> examples;
    examples.reserve(sentences.size() + outside.size());
    for (const Sentence& sentence : sentences)
        examples.push_back({speltSentence(solution, sentence), true});
    for (const Sentence& sentence : outside)
        examples.push_back({speltSentence(solution, sentence), false});
    return examples;
}

} // namespace parselens
