#include "ui/views/trace/trace_controls.h"

#include "ui/document/playback.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/shared/input_box.h"
#include "ui/views/shared/transport_bar.h"

namespace parselens {
namespace {

constexpr int inputStretch = 5;
constexpr int transportStretch = 4;

Segments* makeStrategyChoice(Playback& playback, QWidget& view) {
    auto* choice = new Segments({TraceControls::tr("By the table"), TraceControls::tr("With recovery"),
                                 TraceControls::tr("Recursive descent")});
    choice->keepFolded();
    choice->setToolTip(
        TraceControls::tr("Stop at the first error, parse on after errors, or backtrack with no table at all"));
    QObject::connect(choice, &Segments::chosen, &view, [&playback, &view](int index) {
        const TracePtr trace = playback.trace();
        if (static_cast<Strategy>(index) == playback.strategy() && trace && trace->firstSteered)
            playback.follow({}, *trace->firstSteered);
        playback.setStrategy(static_cast<Strategy>(index));
        view.setFocus();
    });
    // A steered run must not pass for the table's own.
    QObject::connect(&playback, &Playback::stepChanged, choice, [choice, &playback] {
        choice->setCurrent(static_cast<int>(playback.strategy()));
        if (playback.trace() && playback.trace()->firstSteered)
            choice->setFoldedText(TraceControls::tr("Steered"));
    });
    return choice;
}

} // namespace

TraceControls::TraceControls(Document& document, QWidget& view, QWidget* last)
    : input_(new InputBox(document)), row_(makeRow({}, gutter)), column_(makeColumn(this, {}, 4)) {
    connect(input_, &QLineEdit::returnPressed, &view, qOverload<>(&QWidget::setFocus));
    row_->addWidget(input_, inputStretch);
    row_->addWidget(new TransportBar(document.playback(), &view), transportStretch);
    row_->addWidget(makeStrategyChoice(document.playback(), view));
    row_->addWidget(last);
    column_->addLayout(row_);
}

// Beside the buttons, a narrow window would leave the input room for only a token or two.
void TraceControls::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int leastWidthForOneRow = 660;
    const bool fitsOneRow = width() >= leastWidthForOneRow * zoomOf(*this);
    const bool isInTheRow = row_->indexOf(input_) >= 0;
    if (fitsOneRow == isInTheRow)
        return;
    if (fitsOneRow) {
        column_->removeWidget(input_);
        row_->insertWidget(0, input_, inputStretch);
    } else {
        row_->removeWidget(input_);
        column_->insertWidget(0, input_);
    }
}

} // namespace parselens
