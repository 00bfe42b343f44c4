#include "core/teach/lessons/posed_task.h"

#include "core/base/message.h"
#include "core/teach/practice/answer_file.h"
#include "core/teach/practice/generator.h"
#include "core/text/pretty_printer.h"

#include <QCryptographicHash>

namespace parselens {
namespace {

/// An exercise takes its input from the grammar.
AnalysisPtr withInputOfTask(const AnalysisPtr& analysis, const LessonTask& task) {
    if (!analysis || !task.input)
        return analysis;
    WrittenGrammar written = analysis->grammar().written();
    written.inputs.insert(written.inputs.begin(), task.input->toStdString());
    return std::make_shared<Analysis>(std::make_shared<Grammar>(std::move(written)), *analysis);
}

StyledText askForGrammar(const GrammarTask& task) {
    const char* language = task.solution && task.solution == task.given
                               ? "with the same sentences as these rules"
                               : "for the language that the page describes";
    switch (task.wanted.kind) {
    case WantedClass::Kind::Unambiguous: return message("Write an unambiguous grammar %1.", {message(language)});
    case WantedClass::Kind::OfMethod:
        return message("Write an %1 grammar %2.", {titleOf(task.wanted.method), message(language)});
    case WantedClass::Kind::Any: break;
    }
    return message("Write a grammar %1.", {message(language)});
}

/// "State 3, id" or "FIRST(E)".
StyledText placeOfQuestion(const Exercise& exercise, SheetPosition position) {
    const Question* numbered = exercise.at({position.row, 0});
    StyledText place = exercise.columns.front().title.text;
    place.append(numbered ? numbered->shown : std::get<StyledText>(exercise.rows[position.row].front()));
    return place.append(exercise.columns[position.column].title.text, ", ");
}

} // namespace

PosedTask::PosedTask(const AnalysisPtr& analysis, const LessonTask& options)
    : options_(options), analysis_(withInputOfTask(analysis, options)) {
    const std::shared_ptr<const Grammar> grammar(analysis, &analysis->grammar());
    grammarTask_ = {.solution = grammar, .wanted = options.wanted, .given = grammar};
    pose();
}

PosedTask::PosedTask(const LessonPage& page, const LessonTask& options) : options_(options) {
    const std::shared_ptr<const Grammar> grammar = page.grammar ? page.grammar->reading.grammar : nullptr;
    if (grammar)
        analysis_ =
            withInputOfTask(analyseForPractice(page.grammar->text, page.grammar->source().fileName()), options);
    const bool hasOwnLanguage = page.solution || !page.examples.empty();
    grammarTask_ = {.solution = hasOwnLanguage ? page.solution : grammar,
                    .wanted = options.wanted,
                    .given = !hasOwnLanguage || page.bringsGrammar() ? grammar : nullptr,
                    .examples = page.examples};
    pose();
    task_.subject = options.kind == ExerciseKind::Grammar ? "task " + std::to_string(options.number)
                                                          : fingerprintOf(*grammar).toStdString();
}

void PosedTask::pose() {
    task_ = taskFor(analysis_, options_.method, options_.kind);
    if (options_.kind == ExerciseKind::Grammar) {
        poseGrammar();
    } else if (isTableToFill(options_.kind)) {
        const Exercise exercise = blankTable();
        if (exercise.rows.empty())
            obstacle_ = exercise.instructions;
        else
            instructions_ = exercise.instructions;
    } else if (analysis_->grammar().rules().size() > mostPractisedRules) {
        obstacle_ = message("This grammar is too large to work through by hand.");
    } else if (options_.kind == ExerciseKind::Derive) {
        poseDerivation();
    } else if (const std::optional<Method> method = analysis_->weakestLrClass()) {
        obstacle_ = message("This grammar is %1, so no sentence has two trees.", {titleOf(*method)});
    } else {
        instructions_ = message("Find a sentence that has two trees, and build both.");
    }
}

void PosedTask::poseDerivation() {
    const Grammar& grammar = analysis_->grammar();
    const std::optional<Sentence> sentence =
        options_.input ? sentenceTyped(grammar, *options_.input) : sentenceToDerive(grammar);
    task_.option = keyOf(options_.side);
    if (!sentence) {
        obstacle_ =
            message(options_.input ? "The input is no sentence of this grammar, or too long to derive by hand."
                                   : "This grammar has no sentence that is short enough to derive by hand.");
        return;
    }
    sentence_ = *sentence;
    instructions_ =
        phrase(options_.side == Side::Leftmost ? "Derive %1, always replacing the leftmost nonterminal."
                                               : "Derive %1, always replacing the rightmost nonterminal.",
               {PrettyPrinter(grammar).symbols(sentence_).linkedTo({}).emphasised()});
}

void PosedTask::poseGrammar() {
    task_.option = keyOf(options_.wanted);
    instructions_ = askForGrammar(grammarTask_);
}

StyledText PosedTask::instructionsWithExamples() const {
    StyledText text = obstacle_.empty() ? instructions_ : obstacle_;
    for (const bool inLanguage : {true, false}) {
        StyledText list;
        for (const ExampleSentence& example : grammarTask_.examples)
            if (example.inLanguage == inLanguage)
                list.append(textOf(example), {"   ·   ", Role::Muted});
        if (options_.kind == ExerciseKind::Grammar && !list.empty())
            text.append(phrase(inLanguage ? "In the language: %1" : "Not in it: %1", {list}), "\n");
    }
    return text;
}

Exercise PosedTask::blankTable() const {
    return isTableToFill(options_.kind) ? makeExercise(analysis_, options_.method, options_.kind, {}) : Exercise();
}

std::size_t PosedTask::hintsIn(const Work& work) const {
    std::size_t hints = 0;
    for (const auto& [key, text] : answersTo(work, task_))
        hints += isHintKey(key) ? static_cast<std::size_t>(std::clamp(text.toInt(), 0, hintsPerQuestion)) : 0;
    return hints;
}

TaskMark PosedTask::mark(const Work& work, const Limits& limits) const {
    if (!obstacle_.empty())
        return {.feedback = {Paragraph{obstacle_}}};
    const Answers answers = answersTo(work, task_);
    switch (options_.kind) {
    case ExerciseKind::Derive: return markDerivation(analysis_->grammar(), options_.side, sentence_, answers);
    case ExerciseKind::Ambiguous: return markAmbiguity(analysis_->grammar(), answers);
    case ExerciseKind::Grammar: return markGrammar(grammarTask_, answerAt(answers, grammarAnswerKey), {}, limits);
    default: return markTable(work);
    }
}

TaskMark PosedTask::markTable(const Work& work) const {
    constexpr std::size_t mostRemarks = 5;
    const Exercise exercise = markedExercise(analysis_, task_, work);
    const Score score = exercise.score();
    const std::string count =
        message("%1 of %2 cells are right.", {groupedNumber(score.right), groupedNumber(score.possible)});
    TaskMark mark{.share = score.share(),
                  .feedback = {score.right == score.possible ? praise(count) : objection(count)}};
    if (const std::size_t hints = hintsIn(work); hints > 0)
        mark.feedback.emplace_back(
            Paragraph{counted(hints, "1 hint was taken.", "%1 hints were taken.") + ' ' +
                      message("The first two cost a quarter of their cell each, and the third the rest.")});
    for (const SheetPosition place : exercise.places()) {
        const Question& question = *exercise.at(place);
        if ((question.answered || score.right > 0) && !question.isRight() && place.row < exercise.rowsInSight() &&
            mark.feedback.size() <= mostRemarks)
            mark.feedback.emplace_back(
                Paragraph{phrase("%1: %2", {placeOfQuestion(exercise, place), question.remark}).linkedTo({})});
    }
    return mark;
}

Report PosedTask::answerIn(const Work& work) const {
    if (!obstacle_.empty())
        return {};
    if (isTableToFill(options_.kind))
        return {exerciseSheet(markedExercise(analysis_, task_, work), Filling::Student)};
    const Answers answers = answersTo(work, task_);
    if (options_.kind == ExerciseKind::Grammar) {
        Lines text;
        for (const QString& line : answerAt(answers, grammarAnswerKey).split(u'\n', Qt::SkipEmptyParts))
            text.lines.emplace_back(line.toStdString(), Role::Code);
        return text.lines.empty() ? Report() : Report{text};
    }
    Report report;
    const auto addDerivation = [&](Side side, const char* key) {
        const HandDerivation derivation(analysis_->grammar(), side, answerAt(answers, key));
        if (derivation.rules().empty())
            return;
        report.emplace_back(handDerivationSheet(derivation));
        if (!derivation.next())
            report.emplace_back(TreeBlock{analysis_, derivation.tree()});
    };
    if (options_.kind == ExerciseKind::Derive) {
        addDerivation(options_.side, derivationKey);
    } else if (const QString sentence = answerAt(answers, ambiguousSentenceKey); !sentence.isEmpty()) {
        report.emplace_back(Paragraph{phrase("Sentence: %1", {{sentence.toStdString(), Role::Terminal}})});
        for (const char* key : treeKeys)
            addDerivation(Side::Leftmost, key);
    }
    return report;
}

QString fingerprintOf(const Lesson& lesson) {
    constexpr qsizetype digits = 20;
    const std::string name = lesson.title + '\n' + (lesson.pages.empty() ? "" : lesson.pages.front().title);
    const QByteArray hash = QCryptographicHash::hash(QByteArray::fromStdString(name), QCryptographicHash::Sha256);
    return u"lesson-"_qs + QString::fromLatin1(hash.toHex().left(digits));
}

} // namespace parselens
