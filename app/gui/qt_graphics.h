#pragma once

#include "app/shared/graphics.h"
#include "ui/export/exporter.h"

namespace parselens {

class QtGraphics final : public Graphics {
public:
    /// `program` is the name by which this executable was started.
    explicit QtGraphics(std::string program) : program_(std::move(program)) {}

    ExitCode runWindow(const Arguments& arguments) const override;
    std::string report(const Arguments& arguments, const Report& report) const override;
    std::string automaton(const Arguments& arguments, const AnalysisPtr& analysis) const override;
    std::optional<PictureGeometry> geometry(const Arguments& arguments, const AnalysisPtr& analysis) const override;
    std::string syntaxTree(const Arguments& arguments, const TracePtr& trace) const override;
    std::string tree(const Arguments& arguments, const AnalysisPtr& analysis, const TracePtr& trace) const override;
    std::string slides(const Arguments& arguments, const AnalysisPtr& analysis,
                       const TracePtr& trace) const override;
    std::string slides(const Arguments& arguments, const ConstructionPtr& construction) const override;
    std::string slides(const Arguments& arguments, const Lesson& lesson) const override;
    std::string slides(const Arguments& arguments, const AnalysisPtr& analysis) const override;
    std::string atStep(const Arguments& arguments, const Construction& construction,
                       std::size_t step) const override;

    std::string webPage(const Arguments& arguments, const Analysis& analysis) const override;
    std::string webPage(const Arguments& arguments, const Lesson& lesson) const override;

private:
    /// `make` runs once Qt's fonts are ready.
    std::string paint(const Arguments& arguments, const std::function<Content()>& make) const;

    std::string program_;
};

} // namespace parselens
