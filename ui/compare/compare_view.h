#pragma once

#include "ui/views/view.h"

namespace parselens {

class TableComparison;

class CompareView : public View {
    Q_OBJECT

public:
    explicit CompareView(Document& document);

protected:
    void rebuild() override;
    void markSelection() override;
    void copyContent() override;

private:
    TableComparison* tables_;
};

} // namespace parselens
