#include "ui/sets/sets_view.h"

#include "core/describe/grammar_sheets.h"
#include "core/explain/set_reasons.h"
#include "ui/sheet/sheet_view.h"
#include "ui/text/styled_label.h"
#include "ui/widgets/controls.h"

namespace parselens {

SetsView::SetsView(Document& document)
    : View(document, Needs::Grammar), sheet_(new SheetView(tr("Sets"), {.wraps = true, .mostZoom = 1.6, .padding = {14, 5}, .mostRowStretch = 2.4})) {
    connect(sheet_, &SheetView::picked, &document, qOverload<const Subject&>(&Document::select));
    setFocusProxy(sheet_);
    body()->addWidget(new Card({}, sheet_), 1);

    QHBoxLayout* row = makeRow({}, gutter);
    const std::array titles{tr("Nullable"), tr("FIRST"), tr("FOLLOW")};
    for (std::size_t i = 0; i < titles.size(); ++i) {
        meanings_[i] = new StyledLabel;
        
        connect(meanings_[i], &StyledLabel::linkActivated, &document, qOverload<const Subject&>(&Document::select));
        auto* card = new Card(titles[i]);
        card->setMinimumWidth(1);
        auto* padded = new QWidget;
        makeColumn(padded, {5, 0, 5, 6})->addWidget(meanings_[i], 0, Qt::AlignTop);
        card->addContent(padded);
        row->addWidget(card, 1);
    }
    body()->addLayout(row);
}

void SetsView::rebuild() {
    sheet_->setSheet(setsSheet(document().analysis()));
    for (const SetKind kind : {SetKind::Nullable, SetKind::First, SetKind::Follow})
        meanings_[static_cast<std::size_t>(kind)]->setText(meaningOf(document().analysis()->sets(), kind));
}

void SetsView::markSelection() {
    sheet_->setSpotlight(document().spotlight());
}

void SetsView::copyContent() {
    sheet_->copy();
}

} // namespace parselens
