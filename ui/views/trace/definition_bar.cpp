#include "ui/views/trace/definition_bar.h"

#include "core/teach/actions/definition_reasons.h"
#include "core/theory/attributes/evaluation.h"
#include "ui/kit/widgets/controls.h"

namespace parselens {

DefinitionBar::DefinitionBar()
    : kind_(makeButton({}, {}, ButtonLook::Link, [this] { Q_EMIT picked(DefinitionRef()); })),
      arrows_(makeButton(tr("Arrows"), {}, ButtonLook::Toggle)) {
    arrows_->setToolTip(tr("Show what each value is computed from: green if it is synthesized, blue if inherited"));
    QHBoxLayout* row = makeRow();
    row->addWidget(asChrome(arrows_));
    row->addWidget(asChrome(kind_));
    setLayout(row);
    hide();
    connect(arrows_, &QToolButton::toggled, this, [this] { Q_EMIT arrowsChanged(arrows()); });
}

void DefinitionBar::setTrace(const Grammar& grammar, const Trace& trace) {
    setVisible(trace.values && (trace.values->setsAttributes() || trace.values->fault()));
    if (isHidden())
        return;
    const QString kind = QString::fromStdString(definitionClassOf(grammar).plain());
    kind_->setText(tr("Why %1?").arg(kind));
    kind_->setAccessibleName(kind_->text());
}

Arrows DefinitionBar::arrows() const {
    return arrows_->isChecked() ? Arrows::Shown : Arrows::Hidden;
}

void DefinitionBar::setArrows(Arrows arrows) {
    arrows_->setChecked(arrows == Arrows::Shown);
}

} // namespace parselens
