#pragma once

#include "core/teach/compare/lockstep.h"
#include "ui/views/compare/compare_page.h"

namespace parselens {

class MethodToggles;
class SheetView;
class Stepper;
class StyledLabel;
class Worker;

/// One input through several methods at once.
class LockstepPage : public ComparePage {
    Q_OBJECT

public:
    explicit LockstepPage(Document& document);

    void rebuild() override;
    void markSelection() override;
    void copy() const override;
    void compare(const std::vector<Method>& methods) override;
    std::vector<Method> comparedByChoice() const override;
    bool advance(int direction) override;
    void openAt(std::size_t step) override { opensAt_ = step; }
    std::optional<std::size_t> step() const override;
    StyledText narration() const override;
    QString narrationTitle() const override;
    QWidget* tools() const override;

private:
    void showStep();

    MethodToggles* methods_;
    Worker* worker_;
    Stepper* stepper_;
    SheetView* sheet_;
    StyledLabel* summary_;
    /// In another view, while this page was out of sight.
    bool inputChanged_ = false;
    bool shownForPresenting_ = false;
    std::size_t opensAt_ = 0;
};

} // namespace parselens
