#include "core/read/yacc/yacc_reader.h"

#include "core/base/message.h"
#include "core/read/actions/action_reader.h"
#include "core/read/family/builder.h"
#include "core/read/yacc/yacc_checks.h"
#include "core/read/yacc/yacc_names.h"

namespace parselens {
namespace yacc {
namespace {

/// A comment to Bison, though it tells us something.
bool isOwnComment(const Lexeme& lexeme) {
    return lexeme.is(Kind::Rename) || lexeme.is(Kind::EndMarker) || lexeme.is(Kind::OwnStart);
}

/// Bison reads a comma as a space. In a rule it may have been meant as a terminal.
void removeCommas(std::vector<Lexeme>& lexemes, Findings& findings) {
    Fix quote{message("Quote the commas"), {}};
    bool inRules = false;
    for (const Lexeme& lexeme : lexemes) {
        inRules = inRules || lexeme.is(Kind::Section);
        if (inRules && lexeme.isMark(u','))
            quote.edits.push_back({lexeme.span, "','"});
    }
    if (!quote.edits.empty())
        findings.warn(quote.edits.front().span,
                      message("a comma without quotes is read as a space, as in Bison; the terminal is ','"),
                      {quote});
    std::erase_if(lexemes, [](const Lexeme& lexeme) { return lexeme.isMark(u','); });
}

class YaccReader {
public:
    YaccReader(const QString& text, std::span<const Lexeme> lexemes, WrittenGrammar& written, Findings& findings)
        : text_(text), rest_(lexemes), written_(written), findings_(findings), names_(lexemes, written) {
        if (std::any_of(lexemes.begin(), lexemes.end(), [](const Lexeme& l) { return l.isWord(u"YYEOF"); }))
            endMarkers_.insert("YYEOF");
    }

    void read() {
        readDeclarationSection();
        if (!rest_.empty())
            next();
        readRuleSection();
        if (!findings_.hasErrors() && !written_.rules.empty()) {
            if (!written_.start && written_.rules.front().generated)
                written_.start = firstHead_;
            checkEndMarkers();
            family::dropRulesWithUndefined(written_, nonterminals_, findings_);
            family::readAsEndMarker(written_, endMarkers_, findings_);
            checkDeclared();
            readYaccActions(text_, written_, findings_);
        }
    }

private:
    void readDeclarationSection() {
        while (!rest_.empty() && !rest_.front().is(Kind::Section)) {
            const Lexeme& lexeme = next();
            if (lexeme.is(Kind::Directive))
                readDeclaration(lexeme);
            else if (!isOwnComment(lexeme) && !lexeme.isMark(u';') && !lexeme.is(Kind::Prologue))
                refuse(lexeme, "%1 is not a declaration; rules go after the %% line");
        }
    }

    void readRuleSection() {
        while (!rest_.empty()) {
            if (atHead()) {
                readRules();
                continue;
            }
            const Lexeme& lexeme = next();
            if (lexeme.is(Kind::Directive))
                readDeclaration(lexeme);
            else if (lexeme.is(Kind::OwnStart) && atHead())
                written_.start = names_.symbolOf(rest_.front());
            else if (!isOwnComment(lexeme) && !lexeme.isMark(u';'))
                refuse(lexeme, "a rule must start with a name and a colon, not with %1");
        }
    }

    const Lexeme& next() {
        const Lexeme& lexeme = rest_.front();
        rest_ = rest_.subspan(1);
        return lexeme;
    }

    bool atHead() const {
        const std::size_t colon = rest_.size() > 1 && rest_[1].is(Kind::Reference) ? 2 : 1;
        return rest_.size() > colon && rest_[0].is(Kind::Name) && rest_[colon].isMark(u':');
    }

    bool atDeclarationEnd() const {
        return rest_.empty() || rest_.front().is(Kind::Directive) || rest_.front().is(Kind::Section) ||
               rest_.front().is(Kind::Prologue) || rest_.front().isMark(u';') || atHead();
    }

    /// Reports a stray lexeme and passes over the rest of its declaration or rule.
    void refuse(const Lexeme& lexeme, const char* pattern) {
        findings_.error(lexeme.span, message(pattern, {lexeme.text.toStdString()}));
        while (!atDeclarationEnd())
            next();
    }

