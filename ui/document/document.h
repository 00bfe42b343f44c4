#pragma once

#include "core/describe/sheet.h"
#include "core/read/reading.h"
#include "ui/text/spotlight.h"

#include <QObject>

class QTextDocument;

namespace parselens {

class Playback;
class Worker;

enum class BuildStatus { Ready, Building, TooLarge, Cancelled };

/// Owns the text, the latest results and the selection. Views read it and ask it for changes.
class Document : public QObject {
    Q_OBJECT

public:
    explicit Document(QObject* parent = nullptr);

    QTextDocument* textDocument() const { return text_; }
    QString text() const;
    /// Starts afresh, with nothing to undo. The name's ending is a hint to the notation.
    void load(const QString& text, const QString& fileName);
    const QString& fileName() const { return fileName_; }
    void setFileName(const QString& fileName);
    /// These two are one step to undo.
    void replaceText(const QString& text);
    void applyFix(const Fix& fix);

    const Reading& reading() const { return reading_; }
    /// The reading of the text as it is this instant, for commands that rewrite it.
    Reading readNow() const;
    /// False between a keystroke and its reading, while the reading's offsets may be off.
    bool readingIsCurrent() const { return readingIsCurrent_; }

    /// The last grammar that could be read, or null.
    const AnalysisPtr& analysis() const { return analysis_; }
    /// The text is broken, so the analysis is that of an earlier one.
    bool isStale() const { return analysis_ && !reading_.grammar; }

    BuildStatus status(Method method) const;
    std::size_t maxStates() const { return maxStates_; }
    std::size_t statesSoFar() const;
    /// Builds what is missing under this limit.
    void buildUpTo(std::size_t maxStates);
    void cancelBuild();

    Method method() const { return method_; }
    void setMethod(Method method);

    const Subject& selection() const { return history_[current_].subject; }
    /// The same thing under another method: a state stands for its core, or for the first state with that core.
    Subject selectionUnder(Method method) const;
    Spotlight spotlight() const;
    void select(const Subject& subject);
    /// Also switches the method.
    void select(Method method, const Subject& subject);
    bool canGoBack() const { return current_ > 0; }
    bool canGoForward() const { return current_ + 1 < history_.size(); }
    void goBack();
    void goForward();

    /// An exercise is open, so nothing is to show an answer.
    bool isPractising() const { return practising_; }
    void setPractising(bool practising);

    Playback& playback() const { return *playback_; }

Q_SIGNALS:
    void readingChanged();
    /// Another grammar: all ids of the one before are void.
    void analysisChanged();
    /// The same grammar, but a build has started, ended or been given up.
    void statusChanged();
    void methodChanged();
    void selectionChanged();
    void practisingChanged();

private:
    struct Visit {
        Method method;
        Subject subject;
    };

    void read();
    void adopt(Reading reading, AnalysisPtr analysis);
    void buildMissing();
    void buildFrom(Method first);
    void visit(std::size_t index);

    QTextDocument* text_;
    QString fileName_;
    Worker* reader_;
    Worker* builder_;
    Playback* playback_;
    Reading reading_;
    bool readingIsCurrent_ = false;
    int revisionRead_ = 0;
    bool freshlyLoaded_ = false;
    AnalysisPtr analysis_;
    std::size_t maxStates_ = Limits::defaultMaxStates;
    bool cancelled_ = false;
    bool practising_ = false;
    Method method_ = Method::Slr;
    std::vector<Visit> history_;
    std::size_t current_ = 0;
};

} // namespace parselens
