#pragma once

#include "core/base/id_set.h"
#include "core/teach/conflicts/conflict_report.h"

namespace parselens {

/// The part of an example's tree that matters to its conflict.
struct Abridgement {
    /// The node that the action makes, reads or expands.
    NodeId pivot{};
    NodeId root{};
    /// The nodes to draw with their children: those above the pivot or the lookahead, and those in which
    /// the tree differs from a rival.
    IdSet<NodeId> open;
    bool abridged = false;
};

enum class TreeExtent { NearConflict, Whole };

/// Whether a tree of the conflict is large. If none is, all are shown whole.
bool isWorthAbridging(const ConflictDetails& details);

/// `example` is one of `details`. Its rivals are the others that parse the same sentence.
Abridgement abridge(const ConflictDetails& details, const Example& example,
                    TreeExtent extent = TreeExtent::NearConflict);

} // namespace parselens
