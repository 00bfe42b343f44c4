#include "core/theory/lr/state_labels.h"

#include "core/theory/lr/core_groups.h"
#include "core/theory/lr/lr1_automaton.h"
#include "core/theory/lr/state_paths.h"

#include <charconv>

namespace parselens {
namespace {

/// Where lines contradict each other, the first holds.
StateNumbering::Choices chosenNumbers(const Automaton& automaton, StateKind kind,
                                      std::vector<StateLabels::Fault>& faults) {
    using Fault = StateLabels::Fault::Kind;
    const std::vector<StateNumber>& lines = automaton.grammar().notation().numbers;
    StateNumbering::Choices choices;
    std::set<std::size_t> taken;
    for (std::size_t i = 0; i < lines.size(); ++i) {
        if (lines[i].automaton != kind)
            continue;
        std::optional<StateId> state = stateAtPath(automaton, lines[i].path);
        if (state && kind == StateKind::Cores)
            state = automaton.coreId(*state);
        if (!state)
            faults.push_back({Fault::DeadPath, i});
        else if (choices.contains(*state))
            faults.push_back({Fault::StateNumbered, i});
        else if (!taken.insert(lines[i].number).second)
            faults.push_back({Fault::NumberTaken, i});
        else
            choices[*state] = lines[i].number;
    }
    return choices;
}

} // namespace

StateLabels::StateLabels(const Automaton& automaton)
    : numbering_(automaton.size(), automaton.grammar().notation().has(StyleWord::FromOne) ? 1 : 0,
                 chosenNumbers(automaton, automaton.kind(), faults_)) {
    if (automaton.kind() == StateKind::SplitCores) {
        std::vector<Fault> ofOtherLines;
        for (const auto& [core, number] : chosenNumbers(automaton, StateKind::Cores, ofOtherLines))
            coresByLabel_[std::to_string(number)] = core;
    }
}

// LR(1) is built here for the names alone and within a limit of its own, so that they never depend on what else
// has been built.
void StateLabels::takeMergedNames(const Automaton& lalr) {
    if (lalr.size() > mostStatesForMergedNames)
        return;
    std::optional<Lr1Automaton> lr1;
    try {
        lr1.emplace(lalr, Limits{.maxStates = mostStatesForMergedNames});
    } catch (const LimitReached&) {
        return;
    }
    const StateLabels& split = lr1->labels();
    const CoreGroups groups(*lr1);
    StateNumbering::Choices least;
    for (const StateId core : groups.cores()) {
        mergedNames_.add(split.mergedName(groups.of(core), core));
        least[core] = split.numbering_.numberOf(split.sorted(groups.of(core)).front());
        for (const StateId member : groups.of(core))
            byMemberNumber_[split.numbering_.numberOf(member)] = core;
    }
    numbering_ = StateNumbering(lalr.size(), numbering_.first(), least);
    faults_.insert(faults_.end(), split.faults_.begin(), split.faults_.end());
}

std::string StateLabels::labelOf(StateId state) const {
    return areMerged() ? mergedNames_[state] : std::to_string(numbering_.numberOf(state));
}

std::optional<StateId> StateLabels::stateLabelled(const std::string& label) const {
    if (areMerged()) {
        const auto found = std::find(mergedNames_.begin(), mergedNames_.end(), label);
        if (found == mergedNames_.end())
            return std::nullopt;
        return idAt<StateId>(static_cast<std::size_t>(found - mergedNames_.begin()));
    }
    std::size_t number = 0;
    const auto [end, error] = std::from_chars(label.data(), label.data() + label.size(), number);
    if (error != std::errc() || end != label.data() + label.size())
        return std::nullopt;
    return numbering_.stateNumbered(number);
}

std::optional<StateId> StateLabels::stateNumbered(std::size_t number) const {
    if (const auto found = byMemberNumber_.find(number); found != byMemberNumber_.end())
        return found->second;
    return stateLabelled(std::to_string(number));
}

std::vector<StateId> StateLabels::sorted(std::span<const StateId> states, std::size_t most) const {
    std::vector<StateId> result(states.begin(), states.end());
    // A core can have many thousands of states, and they are usually in order as they come.
    if (!numbering_.hasChoices() && std::is_sorted(result.begin(), result.end()))
        return result;
    const auto end = result.begin() + static_cast<std::ptrdiff_t>(std::min(most, result.size()));
    std::partial_sort(result.begin(), end, result.end(),
                      [&](StateId a, StateId b) { return numbering_.numberOf(a) < numbering_.numberOf(b); });
    return result;
}

std::string StateLabels::mergedName(std::span<const StateId> members, StateId core) const {
    constexpr std::size_t mostListed = 4;
    std::vector<StateId> listed = sorted(members, mostListed);
    listed.resize(std::min(mostListed, listed.size()));
    std::string digits;
    std::string separated;
    for (const StateId state : listed) {
        digits += labelOf(state);
        separated += (separated.empty() ? "" : ",") + labelOf(state);
    }
    // Digits alone are unclear once any LR(1) state has two, and where they read as another state's number.
    const auto namesake = coresByLabel_.find(digits);
    const bool clear = labelOf(stateAt(numbering_.size() - 1)).size() == 1 && !digits.starts_with('0') &&
                       (namesake == coresByLabel_.end() || namesake->second == core);
    return (clear ? digits : separated) + (members.size() > mostListed ? ",…" : "");
}

} // namespace parselens
