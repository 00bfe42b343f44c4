#pragma once

#include "core/analysis.h"
#include "core/parse/trace.h"
#include "core/read/diagnostic.h"

#include <QString>

// The answers of docs/command-line.md. Fields may be added, but never renamed or removed.

namespace parselens {

/// `analysis` is null if the grammar could not be read.
std::string checkJson(const Analysis* analysis, const std::vector<Method>& methods,
                      const std::vector<Diagnostic>& diagnostics, const QString& source);
std::string setsJson(const Analysis& analysis);
std::string statesJson(const Analysis& analysis, Method method);
std::string tableJson(const Analysis& analysis, Method method);
std::string parseJson(const Analysis& analysis, const Trace& trace, bool withSteps);

} // namespace parselens
