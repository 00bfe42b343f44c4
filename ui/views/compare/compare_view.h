#pragma once

#include "ui/views/shared/view.h"

class QStackedWidget;

namespace parselens {

class ComparePage;
class Segments;
class TableComparison;

/// What separates the methods: their tables, the merge of states, one input in lockstep, and the classes.
class CompareView : public View {
    Q_OBJECT

public:
    explicit CompareView(Document& document);

    std::vector<Exportable> exportables() const override;
    StyledText narration() const override;
    QString narrationTitle() const override;
    QString topic() const override;
    void stage(const Scene& scene) override;
    void describe(Scene& scene) const override;
    bool advance(int direction) override;

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;

private:
    ComparePage& page() const;
    void showPage(int index);

    Segments* choice_;
    QStackedWidget* pages_;
    TableComparison* tables_ = nullptr;
};

} // namespace parselens
