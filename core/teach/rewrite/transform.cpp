#include "core/teach/rewrite/transform.h"

#include "core/base/message.h"
#include "core/teach/rewrite/rewrites.h"
#include "core/teach/rewrite/way_to_ll1.h"
#include "core/text/plain_writer.h"
#include "core/text/pretty_printer.h"
#include "core/theory/analysis/analysis.h"
#include "core/theory/grammar/derivable.h"
#include "core/theory/grammar/symbol_list.h"
#include "core/theory/lr/state_paths.h"

#include <set>

namespace parselens {
namespace {

struct TransformWording {
    const char* title;
    const char* description;
};

TransformWording wordingOfTransform(Transform transform) {
    // In the order of `Transform`.
    constexpr std::array<TransformWording, allTransforms.size()> wordings{{
        {"Remove left recursion",
         "A → A α | β becomes A → β A' with A' → α A' | ε. Indirect and hidden recursion is first made direct."},
        {"Left-factor",
         "A → α β | α γ becomes A → α A' with A' → β | γ, so that the choice can wait until α has been read."},
        {"Remove useless symbols",
         "What derives no string of terminals goes first, then what the start symbol cannot reach."},
        {"Remove ε-rules",
         "Each rule is repeated without the symbols that could vanish. Only the start symbol may keep ε."},
        {"Remove unit rules", "A → B is replaced by the alternatives of B."},
        {"Chomsky normal form", "Every rule becomes A → B C or A → a. Only the start symbol may keep ε."},
        {"Inline a nonterminal",
         "Wherever the nonterminal stands, each of its alternatives is written in its place."},
        {"Precedence into layers", "Makes one nonterminal for each level of precedence, like E, T and F."},
        {"Make it LL(1)", "Searches for a short sequence of removing left recursion, left-factoring and inlining "
                          "that ends in LL(1)."},
        {"Add markers for inner actions",
         "An action inside a rule gets a marker, M → ε, and an LR parser runs it on reducing M. An action that "
         "uses attributes stays in its rule, right after M. Markers can bring conflicts."},
    }};
    return wordings[static_cast<std::size_t>(transform)];
}

/// Without the columns and the states that a rewriting has done away with.
CourseNotation notationThatApplies(const WrittenGrammar& written) {
    CourseNotation notation = written.notation;
    if (notation.columns.empty() && notation.numbers.empty())
        return notation;
    Analysis analysis(std::make_shared<Grammar>(written));
    notation.columns =
        writeSymbolList(analysis.grammar(), readSymbolList(analysis.grammar(), notation.columns).symbols);
    // LR(1) has the same paths as LR(0).
    if (!notation.numbers.empty() && analysis.build(Method::Lr0))
        std::erase_if(notation.numbers,
                      [&](const StateNumber& line) { return !stateAtPath(*analysis.lr0(), line.path); });
    return notation;
}

/// The rewriting itself, or those that it searches for.
std::vector<Rewriting> partsOfRewrite(const Grammar& grammar, const Rewriting& rewriting) {
    if (!findProductive(grammar)[grammar.start()])
        throw Refusal(message("%1 derives nothing: each of its rules needs a nonterminal that never finishes. Give "
                              "it a rule that ends the recursion.",
                              {grammar.name(grammar.start())}));
    if (rewriting.transform != Transform::ToLl1)
        return {rewriting};
    WayToLl1 way = findWayToLl1(grammar);
    if (!way.rewritings)
        throw Refusal(descriptionOf(way), Refusal::Reason::NotFound);
    return std::move(*way.rewritings);
}

bool keepsActions(Transform transform) {
    return transform == Transform::RemoveUseless || transform == Transform::AddMarkers;
}

/// Those with a %prec, or with a terminal that has a precedence.
std::vector<WrittenRule> rulesUnderPrecedence(const WrittenGrammar& grammar) {
    std::set<std::string> declared;
    for (const PrecedenceLevel& level : grammar.precedence)
        for (const WrittenSymbol& symbol : level.symbols)
            declared.insert(symbol.name);
    const auto isDeclared = [&](const WrittenSymbol& symbol) { return declared.contains(symbol.name); };
    std::vector<WrittenRule> rules;
    for (const WrittenRule& rule : grammar.rules)
        if (rule.precedence || std::ranges::any_of(rule.body, isDeclared))
            rules.push_back(rule);
    return rules;
}

bool canBeLayered(const Grammar& grammar) {
    try {
        rewriteOnce(grammar, {Transform::Layer});
        return true;
    } catch (const Refusal&) {
        return false;
    }
}

std::string precedenceCaveatOf(const Grammar& grammar, Transform transform, const WrittenGrammar& after) {
    const std::vector<PrecedenceLevel>& levels = grammar.written().precedence;
    if (levels.empty() || keepsActions(transform))
        return {};
    // An LL(1) grammar has nothing left to settle.
    if (transform == Transform::ToLl1 && !after.precedence.empty())
        return {};
    if (transform != Transform::Layer && transform != Transform::ToLl1) {
        if (std::ranges::equal(rulesUnderPrecedence(grammar.written()), rulesUnderPrecedence(after), sameRule))
            return {};
        return message(canBeLayered(grammar)
                           ? "The declared precedence may not work on the new rules. Turn it into layers first."
                           : "The declared precedence may not work on the new rules, so conflicts may return.");
    }
    const auto forbidsChains = [](const PrecedenceLevel& level) {
        return level.associativity == Associativity::Nonassoc;
    };
    if (std::any_of(levels.begin(), levels.end(), forbidsChains))
        return message("The chains that %nonassoc made the parser reject are no longer sentences, as intended.");
    return {};
}

WrittenGrammar applyRewriting(WorkingGrammar& working, const Rewriting& rewriting) {
    const std::vector<WrittenRule> before = working.written().rules;
    switch (rewriting.transform) {
    case Transform::RemoveLeftRecursion: removeLeftRecursion(working); break;
    case Transform::LeftFactor: leftFactor(working); break;
    case Transform::RemoveUseless: working.removeUseless(); break;
    case Transform::RemoveEpsilon: removeEpsilon(working); break;
    case Transform::RemoveUnit: removeUnitRules(working); break;
    case Transform::Chomsky: toChomskyForm(working); break;
    case Transform::Inline: inlineNonterminal(working, rewriting.symbol); break;
    case Transform::Layer: layerPrecedence(working); break;
    case Transform::AddMarkers: return withMarkers(working.original().written());
    case Transform::ToLl1: throw std::logic_error("a search is applied by its parts");
    }
    WrittenGrammar after = working.written();
    // Rewriting gathers each nonterminal's rules, which alone is no reason to renumber them.
    if (std::equal(before.begin(), before.end(), after.rules.begin(), after.rules.end(), sameRule))
        return working.original().written();
    after.notation = notationThatApplies(after);
    if (!keepsActions(rewriting.transform))
        removeActions(after);
    return after;
}

} // namespace

std::string titleOf(Transform transform) {
    return message(wordingOfTransform(transform).title);
}

std::string descriptionOf(Transform transform) {
    return message(wordingOfTransform(transform).description);
}

bool isOffered(Transform transform, const Grammar& grammar) {
    return transform != Transform::AddMarkers || hasInnerActions(grammar.written());
}

std::string caveatOf(const Grammar& grammar, Transform transform, const WrittenGrammar& after) {
    std::string caveat = precedenceCaveatOf(grammar, transform, after);
    if (!grammar.written().hasPlainActions() || keepsActions(transform))
        return caveat;
    return message("This removes the actions, since they are written for the old rules.") +
           (caveat.empty() ? "" : " ") + caveat;
}

std::string titleOf(const Rewriting& rewriting) {
    return rewriting.transform == Transform::Inline ? message("Inline %1", {rewriting.symbol})
                                                    : titleOf(rewriting.transform);
}

WrittenGrammar rewriteOnce(const Grammar& grammar, const Rewriting& rewriting) {
    WorkingGrammar working(grammar);
    return applyRewriting(working, rewriting);
}

WrittenGrammar rewrite(const Grammar& grammar, Transform transform, const std::string& symbol) {
    WrittenGrammar written = grammar.written();
    for (const Rewriting& part : partsOfRewrite(grammar, {transform, symbol}))
        written = rewriteOnce(Grammar(written), part);
    return written;
}

std::vector<RewriteStep> stepsOfRewrite(const Grammar& grammar, Transform transform, const std::string& symbol) {
    std::vector<RewriteStep> steps;
    auto current = std::make_shared<const Grammar>(grammar);
    for (const Rewriting& part : partsOfRewrite(grammar, {transform, symbol})) {
        WorkingGrammar working(*current);
        working.recordSteps();
        const auto after = std::make_shared<const Grammar>(applyRewriting(working, part));
        if (sameRules(current->written(), after->written()))
            continue;
        std::vector<RewriteStep> own = working.steps();
        const std::vector<WrittenRule>& rules = after->written().rules;
        if (own.empty())
            own.push_back({PrettyPrinter(grammar).respelt(descriptionOf(part.transform)), after});
        else if (const auto& last = own.back().after->written().rules;
                 !std::equal(rules.begin(), rules.end(), last.begin(), last.end(), sameRule))
            own.push_back({message("The remaining steps are taken all at once."), after});
        own.back().after = after;
        for (RewriteStep& step : own) {
            if (transform == Transform::ToLl1)
                step.reason = StyledText(titleOf(part) + ':', Role::Strong).append(step.reason);
            steps.push_back(std::move(step));
        }
        current = after;
    }
    return steps;
}

} // namespace parselens
