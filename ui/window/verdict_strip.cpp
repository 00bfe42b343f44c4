#include "ui/window/verdict_strip.h"

#include "core/base/message.h"
#include "core/text/reports/verdict.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/line_formats.h"

#include <QMenu>
#include <QPainter>
#include <QTextBlock>
#include <QTextDocument>

namespace parselens {
namespace {

/// The guesses on which the verdicts rest. Those of one kind have the same fixes, so they count once.
std::vector<const Diagnostic*> doubtsOf(const Reading& reading) {
    std::vector<const Diagnostic*> doubts;
    if (!reading.grammar)
        return doubts;
    for (const Diagnostic& diagnostic : reading.diagnostics) {
        const auto sameKind = [&](const Diagnostic* other) { return other->message == diagnostic.message; };
        if (diagnostic.doubt && std::none_of(doubts.begin(), doubts.end(), sameKind))
            doubts.push_back(&diagnostic);
    }
    return doubts;
}

/// Shows while there is a doubt. Its menu has the fixes that confirm or change each.
class DoubtButton final : public QToolButton {
public:
    explicit DoubtButton(Document& document) : document_(document), choices_(new QMenu(this)) {
        setAccessibleName(VerdictStrip::tr("Guesses"));
        setProperty("role", u"raised"_qs);
        setIcon(parselens::icon(keyOf(Severity::Warning), inkOf(Severity::Warning)));
        setToolButtonStyle(Qt::ToolButtonTextUnderIcon);
        setFocusPolicy(Qt::TabFocus);
        setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Ignored);
        connect(this, &QAbstractButton::clicked, this, [this] { showChoices(); });
        connect(&document, &Document::readingChanged, this, [this] { refresh(); });
    }

    void refresh() {
        const std::vector<const Diagnostic*> doubts = doubtsOf(document_.reading());
        // Its fixes were made for the text before.
        choices_->close();
        setVisible(!doubts.empty());
        if (doubts.empty())
            return;
        setText(QString::fromStdString(counted(doubts.size(), "1 guess", "%1 guesses")));
        setAccessibleDescription(describe(*doubts.front()));
        setToolTip(asToolTip(VerdictStrip::tr("The verdicts rest on a guess. %1").arg(accessibleDescription())));
    }

private:
    QString describe(const Diagnostic& doubt) const {
        const int line = document_.textDocument()->findBlock(doubt.span.begin).blockNumber() + 1;
        return VerdictStrip::tr("Line %1: %2").arg(QString::number(line), QString::fromStdString(doubt.message));
    }

    void showChoices() {
        constexpr std::size_t mostOffered = 5;
        const auto shortened = [&](const QString& text) {
            return withoutMnemonic(choices_->fontMetrics().elidedText(text, Qt::ElideRight, window()->width() / 2));
        };
        std::vector<const Diagnostic*> doubts = doubtsOf(document_.reading());
        doubts.resize(std::min(doubts.size(), mostOffered));
        choices_->clear();
        for (const Diagnostic* doubt : doubts) {
            choices_->addSeparator();
            choices_->addAction(shortened(describe(*doubt)))->setEnabled(false);
            for (const Fix& fix : doubt->fixes)
                choices_->addAction(shortened(QString::fromStdString(fix.label)), this,
                                    [this, fix] { document_.applyFix(fix); });
        }
        choices_->popup(mapToGlobal(QPoint(width() - choices_->sizeHint().width(), height())));
    }

    Document& document_;
    QMenu* choices_;
};

class VerdictButton final : public QAbstractButton {
public:
    VerdictButton(Document& document, Method method) : document_(document), method_(method) {
        setText(QLatin1String(titleOf(method)));
        setAccessibleName(text());
        setCheckable(true);
        setAutoExclusive(true);
        setFocusPolicy(Qt::TabFocus);
        setCursor(Qt::PointingHandCursor);
        setAttribute(Qt::WA_Hover);
        setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        connect(this, &QAbstractButton::clicked, &document, [this] { document_.setMethod(method_); });
        for (const auto changed :
             {&Document::readingChanged, &Document::statusChanged, &Document::practisingChanged})
            connect(&document, changed, this, [this] { refresh(); });
        connect(&document, &Document::methodChanged, this, [this] { followMethod(); });
        followMethod();
        refresh();
    }

    QSize sizeHint() const override { return QSize(130, 48) * zoomOf(*this); }

protected:
    void paintEvent(QPaintEvent* /*event*/) override {
        QPainter painter(this);
        painter.setRenderHint(QPainter::Antialiasing);
        paintPanel(painter);

        const qreal zoom = zoomOf(*this);
        painter.scale(zoom, zoom);
        painter.setOpacity(document_.isStale() ? 0.45 : 1);
        const qreal room = width() / zoom;
        // A narrow button has its badge before the title alone. In the corner, a cross would seem to close it.
        const bool wide = room >= 150;
        if (iconName_)
            paintBadge(painter, wide ? QRectF(10, 11, 26, 26) : QRectF(8, 7, 18, 18));
        const qreal left = wide && iconName_ ? 45 : 9;
        paintWords(painter, !wide && iconName_ ? 31 : left, left, room);
    }

private:
    void paintPanel(QPainter& painter) const {
        const Palette& palette = colours();
        if (isChecked()) {
            painter.setPen(QPen(palette.accent, 2));
            painter.setBrush(palette.accentSoft);
        } else {
            painter.setPen(QPen(underMouse() || hasFocus() ? palette.accent : palette.border, 1));
            painter.setBrush(palette.surface);
        }
        const qreal inset = painter.pen().widthF() / 2;
        painter.drawRoundedRect(QRectF(rect()).adjusted(inset, inset, -inset, -inset), 9, 9);
    }

