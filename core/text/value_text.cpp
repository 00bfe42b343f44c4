#include "core/text/value_text.h"

#include "core/text/pretty_printer.h"

#include <QString>

namespace parselens {
namespace {

constexpr std::size_t mostBytesPerLetter = 4;

QString onOneLine(std::string_view text) {
    QString line = QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
    return line.replace(u'\n', u'↵').replace(u'\t', u' ');
}

QString lastLettersOf(std::string_view text, std::size_t most) {
    const std::string_view bytes =
        text.substr(text.size() - std::min(text.size(), (most + 1) * mostBytesPerLetter));
    const QString end = onOneLine(bytes).right(static_cast<qsizetype>(most));
    return !end.isEmpty() && end.front().isLowSurrogate() ? end.sliced(1) : end;
}

StyledText endOfLine(std::string_view line, std::size_t mostLetters) {
    // Two more, since half a surrogate pair is dropped.
    QString text = lastLettersOf(line, mostLetters + 2);
    if (static_cast<std::size_t>(text.size()) > mostLetters)
        text = u'…' + lastLettersOf(line, mostLetters - 1);
    return text.isEmpty() ? StyledText() : StyledText(text.toStdString(), Role::Code);
}

StyledText actionText(const SemanticAction& action) {
    StyledText statements;
    for (const Statement& statement : action.statements)
        if (!statement.isForeign())
            statements.append(statement.text, "; ");
    if (!action.mistake.empty())
        statements = {QString::fromStdString(action.code).simplified().toStdString(), Role::Error};
    return statements.empty() ? statements
                              : StyledText("{ ", Role::Muted) + statements + StyledText(" }", Role::Muted);
}

StyledText headAndArrow(const Grammar& grammar, RuleId rule) {
    return PrettyPrinter(grammar).symbol(grammar.rule(rule).head).append({"→", Role::Muted});
}

/// The rule must be a written one, here and in the next.
StyledText indexedSymbol(const Grammar& grammar, RuleId rule, std::size_t position) {
    const SymbolId symbol = grammar.rule(rule).body[position];
    if (!grammar.written().hasPlainActions() || grammar.source(rule)->body[position].label.empty())
        return PrettyPrinter(grammar).symbol(symbol);
    return {grammar.source(rule)->body[position].label,
            grammar.isTerminal(symbol) ? Role::Terminal : Role::Nonterminal, symbol};
}

StyledText indexedBody(const Grammar& grammar, RuleId rule, std::span<const SemanticAction> actions) {
    const PrettyPrinter print(grammar);
    const WrittenRule& source = *grammar.source(rule);
    const std::vector<SymbolId>& body = grammar.rule(rule).body;
    StyledText text = body.empty() && !source.endMarked ? print.epsilon() : StyledText();
    auto action = actions.begin();
    for (std::size_t i = 0; i < body.size(); ++i) {
        for (; action != actions.end() && action->position == i; ++action)
            text.append(actionText(*action));
        text.append(indexedSymbol(grammar, rule, i));
    }
    if (source.endMarked)
        text.append(print.endMarker());
    for (; action != actions.end(); ++action)
        text.append(actionText(*action), "  ");
    return text;
}

} // namespace

StyledText valueText(const Value& value, std::size_t mostLetters, Quotes quotes) {
    const std::string_view start = std::string_view(value.start).substr(0, mostLetters * mostBytesPerLetter);
    QString text = onOneLine(start);
    // A number that is cut short would be another number.
    if (value.isNumber())
        return {value.start, Role::Value};
    if (start.size() < value.length || static_cast<std::size_t>(text.size()) > mostLetters) {
        const QString end = value.isText() && value.start.size() == value.length
                                ? lastLettersOf(value.start, mostLetters / 2)
                                : QString();
        text.truncate(static_cast<qsizetype>(mostLetters) - 1 - end.size());
        while (text.endsWith(QChar::ReplacementCharacter) || (!text.isEmpty() && text.back().isHighSurrogate()))
            text.chop(1);
        text += u'…' + end;
    }
    return {(value.isText() && quotes == Quotes::Shown ? u'"' + text + u'"' : text).toStdString(), Role::Value};
}

const Definition::Attribute& ValuePrinter::attribute(SlotId slot) const {
    const Evaluation::Slot& own = evaluation_[slot];
    return evaluation_.definition().attributesOf(trace_.forest[own.node].symbol)[own.attribute];
}

StyledText ValuePrinter::name(SlotId slot) const {
    const SymbolId symbol = trace_.forest[evaluation_[slot].node].symbol;
    return (PrettyPrinter(grammar_).symbol(symbol) + ('.' + attribute(slot).name)).linkedTo(slot);
}

StyledText ValuePrinter::equation(SlotId slot, std::size_t mostLetters) const {
    return (name(slot) + " = " + value(evaluation_[slot].value, mostLetters)).linkedTo(slot);
}

StyledText ValuePrinter::nameInRule(FiringId firing, Definition::Place place) const {
    const SlotId slot = evaluation_.slotAt(trace_.forest, evaluation_[firing].node, place);
    if (place.occurrence == 0)
        return name(slot);
    const StyledText symbol = indexedSymbol(grammar_, evaluation_[firing].equation->rule, place.occurrence - 1);
    return (symbol + ('.' + attribute(slot).name)).linkedTo(slot);
}

StyledText ValuePrinter::assignment(FiringId firing, std::size_t mostLetters) const {
    const Definition::Place target = evaluation_[firing].equation->target.value();
    const SlotId slot = evaluation_.slotAt(trace_.forest, evaluation_[firing].node, target);
    return (nameInRule(firing, target) + " = " + value(evaluation_[slot].value, mostLetters)).linkedTo(slot);
}

StyledText ValuePrinter::withValues(FiringId firing) const {
    constexpr std::size_t lettersPerValue = 24;
    const Evaluation::Firing& own = evaluation_[firing];
    const Statement& statement = own.equation->statement;
    std::size_t copied = statement.expressionAt;
    StyledText text;
    for (std::size_t i = 0; i < statement.uses.size(); ++i) {
        const AttributeUse& use = statement.uses[i];
        const SlotId slot = evaluation_.slotAt(trace_.forest, own.node, own.equation->uses[i]);
        text += statement.text.substr(copied, use.offset - copied);
        text += value(evaluation_[slot].value, lettersPerValue).linkedTo(slot);
        copied = use.offset + use.text.size();
    }
    return text + statement.text.substr(copied);
}

bool ValuePrinter::isFromToken(SlotId slot) const {
    return !evaluation_[slot].source && grammar_.isTerminal(trace_.forest[evaluation_[slot].node].symbol);
}

/// Empty for what is never shown.
StyledText ValuePrinter::valueAt(SlotId slot, std::size_t step, std::size_t mostLetters) const {
    const Evaluation::Slot& own = evaluation_[slot];
    if (evaluation_.isKnownBefore(slot, step)) {
        const Value::Kind kind = evaluation_.values()[own.value].kind;
        return kind == Value::Kind::Unknown || kind == Value::Kind::Fault ? StyledText()
                                                                          : value(own.value, mostLetters);
    }
    const bool isAwaited = (own.source || attribute(slot).inherited) && trace_.forest[own.node].settledAt < step &&
                           evaluation_.definition().style() != ActionStyle::Yacc;
    return isAwaited ? StyledText("?", Role::RuleNumber) : StyledText();
}

std::vector<ValuePrinter::Note> ValuePrinter::notesOn(NodeId node, std::size_t step,
                                                      std::size_t mostLetters) const {
    constexpr std::size_t mostNotes = 6;
    std::vector<Note> notes;
    for (const bool inherited : {true, false}) {
        for (const SlotId slot : evaluation_.slotsOf(node)) {
            if (attribute(slot).inherited != inherited || isFromToken(slot) || notes.size() == mostNotes)
                continue;
            if (const StyledText shown = valueAt(slot, step, mostLetters); !shown.empty())
                notes.push_back(
                    {slot, (StyledText(attribute(slot).name + '=', Role::Muted) + shown).linkedTo(slot)});
        }
    }
    return notes;
}

StyledText ValuePrinter::annotation(NodeId node, std::size_t step, std::size_t mostLetters) const {
    StyledText text;
    for (const Note& note : notesOn(node, step, mostLetters))
        text.append(note.text);
    return text;
}

StyledText ValuePrinter::onStack(NodeId node, std::size_t step, std::size_t mostLetters) const {
    const IdRange<SlotId> own = evaluation_.slotsOf(node);
    const std::vector<Note> notes = notesOn(node, step);
    if (!notes.empty())
        return own.size() == 1 ? valueAt(own[0], step, mostLetters).linkedTo(own[0])
                               : annotation(node, step, mostLetters);
    const std::uint32_t position = trace_.forest[node].position;
    if (own.size() == 0 || position == Forest::never)
        return {};
    // By yacc's default action even a bracket has a value, which says nothing.
    const bool isNoise = attribute(own[0]).name == yaccAttribute && trace_.tokens[position].spelling.empty();
    return isNoise ? StyledText() : valueAt(own[0], step, mostLetters).linkedTo(own[0]);
}

std::vector<StyledText> lastLinesOf(std::string_view output, std::size_t mostLines, std::size_t mostLetters) {
    std::vector<StyledText> lines;
    while (!output.empty() && lines.size() < mostLines) {
        if (output.ends_with('\n'))
            output.remove_suffix(1);
        const std::size_t start = output.rfind('\n') + 1;
        lines.push_back(endOfLine(output.substr(start), mostLetters));
        output = output.substr(0, start);
    }
    std::reverse(lines.begin(), lines.end());
    return lines;
}

StyledText statementText(const Statement& statement) {
    constexpr qsizetype mostLetters = 100;
    const QString text = QString::fromStdString(statement.text);
    return {(text.size() > mostLetters ? text.first(mostLetters) + u'…' : text).toStdString(), Role::Code};
}

StyledText ruleWithIndices(const Grammar& grammar, RuleId rule) {
    return (headAndArrow(grammar, rule).append(indexedBody(grammar, rule, {}))).linkedTo(rule);
}

StyledText bodyWithActions(const Grammar& grammar, RuleId rule) {
    return indexedBody(grammar, rule, grammar.source(rule)->actions);
}

StyledText ruleWithActions(const Grammar& grammar, RuleId rule) {
    if (!grammar.source(rule) || grammar.source(rule)->actions.empty())
        return PrettyPrinter(grammar).production(rule);
    return headAndArrow(grammar, rule).append(bodyWithActions(grammar, rule));
}

} // namespace parselens
