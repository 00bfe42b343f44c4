#include "ui/views/states/states_view.h"

#include "core/write/clipboard_writer.h"
#include "core/write/text_writer.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/legend.h"
#include "ui/kit/widgets/segments.h"
#include "ui/views/shared/state_finder.h"
#include "ui/views/shared/state_number_editor.h"
#include "ui/views/states/card_wall.h"

#include <QClipboard>
#include <QGuiApplication>

namespace parselens {

StatesView::StatesView(Document& document)
    : View(document, Needs::States), wall_(new CardWall), legend_(new Legend) {
    connect(wall_, &CardWall::picked, &document.selection(), &Selection::select);
    new StateNumberEditor(document, *wall_,
                          {wall_->viewport(), [this](QPoint point) { return wall_->stateAt(point); },
                           [this](StateId state) { return wall_->headingOf(state); }});
    auto* detail = new Segments({tr("Items"), tr("Kernels")});
    connect(detail, &Segments::chosen, wall_, [this](int index) { wall_->setKernelsOnly(index == 1); });

    QHBoxLayout* tools = makeRow({}, gutter);
    tools->addWidget(legend_, 1);
    tools->addWidget(asChrome(detail));
    tools->addWidget(asChrome(new StateFinder(document)));
    body()->addLayout(tools);
    body()->addWidget(wall_, 1);
    setFocusProxy(wall_);
}

void StatesView::rebuild() {
    const LrTable& table = *document().analysis()->lrTable(document().method());
    std::vector<Legend::Entry> entries{{{tr("kernel items").toStdString()}, &Palette::surface},
                                       {{tr("closure items").toStdString()}, &Palette::closure},
                                       {StyledText("X", Role::Nonterminal)
                                            .append({"▸", Role::Muted})
                                            .append({"1", Role::State})
                                            .append({tr("on X, go to 1").toStdString(), Role::Muted}, "  ")}};
    if (table.automaton().hasLookaheads())
        entries.push_back({StyledText("a", Role::Lookahead)
                               .append({"b", Role::Lookahead})
                               .append({tr("lookaheads").toStdString(), Role::Muted})});
    if (splitsCores(table.method()))
        entries.push_back({{tr("same core, same colour").toStdString(), Role::Muted}});
    if (table.counts().shiftReduce > 0)
        entries.push_back(Legend::entryFor(CellMark::ShiftReduce));
    if (table.counts().reduceReduce > 0)
        entries.push_back(Legend::entryFor(CellMark::ReduceReduce));
    legend_->setEntries(entries);
    wall_->setTable(document().analysis(), document().method());
}

void StatesView::markSelection() {
    wall_->setSpotlight(document().selection().spotlight());
}

std::vector<Exportable> StatesView::exportables() const {
    if (!isCurrent())
        return {};
    return {Exportable::illustrated(tr("Item sets"),
                                    [analysis = document().analysis(), method = document().method()](
                                        const Limits& /*limits*/) { return statesReport(analysis, method); })};
}

void StatesView::copyContent() {
    const LrTable& table = *document().analysis()->lrTable(document().method());
    const std::size_t all = table.automaton().size();
    const auto textOf = [this](std::size_t row) {
        return writeText({StatesBlock{document().analysis(), document().method(), {row, row + 1}}});
    };
    if (const auto selected = marksOf(document().selection().subject()).state) {
        QGuiApplication::clipboard()->setText(QString::fromStdString(textOf(table.labels().positionOf(*selected))));
        return;
    }
    std::string text = textOf(0);
    for (std::size_t row = 1; row < all; ++row) {
        if (text.size() > mostCopiedBytes) {
            text += cutShortNote(row, all);
            break;
        }
        text += '\n' + textOf(row);
    }
    QGuiApplication::clipboard()->setText(QString::fromStdString(text));
}

} // namespace parselens
