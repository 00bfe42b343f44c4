#include "app/start/options.h"

#include "core/base/message.h"
#include "core/teach/code/languages.h"
#include "core/teach/lessons/scene.h"
#include "core/teach/rewrite/transform.h"
#include "core/teach/steps/construction.h"

#include <CLI/CLI.hpp>

#include <charconv>

namespace parselens {
namespace {

template <class Store>
CLI::Option* addMethod(CLI::App& app, const std::string& names, const std::string& description, Store store) {
    const auto read = [store](const std::vector<std::string>& keys) {
        for (const std::string& key : keys) {
            const auto method = withKey(allMethods, key);
            if (!method)
                throw CLI::ValidationError(
                    message("there is no method \"%1\"; choose ll1, lr0, slr, lalr or lr1", {key}));
            store(*method);
        }
    };
    return app.add_option_function<std::vector<std::string>>(names, read, description)
        ->allow_extra_args(false)
        ->type_name("M");
}

template <class Target>
void addCount(CLI::App& app, const std::string& name, Target& target, const std::string& description) {
    const auto read = [&target, name](const std::string& text) {
        std::size_t value = 0;
        const auto result = std::from_chars(text.data(), text.data() + text.size(), value);
        if (result.ec != std::errc() || result.ptr != text.data() + text.size())
            throw CLI::ValidationError(message("%1 needs a whole number, not \"%2\"", {name, text}));
        target = value;
    };
    app.add_option_function<std::string>(name, read, description)->type_name("N");
}

template <class Kinds>
std::vector<std::string> keysOf(const Kinds& kinds) {
    std::vector<std::string> keys(kinds.size());
    std::transform(kinds.begin(), kinds.end(), keys.begin(), [](auto kind) { return keyOf(kind); });
    return keys;
}

void addWindowOptions(CLI::App& app, Arguments& given) {
    app.add_option("--view", given.view, "The view to show")->check(CLI::IsMember(keysOf(allViews)));
    app.add_option("--construction", given.construction, "What Build steps through")
        ->check(CLI::IsMember(keysOf(allConstructions)));
    app.add_option("--part", given.part, "What Compare shows")->check(CLI::IsMember(keysOf(allCompareParts)));
    addMethod(app, "--with", "A method that Compare shows; may be repeated",
              [&given](Method method) { given.compared.push_back(method); });
    app.add_option("--notation", given.notation, "How Trace writes the steps")
        ->check(CLI::IsMember(keysOf(allTraceNotations)));
    app.add_flag("--arrows", given.arrows, "Show the dependency arrows in Trace");
    app.add_flag("--code", given.code, "Show the recursive-descent parser of an LL(1) grammar in Trace");
    addCount(app, "--page", given.page, "The page of a lesson to open, from 1");
    app.add_option_function<std::string>(
        "--input", [&](const std::string& text) { given.input = text; }, "The input to parse");
    app.add_option("--input-file", given.inputFile, "Read the input from a file")
        ->type_name("F")
        ->excludes("--input");
    addCount(app, "--step", given.step, "The step of the trace to show, from 1");
    addCount(app, "--state", given.state, "The state to select");
    app.add_flag("--present", given.present, "Show the view alone, on the full screen");

    app.add_option("--size", given.size, "The window's size, such as 1280x720")->type_name("WxH");
    app.add_option("--screenshot", given.screenshot, "Save a picture of the window and exit; needs no display")
        ->type_name("OUT.png");
}

void addOption(CLI::App& app, Option option, Arguments& given) {
    const auto addToMethods = [&given](Method method) { given.methods.push_back(method); };
    switch (option) {
    case Option::OneMethod:
        addMethod(app, "-m,--method", "ll1, lr0, slr, lalr (the default) or lr1", addToMethods);
        break;
    case Option::ManyMethods:
        addMethod(app, "-m,--method", "ll1, lr0, slr, lalr or lr1; may be repeated (default: all)", addToMethods);
        break;
    case Option::Expect:
        addMethod(app, "--expect", "Exit with 1 unless the grammar is in this class",
                  [&given](Method m) { given.expect = m; });
        break;
    case Option::Input:
        app.add_option_function<std::string>(
            "INPUT", [&](const std::string& text) { given.input = text; }, "The tokens to parse");
        app.add_option("--input-file", given.inputFile, "Read the tokens from a file, or - for standard input")
            ->type_name("F");
        break;
    case Option::Strategy:
        app.add_flag("--recover", given.recover, "Recover from errors and parse on");
        app.add_flag("--descent", given.descent, "Parse by recursive descent with backtracking")
            ->excludes("--recover");

        break;
    case Option::Evaluation:
        addMethod(app, "-m,--method", "The parser whose steps are shown (default: one that has no conflict)",
                  addToMethods);
        app.add_flag("--arrows", given.arrows, "Draw the dependency arrows in the tree");
        app.add_flag("--slides", given.slides, "As PDF, a page a step");
        app.add_option("--only", given.only, "One part of the answer")
            ->check(CLI::IsMember({"output", "steps", "tree", "syntax-tree"}))
            ->excludes("--slides");
        addCount(app, "--max-steps", given.maxSteps, "The longest parse (default: a million, plus 100 a token)");
        break;
    case Option::Language:
        app.add_option("--language", given.format, "The language (default: by the ending of OUT, or else pseudo)")
            ->check(CLI::IsMember(keysOf(allLanguages)));
        break;
    case Option::Synch:
        app.add_flag("--recover", given.recover, "With ll1, show the synch entries of panic mode");
        break;
    case Option::Count: addCount(app, "--count", given.count, "How many to list"); break;
    case Option::MaxLength:
        addCount(app, "--max-length", given.maxLength, "The longest sentence to look at");
        break;
    case Option::OtherGrammar:
        app.add_option("OTHER", given.otherFile, "The grammar to compare it with")->required();
        break;
    case Option::Rewriting:
        app.add_option("NAME", given.transform, "The rewriting")
            ->required()
            ->check(CLI::IsMember(keysOf(allTransforms)));
        app.add_option("SYMBOL", given.symbol, "The nonterminal to inline");
        app.add_flag("--steps", given.withSteps, "Put the steps that lead to it before it, as comments");
        break;
    case Option::Exercises: {
        std::vector<std::string> keys = keysOf(allExercises);
        keys.emplace_back(keyOf(ExerciseKind::Evaluate));
        app.add_option("--exercise", given.exercises, "Only this exercise; may be repeated")
            ->allow_extra_args(false)
            ->check(CLI::IsMember(keys));
        break;
    }
    case Option::Variants:
        app.get_option("FILE")->required(false);
        addCount(app, "--variants", given.variants, "Generate this many grammars instead");
        app.add_option("--class", given.grammarClass, "Their class (default: that of FILE, or the method's)")
            ->check(CLI::IsMember({"ll1", "lr0", "slr", "lalr", "lr1", "none"}));
        addCount(app, "--seed", given.seed, "Chooses the grammars; it is printed nowhere (default: 1)");
        app.add_option("--key", given.keyFile, "Where the key goes (default: OUT with -key before its ending)")
            ->type_name("F");
        break;
    case Option::AnswerFiles:
        app.add_option("ANSWERS", given.answerFiles, "The answer files")->required();
        addCount(app, "--task", given.task, "Only this task of a lesson; its answers may be plain grammar files");
        app.add_option("--secret", given.secret, "The one that the variants were handed out with");
        app.add_option("--feedback", given.feedbackFolder, "Write a web page for each student here")
            ->type_name("FOLDER");
        break;
    case Option::Students: {
        CLI::Option* secret =
            app.add_option("--secret", given.secret, "Chooses the variants; grade needs it again");
        CLI::Option* students = app.add_option("--students", given.studentsFile,
                                               "A name a line. Each gets a variant, in the folder OUT");
        secret->needs(students->type_name("F")->needs(secret));
        break;
    }
    case Option::Steps:
        app.add_option("--notation", given.notation, "How the steps are written (default: symbols)")
            ->check(CLI::IsMember(keysOf(allTraceNotations)));
        app.add_flag("--slides", given.slides, "As PDF, a page a step");
        app.add_flag("--no-steps", given.noSteps, "Leave out the steps");
        app.add_option("--only", given.only, "Only the steps, or only the tree")
            ->check(CLI::IsMember({"steps", "tree"}))
            ->excludes("--no-steps")
            ->excludes("--slides");
        addCount(app, "--max-steps", given.maxSteps, "The longest parse (default: a million, plus 100 a token)");
        break;
    case Option::Search:
        addCount(app, "--budget", given.budget,
                 "Steps of the search for an ambiguity, for each conflict (default: 200000)");
        addCount(app, "--max-conflicts", given.maxConflicts, "The most cells to explain (default: 5000)");
        break;
    case Option::Comparison:
        app.add_flag("--differing", given.differing, "Only the rows in which the tables differ");
        app.add_option_function<std::string>(
            "--input", [&](const std::string& text) { given.input = text; },
            "An input to run through the methods in lockstep");
        break;
    case Option::Question:
        app.add_option("QUESTION", given.question,
                       "One of: nullable A; first A [t]; follow A [t]; symbol X; rule N; state N; cell STATE X; "
                       "cell A t (for ll1); "
                       "item STATE RULE DOT; lookahead STATE RULE DOT t. With none, the method's verdict");
        break;
    case Option::Picture:
        addCount(app, "--state", given.state, "Show this state with its neighbours; with --edges, mark it");
        app.add_option("--edges", given.edges, "Which transitions are edges (default: by size)")
            ->check(CLI::IsMember({"clean", "all", "tree", "focus"}));
        app.add_option("--detail", given.detail, "What a state shows (default: by size)")
            ->check(CLI::IsMember({"items", "kernels", "numbers"}));
        break;
    case Option::Construction:
        app.add_option("NAME", given.construction, "The construction")
            ->required()
            ->check(CLI::IsMember(keysOf(allConstructions)));
        addCount(app, "--step", given.step, "The step that a figure shows, from 1 (default: the last)");
        break;
    case Option::Window: addWindowOptions(app, given); break;
    }
}

} // namespace

void declareOptions(CLI::App& app, const Command& command, Arguments& given) {
    const bool window = command.opensWindow();
    app.set_version_flag("--version", "ParseLens " PARSELENS_VERSION);
    app.add_option("FILE", given.file, "The grammar, or - for standard input")->required(!window);
    for (const Option option : command.options)
        addOption(app, option, given);
    addCount(app, "--max-states", given.maxStates, "The largest automaton to build (default: 100000)");
    if (window)
        app.add_option("--theme", given.theme, "The colours")->check(CLI::IsMember({"light", "dark"}));
    else
        app.add_option("--theme", given.theme, "The colours; grey is for print")
            ->check(CLI::IsMember({"light", "dark", "grey"}));
    if (command.makesFigures()) {
        app.add_flag("--fragment", given.fragment, "As LaTeX, only the table or the picture, to \\input");
        app.add_flag("--crop", given.crop, "As PDF, one page as large as its content");
        app.add_flag("--transparent", given.transparent,
                     "No background behind a PNG, an SVG or a PDF, which is then cropped");
    }
    if (!window) {
        addCount(app, "--max-cells", given.maxCells, "The largest table to write (default: 200000000)");
        app.add_option("--format", given.format, "The form of the answer")->check(CLI::IsMember(command.formats));
        app.add_option("-o,--output", given.output, "Write to a file; its ending gives the format")
            ->type_name("OUT");
    }
}

} // namespace parselens
