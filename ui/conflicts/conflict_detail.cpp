#include "ui/conflicts/conflict_detail.h"

#include "core/base/message.h"
#include "core/conflicts/remedies.h"
#include "core/conflicts/wording.h"
#include "ui/conflicts/example_card.h"
#include "ui/document/worker.h"
#include "ui/text/styled_label.h"

namespace parselens {

ConflictDetail::ConflictDetail(Document& document)
    : document_(document), worker_(new Worker(this)), heading_(new StyledLabel), text_(new StyledLabel), remedies_(makeRow({3, 2, 0, 0}, 6)) {
    auto* cause = new QWidget;
    QVBoxLayout* column = makeColumn(cause, {6, 4, 6, 5}, 2);
    column->addWidget(heading_);
    column->addWidget(text_);
    column->addLayout(remedies_);
    const auto select = qOverload<const Subject&>(&Document::select);
    for (const StyledLabel* label : {heading_, text_})
        connect(label, &StyledLabel::linkActivated, &document, select);

    QHBoxLayout* examples = makeRow({}, gutter);
    for (ExampleCard*& card : cards_) {
        examples->addWidget(card = new ExampleCard, 1);
        connect(card, &ExampleCard::picked, &document, select);
        connect(card, &ExampleCard::replayRequested, this, &ConflictDetail::replayRequested);
    }
    QVBoxLayout* whole = makeColumn(this);
    whole->addWidget(new Card({}, cause));
    whole->addLayout(examples, 1);
}

void ConflictDetail::cancel() {
    worker_->cancel();
    survey_ = nullptr;
    setEnabled(false);
}

void ConflictDetail::showConflict(const std::shared_ptr<const ConflictSurvey>& survey, std::size_t index) {
    // The fixes are edits of the text, so they need the text that the grammar was read from.
    const bool fixable = document_.readingIsCurrent() && !document_.isStale();
    worker_->run(
        [survey, index, fixable, text = document_.text(), fileName = document_.fileName()](const Limits& limits) {
            const Conflict& conflict = survey->conflicts[index];
            return ConflictDetails{ConflictExplainer(*survey->analysis, survey->method, limits).examplesOf(conflict),
                                   fixable ? precedenceFixes(survey->analysis->grammar(), conflict, text, fileName) : std::vector<Fix>()};
        },
        [this, survey, index](ConflictDetails details) {
            survey_ = survey;
            index_ = index;
            details_ = std::move(details);
            shown_ = {0, 1};
            for (std::size_t i = 0; i < conflict().ambiguity.size(); ++i)
                shown_[i] = static_cast<std::size_t>(std::find(conflict().actions.begin(), conflict().actions.end(), conflict().ambiguity[i].action) - conflict().actions.begin());
            heading_->setText(StyledText(titleOf(conflict().cause) + ".", Role::Strong).append(situationOf(*survey, conflict()), "  "));
            text_->setText(explanationOf(*survey, conflict()));
            setEnabled(true);
            showRemedies();
            showExamples();
        });
}

void ConflictDetail::showRemedies() {
    clearLayout(*remedies_);
    const auto offer = [this](const QString& label, const QString& tip, const std::function<void()>& act) {
        QToolButton* button = makeButton(label, {}, ButtonLook::Link, act);
        button->setToolTip(asToolTip(tip));
        button->setMinimumWidth(40);
        remedies_->addWidget(button);
    };
    if (const auto method = methodWithout(*survey_, conflict()))
        offer(tr("Use %1").arg(QLatin1String(titleOf(*method))), tr("The weakest method that has no such conflict"), [this, method] { document_.setMethod(*method); });
    for (const Fix& fix : details_.fixes)
        offer(QString::fromStdString(fix.label), tr("Add this to the grammar"), [this, fix] {
            if (!document_.isStale())
                document_.applyFix(fix);
        });
    if (remedies_->count() > 0)
        remedies_->insertWidget(0, makeCaption(tr("What would help:")));
    remedies_->addStretch();
    if (const std::size_t count = conflict().actions.size(); count > 2)
        offer(tr("Next of %1 actions").arg(count), tr("Show another of this cell's actions"), [this, count] {
            shown_[1] = (shown_[1] + ((shown_[1] + 1) % count == shown_[0] ? 2 : 1)) % count;
            showExamples();
        });
}

void ConflictDetail::showExamples() {
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        const Action action = conflict().actions[shown_[i]];
        cards_[i]->showAction(*survey_, conflict(), action, details_.exampleFor(action));
    }
}

Report ConflictDetail::report() const {
    return survey_ ? reportOn(*survey_, conflict(), details_) : Report();
}

} // namespace parselens
