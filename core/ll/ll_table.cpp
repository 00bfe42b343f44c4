#include "core/ll/ll_table.h"

namespace parselens {

LlTable::LlTable(std::shared_ptr<const Sets> sets) : sets_(std::move(sets)) {
    TerminalSet predicts = sets_->noTerminals();
    for (const SymbolId head : grammar().nonterminals()) {
        if (!sets_->reachable(head))
            continue;
        rows_.push_back(head);
        TerminalSet claimed = sets_->noTerminals();
        TerminalSet contested = claimed;
        for (const RuleId rule : grammar().rulesOf(head)) {
            predicts.clear();
            if (sets_->addFirst(grammar().rule(rule).body, predicts))
                predicts |= sets_->follow(head);
            contested.insertCommon(claimed, predicts);
            claimed |= predicts;
        }
        for (const SymbolId terminal : contested.members())
            conflicts_.push_back({head, terminal});
    }
}

std::vector<Action> LlTable::actions(LlCellRef where) const {
    const std::vector<RuleId> rules = cell(where.nonterminal, where.terminal);
    std::vector<Action> predictions(rules.size());
    std::transform(rules.begin(), rules.end(), predictions.begin(), Action::predict);
    return predictions;
}

std::vector<RuleId> LlTable::cell(SymbolId nonterminal, SymbolId terminal) const {
    std::vector<RuleId> rules;
    const bool follows = sets_->follow(nonterminal).contains(terminal);
    for (const RuleId rule : grammar().rulesOf(nonterminal)) {
        const Symbols body = grammar().rule(rule).body;
        if (sets_->canStartWith(body, terminal) || (follows && sets_->nullable(body)))
            rules.push_back(rule);
    }
    return rules;
}

} // namespace parselens
