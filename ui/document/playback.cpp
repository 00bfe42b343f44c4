#include "ui/document/playback.h"

#include "core/grammar/sentences.h"
#include "core/parse/parser.h"
#include "core/read/input_reader.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace parselens {
namespace {

/// The grammar's first `%input`, or else a short sentence of it, so that there is always something to step.
QString suggestedInput(const Grammar& grammar) {
    if (!grammar.written().inputs.empty())
        return QString::fromStdString(grammar.written().inputs.front());
    QStringList words;
    for (const SymbolId terminal : sampleSentence(grammar))
        words << QString::fromStdString(grammar.name(terminal));
    return words.join(u' ');
}

} // namespace

Playback::Playback(Document& document) : QObject(&document), document_(document), parser_(new Worker(this)) {
    setSpeed(1);
    connect(&clock_, &QTimer::timeout, this, [this] { stepBy(1); });
    connect(&document, &Document::statusChanged, this, [this] {
        if (!trace_)
            parseInput();
    });
}

void Playback::setInput(const QString& input) {
    if (std::exchange(input_, input) == input)
        return;
    setPlaying(false);
    restarts_ = true;
    Q_EMIT inputChanged();
    parseInput();
}

void Playback::grammarChanged(const Analysis* before) {
    const AnalysisPtr& analysis = document_.analysis();
    trace_ = nullptr;
    setPlaying(false);
    // An input that the user did not choose follows the grammar.
    if (analysis && (!before || input_ == suggestion_)) {
        suggestion_ = suggestedInput(analysis->grammar());
        restarts_ = restarts_ || !before;
        setInput(suggestion_);
    }
    parseInput();
}

void Playback::methodChanged() {
    // Between LR methods the steps mostly agree, and staying at one shows how they differ.
    restarts_ = restarts_ || (trace_ && (trace_->method == Method::Ll1 || document_.method() == Method::Ll1));
    trace_ = nullptr;
    setPlaying(false);
    parseInput();
}

void Playback::parseInput() {
    const AnalysisPtr analysis = document_.analysis();
    if (!analysis || !analysis->has(document_.method())) {
        parser_->cancel();
        return;
    }
    using Result = std::pair<TracePtr, std::vector<Diagnostic>>;
    parser_->run(
        [analysis, method = document_.method(), input = input_](const Limits& limits) {
            InputReading read = readInput(analysis->grammar(), input);
            return Result(
                std::make_shared<Trace>(parse(*analysis, method, std::move(read.tokens), {.limits = limits})),
                std::move(read.diagnostics));
        },
        [this](Result result) {
            std::tie(trace_, problems_) = std::move(result);
            step_ = std::min(std::exchange(restarts_, false) ? 0 : step_, trace_->steps.size() - 1);
            Q_EMIT traceChanged();
            Q_EMIT stepChanged();
        });
}

void Playback::setStep(std::size_t step) {
    if (!trace_)
        return;
    step_ = std::min(step, trace_->steps.size() - 1);
    if (step_ + 1 == trace_->steps.size() && isPlaying()) {
        clock_.stop();
        Q_EMIT playingChanged();
    }
    Q_EMIT stepChanged();
}

void Playback::stepBy(int steps) {
    setStep(static_cast<std::size_t>(std::max<std::ptrdiff_t>(0, static_cast<std::ptrdiff_t>(step_) + steps)));
}

void Playback::setPlaying(bool playing) {
    if (playing == isPlaying() || (playing && !trace_))
        return;
    if (playing && step_ + 1 == trace_->steps.size())
        setStep(0);
    if (playing)
        clock_.start();
    else
        clock_.stop();
    Q_EMIT playingChanged();
}

void Playback::setSpeed(double speed) {
    clock_.setInterval(qRound(1000 / speed));
}

} // namespace parselens
