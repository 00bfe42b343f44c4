#include "core/theory/attributes/definition.h"

#include <QString>

#include <algorithm>

namespace parselens {
namespace {

SymbolId symbolAtOccurrence(const Rule& rule, std::size_t occurrence) {
    return occurrence == 0 ? rule.head : rule.body[occurrence - 1];
}

} // namespace

Definition::Definition(const Grammar& grammar)
    : style_(grammar.written().actionStyle), attributes_(grammar.symbolCount()),
      equations_(grammar.rules().size()) {
    for (const RuleId rule : grammar.rules()) {
        if (!grammar.source(rule))
            continue;
        for (const SemanticAction& action : grammar.source(rule)->actions) {
            Equation equation{.rule = rule, .turn = action.position, .mistake = action.mistake};
            if (action.followsMarker)
                equation.marker = action.position;
            equation.statement.span = action.span;
            if (!action.mistake.empty())
                add(grammar, equation);
            for (const Statement& statement : action.statements) {
                equation.statement = statement;
                add(grammar, equation);
            }
        }
        if (style_ == ActionStyle::Dollars || style_ == ActionStyle::Yacc)
            addDefault(grammar, rule);
        std::stable_sort(equations_[rule].begin(), equations_[rule].end(),
                         [](const Equation& a, const Equation& b) { return a.turn < b.turn; });
    }
}

Definition::Place Definition::placeOf(const Rule& rule, const AttributeUse& use) {
    std::vector<Attribute>& known = attributes_[symbolAtOccurrence(rule, use.occurrence)];
    const auto found =
        std::find_if(known.begin(), known.end(), [&](const Attribute& each) { return each.name == use.attribute; });
    const auto index = static_cast<std::size_t>(found - known.begin());
    if (found == known.end())
        known.push_back({use.attribute});
    return {use.occurrence, index};
}

void Definition::add(const Grammar& grammar, Equation equation) {
    const Rule& rule = grammar.rule(equation.rule);
    for (const AttributeUse& use : equation.statement.uses)
        equation.uses.push_back(placeOf(rule, use));
    if (equation.statement.target) {
        const Place target = placeOf(rule, *equation.statement.target);
        equation.target = target;
        if (target.occurrence > 0) {
            attributes_[symbolAtOccurrence(rule, target.occurrence)][target.attribute].inherited = true;
            equation.turn = std::min(equation.turn, target.occurrence - 1);
        }
    }
    equations_[equation.rule].push_back(std::move(equation));
}

void Definition::addDefault(const Grammar& grammar, RuleId rule) {
    const auto setsOwnValue = [](const Equation& equation) {
        const std::optional<AttributeUse>& target = equation.statement.target;
        return !equation.mistake.empty() ||
               (target && target->occurrence == 0 && target->attribute == yaccAttribute);
    };
    const std::size_t length = grammar.rule(rule).body.size();
    if (length == 0 || std::any_of(equations_[rule].begin(), equations_[rule].end(), setsOwnValue))
        return;
    const std::string text = "$$ = $1";
    Statement copy{.target = AttributeUse{0, yaccAttribute, "$$"},
                   .uses = {{1, yaccAttribute, "$1", text.find("$1")}},
                   .operations = {{Operation::Kind::Attribute}},
                   .text = text,
                   .span = grammar.source(rule)->span,
                   .expressionAt = text.find("$1")};
    add(grammar, {.rule = rule, .statement = std::move(copy), .turn = length, .byDefault = true});
}

// Section 5.2.4: what the head or the symbol itself inherits, and anything of the symbols to the left.
bool Definition::isKnownFromTheLeft(const Rule& rule, Place use, Place target) const {
    if (use.occurrence == 0 || use.occurrence == target.occurrence)
        return attributes_[symbolAtOccurrence(rule, use.occurrence)][use.attribute].inherited;
    return use.occurrence < target.occurrence;
}

Definition::Verdict Definition::classify(const Grammar& grammar) const {
    Verdict verdict;
    for (const std::vector<Equation>& equations : equations_) {
        for (const Equation& equation : equations) {
            if (!equation.target || equation.target->occurrence == 0)
                continue;
            if (!verdict.equation)
                verdict = {DefinitionClass::LAttributed, &equation};
            for (std::size_t i = 0; i < equation.uses.size(); ++i)
                if (!isKnownFromTheLeft(grammar.rule(equation.rule), equation.uses[i], *equation.target))
                    return {DefinitionClass::Neither, &equation, &equation.statement.uses[i]};
        }
    }
    return verdict;
}

TokensInActions tokensInActions(const Grammar& grammar) {
    TokensInActions found;
    if (!grammar.written().hasActions())
        return found;
    const Definition definition(grammar);
    for (const SymbolId terminal : grammar.terminals()) {
        const QString name = QString::fromStdString(grammar.name(terminal));
        if (!name.front().isLetter() && !(name.size() > 2 && name.front() == u'<'))
            continue;
        // Nearly every terminal of a yacc file has a value, if only by the default action, so there its name tells.
        const bool soundsLikeNumber =
            name.startsWith(u"num", Qt::CaseInsensitive) || name.compare(u"digit", Qt::CaseInsensitive) == 0;
        for (const Definition::Attribute& attribute : definition.attributesOf(terminal)) {
            const bool isValue = attribute.name == yaccAttribute;
            if (isNumberOfToken(attribute.name) ||
                (isValue && (soundsLikeNumber || definition.style() == ActionStyle::Attributes)))
                found.numbers.push_back(terminal);
            else if (isSpellingOfToken(attribute.name))
                found.names.push_back(terminal);
        }
    }
    return found;
}

} // namespace parselens