    void readDeclaration(const Lexeme& directive) {
        std::vector<Lexeme> arguments;
        while (!atDeclarationEnd())
            if (const Lexeme& lexeme = next(); !isOwnComment(lexeme))
                arguments.push_back(lexeme);
        checkDeclaration(directive, arguments, text_, findings_);

        std::vector<WrittenSymbol> symbols;
        SourceSpan span = directive.span;
        const std::string name = directive.text == u"%binary" ? "%nonassoc" : directive.text.toStdString();
        const bool declaresTokens = name == "%token" || name == "%term";
        for (const Lexeme& lexeme : arguments) {
            if (lexeme.isSymbol() && !lexeme.text.isEmpty()) {
                symbols.push_back(names_.symbolOf(lexeme));
                span.end = lexeme.span.end;
            } else if (numberOf(lexeme) == 0U && !symbols.empty() && (declaresTokens || associativityOf(name))) {
                endMarkers_.insert(symbols.back().name);
            }
        }
        if (const auto associativity = associativityOf(name); associativity && !symbols.empty()) {
            written_.precedence.push_back({*associativity, std::move(symbols), span});
        } else if (declaresTokens) {
            written_.tokens.insert(written_.tokens.end(), symbols.begin(), symbols.end());
        } else if (name == "%default-prec" || name == "%no-default-prec") {
            written_.defaultPrecedence = name == "%default-prec";
        } else if (name == "%nterm") {
            for (const WrittenSymbol& symbol : symbols)
                nonterminals_.insert(symbol.name);
        } else if (name == "%start" && !symbols.empty()) {
            if (written_.start || symbols.size() > 1)
                findings_.warn(span, message("only the first start symbol is used"));
            written_.start = written_.start.value_or(symbols.front());
        }
    }

    void readRules() {
        const Lexeme& name = next();
        WrittenSymbol head = names_.symbolOf(name);
        if (name.isWord(u"error") || name.isWord(u"YYerror") || name.isWord(u"YYEOF"))
            findings_.error(head.span, message("%1 is yacc's own token, so it cannot have a rule", {head.name}));
        if (!firstHead_)
            firstHead_ = head;
        if (rest_.front().is(Kind::Reference))
            head.label = labelIn(next());
        do {
            readAlternative(head, next().span);
            while (!rest_.empty() && rest_.front().isMark(u';'))
                next();
        } while (!rest_.empty() && rest_.front().isMark(u'|'));
    }

    bool atAlternativeEnd() const {
        static const QSet<QString> withinRules{u"%prec"_qs,  u"%empty"_qs,  u"%dprec"_qs,
                                               u"%merge"_qs, u"%expect"_qs, u"%expect-rr"_qs};
        if (rest_.empty() || rest_.front().isMark(u'|'))
            return true;
        return rest_.front().is(Kind::Directive) ? !withinRules.contains(rest_.front().text) : atDeclarationEnd();
    }

    void readAlternative(const WrittenSymbol& head, SourceSpan opener) {
        WrittenRule rule{.head = head, .span = opener};
        // Code is a mid-rule action only if something follows it.
        const Lexeme* action = nullptr;
        const Lexeme* empty = nullptr;
        while (!atAlternativeEnd()) {
            const Lexeme& lexeme = next();
            if (lexeme.isSymbol() || lexeme.is(Kind::Code)) {
                if (action) {
                    rule.body.push_back(family::addMarker(written_, ++markers_, action->span));
                    addAction(rule, *action, /*followsMarker=*/true);
                }
                action = lexeme.is(Kind::Code) ? &lexeme : nullptr;
                readPart(lexeme, rule);
            } else if (lexeme.isDirective(u"%empty")) {
                empty = &lexeme;
                rule.span = lexeme.span;
            } else if (lexeme.is(Kind::Directive)) {
                readAnnotation(lexeme, rule);
            } else if (lexeme.is(Kind::EndMarker)) {
                rule.endMarked = true;
            } else if (!isOwnComment(lexeme) && !introducesAction(lexeme)) {
                refuseInRule(lexeme);
            }
        }
        if (empty && !rule.body.empty())
            findings_.error(empty->span, message("%empty stands in an alternative that is not empty"));
        if (action)
            addAction(rule, *action, /*followsMarker=*/false);
        family::fitSpan(rule);
        written_.rules.push_back(std::move(rule));
    }

    static void addAction(WrittenRule& rule, const Lexeme& code, bool followsMarker) {
        const bool isPredicate = code.text.startsWith(u'%');
        if (!isPredicate)
            rule.actions.push_back(
                {.position = rule.body.size(), .span = code.span, .followsMarker = followsMarker});
    }

