#include "core/read/actions/action_parser.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"

#include <array>

namespace parselens::actions {
namespace {

using Operator = Operation::Kind;

/// Loosest first.
enum class Binding { Choice, Or, And, Not, Comparison, Join, Sum, Product, Sign, Power };

struct Infix {
    QStringView spelling;
    Binding binding;
    Operator kind;
};

constexpr std::array<Infix, 20> infixes{{{u"or", Binding::Or, Operator::Or},
                                         {u"and", Binding::And, Operator::And},
                                         {u"&&", Binding::And, Operator::And},
                                         {u"<", Binding::Comparison, Operator::Less},
                                         {u"<=", Binding::Comparison, Operator::LessOrEqual},
                                         {u">", Binding::Comparison, Operator::Greater},
                                         {u">=", Binding::Comparison, Operator::GreaterOrEqual},
                                         {u"=", Binding::Comparison, Operator::Equal},
                                         {u"==", Binding::Comparison, Operator::Equal},
                                         {u"!=", Binding::Comparison, Operator::NotEqual},
                                         {u"<>", Binding::Comparison, Operator::NotEqual},
                                         {u"||", Binding::Join, Operator::Join},
                                         {u"+", Binding::Sum, Operator::Add},
                                         {u"-", Binding::Sum, Operator::Subtract},
                                         {u"*", Binding::Product, Operator::Multiply},
                                         {u"/", Binding::Product, Operator::Divide},
                                         {u"%", Binding::Product, Operator::Remainder},
                                         {u"div", Binding::Product, Operator::DivideWhole},
                                         {u"mod", Binding::Product, Operator::Remainder},
                                         {u"^", Binding::Power, Operator::Power}}};

// NOLINTBEGIN(misc-no-recursion): `goDeeper` bounds the depth
class StatementParser {
public:
    StatementParser(const QString& text, const std::vector<Word>& words, const SemanticAction& action,
                    ActionStyle style, Occurrences& occurrences)
        : text_(text), words_(words), action_(action), style_(style), occurrences_(occurrences) {}

    std::vector<Statement> run() {
        std::vector<Statement> statements;
        while (peek().kind != Word::Kind::End) {
            if (skipMark(u";") || skipMark(u","))
                continue;
            statement_ = {.span = peek().span};
            readStatement();
            if (!endsStatement(peek()))
                refuse(message("a ; or an operator"));
            statements.push_back(std::move(statement_));
        }
        return statements;
    }

private:
    const Word& peek(std::size_t ahead = 0) const { return words_[std::min(at_ + ahead, words_.size() - 1)]; }
    bool isC() const { return style_ == ActionStyle::Yacc; }

    static bool endsStatement(const Word& word) {
        return word.kind == Word::Kind::End || word.isMark(u";") || word.isMark(u",") || word.startsLine;
    }

    std::string spellingOf(const Word& word) const {
        QString spelling = text_.sliced(word.span.begin, word.span.length());
        return spelling.removeIf(isInvisible).toStdString();
    }

    const Word& next() {
        const Word& word = words_[at_++];
        if (word.spaceBefore && !statement_.text.empty())
            statement_.text += ' ';
        statement_.text += spellingOf(word);
        statement_.span.end = word.span.end;
        return word;
    }

    bool skipMark(QStringView mark) {
        const bool found = peek().isMark(mark);
        if (found)
            next();
        return found;
    }

    [[noreturn]] void refuse(const std::string& wanted) const {
        if (peek().kind == Word::Kind::End)
            throw Mistake(peek().span, message("the action ends where it needs %1", {wanted}));
        const std::string found =
            peek().kind == Word::Kind::Mark ? "“" + spellingOf(peek()) + "”" : spellingOf(peek());
        throw Mistake(peek().span, message("the action needs %1 here, not %2", {wanted, found}));
    }

    void expect(QStringView text) {
        if (!peek().isMark(text) && !peek().isName(text))
            refuse(text.toString().toStdString());
        next();
    }

    void addOperation(Operator kind, std::size_t operands, std::string text = {}) {
        statement_.operations.push_back({kind, operands, std::move(text)});
    }

