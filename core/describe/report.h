#pragma once

#include "core/describe/trace_sheet.h"

namespace parselens {

struct Heading {
    StyledText text;
};

struct Paragraph {
    StyledText text;
};

/// Lines that keep their breaks, such as the items of a state.
struct Lines {
    std::vector<StyledText> lines;
};

struct TreeBlock {
    AnalysisPtr analysis;
    std::shared_ptr<const Forest> forest;
    NodeId root{};
    /// For the leaves' spellings; may be null.
    TracePtr trace{};
};

using Block = std::variant<Heading, Paragraph, Lines, SheetPtr, TreeBlock>;

/// An answer in the form that every document format is written from.
using Report = std::vector<Block>;

/// Methods that are not built are listed as having passed the limit.
Report checkReport(const AnalysisPtr& analysis, const std::vector<Method>& methods);
Report setsReport(const AnalysisPtr& analysis);
Report statesReport(const AnalysisPtr& analysis, Method method, std::optional<IdRange<StateId>> only = {});
Report tableReport(const AnalysisPtr& analysis, Method method);
Report parseReport(const AnalysisPtr& analysis, const TracePtr& trace, bool withSteps);

} // namespace parselens
