#pragma once

#include "ui/document/document.h"

#include <QPlainTextEdit>

namespace parselens {

class SymbolCompleter;

/// The text, with line numbers, coloured as it was read, its problems underlined and the selection marked.
class GrammarEditor : public QPlainTextEdit {
    Q_OBJECT

public:
    explicit GrammarEditor(Document& document);

    void goTo(SourceSpan span);
    /// To the first rule of the symbol at the cursor.
    void goToRules();
    void toggleComment();
    void complete();
    /// Every occurrence of this text is marked.
    void setSearchText(const QString& text);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    bool focusNextPrevChild(bool next) override;
    void keyPressEvent(QKeyEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void contextMenuEvent(QContextMenuEvent* event) override;
    bool viewportEvent(QEvent* event) override;
    bool canInsertFromMimeData(const QMimeData* source) const override;
    void insertFromMimeData(const QMimeData* source) override;

private:
    class Gutter;

    void placeGutter();
    void paintGutter(QPainter& painter) const;
    void decorate();
    void foldPlaces();
    std::vector<SourceSpan> selectedSpans() const;
    void showSelection();
    /// The symbol at an offset, or else the rule around it.
    Subject subjectAt(int offset) const;
    const Diagnostic* diagnosticAt(int offset) const;
    /// Whether the analysis is that of the text as it stands, so that its spans can be used.
    bool spansHold() const;

    Document& document_;
    QWidget* gutter_;
    SymbolCompleter* completer_;
    QString searchText_;
    std::vector<SourceSpan> marked_;
    /// Blocks decorated since the last change carry this as their user state.
    int stamp_ = 0;
    bool hasFoldedLines_ = false;
    bool decorating_ = false;
    /// Tab indents, except for someone who is only tabbing through the window, and after Esc.
    bool tabLeaves_ = false;
};

} // namespace parselens
