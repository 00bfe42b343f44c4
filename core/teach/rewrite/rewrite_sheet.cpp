#include "core/teach/rewrite/rewrite_sheet.h"

#include "core/text/pretty_printer.h"
#include "core/text/sheets/stored_sheet.h"
#include "core/text/value_text.h"

#include <unordered_set>

namespace parselens {

SheetPtr changesSheet(const Grammar& grammar, const Grammar& other) {
    const auto keyFor = [](const Grammar& owner, RuleId rule) {
        return owner.name(owner.rule(rule).head) + '\n' +
               PrettyPrinter(owner).symbols(owner.rule(rule).body).plain();
    };
    std::unordered_set<std::string> shared;
    for (const RuleId rule : other.rules())
        if (other.source(rule))
            shared.insert(keyFor(other, rule));

    const PrettyPrinter print(grammar);
    auto sheet =
        std::make_shared<StoredSheet>(std::vector<SheetColumn>{{.align = Align::Right}, {.align = Align::Left}});
    for (const SymbolId head : grammar.nonterminals()) {
        StyledText alternatives;
        for (const RuleId rule : grammar.rulesOf(head)) {
            const StyledText body = (grammar.written().hasPlainActions() ? bodyWithActions(grammar, rule)
                                                                         : print.symbols(grammar.rule(rule).body))
                                        .linkedTo({});
            alternatives.append(shared.contains(keyFor(grammar, rule)) ? body : body.emphasised(),
                                {"  |  ", Role::Muted});
        }
        sheet->addRow({{print.symbol(head).linkedTo({}).append({"→", Role::Muted})}, {alternatives}});
    }
    return sheet;
}

} // namespace parselens
