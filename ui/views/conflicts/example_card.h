#pragma once

#include "core/teach/conflicts/abridgement.h"
#include "core/teach/conflicts/survey.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"

namespace parselens {

class ForestCanvas;
class StyledLabel;

/// One action of a conflict: the items that ask for it, and a sentence that needs it, with its tree.
class ExampleCard : public Card {
    Q_OBJECT

public:
    ExampleCard();

    /// `example` is null if no sentence needs the action.
    void showAction(const ConflictSurvey& survey, const Conflict& conflict, Action action, const Example* example);

    /// Of the example just shown.
    void showTree(const AnalysisPtr& analysis, const Abridgement& part);

Q_SIGNALS:
    void picked(const parselens::Subject& subject);
    void replayRequested(const parselens::Example& example);

private:
    StyledLabel* action_;
    StyledLabel* text_;
    StyledLabel* absence_;
    ForestCanvas* tree_;
    QWidget* zooming_;
    QToolButton* replay_;
    std::optional<Example> example_;
};

} // namespace parselens
