#include "core/text/sheets/grammar_sheets.h"

#include "core/base/message.h"
#include "core/text/pretty_printer.h"
#include "core/text/punctuation.h"
#include "core/text/sheets/computed_sheet.h"
#include "core/text/value_text.h"

#include <functional>

namespace parselens {
namespace {

class RulesSheet final : public Sheet {
public:
    RulesSheet(AnalysisPtr analysis, std::size_t levels, AddedRule added,
               RuleActions actions = RuleActions::LeftOut)
        : analysis_(std::move(analysis)), levels_(levels),
          withActions_(actions == RuleActions::Shown ||
                       (actions == RuleActions::IfPlain && analysis_->grammar().written().hasPlainActions())),
          firstRule_(added == AddedRule::LeftOut && analysis_->grammar().startRuleAdded() ? 1 : 0) {
        addColumn({.align = Align::Right});
        addColumn({.align = Align::Left});
    }

    std::size_t rowCount() const override { return analysis_->grammar().rules().size() + levels_ - firstRule_; }

    SheetCell cell(SheetPosition position) const override {
        const Grammar& grammar = analysis_->grammar();
        const PrettyPrinter print(grammar);
        position.row += firstRule_;
        if (position.row >= grammar.rules().size()) {
            if (position.column == 0)
                return {};
            return {print.declaration(idAt<LevelId>(position.row - grammar.rules().size()), SIZE_MAX)};
        }
        const auto rule = idAt<RuleId>(position.row);
        if (position.column == 0)
            return {print.ruleNumber(rule), rule};
        // A reader may supply a %prec that was never written, which would only be noise here.
        StyledText text = withActions_ ? ruleWithActions(grammar, rule) : print.production(rule);
        if (!grammar.source(rule))
            text.append({message("(added)"), Role::Muted}, "   ");
        else if (const auto& precedence = grammar.source(rule)->precedence;
                 precedence && precedence->span.length() > 0)
            text.append({"%prec " + precedence->name, Role::Muted}, "   ");
        return {std::move(text), rule};
    }

    std::optional<SheetPosition> locate(const Subject& subject) const override {
        const auto rule = marksOf(subject).rule;
        if (!rule || indexOf(*rule) < firstRule_)
            return std::nullopt;
        return SheetPosition{indexOf(*rule) - firstRule_, 0};
    }

private:
    AnalysisPtr analysis_;
    std::size_t levels_;
    bool withActions_;
    std::size_t firstRule_;
};

class SetsSheet final : public Sheet {
public:
    SetsSheet(AnalysisPtr analysis, std::function<bool(const SetRef&)> isCut,
              PredictSets predict = PredictSets::IfAskedFor)
        : analysis_(std::move(analysis)), isCut_(std::move(isCut)) {
        addColumn({.title = {message("Nonterminal")}, .align = Align::Left});
        addColumn({.title = {message("Nullable")}});
        addColumn({.title = {"FIRST"}, .align = Align::Left});
        addColumn({.title = {"FOLLOW"}, .align = Align::Left});
        if (predict == PredictSets::IfAskedFor && analysis_->grammar().notation().has(StyleWord::Predict))
            addColumn({.title = {"PREDICT"}, .align = Align::Left});
    }

    std::size_t rowCount() const override { return analysis_->grammar().nonterminals().size(); }

    SheetCell cell(SheetPosition position) const override {
        const Sets& sets = analysis_->sets();
        const PrettyPrinter print(sets.grammar());
        const SymbolId head = sets.grammar().nonterminals()[position.row];
        if (position.column == 0)
            return {print.symbol(head), head};

        if (position.column == predictColumn)
            return {predictText(head), head};
        const SetRef set{static_cast<SetKind>(position.column - 1), head};
        if (set.kind == SetKind::Nullable)
            return {sets.nullable(head) ? StyledText(message("yes"), Role::Strong)
                                        : StyledText(message("no"), Role::Muted),
                    set};
        return {membersText(set), set};
    }

    std::optional<SheetPosition> locate(const Subject& subject) const override {
        if (const auto* cell = std::get_if<LlCellRef>(&subject); cell && columns().size() > predictColumn)
            return SheetPosition{indexOf(cell->nonterminal) - analysis_->grammar().terminals().size(),
                                 predictColumn};
        const auto* set = std::get_if<SetRef>(&subject);
        const auto symbol = set ? set->nonterminal : marksOf(subject).symbol;
        const std::size_t first = analysis_->grammar().terminals().size();
        if (!symbol || indexOf(*symbol) < first || indexOf(*symbol) - first >= rowCount())
            return std::nullopt;
        return SheetPosition{indexOf(*symbol) - first, set ? static_cast<std::size_t>(set->kind) + 1 : 0};
    }

private:
    static constexpr std::size_t predictColumn = 4;
    static constexpr std::size_t shownOfCut = 12;

