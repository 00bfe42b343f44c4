#pragma once

#include "ui/document/document.h"

#include <QScrollArea>

class QLabel;
class QVBoxLayout;

namespace parselens {

class ProblemEntry;

/// The reader's errors, warnings and guesses. Each leads to its place, and has its fixes as buttons.
class ProblemList : public QScrollArea {
    Q_OBJECT

public:
    explicit ProblemList(Document& document);

    QSize sizeHint() const override;
    QSize minimumSizeHint() const override { return {100, 40}; }

Q_SIGNALS:
    void placeChosen(parselens::SourceSpan span);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    int entryWidth() const;

    Document& document_;
    QLabel* more_;
    QVBoxLayout* column_ = nullptr;
    /// Those beyond the listed problems are hidden.
    std::vector<ProblemEntry*> entries_;
    std::vector<Diagnostic> listed_;
    int listedFor_ = 0;
};

} // namespace parselens