    void paintBadge(QPainter& painter, const QRectF& badge) const {
        if (inDoubt_) {
            // Hollow and broken, so that it is not taken for a sure answer, with or without colour.
            painter.setPen(QPen(colours().*inkOf(Severity::Warning), 1.5, Qt::DotLine));
            painter.setBrush(Qt::NoBrush);
            painter.drawEllipse(badge);
            parselens::icon(iconName_, &Palette::muted).paint(&painter, badge.toRect().adjusted(3, 3, -3, -3));
            return;
        }
        painter.setPen(Qt::NoPen);
        painter.setBrush(colours().*ink_);
        painter.drawEllipse(badge);
        parselens::icon(iconName_, &Palette::surface).paint(&painter, badge.toRect().adjusted(3, 3, -3, -3));
    }

    void paintWords(QPainter& painter, qreal titleLeft, qreal left, qreal room) const {
        const Palette& palette = colours();
        painter.setFont(interfaceFont(15, QFont::DemiBold));
        painter.setPen(palette.text);
        painter.drawText(QPointF(titleLeft, 21), inDoubt_ ? text() + u'?' : text());
        painter.setFont(interfaceFont(12));
        painter.setPen(palette.muted);
        const auto fitting = std::find_if(details_.begin(), details_.end() - 1, [&](const QString& detail) {
            return painter.fontMetrics().horizontalAdvance(detail) <= room - left - 6;
        });
        painter.drawText(QPointF(left, 38),
                         painter.fontMetrics().elidedText(*fitting, Qt::ElideRight, qRound(room - left - 4)));
    }

    void followMethod() {
        if (document_.method() == method_)
            setChecked(true);
    }

    void refresh() {
        const AnalysisPtr& analysis = document_.analysis();
        const BuildStatus status = document_.status(method_);
        iconName_ = nullptr;
        if (document_.isPractising())
            details_ = {VerdictStrip::tr("hidden")};
        else if (status == BuildStatus::Ready)
            describe(*analysis);
        else if (!analysis)
            details_ = {u"–"_qs};
        else if (status == BuildStatus::Building)
            details_ = {VerdictStrip::tr("building…")};
        else if (status == BuildStatus::Cancelled)
            details_ = {VerdictStrip::tr("not built")};
        else
            details_ = {VerdictStrip::tr("very large")};
        inDoubt_ = iconName_ != nullptr && !doubtsOf(document_.reading()).empty();
        setAccessibleDescription(
            inDoubt_ ? VerdictStrip::tr("%1, if the grammar was read as meant").arg(details_.front())
                     : details_.front());
        setToolTip(status == BuildStatus::Ready && !document_.isPractising()
                       ? asToolTip(QString::fromStdString(verdictOf(*analysis, method_).plain()))
                       : QString());
        update();
    }

    void chooseBadge(Standing standing) {
        switch (standing) {
        case Standing::InClass:
            iconName_ = "check";
            ink_ = &Palette::accept;
            break;
        case Standing::Settled:
            iconName_ = "tilde";
            ink_ = &Palette::lookahead;
            break;
        case Standing::Conflicts:
            iconName_ = "cross";
            ink_ = &Palette::error;
            break;
        }
    }

    void describe(const Analysis& analysis) {
        const LrTable* table = analysis.lrTable(method_);
        const Standing standing = standingOf(analysis, method_);
        chooseBadge(standing);
        const QString states =
            table ? QString::fromStdString(counted(table->automaton().size(), "1 state", "%1 states")) : QString();
        const QString outcome = QString::fromStdString(briefVerdictOf(analysis, method_));
        details_ = {standing == Standing::InClass && table ? states : outcome};
        if (table)
            details_.prepend(outcome + u" · "_qs + states);
    }

    Document& document_;
    Method method_;
    const char* iconName_ = nullptr;
    QColor Palette::*ink_ = &Palette::muted;
    bool inDoubt_ = false;
    /// Longest first; the first that fits is shown.
    QStringList details_;
};

} // namespace

VerdictStrip::VerdictStrip(Document& document) {
    setAccessibleName(tr("Method"));
    setLayout(makeRow({}, gutter));
    for (const Method method : allMethods)
        layout()->addWidget(new VerdictButton(document, method));
    auto* doubts = new DoubtButton(document);
    layout()->addWidget(doubts);
    doubts->refresh();
}

} // namespace parselens
