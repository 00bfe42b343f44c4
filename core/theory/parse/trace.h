#pragma once

#include "core/theory/grammar/action.h"
#include "core/theory/method.h"
#include "core/theory/parse/forest.h"
#include "core/theory/parse/token.h"

namespace parselens {

class Evaluation;

enum class FrameId : std::uint32_t {};

/// A stack entry. Frames are never changed or freed, so every step shares them and going back is free.
struct Frame {
    /// The bottom frame is below itself.
    FrameId below{};
    /// LR only.
    StateId state{};
    /// The bottom frame's node is the end marker.
    NodeId node{};
    /// How many frames are under this one.
    std::uint32_t depth = 0;
};

/// What a step had to choose between.
enum class Choice : std::uint8_t {
    None,
    ShiftReduce,
    ReduceReduce,
    SeveralRules,
    /// A script made it take an action that precedence had overruled.
    AgainstPrecedence,
};

/// The moves that a run is to begin with: a rule to reduce by or predict, or unset for the cell's other action.
using Script = std::vector<std::optional<RuleId>>;

/// A configuration, and the action taken in it.
struct Step {
    FrameId top{};
    /// The index of the lookahead token.
    std::uint32_t position = 0;
    Action action{};
    Choice choice = Choice::None;
    /// Error recovery took it, not the table.
    bool recovering = false;
    /// A script made it take another action than the table alone would.
    bool steered = false;
};

enum class Strategy {
    /// Follow the table, and stop at the first error.
    Table,
    Recovering,
    /// Recursive descent with backtracking, which needs no table. Its method counts as LL(1).
    Descent,
};

enum class Outcome { Accepted, Rejected, Loop, TooLong, Recovered };

/// What LR(1), under the same declarations, makes of a sentence that a weaker table has lost.
struct SecondOpinion {
    enum class Verdict { NotAsked, Accepts, Rejects, TooLarge };

    Verdict verdict = Verdict::NotAsked;
    /// If it accepts: the first step that it takes otherwise.
    std::size_t step = 0;
};

/// A whole run of an LR or LL(1) parser. The last step's action is accept or error.
struct Trace {
    static constexpr FrameId bottom{0};

    Method method = defaultMethod;
    Strategy strategy = Strategy::Table;
    /// Ends with the end marker.
    std::vector<Token> tokens;
    std::vector<Step> steps;
    IdVector<FrameId, Frame> frames;
    Forest forest;

    Outcome outcome = Outcome::Rejected;
    /// If accepted.
    std::optional<NodeId> root;
    /// If rejected: the terminals on which the parser had an action.
    std::vector<SymbolId> expected;
    /// If it loops: the rules that would repeat for ever.
    std::vector<RuleId> loop;

    /// From here on the run is not the table's own.
    std::optional<std::size_t> firstSteered;
    /// The steps at which a recovery begins.
    std::vector<std::size_t> errors;
    /// Whether the input is a sentence, whatever the table made of it. Unset if that took too long to find out.
    std::optional<bool> inLanguage;
    SecondOpinion lr1;
    /// In a descent, the node whose alternative each node is part of.
    IdVector<NodeId, std::optional<NodeId>> callers;
    /// What the grammar's actions make of the run. Null unless they have been run.
    std::shared_ptr<const Evaluation> values;

    std::vector<Token> input() const { return {tokens.begin(), tokens.end() - 1}; }
    bool accepted() const { return outcome == Outcome::Accepted; }
    SymbolId symbolOf(FrameId frame) const { return forest[frames[frame].node].symbol; }

    /// A script that repeats the steps before `step`, and then takes `action`.
    Script branching(std::size_t step, Action action) const;

    /// The top `most` frames at a step, lowest first.
    std::vector<FrameId> stackAt(std::size_t step, std::size_t most = SIZE_MAX) const;
};

using TracePtr = std::shared_ptr<const Trace>;

/// How many frames at the top of the stack the step's action takes off.
std::size_t handleLength(const Grammar& grammar, const Step& step);

/// Whether an answer lists the steps of a run, or gives only its outcome.
enum class Steps { Listed, LeftOut };

} // namespace parselens
