#include "core/teach/compare/merge_equation.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"

namespace parselens {

StyledText equationOf(const Analysis& analysis, const Merge& merge) {
    constexpr std::size_t mostNamed = 6;
    const LrTable& lr1 = *analysis.lrTable(Method::Lr1);
    const PrettyPrinter print(lr1);
    const std::vector<StateId> members = lr1.labels().sorted(merge.members, mostNamed);
    StyledText sum;
    for (const StateId state : std::span(members).first(std::min(mostNamed, members.size())))
        sum.append(print.stateName(state).linkedTo(ForeignState{Method::Lr1, state}), " + ");
    if (merge.members.size() > mostNamed)
        sum.append(message("%1 more", {groupedNumber(merge.members.size() - mostNamed)}), " + ");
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
