#include "ui/window/lesson/slide.h"

#include "core/text/sheets/grammar_sheets.h"
#include "ui/document/document.h"
#include "ui/document/lesson_document.h"
#include "ui/kit/theme/theme.h"
#include "ui/window/lesson/prose_label.h"

#include <QEvent>
#include <QPainter>
#include <QScrollArea>
#include <QScrollBar>
#include <QtMath>

namespace parselens {

struct SlideContent {
    StyledText title{};
    Prose words{};
    StyledText rules{};
    bool isTitlePage = false;
};

/// A slide set at one size, in the units of the base font. The rules stand beside the words if they are narrow, and
/// otherwise below them.
class SlideLayout {
public:
    SlideLayout(const SlideContent& content, qreal width)
        : titleScale_(content.isTitlePage ? coverTitleScale : pageTitleScale),
          title_(content.title, width / titleScale_), rules_(content.rules, width - 2 * padding),
          words_({}, width) {
        constexpr qreal mostShareBeside = 0.45;
        constexpr qreal longestLine = 560;
        const QSizeF card = content.rules.empty() ? QSizeF(0, 0) : rules_.size() + QSizeF(2 * padding, 2 * padding);
        const bool isBeside = !card.isEmpty() && !content.words.empty() && card.width() <= width * mostShareBeside;
        words_ = ProseLayout(content.words, std::min(longestLine, isBeside ? width - card.width() - gap : width));
        wordsTop_ = title_.height() * titleScale_ + gap;
        const qreal wordsBottom = wordsTop_ + words_.size().height();
        if (isBeside)
            card_ = {QPointF(width - card.width(), wordsTop_), card};
        else
            card_ = {QPointF(0, card.isEmpty() || content.words.empty() ? wordsBottom : wordsBottom + gap / 2),
                     card};
        height_ = std::max(wordsBottom, card_.bottom());
    }

    qreal height() const { return height_; }

    void paint(QPainter& painter) const {
        constexpr QSizeF underline(40, 2.5);
        constexpr qreal corner = 6;
        painter.save();
        painter.scale(titleScale_, titleScale_);
        title_.paint(painter, {});
        painter.restore();
        words_.paint(painter, {0, wordsTop_});
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours().accent);
        painter.drawRoundedRect(QRectF(QPointF(0, wordsTop_ - gap * 0.75), underline), 1, 1);
        if (card_.isEmpty())
            return;
        painter.setBrush(colours().sunken);
        painter.drawRoundedRect(card_, corner, corner);
        rules_.paint(painter, card_.topLeft() + QPointF(padding, padding));
    }

private:
    static constexpr qreal coverTitleScale = 2.2;
    static constexpr qreal pageTitleScale = 1.6;
    static constexpr qreal gap = 24;
    static constexpr qreal padding = 10;

    qreal titleScale_;
    TextLayout title_;
    TextLayout rules_;
    ProseLayout words_;
    qreal wordsTop_ = 0;
    QRectF card_;
    qreal height_ = 0;
};

class Slide::Face final : public QWidget {
public:
    /// It grows beyond the room only if its smallest type does not fit.
    void arrange(const SlideContent& content, QSize room) {
        constexpr qreal marginShare = 0.075;
        constexpr qreal leastWidth = 100;
        // A title stands a little above the middle.
        constexpr qreal shareAbove = 0.42;
        origin_ = {room.width() * marginShare, room.height() * marginShare};
        const qreal free = room.height() - 2 * origin_.y();
        for (const qreal scale : {1.6, 1.45, 1.3, 1.15, 1.0}) {
            zoom_ = zoomOf(*this) * scale;
            layout_.emplace(content, std::max(leastWidth, (room.width() - 2 * origin_.x()) / zoom_));
            if (layout_->height() * zoom_ <= free)
                break;
        }
        const qreal height = layout_->height() * zoom_;
        setMinimumHeight(qFloor(std::min<qreal>(height + 2 * origin_.y(), QWIDGETSIZE_MAX)));
        if (content.isTitlePage)
            origin_.ry() += std::max(0.0, free - height) * shareAbove;
        update();
    }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setClipRect(visibleRegion().boundingRect());
        painter.translate(origin_);
        painter.scale(zoom_, zoom_);
        if (layout_)
            layout_->paint(painter);
    }

private:
    std::optional<SlideLayout> layout_;
    QPointF origin_;
    qreal zoom_ = 1;
};

Slide::Slide(const LessonDocument& lesson, const Document& document)
    : lesson_(lesson), document_(document), face_(new Face), scroller_(new QScrollArea),
      explore_(makeButton(tr("Explore this grammar"), {}, ButtonLook::Link, [this] { Q_EMIT viewsRequested(); })),
      position_(makeCaption()) {
    setFocusPolicy(Qt::StrongFocus);
    face_->setProperty("role", u"clear"_qs);
    scroller_->setWidget(face_);
    scroller_->setWidgetResizable(true);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->installEventFilter(this);
    face_->setAutoFillBackground(false);
    setFocusProxy(scroller_);
    auto* foot = new QWidget;
    QHBoxLayout* row = makeRow({10, 0, 14, 8});
    row->addWidget(explore_);
    row->addStretch();
    row->addWidget(position_);
    foot->setLayout(row);
    addContent(scroller_);
    addContent(foot, 0);
    connect(&lesson, &LessonDocument::changed, this, &Slide::refresh);
    connect(&lesson, &LessonDocument::turned, this, [this] { scroller_->verticalScrollBar()->setValue(0); });
    connect(&document, &Document::readingChanged, this, &Slide::refresh);
}

bool Slide::advance(int direction) {
    return scrollAScreenful(*scroller_->verticalScrollBar(), direction);
}

void Slide::setPresenting(bool presenting) {
    presenting_ = presenting;
    refresh();
}

StyledText Slide::rulesToShow() const {
    constexpr std::size_t mostRules = 28;
    const bool isAboutThem = lesson_.currentPage().bringsGrammar() || lesson_.hasPendingEdit(lesson_.current());
    if (!isAboutThem || lesson_.current() == 0 || !document_.readingIsCurrent() || !document_.analysis())
        return {};
    const SheetPtr rules = grammarSheet(document_.analysis(), AddedRule::LeftOut);
    StyledText lines;
    for (std::size_t row = 0; row < rules->rowCount() && rules->rowCount() <= mostRules; ++row)
        lines.append(rules->cell({row, 0}).text.append(rules->cell({row, 1}).text, "  "), "\n");
    return lines;
}

void Slide::refresh() {
    if (!isVisible())
        return;
    const std::size_t number = lesson_.current();
    const QString title = titleOfPage(lesson_, number);
    const SlideContent content{.title = StyledText(title.toStdString(), Role::Strong),
                               .words = proseOfPage(lesson_),
                               .rules = rulesToShow(),
                               .isTitlePage = number == 0};
    explore_->setVisible(!presenting_ && document_.analysis());
    position_->setText(number == 0 ? QString() : tr("%1 of %2").arg(number).arg(lesson_.pageCount()));
    setAccessibleName(title);
    scroller_->setAccessibleName(title + u'\n' + plainProse(content.words));
    face_->arrange(content, scroller_->size());
}

void Slide::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void Slide::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        refresh();
}

bool Slide::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        refresh();
    return false;
}

} // namespace parselens
