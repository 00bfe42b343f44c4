#include "ui/kit/sheet/sheet_view.h"

#include "core/write/clipboard_writer.h"
#include "ui/kit/sheet/sheet_parts.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/steady_scroll_bar.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QtMath>

namespace parselens {
namespace {

/// The first row or column under these pixels, and the one after the last.
std::pair<int, int> sectionsBetween(const QHeaderView& header, int from, int to) {
    const int first = header.logicalIndexAt(from);
    if (first < 0)
        return {0, 0};
    const int last = header.logicalIndexAt(to);
    return {first, last < 0 ? header.count() : last + 1};
}

} // namespace

SheetView::SheetView(const QString& accessibleName, const SheetStyle& style) : model_(new SheetModel(this)) {
    sheetPainter_.style = style;
    sheetPainter_.opaque = false; // `paintEvent` lays the ground of all cells at once.
    corner_ = new Corner(*this);
    setAccessibleName(accessibleName);
    setHorizontalScrollBar(new SteadyScrollBar(Qt::Horizontal));
    setVerticalScrollBar(new SteadyScrollBar(Qt::Vertical));
    setHorizontalHeader(new Header(Qt::Horizontal, *this));
    setVerticalHeader(new Header(Qt::Vertical, *this));
    setModel(model_);
    // Or the window, the card and the frame would each paint their ground under it first.
    for (QWidget* part : paintedParts())
        part->setAttribute(Qt::WA_OpaquePaintEvent);
    setShowGrid(false);
    setCornerButtonEnabled(false);
    setSelectionMode(NoSelection);
    setTabKeyNavigation(false);
    setAutoScroll(false);
    setMouseTracking(true);
    setHorizontalScrollMode(ScrollPerPixel);
    // A wrapped row may be taller than the view.
    setVerticalScrollMode(style.wraps && style.rowLines ? ScrollPerPixel : ScrollPerItem);
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setMinimumSize(60, 50);
    rearrange_.setSingleShot(true);
    connect(&rearrange_, &QTimer::timeout, this, [this] {
        // Columns that grow must not push the cursor out of sight.
        const bool inSight =
            sheetPainter_.cursor && viewport()->rect().contains(visualRect(model_->indexAt(*sheetPainter_.cursor)));
        arrange();
        if (inSight)
            revealCursor();
    });
    connect(horizontalScrollBar(), &QScrollBar::valueChanged, this, [this](int value) {
        // A group's title stays in the middle of the part of it that is in sight.
        horizontalHeader()->viewport()->update();
        if (const int column = horizontalHeader()->logicalIndexAt(0); column >= 0 && !following_)
            Q_EMIT scrolledSideways(column + qreal(value - horizontalHeader()->sectionPosition(column)) /
                                                 columnWidth(column));
    });
}

void SheetView::setSheet(SheetPtr sheet) {
    const QPoint scrolled(horizontalScrollBar()->value(), verticalScrollBar()->value());
    sheetPainter_.metrics = sheet ? SheetMetrics(sheet, sheetPainter_.style) : SheetMetrics();

    sheetPainter_.cursor.reset();
    sheetPainter_.spotlight = {};
    sheetPainter_.sheet = sheet;
    if (sheet && fixedScale_) // Before there are rows to resize.
        scaleRows(*fixedScale_);
    model_->setSheet(std::move(sheet));
    arrange();
    horizontalScrollBar()->setValue(scrolled.x());
    verticalScrollBar()->setValue(scrolled.y());
}

void SheetView::setFixedScale(Scale scale) {
    fixedScale_ = scale;
    arrange();
}

void SheetView::scrollToColumn(qreal column) {
    const QScopedValueRollback guard(following_, true);
    const int whole = qFloor(column);
    horizontalScrollBar()->setValue(horizontalHeader()->sectionPosition(whole) +
                                    qRound((column - whole) * columnWidth(whole)));
}

void SheetView::copy() const {
    if (sheet())
        QGuiApplication::clipboard()->setText(QString::fromStdString(writeTabs(*sheet())));
}

/// Shrinks only where that brings all the rows, or nearly all the columns, into sight.
qreal SheetView::fittingZoom() const {
    const QSizeF natural = sheetPainter_.metrics.naturalSize();
    const qreal base = zoomOf(*this);
    const qreal least = base * sheetPainter_.style.leastZoom;
    const qreal byWidth = (width() - verticalScrollBar()->sizeHint().width()) / natural.width();
    const qreal byHeight = (height() - 2) / natural.height();
    // A class is better served by large cells that scroll than by small ones that all fit.
    constexpr qreal leastForAClass = 0.95;
    const qreal leastForRows = isPresented(*this) ? std::max(least, base * leastForAClass) : least;
    const bool followsSteps = !sheetPainter_.followsSelection;
    if (byWidth < least && followsSteps && isPresented(*this))
        return leastForRows;
    constexpr qreal nearlyAll = 0.7;
    if (byWidth < least * nearlyAll)
        return (base + least) / 2;
    const qreal wanted = std::min(byWidth, byHeight >= leastForRows ? byHeight : base);
    return std::clamp(steppedZoom(wanted, *this), least, base * sheetPainter_.style.mostZoom);
}

int SheetView::scaleRows(Scale scale) {
    const int height = qFloor(sheetPainter_.metrics.plainRowHeight() * scale.zoom * scale.rowStretch);
    if (verticalHeader()->defaultSectionSize() != height) {
        // Qt would signal each of millions of rows.
        const QSignalBlocker quiet(verticalHeader());
        verticalHeader()->setDefaultSectionSize(height);
    }
    return height;
}

qreal SheetView::roomForColumns() const {
    const bool scrolls = sheetPainter_.metrics.naturalSize().height() * sheetPainter_.zoom > height() &&
                         verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff;
    return (width() - (scrolls ? verticalScrollBar()->sizeHint().width() : 0)) / sheetPainter_.zoom;
}

qreal SheetView::fittingRowStretch() const {
    constexpr int scrollBarHeight = 12;
    const SheetMetrics& metrics = sheetPainter_.metrics;
    const bool scrollsSideways = metrics.isWiderThan(width() / sheetPainter_.zoom);
    const qreal room =
        (height() - 1 - (scrollsSideways ? scrollBarHeight : 0)) / sheetPainter_.zoom - metrics.headerHeight();
    const qreal needed = metrics.naturalSize().height() - metrics.headerHeight();
    return std::clamp(room / needed, 1.0, sheetPainter_.style.mostRowStretch);
}

void SheetView::resizeColumns() {
    // Or Qt would place all the columns again after each one.
    horizontalHeader()->setUpdatesEnabled(false);
    qreal edge = 0;
    for (std::size_t column = 0; column < sheet()->columns().size(); ++column) {
        const int left = qFloor(edge);
        edge += sheetPainter_.metrics.columnWidth(column) * sheetPainter_.zoom;
        if (column == 0)
            verticalHeader()->setFixedWidth(qFloor(edge));
        else
            setColumnWidth(static_cast<int>(column) - 1, qFloor(edge - 0.01) - left);
    }
    horizontalHeader()->setUpdatesEnabled(true);
}

void SheetView::resizeRows(qreal stretch) {
    horizontalHeader()->setFixedHeight(qRound(sheetPainter_.metrics.headerHeight() * sheetPainter_.zoom));
    const int rowHeight = scaleRows({sheetPainter_.zoom, stretch});
    for (const int row : std::exchange(resizedRows_, {}))
        if (!sheetPainter_.metrics.tallRows().contains(static_cast<std::size_t>(row)))
            setRowHeight(row, rowHeight);
    for (const auto& [row, height] : sheetPainter_.metrics.tallRows()) {
        resizedRows_.push_back(static_cast<int>(row));
        setRowHeight(static_cast<int>(row), qFloor(height * sheetPainter_.zoom * stretch));
    }
}

void SheetView::arrange() {
    if (!sheet())
        return;
    sheetPainter_.zoom = fixedScale_ ? fixedScale_->zoom : fittingZoom();
    // Twice, since wrapping changes the height, and with it whether a scroll bar takes room. Another width makes
    // every row be measured again, so the first try is the one that should hold.
    sheetPainter_.metrics.spreadOver(roomForColumns());
    sheetPainter_.metrics.spreadOver(roomForColumns());
    const qreal stretch = fixedScale_ ? fixedScale_->rowStretch : fittingRowStretch();
    {
        // Told of a resized section, the table would set a timer and then paint everything a second time.
        const QSignalBlocker quietColumns(horizontalHeader());
        const QSignalBlocker quietRows(verticalHeader());
        resizeColumns();
        resizeRows(stretch);
    }
    updateGeometries();
    repaintAll();
    Q_EMIT arranged();
}

QRect SheetView::rectOf(SheetPosition position) const {
    const QRect cell = visualRect(model_->indexAt(position)).translated(viewport()->pos());
    return position.column > 0 ? cell
                               : QRect(verticalHeader()->x(), cell.top(), verticalHeader()->width(), cell.height());
}

void SheetView::updateGeometries() {
    QTableView::updateGeometries();
    corner_->setGeometry(0, 0, verticalHeader()->width(), horizontalHeader()->height());
    corner_->raise();
    verticalScrollBar()->setSingleStep(
        verticalScrollMode() == ScrollPerItem ? 1 : verticalHeader()->defaultSectionSize());
    horizontalScrollBar()->setSingleStep(30);
}

void SheetView::paintCell(QPainter& painter, const QRect& rect, SheetPosition position) {
    const SheetCell cell = sheet()->cell(position);
    if (sheetPainter_.metrics.measure(position, cell))
        rearrange_.start();
    // Most cells of a parse table are blank, and have nothing to clip.
    if (cell.text.empty() && !mask_) {
        sheetPainter_.paintCell(painter, rect, position, cell);
        return;
    }
    QRect reach = rect;
    if (sheetPainter_.metrics.reachesBack(position.column))
        reach.setLeft(columnViewportPosition(static_cast<int>(position.column) - 2));
    painter.save();
    painter.setClipRect(reach, Qt::IntersectClip);
    sheetPainter_.paintCell(painter, rect, position, mask_ ? mask_(position, cell) : cell);
    painter.restore();
}

// Qt's own loop would ask the style sheet about every cell.
void SheetView::paintEvent(QPaintEvent* event) {
    QPainter painter(viewport());
    QRect damaged = event->rect();
    painter.fillRect(damaged, colours().surface);
    // A cell that is out of the damaged area may reach into it.
    if (sheetPainter_.style.interlocks)
        damaged.setRight(viewport()->rect().right());
    const auto [firstRow, endRow] = sectionsBetween(*verticalHeader(), damaged.top(), damaged.bottom());
    const auto [firstColumn, endColumn] = sectionsBetween(*horizontalHeader(), damaged.left(), damaged.right());
    for (int row = firstRow; row < endRow; ++row) {
        for (int column = firstColumn; column < endColumn; ++column) {
            const QModelIndex index = model_->index(row, column);
            paintCell(painter, visualRect(index), SheetModel::positionOf(index));
        }
    }
}

std::array<QWidget*, 4> SheetView::paintedParts() const {
    return {viewport(), horizontalHeader()->viewport(), verticalHeader()->viewport(), corner_};
}

void SheetView::repaintAll() {
    for (QWidget* part : paintedParts())
        part->update();
}

void SheetView::resizeEvent(QResizeEvent* event) {
    if (!sheet() || arrangedFor_ == size()) {
        QTableView::resizeEvent(event);
        return;
    }
    // Qt must not see the old columns in the new room, or it would bring up a scroll bar for a moment.
    arrangedFor_ = size();
    arrange();
    revealCursor();
}

void SheetView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange)
        rearrange_.start();
}

