#include "core/base/message.h"
#include "core/teach/steps/builders.h"
#include "core/text/pretty_printer.h"

#include <map>

namespace parselens {
namespace {

/// The lines of the algorithm in `buildStates`.
struct StatesLine {
    enum : std::size_t { Start, Each, Move, Known, Close, Add, Done };
};

class StatesBuilder {
public:
    explicit StatesBuilder(const Automaton& automaton)
        : automaton_(automaton), grammar_(automaton.grammar()), print_(automaton) {}

    std::vector<BuildStep> run() {
        StyledText opening =
            phrase("The first state begins with the item %1.", {print_.item(Item{Grammar::startRule, 0})});
        if (automaton_.labels().numbering().hasChoices())
            opening.append(phrase("Each state gets the number chosen for it, whenever it is found."));
        open(Automaton::startState, StatesLine::Start, opening);
        for (const StateId from : automaton_.states())
            for (const Transition& transition : automaton_.transitions(from))
                follow(from, transition);
        steps_.push_back(
            {StatesLine::Done, phrase("Every state has all its edges, so the automaton is complete: %1.",
                                      {counted(automaton_.size(), "1 state", "%1 states")})});
        return std::move(steps_);
    }

private:
    void follow(StateId from, Transition transition) {
        constexpr std::size_t mostItemsNamed = 3;
        const std::vector<Item>& kernel = automaton_.core(transition.target).items.kernel;
        std::vector<StyledText> items(kernel.size());
        std::transform(kernel.begin(), kernel.end(), items.begin(), [&](Item item) { return print_.item(item); });
        const StyledText move =
            phrase("In %1, moving the dot over %2 gives %3",
                   {print_.stateName(from), print_.symbol(transition.symbol), listing(items, mostItemsNamed)});
        ++edges_;
        const std::size_t step = steps_.size();
        if (indexOf(transition.target) < nodes_) {
            steps_.push_back(
                {StatesLine::Known,
                 phrase(automaton_.hasLookaheads()
                            ? "%1. With the same lookaheads, that is the kernel of %2, so the edge goes there."
                            : "%1. That is the kernel of %2, so the edge goes there.",
                        {move, print_.stateName(transition.target)})});
            steps_.back().growth = {.nodes = nodes_, .edges = edges_, .lit = {transition.target}};
        } else {
            open(transition.target, StatesLine::Move, newStateNarration(move, transition.target));
        }
        steps_[step].growth.litEdge = edges_ - 1;
    }

    StyledText newStateNarration(const StyledText& move, StateId state) const {
        const auto twin = cores_.find(automaton_.coreId(state));
        if (automaton_.hasLookaheads() && twin != cores_.end())
            return phrase("%1. %3 has these items, but other lookaheads, so this is the new state %2.",
                          {move, print_.stateName(state), print_.stateName(twin->second)});
        return phrase("%1: the kernel of the new state %2.", {move, print_.stateName(state)});
    }

    void open(StateId state, std::size_t line, const StyledText& narration) {
        ++nodes_;
        cores_.try_emplace(automaton_.coreId(state), state);
        state_ = state;
        items_.clear();
        for (const StateItem& item : automaton_.items(state))
            if (item.kernel)
                items_.emplace_back(item.item, automaton_.lookahead(state, item.slot));
        kernelSize_ = items_.size();
        record(line, narration, [](Item /*item*/) { return true; });
        // A lookahead that comes late must be passed on, so the list is gone through until nothing changes.
        std::size_t stepsBefore = 0;
        do {
            stepsBefore = steps_.size();
            // The list grows meanwhile.
            std::size_t next = 0;
            while (next < items_.size())
                predictFrom(next++);
        } while (steps_.size() != stepsBefore);
    }

