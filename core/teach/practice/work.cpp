#include "core/teach/practice/work.h"

#include "core/teach/practice/exercise_context.h"
#include "core/teach/practice/tree_tasks.h"

namespace parselens {
namespace {

Task underMethod(Task task, Method method) {
    task.method = method;
    return task;
}

/// The key under which `work` has the task's answers, or would have them.
Task holderOf(const Work& work, const Task& task) {
    if (work.contains(task))
        return task;
    for (const Method method : allMethods) {
        Task shared = underMethod(task, method);
        if (asksTheSame(task.kind, task.method, method) && work.contains(shared))
            return shared;
    }
    return task;
}

bool isShownUnder(const Work& work, const Task& task, Method method) {
    return holderOf(work, underMethod(task, method)) == task;
}

} // namespace

bool asksTheSame(ExerciseKind kind, Method a, Method b) {
    const bool bothBottomUp = !isTopDown(a) && !isTopDown(b);
    switch (kind) {
    case ExerciseKind::Sets:
    case ExerciseKind::Handle:
    case ExerciseKind::Evaluate:
    case ExerciseKind::Derive:
    case ExerciseKind::Ambiguous:
    case ExerciseKind::Grammar:
    case ExerciseKind::Classify: return true;
    case ExerciseKind::Closure:
    case ExerciseKind::Merge: return a == b || (bothBottomUp && hasLookaheads(a) == hasLookaheads(b));
    case ExerciseKind::Automaton: return traitsOf(a).states == traitsOf(b).states;
    case ExerciseKind::Table:
    case ExerciseKind::Drive: break;
    }
    return a == b;
}

Task taskFor(const AnalysisPtr& analysis, Method method, ExerciseKind kind) {
    Task task{kind, method};
    if (kind == ExerciseKind::Derive && analysis)
        task.input = inputOf(analysis->grammar(), sentenceToDerive(analysis->grammar()).value_or(Sentence()));
    else if (hasInput(kind) && analysis && canPractise(*analysis))
        task.input =
            kind == ExerciseKind::Evaluate ? inputToEvaluate(*analysis) : inputToPractise(*analysis, method, kind);
    return task;
}

Answers answersTo(const Work& work, const Task& task) {
    const auto found = work.find(holderOf(work, task));
    return found == work.end() ? Answers() : found->second;
}

void setAnswer(Work& work, const Task& task, const std::string& key, const QString& text) {
    Answers& answers = work[holderOf(work, task)];
    if (text.trimmed().isEmpty())
        answers.erase(key);
    else
        answers[key] = text;
}

std::vector<std::string> otherInputs(const Work& work, const Task& task) {
    std::vector<std::string> inputs;
    for (const auto& [other, answers] : work)
        if (other.kind == task.kind && other.subject == task.subject && other.input != task.input &&
            !answers.empty() && isShownUnder(work, other, task.method))
            inputs.push_back(other.input);
    return inputs;
}

bool holdsAll(const Work& work, const Work& part) {
    for (const auto& [task, answers] : part) {
        const Answers held = answersTo(work, task);
        if (!std::includes(held.begin(), held.end(), answers.begin(), answers.end()))
            return false;
    }
    return true;
}

std::vector<Method> methodsOf(const Work& work, Method preferred) {
    // For each task, the methods that show it.
    std::vector<std::vector<Method>> choices;
    for (const auto& [task, answers] : work) {
        if (answers.empty())
            continue;
        choices.emplace_back();
        for (const Method method : allMethods)
            if (isShownUnder(work, task, method))
                choices.back().push_back(method);
    }
    // Those with the least choice first, as their methods may serve the rest.
    std::stable_sort(choices.begin(), choices.end(),
                     [](const auto& a, const auto& b) { return a.size() < b.size(); });
    std::set<Method> chosen;
    for (const std::vector<Method>& choice : choices) {
        if (std::any_of(choice.begin(), choice.end(), [&](Method method) { return chosen.contains(method); }))
            continue;
        const bool mayPrefer = std::find(choice.begin(), choice.end(), preferred) != choice.end();
        chosen.insert(mayPrefer ? preferred : choice.front());
    }
    if (chosen.empty())
        return {preferred};
    return {chosen.begin(), chosen.end()};
}

Exercise markedExercise(const AnalysisPtr& analysis, const Task& task, const Work& work) {
    Answers answers = answersTo(work, task);
    // The table and the parser may use the numbers that the student gave to the states.
    if (task.kind == ExerciseKind::Table || task.kind == ExerciseKind::Drive)
        answers.merge(answersTo(work, task.forExercise(ExerciseKind::Automaton)));
    return makeExercise(analysis, task.method, task.kind, answers);
}

} // namespace parselens
