#include "ui/views/table/column_mover.h"

#include "core/text/notation_edits.h"
#include "ui/document/document.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/theme/theme.h"
#include "ui/views/shared/notation_change.h"

#include <QApplication>
#include <QContextMenuEvent>
#include <QHeaderView>
#include <QMenu>
#include <QPainter>
#include <QToolTip>

namespace parselens {
namespace {

class ColumnDropLine final : public QWidget {
public:
    explicit ColumnDropLine(QWidget& parent) : QWidget(&parent) {
        setAttribute(Qt::WA_TransparentForMouseEvents);
        hide();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override { QPainter(this).fillRect(rect(), colours().accent); }
};

SymbolId symbolOfColumn(const SheetView& table, int column) {
    return std::get<SymbolId>(table.sheet()->columns()[static_cast<std::size_t>(column) + 1].title.subject);
}

} // namespace

ColumnMover::ColumnMover(Document& document, SheetView& table)
    : QObject(&table), document_(document), table_(table), dropLine_(new ColumnDropLine(table)) {
    table.horizontalHeader()->viewport()->installEventFilter(this);
    for (const auto& [key, direction] : {std::pair(Qt::Key_Left, -1), std::pair(Qt::Key_Right, 1)})
        table.addAction({}, Qt::CTRL | Qt::SHIFT | key, this, [this, step = direction] { moveSelected(step); })
            ->setShortcutContext(Qt::WidgetShortcut);
    connect(&document, &Document::analysisChanged, this, [this] {
        pressed_.reset();
        dropLine_->hide();
    });
}

bool ColumnMover::eventFilter(QObject* /*watched*/, QEvent* event) {
    // Other events also come while the table is being destroyed.
    if (!event->isInputEvent())
        return false;
    const QHeaderView& header = *table_.horizontalHeader();
    if (event->type() == QEvent::ContextMenu) {
        const auto* request = static_cast<QContextMenuEvent*>(event);
        if (const int column = header.logicalIndexAt(request->pos()); column >= 0)
            offerMenu(column, request->globalPos());
        return true;
    }
    const auto* mouse = dynamic_cast<QMouseEvent*>(event);
    if (!mouse)
        return false;
    if (event->type() == QEvent::MouseButtonPress && mouse->button() == Qt::LeftButton) {
        const int column = header.logicalIndexAt(mouse->pos());
        pressed_ = column >= 0 ? std::optional(column) : std::nullopt;
        pressedAt_ = mouse->pos();
    } else if (event->type() == QEvent::MouseMove && pressed_) {
        if (std::abs(mouse->pos().x() - pressedAt_.x()) >= QApplication::startDragDistance() ||
            dropLine_->isVisible())
            showDrop(mouse->pos().x());
        return true;
    } else if (event->type() == QEvent::MouseButtonRelease && pressed_) {
        drop(mouse->pos().x());
    }
    return false;
}

bool ColumnMover::areOfOneGroup(int a, int b) const {
    const Grammar& grammar = document_.analysis()->grammar();
    const auto exists = [this](int column) { return column >= 0 && column < table_.horizontalHeader()->count(); };
    return exists(a) && exists(b) &&
           grammar.isTerminal(symbolOfColumn(table_, a)) == grammar.isTerminal(symbolOfColumn(table_, b));
}

int ColumnMover::targetAt(int x) const {
    const QHeaderView& header = *table_.horizontalHeader();
    int target = pressed_.value();
    while (x < header.sectionViewportPosition(target) && areOfOneGroup(target, target - 1))
        --target;
    while (areOfOneGroup(target, target + 1) && x >= header.sectionViewportPosition(target + 1))
        ++target;
    return target;
}

void ColumnMover::showDrop(int x) {
    constexpr int thickness = 3;
    QHeaderView& header = *table_.horizontalHeader();
    const int target = targetAt(x);
    const int edge =
        header.sectionViewportPosition(target) + (target > pressed_.value() ? header.sectionSize(target) : 0);
    dropLine_->setGeometry(header.x() + edge - thickness / 2, 0, thickness, table_.viewport()->geometry().bottom());
    dropLine_->show();
    dropLine_->raise();
    header.viewport()->setCursor(Qt::ClosedHandCursor);
}

void ColumnMover::drop(int x) {
    const int column = pressed_.value();
    const int target = dropLine_->isVisible() ? targetAt(x) : column;
    pressed_.reset();
    dropLine_->hide();
    table_.horizontalHeader()->viewport()->unsetCursor();
    move(column, target);
}

void ColumnMover::offerMenu(int column, QPoint globalPoint) {
    auto* menu = new QMenu(&table_);
    menu->setAttribute(Qt::WA_DeleteOnClose);
    const auto offer = [&](const QString& text, Qt::Key arrow, int target) {
        const QString keys = QKeySequence(Qt::CTRL | Qt::SHIFT | arrow).toString(QKeySequence::NativeText);
        menu->addAction(text + u'\t' + keys, this, [this, column, target] { move(column, target); })
            ->setEnabled(areOfOneGroup(column, target));
    };
    offer(tr("Move the column &left"), Qt::Key_Left, column - 1);
    offer(tr("Move the column &right"), Qt::Key_Right, column + 1);
    connect(&document_, &Document::analysisChanged, menu, &QMenu::close);
    menu->popup(globalPoint);
}

void ColumnMover::moveSelected(int direction) {
    const Subject& subject = document_.selection().subject();
    std::optional<SymbolId> symbol = marksOf(subject).symbol;
    if (const auto* lr = std::get_if<LrCellRef>(&subject))
        symbol = lr->symbol;
    else if (const auto* ll = std::get_if<LlCellRef>(&subject))
        symbol = ll->terminal;
    for (int column = 0; column < table_.horizontalHeader()->count(); ++column) {
        if (symbolOfColumn(table_, column) == symbol) {
            move(column, column + direction);
            return;
        }
    }
}

void ColumnMover::move(int column, int target) {
    if (column == target || !areOfOneGroup(column, target))
        return;
    if (const QString reason = whyNotationIsFixed(document_); !reason.isEmpty()) {
        const QHeaderView& header = *table_.horizontalHeader();
        QToolTip::showText(header.mapToGlobal(QPoint(header.sectionViewportPosition(column), header.height())),
                           reason, &table_);
        return;
    }
    changeNotation(document_, withColumnMoved(document_.analysis()->grammar(), symbolOfColumn(table_, column),
                                              symbolOfColumn(table_, target)));
}

} // namespace parselens
