#pragma once

#include "core/theory/grammar/course_notation.h"
#include "core/theory/grammar/semantic_action.h"

#include <optional>
#include <string>
#include <unordered_set>
#include <vector>

namespace parselens {

struct WrittenSymbol {
    std::string name;
    SourceSpan span{};
    bool quoted = false;
    /// What the rule's actions call it, where that is not its name: `E1`.
    std::string label{};

    const std::string& asWritten() const { return label.empty() ? name : label; }
};

struct WrittenRule {
    WrittenSymbol head;
    std::vector<WrittenSymbol> body{};
    /// The alternative alone, without head and arrow.
    SourceSpan span{};
    std::optional<WrittenSymbol> precedence{};
    /// Closed by the end marker, which is not part of `body`.
    bool endMarked = false;
    /// Stands for an EBNF operator or a mid-rule action.
    bool generated = false;
    /// Where the end marker stands, in plain notation.
    SourceSpan endMarkerSpan{};
    /// Where the arrow or the bar before it stands, in plain notation.
    int opensAt = 0;
    std::vector<SemanticAction> actions{};

    /// 0 is the head, and the symbols of the body count from 1.
    const WrittenSymbol& occurrence(std::size_t index) const { return index == 0 ? head : body[index - 1]; }
};

enum class Associativity { Left, Right, Nonassoc, None };

/// One `%left`, `%right`, `%nonassoc` or `%precedence` line. Later levels bind tighter.
struct PrecedenceLevel {
    Associativity associativity = Associativity::None;
    std::vector<WrittenSymbol> symbols{};
    SourceSpan span{};
    int line = 0;
};

/// Another way to type a terminal in the input, from yacc's `%token PLUS "+"`.
struct Alias {
    std::string spelling;
    std::string name;
};

struct Comment {
    std::string text;
    /// A comment belongs with the rule on its line, or else with the next.
    int lineStart = 0;
};

/// How far the user has dragged a state from where the picture would put it: `%place lr0 40 -16 E +`.
struct StatePlace {
    /// `lr0`, which serves SLR(1) too, `lalr` or `lr1`.
    std::string automaton;
    int right = 0;
    int down = 0;
    /// The symbols that lead to the state from the start, with a space between them.
    std::string path{};
    /// Of the whole line.
    SourceSpan span{};
};

/// A grammar by names, in the order written: what every reader produces and every writer starts from.
struct WrittenGrammar {
    std::string title;
    std::vector<std::string> inputs;
    std::vector<WrittenRule> rules;
    std::optional<WrittenSymbol> start;
    std::vector<WrittenSymbol> tokens;
    std::vector<Alias> aliases;
    std::vector<StatePlace> places;
    /// Of plain text, with their marks, so that rewriting the text loses none.
    std::vector<Comment> comments;
    std::vector<PrecedenceLevel> precedence;
    /// Where `%augmented` stands.
    std::optional<SourceSpan> augmented;
    CourseNotation notation;
    /// Whether a rule without `%prec` takes the precedence of its last terminal.
    bool defaultPrecedence = true;
    ActionStyle actionStyle = ActionStyle::None;

    const std::string& startName() const { return start ? start->name : rules.front().head.name; }
    bool hasActions() const { return actionStyle != ActionStyle::None; }
    /// Only these can be written out again, or shown with their rules.
    bool hasPlainActions() const { return hasActions() && actionStyle != ActionStyle::Yacc; }
};

constexpr const char* directiveOf(Associativity associativity) {
    switch (associativity) {
    case Associativity::Left: return "%left";
    case Associativity::Right: return "%right";
    case Associativity::Nonassoc: return "%nonassoc";
    case Associativity::None: break;
    }
    return "%precedence";
}

inline std::optional<Associativity> associativityOf(const std::string& directive) {
    for (const auto kind :
         {Associativity::Left, Associativity::Right, Associativity::Nonassoc, Associativity::None})
        if (directive == directiveOf(kind))
            return kind;
    return std::nullopt;
}

bool sameRule(const WrittenRule& a, const WrittenRule& b);
/// Whether two grammars have the same tables: the same rules in the same order, start and precedence.
bool sameRules(const WrittenGrammar& a, const WrittenGrammar& b);
/// Whether they agree in everything but layout: the title, the inputs, the notation and plain actions too.
bool sameGrammar(const WrittenGrammar& a, const WrittenGrammar& b);
bool hasGeneratedRules(const WrittenGrammar& written);

/// The nonterminals that stand in one place only, and have one rule, which is empty.
std::unordered_set<std::string> markersOf(const WrittenGrammar& written);
/// Whether an action stands before the end of the rule, with no marker.
bool hasInnerAction(const WrittenRule& rule);
bool hasInnerActions(const WrittenGrammar& written);
void removeActions(WrittenGrammar& written);

} // namespace parselens
