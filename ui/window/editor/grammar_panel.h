#pragma once

#include "core/text/sheets/grammar_sheets.h"
#include "ui/document/document.h"

#include <QWidget>

class QSplitter;
class QToolButton;

namespace parselens {

class Card;
class FindBar;
class GrammarEditor;
class SheetView;
class ProblemList;

/// The left side of the window: the editor, the rules as they were read, and the problems.
class GrammarPanel : public QWidget {
    Q_OBJECT

public:
    explicit GrammarPanel(Document& document);

    GrammarEditor& editor() const { return *editor_; }
    /// For the Edit menu, in groups with null between them.
    const QList<QAction*>& commands() const { return commands_; }
    void setTitle(const QString& title);

    /// Beside a lesson's page there is room for only one of the editor and the rules.
    void setCompact(bool compact);
    /// Chooses which that is.
    void showEditor();
    void showRulesOnly();
    bool showsEditor() const { return !compact_ || editorChosen_; }
    /// What it then needs of a side of this height.
    int compactHeight(int side) const;

Q_SIGNALS:
    /// `showsEditor` or `compactHeight`.
    void needChanged();
    /// Why a command did nothing.
    void declined(const QString& reason);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void makeCommands();
    void tidyUp();
    void showProblems();
    void showRules();
    void shareHeight();
    void showCards();
    qreal rulesHeight() const;

    Document& document_;
    GrammarEditor* editor_;
    FindBar* findBar_;
    SheetView* rules_;
    Card* editorCard_;
    Card* rulesCard_;
    Card* problemsCard_;
    QSplitter* splitter_;
    ProblemList* problems_;
    QToolButton* foldProblems_ = nullptr;
    QToolButton* toEditor_ = nullptr;
    QToolButton* toRules_ = nullptr;
    /// They make room for `toRules_`.
    std::vector<QToolButton*> spareTools_;
    QList<QAction*> commands_;
    bool compact_ = false;
    bool editorChosen_ = false;
    AddedRule addedRule_{};
    bool heightsChosen_ = false;
    /// Remarks that the user has folded away stay so until there is an error.
    bool problemsFolded_ = false;
};

} // namespace parselens
