#include "ui/document/document.h"

#include "core/base/overloaded.h"
#include "core/text/reports/numbering_warnings.h"
#include "core/text/reports/verdict.h"
#include "ui/document/playback.h"
#include "ui/document/worker.h"
#include "ui/kit/text/hanging_layout.h"

#include <QTextCursor>
#include <QTextDocument>

namespace parselens {
namespace {

/// What fits these limits is built before anything is shown, so that small grammars never flicker.
AnalysisPtr quickAnalysis(const std::shared_ptr<const Grammar>& grammar, const AnalysisPtr& before,
                          std::size_t maxStates, Limits limits) {
    constexpr std::size_t quickStates = 7'000;
    limits.maxStates = std::min(maxStates, quickStates);
    auto analysis = before ? std::make_shared<Analysis>(grammar, *before) : std::make_shared<Analysis>(grammar);
    for (const Method method : allMethods)
        analysis->build(method, limits);
    return analysis;
}

} // namespace

Document::Document(QObject* parent)
    : QObject(parent), text_(new QTextDocument(this)), reader_(new Worker(this)), builder_(new Worker(this)),
      selection_(new Selection(analysis_, this)) {
    playback_ = new Playback(*this);
    connect(selection_, &Selection::methodChanged, this, [this] {
        playback_->methodChanged();
        Q_EMIT methodChanged();
    });
    text_->setDocumentLayout(new HangingLayout(text_));
    // Colouring the text counts as a change of contents too, but leaves the revision alone.
    connect(text_, &QTextDocument::contentsChanged, this, [this] {
        if (text_->revision() != revisionRead_)
            read();
    });
    connect(reader_, &Worker::interrupted, this, &Document::startReading);
    connect(builder_, &Worker::failed, this, &Document::cancelBuild);
}

QString Document::text() const {
    // toPlainText would turn no-break spaces into plain ones.
    return text_->toRawText().replace(QChar::ParagraphSeparator, u'\n').replace(QChar::LineSeparator, u'\n');
}

void Document::load(const QString& text, const QString& fileName) {
    fileName_ = fileName;
    freshlyLoaded_ = true;
    text_->setPlainText(text);
    text_->setModified(false);
    read();
}

void Document::setFileName(const QString& fileName) {
    if (fileName_ == fileName)
        return;
    fileName_ = fileName;
    read();
}

void Document::replaceText(const QString& text) {
    QTextCursor cursor(text_);
    cursor.beginEditBlock();
    cursor.select(QTextCursor::Document);
    cursor.insertText(text);
    cursor.endEditBlock();
}

void Document::setPractising(bool practising) {
    if (practising_ == practising)
        return;
    practising_ = practising;
    Q_EMIT practisingChanged();
}

void Document::applyFix(const Fix& fix) {
    if (!readingIsCurrent_)
        return;
    QTextCursor cursor(text_);
    cursor.beginEditBlock();
    for (auto edit = fix.edits.rbegin(); edit != fix.edits.rend(); ++edit) {
        cursor.setPosition(edit->span.begin);
        cursor.setPosition(edit->span.end, QTextCursor::KeepAnchor);
        cursor.insertText(QString::fromStdString(edit->replacement));
    }
    cursor.endEditBlock();
}

void Document::keepDrags(Method method, const Drags& drags) {
    if (readingIsCurrent_ && reading_.grammar && analysis_->has(method))
        applyFix(parselens::keepDrags(text(), reading_, *analysis_->lrTable(method), drags));
}

std::vector<Diagnostic> Document::problems() const {
    std::vector<Diagnostic> all = reading_.diagnostics;
    if (analysis_ && !isStale() && !practising_)
        for (Diagnostic& warning : neverReducedWarnings(*analysis_, {method()}))
            all.push_back(std::move(warning));
    if (analysis_ && !isStale())
        for (Diagnostic& warning : numberingWarnings(*analysis_, lrMethods))
            all.push_back(std::move(warning));
    return all;
}

Reading Document::readNow() const {
    return readingIsCurrent_ ? reading_ : readGrammar(text(), fileName_);
}

// A reading cannot be stopped halfway, so keystrokes during one do not each start another: one more follows it.
void Document::read() {
    readingIsCurrent_ = false;
    revisionRead_ = text_->revision();
    if (reader_->isBusy())
        reader_->interrupt();
    else
        startReading();
}

void Document::startReading() {
    using Result = std::pair<Reading, AnalysisPtr>;
    const auto work = [text = text(), fileName = fileName_, before = freshlyLoaded_ ? nullptr : analysis_,
                       maxStates = maxStates_](const Limits& limits) {
        Result result(readGrammar(text, fileName), nullptr);
        limits.checkCancelled();
        if (result.first.grammar)
            result.second = quickAnalysis(result.first.grammar, before, maxStates, limits);
        return result;
    };
    reader_->run(work, [this](Result result) { adopt(std::move(result.first), std::move(result.second)); });
}

void Document::adopt(Reading reading, AnalysisPtr analysis) {
    reading_ = std::move(reading);
    readingIsCurrent_ = true;
    const bool loaded = std::exchange(freshlyLoaded_, false);
    if (analysis || loaded) {
        const bool idsHold = !loaded && analysis_ && analysis->has(method()) &&
                             sameRules(analysis_->grammar().written(), analysis->grammar().written());
        selection_->restartAt(idsHold ? selection_->subject() : Subject());
        const AnalysisPtr before = std::exchange(analysis_, std::move(analysis));
        buildMissing();
        playback_->grammarChanged(loaded ? nullptr : before.get());
        Q_EMIT analysisChanged();
        Q_EMIT selection_->changed();
    }
    Q_EMIT readingChanged();
}

BuildStatus Document::status(Method method) const {
    if (analysis_ && analysis_->has(method))
        return BuildStatus::Ready;
    if (builder_->isBusy())
        return BuildStatus::Building;
    return cancelled_ ? BuildStatus::Cancelled : BuildStatus::TooLarge;
}

std::size_t Document::statesSoFar() const {
    return builder_->done();
}

void Document::buildUpTo(std::size_t maxStates) {
    maxStates_ = maxStates;
    buildMissing();
    Q_EMIT statusChanged();
}

void Document::buildMissing() {
    cancelled_ = false;
    builder_->cancel();
    if (!analysis_)
        return;
    for (const Method method : lrMethods) {
        if (!analysis_->has(method)) {
            build(traitsOf(method).states);
            return;
        }
    }
}

// The methods that share the LR(0) states arrive together, without waiting for those that split them.
void Document::build(StateKind states) {
    builder_->run(
        [analysis = analysis_, states, maxStates = maxStates_](Limits limits) {
            limits.maxStates = maxStates;
            auto more = std::make_shared<Analysis>(*analysis);
            for (const Method method : lrMethods)
                if (traitsOf(method).states == states)
                    more->build(method, limits);
            return more;
        },
        [this, states](AnalysisPtr more) {
            analysis_ = std::move(more);
            if (states == StateKind::Cores)
                build(StateKind::SplitCores);
            Q_EMIT statusChanged();
        });
}

void Document::cancelBuild() {
    builder_->cancel();
    cancelled_ = true;
    Q_EMIT statusChanged();
}

} // namespace parselens
