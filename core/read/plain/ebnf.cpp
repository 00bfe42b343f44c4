#include "core/read/plain/ebnf.h"

#include "core/base/message.h"

#include <QHash>

#include <span>

namespace parselens::plain {
namespace {

using Kind = Lexeme::Kind;

constexpr QStringView openers = u"([{";
constexpr QStringView closers = u")]}";
constexpr QStringView suffixes = u"*+?";

bool isOneOf(const Lexeme& lexeme, QStringView marks) {
    return lexeme.is(Kind::Mark) && lexeme.text.size() == 1 && marks.contains(lexeme.text.front());
}

class EbnfExpander {
public:
    EbnfExpander(const std::vector<RuleText>& rules, const Vocabulary& vocabulary, AlternativeReader& alternatives,
                 Findings& findings)
        : taken_(vocabulary.heads), alternatives_(alternatives), findings_(findings) {
        bool anyQuoted = false;
        for (const RuleText& rule : rules) {
            for (const Lexeme& lexeme : rule.body) {
                taken_.insert(lexeme.text);
                anyQuoted = anyQuoted || lexeme.is(Kind::Quoted);
            }
        }
        // ISO 14977 writes `a = "x", b ;`.
        commasJoin_ = anyQuoted && rules.front().arrow.text == u"=";
        for (const RuleText& rule : rules)
            expand(rule);
    }

    std::vector<WrittenRule> take() {
        written_.insert(written_.end(), helpers_.begin(), helpers_.end());
        return std::move(written_);
    }

private:
    struct Sequence {
        Lexeme opener;
        Lexemes symbols{};
    };
    using Choice = std::vector<Sequence>;

    void expand(const RuleText& rule) {
        head_ = rule.head.text;
        rest_ = rule.body;
        for (Sequence& sequence : readChoice(rule.arrow, 0))
            written_.push_back(alternatives_.read(rule.head, sequence.opener, std::move(sequence.symbols)));
        if (!rest_.empty())
            findings_.error(rest_.front().span,
                            message("this %1 closes nothing; quote it if it is a terminal", {rest_.front().name()}),
                            {keepAsTerminal(rest_.front())});
    }

    const Lexeme& next() {
        const Lexeme& lexeme = rest_.front();
        rest_ = rest_.subspan(1);
        return lexeme;
    }

    const Lexeme& nextOperator() {
        findings_.highlight(rest_.front().span, Ink::Punctuation);
        return next();
    }

    Choice readChoice(const Lexeme& opener, int depth) { // NOLINT(misc-no-recursion): the depth is bounded
        Choice choice{{opener}};
        while (!rest_.empty() && !isOneOf(rest_.front(), closers)) {
            Lexemes& symbols = choice.back().symbols;
            const bool afterPrec = !symbols.empty() && symbols.back().is(Kind::Prec);
            if (rest_.front().is(Kind::Bar))
                choice.push_back({nextOperator()});
            else if (commasJoin_ && rest_.front().isMark(u","))
                nextOperator();
            else if (afterPrec)
                symbols.push_back(next());
            else if (isOneOf(rest_.front(), suffixes))
                refuseSuffix(next());
            else
                readFactor(symbols, depth);
        }
        return choice;
    }

    void refuseSuffix(const Lexeme& mark) {
        findings_.error(mark.span,
                        message("this %1 has nothing to apply to; quote it if it is a terminal", {mark.name()}),
                        {keepAsTerminal(mark)});
    }

    void readFactor(Lexemes& into, int depth) { // NOLINT(misc-no-recursion)
        constexpr int deepest = 50;
        const bool group = isOneOf(rest_.front(), openers);
        const Lexeme& first = group ? nextOperator() : next();
        if (group && depth >= deepest) {
            findings_.error(first.span,
                            message("brackets are nested more than %1 deep", {std::to_string(deepest)}));
            rest_ = {};
            return;
        }
        Choice choice = group ? readChoice(first, depth + 1) : Choice{{first, {first}}};
        SourceSpan span = first.span;
        if (group && !rest_.empty() && rest_.front().text.front() == closers[openers.indexOf(first.text.front())])
            span.end = nextOperator().span.end;
        else if (group)
            findings_.error(first.span,
                            message("this %1 is never closed; quote it if it is a terminal", {first.name()}),
                            {keepAsTerminal(first)});

        if (first.isMark(u"[") || first.isMark(u"{")) {
            // `{ x }+` repeats once or more, like `( x )+`.
            const bool atLeastOnce = first.isMark(u"{") && !rest_.empty() && isOneOf(rest_.front(), u"+*");
            if (!atLeastOnce)
                choice = {{first, {apply(first.isMark(u"[") ? u'?' : u'*', choice, span)}}};
        }
        for (int applied = 0; !rest_.empty() && isOneOf(rest_.front(), suffixes) && applied < 2; ++applied) {
            const Lexeme& suffix = nextOperator();
            span.end = suffix.span.end;
            choice = {{first, {apply(suffix.text.front(), choice, span)}}};
        }
        if (choice.size() == 1)
            into.insert(into.end(), choice.front().symbols.begin(), choice.front().symbols.end());
        else
            into.push_back(helper(u"group", choice, span, [](Choice& /*choice*/, const Lexeme& /*self*/) {}));
    }

