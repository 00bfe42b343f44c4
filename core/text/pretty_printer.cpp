#include "core/text/pretty_printer.h"

#include "core/base/message.h"
#include "core/theory/analysis/analysis.h"

#include <QString>

namespace parselens {

using Kind = Action::Kind;

PrettyPrinter::PrettyPrinter(const Analysis& analysis, Method method) : PrettyPrinter(analysis.grammar()) {
    if (const LrTable* table = analysis.lrTable(method))
        labels_ = &table->labels();
}

std::string PrettyPrinter::respelt(const std::string& sentence) const {
    return QString::fromStdString(sentence)
        .replace(u'ε', QString::fromUtf8(grammar_->shownEmpty()))
        .replace(u'$', QString::fromStdString(grammar_->shownName(grammar_->endMarker())))
        .toStdString();
}

StyledText PrettyPrinter::symbol(SymbolId symbol) const {
    return {grammar_->shownName(symbol), grammar_->isTerminal(symbol) ? Role::Terminal : Role::Nonterminal, symbol};
}

StyledText PrettyPrinter::symbols(Symbols symbols) const {
    StyledText text;
    for (const SymbolId each : symbols)
        text.append(symbol(each));
    return symbols.empty() ? epsilon() : text;
}

std::vector<StyledText> PrettyPrinter::each(Symbols symbols) const {
    std::vector<StyledText> parts;
    for (const SymbolId each : symbols)
        parts.push_back(symbol(each));
    return parts;
}

StyledText PrettyPrinter::all(Symbols symbols) const {
    return listing(each(symbols));
}

StyledText PrettyPrinter::any(Symbols symbols) const {
    return listing(each(symbols), longestList, "%1 or %2");
}

StyledText PrettyPrinter::ruleWithDot(RuleId id, std::optional<std::size_t> dot) const {
    // A rule can be far longer than anyone reads, and it is written again for each of its items.
    constexpr std::size_t reach = 60;
    const Rule& rule = grammar_->rule(id);
    const std::size_t first = dot.value_or(0) > reach ? *dot - reach : 0;
    const std::size_t last = std::min(rule.body.size(), first + 2 * reach);

    StyledText text = symbol(rule.head);
    // A span for each symbol and each space, and a few for the head, the arrow and the dot.
    constexpr std::size_t otherSpans = 7;
    text.reserve(2 * (last - first) + otherSpans);
    text.append({"→", Role::Muted});
    if (first > 0)
        text.append({"…", Role::Muted});
    for (std::size_t i = first; i <= last; ++i) {
        if (dot == i)
            text.append({"•", Role::Dot});
        if (i < last)
            text.append(symbol(rule.body[i]));
    }
    if (last < rule.body.size())
        text.append({"…", Role::Muted});
    if (rule.endMarked || (has(StyleWord::Appel) && id == Grammar::startRule))
        text.append(endMarker());
    else if (rule.body.empty() && !dot)
        text.append(epsilon());
    return text;
}

StyledText PrettyPrinter::rule(RuleId rule) const {
    return production(rule).linkedTo(rule);
}

StyledText PrettyPrinter::production(RuleId rule) const {
    return ruleWithDot(rule, std::nullopt);
}

StyledText PrettyPrinter::ruleNumber(RuleId rule) const {
    return {std::to_string(grammar_->number(rule)), Role::RuleNumber, rule};
}

StyledText PrettyPrinter::item(Item item) const {
    return ruleWithDot(item.rule, item.dot);
}

std::size_t PrettyPrinter::lookaheadsThatFit(Symbols members, std::size_t mostLetters) const {
    std::size_t fitting = 0;
    std::size_t letters = 0;
    for (const SymbolId terminal : members) {
        letters += grammar_->shownName(terminal).size() + 1;
        if (letters > mostLetters)
            break;
        ++fitting;
    }
    // A count in place of a single one would save nothing.
    if (fitting + 1 >= members.size())
        return members.size();
    // A third of the room goes to the count.
    return std::max<std::size_t>(1, fitting * 2 / 3);
}

StyledText PrettyPrinter::lookaheads(ItemRef of, const TerminalSet& set, std::size_t mostLetters) const {
    const std::vector<SymbolId> members = set.members();
    const std::size_t shown = lookaheadsThatFit(members, mostLetters);
    StyledText text(",  ", Role::Muted);
    text.reserve(2 * shown + 2);
    for (std::size_t i = 0; i < shown; ++i) {
        if (i > 0)
            text.add({"/", Role::Muted});
        text.add({grammar_->shownName(members[i]), Role::Lookahead, LookaheadRef{of, members[i]}});
    }
    if (shown < members.size()) {
        if (shown > 0)
            text.add({" "});
        text.add({message("+%1\u00A0more", {groupedNumber(members.size() - shown)}), Role::Muted, of});
    }
    if (members.empty())
        text.add({"∅", Role::Muted});
    return text;
}

std::string PrettyPrinter::stateLabel(StateId state) const {
    if (labels_)
        return labels_->labelOf(state);
    return std::to_string(indexOf(state) + (has(StyleWord::FromOne) ? 1 : 0));
}

StyledText PrettyPrinter::state(StateId state) const {
    return {stateLabel(state), Role::State, state};
}

std::string PrettyPrinter::reduction(RuleId id) const {
    // A longer rule would leave few cells in sight.
    constexpr std::size_t longestInCell = 12;
    const Rule& rule = grammar_->rule(id);
    if (!has(StyleWord::RulesInCells) || rule.body.size() > longestInCell)
        return codeOf(*grammar_, Action::reduce(id));
    // A space is needed only between two words or two signs: E+T, but C C.
    const auto isOfWord = [](QChar c) { return c.isLetterOrNumber() || c == u'\'' || c == u'_'; };
    QString body;
    for (const SymbolId each : rule.body) {
        const QString name = QString::fromStdString(grammar_->name(each));
        if (!body.isEmpty() && isOfWord(body.back()) == isOfWord(name.front()))
            body += u' ';
        body += name;
    }
    return "r " + grammar_->name(rule.head) + "→" + (body.isEmpty() ? grammar_->shownEmpty() : body.toStdString());
}

StyledText PrettyPrinter::action(Action action) const {
    switch (action.kind()) {
    case Kind::Shift: return {"s" + stateLabel(action.state()), Role::Shift, action.state()};
    case Kind::Reduce: return {reduction(action.rule()), Role::Reduce, action.rule()};
    case Kind::Predict: return {codeOf(*grammar_, action), Role::Reduce, action.rule()};
    case Kind::Accept: return {has(StyleWord::Appel) ? "a" : "acc", Role::Accept};
    case Kind::Match: return {message("match"), Role::Shift};
    case Kind::Backtrack:
    case Kind::Skip:
    case Kind::Pop:
    case Kind::Assume: return {message(codeOf(*grammar_, action).c_str()), Role::Error};
    case Kind::Error: break;
    }
    return {message("error"), Role::Error};
}

StyledText PrettyPrinter::actionInWords(Action action) const {
    switch (action.kind()) {
    case Kind::Shift: return StyledText(message("shift"), Role::Shift).append(state(action.state()));
    case Kind::Reduce: return StyledText(message("reduce"), Role::Reduce).append(rule(action.rule()));
    case Kind::Predict: return StyledText(message("predict"), Role::Reduce).append(rule(action.rule()));
    case Kind::Accept: return {message("accept"), Role::Accept};
    default: return this->action(action);
    }
}

StyledText PrettyPrinter::goTo(const std::string& label) const {
    return {(has(StyleWord::GotoG) ? "g" : "") + label, Role::Goto};
}

StyledText PrettyPrinter::cell(const Cell& cell) const {
    StyledText text;
    for (const Action standing : cell.actions)
        text.append(action(standing), {has(StyleWord::RulesInCells) ? " / " : "/", Role::Muted});
    for (const Action lost : cell.overruled)
        text.append(action(lost).withRole(Role::Struck));
    return text;
}

StyledText PrettyPrinter::set(SetKind kind, SymbolId nonterminal) const {
    return (StyledText(kind == SetKind::First ? "FIRST(" : "FOLLOW(") + symbol(nonterminal) + ")")
        .linkedTo(SetRef{kind, nonterminal});
}

StyledText PrettyPrinter::declaration(LevelId level, std::size_t mostShown) const {
    const PrecedenceLevel& declared = grammar_->level(level);
    StyledText text(directiveOf(declared.associativity), Role::Strong);
    for (const WrittenSymbol& symbol :
         std::span(declared.symbols).first(std::min(mostShown, declared.symbols.size())))
        text.append({symbol.name, Role::Terminal});
    if (declared.symbols.size() > mostShown)
        text.append("…");
    return text;
}

StyledText PrettyPrinter::level(LevelId level) const {
    constexpr std::size_t mostShown = 8;
    return phrase("%1 (line %2)", {declaration(level, mostShown), std::to_string(grammar_->level(level).line)});
}

StyledText foreignStateText(const Analysis& analysis, ForeignState foreign) {
    return PrettyPrinter(analysis, foreign.method).state(foreign.state).linkedTo(foreign);
}

std::string mergedNameOf(const LrTable& lr1, StateId core) {
    return "I" + lr1.labels().mergedName(lr1.coreGroups().of(core), core);
}

std::string codeOf(const Grammar& grammar, Action action) {
    switch (action.kind()) {
    case Kind::Shift: return "s" + std::to_string(indexOf(action.state()));
    case Kind::Reduce: return "r" + std::to_string(grammar.number(action.rule()));
    case Kind::Predict: return "p" + std::to_string(grammar.number(action.rule()));
    case Kind::Accept: return "acc";
    case Kind::Match: return "match";
    case Kind::Backtrack: return "backtrack";
    case Kind::Skip: return "skip";
    case Kind::Pop: return "pop";
    case Kind::Assume: return "assume";
    case Kind::Error: break;
    }
    return "error";
}

} // namespace parselens
