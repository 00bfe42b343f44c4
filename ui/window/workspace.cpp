#include "ui/window/workspace.h"

#include "ui/document/playback.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/dim_overlay.h"
#include "ui/views/automaton/automaton_view.h"
#include "ui/views/compare/compare_view.h"
#include "ui/views/conflicts/conflicts_view.h"
#include "ui/views/practice/practice_view.h"
#include "ui/views/sets/sets_view.h"
#include "ui/views/states/states_view.h"
#include "ui/views/steps/build_view.h"
#include "ui/views/table/table_view.h"
#include "ui/views/trace/trace_view.h"
#include "ui/window/rules_corner.h"
#include "ui/window/verdict_strip.h"
#include "ui/window/view_tabs.h"
#include "ui/window/why_panel.h"

#include <QEvent>
#include <QStackedWidget>
#include <QTimer>

namespace parselens {
namespace {

/// Takes the room that is left. Asking for none spares each resize the layout of every hidden view.
class ViewStack : public QStackedWidget {
public:
    ViewStack() { setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored); }

    QSize sizeHint() const override { return {0, 0}; }
    QSize minimumSizeHint() const override { return {0, 0}; }
    bool hasHeightForWidth() const override { return false; }
};

} // namespace

Workspace::Workspace(Document& document, Preferences preferences)
    : document_(document), preferences_(std::move(preferences)), verdicts_(new VerdictStrip(document)),
      tabs_(new ViewTabs), stack_(new ViewStack), heading_(new StyledLabel), rules_(new RulesCorner(document)) {
    for (const ViewKind kind : allViews) {
        View* view = makeView(kind);
        stack_->addWidget(view);
        connect(view, &View::topicChanged, this, &Workspace::showHeading);
        connect(view, &View::viewRequested, this, &Workspace::showView);
    }
    // After the views, so that they have caught up with a change before the panel asks them about it.
    why_ = new WhyPanel(document);
    why_->follow(currentView());

    QVBoxLayout* column = makeColumn(this, {}, 0);
    heading_->hide();
    column->addWidget(heading_);
    column->addWidget(verdicts_);
    column->addSpacing(4);
    column->addWidget(tabs_);
    column->addSpacing(6);
    column->addWidget(stack_, 1);
    QHBoxLayout* foot = makeRow({0, gutter, 0, 0}, gutter);
    foot->addWidget(rules_);
    foot->addWidget(why_, 1);
    foot_ = new QWidget;
    foot_->setLayout(foot);
    column->addWidget(foot_);
    connect(this, &Workspace::viewChanged, this, &Workspace::showHeading);
    connect(&document, &Document::methodChanged, this, &Workspace::showHeading);
    connect(&document.playback(), &Playback::inputChanged, this, &Workspace::showHeading);
    for (const auto changed : {&Document::methodChanged, &Document::analysisChanged})
        connect(&document, changed, this, &Workspace::showRules);

    auto* overlay =
        new DimOverlay(*stack_, tr("The text has an error. This is the last grammar that could be read."));
    for (DimOverlay* each : {overlay, new DimOverlay(*why_)})
        connect(&document, &Document::readingChanged, each,
                [&document, each] { each->setVisible(document.isStale()); });
    overlay_ = overlay;
    connect(tabs_, &QTabBar::currentChanged, this, [this] {
        showContent(&currentView());
        if (!tabs_->hasFocus())
            currentView().setFocus();
    });
    connect(tabs_, &QTabBar::tabBarClicked, this, [this] { currentView().setFocus(); });
}

View* Workspace::makeView(ViewKind kind) {
    switch (kind) {
    case ViewKind::Sets: return new SetsView(document_);
    case ViewKind::States: return new StatesView(document_);
    case ViewKind::Automaton: return new AutomatonView(document_);
    case ViewKind::Table: return new TableView(document_);
    case ViewKind::Conflicts: return new ConflictsView(document_);
    case ViewKind::Practice: return new PracticeView(document_, preferences_);
    case ViewKind::Build: return new BuildView(document_);
    case ViewKind::Compare: return new CompareView(document_);
    case ViewKind::Trace: break;
    }
    return new TraceView(document_);
}

