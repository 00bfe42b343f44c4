#pragma once

#include "core/theory/grammar/source_span.h"

#include <QString>

#include <functional>
#include <optional>
#include <stdexcept>

namespace parselens::actions {

/// Its message says what is wrong with an action.
struct Mistake : std::runtime_error {
    Mistake(SourceSpan where, const std::string& message) : std::runtime_error(message), span(where) {}
    SourceSpan span;
};

struct Word {
    /// A dollar is `$$`, `$1` or `$name`, and its text is what follows the sign and any `<type>`.
    enum class Kind { Name, Number, Text, Dollar, Mark, End };

    Kind kind = Kind::End;
    /// In its plain spelling; of a text, without the quotes and escapes.
    QString text{};
    SourceSpan span{};
    bool spaceBefore = false;
    bool startsLine = false;

    bool isMark(QStringView mark) const { return kind == Kind::Mark && text == mark; }
    bool isName(QStringView name) const { return kind == Kind::Name && text == name; }
};

/// The words of a stretch of `text`, and an End. `isSymbol` tells `expr-list` from a subtraction. Throws Mistake.
std::vector<Word> wordsOf(const QString& text, SourceSpan code,
                          const std::function<bool(const QString&)>& isSymbol);

/// `print`, or an exam's `Print` or `write`.
bool isPrint(QStringView name);

/// Where the quoted text that starts at `at` ends. Unset if none starts there, or it is not closed on its line.
std::optional<int> endOfQuotedText(QStringView text, int at);

} // namespace parselens::actions
