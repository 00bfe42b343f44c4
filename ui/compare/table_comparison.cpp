#include "ui/compare/table_comparison.h"

#include "core/base/message.h"
#include "core/write/text_writer.h"
#include "ui/sheet/sheet_view.h"
#include "ui/text/styled_label.h"
#include "ui/theme/theme.h"
#include "ui/widgets/controls.h"
#include "ui/widgets/legend.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QScrollBar>

namespace parselens {
namespace {

constexpr qreal leastComparedZoom = 0.8;

StyledText headingOf(const Analysis& analysis, Method method) {
    const std::size_t conflicts = analysis.conflictCount(method);
    return StyledText(titleOf(method), Role::Strong)
        .append(conflicts == 0 ? StyledText(message("no conflicts"), Role::Accept)
                               : StyledText(counted(conflicts, "1 conflict", "%1 conflicts"), Role::Error),
                "   ");
}

} // namespace

TableComparison::TableComparison(Document& document)
    : document_(document),
      differingOnly_(makeButton(tr("Differing rows"), {}, ButtonLook::Toggle, [this] { rebuild(); })),
      withGoto_(makeButton(u"GOTO"_qs, {}, ButtonLook::Toggle, [this] {
          gotoChosen_ = true;
          rebuild();
      })) {
    differingOnly_->setToolTip(tr("Show only the rows in which the tables differ"));
    withGoto_->setToolTip(tr("Show the GOTO columns too; they differ in nothing but numbering"));
    auto* legend = new Legend;
    legend->setEntries({{{tr("the next method drops it").toStdString(), Role::Muted}, &Palette::surplus},
                        {StyledText("r2", Role::Struck).append({tr("dropped here").toStdString(), Role::Muted}),
                         &Palette::settled}});

    QHBoxLayout* tools = makeRow({}, 2);
    QHBoxLayout* tables = makeRow({}, 6);
    for (const Method method : lrMethods) {
        panes_.push_back(makePane(method));
        tools->addWidget(panes_.back().toggle);
        tables->addWidget(panes_.back().card);
    }
    tools->addSpacing(2 * gutter);
    tools->addWidget(differingOnly_);
    tools->addWidget(withGoto_);
    tools->addStretch();
    tools->addWidget(legend);
    QVBoxLayout* column = makeColumn(this, {}, 6);
    column->addLayout(tools);
    column->addLayout(tables, 1);

    for (const Pane& leader : panes_) {
        for (const Pane& follower : panes_) {
            if (&leader == &follower)
                continue;
            connect(leader.sheet->verticalScrollBar(), &QScrollBar::valueChanged, follower.sheet,
                    [leader, follower](int value) {
                        if (leader.sheet->sheet())
                            follower.sheet->verticalScrollBar()->setValue(value);
                    });
            connect(leader.sheet, &SheetView::scrolledSideways, follower.sheet, &SheetView::scrollToColumn);
        }
    }
}

TableComparison::Pane TableComparison::makePane(Method method) {
    const QLatin1String title(titleOf(method));
    const Pane pane{method,          makeButton(title, {}, ButtonLook::Toggle),
                    new Card,        new StyledLabel,
                    new StyledLabel, new SheetView(tr("%1 table").arg(title), {.padding = {5, 1.5}})};
    pane.toggle->setChecked(true);
    pane.toggle->setToolTip(tr("Show or hide the %1 table").arg(title));
    connect(pane.toggle, &QToolButton::clicked, this, [this, pane] {
        // It takes two to compare.
        pane.toggle->setChecked(pane.toggle->isChecked() || shownPanes().size() < 2);
        rebuild();
    });
    connect(pane.sheet, &SheetView::picked, this,
            [this, method](const Subject& subject) { document_.select(method, subject); });
    pane.summary->setScale(0.87);
    pane.card->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    auto* top = new QWidget;
    QVBoxLayout* column = makeColumn(top, {5, 3, 3, 4}, 0);
    column->addWidget(pane.heading);
    column->addWidget(pane.summary);
    pane.card->addContent(top, 0);
    pane.card->addContent(pane.sheet);
    return pane;
}

std::vector<const TableComparison::Pane*> TableComparison::shownPanes() const {
    std::vector<const Pane*> shown;
    for (const Pane& pane : panes_)
        if (pane.toggle->isChecked() && pane.toggle->isEnabled())
            shown.push_back(&pane);
    return shown;
}

void TableComparison::rebuild() {
    const AnalysisPtr& analysis = document_.analysis();
    for (const Pane& pane : panes_) {
        pane.toggle->setEnabled(analysis->has(pane.method));
        pane.sheet->setSheet(nullptr);
    }
    for (auto pane = panes_.rbegin(); pane != panes_.rend() && shownPanes().size() < 2; ++pane)
        pane->toggle->setChecked(true);

    std::vector<Method> methods;
    for (const Pane* pane : shownPanes())
        methods.push_back(pane->method);
    comparison_ = std::make_shared<Comparison>(
        analysis, methods, differingOnly_->isChecked() ? Comparison::Rows::Differing : Comparison::Rows::All);
    for (const Pane& pane : panes_) {
        const auto shown = std::find(methods.begin(), methods.end(), pane.method);
        pane.card->setVisible(shown != methods.end());
        if (shown == methods.end())
            continue;
        pane.heading->setText(headingOf(*analysis, pane.method));
        pane.summary->setText(comparison_->summary(static_cast<std::size_t>(shown - methods.begin())));
        pane.sheet->setVerticalScrollBarPolicy(pane.method == methods.back() ? Qt::ScrollBarAsNeeded
                                                                             : Qt::ScrollBarAlwaysOff);
    }
    arrange();
}

void TableComparison::showSheets(LrSheet::Parts parts) {
    std::size_t index = 0;
    for (const Pane* pane : shownPanes())
        pane->sheet->setSheet(comparison_->sheet(index++, parts));
}

qreal TableComparison::fittingZoom() const {
    constexpr qreal cardChrome = 18;
    qreal natural = 0;
    for (const Pane* pane : shownPanes())
        natural += pane->sheet->naturalSize().width();
    return (width() - cardChrome * static_cast<qreal>(shownPanes().size())) / natural;
}

void TableComparison::arrange() {
    if (!comparison_)
        return;
    const qreal base = zoomOf(*this);
    showSheets(LrSheet::Parts::ActionAndGoto);
    if (!gotoChosen_)
        withGoto_->setChecked(fittingZoom() >= 0.85 * base);
    if (!withGoto_->isChecked())
        showSheets(LrSheet::Parts::ActionOnly);

    const std::vector<const Pane*> shown = shownPanes();
    for (const Pane* pane : shown)
        static_cast<QBoxLayout*>(layout()->itemAt(1))
            ->setStretchFactor(pane->card,
                               qRound(pane->sheet->naturalSize().width() + (pane == shown.back() ? 24 : 12)));
    layout()->activate();
    int summaryHeight = 0;
    for (const Pane* pane : shown)
        summaryHeight = std::max(summaryHeight, pane->summary->heightForWidth(pane->card->width() - 18));

    const qreal room = height() - summaryHeight - 86 * base;
    const qreal byHeight = room / shown.back()->sheet->naturalSize().height();
    const bool tooWide = fittingZoom() < 0.6 * base;
    const qreal zoom = tooWide ? 0.9 * base
                               : std::clamp(std::min(fittingZoom(), std::max(byHeight, 0.9 * base)),
                                            leastComparedZoom * 0.9, 1.5 * base);
    for (const Pane* pane : shown) {
        pane->summary->setFixedHeight(summaryHeight);
        pane->sheet->setHorizontalScrollBarPolicy(zoom > fittingZoom() + 0.01 ? Qt::ScrollBarAlwaysOn
                                                                              : Qt::ScrollBarAsNeeded);
        pane->sheet->setFixedScale(SheetView::Scale{zoom, std::clamp(byHeight / zoom, 1.0, 1.5)});
    }
    markSelection();
}

// A state of one method is marked in the others by its core.
void TableComparison::markSelection() {
    if (comparison_ == nullptr || !comparison_->isOf(document_.analysis().get()))
        return;
    for (const Pane* pane : shownPanes())
        pane->sheet->setSpotlight(
            Spotlight::on(document_.analysis()->grammar(), document_.selectionUnder(pane->method)));
}

void TableComparison::copy() const {
    QString text;
    for (const Pane* pane : shownPanes())
        text += QLatin1String(titleOf(pane->method)) + u'\n' +
                QString::fromStdString(writeTabs(*pane->sheet->sheet())) + u'\n';
    QGuiApplication::clipboard()->setText(text);
}

void TableComparison::resizeEvent(QResizeEvent* /*event*/) {
    arrange();
}

void TableComparison::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        QTimer::singleShot(0, this, &TableComparison::arrange);
}

} // namespace parselens
