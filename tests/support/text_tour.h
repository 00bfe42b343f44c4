#pragma once

#include "core/text/styled_text.h"
#include "core/theory/analysis/analysis.h"

#include <QStringList>

#include <functional>

namespace parselens::test {

/// `owner` is the method whose states the text links to, if that is known.
using TextReader = std::function<void(const StyledText& text, std::optional<Method> owner)>;

/// Hands `read` all that can be shown under one method: cells, reasons, narrations and remarks on answers.
void tourTexts(AnalysisPtr analysis, Method method, const QStringList& inputs, TextReader read);

} // namespace parselens::test
