#include "ui/views/steps/construction_page.h"

#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/steps/algorithm_pane.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QSplitter>

namespace parselens {

ConstructionPage::ConstructionPage(Document& document)
    : algorithm_(new AlgorithmPane), algorithmCard_(new Card(tr("Algorithm"), algorithm_)),
      sheet_(new SheetView(tr("Table so far"),
                           {.wraps = false, .leastZoom = 0.8, .padding = {4, 3}, .mostRowStretch = 2.2})),
      sheetCard_(new Card({}, sheet_)),
      reference_(new SheetView(
          tr("Sets in use"), {.wraps = true, .grid = false, .leastZoom = 0.95, .mostZoom = 1, .padding = {6, 1}})),
      referenceCard_(new Card({}, reference_)), graph_(new AutomatonCanvas(document)),
      graphCard_(new Card({}, graph_)),
      side_(makeSplitter(Qt::Vertical, {{algorithmCard_, 1}, {referenceCard_, 1}})),
      whole_(makeSplitter(Qt::Horizontal, {{side_, 1}, {graphCard_, 3}})) {
    sheet_->ignoreSelection();
    makeColumn(this)->addWidget(whole_);
}

void ConstructionPage::setConstruction(ConstructionPtr construction) {
    construction_ = std::move(construction);
    algorithm_->setConstruction(construction_);
    algorithmCard_->setTitle(QString::fromStdString(construction_->title));
    // A table is the scene itself, or stands under the algorithm beside a graph.
    QSplitter* home = construction_->hasGraph() ? side_ : whole_;
    home->addWidget(sheetCard_);
    sheetCard_->setVisible(construction_->sheetAt != nullptr);
    graphCard_->setVisible(construction_->hasGraph());
    reference_->setSheet(construction_->reference);
    referenceCard_->setVisible(construction_->reference != nullptr);
    if (construction_->sheetAt && (construction_->hasGraph() || isPresented(*this))) // To be measured.
        sheet_->setSheet(construction_->sheetAt(construction_->steps.size() - 1));
    shareRoom();
    if (construction_->hasGraph())
        graph_->setConstruction(construction_);
}

void ConstructionPage::shareRoom() {
    constexpr qreal narrowSide = 0.265;
    constexpr qreal sideWithTable = 0.36;
    constexpr qreal mostForSets = 0.46;
    constexpr int cardMargins = 12;
    const bool tableAtSide = construction_->hasGraph() && construction_->sheetAt;
    const QSizeF sets = reference_->naturalSize() * zoomOf(*this) + QSizeF(cardMargins, cardMargins);
    const qreal table = sheet_->naturalSize().width() * zoomOf(*this) + cardMargins;
    qreal wanted = std::max(sets.width(), tableAtSide ? table : 0);
    // In a presentation's large type, the algorithm would wrap at nearly every line.
    if (isPresented(*this)) {
        const qreal spare = construction_->hasGraph() ? width() : width() - table;
        wanted = std::max(wanted, std::min(width() * sideWithTable, spare));
    }
    const int side =
        qRound(std::clamp(wanted, width() * (tableAtSide ? sideWithTable : narrowSide), width() * mostForSets));
    whole_->setSizes({side, width() - side, width() - side});
    const int forSets = qRound(std::min(sets.height(), height() * mostForSets));
    side_->setSizes({construction_->reference ? height() - forSets - gutter : height() / 2, forSets, height() / 2});
}

void ConstructionPage::resizeEvent(QResizeEvent* /*event*/) {
    if (construction_)
        shareRoom();
}

void ConstructionPage::showStep(std::size_t index) {
    const BuildStep& step = construction_->steps[index];
    algorithm_->showStep(index);
    if (construction_->sheetAt) {
        sheet_->setSheet(construction_->sheetAt(index));
        sheet_->setCursorAt(step.cursor);
    }
    if (construction_->hasGraph())
        graph_->setStaging({.growth = step.growth});
}

void ConstructionPage::copy() const {
    if (construction_ && construction_->hasGraph())
        QGuiApplication::clipboard()->setImage(graph_->toImage());
    else
        sheet_->copy();
}

} // namespace parselens
