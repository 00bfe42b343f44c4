#pragma once

#include "ui/views/view.h"

class QLabel;
class QToolButton;

namespace parselens {

class Legend;
class SheetView;

class TableView : public View {
    Q_OBJECT

public:
    explicit TableView(Document& document);

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;

private:
    void stepConflict(int direction);

    SheetView* sheet_;
    Legend* legend_;
    QLabel* position_;
    QToolButton* previous_;
    QToolButton* next_;
};

} // namespace parselens
