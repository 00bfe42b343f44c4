#include "ui/views/trace/tree_pager.h"

#include "core/text/reports/language_report.h"
#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/controls.h"

namespace parselens {
namespace {

/// Which of the trees the trace builds. `likely` is tried first.
std::optional<std::uint64_t> placeAmong(const AllTrees& trees, const Trace& trace, std::uint64_t likely) {
    constexpr std::size_t mostMovesCompared = 200'000;
    if (!trace.accepted())
        return std::nullopt;
    const Script own = trace.branching(trace.steps.size() - 1, Action::accept());
    if (likely < trees.count() && trees.script(likely, trace.method) == own)
        return likely;
    std::uint64_t moves = 0;
    for (std::uint64_t index = 0; index < trees.count(); ++index) {
        const auto script = trees.script(index, trace.method);
        if (script == own)
            return index;
        if (!script)
            break;
        moves += script->size();
        if (moves >= mostMovesCompared)
            break;
    }
    return std::nullopt;
}

} // namespace

TreePager::TreePager(Playback& playback)
    : playback_(playback), worker_(new Worker(this)),
      previous_(makeButton(tr("Previous tree"), icon("left"), ButtonLook::Flat, [this] { turn(-1); })),
      label_(new QLabel), next_(makeButton(tr("Next tree"), icon("right"), ButtonLook::Flat, [this] { turn(1); })),
      showOne_(makeButton({}, {}, ButtonLook::Link, [this] { turn(1); })) {
    showOne_->setAccessibleName(tr("Show a parse that succeeds"));
    showOne_->setToolTip(
        tr("The table alone finds no tree. This makes the parser take the choices that lead to one."));
    label_->setProperty("role", u"badge"_qs);
    label_->setAccessibleName(tr("Trees of the input"));
    setLayout(makeRow({}, 0));
    for (QWidget* part : std::initializer_list<QWidget*>{previous_, label_, next_, showOne_})
        layout()->addWidget(part);
    hide();
}

void TreePager::setTrace(const AnalysisPtr& analysis, const TracePtr& trace) {
    worker_->cancel();
    trees_ = nullptr;
    if (!trace || trace->strategy != Strategy::Table || analysis->inClass(trace->method)) {
        hide();
        return;
    }
    method_ = trace->method;
    using Result = std::pair<std::shared_ptr<const AllTrees>, std::optional<std::uint64_t>>;
    worker_->run(
        [analysis, trace, likely = index_.value_or(0)](const Limits& limits) {
            try {
                const auto trees = std::make_shared<const AllTrees>(analysis->grammar(), trace->input(), limits);
                return Result(trees, placeAmong(*trees, *trace, likely));
            } catch (const LimitReached&) {
                return Result();
            }
        },
        [this](const Result& result) {
            std::tie(trees_, index_) = result;
            showPosition();
        });
}

void TreePager::showPosition() {
    const std::uint64_t treesOnShow = index_ ? 1 : 0;
    setVisible(trees_ && trees_->count() > treesOnShow);
    if (!trees_)
        return;
    const QString count = QString::fromStdString(treeCountOf(*trees_));
    if (index_)
        label_->setText(tr("%L1 of %2").arg(*index_ + 1).arg(count));
    showOne_->setText(trees_->count() == 1 ? tr("Show the parse that succeeds") : tr("Show a parse that succeeds"));
    showOne_->setVisible(!index_);
    for (QWidget* part : std::initializer_list<QWidget*>{previous_, label_, next_})
        part->setVisible(index_.has_value());
}

void TreePager::turn(int direction) {
    if (!trees_ || trees_->count() == 0)
        return;
    const std::uint64_t count = trees_->count();
    const std::uint64_t stride = direction > 0 ? 1 : count - 1;
    index_ = index_ ? (*index_ + stride) % count : 0;
    if (const auto script = trees_->script(*index_, method_)) {
        playback_.follow(*script, SIZE_MAX);
    } else {
        showPosition();
        label_->setText(tr("Tree %L1 is too large to draw").arg(*index_ + 1));
    }
}

} // namespace parselens
