#include "ui/window/editor/problem_entry.h"

#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/shared/line_formats.h"

#include <QTextBlock>
#include <QTextDocument>

namespace parselens {
namespace {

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

ProblemEntry::ProblemEntry(Document& document)
    : document_(document),
      badge_(makeButton({}, icon(keyOf(Severity::Note)), ButtonLook::Flat, [this] { Q_EMIT placeChosen(span_); })),
      text_(new StyledLabel), fixes_(makeColumn(nullptr, {}, 0)) {
    setCursor(Qt::PointingHandCursor);
    text_->setScale(13.0 / baseFontSize);
    QVBoxLayout* column = makeColumn(nullptr, {0, 4, 4, 0}, 0);
    column->addWidget(text_);
    column->addLayout(fixes_);
    QHBoxLayout* row = makeRow({}, 0);
    row->addWidget(badge_, 0, Qt::AlignTop);
    row->addLayout(column, 1);
    setLayout(row);
}

void ProblemEntry::display(const Diagnostic& diagnostic, int width) {
    span_ = diagnostic.span;
    const int line = document_.textDocument()->findBlock(span_.begin).blockNumber() + 1;
    badge_->setIcon(icon(keyOf(diagnostic.severity), inkOf(diagnostic.severity)));
    badge_->setAccessibleName(tr("Go to line %1").arg(line));
    badge_->setToolTip(badge_->accessibleName());
    text_->setText(StyledText(tr("Line %1:").arg(line).toStdString(), Role::Strong).append(diagnostic.message));
    clearLayout(*fixes_);
    if (diagnostic.fixes.empty())
        return;
    QWidget* buttons = makeFixButtons(diagnostic.fixes, width);
    fixes_->addWidget(buttons);
    buttons->show();
}

/// As many to a row as fit. A label too long for a row is broken into lines.
QWidget* ProblemEntry::makeFixButtons(const std::vector<Fix>& fixes, int width) {
    constexpr int badgeAndMargins = 44;
    constexpr int buttonPadding = 24;
    const int room = width - badgeAndMargins;
    auto* buttons = new QWidget(this);
    QVBoxLayout* column = makeColumn(buttons, {0, 3, 0, 0}, 3);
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
            column->addLayout(row);
        }
        used += needed;
        row->insertWidget(row->count() - 1, button);
    }
    return buttons;
}

void ProblemEntry::mousePressEvent(QMouseEvent* /*event*/) {
    Q_EMIT placeChosen(span_);
}

} // namespace parselens
