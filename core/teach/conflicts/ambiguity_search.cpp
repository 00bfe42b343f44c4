#include "core/teach/conflicts/ambiguity_search.h"

#include "core/base/id_index.h"

#include <queue>

namespace parselens {
namespace {

// Two trees are grown outward from the conflict over one shared stack. Each has an outermost item, whose dot
// stands at the left end of what has been fixed, and a queue of symbols that it has still to derive on the right.
// They are one sentence once both queues are matched away and both items begin the same nonterminal. The cheapest
// configuration is taken up first. For the dangling else:
//
//                     the tree that shifts           queue     the tree that reduces          queue
//     the conflict    S → if e then S • else S       else S    S → if e then S •
//     step back       S → • if e then S else S       else S    S → • if e then S
//     enclose         S → • if e then S else S       else S    S → if e then • S else S       else S
//     match twice     S → • if e then S else S                 S → if e then • S else S
//     enclose         S → if e then • S                        S → if e then • S else S
//     step back       S → • if e then S                        S → • if e then S else S
//
// Both are now an S that derives  if e then if e then S • else S,  and findContext makes a sentence of it.
class AmbiguitySearch {
public:
    AmbiguitySearch(const SearchInputs& inputs, StateSets& states, const AmbiguityQuestion& question,
                    std::size_t& budget)
        : inputs_(inputs), grammar_(inputs.sets.grammar()), states_(states), question_(question),
          budget_(budget), firsts_{inputs.sets.noTerminals(), inputs.sets.noTerminals()} {
        // A search that finds nothing makes nearly a node for each step, and growing would move them all many
        // times.
        constexpr std::size_t mostReserved = 200'000;
        nodes_.reserve(std::min(budget, mostReserved));
    }

    std::optional<AmbiguityAnswer> run() {
        for (std::size_t pair = 0; pair < question_.rivals.size(); ++pair)
            startFrom(pair);
        while (!queue_.empty() && budget_ > 0) {
            inputs_.limits.checkCancelled();
            const NodeIndex index = queue_.top().second;
            queue_.pop();
            const Configuration at = nodes_[index].at;
            if (!at.queues[0].empty() && !at.queues[1].empty()) {
                growRight(at, index);
            } else if (!isUnified(at)) {
                growLeft(at, index);
            } else if (auto answer = answerAt(index)) {
                return answer;
            }
        }
        return std::nullopt;
    }

private:
    enum class NodeIndex : std::uint32_t {};
    enum class Move { Start, Match, Erase, Expand, Enclose };
    static constexpr auto noParent = static_cast<NodeIndex>(UINT32_MAX);
    static constexpr std::array<std::size_t, 2> sides{0, 1};
    static constexpr std::size_t bothSides = 2;

    // The costs decide which example is found first, and whether one is found within the budget.

    /// A match is the only move that brings the trees together on the right.
    static constexpr std::size_t matchCost = 0;
    /// A symbol that vanishes adds nothing to the sentence.
    static constexpr std::size_t eraseCost = 1;
    /// Chains of unit rules are long in real grammars and add nothing to the sentence, so they are cheap.
    static constexpr std::size_t unitRuleCost = 1;
    /// Any other rule costs this and one for each of its symbols, so that few and short rules are preferred.
    static constexpr std::size_t ruleCost = 3;
    /// Added for expanding a symbol that begins both queues, as it can usually be matched whole.
    static constexpr std::size_t expandAlikeCost = 8;
    /// The estimate of what is yet to pay for each symbol in a queue or before a dot. It may be too high, which
    /// gives up the cheapest example for finding one sooner.
    static constexpr std::size_t unmatchedSymbolCost = 4;
    /// Hidden left recursion makes the queues grow without end, so long ones take more of the budget.
    static constexpr std::size_t symbolsPerBudgetStep = 32;

    struct Configuration {
        StateSets::Id states{};
        std::array<Item, 2> items{};
        std::array<std::vector<SymbolId>, 2> queues{};
        /// Nothing has been matched yet, so the first match must begin with the conflict's terminal.
        bool needsLookahead = true;

        std::size_t queued() const { return queues[0].size() + queues[1].size(); }
        bool operator==(const Configuration&) const = default;
    };

    struct Arrival {
        NodeIndex from;
        Move move;
        /// For Start, the pair of rivals.
        std::size_t side;
        Item item{};
    };

    struct Node {
        Configuration at;
        Arrival arrival;
        std::size_t cost;
    };

    SymbolId headOf(Item item) const { return grammar_.rule(item.rule).head; }

