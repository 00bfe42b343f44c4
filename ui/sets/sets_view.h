#pragma once

#include "ui/views/view.h"

namespace parselens {

class SheetView;
class StyledLabel;

class SetsView : public View {
    Q_OBJECT

public:
    explicit SetsView(Document& document);

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;

private:
    SheetView* sheet_;
    /// What each of the three columns means, with an example from this grammar.
    std::array<StyledLabel*, 3> meanings_{};
};

} // namespace parselens
