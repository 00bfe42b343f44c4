#include "ui/views/shared/transport_bar.h"

#include "ui/document/stepper.h"
#include "ui/kit/theme/icons.h"
#include "ui/kit/widgets/controls.h"
#include "ui/kit/widgets/system_keys.h"

#include <QActionGroup>
#include <QMenu>
#include <QSlider>

namespace parselens {

TransportBar::TransportBar(Stepper& stepper, QWidget* keyScope)
    : stepper_(stepper), slider_(new QSlider(Qt::Horizontal)) {
    QHBoxLayout* row = makeRow({}, 1);
    const auto add = [&](const QString& text, const char* iconName, const QList<QKeySequence>& keys,
                         const std::function<void()>& act) {
        QAction* action = keyScope->addAction(text, this, act);
        action->setShortcuts(keys);
        action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
        QToolButton* button = makeButton(text, icon(iconName, &Palette::text), ButtonLook::Flat, [act, keyScope] {
            // So that the arrow keys go on from where the mouse left off.
            keyScope->setFocus();
            act();
        });
        button->setToolTip(withKeys(text, keys.front()));
        row->addWidget(button);
        return button;
    };
    const auto byHand = [this](int steps) {
        return [this, steps] {
            stepper_.setPlaying(false);
            stepper_.stepBy(steps);
        };
    };
    backward_ << add(tr("To the start"), "start", {Qt::Key_Home}, byHand(INT_MIN));
    backward_ << add(tr("Step back"), "left", {Qt::Key_Left, Qt::Key_PageUp}, byHand(-1));
    QToolButton* step = add(tr("Step"), "right", {Qt::Key_Right, Qt::Key_PageDown}, byHand(1));
    step->setProperty("role", u"primary"_qs);
    step->setIcon(icon("right", &Palette::onAccent));
    step->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    step->setLayoutDirection(Qt::RightToLeft);
    forward_ << step << add(tr("To the end"), "end", {Qt::Key_End}, byHand(INT_MAX));
    play_ =
        add(tr("Play or pause"), "play", {Qt::Key_Space}, [this] { stepper_.setPlaying(!stepper_.isPlaying()); });
    speed_ = makeSpeedButton();
    speed_->hide();
    row->addWidget(speed_);

    slider_->setAccessibleName(tr("Step"));
    slider_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    slider_->setPageStep(1);
    connect(slider_, &QSlider::actionTriggered, this,
            [this] { stepper_.setStep(static_cast<std::size_t>(slider_->sliderPosition())); });
    row->addSpacing(4);
    row->addWidget(slider_, 1);
    row->addStretch();
    setLayout(row);

    connect(&stepper, &Stepper::stepChanged, this, &TransportBar::refresh);
    connect(&stepper, &Stepper::playingChanged, this, &TransportBar::refresh);
}

// Any shorter, the slider would pass for a switch.
void TransportBar::resizeEvent(QResizeEvent* /*event*/) {
    constexpr int leastSliderWidth = 44;
    slider_->setVisible(width() - minimumSizeHint().width() >= leastSliderWidth);
}

QToolButton* TransportBar::makeSpeedButton() {
    QToolButton* speed = makeButton(u"1×"_qs, {}, ButtonLook::Flat);
    speed->setAccessibleName(tr("Speed"));
    speed->setToolTip(tr("Speed"));
    attachMenu(*speed, new QMenu(speed));
    auto* speeds = new QActionGroup(this);
    for (const double factor : {0.5, 1.0, 2.0, 4.0, 10.0}) {
        const QString label = u"%L1×"_qs.arg(factor);
        QAction* action = speed->menu()->addAction(label, this, [this, speed, factor, label] {
            stepper_.setSpeed(factor);
            speed->setText(label);
        });
        speeds->addAction(action);
        action->setCheckable(true);
        action->setChecked(factor == 1.0);
    }
    return speed;
}

void TransportBar::refresh() {
    if (stepper_.stepCount() == 0)
        return;
    const std::size_t last = stepper_.stepCount() - 1;
    slider_->setRange(0, static_cast<int>(last));
    slider_->setValue(static_cast<int>(stepper_.step()));
    for (QToolButton* button : backward_)
        button->setEnabled(stepper_.step() > 0);
    for (QToolButton* button : forward_)
        button->setEnabled(stepper_.step() < last);
    // It matters only to someone who has pressed Play.
    if (stepper_.isPlaying())
        speed_->show();
    play_->setIcon(icon(stepper_.isPlaying() ? "pause" : "play", &Palette::text));
}

} // namespace parselens
