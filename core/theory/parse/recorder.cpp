#include "core/theory/parse/recorder.h"

namespace parselens {
namespace {

std::size_t defaultMaxSteps(std::size_t tokenCount) {
    constexpr std::size_t alwaysAllowed = 1'000'000;
    constexpr std::size_t perToken = 100;
    return alwaysAllowed + perToken * tokenCount;
}

} // namespace

Recorder::Recorder(const Grammar& grammar, Method method, std::vector<Token> tokens, const ParseOptions& options)
    : grammar_(grammar), limits_(options.limits),
      maxSteps_(options.maxSteps.value_or(defaultMaxSteps(tokens.size()))), script_(options.script) {
    trace_.method = options.strategy == Strategy::Descent ? Method::Ll1 : method;
    trace_.strategy = options.strategy;
    trace_.tokens = std::move(tokens);
    trace_.tokens.push_back({.terminal = grammar.endMarker()});
    // A step makes about one node and one frame. Growing would copy them all, more than once.
    constexpr std::size_t usualStepsPerToken = 3;
    const std::size_t steps = std::min(usualStepsPerToken * trace_.tokens.size(), maxSteps_);
    trace_.steps.reserve(steps);
    trace_.frames.reserve(steps);
    forest().reserve(steps);
    const NodeId endMarker = forest().add(grammar.endMarker());
    stack_.push_back(
        trace_.frames.add({.below = Trace::bottom, .state = Automaton::startState, .node = endMarker, .depth = 0}));
}

bool Recorder::isOnStack(FrameId frame) const {
    const std::size_t depth = trace_.frames[frame].depth;
    return depth < stack_.size() && stack_[depth] == frame;
}

FrameId Recorder::push(NodeId node, StateId state) {
    const auto depth = static_cast<std::uint32_t>(stack_.size());
    stack_.push_back(trace_.frames.add({.below = stack_.back(), .state = state, .node = node, .depth = depth}));
    return stack_.back();
}

void Recorder::predict(NodeId node, RuleId rule) {
    std::vector<NodeId> children;
    for (const SymbolId symbol : grammar_.rule(rule).body)
        children.push_back(forest().add(symbol));
    forest().expand(node, rule, children, lastStep());
    for (auto child = children.rbegin(); child != children.rend(); ++child)
        push(*child);
}

void Recorder::returnTo(std::size_t step) {
    std::vector<FrameId> gone;
    FrameId frame = trace_.steps[step].top;
    while (!isOnStack(frame)) {
        gone.push_back(frame);
        frame = trace_.frames[frame].below;
    }
    stack_.resize(trace_.frames[frame].depth + 1);
    stack_.insert(stack_.end(), gone.rbegin(), gone.rend());
    position_ = trace_.steps[step].position;
}

NodeId Recorder::skip() {
    const NodeId leaf = forest().add(lookahead().value_or(grammar_.endMarker()));
    consume(leaf);
    return leaf;
}

bool Recorder::recordRecovery(Action action) {
    if (trace_.steps.empty() || !trace_.steps.back().recovering)
        trace_.errors.push_back(trace_.steps.size());
    if (!record({action}))
        return false;
    trace_.steps.back().recovering = true;
    return true;
}

void Recorder::consume(NodeId leaf) {
    forest().read(leaf, position_, lastStep());
    ++position_;
}

std::optional<Action> Recorder::scriptedAmong(const std::vector<Action>& actions) const {
    const std::optional<RuleId> wanted = script_[trace_.steps.size()];
    for (const Action action : actions)
        if (action.hasRule() ? wanted == action.rule() : !wanted)
            return action;
    return std::nullopt;
}

bool Recorder::record(Decision decision) {
    limits_.checkCancelled();
    if (trace_.steps.size() >= maxSteps_) {
        endWithError(Outcome::TooLong);
        return false;
    }
    if (decision.steered && !trace_.firstSteered)
        trace_.firstSteered = trace_.steps.size();
    trace_.steps.push_back({.top = stack_.back(),
                            .position = position_,
                            .action = decision.action,
                            .choice = decision.choice,
                            .steered = decision.steered});
    return true;
}

void Recorder::accept(std::span<const NodeId> children) {
    trace_.outcome = trace_.errors.empty() ? Outcome::Accepted : Outcome::Recovered;
    if (!trace_.accepted())
        return;
    if (children.size() == 1) {
        trace_.root = children.front();
        return;
    }
    // A written start rule such as S → a B $ has no single symbol on its right to be the root.
    const std::vector<NodeId> copied(children.begin(), children.end());
    trace_.root = forest().add(grammar_.start());
    forest().expand(*trace_.root, Grammar::startRule, copied, lastStep());
}

void Recorder::reject(std::vector<SymbolId> expected) {
    trace_.expected = std::move(expected);
    endWithError(Outcome::Rejected);
}

void Recorder::stopLoop(std::size_t firstStep) {
    IdSet<RuleId> named(grammar_.rules().size());
    std::vector<RuleId> rules;
    for (const Step& step : std::span(trace_.steps).subspan(firstStep)) {
        if (step.action.hasRule() && !named.contains(step.action.rule())) {
            named.insert(step.action.rule());
            rules.push_back(step.action.rule());
        }
    }
    stopLoop(std::move(rules));
}

void Recorder::stopLoop(std::vector<RuleId> rules) {
    trace_.loop = std::move(rules);
    endWithError(Outcome::Loop);
}

void Recorder::endWithError(Outcome outcome) {
    trace_.steps.push_back({.top = stack_.back(), .position = position_});
    trace_.outcome = outcome;
}

} // namespace parselens