    bool isUnified(const Configuration& at) const {
        return at.queues[0].empty() && at.queues[1].empty() && at.items[0].dot + at.items[1].dot == 0 &&
               headOf(at.items[0]) == headOf(at.items[1]);
    }

    /// Whether the two queues can still come to begin alike.
    bool isViable(const Configuration& at) {
        std::array<bool, 2> vanishes{};
        for (const std::size_t side : sides) {
            firsts_[side].clear();
            vanishes[side] = inputs_.sets.addFirst(at.queues[side], firsts_[side]);
            if (at.needsLookahead && !vanishes[side] && !firsts_[side].contains(inputs_.leading.terminal()))
                return false;
        }
        if (!vanishes[0] && !vanishes[1] && !firsts_[0].intersects(firsts_[1]))
            return false;
        return std::ranges::all_of(
            at.queues, [&](Symbols queue) { return inputs_.yields.length(queue) < ShortestYields::huge; });
    }

    void startFrom(std::size_t pair) {
        Configuration start{.states = states_.intern({question_.state}), .items = question_.rivals[pair]};
        for (const std::size_t side : sides) {
            const Symbols rest = grammar_.rest(start.items[side]);
            start.queues[side].assign(rest.begin(), rest.end());
        }
        offer(start, {noParent, Move::Start, pair}, 0);
    }

    /// Stepping back over a symbol that both have on the stack involves no choice. With the dot at the start only
    /// the head matters, so its first rule stands for them all.
    void normalise(Configuration& at) {
        while (at.items[0].dot > 0 && at.items[1].dot > 0) {
            at.states = states_.before(at.states);
            --at.items[0].dot;
            --at.items[1].dot;
        }
        for (Item& item : at.items)
            if (item.dot == 0)
                item.rule = grammar_.rulesOf(headOf(item)).front();
    }

    static std::uint64_t hashOf(const Configuration& at) {
        std::uint64_t hash = mixHash(indexOf(at.states), at.needsLookahead ? 1 : 2);
        for (const std::size_t side : sides) {
            hash = mixHash(mixHash(hash, indexOf(at.items[side].rule)), at.items[side].dot);
            for (const SymbolId symbol : at.queues[side])
                hash = mixHash(hash, indexOf(symbol));
        }
        return hash;
    }

    void offer(Configuration& at, const Arrival& arrival, std::size_t moveCost) {
        budget_ -= std::min(budget_, 1 + at.queued() / symbolsPerBudgetStep);
        if (!isViable(at))
            return;
        normalise(at);
        const std::uint64_t hash = hashOf(at);
        if (seen_.find(hash, [&](NodeIndex index) { return nodes_[index].at == at; }))
            return;

        const std::size_t costBefore = arrival.from == noParent ? 0 : nodes_[arrival.from].cost;
        const std::size_t cost = costBefore + moveCost;
        const std::size_t unmatched = at.queued() + at.items[0].dot + at.items[1].dot;
        const NodeIndex index = nodes_.add({at, arrival, cost});
        seen_.insert(hash, index);
        queue_.emplace(cost + unmatchedSymbolCost * unmatched, index);
    }

    std::size_t costOf(RuleId rule) const {
        const std::size_t length = grammar_.rule(rule).body.size();
        return length == 1 ? unitRuleCost : ruleCost + length;
    }

    /// Most successors are turned down, so they are all made in one place, which saves allocating each.
    Configuration& draftFrom(const Configuration& at) {
        draft_ = at;
        return draft_;
    }

    void eraseFirst(const Configuration& at, NodeIndex index, std::size_t side) {
        if (at.queues[side].empty() || !inputs_.sets.nullable(at.queues[side].front()))
            return;
        Configuration& next = draftFrom(at);
        next.queues[side].erase(next.queues[side].begin());
        offer(next, {index, Move::Erase, side}, eraseCost);
    }

    void matchFirst(const Configuration& at, NodeIndex index) {
        const Symbols first = Symbols(at.queues[0]).first(1);
        if (at.needsLookahead && inputs_.leading.lead(first).length >= ShortestYields::huge)
            return;
        Configuration& next = draftFrom(at);
        next.needsLookahead = false;
        for (std::vector<SymbolId>& queue : next.queues)
            queue.erase(queue.begin());
        offer(next, {index, Move::Match, bothSides}, matchCost);
    }