void SheetView::setSpotlight(const Spotlight& spotlight) {
    if (std::exchange(sheetPainter_.spotlight, spotlight) != spotlight || mask_)
        repaintAll();
    if (sheetPainter_.followsSelection)
        setCursorAt(sheet() ? sheet()->locate(spotlight.subject) : std::nullopt);
}

void SheetView::setCursorAt(std::optional<SheetPosition> position) {
    const std::optional<SheetPosition> before = std::exchange(sheetPainter_.cursor, position);
    revealCursor();
    // What a mask hides may have changed with the cursor.
    if (mask_) {
        repaintAll();
        return;
    }
    for (const std::optional<SheetPosition>& each : {before, position})
        if (each)
            repaintRow(static_cast<int>(each->row));
    horizontalHeader()->viewport()->update();
}

void SheetView::repaintRow(int row) {
    for (QWidget* part : {viewport(), verticalHeader()->viewport()})
        part->update(0, rowViewportPosition(row), part->width(), rowHeight(row));
}

void SheetView::revealCursor() {
    if (!sheetPainter_.cursor)
        return;
    const QModelIndex index = model_->indexAt(*sheetPainter_.cursor);
    const int sideways = horizontalScrollBar()->value();
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
    const QRect rect = visualRect(index);
    const bool distant = rect.bottom() < -rect.height() || rect.top() > viewport()->height() + rect.height();
    if (endsAtCursor_)
        scrollTo(index, PositionAtBottom);
    else
        scrollTo(index, distant ? PositionAtCenter : EnsureVisible);
    if (sheetPainter_.cursor->column == 0)
        horizontalScrollBar()->setValue(sideways);
}

