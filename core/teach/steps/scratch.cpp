#include "core/teach/steps/scratch.h"

#include "core/base/message.h"
#include "core/read/common/spellings.h"
#include "core/text/pretty_printer.h"
#include "core/text/punctuation.h"
#include "core/theory/lr/go_to.h"

#include <map>

namespace parselens {
namespace {

constexpr std::size_t mostScratchLines = 40;

StyledText itemLines(const Grammar& grammar, const ItemSet& set) {
    StyledText text;
    // An item that was picked and is predicted too is listed once.
    std::set<Item> listed;
    set.forEachItem(grammar, [&](Item item, Slot slot) {
        if (listed.insert(item).second && listed.size() <= mostScratchLines)
            text.append(StyledText(set.isKernel(slot) ? "   " : "+ ", Role::Muted) +
                            PrettyPrinter(grammar).item(item),
                        "\n");
    });
    if (listed.size() > mostScratchLines)
        text.append({message("and %1 more", {groupedNumber(listed.size() - mostScratchLines)}), Role::Muted}, "\n");
    return text;
}

StyledText lr0StateText(const Analysis& analysis, StateId state) {
    return PrettyPrinter(*analysis.lr0()).state(state).linkedTo(ForeignState{Method::Lr0, state});
}

StyledText stateWith(const Analysis& analysis, const std::vector<Item>& kernel) {
    for (const StateId state : analysis.lr0()->states())
        if (analysis.lr0()->core(state).items.kernel == kernel)
            return phrase("the kernel of LR(0) state %1", {lr0StateText(analysis, state)});
    return {message("items that are no state's kernel"), Role::Muted};
}

/// By longest match, so that spaces are optional. Stops at what it cannot read, and leaves that in `text`.
std::vector<SymbolId> takeSymbols(const Grammar& grammar, QString& text) {
    constexpr qsizetype longest = 80;
    std::vector<SymbolId> symbols;
    text = withPlainPrimes(text).trimmed();
    while (!text.isEmpty()) {
        qsizetype length = std::min(longest, text.size());
        while (length > 0 && !grammar.findShown(text.left(length).toStdString()))
            --length;
        if (length == 0)
            break;
        symbols.push_back(*grammar.findShown(text.left(length).toStdString()));
        text = text.sliced(length).trimmed();
    }
    return symbols;
}

StyledText firstOfStringText(const Analysis& analysis, const std::vector<SymbolId>& symbols) {
    const PrettyPrinter print(analysis.grammar());
    TerminalSet first = analysis.sets().noTerminals();
    const bool vanishes = analysis.sets().addFirst(symbols, first);
    SetText members;
    for (const SymbolId terminal : first.members())
        members.add(print.symbol(terminal));
    if (vanishes)
        members.add(print.epsilon());
    return StyledText("FIRST", Role::Strong) + "(" + print.symbols(symbols) + ") = " + std::move(members).closed();
}

StyledText viablePrefixText(const Analysis& analysis, const std::vector<SymbolId>& symbols) {
    const PrettyPrinter print(analysis.grammar());
    StateId state = Automaton::startState;
    for (std::size_t i = 0; i < symbols.size(); ++i) {
        const auto next = analysis.lr0()->successor(state, symbols[i]);
        if (!next)
            return phrase("%1: no stack can hold it. After %2, state %3 has no item with its dot before %4.",
                          {{message("Not a viable prefix"), Role::Error},
                           print.symbols(Symbols(symbols).first(i)),
                           lr0StateText(analysis, state),
                           print.symbol(symbols[i])});
        state = *next;
    }
    return phrase("%1: it leads to LR(0) state %2, whose items are the ones valid for it.",
                  {{message("A viable prefix"), Role::Accept}, lr0StateText(analysis, state)})
        .append(itemLines(analysis.grammar(), analysis.lr0()->core(state).items), "\n");
}

} // namespace

StyledText closureAndGotos(const Analysis& analysis, const std::set<Item>& picked) {
    const Grammar& grammar = analysis.grammar();
    const PrettyPrinter print(grammar);
    const StyledText gap = StyledText("\n") + "\n";
    const ItemSet set = closure(grammar, {picked.begin(), picked.end()});
    GoTo goTo(grammar);
    goTo.from(set);
    const std::vector<SymbolId>& order = goTo.symbols();

    StyledText text = phrase("%1 of %2:", {{message("Closure"), Role::Strong}, stateWith(analysis, set.kernel)})
                          .append(itemLines(grammar, set), "\n");
    for (const SymbolId symbol : std::span(order).first(std::min(mostScratchLines, order.size()))) {
        const std::vector<Item>& kernel = goTo.on(symbol);
        text.append(phrase("%1 on %2 gives %3:",
                           {{message("Goto"), Role::Strong}, print.symbol(symbol), stateWith(analysis, kernel)}),
                    gap);
        text.append(itemLines(grammar, {kernel, {}}), "\n");
    }
    return text;
}

StyledText aboutSymbols(const Analysis& analysis, const QString& text) {
    const bool isEmpty =
        text.trimmed() == u"ε" || text.trimmed() == QString::fromUtf8(analysis.grammar().shownEmpty());
    QString unread = isEmpty ? QString() : text;
    const std::vector<SymbolId> symbols = takeSymbols(analysis.grammar(), unread);
    if (!unread.isEmpty())
        return phrase("%1 is no symbol of this grammar.",
                      {{unread.section(u' ', 0, 0).toStdString(), Role::Error}});
    const StyledText gap = StyledText("\n") + "\n";
    return firstOfStringText(analysis, symbols).append(viablePrefixText(analysis, symbols), gap);
}

} // namespace parselens
