#include "ui/views/conflicts/conflict_detail.h"

#include "core/base/message.h"
#include "core/teach/conflicts/remedies.h"
#include "core/teach/conflicts/wording.h"
#include "ui/document/worker.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/conflicts/example_card.h"
#include "ui/views/shared/rewrite_dialog.h"

#include <QSplitter>

namespace parselens {

ConflictDetail::ConflictDetail(Document& document, QWidget* list)
    : document_(document), worker_(new Worker(this)), cause_(new Card), heading_(new StyledLabel),
      text_(new StyledLabel), remedies_(makeRow({}, 6)),
      wholeTrees_(makeButton(tr("Whole trees"), {}, ButtonLook::Toggle, [this] { showExamples(); })) {
    wholeTrees_->setToolTip(tr("Large trees are cut down to the part that matters to the conflict"));
    heading_->setScale(1.1);
    cause_->tools()->setContentsMargins(5, 1, 1, 1);
    cause_->tools()->addWidget(heading_, 1);
    cause_->addContent(makeScroller({text_}));
    auto* offers = new QWidget;
    QHBoxLayout* row = makeRow({8, 0, 2, 2}, 6);
    row->addLayout(remedies_, 1);
    row->addWidget(wholeTrees_);
    offers->setLayout(row);
    offers->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    cause_->addContent(asChrome(offers), 0);
    const auto select = &Selection::select;
    for (const StyledLabel* label : {heading_, text_})
        connect(label, &StyledLabel::linkActivated, &document.selection(), select);

    QHBoxLayout* examples = makeRow({}, gutter);
    for (ExampleCard*& card : cards_) {
        card = new ExampleCard;
        examples->addWidget(card, 1);
        connect(card, &ExampleCard::picked, &document.selection(), select);
        connect(card, &ExampleCard::replayRequested, this, &ConflictDetail::replayRequested);
    }
    auto* lower = new QWidget;
    lower->setLayout(examples);
    QSplitter* upper = makeSplitter(Qt::Horizontal, {{list, 30}, {cause_, 70}});
    makeColumn(this)->addWidget(makeSplitter(Qt::Vertical, {{upper, 31}, {lower, 69}}));
}

QHBoxLayout* ConflictDetail::tools() const {
    return cause_->tools();
}

void ConflictDetail::setPanesEnabled(bool enabled) {
    for (QWidget* part : std::initializer_list<QWidget*>{cause_, cards_[0], cards_[1]})
        part->setEnabled(enabled);
}

void ConflictDetail::cancel() {
    worker_->cancel();
    survey_ = nullptr;
    setPanesEnabled(false);
}

void ConflictDetail::showConflict(const std::shared_ptr<const ConflictSurvey>& survey, std::size_t index) {
    // The fixes are edits of the text, so they need the text that the grammar was read from.
    const bool fixable = document_.readingIsCurrent() && !document_.isStale();
    worker_->run(
        [survey, index, fixable, text = document_.text(), fileName = document_.fileName()](const Limits& limits) {
            const Conflict& conflict = survey->conflicts[index];
            ConflictExplainer explainer(*survey->analysis, survey->method, limits);
            ConflictDetails details{.examples = explainer.examplesOf(conflict), .fixes = {}};
            if (fixable)
                details.fixes = precedenceFixes(explainer, conflict, text, fileName);
            if (isTopDown(survey->method))
                details.wayToLl1 = findWayToLl1(survey->analysis->grammar(), limits);
            return details;
        },
        [this, survey, index](ConflictDetails details) {
            survey_ = survey;
            index_ = index;
            details_ = std::move(details);
            showDetails();
        });
}

void ConflictDetail::showDetails() {
    // It opens with the two examples that show the cause: one sentence's two trees, or two that begin alike.
    const auto& actions = conflict().actions;
    std::array opening{actions[0], actions[1]};
    if (!conflict().ambiguity.empty())
        opening = {conflict().ambiguity[0].action, conflict().ambiguity[1].action};
    else if (conflict().cause == Cause::NotLr1)
        opening = agreeingPair(details_.examples).value_or(opening);
    for (std::size_t i = 0; i < opening.size(); ++i)
        shown_[i] =
            static_cast<std::size_t>(std::find(actions.begin(), actions.end(), opening[i]) - actions.begin());
    heading_->setText(
        StyledText(titleOf(conflict().cause) + ":", Role::Strong).append(placeOf(*survey_, conflict())));
    StyledText text = situationOf(*survey_, conflict()).append(explanationOf(*survey_, conflict()));
    if (details_.wayToLl1 && !details_.wayToLl1->rewritings)
        text.append({descriptionOf(*details_.wayToLl1), Role::Muted});
    text_->setText(text);
    setPanesEnabled(true);
    showRemedies();
    showExamples();
}

void ConflictDetail::showRemedies() {
    clearLayout(*remedies_);
    const auto offer = [this](const QString& label, const QString& tip, const std::function<void()>& act) {
        QToolButton* button = makeButton(label, {}, ButtonLook::Link, act);
        button->setToolTip(asToolTip(tip));
        remedies_->addWidget(button);
    };
    std::optional<Rewriting> fit = fittingRewriting(survey_->analysis->grammar(), conflict());
    std::string tip = fit ? descriptionOf(fit->transform) : "";
    if (details_.wayToLl1 && details_.wayToLl1->rewritings) {
        const std::vector<Rewriting>& way = *details_.wayToLl1->rewritings;
        fit = way.size() == 1 ? way.front() : Rewriting{Transform::ToLl1};
        tip = descriptionOf(*details_.wayToLl1);
    }
    if (fit)
        offer(QString::fromStdString(titleOf(*fit)) + u'…', QString::fromStdString(tip),
              [this, fit] { RewriteDialog::offer(document_, *this, fit->transform, fit->symbol); });
    if (const auto method = methodWithout(*survey_, conflict()))
        offer(tr("Use %1").arg(QLatin1String(titleOf(*method))), tr("The weakest method that has no such conflict"),
              [this, method] { document_.setMethod(*method); });
    for (const PrecedenceFix& each : details_.fixes)
        offer(QString::fromStdString(each.fix.label),
              tr("Adds to the grammar: %1").arg(QString::fromStdString(each.description)), [this, fix = each.fix] {
                  if (!document_.isStale())
                      document_.applyFix(fix);
              });
    if (remedies_->count() > 0)
        remedies_->insertWidget(0, makeCaption(tr("To try:")));
    remedies_->addStretch();
    if (const std::size_t count = conflict().actions.size(); count > cards_.size())
        offer(tr("Next of %1 actions").arg(count), tr("Show another of this cell's actions"),
              [this, count] { showNextAction(count); });
}

/// The second card goes round the actions that the first does not show.
void ConflictDetail::showNextAction(std::size_t count) {
    shown_[1] = (shown_[1] + 1) % count;
    if (shown_[1] == shown_[0])
        shown_[1] = (shown_[1] + 1) % count;
    showExamples();
}

void ConflictDetail::showExamples() {
    wholeTrees_->setVisible(isWorthAbridging(details_));
    const TreeExtent extent = wholeTrees_->isChecked() ? TreeExtent::Whole : TreeExtent::NearConflict;
    for (std::size_t i = 0; i < cards_.size(); ++i) {
        const Action action = conflict().actions[shown_[i]];
        const Example* example = details_.exampleFor(action);
        cards_[i]->showAction(*survey_, conflict(), action, example);
        if (example)
            cards_[i]->showTree(survey_->analysis, abridge(details_, *example, extent));
    }
}

Report ConflictDetail::report() const {
    return survey_ ? reportOn(*survey_, conflict(), details_) : Report();
}

} // namespace parselens
