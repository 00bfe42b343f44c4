#include "core/base/message.h"
#include "core/build/builders.h"
#include "core/describe/merges.h"
#include "core/describe/speller.h"
#include "core/describe/stored_sheet.h"

#include <map>

namespace parselens {
namespace {

enum Line : std::size_t { StartLine, EachLine, MoveLine, KnownLine, CloseLine, AddLine, DoneLine };

class StatesBuilder {
public:
    explicit StatesBuilder(const Automaton& automaton)
        : automaton_(automaton), grammar_(automaton.grammar()), spell_(grammar_) {}

    std::vector<BuildStep> run() {
        open(Automaton::startState, StartLine,
             phrase("The first state starts from the start item %1.", {spell_.item(Item{Grammar::startRule, 0})}));
        for (const StateId from : automaton_.states())
            for (const Transition& transition : automaton_.transitions(from))
                follow(from, transition);
        steps_.push_back({DoneLine, phrase("Every state has all its edges, so the automaton is complete: %1.",
                                           {counted(automaton_.size(), "1 state", "%1 states")})});
        return std::move(steps_);
    }

private:
    void follow(StateId from, Transition transition) {
        const std::vector<Item>& kernel = automaton_.core(transition.target).items.kernel;
        std::vector<StyledText> items(kernel.size());
        std::transform(kernel.begin(), kernel.end(), items.begin(), [&](Item item) { return spell_.item(item); });
        const StyledText move =
            phrase("In %1, moving the dot over %2 gives %3",
                   {spell_.stateName(from), spell_.symbol(transition.symbol), listing(items, 3)});
        ++edges_;
        const std::size_t step = steps_.size();
        if (indexOf(transition.target) < nodes_) {
            steps_.push_back(
                {KnownLine,
                 phrase(automaton_.hasLookaheads()
                            ? "%1. With the same lookaheads, that is the kernel of %2, so the edge goes there."
                            : "%1. That is the kernel of %2, so the edge goes there.",
                        {move, spell_.stateName(transition.target)})});
            steps_.back().growth = {nodes_, edges_, std::nullopt, {transition.target}};
        } else {
            const bool twin = automaton_.hasLookaheads() && cores_.contains(automaton_.coreId(transition.target));
            open(transition.target, MoveLine,
                 phrase(twin ? "%1. %3 has these items, but other lookaheads, so this is the new state %2."
                             : "%1: the kernel of the new state %2.",
                        {move, spell_.stateName(transition.target),
                         twin ? spell_.stateName(cores_.at(automaton_.coreId(transition.target))) : StyledText()}));
        }
        steps_[step].growth.litEdge = edges_ - 1;
    }

    void open(StateId state, Line line, const StyledText& narration) {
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
        for (std::size_t before = 0; std::exchange(before, steps_.size()) != steps_.size();)
            for (std::size_t next = 0; next < items_.size();)
                predictFrom(next++);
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
            phrase("%1 has its dot before %2", {spell_.item(from), spell_.symbol(rest.front())});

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
            record(AddLine,
                   phrase(lookaheads.empty() ? "%1, so add %2."
                                             : "%1, and %3 can follow it there, so add %2 with that lookahead.",
                          {cause, spell_.item(item), spell_.any(lookaheads.members())}),
                   [&](Item each) { return each == item; });
        }
        if (!gained.empty())
            record(AddLine,
                   phrase("%1, and %2 can follow it there, so the items of %3 gain that lookahead.",
                          {cause, spell_.any(gained), spell_.symbol(rest.front())}),
                   [&](Item each) { return each.dot == 0 && grammar_.rule(each.rule).head == rest.front(); });
    }

    template <class IsFresh>
    void record(Line line, const StyledText& narration, IsFresh isFresh) {
        StateDescription description{.state = state_, .accepts = automaton_.core(state_).accepts()};
        for (const auto& [item, lookaheads] : items_) {
            const ItemRef ref{state_, item};
            const StyledText text =
                spell_.item(item) +
                (automaton_.hasLookaheads() ? spell_.lookaheads(ref, lookaheads) : StyledText());
            description.items.push_back(
                {ref, isFresh(item) ? text.emphasised() : text, description.items.size() < kernelSize_});
        }
        steps_.push_back(
            {.line = line, .narration = narration, .growth = {nodes_, edges_, std::move(description), {state_}}});
    }

