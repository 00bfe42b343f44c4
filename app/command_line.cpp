#include "app/command_line.h"

#include "app/options.h"
#include "core/base/message.h"

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>

#include <cstring>

namespace parselens {
namespace {

std::vector<Command> allCommands() {
    return {checkCommand(),     setsCommand(),      statesCommand(),     automatonCommand(), tableCommand(),
            parseCommand(),     treesCommand(),     inputsCommand(),     conflictsCommand(), compareCommand(),
            transformCommand(), sentencesCommand(), equivalentCommand(), whyCommand(),       buildCommand(),
            handoutCommand(),   worksheetCommand(), gradeCommand(),      convertCommand()};
}

/// Whether some command has this option without a value.
bool isFlag(const std::string& word) {
    std::vector<Command> commands = allCommands();
    commands.push_back(windowCommand());
    return std::any_of(commands.begin(), commands.end(), [&](const Command& command) {
        Arguments unused;
        CLI::App app;
        declareOptions(app, command, unused);
        const CLI::Option* option = app.get_option_no_throw(word);
        return option && option->get_items_expected_max() == 0;
    });
}

/// The first word that is neither an option nor an option's value, since options may stand anywhere.
std::vector<std::string>::iterator firstOperand(std::vector<std::string>& words) {
    for (auto word = words.begin(); word != words.end() && *word != "--"; ++word) {
        if (word->size() < 2 || word->front() != '-')
            return word;
        const bool holdsValue = word->starts_with("--") ? word->find('=') != std::string::npos : word->size() > 2;
        if (!holdsValue && !isFlag(*word) && std::next(word) != words.end())
            ++word;
    }
    return words.end();
}

std::string overview() {
    constexpr std::size_t nameWidth = 12;
    std::string commands = "Commands, which need no display (parselens COMMAND --help):\n";
    std::string examples = std::string("\nExamples:\n  ") + windowCommand().example + '\n';
    for (const Command& command : allCommands()) {
        commands += "  " + std::string(command.name).append(nameWidth - std::strlen(command.name), ' ') +
                    command.summary + '\n';
        examples += std::string("  ") + command.example + '\n';
    }
    return commands + examples +
           "\nExit codes: 0 done, 1 a negative answer, 2 bad usage or grammar, 3 a limit was reached.";
}

/// Takes the format from the output file's ending, unless it was given.
void chooseFormat(const Command& command, Arguments& given) {
    static const std::map<std::string, std::string> byEnding{{"txt", "text"}, {"tex", "latex"},    {"gv", "dot"},
                                                             {"htm", "html"}, {"markdown", "md"},  {"y", "yacc"},
                                                             {"yy", "yacc"},  {"grammar", "plain"}};
    const std::size_t dot = given.output.find_last_of("./");
    if (!given.format.empty() || command.formats.empty())
        return;
    given.format = command.formats.front();
    if (dot == std::string::npos || given.output[dot] != '.')
        return;
    const std::string ending = CLI::detail::to_lower(given.output.substr(dot + 1));
    const std::string format = byEnding.contains(ending) ? byEnding.at(ending) : ending;
    if (std::find(command.formats.begin(), command.formats.end(), format) != command.formats.end())
        given.format = format;
    else if (ending != "txt")
        throw Failure(ExitCode::BadUsage,
                      message("%1 does not write .%2 files; choose --format %3",
                              {command.name, ending, CLI::detail::join(command.formats, ", ")}));
}

} // namespace

ExitCode runCommandLine(const std::string& program, std::vector<std::string> words) {
    Command command = windowCommand();
    const auto operand = firstOperand(words);
    for (const Command& candidate : allCommands())
        if (operand != words.end() && *operand == candidate.name)
            command = candidate;
    const bool window = command.formats.empty();
    if (!window)
        words.erase(operand);

    Arguments given;
    given.program = program;
    CLI::App app(command.summary, window ? "parselens" : std::string("parselens ") + command.name);
    app.footer(window ? overview() : std::string("Example:\n  ") + command.example);
    declareOptions(app, command, given);

    try {
        std::reverse(words.begin(), words.end());
        app.parse(words);
    } catch (const CLI::Success& request) {
        app.exit(request);
        return ExitCode::Done;
    } catch (const CLI::ParseError& error) {
        throw Failure(ExitCode::BadUsage, message("%1\nSee %2 --help.", {error.what(), app.get_name()}));
    }
    chooseFormat(command, given);
    return command.run(given);
}

} // namespace parselens
