#pragma once

#include "ui/views/practice/task_page.h"

namespace parselens {

class Card;
class Document;
class ForestCanvas;
class GrammarEditor;
class SheetView;
class StyledLabel;
class Worker;

/// An editor for a grammar that is an answer, which is marked as it is typed.
class GrammarPage : public TaskPage {
    Q_OBJECT

public:
    GrammarPage();

    void showTask(const PosedTaskPtr& task, const Answers& answers) override;
    void commit() override;

private:
    void layOut();
    void startMarking();
    void showMark(const TaskMark& mark);

    PosedTaskPtr task_;
    /// What the editor held when it was last loaded or handed in.
    QString handedIn_;
    bool isAnswered_ = false;
    Document* answer_;
    Worker* worker_;
    StyledLabel* instructions_;
    GrammarEditor* editor_;
    SheetView* examples_;
    Card* examplesCard_;
    StyledLabel* verdict_;
    std::array<ForestCanvas*, 2> trees_;
};

} // namespace parselens
