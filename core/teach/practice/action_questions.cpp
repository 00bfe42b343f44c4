#include "core/teach/practice/action_questions.h"

#include "core/teach/practice/table_trial.h"

namespace parselens {
namespace {

/// A pattern, with `%1` for the rule and `%2` for FOLLOW of its head.
const char* reductionHint(ReduceOn columns) {
    switch (columns) {
    case ReduceOn::EveryTerminal: return "%1 is complete, and LR(0) reduces in every column.";
    case ReduceOn::Follow: return "%1 is complete, and SLR(1) reduces on %2.";
    default: return "%1 is complete, and reduces on its lookaheads in this state.";
    }
}

} // namespace

using Kind = Action::Kind;

CellJudge::CellJudge(const ExerciseContext& context, const Numbering& numbering, Subject cell)
    : context_(context), numbering_(numbering) {
    if (const auto* where = std::get_if<LlCellRef>(&cell)) {
        head_ = where->nonterminal;
        column_ = where->terminal;
        wanted_ = context.analysis->llTable()->actions(*where);
        return;
    }
    const LrCellRef where = std::get<LrCellRef>(cell);
    const LrTable& table = context.table(context.method);
    state_ = where.state;
    column_ = where.symbol;
    if (!isGoto()) {
        const Cell entry = table.cell(where.state, column_);
        wanted_ = entry.actions;
        overruled_ = entry.overruled;
    } else if (const auto target = table.automaton().successor(where.state, column_)) {
        wanted_ = {Action::shift(*target)};
    }
}

StyledText CellJudge::textOf(const std::vector<Action>& actions) const {
    const bool hasRules = head_ || context_.grammar.notation().has(StyleWord::RulesInCells);
    const StyledText separator = hasRules ? "\n" : "/";
    StyledText text;
    for (const Action action : actions) {
        if (action.is(Kind::Shift)) {
            const std::string label = context_.notation.shownNumber(numbering_[action.state()]);
            text.append(isGoto() ? context_.print.goTo(label) : StyledText("s" + label, Role::Shift), separator);
        } else {
            text.append(action.is(Kind::Predict) ? context_.print.rule(action.rule())
                                                 : context_.print.action(action),
                        separator);
        }
    }
    return text;
}

std::vector<ActionEntry> CellJudge::entriesIn(const QString& text) const {
    if (!isGoto())
        return readActions(context_.grammar, text, context_.method, head_);
    std::vector<ActionEntry> entries;
    for (const std::size_t number : readNumbers(text))
        entries.push_back({Kind::Shift, number});
    return entries;
}

StateId CellJudge::shiftTarget(std::optional<std::size_t> number, BareShift bareShift) const {
    if (!number) {
        if (bareShift == BareShift::Refused)
            throw Unreadable(message("A shift names its state, as in s5."));
        return automaton().successor(state_.value(), column_).value_or(Automaton::startState);
    }
    const auto named = std::find(numbering_.begin(), numbering_.end(), *number);
    if (named == numbering_.end())
        throw Unreadable(message("There is no state %1.", {context_.notation.shownNumber(*number)}));
    return idAt<StateId>(static_cast<std::size_t>(named - numbering_.begin()));
}

Action CellJudge::actionOf(const ActionEntry& entry, BareShift bareShift) const {
    switch (entry.kind) {
    case Kind::Accept: return Action::accept();
    case Kind::Match: return Action::match();
    case Kind::Shift: return Action::shift(shiftTarget(entry.state, bareShift));
    case Kind::Predict: return Action::predict(entry.rule);
    default:
        // A table that numbers its start rule may well reduce by it where this one accepts.
        return entry.rule == Grammar::startRule ? Action::accept() : Action::reduce(entry.rule);
    }
}

std::vector<Action> CellJudge::read(const QString& text, BareShift bareShift) const {
    std::vector<Action> actions;
    for (const ActionEntry& entry : entriesIn(text)) {
        if (entry.kind == Kind::Error)
            continue;
        const Action action = actionOf(entry, bareShift);
        if (std::find(actions.begin(), actions.end(), action) == actions.end())
            actions.push_back(action);
    }
    return actions;
}

void CellJudge::giveHints(Question& question, std::optional<Action> missing) const {
    const PrettyPrinter& print = context_.print;
    const StyledText column = print.symbol(column_);
    question.where =
        head_ ? phrase(
                    "Which rules for %1 can begin with %2? Which can derive the empty string, with %2 coming next?",
                    {print.symbol(*head_), column})
              : phrase("Among all the items of state %1, look for a dot before %2 and for complete ones.",
                       {context_.stateText(numbering_[state_.value()]), column});
    question.remark =
        message(wanted_.size() > 1 ? "Something is missing. A cell can hold several actions: separate them with /."
                                   : "This cell should not be empty.");
    if (!missing)
        question.rule = message(
            "If no rule or item asks for an action here, leave the cell blank. The parser then reports an error.");
    else if (missing->is(Kind::Shift))
        question.rule =
            phrase("An item has its dot before %1: go to the state that has the dot after it.", {column});
    else if (missing->is(Kind::Accept))
        question.rule = message("The start rule is complete, and the input is at its end.");
    else if (head_)
        question.rule =
            phrase("A rule goes under FIRST of its right side, and under %1 too if that side can vanish.",
                   {print.set(SetKind::Follow, *head_)});
    else
        question.rule = phrase(
            reductionHint(traitsOf(context_.method).reduceOn),
            {print.rule(missing->rule()), print.set(SetKind::Follow, context_.grammar.rule(missing->rule()).head)});
}

const char* CellJudge::whyNoPrediction(RuleId id) const {
    const Rule& rule = context_.grammar.rule(id);
    if (rule.head != head_)
        return "%1 is a rule for another nonterminal.";
    if (context_.analysis->sets().nullable(rule.body))
        return "The right side of %1 cannot begin with %2. It can derive the empty string, but %2 is not in %3.";
    return "The right side of %1 cannot begin with %2, and cannot derive the empty string either.";
}

const char* CellJudge::whyNoReduction(RuleId id) const {
    const std::vector<Completion>& complete = automaton().core(state_.value()).completions;
    if (std::none_of(complete.begin(), complete.end(), [&](const Completion& each) { return each.rule == id; }))
        return "This state has no complete item for %1.";
    if (!context_.analysis->sets().follow(context_.grammar.rule(id).head).contains(column_))
        return "%1 is complete here, but %2 is not in %3.";
    return "%2 is in %3, but it is no lookahead of %1 in this state. Only SLR(1) reduces on all of FOLLOW.";
}

const char* CellJudge::whyNoShift() const {
    if (column_ == context_.grammar.endMarker())
        return "The end marker is never shifted.";
    if (automaton().successor(state_.value(), column_))
        return "Moving the dot over %1 does not give the kernel of state %2.";
    return "No item of this state has its dot before %1.";
}

StyledText CellJudge::whyNot(Action action) const {
    if (std::find(overruled_.begin(), overruled_.end(), action) != overruled_.end())
        return phrase("An item does call for %1, but the precedence declarations overrule it.", {textOf({action})});
    if (action.hasRule()) {
        const PrettyPrinter& print = context_.print;
        const RuleId rule = action.rule();
        return phrase(head_ ? whyNoPrediction(rule) : whyNoReduction(rule),
                      {print.rule(rule), print.symbol(column_),
                       print.set(SetKind::Follow, context_.grammar.rule(rule).head)});
    }
    if (head_)
        return phrase("%1 is a nonterminal, so the parser can only predict one of its rules.",
                      {context_.print.symbol(*head_)});
    if (action.is(Kind::Accept))
        return message("The parser accepts only where the start rule is complete and the input is at its end.");
    return phrase(whyNoShift(), {context_.print.symbol(column_), context_.stateText(numbering_[action.state()])});
}

std::function<StyledText()> CellJudge::evidenceAgainst(std::vector<Action> actions) const {
    // The action that is at fault, or else what the parser is left with.
    std::stable_partition(actions.begin(), actions.end(), [&](Action action) { return !wants(action); });
    WrongCell cell{context_.method, state_.value_or(StateId()), column_,
                   actions.empty() ? Action() : actions.front()};
    if (head_)
        cell.row = *head_;
    return [analysis = context_.analysis, cell] { return inputThatShows(*analysis, cell); };
}

Exercise inBestNumbering(const ExerciseContext& context, const NumberedExercise& make) {
    if (isTopDown(context.method))
        return make(context, Numbering());
    Exercise usual = make(context, usualNumbering(context));
    const std::optional<Numbering> numbering = ownNumbering(context);
    if (!numbering) {
        if (hasUnfinishedNumbering(context))
            usual.instructions.append(
                {message("Use these state numbers. To use your own, finish the Automaton exercise."),
                 Role::Strong});
        return usual;
    }
    // These numbers are shown as they were in the student's automaton, so never as merged names.
    Exercise own = make(context.withLabelsOf(context.methodBuiltByHand()), *numbering);
    return usual.score().earned > own.score().earned ? usual : own;
}

} // namespace parselens