void SheetView::setFirstPendingRow(std::size_t row, qreal opacity) {
    sheetPainter_.pendingOpacity = opacity;
    sheetPainter_.firstPendingRow = row;
    repaintAll();
}

void SheetView::setCellMask(std::function<SheetCell(SheetPosition, SheetCell)> mask) {
    mask_ = std::move(mask);
    repaintAll();
}

qreal SheetView::heightOfRows(std::size_t rows) const {
    const SheetMetrics& metrics = sheetPainter_.metrics;
    if (!sheet())
        return 0;
    if (rows >= sheet()->rowCount())
        return metrics.naturalSize().height();
    return metrics.headerHeight() + metrics.plainRowHeight() * static_cast<qreal>(rows);
}

void SheetView::activate(SheetPosition position, const Subject& subject) {
    pick(position, subject);
    Q_EMIT rowActivated(position.row);
}

void SheetView::pick(SheetPosition position, const Subject& subject) {
    Q_EMIT rowPicked(position.row);
    Q_EMIT cellPicked(position);
    if (!isNothing(subject))
        Q_EMIT picked(subject);
}

/// The cell, unless the pointer is on a part of it with a meaning of its own: a member of a set, a value, a symbol
/// of a rule, or the target of an action in the cell that is already selected.
Subject SheetView::subjectAt(const QModelIndex& index, QPointF point) const {
    const SheetPosition position = SheetModel::positionOf(index);
    const SheetCell cell = sheet()->cell(position);
    const QRectF rect = visualRect(index);
    const TextLayout layout = sheetPainter_.layoutOf(cell, position.column);
    const Subject link =
        layout.linkAt((point - rect.topLeft()) / sheetPainter_.zoom -
                      sheetPainter_.textOrigin(layout, cell, position.column, rect.size() / sheetPainter_.zoom));
    const bool followsLink =
        std::holds_alternative<SetRef>(link) || std::holds_alternative<LlCellRef>(link) ||
        std::holds_alternative<SlotId>(link) ||
        (!isNothing(link) && !isNothing(cell.subject) && cell.subject == sheetPainter_.spotlight.subject);
    return followsLink ? link : cell.subject;
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (index.isValid() && event->button() == Qt::LeftButton)
        activate(SheetModel::positionOf(index), subjectAt(index, event->position()));
}

void SheetView::mouseMoveEvent(QMouseEvent* event) {
    viewport()->setCursor(indexAt(event->pos()).isValid() ? Qt::PointingHandCursor : Qt::ArrowCursor);
}

void SheetView::keyPressEvent(QKeyEvent* event) {
    const QModelIndex before = currentIndex();
    // Typing would start Qt's search through every cell.
    if (event->text().trimmed().isEmpty())
        QTableView::keyPressEvent(event);
    else
        event->ignore();
    const bool confirmed = event->key() == Qt::Key_Return || event->key() == Qt::Key_Space;
    if (currentIndex().isValid() && (currentIndex() != before || confirmed)) {
        const SheetPosition position = SheetModel::positionOf(currentIndex());
        scrollTo(currentIndex());
        const Subject subject = sheet()->cell(position).subject;
        if (confirmed)
            activate(position, subject);
        else
            pick(position, subject);
    }
}

} // namespace parselens
