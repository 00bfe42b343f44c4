#pragma once

#include "app/shared/output.h"
#include "core/read/reading.h"
#include "core/teach/lessons/lesson.h"
#include "core/theory/analysis/analysis.h"

namespace parselens {

/// What the commands share: reading the grammar, building tables within the limit, and delivering the answer.
class Job : public Output {
public:
    /// Reads the grammar and prints its diagnostics. Throws nothing if it is unreadable: see `analysis`.
    explicit Job(const Arguments& arguments);

    const QString& source() const { return source_; }
    const Reading& reading() const { return reading_; }

    /// Set if the file is a lesson, which has no `analysis` of its own.
    const std::optional<Lesson>& lesson() const { return lesson_; }

    /// Fails with exit code 2 unless the file is a lesson with tasks and without a mistake.
    void requireAssignment() const;

    /// Fails with exit code 2 if the grammar could not be read.
    const std::shared_ptr<Analysis>& analysis() const;
    bool tryBuild(Method method);
    /// Warns of its table. Fails with exit code 3 if the method does not fit the limit.
    AnalysisPtr built(Method method);
    /// Prints the warnings that need the methods' tables, and adds them to the reading's diagnostics.
    void warnOfTables(const std::vector<Method>& methods);
    Failure limitFailure(Method method) const;
    void report(const Diagnostic& diagnostic) const;
    /// With an error at a place in the file.
    [[noreturn]] void failAt(SourceSpan span, const std::string& text, ExitCode code) const;

private:
    const Arguments& arguments_;
    QString source_;
    Reading reading_;
    std::optional<Lesson> lesson_;
    std::shared_ptr<Analysis> analysis_;
};

/// The state that is shown with this number. Fails with exit code 2 if there is none, or no table.
StateId stateArgument(const LrTable* table, Method method, std::size_t number);

} // namespace parselens
