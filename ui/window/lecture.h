#pragma once

#include "core/teach/lessons/story.h"

namespace parselens {

class Document;
class Workspace;

/// The order in which a clicker's two keys lead through the views: first the steps of the one on show, then on
/// to the next part of the current method's story, and round again at the end.
class Lecture {
public:
    Lecture(Document& document, Workspace& workspace) : document_(document), workspace_(workspace) {}

    void begin();
    void advance(int direction);
    /// To the beginning of the next part, or of the one before.
    void skip(int direction);

private:
    using Part = StoryPart;

    std::vector<Part> parts() const;
    bool isOpen(const Part& part) const;
    std::optional<Part> neighbour(int direction) const;
    void leave(int direction, int entering);
    void open(const Part& part, int direction);

    Document& document_;
    Workspace& workspace_;
    /// The part outside the story from which the clicker last went on, so that it can come back.
    std::optional<Part> detour_;
};

} // namespace parselens
