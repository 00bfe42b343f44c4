#include "ui/window/rules_corner.h"

#include "core/text/sheets/grammar_sheets.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/theme.h"

#include <QtMath>

namespace parselens {

RulesCorner::RulesCorner(Document& document) : document_(document), columns_(makeRow({7, 2, 4, 2}, gutter)) {
    setAccessibleName(tr("Rules"));
    setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Preferred);
    auto* content = new QWidget;
    content->setLayout(columns_);
    addContent(content);
    hide();
}

void RulesCorner::fitInto(int width) {
    clearLayout(*columns_);
    hide();
    // Small rules are better than none.
    for (const RuleActions actions : {RuleActions::IfPlain, RuleActions::LeftOut})
        for (const qreal scale : {1.0, 0.85, 0.72})
            if (document_.analysis() && isHidden())
                showIfTheyFit(grammarSheet(document_.analysis(), addedRuleFor(document_.method()), actions), width,
                              scale);
}

void RulesCorner::showIfTheyFit(const SheetPtr& rules, int width, qreal scale) {
    constexpr std::size_t fewestLines = 4;
    constexpr std::size_t mostLines = 7;
    constexpr std::size_t mostRules = 28;
    constexpr int labelMargins = 14;
    if (rules->rowCount() > mostRules)
        return;

    for (std::size_t lines = fewestLines; lines <= mostLines; ++lines) {
        std::vector<StyledText> columns((rules->rowCount() + lines - 1) / lines);
        for (std::size_t row = 0; row < rules->rowCount(); ++row)
            columns[row / lines].append(rules->cell({row, 0}).text.append(rules->cell({row, 1}).text, "  "), "\n");
        std::vector<QSize> sizes;
        int needed = 0;
        for (const StyledText& column : columns) {
            sizes.push_back((TextLayout(column).size() * zoomOf(*parentWidget()) * scale).toSize() +
                            QSize(labelMargins, 1));
            needed += sizes.back().width() + columns_->spacing();
        }
        if (needed > width)
            continue;
        for (std::size_t i = 0; i < columns.size(); ++i) {
            auto* label = new StyledLabel;
            label->setFont(interfaceFont(parentWidget()->fontInfo().pixelSize()));
            label->setScale(scale);
            label->setText(columns[i]);
            label->setFixedSize(sizes[i]);
            connect(label, &StyledLabel::linkActivated, &document_.selection(), &Selection::select);
            columns_->addWidget(label, 0, Qt::AlignTop);
        }
        show();
        return;
    }
}

} // namespace parselens
