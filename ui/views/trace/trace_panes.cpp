// The panes of Trace, and the room that each asks for.

#include "ui/views/trace/trace_view.h"

#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/automaton_canvas.h"
#include "ui/views/shared/forest_canvas.h"
#include "ui/views/trace/code_pane.h"
#include "ui/views/trace/definition_bar.h"
#include "ui/views/trace/input_lists.h"
#include "ui/views/trace/output_pane.h"
#include "ui/views/trace/pane_area.h"
#include "ui/views/trace/stack_widget.h"
#include "ui/views/trace/step_choices.h"
#include "ui/views/trace/steps_pane.h"
#include "ui/views/trace/term_canvas.h"
#include "ui/views/trace/tree_pager.h"

#include <QMenu>

namespace parselens {
namespace {

/// A card's frame, and room for a scroll bar.
constexpr QSizeF paneChrome(22, 10);

QSize inPixels(QSizeF baseUnits, const QWidget& widget) {
    return (baseUnits * zoomOf(widget) + paneChrome).toSize();
}

/// Height is short, so the tools stand beside the picture.
Card* cardWithSideTools(Canvas* canvas, std::initializer_list<QWidget*> above = {}) {
    auto* content = new QWidget;
    QHBoxLayout* row = makeRow({}, 0);
    row->addWidget(canvas, 1);
    row->addWidget(canvas->makeTools(Qt::Vertical), 0, Qt::AlignTop);
    content->setLayout(row);
    auto* card = new Card({}, content);
    for (QWidget* tool : above)
        card->tools()->addWidget(tool, 0, Qt::AlignLeft);
    return card;
}

} // namespace

QWidget* TraceView::makePanes() {
    using AtFirst = PaneArea::AtFirst;
    table_->ignoreSelection();

    auto* menu = new QMenu(this);
    connect(menu, &QMenu::triggered, this, qOverload<>(&QWidget::setFocus));
    const auto add = [&](const QString& name, QWidget* widget, AtFirst atFirst, PaneArea::Need need) {
        QAction* action = panes_->addPane(name, widget, std::move(need), atFirst);
        menu->addAction(action);
        return action;
    };
    add(tr("Steps"), steps_, AtFirst::Wanted, [this](QSize /*room*/) { return steps_->need(); });
    add(tr("Tree"), cardWithSideTools(forest_, {pager_, definition_}), AtFirst::Wanted,
        [this](QSize /*room*/) { return forestNeed(); });
    Card* syntaxTree = cardWithSideTools(terms_);
    syntaxTree->setTitle(tr("Syntax tree"));
    add(tr("Syntax tree"), syntaxTree, AtFirst::Wanted, [this](QSize /*room*/) { return termsNeed(); });
    add(tr("Output"), output_, AtFirst::Wanted, [this](QSize /*room*/) { return output_->need(); });
    tableAction_ =
        add(tr("Table"), new Card({}, table_), AtFirst::Wanted, [this](QSize room) { return tableNeed(room); });
    add(tr("Stack"), new Card({}, stack_), AtFirst::Wanted, [this](QSize /*room*/) { return stackNeed(); });
    add(tr("Automaton"), cardWithSideTools(automaton_), AtFirst::PutAway,
        [this](QSize /*room*/) -> std::optional<PaneNeed> {
            if (isTopDown(document().method()))
                return std::nullopt;
            return PaneNeed{
                .least = inPixels({400, 240}, *this), .ideal = inPixels({800, 420}, *this), .importance = 2};
        });
    add(tr("Recursive-descent code"), code_, AtFirst::PutAway, [this](QSize /*room*/) {
        return code_->need();
    })->setToolTip(tr("Follow the parse through a recursive-descent parser"));
    add(tr("Inputs to try"), new Card({}, inputs_), AtFirst::PutAway, [this](QSize /*room*/) {
        return PaneNeed{.least = inPixels({300, 220}, *this), .ideal = inPixels({380, 400}, *this)};
    });

    menu->addSeparator();
    menu->addActions(steps_->notationChoices());
    QToolButton* button = makeMenuButton(tr("Show"), menu);
    button->setToolTip(tr("The panes, and how the steps are written"));
    return button;
}

// Of a large tree a part is enough, as the camera follows the steps.
std::optional<PaneNeed> TraceView::forestNeed() const {
    constexpr QSizeF enoughOfATree(760, 130);
    constexpr QSizeF largest(1400, 600);
    // Where an input can have several trees, their pager may come to stand above.
    const bool paged = isCurrent() && !document().analysis()->inClass(document().method());
    const QSizeF margins(isPresenting() ? 0 : 28, paged || (!definition_->isHidden() && !isPresenting()) ? 36 : 14);
    constexpr qreal leastWidth = 230;
    constexpr qreal legible = 0.8;
    const QSizeF tree = forest_->naturalSize().isEmpty() ? largest : forest_->naturalSize().boundedTo(largest);
    constexpr QSizeF enoughOfAnAnnotatedTree(760, 170);
    const bool isAnnotated = !definition_->isHidden();
    const QSizeF least = (tree * legible)
                             .boundedTo(isAnnotated ? enoughOfAnAnnotatedTree : enoughOfATree)
                             .expandedTo({leastWidth, 0});
    return PaneNeed{.least = inPixels(least + margins, *this),
                    .ideal = inPixels(tree + margins, *this),
                    .importance = isAnnotated ? 3.0 : 2.0};
}

std::optional<PaneNeed> TraceView::termsNeed() const {
    if (!terms_->hasTree())
        return std::nullopt;
    constexpr QSizeF margins(28, 36);
    const QSizeF tree = terms_->naturalSize();
    return PaneNeed{.least = inPixels((tree * 0.8).boundedTo({260, 130}).expandedTo({130, 70}) + margins, *this),
                    .ideal = inPixels(tree.boundedTo({900, 500}) + margins, *this),
                    .importance = 1.5};
}

// Every column, so that one can look along the row.
std::optional<PaneNeed> TraceView::tableNeed(QSize room) const {
    constexpr std::size_t leastRows = 6;
    constexpr std::size_t ampleRows = 24;
    constexpr qreal partOfAWideTable = 460;
    const qreal leastZoom = isPresenting() ? 0.95 : 0.82;
    qreal width = table_->naturalSize().width();
    const bool tooWide = inPixels({width * leastZoom, 0}, *this).width() > room.width();
    if (tooWide)
        width = partOfAWideTable;
    return PaneNeed{.least = inPixels(QSizeF(width, table_->heightOfRows(leastRows)) * leastZoom, *this),
                    .ideal = inPixels({width, table_->heightOfRows(ampleRows)}, *this),
                    .importance = 1.5,
                    .onRequest = tooWide || isAboutMoreThanTheTable(room)};
}

bool TraceView::wantsCode() const {
    return panes_->isWanted(code_) && code_->need();
}

// Values and code need the room, unless there is plenty.
bool TraceView::isAboutMoreThanTheTable(QSize room) const {
    constexpr int ampleHeight = 640;
    return (!definition_->isHidden() || wantsCode()) && room.height() < ampleHeight * zoomOf(*this);
}

std::optional<PaneNeed> TraceView::stackNeed() const {
    constexpr int frame = 8;
    constexpr qreal fiveFrames = 185;
    const QSize whole = stack_->sizeHint() + QSize(frame, frame);
    return PaneNeed{.least = whole.boundedTo({whole.width(), qRound(fiveFrames * zoomOf(*this))}),
                    .ideal = whole,
                    .narrow = true,
                    .onRequest = wantsCode()};
}

} // namespace parselens
