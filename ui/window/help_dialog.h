#pragma once

class QWidget;

namespace parselens {

/// docs/notation.md, in a window that can stay open beside the editor.
void showNotationHelp(QWidget& parent);
void showAbout(QWidget& parent);

} // namespace parselens
