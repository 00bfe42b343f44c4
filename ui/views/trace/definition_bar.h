#pragma once

#include "core/text/sheets/trace_sheet.h"

#include <QWidget>

class QToolButton;

namespace parselens {

/// Over an annotated tree: the class of the actions, and the switch for the dependency arrows.
class DefinitionBar : public QWidget {
    Q_OBJECT

public:
    DefinitionBar();

    /// It is in sight only if the run has values.
    void setTrace(const Grammar& grammar, const Trace& trace);
    Arrows arrows() const;
    void setArrows(Arrows arrows);

Q_SIGNALS:
    void arrowsChanged(parselens::Arrows arrows);
    void picked(const parselens::Subject& subject);

private:
    QToolButton* kind_;
    QToolButton* arrows_;
};

} // namespace parselens
