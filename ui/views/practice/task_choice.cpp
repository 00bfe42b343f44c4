#include "ui/views/practice/task_choice.h"

#include "ui/kit/widgets/segments.h"

namespace parselens {
namespace {

constexpr int unambiguousChoice = 0;
constexpr int methodChoice = 1;

QStringList taskKindTitles() {
    QStringList titles;
    for (const ExerciseKind kind : allTaskKinds)
        titles << QString::fromStdString(titleOf(kind));
    return titles;
}

} // namespace

TaskChoice::TaskChoice()
    : kinds_(new Segments(taskKindTitles())), sides_(new Segments({tr("Leftmost"), tr("Rightmost")})),
      classes_(new Segments({tr("Unambiguous"), QString()})) {
    // So many in a row would crowd out all else.
    kinds_->keepFolded();
    kinds_->setToolTip(tr("The exercise"));
    QHBoxLayout* row = makeRow({}, gutter);
    setLayout(row);
    for (Segments* choice : {kinds_, sides_, classes_}) {
        row->addWidget(choice);
        connect(choice, &Segments::chosen, this, [this] {
            showOptions();
            Q_EMIT changed();
        });
    }
    showOptions();
}

LessonTask TaskChoice::chosen(Method method) const {
    LessonTask task{.kind = allTaskKinds.at(static_cast<std::size_t>(kinds_->current()))};
    if (isTableToFill(task.kind))
        task.method = method;
    if (task.kind == ExerciseKind::Derive)
        task.side = bothSides.at(static_cast<std::size_t>(sides_->current()));
    if (task.kind == ExerciseKind::Grammar && classes_->current() == unambiguousChoice)
        task.wanted = {WantedClass::Kind::Unambiguous};
    else if (task.kind == ExerciseKind::Grammar)
        task.wanted = {WantedClass::Kind::OfMethod, method};
    if (!isTableToFill(task.kind))
        task.method = task.wanted.method;
    return task;
}

void TaskChoice::setHasActions(bool hasActions) {
    const auto values = static_cast<int>(
        std::find(allTaskKinds.begin(), allTaskKinds.end(), ExerciseKind::Evaluate) - allTaskKinds.begin());
    kinds_->button(values)->setHidden(!hasActions);
    if (!hasActions && kinds_->current() == values)
        kinds_->setCurrent(0);
}

void TaskChoice::setMethod(Method method) {
    classes_->button(methodChoice)->setText(QLatin1String(titleOf(method)));
}

void TaskChoice::showOptions() {
    const ExerciseKind kind = chosen(defaultMethod).kind;
    sides_->setVisible(kind == ExerciseKind::Derive);
    classes_->setVisible(kind == ExerciseKind::Grammar);
}

} // namespace parselens
