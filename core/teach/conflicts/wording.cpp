#include "core/teach/conflicts/wording.h"

#include "core/base/message.h"
#include "core/teach/explain/cell_reasons.h"
#include "core/teach/explain/item_reasons.h"
#include "core/teach/explain/precedence_reasons.h"
#include "core/teach/explain/set_chains.h"
#include "core/text/pretty_printer.h"
#include "core/text/reports/state_description.h"
#include "core/theory/grammar/language.h"

namespace parselens {
namespace {

/// Whether the example has read each terminal on the shortest way to the state.
bool readsTerminalsOfPath(const Example& example, const Automaton& automaton, StateId state) {
    Sentence read = example.sentence();
    read.resize(example.position());
    return std::ranges::all_of(automaton.pathTo(state), [&](const Transition& step) {
        return !automaton.grammar().isTerminal(step.symbol) || std::ranges::count(read, step.symbol) > 0;
    });
}

/// A reduction of the cell that the stronger method does not have there.
RuleId droppedBy(const ConflictSurvey& survey, const Conflict& conflict, Method stronger) {
    const auto cell = std::get<LrCellRef>(conflict.cell);
    const std::vector<Action> kept = survey.analysis->lrTable(stronger)->cell(cell.state, cell.symbol).candidates();
    const auto dropped = std::find_if(conflict.actions.begin(), conflict.actions.end(), [&](Action a) {
        return std::find(kept.begin(), kept.end(), a) == kept.end();
    });
    return (dropped == conflict.actions.end() ? conflict.actions.back() : *dropped).rule();
}

StyledText whyMerged(const ConflictSurvey& survey, LrCellRef cell) {
    constexpr std::size_t mostStates = 3;
    const PrettyPrinter print(survey.analysis->grammar());
    const LrTable& lr1 = *survey.analysis->lrTable(Method::Lr1);
    std::vector<Action> told;
    std::vector<StyledText> parts;
    for (const StateId state : lr1.labels().sorted(lr1.coreGroups().of(cell.state))) {
        const Cell own = lr1.cell(state, cell.symbol);
        const std::vector<Action> candidates = own.candidates();
        if (candidates.empty() || !candidates.back().hasRule())
            continue;
        // Precedence may have made the reduction give way to the shift, or to an error.
        Action action = own.actions.empty() ? Action() : own.actions.front();
        const char* pattern = "after %1, its state %2 reduces by %3";
        if (action.is(Action::Kind::Shift)) {
            action = Action::shift(Automaton::startState);
            pattern = "after %1, precedence makes its state %2 shift";
        } else if (!action.hasRule()) {
            pattern = "after %1, precedence leaves its state %2 no action";
        }
        if (std::find(told.begin(), told.end(), action) != told.end())
            continue;
        told.push_back(action);
        parts.push_back(phrase(pattern, {pathText(lr1.automaton(), state),
                                         foreignStateText(*survey.analysis, {Method::Lr1, state}),
                                         action.hasRule() ? print.rule(action.rule()) : StyledText()}));
    }
    return phrase("Merging states made this conflict. LR(1) has none on %1: %2. LALR(1) merges those states, and "
                  "forgets which way it came.",
                  {print.symbol(cell.symbol), listing(parts, mostStates, "%1; %2")});
}

StyledText deeperRemark(const ConflictSurvey& survey) {
    const char* family = isTopDown(survey.method) ? "LL" : "LR";
    if (survey.moreLookahead.k > 0)
        return phrase("Looking %1 tokens ahead would settle it: the grammar is %2(%1), so it is not ambiguous.",
                      {std::to_string(survey.moreLookahead.k), family});
    StyledText text;
    if (survey.moreLookahead.failsUpTo > 1)
        text =
            phrase("The grammar is not %1(%2) either.", {family, std::to_string(survey.moreLookahead.failsUpTo)});
    if (!isTopDown(survey.method))
        text.append(
            phrase("No sentence with two trees was found here, so ambiguity is neither shown nor ruled out."));
    return text;
}

/// A reduction that only a weaker method has can overrule the shift, and so leave other actions in conflict than
/// LR(1) has. Empty unless that is so.
StyledText remarkOnHiddenRival(const ConflictSurvey& survey, const Conflict& conflict) {
    if (splitsCores(survey.method))
        return {};
    const auto where = std::get<LrCellRef>(conflict.cell);
    // Without LR(1), the cause was found in a shift/reduce conflict of LALR(1), which LR(1) always shares.
    const LrTable* stronger = survey.analysis->lrTable(Method::Lr1);
    if (!stronger)
        stronger = survey.analysis->lrTable(Method::Lalr);
    std::vector<Action> rivals;
    for (const StateId state : stronger->coreGroups().of(where.state)) {
        const Cell cell = stronger->cell(state, where.symbol);
        if (actionsAlsoIn(conflict, cell.candidates()).size() > 1)
            return {};
        if (cell.isConflict())
            rivals = cell.actions;
    }
    const PrettyPrinter print(survey.analysis->grammar());
    std::vector<StyledText> words;
    words.reserve(rivals.size());
    for (const Action action : rivals)
        words.push_back(action.is(Action::Kind::Shift) ? phrase("shift") : print.actionInWords(action));
    return phrase(
        "LR(1) tells these actions apart. Its own choice, which precedence hides in this table, is to %1.",
        {listing(words, longestList, "%1 or %2")});
}

StyledText whyLeftRecursive(const Sets& sets, const Conflict& conflict) {
    constexpr std::size_t mostRules = 4;
    const PrettyPrinter print(sets.grammar());
    std::vector<StyledText> rules;
    for (const Action action : conflict.actions) {
        for (const Occurrence at : leftRecursionOf(sets, action.rule()))
            rules.push_back(print.rule(at.rule));
        if (!rules.empty())
            break;
    }
    return phrase("%1 is left-recursive, by %2. So its rules can start with the same tokens, and no amount of "
                  "lookahead can choose.",
                  {print.symbol(std::get<LlCellRef>(conflict.cell).nonterminal), listing(rules, mostRules)});
}

StyledText causeInWords(const ConflictSurvey& survey, const Conflict& conflict) {
    const Analysis& analysis = *survey.analysis;
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(grammar);
    const StyledText next = print.symbol(conflict.terminal);
    const auto follows = [&](SymbolId head) {
        return print.set(SetKind::Follow, head).linkedTo(SetRef{SetKind::Follow, head, conflict.terminal});
    };
    switch (conflict.cause) {
    case Cause::NoLookahead: {
        const RuleId rule = droppedBy(survey, conflict, Method::Slr);
        return phrase("LR(0) reduces by %1 without looking at the next token. But %2 is not in %3, so SLR(1) does "
                      "not reduce here.",
                      {print.rule(rule), next, follows(grammar.rule(rule).head)});
    }
    case Cause::FollowTooWide: {
        const RuleId rule = droppedBy(survey, conflict, Method::Lalr);
        const SymbolId head = grammar.rule(rule).head;
        return phrase("SLR(1) reduces because %2 is in %3. But here, %2 cannot come after %4. LALR(1) knows that, "
                      "and does not reduce by %1.",
                      {print.rule(rule), next, follows(head), print.symbol(head)});
    }
    case Cause::MergedStates: return whyMerged(survey, std::get<LrCellRef>(conflict.cell));
    case Cause::Ambiguous:
        return phrase("The grammar is ambiguous: %1 has two parse trees, which differ at the dot. No method or "
                      "lookahead can choose between them.",
                      {sentenceOf(grammar, conflict.ambiguity.front())});
    case Cause::NotLr1:
        return phrase("Even LR(1) cannot choose here: more than one action can be right with %1 next.", {next})
            .append(remarkOnHiddenRival(survey, conflict))
            .append(deeperRemark(survey));
    case Cause::Undecided:
        return phrase("LALR(1) has several reductions on %1. The LR(1) automaton is beyond the state limit, so "
                      "whether merging is to blame is not known.",
                      {next});
    case Cause::LeftRecursion: return whyLeftRecursive(analysis.sets(), conflict);
    case Cause::FirstFirst:
    case Cause::FirstFollow:
        return failedCondition(*analysis.llTable(), std::get<LlCellRef>(conflict.cell))
            .append(deeperRemark(survey));
    case Cause::Settled: break;
    }
    return {};
}

} // namespace

std::string titleOf(Cause cause) {
    static constexpr std::array titles{
        "No lookahead",  "FOLLOW is too wide", "Made by merging",  "Ambiguous",          "One token is too few",
        "Cause unknown", "Left recursion",     "Same first token", "FIRST meets FOLLOW", "Settled by precedence"};
    return message(titles[static_cast<std::size_t>(cause)]);
}

StyledText titleOf(const ConflictSurvey& survey, const Problem& problem) {
    constexpr std::size_t mostHeads = 3;
    const PrettyPrinter print(survey.analysis->grammar());
    std::vector<StyledText> heads;
    for (const SymbolId head : problem.heads)
        heads.push_back(print.symbol(head));
    return StyledText(titleOf(problem.cause), Role::Strong)
        .append({"×" + groupedNumber(problem.members.size()), Role::Muted})
        .append(listing(heads, mostHeads, "%1, %2"), "  ");
}

StyledText placeOf(const ConflictSurvey& survey, const Conflict& conflict) {
    const PrettyPrinter print(*survey.analysis, survey.method);
    if (const auto* cell = std::get_if<LlCellRef>(&conflict.cell))
        return phrase("%1 on %2", {print.symbol(cell->nonterminal), print.symbol(cell->terminal)});
    return phrase("state %1 on %2",
                  {print.state(std::get<LrCellRef>(conflict.cell).state), print.symbol(conflict.terminal)});
}

StyledText situationOf(const ConflictSurvey& survey, const Conflict& conflict) {
    const PrettyPrinter print(*survey.analysis, survey.method);
    const StyledText next = print.symbol(conflict.terminal);
    if (const auto* cell = std::get_if<LlCellRef>(&conflict.cell))
        return phrase("With %1 on top and %2 next, %3 rules apply.",
                      {print.symbol(cell->nonterminal), next, groupedNumber(conflict.actions.size())});
    const StateId state = std::get<LrCellRef>(conflict.cell).state;
    if (state == Automaton::startState)
        return phrase("State %1 is the start state.", {print.state(state)});
    const LrTable& table = *survey.analysis->lrTable(survey.method);
    // Two inputs in a row that have nothing to do with each other would only puzzle.
    if (conflict.cause == Cause::Ambiguous &&
        !readsTerminalsOfPath(conflict.ambiguity.front(), table.automaton(), state))
        return {};
    return phrase(table.isCutOff(state) ? "Without precedence, state %1 would be reached by %2."
                                        : "After %2, the parser is in state %1.",
                  {print.state(state), pathText(table.automaton(), state)});
}

StyledText explanationOf(const ConflictSurvey& survey, const Conflict& conflict) {
    StyledText text = causeInWords(survey, conflict);
    if (const auto* cell = std::get_if<LrCellRef>(&conflict.cell)) {
        const LrTable& table = *survey.analysis->lrTable(survey.method);
        text.append(explainPrecedence(table.grammar(), cell->symbol, table.cell(cell->state, cell->symbol)));
        text.append(explainCutOff(table, cell->state));
    }
    return text;
}

std::vector<StyledText> itemLinesOf(const ConflictSurvey& survey, const Conflict& conflict, Action action) {
    const PrettyPrinter print(survey.analysis->grammar());
    std::vector<StyledText> lines;
    if (const auto* cell = std::get_if<LrCellRef>(&conflict.cell))
        for (const Item item : itemsBehind(*survey.analysis->lrTable(survey.method), *cell, action))
            lines.push_back(print.item(ItemRef{cell->state, item}));
    return lines;
}

StyledText sentenceOf(const Grammar& grammar, const Example& example) {
    // The tokens shown on either side of the dot.
    constexpr std::size_t reach = 20;
    const PrettyPrinter print(grammar);
    const std::vector<SymbolId> sentence = example.sentence();
    const std::size_t first = example.position() - std::min(reach, example.position());
    const std::size_t last = std::min(sentence.size(), example.position() + reach);
    StyledText text = first > 0 ? StyledText("…") : StyledText();
    for (std::size_t i = first; i <= last; ++i) {
        if (i == example.position())
            text.append({"•", Role::Dot});
        if (i < last)
            text.append(print.symbol(sentence[i]));
    }
    if (last < sentence.size())
        text.append("…");
    else if (example.position() == last)
        text.append(print.symbol(grammar.endMarker()));
    return text;
}

StyledText absenceOf(const ConflictSurvey& survey, const Conflict& conflict, Action action) {
    const Grammar& grammar = survey.analysis->grammar();
    const PrettyPrinter print(grammar);
    const auto* cell = std::get_if<LrCellRef>(&conflict.cell);
    // LALR(1) can speak only for the methods that have its states.
    const LrTable* lalr = splitsCores(survey.method) ? nullptr : survey.analysis->lrTable(Method::Lalr);
    if (cell && lalr) {
        const std::vector<Action> needed = lalr->cell(cell->state, cell->symbol).candidates();
        if (std::find(needed.begin(), needed.end(), action) == needed.end())
            return phrase("No sentence needs this. In this state %1 never follows %2, so reducing could only lead "
                          "to an error.",
                          {print.symbol(conflict.terminal), print.symbol(grammar.rule(action.rule()).head)});
    }
    return phrase("There is no example to show: any sentence that needs this is too long, or needs a nonterminal "
                  "that derives nothing.");
}

} // namespace parselens
