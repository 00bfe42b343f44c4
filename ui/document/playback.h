#pragma once

#include "core/describe/trace_sheet.h"
#include "core/read/diagnostic.h"

#include <QObject>
#include <QTimer>

namespace parselens {

class Document;
class Worker;

/// The input to parse, its trace under the current method, and the step being shown.
class Playback : public QObject {
    Q_OBJECT

public:
    explicit Playback(Document& document);

    const QString& input() const { return input_; }
    void setInput(const QString& input);
    /// The tokens that are no terminals.
    const std::vector<Diagnostic>& problems() const { return problems_; }

    /// Null while the grammar or the method has just changed, or has no table.
    const TracePtr& trace() const { return trace_; }
    std::size_t step() const { return step_; }
    /// Past the end means the last step.
    void setStep(std::size_t step);
    void stepBy(int steps);

    bool isPlaying() const { return clock_.isActive(); }
    void setPlaying(bool playing);
    /// In steps a second.
    void setSpeed(double speed);

    /// `before` is null if the grammar is a newly loaded one.
    void grammarChanged(const Analysis* before);
    void methodChanged();

Q_SIGNALS:
    void inputChanged();
    void traceChanged();
    void stepChanged();
    void playingChanged();

private:
    void parseInput();

    Document& document_;
    Worker* parser_;
    QString input_;
    QString suggestion_;
    /// The next trace is shown from its first step.
    bool restarts_ = false;
    std::vector<Diagnostic> problems_;
    TracePtr trace_;
    std::size_t step_ = 0;
    QTimer clock_;
};

} // namespace parselens
