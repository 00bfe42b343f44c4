#pragma once

#include "core/teach/steps/construction.h"

#include <QWidget>

namespace parselens {

class StyledLabel;

/// An algorithm with its current line lit, above the items that the step works from. At the desk they scroll. A
/// clicker cannot scroll, so a presentation shows only as many lines of each as fit, around those that matter.
class AlgorithmPane : public QWidget {
    Q_OBJECT

public:
    AlgorithmPane();

    void setConstruction(ConstructionPtr construction);
    void showStep(std::size_t index);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    class Listing;

    void refresh();

    ConstructionPtr construction_;
    std::size_t step_ = 0;
    /// Counted when a presentation first needs it.
    std::optional<std::size_t> mostItemLines_;
    Listing* listing_;
    StyledLabel* items_;
};

} // namespace parselens
