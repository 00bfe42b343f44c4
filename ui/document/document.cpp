#include "ui/document/document.h"

#include "ui/document/playback.h"
#include "ui/document/worker.h"

#include <QPlainTextDocumentLayout>
#include <QTextCursor>
#include <QTextDocument>

namespace parselens {
namespace {

/// What fits these limits is built before anything is shown, so that small grammars never flicker.
Analysis quickAnalysis(std::shared_ptr<const Grammar> grammar, std::size_t maxStates, Limits limits) {
    constexpr std::size_t quickStates = 7'000;
    limits.maxStates = std::min(maxStates, quickStates);
    Analysis analysis(std::move(grammar));
    for (const Method method : allMethods)
        analysis.build(method, limits);
    return analysis;
}

} // namespace

Document::Document(QObject* parent)
    : QObject(parent), text_(new QTextDocument(this)), reader_(new Worker(this)),
      builder_(new Worker(this)), history_{{method_, {}}} {
    playback_ = new Playback(*this);
    text_->setDocumentLayout(new QPlainTextDocumentLayout(text_));
    // Colouring the text counts as a change of contents too, but leaves the revision alone.
    connect(text_, &QTextDocument::contentsChanged, this, [this] {
        if (text_->revision() != revisionRead_)
            read();
    });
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
    if (std::exchange(fileName_, fileName) != fileName)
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
    if (std::exchange(practising_, practising) != practising)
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

Reading Document::readNow() const {
    return readingIsCurrent_ ? reading_ : readGrammar(text(), fileName_);
}

void Document::read() {
    readingIsCurrent_ = false;
    revisionRead_ = text_->revision();
    reader_->run(
        [text = text(), fileName = fileName_, maxStates = maxStates_](const Limits& limits) {
            Reading reading = readGrammar(text, fileName);
            limits.checkCancelled();
            AnalysisPtr analysis =
                reading.grammar ? std::make_shared<Analysis>(quickAnalysis(reading.grammar, maxStates, limits))
                                : nullptr;
            return std::pair(std::move(reading), std::move(analysis));
        },
        [this](std::pair<Reading, AnalysisPtr> result) {
            adopt(std::move(result.first), std::move(result.second));
        });
}

void Document::adopt(Reading reading, AnalysisPtr analysis) {
    reading_ = std::move(reading);
    readingIsCurrent_ = true;
    const bool loaded = std::exchange(freshlyLoaded_, false);
    if (analysis || loaded) {
        const bool idsHold = !loaded && analysis_ && analysis->has(method_) &&
                             sameGrammar(analysis_->grammar().written(), analysis->grammar().written());
        history_ = {{method_, idsHold ? selection() : Subject()}};
        current_ = 0;
        const AnalysisPtr before = std::exchange(analysis_, std::move(analysis));
        buildMissing();
        playback_->grammarChanged(loaded ? nullptr : before.get());
        Q_EMIT analysisChanged();
        Q_EMIT selectionChanged();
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
    if (analysis_ &&
        !std::all_of(allMethods.begin(), allMethods.end(), [&](Method method) { return analysis_->has(method); }))
        buildFrom(Method::Lr0);
}

// The methods that share the LR(0) states arrive together, without waiting for LR(1).
void Document::buildFrom(Method first) {
    const bool onlyLr1 = first == Method::Lr1 || analysis_->has(Method::Lalr);
    builder_->run(
        [analysis = analysis_, onlyLr1, maxStates = maxStates_](Limits limits) {
            limits.maxStates = maxStates;
            auto more = std::make_shared<Analysis>(*analysis);
            for (const Method method : lrMethods)
                if ((method == Method::Lr1) == onlyLr1)
                    more->build(method, limits);
            return more;
        },
        [this, onlyLr1](AnalysisPtr more) {
            analysis_ = std::move(more);
            if (!onlyLr1)
                buildFrom(Method::Lr1);
            Q_EMIT statusChanged();
        });
}

void Document::cancelBuild() {
    builder_->cancel();
    cancelled_ = true;
    Q_EMIT statusChanged();
}

void Document::setMethod(Method method) {
    if (method == method_)
        return;
    history_[current_] = {method, selectionUnder(method)};
    visit(current_);
}

Subject Document::selectionUnder(Method method) const {
    const Subject& subject = selection();
    if (method == method_)
        return subject;
    if (std::holds_alternative<LlCellRef>(subject))
        return {};
    const auto state = marksOf(subject).state;
    if (!state)
        return subject;
    const LrTable* table = analysis_->lrTable(method);
    if (!table)
        return {};
    const StateId core = analysis_->lrTable(method_)->automaton().coreId(*state);
    // Among the states with this core, a conflict stays a conflict and an entry an entry wherever that can be.
    const auto* selected = std::get_if<LrCellRef>(&subject);
    const auto fullness = [&](const LrTable& in, StateId at) {
        return selected && in.grammar().isTerminal(selected->symbol)
                   ? std::min<std::size_t>(2, in.cell(at, selected->symbol).actions.size())
                   : 0;
    };
    const std::size_t wanted = fullness(*analysis_->lrTable(method_), *state);

    const auto candidates = table->coreGroups().of(core);
    const auto alike = std::find_if(candidates.begin(), candidates.end(),
                                    [&](StateId candidate) { return fullness(*table, candidate) == wanted; });
    const StateId match = alike != candidates.end() ? *alike : candidates.front();
    return std::visit(Overloaded{
                          [&](LrCellRef cell) -> Subject {
                              return LrCellRef{match, cell.symbol};
                          },
                          [&](ItemRef item) -> Subject {
                              return ItemRef{match, item.item};
                          },
                          [&](LookaheadRef lookahead) -> Subject {
                              return ItemRef{match, lookahead.of.item};
                          },
                          [&](const auto& /*state*/) -> Subject { return match; },
                      },
                      subject);
}

Spotlight Document::spotlight() const {
    return analysis_ ? Spotlight::on(analysis_->grammar(), selection()) : Spotlight();
}

void Document::select(const Subject& subject) {
    if (const auto* foreign = std::get_if<ForeignState>(&subject))
        select(foreign->method, foreign->state);
    else
        select(method_, subject);
}

void Document::select(Method method, const Subject& subject) {
    // A view's own search may have got further than the document's builds.
    if (marksOf(subject).state && !analysis_->has(method))
        return setMethod(method);
    if (method != method_ || subject != selection()) {
        history_.resize(current_ + 1);
        history_.push_back({method, subject});
        ++current_;
    }
    visit(current_);
}

void Document::goBack() {
    if (canGoBack())
        visit(current_ - 1);
}

void Document::goForward() {
    if (canGoForward())
        visit(current_ + 1);
}

void Document::visit(std::size_t index) {
    current_ = index;
    if (std::exchange(method_, history_[index].method) != method_) {
        playback_->methodChanged();
        Q_EMIT methodChanged();
    }
    Q_EMIT selectionChanged();
}

} // namespace parselens
