#include "core/read/input_reader.h"

#include "core/base/message.h"
#include "core/read/common/edit_distance.h"
#include "core/read/common/spellings.h"
#include "core/theory/attributes/definition.h"
#include "core/theory/grammar/language.h"
#include "core/theory/grammar/sentences.h"

#include <QHash>

#include <set>

namespace parselens {
namespace {

bool isWordPart(QChar c) {
    return c.isSurrogate() || isWordCharacter(c.unicode());
}

/// The minus and the star of typeset text are those of the keyboard.
QString folded(QString text) {
    for (QChar& c : text) {
        if (isDash(c))
            c = u'-';
        else if (c == u'∗')
            c = u'*';
        else if (c == u'′' || c == u'’')
            c = u'\'';
    }
    return text;
}

class InputReader {
public:
    InputReader(const Grammar& grammar, const QString& text)
        : grammar_(grammar), text_(text), folded_(folded(text)),
          endMarker_(QString::fromStdString(grammar.shownName(grammar.endMarker()))),
          size_(static_cast<int>(text.size())) {
        collectSpellings();
        name_ = firstOf({u"id", u"ident", u"identifier", u"name", u"var", u"<id>", u"<identifier>"});
        number_ = firstOf({u"num", u"number", u"i_constant", u"iconst", u"constant", u"integer", u"numeral",
                           u"<number>", u"int"});
        string_ = firstOf({u"string_literal", u"sconst", u"string", u"str"});
        followActions();
    }

    InputReading read() {
        const QStringView whole = QStringView(text_).trimmed();
        if (emptinessOf(whole) >= Emptiness::UnlessAmongOthers && !spellings_.contains(whole.toString()))
            return {};
        while (at_ < size_) {
            if (text_[at_].isSpace() || isInvisible(text_[at_]))
                ++at_;
            else if (isAtEndMarker())
                break;
            else
                readTokens();
        }
        return {std::move(tokens_), findings_.takeDiagnostics()};
    }

private:
    struct Match {
        SymbolId terminal;
        int length;
    };

    /// The first terminal to claim a spelling keeps it: names, then aliases, then names without quotes or
    /// typesetting.
    void collectSpellings() {
        spellings_.reserve(std::ssize(grammar_.terminals()));
        byLowerCase_.reserve(std::ssize(grammar_.terminals()));
        for (const SymbolId terminal : grammar_.terminals())
            if (terminal != grammar_.endMarker())
                addSpelling(QString::fromStdString(grammar_.name(terminal)), terminal);
        for (const Alias& alias : grammar_.written().aliases)
            if (const auto terminal = grammar_.find(alias.name); terminal && grammar_.isTerminal(*terminal))
                addSpelling(QString::fromStdString(alias.spelling), *terminal);
        for (const SymbolId terminal : grammar_.terminals()) {
            const QString name = QString::fromStdString(grammar_.name(terminal));
            if (name.size() > 2 && name.front() == name.back() && (name.front() == u'\'' || name.front() == u'"'))
                addSpelling(name.sliced(1, name.size() - 2), terminal);
            else if (const QString typed = folded(name); typed != name)
                addSpelling(typed, terminal);
            byLowerCase_.insert(name.toLower(), terminal);
        }
    }

    void addSpelling(const QString& spelling, SymbolId terminal) {
        if (spelling.isEmpty() || spellings_.contains(spelling))
            return;
        spellings_.insert(spelling, terminal);
        lengths_[spelling.front()].insert(static_cast<int>(spelling.size()));
    }

    std::optional<SymbolId> firstOf(std::initializer_list<const char16_t*> names) const {
        for (const char16_t* name : names)
            if (const auto found = byLowerCase_.find(QString::fromUtf16(name)); found != byLowerCase_.end())
                return *found;
        return std::nullopt;
    }

    /// A number is typed for the terminal whose number the actions use, such as `digit`, and likewise a name.
    void followActions() {
        // A yacc file's own name for numbers goes first.
        if (number_ && grammar_.written().actionStyle == ActionStyle::Yacc)
            return;
        const TokensInActions used = tokensInActions(grammar_);
        const auto prefer = [](std::optional<SymbolId>& usual, const std::vector<SymbolId>& terminals) {
            if (!terminals.empty() && std::find(terminals.begin(), terminals.end(), usual) == terminals.end())
                usual = terminals.front();
        };
        prefer(number_, used.numbers);
        if (!name_ && !used.names.empty() && used.names.front() != number_)
            name_ = used.names.front();
        readsNumbers_ = !used.numbers.empty();
    }

