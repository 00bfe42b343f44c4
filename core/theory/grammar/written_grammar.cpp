#include "core/theory/grammar/written_grammar.h"

#include <algorithm>
#include <unordered_map>

namespace parselens {
namespace {

bool sameNames(const std::vector<WrittenSymbol>& a, const std::vector<WrittenSymbol>& b) {
    return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                      [](const WrittenSymbol& x, const WrittenSymbol& y) { return x.name == y.name; });
}

bool sameLevel(const PrecedenceLevel& a, const PrecedenceLevel& b) {
    return a.associativity == b.associativity && sameNames(a.symbols, b.symbols);
}

bool sameActions(const WrittenRule& a, const WrittenRule& b) {
    return std::equal(a.actions.begin(), a.actions.end(), b.actions.begin(), b.actions.end(),
                      [](const SemanticAction& x, const SemanticAction& y) {
                          return x.position == y.position && x.code == y.code;
                      });
}

} // namespace

bool sameRule(const WrittenRule& a, const WrittenRule& b) {
    return a.head.name == b.head.name && sameNames(a.body, b.body) && a.endMarked == b.endMarked &&
           a.precedence.value_or(WrittenSymbol()).name == b.precedence.value_or(WrittenSymbol()).name;
}

bool sameGrammar(const WrittenGrammar& a, const WrittenGrammar& b) {
    if ((a.hasPlainActions() || b.hasPlainActions()) &&
        !std::equal(a.rules.begin(), a.rules.end(), b.rules.begin(), b.rules.end(), sameActions))
        return false;
    return a.title == b.title && a.inputs == b.inputs && sameNotation(a.notation, b.notation) && sameRules(a, b);
}

bool sameRules(const WrittenGrammar& a, const WrittenGrammar& b) {
    return a.startName() == b.startName() && a.augmented.has_value() == b.augmented.has_value() &&
           a.defaultPrecedence == b.defaultPrecedence &&
           std::equal(a.rules.begin(), a.rules.end(), b.rules.begin(), b.rules.end(), sameRule) &&
           std::equal(a.precedence.begin(), a.precedence.end(), b.precedence.begin(), b.precedence.end(),
                      sameLevel);
}

bool hasGeneratedRules(const WrittenGrammar& written) {
    return std::any_of(written.rules.begin(), written.rules.end(),
                       [](const WrittenRule& rule) { return rule.generated; });
}

std::unordered_set<std::string> markersOf(const WrittenGrammar& written) {
    struct Count {
        int rules = 0;
        int uses = 0;
    };
    std::unordered_map<std::string_view, Count> counts;
    for (const WrittenRule& rule : written.rules) {
        ++counts[rule.head.name].rules;
        for (const WrittenSymbol& symbol : rule.body)
            ++counts[symbol.name].uses;
    }
    std::unordered_set<std::string> markers;
    for (const WrittenRule& rule : written.rules)
        if (const Count count = counts[rule.head.name]; rule.body.empty() && count.rules == 1 && count.uses == 1)
            markers.insert(rule.head.name);
    return markers;
}

bool hasInnerAction(const WrittenRule& rule) {
    return std::any_of(rule.actions.begin(), rule.actions.end(), [&](const SemanticAction& action) {
        return action.position < rule.body.size() && !action.followsMarker;
    });
}

bool hasInnerActions(const WrittenGrammar& written) {
    return std::any_of(written.rules.begin(), written.rules.end(), hasInnerAction);
}

void removeActions(WrittenGrammar& written) {
    written.actionStyle = ActionStyle::None;
    for (WrittenRule& rule : written.rules) {
        rule.actions.clear();
        for (WrittenSymbol& symbol : rule.body)
            symbol.label.clear();
    }
}

} // namespace parselens
