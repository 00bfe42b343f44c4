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
    enum class Precedence { Applied, Ignored };

    TableWalk(const LrTable& table, Precedence precedence, const Limits& limits)
        : table_(table), automaton_(table.automaton()), grammar_(table.grammar()), precedence_(precedence),
          none_(automaton_.sets().noTerminals()), all_(none_), found_(automaton_.size()),
          reached_(automaton_.size()), reduced_(grammar_.rules().size()), gotos_(grammar_.symbolCount()) {
        for (const SymbolId terminal : grammar_.terminals())
            all_.insert(terminal);
        for (const StateId core : table.coreGroups().cores())
            unfoundOfCore_.add(table.coreGroups().of(core).size());
        find(Automaton::startState);
        while (!newStates_.empty() || !grown_.empty()) {
            limits.checkCancelled();
            if (newStates_.empty())
                passOnLookaheads();
            else
                enterNewState();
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
        const bool isFirstVisit = !reached_.contains(state);
        reached_.insert(state);
        const Core& core = automaton_.core(state);
        TerminalSet lostShifts = none_;
        std::map<RuleId, TerminalSet> lostReductions;
        if (precedence_ == Precedence::Applied)
            collectOverruled(state, next, lostShifts, lostReductions);

        // LR(1) transitions are costly to look up, and often there is no state left to find.
        std::vector<Transition> ofState;
        for (std::size_t i = 0; i < core.transitions.size(); ++i) {
            const SymbolId symbol = core.transitions[i].symbol;
            const bool taken =
                grammar_.isTerminal(symbol) ? next.contains(symbol) && !lostShifts.contains(symbol) : isFirstVisit;
            if (!taken || unfoundOfCore_[core.transitions[i].target] == 0)
                continue;
            if (ofState.empty())
                ofState = automaton_.transitions(state);
            find(ofState[i].target);
        }
        for (const Completion completion : core.completions) {
            TerminalSet possible = none_;
            possible.insertCommon(next, table_.reducesOn(state, completion));
            const auto lost = lostReductions.find(completion.rule);
            TerminalSet standing = none_;
            standing.insertDifference(possible, lost == lostReductions.end() ? none_ : lost->second);
            reduce(completion.rule, standing);
        }
    }

    void collectOverruled(StateId state, const TerminalSet& next, TerminalSet& shifts,
                          std::map<RuleId, TerminalSet>& reductions) const {
        for (const std::span<const LrCellRef> cells : {table_.settledIn(state), table_.conflictsIn(state)}) {
            for (const LrCellRef cell : cells) {
                if (!next.contains(cell.symbol) || !grammar_.precedence(cell.symbol))
                    continue;
                for (const Action action : table_.cell(state, cell.symbol).overruled) {
                    if (action.hasRule())
                        reductions.try_emplace(action.rule(), none_).first->second.insert(cell.symbol);
                    else
                        shifts.insert(cell.symbol);
                }
            }
        }
    }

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
    Precedence precedence_;
    TerminalSet none_;
    TerminalSet all_;
    /// The target of a goto is found with the state that it leaves, but reached only after a reduction.
    IdSet<StateId> found_;
    IdSet<StateId> reached_;
    IdSet<RuleId> reduced_;
    IdVector<SymbolId, Gotos> gotos_;
    IdVector<StateId, std::size_t> unfoundOfCore_;
    std::deque<StateId> newStates_;
    /// The nonterminals that have tokens waiting.
    std::deque<SymbolId> grown_;
};

} // namespace

CutOff findCutOff(const LrTable& table, const Limits& limits) {
    // The walk looks up every transition, which for two million LR(1) states takes ten times as long as making
    // them.
    if (table.counts().resolved == 0 || table.automaton().size() > Limits::defaultMaxStates)
        return {};
    const std::size_t stateCount = table.automaton().size();
    const std::size_t ruleCount = table.grammar().rules().size();
    const TableWalk with(table, TableWalk::Precedence::Applied, limits);
    if (with.reached().count() == stateCount && with.reduced().count() == ruleCount)
        return {};

    // What a useless symbol cuts off is not the fault of precedence.
    const TableWalk without(table, TableWalk::Precedence::Ignored, limits);
    IdSet<StateId> states(stateCount);
    states.insertDifference(without.reached(), with.reached());
    IdSet<RuleId> rules(ruleCount);
    rules.insertDifference(without.reduced(), with.reduced());
    return {states.members(), rules.members()};
}

} // namespace parselens
