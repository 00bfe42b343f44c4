#pragma once

#include "core/read/common/diagnostic.h"

#include <QSet>
#include <QString>

#include <functional>

namespace parselens::plain {

/// `{ … }` that is an action.
struct Braces {
    SourceSpan span;
    /// If not, the span ends with its line.
    bool closed = true;
};

struct FoundActions {
    std::vector<Braces> braces{};
    /// By `%actions`, rather than by the look of them.
    bool declared = false;
};

/// Gives the nonterminals of a text that has no actions.
using HeadFinder = std::function<QSet<QString>(const QString&)>;

/// Tells actions from braces that are terminals or EBNF, and says what it has guessed.
FoundActions findActions(const QString& text, const HeadFinder& headsOf, Findings& findings);

/// With spaces in their place, so that offsets stay and the rules are read as if there were none.
QString withoutActions(QString text, const std::vector<Braces>& actions);

} // namespace parselens::plain
