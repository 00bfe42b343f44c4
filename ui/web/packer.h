#pragma once

#include "core/text/sheets/sheet.h"
#include "core/theory/parse/trace.h"
#include "ui/web/pool.h"

#include <bitset>
#include <map>

namespace parselens {

/// A subject's number within its grammar, from 1. 0 stands for nothing.
using SubjectId = int;

/// What can be clicked in a table.
enum class Clickable { Nothing, MarkedCells, Cells, CellsAndLinks };

/// Puts one grammar's texts and tables into the pool, and keeps track of the subjects whose reasons they ask for.
/// A text's states are those of the method that it is packed under.
class Packer {
public:
    Packer(Pool& pool, AnalysisPtr analysis, Limits limits)
        : pool_(&pool), analysis_(std::move(analysis)), limits_(std::move(limits)) {}

    Pool& pool() const { return *pool_; }
    const AnalysisPtr& analysis() const { return analysis_; }
    const Grammar& grammar() const { return analysis_->grammar(); }
    const Limits& limits() const { return limits_; }

    /// Without a method its links lead nowhere, but it still shares their words with other sentences.
    PoolId text(const StyledText& text, std::optional<Method> method);
    /// Without its links, a line at a time.
    PoolId inert(const StyledText& text);
    /// A table that has no subjects needs no method.
    PoolId sheet(const Sheet& sheet, Clickable clickable = Clickable::Nothing, Method method = defaultMethod,
                 std::size_t mostRows = SIZE_MAX);
    /// The classes of its mark and its difference.
    PoolId look(const SheetCell& cell);
    SubjectId subject(const Subject& subject, Method method);

    /// From now on, slots are those of this run, which has values.
    void turnToRun(TracePtr trace);
    /// A value is explained as it stands at the end of its run, to which this turns.
    StyledText reasonFor(SubjectId id, Method method);

    std::size_t subjectCount() const { return subjects_.size(); }
    void keepSubjects(std::size_t count);
    const Subject& subjectWith(SubjectId id) const { return subjects_[id - 1].subject; }
    bool asksForReason(SubjectId id, Method method) const;
    /// For each subject, the state, rule or symbol that is marked along with it, as differences.
    QJsonArray owners() const;

private:
    using Key = std::array<std::size_t, 5>;

    struct Entry {
        Subject subject;
        SubjectId owner = 0;
        Key key{};
        std::bitset<allMethods.size()> askedUnder{};
    };

    Key keyFor(const Subject& subject) const;
    SubjectId enter(const Subject& subject, SubjectId owner);
    PoolId link(std::span<const Span> spans, std::optional<Method> method);
    PoolId row(const Sheet& sheet, std::size_t index, Clickable clickable, Method method);

    Pool* pool_;
    AnalysisPtr analysis_;
    Limits limits_;
    std::vector<Entry> subjects_;
    std::map<Key, SubjectId> ids_;
    std::vector<TracePtr> runs_;
    std::size_t currentRun_ = 0;
};

/// A text that has no links, and so belongs to no grammar.
PoolId packInert(Pool& pool, const StyledText& text);

} // namespace parselens
