#include "core/read/actions/action_reader.h"

#include "core/base/message.h"
#include "core/read/actions/action_parser.h"
#include "core/read/actions/attribute_checks.h"

#include <QRegularExpression>

namespace parselens {
namespace actions {
namespace {

/// Names are looked up in the rule, so a longer one would take quadratic time.
constexpr std::size_t longestRuleWithActions = 500;

SourceSpan insideOfBraces(const SemanticAction& action) {
    return {action.span.begin + 1, action.span.end - 1};
}

std::vector<Word> wordsOfAction(const QString& text, const WrittenRule& rule, const SemanticAction& action,
                                const Occurrences& occurrences) {
    if (rule.body.size() + rule.actions.size() > longestRuleWithActions)
        throw Mistake(action.span, message("a rule with actions can have at most %1 parts",
                                           {std::to_string(longestRuleWithActions)}));
    return wordsOf(text, insideOfBraces(action), [&](const QString& name) { return occurrences.hasSymbol(name); });
}

Ink inkOfWord(const std::vector<Word>& words, std::size_t index) {
    static const QStringList keywords =
        u"print Print write printf if then else and or not mod div new true false max min pow"_qs.split(u' ');
    const Word& word = words[index];
    const bool inAttribute =
        word.isMark(u".") || words[index + 1].isMark(u".") || (index > 0 && words[index - 1].isMark(u"."));
    if (word.kind == Word::Kind::Dollar || inAttribute)
        return Ink::Attribute;
    if (word.kind == Word::Kind::Mark)
        return Ink::Punctuation;
    return word.kind == Word::Kind::Name && keywords.contains(word.text) ? Ink::Directive : Ink::Text;
}

void highlightAction(const SemanticAction& action, const std::vector<Word>& words, Findings& findings) {
    findings.highlight({action.span.begin, action.span.begin + 1}, Ink::Punctuation);
    for (std::size_t i = 0; i + 1 < words.size(); ++i)
        findings.highlight(words[i].span, inkOfWord(words, i));
    findings.highlight({action.span.end - 1, action.span.end}, Ink::Punctuation);
}

/// Returns whether any of the rule's actions has a dollar.
bool readActionsOfRule(const QString& text, WrittenRule& rule, const MistakeReporter& report, Findings& findings) {
    Occurrences occurrences(rule);
    std::vector<std::vector<Word>> words(rule.actions.size());
    const auto forEachSoundAction = [&](const auto& read) {
        for (std::size_t i = 0; i < rule.actions.size(); ++i) {
            try {
                if (rule.actions[i].mistake.empty())
                    read(rule.actions[i], words[i]);
            } catch (const Mistake& mistake) {
                report(rule.actions[i], mistake);
            }
        }
    };
    bool hasDollar = false;
    forEachSoundAction([&](const SemanticAction& action, std::vector<Word>& own) {
        own = wordsOfAction(text, rule, action, occurrences);
        highlightAction(action, own, findings);
        for (std::size_t i = 0; i + 1 < own.size(); ++i) {
            hasDollar = hasDollar || own[i].kind == Word::Kind::Dollar;
            if (own[i + 1].isMark(u"."))
                occurrences.foresee(own[i].text);
        }
    });
    forEachSoundAction([&](SemanticAction& action, const std::vector<Word>& own) {
        action.statements = parseStatements(text, own, action, ActionStyle::Attributes, occurrences);
    });
    return hasDollar;
}

/// C runs its statements in order, which equations do not: at most one may set `$$`, and none use it before.
bool meansTheSameInC(const std::vector<Statement>& statements, std::size_t own) {
    bool isSet = false;
    for (const Statement& statement : statements) {
        const auto isOwn = [own](const AttributeUse& use) { return use.occurrence == own; };
        if (!isSet && std::any_of(statement.uses.begin(), statement.uses.end(), isOwn))
            return false;
        if (statement.target && (std::exchange(isSet, true) || !isOwn(*statement.target)))
            return false;
    }
    return true;
}

/// C divides integers so, unless a fraction such as 2.0 takes part.
void dropFractions(Statement& statement) {
    const auto isFraction = [](const Operation& operation) {
        return operation.kind == Operation::Kind::Number && operation.text.find('.') != std::string::npos;
    };
    if (std::any_of(statement.operations.begin(), statement.operations.end(), isFraction))
        return;
    for (Operation& operation : statement.operations)
        if (operation.kind == Operation::Kind::Divide)
            operation.kind = Operation::Kind::DivideWhole;
}

/// Returns whether it could be understood, and does anything.
bool readYaccAction(const QString& text, const WrittenRule& rule, SemanticAction& action, Findings& findings) {
    static const QRegularExpression setsValue(uR"(\$(<[^>]{0,80}>)?[$\[A-Za-z_])"_qs);
    // Most actions of a real grammar are C, and a glance tells that sooner than the parser.
    static const QRegularExpression surelyC(uR"(\A[^"']*?(->|[@{\[]\B|\bif\b))"_qs);
    const std::size_t own = action.followsMarker ? action.position : 0;
    const SourceSpan inside = insideOfBraces(action);
    const QString code = text.sliced(inside.begin, inside.length());
    try {
        if (!code.contains(surelyC)) {
            Occurrences occurrences(rule);
            const std::vector<Word> words = wordsOfAction(text, rule, action, occurrences);
            action.statements = parseStatements(text, words, action, ActionStyle::Yacc, occurrences);
            if (meansTheSameInC(action.statements, own)) {
                highlightAction(action, words, findings);
                return !action.statements.empty();
            }
        }
    } catch (const Mistake&) {
        // It is C, then.
    }
    action.statements.clear();
    if (code.contains(setsValue))
        action.statements.push_back({.target = AttributeUse{own, yaccAttribute, "$$"},
                                     .operations = {{Operation::Kind::Unknown}},
                                     .text = "$$ = …",
                                     .span = action.span});
    return false;
}

} // namespace
} // namespace actions

void readPlainActions(const QString& text, WrittenGrammar& written, Severity severity, Findings& findings) {
    const actions::MistakeReporter report = [&](SemanticAction& action, const actions::Mistake& mistake) {
        if (severity == Severity::Error)
            findings.error(mistake.span, mistake.what());
        else
            findings.warn(mistake.span, message("%1; this action cannot be run", {mistake.what()}));
        action.mistake = mistake.what();
    };
    const std::unordered_set<std::string> markers = markersOf(written);
    written.actionStyle = ActionStyle::Attributes;
    for (WrittenRule& rule : written.rules) {
        for (SemanticAction& action : rule.actions) {
            action.followsMarker = action.position > 0 && action.position < rule.body.size() &&
                                   markers.contains(rule.occurrence(action.position).name);
            if (!action.mistake.empty())
                report(action, {action.span, action.mistake});
        }
        if (actions::readActionsOfRule(text, rule, report, findings))
            written.actionStyle = ActionStyle::Dollars;
    }
    actions::checkAttributes(written, report, findings);
    for (WrittenRule& rule : written.rules)
        for (SemanticAction& action : rule.actions)
            if (!action.mistake.empty())
                action.statements.clear();
}

void readYaccActions(const QString& text, WrittenGrammar& written, Findings& findings) {
    // Yacc's values are integers unless the declarations say otherwise.
    const QStringView declarations = QStringView(text).left(text.indexOf(u"\n%%"));
    const bool hasFractions = declarations.contains(u"double") || declarations.contains(u"float");
    for (WrittenRule& rule : written.rules) {
        for (SemanticAction& action : rule.actions) {
            // An end marker may have been taken out of the body.
            action.position = std::min(action.position, rule.body.size());
            if (actions::readYaccAction(text, rule, action, findings))
                written.actionStyle = ActionStyle::Yacc;
            if (!hasFractions)
                std::for_each(action.statements.begin(), action.statements.end(), actions::dropFractions);
        }
    }
    if (!written.hasActions())
        removeActions(written);
}

} // namespace parselens
