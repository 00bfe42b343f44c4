#pragma once

#include "core/build/construction.h"
#include "core/describe/report.h"
#include "ui/automaton/picture_maker.h"
#include "ui/export/figure.h"

namespace parselens {

/// Its message is a clause for the user.
struct ExportError : std::runtime_error {
    using std::runtime_error::runtime_error;
};

/// Throws ExportError if there is no picture, because Graphviz failed.
Drawing automatonDrawing(const std::shared_ptr<const Picture>& picture, const Picture::Staging& staging = {});
/// The forest at a step. Throws ExportError if it is too large for a picture.
Drawing treeDrawing(const AnalysisPtr& analysis, const TracePtr& run, std::size_t step = SIZE_MAX);
/// Of a TreeBlock or an AutomatonBlock.
Drawing drawingOf(const Block& block, const Limits& limits);

} // namespace parselens
