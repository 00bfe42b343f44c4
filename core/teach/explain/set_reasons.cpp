#include "core/teach/explain/set_reasons.h"

#include "core/base/message.h"
#include "core/teach/explain/set_chains.h"
#include "core/text/pretty_printer.h"

#include <functional>

namespace parselens {
namespace {

constexpr std::size_t longestChain = 8;

/// Steps joined by semicolons. A long chain keeps its two ends, and only those are put into words.
StyledText chained(std::size_t length, const std::function<StyledText(std::size_t)>& stepAt) {
    StyledText text;
    for (std::size_t i = 0; i < length; ++i) {
        if (i + 1 < longestChain || i + 1 == length)
            text.append(stepAt(i), "; ");
        else if (i + 1 == longestChain)
            text.append(counted(length - longestChain, "1 more rule leads on", "%1 more rules lead on"), "; ");
    }
    return text;
}

StyledText whyNotNullable(const Sets& sets, SymbolId head) {
    constexpr std::size_t mostRules = 5;
    const Grammar& grammar = sets.grammar();
    const PrettyPrinter print(grammar);
    std::vector<StyledText> parts;
    for (const RuleId rule : grammar.rulesOf(head)) {
        const Symbols body = grammar.rule(rule).body;
        const SymbolId lasting =
            *std::find_if(body.begin(), body.end(), [&](SymbolId s) { return !sets.nullable(s); });
        parts.push_back(phrase("%2 in %1", {print.rule(rule), print.symbol(lasting)}));
    }
    return phrase("%1 is not nullable. Each of its rules has a symbol that cannot vanish: %2.",
                  {print.symbol(head), listing(parts, mostRules)});
}

StyledText whyNullable(const Sets& sets, SymbolId head) {
    const Grammar& grammar = sets.grammar();
    const PrettyPrinter print(grammar);
    std::vector<StyledText> parts;
    std::vector<SymbolId> needed{head};
    for (std::size_t i = 0; i < needed.size(); ++i) {
        const RuleId rule = *sets.nullableBy(needed[i]);
        parts.push_back(print.rule(rule));
        for (const SymbolId symbol : grammar.rule(rule).body)
            if (needed.size() <= longestChain && std::find(needed.begin(), needed.end(), symbol) == needed.end())
                needed.push_back(symbol);
    }
    return phrase(
        parts.size() == 1 ? "%1 is nullable, so %3 is in %4: it has the rule %2."
                          : "%1 is nullable, so %3 is in %4: every symbol vanishes by %2.",
        {print.symbol(head), listing(parts, longestChain), print.epsilon(), print.set(SetKind::First, head)});
}

StyledText whyFirst(const Sets& sets, SymbolId head, SymbolId terminal) {
    const PrettyPrinter print(sets.grammar());
    const std::vector<Occurrence> chain = firstChain(sets, head, terminal);
    const StyledText steps = chained(chain.size(), [&](std::size_t i) {
        const Occurrence at = chain[i];
        const Symbols body = sets.grammar().rule(at.rule).body;
        return phrase(at.dot == 0 ? "%1 starts with %2" : "%1 can start with %2, as %3 can vanish",
                      {print.rule(at.rule), print.symbol(body[at.dot]), print.symbols(body.first(at.dot))});
    });
    return phrase("%1 is in %2: %3.", {print.symbol(terminal), print.set(SetKind::First, head), steps});
}

StyledText startEndsInput(const StyledText& start) {
    return phrase("%1 is the start symbol, and the input ends after it", {start});
}

StyledText followBirth(const Sets& sets, Occurrence at, SymbolId terminal) {
    const Grammar& grammar = sets.grammar();
    const PrettyPrinter print(grammar);
    const Symbols rest = grammar.rest(at.advanced());
    const StyledText symbol = print.symbol(grammar.rest(at).front());
    const auto source = std::find_if(rest.begin(), rest.end(), [&](const SymbolId& s) {
        return sets.canStartWith({&s, 1}, terminal);
    });
    if (source == rest.end() && grammar.startRuleAdded())
        return startEndsInput(symbol);
    if (source == rest.end())
        return phrase("%1 can be the last thing in the input, by the start rule %2", {symbol, print.rule(at.rule)});
    StyledText text = phrase(
        source == rest.begin() ? "in %1, %2 comes right after %3" : "in %1, %2 comes after %3 once %4 vanishes",
        {print.rule(at.rule), print.symbol(*source), symbol, print.symbols({rest.begin(), source})});
    if (*source != terminal)
        text +=
            phrase(", and %1", {phrase("%1 is in %2", {print.symbol(terminal), print.set(SetKind::First, *source)})
                                    .linkedTo(SetRef{SetKind::First, *source, terminal})});
    return text;
}

StyledText whyFollow(const Sets& sets, SymbolId head, SymbolId terminal) {
    const Grammar& grammar = sets.grammar();
    const PrettyPrinter print(grammar);
    const std::vector<Occurrence> chain = followChain(sets, head, terminal);
    StyledText steps = chained(chain.size(), [&](std::size_t i) {
        const Occurrence at = chain[i];
        if (i == 0)
            return followBirth(sets, at, terminal);
        const Symbols rest = grammar.rest(at.advanced());
        return phrase(rest.empty() ? "%1 ends with %2, so what follows %3 follows %2"
                                   : "%1 ends with %2 once %4 vanishes, so what follows %3 follows %2",
                      {print.rule(at.rule), print.symbol(grammar.rest(at).front()),
                       print.symbol(grammar.rule(at.rule).head), print.symbols(rest)});
    });
    if (chain.empty())
        steps = startEndsInput(print.symbol(head));
    return phrase("%1 is in %2: %3.", {print.symbol(terminal), print.set(SetKind::Follow, head), steps});
}

StyledText wholeSet(const Sets& sets, const SetRef& set) {
    const PrettyPrinter print(sets.grammar());
    const bool first = set.kind == SetKind::First;
    const StyledText head = print.symbol(set.nonterminal);
    std::vector<StyledText> members;
    for (const SymbolId terminal : membersOf(sets, set).members())
        members.push_back(print.symbol(terminal).linkedTo(SetRef{set.kind, set.nonterminal, terminal}));
    const StyledText name = print.set(set.kind, set.nonterminal);
    if (!first && !sets.reachable(set.nonterminal))
        return phrase("%1 is empty, because %2 cannot be reached from the start symbol.", {name, head});
    if (members.empty())
        return phrase(first ? "%1 holds no terminal: nothing that %2 derives starts with one."
                            : "%1 is empty: no terminal ever comes after %2.",
                      {name, head});
    return phrase(
        first ? "%1 holds what can begin a string that %2 derives: %3. Pick one to see the rules that put it there."
              : "%1 holds what can come right after %2: %3. Pick one to see the rules that put it there.",
        {name, head, listing(members)});
}

/// The entries in a nonterminal's cell of the table of sets.
std::vector<SetRef> setEntriesOf(const Sets& sets, SetKind kind, SymbolId head) {
    if (kind == SetKind::Nullable)
        return {SetRef{kind, head}};
    std::vector<SetRef> entries;
    for (const SymbolId terminal : membersOf(sets, {kind, head}).members())
        entries.push_back({kind, head, terminal});
    return entries;
}

} // namespace

StyledText surveyOf(const Sets& sets, SetKind kind) {
    // Each reason is a search through the grammar, and the survey follows every keystroke.
    constexpr std::size_t rulesOfLargeGrammar = 500;
    constexpr std::size_t reasonsIfLarge = 3;
    constexpr std::size_t usualReasons = 16;
    std::size_t left = sets.grammar().rules().size() > rulesOfLargeGrammar ? reasonsIfLarge : usualReasons;
    static constexpr std::array meanings{
        "A nonterminal is nullable if it can derive the empty string %1.",
        "FIRST of a nonterminal holds the terminals that can begin what it derives.",
        "FOLLOW of a nonterminal holds the terminals that can come right after it."};
    StyledText text = phrase(meanings[static_cast<std::size_t>(kind)], {PrettyPrinter(sets.grammar()).epsilon()})
                          .withRole(Role::Muted);
    const StyledText blankLine = StyledText("\n") + "\n";
    for (const SymbolId head : sets.grammar().nonterminals()) {
        for (const SetRef& entry : setEntriesOf(sets, kind, head)) {
            if (left == 0)
                return text.append(
                    phrase("Click any other entry of the table for its reason.").withRole(Role::Muted), blankLine);
            text.append(explainSet(sets, entry), blankLine);
            --left;
        }
    }
    return text;
}

StyledText explainSet(const Sets& sets, const SetRef& set) {
    if (set.kind == SetKind::Nullable)
        return sets.nullable(set.nonterminal) ? whyNullable(sets, set.nonterminal)
                                              : whyNotNullable(sets, set.nonterminal);
    if (!set.member)
        return wholeSet(sets, set);
    const bool first = set.kind == SetKind::First;
    if (membersOf(sets, set).contains(*set.member))
        return first ? whyFirst(sets, set.nonterminal, *set.member) : whyFollow(sets, set.nonterminal, *set.member);
    const PrettyPrinter print(sets.grammar());
    return phrase(first ? "%1 is not in %2: nothing that %3 derives starts with it."
                        : "%1 is not in %2: no derivation ever puts it right after %3.",
                  {print.symbol(*set.member), print.set(set.kind, set.nonterminal), print.symbol(set.nonterminal)});
}

} // namespace parselens
