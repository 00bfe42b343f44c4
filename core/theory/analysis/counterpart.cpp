#include "core/theory/analysis/counterpart.h"

namespace parselens {
namespace {

enum class Fullness { Empty, Entry, Conflict };

Fullness fullnessOf(const LrTable& table, StateId state, SymbolId terminal) {
    const Cell cell = table.cell(state, terminal);
    if (cell.isConflict())
        return Fullness::Conflict;
    return cell.actions.empty() ? Fullness::Empty : Fullness::Entry;
}

/// Among the states with its core, a conflict stays a conflict and an entry an entry wherever that can be.
LrCellRef matchingCell(const LrTable& from, const LrTable& to, LrCellRef cell) {
    const auto candidates = to.coreGroups().of(from.automaton().coreId(cell.state));
    if (from.grammar().isTerminal(cell.symbol)) {
        const Fullness wanted = fullnessOf(from, cell.state, cell.symbol);
        for (const StateId candidate : candidates)
            if (fullnessOf(to, candidate, cell.symbol) == wanted)
                return {candidate, cell.symbol};
    }
    return {candidates.front(), cell.symbol};
}

} // namespace

Subject counterpartOf(const Analysis& analysis, const Subject& subject, Method from, Method to) {
    if (from == to)
        return subject;
    if (std::holds_alternative<LlCellRef>(subject) || std::holds_alternative<SlotId>(subject))
        return {};
    const std::optional<StateId> state = marksOf(subject).state;
    if (!state)
        return subject;
    const LrTable* source = analysis.lrTable(from);
    const LrTable* target = analysis.lrTable(to);
    if (!target)
        return {};
    if (const auto* cell = std::get_if<LrCellRef>(&subject))
        return matchingCell(*source, *target, *cell);
    const StateId match = target->coreGroups().of(source->automaton().coreId(*state)).front();
    if (const auto* item = std::get_if<ItemRef>(&subject))
        return ItemRef{match, item->item};
    if (const auto* lookahead = std::get_if<LookaheadRef>(&subject))
        return ItemRef{match, lookahead->of.item};
    return match;
}

} // namespace parselens