    /// `left` in `[left]`.
    static std::string labelIn(const Lexeme& reference) {
        return reference.text.sliced(1).chopped(1).trimmed().toStdString();
    }

    /// A symbol, an action or a predicate, with the name in brackets that may follow it.
    void readPart(const Lexeme& lexeme, WrittenRule& rule) {
        if (lexeme.isSymbol() && lexeme.text.isEmpty())
            findings_.error(lexeme.span,
                            message("an empty literal is no token; an empty alternative is written %empty"));
        else if (lexeme.isSymbol())
            rule.body.push_back(names_.symbolOf(lexeme));
        else if (lexeme.text.startsWith(u'%'))
            findings_.warn(lexeme.span, message("a predicate is not run, so it is taken to hold"));
        if (rest_.empty() || !rest_.front().is(Kind::Reference))
            return;
        const std::string label = labelIn(next());
        if (lexeme.isSymbol() && !rule.body.empty())
            rule.body.back().label = label;
    }

    void refuseInRule(const Lexeme& lexeme) {
        const std::string text = text_.sliced(lexeme.span.begin, lexeme.span.length()).toStdString();
        if (lexeme.is(Kind::Tag))
            findings_.error(lexeme.span, message("in a yacc rule, a type such as %1 can stand only before an "
                                                 "action; a nonterminal has no angle brackets",
                                                 {text}));
        else if (lexeme.is(Kind::Reference))
            findings_.error(lexeme.span, message("%1 names nothing: it must follow a symbol or an action", {text}));
        else
            refuseUnquoted(lexeme, findings_);
    }

    /// `%prec`, or what a GLR parser is told about a rule.
    void readAnnotation(const Lexeme& directive, WrittenRule& rule) {
        const Lexeme* argument = atAlternativeEnd() ? nullptr : &next();
        if (directive.text != u"%prec") {
            if (!argument || !argument->is(directive.text == u"%merge" ? Kind::Tag : Kind::Number))
                findings_.error(directive.span,
                                message("%1 needs a value after it", {directive.text.toStdString()}));
        } else if (!argument || !argument->isSymbol() || argument->text.isEmpty()) {
            findings_.error(directive.span, message("%prec needs a terminal after it"));
        } else if (rule.precedence) {
            findings_.error(directive.span, message("an alternative can have only one %prec"));
        } else {
            rule.precedence = names_.symbolOf(*argument);
        }
    }

    /// Early yacc wrote an action as `= { … }`, and Bison gives one a type as `<int>{ … }`.
    bool introducesAction(const Lexeme& lexeme) const {
        return (lexeme.isMark(u'=') || lexeme.is(Kind::Tag)) && !rest_.empty() && rest_.front().is(Kind::Code);
    }

    /// Only a rule that ends every sentence can be closed by the end marker. Elsewhere that comment is just one.
    void checkEndMarkers() {
        const std::string start = written_.startName();
        const bool nested = std::any_of(written_.rules.begin(), written_.rules.end(), [&](const WrittenRule& rule) {
            return std::any_of(rule.body.begin(), rule.body.end(),
                               [&](const WrittenSymbol& symbol) { return symbol.name == start; });
        });
        for (WrittenRule& rule : written_.rules)
            rule.endMarked = rule.endMarked && !nested && rule.head.name == start;
    }

    void checkDeclared() {
        for (const WrittenSymbol& symbol : family::undeclaredSymbols(written_, {"error", "YYEOF", "YYUNDEF"}))
            findings_.warn(symbol.span, family::undeclaredRemark(symbol),
                           {{message("Declare it"), {{{0, 0}, "%token " + symbol.name + "\n"}}}});
    }

    const QString& text_;
    std::span<const Lexeme> rest_;
    WrittenGrammar& written_;
    Findings& findings_;
    Names names_;
    std::optional<WrittenSymbol> firstHead_;
    family::DeclaredNames nonterminals_;
    /// Token 0, by its names.
    family::DeclaredNames endMarkers_;
    int markers_ = 0;
};

} // namespace
} // namespace yacc

WrittenGrammar readYacc(const QString& text, Findings& findings) {
    WrittenGrammar written;
    std::vector<yacc::Lexeme> lexemes = yacc::lex(text, written, findings);
    yacc::removeCommas(lexemes, findings);
    yacc::checkCharacters(lexemes, text, findings);
    yacc::YaccReader(text, lexemes, written, findings).read();
    return written;
}

} // namespace parselens
