#include "ui/document/selection.h"

#include "core/theory/analysis/counterpart.h"

namespace parselens {

void Selection::setMethod(Method method) {
    const Method before = this->method();
    if (method == before)
        return;
    history_[current_] = {method, under(method)};
    announce(before);
}

Subject Selection::under(Method method) const {
    return analysis_ ? counterpartOf(*analysis_, subject(), this->method(), method) : Subject();
}

Spotlight Selection::spotlight() const {
    return analysis_ ? Spotlight::on(analysis_->grammar(), subject()) : Spotlight();
}

void Selection::select(const Subject& subject) {
    if (const auto* foreign = std::get_if<ForeignState>(&subject))
        selectUnder(foreign->method, foreign->state);
    else
        selectUnder(method(), subject);
}

void Selection::selectUnder(Method method, const Subject& subject) {
    // A view's own search may have got further than the document's builds.
    if (marksOf(subject).state && !analysis_->has(method)) {
        setMethod(method);
        return;
    }
    const Visit before = history_[current_];
    if (method != before.method || subject != before.subject) {
        const Visit visit{method, subject};
        history_.resize(current_ + 1);
        history_.push_back(visit);
        ++current_;
    }
    announce(before.method);
}

void Selection::goBack() {
    if (!canGoBack())
        return;
    const Method before = method();
    --current_;
    announce(before);
}

void Selection::goForward() {
    if (!canGoForward())
        return;
    const Method before = method();
    ++current_;
    announce(before);
}

void Selection::forgetValues() {
    for (Visit& visit : history_)
        if (std::holds_alternative<SlotId>(visit.subject))
            visit.subject = {};
}

void Selection::restartAt(const Subject& subject) {
    history_ = {{method(), subject}};
    current_ = 0;
}

void Selection::announce(Method before) {
    if (method() != before)
        Q_EMIT methodChanged();
    Q_EMIT changed();
}

} // namespace parselens
