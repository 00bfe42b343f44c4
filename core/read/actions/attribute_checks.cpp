#include "core/read/actions/attribute_checks.h"

#include "core/base/message.h"

#include <set>

namespace parselens::actions {
namespace {

class AttributeChecker {
public:
    AttributeChecker(WrittenGrammar& written, const MistakeReporter& report, Findings& findings)
        : written_(written), report_(report), findings_(findings) {}

    void run() {
        survey();
        for (WrittenRule& rule : written_.rules) {
            Targets targets;
            for (SemanticAction& action : rule.actions) {
                try {
                    for (const Statement& statement : action.statements)
                        check(rule, statement, targets);
                } catch (const Mistake& mistake) {
                    report_(action, mistake);
                }
            }
            if (!hasMistake(rule))
                warnOfOmissions(rule, targets);
        }
    }

private:
    /// What a rule sets: occurrences with their attributes.
    using Targets = std::set<std::pair<std::size_t, std::string>>;

    struct Facts {
        bool synthesized = false;
        bool inherited = false;
        bool used = false;
    };

    static bool hasMistake(const WrittenRule& rule) {
        return std::any_of(rule.actions.begin(), rule.actions.end(),
                           [](const SemanticAction& action) { return !action.mistake.empty(); });
    }

    Facts& factsOf(const WrittenRule& rule, const AttributeUse& use) {
        return facts_[rule.occurrence(use.occurrence).name][use.attribute];
    }

    void survey() {
        for (const WrittenRule& rule : written_.rules) {
            heads_.insert(rule.head.name);
            anyUnread_ = anyUnread_ || hasMistake(rule);
            for (const SemanticAction& action : rule.actions) {
                for (const Statement& statement : action.statements) {
                    for (const AttributeUse& use : statement.uses)
                        factsOf(rule, use).used = true;
                    if (const std::optional<AttributeUse>& target = statement.target)
                        (target->occurrence == 0 ? factsOf(rule, *target).synthesized
                                                 : factsOf(rule, *target).inherited) = true;
                }
            }
        }
    }

    bool isSetByDefault(const std::string& attribute) const {
        return written_.actionStyle == ActionStyle::Dollars && attribute == yaccAttribute;
    }

    void checkUse(const WrittenRule& rule, const AttributeUse& use) {
        const Facts& facts = factsOf(rule, use);
        const std::string& symbol = rule.occurrence(use.occurrence).name;
        // An action that could not be read may be the one that sets it.
        if (facts.synthesized || facts.inherited || anyUnread_ || isSetByDefault(use.attribute))
            return;
        if (heads_.contains(symbol))
            throw Mistake(use.span, message("%1.%2 is used, but no action sets it", {symbol, use.attribute}));
        if (!comesFromToken(use.attribute))
            throw Mistake(use.span, message("the terminal %1 has no attribute %2: its number is %1.val, and its "
                                            "spelling %1.text",
                                            {symbol, use.attribute}));
    }

    /// `T -> int { T.type = int }` means the constant, but `E -> T { E.val = T }` hardly does.
    void warnOfBareSymbols(const WrittenRule& rule, const Statement& statement) {
        for (const Operation& operation : statement.operations) {
            const std::string& name = operation.text;
            const auto hasName = [&](const WrittenSymbol& symbol) { return symbol.asWritten() == name; };
            const auto symbol = operation.kind == Operation::Kind::Term && operation.operands == 0
                                    ? std::find_if(rule.body.begin(), rule.body.end(), hasName)
                                    : rule.body.end();
            if (symbol != rule.body.end() &&
                (heads_.contains(symbol->name) || name == "id" || name == "num" || name == "digit"))
                findings_.warn(statement.span,
                               message("%1 alone is a constant; for its value, name an attribute, as in %1.%2",
                                       {name, name == "id" ? "text" : "val"}));
        }
    }

    void check(const WrittenRule& rule, const Statement& statement, Targets& targets) {
        for (const AttributeUse& use : statement.uses)
            checkUse(rule, use);
        warnOfBareSymbols(rule, statement);
        if (!statement.target)
            return;
        const AttributeUse& target = *statement.target;
        if (!targets.emplace(target.occurrence, target.attribute).second)
            throw Mistake(target.span, message("%1 is set twice in this rule", {target.text}));
        if (target.occurrence > 0 && factsOf(rule, target).synthesized)
            throw Mistake(target.span,
                          message("%1's own rules set %1.%2, so it cannot be inherited too; give one of "
                                  "the two another name",
                                  {rule.occurrence(target.occurrence).name, target.attribute}));
    }

    void warnOfOmissions(const WrittenRule& rule, const Targets& targets) {
        // Every symbol meets each of its attributes, which must not hold up a huge grammar.
        constexpr std::size_t mostChecks = 1'000'000;
        for (std::size_t occurrence = 0; occurrence <= rule.body.size() && checks_ < mostChecks; ++occurrence) {
            const WrittenSymbol& symbol = rule.occurrence(occurrence);
            for (const auto& [attribute, facts] : facts_[symbol.name]) {
                ++checks_;
                const bool isDue = occurrence == 0 ? facts.synthesized : facts.inherited && !facts.synthesized;
                const bool comesAnyway = (isSetByDefault(attribute) && !rule.body.empty()) ||
                                         (!heads_.contains(symbol.name) && comesFromToken(attribute));
                if (isDue && facts.used && !comesAnyway && !targets.contains({occurrence, attribute}))
                    findings_.warn(rule.span,
                                   message("this alternative does not set %1.%2", {symbol.asWritten(), attribute}));
            }
        }
    }

    WrittenGrammar& written_;
    const MistakeReporter& report_;
    Findings& findings_;
    /// By symbol and attribute.
    std::map<std::string, std::map<std::string, Facts>> facts_;
    std::set<std::string> heads_;
    bool anyUnread_ = false;
    std::size_t checks_ = 0;
};

} // namespace

void checkAttributes(WrittenGrammar& written, const MistakeReporter& report, Findings& findings) {
    AttributeChecker(written, report, findings).run();
}

} // namespace parselens::actions
