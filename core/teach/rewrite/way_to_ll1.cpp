// A breadth-first search over grammars. From each, the moves are removing left recursion, left-factoring, and
// inlining a nonterminal that has a part in the first conflict; at the start, also turning precedence into layers.
// Under S → A a b, A → a | ε, neither of the first
// two changes anything, but inlining A makes room for factoring:
//
//     S → A a b          S → a a b | a b          S  → a S'
//     A → a | ε                                   S' → a b | b

#include "core/teach/rewrite/way_to_ll1.h"

#include "core/base/message.h"
#include "core/text/plain_writer.h"
#include "core/theory/grammar/derivable.h"
#include "core/theory/ll/ll_table.h"

namespace parselens {
namespace {

std::size_t symbolsInRules(const Grammar& grammar) {
    std::size_t size = 0;
    for (const RuleId rule : grammar.rules())
        size += grammar.rule(rule).body.size() + 1;
    return size;
}

std::vector<Rewriting> movesTowardLl1(const LlTable& table) {
    const Grammar& grammar = table.grammar();
    // The nonterminal in conflict, and those with which it can begin.
    std::vector<SymbolId> involved{table.conflict(0).nonterminal};
    for (std::size_t next = 0; next < involved.size(); ++next) {
        for (const RuleId rule : grammar.rulesOf(involved[next])) {
            for (const SymbolId symbol : grammar.rule(rule).body) {
                if (grammar.isTerminal(symbol))
                    break;
                if (std::find(involved.begin(), involved.end(), symbol) == involved.end())
                    involved.push_back(symbol);
                if (!table.sets().nullable(symbol))
                    break;
            }
        }
    }
    std::vector<Rewriting> moves{{Transform::RemoveLeftRecursion}, {Transform::LeftFactor}};
    for (const SymbolId symbol : involved)
        moves.push_back({Transform::Inline, grammar.name(symbol)});
    return moves;
}

class Ll1Search {
public:
    explicit Ll1Search(const Limits& limits) : limits_(limits) {}

    WayToLl1 run(const Grammar& grammar) {
        constexpr std::size_t mostRewritings = 8;
        // In symbols of the grammars that are rewritten.
        constexpr std::size_t budget = 150'000;
        reach(std::make_shared<const Grammar>(grammar), {});
        if (!findProductive(grammar)[grammar.start()])
            return way_;
        for (; !open_.empty() && !way_.rewritings && spent_ < budget; open_.pop_front()) {
            const Candidate& candidate = open_.front();
            if (candidate.path.size() < mostRewritings)
                for (const Rewriting& move : candidate.moves)
                    tryMove(candidate, move);
        }
        return way_;
    }

private:
    struct Candidate {
        std::shared_ptr<const Grammar> grammar;
        std::vector<Rewriting> path;
        std::vector<Rewriting> moves;
    };

    void tryMove(const Candidate& from, const Rewriting& move) {
        limits_.checkCancelled();
        if (way_.rewritings)
            return;
        spent_ += symbolsInRules(*from.grammar);
        std::vector<Rewriting> path = from.path;
        path.push_back(move);
        try {
            reach(std::make_shared<const Grammar>(rewriteOnce(*from.grammar, move)), path);
        } catch (const Refusal& refusal) {
            if (refusal.reason == Refusal::Reason::TooLarge)
                spent_ += WorkingGrammar::mostGrowth;
        }
    }

    void reach(const std::shared_ptr<const Grammar>& grammar, const std::vector<Rewriting>& path) {
        constexpr std::size_t largestGrammar = 1'000;
        const std::size_t size = symbolsInRules(*grammar);
        spent_ += size;
        if (size > largestGrammar || !seen_.insert(writePlain(grammar->written())).second)
            return;
        ++way_.tried;
        const LlTable table(std::make_shared<const Sets>(grammar), limits_);
        if (table.conflictCount() == 0)
            way_.rewritings = path;
        else
            open_.push_back({grammar, path, movesTowardLl1(table)});
        // Later, the declarations would no longer be about the rules for which they were written.
        if (!way_.rewritings && path.empty() && !grammar->written().precedence.empty())
            open_.back().moves.insert(open_.back().moves.begin(), {Transform::Layer});
    }

    const Limits& limits_;
    WayToLl1 way_;
    std::deque<Candidate> open_;
    std::unordered_set<std::string> seen_;
    std::size_t spent_ = 0;
};

} // namespace

WayToLl1 findWayToLl1(const Grammar& grammar, const Limits& limits) {
    return Ll1Search(limits).run(grammar);
}

std::string descriptionOf(const WayToLl1& way) {
    if (way.tried == 0)
        return message("This grammar is too large to search for rewritings that make it LL(1).");
    if (!way.rewritings)
        return message("ParseLens found no way to rewrite this grammar into LL(1). Another grammar for the same "
                       "language may still be LL(1).");
    if (way.rewritings->empty())
        return message("This grammar is LL(1) already.");
    std::string titles;
    for (const Rewriting& rewriting : *way.rewritings)
        titles = titles.empty() ? titleOf(rewriting) : message("%1, then %2", {titles, titleOf(rewriting)});
    return message("To make this grammar LL(1): %1.", {titles});
}

} // namespace parselens
