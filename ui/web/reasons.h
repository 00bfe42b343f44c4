#pragma once

#include "ui/web/packer.h"

namespace parselens {

/// Reasons are kept or left out by kind. The later kinds are the first to go.
enum class ReasonKind { Basics, Sets, Cells, Items, EmptyCells, Lookaheads };

inline constexpr std::array allReasonKinds{ReasonKind::Basics, ReasonKind::Sets,       ReasonKind::Cells,
                                           ReasonKind::Items,  ReasonKind::EmptyCells, ReasonKind::Lookaheads};

/// "the reasons for items".
std::string nameOfReasons(ReasonKind kind);

/// The answers to "why?" for one grammar, by method and subject.
class Reasons {
public:
    /// With links, reasons ask for further reasons.
    enum class Links { Kept, Dropped };

    /// Adds all of one kind that have been asked for, or throws TooLargeForPage and adds none.
    /// Returns whether there were any.
    bool add(Packer& packer, Method method, ReasonKind kind, Links links);

    /// A text for each subject, as far as the last that has one, as differences.
    QJsonArray under(Method method) const;

private:
    void chargeForSearches(std::size_t count, const Grammar& grammar);

    std::array<std::vector<PoolId>, allMethods.size()> texts_;
    std::size_t rulesSearched_ = 0;
};

} // namespace parselens
