#include "core/teach/rewrite/rewrites.h"

#include "core/base/message.h"
#include "core/read/reading.h"
#include "core/text/plain_writer.h"

#include <algorithm>

namespace parselens {
namespace {

class MarkerNames {
public:
    explicit MarkerNames(const WrittenGrammar& written) {
        for (const WrittenRule& rule : written.rules)
            for (std::size_t i = 0; i <= rule.body.size(); ++i)
                taken_.insert({rule.occurrence(i).name, rule.occurrence(i).asWritten()});
        for (const WrittenSymbol& token : written.tokens)
            taken_.insert(token.name);
        for (const PrecedenceLevel& level : written.precedence)
            for (const WrittenSymbol& symbol : level.symbols)
                taken_.insert(symbol.name);
        // M1 would read as an occurrence of M.
        while (taken_.contains(stem_))
            stem_ += 'k';
    }

    std::string next() {
        std::string name;
        do
            name = stem_ + std::to_string(++number_);
        while (taken_.contains(name));
        return name;
    }

private:
    std::unordered_set<std::string> taken_;
    std::string stem_ = "M";
    std::size_t number_ = 0;
};

bool needsItsRule(const SemanticAction& action) {
    return !action.mistake.empty() ||
           std::any_of(action.statements.begin(), action.statements.end(),
                       [](const Statement& each) { return each.target || !each.uses.empty(); });
}

} // namespace

WrittenGrammar withMarkers(WrittenGrammar written) {
    MarkerNames names(written);
    std::vector<WrittenRule> markers;
    for (WrittenRule& rule : written.rules) {
        std::size_t inserted = 0;
        for (SemanticAction& action : std::exchange(rule.actions, {})) {
            action.position += inserted;
            if (action.position == rule.body.size() || action.followsMarker) {
                rule.actions.push_back(std::move(action));
                continue;
            }
            markers.push_back({.head = {names.next()}, .span = written.rules.back().span});
            rule.body.insert(rule.body.begin() + static_cast<std::ptrdiff_t>(action.position), markers.back().head);
            ++inserted;
            action.followsMarker = needsItsRule(action);
            action.position = action.followsMarker ? action.position + 1 : 0;
            (action.followsMarker ? rule : markers.back()).actions.push_back(std::move(action));
        }
    }
    written.rules.insert(written.rules.end(), markers.begin(), markers.end());
    if (markers.empty())
        return written;
    written.notation.numbers.clear();
    // The statements still count the symbols as they were, so the actions are read afresh.
    const Reading reading = readGrammar(QString::fromStdString(writePlain(written)));
    if (!reading.grammar)
        throw Refusal(message("With its markers the grammar would be too large to read."),
                      Refusal::Reason::TooLarge);
    return reading.grammar->written();
}

} // namespace parselens
