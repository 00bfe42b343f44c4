#include "ui/document/playback.h"

#include "core/read/input_reader.h"
#include "core/theory/attributes/evaluation.h"
#include "core/theory/grammar/language.h"
#include "core/theory/parse/parser.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"

namespace parselens {

Playback::Playback(Document& document) : Stepper(&document), document_(document), parser_(new Worker(this)) {
    connect(&document, &Document::statusChanged, this, [this] {
        if (!trace_)
            parseInput();
    });
}

void Playback::setInput(const QString& input) {
    if (input_ == input)
        return;
    input_ = input;
    setPlaying(false);
    restarts_ = true;
    Q_EMIT inputChanged();
    parseInput();
}

void Playback::openAt(const std::optional<QString>& input, std::size_t step) {
    if (document_.analysis())
        suggestion_ = suggestedInput(document_.analysis()->grammar());
    setInput(input.value_or(suggestion_));
    setPlaying(false);
    restarts_ = true;
    restartStep_ = step;
    parseInput();
}

QStringList Playback::fileInputs() const {
    QStringList inputs;
    if (document_.analysis())
        for (const std::string& line : document_.analysis()->grammar().written().inputs)
            inputs.append(QString::fromStdString(line));
    // Or a clicker would go round for ever.
    inputs.removeDuplicates();
    return inputs;
}

bool Playback::turnInput(int direction) {
    const QStringList inputs = fileInputs();
    // From a typed input, the way on leads to the first line.
    const qsizetype current = inputs.indexOf(input_);
    if (current + direction < 0 || current + direction >= inputs.size())
        return false;
    restartStep_ = direction < 0 ? SIZE_MAX : 0;
    setInput(inputs[current + direction]);
    return true;
}

bool Playback::isParsing() const {
    return parser_->isBusy();
}

void Playback::forgetTrace() {
    trace_ = nullptr;
    setStepCount(0);
}

void Playback::grammarChanged(const Analysis* before) {
    const AnalysisPtr& analysis = document_.analysis();
    forgetTrace();
    // An input that the user did not type follows the grammar.
    const auto lists = [this](const Analysis* of) {
        const std::vector<std::string>& inputs = of->grammar().written().inputs;
        return std::find(inputs.begin(), inputs.end(), input_.toStdString()) != inputs.end();
    };
    if (analysis && (!before || input_ == suggestion_ || (lists(before) && !lists(analysis.get())))) {
        suggestion_ = suggestedInput(analysis->grammar());
        if (!before) {
            restarts_ = true;
            restartStep_ = 0;
        }
        setInput(nextInput_.value_or(suggestion_));
    }
    nextInput_.reset();
    parseInput();
}

void Playback::setStrategy(Strategy strategy) {
    if (strategy == strategy_)
        return;
    const bool leavesDescent = strategy_ == Strategy::Descent;
    if (strategy == Strategy::Descent) {
        methodBeforeDescent_ = document_.method();
        document_.setMethod(Method::Ll1);
    }
    if (strategy == Strategy::Descent || leavesDescent)
        restarts_ = true;
    strategy_ = strategy;
    if (leavesDescent)
        document_.setMethod(methodBeforeDescent_);
    Q_EMIT strategyChanged();
    parseInput();
}

void Playback::methodChanged() {
    if (strategy_ == Strategy::Descent && !isTopDown(document_.method())) {
        strategy_ = Strategy::Table;
        Q_EMIT strategyChanged();
    }
    // Between LR methods the steps mostly agree, and staying at one shows how they differ.
    if (trace_ && (isTopDown(trace_->method) || isTopDown(document_.method())))
        restarts_ = true;
    forgetTrace();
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
        [analysis, method = document_.method(), input = input_, strategy = strategy_](const Limits& limits) {
            InputReading read = readInput(analysis->grammar(), input);
            Trace trace =
                parse(*analysis, method, std::move(read.tokens), {.limits = limits, .strategy = strategy});
            return Result(std::make_shared<Trace>(withValues(analysis->grammar(), std::move(trace), limits)),
                          std::move(read.diagnostics));
        },
        [this](Result result) {
            problems_ = std::move(result.second);
            adopt(std::move(result.first), stepToShow());
        });
}

void Playback::choose(Action action) {
    if (trace_)
        follow(trace_->branching(step(), action), step());
}

void Playback::follow(Script script, std::size_t step) {
    if (!trace_ || restarts_)
        return;
    parser_->run(
        [analysis = document_.analysis(), trace = trace_,
         script = std::move(script)](const Limits& limits) -> TracePtr {
            Trace steered = parse(*analysis, trace->method, trace->input(),
                                  {.limits = limits, .script = script, .strategy = trace->strategy});
            return std::make_shared<Trace>(withValues(analysis->grammar(), std::move(steered), limits));
        },
        [this, step](TracePtr trace) { adopt(std::move(trace), step); });
}

void Playback::replay(const Example& example) {
    methodBeforeDescent_ = document_.method();
    setStrategy(Strategy::Table);
    parser_->cancel();
    input_ = QString::fromStdString(inputOf(document_.analysis()->grammar(), example.sentence()));
    problems_.clear();
    Q_EMIT inputChanged();
    adopt(example.trace, example.step);
}

void Playback::adopt(TracePtr trace, std::size_t step) {
    restarts_ = false;
    restartStep_ = 0;
    trace_ = std::move(trace);
    document_.selection().forgetValues();
    setStepCount(trace_->steps.size());
    setStep(step);
}

} // namespace parselens