QString Workspace::titleOf(ViewKind kind) {
    switch (kind) {
    case ViewKind::Sets: return tr("Sets");
    case ViewKind::States: return tr("Item sets");
    case ViewKind::Automaton: return tr("Automaton");
    case ViewKind::Table: return tr("Table");
    case ViewKind::Conflicts: return tr("Conflicts");
    case ViewKind::Practice: return tr("Practice");
    case ViewKind::Build: return tr("Build");
    case ViewKind::Compare: return tr("Compare");
    case ViewKind::Trace: break;
    }
    return tr("Trace");
}

ViewKind Workspace::currentKind() const {
    return static_cast<ViewKind>(tabs_->currentIndex());
}

View& Workspace::currentView() const {
    return view(currentKind());
}

View& Workspace::view(ViewKind kind) const {
    return *static_cast<View*>(stack_->widget(static_cast<int>(kind)));
}

BuildView& Workspace::buildView() const {
    return static_cast<BuildView&>(view(ViewKind::Build));
}

PracticeView& Workspace::practiceView() const {
    return static_cast<PracticeView&>(view(ViewKind::Practice));
}

void Workspace::showView(ViewKind kind) {
    tabs_->setCurrentIndex(static_cast<int>(kind));
    if (showsSlide())
        showContent(&currentView());
    currentView().setFocus();
}

void Workspace::showContent(QWidget* content) {
    stack_->setCurrentWidget(content);
    showParts();
    overlay_->raise();
    why_->follow(currentView());
    Q_EMIT viewChanged();
}

void Workspace::showParts() {
    heading_->setVisible(presenting_ && !showsSlide() && (!caption_ || caption_->isHidden()));
    verdicts_->setVisible(!presenting_ && !showsSlide());
    tabs_->setVisible(!presenting_ && !showsSlide());
    foot_->setVisible(!showsSlide());
}

void Workspace::focusContent() {
    stack_->currentWidget()->setFocus();
}

void Workspace::addLessonParts(QWidget* slide, QWidget* caption) {
    slide_ = slide;
    caption_ = caption;
    stack_->addWidget(slide);
    caption->hide();
    static_cast<QVBoxLayout*>(layout())->insertWidget(0, caption);
}

void Workspace::showSlide() {
    showContent(slide_);
}

bool Workspace::showsSlide() const {
    return stack_->currentWidget() == slide_;
}

void Workspace::showCaption(bool shown) {
    caption_->setVisible(shown);
    showParts();
}

void Workspace::setOnPage(bool onPage) {
    for (const ViewKind kind : allViews)
        view(kind).setOnPage(onPage);
}

void Workspace::setPresenting(bool presenting) {
    presenting_ = presenting;
    showParts();
    showHeading();
    showRules();
    setPresented(*why_, presenting);
    for (View* view : findChildren<View*>())
        view->setPresenting(presenting);
    why_->follow(currentView());
}

QWidget& Workspace::viewArea() const {
    return *stack_;
}

QString Workspace::topic() const {
    if (QString own = currentView().topic(); !own.isEmpty())
        return own;
    const QStringList inputs = document_.playback().fileInputs();
    const qsizetype input = inputs.indexOf(document_.playback().input());
    if (currentKind() == ViewKind::Trace && inputs.size() > 1 && input >= 0)
        return tr("Trace of input %1 of %2").arg(input + 1).arg(inputs.size());
    return titleOf(currentKind());
}

StyledText Workspace::heading() const {
    StyledText method;
    if (currentKind() != ViewKind::Compare)
        method = {parselens::titleOf(document_.method()), Role::State};
    return method.append({topic().toStdString(), Role::Strong}, "   ");
}

void Workspace::showHeading() {
    heading_->setText(heading());
    Q_EMIT headingChanged();
}

void Workspace::showRules() {
    constexpr double mostShare = 0.54;
    if (!presenting_)
        rules_->hide();
    else
        rules_->fitInto(qRound(width() * mostShare));
}

void Workspace::resizeEvent(QResizeEvent* /*event*/) {
    showRules();
}

void Workspace::changeEvent(QEvent* event) {
    if (event->type() == QEvent::FontChange)
        QTimer::singleShot(0, this, &Workspace::showRules);
}

} // namespace parselens
