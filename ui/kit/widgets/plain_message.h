#pragma once

#include <QMessageBox>

namespace parselens {

/// A message box that never reads its text as markup, as it may hold a file's name.
class PlainMessage : public QMessageBox {
public:
    PlainMessage(QWidget& parent, const QString& text, StandardButtons buttons, StandardButton usual)
        : QMessageBox(NoIcon, u"ParseLens"_qs, {}, buttons, &parent) {
        setTextFormat(Qt::PlainText);
        setText(text);
        setDefaultButton(usual);
    }
};

} // namespace parselens