    /// The longest terminal at `offset` for whose end `fits` holds.
    template <class Fits>
    std::optional<Match> longestAt(int offset, Fits fits) const {
        for (const QString* text : {&text_, &folded_}) {
            const auto lengths = lengths_.find((*text)[offset]);
            if (lengths == lengths_.end())
                continue;
            for (const int length : *lengths) {
                if (offset + length > size_ || !fits(offset + length))
                    continue;
                const auto found = spellings_.find(QString::fromRawData(text->data() + offset, length));
                if (found != spellings_.end())
                    return Match{*found, length};
            }
        }
        return std::nullopt;
    }

    void add(std::optional<SymbolId> terminal, int end) {
        const QStringView spelling = QStringView(text_).sliced(at_, end - at_);
        const bool isItsName = terminal && QAnyStringView::equal(spelling, grammar_.name(*terminal));
        tokens_.push_back({terminal, isItsName ? std::string() : spelling.toUtf8().toStdString()});
        at_ = end;
    }

    /// The course's own, which like `$` may close the input.
    bool isAtEndMarker() const {
        const QStringView rest = QStringView(text_).sliced(at_);
        return rest.startsWith(endMarker_) && rest.sliced(endMarker_.size()).trimmed().isEmpty() &&
               !spellings_.contains(endMarker_);
    }

    void readTokens() {
        int wordEnd = at_;
        while (wordEnd < size_ && isWordPart(text_[wordEnd]))
            ++wordEnd;
        if (const auto match = longestAt(at_, [&](int end) { return end >= wordEnd; }))
            add(match->terminal, at_ + match->length);
        else if (wordEnd > at_)
            readWord(wordEnd);
        else if (text_[at_] == u'$' && QStringView(text_).sliced(at_ + 1).trimmed().isEmpty())
            at_ = size_;
        else if (const auto end = endOfString())
            add(string_, *end);
        else
            addUnknown(at_ + 1);
    }

    /// Of the quoted string that starts here, if the grammar has a terminal for strings.
    std::optional<int> endOfString() const {
        if (!string_ || text_[at_] != u'"')
            return std::nullopt;
        const qsizetype close = text_.indexOf(u'"', at_ + 1);
        if (close < 0)
            return std::nullopt;
        return static_cast<int>(close) + 1;
    }

    /// Takes in the .14 of 3.14.
    int endOfFraction(int end) const {
        if (end + 1 >= size_ || text_[end] != u'.' || !text_[end + 1].isDigit())
            return end;
        ++end;
        while (end < size_ && text_[end].isDigit())
            ++end;
        return end;
    }

    /// So that 4n is a number and the terminal n.
    int endOfDigits() const {
        int end = at_;
        while (end < size_ && text_[end].isDigit())
            ++end;
        return end;
    }

    void readWord(int end) {
        const QString word = text_.sliced(at_, end - at_);
        if (splitWord(end))
            return;
        // Yacc grammars name the keyword `while` WHILE.
        const auto keyword = spellings_.find(word.toUpper());
        if (keyword != spellings_.end() && word.size() > 1) {
            add(*keyword, end);
        } else if (word.front().isDigit() && number_) {
            add(number_, endOfFraction(readsNumbers_ ? endOfDigits() : end));
        } else if (!word.front().isDigit() && name_) {
            if (word.front().isUpper() && grammar_.find(word.toStdString()))
                findings_.note({at_, end}, message("%1 is read as a name, %2: the input holds no nonterminals",
                                                   {word.toStdString(), grammar_.name(*name_)}));
            add(name_, end);
        } else {
            addUnknown(end);
        }
    }

    /// Reads `ccdd` as four terminals, if the whole word can be read so. It works from the right, noting at each
    /// offset the longest terminal after which the rest can be read too.
    bool splitWord(int end) {
        const int begin = at_;
        std::vector<std::optional<Match>> from(static_cast<std::size_t>(end - begin));
        const auto at = [&](int offset) -> std::optional<Match>& {
            return from[static_cast<std::size_t>(offset - begin)];
        };
        for (int offset = end - 1; offset >= begin; --offset)
            at(offset) = longestAt(offset, [&](int next) { return next >= end || at(next); });
        if (!at(begin))
            return false;
        while (at_ < end)
            add(at(at_)->terminal, at_ + at(at_)->length);
        return true;
    }

