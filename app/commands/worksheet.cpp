#include "core/teach/practice/worksheet.h"
#include "app/commands/commands.h"
#include "app/shared/job.h"
#include "core/base/message.h"
#include "core/teach/practice/generator.h"

#include <QFileInfo>

#include <random>

namespace parselens {
namespace {

std::vector<AnalysisPtr> grammarsFor(const Arguments& arguments, Job* job) {
    constexpr std::size_t mostVariants = 200;
    const AnalysisPtr given = job && job->analysis()
                                  ? analyseForPractice(job->source(), QString::fromStdString(arguments.file))
                                  : nullptr;
    if (!arguments.variants && given)
        return {given};
    if (arguments.variants.value_or(1) - 1 >= mostVariants)
        throw Failure(ExitCode::BadUsage,
                      message("--variants needs a number from 1 to %1", {groupedNumber(mostVariants)}));
    GrammarClass wanted = arguments.method();
    if (!arguments.grammarClass.empty())
        wanted = withKey(allMethods, arguments.grammarClass);
    else if (given && !isTopDown(arguments.method()))
        wanted = given->weakestLrClass();
    // Or all would have the same answers in Classes.
    const bool mixed =
        arguments.grammarClass.empty() &&
        std::count(arguments.exercises.begin(), arguments.exercises.end(), keyOf(ExerciseKind::Classify)) > 0;
    std::vector<LikeGrammars> sources{{wanted, given.get()}};
    if (mixed) {
        sources = {{std::nullopt, given.get()}};
        for (const Method method : allMethods)
            sources.emplace_back(method, given.get());
    }
    std::vector<AnalysisPtr> variants;
    while (variants.size() < arguments.variants.value_or(1)) {
        const auto seed = static_cast<std::uint32_t>(arguments.seed + variants.size());
        const LikeGrammars& source = sources[std::mt19937(seed)() % sources.size()];
        variants.push_back(analyseForPractice(source.generate(seed)));
    }
    return variants;
}

std::string keyPathFor(const Arguments& arguments) {
    const QString sheet = QString::fromStdString(arguments.output);
    const qsizetype ending = QFileInfo(sheet).suffix().size();
    return arguments.keyFile.empty()
               ? QString(sheet).insert(sheet.size() - (ending > 0 ? ending + 1 : 0), u"-key").toStdString()
               : arguments.keyFile;
}

ExitCode runWorksheet(const Arguments& arguments) {
    const bool toFile = !arguments.output.empty() && arguments.output != "-";
    if (arguments.file.empty() && !arguments.variants && arguments.grammarClass.empty())
        throw Failure(ExitCode::BadUsage, message("name a grammar, or ask for generated ones with --variants"));
    if (toFile && QFileInfo(QString::fromStdString(arguments.keyFile)).absoluteFilePath() ==
                      QFileInfo(QString::fromStdString(arguments.output)).absoluteFilePath())
        throw Failure(ExitCode::BadUsage, message("the key needs a file of its own"));
    const auto job = arguments.file.empty() ? nullptr : std::make_unique<Job>(arguments);
    Report sheet;
    Report key;
    const bool generated = arguments.variants || !job;
    std::vector<ExerciseKind> kinds = arguments.chosenExercises(generated ? nullptr : &job->analysis()->grammar());
    // All variants are of one class.
    if (generated && arguments.exercises.empty())
        std::erase(kinds, ExerciseKind::Classify);
    std::size_t number = 0;
    for (const AnalysisPtr& analysis : grammarsFor(arguments, job.get())) {
        const auto variant = generated ? std::optional(++number) : std::nullopt;
        for (Report* report : {&sheet, &key}) {
            const Report part = worksheetReport(analysis, arguments.method(), kinds,
                                                report == &key ? Filling::Key : Filling::Blank, variant);
            report->insert(report->end(), part.begin(), part.end());
        }
    }
    if (sheet.empty())
        throw Failure(ExitCode::BadUsage, message("none of these exercises suits this grammar and method"));
    Output(arguments).deliver(sheet);
    if (!toFile && arguments.keyFile.empty())
        return ExitCode::Done;
    Arguments keyArguments = arguments;
    keyArguments.output = keyPathFor(arguments);
    Output(keyArguments).deliver(key);
    printNote(message("the key is in %1", {keyArguments.output}));
    return ExitCode::Done;
}

} // namespace

Command worksheetCommand() {
    return {"worksheet",
            "Blank exercises, and their key in a file beside them",
            "parselens worksheet --variants 30 --class lalr -o quiz.pdf",
            {Option::OneMethod, Option::Exercises, Option::Variants},
            {"text", "pdf", "latex", "html", "md"},
            runWorksheet};
}

} // namespace parselens
