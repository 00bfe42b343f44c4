#pragma once

#include "app/arguments.h"
#include "core/describe/report.h"
#include "core/read/diagnostic.h"
#include "ui/export/exporter.h"

namespace parselens {

/// Delivers an answer in the format and to the place that the arguments name.
class Outlet {
public:
    explicit Outlet(const Arguments& arguments) : arguments_(arguments) {}

    bool wantsJson() const { return arguments_.format == "json"; }

    void deliver(const std::string& answer) const;
    void deliver(const Report& report) const;
    /// For what is drawn: `make` runs once Qt's fonts are ready.
    void deliver(const std::function<Content()>& make) const;

private:
    const Arguments& arguments_;
};

void printNote(const std::string& text);
void printDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source, const std::string& name);

} // namespace parselens
