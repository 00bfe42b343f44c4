#pragma once

#include "core/theory/analysis/subject.h"

#include <QString>

namespace parselens {

/// The selection, in the form in which painting code asks about it.
struct Spotlight {
    Subject subject{};
    Marks marks{};
    /// A symbol is recognised by name, because inside a rule or an item its link leads elsewhere.
    QString symbolName{};

    bool operator==(const Spotlight&) const = default;

    static Spotlight on(const Grammar& grammar, const Subject& subject) {
        const Marks marks = marksOf(subject);
        return {subject, marks,
                marks.symbol ? QString::fromStdString(grammar.shownName(*marks.symbol)) : QString()};
    }
};

} // namespace parselens
