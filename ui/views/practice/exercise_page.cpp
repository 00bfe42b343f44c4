#include "ui/views/practice/exercise_page.h"

#include "core/base/message.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"
#include "ui/views/practice/cell_editor.h"
#include "ui/views/practice/sketch_canvas.h"

#include <QKeyEvent>
#include <QSplitter>

namespace parselens {
namespace {

StyledText onOneLine(const StyledText& text) {
    StyledText joined;
    for (const StyledText& line : text.lines())
        joined.append(line, ";  ");
    return joined;
}

StyledText evidenceAgainstAnswer(const Question& question) {
    return question.evidence ? question.evidence() : StyledText();
}

/// Where to look, then which rule, then the answer. `number` counts from 1.
StyledText numberedHint(const Question& question, int number) {
    if (number == 1)
        return question.where;
    if (number == 2)
        return question.rule.empty() ? question.remark : question.rule;
    if (question.solution.empty())
        return phrase("This cell stays blank.");
    return phrase("The answer is: %1", {onOneLine(question.solution)});
}

} // namespace

ExercisePage::ExercisePage()
    : instructions_(new StyledLabel),
      grid_(new SheetView(tr("Exercise"),
                          {.leastZoom = 0.75, .mostZoom = 1.2, .padding = {5, 3}, .mostRowStretch = 1.6})),
      aid_(new SheetView(tr("Aid"), {.leastZoom = 0.75, .mostZoom = 1.1, .padding = {4, 2}})),
      wrappedAid_(new SheetView(tr("Sets"), {.wraps = true, .leastZoom = 0.9, .mostZoom = 1.1, .padding = {4, 2}})),
      aidCard_(new Card), aidToggle_(makeButton(tr("Show table"), {}, ButtonLook::Toggle,
                                                [this] { aidCard_->setVisible(aidToggle_->isChecked()); })),
      sketch_(new SketchCanvas), entry_(new CellEditor(*grid_)), score_(makeCaption()) {
    grid_->ignoreSelection();
    aid_->ignoreSelection();
    aidCard_->addContent(aid_, 2);
    aidCard_->addContent(wrappedAid_, 1);
    grid_->setFocusPolicy(Qt::NoFocus);
    aidToggle_->setChecked(true);
    aidCard_->addContent(sketch_);
    grid_->viewport()->installEventFilter(this);
    grid_->setCellMask([this](SheetPosition position, const SheetCell& cell) {
        const Question* asked = exercise_.at(position);
        return asked && asked->isYesOrNo ? yesOrNoCell(*asked) : cell;
    });
    entry_->installEventFilter(this);
    score_->setAccessibleName(tr("Score"));
    setFocusProxy(entry_);
    layOut();

    connect(grid_, &SheetView::cellPicked, this, [this](SheetPosition position) {
        commit();
        if (exercise_.at(position))
            moveTo(position);
        entry_->setFocus();
        sayVerdict();
    });
}

void ExercisePage::layOut() {
    QHBoxLayout* line = makeRow({2, 0, 0, 0}, gutter);
    line->addWidget(score_, 1);
    QToolButton* hint = makeButton(tr("Hint"), {}, ButtonLook::Raised, [this] { giveHint(); });
    hint->setToolTip(tr("Where to look, then which rule, then the answer (F2). Hints count against marks."));
    addAction({}, Qt::Key_F2, this, &ExercisePage::giveHint);
    line->addWidget(hint);
    line->addWidget(makeButton(tr("Check all"), {}, ButtonLook::Raised, [this] { checkAll(); }));
    QHBoxLayout* top = makeRow({2, 0, 0, 0}, gutter);
    top->addWidget(instructions_, 1);
    top->addWidget(aidToggle_);
    QVBoxLayout* column = makeColumn(this, {}, 6);
    column->addLayout(top);
    column->addWidget(makeSplitter(Qt::Horizontal, {{new Card({}, grid_), 66}, {aidCard_, 34}}), 1);
    column->addLayout(line);
}

void ExercisePage::setExercise(const AnalysisPtr& analysis, Exercise exercise, Cursor cursor) {
    exercise_ = std::move(exercise);
    instructions_->setText(StyledText(exercise_.instructions).append(exercise_.typingTip));
    grid_->setSheet(exerciseSheet(exercise_, Filling::Student));
    aid_->setSheet(exercise_.aidWraps ? nullptr : exercise_.aid);
    aidToggle_->setVisible(exercise_.aid && exercise_.stepwise);
    wrappedAid_->setSheet(exercise_.aidWraps ? exercise_.aid : exercise_.sets);
    aid_->setVisible(aid_->sheet() != nullptr);
    wrappedAid_->setVisible(wrappedAid_->sheet() != nullptr);
    sketch_->setVisible(exercise_.growing);
    if (exercise_.growing)
        sketch_->setExercise(analysis, exercise_);
    aidCard_->setVisible((exercise_.aid || exercise_.sets || exercise_.growing) &&
                         (!exercise_.stepwise || aidToggle_->isChecked()));
    const Score score = exercise_.score();
    score_->setText(exercise_.growing ? tr("%1 right").arg(score.right)
                                      : tr("%1 of %2 right").arg(score.right).arg(score.possible));
    if (cursor == Cursor::Keep && exercise_.at(cursor_) && cursor_.row < exercise_.rowsInSight()) {
        grid_->setCursorAt(cursor_);
        if (entry_->text() == untouchedEntry_)
            showSavedAnswer();
        entry_->cover(cursor_, question());
        return;
    }
    moveTo(startingPlace());
    sayVerdict();
}

SheetPosition ExercisePage::startingPlace() const {
    const std::vector<SheetPosition> places = exercise_.places();
    if (exercise_.stepwise)
        return places.at(exercise_.rowsInSight() - 1);
    // Not the first wrong cell of a table, which would tell that it is not to stay blank.
    return *std::find_if(places.begin(), places.end(),
                         [&](SheetPosition place) { return !exercise_.at(place)->optional; });
}

void ExercisePage::showSavedAnswer() {
    const QString& saved = question().typed;
    if (entry_->text() != saved)
        entry_->setText(saved);
    untouchedEntry_ = entry_->text();
}

void ExercisePage::moveTo(SheetPosition position) {
    cursor_ = position;
    hintsGiven_ = 0;
    grid_->setCursorAt(cursor_);
    const Question* numbered = exercise_.at({cursor_.row, 0});
    const StyledText row =
        numbered ? numbered->solution : std::get<StyledText>(exercise_.rows[cursor_.row].front());
    StyledText caption(exercise_.columns.front().title.text);
    caption.append(row).append(exercise_.columns[cursor_.column].title.text, ", ");
    entry_->setAccessibleDescription(QString::fromStdString(caption.plain()));
    // Or Undo would bring back what was typed for the cell before.
    entry_->setText({});
    showSavedAnswer();
    entry_->cover(cursor_, question());
}

void ExercisePage::moveBy(int cells) {
    std::vector<SheetPosition> places = exercise_.places();
    std::erase_if(places, [rows = exercise_.rowsInSight()](SheetPosition place) { return place.row >= rows; });
    const auto index = std::find(places.begin(), places.end(), cursor_) - places.begin() + cells;
    if (index >= 0 && index < std::ssize(places))
        moveTo(places[static_cast<std::size_t>(index)]);
}

std::optional<std::pair<std::string, QString>> ExercisePage::takePendingAnswer() {
    if (entry_->text() == untouchedEntry_)
        return std::nullopt;
    untouchedEntry_ = entry_->text();
    return std::pair(question().key, question().storedForm(entry_->text()));
}

void ExercisePage::commit() {
    if (const auto pending = takePendingAnswer())
        Q_EMIT answered(pending->first, pending->second);
}

void ExercisePage::submit() {
    commit();
    sayVerdict();
    if (question().answered && !question().isRight())
        return;
    entry_->setModified(false);
    moveBy(1);
    if (question().optional && !question().answered)
        moveBy(1);
}

bool ExercisePage::clickYesOrNo(QPoint point) {
    const QModelIndex index = grid_->indexAt(point);
    const Question* asked = index.isValid() ? exercise_.at(SheetModel::positionOf(index)) : nullptr;
    if (!asked || !asked->isYesOrNo)
        return false;
    commit();
    moveTo(SheetModel::positionOf(index));
    entry_->setText(point.x() < grid_->visualRect(index).center().x() ? u"yes"_qs : u"no"_qs);
    entry_->setFocus();
    commit();
    sayVerdict();
    return true;
}

void ExercisePage::sayVerdict() {
    const Question& asked = question();
    const Score score = exercise_.score();
    if (score.right == score.possible)
        say(tr("Done"),
            phrase("%1 Every cell of this exercise is right.", {{message("Well done."), Role::Accept}}));
    else if (!asked.answered)
        say(tr("Your turn"), {message("Enter checks a cell and moves on. Tab and the up and down arrows move "
                                      "about, and F2 gives a hint. Your answers are kept as you go."),
                              Role::Muted});
    else if (asked.isRight())
        say(tr("Right"), phrase("%1 %2", {{"✓", Role::Accept}, onOneLine(asked.shown)}).append(asked.aside));
    else
        say(tr("Not yet"), StyledText("✗", Role::Error).append(asked.remark).append(evidenceAgainstAnswer(asked)));
}

void ExercisePage::giveHint() {
    commit();
    const Question& asked = question();
    if (asked.answered && asked.isRight()) {
        sayVerdict();
        return;
    }
    hintsGiven_ = std::min(hintsGiven_ + 1, hintsPerQuestion);
    if (hintsGiven_ > asked.hintsTaken)
        Q_EMIT answered(hintKeyOf(asked.key), QString::number(hintsGiven_));
    say(tr("Hint %1\nof 3").arg(hintsGiven_), numberedHint(question(), hintsGiven_));
    entry_->setFocus();
}

void ExercisePage::checkAll() {
    commit();
    const std::vector<SheetPosition> places = exercise_.places();
    const auto firstWrong = std::find_if(places.begin(), places.end(),
                                         [&](SheetPosition place) { return !exercise_.at(place)->isRight(); });
    if (firstWrong == places.end()) {
        sayVerdict();
        return;
    }
    const Question& asked = *exercise_.at(*firstWrong);
    moveTo(*firstWrong);
    entry_->setFocus();
    const Score score = exercise_.score();
    StyledText summary(counted(score.possible - score.right, "1 cell is wrong or missing, and it is selected.",
                               "%1 cells are wrong or missing, and the first is selected."),
                       Role::Strong);
    if (exercise_.growing)
        summary = {message("The first cell that is wrong or missing is selected."), Role::Strong};
    say(tr("Not yet"), summary.append(asked.remark).append(evidenceAgainstAnswer(asked)));
}

void ExercisePage::say(const QString& title, const StyledText& text) {
    feedbackTitle_ = title;
    // A link would lead to an explanation, and so to the answer.
    feedback_ = text.linkedTo({});
    Q_EMIT feedbackChanged();
}

int ExercisePage::cellsMovedBy(int key) const {
    const int cellsInRow = static_cast<int>(exercise_.places().size() / exercise_.rows.size());
    switch (key) {
    case Qt::Key_Tab: return 1;
    case Qt::Key_Backtab: return -1;
    case Qt::Key_Down: return cellsInRow;
    case Qt::Key_Up: return -cellsInRow;
    default: return 0;
    }
}

bool ExercisePage::eventFilter(QObject* watched, QEvent* event) {
    if (watched != entry_) {
        const bool isPress =
            event->type() == QEvent::MouseButtonPress || event->type() == QEvent::MouseButtonDblClick;
        return isPress && clickYesOrNo(static_cast<QMouseEvent*>(event)->position().toPoint());
    }
    if (event->type() == QEvent::FocusOut && exercise_.at(cursor_) && isEnabled())
        commit();
    if (event->type() != QEvent::KeyPress)
        return false;
    const int key = static_cast<QKeyEvent*>(event)->key();
    if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        submit();
        return true;
    }
    const int cells = cellsMovedBy(key);
    if (cells == 0)
        return false;
    commit();
    const SheetPosition before = cursor_;
    moveBy(cells);
    sayVerdict();
    // At either end, Tab leaves the exercise.
    return cursor_ != before;
}

void ExercisePage::copy() const {
    grid_->copy();
}

} // namespace parselens
