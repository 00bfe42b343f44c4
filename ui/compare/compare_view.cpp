#include "ui/compare/compare_view.h"

#include "ui/compare/table_comparison.h"

#include <QBoxLayout>

namespace parselens {

CompareView::CompareView(Document& document)
    : View(document, Needs::AllLrTables), tables_(new TableComparison(document)) {
    body()->addWidget(tables_, 1);
}

void CompareView::rebuild() {
    tables_->rebuild();
}

void CompareView::markSelection() {
    tables_->markSelection();
}

void CompareView::copyContent() {
    tables_->copy();
}

} // namespace parselens
