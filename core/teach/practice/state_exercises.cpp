#include "core/teach/practice/item_questions.h"
#include "core/teach/practice/row_matcher.h"

namespace parselens {
namespace {

Exercise noStates() {
    return {message("LL(1) has no items and no states. Choose an LR method for this exercise.")};
}

StyledText numbersText(const ExerciseContext& context, const std::set<std::size_t>& numbers) {
    std::multimap<std::size_t, std::size_t> byRank;
    for (const std::size_t number : numbers)
        byRank.emplace(context.notation.rankOf(number), number);
    StyledText text;
    for (const auto& [rank, number] : byRank)
        text.append(context.stateText(number), ", ");
    return text;
}

Question askNumber(const ExerciseContext& context, const RowMatcher& rows, std::size_t row) {
    const std::size_t name = rows.nameOf(rows.stateOf(row));
    Question asked =
        context.ask(RowMatcher::keyFor(row, "number"), AnswerForm::States, numbersText(context, {name}),
                    [&](Question& question, const QString& text) {
                        question.optional = true;
                        question.rule = message("Any numbers will do, as long as each state has its own.");
                        question.where = question.rule;
                        question.credit = readNumbers(text).size() == 1 && rows.rowsNamed(name) == 1 ? 1 : 0;
                        question.remark = message("A state needs one number, which no other row has.");
                    });
    if (asked.shown.empty())
        asked.shown = asked.solution;
    return asked;
}

Question askMove(const ExerciseContext& context, const RowMatcher& rows, std::size_t row, SymbolId symbol) {
    const auto target = context.builtByHand().successor(rows.stateOf(row), symbol);
    const std::set<std::size_t> wanted = target ? std::set{rows.nameOf(*target)} : std::set<std::size_t>();
    return context.ask(
        rows.keyFor(row, symbol), AnswerForm::States, numbersText(context, wanted),
        [&](Question& question, const QString& text) {
            const StyledText name = context.print.symbol(symbol);
            question.where = phrase("Look for this state's items with the dot before %1.", {name});
            question.rule = message("Move the dot in all of them. If a state has just that kernel, go there; "
                                    "otherwise take a free row. With no such item, leave the cell blank.");
            const std::set<std::size_t> given = readNumbers(text);
            question.shown = numbersText(context, given);
            question.credit = given == wanted ? 1 : 0;
            if (!target)
                question.remark =
                    phrase("No item of this state has its dot before %1, so there is no move on it.", {name});
            else if (given.size() != 1)
                question.remark = phrase("A move leads to exactly one state.");
            else if (rows.rowsNamed(*given.begin()) == 0)
                question.remark =
                    phrase("You have no state %1 yet. Give that number to a free row, in the first column.",
                           {question.shown});
            else
                question.remark = phrase("Moving the dot over %1 does not give the kernel of your state %2.",
                                         {name, question.shown});
        });
}

Question askMergePartners(const ExerciseContext& context, const LrTable& lr1, StateId state) {
    const std::size_t own = context.notation.storedNumberOf(state);
    std::set<std::size_t> twins;
    for (const StateId other : lr1.coreGroups().of(lr1.automaton().coreId(state)))
        if (other != state)
            twins.insert(context.notation.storedNumberOf(other));
    const auto judge = [&](Question& question, const QString& text) {
        question.where = message("Cover the lookaheads, and compare the kernels.");
        question.rule =
            message("States merge exactly if they have the same items, with the dots in the same places.");
        std::set<std::size_t> given = readNumbers(text);
        given.erase(own);
        const Discrepancy difference(given, twins);
        question.shown = given.empty() ? "-" : numbersText(context, given);
        question.credit = difference.credit;
        question.remark =
            difference.extra.empty()
                ? phrase("One is missing. Look for another state with the same items, and ignore the lookaheads.")
                : phrase("State %1 does not have the same items as this one, even if you ignore the lookaheads.",
                         {numbersText(context, {difference.extra.front()})});
    };
    return context.ask("merge " + std::to_string(own), AnswerForm::States,
                       twins.empty() ? "-" : numbersText(context, twins), judge);
}

} // namespace

Numbering usualNumbering(const ExerciseContext& context) {
    Numbering usual;
    for (const StateId state : context.builtByHand().states())
        usual.add(context.notation.storedNumberOf(state));
    return usual;
}

std::optional<Numbering> ownNumbering(const ExerciseContext& context) {
    const Numbering usual = usualNumbering(context);
    if (usual.size() > mostPractisedStates)
        return std::nullopt;
    const RowMatcher rows(context);
    Numbering own;
    for (const StateId state : usual.ids())
        own.add(rows.nameOf(state));
    if (!rows.isComplete() || std::equal(own.begin(), own.end(), usual.begin()))
        return std::nullopt;
    return own;
}

bool hasUnfinishedNumbering(const ExerciseContext& context) {
    const auto isOfAutomaton = [](const auto& answer) { return answer.first.starts_with("row "); };
    return std::any_of(context.answers.begin(), context.answers.end(), isOfAutomaton) &&
           context.builtByHand().size() <= mostPractisedStates && !RowMatcher(context).isComplete();
}

Exercise closureExercise(const ExerciseContext& context) {
    constexpr std::size_t mostAsked = 4;
    if (isTopDown(context.method))
        return noStates();
    const Automaton& automaton =
        context.table(hasLookaheads(context.method) ? Method::Lr1 : Method::Lr0).automaton();
    Exercise exercise{message(automaton.hasLookaheads()
                                  ? "Type the LR(1) items that closure adds to each kernel. Use . for the dot and "
                                    "; between items: A->.aB, c/%1; A->.b, c"
                                  : "Type the items that closure adds to each kernel. Use . for the dot and ; "
                                    "between items: A->.aB; A->.b",
                              {context.print.endMarker().plain()}),
                      {{}, leftColumn("Kernel"), leftColumn("Closure adds")}};
    for (const StateId state : automaton.states()) {
        const std::string number = std::to_string(exercise.rows.size() + 1);
        if (exercise.rows.size() < mostAsked && !itemsOf(automaton, state, ItemPart::Closure).empty())
            exercise.rows.push_back({StyledText(number, Role::Muted),
                                     itemText(context.print, itemsOf(automaton, state, ItemPart::Kernel)),
                                     askItems(context, "closure " + number, automaton, state, ItemPart::Closure)});
    }
    return exercise.rows.empty() ? Exercise{message("No state of this grammar has a dot before a nonterminal.")}
                                 : exercise;
}

Exercise automatonExercise(const ExerciseContext& context) {
    const Automaton& automaton = context.builtByHand();
    if (automaton.size() > mostPractisedStates)
        return tooLargeToPractise();
    if (isTopDown(context.method))
        return noStates();
    const RowMatcher rows(context);
    Exercise exercise{
        message("Build the %1 automaton. Type each state's items, as in %2. Under each symbol, type the state that "
                "it leads to. Number the states as you like.",
                {automaton.hasLookaheads() ? "LR(1)" : "LR(0)",
                 automaton.hasLookaheads() ? context.print.respelt("[A->a.B, $] [B->.b, c/$]") : "A->a.B; B->.b"}),
        {{.title = {message("State")}}, leftColumn("Items")}};
    std::vector<SymbolId> symbols;
    const std::size_t written = context.grammar.terminals().size() + context.grammar.nonterminals().size();
    for (const SymbolId symbol : Symbols(context.grammar.columns()).first(written))
        if (symbol != context.grammar.endMarker())
            symbols.push_back(symbol);
    for (const SymbolId symbol : symbols)
        exercise.columns.push_back({{context.print.symbol(symbol).linkedTo({})}, "GOTO"});
    for (std::size_t position = 0; position < automaton.size(); ++position) {
        // A row has the number of the state with its index, until the student gives it another.
        const std::size_t row = indexOf(automaton.labels().stateAt(position));
        exercise.rows.push_back(
            {askNumber(context, rows, row),
             askItems(context, RowMatcher::keyFor(row, "items"), automaton, rows.stateOf(row), ItemPart::All)});
        for (const SymbolId symbol : symbols)
            exercise.rows.back().emplace_back(askMove(context, rows, row, symbol));
    }
    exercise.growing = true;
    exercise.typingTip = message("A new row appears when you need it.");
    return exercise;
}

Exercise mergeExercise(const ExerciseContext& context) {
    const LrTable& lr1 = context.table(Method::Lr1);
    const Automaton& automaton = lr1.automaton();
    if (automaton.size() > mostPractisedStates)
        return tooLargeToPractise();
    if (!hasLookaheads(context.method))
        return {message(
            "Merging turns LR(1) states into LALR(1) states. Choose one of those two methods for this exercise.")};
    Exercise exercise{
        message("For each LR(1) state, name the others that LALR(1) merges it with, or write - for none."),
        {{.title = {message("State")}}, leftColumn("Kernel"), leftColumn("Merges with")}};
    for (std::size_t position = 0; position < automaton.size(); ++position) {
        const StateId state = automaton.labels().stateAt(position);
        exercise.rows.push_back({context.print.state(state),
                                 itemText(context.print, itemsOf(automaton, state, ItemPart::Kernel)),
                                 askMergePartners(context, lr1, state)});
    }
    return exercise;
}

} // namespace parselens
