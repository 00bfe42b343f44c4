#include "core/teach/practice/entry.h"

#include "core/base/message.h"
#include "core/read/common/edit_distance.h"
#include "core/read/common/spellings.h"

#include <QRegularExpression>

namespace parselens {
namespace {

constexpr qsizetype mostQuoted = 30;

/// A place in the text. A copy is a place to come back to.
class Cursor {
public:
    Cursor(const Grammar& grammar, QStringView text) : grammar_(&grammar), rest_(text) {}

    bool atEnd() const { return rest_.trimmed().isEmpty(); }
    bool atLineEnd() const { return atEnd() || skipped().startsWith(u'\n'); }
    qsizetype left() const { return rest_.size(); }

    [[noreturn]] void fail(const char* pattern) const {
        throw Unreadable(message(pattern, {rest_.trimmed().left(mostQuoted).toString().toStdString()}));
    }

    /// Names the word that is here, and the symbol that it is most likely a slip for.
    [[noreturn]] void failAtSymbol() const {
        constexpr int mostSlips = 2;
        const QStringView ahead = rest_.trimmed().left(mostQuoted);
        const auto* end =
            std::find_if(ahead.begin() + 1, ahead.end(), [](QChar c) { return c.isSpace() || c == u','; });
        const QStringView word(ahead.begin(), end);
        std::string problem = message("\"%1\" is not a symbol of this grammar.", {word.toString().toStdString()});
        std::optional<SymbolId> nearest;
        int best = std::min(mostSlips + 1, static_cast<int>(word.size()) - 1);
        for (const SymbolId symbol : IdRange<SymbolId>(0, grammar_->symbolCount())) {
            const int distance = editDistance(word, QString::fromStdString(grammar_->name(symbol)));
            if (distance < best) {
                best = distance;
                nearest = symbol;
            }
        }
        if (nearest)
            problem += ' ' + message("Did you mean %1?", {grammar_->name(*nearest)});
        throw Unreadable(problem);
    }

    bool take(QStringView word) {
        if (!skipped().startsWith(word))
            return false;
        rest_ = skipped().sliced(word.size());
        return true;
    }

    bool takeAny(std::initializer_list<QStringView> words) {
        return std::any_of(words.begin(), words.end(), [&](QStringView word) { return take(word); });
    }

    bool takeWord(std::initializer_list<QStringView> words) {
        const auto* word = std::find_if(words.begin(), words.end(), [&](QStringView each) {
            return skipped().startsWith(each, Qt::CaseInsensitive);
        });
        if (word == words.end())
            return false;
        rest_ = skipped().sliced(word->size());
        return true;
    }

    /// A separator that touches what stands before it.
    bool takeAttached(QChar mark) { return rest_.startsWith(mark) && take(QStringView(&mark, 1)); }
    bool takeSeparator() { return takeAny({u"\n", u";", u",", u"/", u"|"}); }
    bool takeArrow() { return takeAny({u"-->", u"->", u"→", u"⟶", u"::=", u"=>", u"⇒", u":", u"="}); }
    bool takeDot() { return takeAny({u"•", u".", u"·", u"∙", u"●"}); }

    bool takeEpsilon() {
        constexpr qsizetype longestSpelling = 12;
        for (qsizetype length = std::min(longestSpelling, skipped().size()); length > 0; --length)
            if (const QStringView word = skipped().first(length);
                (word == u"e" || emptinessOf(word) != Emptiness::Never) &&
                !grammar_->find(word.toString().toStdString()))
                return take(word);
        return false;
    }

    bool take(SymbolId symbol) {
        const QString name = QString::fromStdString(grammar_->name(symbol));
        return takeAny(
            {name, QString(u'\'' + name + u'\''), QString(u'"' + name + u'"'), QString(u'“' + name + u'”')});
    }

    /// By longest match.
    std::optional<SymbolId> takeSymbol() {
        std::optional<SymbolId> found;
        Cursor furthest = *this;
        for (const SymbolId symbol : IdRange<SymbolId>(0, grammar_->symbolCount())) {
            if (Cursor trial = *this; trial.take(symbol) && trial.left() < furthest.left()) {
                furthest = trial;
                found = symbol;
            }
        }
        if (Cursor empty = *this; empty.takeEpsilon() && empty.left() < furthest.left())
            return std::nullopt;
        *this = furthest;
        return found;
    }

    std::optional<std::size_t> takeNumber() {
        constexpr qsizetype mostDigits = 6;
        const QStringView text = skipped();
        const auto length =
            std::find_if(text.begin(), text.end(), [](QChar c) { return c < u'0' || c > u'9'; }) - text.begin();
        if (length == 0 || length > mostDigits)
            return std::nullopt;
        rest_ = text.sliced(length);
        return text.first(length).toUInt();
    }

    bool takeHead(RuleId id) { return take(grammar_->rule(id).head) && takeArrow(); }

