#include "core/teach/explain/why.h"
#include "core/teach/practice/exercise_context.h"
#include "core/text/punctuation.h"

namespace parselens {
namespace {

StyledText yesOrNo(bool yes) {
    return message(yes ? "yes" : "no");
}

StyledText braced(const PrettyPrinter& print, const SetEntry& entry) {
    SetText members;
    for (const SymbolId member : entry.members)
        members.add(print.symbol(member));
    if (entry.epsilon)
        members.add(print.epsilon());
    return std::move(members).closed();
}

/// A rule by which a member enters a set.
struct Source {
    RuleId rule;
    /// What has to vanish for it.
    Symbols skipped;
    bool inherited = false;
};

std::optional<Source> firstSource(const Sets& sets, Symbols symbols, RuleId rule, SymbolId member,
                                  std::optional<SymbolId> except) {
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        if (symbols[i] != except && sets.canStartWith(symbols.subspan(i, 1), member))
            return Source{rule, symbols.first(i)};
        if (!sets.nullable(symbols[i]))
            break;
    }
    return std::nullopt;
}

/// The plainest one.
std::optional<Source> sourceOf(const Sets& sets, SetKind kind, SymbolId head, SymbolId member) {
    const Grammar& grammar = sets.grammar();
    std::optional<Source> best;
    const auto offer = [&](const std::optional<Source>& source) {
        if (source && (!best || std::pair(source->inherited, source->skipped.size()) <
                                    std::pair(best->inherited, best->skipped.size())))
            best = source;
    };
    for (const RuleId id : grammar.rules()) {
        const Rule& rule = grammar.rule(id);
        if (kind == SetKind::First && rule.head == head)
            offer(firstSource(sets, rule.body, id, member, head));
        if (kind != SetKind::Follow || !sets.reachable(rule.head))
            continue;
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            if (rule.body[i] != head)
                continue;
            const Symbols rest = Symbols(rule.body).subspan(i + 1);
            offer(firstSource(sets, rest, id, member, std::nullopt));
            if (rule.head != head && sets.nullable(rest) && sets.follow(rule.head).contains(member))
                offer(Source{.rule = id, .skipped = rest, .inherited = true});
        }
    }
    return best;
}

/// A pattern, with `%1` for the rule, `%2` for the set's nonterminal and `%3` for FOLLOW of the rule's head.
const char* hintForSource(const Source& source, SetKind kind) {
    if (source.inherited)
        return "In %1, %2 can be the last symbol, so everything in %3 can follow %2 too.";
    if (kind == SetKind::First)
        return "By %1, %2 can start with whatever the right side starts with.";
    return "In %1, take FIRST of what stands after %2.";
}

void adviseOnMissing(const ExerciseContext& context, Question& question, SetKind kind, SymbolId head,
                     SymbolId member) {
    const PrettyPrinter& print = context.print;
    const auto source = sourceOf(context.analysis->sets(), kind, head, member);
    if (!source || (member == context.grammar.endMarker() && head == context.grammar.start())) {
        question.remark =
            phrase("Something is missing. Remember that %1 is the start symbol: what comes after a whole sentence?",
                   {print.symbol(head)});
        question.rule = phrase("The end marker follows the start symbol.");
        return;
    }
    question.remark = phrase(
        source->skipped.empty()
            ? "A terminal is missing. Look at the rule %1 again."
            : "A terminal is missing. In %1, %2 can derive the empty string, so what comes after that counts too.",
        {print.rule(source->rule), print.symbols(source->skipped)});
    question.rule =
        phrase(hintForSource(*source, kind), {print.rule(source->rule), print.symbol(head),
                                              print.set(SetKind::Follow, context.grammar.rule(source->rule).head)});
}

StyledText whyNotAMember(const ExerciseContext& context, SetKind kind, SymbolId head, SymbolId extra) {
    if (context.grammar.isTerminal(extra))
        return explain(*context.analysis, Method::Ll1, SetRef{kind, head, extra});
    return phrase("%1 is a nonterminal, and these sets hold only terminals.", {context.print.symbol(extra)});
}

