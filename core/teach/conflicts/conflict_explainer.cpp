#include "core/teach/conflicts/conflict_explainer.h"

#include "core/teach/explain/set_chains.h"
#include "core/text/reports/state_description.h"

namespace parselens {

std::optional<std::array<Action, 2>> agreeingPair(const std::vector<Example>& examples) {
    std::map<std::vector<StateId>, Action> byStack;
    for (const Example& example : examples)
        if (const auto [known, added] = byStack.try_emplace(example.stack(), example.action); !added)
            return std::array{known->second, example.action};
    return std::nullopt;
}

ConflictExplainer::ConflictExplainer(Analysis analysis, Method method, Limits limits, SearchBudget budget)
    : analysis_(std::move(analysis)), method_(method), limits_(std::move(limits)), budget_(budget),
      yields_(analysis_.grammar()) {
    if (method == Method::Lr0)
        analysis_.build(Method::Slr, limits_);
    if (!isTopDown(method) && !hasLookaheads(method))
        analysis_.build(Method::Lalr, limits_);
}

Conflict ConflictExplainer::diagnose(const Subject& cell) {
    limits_.checkCancelled();
    Conflict conflict{.cell = cell, .actions = {}};
    if (const auto* ll = std::get_if<LlCellRef>(&cell)) {
        conflict.terminal = ll->terminal;
        conflict.actions = analysis_.llTable()->actions(*ll);
        conflict.cause = causeInLl(conflict, *ll);
        return conflict;
    }
    const auto lr = std::get<LrCellRef>(cell);
    const Cell entry = analysis_.lrTable(method_)->cell(lr.state, lr.symbol);
    conflict.terminal = lr.symbol;
    if (entry.isConflict()) {
        conflict.actions = entry.actions;
        conflict.cause = causeInLr(conflict, lr);
    } else {
        conflict.actions = entry.candidates();
        conflict.cause = Cause::Settled;
        searchAmbiguity(conflict);
    }
    return conflict;
}

Cause ConflictExplainer::causeInLr(Conflict& conflict, LrCellRef cell) {
    const auto isFreeIn = [&](Method method) {
        return analysis_.has(method) && !analysis_.lrTable(method)->hasConflict(cell);
    };
    if (method_ == Method::Lr0 && isFreeIn(Method::Slr))
        return Cause::NoLookahead;
    if (!splitsCores(method_) && isFreeIn(Method::Lalr))
        return Cause::FollowTooWide;
    const std::optional<bool> survives = survivesInLr1(cell);
    if (survives.has_value() && !*survives)
        return Cause::MergedStates;
    if (searchAmbiguity(conflict))
        return Cause::Ambiguous;
    return survives.has_value() ? Cause::NotLr1 : Cause::Undecided;
}

std::optional<bool> ConflictExplainer::survivesInLr1(LrCellRef cell) {
    if (method_ == Method::Lr1)
        return true;
    // Merging never makes a shift/reduce conflict: the shift is in the core, so the state that brought the
    // reduction has both.
    if (analysis_.has(Method::Lalr) &&
        analysis_.lrTable(Method::Lalr)->cell(cell.state, cell.symbol).isShiftReduce())
        return true;
    if (!lr1Refused_)
        lr1Refused_ = !analysis_.build(Method::Lr1, limits_);
    if (lr1Refused_)
        return std::nullopt;
    const LrTable& lr1 = *analysis_.lrTable(Method::Lr1);
    const auto states = lr1.coreGroups().of(cell.state);
    return std::any_of(states.begin(), states.end(), [&](StateId state) {
        return lr1.hasConflict({state, cell.symbol});
    });
}

Cause ConflictExplainer::causeInLl(Conflict& conflict, LlCellRef cell) {
    const Sets& sets = analysis_.sets();
    std::size_t starting = 0;
    for (const Action action : conflict.actions) {
        if (!leftRecursionOf(sets, action.rule()).empty())
            return Cause::LeftRecursion;
        if (sets.canStartWith(sets.grammar().rule(action.rule()).body, cell.terminal))
            ++starting;
    }
    if (searchAmbiguity(conflict))
        return Cause::Ambiguous;
    return starting > 1 ? Cause::FirstFirst : Cause::FirstFollow;
}

bool ConflictExplainer::prepareSearch() {
    if (graph_)
        return true;
    // A method without lookaheads borrows those of LALR(1), which has the same states.
    if (isTopDown(method_))
        graph_ = topDownItemGraph(analysis_.sets(), yields_);
    else if (const LrTable* table = analysis_.lrTable(hasLookaheads(method_) ? method_ : Method::Lalr))
        graph_ = bottomUpItemGraph(table->automaton(), *analysis_.lr0(), yields_);
    else
        return false;
    stateSets_.emplace(*graph_);
    return true;
}

SearchInputs ConflictExplainer::inputsFor(SymbolId terminal) {
    if (!beginnings_)
        beginnings_.emplace(analysis_.grammar(), yields_);
    if (!leading_ || leading_->terminal() != terminal)
        leading_.emplace(*beginnings_, yields_, terminal);
    return {analysis_.sets(), yields_, *leading_, *graph_, limits_};
}

std::vector<Item> ConflictExplainer::itemsFor(const Conflict& conflict, Action action) const {
    if (const auto* cell = std::get_if<LrCellRef>(&conflict.cell))
        return itemsBehind(*analysis_.lrTable(method_), *cell, action);
    return {{action.rule(), 0}};
}

std::optional<Example> ConflictExplainer::run(Derivation& derivation, Action action) const {
    std::optional<ScriptedSentence> scripted = derivation.finish(method_);
    if (!scripted)
        return std::nullopt;
    return Example{action,
                   std::make_shared<Trace>(parse(analysis_, method_, std::move(scripted->tokens),
                                                 {.script = std::move(scripted->script)})),
                   scripted->step};
}

ConflictExplainer::Rivalry ConflictExplainer::rivalryIn(const Conflict& conflict) const {
    constexpr std::size_t mostPairs = 200;
    const StateId state = marksOf(conflict.cell).state.value_or(Automaton::startState);
    const bool topDown = isTopDown(method_);
    Rivalry rivalry{.question = {.state = state, .rivals = {}, .topDown = topDown}};
    std::vector<std::pair<Action, Item>> asking;
    for (const Action action : conflict.actions) {
        if (rivalry.actions.size() >= mostPairs)
            break;
        const std::size_t earlier = asking.size();
        for (const Item item : itemsFor(conflict, action)) {
            const bool complete = !topDown && analysis_.grammar().rest(item).empty();
            if (complete && !graph_->mayFollow(state, item, conflict.terminal))
                continue;
            for (const auto& [rival, rivalItem] : std::span(asking).first(earlier)) {
                rivalry.question.rivals.push_back({rivalItem, item});
                rivalry.actions.push_back({rival, action});
            }
            asking.emplace_back(action, item);
        }
    }
    return rivalry;
}

std::size_t ConflictExplainer::stepsForNextSearch() const {
    if (spent_ / budget_.fullSearches < budget_.stepsPerConflict)
        return budget_.stepsPerConflict;
    return budget_.stepsPerConflict / SearchBudget::shortSearchDivisor;
}

bool ConflictExplainer::searchAmbiguity(Conflict& conflict) {
    if (!prepareSearch())
        return false;
    const SearchInputs inputs = inputsFor(conflict.terminal);
    const Rivalry rivalry = rivalryIn(conflict);

    const std::size_t granted = stepsForNextSearch();
    std::size_t left = granted;
    std::optional<AmbiguityAnswer> answer = findAmbiguity(inputs, *stateSets_, rivalry.question, left);
    spent_ += granted - left;
    if (!answer)
        return false;

    const std::array<Action, 2>& actions = rivalry.actions[answer->rivals];
    const auto first = run(answer->trees[0], actions[0]);
    const auto second = run(answer->trees[1], actions[1]);
    if (!first || !second)
        return false;
    conflict.ambiguity = {*first, *second};
    return true;
}

std::optional<Example> ConflictExplainer::shortestExample(const SearchInputs& inputs, StateId state,
                                                          const Conflict& conflict, Action action) const {
    // The lookahead comes from the rest of an item or, if that can vanish, from an item around it.
    std::vector<ContextSource> sources;
    for (const Item item : itemsFor(conflict, action)) {
        const Symbols rest = analysis_.grammar().rest(item);
        sources.push_back({.state = state, .item = item, .length = inputs.leading.lead(rest).length});
        if (yields_.length(rest) == 0)
            sources.push_back({.state = state, .item = item, .needsLookahead = true});
    }
    const std::optional<Context> context = findContext(inputs, sources);
    if (!context)
        return std::nullopt;

    const ContextSource& source = sources[context->source];
    Derivation derivation(inputs, source.item);
    if (!source.needsLookahead)
        derivation.giveLookahead();
    derivation.complete(*context);
    return run(derivation, action);
}

std::vector<Example> ConflictExplainer::examplesOf(const Conflict& conflict) {
    std::vector<Example> examples;
    if (!prepareSearch())
        return examples;
    const SearchInputs inputs = inputsFor(conflict.terminal);
    const StateId state = marksOf(conflict.cell).state.value_or(Automaton::startState);
    for (const Action action : conflict.actions) {
        const auto shared = std::find_if(conflict.ambiguity.begin(), conflict.ambiguity.end(),
                                         [&](const Example& e) { return e.action == action; });
        if (shared != conflict.ambiguity.end())
            examples.push_back(*shared);
        else if (const auto example = shortestExample(inputs, state, conflict, action))
            examples.push_back(*example);
    }
    if (conflict.cause == Cause::NotLr1)
        makeTwoAgree(conflict, examples);
    return examples;
}

// Each action's shortest sentence may reach the state in a way of its own, and LR(1) tells such ways apart.
void ConflictExplainer::makeTwoAgree(const Conflict& conflict, std::vector<Example>& examples) {
    if (examples.size() < 2 || agreeingPair(examples))
        return;
    // A shift can be right on every stack of its state, and in LR(1) so can every action of the cell.
    for (const std::size_t index : {0U, 1U})
        if (moveOntoStack(examples[index].stack(), conflict, examples))
            return;
    if (const std::vector<StateId> stack = stackThatDefeatsLr1(conflict); !stack.empty())
        moveOntoStack(stack, conflict, examples);
}

bool ConflictExplainer::moveOntoStack(const std::vector<StateId>& stack, const Conflict& conflict,
                                      std::vector<Example>& examples) {
    const std::unique_ptr<StateItemGraph> graph = stackItemGraph(*graph_, stack);
    const SearchInputs inputs{analysis_.sets(), yields_, *leading_, *graph, limits_};
    const auto top = idAt<StateId>(stack.size() - 1);
    std::vector<Example> moved = examples;
    std::size_t count = 0;
    for (Example& example : moved) {
        if (auto found = shortestExample(inputs, top, conflict, example.action)) {
            example = std::move(*found);
            ++count;
        }
    }
    if (count < 2)
        return false;
    examples = std::move(moved);
    return true;
}

std::vector<StateId> ConflictExplainer::stackThatDefeatsLr1(const Conflict& conflict) {
    const LrTable* lr1 = analysis_.lrTable(Method::Lr1);
    if (!lr1 || splitsCores(method_))
        return {};
    if (!lr1Graph_)
        lr1Graph_ = bottomUpItemGraph(lr1->automaton(), *analysis_.lr0(), yields_);
    const SearchInputs inputs{analysis_.sets(), yields_, *leading_, *lr1Graph_, limits_};
    for (const StateId state : lr1->coreGroups().of(std::get<LrCellRef>(conflict.cell).state)) {
        const std::vector<Action> rivals =
            actionsAlsoIn(conflict, lr1->cell(state, conflict.terminal).candidates());
        if (rivals.size() < 2)
            continue;
        if (const auto example = shortestExample(inputs, state, conflict, rivals.back()))
            return example->stack();
    }
    return {};
}

} // namespace parselens
