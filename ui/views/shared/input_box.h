#pragma once

#include "ui/document/document.h"

#include <QLineEdit>

namespace parselens {

/// Where the input to parse is typed, with the grammar's own `%input` lines a click away.
class InputBox : public QLineEdit {
    Q_OBJECT

public:
    explicit InputBox(Document& document);

protected:
    bool event(QEvent* event) override;

private:
    void showInput();
    void offerInputs();
    void chooseFile();

    Document& document_;
    /// The box holds only the start of the input.
    bool isCut_ = false;
};

} // namespace parselens
