#include "ui/views/conflicts/example_card.h"

#include "core/base/message.h"
#include "core/teach/conflicts/wording.h"
#include "core/text/pretty_printer.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/theme/icons.h"
#include "ui/views/shared/forest_canvas.h"

namespace parselens {
namespace {

StyledText exampleCardHeading(const ConflictSurvey& survey, Action action, const Example* example) {
    const PrettyPrinter print(*survey.analysis, survey.method);
    StyledText heading =
        action.is(Action::Kind::Reduce)
            ? phrase("%1 by rule %2", {{message("reduce"), Role::Reduce}, print.ruleNumber(action.rule())})
            : print.actionInWords(action);
    if (example && example->trace->steps[example->step].choice == Choice::AgainstPrecedence)
        heading.append({message("(overruled)"), Role::Muted});
    return heading;
}

StyledText exampleCardText(const ConflictSurvey& survey, const Conflict& conflict, Action action,
                           const Example* example) {
    constexpr std::size_t mostItems = 2;
    const std::vector<StyledText> items = itemLinesOf(survey, conflict, action);
    StyledText text;
    for (const StyledText& item : std::span(items).first(std::min(mostItems, items.size())))
        text.append(item, "\n");
    if (items.size() > mostItems)
        text.append({counted(items.size() - mostItems, "and 1 more", "and %1 more"), Role::Muted}, "  ");
    // The two trees of an ambiguity have one sentence, which the explanation gives.
    const auto isOwn = [&](const Example& tree) { return tree.action == action; };
    const bool sentenceIsGiven = conflict.cause == Cause::Ambiguous &&
                                 std::any_of(conflict.ambiguity.begin(), conflict.ambiguity.end(), isOwn);
    if (example && !sentenceIsGiven) {
        const StyledText sentence = sentenceOf(survey.analysis->grammar(), *example);
        text.append(StyledText(message("as in"), Role::Muted).append(sentence, "  "), "\n");
    }
    return text;
}

} // namespace

ExampleCard::ExampleCard()
    : action_(new StyledLabel), text_(new StyledLabel), absence_(new StyledLabel), tree_(new ForestCanvas),
      zooming_(tree_->makeTools()),
      replay_(makeButton(tr("Replay"), icon("play", &Palette::accent), ButtonLook::Link,
                         [this] { Q_EMIT replayRequested(Example(*example_)); })) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    replay_->setToolTip(tr("Step through this sentence in Trace, from the conflict on"));
    action_->setScale(1.1);
    absence_->setCentred(true);
    tree_->setLegibleZoom(0.45);
    tools()->setContentsMargins(5, 2, 2, 2);
    tools()->addWidget(action_, 1);
    tools()->addWidget(zooming_);
    tools()->addWidget(asChrome(replay_));
    text_->setContentsMargins(5, 0, 5, 0);
    absence_->setContentsMargins(20, 0, 20, 20);
    addContent(text_, 0);
    addContent(absence_);
    addContent(tree_);
    for (const StyledLabel* label : {action_, text_, absence_})
        connect(label, &StyledLabel::linkActivated, this, &ExampleCard::picked);
    connect(tree_, &Canvas::picked, this, [this](const Subject& subject) {
        if (!isNothing(subject))
            Q_EMIT picked(subject);
    });
}

void ExampleCard::showAction(const ConflictSurvey& survey, const Conflict& conflict, Action action,
                             const Example* example) {
    action_->setText(exampleCardHeading(survey, action, example));
    const StyledText text = exampleCardText(survey, conflict, action, example);
    text_->setText(text);
    text_->setVisible(!text.empty());

    example_ = example ? std::optional(*example) : std::nullopt;
    replay_->setVisible(example != nullptr);
    zooming_->setVisible(example != nullptr);
    tree_->setVisible(example != nullptr);
    absence_->setVisible(example == nullptr);
    if (!example)
        absence_->setText(absenceOf(survey, conflict, action));
}

void ExampleCard::showTree(const AnalysisPtr& analysis, const Abridgement& part) {
    tree_->setExample(analysis, *example_, part);
}

} // namespace parselens
