#include "ui/views/steps/construction_page.h"

#include "ui/export/algorithm_listing.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/automaton_canvas.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QPainter>
#include <QSplitter>
#include <QTimer>
#include <QtMath>

namespace parselens {

class ConstructionPage::Listing final : public QWidget {
public:
    Listing() {
        QSizePolicy policy(QSizePolicy::Ignored, QSizePolicy::Preferred);
        policy.setHeightForWidth(true);
        setSizePolicy(policy);
    }

    void setLines(const std::vector<std::string>& lines, std::size_t line) {
        lines_ = lines;
        line_ = line;
        setAccessibleName(QString::fromStdString(lines[line]));
        updateGeometry();
        update();
    }

    /// If all lines would need more, only the current one is shown.
    void setMostHeight(qreal height) {
        mostHeight_ = height;
        updateGeometry();
        update();
    }

    int heightForWidth(int width) const override { return qCeil(figureFor(width).size.height() * zoom()); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.scale(zoom(), zoom());
        figureFor(width()).paint(painter);
    }

private:
    static constexpr qreal fontSize = 13;

    qreal zoom() const { return zoomOf(*this) * fontSize / baseFontSize; }

    Figure figureFor(int width) const {
        Figure whole = algorithmListing(lines_, line_, width / zoom());
        if (lines_.empty() || whole.size.height() * zoom() <= mostHeight_)
            return whole;
        return algorithmListing({lines_[line_].substr(lines_[line_].find_first_not_of(' '))}, 0, width / zoom());
    }

    std::vector<std::string> lines_;
    std::size_t line_ = 0;
    qreal mostHeight_ = 0;
};

ConstructionPage::ConstructionPage(Document& document)
    : listing_(new Listing), aside_(new StyledLabel), scroller_(makeScroller({listing_, aside_})),
      algorithmCard_(new Card(tr("Algorithm"), scroller_)),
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
    aside_->setContentsMargins(4, 6, 0, 0);
    aside_->setHangingIndent(24);
    makeColumn(this)->addWidget(whole_);
}

void ConstructionPage::setConstruction(ConstructionPtr construction) {
    construction_ = std::move(construction);
    algorithmCard_->setTitle(QString::fromStdString(construction_->title));
    // A table is the scene itself, or stands under the algorithm beside a graph.
    QSplitter* home = construction_->hasGraph() ? side_ : whole_;
    home->addWidget(sheetCard_);
    sheetCard_->setVisible(construction_->sheetAt != nullptr);
    graphCard_->setVisible(construction_->hasGraph());
    reference_->setSheet(construction_->reference);
    referenceCard_->setVisible(construction_->reference != nullptr);
    if (construction_->sheetAt && construction_->hasGraph()) // To be measured.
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
    const qreal wanted =
        std::max(sets.width(), tableAtSide ? sheet_->naturalSize().width() * zoomOf(*this) + cardMargins : 0);
    const int side =
        qRound(std::clamp(wanted, width() * (tableAtSide ? sideWithTable : narrowSide), width() * mostForSets));
    whole_->setSizes({side, width() - side, width() - side});
    const int forSets = qRound(std::min(sets.height(), height() * mostForSets));
    side_->setSizes({construction_->reference ? height() - forSets - gutter : height() / 2, forSets, height() / 2});

    // A clicker cannot scroll, and the items that a step speaks of matter more than the rest of the algorithm.
    constexpr qreal titleHeight = 50;
    qreal itemsHeight = 0;
    if (isPresented(*this))
        for (const BuildStep& step : construction_->steps)
            if (!step.aside.empty())
                itemsHeight =
                    std::max(itemsHeight, TextLayout::lineHeight * static_cast<qreal>(step.aside.lines().size()));
    listing_->setMostHeight(itemsHeight > 0 ? side_->sizes().front() - (titleHeight + itemsHeight) * zoomOf(*this)
                                            : std::numeric_limits<qreal>::max());
}

void ConstructionPage::revealCitedLine() {
    const std::vector<StyledText> lines = aside_->text().lines();
    const auto cited = std::ranges::find_if(
        lines, [](const StyledText& line) { return std::ranges::any_of(line.spans(), &Span::emphasised); });
    if (cited == lines.end() || !isPresented(*this))
        return;
    // Some lines wrap, so this is near enough only with a margin.
    const int lineHeight = aside_->height() / static_cast<int>(lines.size());
    scroller_->ensureVisible(0, aside_->y() + lineHeight * static_cast<int>(cited - lines.begin()), 0,
                             3 * lineHeight);
}

void ConstructionPage::resizeEvent(QResizeEvent* /*event*/) {
    if (construction_)
        shareRoom();
}

void ConstructionPage::showStep(std::size_t index) {
    const BuildStep& step = construction_->steps[index];
    listing_->setLines(construction_->algorithm, step.line);
    aside_->setText(step.aside.linkedTo({}));
    // Later, when the text has its height.
    QTimer::singleShot(0, this, &ConstructionPage::revealCitedLine);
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
