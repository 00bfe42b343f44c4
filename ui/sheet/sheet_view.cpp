#include "ui/sheet/sheet_view.h"

#include "core/write/text_writer.h"
#include "ui/theme/theme.h"

#include <QClipboard>
#include <QGuiApplication>
#include <QHeaderView>
#include <QMouseEvent>
#include <QPainter>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QStyledItemDelegate>
#include <QtMath>

namespace parselens {

class SheetView::Header final : public QHeaderView {
public:
    Header(Qt::Orientation orientation, SheetView& view) : QHeaderView(orientation, &view), view_(view) {
        setSectionResizeMode(Fixed);
        setMinimumSectionSize(1);
    }

    // The view fixes the extent; Qt's own hint would measure a thousand sections.
    QSize sizeHint() const override { return minimumSize(); }

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override {
        const auto at = static_cast<std::size_t>(section);
        if (orientation() == Qt::Vertical)
            view_.paintCell(*painter, rect, {at, 0});
        else
            view_.paintTitle(*painter, rect, at + 1);
    }

    void paintEvent(QPaintEvent* event) override {
        QHeaderView::paintEvent(event);
        if (orientation() == Qt::Horizontal && count() > 0) {
            QPainter painter(viewport());
            view_.paintGroups(painter);
        }
    }

    void mousePressEvent(QMouseEvent* event) override {
        const int section = logicalIndexAt(event->pos());
        if (section < 0)
            return;
        const auto at = static_cast<std::size_t>(section);
        view_.setFocus();
        if (orientation() == Qt::Vertical)
            view_.pick({at, 0}, view_.sheet()->cell({at, 0}).subject);
        else if (const Subject subject = view_.sheet()->columns()[at + 1].title.subject; !isNothing(subject))
            Q_EMIT view_.picked(subject);
    }

private:
    SheetView& view_;
};

class SheetView::Corner final : public QWidget {
public:
    explicit Corner(SheetView& view) : QWidget(&view), view_(view) {}

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        if (view_.sheet())
            view_.paintTitle(painter, rect(), 0);
    }

private:
    SheetView& view_;
};

class SheetView::Delegate final : public QStyledItemDelegate {
public:
    explicit Delegate(SheetView& view) : QStyledItemDelegate(&view), view_(view) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option, const QModelIndex& index) const override {
        view_.paintCell(*painter, option.rect, SheetModel::positionOf(index));
    }

private:
    SheetView& view_;
};

SheetView::SheetView(const QString& accessibleName, const SheetStyle& style)
    : style_(style), model_(new SheetModel(this)) {
    corner_ = new Corner(*this);
    setAccessibleName(accessibleName);
    setHorizontalHeader(new Header(Qt::Horizontal, *this));
    setVerticalHeader(new Header(Qt::Vertical, *this));
    setItemDelegate(new Delegate(*this));
    setModel(model_);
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
    connect(&rearrange_, &QTimer::timeout, this, &SheetView::arrange);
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
    metrics_ = sheet ? SheetMetrics(sheet, style_) : SheetMetrics();

    resizedRows_.clear();
    cursor_.reset();
    spotlight_ = {};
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
    const QSizeF natural = metrics_.naturalSize();
    const qreal base = zoomOf(*this);
    const qreal least = base * style_.leastZoom;
    const qreal byWidth = (width() - verticalScrollBar()->sizeHint().width()) / natural.width();
    const qreal byHeight = (height() - 2) / natural.height();
    if (byWidth < least * 0.7)
        return (base + least) / 2;
    return std::clamp(std::min(byWidth, byHeight >= least ? byHeight : base), least, base * style_.mostZoom);
}

