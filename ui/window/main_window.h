#pragma once

#include "core/teach/rewrite/transform.h"
#include "ui/document/document.h"
#include "ui/document/preferences.h"
#include "ui/kit/theme/palette.h"

#include <QMainWindow>

class QSplitter;

namespace parselens {

class Banner;
class ExportCommands;
class FileCommands;
class LessonCommands;
class LessonDocument;
class LessonGuide;
class Presenter;
class GrammarPanel;
class Workspace;

class MainWindow : public QMainWindow {
    Q_OBJECT

public:
    static constexpr QSize leastSize{800, 500};

    explicit MainWindow(Preferences preferences = Preferences());
    ~MainWindow() override;

    Document& document() const { return *document_; }
    FileCommands& files() const { return *files_; }
    GrammarPanel& grammarPanel() const { return *grammarPanel_; }
    ExportCommands& exports() const { return *exports_; }
    /// If it `isOpen`, it has the `lesson` and its `fileName`.
    LessonDocument& lesson() const;
    LessonGuide& guide() const { return *guide_; }
    LessonCommands& lessonCommands() const { return *lessonCommands_; }
    Presenter& presenter() const { return *presenter_; }
    Workspace& workspace() const { return *workspace_; }

    /// Points a newcomer to the help and the lessons, once.
    void greet();
    void offerRewriting(Transform transform);

    /// Sets the theme and remembers it.
    void chooseTheme(ThemeKind theme);
    /// Without it, only the view, its explanation and the rules are left, in large type.
    void showChrome(bool shown);
    /// Puts the left side away, or brings it back.
    void foldSide(bool folded);
    bool isSideFolded() const { return sideFolded_; }
    /// By this many steps; 0 goes back to the usual size.
    void changeTextSize(int steps);

    /// Runs the event loop until all background work has been delivered and shown.
    void settle();

protected:
    void customEvent(QEvent* event) override;
    void closeEvent(QCloseEvent* event) override;
    void resizeEvent(QResizeEvent* event) override;
    void dragEnterEvent(QDragEnterEvent* event) override;
    void dropEvent(QDropEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QWidget* makeFileBar(QMenu* samples);
    void labelFileButtons(int sideWidth);
    void restoreLayout();
    int fontPixels() const;
    void applyScale();
    void showFileName();
    void offerLessons();

    Preferences preferences_;
    Document* document_;
    Banner* banner_;
    FileCommands* files_;
    GrammarPanel* grammarPanel_;
    Workspace* workspace_;
    ExportCommands* exports_;
    LessonGuide* guide_;
    LessonCommands* lessonCommands_ = nullptr;
    Presenter* presenter_ = nullptr;
    QWidget* fileBar_ = nullptr;
    QSplitter* splitter_ = nullptr;
    /// The left side's part of the width.
    static constexpr double usualSideShare = 0.245;
    double sideShare_ = usualSideShare;
    bool hasActions_ = false;
    /// In steps from the usual size.
    int deskTextSize_ = 0;
    int presentedTextSize_ = 0;
    bool presenting_ = false;
    bool sideFolded_ = false;
    bool hasLesson_ = false;
};

} // namespace parselens
