#include "ui/window/editor/problem_list.h"

#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/line_formats.h"

#include <QMouseEvent>
#include <QTextBlock>
#include <QTextDocument>

namespace parselens {
namespace {

class ClickableEntry final : public QWidget {
public:
    explicit ClickableEntry(std::function<void()> onClick) : onClick_(std::move(onClick)) {
        setCursor(Qt::PointingHandCursor);
    }

protected:
    void mousePressEvent(QMouseEvent* /*event*/) override { onClick_(); }

private:
    std::function<void()> onClick_;
};

QString brokenIntoLines(const QString& text, const QFontMetrics& metrics, int width) {
    constexpr qsizetype mostLines = 4;
    QStringList lines;
    for (const QString& word : text.split(u' ')) {
        if (lines.isEmpty() ||
            (metrics.horizontalAdvance(lines.back() + u' ' + word) > width && lines.size() < mostLines))
            lines.append(word);
        else
            lines.back() += u' ' + word;
    }
    for (QString& line : lines)
        line = metrics.elidedText(line, Qt::ElideRight, width);
    return lines.join(u'\n');
}

} // namespace

ProblemList::ProblemList(Document& document) : document_(document) {
    setAccessibleName(tr("Problems"));
    setWidgetResizable(true);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    auto* list = new QWidget;
    list->setProperty("role", u"clear"_qs);
    column_ = makeColumn(list, {0, 0, 0, 6}, 4);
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
    for (int i = 0; i < column_->count(); ++i) {
        const QWidget* entry = column_->itemAt(i)->widget();
        if (!entry)
            break;
        const int more =
            std::max(entry->heightForWidth(entryWidth()), entry->minimumSizeHint().height()) + column_->spacing();
        if (i > 0 && height + more > window()->height() * usualShare)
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

/// As many to a row as fit. A label too long for a row is broken into lines.
void ProblemList::addFixButtons(QVBoxLayout& column, const std::vector<Fix>& fixes) {
    constexpr int badgeAndMargins = 44;
    constexpr int buttonPadding = 24;
    const int room = entryWidth() - badgeAndMargins;
    QHBoxLayout* row = nullptr;
    int used = 0;
    for (const Fix& fix : fixes) {
        const QString label = QString::fromStdString(fix.label);
        const QString lines = brokenIntoLines(label, fontMetrics(), room - buttonPadding);
        QToolButton* button = makeButton(lines, {}, ButtonLook::Link, [this, fix] { document_.applyFix(fix); });
        button->setAccessibleName(label);
        const int needed = fontMetrics().size(0, lines).width() + buttonPadding;
        if (!row || used + needed > room) {
            used = 0;
            row = makeRow({2, 0, 0, 0});
            row->addStretch();
            column.addLayout(row);
        }
        used += needed;
        row->insertWidget(row->count() - 1, button);
    }
}

QWidget* ProblemList::makeEntry(const Diagnostic& diagnostic) {
    const auto goThere = [this, span = diagnostic.span] { Q_EMIT placeChosen(span); };
    const int line = document_.textDocument()->findBlock(diagnostic.span.begin).blockNumber() + 1;
    const auto ink = inkOf(diagnostic.severity);
    QToolButton* badge =
        makeButton(tr("Go to line %1").arg(line), icon(keyOf(diagnostic.severity), ink), ButtonLook::Flat, goThere);
    auto* text = new StyledLabel;
    text->setScale(13.0 / baseFontSize);
    text->setText(StyledText(tr("Line %1:").arg(line).toStdString(), Role::Strong).append(diagnostic.message));

    QVBoxLayout* column = makeColumn(nullptr, {0, 4, 4, 0}, 3);
    column->addWidget(text);
    addFixButtons(*column, diagnostic.fixes);

    auto* entry = new ClickableEntry(goThere);
    QHBoxLayout* row = makeRow({}, 0);
    row->addWidget(badge, 0, Qt::AlignTop);
    row->addLayout(column, 1);
    entry->setLayout(row);
    return entry;
}

void ProblemList::refresh() {
    constexpr std::size_t mostListed = 25;
    listed_ = document_.problems();
    listedFor_ = width();
    clearLayout(*column_);
    ensureVisible(0, 0);
    for (const Diagnostic& diagnostic : std::span(listed_).first(std::min(mostListed, listed_.size())))
        column_->addWidget(makeEntry(diagnostic));
    if (listed_.size() > mostListed)
        column_->addWidget(makeCaption(tr("and %1 more, underlined in the text").arg(listed_.size() - mostListed)),
                           0, Qt::AlignHCenter);
    column_->addStretch();
    updateGeometry();
}

} // namespace parselens