    /// A line for each rule. A member stands for the cell of the LL(1) table in which it puts the rule.
    StyledText predictText(SymbolId head) const {
        const Sets& sets = analysis_->sets();
        const PrettyPrinter print(sets.grammar());
        const bool cut = isCut_({SetKind::First, head}) || isCut_({SetKind::Follow, head});
        StyledText lines;
        for (const RuleId rule : sets.grammar().rulesOf(head)) {
            const std::vector<SymbolId> all = sets.predicts(rule).members();
            const std::size_t shown = cut ? std::min(shownOfCut, all.size()) : all.size();
            SetText members(shown);
            for (const SymbolId terminal : std::span(all).first(shown))
                members.add(print.symbol(terminal).linkedTo(
                    sets.reachable(head) ? Subject(LlCellRef{head, terminal}) : Subject()));
            if (shown < all.size())
                members.add({message("+ %1 more", {groupedNumber(all.size() - shown)}), Role::Muted});
            lines.append(print.rule(rule).append({" :  ", Role::Muted}) + std::move(members).closed(), "\n");
        }
        return lines;
    }

    StyledText membersText(const SetRef& set) const {
        const Sets& sets = analysis_->sets();
        const PrettyPrinter print(sets.grammar());
        const SymbolId head = set.nonterminal;
        const std::vector<SymbolId> all = membersOf(sets, set).members();
        const std::size_t shown = isCut_(set) ? shownOfCut : all.size();
        SetText members(shown);
        for (const SymbolId terminal : std::span(all).first(shown))
            members.add({sets.grammar().shownName(terminal), Role::Terminal, SetRef{set.kind, head, terminal}});
        if (shown < all.size())
            members.add({message("+ %1 more", {groupedNumber(all.size() - shown)}), Role::State, set});
        if (set.kind == SetKind::First && sets.nullable(head))
            members.add(print.epsilon().linkedTo(SetRef{SetKind::Nullable, head}));
        return std::move(members).closed();
    }

    AnalysisPtr analysis_;
    std::function<bool(const SetRef&)> isCut_;
};

} // namespace

SheetPtr rulesSheet(AnalysisPtr analysis, AddedRule added) {
    return std::make_shared<RulesSheet>(std::move(analysis), 0, added);
}

SheetPtr grammarSheet(AnalysisPtr analysis, AddedRule added, RuleActions actions) {
    const std::size_t levels = analysis->grammar().written().precedence.size();
    return std::make_shared<RulesSheet>(std::move(analysis), levels, added, actions);
}

SheetPtr setsSheet(AnalysisPtr analysis, PredictSets predict) {
    return std::make_shared<SetsSheet>(
        std::move(analysis), [](const SetRef& /*set*/) { return false; }, predict);
}

SheetPtr abridgedSetsSheet(AnalysisPtr analysis, std::optional<SetRef> open) {
    const Sets* sets = &analysis->sets();
    return std::make_shared<SetsSheet>(
        std::move(analysis), [sets, open](const SetRef& set) { return set != open && isLongSet(*sets, set); });
}

bool isLongSet(const Sets& sets, const SetRef& set) {
    constexpr std::size_t longest = 40;
    return set.kind != SetKind::Nullable && membersOf(sets, set).count() > longest;
}

SheetPtr setsSheet(const AnalysisPtr& analysis, const std::vector<SetKind>& kinds) {
    // The whole sheet has a column for each kind of set, in their order, after the nonterminals'.
    const SheetPtr whole = abridgedSetsSheet(analysis, std::nullopt);
    std::vector<SheetColumn> columns{{.align = Align::Left}};
    for (const SetKind kind : kinds)
        columns.push_back(whole->columns()[1 + static_cast<std::size_t>(kind)]);
    return std::make_shared<ComputedSheet>(columns, whole->rowCount(), [whole, kinds](SheetPosition at) {
        return whole->cell({at.row, at.column == 0 ? 0 : 1 + static_cast<std::size_t>(kinds[at.column - 1])});
    });
}

} // namespace parselens
