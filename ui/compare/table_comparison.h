#pragma once

#include "core/describe/comparison.h"
#include "ui/document/document.h"

#include <QWidget>

class QToolButton;

namespace parselens {

class Card;
class SheetView;
class StyledLabel;

/// LR tables side by side, with their rows aligned and scrolling together.
class TableComparison : public QWidget {
    Q_OBJECT

public:
    explicit TableComparison(Document& document);

    void rebuild();
    void markSelection();
    void copy() const;

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Pane {
        Method method;
        QToolButton* toggle;
        Card* card;
        StyledLabel* heading;
        StyledLabel* summary;
        SheetView* sheet;
    };

    Pane makePane(Method method);
    std::vector<const Pane*> shownPanes() const;
    void showSheets(LrSheet::Parts parts);
    qreal fittingZoom() const;
    void arrange();

    Document& document_;
    std::vector<Pane> panes_;
    QToolButton* differingOnly_;
    QToolButton* withGoto_;
    /// Until the user chooses, GOTO is shown if there is room.
    bool gotoChosen_ = false;
    std::shared_ptr<const Comparison> comparison_;
};

} // namespace parselens