void SheetView::arrange() {
    if (!sheet())
        return;
    zoom_ = fixedScale_ ? fixedScale_->zoom : fittingZoom();
    metrics_.spreadOver(width() / zoom_);
    if (metrics_.naturalSize().height() * zoom_ > height() && verticalScrollBarPolicy() != Qt::ScrollBarAlwaysOff)
        metrics_.spreadOver((width() - verticalScrollBar()->sizeHint().width()) / zoom_);
    const qreal rowsRoom =
        (height() - 1 - (metrics_.isWiderThan(width() / zoom_) ? 12 : 0)) / zoom_ - metrics_.headerHeight();
    const qreal stretch = fixedScale_
                              ? fixedScale_->rowStretch
                              : std::clamp(rowsRoom / (metrics_.naturalSize().height() - metrics_.headerHeight()),
                                           1.0, style_.mostRowStretch);

    qreal edge = 0;
    for (std::size_t column = 0; column < sheet()->columns().size(); ++column) {
        const int left = qFloor(edge);
        edge += metrics_.columnWidth(column) * zoom_;
        if (column == 0)
            verticalHeader()->setFixedWidth(qFloor(edge));
        else
            setColumnWidth(static_cast<int>(column) - 1, qFloor(edge - 0.01) - left);
    }
    horizontalHeader()->setFixedHeight(qRound(metrics_.headerHeight() * zoom_));
    const int rowHeight = qFloor(metrics_.plainRowHeight() * zoom_ * stretch);
    if (verticalHeader()->defaultSectionSize() != rowHeight)
        verticalHeader()->setDefaultSectionSize(rowHeight);
    for (const int row : std::exchange(resizedRows_, {}))
        if (!metrics_.tallRows().contains(static_cast<std::size_t>(row)))
            setRowHeight(row, rowHeight);
    for (const auto& [row, height] : metrics_.tallRows())
        setRowHeight(resizedRows_.emplace_back(static_cast<int>(row)), qFloor(height * zoom_ * stretch));
    updateGeometries();
    repaintAll();
}

void SheetView::updateGeometries() {
    QTableView::updateGeometries();
    corner_->setGeometry(0, 0, verticalHeader()->width(), horizontalHeader()->height());
    corner_->raise();
    verticalScrollBar()->setSingleStep(
        verticalScrollMode() == ScrollPerItem ? 1 : verticalHeader()->defaultSectionSize());
    horizontalScrollBar()->setSingleStep(30);
}

void SheetView::repaintAll() {
    for (QWidget* part :
         {viewport(), horizontalHeader()->viewport(), verticalHeader()->viewport(), static_cast<QWidget*>(corner_)})
        part->update();
}

void SheetView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    if (std::exchange(arrangedFor_, size()) != size()) {
        arrange();
        revealCursor();
    }
}

void SheetView::changeEvent(QEvent* event) {
    QTableView::changeEvent(event);
    if (event->type() == QEvent::FontChange || event->type() == QEvent::StyleChange)
        rearrange_.start();
}

void SheetView::setSpotlight(const Spotlight& spotlight) {
    spotlight_ = spotlight;
    if (followsSelection_)
        setCursorAt(sheet() ? sheet()->locate(spotlight.subject) : std::nullopt);
    repaintAll();
}

void SheetView::setCursorAt(std::optional<SheetPosition> position) {
    cursor_ = position;
    revealCursor();
    repaintAll();
}

void SheetView::revealCursor() {
    if (!cursor_)
        return;
    const QModelIndex index = model_->indexAt(*cursor_);
    const int sideways = horizontalScrollBar()->value();
    selectionModel()->setCurrentIndex(index, QItemSelectionModel::NoUpdate);
    const QRect rect = visualRect(index);
    const bool distant = rect.bottom() < -rect.height() || rect.top() > viewport()->height() + rect.height();
    scrollTo(index, distant ? PositionAtCenter : EnsureVisible);
    if (cursor_->column == 0)
        horizontalScrollBar()->setValue(sideways);
}

void SheetView::setFirstPendingRow(std::size_t row) {
    firstPendingRow_ = row;
    repaintAll();
}

void SheetView::pick(SheetPosition position, const Subject& subject) {
    Q_EMIT rowPicked(position.row);
    if (!isNothing(subject))
        Q_EMIT picked(subject);
}

/// The cell, unless the pointer is on a part of it with a meaning of its own: a member of a set, a symbol
/// of a rule, or the target of an action in the cell that is already selected.
Subject SheetView::subjectAt(const QModelIndex& index, QPointF point) const {
    const SheetPosition position = SheetModel::positionOf(index);
    const SheetCell cell = sheet()->cell(position);
    const QRectF rect = visualRect(index);
    const TextLayout layout = layoutOf(cell, position.column);
    const Subject link = layout.linkAt((point - rect.topLeft()) / zoom_ -
                                       textOrigin(layout, cell, position.column, rect.size() / zoom_));
    const bool followsLink = std::holds_alternative<SetRef>(link) ||
                             (!isNothing(link) && !isNothing(cell.subject) && cell.subject == spotlight_.subject);
    return followsLink ? link : cell.subject;
}

void SheetView::mousePressEvent(QMouseEvent* event) {
    const QModelIndex index = indexAt(event->pos());
    if (index.isValid() && event->button() == Qt::LeftButton)
        pick(SheetModel::positionOf(index), subjectAt(index, event->position()));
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
        pick(position, sheet()->cell(position).subject);
    }
}

} // namespace parselens
