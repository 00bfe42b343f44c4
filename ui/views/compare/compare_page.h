#pragma once

#include "ui/document/document.h"

#include <QWidget>

namespace parselens {

/// One of the ways to compare the methods. It is rebuilt before it is shown, with `methodNeededToCompare` built.
class ComparePage : public QWidget {
    Q_OBJECT

public:
    virtual void rebuild() = 0;
    /// Also comes when a presentation starts or ends.
    virtual void markSelection() {}
    virtual void copy() const = 0;
    /// As `View::advance`.
    virtual bool advance(int /*direction*/) { return false; }
    /// For a page that has steps: where it opens once it is rebuilt, and where it stands or will open.
    virtual void openAt(std::size_t /*step*/) {}
    virtual std::optional<std::size_t> step() const { return std::nullopt; }
    /// For a page with a choice of methods: with none, it makes that itself.
    virtual void compare(const std::vector<Method>& /*methods*/) {}
    virtual std::vector<Method> comparedByChoice() const { return {}; }
    /// As `View::narration`, with its title. The page tells of a change by `narrationChanged`.
    virtual StyledText narration() const { return {}; }
    virtual QString narrationTitle() const { return {}; }
    /// Buttons for the row above the page, or null.
    virtual QWidget* tools() const { return nullptr; }

Q_SIGNALS:
    void narrationChanged();

protected:
    explicit ComparePage(Document& document) : document_(document) {}

    Document& document() const { return document_; }

private:
    Document& document_;
};

} // namespace parselens
