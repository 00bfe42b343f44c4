#include "core/theory/lr/lr_table.h"

namespace parselens {

LrTable::LrTable(Method method, std::shared_ptr<const Automaton> automaton, const Limits& limits)
    : method_(method), automaton_(std::move(automaton)), coreGroups_(*automaton_),
      everyTerminal_(automaton_->sets().noTerminals()), endOnly_(everyTerminal_) {
    for (const SymbolId terminal : grammar().terminals())
        everyTerminal_.insert(terminal);
    endOnly_.insert(grammar().endMarker());
    std::vector<OverruledAction> overruled;
    for (const StateId state : automaton_->states()) {
        limits.checkCancelled();
        findConflicts(state, overruled);
        limits.checkSize(counts_.conflicts());
    }
    cutOff_ = findCutOff(*this, overruled, limits);
    rearrangeConflicts();
}

LrTable LrTable::sharedWith(std::shared_ptr<const Sets> sets) const {
    LrTable other = *this;
    other.automaton_ = automaton_->sharedWith(std::move(sets));
    other.rearrangeConflicts();
    return other;
}

bool LrTable::isShownBefore(LrCellRef a, LrCellRef b) const {
    if (a.state == b.state)
        return grammar().columnOf(a.symbol) < grammar().columnOf(b.symbol);
    return labels().numbering().numberOf(a.state) < labels().numbering().numberOf(b.state);
}

void LrTable::rearrangeConflicts() {
    rearranged_.clear();
    if (!labels().numbering().hasChoices() && grammar().notation().columns.empty())
        return;
    rearranged_ = conflicts_;
    std::stable_sort(rearranged_.begin(), rearranged_.end(),
                     [this](LrCellRef a, LrCellRef b) { return isShownBefore(a, b); });
}

const TerminalSet& LrTable::reducesOn(StateId state, Completion completion) const {
    if (completion.rule == Grammar::startRule)
        return endOnly_;
    const ReduceOn columns = traitsOf(method_).reduceOn;
    if (columns == ReduceOn::EveryTerminal)
        return everyTerminal_;
    if (columns == ReduceOn::Follow)
        return automaton_->sets().follow(grammar().rule(completion.rule).head);
    return automaton_->lookahead(state, completion.slot);
}

Cell LrTable::cellWith(StateId state, SymbolId terminal, std::optional<StateId> shiftTarget) const {
    std::vector<Action> candidates;
    if (shiftTarget)
        candidates.push_back(Action::shift(*shiftTarget));
    for (const Completion completion : automaton_->core(state).completions)
        if (reducesOn(state, completion).contains(terminal))
            candidates.push_back(completion.rule == Grammar::startRule ? Action::accept()
                                                                       : Action::reduce(completion.rule));
    return settle(grammar(), terminal, std::move(candidates));
}

Cell LrTable::cell(StateId state, SymbolId terminal) const {
    return cellWith(state, terminal, automaton_->successor(state, terminal));
}

IdVector<SymbolId, Cell> LrTable::row(StateId state) const {
    IdVector<SymbolId, std::optional<StateId>> targets(grammar().terminals().size());
    for (const Transition& transition : automaton_->transitions(state))
        if (grammar().isTerminal(transition.symbol))
            targets[transition.symbol] = transition.target;
    IdVector<SymbolId, Cell> cells;
    for (const SymbolId terminal : grammar().terminals())
        cells.add(cellWith(state, terminal, targets[terminal]));
    return cells;
}

std::span<const LrCellRef> LrTable::conflictsIn(StateId state) const {
    const auto range = std::equal_range(conflicts_.begin(), conflicts_.end(), LrCellRef{state, {}},
                                        [](LrCellRef a, LrCellRef b) { return a.state < b.state; });
    return {range.first, range.second};
}

void LrTable::findConflicts(StateId state, std::vector<OverruledAction>& overruled) {
    const Core& core = automaton_->core(state);
    if (core.completions.empty() || core.completions.size() + core.transitions.size() == 1)
        return;

    TerminalSet shifted = automaton_->sets().noTerminals();
    TerminalSet contested = shifted;
    for (const Transition& transition : core.transitions)
        if (grammar().isTerminal(transition.symbol))
            shifted.insert(transition.symbol);
    TerminalSet claimed = shifted;
    for (const Completion completion : core.completions) {
        const TerminalSet& columns = reducesOn(state, completion);
        contested.insertCommon(claimed, columns);
        claimed |= columns;
    }

    for (const SymbolId terminal : contested.members()) {
        // Counting needs to know that there is a shift, but not where it leads.
        const Cell cell =
            cellWith(state, terminal, shifted.contains(terminal) ? std::optional(state) : std::nullopt);
        if (cell.isShiftReduce())
            ++counts_.shiftReduce;
        counts_.reduceReduce += cell.reduceReduceCount();
        counts_.resolved += cell.settlements.size();
        if (cell.isConflict())
            conflicts_.push_back({state, terminal});
        else
            settled_.push_back({state, terminal});
        if (automaton_->size() <= mostStatesForCutOff)
            for (const Action action : cell.overruled)
                overruled.push_back({state, terminal, action});
    }
}

std::vector<Item> itemsBehind(const LrTable& table, LrCellRef cell, Action action) {
    std::vector<Item> items;
    for (const StateItem& item : table.automaton().items(cell.state)) {
        const Symbols rest = table.grammar().rest(item.item);
        const bool shifts = action.is(Action::Kind::Shift) && !rest.empty() && rest.front() == cell.symbol;
        const bool reduces = !action.is(Action::Kind::Shift) && rest.empty() && item.item.rule == action.rule();
        if (shifts || reduces)
            items.push_back(item.item);
    }
    return items;
}

} // namespace parselens
