#include "core/lr/core_groups.h"

namespace parselens {

CoreGroups::CoreGroups(const Automaton& lr1) {
    for (const StateId state : lr1.states()) {
        while (members_.size() <= indexOf(lr1.coreId(state)))
            members_.add({});
        members_[lr1.coreId(state)].push_back(state);
    }
}

} // namespace parselens