    void addUnknown(int end) {
        const SourceSpan span{at_, end};
        const QString word = text_.sliced(at_, end - at_);
        add(std::nullopt, end);
        const std::string& spelling = tokens_.back().spelling;
        if (word == endMarker_ && endMarker_ != u"$")
            findings_.error(span, message("%1 is the end marker, which can only close the input", {spelling}));
        else if (grammar_.find(spelling) && spelling != "$")
            findings_.error(span, message("%1 is a nonterminal, and the input holds terminals only", {spelling}));
        else if (const auto nearest = nearestTerminal(word))
            findings_.error(
                span,
                message("%1 is not a terminal of this grammar; the nearest is %2",
                        {spelling, grammar_.name(*nearest)}),
                {{message("Change to %1", {grammar_.name(*nearest)}), {{span, grammar_.name(*nearest)}}}});
        else
            findings_.error(
                span, message("%1 is not a terminal of this grammar, which has %2", {spelling, someTerminals()}));
    }

    std::string someTerminals() const {
        constexpr std::size_t mostNamed = 10;
        const std::size_t count = grammar_.terminals().size() - 1;
        if (count == 0)
            return message("none");
        std::string names;
        for (const SymbolId terminal : IdRange<SymbolId>(0, std::min(mostNamed, count)))
            names.append(names.empty() ? "" : "  ").append(grammar_.name(terminal));
        return count > mostNamed ? names + " …" : names;
    }

    std::optional<SymbolId> nearestTerminal(const QString& word) {
        // A word is hardly a slip for punctuation, or the other way round.
        constexpr int costOfOtherKind = 2;
        std::optional<SymbolId> nearest;
        // A terminal with nothing in common is no nearer than any other.
        auto best = static_cast<int>(word.size());
        for (const SymbolId terminal : grammar_.terminals()) {
            if (terminal == grammar_.endMarker() || comparisonsLeft_ == 0)
                break;
            --comparisonsLeft_;
            const QString name = QString::fromStdString(grammar_.name(terminal));
            const bool sameKind = isWordPart(word.front()) == isWordPart(name.front());
            const int distance = editDistance(word, name) + (sameKind ? 0 : costOfOtherKind);
            if (distance < best) {
                best = distance;
                nearest = terminal;
            }
        }
        return nearest;
    }

    const Grammar& grammar_;
    const QString& text_;
    QString folded_;
    QString endMarker_;
    int size_;
    QHash<QString, SymbolId> spellings_;
    QHash<QString, SymbolId> byLowerCase_;
    /// For each first character, the lengths of the spellings that start with it, longest first.
    QHash<QChar, std::set<int, std::greater<>>> lengths_;
    std::optional<SymbolId> name_;
    std::optional<SymbolId> number_;
    std::optional<SymbolId> string_;
    bool readsNumbers_ = false;
    std::vector<Token> tokens_;
    Findings findings_;
    /// Every unknown word meets every terminal, which must not hold up a long input.
    std::size_t comparisonsLeft_ = 100'000;
    int at_ = 0;
};

} // namespace

InputReading readInput(const Grammar& grammar, const QString& text) {
    return InputReader(grammar, text).read();
}

QString suggestedInput(const Grammar& grammar) {
    const std::vector<std::string>& inputs = grammar.written().inputs;
    return QString::fromStdString(inputs.empty() ? inputWithValues(grammar, sampleSentence(grammar))
                                                 : inputs.front());
}

std::string inputWithValues(const Grammar& grammar, Symbols sentence) {
    if (!grammar.written().hasActions())
        return inputOf(grammar, sentence);
    const TokensInActions used = tokensInActions(grammar);
    const std::array<const char*, 6> numbers{"3", "5", "4", "2", "7", "6"};
    std::size_t numbersTyped = 0;
    std::string input;
    for (const SymbolId terminal : sentence) {
        const bool isNumber = std::find(used.numbers.begin(), used.numbers.end(), terminal) != used.numbers.end();
        input.append(input.empty() ? "" : " ")
            .append(isNumber ? numbers.at(numbersTyped++ % numbers.size()) : grammar.name(terminal));
    }
    // A number may be a terminal of its own, or be read as another one.
    const std::vector<Token> read = readInput(grammar, QString::fromStdString(input)).tokens;
    const bool readsBack =
        std::equal(read.begin(), read.end(), sentence.begin(), sentence.end(),
                   [](const Token& token, SymbolId terminal) { return token.terminal == terminal; });
    return readsBack ? input : inputOf(grammar, sentence);
}

} // namespace parselens
