#pragma once

#include "core/theory/grammar/grammar.h"

namespace parselens {

enum class NodeId : std::uint32_t {};

/// Parse trees in flat arrays, so that no depth of nesting needs recursion to build, walk or destroy.
class Forest {
public:
    static constexpr std::uint32_t never = UINT32_MAX;

    struct Node {
        SymbolId symbol{};
        /// Set once a nonterminal has its children.
        std::optional<RuleId> rule{};
        /// For a terminal that has been read, its place in the input.
        std::uint32_t position = never;
        /// The step whose action gave the node its children or its token.
        std::uint32_t settledAt = never;
        std::uint32_t firstChild = 0;
        std::uint32_t childCount = 0;
    };

    void reserve(std::size_t nodes) {
        nodes_.reserve(nodes);
        children_.reserve(nodes);
    }

    NodeId add(SymbolId symbol) { return nodes_.add({.symbol = symbol}); }

    void expand(NodeId id, RuleId rule, std::span<const NodeId> children, std::size_t step = 0) {
        nodes_[id].rule = rule;
        adopt(id, children, step);
    }

    /// Without a rule: what error recovery throws away hangs under the symbol that it assumes.
    void adopt(NodeId id, std::span<const NodeId> children, std::size_t step) {
        Node& node = nodes_[id];
        node.settledAt = static_cast<std::uint32_t>(step);
        node.firstChild = static_cast<std::uint32_t>(children_.size());
        node.childCount = static_cast<std::uint32_t>(children.size());
        children_.insert(children_.end(), children.begin(), children.end());
    }

    void read(NodeId id, std::size_t position, std::size_t step = 0) {
        nodes_[id].position = static_cast<std::uint32_t>(position);
        nodes_[id].settledAt = static_cast<std::uint32_t>(step);
    }

    std::size_t size() const { return nodes_.size(); }
    const Node& operator[](NodeId id) const { return nodes_[id]; }
    std::span<const NodeId> children(NodeId id) const {
        return std::span(children_).subspan(nodes_[id].firstChild, nodes_[id].childCount);
    }

    /// Depth first. `enter(node)` says whether to go into its children; `leave(node)` follows either way.
    template <class Enter, class Leave>
    void walk(NodeId root, Enter enter, Leave leave) const {
        std::vector<std::pair<NodeId, std::span<const NodeId>>> open;
        const auto descend = [&](NodeId id) {
            open.emplace_back(id, enter(id) ? children(id) : std::span<const NodeId>());
        };
        descend(root);
        while (!open.empty()) {
            std::span<const NodeId>& rest = open.back().second;
            if (rest.empty()) {
                leave(open.back().first);
                open.pop_back();
            } else {
                const NodeId child = rest.front();
                rest = rest.subspan(1);
                descend(child);
            }
        }
    }

private:
    IdVector<NodeId, Node> nodes_;
    std::vector<NodeId> children_;
};

} // namespace parselens
