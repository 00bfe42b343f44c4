#include "ui/window/editor/problem_list.h"

#include "ui/kit/widgets/controls.h"
#include "ui/window/editor/problem_entry.h"

#include <QLabel>

namespace parselens {

ProblemList::ProblemList(Document& document) : document_(document), more_(makeCaption()) {
    setAccessibleName(tr("Problems"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* list = new QWidget;
    list->setProperty("role", u"clear"_qs);
    column_ = makeColumn(list, {0, 0, 0, 6}, 4);
    column_->addWidget(more_, 0, Qt::AlignHCenter);
    column_->addStretch();
    more_->hide();
    setWidget(list);
    connect(&document, &Document::readingChanged, this, &ProblemList::refresh);
    for (const auto changed : {&Document::statusChanged, &Document::methodChanged, &Document::practisingChanged}) {
        connect(&document, changed, this, [this] {
            if (document_.problems() != listed_)
                refresh();
        });
    }
}

// Whole entries only, so that no button is cut in half; the others are reached by scrolling.
QSize ProblemList::sizeHint() const {
    constexpr qreal usualShare = 0.22;
    constexpr qreal shareForOne = 0.36;
    int height = 0;
    for (const ProblemEntry* entry : entries_) {
        if (entry->isHidden())
            break;
        const int more =
            std::max(entry->heightForWidth(entryWidth()), entry->minimumSizeHint().height()) + column_->spacing();
        if (height > 0 && height + more > window()->height() * usualShare)
            break;
        height += more;
    }
    return {200, std::min(height + 2, qRound(window()->height() * shareForOne))};
}

int ProblemList::entryWidth() const {
    constexpr int scrollBar = 12;
    return std::max(150, width() - scrollBar);
}

void ProblemList::resizeEvent(QResizeEvent* event) {
    QScrollArea::resizeEvent(event);
    // The buttons are dealt into rows for one width.
    const auto hasButtons = [](const Diagnostic& diagnostic) { return !diagnostic.fixes.empty(); };
    if (std::exchange(listedFor_, width()) == width())
        return;
    if (std::any_of(listed_.begin(), listed_.end(), hasButtons))
        refresh();
    else
        updateGeometry();
}

// The entries are used again: making them at every key would be slow, and the list would flicker.
void ProblemList::refresh() {
    constexpr std::size_t mostListed = 25;
    listed_ = document_.problems();
    listedFor_ = width();
    const std::size_t shown = std::min(mostListed, listed_.size());
    while (entries_.size() < shown) {
        auto* entry = new ProblemEntry(document_);
        connect(entry, &ProblemEntry::placeChosen, this, &ProblemList::placeChosen);
        column_->insertWidget(static_cast<int>(entries_.size()), entry);
        entries_.push_back(entry);
    }
    for (std::size_t i = 0; i < entries_.size(); ++i) {
        if (i < shown)
            entries_[i]->display(listed_[i], entryWidth());
        entries_[i]->setVisible(i < shown);
    }
    more_->setText(tr("and %1 more, underlined in the text").arg(listed_.size() - shown));
    more_->setVisible(listed_.size() > shown);
    ensureVisible(0, 0);
    updateGeometry();
}

} // namespace parselens
