#pragma once

#include "core/teach/lessons/task.h"

#include <QWidget>

namespace parselens {

class Segments;

/// The exercise that is wanted on the window's own grammar, with the options that only some have.
class TaskChoice : public QWidget {
    Q_OBJECT

public:
    TaskChoice();

    LessonTask chosen(Method method) const;
    /// A grammar can be asked to fit this method.
    /// Values is offered only for a grammar with actions.
    void setHasActions(bool hasActions);
    void setMethod(Method method);

Q_SIGNALS:
    void changed();

private:
    void showOptions();

    Segments* kinds_;
    Segments* sides_;
    Segments* classes_;
};

} // namespace parselens
