#include "core/theory/lr/cell.h"

#include <algorithm>

namespace parselens {
namespace {

std::optional<Settlement::Winner> winnerOf(const Grammar& grammar, LevelId rule, LevelId terminal) {
    using Winner = Settlement::Winner;
    if (rule != terminal)
        return terminal > rule ? Winner::Shift : Winner::Reduce;
    switch (grammar.level(terminal).associativity) {
    case Associativity::Left: return Winner::Reduce;
    case Associativity::Right: return Winner::Shift;
    case Associativity::Nonassoc: return Winner::Neither;
    case Associativity::None: break;
    }
    return std::nullopt;
}

} // namespace

std::vector<Action> Cell::candidates() const {
    std::vector<Action> all;
    std::merge(actions.begin(), actions.end(), overruled.begin(), overruled.end(), std::back_inserter(all),
               comesFirstInCell);
    return all;
}

Cell settle(const Grammar& grammar, SymbolId terminal, std::vector<Action> candidates) {
    const std::optional<LevelId> terminalLevel = grammar.precedence(terminal);
    if (candidates.size() < 2 || !terminalLevel || !candidates.front().is(Action::Kind::Shift))
        return {.actions = std::move(candidates)};

    Cell cell;
    bool shiftStands = true;
    for (const Action reduction : std::span(candidates).subspan(1)) {
        const std::optional<LevelId> ruleLevel = grammar.rule(reduction.rule()).precedence;
        std::optional<Settlement::Winner> winner;
        if (shiftStands && ruleLevel)
            winner = winnerOf(grammar, *ruleLevel, *terminalLevel);
        if (!winner || winner == Settlement::Winner::Reduce)
            cell.actions.push_back(reduction);
        else
            cell.overruled.push_back(reduction);
        if (winner) {
            cell.settlements.push_back({reduction.rule(), *winner, *ruleLevel, *terminalLevel});
            shiftStands = winner == Settlement::Winner::Shift;
        }
    }
    std::vector<Action>& shiftList = shiftStands ? cell.actions : cell.overruled;
    shiftList.insert(shiftList.begin(), candidates.front());
    // %nonassoc asks for an error here, and a lone reduction would hide that.
    if (cell.isNonassociative() && cell.actions.size() == 1) {
        cell.actions.clear();
        cell.overruled = std::move(candidates);
    }
    return cell;
}

} // namespace parselens
