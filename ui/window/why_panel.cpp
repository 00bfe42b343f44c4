#include "ui/window/why_panel.h"

#include "core/teach/actions/definition_reasons.h"
#include "core/teach/actions/value_reasons.h"
#include "core/teach/explain/why.h"
#include "ui/document/playback.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/theme/theme.h"
#include "ui/kit/widgets/system_keys.h"
#include "ui/views/shared/view.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QTextDocument>

namespace parselens {

WhyPanel::WhyPanel(Document& document)
    : document_(document), offers_(makeRow()), heading_(new QLabel), text_(new StyledLabel),
      scroller_(new QScrollArea),
      back_(makeButton(withKeys(tr("Back"), Qt::ALT | Qt::Key_Left), icon("back"), ButtonLook::Flat,
                       [&document] { document.selection().goBack(); })),
      forward_(makeButton(withKeys(tr("Forward"), Qt::ALT | Qt::Key_Right), icon("arrow"), ButtonLook::Flat,
                          [&document] { document.selection().goForward(); })) {
    setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Preferred);
    heading_->setProperty("role", u"badge"_qs);
    heading_->setAlignment(Qt::AlignCenter);
    text_->setProperty("role", u"clear"_qs);
    scroller_->setWidget(text_);
    text_->setAutoFillBackground(false);
    scroller_->setWidgetResizable(true);
    scroller_->setFocusPolicy(Qt::NoFocus);
    scroller_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroller_->setMinimumHeight(1);
    scroller_->installEventFilter(this);

    auto* content = new QWidget;
    QHBoxLayout* row = makeRow({3, 3, 2, 3}, 0);
    row->addWidget(heading_);
    row->addSpacing(10);
    row->addWidget(scroller_, 1);
    row->addLayout(offers_);
    row->addWidget(asChrome(back_));
    row->addWidget(asChrome(forward_));
    content->setLayout(row);
    addContent(content);

    connect(text_, &StyledLabel::linkActivated, &document.selection(), &Selection::select);
    for (const auto changed : {&Document::statusChanged, &Document::practisingChanged})
        connect(&document, changed, this, &WhyPanel::refresh);
    connect(&document.selection(), &Selection::changed, this, [this] {
        selectionIsNewer_ = !isNothing(document_.selection().subject());
        if (selectionIsNewer_)
            endGreeting();
        refresh();
    });
    connect(&document.playback(), &Playback::stepChanged, this, [this] {
        if (document_.playback().step() > 0)
            endGreeting();
        selectionIsNewer_ = false;
        refresh();
    });
}

QSize WhyPanel::sizeHint() const {
    // The height is fixed, so that the view above does not jump with each selection.
    // In a presentation it shares its row with the rules, and a clicker cannot scroll it.
    const int lines = isPresented(*this) ? 4 : 3;
    return {400, qRound(lines * TextLayout::lineHeight * zoomOf(*this)) + 16};
}

void WhyPanel::follow(const View& view) {
    endGreeting();
    disconnect(connection_);
    view_ = &view;
    updateGeometry();
    connection_ = connect(view_, &View::narrationChanged, this, [this] {
        selectionIsNewer_ = false;
        refresh();
    });
    selectionIsNewer_ = false;
    refresh();
}

void WhyPanel::greet(const QString& text, const std::vector<Offer>& offers) {
    greeting_ = text.toStdString();
    for (const Offer& offer : offers)
        offers_->addWidget(makeButton(offer.label, {}, ButtonLook::Link, offer.accept));
    connect(document_.textDocument(), &QTextDocument::modificationChanged, this, &WhyPanel::endGreeting,
            Qt::SingleShotConnection);
    connect(&document_.playback(), &Playback::inputChanged, this, [this] {
        if (document_.playback().typedInput())
            endGreeting();
    });
    connect(&document_, &Document::methodChanged, this, &WhyPanel::endGreeting, Qt::SingleShotConnection);
    refresh();
}

void WhyPanel::endGreeting() {
    if (greeting_.empty())
        return;
    greeting_ = {};
    clearLayout(*offers_);
    refresh();
}

QString WhyPanel::text() const {
    return QString::fromStdString(text_->text().plain());
}

StyledText WhyPanel::explanation() const {
    if (!document_.analysis())
        return {tr("Once there is a grammar, whatever you click is explained here.").toStdString(), Role::Muted};
    if (document_.isPractising())
        return {tr("Explanations return when the exercise is closed.").toStdString(), Role::Muted};
    const Grammar& grammar = document_.analysis()->grammar();
    const Subject& subject = document_.selection().subject();
    const TracePtr& trace = document_.playback().trace();
    if (const auto* slot = std::get_if<SlotId>(&subject); slot && trace && trace->values)
        return explainValue(grammar, *trace, *slot, document_.playback().step());
    StyledText text = explain(*document_.analysis(), document_.method(), subject);
    if (isNothing(subject) && grammar.written().hasPlainActions())
        text.append(phrase("Its actions are %1.", {definitionClassOf(grammar)}));
    if (isNothing(subject) && !isPresented(*this))
        text.append(
            {tr("Click any symbol, rule, item or cell to see why it is there.").toStdString(), Role::Muted});
    return text;
}

void WhyPanel::refresh() {
    back_->setEnabled(document_.selection().canGoBack());
    forward_->setEnabled(document_.selection().canGoForward());
    for (QToolButton* button : {back_, forward_})
        button->setVisible(document_.selection().canGoBack() || document_.selection().canGoForward());
    StyledText text = view_ && (!selectionIsNewer_ || document_.isPractising()) ? view_->narration() : StyledText();
    heading_->setText(text.empty() ? tr("Why") : view_->narrationTitle());
    if (!greeting_.empty()) {
        text = greeting_;
        heading_->setText(tr("Welcome"));
    }
    // A class has no need of the word "Why", and the text has need of its room.
    heading_->setHidden(isPresented(*this) && heading_->text() == tr("Why"));
    heading_->setMinimumWidth(qRound(68 * zoomOf(*this)));
    if (text.empty() || (!document_.analysis() && !document_.isPractising()))
        text = explanation();
    text_->setText(text);
    fitText();
    scroller_->verticalScrollBar()->setValue(0);
}

bool WhyPanel::eventFilter(QObject* /*watched*/, QEvent* event) {
    if (event->type() == QEvent::Resize)
        fitText();
    return false;
}

void WhyPanel::fitText() {
    // A short sentence may as well be easy to read from afar, and a long one is better small than half hidden.
    qreal scale = 1;
    for (const qreal tried : {1.15, 1.0, 0.9, 0.8}) {
        scale = tried;
        const qreal zoom = zoomOf(*this) * scale;
        if (TextLayout(text_->text(), scroller_->width() / zoom - 20).height() * zoom <= scroller_->height())
            break;
        if (scale <= 1 && !isPresented(*this))
            break;
    }
    text_->setScale(scale);
}

} // namespace parselens
