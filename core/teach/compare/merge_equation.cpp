#include "core/teach/compare/merge_equation.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"

#include <numeric>

namespace parselens {

std::vector<StateId> shownMembersOf(const Analysis& analysis, const Merge& merge) {
    constexpr std::size_t mostShown = 6;
    std::vector<StateId> members = analysis.lrTable(Method::Lr1)->labels().sorted(merge.members, mostShown);
    members.resize(std::min(mostShown, members.size()));
    return members;
}

std::vector<std::size_t> conflictsFirst(const std::vector<Merge>& merges, std::size_t most) {
    std::vector<std::size_t> order(merges.size());
    std::iota(order.begin(), order.end(), 0);
    std::stable_partition(order.begin(), order.end(),
                          [&](std::size_t index) { return !merges[index].newConflicts.empty(); });
    order.resize(std::min(order.size(), most));
    return order;
}

StyledText equationOf(const Analysis& analysis, const Merge& merge) {
    const LrTable& lr1 = *analysis.lrTable(Method::Lr1);
    const PrettyPrinter print(lr1);
    const std::vector<StateId> members = shownMembersOf(analysis, merge);
    StyledText sum;
    for (const StateId state : members)
        sum.append(print.stateName(state).linkedTo(ForeignState{Method::Lr1, state}), " + ");
    if (merge.members.size() > members.size())
        sum.append(message("%1 more", {groupedNumber(merge.members.size() - members.size())}), " + ");
    const ForeignState merged{Method::Lalr, merge.core};
    StyledText text =
        phrase("%2 merge into %1, which is LALR(1) state %3.",
               {{mergedNameOf(lr1, merge.core), Role::StateName, merged}, sum, foreignStateText(analysis, merged)});
    if (!merge.newConflicts.empty())
        text.append(phrase("Merging makes a %1 on %2.",
                           {{message("conflict"), Role::Error}, print.all(merge.newConflicts)}));
    return text;
}

} // namespace parselens