    /// As the textbook's `top.get(id.lexeme)`, where `top` is a table of symbols.
    bool atMethodCall() const {
        return !isC() && peek().kind == Word::Kind::Name && peek(1).isMark(u".") &&
               peek(2).kind == Word::Kind::Name && peek(3).isMark(u"(") && !occurrences_.hasSymbol(peek().text);
    }

    bool atAttribute() const {
        return peek().kind == Word::Kind::Dollar ||
               (!isC() && peek().kind == Word::Kind::Name && peek(1).isMark(u".") && !atMethodCall());
    }

    struct Reference {
        const Word& symbol;
        AttributeUse use;
    };

    /// All but the occurrence, unless it is a dollar.
    Reference readReference() {
        const Word& symbol = next();
        AttributeUse use{.attribute = yaccAttribute, .offset = statement_.text.size() - spellingOf(symbol).size()};
        if (symbol.kind == Word::Kind::Dollar) {
            use.occurrence = occurrences_.ofDollar(symbol, action_, style_);
        } else {
            next();
            if (peek().kind != Word::Kind::Name)
                refuse(message("an attribute's name"));
            use.attribute = next().text.toStdString();
        }
        use.text = statement_.text.substr(use.offset);
        use.span = {symbol.span.begin, statement_.span.end};
        return {symbol, std::move(use)};
    }

    void readStatement() {
        if (atAttribute()) {
            readAssignment();
        } else if (peek().isName(u"printf") && peek(1).isMark(u"(")) {
            next();
            addOperation(Operator::Format, readSomeArguments());
        } else if (!isC() && peek().kind == Word::Kind::Name && isPrint(peek().text)) {
            next();
            readPrinted();
        } else if (peek().isName(u"if")) {
            throw Mistake(peek().span, message("if chooses between values, as in X.a = if c then 1 else 2"));
        } else if (atInstruction()) {
            next();
            addOperation(Operator::Line, readPartsOfLine().count);
        } else if (peek().kind == Word::Kind::Name && (peek(1).isMark(u"=") || peek(1).isMark(u":="))) {
            throw Mistake(peek().span,
                          message("an action has no variables; keep the value in an attribute, such as X.%1",
                                  {spellingOf(peek())}));
        } else if (atMethodCall() || (!isC() && peek().kind == Word::Kind::Name && peek(1).isMark(u"("))) {
            // The textbook's addType(id.entry, L.inh) is there for its effect, so the output records the call.
            readPrimary();
            addOperation(Operator::Text, 0, "\n");
            addOperation(Operator::Join, 2);
        } else {
            refuse(message("a statement such as X.a = 1 or print(X.a)"));
        }
    }

    void readAssignment() {
        Reference target = readReference();
        if (!skipMark(u":="))
            expect(u"=");
        statement_.expressionAt = statement_.text.size() + (peek().spaceBefore ? 1 : 0);
        readExpression();
        if (target.symbol.kind != Word::Kind::Dollar)
            target.use.occurrence = occurrences_.ofTarget(target.symbol, target.use.attribute);
        statement_.target = std::move(target.use);
    }

    /// Whether the bracket that comes next closes at the end of the statement, unlike that of `print (1 + 2) * 3`.
    bool bracketsHoldTheRest() const {
        int depth = 0;
        for (std::size_t ahead = 0; peek(ahead).kind != Word::Kind::End; ++ahead) {
            depth += static_cast<int>(peek(ahead).isMark(u"(")) - static_cast<int>(peek(ahead).isMark(u")"));
            if (depth == 0)
                return ahead > 0 && endsStatement(peek(ahead + 1));
        }
        return false;
    }

    bool atInstruction() const {
        return !isC() && (peek().isName(u"gen") || peek().isName(u"emit")) && peek(1).isMark(u"(");
    }

    struct Parts {
        std::size_t count = 0;
        bool allHaveCommas = true;
    };

