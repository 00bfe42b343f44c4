#pragma once

#include "core/teach/steps/construction.h"
#include "ui/views/shared/view.h"

class QStackedWidget;

namespace parselens {

class ConstructionPage;
class Notice;
class ScratchPad;
class Segments;
class Stepper;
class Worker;

/// The textbook's constructions, step by step, and a scratch pad.
class BuildView : public View {
    Q_OBJECT

public:
    explicit BuildView(Document& document);

    /// Unset while the scratch pad is shown.
    std::optional<ConstructionKind> kind() const;
    void choose(ConstructionKind kind);
    QString topic() const override;
    Stepper& stepper() const { return *stepper_; }

    StyledText narration() const override;
    QString narrationTitle() const override;
    std::vector<Exportable> exportables() const override;
    void stage(const Scene& scene) override;
    void describe(Scene& scene) const override;
    bool advance(int direction) override;
    void enter(int direction) override;

protected:
    void rebuild() override;
    void markSelection() override {}
    void copyContent() override;

private:
    /// Those of the method, and whichever is open.
    void offerChoices();
    void adopt(ConstructionPtr construction);
    void showPage(QWidget* page);

    Segments* choice_;
    Stepper* stepper_;
    QWidget* transport_;
    Worker* worker_;
    QStackedWidget* pages_;
    Notice* notice_;
    ConstructionPage* page_;
    ScratchPad* scratch_;
    ConstructionPtr construction_;
    /// Where the next construction opens, if not where the last one stood.
    std::optional<std::size_t> opensAt_;
};

} // namespace parselens
