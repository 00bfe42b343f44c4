#include "ui/views/compare/method_toggles.h"

#include "core/teach/compare/comparison.h"
#include "ui/kit/widgets/controls.h"

namespace parselens {

MethodToggles::MethodToggles(std::span<const Method> methods) {
    setLayout(makeRow({}, 3));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const Method method : methods) {
        QToolButton* toggle = makeButton(QLatin1String(titleOf(method)), {}, ButtonLook::Toggle);
        toggle->setAccessibleName(tr("Compare %1").arg(toggle->text()));
        toggle->setToolTip(tr("Show or hide %1").arg(toggle->text()));
        toggle->setChecked(!isTopDown(method));
        connect(toggle, &QToolButton::clicked, this, [this, toggle] {
            if (chosen().size() < fewestMethodsCompared)
                toggle->setChecked(true);
            Q_EMIT changed();
        });
        layout()->addWidget(toggle);
        toggles_.emplace_back(method, toggle);
    }
}

std::vector<Method> MethodToggles::chosen() const {
    std::vector<Method> methods;
    for (const auto& [method, toggle] : toggles_)
        if (toggle->isChecked() && toggle->isEnabled())
            methods.push_back(method);
    return methods;
}

std::vector<Method> MethodToggles::chosenAmong(const Analysis& analysis) {
    std::vector<Method> offered;
    for (const auto& [method, toggle] : toggles_) {
        toggle->setEnabled(analysis.has(method));
        offered.push_back(method);
    }
    std::vector<Method> methods = methodsToCompare(analysis, offered, chosen());
    // One that is not built stays as it is, for when it is.
    for (const auto& [method, toggle] : toggles_)
        if (std::find(methods.begin(), methods.end(), method) != methods.end())
            toggle->setChecked(true);
    return methods;
}

void MethodToggles::choose(const std::vector<Method>& methods) {
    for (const auto& [method, toggle] : toggles_)
        toggle->setChecked(std::find(methods.begin(), methods.end(), method) != methods.end());
}

} // namespace parselens
