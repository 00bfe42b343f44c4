#pragma once

#include "core/read/common/diagnostic.h"
#include "core/teach/conflicts/conflict.h"
#include "core/text/sheets/trace_sheet.h"
#include "ui/document/stepper.h"

namespace parselens {

class Document;
class Worker;

/// The input to parse, its trace under the current method, and the step being shown.
class Playback : public Stepper {
    Q_OBJECT

public:
    explicit Playback(Document& document);

    const QString& input() const { return input_; }
    /// Unset while it is the one that the grammar suggests.
    std::optional<QString> typedInput() const {
        return input_ == suggestion_ ? std::nullopt : std::optional(input_);
    }
    void setInput(const QString& input);
    /// For the grammar that is loaded next, in place of its suggested input.
    void setNextInput(const std::optional<QString>& input) { nextInput_ = input; }
    /// Parses afresh and shows this step. With no input, it takes the grammar's own.
    void openAt(const std::optional<QString>& input, std::size_t step);
    /// The step that is shown, or that will be once the input is parsed.
    std::size_t stepToShow() const { return restarts_ ? restartStep_ : step(); }
    /// The grammar's `%input` lines, each once.
    QStringList fileInputs() const;
    /// Goes on to the grammar's next `%input` line, or back to the end of the one before. False if there is none.
    bool turnInput(int direction);
    /// The tokens that are no terminals.
    const std::vector<Diagnostic>& problems() const { return problems_; }

    /// Null while the grammar or the method has just changed, or has no table.
    const TracePtr& trace() const { return trace_; }
    bool isParsing() const;

    /// Takes another of the current step's actions, and parses on from there.
    void choose(Action action);
    /// Parses the input again by a script, and shows that step.
    void follow(Script script, std::size_t step);

    /// Recursive descent goes with LL(1): choosing it selects that method, and leaving the method ends it.
    Strategy strategy() const { return strategy_; }
    void setStrategy(Strategy strategy);

    /// Shows an example of the current grammar and method, stopped at its conflict.
    void replay(const Example& example);

    /// `before` is null if the grammar is a newly loaded one.
    void grammarChanged(const Analysis* before);
    void methodChanged();

Q_SIGNALS:
    void inputChanged();
    void strategyChanged();

protected:
    bool waitsAt(std::size_t step) const override { return trace_ && trace_->steps[step].choice != Choice::None; }

private:
    void forgetTrace();
    void parseInput();
    void adopt(TracePtr trace, std::size_t step);

    Document& document_;
    Worker* parser_;
    QString input_;
    std::optional<QString> nextInput_;
    QString suggestion_;
    Strategy strategy_ = Strategy::Table;
    /// Comes back when another strategy is chosen.
    Method methodBeforeDescent_ = Method::Ll1;
    /// The next trace is shown from `restartStep_`.
    bool restarts_ = false;
    std::size_t restartStep_ = 0;
    std::vector<Diagnostic> problems_;
    TracePtr trace_;
};

} // namespace parselens