    /// Whether the brackets that come next hold an instruction without quotes, as in gen(E.addr = T.addr + 1).
    bool bracketsSpellAnInstruction() const {
        int depth = 0;
        for (std::size_t ahead = 0; peek(ahead).kind != Word::Kind::End && (ahead == 0 || depth > 0); ++ahead) {
            const Word& word = peek(ahead);
            depth += static_cast<int>(word.isMark(u"(")) - static_cast<int>(word.isMark(u")"));
            if (depth == 1 && (word.isMark(u"=") || word.isMark(u":=") || word.isName(u"goto")))
                return true;
        }
        return false;
    }

    /// As in gen(E.addr '=' T.addr), they need no commas.
    Parts readPartsOfLine() {
        const bool operatorsAreText = bracketsSpellAnInstruction();
        expect(u"(");
        for (Parts parts;;) {
            if (!operatorsAreText)
                readArgument();
            else if (peek().kind == Word::Kind::Mark || peek().isName(u"then") || peek().isName(u"else"))
                addOperation(Operator::Text, 0, spellingOf(next()));
            else
                readPrimary();
            ++parts.count;
            if (peek().isMark(u";") && peek(1).isMark(u")"))
                next();
            if (skipMark(u")"))
                return parts;
            parts.allHaveCommas = skipMark(u",") && parts.allHaveCommas;
        }
    }

    /// An exam's `print +` or `mknode(*, a, b)`.
    bool atLoneOperator() const {
        const bool isOperator = peek().kind == Word::Kind::Mark && !endsStatement(peek()) && !peek().isMark(u"(") &&
                                !peek().isMark(u")");
        return !isC() && isOperator && (peek(1).isMark(u")") || endsStatement(peek(1)));
    }

    void readPrinted() {
        if (!bracketsHoldTheRest()) {
            readArgument();
            return;
        }
        for (std::size_t parts = readSomeArguments(); parts > 1; --parts)
            addOperation(Operator::Join, 2);
    }

    void readArgument() {
        if (atLoneOperator())
            addOperation(Operator::Text, 0, spellingOf(next()));
        else
            readExpression();
    }

    std::size_t readSomeArguments() {
        expect(u"(");
        std::size_t count = 0;
        do {
            readArgument();
            ++count;
        } while (skipMark(u","));
        expect(u")");
        return count;
    }

    std::optional<Infix> infixAt(const Word& word) const {
        if (isC() && word.isMark(u"||"))
            return Infix{u"||", Binding::Or, Operator::OrElseJoin};
        const bool meansOtherThingsInC = word.isMark(u"=") || word.isMark(u"^");
        for (const Infix& infix : infixes)
            if ((word.isMark(infix.spelling) || word.isName(infix.spelling)) && !(isC() && meansOtherThingsInC))
                return infix;
        return std::nullopt;
    }

    void goDeeper() {
        constexpr int deepest = 100;
        if (++depth_ > deepest)
            throw Mistake(peek().span,
                          message("the expression is nested more than %1 deep", {std::to_string(deepest)}));
    }

    /// By precedence climbing: it takes in the operators that bind at least as tightly as `loosest`.
    void readExpression(Binding loosest = Binding::Choice) {
        goDeeper();
        readOperand();
        for (auto infix = infixAt(peek()); infix && infix->binding >= loosest; infix = infixAt(peek())) {
            next();
            const bool groupsToTheRight = infix->binding == Binding::Power;
            readExpression(groupsToTheRight ? Binding::Power
                                            : static_cast<Binding>(static_cast<int>(infix->binding) + 1));
            addOperation(infix->kind, 2, infix->spelling.toString().toStdString());
        }
        if (loosest == Binding::Choice && skipMark(u"?"))
            readBranches(u":");
        --depth_;
    }

    void readBranches(QStringView between) {
        readExpression();
        expect(between);
        readExpression();
        addOperation(Operator::If, 3);
    }

    void readOperand() {
        if (peek().isName(u"if") && !atAttribute()) {
            next();
            readExpression();
            expect(u"then");
            readBranches(u"else");
        } else if ((peek().isName(u"not") && !atAttribute()) || peek().isMark(u"!")) {
            readExpression(next().isMark(u"!") ? Binding::Sign : Binding::Not);
            addOperation(Operator::Not, 1);
        } else if (skipMark(u"-")) {
            readExpression(Binding::Sign);
            addOperation(Operator::Negate, 1);
        } else {
            readPrimary();
        }
    }

