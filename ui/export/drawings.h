#pragma once

#include "core/teach/conflicts/abridgement.h"
#include "core/teach/steps/construction.h"
#include "core/text/reports/report.h"
#include "core/write/format.h"
#include "ui/drawing/automata/picture_maker.h"
#include "ui/export/figure.h"

namespace parselens {

/// As a step: the forest that a run ends with.
inline constexpr std::size_t finishedForest = SIZE_MAX;

/// Of a drawing that is larger than its `room`, only the part round where something happens is shown.
inline constexpr QSizeF anyRoom(1e9, 1e9);

/// Throws ExportError if there is no picture, because Graphviz failed.
Drawing automatonDrawing(const std::shared_ptr<const Picture>& picture, const Picture::Staging& staging = {},
                         QSizeF room = anyRoom);
/// The forest at a step. Throws ExportError if it is too large for a picture.
Drawing treeDrawing(const AnalysisPtr& analysis, const TracePtr& run, Arrows arrows = Arrows::Hidden,
                    std::size_t step = finishedForest, QSizeF room = anyRoom);
/// What the run's actions have built at a step. Throws ExportError if they build no tree that can be drawn.
Drawing syntaxTreeDrawing(const TracePtr& trace, std::size_t step = finishedForest, QSizeF room = anyRoom);
/// With its point of conflict marked.
Drawing exampleDrawing(const AnalysisPtr& analysis, const Example& example, const Abridgement& part, QSizeF room);

/// Of a TreeBlock or an AutomatonBlock.
Drawing drawingOf(const Block& block, const Limits& limits);

/// The pictures in which a construction's graph grows, by the number of merges that have been made. A large one
/// stays unmerged until the last.
std::vector<PicturePtr> picturesOf(const Construction& construction, const Limits& limits);

} // namespace parselens
