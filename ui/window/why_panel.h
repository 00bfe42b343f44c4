#pragma once

#include "ui/document/document.h"
#include "ui/kit/widgets/banner.h"
#include "ui/kit/widgets/card.h"
#include "ui/kit/widgets/controls.h"

class QScrollArea;

namespace parselens {

class StyledLabel;
class View;

/// Explains the selection, or tells the current view's step, whichever changed last.
class WhyPanel : public Card {
    Q_OBJECT

public:
    explicit WhyPanel(Document& document);

    void follow(const View& view);
    QString text() const;
    /// Stands in for the explanation until the user picks, steps or types anything.
    void greet(const QString& text, const std::vector<Offer>& offers);

    QSize sizeHint() const override;

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    /// What to say when the view has no step to tell.
    StyledText explanation() const;
    void refresh();
    void fitText();
    void endGreeting();

    Document& document_;
    const View* view_ = nullptr;
    QMetaObject::Connection connection_;
    bool selectionIsNewer_ = false;
    StyledText greeting_;
    QHBoxLayout* offers_;
    QLabel* heading_;
    StyledLabel* text_;
    QScrollArea* scroller_;
    QToolButton* back_;
    QToolButton* forward_;
};

} // namespace parselens
