#pragma once

#include "core/teach/conflicts/ambiguity_search.h"
#include "core/teach/conflicts/conflict.h"
#include "core/theory/analysis/analysis.h"

namespace parselens {

/// How long the search for ambiguity may go on, in configurations rather than time, so that results repeat.
struct SearchBudget {
    static constexpr std::size_t usualSteps = 200'000;
    static constexpr std::size_t shortSearchDivisor = 100;

    std::size_t stepsPerConflict = usualSteps;
    /// Once this many conflicts' worth has been spent, each further one gets only a part of its steps.
    std::size_t fullSearches = 15;
};

/// The first two examples that have the same stack at their conflict, so that no parser can tell them apart there.
std::optional<std::array<Action, 2>> agreeingPair(const std::vector<Example>& examples);

/// Finds the causes of one method's conflicts, and sentences that show them.
class ConflictExplainer {
public:
    /// `method` must be built. The tables that the causes refer to are built here if they are missing.
    ConflictExplainer(Analysis analysis, Method method, Limits limits = {}, SearchBudget budget = {});

    const Analysis& analysis() const { return analysis_; }
    Method method() const { return method_; }
    const Limits& limits() const { return limits_; }

    /// `cell` has a conflict, or was settled by precedence.
    Conflict diagnose(const Subject& cell);
    /// At most one for each action, in their order. An action has one exactly if some sentence needs it.
    /// Where LR(1) cannot choose, two of them are the same up to the conflict.
    std::vector<Example> examplesOf(const Conflict& conflict);

private:
    /// The question for the ambiguity search, and the actions that each of its pairs of items ask for.
    struct Rivalry {
        AmbiguityQuestion question;
        std::vector<std::array<Action, 2>> actions{};
    };

    Cause causeInLr(Conflict& conflict, LrCellRef cell);
    Cause causeInLl(Conflict& conflict, LlCellRef cell);
    /// Unset if the LR(1) automaton is too large.
    std::optional<bool> survivesInLr1(LrCellRef cell);
    bool searchAmbiguity(Conflict& conflict);
    Rivalry rivalryIn(const Conflict& conflict) const;
    std::size_t stepsForNextSearch() const;
    /// `state` is the conflict's state in the graph of `inputs`.
    std::optional<Example> shortestExample(const SearchInputs& inputs, StateId state, const Conflict& conflict,
                                           Action action) const;
    void makeTwoAgree(const Conflict& conflict, std::vector<Example>& examples);
    /// Replaces the examples whose action can be right on this stack, provided that two can.
    bool moveOntoStack(const std::vector<StateId>& stack, const Conflict& conflict, std::vector<Example>& examples);
    /// A stack on which LR(1) has two of the conflict's actions. Empty if there is none.
    std::vector<StateId> stackThatDefeatsLr1(const Conflict& conflict);

    /// False if there is no automaton with lookaheads to search in.
    bool prepareSearch();
    SearchInputs inputsFor(SymbolId terminal);
    std::vector<Item> itemsFor(const Conflict& conflict, Action action) const;
    std::optional<Example> run(Derivation& derivation, Action action) const;

    Analysis analysis_;
    Method method_;
    Limits limits_;
    SearchBudget budget_;
    std::size_t spent_ = 0;
    ShortestYields yields_;
    std::optional<Beginnings> beginnings_;
    std::optional<LeadingYields> leading_;
    std::unique_ptr<StateItemGraph> graph_;
    std::unique_ptr<StateItemGraph> lr1Graph_;
    std::optional<StateSets> stateSets_;
    bool lr1Refused_ = false;
};

} // namespace parselens
