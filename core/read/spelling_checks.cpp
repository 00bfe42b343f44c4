#include "core/read/spelling_checks.h"

#include "core/base/message.h"
#include "core/read/common/edit_distance.h"
#include "core/read/common/spellings.h"

#include <unordered_set>

namespace parselens {
namespace {

enum class Shape { Other, Capital, Capitalised, Angled };

Shape shapeOf(const QString& name) {
    if (name.size() > 2 && name.startsWith(u'<') && name.endsWith(u'>') && name[1].isLetterOrNumber())
        return Shape::Angled;
    if (isCapitalName(name))
        return Shape::Capital;
    return name.front().isUpper() && name != name.toUpper() ? Shape::Capitalised : Shape::Other;
}

class SpellingChecker {
public:
    SpellingChecker(const Grammar& grammar, Findings& findings)
        : grammar_(grammar), findings_(findings), uses_(grammar.terminals().size()) {
        for (const SymbolId symbol : IdRange<SymbolId>(0, grammar.symbolCount()))
            names_.add(QString::fromStdString(grammar.name(symbol)));
        for (const SymbolId symbol : grammar.nonterminals())
            headShapes_.insert(shapeOf(names_[symbol]));
        for (const SymbolId symbol : grammar.terminals()) {
            const QString& name = names_[symbol];
            capitalTokens_ += name.size() > 1 && name.front().isUpper() && name == name.toUpper() ? 1 : 0;
        }
        for (const WrittenRule& rule : grammar.written().rules) {
            for (const WrittenSymbol& symbol : rule.body) {
                if (symbol.quoted)
                    meant_.insert(symbol.name);
                if (const SymbolId id = grammar.find(symbol.name).value(); grammar.isTerminal(id))
                    uses_[id].push_back({&rule, symbol.span});
            }
        }
        for (const WrittenSymbol& token : grammar.written().tokens)
            meant_.insert(token.name);
        for (const PrecedenceLevel& level : grammar.written().precedence)
            for (const WrittenSymbol& symbol : level.symbols)
                meant_.insert(symbol.name);
    }

    void run() {
        for (const SymbolId terminal : grammar_.terminals()) {
            const QString& name = names_[terminal];
            const bool isName = name.front().isLetterOrNumber() || shapeOf(name) == Shape::Angled;
            if (isName && !uses_[terminal].empty() && !meant_.contains(grammar_.name(terminal)) &&
                !isUsualToken(name))
                check(terminal);
            if (name.size() == 1 && name != u'-' && isDash(name.front()))
                checkDash(terminal);
        }
    }

private:
    struct Use {
        const WrittenRule* rule;
        SourceSpan span;
    };

    void check(SymbolId terminal) {
        const std::string& name = grammar_.name(terminal);
        const SourceSpan first = uses_[terminal].front().span;
        const Fix keep = keeping(name);
        const Shape shape = shapeOf(names_[terminal]);
        // <EOF> among bare heads is how JavaCC's documents name a token.
        const bool namedToken = shape == Shape::Angled && !headShapes_.contains(shape) &&
                                names_[terminal] == names_[terminal].toUpper();
        const bool shapedLikeHead =
            (shape == Shape::Angled && !namedToken) || (shape != Shape::Other && headShapes_.contains(shape));
        if (const auto head = similarNonterminal(terminal))
            findings_.warn(
                first,
                message("%1 has no rule, so it is a terminal; did you mean %2?", {name, grammar_.name(*head)}),
                {replacement(terminal, grammar_.name(*head)), keep});
        else if (const auto parts = twoSymbols(terminal))
            findings_.warn(first, message("%1 is read as one terminal; did you mean %2?", {name, *parts}),
                           {replacement(terminal, *parts), keep});
        else if (const auto stem = indexedNonterminal(terminal); stem && !shapedLikeHead)
            findings_.warn(first, message("%1 has no rule, so it is a terminal; did you mean %2?", {name, *stem}),
                           {{message("Remove the indices"), replacement(terminal, *stem).edits}, keep}, "index");
        else if (shapedLikeHead)
            findings_.warn(first,
                           message("%1 looks like a nonterminal, but it has no rule, so it is a terminal", {name}),
                           {keep});
    }

    /// A word processor turns some hyphens into dashes, and leaves others.
    void checkDash(SymbolId terminal) {
        const std::string& name = grammar_.name(terminal);
        const bool hasHyphen = grammar_.find("-") || meant_.contains("-");
        if (hasHyphen && !uses_[terminal].empty() && !meant_.contains(name))
            findings_.warn(uses_[terminal].front().span,
                           message("this dash %1 is not the same terminal as -; did you mean -?", {name}),
                           {replacement(terminal, "-"), keeping(name)});
    }

