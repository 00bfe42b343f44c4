#pragma once

#include "app/shared/graphics.h"
#include "core/read/common/diagnostic.h"
#include "core/text/reports/report.h"

namespace parselens {

/// Delivers an answer in the format and to the place that the arguments name.
class Output {
public:
    explicit Output(const Arguments& arguments) : arguments_(arguments) {}

    bool wantsJson() const { return arguments_.format == "json"; }

    void deliver(const std::string& answer) const;
    void deliver(const Report& report) const;

private:
    const Arguments& arguments_;
};

void printNote(const std::string& text);
void printDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source, const std::string& name);

} // namespace parselens
