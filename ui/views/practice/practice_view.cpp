#include "ui/views/practice/practice_view.h"

#include "core/base/message.h"
#include "core/teach/assignments/marked_file.h"
#include "core/teach/lessons/contents.h"
#include "core/teach/practice/worksheet.h"
#include "ui/document/playback.h"
#include "ui/views/practice/ambiguity_page.h"
#include "ui/views/practice/derivation_page.h"
#include "ui/views/practice/grammar_page.h"
#include "ui/views/practice/task_choice.h"
#include "ui/views/shared/notice.h"

#include <QEvent>
#include <QMenu>
#include <QRandomGenerator>
#include <QStackedWidget>

namespace parselens {
namespace {

/// So that answers do not seem lost when the input changes.
StyledText remarkOnOtherInputs(const Grammar& grammar, const std::vector<std::string>& inputs) {
    if (inputs.empty())
        return {};
    if (inputs.size() > 1)
        return {message("Your answers for other inputs are kept."), Role::Muted};
    return {message("Your answers for the input %1 are kept.",
                    {inputs.front().empty() ? grammar.shownEmpty() : inputs.front()}),
            Role::Muted};
}

Exportable exportableWorksheet(const QString& title, const Document& document, Filling filling) {
    const auto make = [analysis = document.analysis(), method = document.method(),
                       filling](const Limits& /*limits*/) {
        Report report = worksheetReport(analysis, method, exercisesFor(analysis->grammar()), filling);
        if (report.empty())
            throw ExportError(PracticeView::tr("this grammar is too large for exercises").toStdString());
        return report;
    };
    return Exportable::document(title, make);
}

} // namespace

PracticeView::PracticeView(Document& document, Preferences preferences)
    : View(document, Needs::Nothing), store_(std::move(preferences)), commands_(store_, *this),
      choice_(new TaskChoice), taskTitle_(makeCaption()),
      generate_(makeMenuButton(tr("New grammar"), makeGeneratorMenu())),
      close_(makeButton(tr("Close"), {}, ButtonLook::Raised, [&document] { document.setPractising(false); })),
      pages_(new QStackedWidget), notice_(new Notice(document)),
      page_(new ExercisePage), taskPages_{{ExerciseKind::Derive, new DerivationPage},
                                          {ExerciseKind::Ambiguous, new AmbiguityPage},
                                          {ExerciseKind::Grammar, new GrammarPage}} {
    close_->setToolTip(
        tr("Close the exercise, so that the other views show their answers again. Your work is kept."));
    // Or a page that is out of sight would keep its room.
    pages_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    pages_->addWidget(notice_);
    pages_->addWidget(page_);
    for (const auto& [kind, page] : taskPages_) {
        pages_->addWidget(page);
        connect(page, &TaskPage::feedbackChanged, this, &View::narrationChanged);
        connect(page, &TaskPage::answered, this, &PracticeView::keepAnswer);
    }
    QHBoxLayout* row = makeRow({}, 6);
    row->addWidget(choice_);
    row->addWidget(taskTitle_);
    row->addStretch();
    row->addWidget(asChrome(generate_));
    row->addWidget(asChrome(makeMenuButton(tr("My work"), makeAnswersMenu())));
    row->addWidget(asChrome(close_));
    body()->addLayout(row);
    body()->addWidget(pages_, 1);

    connect(choice_, &TaskChoice::changed, this, &PracticeView::invalidate);
    connect(&document, &Document::methodChanged, this, &PracticeView::invalidate);
    connect(&document.playback(), &Playback::inputChanged, this, &PracticeView::invalidate);
    connect(&document, &Document::statusChanged, this, [this] {
        if (pages_->currentWidget() == notice_)
            invalidate();
    });
    connect(page_, &ExercisePage::feedbackChanged, this, &View::narrationChanged);
    connect(page_, &ExercisePage::answered, this,
            [this](const std::string& key, const QString& text) { keepAnswer(posed_->task(), key, text); });
    connect(&commands_, &AnswerCommands::opened, this, &PracticeView::turnToOpened);
    connect(&commands_, &AnswerCommands::announced, this, &PracticeView::announced);
}

// The pages outlive the store by a moment, in which they lose the focus and would hand in their lines.
PracticeView::~PracticeView() {
    page_->disconnect(this);
    for (const auto& [kind, page] : taskPages_)
        page->disconnect(this);
}

LessonTask PracticeView::chosenTask() const {
    if (isAssigned())
        return assigned_->task;
    LessonTask task = choice_->chosen(document().method());
    if (!hasInput(task.kind) || !document().analysis())
        return task;
    const std::optional<QString> input =
        isOnPage() && stagedInput_ ? stagedInput_ : document().playback().typedInput();
    if (input && document().analysis()->grammar().rules().size() <= mostPractisedRules &&
        sentenceTyped(document().analysis()->grammar(), *input))
        task.input = input;
    return task;
}

void PracticeView::assign(std::optional<AssignedTask> task) {
    if (!task && !assigned_)
        return;
    keepPendingAnswer();
    assigned_ = std::move(task);
    posed_ = nullptr;
    if (assigned_)
        document().setPractising(true);
    invalidate();
}

void PracticeView::stage(const Scene& scene) {
    stagedInput_ = scene.input;
    invalidate();
}

void PracticeView::describe(Scene& scene) const {
    if (isOnPage())
        scene.input = stagedInput_;
}

PosedTaskPtr PracticeView::pose() {
    if (isAssigned()) {
        store_.turnToLesson(assigned_->lessonFingerprint, assigned_->lessonText);
        // The same object, so that a page keeps its cursor and what it can undo.
        const bool isPosed = posed_ && !posed_->task().subject.empty();
        return isPosed ? posed_ : std::make_shared<const PosedTask>(assigned_->page, assigned_->task);
    }
    const auto isBuilding = [this](Method each) { return document().status(each) == BuildStatus::Building; };
    const AnalysisPtr& analysis = document().analysis();
    if (analysis->grammar().rules().size() <= mostPractisedRules)
        store_.turnTo(analysis->grammar(), document().method());
    if (std::any_of(allMethods.begin(), allMethods.end(), isBuilding))
        return nullptr;
    return std::make_shared<const PosedTask>(analysis, chosenTask());
}

TaskPage* PracticeView::taskPage() const {
    const auto found = posed_ ? taskPages_.find(posed_->options().kind) : taskPages_.end();
    return found == taskPages_.end() ? nullptr : found->second;
}

QMenu* PracticeView::makeGeneratorMenu() {
    auto* menu = new QMenu(this);
    menu->addAction(tr("Another like this"), this, [this] {
        const Analysis& analysis = *document().analysis();
        const Method method = document().method();
        generate(isTopDown(method) && analysis.inClass(method) ? method : analysis.weakestLrClass());
    });
    menu->addAction(tr("Guess the class"), this, [this] {
        const std::size_t index = QRandomGenerator::global()->bounded(static_cast<quint32>(allMethods.size() + 1));
        generate(index < allMethods.size() ? GrammarClass(allMethods.at(index)) : std::nullopt);
    });
    menu->addSeparator();
    const auto offer = [this, menu](GrammarClass wanted) {
        menu->addAction(QString::fromStdString(titleOf(wanted)), this, [this, wanted] { generate(wanted); });
    };
    for (const Method method : allMethods)
        offer(method);
    offer(std::nullopt);
    return menu;
}

void PracticeView::generate(GrammarClass wanted) {
    const quint32 seed = QRandomGenerator::global()->bounded(1U, 10'000U);
    Q_EMIT grammarWanted(generateGrammar(wanted, seed));
}

QMenu* PracticeView::makeAnswersMenu() {
    auto* menu = new QMenu(this);
    connect(menu, &QMenu::aboutToShow, this, &PracticeView::keepPendingAnswer);
    menu->addAction(tr("Save to hand in…"), &commands_, &AnswerCommands::chooseAndSave);
    menu->addAction(tr("Open…"), &commands_, &AnswerCommands::chooseAndOpen);
    menu->addSeparator();
    menu->addAction(tr("Clear this exercise"), this, &PracticeView::clearExercise);
    return menu;
}

// The hints that were taken stay on record.
void PracticeView::clearExercise() {
    keepPendingAnswer();
    if (!posed_)
        return;
    const Task task = posed_->task();
    Answers before = answersTo(store_.file().work, task);
    std::erase_if(before, [](const auto& answer) { return isHintKey(answer.first); });
    Answers blank = before;
    for (auto& [key, text] : blank)
        text.clear();
    const auto replace = [this, task, owner = store_.current()](const Answers& answers) {
        keepPendingAnswer();
        store_.answerAllOf(owner, task, answers);
        posed_ = nullptr;
        invalidate();
    };
    replace(blank);
    if (!before.empty())
        Q_EMIT announced(tr("The exercise has been cleared."),
                         {{tr("Bring my answers back"), [replace, before] { replace(before); }}});
}

void PracticeView::saveAnswers(const QString& path, const QString& student) {
    keepPendingAnswer();
    commands_.save(path, student);
}

void PracticeView::openAnswers(const QString& path) {
    keepPendingAnswer();
    commands_.open(path);
}

bool PracticeView::mayClose() {
    keepPendingAnswer();
    return commands_.mayClose();
}

void PracticeView::keepPendingAnswer() {
    if (TaskPage* page = taskPage())
        page->commit();
    else if (const auto pending = page_->takePendingAnswer(); pending && posed_)
        keepAnswer(posed_->task(), pending->first, pending->second);
}

void PracticeView::keepAnswer(const Task& task, const std::string& key, const QString& text) {
    store_.answer(task, key, text);
    if (isExerciseInSight() && !rebuilding_)
        showExercise(ExercisePage::Cursor::Keep);
}

void PracticeView::turnToOpened(const OpenedAnswers& answers) {
    if (!answers.grammar) {
        Q_EMIT lessonWanted(answers.file.lesson);
        return;
    }
    document().setMethod(answers.file.method);
    if (!document().analysis() || essenceOf(*answers.grammar) != essenceOf(document().analysis()->grammar()))
        Q_EMIT grammarWanted(answers.file.grammar);
    invalidate();
}

bool PracticeView::isExerciseInSight() const {
    return isCurrent() && posed_ && pages_->currentWidget() != notice_;
}

bool PracticeView::event(QEvent* event) {
    // The student may come from another window on the same grammar.
    if (event->type() == QEvent::WindowActivate && isExerciseInSight() && store_.refresh())
        showExercise(ExercisePage::Cursor::Keep);
    return View::event(event);
}

void PracticeView::rebuild() {
    // The store and the task are still those for which this was typed.
    rebuilding_ = true;
    keepPendingAnswer();
    rebuilding_ = false;
    choice_->setHasActions(document().analysis() && document().analysis()->grammar().written().hasActions());
    posed_ = pose();
    choice_->setMethod(document().method());
    choice_->setVisible(!isAssigned());
    generate_->setVisible(!isAssigned());
    taskTitle_->setVisible(isAssigned());
    close_->setVisible(document().isPractising());
    if (isAssigned()) {
        const LessonTask& task = assigned_->task;
        taskTitle_->setText(
            QString::fromStdString(message("Task %1: %2, %3", {std::to_string(task.number), describeTask(task),
                                                               counted(task.points, "1 point", "%1 points")})));
    }
    showExercise(ExercisePage::Cursor::Reset);
    Q_EMIT narrationChanged();
}

void PracticeView::showExercise(ExercisePage::Cursor cursor) {
    const bool open = posed_ && posed_->obstacle().empty() && document().isPractising();
    const bool hadFocus = hasFocus() || isAncestorOf(window()->focusWidget());
    QWidget* page = taskPage() ? static_cast<QWidget*>(taskPage()) : page_;
    page_->setEnabled(open && !taskPage());
    pages_->setCurrentWidget(open ? page : notice_);
    setFocusProxy(open ? page : nullptr);
    if (!open) {
        showIntroduction();
        return;
    }
    const Work& work = store_.file().work;
    if (taskPage()) {
        taskPage()->showTask(posed_, answersTo(work, posed_->task()));
    } else {
        Exercise exercise = markedExercise(posed_->analysis(), posed_->task(), work);
        exercise.instructions.append(
            remarkOnOtherInputs(posed_->analysis()->grammar(), otherInputs(work, posed_->task())));
        page_->setExercise(posed_->analysis(), std::move(exercise), cursor);
    }
    if (cursor == ExercisePage::Cursor::Reset && hadFocus)
        page->setFocus();
}

void PracticeView::showIntroduction() {
    std::vector<Offer> offers;
    StyledText text = posed_ ? posed_->obstacle() : StyledText();
    if (posed_ && text.empty()) {
        const bool begun = !answersTo(store_.file().work, posed_->task()).empty();
        offers.push_back({begun ? tr("Go on") : tr("Start"), [this] { document().setPractising(true); }});
        text = posed_->instructions();
    }
    notice_->display(QString::fromStdString(titleOf(chosenTask().kind)), QString::fromStdString(text.plain()),
                     offers);
}

StyledText PracticeView::narration() const {
    if (isExerciseInSight())
        return taskPage() ? taskPage()->feedback() : page_->feedback();
    StyledText text = isAssigned() ? StyledText() : tr("Choose an exercise and a method.").toStdString();
    return text.append(tr("While you work, the other views hide their answers.").toStdString())
        .withRole(Role::Muted);
}

QString PracticeView::narrationTitle() const {
    if (!isExerciseInSight())
        return tr("Practice");
    return taskPage() ? taskPage()->feedbackTitle() : page_->feedbackTitle();
}

std::vector<Exportable> PracticeView::exportables() const {
    if (!isCurrent())
        return {};
    AnswerFile work = store_.file();
    work.student = store_.student();
    const Exportable answers =
        Exportable::document(tr("My answers"), [work](const Limits& /*limits*/) { return answersReport(work); });
    if (isAssigned())
        return {answers};
    std::vector offers{exportableWorksheet(tr("Worksheet"), document(), Filling::Blank)};
    if (!work.work.empty())
        offers.push_back(answers);
    if (!document().isPractising())
        offers.push_back(exportableWorksheet(tr("Key"), document(), Filling::Key));
    return offers;
}

void PracticeView::copyContent() {
    if (pages_->currentWidget() == page_)
        page_->copy();
}

} // namespace parselens