    static Fix keeping(const std::string& name) {
        return {message("Keep as a terminal"), {{{0, 0}, "%token " + quotedIfNeeded(name) + "\n"}}};
    }

    Fix replacement(SymbolId terminal, const std::string& text) const {
        Fix fix{message("Change to %1", {text}), {}};
        for (const Use& use : uses_[terminal])
            fix.edits.push_back({use.span, text});
        std::sort(fix.edits.begin(), fix.edits.end(),
                  [](const Edit& a, const Edit& b) { return a.span.begin < b.span.begin; });
        fix.edits.erase(std::unique(fix.edits.begin(), fix.edits.end(),
                                    [](const Edit& a, const Edit& b) { return a.span == b.span; }),
                        fix.edits.end());
        return fix;
    }

    std::optional<std::string> indexedNonterminal(SymbolId terminal) const {
        const std::string stem = withoutIndex(names_[terminal]).toStdString();
        const auto symbol = grammar_.find(stem);
        if (!symbol || grammar_.isTerminal(*symbol))
            return std::nullopt;
        return stem;
    }

    std::optional<SymbolId> similarNonterminal(SymbolId terminal) {
        // Shorter names are all alike, so they may differ in case at most, or are not compared at all.
        constexpr qsizetype shortestCompared = 2;
        constexpr qsizetype shortestWithTypo = 4;
        const QString& name = names_[terminal];
        for (const SymbolId head : grammar_.nonterminals()) {
            const QString& other = names_[head];
            if (comparisonsLeft_ == 0)
                break;
            --comparisonsLeft_;
            const qsizetype longer = std::max(name.size(), other.size());
            if (std::abs(name.size() - other.size()) > 1 || longer < shortestCompared || isCapitalName(other))
                continue;
            // NUMBER beside number is the usual way to name a token, and so is `Name -> name`.
            const auto definesIt = [&](const Use& use) {
                const std::vector<WrittenSymbol>& body = use.rule->body;
                const bool recursion = body.size() > 1 && body.back().span == use.span;
                return use.rule->head.name == grammar_.name(head) && !recursion;
            };
            const int distance = editDistance(name, other);
            const bool namedLikeToken = (name == name.toUpper()) != (other == other.toUpper());
            // The only terminal in capitals follows no such custom.
            const bool slipOfCase = distance == 0 && capitalTokens_ == 1 && shapeOf(other) == Shape::Capitalised;
            if ((namedLikeToken && !slipOfCase) ||
                (distance == 0 && std::any_of(uses_[terminal].begin(), uses_[terminal].end(), definesIt)) ||
                (distance > 0 && longer < shortestWithTypo))
                continue;
            if (distance <= 1)
                return head;
        }
        return std::nullopt;
    }

    std::optional<std::string> twoSymbols(SymbolId terminal) const {
        constexpr std::size_t longest = 64;
        const std::string& name = grammar_.name(terminal);
        // 10 is a slip among zeros and ones, but not among all the digits.
        const bool numeral = name.find_first_not_of("0123456789") == std::string::npos && grammar_.find("3");
        if (numeral)
            return std::nullopt;
        if (name.size() < longest)
            for (std::size_t cut = 1; cut < name.size(); ++cut)
                if (grammar_.find(name.substr(0, cut)) && grammar_.find(name.substr(cut)))
                    return name.substr(0, cut) + " " + name.substr(cut);

        // Three or more single characters run together, as in `abb`.
        if (name.size() < 3)
            return std::nullopt;
        std::string spaced;
        for (const char c : name) {
            if (!grammar_.find({c}))
                return std::nullopt;
            spaced += (spaced.empty() ? "" : " ") + std::string(1, c);
        }
        return spaced;
    }

    const Grammar& grammar_;
    Findings& findings_;
    IdVector<SymbolId, QString> names_;
    IdVector<SymbolId, std::vector<Use>> uses_;
    std::unordered_set<std::string_view> meant_;
    std::unordered_set<Shape> headShapes_;
    std::size_t capitalTokens_ = 0;
    /// Every terminal meets every nonterminal, which must not hold up a huge grammar.
    std::size_t comparisonsLeft_ = 500'000;
};

} // namespace

void checkSpelling(const Grammar& grammar, Findings& findings) {
    SpellingChecker(grammar, findings).run();
}

} // namespace parselens