    void predictFrom(std::size_t index) {
        const Item from = items_[index].first;
        const Symbols rest = grammar_.rest(from);
        if (rest.empty() || grammar_.isTerminal(rest.front()))
            return;
        TerminalSet lookaheads = automaton_.sets().noTerminals();
        if (automaton_.hasLookaheads() && automaton_.sets().addFirst(rest.subspan(1), lookaheads))
            lookaheads |= items_[index].second;
        const StyledText cause =
            phrase("%1 has its dot before %2", {print_.item(from), print_.symbol(rest.front())});

        std::vector<SymbolId> gained;
        for (const RuleId rule : grammar_.rulesOf(rest.front())) {
            const Item item{rule, 0};
            const auto known =
                std::find_if(items_.begin(), items_.end(), [&](const auto& entry) { return entry.first == item; });
            if (known != items_.end()) {
                gained = lookaheads.members();
                std::erase_if(gained, [&](SymbolId terminal) { return known->second.contains(terminal); });
                known->second |= lookaheads;
                continue;
            }
            items_.emplace_back(item, lookaheads);
            record(StatesLine::Add,
                   phrase(lookaheads.empty() ? "%1, so add %2."
                                             : "%1, and %3 can follow it there, so add %2 with that lookahead.",
                          {cause, print_.item(item), print_.any(lookaheads.members())}),
                   [&](Item each) { return each == item; });
        }
        if (!gained.empty())
            record(StatesLine::Add,
                   phrase("%1, and %2 can follow it there, so the items of %3 gain that lookahead.",
                          {cause, print_.any(gained), print_.symbol(rest.front())}),
                   [&](Item each) { return each.dot == 0 && grammar_.rule(each.rule).head == rest.front(); });
    }

    template <class IsFresh>
    void record(std::size_t line, const StyledText& narration, IsFresh isFresh) {
        StateDescription description{
            .state = state_, .labels = &automaton_.labels(), .accepts = automaton_.core(state_).accepts()};
        for (const auto& [item, lookaheads] : items_) {
            const ItemRef ref{state_, item};
            const StyledText text =
                print_.item(item) +
                (automaton_.hasLookaheads() ? print_.lookaheads(ref, lookaheads) : StyledText());
            description.items.push_back({.ref = ref,
                                         .text = isFresh(item) ? text.emphasised() : text,
                                         .kernel = description.items.size() < kernelSize_});
        }
        steps_.push_back(
            {.line = line,
             .narration = narration,
             .growth = {.nodes = nodes_, .edges = edges_, .unfinished = std::move(description), .lit = {state_}}});
    }

    const Automaton& automaton_;
    const Grammar& grammar_;
    PrettyPrinter print_;
    std::vector<BuildStep> steps_;
    std::size_t nodes_ = 0;
    std::size_t edges_ = 0;
    /// The first state with each core.
    std::map<StateId, StateId> cores_;
    // The state that is being closed.
    StateId state_{};
    std::vector<std::pair<Item, TerminalSet>> items_;
    std::size_t kernelSize_ = 0;
};

} // namespace

bool isSteppable(const Automaton& automaton) {
    constexpr std::size_t mostItemsInAState = 60;
    if (automaton.size() > mostStatesStepped)
        return false;
    for (const StateId state : automaton.states())
        if (automaton.items(state).size() > mostItemsInAState)
            return false;
    return true;
}

Construction buildStates(const AnalysisPtr& analysis, Method method) {
    Construction construction{
        analysis,
        message("%1 states", {titleOf(hasLookaheads(method) ? method : Method::Lr0)}),
        {"start with the closure of the start item", "for each state I and symbol X",
         "  move the dot over X in I's items", "  if a state has that kernel, go there on X",
         "  otherwise close it: for each A\u00A0→\u00A0α\u00A0•\u00A0B\u00A0β",
         splitsCores(method) ? "    add each B → • γ, with lookaheads FIRST(β a)" : "    add each B → • γ",
         "until no state is new"}};
    construction.automaton = method;
    if (const Automaton& automaton = analysis->lrTable(method)->automaton(); isSteppable(automaton))
        construction.steps = StatesBuilder(automaton).run();
    return construction;
}

} // namespace parselens
