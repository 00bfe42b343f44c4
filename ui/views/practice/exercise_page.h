#pragma once

#include "core/teach/practice/exercise.h"

#include <QWidget>

class QLabel;
class QToolButton;

namespace parselens {

class Card;
class CellEditor;
class SheetView;
class SketchCanvas;
class StyledLabel;

/// An exercise's table with a cursor in it, where the answer is typed.
class ExercisePage : public QWidget {
    Q_OBJECT

public:
    enum class Cursor { Keep, Reset };

    ExercisePage();

    void setExercise(const AnalysisPtr& analysis, Exercise exercise, Cursor cursor);
    const Exercise& exercise() const { return exercise_; }
    /// What there is to say about the cell.
    const StyledText& feedback() const { return feedback_; }
    const QString& feedbackTitle() const { return feedbackTitle_; }
    /// What has been typed but not handed in, with its key. It then counts as handed in.
    std::optional<std::pair<std::string, QString>> takePendingAnswer();
    void copy() const;

Q_SIGNALS:
    /// The owner answers with `setExercise` before this returns.
    void answered(const std::string& key, const QString& text);
    void feedbackChanged();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    const Question& question() const { return *exercise_.at(cursor_); }
    void layOut();
    SheetPosition startingPlace() const;
    /// Puts what was last handed in for the cell on the line.
    void showSavedAnswer();
    /// How many cells a key moves the cursor on; 0 if it is no such key.
    int cellsMovedBy(int key) const;
    /// Hands in what has been typed, if that is new.
    void commit();
    void moveTo(SheetPosition position);
    void moveBy(int cells);
    void submit();
    /// The left half of the cell says yes. Returns false if the point is on no such cell.
    bool clickYesOrNo(QPoint point);
    void giveHint();
    void checkAll();
    void sayVerdict();
    void say(const QString& title, const StyledText& text);

    StyledLabel* instructions_;
    SheetView* grid_;
    SheetView* aid_;
    SheetView* wrappedAid_;
    Card* aidCard_;
    QToolButton* aidToggle_;
    SketchCanvas* sketch_;
    CellEditor* entry_;
    QLabel* score_;
    Exercise exercise_;

    SheetPosition cursor_;
    /// The line before the student changed it. Not the cell's answer, which another window may change.
    QString untouchedEntry_;
    int hintsGiven_ = 0;
    StyledText feedback_;
    QString feedbackTitle_;
};

} // namespace parselens
