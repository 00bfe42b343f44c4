#pragma once

#include "core/base/message.h"
#include "core/teach/practice/answer_notation.h"
#include "core/teach/practice/entry.h"
#include "core/teach/practice/exercise.h"
#include "core/text/pretty_printer.h"

namespace parselens {

/// What the makers of the exercises share.
struct ExerciseContext {
    const AnalysisPtr& analysis;
    const Grammar& grammar;
    PrettyPrinter print;
    Method method;
    const Answers& answers;
    AnswerNotation notation;

    /// The same, for questions on the states of `states`.
    ExerciseContext withLabelsOf(Method states) const {
        return {analysis, grammar, PrettyPrinter(*analysis, states),
                method,   answers, AnswerNotation(analysis, states)};
    }
    /// What is shown for a state's number among the answers.
    StyledText stateText(std::size_t stored) const { return {notation.shownNumber(stored), Role::State}; }

    StyledText howToTypeEpsilon() const {
        return phrase("Type %1 for %2.", {{grammar.find("e") ? "eps" : "e", Role::Code}, print.epsilon()});
    }

    const LrTable& table(Method which) const { return *analysis->lrTable(which); }
    /// The automaton that a student builds for the method: only LR(1) is built with lookaheads.
    const Automaton& builtByHand() const { return table(methodBuiltByHand()).automaton(); }
    Method methodBuiltByHand() const { return splitsCores(method) ? method : Method::Lr0; }

    /// `judge` gives the hints before it reads the text, which may be empty and may make it throw Unreadable.
    Question ask(std::string key, AnswerForm form, StyledText solution,
                 const std::function<void(Question&, const QString&)>& judge) const;
};

Question askYesOrNo(const ExerciseContext& context, const std::string& key, bool yes, const StyledText& where,
                    const StyledText& rule, const StyledText& reason);

/// For an answer that is partly right.
inline constexpr double halfCredit = 0.5;

inline Exercise tooLargeToPractise() {
    return {message("This grammar is too large to work through by hand.")};
}

inline SheetColumn leftColumn(const char* title) {
    return {.title = {message(title)}, .align = Align::Left};
}

/// How two sets differ, and the credit for one where the other was wanted.
template <class Member>
struct Discrepancy {
    Discrepancy(const std::set<Member>& given, const std::set<Member>& wanted) {
        std::set_difference(given.begin(), given.end(), wanted.begin(), wanted.end(), std::back_inserter(extra));
        std::set_difference(wanted.begin(), wanted.end(), given.begin(), given.end(), std::back_inserter(missing));
        const std::size_t all = wanted.size() + extra.size();
        credit = all == 0 ? 1 : static_cast<double>(wanted.size() - missing.size()) / static_cast<double>(all);
    }

    std::vector<Member> extra;
    std::vector<Member> missing;
    double credit;
};

/// The number by which a student's stored answers call each state.
using Numbering = IdVector<StateId, std::size_t>;

Numbering usualNumbering(const ExerciseContext& context);
/// The student's own, if all their item sets are right and they have chosen other numbers.
std::optional<Numbering> ownNumbering(const ExerciseContext& context);

/// The student has begun an automaton that cannot number the table yet.
bool hasUnfinishedNumbering(const ExerciseContext& context);

/// The terminals that Parsing or Handles works on, with a space between them.
std::string inputToPractise(const Analysis& analysis, Method method, ExerciseKind kind);

/// The same for Values, as it was typed.
std::string inputToEvaluate(const Analysis& analysis);

Exercise setsExercise(const ExerciseContext& context);
Exercise closureExercise(const ExerciseContext& context);
Exercise automatonExercise(const ExerciseContext& context);
Exercise mergeExercise(const ExerciseContext& context);
Exercise tableExercise(const ExerciseContext& context);
Exercise driveExercise(const ExerciseContext& context);
Exercise handleExercise(const ExerciseContext& context);
Exercise classExercise(const ExerciseContext& context);
Exercise evaluationExercise(const ExerciseContext& context);

} // namespace parselens
