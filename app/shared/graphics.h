#pragma once

#include "app/shared/arguments.h"
#include "core/teach/lessons/lesson.h"
#include "core/teach/steps/construction.h"
#include "core/text/reports/diagram.h"
#include "core/write/format.h"

namespace parselens {

struct Lesson;

/// All that needs Qt Gui. Only `parselens-gui` has it, so that `parselens` starts without those libraries.
/// The pictures come back as the bytes of `arguments.format`, and may throw ExportError.
class Graphics {
public:
    Graphics() = default;
    Graphics(const Graphics&) = delete;
    Graphics& operator=(const Graphics&) = delete;
    virtual ~Graphics() = default;

    virtual ExitCode runWindow(const Arguments& arguments) const = 0;

    virtual std::string report(const Arguments& arguments, const Report& report) const = 0;
    virtual std::string automaton(const Arguments& arguments, const AnalysisPtr& analysis) const = 0;
    /// Nothing if the layout fails.
    virtual std::optional<PictureGeometry> geometry(const Arguments& arguments,
                                                    const AnalysisPtr& analysis) const = 0;
    virtual std::string tree(const Arguments& arguments, const AnalysisPtr& analysis,
                             const TracePtr& trace) const = 0;
    virtual std::string syntaxTree(const Arguments& arguments, const TracePtr& trace) const = 0;
    virtual std::string slides(const Arguments& arguments, const AnalysisPtr& analysis,
                               const TracePtr& trace) const = 0;
    virtual std::string slides(const Arguments& arguments, const ConstructionPtr& construction) const = 0;
    virtual std::string slides(const Arguments& arguments, const Lesson& lesson) const = 0;
    /// Of the story of the arguments' method.
    virtual std::string slides(const Arguments& arguments, const AnalysisPtr& analysis) const = 0;
    /// Its graph or its table, as it stands then.
    virtual std::string atStep(const Arguments& arguments, const Construction& construction,
                               std::size_t step) const = 0;

    /// These two say on standard error what they had to cut.
    virtual std::string webPage(const Arguments& arguments, const Analysis& analysis) const = 0;
    virtual std::string webPage(const Arguments& arguments, const Lesson& lesson) const = 0;
};

} // namespace parselens
