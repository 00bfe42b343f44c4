#include "ui/views/practice/grammar_page.h"

#include "core/text/plain_writer.h"
#include "ui/document/document.h"
#include "ui/document/worker.h"
#include "ui/kit/sheet/sheet_view.h"
#include "ui/kit/text/styled_label.h"
#include "ui/kit/widgets/card.h"
#include "ui/views/shared/forest_canvas.h"
#include "ui/views/shared/grammar_editor.h"

#include <QSplitter>

namespace parselens {
namespace {

/// The rules to mend, or nothing.
QString openingAnswer(const GrammarTask& task) {
    if (!task.given)
        return {};
    WrittenGrammar rules;
    rules.rules = task.given->written().rules;
    rules.start = task.given->written().start;
    for (WrittenRule& rule : rules.rules)
        rule.precedence.reset();
    return QString::fromStdString(writePlain(rules));
}

} // namespace

GrammarPage::GrammarPage()
    : answer_(new Document(this)), worker_(new Worker(this)), instructions_(new StyledLabel),
      editor_(new GrammarEditor(*answer_)),
      examples_(new SheetView(tr("Examples"), {.grid = false, .leastZoom = 0.8, .mostZoom = 1, .padding = {7, 1}})),
      examplesCard_(new Card({}, examples_)),
      verdict_(new StyledLabel), trees_{new ForestCanvas, new ForestCanvas} {
    // Marking builds what it needs.
    answer_->buildUpTo(1);
    editor_->setAccessibleName(tr("Your grammar"));
    editor_->setPlaceholderText(tr("Type your rules, such as\n\nS -> a S | ε\n\nFor ε, you can type eps."));
    verdict_->setObjectName(u"verdict"_qs);
    examples_->ignoreSelection();
    setFocusProxy(editor_);
    layOut();
    connect(answer_, &Document::readingChanged, this, [this] {
        commit();
        startMarking();
    });
}

void GrammarPage::layOut() {
    constexpr qreal largerText = 1.1;
    instructions_->setScale(largerText);
    verdict_->setScale(largerText);
    verdict_->setContentsMargins(5, 2, 5, 4);
    auto* trees = new QWidget;
    QHBoxLayout* row = makeRow();
    trees->setLayout(row);
    for (ForestCanvas* tree : trees_) {
        tree->setLegibleZoom(0.45);
        row->addWidget(tree, 1);
    }
    auto* verdict = new Card(tr("Verdict"));
    verdict->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    verdict->addContent(verdict_, 0);
    verdict->addContent(trees);
    QSplitter* work =
        makeSplitter(Qt::Vertical, {{new Card(tr("Your grammar"), editor_), 55}, {examplesCard_, 45}});
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    QVBoxLayout* column = makeColumn(this, {}, 6);
    column->addWidget(instructions_);
    column->addWidget(makeSplitter(Qt::Horizontal, {{work, 45}, {verdict, 55}}), 1);
}

void GrammarPage::commit() {
    const QString text = answer_->text();
    // A longer one could not be read from the answer file again; the verdict says so.
    if (!task_ || text == handedIn_ || text.size() > longestAnswer)
        return;
    handedIn_ = text;
    isAnswered_ = true;
    Q_EMIT answered(task_->task(), grammarAnswerKey, text);
}

void GrammarPage::showTask(const PosedTaskPtr& task, const Answers& answers) {
    const bool isNew = std::exchange(task_, task) != task;
    const QString kept = answerAt(answers, grammarAnswerKey);
    // Another window may have changed the answer. A blank one is not kept, and must not bring the rules back.
    const bool changedElsewhere =
        kept.trimmed() != handedIn_.trimmed() && !kept.isEmpty() && answer_->text() == handedIn_;
    if (!isNew && !changedElsewhere)
        return;
    instructions_->setText(task->instructions());
    const std::vector<ExampleSentence>& examples = task->grammarTask().examples;
    examples_->setSheet(exampleSheet(examples));
    examplesCard_->setVisible(!examples.empty());
    handedIn_ = kept.isEmpty() ? openingAnswer(task->grammarTask()) : kept;
    isAnswered_ = !kept.isEmpty();
    showMark({});
    answer_->load(handedIn_, {});
    startMarking();
}

void GrammarPage::startMarking() {
    if (!task_)
        return;
    const QString text = answer_->text();
    if (text.trimmed().isEmpty()) {
        worker_->cancel();
        showMark({});
        return;
    }
    worker_->run(
        [task = task_, text](const Limits& limits) { return markGrammar(task->grammarTask(), text, {}, limits); },
        [this](const TaskMark& mark) { showMark(mark); });
}

void GrammarPage::showMark(const TaskMark& mark) {
    StyledText text;
    std::vector<TreeBlock> trees;
    for (const Block& block : mark.feedback) {
        if (const auto* paragraph = std::get_if<Paragraph>(&block))
            text.append(paragraph->text.linkedTo({}), "\n");
        if (const auto* tree = std::get_if<TreeBlock>(&block))
            trees.push_back(*tree);
    }
    // With a surplus sentence and an ambiguity both, the language comes first.
    if (trees.size() > trees_.size())
        trees.resize(1);
    verdict_->setText(text.empty() ? StyledText(tr("It appears here as you type.").toStdString(), Role::Muted)
                                   : text);
    for (std::size_t index = 0; index < trees_.size(); ++index) {
        trees_[index]->setVisible(index < trees.size());
        if (index < trees.size()) {
            trees_[index]->setTrace(trees[index].analysis, trees[index].trace);
            trees_[index]->setStep(trees[index].trace->steps.size() - 1);
        }
    }
    // The given rules are no answer until they are changed, but what is praised must be handed in.
    if (mark.isRight() && !isAnswered_) {
        handedIn_.clear();
        commit();
    }
    if (mark.isRight())
        say(tr("Done"), {tr("Well done.").toStdString(), Role::Accept});
    else
        say(tr("Your turn"),
            {tr("Your grammar is checked as you type, and kept as you go. Its nonterminals may have any names.")
                 .toStdString(),
             Role::Muted});
}

} // namespace parselens