    /// A right side, with a dot at that place if one is given. An empty one may have ε before or after its dot.
    bool takeBody(RuleId id, std::optional<std::size_t> dot) {
        const Rule& rule = grammar_->rule(id);
        if (rule.body.empty())
            takeEpsilon();
        for (std::size_t i = 0; i <= rule.body.size(); ++i) {
            if (dot == i && !takeDot())
                return false;
            if (i < rule.body.size() && !take(rule.body[i]))
                return false;
        }
        if (rule.endMarked || (id == Grammar::startRule && grammar_->notation().has(StyleWord::Appel)))
            take(u"$");
        if (rule.body.empty())
            takeEpsilon();
        return true;
    }

    bool startsNumber() const {
        Cursor trial = *this;
        return trial.takeNumber().has_value();
    }

    bool startsRule() const {
        Cursor trial = *this;
        const auto head = trial.takeSymbol();
        return head && !grammar_->isTerminal(*head) && trial.takeArrow();
    }

    bool isBetweenEntries() const {
        Cursor trial = *this;
        return atLineEnd() || startsRule() || trial.takeSeparator() || trial.takeAny({u"]", u"}"});
    }

    /// What is left, without the spaces before it.
    QStringView skipped() const {
        QStringView text = rest_;
        while (!text.isEmpty() && text.front().isSpace() && text.front() != u'\n')
            text = text.sliced(1);
        return text;
    }

private:
    const Grammar* grammar_;
    QStringView rest_;
};

QString tidied(const QString& text) {
    return withPlainPrimes(text).trimmed();
}

enum class Sought { Rule, Item };

/// The item or rule that takes the most text and leaves no half of a symbol behind.
/// With `head`, the text may also be just a right side of that nonterminal.
std::optional<Item> takeLongest(const Grammar& grammar, Cursor& cursor, Sought sought,
                                std::optional<SymbolId> head) {
    std::optional<Item> found;
    Cursor furthest = cursor;
    const auto tryBody = [&](Cursor trial, Item item) {
        const auto dot = sought == Sought::Item ? std::optional(item.dot) : std::nullopt;
        if (trial.takeBody(item.rule, dot) && trial.left() < furthest.left() && trial.isBetweenEntries()) {
            furthest = trial;
            found = item;
        }
    };
    for (const RuleId rule : grammar.rules()) {
        const std::size_t lastDot = sought == Sought::Item ? grammar.rule(rule).body.size() : 0;
        for (std::uint32_t dot = 0; dot <= lastDot; ++dot) {
            if (Cursor trial = cursor; trial.takeHead(rule))
                tryBody(trial, {rule, dot});
            if (head == grammar.rule(rule).head)
                tryBody(cursor, {rule, dot});
        }
    }
    cursor = furthest;
    return found;
}

SymbolSet takeLookaheads(const Grammar& grammar, Cursor& cursor) {
    SymbolSet lookaheads;
    if (!cursor.take(u","))
        return lookaheads;
    const bool braced = !grammar.find("{") && cursor.take(u"{");
    while (!cursor.atLineEnd() && !cursor.startsRule()) {
        Cursor trial = cursor;
        const auto symbol = trial.takeSymbol();
        if (!symbol || !grammar.isTerminal(*symbol))
            break;
        lookaheads.insert(*symbol);
        cursor = trial;
        if (cursor.takeAttached(u';'))
            break;
        if (!cursor.takeAttached(u'/') && !cursor.takeAttached(u',') && !grammar.find("/"))
            cursor.take(u"/");
    }
    if (braced)
        cursor.take(u"}");
    return lookaheads;
}

RuleId takeRule(const Grammar& grammar, Cursor& cursor, std::optional<SymbolId> head) {
    if (Cursor trial = cursor; const auto number = trial.takeNumber()) {
        const std::size_t index = *number - grammar.number(Grammar::startRule);
        if (index >= grammar.rules().size())
            throw Unreadable(message("There is no rule %1.", {std::to_string(*number)}));
        cursor = trial;
        return idAt<RuleId>(index);
    }
    if (const auto item = takeLongest(grammar, cursor, Sought::Rule, head))
        return item->rule;
    cursor.fail("\"%1\" is no rule of this grammar. Write it out, or give its number.");
}

ActionEntry takeAction(const Grammar& grammar, Cursor& cursor, Method method, std::optional<SymbolId> head) {
    using Kind = Action::Kind;
    const bool topDown = isTopDown(method);
    const Kind applies = topDown ? Kind::Predict : Kind::Reduce;
    if (!cursor.startsNumber())
        if (const auto item = takeLongest(grammar, cursor, Sought::Rule, head))
            return {.kind = applies, .rule = item->rule};
    if (cursor.takeWord({u"accept", u"acc", u"a"}))
        return {Kind::Accept};
    if (cursor.takeWord({u"error", u"err", u"reject"}))
        return {Kind::Error};
    if (topDown && cursor.takeWord({u"match", u"m"}))
        return {Kind::Match};
    if (cursor.takeWord({u"reduce by", u"reduce", u"predict", u"r", u"p"}) || topDown)
        return {.kind = applies, .rule = takeRule(grammar, cursor, head)};
    if (cursor.takeWord({u"shift", u"s"}))
        return {Kind::Shift, cursor.takeNumber()};
    cursor.fail("\"%1\" is no action. Write s5, r2 or acc.");
}

} // namespace

bool readYesOrNo(const QString& text) {
    static const QRegularExpression word(uR"(\A\s*(?:(y|yes|true|1|✓)|n|no|false|0|✗|-)\s*\z)"_qs,
                                         QRegularExpression::CaseInsensitiveOption);
    const QRegularExpressionMatch match = word.match(text);
    if (!match.hasMatch())
        throw Unreadable(message("Answer yes or no."));
    return match.hasCaptured(1);
}

SetEntry readSet(const Grammar& grammar, const QString& text) {
    QString inner = tidied(text).replace(u'\n', u' ');
    if (inner.size() > 1 && inner.startsWith(u'{') && inner.endsWith(u'}'))
        inner = inner.sliced(1, inner.size() - 2);
    SetEntry entry;
    for (Cursor cursor(grammar, inner); !cursor.atEnd(); cursor.takeAttached(u',')) {
        if (const auto symbol = cursor.takeSymbol())
            entry.members.insert(*symbol);
        else if (cursor.takeAny({u"∅", u","}))
            continue;
        else if (cursor.takeWord({u"#", u"⊣", u"eof"}))
            entry.members.insert(grammar.endMarker());
        else if (cursor.takeEpsilon())
            entry.epsilon = true;
        else
            cursor.failAtSymbol();
    }
    return entry;
}

std::vector<SymbolId> readSymbols(const Grammar& grammar, const QString& text) {
    const QString tidy = tidied(text);
    std::vector<SymbolId> symbols;
    Cursor cursor(grammar, tidy);
    while (!cursor.atEnd()) {
        if (const auto symbol = cursor.takeSymbol())
            symbols.push_back(*symbol);
        else if (!cursor.takeEpsilon())
            cursor.failAtSymbol();
    }
    return symbols;
}

ItemMap readItems(const Grammar& grammar, const QString& text) {
    const QString tidy = tidied(text);
    ItemMap items;
    std::optional<SymbolId> head;
    Cursor cursor(grammar, tidy);
    while (!cursor.atEnd()) {
        if (const auto item = takeLongest(grammar, cursor, Sought::Item, head)) {
            items[*item].merge(takeLookaheads(grammar, cursor));
            head = grammar.rule(item->rule).head;
        } else if (!cursor.takeSeparator() && !cursor.takeAny({u"[", u"]", u"{", u"}"})) {
            cursor.fail(
                "\"%1\" does not start with an item of this grammar. An item is a rule with a dot: A -> x . y");
        }
    }
    return items;
}

std::set<std::size_t> readNumbers(const QString& text) {
    static const QRegularExpression list(uR"(\A(?:[\s,;{}+∅-]|none|and|[igsq]?[0-9]{1,6}+(?![0-9]))*+\z)"_qs,
                                         QRegularExpression::CaseInsensitiveOption);
    static const QRegularExpression digits(u"[0-9]+"_qs);
    if (!list.match(text).hasMatch())
        throw Unreadable(message("Give states by their numbers."));
    std::set<std::size_t> numbers;
    for (const QRegularExpressionMatch& match : digits.globalMatch(text))
        numbers.insert(match.captured().toUInt());
    return numbers;
}

std::vector<ActionEntry> readActions(const Grammar& grammar, const QString& text, Method method,
                                     std::optional<SymbolId> head) {
    const QString tidy = tidied(text);
    std::vector<ActionEntry> actions;
    for (Cursor cursor(grammar, tidy); !cursor.atEnd(); cursor.takeSeparator()) {
        actions.push_back(takeAction(grammar, cursor, method, head));
        if (actions.back().kind == Action::Kind::Match)
            cursor.takeSymbol();
    }
    return actions;
}

QString withShiftsRenamed(const Grammar& grammar, const QString& text, const StateRenamer& rename) {
    const QString tidy = tidied(text);
    QString result;
    qsizetype copied = 0;
    try {
        for (Cursor cursor(grammar, tidy); !cursor.atEnd(); cursor.takeSeparator()) {
            Cursor rule = cursor;
            if (takeLongest(grammar, rule, Sought::Rule, std::nullopt) || !cursor.takeWord({u"shift", u"s"})) {
                takeAction(grammar, cursor, defaultMethod, std::nullopt);
                continue;
            }
            const QStringView rest = cursor.skipped();
            const RenamedState target = rename(rest);
            const qsizetype at = tidy.size() - rest.size();
            result += tidy.sliced(copied, at - copied) + target.name;
            copied = at + target.length;
            cursor.take(rest.first(target.length));
        }
    } catch (const Unreadable&) {
        return text;
    }
    return result + tidy.sliced(copied);
}

std::optional<RuleId> readRule(const Grammar& grammar, const QString& text) {
    const QString tidy = tidied(text);
    Cursor cursor(grammar, tidy);
    const auto item = takeLongest(grammar, cursor, Sought::Rule, std::nullopt);
    return item && cursor.atEnd() ? std::optional(item->rule) : std::nullopt;
}

} // namespace parselens
