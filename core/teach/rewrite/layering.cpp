// Precedence into layers. Each level gets a nonterminal, the loosest first, and a last one takes the operands. An
// operator's rule recurses on the side to which it groups, and has the next layer on the other side:
//
//     %left +                      E → E + T | T
//     %left *                      T → T * F | F
//     E → E + E | E * E | id       F → id
//
// Where layers would not say what the declarations say, the rewriting is refused.

#include "core/base/message.h"
#include "core/teach/rewrite/rewrites.h"
#include "core/text/pretty_printer.h"
#include "core/theory/analysis/analysis.h"

#include <map>

namespace parselens {
namespace {

/// E → - E, E → E ! and E → E + E.
enum class Fixity { Prefix, Postfix, Infix };

/// A rule that begins or ends with its own head.
struct Operation {
    RuleId rule;
    Fixity fixity;

    bool hasLeftOperand() const { return fixity != Fixity::Prefix; }
    bool hasRightOperand() const { return fixity != Fixity::Postfix; }
};

/// Unset if the rule is no operation.
std::optional<Fixity> fixityOf(const Rule& rule) {
    if (rule.body.size() < 2)
        return std::nullopt;
    const bool endsWithHead = rule.body.back() == rule.head;
    if (rule.body.front() == rule.head)
        return endsWithHead ? Fixity::Infix : Fixity::Postfix;
    if (endsWithHead)
        return Fixity::Prefix;
    return std::nullopt;
}

bool allAre(const std::vector<Operation>& operations, Fixity fixity) {
    return std::ranges::all_of(operations, [&](const Operation& each) { return each.fixity == fixity; });
}

class Layerer {
public:
    Layerer(WorkingGrammar& grammar, SymbolId head)
        : grammar_(grammar), original_(grammar.original()), head_(original_.name(head)) {
        for (const RuleId id : original_.rulesOf(head)) {
            const std::optional<Fixity> fixity = fixityOf(original_.rule(id));
            if (!fixity) {
                operands_.push_back({bodyOf(id), original_.source(id)});
                continue;
            }
            const Operation operation{id, *fixity};
            if (const std::optional<LevelId> level = levelOf(operation))
                levels_[*level].push_back(operation);
            else
                undeclared_ = id;
        }
        joinUnaryLevels();
    }

    /// False if the nonterminal has no operators with a precedence.
    bool layer() {
        if (levels_.empty())
            return false;
        if (undeclared_)
            refuse(*undeclared_, "%1 has no precedence, so it belongs to no layer.");
        const std::vector<std::string> names = layerNames();
        std::size_t index = 0;
        for (const auto& [level, operations] : levels_) {
            WorkingGrammar::Alternatives alternatives;
            for (const Operation& operation : operations) {
                check(level, operation);
                alternatives.push_back(layered(level, operation, names, index));
            }
            alternatives.push_back({{names[index + 1]}});
            grammar_.set(names[index], std::move(alternatives));
            ++index;
        }
        grammar_.set(names.back(), operands_);
        return true;
    }

private:
    [[noreturn]] void refuse(RuleId rule, const char* pattern) const {
        throw Refusal(message(pattern, {PrettyPrinter(original_).rule(rule).plain()}));
    }

    WorkingGrammar::Body bodyOf(RuleId rule) const {
        WorkingGrammar::Body body;
        for (const SymbolId symbol : original_.rule(rule).body)
            body.push_back(original_.name(symbol));
        return body;
    }

    /// After a left operand it is the next token's precedence that the parser weighs, and at the end the rule's.
    std::optional<LevelId> levelOf(const Operation& operation) const {
        const Rule& rule = original_.rule(operation.rule);
        if (!operation.hasLeftOperand())
            return rule.precedence;
        const auto level = original_.isTerminal(rule.body[1]) ? original_.precedence(rule.body[1]) : std::nullopt;
        if (operation.hasRightOperand() && level != rule.precedence)
            refuse(operation.rule,
                   "In %1 the rule and its operator differ in precedence, which layers cannot say.");
        return level;
    }

    /// Two prefix operators never compete for an operand, so in `- ! a` and `! - a` their levels say nothing. Nor
    /// do those of two postfix operators.
    void joinUnaryLevels() {
        auto upper = levels_.begin();
        while (upper != levels_.end()) {
            const Fixity fixity = upper->second.front().fixity;
            const bool joins = upper != levels_.begin() && fixity != Fixity::Infix &&
                               allAre(upper->second, fixity) && allAre(std::prev(upper)->second, fixity);
            if (!joins) {
                ++upper;
                continue;
            }
            std::ranges::copy(upper->second, std::back_inserter(std::prev(upper)->second));
            upper = levels_.erase(upper);
        }
    }

    std::vector<std::string> layerNames() {
        const bool textbook =
            head_ == "E" && levels_.size() == 2 && !grammar_.isTaken("T") && !grammar_.isTaken("F");
        if (textbook)
            return {head_, grammar_.add("T", head_), grammar_.add("F", head_)};
        std::vector<std::string> names{head_};
        while (names.size() <= levels_.size())
            names.push_back(grammar_.addNumbered(head_, head_));
        return names;
    }

    Associativity associativityOf(LevelId level) const { return original_.level(level).associativity; }

    /// Like ^ just above unary minus, whose right operand may begin with that minus.
    bool isPowerLevel(LevelId level) const {
        const auto at = levels_.find(level);
        return at != levels_.begin() && associativityOf(level) == Associativity::Right &&
               allAre(at->second, Fixity::Infix) && allAre(std::prev(at)->second, Fixity::Prefix);
    }

