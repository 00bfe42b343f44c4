#pragma once

#include "core/teach/lessons/view_kind.h"
#include "ui/document/document.h"
#include "ui/document/preferences.h"

#include <QWidget>

class QStackedWidget;
class QTabBar;

namespace parselens {

class BuildView;
class PracticeView;
class RulesCorner;
class StyledLabel;
class VerdictStrip;
class View;
class WhyPanel;

/// The right side of the window: the verdicts, the views under their tabs, and the explanation.
class Workspace : public QWidget {
    Q_OBJECT

public:
    Workspace(Document& document, Preferences preferences);

    static QString titleOf(ViewKind kind);

    ViewKind currentKind() const;
    View& currentView() const;
    View& view(ViewKind kind) const;
    BuildView& buildView() const;
    PracticeView& practiceView() const;
    /// Where the views are, for notices to float over.
    QWidget& viewArea() const;
    WhyPanel& whyPanel() const { return *why_; }
    void showView(ViewKind kind);
    /// Leaves only the view and its explanation.
    void setPresenting(bool presenting);
    /// The method and the topic.
    StyledText heading() const;
    /// Gives the focus to the view or the slide.
    void focusContent();

    /// A lesson's slide stands in for the views, and its caption for a presentation's heading.
    void addLessonParts(QWidget* slide, QWidget* caption);
    /// Until the next `showView`.
    void showSlide();
    bool showsSlide() const;
    void showCaption(bool shown);
    void setOnPage(bool onPage);

Q_SIGNALS:
    void viewChanged();
    void headingChanged();

protected:
    void resizeEvent(QResizeEvent* event) override;
    void changeEvent(QEvent* event) override;

private:
    /// What is on show: the view, or its construction.
    QString topic() const;
    void showHeading();
    void showRules();
    void showParts();
    void showContent(QWidget* content);
    View* makeView(ViewKind kind);

    Document& document_;
    Preferences preferences_;
    VerdictStrip* verdicts_;
    QTabBar* tabs_;
    QStackedWidget* stack_;
    /// These two are for a presentation.
    StyledLabel* heading_;
    RulesCorner* rules_;
    WhyPanel* why_;
    QWidget* overlay_;
    QWidget* foot_;
    QWidget* slide_ = nullptr;
    QWidget* caption_ = nullptr;
    bool presenting_ = false;
};

} // namespace parselens
