#include "ui/views/table/table_view.h"

#include "core/text/pretty_printer.h"
#include "core/text/reports/verdict.h"
#include "core/text/sheets/table_sheets.h"
#include "core/theory/analysis/conflict_cells.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/legend.h"
#include "ui/views/shared/state_number_editor.h"
#include "ui/views/table/column_mover.h"

#include <QHeaderView>
#include <QScrollBar>

namespace parselens {
namespace {

std::vector<Legend::Entry> legendFor(const Analysis& analysis, Method method) {
    const auto key = [](const StyledText& sample, const QString& meaning) {
        return Legend::Entry{StyledText(sample).append({meaning.toStdString(), Role::Muted})};
    };
    const LrTable* table = analysis.lrTable(method);
    if (!table)
        return {key({}, TableView::tr("Row: nonterminal. Column: next token. Cell: the rule to use.")),
                Legend::entryFor(CellMark::SeveralRules)};

    const PrettyPrinter print(analysis.grammar());
    std::vector entries{key({"s", Role::Shift}, TableView::tr("shift")),
                        key({"r", Role::Reduce}, TableView::tr("reduce")),
                        key(print.action(Action::accept()), TableView::tr("accept"))};
    const bool clean = table->counts().inClass();
    if (clean || table->counts().shiftReduce > 0)
        entries.push_back(Legend::entryFor(CellMark::ShiftReduce));
    if (clean || table->counts().reduceReduce > 0)
        entries.push_back(Legend::entryFor(CellMark::ReduceReduce));
    if (table->counts().resolved > 0)
        entries.push_back(Legend::entryFor(CellMark::Settled));
    return entries;
}

StateNumberEditor::Places rowHeadingsOf(const SheetView* table) {
    const QHeaderView* header = table->verticalHeader();
    const auto stateAt = [table, header](QPoint point) -> std::optional<StateId> {
        const int row = header->logicalIndexAt(point);
        if (row < 0)
            return std::nullopt;
        return marksOf(table->sheet()->cell({static_cast<std::size_t>(row), 0}).subject).state;
    };
    const auto numberOf = [table, header](StateId state) {
        const auto row = static_cast<int>(table->sheet()->locate(state).value().row);
        return QRect(0, header->sectionViewportPosition(row), header->width(), header->sectionSize(row));
    };
    return {header->viewport(), stateAt, numberOf};
}

} // namespace

TableView::TableView(Document& document)
    : View(document, Needs::Table),
      sheet_(new SheetView(tr("Parse table"), {.leastZoom = 0.88, .mostRowStretch = 1.8})), legend_(new Legend),
      position_(makeCaption()), previous_(makeButton(tr("Previous conflict (Shift+F8)"), icon("up"),
                                                     ButtonLook::Flat, [this] { stepConflict(-1); })),
      next_(makeButton(tr("Next conflict (F8)"), icon("down"), ButtonLook::Flat, [this] { stepConflict(1); })) {
    addAction({}, Qt::SHIFT | Qt::Key_F8, previous_, &QToolButton::click);
    addAction({}, Qt::Key_F8, next_, &QToolButton::click);
    connect(sheet_, &SheetView::picked, &document.selection(), &Selection::select);
    new ColumnMover(document, *sheet_);
    new StateNumberEditor(document, *sheet_, rowHeadingsOf(sheet_));

    QHBoxLayout* tools = makeRow();
    tools->addWidget(legend_, 1);
    tools->addWidget(position_);
    tools->addWidget(asChrome(previous_));
    tools->addWidget(asChrome(next_));
    body()->addLayout(tools);
    body()->addWidget(new Card({}, sheet_), 1);
    setFocusProxy(sheet_);
}

void TableView::rebuild() {
    const AnalysisPtr& analysis = document().analysis();
    revealed_ = 0;
    sheet_->setSheet(tableSheet(analysis, document().method()));
    legend_->setEntries(legendFor(*analysis, document().method()));
    for (QToolButton* button : {previous_, next_})
        button->setEnabled(analysis->conflictCount(document().method()) > 0);
}

void TableView::markSelection() {
    sheet_->setSpotlight(document().selection().spotlight());
    const std::optional<SheetPosition> selected = sheet_->sheet()->locate(document().selection().subject());
    constexpr qreal invisible = 0;
    if (!isPresenting())
        revealed_ = 0;
    else if (selected)
        revealed_ = std::max(revealed_, selected->row + 1);
    sheet_->setFirstPendingRow(isPresenting() && !isOnPage() ? revealed_ : SIZE_MAX, invisible);
    const ConflictCells cells(*document().analysis(), document().method());
    const std::size_t index = cells.firstFrom(document().selection().subject());
    if (index < cells.size() && cells[index] == document().selection().subject())
        position_->setText(tr("cell %L1 of %L2").arg(index + 1).arg(cells.size()));
    else
        position_->setText(QString::fromStdString(briefVerdictOf(*document().analysis(), document().method())));
}

void TableView::stepConflict(int direction) {
    if (!isCurrent())
        return;
    const ConflictCells cells(*document().analysis(), document().method());
    // The selected cell if that has a conflict, and otherwise the next that has.
    std::size_t index = cells.firstFrom(document().selection().subject());
    if (direction < 0)
        index += cells.size() - 1;
    else if (index < cells.size() && cells[index] == document().selection().subject())
        ++index;
    document().selection().select(cells[index % cells.size()]);
}

bool TableView::advance(int direction) {
    if (!isCurrent())
        return false;
    if (isOnPage()) // There the table is filled in already, but may be larger than the screen.
        return scrollAScreenful(*sheet_, direction);
    const std::size_t end = direction > 0 ? sheet_->sheet()->rowCount() : 0;
    if (revealed_ == end)
        return false;
    revealed_ = direction > 0 ? revealed_ + 1 : revealed_ - 1;
    document().selection().select(revealed_ > 0 ? sheet_->sheet()->cell({revealed_ - 1, 0}).subject : Subject());
    sheet_->scrollTo(sheet_->currentIndex(), QAbstractItemView::PositionAtBottom);
    return true;
}

std::vector<Exportable> TableView::exportables() const {
    if (!isCurrent())
        return {};
    return {Exportable::illustrated(
        tr("Table"), [analysis = document().analysis(), method = document().method()](const Limits& /*limits*/) {
            return tableReport(analysis, method);
        })};
}

void TableView::copyContent() {
    sheet_->copy();
}

} // namespace parselens