    /// An operator of another kind on a unary one's level, unless associativity settles the two as one layer would.
    std::optional<RuleId> rivalOnItsLevel(LevelId level, Fixity unary) const {
        const Associativity natural = unary == Fixity::Prefix ? Associativity::Right : Associativity::Left;
        for (const Operation& other : levels_.at(level)) {
            const bool settled = other.fixity == Fixity::Infix && associativityOf(level) == natural;
            if (other.fixity != unary && !settled)
                return other.rule;
        }
        return std::nullopt;
    }

    /// In a layer of its own, a unary operator could no longer stand inside the operand of a tighter one that is
    /// infix or of its own kind.
    std::optional<RuleId> tighterRival(LevelId level, Fixity unary) const {
        auto above = levels_.upper_bound(level);
        if (above != levels_.end() && isPowerLevel(above->first))
            ++above;
        for (; above != levels_.end(); ++above)
            for (const Operation& other : above->second)
                if (other.fixity == Fixity::Infix || other.fixity == unary)
                    return other.rule;
        return std::nullopt;
    }

    void check(LevelId level, const Operation& operation) const {
        if (operation.fixity == Fixity::Infix) {
            if (associativityOf(level) == Associativity::None)
                refuse(operation.rule, "%1 has a precedence but no associativity, so it stays ambiguous.");
            return;
        }
        std::optional<RuleId> rival = rivalOnItsLevel(level, operation.fixity);
        if (!rival)
            rival = tighterRival(level, operation.fixity);
        if (!rival)
            return;
        const PrettyPrinter print(original_);
        throw Refusal(message("Layers would lose sentences, because %1 does not bind tighter than %2. You can "
                              "declare it on a later line, but the two will then group differently.",
                              {print.rule(operation.rule).plain(), print.rule(*rival).plain()}));
    }

    std::size_t leftOperandLayer(LevelId level, Fixity fixity, std::size_t own) const {
        const bool recurses = fixity == Fixity::Postfix || associativityOf(level) == Associativity::Left;
        return recurses ? own : own + 1;
    }

    std::size_t rightOperandLayer(LevelId level, Fixity fixity, std::size_t own) const {
        if (isPowerLevel(level))
            return own - 1;
        const bool recurses = fixity == Fixity::Prefix || associativityOf(level) == Associativity::Right;
        return recurses ? own : own + 1;
    }

    WorkingGrammar::Alternative layered(LevelId level, const Operation& operation,
                                        const std::vector<std::string>& names, std::size_t index) const {
        WorkingGrammar::Body body = bodyOf(operation.rule);
        if (operation.hasLeftOperand())
            body.front() = names[leftOperandLayer(level, operation.fixity, index)];
        if (operation.hasRightOperand())
            body.back() = names[rightOperandLayer(level, operation.fixity, index)];
        return {body};
    }

    WorkingGrammar& grammar_;
    const Grammar& original_;
    std::string head_;
    std::map<LevelId, std::vector<Operation>> levels_;
    WorkingGrammar::Alternatives operands_;
    std::optional<RuleId> undeclared_;
};

/// Keeps the declarations of `stillUsed` and of what a `%prec` names.
void dropSpentPrecedence(WorkingGrammar& grammar, WorkingGrammar::Names stillUsed) {
    for (const WrittenRule& rule : grammar.written().rules)
        if (rule.precedence)
            stillUsed.insert(rule.precedence->name);
    for (PrecedenceLevel& level : grammar.precedence())
        std::erase_if(level.symbols, [&](const WrittenSymbol& symbol) { return !stillUsed.contains(symbol.name); });
    std::erase_if(grammar.precedence(), [](const PrecedenceLevel& level) { return level.symbols.empty(); });
}

/// Precedence can settle more than how operators group, such as a dangling else, and layers say nothing of that.
void refuseIfAConflictReturns(const WrittenGrammar& before, const WrittenGrammar& after) {
    Analysis declared(std::make_shared<Grammar>(before));
    if (!declared.build(Method::Lalr) || declared.conflictCount(Method::Lalr) > 0)
        return;
    Analysis layered(std::make_shared<Grammar>(after));
    if (!layered.build(Method::Lalr) || layered.conflictCount(Method::Lalr) == 0)
        return;
    const LrCellRef conflict = layered.lrTable(Method::Lalr)->conflicts().front();
    throw Refusal(message("Layers cannot replace these declarations: a conflict on %1 would come back.",
                          {layered.grammar().name(conflict.symbol)}));
}

} // namespace

void layerPrecedence(WorkingGrammar& grammar) {
    const Grammar& original = grammar.original();
    WorkingGrammar::Names stillUsed;
    bool any = false;
    for (const SymbolId head : original.nonterminals()) {
        if (Layerer(grammar, head).layer()) {
            any = true;
            grammar.endStep("Each level of the operators of %1 gets a nonterminal, whose operands come from the "
                            "next tighter one.",
                            original.name(head));
            continue;
        }
        for (const WorkingGrammar::Alternative& alternative : grammar.of(original.name(head)))
            stillUsed.insert(alternative.body.begin(), alternative.body.end());
    }
    if (!any)
        throw Refusal(
            message("No rule such as E → E + E has a declared precedence, so there is nothing to layer."));
    grammar.trim();
    dropSpentPrecedence(grammar, std::move(stillUsed));
    refuseIfAConflictReturns(original.written(), grammar.written());
}

} // namespace parselens
