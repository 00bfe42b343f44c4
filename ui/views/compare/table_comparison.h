#pragma once

#include "core/teach/compare/comparison.h"
#include "ui/views/compare/compare_page.h"

class QHBoxLayout;
class QToolButton;

namespace parselens {

class Card;
class MethodToggles;
class Legend;
class SheetView;
class StyledLabel;
class Worker;

/// LR tables side by side, with their rows aligned and scrolling together.
class TableComparison : public ComparePage {
    Q_OBJECT

public:
    explicit TableComparison(Document& document);

    void rebuild() override;
    void markSelection() override;
    void copy() const override;
    bool advance(int direction) override;
    void openAt(std::size_t step) override;
    void compare(const std::vector<Method>& methods) override;
    std::vector<Method> comparedByChoice() const override;
    std::vector<Method> methods() const;
    QWidget* tools() const override { return tools_; }

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    struct Pane {
        Method method;
        Card* card;
        StyledLabel* heading;
        StyledLabel* summary;
        SheetView* sheet;
    };

    Pane makePane(Method method);
    void scrollTogether();
    void takeChoice();
    void chooseWhatFits();
    Comparison::Columns wantedColumns() const;
    std::vector<const Pane*> shownPanes() const;
    void adopt(std::shared_ptr<const Comparison> comparison);
    void showSheetsInTurn(std::size_t index);
    void showSheets(Comparison::Columns parts);
    qreal fittingZoom() const;
    void arrange();
    void showGotoIfItFits();
    void shareWidth();
    /// The same for every table, so that their rows line up.
    int summaryHeight() const;
    void scaleSheets();

    Worker* worker_;
    std::vector<Pane> panes_;
    QWidget* tools_;
    QHBoxLayout* tables_;
    MethodToggles* methods_;
    QToolButton* differingOnly_;
    QToolButton* withGoto_;
    Legend* legend_;
    /// Until the user chooses, GOTO is shown if there is room.
    bool gotoChosen_ = false;
    /// And so are the methods, and whether only their differences are shown.
    bool chosenByHand_ = false;
    int chosenForWidth_ = 0;
    /// Null while a large one is being made.
    std::shared_ptr<const Comparison> comparison_;
    std::optional<Comparison::Columns> shownParts_;
};

} // namespace parselens
