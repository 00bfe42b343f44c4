#include "core/describe/state_description.h"

#include "core/base/message.h"
#include "core/describe/speller.h"
#include "core/describe/table_sheets.h"

#include <map>

namespace parselens {

StateDescription describeState(const LrTable& table, StateId state, const StateDetail& detail) {
    const Automaton& automaton = table.automaton();
    const Grammar& grammar = table.grammar();
    StateDescription description{.state = state, .accepts = automaton.core(state).accepts()};

    std::map<SymbolId, CellMark> shifts;
    std::map<RuleId, CellMark> reductions;
    for (const LrCellRef where : table.conflictsIn(state)) {
        const Cell cell = table.cell(state, where.symbol);
        description.mark = std::max(description.mark, markOf(cell));
        for (const Action action : cell.actions) {
            CellMark& mark = action.is(Action::Kind::Shift) ? shifts[where.symbol] : reductions[action.rule()];
            mark = std::max(mark, markOf(cell));
        }
    }
    const auto markFor = [&](Item item) {
        const auto in = [](const auto& marks, auto key) {
            return marks.contains(key) ? marks.at(key) : CellMark::None;
        };
        return grammar.rest(item).empty() ? in(reductions, item.rule) : in(shifts, grammar.rest(item).front());
    };

    const Speller spell(grammar);
    std::size_t kernelSeen = 0;
    std::size_t closureSeen = 0;
    std::size_t extraLeft = detail.mostConflictItems;
    for (const StateItem& item : automaton.items(state)) {
        const CellMark mark = markFor(item.item);
        if (item.kernel ? ++kernelSeen > detail.mostKernelItems : ++closureSeen > detail.mostClosureItems) {
            if (mark == CellMark::None || extraLeft == 0) {
                ++description.hiddenItems;
                continue;
            }
            --extraLeft;
        }
        const ItemRef ref{state, item.item};
        StyledText text = spell.item(item.item);
        if (automaton.hasLookaheads())
            text += spell.lookaheads(ref, automaton.lookahead(state, item.slot), detail.mostLookaheadLetters);
        description.items.push_back({ref, std::move(text), item.kernel, mark});
    }
    return description;
}

Families::Families(const LrTable& table) {
    if (table.method() != Method::Lr1)
        return;
    table_ = &table;
    const CoreGroups& groups = table.coreGroups();
    std::size_t families = 0;
    for (const StateId core : groups.cores())
        ofCore_.add(groups.of(core).size() > 1 ? std::optional(families++) : std::nullopt);
}

void Families::mark(StateDescription& description) const {
    if (!table_)
        return;
    const StateId core = table_->automaton().coreId(description.state);
    description.family = ofCore_[core];
    if (description.family && !description.items.empty())
        description.label = message("core %1", {Speller(table_->grammar()).state(core).plain()});
}

StyledText badgesOf(const StateDescription& description) {
    StyledText badges = description.label.empty() ? StyledText() : StyledText(description.label, Role::Muted);
    if (description.state == Automaton::startState && !description.nameless)
        badges.append({message("start"), Role::Shift}, "  ");
    if (description.accepts)
        badges.append({message("accept"), Role::Accept}, "  ");
    if (description.mark != CellMark::None)
        badges.append({message("conflict"), Role::Error}, "  ");
    return badges;
}

StyledText transitionsOf(const LrTable& table, StateId state) {
    const Speller spell(table.grammar());
    StyledText moves;
    for (const Transition& transition : table.automaton().transitions(state))
        moves.append(
            spell.symbol(transition.symbol).append({"⇒", Role::Muted}).append(spell.state(transition.target)),
            {",  ", Role::Muted});
    return moves;
}

std::vector<Item> itemsBehind(const LrTable& table, LrCellRef cell, Action action) {
    std::vector<Item> items;
    for (const StateItem& item : table.automaton().items(cell.state)) {
        const Symbols rest = table.grammar().rest(item.item);
        if (action.is(Action::Kind::Shift) ? !rest.empty() && rest.front() == cell.symbol
                                           : rest.empty() && item.item.rule == action.rule())
            items.push_back(item.item);
    }
    return items;
}

} // namespace parselens
