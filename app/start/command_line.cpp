#include "app/start/command_line.h"

#include "app/commands/commands.h"
#include "app/start/options.h"
#include "core/base/message.h"

#include <QByteArray>

#include <CLI/CLI.hpp>
#include <QFileInfo>

namespace parselens {
namespace {

std::vector<Command> allCommands() {
    return {checkCommand(),     setsCommand(),      statesCommand(),     automatonCommand(), tableCommand(),
            parseCommand(),     treesCommand(),     inputsCommand(),     conflictsCommand(), compareCommand(),
            transformCommand(), sentencesCommand(), equivalentCommand(), whyCommand(),       buildCommand(),
            handoutCommand(),   publishCommand(),   worksheetCommand(),  assignCommand(),    gradeCommand(),
            evaluateCommand(),  generateCommand(),  convertCommand()};
}

std::string joined(const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words)
        text += (text.empty() ? "" : ", ") + word;
    return text;
}

std::string examplesOf(const std::vector<Command>& commands) {
    std::string text = std::string("\nExamples:\n  ") + windowCommand().example + '\n';
    for (const Command& command : commands)
        text += std::string("  ") + command.example + '\n';
    return text + "\nExit codes: 0 done, 1 a negative answer, 2 bad usage or grammar, 3 a limit was reached.";
}

/// Inside a subcommand CLI11 takes `++` and `--` for its end, but `++` may be a terminal, and what follows `--`
/// belongs to the command. So operands are passed to it behind this mark, which every option takes off again.
constexpr char operandMark = '\x1F';

std::string withoutMark(std::string word) {
    if (word.starts_with(operandMark))
        word.erase(0, 1);
    return word;
}

void declare(CLI::App& app, const Command& command, Arguments& given) {
    declareOptions(app, command, given);
    for (CLI::Option* option : app.get_options())
        if (option->get_positional())
            option->transform(withoutMark);
}

/// Whether the word is an option of the window or of some command, and the next word its value.
bool takesValue(const CLI::App& app, const std::string& word) {
    const auto has = [&](const CLI::App* owner) {
        const CLI::Option* option = owner->get_option_no_throw(word);
        return option && option->get_items_expected_max() > 0;
    };
    return has(&app) || !app.get_subcommands(has).empty();
}

/// Options may stand anywhere, even before the command, but CLI11 gives a subcommand only those after its name.
/// So the first operand comes first if it names a command.
std::vector<std::string> commandFirst(const CLI::App& app, const std::vector<std::string>& words) {
    std::vector<std::string> arranged;
    bool optionsEnded = false;
    bool seenOperand = false;
    for (std::size_t i = 0; i < words.size(); ++i) {
        const std::string& word = words[i];
        const auto isNamed = [&](const CLI::App* command) { return command->get_name() == word; };
        if (!optionsEnded && word == "--") {
            optionsEnded = true;
        } else if (!optionsEnded && word.size() > 1 && word.front() == '-') {
            arranged.push_back(word);
            if (i + 1 < words.size() && takesValue(app, word))
                arranged.push_back(words[++i]);
        } else if (!std::exchange(seenOperand, true) && !optionsEnded && !app.get_subcommands(isNamed).empty()) {
            arranged.insert(arranged.begin(), word);
        } else {
            arranged.push_back(operandMark + word);
        }
    }
    return arranged;
}

/// Takes the format from the output file's ending, unless it was given.
void chooseFormat(const Command& command, Arguments& given) {
    static const std::map<std::string, std::string> byEnding{
        {"txt", "text"}, {"tex", "latex"}, {"gv", "dot"},        {"htm", "html"}, {"markdown", "md"},
        {"y", "yacc"},   {"yy", "yacc"},   {"grammar", "plain"}, {"py", "python"}};
    const QString fileName = QFileInfo(QString::fromStdString(given.output)).fileName();
    if (!given.format.empty() || command.formats.empty())
        return;
    given.format = command.formats.front();
    if (given.fragment || given.crop)
        given.format = given.fragment ? "latex" : "pdf";
    const bool namesFolder = !given.studentsFile.empty();
    if (namesFolder || !fileName.contains(u'.'))
        return;
    const std::string ending = fileName.section(u'.', -1).toLower().toStdString();
    const std::string format = byEnding.contains(ending) ? byEnding.at(ending) : ending;
    if (std::find(command.formats.begin(), command.formats.end(), format) != command.formats.end())
        given.format = format;
    else if (ending != "txt")
        throw Failure(ExitCode::BadUsage, message("%1 does not write .%2 files; choose --format %3",
                                                  {command.name, ending, joined(command.formats)}));
}

void checkFigureOptions(const Arguments& given) {
    const bool isPicture = given.format == "png" || given.format == "svg" || given.format == "pdf";
    const bool isLatex = given.format == "latex" || given.format == "tikz";
    if (given.fragment && !isLatex)
        throw Failure(ExitCode::BadUsage, message("--fragment makes LaTeX, not %1", {given.format}));
    if (given.crop && !isPicture)
        throw Failure(ExitCode::BadUsage, message("--crop makes a PDF, not %1", {given.format}));
    if (given.transparent && !isPicture)
        throw Failure(ExitCode::BadUsage, message("--transparent is for PNG, SVG and PDF, not %1", {given.format}));
    if (given.slides && (given.fragment || given.crop))
        throw Failure(ExitCode::BadUsage, message("--slides makes many pages, so it cannot be a figure"));
}

} // namespace

std::optional<Invocation> readCommandLine(const std::vector<std::string>& words) {
    const std::vector<Command> commands = allCommands();
    Invocation invocation{windowCommand(), {}};
    std::string name = "parselens";
    CLI::App app(invocation.command.summary, name);
    app.require_subcommand(0, 1);
    app.get_formatter()->label("SUBCOMMAND", "COMMAND");
    for (const Command& command : commands) {
        CLI::App* subcommand = app.add_subcommand(command.name, command.summary);
        subcommand->group("Commands, which need no display (parselens COMMAND --help)");
        subcommand->footer(std::string("Example:\n  ") + command.example);
        subcommand->preparse_callback([&](std::size_t /*remainingWords*/) {
            invocation.command = command;
            name += std::string(" ") + command.name;
        });
        declare(*subcommand, command, invocation.arguments);
    }
    app.footer(examplesOf(commands));
    declare(app, invocation.command, invocation.arguments);

    try {
        std::vector<std::string> arranged = commandFirst(app, words);
        std::reverse(arranged.begin(), arranged.end()); // As CLI11 takes them.
        app.parse(arranged);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return std::nullopt;
    } catch (const CLI::ParseError& error) {
        std::string reason = error.what();
        std::erase(reason, operandMark);
        throw Failure(ExitCode::BadUsage, message("%1\nSee %2 --help.", {reason, name}));
    }
    chooseFormat(invocation.command, invocation.arguments);
    if (invocation.arguments.transparent && invocation.arguments.format == "pdf")
        invocation.arguments.crop = true;
    checkFigureOptions(invocation.arguments);
    return invocation;
}

} // namespace parselens
