#include "ui/window/lesson_guide.h"

#include "core/teach/lessons/contents.h"
#include "ui/document/lesson_changes.h"
#include "ui/document/playback.h"
#include "ui/views/practice/practice_view.h"
#include "ui/window/lesson/page_caption.h"
#include "ui/window/lesson/slide.h"
#include "ui/window/scene_setter.h"
#include "ui/window/workspace.h"

namespace parselens {
namespace {

/// Steps, selections and ways of writing leave the subject as it is.
bool haveSameSubject(Scene a, const Scene& b) {
    a.step = b.step;
    a.state = b.state;
    a.notation = b.notation;
    a.compared = b.compared;
    a.aids = b.aids;
    return a == b;
}

} // namespace

LessonGuide::LessonGuide(LessonDocument& lesson, Document& document, Workspace& workspace, QObject* parent)
    : QObject(parent), lesson_(lesson), document_(document), workspace_(workspace),
      setter_(new SceneSetter(document, workspace, this)), slide_(new Slide(lesson, document)),
      caption_(new PageCaption(lesson)) {
    workspace.addLessonParts(slide_, caption_);
    connect(&lesson, &LessonDocument::changed, this, &LessonGuide::lessonChanged);
    connect(&lesson, &LessonDocument::turned, this, &LessonGuide::enterPage);
    connect(setter_, &SceneSetter::stateMissing, this, &LessonGuide::announced);
    connect(setter_, &SceneSetter::done, this, [this] {
        place_ = setter_->onScreen();
        showCaption();
    });
    connect(slide_, &Slide::viewsRequested, this, [this] { workspace_.showView(workspace_.currentKind()); });
    // Later, since the heading changes while the views still show the grammar before, and must not be resized.
    connect(&workspace, &Workspace::headingChanged, this, &LessonGuide::showCaption, Qt::QueuedConnection);
    connect(&document.playback(), &Playback::strategyChanged, this, &LessonGuide::showCaption,
            Qt::QueuedConnection);
    connect(caption_, &PageCaption::roomChanged, this, &LessonGuide::reconsiderBeginning, Qt::QueuedConnection);
    connect(setter_, &SceneSetter::done, this, &LessonGuide::reconsiderBeginning, Qt::QueuedConnection);
}

std::vector<LessonGuide::Stop> LessonGuide::stops() const {
    const LessonPage& page = lesson_.currentPage();
    std::vector<Stop> all;
    if (page.scene)
        all.push_back({.scene = *page.scene});
    for (const LessonTask& task : page.tasks)
        all.push_back(
            {.scene = {.view = ViewKind::Practice, .method = task.method, .input = task.input}, .task = task});
    return all;
}

bool LessonGuide::beginsWithSlide() const {
    return stops().empty() || (presenting_ && !caption_->wordsFit());
}

// The size of the full screen is known only a moment after a presentation starts.
void LessonGuide::reconsiderBeginning() {
    if (atBeginning_ && !isAway() && !setter_->isWaiting() && beginsWithSlide() == stop_.has_value())
        enterPage();
}

void LessonGuide::lessonChanged() {
    workspace_.setOnPage(lesson_.isOnPage());
    if (!lesson_.isOnPage()) {
        setter_->cancel();
        if (workspace_.showsSlide())
            workspace_.showView(workspace_.currentKind());
    }
    showCaption();
}

void LessonGuide::turn(std::size_t page, Entry entry) {
    entry_ = entry;
    lesson_.turnTo(page);
}

void LessonGuide::enterPage() {
    Entry entry = std::exchange(entry_, Entry::AtBeginning);
    const std::size_t count = stops().size();
    if (entry == Entry::AtPlace && stop_ && *stop_ >= count)
        entry = Entry::AtBeginning;
    if (entry == Entry::AtBeginning)
        stop_ = beginsWithSlide() ? std::nullopt : std::optional<std::size_t>(0);
    if (entry == Entry::AtEnd)
        stop_ = count == 0 ? std::nullopt : std::optional(count - 1);
    showStop(entry);
    atBeginning_ = entry == Entry::AtBeginning;
}

void LessonGuide::showStop(Entry entry) {
    atBeginning_ = false;
    if (!stop_) {
        setter_->cancel();
        document_.setPractising(false);
        workspace_.showSlide();
        return;
    }
    Stop stop = stops().at(*stop_);
    if (entry == Entry::AtEnd)
        stop.scene.step = lastStep;
    if (entry != Entry::AtPlace)
        place_ = stop.scene;
    std::optional<AssignedTask> task;
    if (stop.task)
        task = {lesson_.currentPage(), *stop.task, lesson_.text(), fingerprintOf(lesson_.lesson())};
    setter_->set(place_, std::move(task));
}

bool LessonGuide::isAway() const {
    if (!lesson_.isOnPage())
        return true;
    if (setter_->isWaiting())
        return false;
    if (!stop_)
        return !workspace_.showsSlide();
    return !haveSameSubject(setter_->onScreen(), place_);
}

void LessonGuide::comeBack() {
    turn(lesson_.current(), Entry::AtPlace);
}

void LessonGuide::comeBackUnedited() {
    if (!lesson_.isOpen())
        return;
    // Dropping the edit turns to the page.
    entry_ = Entry::AtPlace;
    if (lesson_.isOnPage())
        dropPendingEdit(lesson_);
    comeBack();
}

void LessonGuide::notePlace() {
    if (stop_ && !isAway() && !setter_->isWaiting() && !lesson_.hasPendingEdit(lesson_.current()))
        place_ = setter_->onScreen();
}

void LessonGuide::advance(int direction) {
    if (setter_->isWaiting())
        return;
    atBeginning_ = false;
    if (isAway()) {
        if (!document_.analysis() || !workspace_.currentView().advance(direction))
            comeBack();
    } else if (stepWithin(direction)) {
        notePlace();
    } else {
        moveOn(direction);
    }
}

bool LessonGuide::stepWithin(int direction) {
    if (!stop_)
        return slide_->advance(direction);
    const Scene scene = stops().at(*stop_).scene;
    const bool walksStates = scene.view == ViewKind::States || scene.view == ViewKind::Automaton;
    // A page that names a state is about that one.
    if (!document_.analysis() || (walksStates && scene.state))
        return false;
    if (direction < 0 && scene.stepIndex() > 0 && setter_->onScreen().stepIndex() <= scene.stepIndex())
        return false;
    return workspace_.currentView().advance(direction);
}

void LessonGuide::moveOn(int direction) {
    const std::size_t page = lesson_.current();
    if (direction > 0) {
        const std::size_t next = stop_ ? *stop_ + 1 : 0;
        if (next < stops().size()) {
            stop_ = next;
            showStop(Entry::AtBeginning);
        } else if (page < lesson_.pageCount()) {
            turn(page + 1, Entry::AtBeginning);
        }
    } else if (stop_ && (*stop_ > 0 || beginsWithSlide())) {
        stop_ = *stop_ > 0 ? std::optional(*stop_ - 1) : std::nullopt;
        showStop(Entry::AtEnd);
    } else if (page > 0) {
        turn(page - 1, Entry::AtEnd);
    }
}

void LessonGuide::skip(int direction) {
    const std::size_t page = lesson_.current();
    if (isAway())
        comeBack();
    else if (direction < 0)
        turn(std::max<std::size_t>(page, 1) - 1, Entry::AtBeginning);
    else if (page < lesson_.pageCount())
        turn(page + 1, Entry::AtBeginning);
}

void LessonGuide::openTask(std::size_t index) {
    stop_ = lesson_.currentPage().scene ? index + 1 : index;
    showStop(Entry::AtBeginning);
}

std::size_t LessonGuide::openTaskIndex() const {
    const std::size_t before = lesson_.currentPage().scene ? 1 : 0;
    return std::max(stop_.value_or(0), before) - before;
}

void LessonGuide::setPresenting(bool presenting) {
    presenting_ = presenting;
    slide_->setPresenting(presenting);
    if (presenting && stop_ && !setter_->isWaiting() && setter_->onScreen() != place_)
        atBeginning_ = false;
    notePlace();
    if (!presenting && !stop_ && !isAway() && !stops().empty())
        enterPage();
    showCaption();
    QMetaObject::invokeMethod(this, &LessonGuide::reconsiderBeginning, Qt::QueuedConnection);
}

NewPage LessonGuide::onScreen() const {
    NewPage page{.title = tr("New page")};
    if (lesson_.isOnPage())
        page.grammar = lesson_.shownGrammar(lesson_.current());
    else
        page.grammar = GrammarSource::of(document_.text(), document_.fileName());
    if (workspace_.showsSlide())
        return page;
    Scene scene = setter_->onScreen();
    if (scene.view == ViewKind::Practice) {
        page.task = workspace_.practiceView().chosenTask();
        page.title = tr("Your turn");
        return page;
    }
    if (scene.stepIndex() == 0)
        scene.step.reset();
    page.scene = scene;
    page.title = QString::fromStdString(describeScene(scene));
    return page;
}

void LessonGuide::showCaption() {
    const bool shown = presenting_ && lesson_.isOpen() && !workspace_.showsSlide();
    workspace_.showCaption(shown);
    if (!shown)
        return;
    QString remark = tr("%1 of %2").arg(lesson_.current()).arg(lesson_.pageCount());
    if (lesson_.isOnPage() && lesson_.hasPendingEdit(lesson_.current()))
        remark = tr("Edited; Backspace puts it back");
    else if (isAway())
        remark = tr("Backspace returns to the page");
    caption_->setAway(isAway());
    StyledText text = isAway() ? workspace_.heading() : StyledText(titleOf(document_.method()), Role::State);
    caption_->setRemark(text.append({remark.toStdString(), Role::Muted}, "   "));
}

} // namespace parselens