StyledText whyNotEpsilon(const ExerciseContext& context, SetKind kind, SymbolId head) {
    if (kind == SetKind::Follow)
        return phrase(
            "%1 is never in FOLLOW. If a symbol ends a rule, it takes FOLLOW of that rule's left side instead.",
            {context.print.epsilon()});
    return phrase("%1 is in FIRST only if the nonterminal can derive the empty string.", {context.print.epsilon()})
        .append(explain(*context.analysis, Method::Ll1, SetRef{SetKind::Nullable, head}));
}

bool endsInWrittenMarker(const Grammar& grammar, SymbolId head) {
    return head == grammar.start() && !grammar.startRuleAdded() && grammar.rule(Grammar::startRule).endMarked;
}

Question askSet(const ExerciseContext& context, SetKind kind, SymbolId head) {
    const Sets& sets = context.analysis->sets();
    const PrettyPrinter& print = context.print;
    const std::vector<SymbolId> members = membersOf(sets, {kind, head}).members();
    const SetEntry wanted{.members = {members.begin(), members.end()},
                          .epsilon = kind == SetKind::First && sets.nullable(head)};
    return context.ask(
        print.set(kind, head).plain(), AnswerForm::Symbols, braced(print, wanted),
        [&](Question& question, const QString& text) {
            question.where = phrase(kind == SetKind::First ? "Look at how each rule for %1 begins."
                                                           : "Look at each place where %1 stands on a right side.",
                                    {print.symbol(head)});
            question.rule = phrase("A set can be empty: write { }.");
            SetEntry given = readSet(context.grammar, text);
            question.shown = braced(print, given);
            // Courses differ on whether FIRST holds ε, and the column beside it asks about that.
            const bool strayEpsilon = given.epsilon && !wanted.epsilon;
            const bool onlyEpsilon = wanted.members.empty() && wanted.epsilon;
            const Discrepancy difference(given.members, wanted.members);
            question.credit = difference.credit * (strayEpsilon ? halfCredit : 1);
            if (onlyEpsilon)
                question.rule = phrase("%1 derives nothing but %2.", {print.symbol(head), print.epsilon()});
            if (!difference.missing.empty())
                adviseOnMissing(context, question, kind, head, difference.missing.front());
            if (!difference.extra.empty())
                question.remark = whyNotAMember(context, kind, head, difference.extra.front());
            if (strayEpsilon)
                question.remark = whyNotEpsilon(context, kind, head);
            if (kind == SetKind::Follow && given.members.empty() && !given.epsilon &&
                endsInWrittenMarker(context.grammar, head)) {
                question.credit = 1;
                question.aside =
                    phrase("Courses differ here. The end marker is written into the rule for %1, so some "
                           "leave this set empty. ParseLens shows it as %2.",
                           {print.symbol(head), braced(print, wanted)});
            }
        });
}

} // namespace

Question askYesOrNo(const ExerciseContext& context, const std::string& key, bool yes, const StyledText& where,
                    const StyledText& rule, const StyledText& reason) {
    return context.ask(key, AnswerForm::Symbols, yesOrNo(yes), [&](Question& question, const QString& text) {
        question.isYesOrNo = true;
        question.where = where;
        question.rule = rule;
        const bool given = readYesOrNo(text);
        question.shown = yesOrNo(given);
        question.credit = given == yes ? 1 : 0;
        question.remark = reason;
    });
}

Exercise setsExercise(const ExerciseContext& context) {
    Exercise exercise{
        message("Say whether each nonterminal is nullable, and give its FIRST and FOLLOW, as in {a, b}."),
        {{}, {.title = {message("Nullable")}}, leftColumn("FIRST"), leftColumn("FOLLOW")}};
    exercise.typingTip = context.howToTypeEpsilon();
    for (const SymbolId head : context.grammar.nonterminals())
        exercise.rows.push_back(
            {context.print.symbol(head),
             askYesOrNo(context, "nullable(" + context.grammar.name(head) + ')',
                        context.analysis->sets().nullable(head),
                        phrase("Look at the rules for %1.", {context.print.symbol(head)}),
                        message("A nonterminal is nullable if one of its rules has nothing but nullable symbols."),
                        explain(*context.analysis, Method::Ll1, SetRef{SetKind::Nullable, head})),
             askSet(context, SetKind::First, head), askSet(context, SetKind::Follow, head)});
    return exercise;
}

} // namespace parselens
