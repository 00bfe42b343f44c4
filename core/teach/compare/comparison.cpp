#include "core/teach/compare/comparison.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"

#include <set>

namespace parselens {
namespace {

StyledText reductionBasisOf(Method method) {
    switch (traitsOf(method).reduceOn) {
    case ReduceOn::EveryTerminal: return phrase("Reduces in every column.");
    case ReduceOn::Follow: return phrase("Reduces on FOLLOW.");
    case ReduceOn::Lookaheads:
        return phrase(mergesLookaheads(method) ? "Reduces on merged lookaheads." : "Reduces on exact lookaheads.");
    case ReduceOn::Nothing: break;
    }
    return {};
}

std::size_t countClearedConflicts(const LrTable& weaker, const LrTable& stronger) {
    std::vector<LrCellRef> remaining;
    for (const LrCellRef cell : stronger.conflicts())
        remaining.push_back({stronger.automaton().coreId(cell.state), cell.symbol});
    if (!std::is_sorted(remaining.begin(), remaining.end()))
        std::sort(remaining.begin(), remaining.end());
    std::vector<LrCellRef> cleared;
    std::set_difference(weaker.conflicts().begin(), weaker.conflicts().end(), remaining.begin(), remaining.end(),
                        std::back_inserter(cleared));
    return cleared.size();
}

/// Where some table drops a reduction that the one before it makes.
struct Differences {
    IdSet<StateId> cores;
    TerminalSet terminals;
};

/// Adds to `differences`, and returns how many reductions `stronger` drops.
std::size_t findDroppedReductions(const LrTable& weaker, const LrTable& stronger, Differences& differences) {
    const Automaton& automaton = stronger.automaton();
    std::size_t dropped = 0;
    // State by state, as they lie in memory. Going core by core takes far longer for millions of them.
    for (const StateId state : automaton.states()) {
        const StateId core = automaton.coreId(state);
        for (const Completion completion : automaton.cores()[core].completions) {
            const std::size_t count = differences.terminals.insertDifference(weaker.reducesOn(core, completion),
                                                                             stronger.reducesOn(state, completion));
            if (count > 0)
                differences.cores.insert(core);
            dropped += count;
        }
    }
    return dropped;
}

StyledText summaryOfChange(const LrTable& weaker, const LrTable& stronger, std::size_t reductions) {
    const std::size_t split = stronger.automaton().size() - weaker.automaton().size();
    const std::size_t gone = countClearedConflicts(weaker, stronger);

    std::vector<StyledText> changes;
    if (split > 0)
        changes.emplace_back(counted(split, "adds 1 state", "adds %1 states"));
    if (reductions > 0)
        changes.emplace_back(counted(reductions, "drops 1 reduction", "drops %1 reductions"));
    if (gone > 0)
        changes.emplace_back(
            mergesLookaheads(weaker.method())
                ? counted(gone, "clears 1 conflict made by merging", "clears %1 conflicts made by merging")
                : counted(gone, "clears the conflict in 1 cell", "clears the conflicts in %1 cells"),
            Role::Accept);
    if (changes.empty())
        return phrase("Here its table is the same as that of %1.", {titleOf(weaker.method())});
    return phrase("It %1.", {listing(changes)});
}

} // namespace

std::vector<Method> methodsToCompare(const Analysis& analysis, std::span<const Method> offered,
                                     std::span<const Method> chosen) {
    std::set<Method> methods;
    for (const Method method : offered)
        if (analysis.has(method) && std::find(chosen.begin(), chosen.end(), method) != chosen.end())
            methods.insert(method);
    for (auto method = offered.rbegin(); method != offered.rend(); ++method)
        if (methods.size() < fewestMethodsCompared && analysis.has(*method))
            methods.insert(*method);
    return {methods.begin(), methods.end()};
}

class Comparison::AlignedSheet final : public LrSheet {
public:
    AlignedSheet(std::shared_ptr<const Comparison> comparison, std::size_t index,
                 const std::vector<SymbolId>& symbols)
        : LrSheet(comparison->analysis_, comparison->methods_[index], symbols), owner_(std::move(comparison)),
          index_(index), method_(owner_->methods_[index]) {}

    std::size_t rowCount() const override { return owner_->rows_.size(); }
    bool startsGroup(std::size_t row) const override { return owner_->rows_[row].startsCore; }

    SheetCell cell(SheetPosition position) const override {
        const Row& row = owner_->rows_[position.row];
        if (!splitsCores(method_) && !row.startsCore)
            return {};
        SheetCell cell = LrSheet::cell({labels().positionOf(stateIn(row)), position.column});
        const Grammar& grammar = owner_->analysis_->grammar();
        if (position.column == 0 && mergesLookaheads(method_) && splitsCores(owner_->methods_.back()))
            addMergedName(cell, row.core);
        if (const auto* where = std::get_if<LrCellRef>(&cell.subject); where && grammar.isTerminal(where->symbol))
            markDifference(cell, row, where->symbol);
        return cell;
    }

