#include "core/teach/conflicts/lost_sentences.h"

#include "core/theory/grammar/language.h"

namespace parselens {
namespace {

Action actionTakenIn(const Cell& cell) {
    return cell.actions.empty() ? Action() : cell.actions.front();
}

/// Each cell whose action the parser would give up, with that action alone.
std::vector<Conflict> actionsGivenUp(const LrTable& table, const Grammar& changed, const Limits& limits) {
    std::vector<Conflict> given;
    for (const std::vector<LrCellRef>* cells : {&table.conflicts(), &table.settled()}) {
        for (const LrCellRef where : *cells) {
            limits.checkCancelled();
            if (!changed.precedence(where.symbol))
                continue;
            const Cell now = table.cell(where.state, where.symbol);
            const Cell then = settle(changed, where.symbol, now.candidates());
            if (!now.actions.empty() && actionTakenIn(now) != actionTakenIn(then))
                given.push_back({where, where.symbol, {now.actions.front()}, Cause::Settled});
        }
    }
    return given;
}

/// Runs sentences through the table as it is and as it would be, until one is lost.
class SentenceTrial {
public:
    SentenceTrial(const LrTable& now, const LrTable& then, const Limits& limits)
        : now_(now), then_(then), options_{.limits = limits} {}

    const Loss& loss() const { return loss_; }
    bool isOver() const { return loss_.kind == Loss::Kind::Found; }
    void noteLimit() {
        if (!isOver())
            loss_.kind = Loss::Kind::Unknown;
    }

    void tryOut(const Sentence& sentence) {
        if (isOver())
            return;
        ++loss_.tried;
        const std::vector<Token> tokens = tokensOf(sentence);
        const Outcome after = runTable(then_, tokens, options_).outcome;
        if (after == Outcome::Accepted)
            return;
        const Outcome before = runTable(now_, tokens, options_).outcome;
        if (before == Outcome::TooLong || after == Outcome::TooLong) {
            noteLimit();
        } else if (before == Outcome::Accepted) {
            loss_.kind = Loss::Kind::Found;
            loss_.sentence = sentence;
        }
    }

private:
    const LrTable& now_;
    const LrTable& then_;
    ParseOptions options_;
    Loss loss_{Loss::Kind::NoneFound};
};

void tryShortestSentences(SentenceTrial& trial, const Grammar& grammar, std::size_t conflictLength,
                          const Limits& limits) {
    // The shortest sentences of a large grammar are slow to find, and seldom come near the conflict.
    constexpr std::size_t mostRules = 100;
    constexpr std::size_t mostSentences = 200;
    constexpr std::size_t longest = 40;
    if (grammar.rules().size() > mostRules)
        return;
    const std::size_t length = std::min(longest, 2 * conflictLength + 2);
    for (const Sentence& sentence : shortestSentences(grammar, mostSentences, length, limits).sentences)
        trial.tryOut(sentence);
}

void tryCells(SentenceTrial& trial, ConflictExplainer& explainer, const std::vector<Conflict>& cells) {
    constexpr std::size_t mostCells = 200;
    if (cells.size() > mostCells)
        trial.noteLimit();
    for (const Conflict& cell : std::span(cells).first(std::min(mostCells, cells.size()))) {
        if (trial.isOver())
            return;
        for (const Example& example : explainer.examplesOf(cell))
            trial.tryOut(example.sentence());
    }
}

} // namespace

Loss lossUnder(std::shared_ptr<const Grammar> changed, ConflictExplainer& explainer, const Conflict& conflict) {
    const Limits& limits = explainer.limits();
    const LrTable& now = *explainer.analysis().lrTable(explainer.method());
    const std::vector<Conflict> givenUp = actionsGivenUp(now, *changed, limits);
    if (givenUp.empty())
        return {};
    try {
        // Precedence has no part in the automaton, so however large that is, it need not be built again.
        const LrTable then(now.method(), now.automaton().sharedWith(std::make_shared<Sets>(std::move(changed))),
                           limits);
        SentenceTrial trial(now, then, limits);
        const Sentence own = conflict.ambiguity.front().sentence();
        tryShortestSentences(trial, now.grammar(), own.size(), limits);
        trial.tryOut(own);
        tryCells(trial, explainer, givenUp);
        return trial.loss();
    } catch (const LimitReached&) {
        return {Loss::Kind::Unknown};
    }
}

} // namespace parselens
