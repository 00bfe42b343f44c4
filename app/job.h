#pragma once

#include "app/arguments.h"
#include "core/describe/report.h"
#include "core/read/reading.h"
#include "ui/export/exporter.h"

namespace parselens {

/// What the commands share: reading the grammar, building tables within the limit, and delivering the answer.
class Job {
public:
    /// Reads the grammar and prints its diagnostics. Throws nothing if it is unreadable: see `requireGrammar`.
    explicit Job(const Arguments& arguments);

    const QString& source() const { return source_; }
    const Reading& reading() const { return reading_; }
    bool wantsJson() const { return arguments_.format == "json"; }

    /// Fails with exit code 2 if the grammar could not be read.
    const std::shared_ptr<Analysis>& analysis() const;
    bool tryBuild(Method method);
    /// Fails with exit code 3 if the method does not fit the limit.
    AnalysisPtr built(Method method);
    Failure limitFailure(Method method) const;

    void deliver(const std::string& answer) const;
    void deliver(const Report& report) const;
    /// For what is drawn: `make` runs once Qt's fonts are ready.
    void deliver(const std::function<Content()>& make) const;

private:
    const Arguments& arguments_;
    QString source_;
    Reading reading_;
    std::shared_ptr<Analysis> analysis_;
};

void printNote(const std::string& text);
void printDiagnostics(const std::vector<Diagnostic>& diagnostics, const QString& source, const std::string& name);

} // namespace parselens