    Lexeme apply(QChar operation, const Choice& operand, SourceSpan span) {
        const auto append = [](Choice& choice, const Lexeme& symbol) {
            for (Sequence& sequence : choice)
                sequence.symbols.push_back(symbol);
        };
        const auto orNothing = [](Choice& choice, const Lexeme& self) { choice.push_back({self}); };
        if (operation == u'?')
            return helper(u"opt", operand, span, orNothing);
        Lexeme star = helper(u"star", operand, span, [&](Choice& choice, const Lexeme& self) {
            append(choice, self);
            orNothing(choice, self);
        });
        if (operation == u'*')
            return star;
        return helper(u"plus", operand, span,
                      [&](Choice& choice, const Lexeme& /*self*/) { append(choice, star); });
    }

    /// The nonterminal for `operand` under one operator, made the first time that it is needed.
    template <class Complete>
    Lexeme helper(QStringView role, Choice operand, SourceSpan span, Complete complete) {
        QString key = role.toString();
        for (const Sequence& sequence : operand) {
            key += u'\n';
            for (const Lexeme& symbol : sequence.symbols)
                key += (symbol.is(Kind::Quoted) ? u'\1' : u'\2') + symbol.text;
        }
        if (const auto known = names_.find(key); known != names_.end())
            return {Kind::Word, *known, span};

        const Lexemes& first = operand.front().symbols;
        const bool single = operand.size() == 1 && first.size() == 1 && first.front().is(Kind::Word);
        Lexeme self{Kind::Word, freshName(single ? first.front().text : head_, role), span};
        names_.insert(key, self.text);
        complete(operand, self);
        for (Sequence& sequence : operand) {
            helpers_.push_back(alternatives_.read(self, sequence.opener, std::move(sequence.symbols)));
            helpers_.back().generated = true;
            helpers_.back().span = span;
        }
        return self;
    }

    QString freshName(QString base, QStringView role) {
        const bool angled = base.startsWith(u'<');
        if (angled)
            base.chop(1);
        base += u'_' + role.toString();
        for (int& number = lastNumber_[base];;) {
            QString name =
                base + (++number > 1 ? QString::number(number) : QString()) + (angled ? u">"_qs : QString());
            if (!taken_.contains(name)) {
                taken_.insert(name);
                return name;
            }
        }
    }

    QSet<QString> taken_;
    AlternativeReader& alternatives_;
    Findings& findings_;
    bool commasJoin_ = false;
    QString head_;
    std::span<const Lexeme> rest_;
    QHash<QString, QString> names_;
    QHash<QString, int> lastNumber_;
    std::vector<WrittenRule> written_;
    std::vector<WrittenRule> helpers_;
};

} // namespace

std::vector<WrittenRule> expandEbnf(const std::vector<RuleText>& rules, const Vocabulary& vocabulary,
                                    AlternativeReader& alternatives, Findings& findings) {
    return EbnfExpander(rules, vocabulary, alternatives, findings).take();
}

void suggestEbnf(const std::vector<RuleText>& rules, Findings& findings) {
    bool quotesBrackets = false;
    for (const RuleText& rule : rules)
        for (const Lexeme& lexeme : rule.body)
            quotesBrackets = quotesBrackets || (lexeme.is(Kind::Quoted) && lexeme.text.size() == 1 &&
                                                QStringView(u"()[]{}+-*=").contains(lexeme.text.front()));

    for (const RuleText& rule : rules) {
        const Lexemes& body = rule.body;
        const bool spaced = std::any_of(body.begin() + (body.empty() ? 0 : 1), body.end(),
                                        [](const Lexeme& l) { return l.spaceBefore && !l.is(Kind::Bar); });
        for (std::size_t i = 0; i < body.size(); ++i) {
            const bool last = i + 1 == body.size() || body[i + 1].spaceBefore;
            const bool glued =
                i > 0 && isOneOf(body[i], suffixes) && !body[i].spaceBefore && last && !body[i - 1].is(Kind::Bar);
            const bool suffix =
                glued && (isOneOf(body[i - 1], closers) || body[i - 1].text.size() > 1 ||
                          (spaced && body[i - 1].spaceBefore && i > 1 && !body[i - 2].is(Kind::Bar)));
            // `x { , x }` is how a list is written in EBNF, and hardly ever a block.
            const bool list = body[i].isMark(u"{") && i + 2 < body.size() && isOneOf(body[i + 1], u",;+*(");
            if (suffix || list || (quotesBrackets && isOneOf(body[i], u"[{?"))) {
                findings.note(
                    body[i].span,
                    message("this looks like EBNF, but without %ebnf the %1 is a terminal", {body[i].name()}),
                    {{message("Read as EBNF"), {{{0, 0}, "%ebnf\n"}}}, keepAsTerminal(body[i])});
                return;
            }
        }
    }
}

} // namespace parselens::plain
