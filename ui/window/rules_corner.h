#pragma once

#include "ui/document/document.h"
#include "ui/kit/widgets/card.h"

namespace parselens {

/// The numbered rules during a presentation, in as few columns and lines as will stand beside the explanation.
class RulesCorner : public Card {
    Q_OBJECT

public:
    explicit RulesCorner(Document& document);

    /// Shows itself if the rules fit this width; a long grammar would crowd out the view.
    void fitInto(int width);

private:
    void showIfTheyFit(const SheetPtr& rules, int width, qreal scale);

    Document& document_;
    QHBoxLayout* columns_;
};

} // namespace parselens
