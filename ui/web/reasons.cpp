#include "ui/web/reasons.h"

#include "core/base/message.h"

#include <utility>

namespace parselens {
namespace {

ReasonKind reasonKindOfCell(const LrTable& table, LrCellRef where) {
    if (!table.grammar().isTerminal(where.symbol))
        return table.automaton().successor(where.state, where.symbol) ? ReasonKind::Cells : ReasonKind::EmptyCells;
    if (table.hasConflict(where))
        return ReasonKind::Basics;
    return table.cell(where.state, where.symbol).candidates().empty() ? ReasonKind::EmptyCells : ReasonKind::Cells;
}

ReasonKind reasonKindOf(const Analysis& analysis, Method method, const Subject& subject) {
    if (const auto* cell = std::get_if<LrCellRef>(&subject))
        return reasonKindOfCell(*analysis.lrTable(method), *cell);
    if (const auto* cell = std::get_if<LlCellRef>(&subject))
        return analysis.llTable()->actions(*cell).empty() ? ReasonKind::EmptyCells : ReasonKind::Cells;
    if (std::holds_alternative<SetRef>(subject))
        return ReasonKind::Sets;
    if (std::holds_alternative<ItemRef>(subject))
        return ReasonKind::Items;
    return std::holds_alternative<LookaheadRef>(subject) ? ReasonKind::Lookaheads : ReasonKind::Basics;
}

/// Each number with its comma.
std::size_t bytesAsDifferences(const std::vector<PoolId>& texts) {
    std::size_t bytes = 0;
    PoolId before = 0;
    for (const PoolId text : texts)
        bytes += std::to_string(text - std::exchange(before, text)).size() + 1;
    return bytes;
}

} // namespace

std::string nameOfReasons(ReasonKind kind) {
    constexpr std::array names{"the reasons for symbols, rules and states",
                               "the reasons for sets",
                               "the reasons for cells",
                               "the reasons for items",
                               "the reasons for empty cells",
                               "the reasons for lookaheads"};
    return message(names[indexOf(kind)]);
}

bool Reasons::add(Packer& packer, Method method, ReasonKind kind, Links links) {
    constexpr std::size_t usualBytesPerReason = 15;
    const Analysis& analysis = *packer.analysis();
    std::vector<PoolId> texts = texts_[indexOf(method)];
    std::vector<SubjectId> open;
    for (SubjectId id = 1; id <= jsonIndex(packer.subjectCount()); ++id) {
        const bool answered = id < std::ssize(texts) && texts[id] != 0;
        if (!answered && packer.asksForReason(id, method) &&
            reasonKindOf(analysis, method, packer.subjectWith(id)) == kind)
            open.push_back(id);
    }
    if (open.empty())
        return false;

    packer.pool().expect(open.size() * usualBytesPerReason);
    if (kind == ReasonKind::Sets)
        chargeForSearches(open.size(), analysis.grammar());
    texts.resize(std::max(texts.size(), static_cast<std::size_t>(open.back()) + 1));
    for (const SubjectId id : open) {
        const StyledText reason = packer.reasonFor(id, method);
        texts[id] = packer.text(reason, links == Links::Kept ? std::optional(method) : std::nullopt);
    }
    const std::size_t bytesBefore = bytesAsDifferences(texts_[indexOf(method)]);
    packer.pool().charge(std::max(bytesAsDifferences(texts), bytesBefore) - bytesBefore);
    const bool grew = texts != texts_[indexOf(method)];
    texts_[indexOf(method)] = std::move(texts);
    return grew;
}

// The reason for a member of a set may take a search of the whole grammar, however few bytes it has.
void Reasons::chargeForSearches(std::size_t count, const Grammar& grammar) {
    constexpr std::size_t mostRulesSearched = 20'000'000;
    rulesSearched_ += count * grammar.rules().size();
    if (rulesSearched_ > mostRulesSearched)
        throw TooLargeForPage();
}

QJsonArray Reasons::under(Method method) const {
    return jsonDifferences(texts_[indexOf(method)]);
}

} // namespace parselens
