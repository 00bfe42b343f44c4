#pragma once

#include <QWidget>

class QHBoxLayout;
class QVBoxLayout;

namespace parselens {

class Document;
class InputBox;

/// The input, the buttons that step through its parse, and the choice of parser.
class TraceControls : public QWidget {
    Q_OBJECT

public:
    /// `view` has the keys that step, and gets the focus back from each control. `last` ends the row.
    TraceControls(Document& document, QWidget& view, QWidget* last);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    InputBox* input_;
    QHBoxLayout* row_;
    QVBoxLayout* column_;
};

} // namespace parselens
