#pragma once

#include "core/teach/code/descent_code.h"

namespace parselens {

/// An LL(1) run, followed through the pseudo-code. The table-driven parser predicts where a procedure chooses, and
/// the procedures that are under way are the ancestors of the node on top of its stack.
class CodeRun {
public:
    /// Whether the run is one that the code would make.
    static bool suits(const Analysis& analysis, const Trace& trace);

    CodeRun(AnalysisPtr analysis, TracePtr trace);

    /// A row a line, with its number.
    const SheetPtr& sheet() const { return sheet_; }
    std::size_t lineAt(std::size_t step) const;
    /// The innermost procedure first, each with the line at which it stands.
    std::vector<StyledText> callsAt(std::size_t step, std::size_t most) const;

private:
    struct Call {
        std::optional<NodeId> caller{};
        std::size_t line = 0;
    };

    AnalysisPtr analysis_;
    TracePtr trace_;
    std::shared_ptr<const DescentCode> code_;
    SheetPtr sheet_;
    IdVector<NodeId, Call> calls_;
};

} // namespace parselens
