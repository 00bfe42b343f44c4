#pragma once

#include "ui/document/document.h"

#include <QWidget>

class QToolButton;
class QVBoxLayout;

namespace parselens {

class StyledLabel;

/// A problem in the list of them: a badge, its message, and its fixes as buttons.
class ProblemEntry : public QWidget {
    Q_OBJECT

public:
    explicit ProblemEntry(Document& document);

    /// The buttons are dealt into rows for an entry of this width.
    void display(const Diagnostic& diagnostic, int width);

Q_SIGNALS:
    void placeChosen(parselens::SourceSpan span);

protected:
    void mousePressEvent(QMouseEvent* event) override;

private:
    QWidget* makeFixButtons(const std::vector<Fix>& fixes, int width);

    Document& document_;
    QToolButton* badge_;
    StyledLabel* text_;
    QVBoxLayout* fixes_;
    SourceSpan span_{};
};

} // namespace parselens
