#pragma once

#include "core/text/sheets/trace_sheet.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace parselens {

class AllTrees;
class Playback;
class Worker;

/// Counts the trees of the input and pages through them, by making the parser take the choices that build each.
/// It is hidden while the parser's own tree is the only one.
class TreePager : public QWidget {
    Q_OBJECT

public:
    explicit TreePager(Playback& playback);

    /// With a null trace, it hides.
    void setTrace(const AnalysisPtr& analysis, const TracePtr& trace);

private:
    void turn(int direction);
    void showPosition();

    Playback& playback_;
    Worker* worker_;
    QToolButton* previous_;
    QLabel* label_;
    QToolButton* next_;
    QToolButton* showOne_;
    Method method_ = defaultMethod;
    std::shared_ptr<const AllTrees> trees_;
    /// Unset if the run builds none of the first trees.
    std::optional<std::uint64_t> index_;
};

} // namespace parselens
