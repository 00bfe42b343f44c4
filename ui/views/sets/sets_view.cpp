#include "ui/views/sets/sets_view.h"

#include "core/teach/explain/set_reasons.h"
#include "core/text/sheets/grammar_sheets.h"
#include "core/write/clipboard_writer.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"

#include <QClipboard>
#include <QGuiApplication>

namespace parselens {
namespace {

constexpr qreal setsSheetZoom = 1.3;

} // namespace

SetsView::SetsView(Document& document)
    : View(document, Needs::Grammar),
      sheet_(new SheetView(tr("Sets"),
                           {.wraps = true, .mostZoom = setsSheetZoom, .padding = {14, 5}, .mostRowStretch = 1.5})),
      notes_(new QWidget) {
    connect(sheet_, &SheetView::picked, &document.selection(), &Selection::select);
    setFocusProxy(sheet_);
    QHBoxLayout* row = makeRow({}, gutter);
    const std::array titles{tr("Nullable"), tr("FIRST"), tr("FOLLOW")};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        reasons_[i] = new StyledLabel;
        connect(reasons_[i], &StyledLabel::linkActivated, &document.selection(), &Selection::select);
        row->addWidget(new Card(titles[i], makeScroller({reasons_[i]})), i == 0 ? 2 : 3);
    }
    notes_->setLayout(row);
    body()->setSpacing(gutter);
    body()->addWidget(new Card({}, sheet_), 1);
    body()->addWidget(notes_);
}

void SetsView::rebuild() {
    open_.reset();
    sheet_->setSheet(abridgedSetsSheet(document().analysis(), open_));
    for (const SetKind kind : {SetKind::Nullable, SetKind::First, SetKind::Follow})
        reasons_[static_cast<std::size_t>(kind)]->setText(surveyOf(document().analysis()->sets(), kind));
    shareHeight();
}

/// The table takes what it needs, and the notes the rest.
void SetsView::shareHeight() {
    constexpr qreal cardChrome = 12;
    constexpr qreal leastNotesHeight = 100;
    const qreal zoom = zoomOf(*this);
    const qreal spare = height() - gutter - sheet_->naturalSize().height() * setsSheetZoom * zoom - cardChrome;
    // A clicker cannot scroll them.
    notes_->setVisible(!isPresenting());
    notes_->setFixedHeight(qRound(std::max(spare, leastNotesHeight * zoom)));
}

void SetsView::resizeEvent(QResizeEvent* /*event*/) {
    shareHeight();
}

void SetsView::markSelection() {
    if (const auto* selected = std::get_if<SetRef>(&document().selection().subject())) {
        const SetRef set{selected->kind, selected->nonterminal};
        if (isLongSet(document().analysis()->sets(), set) && open_ != set) {
            open_ = set;
            sheet_->setSheet(abridgedSetsSheet(document().analysis(), open_));
        }
    }
    shareHeight();
    sheet_->setSpotlight(document().selection().spotlight());
}

std::vector<Exportable> SetsView::exportables() const {
    if (!isCurrent())
        return {};
    return {Exportable::illustrated(
        tr("Sets"), [analysis = document().analysis()](const Limits& /*limits*/) { return setsReport(analysis); })};
}

void SetsView::copyContent() {
    QGuiApplication::clipboard()->setText(QString::fromStdString(writeTabs(*setsSheet(document().analysis()))));
}

} // namespace parselens