    /// Empty rules are left to eraseFirst.
    void expandFirst(const Configuration& at, NodeIndex index, std::size_t side, std::size_t extraCost) {
        const std::vector<SymbolId>& queue = at.queues[side];
        for (const RuleId rule : grammar_.rulesOf(queue.front())) {
            const std::vector<SymbolId>& body = grammar_.rule(rule).body;
            if (body.empty())
                continue;
            Configuration& next = draftFrom(at);
            next.queues[side] = body;
            next.queues[side].insert(next.queues[side].end(), queue.begin() + 1, queue.end());
            offer(next, {index, Move::Expand, side, {rule, 0}}, costOf(rule) + extraCost);
        }
    }

    void growRight(const Configuration& at, NodeIndex index) {
        const bool alike = at.queues[0].front() == at.queues[1].front();
        if (alike)
            matchFirst(at, index);
        for (const std::size_t side : sides) {
            eraseFirst(at, index, side);
            expandFirst(at, index, side, alike ? expandAlikeCost : 0);
        }
    }

    /// A tree whose dot is at the start needs a parent if it has run out of symbols, or if the other cannot get
    /// one.
    static bool needsEnclosing(const Configuration& at, std::size_t side) {
        const Item other = at.items[1 - side];
        return at.items[side].dot == 0 &&
               (at.queues[side].empty() || other.dot > 0 || other.rule == Grammar::startRule);
    }

    void growLeft(const Configuration& at, NodeIndex index) {
        for (const std::size_t side : sides) {
            eraseFirst(at, index, side);
            if (question_.topDown && side == 0)
                enclose(at, index, bothSides);
            else if (!question_.topDown && needsEnclosing(at, side))
                enclose(at, index, side);
        }
    }

    void enclose(const Configuration& at, NodeIndex index, std::size_t which) {
        const SymbolId head = headOf(at.items[which == bothSides ? 0 : which]);
        for (const StateSets::Enclosure& enclosure : states_.enclosures(at.states, head)) {
            const Symbols rest = grammar_.rest(enclosure.item.advanced());
            Configuration& next = draftFrom(at);
            next.states = enclosure.states;
            for (const std::size_t side : sides) {
                if (which == side || which == bothSides) {
                    next.items[side] = enclosure.item;
                    next.queues[side].insert(next.queues[side].end(), rest.begin(), rest.end());
                }
            }
            offer(next, {index, Move::Enclose, which, enclosure.item}, costOf(enclosure.item.rule));
        }
    }

    std::optional<AmbiguityAnswer> answerAt(NodeIndex index) {
        const Configuration& at = nodes_[index].at;
        std::vector<ContextSource> sources;
        for (const StateId state : states_.members(at.states))
            sources.push_back({.state = state, .item = at.items[0], .needsLookahead = at.needsLookahead});
        const std::optional<Context> context = findContext(inputs_, sources);
        if (!context)
            return std::nullopt;

        std::vector<NodeIndex> path;
        for (; nodes_[index].arrival.from != noParent; index = nodes_[index].arrival.from)
            path.push_back(index);
        const std::size_t pair = nodes_[index].arrival.side;
        AmbiguityAnswer answer{
            pair, {Derivation(inputs_, question_.rivals[pair][0]), Derivation(inputs_, question_.rivals[pair][1])}};
        for (const std::size_t side : sides) {
            for (auto step = path.rbegin(); step != path.rend(); ++step) {
                const Arrival& arrival = nodes_[*step].arrival;
                if (arrival.side == side || arrival.side == bothSides)
                    replay(arrival, answer.trees[side]);
            }
            answer.trees[side].complete(*context);
        }
        return answer;
    }

    void replay(const Arrival& arrival, Derivation& tree) const {
        if (arrival.move == Move::Expand)
            tree.expand(arrival.item.rule);
        else if (arrival.move == Move::Enclose)
            tree.enclose(arrival.item);
        else if (arrival.move == Move::Match && nodes_[arrival.from].at.needsLookahead)
            tree.giveLookahead(1);
        else
            tree.skip();
    }

    /// The cost so far with the estimate of the rest. Among equals, the older node goes first.
    using Entry = std::pair<std::size_t, NodeIndex>;

    const SearchInputs& inputs_;
    const Grammar& grammar_;
    StateSets& states_;
    const AmbiguityQuestion& question_;
    std::size_t& budget_;
    std::array<TerminalSet, 2> firsts_;
    Configuration draft_;
    IdVector<NodeIndex, Node> nodes_;
    IdIndex<NodeIndex> seen_;
    std::priority_queue<Entry, std::vector<Entry>, std::greater<>> queue_;
};

} // namespace

std::optional<AmbiguityAnswer> findAmbiguity(const SearchInputs& inputs, StateSets& states,
                                             const AmbiguityQuestion& question, std::size_t& budget) {
    return AmbiguitySearch(inputs, states, question, budget).run();
}

} // namespace parselens
