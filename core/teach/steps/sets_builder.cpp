#include "core/base/message.h"
#include "core/teach/steps/builders.h"
#include "core/text/pretty_printer.h"
#include "core/text/punctuation.h"
#include "core/text/sheets/stored_sheet.h"

#include <map>

namespace parselens {
namespace {

// The lines of the three algorithms in `buildSets`.
struct NullableLine {
    enum : std::size_t { Start, Repeat, EachRule, Mark };
};
struct FirstSetLine {
    enum : std::size_t { Start, Repeat, EachRule, EachSymbol, AddFirst, AddEmpty };
};
struct FollowSetLine {
    enum : std::size_t { Start, AddEnd, Repeat, EachRule, AddFirst, AddFollow };
};

struct Addition {
    SymbolId nonterminal;
    /// Unset for "nullable", or ε.
    std::optional<SymbolId> member;
    std::size_t round;
    std::size_t step;
};

struct History {
    AnalysisPtr analysis;
    SetKind kind;
    std::vector<Addition> additions{};
    std::vector<std::size_t> roundOfStep{};

    /// With few rounds each has a column, as on the blackboard; with many, only the current one.
    bool hasColumnPerRound() const {
        constexpr std::size_t mostRounds = 5;
        constexpr std::size_t mostTerminals = 16;
        return roundOfStep.back() <= mostRounds && analysis->grammar().terminals().size() <= mostTerminals;
    }

    StyledText memberText(const PrettyPrinter& print, const Addition& added) const {
        if (kind == SetKind::Nullable)
            return {message("yes"), Role::Strong};
        return added.member ? print.symbol(*added.member) : print.epsilon();
    }

    StyledText setAt(SymbolId nonterminal, std::size_t round, std::size_t step) const {
        const PrettyPrinter print(analysis->grammar());
        SetText members;
        for (const Addition& added : additions) {
            if (added.nonterminal != nonterminal || added.round > round || added.step > step)
                continue;
            StyledText member = memberText(print, added);
            if (added.step == step)
                member = member.emphasised();
            if (kind == SetKind::Nullable)
                return member;
            members.add(member);
        }
        return kind == SetKind::Nullable ? StyledText(message("no"), Role::Muted) : std::move(members).closed();
    }

    SheetPtr sheetAt(std::size_t step) const {
        const std::size_t now = roundOfStep[step];
        const IdRange<std::size_t> rounds = hasColumnPerRound() ? IdRange<std::size_t>(1, roundOfStep.back() + 1)
                                                                : IdRange<std::size_t>(now, now + 1);
        std::vector<SheetColumn> columns{{.align = Align::Left}};
        for (const std::size_t round : rounds)
            columns.push_back({.title = {message("Round %1", {std::to_string(round)})}, .align = Align::Left});
        auto sheet = std::make_shared<StoredSheet>(columns);
        for (const SymbolId head : analysis->grammar().nonterminals()) {
            std::vector<SheetCell> cells{{PrettyPrinter(analysis->grammar()).symbol(head)}};
            for (const std::size_t round : rounds)
                cells.push_back({.text = round <= now ? setAt(head, round, step) : StyledText(),
                                 .reserve = setAt(head, hasColumnPerRound() ? round : SIZE_MAX, SIZE_MAX)});
            sheet->addRow(std::move(cells));
        }
        return sheet;
    }
};

/// The plain iteration of the lectures. The engine's own algorithm is faster, and gives the same sets.
class SetsBuilder {
public:
    SetsBuilder(const AnalysisPtr& analysis, SetKind kind)
        : history_(std::make_shared<History>(History{analysis, kind})), sets_(analysis->sets()),
          grammar_(sets_.grammar()), print_(grammar_), members_(grammar_.symbolCount(), sets_.noTerminals()),
          vanishes_(grammar_.symbolCount(), false) {}

    void run(Construction& construction) {
        const SetKind kind = history_->kind;
        record(0, kind == SetKind::Nullable ? phrase("At first no nonterminal is known to be nullable.")
                                            : phrase("Every set starts empty."));
        if (kind == SetKind::Follow) {
            TerminalSet end = sets_.noTerminals();
            end.insert(grammar_.endMarker());
            add(grammar_.start(), end, FollowSetLine::AddEnd,
                phrase("The input ends after the start symbol %1", {print_.symbol(grammar_.start())}));
        }
        for (bool changed = true; changed; ++round_) {
            const std::size_t before = history_->additions.size();
            for (const RuleId rule : grammar_.rules())
                if (grammar_.source(rule))
                    visit(rule);
            changed = history_->additions.size() > before;
            record(construction.algorithm.size() - 1,
                   phrase(changed ? "Round %1 added something, which may let other rules add more: go round again."
                                  : "Round %1 added nothing, so the sets are complete.",
                          {std::to_string(round_)}));
        }
        construction.steps = std::move(steps_);
        construction.sheetAt = [history = history_](std::size_t step) { return history->sheetAt(step); };
        if (!history_->hasColumnPerRound())
            return;
        for (std::size_t step = 0; step < construction.steps.size(); ++step)
            if (auto& cursor = construction.steps[step].cursor)
                cursor->column = history_->roundOfStep[step];
    }

private:
    void record(std::size_t line, StyledText narration, std::optional<SymbolId> changed = {}) {
        steps_.push_back({line, std::move(narration)});
        if (changed)
            steps_.back().cursor = SheetPosition{indexOf(*changed) - grammar_.terminals().size(), 1};
        history_->roundOfStep.push_back(round_);
    }

