#include "ui/web/packer.h"

#include "core/base/overloaded.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/why.h"
#include "ui/web/styles.h"

namespace parselens {
namespace {

PoolId packPiece(Pool& pool, std::span<const Span> spans) {
    QJsonArray ids;
    for (const Span& span : spans) {
        QString text = jsonText(span.text);
        if (span.role == Role::Nonterminal)
            text.replace(u'\'', u'′');
        QJsonArray packed{text};
        if (span.role != Role::Plain || span.emphasised)
            packed.append(webClassOf(span.role));
        if (span.emphasised)
            packed.append(1);
        ids.append(pool.add(Pool::Shelf::Spans, packed));
    }
    return pool.add(Pool::Shelf::Pieces, ids);
}

/// A text is a frame of words, which many sentences share, with links in its gaps.
PoolId packFramed(Pool& pool, const QJsonArray& frame, QJsonArray links) {
    links.prepend(pool.add(Pool::Shelf::Frames, frame));
    return pool.add(Pool::Shelf::Texts, links);
}

/// Zeros at the end go without saying.
PoolId packTrimmed(Pool& pool, std::vector<int> numbers) {
    while (!numbers.empty() && numbers.back() == 0)
        numbers.pop_back();
    return pool.list(jsonDifferences(numbers));
}

Subject ownerOfSubject(const Subject& subject) {
    const Marks marks = marksOf(subject);
    if (marks.state)
        return *marks.state;
    if (marks.rule)
        return *marks.rule;
    return marks.symbol ? Subject(*marks.symbol) : Subject();
}

bool isOfEveryMethod(const Subject& subject) {
    return std::holds_alternative<RuleId>(subject) || std::holds_alternative<SymbolId>(subject) ||
           std::holds_alternative<SetRef>(subject);
}

QString webClassOfAlignment(Align align) {
    return QLatin1String(std::array{"left", "centre", "right"}[static_cast<std::size_t>(align)]);
}

} // namespace

// Lines recur more often than whole texts, so each but the first stands in a gap.
PoolId packInert(Pool& pool, const StyledText& text) {
    if (std::all_of(text.spans().begin(), text.spans().end(), [](const Span& span) { return span.text.empty(); }))
        return 0;
    QJsonArray frame;
    QJsonArray links;
    for (const StyledText& line : text.lines()) {
        if (frame.isEmpty()) {
            frame.append(packPiece(pool, line.spans()));
            continue;
        }
        links.append(pool.add(Pool::Shelf::Links, {packPiece(pool, ("\n" + line).spans())}));
        frame.append(0);
    }
    return packFramed(pool, frame, links);
}

PoolId Packer::inert(const StyledText& text) {
    return packInert(*pool_, text);
}

PoolId Packer::text(const StyledText& text, std::optional<Method> method) {
    if (text.empty())
        return 0;
    QJsonArray frame;
    QJsonArray links;
    std::span<const Span> rest = text.spans();
    const auto takeRun = [&rest](const Subject& subject) {
        const auto end =
            std::find_if(rest.begin(), rest.end(), [&](const Span& span) { return span.link != subject; });
        const std::span<const Span> run(rest.begin(), end);
        rest = rest.subspan(run.size());
        return run;
    };
    frame.append(packPiece(*pool_, takeRun({})));
    while (!rest.empty()) {
        links.append(link(takeRun(rest.front().link), method));
        frame.append(packPiece(*pool_, takeRun({})));
    }
    return packFramed(*pool_, frame, links);
}

PoolId Packer::link(std::span<const Span> spans, std::optional<Method> method) {
    QJsonArray packed{packPiece(*pool_, spans)};
    if (!method)
        return pool_->add(Pool::Shelf::Links, packed);
    if (const auto* foreign = std::get_if<ForeignState>(&spans.front().link))
        packed << subject(foreign->state, foreign->method) << QLatin1String(keyOf(foreign->method));
    else
        packed << subject(spans.front().link, *method);
    return pool_->add(Pool::Shelf::Links, packed);
}

PoolId Packer::look(const SheetCell& cell) {
    QJsonArray classes;
    for (const QString& name : {webClassOf(cell.mark), webClassOf(cell.difference)})
        if (!name.isEmpty())
            classes.append(name);
    return pool_->list(classes);
}

// Tables of different methods often agree in one of a row's three lists.
PoolId Packer::row(const Sheet& sheet, std::size_t index, Clickable clickable, Method method) {
    std::vector<PoolId> texts;
    std::vector<SubjectId> subjects;
    std::vector<PoolId> looks;
    for (std::size_t column = 0; column < sheet.columns().size(); ++column) {
        const SheetCell cell = sheet.cell({index, column});
        const bool standsOut = column == 0 || cell.mark != CellMark::None;
        const bool hasSubject = clickable >= (standsOut ? Clickable::MarkedCells : Clickable::Cells);
        texts.push_back(clickable == Clickable::CellsAndLinks ? text(cell.text, method) : inert(cell.text));
        subjects.push_back(hasSubject ? subject(cell.subject, method) : 0);
        looks.push_back(look(cell));
    }
    return pool_->list({packTrimmed(*pool_, texts), packTrimmed(*pool_, subjects), packTrimmed(*pool_, looks),
                        sheet.startsGroup(index) ? 1 : 0});
}

PoolId Packer::sheet(const Sheet& sheet, Clickable clickable, Method method, std::size_t mostRows) {
    const std::size_t rowCount = std::min(sheet.rowCount(), mostRows);
    constexpr std::size_t leastBytesPerCell = 2;
    pool_->expect(rowCount * sheet.columns().size() * leastBytesPerCell);
    QJsonArray columns;
    for (const SheetColumn& column : sheet.columns())
        columns.append(
            QJsonArray{inert(column.title.text), webClassOfAlignment(column.align), jsonText(column.group)});
    QJsonArray rows;
    for (std::size_t index = 0; index < rowCount; ++index)
        rows.append(row(sheet, index, clickable, method));
    return pool_->list({pool_->list(columns), rows});
}

Packer::Key Packer::keyFor(const Subject& subject) const {
    const std::size_t kind = subject.index();
    const auto ofItem = [kind](const ItemRef& ref, std::size_t more) {
        return Key{kind, indexOf(ref.state), indexOf(ref.item.rule), ref.item.dot, more};
    };
    return std::visit(
        Overloaded{
            [&](std::monostate) { return Key{kind}; },
            [&](LrCellRef cell) {
                return Key{kind, indexOf(cell.state), indexOf(cell.symbol)};
            },
            [&](LlCellRef cell) {
                return Key{kind, indexOf(cell.nonterminal), indexOf(cell.terminal)};
            },
            [&](const ItemRef& item) { return ofItem(item, 0); },
            [&](const LookaheadRef& lookahead) { return ofItem(lookahead.of, indexOf(lookahead.terminal)); },
            [&](const SetRef& set) {
                return Key{kind, indexOf(set.kind), indexOf(set.nonterminal),
                           set.member ? indexOf(*set.member) : SIZE_MAX};
            },
            [&](ForeignState foreign) {
                return Key{kind, indexOf(foreign.method), indexOf(foreign.state)};
            },
            [&](DefinitionRef /*actions*/) { return Key{kind}; },
            [&](SlotId slot) {
                return Key{kind, currentRun_, indexOf(slot)};
            },
            [&](auto id) {
                return Key{kind, indexOf(id)};
            },
        },
        subject);
}

SubjectId Packer::enter(const Subject& subject, SubjectId owner) {
    if (isNothing(subject))
        return 0;
    const Key key = keyFor(subject);
    if (const auto known = ids_.find(key); known != ids_.end())
        return known->second;
    pool_->charge(std::to_string(owner - (subjects_.empty() ? 0 : subjects_.back().owner)).size() + 1);
    subjects_.push_back({subject, owner, key});
    return ids_[key] = jsonIndex(subjects_.size());
}

SubjectId Packer::subject(const Subject& subject, Method method) {
    const SubjectId id = enter(subject, enter(ownerOfSubject(subject), 0));
    if (id != 0)
        subjects_[id - 1].askedUnder.set(indexOf(method));
    return id;
}

void Packer::turnToRun(TracePtr trace) {
    currentRun_ = runs_.size();
    runs_.push_back(std::move(trace));
}

StyledText Packer::reasonFor(SubjectId id, Method method) {
    const Entry& entry = subjects_[id - 1];
    const auto* slot = std::get_if<SlotId>(&entry.subject);
    if (!slot)
        return explain(*analysis_, method, entry.subject);
    currentRun_ = entry.key[1];
    const Trace& run = *runs_[currentRun_];
    return explainValue(grammar(), run, *slot, run.steps.size() - 1);
}

void Packer::keepSubjects(std::size_t count) {
    while (subjects_.size() > count) {
        ids_.erase(subjects_.back().key);
        subjects_.pop_back();
    }
}

bool Packer::asksForReason(SubjectId id, Method method) const {
    const Entry& entry = subjects_[id - 1];
    return isOfEveryMethod(entry.subject) ? entry.askedUnder.any() : entry.askedUnder.test(indexOf(method));
}

QJsonArray Packer::owners() const {
    std::vector<SubjectId> owners{0};
    for (const Entry& entry : subjects_)
        owners.push_back(entry.owner);
    return jsonDifferences(owners);
}

} // namespace parselens
