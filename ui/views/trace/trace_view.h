#pragma once

#include "core/text/sheets/trace_sheet.h"
#include "ui/views/shared/view.h"
#include "ui/views/trace/pane_plan.h"

class QAction;
class QGridLayout;

namespace parselens {

class AutomatonCanvas;
class Banner;
class CodePane;
class DefinitionBar;
class ForestCanvas;
class InputLists;
class OutputPane;
class PaneArea;
class SheetView;
class StackWidget;
class StepChoices;
class StepsPane;
class TapeWidget;
class TermCanvas;
class TreePager;

/// One parse, step by step: its steps first, and in the room that is left its tree, its stack, and the table or
/// the automaton that drives it.
class TraceView : public View {
    Q_OBJECT

public:
    explicit TraceView(Document& document);

    StyledText narration() const override;
    QString narrationTitle() const override;

    std::vector<Exportable> exportables() const override;
    void stage(const Scene& scene) override;
    void describe(Scene& scene) const override;
    bool advance(int direction) override;
    bool skip(int direction) override;
    void enter(int direction) override;
    void setAsksFirst(bool asks) override;

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// Returns the button that chooses among them.
    QWidget* makePanes();
    std::optional<PaneNeed> forestNeed() const;
    std::optional<PaneNeed> termsNeed() const;
    std::optional<PaneNeed> tableNeed(QSize room) const;
    bool wantsCode() const;
    bool isAboutMoreThanTheTable(QSize room) const;
    std::optional<PaneNeed> stackNeed() const;
    void placeChoices();
    void arrange();
    void fillPanes();
    void showTrace();
    void showStep();
    void showProblems();
    bool presentsAcceptance() const;
    /// Then one more click shows the tree by itself.
    bool endsWithASmallTree() const;
    StepPart part() const;
    TraceAids aids() const;

    TapeWidget* tape_;
    StackWidget* stack_;
    ForestCanvas* forest_;
    TreePager* pager_;
    DefinitionBar* definition_;
    TermCanvas* terms_;
    CodePane* code_;
    OutputPane* output_;
    StepsPane* steps_;
    SheetView* table_;
    AutomatonCanvas* automaton_;
    InputLists* inputs_;
    StepChoices* choices_;
    PaneArea* panes_;
    Banner* problem_;
    QGridLayout* rows_;
    QAction* tableAction_ = nullptr;
    /// What the panes show now. Null from a change of grammar or method until the new trace has come.
    TracePtr shown_;
    QString shownInput_;
    bool arrangedForPresenting_ = false;
    bool inputsAreListed_ = false;
    bool asksFirst_ = true;
    /// The step whose question has been answered.
    std::optional<std::size_t> answered_;
    /// The line of a derivation up to which the next trace is revealed.
    std::optional<std::size_t> stagedLine_;
};

} // namespace parselens