    const Automaton& automaton_;
    const Grammar& grammar_;
    Speller spell_;
    std::vector<BuildStep> steps_;
    std::size_t nodes_ = 0;
    std::size_t edges_ = 0;
    std::map<StateId, StateId> cores_;
    StateId state_{};
    std::vector<std::pair<Item, TerminalSet>> items_;
    std::size_t kernelSize_ = 0;
};

bool isSteppable(const Automaton& automaton) {
    constexpr std::size_t mostItemsInAState = 60;
    bool small = automaton.size() <= mostStatesStepped;
    for (const StateId state : small ? automaton.states() : IdRange<StateId>(0, 0))
        small = small && automaton.items(state).size() <= mostItemsInAState;
    return small;
}

StyledText kernelOf(const LrTable& table, StateId state) {
    StyledText text;
    for (const ItemLine& item : describeState(table, state, {.mostClosureItems = 0}).items)
        text.append(item.text, "\n");
    return text;
}

} // namespace

Construction buildStates(const AnalysisPtr& analysis, Method method) {
    Construction construction{
        analysis,
        message("%1 states", {titleOf(method == Method::Slr ? Method::Lr0 : method)}),
        {"start with the closure of the start item", "for each state I and symbol X",
         "  move the dot over X in I's items", "  if a state has that kernel, lead X to it",
         "  otherwise close it: for each A → α • B β",
         method == Method::Lr1 ? "    add each B → • γ, with lookaheads FIRST(β a)" : "    add each B → • γ",
         "until no state is new"}};
    construction.automaton = method;
    if (const Automaton& automaton = analysis->lrTable(method)->automaton(); isSteppable(automaton))
        construction.steps = StatesBuilder(automaton).run();
    return construction;
}

Construction buildMerge(const AnalysisPtr& analysis) {
    Construction construction{analysis,
                              message("LALR(1) by merging"),
                              {"start from the LR(1) states", "for each core that several share",
                               "  replace them by one state", "  unite each item's lookaheads",
                               "  see whether two reductions now meet", "edges follow their states"}};
    construction.automaton = Method::Lr1;
    const LrTable& lr1 = *analysis->lrTable(Method::Lr1);
    const LrTable& lalr = *analysis->lrTable(Method::Lalr);
    if (!isSteppable(lr1.automaton()))
        return construction;

    const Speller spell(analysis->grammar());
    auto sheet = std::make_shared<StoredSheet>(std::vector<SheetColumn>{
        {.title = {message("State")}}, {.title = {message("Merged kernel")}, .align = Align::Left}});
    std::vector<BuildStep>& steps = construction.steps;
    steps.push_back({0, phrase("LR(1) has %1. A core is a state's items without their lookaheads; states that "
                               "share one have one colour.",
                               {counted(lr1.automaton().size(), "1 state", "%1 states")})});
    for (const Merge& merge : mergesOf(*analysis)) {
        std::vector<StyledText> names;
        for (const StateId state : merge.members)
            names.push_back(spell.stateName(state));
        steps.push_back({.line = 1,
                         .narration = phrase("%1 differ only in their lookaheads.", {listing(names, 6)}),
                         .growth = {.lit = merge.members}});
        steps.push_back({merge.newConflicts.empty() ? 3U : 4U,
                         equationOf(*analysis, merge),
                         {},
                         SheetPosition{sheet->rowCount(), 1},
                         {.lit = merge.members}});
        sheet->addRow({{{spell.mergedName(merge.members, lr1.automaton().size()), Role::StateName}},
                       {kernelOf(lalr, merge.core),
                        {},
                        merge.newConflicts.empty() ? CellMark::None : CellMark::ReduceReduce}});
    }
    steps.push_back({5, phrase("That leaves %1, as many as LR(0) has.",
                               {counted(lalr.automaton().size(), "1 state", "%1 states")})});
    construction.sheetAt = [sheet](std::size_t step) {
        return revealedSheet(sheet, step, [](SheetPosition at) { return 2 * at.row + 2; });
    };
    return construction;
}

} // namespace parselens
