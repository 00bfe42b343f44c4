#pragma once

#include "core/text/sheets/sheet.h"

#include <QString>

#include <functional>
#include <map>

namespace parselens {

enum class ExerciseKind {
    Sets,
    Closure,
    Automaton,
    Merge,
    Table,
    Drive,
    Handle,
    Classify,
    Evaluate,
    Derive,
    Ambiguous,
    Grammar
};

/// The tables to fill in that any grammar has.
inline constexpr std::array allExercises{ExerciseKind::Sets,   ExerciseKind::Closure, ExerciseKind::Automaton,
                                         ExerciseKind::Merge,  ExerciseKind::Table,   ExerciseKind::Drive,
                                         ExerciseKind::Handle, ExerciseKind::Classify};

inline constexpr std::array allTaskKinds{ExerciseKind::Sets,      ExerciseKind::Closure,  ExerciseKind::Automaton,
                                         ExerciseKind::Merge,     ExerciseKind::Table,    ExerciseKind::Drive,
                                         ExerciseKind::Handle,    ExerciseKind::Classify, ExerciseKind::Derive,
                                         ExerciseKind::Ambiguous, ExerciseKind::Grammar,  ExerciseKind::Evaluate};

constexpr bool isTableToFill(ExerciseKind kind) {
    return kind <= ExerciseKind::Evaluate;
}

/// Those, and `Evaluate` if the grammar has actions in plain notation.
std::vector<ExerciseKind> exercisesFor(const Grammar& grammar);

constexpr const char* keyOf(ExerciseKind kind) {
    constexpr std::array keys{"sets",   "closure",  "automaton", "merge",  "table",     "drive",
                              "handle", "classify", "evaluate",  "derive", "ambiguous", "grammar"};
    return keys[static_cast<std::size_t>(kind)];
}

std::string titleOf(ExerciseKind kind);

/// What a student has typed, by the questions' keys, such as "FIRST(E)". Both are in the usual notation, whatever
/// the course's is.
using Answers = std::map<std::string, QString>;

inline constexpr qsizetype longestAnswer = 20'000;

/// Where to look, which rule applies, and the answer.
inline constexpr int hintsPerQuestion = 3;

/// Under this key the answers hold how many hints were taken for a question.
inline std::string hintKeyOf(const std::string& key) {
    return "hints for " + key;
}

inline bool isHintKey(const std::string& key) {
    return key.starts_with(hintKeyOf({}));
}

/// One cell to fill in, and what is to be said about the student's answer to it.
struct Question {
    std::string key{};
    /// A right answer as it could be typed. Empty if the cell is to stay blank.
    StyledText solution{};
    /// The first two hints: where to look, and which rule applies.
    StyledText where{};
    StyledText rule{};

    /// Turns what the student types into what is kept among the answers.
    std::function<QString(const QString&)> storedForm{};
    /// The answer that is kept, as it would be typed now.
    QString typed{};

    bool answered = false;
    /// The answer as it was understood.
    StyledText shown{};
    /// From 0 to 1, which is right.
    double credit = 0;
    /// What is wrong, without giving the answer away.
    StyledText remark{};
    /// On a right answer that is not the usual one.
    StyledText aside{};
    /// More of the same that takes a search to find.
    std::function<StyledText()> evidence{};
    bool optional = false;
    bool isYesOrNo = false;
    int hintsTaken = 0;

    bool isRight() const { return credit >= 1; }
    /// A cell that is rightly left blank earns nothing.
    bool counts() const { return !(isRight() && (optional || solution.empty())); }
};

struct Score {
    double earned = 0;
    std::size_t right = 0;
    std::size_t possible = 0;

    double share() const { return possible == 0 ? 1 : earned / static_cast<double>(possible); }
};

/// A table to fill in, marked. It is made afresh from the answers whenever they change.
struct Exercise {
    using Slot = std::variant<StyledText, Question>;

    /// With no rows, this says why the grammar or the method has no such exercise.
    StyledText instructions{};
    std::vector<SheetColumn> columns{};
    std::vector<std::vector<Slot>> rows{};
    /// Each row gives away the answer to the one before, so rows appear one at a time.
    bool stepwise = false;
    /// Goes with the instructions in the window, but not on paper.
    StyledText typingTip{};
    /// The number of rows would give an answer away, so they appear as the student needs them.
    bool growing = false;
    /// What the student may look at while answering.
    SheetPtr aid{};
    /// Its rows are long, and may be broken to fit.
    bool aidWraps = false;
    /// FIRST and FOLLOW too, where the answers are made from them.
    SheetPtr sets{};

    const Question* at(SheetPosition position) const;
    /// The questions in reading order.
    std::vector<SheetPosition> places() const;
    std::size_t rowsInSight() const;
    /// Hints take away from what is earned, but not from what is right.
    Score score() const;
};

/// Grammars beyond this are no work for a person.
inline constexpr std::size_t mostPractisedStates = 80;
inline constexpr std::size_t mostPractisedRules = 60;

/// Needs all five methods built; a method that is not counts as too large.
bool canPractise(const Analysis& analysis);

/// `kind` is a table to fill in.
Exercise makeExercise(const AnalysisPtr& analysis, Method method, ExerciseKind kind, const Answers& answers);

enum class Filling { Blank, Student, Key };

SheetPtr exerciseSheet(const Exercise& exercise, Filling filling);

} // namespace parselens
