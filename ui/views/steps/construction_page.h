#pragma once

#include "core/teach/steps/construction.h"

#include <QWidget>

class QSplitter;

namespace parselens {

class AlgorithmPane;
class AutomatonCanvas;
class Document;
class Card;
class SheetView;

/// A construction at one step: the algorithm and what it works from, beside the table or graph so far.
class ConstructionPage : public QWidget {
    Q_OBJECT

public:
    explicit ConstructionPage(Document& document);

    void setConstruction(ConstructionPtr construction);
    void showStep(std::size_t index);
    void copy() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void shareRoom();

    ConstructionPtr construction_;
    AlgorithmPane* algorithm_;
    Card* algorithmCard_;
    SheetView* sheet_;
    Card* sheetCard_;
    SheetView* reference_;
    Card* referenceCard_;
    AutomatonCanvas* graph_;
    Card* graphCard_;
    QSplitter* side_;
    QSplitter* whole_;
};

} // namespace parselens
