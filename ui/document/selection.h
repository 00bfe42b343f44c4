#pragma once

#include "core/theory/analysis/analysis.h"
#include "ui/kit/text/spotlight.h"

#include <QObject>

namespace parselens {

/// The one thing that is marked in every view, the method that it belongs to, and the way back and forward.
class Selection : public QObject {
    Q_OBJECT

public:
    /// `analysis` is the owner's latest, which may be null.
    Selection(const AnalysisPtr& analysis, QObject* parent) : QObject(parent), analysis_(analysis) {}

    Method method() const { return history_[current_].method; }
    /// The subject becomes its counterpart under that method.
    void setMethod(Method method);

    const Subject& subject() const { return history_[current_].subject; }
    Subject under(Method method) const;
    Spotlight spotlight() const;

    void select(const Subject& subject);
    /// Also switches the method.
    void selectUnder(Method method, const Subject& subject);

    bool canGoBack() const { return current_ > 0; }
    bool canGoForward() const { return current_ + 1 < history_.size(); }
    void goBack();
    void goForward();

    /// The values among the subjects were those of another parse.
    void forgetValues();
    /// Forgets the history, whose ids were those of another grammar. The owner announces it with `changed`.
    void restartAt(const Subject& subject);

Q_SIGNALS:
    void methodChanged();
    void changed();

private:
    struct Visit {
        Method method;
        Subject subject;
    };

    void announce(Method before);

    const AnalysisPtr& analysis_;
    std::vector<Visit> history_{{Method::Slr, {}}};
    std::size_t current_ = 0;
};

} // namespace parselens