    std::optional<SheetPosition> locate(const Subject& subject) const override {
        auto position = LrSheet::locate(subject);
        if (!position)
            return std::nullopt;
        const auto& rows = owner_->rows_;
        const StateId state = labels().stateAt(position->row);
        const StateLabels& cores = owner_->labelsOfCores();
        auto row = std::lower_bound(rows.begin(), rows.end(), owner_->table(index_).automaton().coreId(state),
                                    [&](const Row& candidate, StateId core) {
                                        return cores.positionOf(candidate.core) < cores.positionOf(core);
                                    });
        row = std::find_if(row, rows.end(), [&](const Row& candidate) { return stateIn(candidate) == state; });
        position->row = static_cast<std::size_t>(row - rows.begin());
        return row == rows.end() ? std::nullopt : position;
    }

private:
    const StateLabels& labels() const { return owner_->table(index_).labels(); }
    StateId stateIn(const Row& row) const { return splitsCores(method_) ? row.state : row.core; }

    void addMergedName(SheetCell& cell, StateId core) const {
        // In a large automaton the names would be wider than the table.
        constexpr std::size_t mostNamed = 60;
        const LrTable& split = owner_->table(index_ + 1);
        const auto members = split.coreGroups().of(core);
        if (members.size() > 1 && split.automaton().size() <= mostNamed && !labels().areMerged())
            cell.text.append({"=", Role::Muted}).append({mergedNameOf(split, core), Role::StateName});
    }

    void markDifference(SheetCell& cell, const Row& row, SymbolId terminal) const {
        const PrettyPrinter print(owner_->analysis_->grammar());
        if (index_ > 0) {
            for (const RuleId rule : owner_->dropped(index_, stateIn(row), terminal)) {
                cell.text.append(print.action(Action::reduce(rule)).withRole(Role::Struck));
                cell.difference = Difference::Dropped;
            }
        }
        if (index_ + 1 == owner_->methods_.size() || cell.text.empty())
            return;
        const auto stronger = owner_->table(index_ + 1).coreGroups().of(row.core);
        if (std::any_of(stronger.begin(), stronger.end(),
                        [&](StateId state) { return !owner_->dropped(index_ + 1, state, terminal).empty(); }))
            cell.difference = Difference::Surplus;
    }

    std::shared_ptr<const Comparison> owner_;
    std::size_t index_;
    Method method_;
};

Comparison::Comparison(AnalysisPtr analysis, std::vector<Method> methods, Rows rows)
    : analysis_(std::move(analysis)), methods_(std::move(methods)) {
    const std::size_t last = methods_.size() - 1;
    Differences differences{IdSet<StateId>(analysis_->lr0()->size()), analysis_->sets().noTerminals()};
    summaries_.push_back(reductionBasisOf(methods_.front()));
    for (std::size_t index = 1; index <= last; ++index) {
        const std::size_t dropped = findDroppedReductions(table(index - 1), table(index), differences);
        summaries_.push_back(
            reductionBasisOf(methods_[index]).append(summaryOfChange(table(index - 1), table(index), dropped)));
    }
    rows_.reserve(table(last).automaton().size());
    for (std::size_t position = 0; position < analysis_->lr0()->size(); ++position) {
        const StateId core = labelsOfCores().stateAt(position);
        if (rows == Rows::Differing && !differences.cores.contains(core))
            continue;
        const std::vector<StateId> states = table(last).labels().sorted(table(last).coreGroups().of(core));
        for (const StateId state : states)
            rows_.push_back({.core = core, .state = state, .startsCore = state == states.front()});
    }
    for (const SymbolId terminal : analysis_->grammar().terminalColumns())
        if (differences.terminals.contains(terminal))
            differing_.push_back(terminal);
}

const StateLabels& Comparison::labelsOfCores() const {
    return splitsCores(methods_.front()) ? analysis_->lr0()->labels() : table(0).labels();
}

SheetPtr Comparison::sheet(std::size_t index, Columns columns) const {
    const Grammar& grammar = analysis_->grammar();
    std::vector<SymbolId> symbols = LrSheet::symbolsOf(grammar);
    if (columns == Columns::Differing && !differing_.empty())
        symbols = differing_;
    else if (columns != Columns::ActionAndGoto)
        symbols.resize(grammar.terminals().size());
    return std::make_shared<AlignedSheet>(shared_from_this(), index, symbols);
}

std::vector<RuleId> Comparison::dropped(std::size_t index, StateId state, SymbolId terminal) const {
    const Automaton& automaton = table(index).automaton();
    std::vector<RuleId> rules;
    for (const Completion completion : automaton.core(state).completions)
        if (table(index - 1).reducesOn(automaton.coreId(state), completion).contains(terminal) &&
            !table(index).reducesOn(state, completion).contains(terminal))
            rules.push_back(completion.rule);
    return rules;
}

} // namespace parselens
