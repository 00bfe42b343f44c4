#include "core/describe/merges.h"

#include "core/base/message.h"
#include "core/describe/speller.h"

namespace parselens {

std::vector<Merge> mergesOf(const Analysis& analysis) {
    const LrTable& lalr = *analysis.lrTable(Method::Lalr);
    const LrTable& lr1 = *analysis.lrTable(Method::Lr1);

    std::vector<Merge> merges;
    for (const StateId core : lalr.automaton().states()) {
        const auto members = lr1.coreGroups().of(core);
        if (members.size() < 2)
            continue;
        Merge& merge = merges.emplace_back(Merge{core, {members.begin(), members.end()}, {}});
        for (const LrCellRef cell : lalr.conflictsIn(core))
            if (std::none_of(merge.members.begin(), merge.members.end(), [&](StateId state) {
                    return lr1.hasConflict({state, cell.symbol});
                }))
                merge.newConflicts.push_back(cell.symbol);
    }
    return merges;
}

StyledText equationOf(const Analysis& analysis, const Merge& merge) {
    constexpr std::size_t mostNamed = 6;
    const Speller spell(analysis.grammar());
    StyledText sum;
    for (const StateId state : std::span(merge.members).first(std::min(mostNamed, merge.members.size())))
        sum.append(spell.stateName(state).linkedTo(ForeignState{Method::Lr1, state}), " + ");
    if (merge.members.size() > mostNamed)
        sum.append(message("%1 more", {groupedNumber(merge.members.size() - mostNamed)}), " + ");
    const ForeignState merged{Method::Lalr, merge.core};
    StyledText text = phrase("%1 = %2 is LALR(1) state %3.",
                             {{spell.mergedName(merge.members, analysis.lrTable(Method::Lr1)->automaton().size()),
                               Role::StateName, merged},
                              sum,
                              spell.state(merged)});
    if (!merge.newConflicts.empty())
        text.append(phrase("Merging makes a %1 on %2.",
                           {{message("conflict"), Role::Error}, spell.all(merge.newConflicts)}));
    return text;
}

} // namespace parselens