    void readPrimary() {
        if (atAttribute()) {
            Reference used = readReference();
            if (used.symbol.kind != Word::Kind::Dollar)
                used.use.occurrence = occurrences_.ofUse(used.symbol, used.use.attribute);
            statement_.operations.push_back({.kind = Operator::Attribute, .use = statement_.uses.size()});
            statement_.uses.push_back(std::move(used.use));
        } else if (peek().kind == Word::Kind::Number || peek().kind == Word::Kind::Text) {
            const Word& literal = next();
            addOperation(literal.kind == Word::Kind::Number ? Operator::Number : Operator::Text, 0,
                         literal.text.toStdString());
        } else if (skipMark(u"(")) {
            readExpression();
            expect(u")");
        } else if (peek().isName(u"true") || peek().isName(u"false")) {
            addOperation(next().isName(u"true") ? Operator::True : Operator::False, 0);
        } else if (peek().kind == Word::Kind::Name && !peek().isName(u"then") && !peek().isName(u"else")) {
            readCall();
        } else {
            refuse(message("a value"));
        }
    }

    /// The table's entry for a name stands for that name.
    void readMethodCall() {
        const QString table = next().text;
        next();
        const QString method = next().text;
        const std::size_t count = readSomeArguments();
        if (method != u"get" || count > 1)
            addOperation(Operator::Term, count, (table + u'.' + method).toStdString());
    }

    void readCall() {
        if (atMethodCall()) {
            readMethodCall();
            return;
        }
        if (peek(1).isMark(u"(") && peek(2).kind == Word::Kind::Number && peek(3).isMark(u")") &&
            peek(4).isMark(u"."))
            throw Mistake(peek().span, message("write %1%2 for %1(%2), here and in the rule",
                                               {spellingOf(peek()), spellingOf(peek(2))}));
        if (atInstruction()) {
            const Word& name = next();
            goDeeper();
            const Parts parts = readPartsOfLine();
            --depth_;
            addOperation(parts.allHaveCommas ? Operator::Term : Operator::Line, parts.count,
                         name.text.toStdString());
            return;
        }
        QString phrase = peek().isName(u"new") && peek(1).kind == Word::Kind::Name ? next().text : QString();
        const Word& name = next();
        phrase = (phrase + name.text).toLower().remove(u'_');
        std::size_t count = 0;
        if (peek().isMark(u"(") && peek(1).isMark(u")")) {
            next();
            next();
        } else if (peek().isMark(u"(")) {
            count = readSomeArguments();
        }
        if (count == 0 && (phrase == u"newtemp" || phrase == u"newlabel")) {
            addOperation(phrase == u"newtemp" ? Operator::NewTemporary : Operator::NewLabel, 0);
            return;
        }
        const bool isPower = name.isName(u"pow");
        if (count == 0 || !(isPower || name.isName(u"max") || name.isName(u"min"))) {
            addOperation(Operator::Term, count, name.text.toStdString());
            return;
        }
        if (count < 2 || (isPower && count > 2))
            throw Mistake(name.span, message("%1 needs two arguments", {name.text.toStdString()}));
        const Operator extreme = name.isName(u"max") ? Operator::Max : Operator::Min;
        for (; count > 1; --count)
            addOperation(isPower ? Operator::Power : extreme, 2);
    }

    const QString& text_;
    const std::vector<Word>& words_;
    const SemanticAction& action_;
    ActionStyle style_;
    Occurrences& occurrences_;
    Statement statement_;
    std::size_t at_ = 0;
    int depth_ = 0;
};
// NOLINTEND(misc-no-recursion)

} // namespace

std::vector<Statement> parseStatements(const QString& text, const std::vector<Word>& words,
                                       const SemanticAction& action, ActionStyle style, Occurrences& occurrences) {
    return StatementParser(text, words, action, style, occurrences).run();
}

} // namespace parselens::actions
