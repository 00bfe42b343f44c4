#pragma once

#include "core/teach/lessons/scene.h"
#include "ui/document/document.h"
#include "ui/export/exporter.h"

#include <QWidget>

class QStackedLayout;
class QVBoxLayout;

namespace parselens {

class Notice;

/// A comparison waits for this method, the strongest with no more states than LR(0). LR(1) may be too large, and
/// joins in if it is built.
inline constexpr Method methodNeededToCompare = Method::Lalr;

/// As a scene's step: the last, whichever that is.
inline constexpr std::size_t lastStep = SIZE_MAX;

/// A tab of the workspace. It is rebuilt only while it is shown, and gives way to a notice while
/// the document lacks what it needs.
class View : public QWidget {
    Q_OBJECT

public:
    /// `Nothing` is a grammar too, but such a view gives no answers away and stays during an exercise.
    enum class Needs { Nothing, Grammar, Table, States, AllLrTables };

    /// Puts what the view shows on the clipboard.
    void copy();
    /// A sentence for the panel below the view, when the view rather than the selection is the subject.
    virtual StyledText narration() const { return {}; }
    virtual QString narrationTitle() const { return {}; }

    /// For a presentation's heading, if the view has more to say than its name.
    virtual QString topic() const { return {}; }

    /// The first is the one to print.
    virtual std::vector<Exportable> exportables() const = 0;

    /// A clicker's step, forward or back. Returns false if the view has no more that way.
    virtual bool advance(int /*direction*/) { return false; }
    /// Leaves out the rest of what the view is stepping through. Returns false if it has nothing else that way.
    virtual bool skip(int /*direction*/) { return false; }
    /// A lecture comes to this view: forward to its beginning, or back to its end.
    virtual void enter(int /*direction*/) {}
    /// Takes on its own options of a scene, and goes to its step as soon as it can.
    virtual void stage(const Scene& scene);
    /// Fills in those options and the step, if it has any.
    virtual void describe(Scene& /*scene*/) const {}
    /// On a lesson's page a view hides no result from a presentation, and `advance` keeps to the page's subject.
    void setOnPage(bool onPage) { onPage_ = onPage; }
    bool isPresenting() const;
    void setPresenting(bool presenting);
    /// Whether a presented step comes as a question first, in a view that can ask one.
    virtual void setAsksFirst(bool /*asks*/) {}

Q_SIGNALS:
    void narrationChanged();
    void topicChanged();
    void viewRequested(parselens::ViewKind kind);

protected:
    View(Document& document, Needs needs);

    Document& document() const { return document_; }
    QVBoxLayout* body() const { return body_; }
    /// The view is shown, and shows the document as it is now.
    bool isCurrent() const { return current_; }

    bool isOnPage() const { return onPage_; }

    /// Selects the last state.
    void selectLastState();
    /// Moves the selection to the next state; the step back from the first selects none. Returns as `advance`.
    bool walkStates(int direction);
    /// Asks for `rebuild`, now or when the view is next shown.
    void invalidate();

    /// True while it shows something that is not about the document's grammar.
    virtual bool needsNoGrammar() const { return false; }
    virtual void rebuild() = 0;
    virtual void markSelection() = 0;
    virtual void copyContent() = 0;

    void showEvent(QShowEvent* event) override;

private:
    Method neededMethod() const;
    /// In the notice. Returns false if nothing is.
    bool showWhatIsLacking();
    void refresh();

    Document& document_;
    Needs needs_;
    QStackedLayout* pages_;
    QWidget* content_;
    QVBoxLayout* body_;
    Notice* notice_;
    bool current_ = false;
    bool onPage_ = false;
};

} // namespace parselens
