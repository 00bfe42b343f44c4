#include "core/base/message.h"
#include "core/teach/steps/builders.h"
#include "core/text/pretty_printer.h"

#include <map>

namespace parselens {
namespace {

/// The lines of the algorithm in `buildItemAutomaton`.
struct ItemGraphLine {
    enum : std::size_t { Nodes, EachItem, SymbolEdge, EmptyEdges, Subsets, FirstState, NextState };
};

/// The nondeterministic automaton of items, and the subset construction that makes a method's states of it.
class ItemGraphBuilder {
public:
    explicit ItemGraphBuilder(const Automaton& states)
        : sets_(states.sets()), grammar_(states.grammar()), states_(states), print_(states) {}

    /// Leaves the construction without steps if the graph is too large.
    void run(Construction& construction) {
        constexpr std::size_t mostItems = 72;
        constexpr std::size_t mostEdges = 200;
        if (states_.size() > mostStatesStepped || !addNodes(mostItems))
            return;
        for (const Node& node : graph_.nodes)
            addEdgesFrom(node);
        if (graph_.edges.size() > mostEdges)
            return;
        for (const StateId state : states_.states())
            showSubset(state);
        construction.steps = std::move(steps_);
        construction.itemGraph = std::move(graph_);
    }

private:
    using Node = ItemGraph::Node;

    /// One node for an LR(0) item, and one for each lookahead of an LR(1) item.
    std::vector<Node> nodesOf(Item item, const TerminalSet& lookaheads) const {
        if (!states_.hasLookaheads())
            return {{item}};
        std::vector<Node> nodes;
        for (const SymbolId terminal : lookaheads.members())
            nodes.push_back({item, terminal});
        return nodes;
    }

    /// False if there are more than `most`.
    bool addNodes(std::size_t most) {
        for (const StateId state : states_.states()) {
            for (const StateItem& item : states_.items(state))
                for (const Node& node : nodesOf(item.item, states_.lookahead(state, item.slot)))
                    nodeOf_[node] = {};
            if (nodeOf_.size() > most)
                return false;
        }
        for (auto& [node, id] : nodeOf_) {
            id = idAt<StateId>(graph_.nodes.size());
            graph_.nodes.push_back(node);
        }
        const char* pattern =
            states_.hasLookaheads()
                ? "Each of the %1 items is a node: a guess at which rule the parser is in, where, and which token "
                  "will follow the rule."
                : "Each of the %1 items is a node: a guess at which rule the parser is in, and where.";
        steps_.push_back({.line = ItemGraphLine::Nodes,
                          .narration = phrase(pattern, {groupedNumber(graph_.nodes.size())}),
                          .growth = {.edges = 0}});
        return true;
    }

    void addEdgesFrom(const Node& node) {
        const Symbols rest = grammar_.rest(node.item);
        if (rest.empty())
            return;
        const SymbolId next = rest.front();
        const StateId from = nodeOf_.at(node);
        const Node advanced{node.item.advanced(), node.lookahead};
        graph_.edges.push_back({from, nodeOf_.at(advanced), next});
        steps_.push_back(
            {.line = ItemGraphLine::SymbolEdge,
             .narration = phrase("Reading %1 takes %2 to %3.",
                                 {print_.symbol(next), textOf(grammar_, node), textOf(grammar_, advanced)}),
             .growth = {.edges = graph_.edges.size(), .lit = {from}, .litEdge = graph_.edges.size() - 1}});

        TerminalSet following = sets_.noTerminals();
        if (sets_.addFirst(rest.subspan(1), following) && node.lookahead)
            following.insert(*node.lookahead);
        std::vector<StateId> lit{from};
        for (const RuleId rule : grammar_.rulesOf(next)) {
            for (const Node& start : nodesOf({rule, 0}, following)) {
                graph_.edges.push_back({from, nodeOf_.at(start), std::nullopt});
                lit.push_back(nodeOf_.at(start));
            }
        }
        if (lit.size() == 1)
            return;
        StyledText narration = phrase(
            "To get past %1, %2 may start any rule of %1 without reading anything: an %3-edge leads to each.",
            {print_.symbol(next), textOf(grammar_, node), print_.epsilon()});
        if (node.lookahead)
            narration.append(
                phrase("Here %1 is followed by %2.", {print_.symbol(next), print_.any(following.members())}));
        steps_.push_back({.line = ItemGraphLine::EmptyEdges,
                          .narration = narration,
                          .growth = {.edges = graph_.edges.size(), .lit = lit}});
    }

    void showSubset(StateId state) {
        BuildStep step{.aside = print_.stateName(state)};
        for (const StateItem& item : states_.items(state)) {
            const TerminalSet& lookaheads = states_.lookahead(state, item.slot);
            for (const Node& node : nodesOf(item.item, lookaheads))
                step.growth.lit.push_back(nodeOf_.at(node));
            step.aside.append(print_.item(item.item), "\n");
            if (states_.hasLookaheads())
                step.aside += print_.lookaheads({state, item.item}, lookaheads);
        }
        if (state == Automaton::startState) {
            step.line = ItemGraphLine::FirstState;
            step.narration =
                phrase("The start item and all that %1-edges reach from it make the state %2. That is its closure.",
                       {print_.epsilon(), print_.stateName(state)});
        } else {
            step.line = ItemGraphLine::NextState;
            step.narration =
                phrase("From the items of %1, follow the edges on %2 and then all %3-edges: the items reached make "
                       "the state %4.",
                       {print_.stateName(states_.parent(state)), print_.symbol(*states_.core(state).enteredOn),
                        print_.epsilon(), print_.stateName(state)});
        }
        steps_.push_back(std::move(step));
    }

    const Sets& sets_;
    const Grammar& grammar_;
    const Automaton& states_;
    PrettyPrinter print_;
    ItemGraph graph_;
    std::map<Node, StateId> nodeOf_;
    std::vector<BuildStep> steps_;
};

} // namespace

StyledText textOf(const Grammar& grammar, const ItemGraph::Node& node) {
    StyledText text = PrettyPrinter(grammar).item(node.item);
    if (node.lookahead)
        text += StyledText(",  ", Role::Muted) + StyledText(grammar.shownName(*node.lookahead), Role::Lookahead);
    return text;
}

Construction buildItemAutomaton(const AnalysisPtr& analysis, Method method) {
    Construction construction{
        analysis,
        message("From items to states"),
        {"make a node of every item", "for each item A → α • X β", "  add an edge on X to A → α X • β",
         "  add an edge on ε to each X → • γ", "a state is all that the automaton can be in at once:",
         "  start state: follow all ε edges from the start item", "  next state: follow X, then all ε edges"}};
    if (hasLookaheads(method)) {
        construction.algorithm[ItemGraphLine::EachItem] += ", a";
        construction.algorithm[ItemGraphLine::SymbolEdge] += ", a";
        construction.algorithm[ItemGraphLine::EmptyEdges] += ", b with b in FIRST(β a)";
    }
    ItemGraphBuilder(analysis->lrTable(method)->automaton()).run(construction);
    return construction;
}

} // namespace parselens
