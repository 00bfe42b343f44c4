#pragma once

class QWidget;

namespace parselens {

/// A page of docs/, in a window that can stay open beside the editor.
void showHelp(QWidget& parent, const QString& name);
void showAbout(QWidget& parent);

} // namespace parselens