    void add(SymbolId nonterminal, const TerminalSet& more, std::size_t line, const StyledText& reason) {
        std::vector<SymbolId> fresh = more.members();
        std::erase_if(fresh, [&](SymbolId terminal) { return members_[nonterminal].contains(terminal); });
        if (fresh.empty())
            return;
        members_[nonterminal] |= more;
        for (const SymbolId terminal : fresh)
            history_->additions.push_back({nonterminal, terminal, round_, steps_.size()});
        record(line,
               phrase("%1, so %2 gains %3.", {reason, print_.set(history_->kind, nonterminal), print_.all(fresh)}),
               nonterminal);
    }

    void markVanishing(RuleId id, std::size_t line, const StyledText& narration) {
        const SymbolId head = grammar_.rule(id).head;
        if (vanishes_[head])
            return;
        vanishes_[head] = true;
        history_->additions.push_back({head, std::nullopt, round_, steps_.size()});
        record(line, narration, head);
    }

    void visit(RuleId rule) {
        switch (history_->kind) {
        case SetKind::Nullable: visitForNullable(rule); break;
        case SetKind::First: visitForFirst(rule); break;
        case SetKind::Follow: visitForFollow(rule); break;
        }
    }

    void visitForNullable(RuleId id) {
        const Rule& rule = grammar_.rule(id);
        if (std::all_of(rule.body.begin(), rule.body.end(), [&](SymbolId symbol) { return vanishes_[symbol]; }))
            markVanishing(id, NullableLine::Mark,
                          phrase(rule.body.empty() ? "%1 has nothing on its right, so %2 is nullable."
                                                   : "Every symbol on the right of %1 is nullable, so %2 is too.",
                                 {print_.rule(id), print_.symbol(rule.head)}));
    }

    void visitForFirst(RuleId id) {
        const Rule& rule = grammar_.rule(id);
        for (std::size_t i = 0; i < rule.body.size(); ++i) {
            const SymbolId symbol = rule.body[i];
            TerminalSet more = members_[symbol];
            if (grammar_.isTerminal(symbol))
                more.insert(symbol);
            add(rule.head, more, FirstSetLine::AddFirst,
                phrase(i == 0 ? "%1 starts with %2" : "%1 can start with %2, as %3 can vanish",
                       {print_.rule(id), print_.symbol(symbol), print_.symbols(Symbols(rule.body).first(i))}));
            if (!sets_.nullable(symbol))
                return;
        }
        markVanishing(id, FirstSetLine::AddEmpty,
                      phrase("The whole right side of %1 can vanish, so %2 gains %3.",
                             {print_.rule(id), print_.set(SetKind::First, rule.head), print_.epsilon()}));
    }

    void visitForFollow(RuleId id) {
        const Rule& rule = grammar_.rule(id);
        if (!sets_.reachable(rule.head))
            return;
        for (Item at{id, 0}; !grammar_.rest(at).empty(); at = at.advanced()) {
            const SymbolId symbol = grammar_.rest(at).front();
            const Symbols rest = grammar_.rest(at.advanced());
            if (grammar_.isTerminal(symbol))
                continue;
            TerminalSet more = sets_.noTerminals();
            const bool last = sets_.addFirst(rest, more);
            add(symbol, more, FollowSetLine::AddFirst,
                phrase("In %1, %2 is followed by %3",
                       {print_.rule(id), print_.symbol(symbol), print_.symbols(rest)}));
            if (last)
                add(symbol, TerminalSet(members_[rule.head]), FollowSetLine::AddFollow,
                    phrase("%1 can end with %2, and what follows %3 can then follow %2",
                           {print_.rule(id), print_.symbol(symbol), print_.symbol(rule.head)}));
        }
    }

    std::shared_ptr<History> history_;
    const Sets& sets_;
    const Grammar& grammar_;
    PrettyPrinter print_;
    IdVector<SymbolId, TerminalSet> members_;
    IdVector<SymbolId, bool> vanishes_;
    std::size_t round_ = 1;
    std::vector<BuildStep> steps_;
};

} // namespace

Construction buildSets(const AnalysisPtr& analysis, SetKind kind) {
    constexpr std::size_t mostItems = 1'500;
    constexpr std::size_t mostNonterminals = 150;
    static const std::array<std::vector<std::string>, 3> algorithms{{
        {"mark no nonterminal", "repeat", "  for each rule A → α", "    if all of α is marked, mark A",
         "until nothing changes"},
        {"start with every set empty", "repeat", "  for each rule A → α",
         "    for each X in α, stopping after one that is not nullable", "      add FIRST(X), less ε, to FIRST(A)",
         "    if α is nullable, add ε to FIRST(A)", "until nothing changes"},
        {"start with every set empty", "put $ in FOLLOW(start)", "repeat", "  for each rule A → α B β",
         "    add FIRST(β), less ε, to FOLLOW(B)", "    if β is nullable, add FOLLOW(A) to FOLLOW(B)",
         "until nothing changes"},
    }};
    const auto index = static_cast<std::size_t>(kind);
    Construction construction{analysis, message(std::array{"Nullable", "FIRST", "FOLLOW"}[index]),
                              algorithms[index]};
    std::size_t items = 0;
    for (const RuleId rule : analysis->grammar().rules())
        items += analysis->grammar().rule(rule).body.size() + 1;
    if (items <= mostItems && analysis->grammar().nonterminals().size() <= mostNonterminals)
        SetsBuilder(analysis, kind).run(construction);
    return construction;
}

} // namespace parselens
