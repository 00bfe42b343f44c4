#include "core/theory/lr/cut_off.h"

#include "core/theory/lr/lr_table.h"

#include <deque>
#include <utility>

namespace parselens {
namespace {

// Follows the table from the start state. After a shift any token can be next, but after a goto on A only one on
// which something has been reduced to A. Under S → A x y | A w | a x z, A → a, where shifting x beats A → a:
//
//     A is reduced on w alone, so the state after A is reached with w alone,
//     so it never shifts x, and S → A x y is never reduced.
class TableWalk {
public:
    TableWalk(const LrTable& table, std::span<const OverruledAction> overruled, const Limits& limits)
        : table_(table), automaton_(table.automaton()), grammar_(table.grammar()), overruled_(automaton_.size()),
          children_(automaton_.size()), none_(automaton_.sets().noTerminals()), all_(none_), shifted_(none_),
          standing_(none_), found_(automaton_.size()), reached_(automaton_.size()),
          reduced_(grammar_.rules().size()), gotos_(grammar_.symbolCount()), isUnfollowed_(automaton_.size()) {
        for (const SymbolId terminal : grammar_.terminals())
            all_.insert(terminal);
        for (const OverruledAction& each : overruled)
            overruled_[each.state].push_back(each);
        for (const StateId state : IdRange<StateId>(1, automaton_.size()))
            children_[automaton_.parent(state)].push_back(state);
        for (const StateId core : table.coreGroups().cores())
            unfoundOfCore_.add(table.coreGroups().of(core).size());
        find(Automaton::startState);
        while (!newStates_.empty() || !grown_.empty() || !unfollowed_.empty()) {
            limits.checkCancelled();
            if (!newStates_.empty())
                enterNewState();
            else if (!grown_.empty())
                passOnLookaheads();
            else
                followTransitions();
        }
    }

    const IdSet<StateId>& reached() const { return reached_; }
    const IdSet<RuleId>& reduced() const { return reduced_; }

private:
    /// The gotos on one nonterminal.
    struct Gotos {
        std::vector<StateId> targets;
        /// The tokens on which it is reduced: those that the targets have been visited with, and those not yet.
        /// Without room until there is one.
        TerminalSet passedOn;
        TerminalSet waiting;
    };

    void find(StateId state) {
        if (found_.contains(state))
            return;
        found_.insert(state);
        --unfoundOfCore_[automaton_.coreId(state)];
        newStates_.push_back(state);
    }

    void enterNewState() {
        const StateId state = newStates_.front();
        newStates_.pop_front();
        const std::optional<SymbolId> symbol = automaton_.core(state).enteredOn;
        if (!symbol || grammar_.isTerminal(*symbol)) {
            visit(state, all_);
            return;
        }
        Gotos& gotos = gotos_[*symbol];
        gotos.targets.push_back(state);
        if (!gotos.passedOn.empty())
            visit(state, gotos.passedOn);
    }

    void passOnLookaheads() {
        Gotos& gotos = gotos_[grown_.front()];
        grown_.pop_front();
        const TerminalSet next = std::exchange(gotos.waiting, none_);
        gotos.passedOn |= next;
        for (const StateId state : gotos.targets)
            visit(state, next);
    }

    /// The parser is in the state, with any of `next` next.
    void visit(StateId state, const TerminalSet& next) {
        reached_.insert(state);
        noteShifts(state, next);
        for (const StateId child : children_[state])
            if (isTaken(automaton_.core(child).enteredOn.value()))
                find(child);
        if (!isUnfollowed_.contains(state)) {
            isUnfollowed_.insert(state);
            unfollowed_.push_back(state);
        }

        for (const Completion completion : automaton_.core(state).completions) {
            standing_.clear();
            standing_.insertCommon(next, table_.reducesOn(state, completion));
            for (const OverruledAction& lost : overruled_[state])
                if (lost.action.hasRule() && lost.action.rule() == completion.rule)
                    standing_.erase(lost.terminal);
            reduce(completion.rule, standing_);
        }
    }

    // LR(1) transitions are costly to look up, so they come last, when most states have been found from their
    // parents.
    void followTransitions() {
        const StateId state = unfollowed_.front();
        unfollowed_.pop_front();
        isUnfollowed_.erase(state);
        const Core& core = automaton_.core(state);
        const bool followsGoto = core.enteredOn && !grammar_.isTerminal(*core.enteredOn);
        noteShifts(state, followsGoto ? gotos_[*core.enteredOn].passedOn : all_);
        for (const Transition& ofCore : core.transitions)
            if (unfoundOfCore_[ofCore.target] > 0 && isTaken(ofCore.symbol))
                find(automaton_.successor(state, ofCore.symbol).value());
    }

    void noteShifts(StateId state, const TerminalSet& next) {
        shifted_ = next;
        for (const OverruledAction& lost : overruled_[state])
            if (!lost.action.hasRule())
                shifted_.erase(lost.terminal);
    }

    bool isTaken(SymbolId symbol) const { return !grammar_.isTerminal(symbol) || shifted_.contains(symbol); }

    void reduce(RuleId rule, const TerminalSet& next) {
        if (next.empty())
            return;
        reduced_.insert(rule);
        const SymbolId head = grammar_.rule(rule).head;
        Gotos& gotos = gotos_[head];
        const bool wasWaiting = !gotos.waiting.empty();
        if (!wasWaiting && gotos.passedOn.empty()) {
            gotos.waiting = none_;
            gotos.passedOn = none_;
        }
        gotos.waiting.insertDifference(next, gotos.passedOn);
        if (!wasWaiting && !gotos.waiting.empty())
            grown_.push_back(head);
    }

    const LrTable& table_;
    const Automaton& automaton_;
    const Grammar& grammar_;
    IdVector<StateId, std::vector<OverruledAction>> overruled_;
    /// The states whose parent it is.
    IdVector<StateId, std::vector<StateId>> children_;
    TerminalSet none_;
    TerminalSet all_;
    /// Of the state in hand: the tokens that it may shift, and those on which it reduces by a rule.
    TerminalSet shifted_;
    TerminalSet standing_;
    /// The target of a goto is found with the state that it leaves, but reached only after a reduction.
    IdSet<StateId> found_;
    IdSet<StateId> reached_;
    IdSet<RuleId> reduced_;
    IdVector<SymbolId, Gotos> gotos_;
    IdVector<StateId, std::size_t> unfoundOfCore_;
    std::deque<StateId> newStates_;
    /// The nonterminals that have tokens waiting.
    std::deque<SymbolId> grown_;
    /// The states that have been visited since their transitions were last followed.
    std::deque<StateId> unfollowed_;
    IdSet<StateId> isUnfollowed_;
};

} // namespace

CutOff findCutOff(const LrTable& table, std::span<const OverruledAction> overruled, const Limits& limits) {
    if (overruled.empty())
        return {};
    const std::size_t stateCount = table.automaton().size();
    const std::size_t ruleCount = table.grammar().rules().size();
    const TableWalk with(table, overruled, limits);
    if (with.reached().count() == stateCount && with.reduced().count() == ruleCount)
        return {};

    // What a useless symbol cuts off is not the fault of precedence.
    const TableWalk without(table, {}, limits);
    IdSet<StateId> states(stateCount);
    states.insertDifference(without.reached(), with.reached());
    IdSet<RuleId> rules(ruleCount);
    rules.insertDifference(without.reduced(), with.reduced());
    return {states.members(), rules.members()};
}

} // namespace parselens
